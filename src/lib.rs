//! Bridge analysis, code checks and the calculation report from one YAML file.

mod analysis;
mod assess;
mod calc;
mod codes;
mod diag;
mod exhibit;
mod project;
mod section;

pub use diag::Error;
