//! Plane geometry under the names that the concrete checks use.

pub use crate::geometry::{distance_to as distance, *};
