//! Points and vectors.

use std::cmp::Ordering;

/// X and Y in plan, or y and z in a cross-section.
pub type Point = [f64; 2];

/// The vector from `b` to `a`.
pub fn minus(a: Point, b: Point) -> Point {
    [a[0] - b[0], a[1] - b[1]]
}

/// The scalar product.
pub fn dot(a: Point, b: Point) -> f64 {
    a[0] * b[0] + a[1] * b[1]
}

/// The cross product, positive when `b` points to the left of `a`.
pub fn cross(a: Point, b: Point) -> f64 {
    a[0] * b[1] - a[1] * b[0]
}

/// The length of a vector.
pub fn norm(a: Point) -> f64 {
    dot(a, a).sqrt()
}

/// The distance between two points.
pub fn distance(a: Point, b: Point) -> f64 {
    norm(minus(a, b))
}

/// The unit vector along a coordinate, or against it.
pub fn unit(axis: usize, sign: f64) -> Point {
    if axis == 0 { [sign, 0.0] } else { [0.0, sign] }
}

/// Twice the area of a triangle, positive when it runs anticlockwise.
pub fn turn(a: Point, b: Point, c: Point) -> f64 {
    cross(minus(b, a), minus(c, a))
}

/// The sine of the angle by which a path bends to the left at `b`.
pub fn bend(a: Point, b: Point, c: Point) -> f64 {
    turn(a, b, c) / (distance(a, b) * distance(b, c))
}

/// The components of a vector along two others.
pub fn components([a, b]: [Point; 2], vector: Point) -> Point {
    [cross(vector, b) / cross(a, b), cross(a, vector) / cross(a, b)]
}

/// Orders points by X, then by Y.
pub fn order(a: &Point, b: &Point) -> Ordering {
    a.partial_cmp(b).unwrap_or(Ordering::Equal)
}

/// The mean of some points.
pub fn mean(points: &[Point]) -> Point {
    [0, 1].map(|axis| points.iter().map(|point| point[axis]).sum::<f64>() / points.len() as f64)
}

/// The lowest and the highest corner of the enclosing rectangle.
pub fn bounds(points: &[Point]) -> [Point; 2] {
    let fold = |start, pick: fn(f64, f64) -> f64| [0, 1].map(|i| points.iter().map(|p| p[i]).fold(start, pick));
    [fold(f64::INFINITY, f64::min), fold(f64::NEG_INFINITY, f64::max)]
}
