//! What the eye sees of some flat faces and straight edges. Each is cut down to the parts that no face hides, so the
//! parts never overlap and may be drawn in any order.

use super::projection::{Place, Projection};
use crate::geometry::{Line, Point, Rings, along, bounds, clip, dot, edges, length, minus, norm, ring_area};
use rayon::prelude::*;

/// As shares of the scene's size: how far before something a face must lie to hide it, the shortest line that is kept,
/// and the side of the smallest square that is.
const IN_FRONT: f64 = 1e-5;
const SHORTEST: f64 = 4e-4;
const SMALLEST: f64 = 1e-4;
/// A face is seen edge on if the cosine between its normal and the eye is below this.
const EDGE_ON: f64 = 2e-3;

/// The points `p` for which `way · p` is at least `level`.
#[derive(Clone, Copy)]
struct HalfPlane {
    way: Point,
    level: f64,
}

/// A face as the eye sees it.
struct Screen {
    /// Its place in the list of faces.
    face: usize,
    /// Convex and anticlockwise.
    ring: Vec<Point>,
    bounds: [Point; 2],
    /// How near to the eye it is at `p`: `slope · p + nearness`.
    slope: Point,
    nearness: f64,
    /// The insides of its edges.
    sides: Vec<HalfPlane>,
}

/// The faces that are turned towards the eye.
pub struct Screens {
    /// The largest come first, as they hide most.
    all: Vec<Screen>,
    projection: Projection,
    size: f64,
}

/// The outward unit normal of a flat face whose corners run anticlockwise as seen from outside.
pub fn normal(corners: &[Place]) -> Place {
    let fan = corners.windows(2).map(|pair| (pair[0] - corners[0]).cross(&(pair[1] - corners[0])));
    fan.sum::<Place>().try_normalize(1e-30).unwrap_or_default()
}

fn overlap([low, high]: &[Point; 2], [other_low, other_high]: &[Point; 2]) -> bool {
    low[0] <= other_high[0] && other_low[0] <= high[0] && low[1] <= other_high[1] && other_low[1] <= high[1]
}

impl Screen {
    fn new(face: usize, corners: &[Place], projection: &Projection) -> Option<Self> {
        let (normal, eye) = (normal(corners), projection.eye());
        let facing = normal.dot(&eye);
        if facing < EDGE_ON {
            return None;
        }
        let ring = Vec::from_iter(corners.iter().map(|&corner| projection.point(corner)));
        let slope = projection.point(normal).map(|c| -c / facing);
        let mut sides = Vec::new();
        for [from, to] in edges(&ring) {
            let run = minus(to, from);
            if norm(run) > 1e-9 {
                let way = [-run[1], run[0]].map(|c| c / norm(run));
                sides.push(HalfPlane { way, level: dot(way, from) });
            }
        }
        let nearness = eye.dot(&corners[0]) - dot(slope, ring[0]);
        Some(Self { face, bounds: bounds(&ring), ring, slope, nearness, sides })
    }

    /// The shares of the way along a line between which it hides it, given how near the line's ends are.
    fn hides(&self, line: Line, nearness: [f64; 2], size: f64) -> Option<[f64; 2]> {
        // A line along the joint between two faces must not show through it.
        let inside = self.sides.iter().map(|side| line.map(|end| dot(side.way, end) - side.level + 1e-9 * size));
        let behind = [0, 1].map(|i| dot(self.slope, line[i]) + self.nearness - nearness[i] - IN_FRONT * size);
        let (mut from, mut to) = (0.0_f64, 1.0_f64);
        for [start, end] in inside.chain([behind]) {
            match (start < 0.0, end < 0.0) {
                (true, true) => return None,
                (true, false) => from = from.max(start / (start - end)),
                (false, true) => to = to.min(start / (start - end)),
                (false, false) => {}
            }
        }
        (from < to).then_some([from, to])
    }
}

impl Screens {
    /// The faces are flat and convex. The projection is a true view, and `size` is that of the whole scene.
    pub fn new<'a>(faces: impl Iterator<Item = &'a [Place]>, projection: Projection, size: f64) -> Self {
        let mut all = Vec::from_iter(faces.enumerate().filter_map(|(i, face)| Screen::new(i, face, &projection)));
        all.sort_by(|a, b| ring_area(&b.ring).total_cmp(&ring_area(&a.ring)));
        Self { all, projection, size }
    }

    fn clipped(&self, ring: &Vec<Point>, HalfPlane { way, level }: HalfPlane) -> Option<Vec<Point>> {
        let smallest = (SMALLEST * self.size).powi(2);
        clip(std::slice::from_ref(ring), way, level).pop().filter(|part| ring_area(part) > smallest)
    }

    /// The convex parts of a piece that lie outside a convex region.
    fn outside(&self, piece: Vec<Point>, region: &[HalfPlane]) -> Rings {
        let (mut parts, mut rest) = (Vec::new(), piece.clone());
        for &side in region {
            let Some(inside) = self.clipped(&rest, side) else { return vec![piece] };
            parts.extend(self.clipped(&rest, HalfPlane { way: side.way.map(|c| -c), level: -side.level }));
            rest = inside;
        }
        parts
    }

    fn seen_of(&self, own: &Screen) -> Rings {
        let mut pieces = vec![own.ring.clone()];
        for other in self.all.iter().filter(|other| other.face != own.face && overlap(&other.bounds, &own.bounds)) {
            // Of two faces in one plane, the first in the list is seen.
            let lead = IN_FRONT * self.size * if other.face < own.face { -1.0 } else { 1.0 };
            let nearer = HalfPlane { way: minus(other.slope, own.slope), level: own.nearness - other.nearness + lead };
            if own.ring.iter().all(|&corner| dot(nearer.way, corner) < nearer.level) {
                continue;
            }
            let region = [&other.sides[..], &[nearer]].concat();
            pieces = pieces.into_iter().flat_map(|piece| self.outside(piece, &region)).collect();
            if pieces.is_empty() {
                break;
            }
        }
        pieces
    }

    /// Each face that is turned towards the eye, by its place in the list, with the parts of it that are seen.
    pub fn faces(&self) -> Vec<(usize, Rings)> {
        self.all.par_iter().map(|own| (own.face, self.seen_of(own))).collect()
    }

    /// The parts of an edge that are seen.
    pub fn edge(&self, ends: [Place; 2]) -> Vec<Line> {
        let line = ends.map(|end| self.projection.point(end));
        let nearness = ends.map(|end| self.projection.eye().dot(&end));
        let own_bounds = bounds(&line);
        let near = self.all.iter().filter(|screen| overlap(&screen.bounds, &own_bounds));
        let mut hidden = Vec::from_iter(near.filter_map(|screen| screen.hides(line, nearness, self.size)));
        hidden.sort_by(|a, b| a[0].total_cmp(&b[0]));
        hidden.push([1.0; 2]);
        let (mut seen, mut reached) = (Vec::new(), 0.0);
        for [from, to] in hidden {
            if (from - reached) * length(line) > SHORTEST * self.size {
                seen.push([along(line, reached), along(line, from)]);
            }
            reached = to.max(reached);
        }
        seen
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::turn;

    fn holds(ring: &[Point], point: Point) -> bool {
        edges(ring).all(|[a, b]| turn(a, b, point) > 0.0)
    }

    /// How near to the eye a triangle is where a ray meets it, by its areal coordinates.
    fn met(triangle: &[Place; 3], [x, y]: Point) -> Option<f64> {
        let [a, b, c] = triangle.map(|corner| [corner.x, corner.y]);
        let shares = [turn(b, c, [x, y]), turn(c, a, [x, y]), turn(a, b, [x, y])];
        holds(&[a, b, c], [x, y]).then(|| (0..3).map(|i| shares[i] * triangle[i].z).sum::<f64>() / turn(a, b, c))
    }

    #[test]
    fn of_triangles_that_cut_through_each_other_each_ray_sees_the_nearest_and_no_other() {
        let mut random = fastrand::Rng::with_seed(11);
        let mut place = || Place::new(random.f64(), random.f64(), random.f64());
        let triangles = Vec::from_iter((0..24).map(|_| [place(), place(), place()]));
        let screens = Screens::new(triangles.iter().map(|own| &own[..]), Projection::along(0, 1), 1.0);
        let (faces, mut hits) = (screens.faces(), 0);
        for ray in (0..500).map(|_| place()).map(|at| [at.x, at.y]) {
            let all = triangles.iter().enumerate().filter_map(|(i, own)| Some((i, met(own, ray)?)));
            let nearest = Vec::from_iter(all.max_by(|a, b| a.1.total_cmp(&b.1)).map(|(i, _)| i));
            let seen = faces.iter().flat_map(|(i, pieces)| pieces.iter().filter(|own| holds(own, ray)).map(|_| *i));
            assert_eq!(Vec::from_iter(seen), nearest);
            hits += nearest.len();
        }
        assert!(hits > 100);
    }

    #[test]
    fn an_edge_that_pierces_a_square_is_hidden_from_there_to_the_square_s_side() {
        let square = [[0.0, 0.0], [2.0, 0.0], [2.0, 2.0], [0.0, 2.0]].map(|[x, y]| Place::new(x, y, 0.0));
        let screens = Screens::new([&square[..]].into_iter(), Projection::along(0, 1), 4.0);
        let seen = screens.edge([Place::new(-1.0, 1.0, 1.0), Place::new(3.0, 1.0, -1.0)]);
        let ends = Vec::from_iter(seen.iter().flatten().map(|[x, _]| (x * 1e3).round() / 1e3));
        assert_eq!(ends, [-1.0, 1.0, 2.0, 3.0]);
    }
}
