//! The spans of a member as it is really held up, which need not be those that it was laid out by.
//!
//! Members that go on from each other form a line. A joint of the line is held up by a support or spring in Z, also
//! through links; by a column, strut, stay or hanger that leads to one; or by a level beam that crosses it close to
//! that beam's own supports.

mod junctions;

pub use junctions::Junction;

use super::{Member, Structure};
use nalgebra::Vector3;
use std::collections::{BTreeMap, BTreeSet, VecDeque};

/// The cosine of the greatest angle, 30°, at which one member goes on from another.
const GOES_ON: f64 = 0.866;
/// The sine of the greatest slope, 10°, at which a member is level.
const LEVEL: f64 = 0.174;
/// The sine of the slope, 60°, from which a member is a column, whose length stands for its span.
const UPRIGHT: f64 = 0.866;
/// A member that starts this far to the side of another's end, in metres, does not go on from it.
const BESIDE: f64 = 0.2;
/// An overhang up to this share of the span beside it is only that span's end.
const STUB: f64 = 0.05;

/// The lengths between the places at which a member is held up, or from the last of them to a free end.
#[derive(Debug, Clone)]
pub struct Spans {
    /// The distance along the member at which each span ends, with the span's length.
    ends: Vec<(f64, f64)>,
    /// Whether the first span, and whether the last, has a free end.
    overhangs: [bool; 2],
    /// From end to end of the line that the member is a part of.
    reach: f64,
    /// The ends of its elements, in order.
    junctions: Vec<Junction>,
}

impl Spans {
    /// The length of the span in which a distance along the member lies.
    fn at(&self, x: f64) -> f64 {
        self.ends[self.index(x)].1
    }

    fn index(&self, x: f64) -> usize {
        self.ends.partition_point(|(end, _)| *end < x).min(self.ends.len() - 1)
    }

    fn is_overhang(&self, x: f64) -> bool {
        let span = self.index(x);
        (self.overhangs[0] && span == 0) || (self.overhangs[1] && span + 1 == self.ends.len())
    }

    /// The spans between some distances, in order.
    fn between(places: &[f64]) -> Self {
        let ends = places.windows(2).map(|pair| (pair[1], pair[1] - pair[0])).collect();
        Self { ends, overhangs: [false; 2], reach: places[places.len() - 1] - places[0], junctions: Vec::new() }
    }
}

/// A place on a line where elements meet.
#[derive(Clone, Copy)]
struct Joint {
    /// The rigid body of its node.
    body: usize,
    at: Vector3<f64>,
    /// The distance along the member that the line was traced from. It is infinite beyond that member's ends.
    x: f64,
    /// Whether a girder's `spans` put the end of a span here.
    is_declared: bool,
}

/// A member together with those that go on from it.
struct Line {
    joints: Vec<Joint>,
    elements: BTreeSet<usize>,
}

impl Line {
    fn length(&self) -> f64 {
        self.joints.windows(2).map(|pair| (pair[1].at - pair[0].at).norm()).sum()
    }
}

/// How the beams of a structure hang together.
struct Network<'a> {
    structure: &'a Structure,
    /// For each node.
    bodies: Vec<usize>,
    /// The elements that end at each body, each with the end that does.
    ends: BTreeMap<usize, Vec<(usize, usize)>>,
    /// The member of each element.
    members: BTreeMap<usize, &'a Member>,
    /// The bodies that have a support or a spring in Z.
    borne: BTreeSet<usize>,
    /// The bodies that are part of a slab.
    meshed: BTreeSet<usize>,
}

impl<'a> Network<'a> {
    fn new(structure: &'a Structure) -> Self {
        let model = &structure.model;
        let bodies = model.rigid_bodies();
        let mut ends = BTreeMap::<_, Vec<_>>::new();
        let mut members = BTreeMap::new();
        for (_, member) in structure.members.iter() {
            for (_, element) in member.beams() {
                members.insert(element, member);
                for (end, node) in model.elements[element].nodes.into_iter().enumerate() {
                    ends.entry(bodies[node]).or_default().push((element, end));
                }
            }
        }
        let restraints = model.supports.iter().filter(|support| support.active).flat_map(|support| &support.restraints);
        let vertical = restraints.filter(|restraint| restraint.holds_up());
        let borne = vertical.map(|restraint| bodies[restraint.node]).collect();
        let meshed = model.shells.iter().flat_map(|shell| shell.nodes).map(|node| bodies[node]).collect();
        Self { structure, bodies, ends, members, borne, meshed }
    }

    /// The direction in which an element leaves one of its ends.
    fn leaving(&self, element: usize, end: usize) -> Vector3<f64> {
        let direction = self.structure.model.elements[element].axes.row(0).transpose();
        if end == 0 { direction } else { -direction }
    }

    fn body(&self, element: usize, end: usize) -> usize {
        self.bodies[self.structure.model.elements[element].nodes[end]]
    }

    /// The ends of elements at a body, other than those of a line.
    fn others(&self, body: usize, line: &Line) -> Vec<(usize, usize)> {
        let all = self.ends.get(&body).into_iter().flatten().copied();
        all.filter(|(element, _)| !line.elements.contains(element)).collect()
    }

    /// The joint at one end of an element.
    fn joint(&self, element: usize, end: usize) -> Joint {
        let model = &self.structure.model;
        let member = self.members[&element];
        let first = member.segments[0].element().unwrap_or(element);
        let x = member.segments[element - first].ends[end];
        let is_declared = member.start.is_some() && member.spans.iter().any(|declared| (declared - x).abs() < 1e-6);
        let at = model.point(element, end as f64 * model.elements[element].length);
        Joint { body: self.body(element, end), at, x, is_declared }
    }

    /// The joints beyond one end of an element, as far as other elements go on from it. They join the line.
    fn beyond(&self, mut element: usize, mut end: usize, line: &mut Line) -> Vec<Joint> {
        let mut joints = Vec::new();
        loop {
            let here = self.joint(element, end);
            let ahead = -self.leaving(element, end);
            let alignment = |&(other, start): &(usize, usize)| self.leaving(other, start).dot(&ahead);
            let mut next = self.others(here.body, line);
            // A link may also lead to a girder beside this one.
            let sideways = |other: Joint| (other.at - here.at).cross(&ahead).z.abs();
            next.retain(|&(other, start)| sideways(self.joint(other, start)) < BESIDE);
            let straightest = next.into_iter().max_by(|a, b| alignment(a).total_cmp(&alignment(b)));
            let Some((other, start)) = straightest.filter(|next| alignment(next) > GOES_ON) else { return joints };
            line.elements.insert(other);
            element = other;
            end = 1 - start;
            joints.push(self.joint(element, end));
        }
    }

    /// The line through a member of beams.
    fn line(&self, member: &Member) -> Line {
        let beams = Vec::from_iter(member.beams().map(|(_, element)| element));
        let mut line = Line { joints: Vec::new(), elements: beams.iter().copied().collect() };
        let before = self.beyond(beams[0], 0, &mut line);
        let after = self.beyond(beams[beams.len() - 1], 1, &mut line);
        line.joints.extend(before.into_iter().rev().map(|joint| Joint { x: f64::NEG_INFINITY, ..joint }));
        line.joints.push(self.joint(beams[0], 0));
        line.joints.extend(beams.iter().map(|&element| self.joint(element, 1)));
        line.joints.extend(after.into_iter().map(|joint| Joint { x: f64::INFINITY, ..joint }));
        line
    }

    /// Whether an element that leaves a line leads to a support or a slab without the help of that line.
    fn leads_to_ground(&self, (element, end): (usize, usize), line: &Line, may_be_level: bool) -> bool {
        let next = self.body(element, 1 - end);
        let mut seen = BTreeSet::from([self.body(element, end), next]);
        let mut pending = VecDeque::from([next]);
        while let Some(body) = pending.pop_front() {
            if self.borne.contains(&body) || (may_be_level && self.meshed.contains(&body)) {
                return true;
            }
            for (other, start) in self.others(body, line) {
                let far = self.body(other, 1 - start);
                if (may_be_level || self.leaving(other, start).z.abs() > LEVEL) && seen.insert(far) {
                    pending.push_back(far);
                }
            }
        }
        false
    }

    /// For each joint of a line, whether a support or a sloping member holds it up.
    fn held_directly(&self, line: &Line) -> Vec<bool> {
        let chord = line.joints[line.joints.len() - 1].at - line.joints[0].at;
        let across = Vector3::z().cross(&chord).try_normalize(1e-9).unwrap_or_default();
        let holds_up = |(element, end): (usize, usize)| {
            let direction = self.leaving(element, end);
            // Bracing between two girders leans sideways, and leads to the ground only through the other girder.
            let is_in_plane = direction.dot(&across).abs() <= 0.5 * direction.z.abs();
            direction.z.abs() > LEVEL && self.leads_to_ground((element, end), line, is_in_plane)
        };
        let is_held =
            |joint: &Joint| self.borne.contains(&joint.body) || self.others(joint.body, line).into_iter().any(holds_up);
        line.joints.iter().map(is_held).collect()
    }

    /// For each joint of a line, whether anything holds it up.
    fn held(&self, line: &Line) -> Vec<bool> {
        let mut held = self.held_directly(line);
        let own_supports = places(line, &held);
        let mut crossing_supports = BTreeMap::new();
        let mut is_crossed = vec![false; held.len()];
        for (i, joint) in line.joints.iter().enumerate() {
            if held[i] {
                continue;
            }
            let mut others = self.others(joint.body, line);
            others.retain(|&other| self.leads_to_ground(other, line, true));
            is_crossed[i] = !others.is_empty() || self.meshed.contains(&joint.body);
            held[i] = is_crossed[i] && joint.is_declared;
            for (element, _) in others.into_iter().filter(|&(other, end)| self.leaving(other, end).z.abs() <= LEVEL) {
                let member = self.members[&element];
                let supports = crossing_supports.entry(&member.name.text).or_insert_with(|| {
                    let crossing = self.line(member);
                    places(&crossing, &self.held_directly(&crossing))
                });
                // Of two beams that cross, the one that is much nearer to its supports carries the other.
                held[i] |= nearest(supports, joint.at) < 0.5 * nearest(&own_supports, joint.at);
            }
        }
        // A line that nothing else holds up rests on what it meets, as a stringer does on cross-beams.
        if held.contains(&true) { held } else { is_crossed }
    }

    fn of_beams(&self, member: &Member) -> Spans {
        let line = self.line(member);
        let held = self.held(&line);
        let last = held.len() - 1;
        let stops = Vec::from_iter((0..=last).filter(|&i| held[i] || i == 0 || i == last));
        let mut ends = Vec::new();
        for pair in stops.windows(2) {
            let [start, end] = [line.joints[pair[0]], line.joints[pair[1]]];
            let is_on_member = start.x.is_finite() && end.x.is_finite();
            ends.push((end.x, if is_on_member { end.x - start.x } else { (end.at - start.at).norm() }));
        }
        let mut overhangs = [!held[0], !held[last]];
        if let count @ 2.. = ends.len() {
            // Each overhang, the span beside it, the free end and the support between them.
            for (overhang, beside, tip, root) in [(0, 1, 0, stops[1]), (count - 1, count - 2, last, stops[count - 1])] {
                let is_stub = ends[overhang].1 <= STUB * ends[beside].1;
                if is_stub && !held[tip] && !line.joints[root].is_declared {
                    ends[overhang].1 = ends[beside].1;
                    overhangs[usize::from(tip == last)] = false;
                }
            }
        }
        Spans { ends, overhangs, reach: line.length(), junctions: self.junctions(member, &line, &held) }
    }

    /// A girder of shells keeps its own spans, parted wherever a support or a column meets it.
    fn of_shells(&self, member: &Member) -> Spans {
        let model = &self.structure.model;
        let nothing = Line { joints: Vec::new(), elements: BTreeSet::new() };
        let is_column = |(element, end): (usize, usize)| {
            self.leaving(element, end).z.abs() > LEVEL && self.leads_to_ground((element, end), &nothing, false)
        };
        let start = member.start.unwrap_or_default().x;
        let mut places = member.spans.clone();
        let shells = self.structure.slabs.named(&member.name.text).map_or(0..0, |slab| slab.shells());
        for node in model.shells[shells].iter().flat_map(|shell| shell.nodes) {
            let body = self.bodies[node];
            if self.borne.contains(&body) || self.others(body, &nothing).into_iter().any(is_column) {
                places.push(model.nodes[node].at.x - start);
            }
        }
        places.sort_by(f64::total_cmp);
        places.dedup_by(|next, kept| *next - *kept < 1e-3);
        Spans::between(&places)
    }
}

/// Where those joints of a line lie that are held.
fn places(line: &Line, held: &[bool]) -> Vec<Vector3<f64>> {
    line.joints.iter().zip(held).filter(|(_, held)| **held).map(|(joint, _)| joint.at).collect()
}

/// The distance from a point to the nearest of some places. It is infinite if there are none.
fn nearest(places: &[Vector3<f64>], point: Vector3<f64>) -> f64 {
    places.iter().map(|place| (place - point).norm()).fold(f64::INFINITY, f64::min)
}

/// A place on a member of the finished structure.
#[derive(Clone, Copy)]
pub struct Whereabouts<'a> {
    pub structure: &'a Structure,
    pub member: &'a Member,
    /// The distance along the member.
    pub x: f64,
}

impl Whereabouts<'_> {
    /// The length of the span that it lies in. A member's spans are found when they are first asked for.
    pub fn span(&self) -> f64 {
        self.spans().at(self.x)
    }

    /// If it lies in a cantilever: the length of the span beside that, or zero if there is none.
    pub fn span_beside_cantilever(&self) -> Option<f64> {
        let spans = self.spans();
        let span = spans.index(self.x);
        let beside = if span == 0 { 1 } else { span - 1 };
        spans.is_overhang(self.x).then(|| spans.ends.get(beside).map_or(0.0, |(_, length)| *length))
    }

    /// Whether the member stands so upright that it is a column.
    pub fn is_upright(&self) -> bool {
        let is_upright = |element: usize| self.structure.model.elements[element].axes[(0, 2)].abs() > UPRIGHT;
        self.member.start.is_none() && self.member.segments[0].element().is_some_and(is_upright)
    }

    /// Whether it lies on a girder, or on a member that is all but level.
    pub fn is_level(&self) -> bool {
        let is_flat = |element: usize| self.structure.model.elements[element].axes[(0, 2)].abs() <= LEVEL;
        self.member.start.is_some() || self.member.segments[0].element().is_none_or(is_flat)
    }

    /// A long estimate of the effective length: the span of a level member, and twice an overhang. Any other member
    /// is taken as a cantilever, together with those that go on from it.
    pub fn buckling_length(&self) -> f64 {
        let spans = self.spans();
        if !self.is_level() {
            2.0 * spans.reach
        } else if spans.is_overhang(self.x) {
            2.0 * spans.at(self.x)
        } else {
            spans.at(self.x)
        }
    }

    fn spans(&self) -> &Spans {
        let Self { structure, member, .. } = *self;
        member.supported.get_or_init(|| match member.segments[0].element() {
            None => Network::new(structure).of_shells(member),
            Some(_) if self.is_upright() => {
                Spans { reach: Network::new(structure).line(member).length(), ..Spans::between(&member.spans) }
            }
            Some(_) => Network::new(structure).of_beams(member),
        })
    }
}
