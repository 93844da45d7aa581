//! The loads that press on a short piece of a steel girder's web.

use crate::analysis::component::FZ;
use crate::analysis::{ElementLoad, Load};
use crate::model::loading::{Effect, Loading, heaviest_axle};
use crate::model::structure::{Member, Segment, Structure};
use std::collections::BTreeMap;

/// Places this close, in metres, are one.
pub const AT: f64 = 1e-4;
/// The lengths, in metres, over which line loads are summed. Each is twice the one before it.
pub const WINDOWS: [f64; 7] = [0.05, 0.1, 0.2, 0.4, 0.8, 1.6, 3.2];
/// The cosine of the greatest angle, 30°, at which one member goes on from another.
const GOES_ON: f64 = 0.866;
/// The sine of the least slope, 30°, at which a member stands under another or on it.
const STEEP: f64 = 0.5;

/// A line load on one element, taken as even at its larger end.
#[derive(Clone, Copy)]
struct Strip {
    ends: [f64; 2],
    load: f64,
}

/// The loads on a member, each with the largest factor that it gets.
#[derive(Default)]
pub struct WebLoads {
    /// The distance along the member and the force of the point loads that stand still.
    standing: Vec<[f64; 2]>,
    /// The heaviest axle that drives on it.
    pub axle: f64,
    /// The ends of each element, with the most line load in each of the `WINDOWS` that begins or ends on it.
    crowded: Vec<([f64; 2], [f64; WINDOWS.len()])>,
    /// The distances at which another member or a slab hands its load to the support under this one.
    shared_supports: Vec<f64>,
}

/// The most load in each of the `WINDOWS`, of those that begin or end with a strip within a stretch.
fn heaviest(strips: &[Strip], [from, to]: [f64; 2]) -> [f64; WINDOWS.len()] {
    let reach = WINDOWS[WINDOWS.len() - 1];
    let near = Vec::from_iter(strips.iter().filter(|strip| strip.ends[1] > from - reach && strip.ends[0] < to + reach));
    let mut edges = Vec::from_iter(near.iter().flat_map(|strip| strip.ends));
    edges.retain(|edge| (from - AT..=to + AT).contains(edge));
    edges.sort_by(f64::total_cmp);
    edges.dedup();
    WINDOWS.map(|length| {
        let mut most: f64 = 0.0;
        for start in edges.iter().flat_map(|&edge| [edge - length, edge]) {
            let covered = |strip: &Strip| (strip.ends[1].min(start + length) - strip.ends[0].max(start)).max(0.0);
            most = most.max(near.iter().map(|strip| strip.load * covered(strip)).sum());
        }
        most
    })
}

/// Whether the rigid body at one end of an element rests on a support or a column, and bears something else too.
fn is_shared_support(structure: &Structure, bodies: &[usize], element: usize, end: usize) -> bool {
    let model = &structure.model;
    let beam = &model.elements[element];
    let is_here = |node: usize| bodies[node] == bodies[beam.nodes[end]];
    let mut restraints = model.supports.iter().filter(|support| support.active).flat_map(|support| &support.restraints);
    let mut is_borne = restraints.any(|held| is_here(held.node) && held.holds_up());
    let mut is_loaded = model.shells.iter().any(|shell| shell.nodes.into_iter().any(is_here));
    for other in &model.elements {
        let Some(side) = other.nodes.into_iter().position(is_here) else { continue };
        if other.axes.row(0).dot(&beam.axes.row(0)).abs() > GOES_ON {
            continue;
        }
        let rise = if side == 0 { other.axes[(0, 2)] } else { -other.axes[(0, 2)] };
        if rise < -STEEP {
            is_borne = true;
        } else {
            is_loaded = true;
        }
    }
    is_borne && is_loaded
}

impl WebLoads {
    /// Gathers them from all load cases and all traffic.
    pub fn new(member: &Member, structure: &Structure, loading: &Loading) -> Self {
        let mut loads = Self::default();
        let elements = &structure.model.elements;
        let bodies = structure.model.rigid_bodies();
        let segments: BTreeMap<usize, &Segment> = member.beams().map(|(segment, element)| (element, segment)).collect();
        let mut joints = BTreeMap::new();
        for (segment, element) in member.beams() {
            for end in [0, 1] {
                let is_new =
                    joints.insert(bodies[elements[element].nodes[end]], (element, segment.ends[end])).is_none();
                if is_new && is_shared_support(structure, &bodies, element, end) {
                    loads.shared_supports.push(segment.ends[end]);
                }
            }
        }
        let along = |element: usize, x: f64| {
            let [start, end] = segments[&element].ends;
            start + (end - start) * x / elements[element].length
        };
        let mut strips = Vec::new();
        for (index, source) in loading.sources.iter().enumerate() {
            let factor = loading.largest_factor(index);
            if let Effect::Traffic(entry, vehicle) = source.effect {
                let moving = &loading.moving[entry];
                if moving.roadway.on.iter().any(|name| name.text == member.name.text) {
                    for (_, train, _) in &moving.vehicles[vehicle].0.types {
                        loads.axle = loads.axle.max(factor * moving.share * heaviest_axle(train));
                    }
                }
                continue;
            }
            let cases = loading.cases.iter().filter(|case| case.name.text == source.name.text);
            for load in cases.flat_map(|case| &case.loads) {
                match load {
                    Load::Node(node, force) => {
                        if let Some(&(element, x)) = joints.get(&bodies[*node]) {
                            loads.standing.push([x, factor * elements[element].local(*force, [0.0; 2])[FZ].abs()]);
                        }
                    }
                    Load::Element(element, ElementLoad::Point(x, force)) if segments.contains_key(element) => {
                        loads.standing.push([along(*element, *x), factor * force[FZ].abs()]);
                    }
                    Load::Element(element, ElementLoad::Line(ends, [p, q])) if segments.contains_key(element) => {
                        let load = factor * p[2].abs().max(q[2].abs());
                        strips.push(Strip { ends: ends.map(|x| along(*element, x)), load });
                    }
                    _ => {}
                }
            }
        }
        loads.crowded = member.beams().map(|(segment, _)| (segment.ends, heaviest(&strips, segment.ends))).collect();
        loads
    }

    /// The point loads that stand at a distance along the member.
    pub fn standing_at(&self, x: f64) -> f64 {
        self.standing.iter().filter(|[place, _]| (place - x).abs() < AT).map(|[_, force]| force).sum()
    }

    /// The most line load in each of the `WINDOWS`, on the element at a distance along the member.
    pub fn crowded_at(&self, x: f64) -> [f64; WINDOWS.len()] {
        let element = self.crowded.partition_point(|(ends, _)| ends[1] < x - AT);
        self.crowded.get(element).map_or([0.0; WINDOWS.len()], |(_, forces)| *forces)
    }

    /// Whether the support at a distance along the member also bears another member or a slab.
    pub fn shares_support_at(&self, x: f64) -> bool {
        self.shared_supports.iter().any(|place| (place - x).abs() < AT)
    }
}
