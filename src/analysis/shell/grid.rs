//! Structured meshes: a grid in the natural coordinates of a quadrilateral frame.
//!
//! The frame is the outline itself if that has four corners, and else the parallelogram that encloses it along its
//! two main directions. Every vertex gets a grid line each way. Lines that nearly coincide become one, and the nodes
//! concerned are moved to where the vertices and segments really are.

use super::layout::Layout;
use super::mesh::{Cells, MeshFault, divisions, fits};
use crate::geometry::quadrilateral::{natural, position};
use crate::geometry::{Point, along, bend, bounds, components, cross, distance, edges, minus};
use std::collections::BTreeMap;

/// The sine of the sharpest or flattest corner that an element of a grid may have.
const LEAST_SINE: f64 = 0.15;
/// An outline that bends by less than this runs straight on.
const STRAIGHT: f64 = 0.01;

/// A node's number along each axis of the grid.
type Index = [usize; 2];

/// The grid lines across one natural coordinate.
struct Axis {
    /// The coordinates of the lines that the vertices ask for.
    marks: Vec<f64>,
    /// The number of each mark among all the grid lines.
    numbers: Vec<usize>,
    /// The number of the line through each vertex.
    vertices: Vec<usize>,
}

/// A structured mesh, or `None` if the layout does not follow a grid.
pub fn structured(layout: &Layout, size: f64, most_elements: usize) -> Result<Option<Cells>, MeshFault> {
    let Some(frame) = frame(&layout.outline) else { return Ok(None) };
    let places: Vec<_> = layout.vertices.iter().map(|vertex| natural(&frame, *vertex)).collect();
    if !places.as_flattened().iter().all(|at| at.abs() < 2.0) {
        return Ok(None);
    }
    let [a, b, c, d] = frame;
    let scales = [distance(a, b).max(distance(d, c)) / 2.0, distance(a, d).max(distance(b, c)) / 2.0];
    let step = size.min(scales[0]).min(scales[1]);
    for merge in [step / 5.0, step / 50.0, layout.tolerance / 2.0] {
        // Moving a node lengthens some sides, which a closer grid makes up for.
        for spacing in [1.0, 0.95, 0.85, 0.7].map(|share| share * size) {
            let axes =
                [0, 1].map(|k| Axis::new(places.iter().map(|place| place[k]), merge / scales[k], spacing / scales[k]));
            let Some(cells) = fill(layout, &frame, &axes, most_elements)? else { break };
            let corners = || cells.quads.iter().map(|quad| quad.map(|node| cells.points[node]));
            if !corners().all(|quad| is_shapely(&quad)) {
                break;
            }
            if corners().all(|quad| edges(&quad).all(|side| fits(side, size))) {
                return Ok(Some(cells));
            }
        }
    }
    Ok(None)
}

fn is_shapely(quad: &[Point; 4]) -> bool {
    (0..4).all(|i| bend(quad[i], quad[(i + 1) % 4], quad[(i + 2) % 4]) > LEAST_SINE)
}

fn frame(outline: &[Point]) -> Option<[Point; 4]> {
    let n = outline.len();
    let is_corner = |&i: &usize| bend(outline[(i + n - 1) % n], outline[i], outline[(i + 1) % n]).abs() > STRAIGHT;
    let corners: Vec<_> = (0..n).filter(is_corner).map(|i| outline[i]).collect();
    if let Ok(frame) = <[Point; 4]>::try_from(&corners[..]) {
        return is_shapely(&frame).then_some(frame);
    }
    let mut longest: Vec<_> = edges(outline).collect();
    longest.sort_by(|a, b| distance(b[0], b[1]).total_cmp(&distance(a[0], a[1])));
    let mut directions = longest.iter().map(|&[a, b]| minus(b, a).map(|length| length / distance(a, b)));
    let first = directions.next()?;
    let second = directions.find(|second| cross(first, *second).abs() > LEAST_SINE)?;
    let axes = if cross(first, second) > 0.0 { [first, second] } else { [second, first] };
    let skewed: Vec<_> = outline.iter().map(|corner| components(axes, minus(*corner, outline[0]))).collect();
    let [low, high] = bounds(&skewed);
    let place = |[s, t]: Point| [0, 1].map(|k| outline[0][k] + s * axes[0][k] + t * axes[1][k]);
    Some([low, [high[0], low[1]], high, [low[0], high[1]]].map(place))
}

impl Axis {
    fn new(places: impl Iterator<Item = f64>, merge: f64, spacing: f64) -> Self {
        let mut places: Vec<_> = places.enumerate().collect();
        places.sort_by(|a, b| a.1.total_cmp(&b.1));
        let mut axis = Self { marks: Vec::new(), numbers: Vec::new(), vertices: vec![0; places.len()] };
        // The margin treats mirrored gaps alike when they equal the limit but for rounding.
        for group in places.chunk_by(|a, b| b.1 - a.1 < 0.999 * merge) {
            let mark = group[0].1.midpoint(group[group.len() - 1].1);
            let before = axis.marks.last().zip(axis.numbers.last());
            let number = before.map_or(0, |(last, number)| number + divisions(mark - last, spacing));
            group.iter().for_each(|&(vertex, _)| axis.vertices[vertex] = number);
            axis.marks.push(mark);
            axis.numbers.push(number);
        }
        axis
    }

    /// The coordinate of a grid line.
    fn at(&self, number: usize) -> f64 {
        let next = self.numbers.partition_point(|mark| *mark < number);
        if self.numbers[next] == number {
            return self.marks[next];
        }
        let share = (number - self.numbers[next - 1]) as f64 / (self.numbers[next] - self.numbers[next - 1]) as f64;
        self.marks[next - 1] + share * (self.marks[next] - self.marks[next - 1])
    }
}

/// The cells inside the outline, or `None` if a segment leaves the grid or two places need one node.
fn fill(
    layout: &Layout,
    frame: &[Point; 4],
    axes: &[Axis; 2],
    most_elements: usize,
) -> Result<Option<Cells>, MeshFault> {
    let index = |vertex: usize| [axes[0].vertices[vertex], axes[1].vertices[vertex]];
    let ends: Vec<[Index; 2]> = layout.segments.iter().map(|segment| segment.ends.map(index)).collect();
    if ends.iter().any(|[a, b]| (a[0] == b[0]) == (a[1] == b[1])) {
        return Ok(None);
    }

    // Between two marks, the slab lies between every other pair of the edges that run across.
    let mut blocks = Vec::new();
    for strip in axes[0].numbers.windows(2) {
        let spans = |[a, b]: &[Index; 2]| a[0].min(b[0]) <= strip[0] && strip[1] <= a[0].max(b[0]);
        let edges = ends.iter().zip(&layout.segments).filter(|(ends, segment)| segment.is_edge && spans(ends));
        let mut levels: Vec<_> = edges.map(|(ends, _)| ends[0][1]).collect();
        levels.sort_unstable();
        blocks.extend(levels.as_chunks().0.iter().map(|&[low, high]| [strip[0]..strip[1], low..high]));
    }
    let count: f64 = blocks.iter().map(|[columns, rows]| columns.len() as f64 * rows.len() as f64).sum();
    MeshFault::limit(count, most_elements)?;

    let mut moved = BTreeMap::new();
    let mut pin = |index: Index, point: Point| moved.insert(index, point).is_none();
    let mut distinct = layout.vertices.iter().enumerate().all(|(vertex, point)| pin(index(vertex), *point));
    for (segment, &[a, b]) in layout.segments.iter().zip(&ends) {
        let k = usize::from(a[0] == b[0]);
        let (from, to) = (axes[k].at(a[k]), axes[k].at(b[k]));
        for number in a[k].min(b[k]) + 1..a[k].max(b[k]) {
            let node = if k == 0 { [number, a[1]] } else { [a[0], number] };
            distinct &= pin(node, along(layout.line(segment), (axes[k].at(number) - from) / (to - from)));
        }
    }
    if !distinct {
        return Ok(None);
    }

    let (mut cells, mut nodes) = (Cells::default(), BTreeMap::new());
    for [columns, rows] in blocks {
        for (i, j) in columns.flat_map(|i| rows.clone().map(move |j| (i, j))) {
            let quad = [[i, j], [i + 1, j], [i + 1, j + 1], [i, j + 1]].map(|index| {
                let on_grid = || position(frame, [axes[0].at(index[0]), axes[1].at(index[1])]);
                *nodes.entry(index).or_insert_with(|| cells.add(moved.remove(&index).unwrap_or_else(on_grid)))
            });
            cells.quads.push(quad);
        }
    }
    Ok(moved.is_empty().then_some(cells))
}
