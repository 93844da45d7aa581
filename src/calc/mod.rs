//! Quantities with units, formulas, traced sheets and number formatting. Knows nothing of bridges.

mod bits;
mod expr;
mod interpolation;
mod keyed;
mod language;
mod number;
mod origin;
mod parse;
mod poly;
mod print;
pub mod search;
mod seek;
mod sheet;
pub mod sparse;
mod text;
mod unit;

pub(crate) use bits::bits;
pub use bits::{Bits, Digest};
pub use expr::{Expr, Fault, Operator, Symbol};
pub use interpolation::interpolate;
pub use keyed::{Keyed, agreed};
pub use language::Language;
pub use number::{FIGURES, Number};
pub use origin::{LineId, Origin};
pub use parse::{is_name_character, parse};
pub use poly::Poly;
pub use print::{Notation, quote};
pub use seek::Seeker;
pub use sheet::{Argument, Definition, Line, Row, Sheet};
pub(crate) use sheet::{calc, define, given};
pub(crate) use text::text;
pub use text::{Text, Worded, amount, signed};
pub use unit::{DAY, Dim, MPA, Quantity, Unit};

/// The candidate that a misspelt word most likely stands for.
pub fn closest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let lower = word.to_lowercase();
    let allowed = (word.chars().count() / 3).clamp(1, 3);
    let distance = |candidate: &'a str| (strsim::damerau_levenshtein(&lower, &candidate.to_lowercase()), candidate);
    let near =
        candidates.into_iter().filter(|candidate| candidate.len().abs_diff(word.len()) <= 2 * allowed).map(distance);
    near.filter(|(distance, _)| *distance <= allowed)
        .min_by_key(|(distance, _)| *distance)
        .map(|(_, candidate)| candidate)
}
