//! Resistance to axial force and bending by strain compatibility.

use super::geometry::{Rings, cross, dot, norm, range};
use super::law::{Fibre, Law, Plane, Resultant};
use crate::calc::search::root;
use crate::section::Point;
use std::f64::consts::PI;

/// Ends the search where the steel has no strain limit. Every bar has yielded long before.
const LARGEST_STRAIN: f64 = 1.0;
/// Equilibrium is met to this share of the section's axial strength.
const TOLERANCE: f64 = 1e-11;
/// How far the neutral axis is turned in search of a bracket. A line that grazes the surface needs over a right angle.
const TURNS: [f64; 9] = [0.0, 0.3, 0.8, 1.2, 1.4, 1.57, 1.75, 2.0, 2.4];

/// A section in coordinates from the point that forces refer to. Steel does not displace concrete.
#[derive(Debug, Clone)]
pub struct Reinforced {
    pub rings: Rings,
    pub law: Law,
    pub steel: Vec<Fibre>,
}

/// A plane of strain that reaches a limit of the concrete or the steel, and what the section then carries.
#[derive(Debug, Clone, Copy, Default)]
pub struct Failure {
    pub plane: Plane,
    /// The strain of the most compressed concrete.
    pub extreme: f64,
    pub concrete: Resultant,
    pub total: Resultant,
}

/// The failures whose neutral axes are parallel.
pub(super) struct Path<'a> {
    section: &'a Reinforced,
    toward: Point,
    /// The levels of the stretched and of the compressed face.
    levels: [f64; 2],
    limited: bool,
}

impl Path<'_> {
    /// From uniform tension at 0, the neutral axis meets the compressed face at 1 and the other at 2.
    /// Compression is uniform at 3.
    pub fn at(&self, t: f64) -> Failure {
        let (Reinforced { rings, law, steel }, [low, high]) = (self.section, self.levels);
        let (top, bottom) = ((1.0 - t).max(-1.0), (2.0 - t).min(1.0));
        let curvature = (bottom - top) / (high - low);
        let shape = Plane { centre: top + curvature * high, curvature, toward: self.toward };
        let room = |limit: f64, strain: f64| if strain > 0.0 { limit / strain } else { LARGEST_STRAIN };
        // A section that is all in compression turns about the fibre that has the strain of uniform failure.
        let pivot = top + (bottom - top) * (1.0 - law.peak / law.ultimate);
        let mut scale = room(law.ultimate, -top).min(room(law.peak, -pivot)).min(LARGEST_STRAIN);
        if self.limited {
            scale = steel.iter().map(|bar| room(bar.limit - bar.prestrain, shape.strain(bar.at))).fold(scale, f64::min);
        }
        let plane = Plane { centre: scale * shape.centre, curvature: scale * curvature, ..shape };
        let concrete = law.integrate(rings, &plane, scale * top);
        let mut total = concrete;
        for bar in steel {
            total.add(bar.area * bar.stress(plane.strain(bar.at)), bar.at);
        }
        Failure { plane, extreme: scale * top, concrete, total }
    }

    /// The failure under an axial force that lies within the limits.
    fn under(&self, n: f64, tolerance: f64) -> Failure {
        let mut last = self.at(1.0);
        let from = if last.total.n <= n { 0.0 } else if self.at(2.0).total.n <= n { 1.0 } else { 2.0 };
        let excess = |t: f64| {
            last = self.at(t);
            Some(last.total.n - n).filter(|excess| excess.abs() > tolerance).unwrap_or(0.0)
        };
        root(excess, from, from + 1.0, 1e-14);
        last
    }
}

impl Reinforced {
    pub(super) fn path(&self, toward: Point) -> Path<'_> {
        Path { section: self, toward, levels: range(&self.rings, toward), limited: self.steel.iter().any(|bar| bar.limit.is_finite()) }
    }

    /// The width and the depth.
    pub fn size(&self) -> [f64; 2] {
        [[1.0, 0.0], [0.0, 1.0]].map(|direction| range(&self.rings, direction)).map(|[low, high]| high - low)
    }

    /// The failures in uniform compression and in uniform tension.
    pub fn axial_limits(&self) -> [Failure; 2] {
        let path = self.path([0.0, 1.0]);
        [path.at(3.0), path.at(0.0)]
    }

    /// A moment below which a resistance is round-off.
    pub fn noise(&self, limits: &[Failure; 2]) -> f64 {
        1e3 * TOLERANCE * (limits[1].total.n - limits[0].total.n) * norm(self.size())
    }

    /// The failures with the least and the greatest moment along `way`, under an axial force and no moment across.
    /// Nothing if no moment along that line can be carried with this force.
    pub fn between(&self, n: f64, way: Point, limits: &[Failure; 2]) -> Option<[Failure; 2]> {
        let [least, most] = limits.map(|limit| limit.total.n);
        if !(least..=most).contains(&n) {
            return None;
        }
        let (tolerance, size) = (TOLERANCE * (most - least), self.size());
        // Measured against the section's width and depth, the neutral axis lies nearly square to the moment.
        let scaled = |vector: Point| [vector[0] / size[0], vector[1] / size[1]];
        let unit = |vector: Point| vector.map(|c| c / norm(vector));
        let meet = |side: f64| {
            let aim = unit(scaled(way)).map(|c| side * c);
            let mut last = Failure::default();
            let mut miss = |turn: f64| {
                let (sin, cos) = libm::sincos(turn);
                last = self.path(unit(scaled([aim[0] * cos - aim[1] * sin, aim[0] * sin + aim[1] * cos]))).under(n, tolerance);
                Some(cross(aim, scaled(last.total.m))).filter(|miss| miss.abs() > 100.0 * tolerance).unwrap_or(0.0)
            };
            let first = miss(0.0);
            if first != 0.0 {
                let turns = TURNS.map(|turn| -turn * first.signum());
                let bracket = turns.windows(2).find(|pair| miss(pair[1]) * first <= 0.0)?;
                root(&mut miss, bracket[0], bracket[1], 1e-12);
            }
            let balanced = (last.total.n - n).abs() < 1e4 * tolerance && cross(aim, scaled(last.total.m)).abs() < 1e5 * tolerance;
            balanced.then_some(last)
        };
        Some([meet(-1.0)?, meet(1.0)?])
    }

    /// Whether the forces lie on or inside the failure surface.
    pub fn carries(&self, load: Resultant, limits: &[Failure; 2]) -> bool {
        let (size, noise) = (norm(load.m), self.noise(limits));
        let way = if size > 0.0 { load.m.map(|c| c / size) } else { [0.0, 1.0] };
        self.between(load.n, way, limits).is_some_and(|ends| {
            let [least, most] = ends.map(|end| dot(end.total.m, way));
            least - noise <= size && size <= most + noise
        })
    }

    /// The share that can be carried of forces that lie outside the failure surface.
    pub fn share_carried(&self, load: Resultant, limits: &[Failure; 2]) -> f64 {
        let (mut carried, mut failed) = (0.0, 1.0);
        while failed - carried > 1e-6 {
            let share: f64 = (carried + failed) / 2.0;
            let holds = self.carries(Resultant { n: share * load.n, m: load.m.map(|c| share * c) }, limits);
            *if holds { &mut carried } else { &mut failed } = share;
        }
        carried
    }

    /// A closed curve of `[M, N]` for moments along `way`, with at most `points` different points.
    pub fn diagram(&self, way: Point, points: usize) -> Vec<[f64; 2]> {
        let limits = self.axial_limits();
        let ([least, most], steps) = (limits.map(|limit| limit.total.n), points / 2);
        let (mut rising, mut falling) = (Vec::new(), Vec::new());
        for step in 1..steps {
            let n = least + (most - least) * (1.0 - libm::cos(PI * step as f64 / steps as f64)) / 2.0;
            if let Some([near, far]) = self.between(n, way, &limits) {
                rising.push([dot(far.total.m, way), n]);
                falling.push([dot(near.total.m, way), n]);
            }
        }
        // Uniform strain lies off this plane if the steel is lopsided across it.
        let noise = self.noise(&limits);
        let [first, last] = limits.map(|limit| (cross(way, limit.total.m).abs() <= noise).then(|| [dot(limit.total.m, way), limit.total.n]));
        let mut curve: Vec<_> = first.into_iter().chain(rising).chain(last).chain(falling.into_iter().rev()).collect();
        curve.extend(curve.first().copied());
        curve
    }
}
