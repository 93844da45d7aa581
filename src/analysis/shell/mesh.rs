//! A slab's mesh of convex quadrilaterals, and finding places in it.

use super::layout::{Layout, MOST_VERTICES};
use super::{grid, lattice};
use crate::geometry::quadrilateral::{clip, locate};
use crate::geometry::{Line, Point, along, bounds, distance, distance_to, nearest, ring_area};
use std::fmt;

/// Places within a millimetre of each other are one, so that coordinates may be rounded.
const TOLERANCE: f64 = 1e-3;

#[derive(Debug, Clone)]
pub struct Mesh {
    pub points: Vec<Point>,
    /// Each element's nodes, anticlockwise.
    pub quads: Vec<[usize; 4]>,
    /// The lines across which resultants may jump or kink, so that [`super::recovery`] keeps to one side.
    /// At first these are all the lines that the mesh follows.
    pub creases: Vec<Line>,
    /// Whether the elements lie in rows and columns.
    pub(super) is_grid: bool,
    tolerance: f64,
    bins: Bins,
}

/// Why a slab could not be meshed.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum MeshFault {
    /// The element size is not a positive length.
    Size,
    /// The outline encloses no area.
    Degenerate,
    /// The outline crosses or touches itself here.
    SelfCrossing(Point),
    /// The point with this index lies outside the outline.
    PointOutside(usize),
    /// The line with this index lies outside the outline, wholly or in part.
    LineOutside(usize),
    /// The mesh would have at least `needed` elements.
    TooManyElements { needed: usize, most: usize },
    /// Corners, points and lines are too many or too crowded.
    TooIntricate,
}

/// Nodes and elements while they are being made.
#[derive(Debug, Default)]
pub(super) struct Cells {
    pub points: Vec<Point>,
    pub quads: Vec<[usize; 4]>,
}

/// Square bins, each with the elements that reach into it.
#[derive(Debug, Clone)]
struct Bins {
    origin: Point,
    side: f64,
    counts: [usize; 2],
    elements: Vec<Vec<usize>>,
}

/// Meshes a simple polygon with no side longer than `size`, a node at every point and element edges along every line.
/// The mesh is a grid where the outline and the lines allow one.
pub fn mesh(
    outline: &[Point],
    size: f64,
    points: &[Point],
    lines: &[Line],
    most_elements: usize,
) -> Result<Mesh, MeshFault> {
    if !(size > 0.0 && size.is_finite()) {
        return Err(MeshFault::Size);
    }
    let layout = Layout::new(outline, points, lines, TOLERANCE.min(size / 50.0))?;
    let [low, high] = bounds(&layout.outline);
    MeshFault::limit((ring_area(&layout.outline) / size).max(distance(low, high) / 2.0) / size, most_elements)?;
    let (cells, is_grid) = match grid::structured(&layout, size, most_elements)? {
        Some(cells) => (cells, true),
        None => (lattice::unstructured(&layout, size, most_elements)?, false),
    };
    Ok(Mesh { creases: lines.to_vec(), is_grid, ..Mesh::new(cells, layout.tolerance) })
}

/// The fewest equal parts of a length that are no longer than `spacing`.
pub(super) fn divisions(length: f64, spacing: f64) -> usize {
    ((length / spacing * (1.0 - 1e-8)).ceil() as usize).max(1)
}

/// Whether a side is no longer than `size`, but for rounding.
pub(super) fn fits([a, b]: Line, size: f64) -> bool {
    distance(a, b) <= size * (1.0 + 1e-7)
}

impl Mesh {
    pub(super) fn new(Cells { points, quads }: Cells, tolerance: f64) -> Self {
        let [origin, high] = bounds(&points);
        let (extent, count) = ([high[0] - origin[0], high[1] - origin[1]], quads.len() as f64);
        let side = 2.0 * (extent[0] * extent[1] / count).sqrt().max((extent[0] + extent[1]) / count);
        let counts = extent.map(|length| divisions(length, side));
        let mut bins = Bins { origin, side, counts, elements: vec![Vec::new(); counts[0] * counts[1]] };
        for (element, quad) in quads.iter().enumerate() {
            for bin in bins.covering(bounds(&quad.map(|node| points[node]))) {
                bins.elements[bin].push(element);
            }
        }
        Self { points, quads, creases: Vec::new(), is_grid: false, tolerance, bins }
    }

    pub fn corners(&self, element: usize) -> [Point; 4] {
        self.quads[element].map(|node| self.points[node])
    }

    /// The elements, in rising order, whose enclosing rectangles touch that of the given points.
    pub fn near(&self, points: &[Point]) -> Vec<usize> {
        let [low, high] = bounds(points);
        let [low, high] = [low.map(|at| at - self.tolerance), high.map(|at| at + self.tolerance)];
        let touches = |element: &usize| {
            let [from, to] = bounds(&self.corners(*element));
            (0..2).all(|axis| from[axis] <= high[axis] && low[axis] <= to[axis])
        };
        let binned = self.bins.covering([low, high]).flat_map(|bin| &self.bins.elements[bin]);
        let mut elements: Vec<_> = binned.copied().filter(touches).collect();
        elements.sort_unstable();
        elements.dedup();
        elements
    }

    /// The elements that hold a point, with its natural coordinates in each. A point just off the slab is moved
    /// onto its edge.
    pub fn locate(&self, point: Point) -> Vec<(usize, Point)> {
        let near = self.near(&[point]);
        let holding = |point| -> Vec<_> {
            near.iter().filter_map(|&element| Some((element, locate(&self.corners(element), point)?))).collect()
        };
        let found = holding(point);
        if !found.is_empty() {
            return found;
        }
        let edges =
            near.iter().map(|&element| self.corners(element)).flat_map(|[a, b, c, d]| [[a, b], [b, c], [c, d], [d, a]]);
        let edge = edges
            .filter(|edge| self.is_on(*edge, point))
            .min_by(|a, b| distance_to(*a, point).total_cmp(&distance_to(*b, point)));
        edge.map_or(found, |edge| holding(along(edge, nearest(edge, point))))
    }

    /// The node at a point.
    pub fn node_at(&self, point: Point) -> Option<usize> {
        let away = |node: &usize| distance(self.points[*node], point);
        self.nodes_on([point; 2]).into_iter().map(|(node, _)| node).min_by(|a, b| away(a).total_cmp(&away(b)))
    }

    /// The nodes on a line from its start to its end, each with the length of line that is nearest to it.
    pub fn nodes_on(&self, line: Line) -> Vec<(usize, f64)> {
        let nodes = self.near(&line).into_iter().flat_map(|element| self.quads[element]);
        let on = nodes.filter(|&node| self.is_on(line, self.points[node]));
        let mut on: Vec<_> = on.map(|node| (nearest(line, self.points[node]), node)).collect();
        on.sort_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
        on.dedup();
        let border = |i: usize| match i {
            0 => 0.0,
            _ if i == on.len() => 1.0,
            _ => on[i - 1].0.midpoint(on[i].0),
        };
        (0..on.len()).map(|i| (on[i].1, (border(i + 1) - border(i)) * distance(line[0], line[1]))).collect()
    }

    /// The parts of a line that lie on the slab, in order: an element, and the shares of the line between which it
    /// lies there. A part along an edge goes to one element only.
    pub fn pieces(&self, line: Line) -> Vec<(usize, [f64; 2])> {
        let clipped = |element| Some((element, clip(&self.corners(element), line)?));
        let mut pieces: Vec<_> = self.near(&line).into_iter().filter_map(clipped).collect();
        pieces.sort_by(|a, b| a.1[0].total_cmp(&b.1[0]));
        let mut reached = 0.0_f64;
        pieces.retain_mut(|(_, [from, to])| {
            *from = from.max(reached);
            reached = reached.max(*to);
            *to - *from > 1e-12
        });
        pieces
    }

    fn is_on(&self, line: Line, point: Point) -> bool {
        distance_to(line, point) <= 1.001 * self.tolerance
    }
}

impl Bins {
    fn covering(&self, [low, high]: [Point; 2]) -> impl Iterator<Item = usize> + use<> {
        let bin = |at: Point| [0, 1].map(|k| (((at[k] - self.origin[k]) / self.side) as usize).min(self.counts[k] - 1));
        let (first, last, rows) = (bin(low), bin(high), self.counts[1]);
        (first[0]..=last[0]).flat_map(move |i| (first[1]..=last[1]).map(move |j| i * rows + j))
    }
}

impl Cells {
    /// Adds a node, and returns its number.
    pub fn add(&mut self, point: Point) -> usize {
        self.points.push(point);
        self.points.len() - 1
    }
}

impl MeshFault {
    pub(super) fn limit(needed: f64, most: usize) -> Result<(), Self> {
        if needed.floor() <= most as f64 {
            Ok(())
        } else {
            Err(Self::TooManyElements { needed: needed as usize, most })
        }
    }
}

impl fmt::Display for MeshFault {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Size => write!(f, "the element size must be a positive length"),
            Self::Degenerate => write!(f, "the outline encloses no area"),
            Self::SelfCrossing([x, y]) => write!(f, "the outline crosses or touches itself at [{x:.3}, {y:.3}]"),
            Self::PointOutside(_) => write!(f, "the point lies outside the slab"),
            Self::LineOutside(_) => write!(f, "the line runs outside the slab"),
            Self::TooManyElements { needed, most } => {
                write!(f, "the mesh needs at least {needed} elements, and the limit is {most}")
            }
            Self::TooIntricate => {
                write!(f, "the slab's corners, points and lines are too crowded to mesh, or more than {MOST_VERTICES}")
            }
        }
    }
}
