//! Traffic whose lane load takes another factor than its axles.
//!
//! Where the worst place lies depends on the ratio of the two factors. So each ratio gets a source of its own, whose
//! lane load is scaled by it, and that source takes the factor of the axles in the place of the whole traffic.

use super::{Effect, Loading, Source, Variant};
use crate::analysis::traffic::Traffic;

/// Two ratios that differ by less than this are the same.
const ROUND_OFF: f64 = 1e-9;

/// What tells a source from the traffic that it stands in for.
#[derive(Debug, Clone, Copy)]
pub struct Weighted {
    /// The source with the whole lane load.
    pub whole: usize,
    /// The factor on the lane load over that on the axles.
    pub lane_share: f64,
}

fn with_lane_share(traffic: &Traffic, share: f64) -> Traffic {
    let mut traffic = traffic.clone();
    traffic.area *= share;
    for lane in traffic.lanes.iter_mut().chain(&mut traffic.further) {
        lane.area *= share;
        for (_, train) in &mut lane.trains {
            train.udl *= share;
        }
    }
    traffic
}

impl Loading {
    /// The source with the whole lane load that a source stands in for, or else that source itself.
    pub fn whole(&self, source: usize) -> usize {
        self.sources[source].weighted.map_or(source, |weighted| weighted.whole)
    }

    /// The sources that are the same load as one, itself included. One of them at most has a factor in a variant.
    pub fn same_load(&self, source: usize) -> impl Iterator<Item = usize> {
        let whole = self.whole(source);
        (0..self.sources.len()).filter(move |&other| self.whole(other) == whole)
    }

    /// The factors on a load in a variant, whichever of its sources has them. For traffic they are those on the axles.
    pub fn factors_on(&self, variant: &Variant, source: usize) -> [f64; 2] {
        if self.sources[source].marked.is_none() {
            return variant.factors[source];
        }
        let mut all = self.same_load(source).map(|twin| variant.factors[twin]);
        all.find(|factors| *factors != [0.0; 2]).unwrap_or_default()
    }

    /// The factor on the lane load of some traffic in a variant.
    pub fn factor_on_lane_load(&self, variant: &Variant, source: usize) -> f64 {
        let share = |twin: usize| self.sources[twin].weighted.map_or(1.0, |weighted| weighted.lane_share);
        self.same_load(source).map(|twin| variant.factors[twin][0] * share(twin)).sum()
    }

    /// The source for some traffic with a share of its lane load. It is added if there is none.
    fn weighted(&mut self, whole: usize, lane_share: f64) -> usize {
        let is_it = |known: Weighted| known.whole == whole && (known.lane_share - lane_share).abs() < ROUND_OFF;
        if let Some(known) = self.sources.iter().position(|source| source.weighted.is_some_and(is_it)) {
            return known;
        }
        let Effect::Traffic(entry, vehicle) = self.sources[whole].effect else { return whole };
        let vehicles = &mut self.moving[entry].vehicles;
        let (driven, traffic) = &vehicles[vehicle];
        vehicles.push((driven.clone(), with_lane_share(traffic, lane_share)));
        let source = Source {
            effect: Effect::Traffic(entry, vehicles.len() - 1),
            weighted: Some(Weighted { whole, lane_share }),
            ..self.sources[whole].clone()
        };
        let added = self.sources.len();
        for &rival in &source.rivals {
            self.sources[rival].rivals.insert(added);
        }
        self.sources.push(source);
        for variant in self.combinations.iter_mut().flat_map(|combination| &mut combination.variants) {
            variant.factors.push([0.0; 2]);
        }
        added
    }

    /// Moves each factor on traffic to the source whose lane load then gets its own factor.
    pub(super) fn weigh_lane_loads(&mut self) {
        for combination in 0..self.combinations.len() {
            for variant in 0..self.combinations[combination].variants.len() {
                for (whole, on_lanes) in self.combinations[combination].variants[variant].lane_factors.clone() {
                    let factors = &mut self.combinations[combination].variants[variant].factors[whole];
                    // A lane load is never placed without its axles, which is on the safe side.
                    if factors[0] == 0.0 {
                        factors[0] = on_lanes;
                    }
                    let on_axles = factors[0];
                    if (on_lanes - on_axles).abs() > ROUND_OFF {
                        let source = self.weighted(whole, on_lanes / on_axles);
                        self.combinations[combination].variants[variant].factors.swap(whole, source);
                    }
                }
            }
        }
    }
}
