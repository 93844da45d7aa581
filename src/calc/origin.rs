//! Where the value on a line of a sheet comes from, so that links and `explain` can follow it.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

/// Tells a line from all others, whatever their symbols and values. A copy of a line keeps it.
/// It differs from run to run, so nothing may print it or sort by it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct LineId(u64);

impl LineId {
    pub(super) fn new() -> Self {
        static NEXT: AtomicU64 = AtomicU64::new(0);
        Self(NEXT.fetch_add(1, Ordering::Relaxed))
    }
}

/// The source of a line's value.
#[derive(Debug, Clone, PartialEq)]
pub enum Origin {
    /// The line's own formula, the input, or what the program found for this sheet.
    Own,
    /// A line of another sheet.
    Line(LineId),
    /// A factor or an annex value, by its name.
    Rule(Arc<str>),
    /// The governing loads of a check: one component of their effects, or else several.
    Force(Option<usize>),
}
