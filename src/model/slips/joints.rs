//! Nodes, members and slabs that touch, although nothing joins them.

use super::Slips;
use super::boxes::{Boxes, Ends, crossing, distance};
use crate::analysis::{Model, Node, connected};
use crate::calc::{Text, amount, text};
use crate::diag::Concern;
use crate::geometry::{distance_to, edges};
use crate::model::structure::{Member, Slab, Structure};
use crate::project::schema::root;
use crate::project::schema::structure::{self as schema, Release};
use nalgebra::Vector3;
use std::collections::{BTreeMap, BTreeSet};

/// Parts that come this near each other, in m, touch. It is a little over a coordinate rounded to the centimetre.
const TOUCH: f64 = 0.0101;
/// A member that rises by a share of its length between these two is a diagonal: from 10 to 80 degrees.
const DIAGONAL: std::ops::Range<f64> = 0.17..0.985;

/// What holds a model together. Nodes that links or very short members tie to each other form one joint.
struct Joints<'a> {
    model: &'a Model,
    members: Vec<&'a Member>,
    /// For each node, the number of its joint.
    of_node: Vec<usize>,
    /// The joints that a support holds up.
    held: BTreeSet<usize>,
    /// For each joint, the members and girders that meet there.
    meeting: Vec<BTreeSet<usize>>,
    /// The nodes that the project can name.
    named: Vec<usize>,
    named_boxes: Boxes,
    /// The line of each element, and the member or girder that it belongs to.
    lines: Vec<Ends>,
    owners: Vec<usize>,
    line_boxes: Boxes,
}

/// For each node, one node that stands for all that it is tied to.
fn tied(model: &Model) -> Vec<usize> {
    let is_short = |[a, b]: &[usize; 2]| (model.nodes[*a].at - model.nodes[*b].at).norm() <= 2.0 * TOUCH;
    let short = model.elements.iter().map(|element| element.nodes).filter(is_short);
    connected(model.nodes.len(), model.links.iter().copied().chain(short))
}

fn coordinates(at: Vector3<f64>) -> Text {
    let [x, y, z] = [at.x, at.y, at.z].map(|c| amount((c * 1e4).round() / 1e4, ""));
    text!("({}; {}; {})", "({}; {}; {})", x, y, z)
}

impl<'a> Joints<'a> {
    fn new(structure: &'a Structure) -> Self {
        let model = &structure.model;
        let members = Vec::from_iter(structure.members.iter().map(|(_, member)| member));
        let of_node = tied(model);
        let restraints = model.supports.iter().flat_map(|support| &support.restraints);
        let vertical = restraints.filter(|restraint| restraint.holds_up());
        let held = vertical.map(|restraint| of_node[restraint.node]).collect();
        let mut meeting = vec![BTreeSet::new(); model.nodes.len()];
        let mut lines = Vec::new();
        let mut owners = Vec::new();
        for (owner, member) in members.iter().enumerate() {
            for (_, index) in member.beams() {
                let element = &model.elements[index];
                for node in element.nodes {
                    meeting[of_node[node]].insert(owner);
                }
                // A girder is placed by the line of its nodes, and a member by its axis.
                lines.push(match member.start {
                    Some(_) => element.nodes.map(|node| model.nodes[node].at),
                    None => [model.point(index, 0.0), model.point(index, element.length)],
                });
                owners.push(owner);
            }
        }
        let named = Vec::from_iter((0..model.nodes.len()).filter(|&node| model.nodes[node].named));
        let named_boxes = Boxes::new(&Vec::from_iter(named.iter().map(|&node| [model.nodes[node].at; 2])));
        let line_boxes = Boxes::new(&lines);
        Self { model, members, of_node, held, meeting, named, named_boxes, lines, owners, line_boxes }
    }

    /// The named nodes at a place.
    fn nodes_at(&self, at: Vector3<f64>) -> Vec<usize> {
        let near = self.named_boxes.near([at; 2], TOUCH).into_iter().map(|i| self.named[i]);
        near.filter(|&node| (self.model.nodes[node].at - at).norm() <= TOUCH).collect()
    }

    /// Whether a member or girder is joined to one of some nodes.
    fn reaches(&self, member: usize, nodes: &[usize]) -> bool {
        nodes.iter().any(|&node| self.meeting[self.of_node[node]].contains(&member))
    }

    /// Two ends that each stand on a support of their own are a joint between two spans.
    fn are_apart(&self, nodes: [usize; 2]) -> bool {
        let joints = nodes.map(|node| self.of_node[node]);
        let carries = |joint: &usize| self.held.contains(joint) && !self.meeting[*joint].is_empty();
        let is_bare = |joint: &usize| self.held.contains(joint) && self.meeting[*joint].is_empty();
        joints[0] != joints[1] && !joints.iter().all(carries) && !joints.iter().all(is_bare)
    }

    fn loose_nodes(&self, slips: &mut Slips) {
        for &index in &self.named {
            let node = &self.model.nodes[index];
            let here = self.nodes_at(node.at);
            if let Some(&other) = here.iter().find(|&&other| other < index && self.are_apart([other, index])) {
                let text = text!(
                    "The nodes {} and {} lie at one place, but nothing joins them. Use one node for both, or tie them under links.",
                    "Nodene {} og {} ligger på samme sted, men er ikke forbundet. Bruk én node for begge, eller bind dem sammen under links.",
                    self.model.nodes[other].name,
                    node.name
                );
                slips.warn(Concern::NotJoined, node.place, text);
            }
            for line in self.line_boxes.near([node.at; 2], TOUCH) {
                let member = self.owners[line];
                if distance(self.lines[line], node.at) <= TOUCH && !self.reaches(member, &here) {
                    let text = text!(
                        "The node {} lies on {}, but is not joined to it. Divide a member at the node, or name the place under a girder's nodes.",
                        "Noden {} ligger på {}, men er ikke forbundet med den. Del en stav i noden, eller gi stedet et navn under bjelkens nodes.",
                        node.name,
                        self.members[member].name.text
                    );
                    slips.warn(Concern::NotJoined, node.place, text);
                }
            }
        }
    }

    /// The joints at the two ends of a member or girder.
    fn ends(&self, member: usize) -> Option<[usize; 2]> {
        let segments = &self.members[member].segments;
        let first = &self.model.elements[segments.first()?.element()?];
        let last = &self.model.elements[segments.last()?.element()?];
        Some([self.of_node[first.nodes[0]], self.of_node[last.nodes[1]]])
    }

    /// Whether two members are the diagonals of one panel: a third joins an end of the one to an end of the other.
    fn share_a_panel(&self, members: [usize; 2]) -> bool {
        let [Some(ends), Some(others)] = members.map(|member| self.ends(member)) else { return false };
        ends.iter().any(|&a| others.iter().any(|&b| !self.meeting[a].is_disjoint(&self.meeting[b])))
    }

    /// Braces pass each other and the beams between their ends.
    fn crossing_members(&self, slips: &mut Slips, block: &root::Model) {
        let members: BTreeMap<_, _> = block.members.iter().map(|(name, member)| (&name.text, member)).collect();
        let member = |line: usize| members.get(&self.members[self.owners[line]].name.text);
        let is_brace = |line: usize| member(line).is_some_and(|member| is_brace(member, self.lines[line]));
        for line in (0..self.lines.len()).filter(|&line| !is_brace(line)) {
            for other in self.line_boxes.near(self.lines[line], TOUCH) {
                let members = [self.owners[other], self.owners[line]];
                if members[0] >= members[1] {
                    continue;
                }
                let Some(at) = crossing(self.lines[line], self.lines[other], TOUCH) else { continue };
                let are_members = member(line).is_some() && member(other).is_some();
                if is_brace(other) || self.has_joint_at(at, members) || (are_members && self.share_a_panel(members)) {
                    continue;
                }
                let text = text!(
                    "{} and {} cross at {}, but are not joined there. Give them a node in common.",
                    "{} og {} krysser hverandre i {}, men er ikke forbundet der. Gi dem en felles node.",
                    self.members[members[0]].name.text,
                    self.members[members[1]].name.text,
                    coordinates(at)
                );
                slips.warn(Concern::NotJoined, self.members[members[1]].name.place, text);
            }
        }
    }

    /// Whether a crossing is at a named node, which is judged by itself, or where the ends of the two are tied.
    fn has_joint_at(&self, at: Vector3<f64>, members: [usize; 2]) -> bool {
        let ends_on = |member: usize, other: usize| {
            self.ends(member).is_some_and(|ends| ends.iter().any(|&joint| self.meeting[joint].contains(&other)))
        };
        !self.nodes_at(at).is_empty() || ends_on(members[0], members[1]) || ends_on(members[1], members[0])
    }

    /// The joints of a slab's own nodes.
    fn of_slab(&self, slab: &Slab) -> BTreeSet<usize> {
        self.of_node[slab.first_node..][..slab.mesh.points.len()].iter().copied().collect()
    }

    /// Whether a point lies within a slab's thickness, or at the edge of its plane.
    fn is_in_slab(&self, slab: &Slab, at: Vector3<f64>) -> bool {
        let plan = [at.x, at.y];
        let is_level = (at.z - slab.z).abs() <= TOUCH;
        let Some((shell, _)) = slab.spot(plan) else {
            return is_level && edges(&slab.outline).any(|edge| distance_to(edge, plan) <= TOUCH);
        };
        let quad = &self.model.shells[shell].quad;
        let is_within =
            |corner: usize| (at.z - slab.z - quad.offset[corner]).abs() <= quad.thickness[corner] / 2.0 + TOUCH;
        is_level || (0..4).all(is_within)
    }

    fn loose_on_slab(&self, slips: &mut Slips, slab: &Slab) {
        let of_slab = self.of_slab(slab);
        let joined: BTreeSet<_> = of_slab.iter().flat_map(|&joint| &self.meeting[joint]).collect();
        // A node within the thickness may hang from the slab's plane by a member.
        let is_loose = |index: usize| {
            let joint = self.of_node[index];
            !of_slab.contains(&joint) && !self.meeting[joint].iter().any(|member| joined.contains(member))
        };
        let is_off_the_plane = |index: usize| {
            !of_slab.contains(&self.of_node[index]) && (self.model.nodes[index].at.z - slab.z).abs() <= TOUCH
        };
        for &index in &self.named {
            let Node { name, at, place, .. } = &self.model.nodes[index];
            if (is_loose(index) || is_off_the_plane(index)) && self.is_in_slab(slab, *at) {
                let text = text!(
                    "The node {} touches the slab {}, but is not joined to it. Only a node inside its outline and at its level of {} is joined; tie any other to such a node under links.",
                    "Noden {} berører platen {}, men er ikke forbundet med den. Bare en node innenfor omrisset og på platens nivå {} blir forbundet; bind andre til en slik node under links.",
                    name,
                    slab.name.text,
                    amount(slab.z, "m")
                );
                slips.warn(Concern::NotJoined, *place, text);
            }
        }
        for (&[start, end], member) in self.lines.iter().zip(&self.owners) {
            let passes = start.z.min(end.z) < slab.z - TOUCH && start.z.max(end.z) > slab.z + TOUCH;
            if !passes || joined.contains(member) {
                continue;
            }
            let at = start.lerp(&end, (slab.z - start.z) / (end.z - start.z));
            if slab.spot([at.x, at.y]).is_some() && self.nodes_at(at).is_empty() {
                let name = &self.members[*member].name;
                let text = text!(
                    "{} passes through the slab {} at {}, but is not joined to it. Divide it at a node there.",
                    "{} går gjennom platen {} i {}, men er ikke forbundet med den. Del den i en node der.",
                    name.text,
                    slab.name.text,
                    coordinates(at)
                );
                slips.warn(Concern::NotJoined, name.place, text);
            }
        }
    }

    /// A slab whose free corner all but meets another slab, with which it shares no node.
    fn loose_slab(&self, slips: &mut Slips, slab: &Slab, other: &Slab) {
        let is_reported = |slab: &Slab| slab.warnings.iter().any(|warning| warning.concern == Concern::NotJoined);
        if (slab.z - other.z).abs() > TOUCH || is_reported(slab) || is_reported(other) {
            return;
        }
        let is_free =
            |at: &Vector3<f64>| slab.node_at(*at).is_some_and(|node| !self.held.contains(&self.of_node[node]));
        let corners = slab.outline.iter().map(|&[x, y]| Vector3::new(x, y, slab.z));
        let Some(at) = corners.filter(is_free).find(|&at| self.is_in_slab(other, at)) else { return };
        if self.of_slab(slab).is_disjoint(&self.of_slab(other)) {
            let text = text!(
                "The slabs {} and {} all but meet at {}, and are not joined. Give them the same edge and the same level.",
                "Platene {} og {} møtes nesten i {}, og er ikke forbundet. Gi dem samme kant og samme nivå.",
                slab.name.text,
                other.name.text,
                coordinates(at)
            );
            slips.warn(Concern::NotJoined, slab.name.place, text);
        }
    }
}

/// A member is taken as a brace if it is a diagonal in elevation, or has a hinge at both ends.
fn is_brace(member: &schema::Member, [start, end]: Ends) -> bool {
    let is_hinged = |releases: &[Release]| releases.contains(&Release::My) || releases.contains(&Release::Mz);
    let rise = (end - start).normalize().z.abs();
    DIAGONAL.contains(&rise) || (is_hinged(&member.releases.start) && is_hinged(&member.releases.end))
}

/// Only a shared node or a link joins two parts, however near they lie.
pub fn loose(slips: &mut Slips, block: &root::Model, structure: &Structure) {
    let joints = Joints::new(structure);
    joints.loose_nodes(slips);
    joints.crossing_members(slips, block);
    for (name, slab) in structure.slabs.iter() {
        joints.loose_on_slab(slips, slab);
        for (_, other) in structure.slabs.iter().filter(|(other, _)| *other != name) {
            joints.loose_slab(slips, slab, other);
        }
    }
}
