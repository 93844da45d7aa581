//! Ageing, creep and shrinkage.

mod kinds;

pub use kinds::{Cement, Model};
