//! What a mesh must follow, as vertices and segments that meet only at their ends.
//!
//! The input is put in a fixed order first, so that the mesh does not depend on how it was listed.

use super::mesh::MeshFault;
use crate::geometry::{
    Line, Point, along, crossing, distance, distance_to, edges, nearest, order, ring_area, stretches,
};
use std::collections::BTreeSet;

/// The most corners, points, line ends and crossings together. The work grows with their square.
pub const MOST_VERTICES: usize = 5000;
/// No coordinate on earth is larger.
const FARTHEST: f64 = 1e8;

#[derive(Debug)]
pub struct Layout {
    /// Anticlockwise.
    pub outline: Vec<Point>,
    pub vertices: Vec<Point>,
    pub segments: Vec<Segment>,
    /// Places nearer to each other than this are one.
    pub tolerance: f64,
}

#[derive(Debug, Clone, Copy)]
pub struct Segment {
    pub ends: [usize; 2],
    /// Whether it is part of the outline, with the slab on its left.
    pub is_edge: bool,
}

impl Layout {
    pub fn new(outline: &[Point], points: &[Point], lines: &[Line], tolerance: f64) -> Result<Self, MeshFault> {
        if outline.len() + points.len() + lines.len() > MOST_VERTICES {
            return Err(MeshFault::TooIntricate);
        }
        let outline = simple(outline, tolerance)?;
        let mut layout = Self { vertices: outline.clone(), outline, segments: Vec::new(), tolerance };
        if let Some(index) = points.iter().position(|point| !layout.holds(*point)) {
            return Err(MeshFault::PointOutside(index));
        }
        if let Some(index) = lines.iter().position(|line| !layout.holds_line(*line)) {
            return Err(MeshFault::LineOutside(index));
        }

        let mut points = points.to_vec();
        points.sort_by(order);
        let mut lines: Vec<_> = lines.iter().map(|&[a, b]| if a < b { [a, b] } else { [b, a] }).collect();
        lines.sort_by(|a, b| order(&a[0], &b[0]).then(order(&a[1], &b[1])));
        for point in points.iter().chain(lines.as_flattened()) {
            layout.add_vertex(*point)?;
        }
        for (i, &one) in lines.iter().enumerate() {
            for &other in &lines[..i] {
                let ends_on = |a: Line, b: Line| a.iter().any(|end| distance_to(b, *end) <= tolerance);
                if let Some(share) = crossing(one, other).filter(|_| !ends_on(one, other) && !ends_on(other, one)) {
                    layout.add_vertex(along(one, share))?;
                }
            }
        }

        // Vertices near the outline have been moved onto it, so its sides need only allow for rounding.
        let edges = edges(&layout.outline).flat_map(|side| layout.chain(side, 1e-4 * tolerance, true));
        let inner = lines.iter().flat_map(|line| layout.chain(*line, tolerance, false));
        let mut seen = BTreeSet::new();
        layout.segments =
            edges.chain(inner).filter(|&Segment { ends: [a, b], .. }| seen.insert([a.min(b), a.max(b)])).collect();
        Ok(layout)
    }

    pub fn line(&self, segment: &Segment) -> Line {
        segment.ends.map(|end| self.vertices[end])
    }

    fn holds(&self, point: Point) -> bool {
        stretches(&self.outline, point[1]).iter().any(|&[from, to]| (from..=to).contains(&point[0]))
            || edges(&self.outline).any(|side| distance_to(side, point) <= self.tolerance)
    }

    /// A line can only leave the slab where it crosses a side or passes a corner.
    fn holds_line(&self, line: Line) -> bool {
        let passed = self.outline.iter().filter(|corner| distance_to(line, **corner) <= self.tolerance);
        let mut shares = vec![0.0, 1.0];
        shares.extend(passed.map(|corner| nearest(line, *corner)));
        shares.extend(edges(&self.outline).filter_map(|side| crossing(line, side)));
        shares.sort_by(f64::total_cmp);
        line.iter().all(|end| self.holds(*end))
            && shares.windows(2).all(|pair| self.holds(along(line, pair[0].midpoint(pair[1]))))
    }

    fn add_vertex(&mut self, point: Point) -> Result<(), MeshFault> {
        let side = edges(&self.outline).min_by(|a, b| distance_to(*a, point).total_cmp(&distance_to(*b, point)));
        let beside = side.filter(|side| (1e-5 * self.tolerance..=self.tolerance).contains(&distance_to(*side, point)));
        let place = beside.map_or(point, |side| along(side, nearest(side, point)));
        let is_taken = |vertex: &Point| {
            distance(*vertex, point) <= self.tolerance || distance(*vertex, place) < self.tolerance / 10.0
        };
        if !self.vertices.iter().any(is_taken) {
            self.vertices.push(place);
        }
        if self.vertices.len() > MOST_VERTICES { Err(MeshFault::TooIntricate) } else { Ok(()) }
    }

    /// A line, divided at every vertex within `reach` of it.
    fn chain(&self, line: Line, reach: f64, is_edge: bool) -> Vec<Segment> {
        let mut on: Vec<_> =
            (0..self.vertices.len()).filter(|&i| distance_to(line, self.vertices[i]) <= 1.001 * reach).collect();
        on.sort_by(|&a, &b| nearest(line, self.vertices[a]).total_cmp(&nearest(line, self.vertices[b])));
        on.windows(2).map(|pair| Segment { ends: [pair[0], pair[1]], is_edge }).collect()
    }
}

/// The outline anticlockwise from its first corner in X and Y, if it is a simple polygon.
fn simple(outline: &[Point], tolerance: f64) -> Result<Vec<Point>, MeshFault> {
    if !outline.as_flattened().iter().all(|value| value.abs() < FARTHEST) {
        return Err(MeshFault::Degenerate);
    }
    let mut ring = outline.to_vec();
    if ring_area(&ring) < 0.0 {
        ring.reverse();
    }
    let first = (0..ring.len()).min_by(|&a, &b| order(&ring[a], &ring[b])).unwrap_or(0);
    ring.rotate_left(first);
    ring.dedup_by(|a, b| distance(*a, *b) <= tolerance);
    while ring.len() > 1 && distance(ring[0], ring[ring.len() - 1]) <= tolerance {
        ring.pop();
    }
    let farthest = ring.iter().max_by(|a, b| distance(ring[0], **a).total_cmp(&distance(ring[0], **b)));
    if farthest.is_none_or(|end| ring.iter().all(|corner| distance_to([ring[0], *end], *corner) <= tolerance)) {
        return Err(MeshFault::Degenerate);
    }
    for (i, side) in edges(&ring).enumerate() {
        for (j, other) in edges(&ring).enumerate() {
            if j != i && j != (i + 1) % ring.len() && distance_to(side, other[0]) <= tolerance {
                return Err(MeshFault::SelfCrossing(other[0]));
            }
            if let Some(share) = crossing(side, other) {
                return Err(MeshFault::SelfCrossing(along(side, share)));
            }
        }
    }
    Ok(ring)
}
