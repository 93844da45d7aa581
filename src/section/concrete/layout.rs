//! The faces of a section, and layers of bars along them.

use crate::geometry::{distance_to, edges, inset, length, longest_stretch};
use crate::section::{Point, Polygon};

/// An inner face is the other side of the slab or wall that has the outer face of the same name.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Face {
    /// The coordinate that is constant on it: 0 for y, 1 for z.
    pub axis: usize,
    /// Whether it is the right or the top one.
    pub high: bool,
    pub inner: bool,
}

/// How bars are spread along a face.
#[derive(Debug, Clone, Copy)]
pub enum Spread {
    /// From end to end.
    Count(usize),
    /// Smeared, so that the area per width is exact.
    Spacing(f64),
}

impl Spread {
    /// The places along a stretch, each with the number of bars that it stands for.
    fn over(self, [from, to]: [f64; 2], margin: f64) -> impl Iterator<Item = (f64, f64)> {
        let width = to - from;
        let (places, margin, each) = match self {
            Spread::Count(1) => (1, width / 2.0, 1.0),
            Spread::Count(count) => (count, margin.min(width / 4.0), 1.0),
            Spread::Spacing(spacing) => {
                let places = (width / spacing).round().clamp(1.0, 1000.0);
                (places as usize, width / places / 2.0, width / spacing / places)
            }
        };
        let step = (width - 2.0 * margin) / (places.max(2) - 1) as f64;
        (0..places).map(move |i| (from + margin + step * i as f64, each))
    }

    /// Bars at a depth inside the whole outline, evenly spaced from its first corner.
    pub fn round(self, polygon: &Polygon, depth: f64) -> Option<Vec<(Point, f64)>> {
        let ring = inset(&polygon.rings()[0], |_| depth)?;
        let whole: f64 = edges(&ring).map(length).sum();
        let count = match self {
            Spread::Count(count) => count as f64,
            Spread::Spacing(spacing) => whole / spacing,
        };
        let places = count.round().clamp(1.0, 1000.0);
        let place = |i: usize| {
            let mut rest = whole * i as f64 / places;
            let [a, b] = edges(&ring).find(|edge| {
                rest -= length(*edge);
                rest < 0.0
            })?;
            Some(([0, 1].map(|c| b[c] + (b[c] - a[c]) * rest / length([a, b])), count / places))
        };
        (0..places as usize).map(place).collect()
    }
}

impl Face {
    pub const NAMES: [&str; 8] =
        ["left", "right", "bottom", "top", "left_inner", "right_inner", "bottom_inner", "top_inner"];

    pub fn named(name: &str) -> Option<Self> {
        Self::NAMES.iter().position(|known| *known == name).map(|i| Self {
            axis: i / 2 % 2,
            high: i % 2 == 1,
            inner: i >= 4,
        })
    }

    /// The outer face that an edge of an anticlockwise outline belongs to.
    pub fn of_edge([a, b]: [Point; 2]) -> Self {
        let normal = [b[1] - a[1], a[0] - b[0]];
        let axis = usize::from(normal[1].abs() >= normal[0].abs());
        Self { axis, high: normal[axis] > 0.0, inner: false }
    }

    /// The face that a point lies nearest to.
    pub fn nearest(polygon: &Polygon, point: Point) -> Option<Self> {
        let all = polygon.rings().iter().enumerate().flat_map(|(r, ring)| edges(ring).map(move |edge| (r > 0, edge)));
        let (inner, edge, _) =
            all.map(|(inner, edge)| (inner, edge, distance_to(edge, point))).min_by(|a, b| a.2.total_cmp(&b.2))?;
        let face = Self::of_edge(edge);
        Some(Self { high: face.high != inner, inner, ..face })
    }

    /// The level at a depth inside this face, where a ray across it meets it.
    fn level(self, polygon: &Polygon, ray: f64, depth: f64) -> Option<f64> {
        let stretches = polygon.cut(1 - self.axis, ray);
        let stretch = if self.high { stretches.last() } else { stretches.first() }?;
        Some(if self.high != self.inner { stretch[1] - depth } else { stretch[0] + depth })
    }

    /// Bars at a depth inside this face, each place with the number that it stands for.
    /// Within an extent they follow the face; without one they lie in a straight line across all the concrete.
    pub fn layer(
        self,
        polygon: &Polygon,
        depth: f64,
        spread: Spread,
        extent: Option<[f64; 2]>,
    ) -> Option<Vec<(Point, f64)>> {
        let point = |along: f64, level: f64| if self.axis == 1 { [along, level] } else { [level, along] };
        if let Some([a, b]) = extent {
            let place = |(along, each)| Some((point(along, self.level(polygon, along, depth)?), each));
            return spread.over([a.min(b), a.max(b)], 0.0).map(place).collect();
        }
        let [low, high] = polygon.bounds().map(|corner| corner[1]);
        let level = match self {
            Face { axis: 1, inner: false, high: true } => high - depth,
            Face { axis: 1, inner: false, high: false } => low + depth,
            _ => self.level(
                polygon,
                longest_stretch(polygon, 1 - self.axis, self.inner).map(|[a, b]| (a + b) / 2.0)?,
                depth,
            )?,
        };
        let stretches = polygon.cut(self.axis, level);
        let whole: f64 = stretches.iter().map(|[a, b]| b - a).sum();
        let mut bars = Vec::new();
        for stretch in stretches {
            // A count is shared by width, so that equal webs get equal steel even if it is odd.
            let (own, scale) = match spread {
                Spread::Count(count) => {
                    let share = count as f64 * (stretch[1] - stretch[0]) / whole;
                    let places = share.round().max(1.0);
                    (Spread::Count(places as usize), share / places)
                }
                Spread::Spacing(_) => (spread, 1.0),
            };
            bars.extend(own.over(stretch, depth).map(|(along, each)| (point(along, level), each * scale)));
        }
        (!bars.is_empty()).then_some(bars)
    }
}
