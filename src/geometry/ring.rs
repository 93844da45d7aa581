//! Closed outlines: their areas, cuts and offsets.

use super::line::{Line, along, length};
use super::point::{Point, cross, dot, minus, turn};

/// Closed outlines whose areas add up: anticlockwise ones count, and clockwise ones are holes.
pub type Rings = Vec<Vec<Point>>;

/// The lines from each corner to the next.
pub fn edges(ring: &[Point]) -> impl Iterator<Item = Line> + Clone + '_ {
    ring.iter().zip(ring.iter().skip(1).chain(ring.first())).map(|(a, b)| [*a, *b])
}

/// The area of one ring, positive when it runs anticlockwise. It loses no digits far from the origin.
pub fn ring_area(ring: &[Point]) -> f64 {
    edges(ring).map(|[a, b]| turn(ring[0], a, b)).sum::<f64>() / 2.0
}

/// The net area of rings around the origin, such as those of a cross-section.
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
        let shift = if turn.abs() < 1e-9 {
            n.map(|c| c * q)
        } else {
            [(p * n[1] - q * m[1]) / turn, (q * m[0] - p * n[0]) / turn]
        };
        [point[0] + shift[0], point[1] + shift[1]]
    };
    let moved: Vec<_> = ring.iter().enumerate().map(corner).collect();
    let sound = edges(ring).zip(edges(&moved)).all(|([a, b], [c, d])| dot(minus(b, a), minus(d, c)) > 0.0);
    sound.then_some(moved)
}

/// How an anticlockwise ring turns at each corner: negative where the corner is re-entrant.
pub fn turns(ring: &[Point]) -> impl Iterator<Item = (Point, f64)> + '_ {
    let corner = |i: usize| ring[i % ring.len()];
    (0..ring.len())
        .map(move |i| (corner(i + 1), cross(minus(corner(i + 1), corner(i)), minus(corner(i + 2), corner(i + 1)))))
}

/// Whether an anticlockwise ring has no re-entrant corner.
pub fn is_convex(ring: &[Point]) -> bool {
    turns(ring).all(|(_, turn)| turn > -1e-12)
}

/// The stretches of X that lie inside a polygon at the level `y`.
pub fn stretches(ring: &[Point], y: f64) -> Vec<[f64; 2]> {
    let cut = edges(ring).filter(|[a, b]| (a[1] > y) != (b[1] > y));
    let mut ends: Vec<_> = cut.map(|[a, b]| along([a, b], (y - a[1]) / (b[1] - a[1]))[0]).collect();
    ends.sort_by(f64::total_cmp);
    ends.as_chunks().0.to_vec()
}

/// The part of a convex polygon that lies inside another, anticlockwise one.
pub fn overlap(ring: &[Point], window: &[Point]) -> Vec<Point> {
    edges(window).fold(ring.to_vec(), |ring, [a, b]| {
        let mut kept = Vec::with_capacity(ring.len() + 1);
        for side in edges(&ring) {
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
