//! The stress-strain laws at failure, and their exact integrals over an outline.

use crate::geometry::{cross, dot, edges};
use crate::section::Point;

/// Concrete at failure. It carries no tension, and its strains here are positive magnitudes.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Law {
    pub strength: f64,
    /// The strain at which the strength is reached, which also limits uniform compression.
    pub peak: f64,
    pub ultimate: f64,
    pub curve: Curve,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Curve {
    /// 1 - (1 - ε/peak)ⁿ of the strength: a parabola for 2 and a straight line for 1.
    Power(f64),
    /// The full strength over this share of the compression zone's depth.
    Block(f64),
}

/// A bar, a tendon or a lump of them: elastic, then plastic.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Fibre {
    pub at: Point,
    pub area: f64,
    pub modulus: f64,
    pub strength: f64,
    pub prestrain: f64,
    /// The largest strain, prestrain included.
    pub limit: f64,
    /// A tendon carries no compression.
    pub tendon: bool,
}

impl Fibre {
    /// At a strain of the concrete beside it.
    pub fn stress(&self, strain: f64) -> f64 {
        let (elastic, least) =
            (self.modulus * (strain + self.prestrain), if self.tendon { 0.0 } else { -self.strength });
        // Plain comparisons are quicker than `min` and `max`, and this is the innermost loop of every resistance.
        let capped = if elastic < self.strength { elastic } else { self.strength };
        if capped > least { capped } else { least }
    }
}

/// A plane of strain, positive in tension: `centre - curvature * (toward · p)`.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Plane {
    pub centre: f64,
    /// Never negative.
    pub curvature: f64,
    /// The unit vector towards the more compressed side.
    pub toward: Point,
}

impl Plane {
    pub fn strain(&self, point: Point) -> f64 {
        self.centre - self.curvature * dot(self.toward, point)
    }
}

/// An axial force, and the moments `[Mz, My]` about the origin. A moment points to the side that it compresses.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Resultant {
    pub n: f64,
    pub m: Point,
}

impl Resultant {
    pub fn add(&mut self, force: f64, at: Point) {
        self.n += force;
        self.m = [self.m[0] - force * at[0], self.m[1] - force * at[1]];
    }
}

/// Three Gauss points on 0..1 with their weights, exact to the fifth degree.
const GAUSS: [(f64, f64); 3] =
    [(0.112_701_665_379_258_3, 5.0 / 18.0), (0.5, 8.0 / 18.0), (0.887_298_334_620_741_7, 5.0 / 18.0)];

/// The integrals of tⁿ, tⁿs and tⁿs² over s from 0 to 1, where t runs linearly between two values in 0..1.
fn power_moments(n: f64, [a, b]: [f64; 2]) -> [f64; 3] {
    let whole = n == 1.0 || n == 2.0;
    let span = b - a;
    // The closed form cancels over a short span, where the rule is as good as exact.
    if whole || span.abs() < 0.01 {
        return GAUSS.iter().fold([0.0; 3], |sums, (s, weight)| {
            let t = (a + span * s).max(0.0);
            let term = weight
                * if n == 2.0 {
                    t * t
                } else if whole {
                    t
                } else {
                    libm::pow(t, n)
                };
            [sums[0] + term, sums[1] + term * s, sums[2] + term * s * s]
        });
    }
    let (from, to) = (libm::pow(a, n + 1.0), libm::pow(b, n + 1.0));
    let [i0, i1, i2] =
        [(to - from) / (n + 1.0), (to * b - from * a) / (n + 2.0), (to * b * b - from * a * a) / (n + 3.0)];
    [i0 / span, (i1 - a * i0) / (span * span), (i2 - 2.0 * a * i1 + a * a * i0) / (span * span * span)]
}

impl Law {
    /// The stress at a strain, where the most compressed fibre has the strain `extreme`.
    pub fn stress(&self, strain: f64, extreme: f64) -> f64 {
        match self.curve {
            _ if strain >= 0.0 => 0.0,
            Curve::Power(n) => -self.strength * (1.0 - libm::pow((1.0 + strain / self.peak).max(0.0), n)),
            Curve::Block(share) if strain <= (1.0 - share) * extreme => -self.strength,
            Curve::Block(_) => 0.0,
        }
    }

    /// What the concrete carries, by Green's theorem along the edges. `extreme` is as for [`Law::stress`].
    pub fn integrate(&self, rings: &[Vec<Point>], plane: &Plane, extreme: f64) -> Resultant {
        if extreme >= 0.0 {
            return Resultant::default();
        }
        // Full strength wherever there is stress at all, less what the rising part of the curve lacks.
        let start = if let Curve::Block(share) = self.curve { (1.0 - share) * extreme } else { 0.0 };
        let mut sums = [0.0; 3];
        let mut follow = |[a, b]: [Point; 2]| {
            let u = [dot(plane.toward, a), dot(plane.toward, b)];
            let strains = [plane.centre - plane.curvature * u[0], plane.centre - plane.curvature * u[1]];
            let Some(stressed) = within(strains, f64::NEG_INFINITY, start).filter(|_| u[0] != u[1]) else { return };
            let v = [cross(plane.toward, a), cross(plane.toward, b)];
            let mut add = |[from, to]: [f64; 2], [m0, m1, m2]: [f64; 3], sign: f64| {
                let (u0, du) = (u[0] + from * (u[1] - u[0]), (to - from) * (u[1] - u[0]));
                let (v0, dv) = (v[0] + from * (v[1] - v[0]), (to - from) * (v[1] - v[0]));
                sums[0] -= sign * du * (v0 * m0 + dv * m1);
                sums[1] -= sign * du * (u0 * v0 * m0 + (u0 * dv + v0 * du) * m1 + du * dv * m2);
                sums[2] -= sign * du * (v0 * v0 * m0 + 2.0 * v0 * dv * m1 + dv * dv * m2) / 2.0;
            };
            add(stressed, [1.0, 0.5, 1.0 / 3.0], 1.0);
            if let (Curve::Power(n), Some(rising)) = (self.curve, within(strains, -self.peak, 0.0)) {
                let t =
                    rising.map(|s| (1.0 + (strains[0] + s * (strains[1] - strains[0])) / self.peak).clamp(0.0, 1.0));
                add(rising, power_moments(n, t), -1.0);
            }
        };
        rings.iter().for_each(|ring| edges(ring).for_each(&mut follow));
        let ([area, along, across], [y, z]) = (sums.map(|sum| sum * self.strength), plane.toward);
        Resultant { n: -area, m: [along * y - across * z, along * z + across * y] }
    }
}

/// The part of an edge, from 0 to 1, on which a linear strain lies between two values.
fn within([a, b]: [f64; 2], low: f64, high: f64) -> Option<[f64; 2]> {
    if (a > high && b > high) || (a < low && b < low) {
        return None;
    }
    let reach = |strain: f64, whole: f64| match strain {
        _ if strain < low => (low - a) / (b - a),
        _ if strain > high => (high - a) / (b - a),
        _ => whole,
    };
    Some([reach(a, 0.0), reach(b, 1.0)])
}
