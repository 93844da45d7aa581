//! The shapes that a section can have, and the constants that an analysis needs of them.

use super::{Constants, Moments, Point, Polygon, Profile, warping};
use std::f64::consts::PI;

/// Rectangles, circles and profiles have their origin at mid width and mid depth.
#[derive(Debug, Clone, PartialEq)]
pub enum Shape {
    /// Known by its constants alone.
    General(Constants),
    Rectangle {
        b: f64,
        h: f64,
    },
    Circle {
        diameter: f64,
    },
    Profile(Profile),
    Polygon(Polygon),
}

impl Shape {
    /// The outline. A circle gets 96 corners and keeps its area.
    pub fn polygon(&self) -> Option<Polygon> {
        match *self {
            Shape::General(_) => None,
            Shape::Rectangle { b, h } => {
                Some(Polygon::simple([[-b, -h], [b, -h], [b, h], [-b, h]].map(|p| p.map(|c| c / 2.0)).to_vec()))
            }
            Shape::Circle { diameter } => {
                let step = 2.0 * PI / 96.0;
                let radius = diameter / 2.0 * (step / libm::sin(step)).sqrt();
                Some(Polygon::simple(
                    (0..96)
                        .map(|i| step * f64::from(i))
                        .map(|t| [radius * libm::cos(t), radius * libm::sin(t)])
                        .collect(),
                ))
            }
            Shape::Profile(ref profile) => Some(profile.outline()),
            Shape::Polygon(ref polygon) => Some(polygon.clone()),
        }
    }

    /// The lowest and the highest corner of the box around its outline.
    pub fn bounds(&self) -> Option<[Point; 2]> {
        match self {
            Shape::Polygon(polygon) => Some(polygon.bounds()),
            _ => self.polygon().map(|polygon| polygon.bounds()),
        }
    }

    pub fn moments(&self) -> Moments {
        match self {
            Shape::Polygon(polygon) => polygon.moments(),
            _ => self.constants().unwrap_or_default().moments,
        }
    }

    /// Nothing if a polygon is too slender to be meshed for its torsion and shear.
    pub fn constants(&self) -> Option<Constants> {
        let solid = |a: f64, iy, iz, j, shear: f64| Constants {
            moments: Moments { a, iy, iz, ..Moments::default() },
            j,
            ay: Some(shear * a),
            az: Some(shear * a),
            shear_centre: [0.0; 2],
        };
        Some(match *self {
            Shape::General(constants) => constants,
            Shape::Rectangle { b, h } => {
                solid(b * h, b * h.powi(3) / 12.0, h * b.powi(3) / 12.0, rectangle_torsion(b, h), 5.0 / 6.0)
            }
            Shape::Circle { diameter } => {
                let i = PI * diameter.powi(4) / 64.0;
                solid(PI * diameter * diameter / 4.0, i, i, 2.0 * i, 0.9)
            }
            Shape::Profile(ref profile) => profile.constants(),
            Shape::Polygon(ref polygon) => {
                let bits = polygon
                    .rings()
                    .iter()
                    .map(|ring| ring.iter().map(|point| point.map(f64::to_bits)).collect())
                    .collect();
                let (warping, moments) = (analysed(bits)?, polygon.moments());
                // The mesh of a symmetric section is not quite symmetric, which would make its weight twist it.
                let shear_centre = [(0, moments.yc), (1, moments.zc)].map(|(i, centroid)| {
                    let found = warping.shear_centre[i];
                    if (found - centroid).abs() < 1e-4 * moments.a.sqrt() { centroid } else { found }
                });
                Constants { moments, j: warping.j, ay: Some(warping.ay), az: Some(warping.az), shear_centre }
            }
        })
    }
}

/// Scenarios and symmetric girders ask for the same polygon many times.
#[comemo::memoize]
fn analysed(bits: Vec<Vec<[u64; 2]>>) -> Option<warping::Warping> {
    let rings: Vec<Vec<_>> =
        bits.iter().map(|ring| ring.iter().map(|point| point.map(f64::from_bits)).collect()).collect();
    warping::analyse(&rings[0], &rings[1..])
}

/// St Venant's series.
fn rectangle_torsion(b: f64, h: f64) -> f64 {
    let (short, long) = (b.min(h), b.max(h));
    let sum: f64 =
        (1..400).step_by(2).map(f64::from).map(|n| libm::tanh(n * PI * long / (2.0 * short)) / n.powi(5)).sum();
    long * short.powi(3) / 3.0 * (1.0 - 192.0 * short / (PI.powi(5) * long) * sum)
}
