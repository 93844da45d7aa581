//! Where the sections of members and the faces of slabs stand in space.

use super::projection::Place;
use crate::analysis::{Model, Support};
use crate::calc::search::greatest;
use crate::geometry::{Point, cross, norm};
use crate::model::catalogue::section::Section;
use crate::model::structure::{Carrier, Member, Segment, Slab, Structure, height};
use crate::project::schema::structure::Axis;

/// A member that rises by more than this share of its length stands on a support, and does not lie on it.
const STEEPEST_BEAM: f64 = 0.5;

/// A member's section as it was built, in its place.
#[derive(Clone, Copy)]
pub struct Cut<'a> {
    pub section: &'a Section,
    pub centroid: Place,
    /// The directions of the member's local axes. A girder's sections stand upright, whatever the slope of its axis.
    pub axes: [Place; 3],
}

impl<'a> Cut<'a> {
    /// At a distance along a member, within one of its segments.
    pub fn new(model: &Model, member: &Member, segment: &'a Segment, x: f64) -> Self {
        let section = segment.section(x).as_built();
        match segment.carrier {
            Carrier::Beam(index) => {
                let element = &model.elements[index];
                let mut axes = [0, 1, 2].map(|i| element.axes.row(i).transpose());
                if member.start.is_some() {
                    axes[2] = Place::z();
                }
                Self { section, centroid: model.point(index, segment.share(x) * element.length), axes }
            }
            Carrier::Shells { plane, .. } => {
                let y = if plane == Axis::Centroid { 0.0 } else { section.moments.yc };
                let from_start = Place::new(x, y, section.moments.zc - height(section, plane));
                let centroid = member.start.unwrap_or_default() + from_start;
                Self { section, centroid, axes: [Place::x(), Place::y(), Place::z()] }
            }
        }
    }

    /// Anywhere along a member.
    pub fn at(model: &Model, member: &'a Member, x: f64) -> Self {
        Self::new(model, member, member.segment(x, false), x)
    }

    /// At the start and at the end of a segment.
    pub fn ends(model: &Model, member: &Member, segment: &'a Segment) -> [Self; 2] {
        segment.ends.map(|x| Self::new(model, member, segment, x))
    }

    /// A point that is given in the section's own coordinates.
    pub fn place(&self, [y, z]: Point) -> Place {
        self.centroid + self.axes[1] * (y - self.section.moments.yc) + self.axes[2] * (z - self.section.moments.zc)
    }

    /// The corners of the rectangle round its outline, if it has one.
    pub fn corners(&self) -> Option<[Place; 4]> {
        let [low, high] = self.section.shape.bounds()?;
        Some([low, [high[0], low[1]], high, [low[0], high[1]]].map(|corner| self.place(corner)))
    }
}

/// The outline of a segment in some view: along one edge from its start, and back along the other. Nothing if it is
/// seen end on, or if its section has no outline.
pub fn silhouette(
    model: &Model,
    member: &Member,
    segment: &Segment,
    seen: impl Fn(Place) -> Point,
) -> Option<Vec<Point>> {
    let [start, end] = Cut::ends(model, member, segment);
    let way = seen(start.axes[0]);
    let outermost = |cut: &Cut, side: f64| greatest(cut.corners()?.map(&seen), |corner| side * cross(way, *corner));
    let outline = [(&start, -1.0), (&end, -1.0), (&end, 1.0), (&start, 1.0)].map(|(cut, side)| outermost(cut, side));
    if norm(way) > 0.1 { outline.into_iter().collect() } else { None }
}

/// The levels of a slab's underside and top at a point in plan, or in its first shell if the point lies outside it.
pub fn slab_faces(model: &Model, slab: &Slab, point: Point) -> [f64; 2] {
    let (shell, natural) = slab.spot(point).unwrap_or((slab.first_shell, [0.0; 2]));
    let quad = &model.shells[shell].quad;
    let shares = quad.shape(natural);
    let mixed = |values: [f64; 4]| (0..4).map(|i| shares[i] * values[i]).sum::<f64>();
    [-0.5, 0.5].map(|side| slab.z + mixed(quad.offset) + side * mixed(quad.thickness))
}

/// The point on the underside of the beams or the slab that a node lies in. A bearing at the node stands there.
pub(super) fn underside(structure: &Structure, node: usize) -> Place {
    let model = &structure.model;
    let mut lowest = model.nodes[node].at;
    for (_, member) in structure.members.iter() {
        for (segment, element) in member.beams() {
            let Some(end) = model.elements[element].nodes.iter().position(|&own| own == node) else { continue };
            let cut = Cut::new(model, member, segment, segment.ends[end]);
            if cut.axes[0].z.abs() <= STEEPEST_BEAM {
                lowest.z = cut.corners().into_iter().flatten().map(|corner| corner.z).fold(lowest.z, f64::min);
            }
        }
    }
    let at = model.nodes[node].at;
    for (_, slab) in structure.slabs.iter().filter(|(_, slab)| slab.node_at(at).is_some()) {
        lowest.z = lowest.z.min(slab_faces(model, slab, [at.x, at.y])[0]);
    }
    lowest
}

/// Where a support stands, under the body that it carries. That of a line is under the line's middle.
pub fn seat(structure: &Structure, support: &Support) -> Place {
    let middle = support.restraints[support.restraints.len() / 2].node;
    Place::new(support.origin.x, support.origin.y, underside(structure, middle).z)
}
