//! The points and lines that a slab's mesh must follow.

use super::{Line, Point, outside, sides};
use crate::analysis::Model;
use crate::analysis::shell::{Mesh, MeshFault, mesh};
use crate::diag::{Diagnostic, Place};
use crate::geometry::distance_to;
use crate::model::register::Lowered;
use crate::model::structure::plan;
use crate::project::Name;
use crate::project::schema::root;
use crate::section::Polygon;

/// The most shells in one slab.
const MOST_SHELLS: usize = 100_000;

/// One that has no place in the input is dropped if it lies outside.
#[derive(Default)]
pub struct Guides {
    points: Vec<(Point, Option<Place>)>,
    /// With whether the resultants may jump across each.
    pub lines: Vec<(Line, Option<Place>, bool)>,
    /// The supports and frame nodes that may bear the slab, with a point as a line of no length.
    pub bearers: Vec<Line>,
}

impl Guides {
    /// The supports and cuts that name a slab, and the nodes that lie in its plane.
    pub fn new(name: &Name, polygon: &Polygon, z: f64, block: &root::Model, model: &Model) -> Self {
        let mut guides = Self::default();
        let is_own = |slab: &Option<Name>| slab.as_ref().is_some_and(|slab| slab.text == name.text);
        for (_, support) in block.supports.iter().filter(|(_, support)| is_own(&support.slab)) {
            guides.points.extend(support.at.iter().map(|at| (plan(at), Some(at[0].place))));
            for line in support.line.iter() {
                guides.lines.extend(
                    sides(&line.iter().map(plan).collect::<Vec<_>>()).map(|side| (side, Some(line.place), true)),
                );
            }
        }
        guides.bearers.extend(guides.lines.iter().map(|line| line.0));
        for x in block
            .points
            .iter()
            .filter(|(_, point)| is_own(&point.slab) && point.cut.is_some())
            .filter_map(|(_, point)| point.at.0.first())
        {
            guides.across(polygon, 0, x.value, false);
        }
        let [low, high] = polygon.bounds();
        let level = model
            .nodes
            .iter()
            .filter(|node| node.named && (node.at.z - z).abs() < 1e-4)
            .map(|node| [node.at.x, node.at.y]);
        guides.points.extend(
            level.filter(|at| (0..2).all(|i| at[i] > low[i] - 1e-3 && at[i] < high[i] + 1e-3)).map(|at| (at, None)),
        );
        guides.bearers.extend(guides.points.iter().map(|point| [point.0; 2]));
        guides
    }

    /// Divides what its edges share with another slab's, in the same way as that slab does, so that their nodes meet.
    pub fn meet(&mut self, outline: &Polygon, other: &Polygon, size: f64) {
        for (edge, theirs) in outline.edges().flat_map(|edge| other.edges().map(move |theirs| (edge, theirs))) {
            let shared = |at: &Point| distance_to(edge, *at).max(distance_to(theirs, *at)) < 1e-4;
            let ends: Vec<_> = edge.into_iter().chain(theirs).filter(shared).collect();
            let Some((&a, &b)) =
                ends.first().and_then(|a| Some((a, ends.iter().find(|b| distance_to([*a; 2], **b) > 1e-2)?)))
            else {
                continue;
            };
            let count = (distance_to([a; 2], b) / size - 1e-6).ceil().clamp(1.0, 1e4);
            let point = |i: usize| ([0, 1].map(|k| a[k] + (b[k] - a[k]) * i as f64 / count), None);
            self.points.extend((0..=count as usize).map(point));
        }
    }

    /// A line right across, on which one coordinate is constant.
    pub fn across(&mut self, polygon: &Polygon, axis: usize, level: f64, crease: bool) {
        let line = |ends: [f64; 2]| ends.map(|other| if axis == 0 { [level, other] } else { [other, level] });
        self.lines.extend(
            polygon.cut(axis, level).into_iter().filter(|[a, b]| b - a > 1e-2).map(|ends| (line(ends), None, crease)),
        );
    }

    pub fn mesh(mut self, name: &Name, outline: &[Point], size: f64) -> Lowered<Mesh> {
        loop {
            let (points, lines): (Vec<_>, Vec<_>) =
                (self.points.iter().map(|p| p.0).collect(), self.lines.iter().map(|l| l.0).collect());
            let place = match mesh(outline, size, &points, &lines, MOST_SHELLS) {
                Ok(mut mesh) => {
                    mesh.creases = self.lines.iter().filter(|line| line.2).map(|line| line.0).collect();
                    return Ok(mesh);
                }
                Err(MeshFault::PointOutside(i)) => self.points.remove(i).1,
                Err(MeshFault::LineOutside(i)) => self.lines.remove(i).1,
                Err(fault) => {
                    return Err(Diagnostic::at(name.place, format!("`{name}` cannot be meshed: {fault}"))
                        .hint("check its outline and `mesh`")
                        .into());
                }
            };
            if let Some(place) = place {
                return Err(outside(place, name));
            }
        }
    }
}
