//! The numbers that a project gives, so that a sheet or a table prints each with all its figures.

use crate::calc::{Expr, FIGURES, Number, parse};
use crate::project::Node;
use std::collections::BTreeSet;

/// The significant figures of each number in the input.
/// They are the same in any unit that is a power of ten of the one that was typed.
pub struct Typed(BTreeSet<String>);

impl Typed {
    pub fn in_blocks<'a>(blocks: impl Iterator<Item = &'a Node>) -> Self {
        let mut all = BTreeSet::new();
        for text in blocks.flat_map(Node::all).filter_map(Node::text) {
            let unsigned = text.trim_start_matches(['-', '−', '–']);
            if let Ok(Expr::Literal(number, _)) = parse(unsigned, &|_| false) {
                all.insert(Number::typed(number).figures());
            }
        }
        Self(all)
    }

    /// Whether a value, in the unit that it is shown in, is one of those numbers, and has more figures than a result.
    pub fn has(&self, shown: f64) -> bool {
        let figures = Number::typed(shown).figures();
        figures.len() > FIGURES && self.0.contains(&figures)
    }

    /// A value that is likely an input: in full if it is short or was typed, and otherwise rounded.
    pub fn number(&self, shown: f64) -> Number {
        if self.has(shown) { Number::typed(shown) } else { Number::natural(shown, FIGURES) }
    }

    /// A value that is likely a result: in full only if it was typed.
    pub fn result(&self, shown: f64) -> Number {
        if self.has(shown) { Number::typed(shown) } else { Number::computed(shown, FIGURES) }
    }

    /// A value in a column whose results share their decimals. An input gets more if it needs them.
    pub fn in_column(&self, shown: f64, decimals: usize) -> Number {
        let exact = Number::typed(shown);
        let rounded = Number::decimals(shown, decimals);
        let is_cut = exact.last_digit() < rounded.last_digit() && !exact.has_exponent();
        if is_cut && self.0.contains(&exact.figures()) { exact } else { rounded }
    }
}
