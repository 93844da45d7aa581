//! From files to a typed project, with the place of every value. Knows nothing of mechanics.

mod de;
mod files;
pub mod kind;
mod parts;
mod reader;
pub mod schema;
mod source;
mod tree;
mod yaml;

pub use files::{Contents, Files, decode, read_limited};
pub use parts::{Both, Either, ListOr, Loss, OptionalValue, Placed, Recover, Several, Table, Unread, Value};
pub use reader::{Named, Reader, Scope, check_symbol};
pub use source::{Assumption, FORMAT, Source, built_in};
pub use tree::{Content, Index, Name, Node};
