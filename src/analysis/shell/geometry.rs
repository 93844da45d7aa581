//! Points, lines and convex quadrilaterals in plan.

use std::cmp::Ordering;

/// Global X and Y.
pub type Point = [f64; 2];
/// A straight line between two ends.
pub type Line = [Point; 2];

/// The natural coordinates of a quadrilateral's corners.
pub const CORNERS: [Point; 4] = [[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]];

/// The share of a quadrilateral's size by which a point may miss it and still lie on its edge.
const ON_EDGE: f64 = 1e-7;

pub fn minus(a: Point, b: Point) -> Point {
    [a[0] - b[0], a[1] - b[1]]
}

pub fn dot(a: Point, b: Point) -> f64 {
    a[0] * b[0] + a[1] * b[1]
}

pub fn cross(a: Point, b: Point) -> f64 {
    a[0] * b[1] - a[1] * b[0]
}

pub fn distance(a: Point, b: Point) -> f64 {
    dot(minus(a, b), minus(a, b)).sqrt()
}

/// Twice the area of a triangle, positive when it runs anticlockwise.
pub fn turn(a: Point, b: Point, c: Point) -> f64 {
    cross(minus(b, a), minus(c, a))
}

/// The sine of the angle by which a path bends to the left at `b`.
pub fn bend(a: Point, b: Point, c: Point) -> f64 {
    turn(a, b, c) / (distance(a, b) * distance(b, c))
}

/// Orders points by X, then by Y.
pub fn order(a: &Point, b: &Point) -> Ordering {
    a.partial_cmp(b).unwrap_or(Ordering::Equal)
}

pub fn mean(points: &[Point]) -> Point {
    [0, 1].map(|axis| points.iter().map(|point| point[axis]).sum::<f64>() / points.len() as f64)
}

/// The lowest and the highest corner of the enclosing rectangle.
pub fn bounds(points: &[Point]) -> [Point; 2] {
    let fold = |start, pick: fn(f64, f64) -> f64| [0, 1].map(|i| points.iter().map(|p| p[i]).fold(start, pick));
    [fold(f64::INFINITY, f64::min), fold(f64::NEG_INFINITY, f64::max)]
}

/// The point at a share of the way along a line.
pub fn along([a, b]: Line, share: f64) -> Point {
    [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])]
}

/// The share of the way along a line at which it comes nearest to a point.
pub fn nearest([a, b]: Line, point: Point) -> f64 {
    let span = minus(b, a);
    if a == b { 0.0 } else { (dot(minus(point, a), span) / dot(span, span)).clamp(0.0, 1.0) }
}

/// The distance from a line to a point.
pub fn gap(line: Line, point: Point) -> f64 {
    distance(along(line, nearest(line, point)), point)
}

/// The share of the way along the first line at which the second crosses it. Touching is not crossing.
pub fn crossing([a, b]: Line, [c, d]: Line) -> Option<f64> {
    let (start, end) = (turn(c, d, a), turn(c, d, b));
    (start * end < 0.0 && turn(a, b, c) * turn(a, b, d) < 0.0).then(|| start / (start - end))
}

/// The sides of a polygon.
pub fn sides(ring: &[Point]) -> impl Iterator<Item = Line> + '_ {
    (0..ring.len()).map(|i| [ring[i], ring[(i + 1) % ring.len()]])
}

/// The area of a polygon, positive when it runs anticlockwise.
pub fn area(ring: &[Point]) -> f64 {
    sides(ring).map(|[a, b]| turn(ring[0], a, b)).sum::<f64>() / 2.0
}

/// The stretches of X that lie inside a polygon at the level `y`.
pub fn stretches(ring: &[Point], y: f64) -> Vec<[f64; 2]> {
    let cut = sides(ring).filter(|[a, b]| (a[1] > y) != (b[1] > y));
    let mut ends: Vec<_> = cut.map(|[a, b]| along([a, b], (y - a[1]) / (b[1] - a[1]))[0]).collect();
    ends.sort_by(f64::total_cmp);
    ends.as_chunks().0.to_vec()
}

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

/// The components of a vector along two others.
pub fn components([a, b]: [Point; 2], vector: Point) -> Point {
    [cross(vector, b) / cross(a, b), cross(a, vector) / cross(a, b)]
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

/// The part of a convex polygon that lies inside another, anticlockwise one.
pub fn overlap(ring: &[Point], window: &[Point]) -> Vec<Point> {
    sides(window).fold(ring.to_vec(), |ring, [a, b]| {
        let mut kept = Vec::with_capacity(ring.len() + 1);
        for side in sides(&ring) {
            let [start, end] = side.map(|point| turn(a, b, point));
            if start >= 0.0 {
                kept.push(side[0]);
            }
            if start * end < 0.0 {
                kept.push(along(side, start / (start - end)));
            }
        }
        kept
    })
}
