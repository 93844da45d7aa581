//! From files to a typed project, with the place of every value. Knows nothing of mechanics.

mod csv;
mod doubled;
mod files;
mod input;
pub mod kind;
mod measure;
mod names;
mod parts;
mod reader;
pub mod schema;
mod source;
mod tree;
mod yaml;

pub use csv::columns;
pub use files::{Contents, Files, decode, read_limited};
pub use input::{Accepted, Input};
pub use parts::{Both, Either, ListOr, Loss, OptionalValue, Placed, Recover, Several, Table, Unread, Value};
pub use reader::{Named, Reader, Scope, check_symbol};
#[cfg(test)]
pub use source::built_in;
pub use source::{Assumption, FORMAT, Source, embedded};
pub use tree::{Content, Index, Name, Node};

/// Tells inputs apart, so that a step whose input is unchanged need not be done again.
pub fn fingerprint(input: &impl std::hash::Hash) -> u128 {
    typst::utils::hash128(input)
}

/// What follows a key at the start of a path.
pub fn after<'a>(path: &'a str, key: &str) -> Option<&'a str> {
    if path == key { Some("") } else { path.strip_prefix(key)?.strip_prefix('.') }
}
