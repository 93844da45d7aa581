//! A section as its width against its height, with the moments of area below any level.

use super::Zone;
use crate::section::Polygon;

/// A stretch in which the width varies linearly.
#[derive(Debug, Clone, Copy)]
pub(super) struct Strip {
    pub levels: [f64; 2],
    pub widths: [f64; 2],
    /// The moments of all the strips below.
    below: [f64; 4],
}

impl Strip {
    fn width(&self, z: f64) -> f64 {
        self.widths[0] + (self.widths[1] - self.widths[0]) * (z - self.levels[0]) / (self.levels[1] - self.levels[0])
    }

    /// Three Gauss points are exact here, and lose no digits on a strip that is nearly flat.
    fn moments_below(&self, level: f64, origin: f64) -> [f64; 4] {
        const POINTS: [(f64, f64); 3] = [(0.112_701_665_379_258_3, 5.0), (0.5, 8.0), (0.887_298_334_620_741_7, 5.0)];
        let (mut sums, height) = (self.below, level - self.levels[0]);
        for (place, weight) in POINTS {
            let z = self.levels[0] + place * height;
            let mut term = self.width(z) * height * weight / 18.0;
            for sum in &mut sums {
                *sum += term;
                term *= z - origin;
            }
        }
        sums
    }
}

#[derive(Debug, Clone)]
pub struct Strips {
    /// From the bottom up, and never empty.
    pub(super) strips: Vec<Strip>,
    /// The level that the moments are taken about.
    pub origin: f64,
    total: [f64; 4],
}

impl Strips {
    /// With the moments about the centroid.
    pub fn new(polygon: &Polygon) -> Self {
        let mut levels: Vec<_> = polygon.rings().iter().flatten().map(|point| point[1]).collect();
        levels.sort_by(f64::total_cmp);
        let height = levels[levels.len() - 1] - levels[0];
        levels.dedup_by(|a, b| *a - *b < 1e-7 * height);
        let strip = |pair: &[f64]| {
            let width = |share: f64| {
                polygon.cut(1, pair[0] + share * (pair[1] - pair[0])).iter().map(|[a, b]| b - a).sum::<f64>()
            };
            let (low, high) = (width(0.25), width(0.75));
            ([pair[0], pair[1]], [1.5 * low - 0.5 * high, 1.5 * high - 0.5 * low])
        };
        Self::stacked(levels.windows(2).map(strip), polygon.moments().zc)
    }

    fn stacked(pieces: impl Iterator<Item = ([f64; 2], [f64; 2])>, origin: f64) -> Self {
        let mut stack = Self { strips: Vec::new(), origin, total: [0.0; 4] };
        for (levels, widths) in pieces {
            let strip = Strip { levels, widths: widths.map(|width| width.max(0.0)), below: stack.total };
            stack.total = strip.moments_below(levels[1], origin);
            stack.strips.push(strip);
        }
        stack
    }

    /// What is left beside the web, with the moments about the web's reference axis.
    pub(super) fn without(&self, web: &Zone) -> Self {
        let bands = [(f64::MIN, web.bottom, 0.0), (web.bottom, web.top, web.width), (web.top, f64::MAX, 0.0)];
        let pieces = bands.into_iter().flat_map(|(from, to, less)| {
            self.between(from, to).map(move |(levels, widths)| (levels, widths.map(|width| width - less)))
        });
        Self::stacked(pieces, web.axis)
    }

    /// The levels and widths of the strips, cut off at two levels.
    pub fn between(&self, from: f64, to: f64) -> impl Iterator<Item = ([f64; 2], [f64; 2])> + '_ {
        self.strips.iter().filter_map(move |strip| {
            let levels = [strip.levels[0].max(from), strip.levels[1].min(to)];
            (levels[1] - levels[0] > 1e-9).then(|| (levels, levels.map(|z| strip.width(z))))
        })
    }

    /// The lowest and the highest level.
    pub fn extent(&self) -> [f64; 2] {
        [self.strips[0].levels[0], self.strips[self.strips.len() - 1].levels[1]]
    }

    pub fn height(&self) -> f64 {
        self.extent()[1] - self.extent()[0]
    }

    pub fn area(&self) -> f64 {
        self.total[0]
    }

    /// The second moment of area about the origin.
    pub fn inertia(&self) -> f64 {
        self.total[2]
    }

    /// ∫(z − origin)ᵏ dA below a level, for k from 0 to 3.
    pub(super) fn moments_below(&self, level: f64) -> [f64; 4] {
        match self.strips.get(self.strips.partition_point(|strip| strip.levels[1] <= level)) {
            Some(strip) if level <= strip.levels[0] => strip.below,
            Some(strip) => strip.moments_below(level, self.origin),
            None => self.total,
        }
    }
}
