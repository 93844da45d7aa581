//! Lowers a model's structure: nodes, members, slabs, links, supports and named points.

mod girder;
mod layout;
mod member;
mod pier;
pub mod plane;
mod slab;
mod spans;

pub use girder::unsoftened;
pub use member::{Carrier, Member, Segment, height, stretch};
pub use pier::expand;
pub use slab::Slab;
pub use spans::Junction;
pub use spans::Whereabouts;

use super::Context;
use super::register::{Failure, Lowered, Register};
use crate::analysis::{Model, Node, Probe, Restraint, Support};
use crate::diag::{Diagnostic, Place};
use crate::project::kind::Position;
use crate::project::schema::{root, structure as schema};
use crate::project::{Name, OptionalValue, Placed};
use nalgebra::Vector3;

/// The most unknowns in one model, counted as six for each node.
const MOST_UNKNOWNS: usize = 1_500_000;

#[derive(Debug)]
pub struct Structure {
    /// As it finally stands.
    pub model: Model,
    pub nodes: Register<usize>,
    /// Members and girders.
    pub members: Register<Member>,
    pub slabs: Register<Slab>,
    pub supports: Register<usize>,
    pub points: Register<Point>,
    /// Whether every movement out of the XZ plane is held.
    pub is_plane: bool,
}

/// A named place for results.
#[derive(Debug)]
pub struct Point {
    pub probe: Probe,
    /// The member or slab, and the place on it.
    pub on: String,
    pub at: Vec<f64>,
}

fn vector(coordinates: &[Position; 3]) -> Vector3<f64> {
    coordinates.map(|c| c.value).into()
}

pub fn plan(point: &[Position; 2]) -> [f64; 2] {
    point.map(|c| c.value)
}

impl Structure {
    fn empty() -> Self {
        let nodes = Register::new("node");
        let members = Register::new("member");
        let slabs = Register::new("slab");
        Self {
            model: Model::default(),
            nodes,
            members,
            slabs,
            supports: Register::new("support"),
            points: Register::new("point"),
            is_plane: false,
        }
    }

    pub fn lower(block: &root::Model, context: &Context, errors: &mut Vec<Diagnostic>) -> Self {
        let mut structure = Self::empty();
        for (name, at) in &block.nodes.0 {
            let node = at.as_ref().map(|at| structure.add_node(name, true, vector(at)));
            structure.nodes.add(name, node.ok_or_else(Failure::default), errors);
        }
        let layouts = layout::all(block, &mut structure, context, errors);
        for (name, slab) in &block.slabs.0 {
            let slab = slab.as_ref().ok_or_else(Failure::default).and_then(|slab| {
                structure.grow(name, |structure| slab::lower(name, slab, block, &layouts, structure, context))
            });
            structure.slabs.add(name, slab, errors);
        }
        for (name, layout) in layouts {
            let member = layout.and_then(|layout| {
                structure.grow(name, |structure| girder::build(&layout, block, structure, context, errors))
            });
            structure.members.add(name, member, errors);
        }
        let damaged = block.damage.iter().flat_map(|(_, damage)| &damage.common.member.0);
        for name in damaged.chain(block.shells.0.iter().map(|(name, _)| name)) {
            if let Err(failure) = structure.members.get(name) {
                errors.extend(failure.cause());
            }
        }
        structure.join_slabs();
        for (_, link) in block.links.iter() {
            errors.extend(link.to.0.iter().filter_map(|to| structure.link(&link.from, to).err()?.cause()));
        }
        structure.supports =
            Register::lower("support", &block.supports, errors, |name, support| structure.support(name, support));
        if block.analysis.0.as_ref().is_some_and(|analysis| analysis.plane.is_some()) {
            structure.hold_in_plane(block, errors);
        }
        structure.points = Register::lower("point", &block.points, errors, |_, point| structure.point(point));
        structure
    }

    /// Adds a member or slab while there is room. Only the one that passes the limit is reported.
    fn grow<T>(&mut self, name: &Name, add: impl FnOnce(&mut Self) -> Lowered<T>) -> Lowered<T> {
        let is_full = |structure: &Self| 6 * structure.model.nodes.len() > MOST_UNKNOWNS;
        if is_full(self) {
            return Err(Failure::default());
        }
        let added = add(self)?;
        if is_full(self) {
            let message = format!("with `{name}`, the model passes the limit of {MOST_UNKNOWNS} unknowns");
            return Err(Diagnostic::at(name.place, message).hint("allow longer elements, or split the model").into());
        }
        Ok(added)
    }

    fn add_node(&mut self, name: &Name, named: bool, at: Vector3<f64>) -> usize {
        self.model.nodes.push(Node { name: name.text.clone(), named, at, place: name.place });
        self.model.nodes.len() - 1
    }

    pub fn node(&self, name: &Name) -> Lowered<usize> {
        // The nodes of a girder that could not be read are unknown, but that has been reported.
        let girder = name.text.rsplit_once('.').map(|(girder, _)| format!("{girder}.0"));
        self.nodes.get(name).copied().map_err(|failure| {
            if girder.is_some_and(|first| self.nodes.is_broken(&first)) { Failure::default() } else { failure }
        })
    }

    /// Ties each frame node that lies on a node of a slab to it.
    fn join_slabs(&mut self) {
        let mut meshed = vec![false; self.model.nodes.len()];
        for node in self.model.shells.iter().flat_map(|shell| shell.nodes) {
            meshed[node] = true;
        }
        for (index, (_, slab)) in self.slabs.iter().enumerate() {
            // Slabs that touch are joined too, where their nodes meet.
            let earlier = |node: usize| index > 0 && node < slab.first_node;
            for node in (0..meshed.len()).filter(|&node| !meshed[node] || earlier(node)) {
                self.model.links.extend(slab.node_at(self.model.nodes[node].at).map(|other| [other, node]));
            }
        }
    }

    fn link(&mut self, from: &Name, to: &Name) -> Lowered<()> {
        let mut nodes = [self.node(from)?, self.node(to)?];
        if nodes[0] == nodes[1] {
            return Err(Diagnostic::at(to.place, "a link needs two different nodes").into());
        }
        // On a girder of shells, what hangs to one side hangs from the deck above it.
        for end in 0..2 {
            let [here, other] = [end, 1 - end].map(|end| self.model.nodes[nodes[end]].at);
            let mut decks = self.slabs.iter().filter(|(_, slab)| slab.is_girder && slab.node_at(here).is_some());
            nodes[end] =
                decks.find_map(|(_, slab)| slab.node_at(Vector3::new(here.x, other.y, here.z))).unwrap_or(nodes[end]);
        }
        self.model.links.push(nodes);
        Ok(())
    }

    fn support(&mut self, name: &Name, block: &schema::Support) -> Lowered<usize> {
        let springs = &block.springs;
        let springs = [
            springs.ux.get(),
            springs.uy.get(),
            springs.uz.get(),
            springs.rx.get(),
            springs.ry.get(),
            springs.rz.get(),
        ]
        .map(|k| k.unwrap_or(0.0));
        let fixed: [bool; 6] = std::array::from_fn(|i| block.fix.iter().any(|freedom| *freedom as usize == i));
        if let Some(i) = (0..6).find(|&i| fixed[i] && springs[i] > 0.0) {
            let message = format!("`{name}` is both fixed and on a spring in `{}`", crate::analysis::FREEDOMS[i]);
            return Err(Diagnostic::at(name.place, message).hint("keep one of the two").into());
        }
        let nodes = match (&block.slab, &block.line, &block.at) {
            (None, None, None) => vec![(self.node(name)?, 1.0)],
            (Some(slab), Some(line), None) => self.slabs.get(slab)?.nodes_along(line)?,
            (Some(slab), None, Some(at)) => vec![(self.slabs.get(slab)?.node_on(at)?, 1.0)],
            _ => {
                return Err(Diagnostic::at(
                    name.place,
                    "a support under a slab needs `slab`, and either `line` or `at`",
                )
                .into());
            }
        };
        let length: f64 = nodes.iter().map(|(_, share)| share).sum();
        let origin = nodes.iter().map(|&(node, share)| self.model.nodes[node].at * (share / length)).sum();
        let restraints = nodes
            .into_iter()
            .map(|(node, share)| Restraint { node, fixed, springs: springs.map(|k| k * share) })
            .collect();
        self.model.supports.push(Support { restraints, origin, active: true });
        Ok(self.model.supports.len() - 1)
    }

    fn point(&self, block: &Placed<schema::Point>) -> Lowered<Point> {
        let (on, probe) = match (&block.member, &block.slab, &block.at.0[..], block.cut) {
            (Some(member_name), None, [at], None) => {
                let member = self.members.get(member_name)?;
                (member_name, member.probe(self, member.distance(at)?, block.before))
            }
            (None, Some(slab), &[x, y], None) => {
                (slab, self.slabs.get(slab)?.probe(plan(&[x, y])).ok_or_else(|| slab::outside(x.place, slab))?)
            }
            (None, Some(name), &[x, y], Some(height)) => {
                let slab = self.slabs.get(name)?;
                let origin = Vector3::new(x.value, y.value, slab.z + height.value);
                (name, slab.cut(&self.model, [origin; 2], block.before).ok_or_else(|| slab::outside(x.place, name))?)
            }
            _ => {
                return Err(Diagnostic::at(
                    block.place,
                    "a point needs `member` with one distance `at`, or `slab` with `at: [x, y]`",
                )
                .into());
            }
        };
        Ok(Point { probe, on: on.text.clone(), at: block.at.0.iter().map(|at| at.value).collect() })
    }
}

/// Refuses a property that a member or a load needs but was not given.
pub fn missing(place: Place, key: &str, owner: &Name, purpose: &str) -> Failure {
    Diagnostic::at(place, format!("{purpose} needs `{key}`, which `{owner}` does not have"))
        .hint(format!("add `{key}` to `{owner}`"))
        .into()
}
