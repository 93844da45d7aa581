//! A project as a whole: its models in order, its calculations, its scenarios and its results by name.

pub mod calculations;
mod lookup;
mod reading;
pub mod results;
pub mod scenario;
mod solved;
pub mod supplement;

pub use lookup::unit_of;
pub use reading::{Study, Validated};
pub use solved::SolvedModel;
