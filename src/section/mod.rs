//! Cross-sections: geometry, constants, and the response of reinforced concrete. Knows no clauses and no YAML.
//! Coordinates are `[y, z]` with z upward.

pub mod concrete;
mod constants;
pub mod mcft;
mod mesh;
mod profile;
mod shape;
mod warping;

pub use crate::geometry::{Moments, Point, Polygon};
pub use constants::Constants;
pub use profile::{Flange, Profile};
pub use shape::Shape;
