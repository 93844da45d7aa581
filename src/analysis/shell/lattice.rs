//! Meshes for any simple outline, with lines in any direction.
//!
//! Points are set out along the segments and on a square lattice between them, at about twice the element size, and
//! joined by a constrained Delaunay triangulation. Triangles that share a circumcircle form one cell: the lattice then
//! gives squares, and no arbitrary diagonal spoils a symmetry about X, Y or the centre. Long sides are halved until
//! none is left, and each cell is cut into one quadrilateral for each of its corners.

use super::layout::{Layout, Segment};
use super::mesh::{Cells, MeshFault, divisions, fits};
use crate::geometry::{
    Point, along, bounds, distance, distance_to, dot, edges, mean, minus, ring_area, stretches, turn,
};
use spade::handles::{DirectedEdgeHandle, FixedVertexHandle};
use spade::{CdtEdge, ConstrainedDelaunayTriangulation, Point2, Triangulation, mitigate_underflow};
use std::collections::{BTreeMap, BTreeSet};

/// The lattice's spacing in element sizes. Staying below two leaves room for the irregular cells along a segment.
const SPACING: f64 = 1.6;
/// The least distance from a lattice point to a segment or vertex, in spacings.
const CLEARANCE: f64 = 0.47;
/// A segment is halved if the cotangent of the angle that faces it is below this (about 115°) ...
const FLAT: f64 = -0.47;
/// ... unless it is already shorter than this share of the spacing.
const SHORTEST: f64 = 0.11;
const MOST_ROUNDS: usize = 40;

/// The corners of a convex polygon, anticlockwise.
type Cell = Vec<usize>;
type Edge<'a> = DirectedEdgeHandle<'a, Point2<f64>, (), CdtEdge<()>, ()>;

pub fn unstructured(layout: &Layout, size: f64, most_elements: usize) -> Result<Cells, MeshFault> {
    let [low, high] = bounds(&layout.outline);
    let spacing = (SPACING * size).min(distance(low, high) / 2.0);
    let length: f64 = layout.segments.iter().map(|segment| layout.line(segment)).map(|[a, b]| distance(a, b)).sum();
    MeshFault::limit((3.0 * ring_area(&layout.outline) / spacing).max(length) / spacing, most_elements)?;

    let mut mesh = Cells { points: layout.vertices.clone(), quads: Vec::new() };
    let mut segments = Vec::new();
    for segment in &layout.segments {
        let [a, b] = layout.line(segment);
        divide(&mut mesh, segment, divisions(distance(a, b), spacing), &mut segments);
    }
    mesh.points.extend(lattice(layout, spacing));

    for _ in 0..MOST_ROUNDS {
        let (cells, flat) = cells(&mesh.points, &segments).ok_or(MeshFault::TooIntricate)?;
        MeshFault::limit(cells.iter().map(Vec::len).sum::<usize>() as f64, most_elements)?;
        let line = |ends: &[usize; 2]| ends.map(|end| mesh.points[end]);
        let mut halved: BTreeSet<_> = flat.into_iter().filter(|ends| !fits(line(ends), SHORTEST * spacing)).collect();
        let mut added = Vec::new();
        for cell in &cells {
            let ring: Vec<_> = cell.iter().map(|&corner| mesh.points[corner]).collect();
            let centre = mean(&ring);
            let keys = (0..cell.len()).map(|i| key(cell[i], cell[(i + 1) % cell.len()]));
            let long: Vec<_> = keys.filter(|ends| !fits(line(ends), 2.0 * size)).collect();
            if long.is_empty() && edges(&ring).any(|side| !fits([centre, mean(&side)], size)) {
                added.push(centre);
            }
            halved.extend(long);
        }
        if halved.is_empty() && added.is_empty() {
            return Ok(quarter(mesh, &cells));
        }
        for segment in std::mem::take(&mut segments) {
            let parts = if halved.remove(&key(segment.ends[0], segment.ends[1])) { 2 } else { 1 };
            divide(&mut mesh, &segment, parts, &mut segments);
        }
        added.extend(halved.iter().map(|ends| mean(&ends.map(|end| mesh.points[end]))));
        mesh.points.extend(added);
    }
    Err(MeshFault::TooIntricate)
}

/// Names a side whichever way it runs.
fn key(a: usize, b: usize) -> [usize; 2] {
    [a.min(b), a.max(b)]
}

fn divide(mesh: &mut Cells, segment: &Segment, parts: usize, pieces: &mut Vec<Segment>) {
    let line = segment.ends.map(|end| mesh.points[end]);
    let mut from = segment.ends[0];
    for part in 1..=parts {
        let to = if part == parts { segment.ends[1] } else { mesh.add(along(line, part as f64 / parts as f64)) };
        pieces.push(Segment { ends: [from, to], ..*segment });
        from = to;
    }
}

/// The lattice points inside the outline that keep clear of what the mesh must follow.
fn lattice(layout: &Layout, spacing: f64) -> Vec<Point> {
    let [low, high] = bounds(&layout.outline);
    let centre = mean(&[low, high]);
    let steps = |axis: usize, [from, to]: [f64; 2]| {
        let [first, last] = [from, to].map(|end| (end - centre[axis]) / spacing);
        (first.ceil() as i64..=last.floor() as i64).map(move |step| centre[axis] + step as f64 * spacing)
    };
    let lines = layout.segments.iter().map(|segment| layout.line(segment));
    let obstacles: Vec<_> = lines.chain(layout.vertices.iter().map(|vertex| [*vertex; 2])).collect();
    let mut points = Vec::new();
    for y in steps(1, [low[1], high[1]]) {
        let reaches = |[a, b]: &&[Point; 2]| a[1].min(b[1]) - spacing < y && y < a[1].max(b[1]) + spacing;
        let near: Vec<_> = obstacles.iter().filter(reaches).collect();
        let row = stretches(&layout.outline, y).into_iter().flat_map(|stretch| steps(0, stretch)).map(|x| [x, y]);
        points.extend(row.filter(|point| near.iter().all(|line| distance_to(**line, *point) > CLEARANCE * spacing)));
    }
    points
}

/// The cotangent of the angle that faces an edge on its left.
fn cotangent(edge: Edge) -> f64 {
    let [a, b, apex]: [Point; 3] = [edge.from(), edge.to(), edge.next().to()].map(|vertex| vertex.position().into());
    dot(minus(a, apex), minus(b, apex)) / turn(a, b, apex)
}

/// The cells inside the outline, and the segments that face a flat angle.
/// `None` if points coincide or segments cross.
fn cells(points: &[Point], segments: &[Segment]) -> Option<(Vec<Cell>, Vec<[usize; 2]>)> {
    let mut triangles = ConstrainedDelaunayTriangulation::<Point2<f64>>::new();
    let insert = |point: &Point| triangles.insert(mitigate_underflow((*point).into())).ok();
    let handles: Vec<FixedVertexHandle> = points.iter().map(insert).collect::<Option<_>>()?;
    if triangles.num_vertices() != points.len() {
        return None;
    }
    for Segment { ends: [a, b], .. } in segments {
        triangles.try_add_constraint(handles[*a], handles[*b]);
    }
    let mut pending = Vec::new();
    for &Segment { ends: [a, b], is_edge } in segments {
        let edge = triangles.get_edge_from_neighbors(handles[a], handles[b])?;
        pending.push(edge);
        pending.extend((!is_edge).then(|| edge.rev()));
    }
    let ends = |edge: &Edge| key(edge.from().fix().index(), edge.to().fix().index());
    let flat = pending.iter().filter(|edge| cotangent(**edge) < FLAT).map(ends).collect();

    let mut visited = vec![false; triangles.num_all_faces()];
    let mut cells = Vec::new();
    while let Some(start) = pending.pop() {
        if std::mem::replace(&mut visited[start.face().as_inner()?.fix().index()], true) {
            continue;
        }
        // Walks round the cell, stepping into each neighbour that has the same circumcircle.
        let (mut cell, mut rim) = (Vec::new(), vec![start.prev(), start.next(), start]);
        while let Some(edge) = rim.pop() {
            let across = edge.rev();
            if !edge.is_constraint_edge() {
                let neighbour = across.face().as_inner()?.fix().index();
                if !visited[neighbour] && (cotangent(edge) + cotangent(across)).abs() < 1e-6 {
                    visited[neighbour] = true;
                    rim.extend([across.prev(), across.next()]);
                    continue;
                }
                pending.push(across);
            }
            cell.push(edge.from().fix().index());
        }
        cells.push(cell);
    }
    Some((cells, flat))
}

/// Joins the centre of each cell to the middles of its sides.
fn quarter(mut mesh: Cells, cells: &[Cell]) -> Cells {
    let mut middles = BTreeMap::new();
    for cell in cells {
        let ring: Vec<_> = cell.iter().map(|&corner| mesh.points[corner]).collect();
        let (centre, n) = (mesh.add(mean(&ring)), cell.len());
        for (i, &corner) in cell.iter().enumerate() {
            let [next, last] = [(i + 1) % n, (i + n - 1) % n]
                .map(|j| *middles.entry(key(corner, cell[j])).or_insert_with(|| mesh.add(mean(&[ring[i], ring[j]]))));
            mesh.quads.push([corner, next, centre, last]);
        }
    }
    mesh
}
