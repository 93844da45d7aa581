//! Resistance to axial force and bending by strain compatibility.

use super::law::{Fibre, Law, Plane, Resultant};
use crate::calc::Seeker;
use crate::calc::search::root;
use crate::geometry::{Rings, cross, dot, minus, norm, range};
use crate::section::Point;
use std::f64::consts::PI;

/// Ends the search where the steel has no strain limit. Every bar has yielded long before.
const LARGEST_STRAIN: f64 = 1.0;
/// Equilibrium is met to this share of the section's axial strength.
const TOLERANCE: f64 = 1e-10;
/// Where on a path a search starts.
const USUAL: f64 = 1.25;
/// How far the neutral axis is turned in search of a bracket. A line that grazes the surface needs over a right angle.
const TURNS: [f64; 9] = [0.1, 0.35, 0.8, 1.2, 1.4, 1.57, 1.75, 2.0, 2.4];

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
            for bar in steel {
                let (limit, strain) = (bar.limit - bar.prestrain, shape.strain(bar.at));
                if scale * strain > limit {
                    scale = limit / strain;
                }
            }
        }
        let plane = Plane { centre: scale * shape.centre, curvature: scale * curvature, ..shape };
        let concrete = law.integrate(rings, &plane, scale * top);
        let mut total = concrete;
        for bar in steel {
            total.add(bar.area * bar.stress(plane.strain(bar.at)), bar.at);
        }
        Failure { plane, extreme: scale * top, concrete, total }
    }

    /// The failure under an axial force that lies within the limits. The seeker is left at its place on the path.
    /// It stops early at a failure that is `enough`.
    fn under(&self, n: f64, tolerance: f64, seeker: &mut Seeker, enough: impl Fn(&Failure) -> bool) -> Failure {
        let mut last = Failure::default();
        let lack = |t: f64| {
            last = self.at(t);
            if enough(&last) { 0.0 } else { n - last.total.n }
        };
        seeker.seek(lack, [0.0, 3.0], tolerance);
        last
    }
}

fn seeker([compressed, stretched]: &[Failure; 2]) -> Seeker {
    Seeker { at: USUAL, slope: (stretched.total.n - compressed.total.n) / 2.0, reach: 0.4 }
}

/// Calls `f` last at a root, if its sign changes among the places that `onward` gives for its sign at the start.
fn walk<const STEPS: usize>(mut f: impl FnMut(f64) -> f64, start: f64, onward: impl Fn(f64) -> [f64; STEPS]) {
    let mut before = (start, f(start));
    if before.1 == 0.0 {
        return;
    }
    for place in onward(before.1.signum()) {
        let after = (place, f(place));
        if after.1 * before.1 <= 0.0 {
            let known = |x: f64| [before, after].into_iter().find(|(at, _)| *at == x).map(|(_, value)| value);
            root(|x| known(x).unwrap_or_else(|| f(x)), before.0, after.0, 1e-14);
            return;
        }
        before = after;
    }
}

/// Calls `misses` last at the place on a path and the turn where both are within 1, by Broyden's method. It is much
/// faster than one search within another, but may fail. It stays well short of the turns that lead to the surface's
/// other side.
fn broyden(mut misses: impl FnMut(Point) -> Point, mut at: Point, mut miss: Point) -> Option<Point> {
    const NUDGE: f64 = 1e-7;
    let mut slopes = None;
    for _ in 0..24 {
        let [a, b] = slopes.unwrap_or_else(|| {
            [[at[0] + NUDGE, at[1]], [at[0], at[1] + NUDGE]].map(|moved| minus(misses(moved), miss).map(|c| c / NUDGE))
        });
        let whole = [cross(b, miss), cross(miss, a)].map(|c| c / cross(a, b));
        let step = whole.map(|c| c * (0.3 / norm(whole)).min(1.0));
        at = [at[0] + step[0], at[1] + step[1]];
        if !(0.0..=3.0).contains(&at[0]) || !(-1.2..=1.2).contains(&at[1]) {
            return None;
        }
        let before = std::mem::replace(&mut miss, misses(at));
        if miss[0].abs() <= 1.0 && miss[1].abs() <= 1.0 {
            return Some(at);
        }
        // The slopes are corrected by what they did not foresee, and found anew where they have led astray.
        let surprise = [0, 1].map(|i| (miss[i] - before[i] - a[i] * step[0] - b[i] * step[1]) / dot(step, step));
        let corrected = [(a, step[0]), (b, step[1])].map(|(slope, step)| [0, 1].map(|i| slope[i] + surprise[i] * step));
        let size = |miss: Point| norm([miss[0], 100.0 * miss[1]]);
        slopes = (size(miss) < 0.5 * size(before)).then_some(corrected);
    }
    None
}

impl Reinforced {
    pub(super) fn path(&self, toward: Point) -> Path<'_> {
        Path {
            section: self,
            toward,
            levels: range(&self.rings, toward),
            limited: self.steel.iter().any(|bar| bar.limit.is_finite()),
        }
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
        100.0 * TOLERANCE * (limits[1].total.n - limits[0].total.n) * norm(self.size())
    }

    /// The failure with the greatest moment along `way`, under an axial force and with no moment across.
    /// Nothing if no moment along that line can be carried with this force.
    pub fn furthest(&self, n: f64, way: Point, limits: &[Failure; 2]) -> Option<Failure> {
        self.search(n, way, limits, &mut seeker(limits))
    }

    /// As [`Reinforced::furthest`], from where a seeker was left.
    fn search(&self, n: f64, way: Point, limits: &[Failure; 2], seeker: &mut Seeker) -> Option<Failure> {
        let [least, most] = limits.map(|limit| limit.total.n);
        if !(least..=most).contains(&n) {
            return None;
        }
        let (tolerance, size) = (TOLERANCE * (most - least), self.size());
        // Measured against the section's width and depth, the neutral axis lies nearly square to the moment.
        let scaled = |vector: Point| [vector[0] / size[0], vector[1] / size[1]];
        let unit = |vector: Point| vector.map(|c| c / norm(vector));
        let aim = unit(scaled(way));
        let path = |turn: f64| {
            let (sin, cos) = libm::sincos(turn);
            self.path(unit(scaled([aim[0] * cos - aim[1] * sin, aim[0] * sin + aim[1] * cos])))
        };
        let across = |failure: &Failure| cross(aim, scaled(failure.total.m));
        let is_skew = |failure: &Failure| across(failure).abs() > 100.0 * tolerance;
        // Where the axis has to turn, a rough place on this path is enough.
        let is_start = |failure: &Failure| is_skew(failure) && (failure.total.n - n).abs() < 0.01 * (most - least);
        let mut last = path(0.0).under(n, tolerance, seeker, is_start);
        if !is_skew(&last) && (last.total.n - n).abs() < 100.0 * tolerance {
            return Some(last);
        }
        let misses = |failure: &Failure| [(failure.total.n - n) / tolerance, across(failure) / (100.0 * tolerance)];
        let first = misses(&last);
        let attempt = |[t, turn]: Point| {
            last = path(turn).at(t);
            misses(&last)
        };
        if let Some([t, _]) = broyden(attempt, [seeker.at, 0.0], first) {
            seeker.at = t;
            return Some(last);
        }
        let miss = |turn: f64| {
            last = path(turn).under(n, tolerance, seeker, |_| false);
            if is_skew(&last) { across(&last) } else { 0.0 }
        };
        walk(miss, 0.0, |sign| TURNS.map(|turn| -sign * turn));
        let balanced = (last.total.n - n).abs() < 100.0 * tolerance && across(&last).abs() < 1e4 * tolerance;
        balanced.then_some(last)
    }

    /// The failures with the least and the greatest moment along `way`.
    pub fn between(&self, n: f64, way: Point, limits: &[Failure; 2]) -> Option<[Failure; 2]> {
        Some([self.furthest(n, way.map(|c| -c), limits)?, self.furthest(n, way, limits)?])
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

    /// Whether a few failures show that an axial force is carried without any moment. The surface is convex, so
    /// it is enough that a line between two of them passes on each side. If they do not show it, it may still be so.
    pub fn plainly_carries(&self, n: f64, limits: &[Failure; 2]) -> bool {
        let noise = self.noise(limits);
        if !(limits[0].total.n..=limits[1].total.n).contains(&n) {
            return false;
        } else if limits.iter().all(|limit| norm(limit.total.m) <= noise) {
            return true;
        }
        let passes = |side: f64| {
            let (path, mut ends) = (self.path([0.0, side]), [(3.0_f64, limits[0].total), (0.0, limits[1].total)]);
            for halving in 0..6 {
                let [(_, low), (_, high)] = ends;
                if low.m[0].abs().max(high.m[0].abs()) > noise {
                    return false;
                } else if side * (low.m[1] * (high.n - n) + high.m[1] * (n - low.n)) > noise * (high.n - low.n) {
                    return true;
                }
                let t = if halving == 0 { USUAL } else { ends[0].0.midpoint(ends[1].0) };
                let total = path.at(t).total;
                ends[usize::from(total.n > n)] = (t, total);
            }
            false
        };
        passes(1.0) && passes(-1.0)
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
        let [mut back, mut forth] = [Seeker { at: 3.0, ..seeker(&limits) }; 2];
        for step in 1..steps {
            let n = least + (most - least) * (1.0 - libm::cos(PI * step as f64 / steps as f64)) / 2.0;
            if let Some((near, far)) =
                self.search(n, way.map(|c| -c), &limits, &mut back).zip(self.search(n, way, &limits, &mut forth))
            {
                rising.push([dot(far.total.m, way), n]);
                falling.push([dot(near.total.m, way), n]);
            }
        }
        // Uniform strain lies off this plane if the steel is lopsided across it.
        let noise = self.noise(&limits);
        let [first, last] = limits
            .map(|limit| (cross(way, limit.total.m).abs() <= noise).then(|| [dot(limit.total.m, way), limit.total.n]));
        let mut curve: Vec<_> = first.into_iter().chain(rising).chain(last).chain(falling.into_iter().rev()).collect();
        curve.extend(curve.first().copied());
        curve
    }
}
