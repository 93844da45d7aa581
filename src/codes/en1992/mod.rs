//! EN 1992-1-1:2004 with EN 1992-2:2005: concrete structures and bridges.

pub mod grades;
pub mod material;

pub use material::{Overrides, Strengths, unless_given};
