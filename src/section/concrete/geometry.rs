//! Cuts, offsets and widths of outlines.

use crate::section::{Point, Polygon};

/// Closed outlines whose areas add up: anticlockwise ones count, and clockwise ones are holes.
pub type Rings = Vec<Vec<Point>>;

pub fn edges(ring: &[Point]) -> impl Iterator<Item = [Point; 2]> + '_ {
    ring.iter().zip(ring.iter().skip(1).chain(ring.first())).map(|(a, b)| [*a, *b])
}

pub fn dot(a: Point, b: Point) -> f64 {
    a[0] * b[0] + a[1] * b[1]
}

pub fn cross(a: Point, b: Point) -> f64 {
    a[0] * b[1] - a[1] * b[0]
}

pub fn minus(a: Point, b: Point) -> Point {
    [a[0] - b[0], a[1] - b[1]]
}

pub fn norm(a: Point) -> f64 {
    dot(a, a).sqrt()
}

pub fn length([a, b]: [Point; 2]) -> f64 {
    norm(minus(b, a))
}

/// The unit vector along a coordinate, or against it.
pub fn unit(axis: usize, sign: f64) -> Point {
    if axis == 0 { [sign, 0.0] } else { [0.0, sign] }
}

/// From a point to the nearest place on an edge.
pub fn distance([a, b]: [Point; 2], point: Point) -> f64 {
    let (way, off) = (minus(b, a), minus(point, a));
    let share = (dot(off, way) / dot(way, way).max(f64::MIN_POSITIVE)).clamp(0.0, 1.0);
    norm(minus(off, way.map(|c| c * share)))
}

pub fn area(rings: &[Vec<Point>]) -> f64 {
    rings.iter().flat_map(|ring| edges(ring)).map(|[a, b]| cross(a, b) / 2.0).sum()
}

/// The least and the greatest of `direction · p` over all corners.
pub fn range(rings: &[Vec<Point>], direction: Point) -> [f64; 2] {
    let mut ends = [f64::INFINITY, f64::NEG_INFINITY];
    for ring in rings {
        for level in ring.iter().map(|point| dot(*point, direction)) {
            ends = [if level < ends[0] { level } else { ends[0] }, if level > ends[1] { level } else { ends[1] }];
        }
    }
    ends
}

/// The part where `direction · p` is at least `level`. Pieces of one ring stay joined by edges that cancel.
pub fn clip(rings: &[Vec<Point>], direction: Point, level: f64) -> Rings {
    let part = |ring: &Vec<Point>| {
        let mut part = Vec::with_capacity(ring.len() + 2);
        for [a, b] in edges(ring) {
            let (from, to) = (dot(a, direction) - level, dot(b, direction) - level);
            if from >= 0.0 {
                part.push(a);
            }
            if from * to < 0.0 {
                part.push([0, 1].map(|c| a[c] + (b[c] - a[c]) * from / (from - to)));
            }
        }
        part
    };
    rings.iter().map(part).filter(|ring| ring.len() > 2).collect()
}

/// The part between two values of y.
pub fn strip(rings: &[Vec<Point>], [from, to]: [f64; 2]) -> Rings {
    clip(&clip(rings, [1.0, 0.0], from), [-1.0, 0.0], -to)
}

/// The integrals of the products of 1, y and z over the area.
pub fn integrals(rings: &[Vec<Point>]) -> [[f64; 3]; 3] {
    let mut sums = [[0.0; 3]; 3];
    for [a, b] in rings.iter().flat_map(|ring| edges(ring)) {
        // The midpoints of its sides integrate a quadratic over the triangle between the edge and the origin.
        let weight = cross(a, b) / 6.0;
        for [y, z] in [a, b, [a[0] + b[0], a[1] + b[1]]] {
            let terms = [1.0, y / 2.0, z / 2.0];
            for (row, first) in sums.iter_mut().zip(terms) {
                row.iter_mut().zip(terms).for_each(|(sum, second)| *sum += weight * first * second);
            }
        }
    }
    sums
}

/// An anticlockwise ring with each edge moved inward by its own depth. Nothing if an edge vanishes.
pub fn inset(ring: &[Point], depth: impl Fn([Point; 2]) -> f64) -> Option<Vec<Point>> {
    let line = |edge: [Point; 2]| {
        let [y, z] = minus(edge[1], edge[0]).map(|c| c / length(edge));
        ([-z, y], depth(edge))
    };
    let lines: Vec<_> = edges(ring).map(line).collect();
    let corner = |(i, point): (usize, &Point)| {
        let ((m, p), (n, q)) = (lines[(i + lines.len() - 1) % lines.len()], lines[i]);
        let turn = cross(m, n);
        let way = if turn.abs() < 1e-9 {
            n.map(|c| c * q)
        } else {
            [(p * n[1] - q * m[1]) / turn, (q * m[0] - p * n[0]) / turn]
        };
        [point[0] + way[0], point[1] + way[1]]
    };
    let moved: Vec<_> = ring.iter().enumerate().map(corner).collect();
    let sound = edges(ring).zip(edges(&moved)).all(|([a, b], [c, d])| dot(minus(b, a), minus(d, c)) > 0.0);
    sound.then_some(moved)
}

/// The values that one coordinate has at the corners, in rising order.
pub fn levels(polygon: &Polygon, axis: usize) -> Vec<f64> {
    let mut levels: Vec<_> = polygon.rings().iter().flatten().map(|point| point[axis]).collect();
    levels.sort_by(f64::total_cmp);
    levels.dedup_by(|a, b| (*a - *b).abs() < 1e-9);
    levels
}

/// The longest stretch of one coordinate that has no corner. Along z that is the height of the webs.
/// With `thin`, only stretches count where a line across is not solid from side to side.
pub fn longest_stretch(polygon: &Polygon, axis: usize, thin: bool) -> Option<[f64; 2]> {
    let [low, high] = polygon.bounds().map(|corner| corner[1 - axis]);
    let levels = levels(polygon, axis);
    let counts = |[a, b]: &[f64; 2]| !thin || width(polygon, axis, (a + b) / 2.0) < high - low - 1e-9;
    levels
        .windows(2)
        .map(|pair| [pair[0], pair[1]])
        .filter(counts)
        .max_by(|a, b| (a[1] - a[0]).total_cmp(&(b[1] - b[0])))
}

/// How an anticlockwise ring turns at each corner: negative where the corner is re-entrant.
pub fn turns(ring: &[Point]) -> impl Iterator<Item = (Point, f64)> + '_ {
    let corner = |i: usize| ring[i % ring.len()];
    (0..ring.len())
        .map(move |i| (corner(i + 1), cross(minus(corner(i + 1), corner(i)), minus(corner(i + 2), corner(i + 1)))))
}

pub fn is_convex(ring: &[Point]) -> bool {
    turns(ring).all(|(_, turn)| turn > -1e-12)
}

/// The concrete on the line where one coordinate has a value.
pub fn width(polygon: &Polygon, axis: usize, level: f64) -> f64 {
    polygon.cut(axis, level).iter().map(|[a, b]| b - a).sum()
}

/// The least width between two levels.
pub fn narrowest(polygon: &Polygon, axis: usize, [a, b]: [f64; 2]) -> f64 {
    let (low, high) = (a.min(b), a.max(b));
    let corners = levels(polygon, axis).into_iter().flat_map(|level| [level - 1e-9, level + 1e-9]);
    let tried = corners.filter(|level| (low..high).contains(level)).chain([low + 1e-9, high - 1e-9]);
    tried.map(|level| width(polygon, axis, level)).fold(f64::INFINITY, f64::min)
}
