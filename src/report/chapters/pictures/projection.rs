//! Ways to lay a structure flat on the page.

use crate::geometry::Point;
use nalgebra::Vector3;

/// A point or a direction in the global axes.
pub type Place = Vector3<f64>;

/// A size below this share of the structure's does not show.
const FLAT: f64 = 1e-3;

/// A parallel projection, by what each global axis gives to the right and upward.
#[derive(Clone, Copy)]
pub struct Projection {
    right: Place,
    up: Place,
}

impl Projection {
    /// With one global axis to the right and another upward.
    pub fn along(right: usize, up: usize) -> Self {
        Self { right: Place::ith(right, 1.0), up: Place::ith(up, 1.0) }
    }

    /// A true view from above and from the side of negative Y. The eye is turned from there towards negative X.
    pub fn from_above(turn: f64, rise: f64) -> Self {
        let (sin, cos) = libm::sincos(turn);
        let (lift, level) = libm::sincos(rise);
        Self { right: Place::new(cos, -sin, 0.0), up: Place::new(sin * lift, cos * lift, level) }
    }

    /// The elevation to scale, with Y running up to the right. It keeps a long bridge low on the page.
    pub fn oblique() -> Self {
        Self { right: Place::new(1.0, 0.45, 0.0), up: Place::new(0.0, 0.75, 1.0) }
    }

    /// The plainest view in which nothing between two corners lies straight behind something else.
    pub fn showing([low, high]: [Place; 2]) -> Self {
        let size = high - low;
        match [0, 1, 2].map(|axis| size[axis] > FLAT * size.norm()) {
            [_, false, _] => Self::along(0, 2),
            [false, _, _] => Self::along(1, 2),
            [_, _, false] => Self::along(0, 1),
            _ => Self::oblique(),
        }
    }

    pub fn point(&self, at: Place) -> Point {
        [self.right.dot(&at), self.up.dot(&at)]
    }

    /// The unit vector towards the eye.
    pub fn eye(&self) -> Place {
        self.right.cross(&self.up).normalize()
    }
}
