//! Convex quadrilaterals, and the natural coordinates that run from −1 to 1 across them.

use super::line::{Line, along};
use super::point::{Point, components, distance, dot, minus, turn};

/// The natural coordinates of a quadrilateral's corners.
pub const CORNERS: [Point; 4] = [[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]];

/// The share of a quadrilateral's size by which a point may miss it and still lie on its edge.
const ON_EDGE: f64 = 1e-7;

/// The bilinear shape functions.
pub fn shape([xi, eta]: Point) -> [f64; 4] {
    CORNERS.map(|[a, b]| (1.0 + a * xi) * (1.0 + b * eta) / 4.0)
}

/// The point of a quadrilateral that has the given natural coordinates.
pub fn position([a, b, c, d]: &[Point; 4], [xi, eta]: Point) -> Point {
    let share = (1.0 + xi) / 2.0;
    along([along([*a, *b], share), along([*d, *c], share)], (1.0 + eta) / 2.0)
}

/// The derivatives of the position by each natural coordinate.
pub fn tangents([a, b, c, d]: &[Point; 4], [xi, eta]: Point) -> [Point; 2] {
    let blend = |low, high, at: f64| along([low, high], (1.0 + at) / 2.0).map(|length| length / 2.0);
    [blend(minus(*b, *a), minus(*c, *d), eta), blend(minus(*d, *a), minus(*c, *b), xi)]
}

/// The natural coordinates of a point in or just beside a convex quadrilateral, by Newton's method.
pub fn natural(corners: &[Point; 4], point: Point) -> Point {
    let (local, point) = (corners.map(|corner| minus(corner, corners[0])), minus(point, corners[0]));
    let mut at = [0.0; 2];
    for _ in 0..50 {
        let step = components(tangents(&local, at), minus(position(&local, at), point));
        at = minus(at, step);
        if dot(step, step) < 1e-24 {
            break;
        }
    }
    at
}

/// How far a point lies inside each side of a quadrilateral, as a share of the quadrilateral's size.
fn depths(corners: &[Point; 4], point: Point) -> [f64; 4] {
    let size = distance(corners[0], corners[2]).max(distance(corners[1], corners[3]));
    [0, 1, 2, 3].map(|i| {
        let (a, b) = (corners[i], corners[(i + 1) % 4]);
        turn(a, b, point) / (distance(a, b) * size)
    })
}

/// The natural coordinates of a point that lies in a convex quadrilateral or on its edge.
pub fn locate(corners: &[Point; 4], point: Point) -> Option<Point> {
    let inside = depths(corners, point).iter().all(|depth| *depth >= -ON_EDGE);
    inside.then(|| natural(corners, point).map(|at| at.clamp(-1.0, 1.0)))
}

/// The shares of a line between which it lies in a convex quadrilateral or along its edge.
pub fn clip(corners: &[Point; 4], [from, to]: Line) -> Option<[f64; 2]> {
    let (mut first, mut last) = (0.0_f64, 1.0_f64);
    for (start, end) in depths(corners, from).into_iter().zip(depths(corners, to)) {
        match (start < -ON_EDGE, end < -ON_EDGE) {
            (true, true) => return None,
            (true, false) => first = first.max(start / (start - end)),
            (false, true) => last = last.min(start / (start - end)),
            (false, false) => {}
        }
    }
    (last - first > 1e-12).then_some([first, last])
}
