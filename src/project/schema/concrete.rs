//! Concrete, reinforcing and prestressing steel, their place in a section, and their checks and calculations.

mod bars;
mod calculation;
mod check;
mod material;

pub use bars::*;
pub use calculation::*;
pub use check::*;
pub use material::*;
