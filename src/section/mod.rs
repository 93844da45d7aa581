//! Cross-sections: geometry, constants, and the response of reinforced concrete. Knows no clauses and no YAML.
//! Coordinates are `[y, z]` with z upward.

pub mod concrete;
pub mod mcft;
mod mesh;
mod polygon;
mod profile;
mod shape;
mod warping;

pub use polygon::{Moments, Point, Polygon};
pub use profile::{Flange, Profile};
pub use shape::{Constants, Shape};
