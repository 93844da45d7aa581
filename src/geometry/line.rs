//! Straight lines between two points.

use super::point::{Point, dot, minus, norm, turn};

/// A straight line between two ends.
pub type Line = [Point; 2];

/// The distance between its ends.
pub fn length([a, b]: Line) -> f64 {
    norm(minus(b, a))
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

/// The distance from a point to the nearest place on a line.
pub fn distance_to([a, b]: Line, point: Point) -> f64 {
    let span = minus(b, a);
    let offset = minus(point, a);
    let share = (dot(offset, span) / dot(span, span).max(f64::MIN_POSITIVE)).clamp(0.0, 1.0);
    norm(minus(offset, span.map(|c| c * share)))
}

/// The share of the way along the first line at which the second crosses it. Touching is not crossing.
pub fn crossing([a, b]: Line, [c, d]: Line) -> Option<f64> {
    let (start, end) = (turn(c, d, a), turn(c, d, b));
    (start * end < 0.0 && turn(a, b, c) * turn(a, b, d) < 0.0).then(|| start / (start - end))
}
