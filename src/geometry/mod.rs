//! Plane geometry, for slabs in plan and for cross-sections alike. Knows nothing of bridges.

mod line;
mod point;
mod polygon;
pub mod quadrilateral;
mod ring;
mod width;

pub use line::{Line, along, crossing, distance_to, length, nearest};
pub use point::{Point, bend, bounds, components, cross, distance, dot, mean, minus, norm, order, turn, unit};
pub use polygon::{Moments, Polygon};
pub use ring::{
    Rings, area, clip, edges, inset, integrals, is_convex, overlap, range, ring_area, stretches, strip, turns,
};
pub use width::{longest_stretch, narrowest, width};
