//! Finds what lies round a spot: the envelope of the moments, and a support with the even load beside it.

use super::{Search, Spot};
use crate::analysis::Weight;
use crate::checks::criterion::component::{MY, MZ, VZ};
use crate::checks::surroundings::{MomentRange, NearSupport};
use crate::effects::envelope::{Aim, Combiner, Governing, Selection};
use crate::effects::solutions::Site;
use crate::model::loading::Effect;
use crate::model::structure::Member;
use std::sync::Arc;

/// The moments are looked at this many section depths to either side, which is more than any strut spans.
const MOMENT_REACH: f64 = 1.5;
/// A support is near, and the load beside it must be even, within this many section depths.
const SUPPORT_REACH: f64 = 2.0;
/// The cosine of the greatest angle, 30°, between two directions that count as one.
const ALIGNED: f64 = 0.866;

/// The places round a spot, which are the same under all loads.
#[derive(Default)]
pub(super) struct Neighbourhood {
    sites: Vec<Neighbour>,
    support: Option<Bearing>,
}

struct Neighbour {
    site: Arc<Site>,
    /// What its Mz and My are multiplied by, as a member that goes on from this one may have other axes.
    signs: [f64; 2],
}

struct Bearing {
    /// From the support to the spot.
    offset: f64,
    /// For each solution, the downward load per length that acts all along the stretch beside it.
    even_loads: Vec<f64>,
    /// For each solution, whether some of its load there hangs below the centroid.
    hangs: Vec<bool>,
}

/// The distances along a level member at which a support or a column stands under it.
pub(super) fn direct_supports(combiner: &Combiner, member: &Member) -> Vec<f64> {
    let model = &combiner.structure.model;
    let bodies = model.rigid_bodies();
    let mut carriers = Vec::new();
    for restraint in model.supports.iter().filter(|support| support.active).flat_map(|support| &support.restraints) {
        if restraint.holds_up() {
            carriers.push(restraint.node);
        }
    }
    for column in model.elements.iter().filter(|element| element.axes[(0, 2)].abs() > ALIGNED) {
        carriers.push(column.nodes[usize::from(column.axes[(0, 2)] > 0.0)]);
    }
    let mut places = Vec::new();
    for (segment, element) in member.beams().filter(|(_, element)| model.elements[*element].axes[(2, 2)] > ALIGNED) {
        for (node, x) in model.elements[element].nodes.into_iter().zip(segment.ends) {
            if carriers.iter().any(|&carrier| bodies[carrier] == bodies[node]) {
                places.push(x);
            }
        }
    }
    places
}

/// The stations of a stretch, and the first one beyond each of its ends.
fn sites_over(combiner: &Combiner, member: &Member, [from, to]: [f64; 2]) -> Vec<Arc<Site>> {
    let mut stations = Vec::new();
    for (segment, _) in member.overlaps([from, to]) {
        stations.extend(combiner.effects.stations(member, segment.ends));
    }
    let first = stations.partition_point(|(x, _)| *x <= from).saturating_sub(1);
    let last = stations.partition_point(|(x, _)| *x < to);
    stations.iter().take(last + 1).skip(first).map(|&(x, before)| combiner.site(member, x, before)).collect()
}

/// The first stretch of each member that goes on from one end of a member: its start for 0, and else its end.
fn beyond(combiner: &Combiner, member: &Member, end: usize, length: f64) -> Vec<Neighbour> {
    let elements = &combiner.structure.model.elements;
    let end_of =
        |member: &Member, end: usize| Some(&elements[member.segments[end * (member.segments.len() - 1)].element()?]);
    let mut found = Vec::new();
    let Some(own) = end_of(member, end) else { return found };
    for (_, other) in combiner.structure.members.iter().filter(|(_, other)| other.name.text != member.name.text) {
        for start in [0, 1] {
            let Some(next) = end_of(other, start).filter(|next| next.nodes[start] == own.nodes[end]) else { continue };
            let [along, across, upward] = [0, 1, 2].map(|axis| own.axes.row(axis).dot(&next.axes.row(axis)));
            if along.abs() > ALIGNED && upward.abs() > ALIGNED {
                let stretch = if start == 0 { [0.0, length] } else { [other.length() - length, other.length()] };
                let signs = [across.signum(), upward.signum()];
                found.extend(sites_over(combiner, other, stretch).into_iter().map(|site| Neighbour { site, signs }));
            }
        }
    }
    found
}

/// For each solution, the least downward load per length in a stretch. Point loads and patches add nothing to it.
/// Of an upward load it is the largest, which is the safe one too.
fn even_loads(combiner: &Combiner, member: &Member, stretch: [f64; 2]) -> Vec<f64> {
    let mut loads = vec![f64::INFINITY; combiner.effects.solutions.len()];
    for pair in combiner.effects.stations(member, stretch).windows(2) {
        let length = pair[1].0 - pair[0].0;
        if length < 1e-4 {
            continue;
        }
        let [start, end] = [pair[0], pair[1]].map(|(x, before)| combiner.site(member, x, before));
        for (solution, load) in loads.iter_mut().enumerate() {
            *load = load.min((start.states[solution][VZ] - end.states[solution][VZ]) / length);
        }
    }
    loads.into_iter().map(|load| if load.is_finite() { load } else { 0.0 }).collect()
}

/// For each solution, whether a line load of it hangs below the centroid in a stretch.
/// The solutions of the stages mix the load cases, so they count as hanging if any case does.
fn hanging(combiner: &Combiner, member: &Member, stretch: [f64; 2]) -> Vec<bool> {
    let elements = Vec::from_iter(member.overlaps(stretch).filter_map(|(segment, _)| segment.element()));
    let hangs = |weight: &Weight| match weight {
        Weight::Line { element, arm, forces, .. } => arm.z < 0.0 && *forces != [0.0; 2] && elements.contains(element),
        Weight::Point { .. } => false,
    };
    let mut found = Vec::from_iter(combiner.loading.cases.iter().map(|case| case.weights.iter().any(hangs)));
    let in_any_case = found.contains(&true);
    found.resize(combiner.effects.solutions.len(), in_any_case);
    found
}

impl Search<'_> {
    fn bearing(&self, member: &Member, spot: &Spot, reach: f64) -> Option<Bearing> {
        let x = spot.at[0];
        let support = self.supports.iter().copied().min_by(|a, b| (a - x).abs().total_cmp(&(b - x).abs()))?;
        // The two sides of a support are two spots, each with its own span.
        let is_beyond = if (x - support).abs() < 1e-6 { x < spot.span[1] - 1e-6 } else { x > support };
        let side = if is_beyond { 1.0 } else { -1.0 };
        let far = support + side * reach;
        if (x - support).abs() > reach || !(0.0..=member.length()).contains(&far) {
            return None;
        }
        let stretch = [support.min(far), support.max(far)];
        let even_loads = even_loads(self.combiner, member, stretch);
        let hangs = hanging(self.combiner, member, stretch);
        Some(Bearing { offset: (x - support).abs().copysign(side), even_loads, hangs })
    }

    fn find_neighbourhood(&self, spot: &Spot) -> Option<Neighbourhood> {
        let member = self.member?;
        let [low, high] = spot.section.as_ref()?.shape.bounds()?;
        let (x, depth) = (spot.at[0], high[1] - low[1]);
        let mut found = Neighbourhood::default();
        if self.about.looks_around.for_support {
            found.support = self.bearing(member, spot, SUPPORT_REACH * depth);
        }
        if self.about.looks_around.for_moments {
            let is_bent_sideways = spot.site.states.iter().any(|state| state[MZ] != 0.0);
            let reach = MOMENT_REACH * if is_bent_sideways { depth.max(high[0] - low[0]) } else { depth };
            let own = sites_over(self.combiner, member, [x - reach, x + reach]);
            found.sites.extend(own.into_iter().map(|site| Neighbour { site, signs: [1.0; 2] }));
            for (end, length) in [(0, reach - x), (1, x + reach - member.length())] {
                if length > 0.0 {
                    found.sites.extend(beyond(self.combiner, member, end, length));
                }
            }
        }
        Some(found)
    }

    fn neighbourhood<'s>(&self, spot: &'s Spot) -> &'s Neighbourhood {
        spot.neighbourhood.get_or_init(|| self.find_neighbourhood(spot).unwrap_or_default())
    }

    /// The envelopes of Mz and My round a spot, if the criterion asks for them.
    pub(super) fn moments_nearby(&self, spot: &Spot, selection: &Selection) -> [Option<MomentRange>; 2] {
        let mut ranges: [Option<MomentRange>; 2] = [None; 2];
        if !self.about.looks_around.for_moments {
            return ranges;
        }
        let variants = self.combiner.variants(self.combinations, selection);
        for neighbour in &self.neighbourhood(spot).sites {
            for (axis, component) in [MZ, MY].into_iter().enumerate() {
                for upward in [true, false] {
                    let aim = Aim::Component(component, upward);
                    let Some(loads) = self.combiner.worst_among(&neighbour.site, &variants, selection, &aim) else {
                        continue;
                    };
                    let moment = neighbour.signs[axis] * loads.state[component];
                    let range = ranges[axis].get_or_insert(MomentRange { least: moment, greatest: moment });
                    range.least = range.least.min(moment);
                    range.greatest = range.greatest.max(moment);
                }
            }
        }
        ranges
    }

    /// The support near a spot, if the criterion asks for it. Traffic may stand anywhere, so none of it is even load.
    /// Nor is a load that hangs, as no strut takes it straight to the support.
    pub(super) fn near_support(&self, spot: &Spot, loads: &Governing) -> Option<NearSupport> {
        if !self.about.looks_around.for_support {
            return None;
        }
        let bearing = self.neighbourhood(spot).support.as_ref()?;
        let mut even_load = 0.0;
        for (source, &factor) in self.combiner.loading.sources.iter().zip(&loads.factors) {
            if let Effect::Solution(solution) = source.effect {
                let load = factor * bearing.even_loads[solution];
                let counts_in_full = source.action.is_traffic() || bearing.hangs[solution];
                even_load += if counts_in_full { load.min(0.0) } else { load };
            }
        }
        Some(NearSupport { offset: bearing.offset, even_load })
    }
}
