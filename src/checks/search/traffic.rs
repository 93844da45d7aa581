//! Where traffic stands in a search: at its extremes, and rolled along the way between them.
//!
//! A utilisation that jumps, as when a moment changes sign and other bars count, may be worst at no extreme at all.

use super::loads::{Trials, corners, is_above};
use super::spot::Placements;
use super::{Search, Spot};
use crate::analysis::State;
use crate::analysis::traffic::{Placement, Surface, Traffic};
use crate::calc::search;
use crate::effects::envelope::Governing;
use crate::effects::solutions::Extreme;
use crate::model::loading::Effect;
use std::sync::Arc;

/// The most components of traffic for whose mixtures it is placed anew.
const MOST_MIXED: usize = 4;
/// The even steps by which a train is rolled to either side, and the most steps from one axle to another.
const STEPS: usize = 20;
const MOST_AXLE_STEPS: usize = 21;
/// How closely the worst position is found, in metres.
const PRECISION: f64 = 1e-3;

/// One traffic entry with one of its vehicles, and its influence on one place.
struct Crossing<'a> {
    traffic: &'a Traffic,
    surface: &'a Surface,
    /// The length of its way.
    length: f64,
}

impl Crossing<'_> {
    fn effect(&self, placement: Placement) -> Arc<Extreme> {
        Arc::new(Extreme { state: placement.effect(self.surface), placement })
    }

    fn worst(&self, traffic: &Traffic, weights: &State) -> Arc<Extreme> {
        self.effect(traffic.worst(self.surface, weights))
    }

    fn rolled(&self, from: &Extreme, distance: f64, side: i8) -> Option<Arc<Extreme>> {
        self.traffic.rolled(&from.placement, distance, side).map(|placement| self.effect(placement))
    }
}

impl Search<'_> {
    fn crossing<'s>(&'s self, spot: &'s Spot, source: usize) -> Option<Crossing<'s>> {
        let Effect::Traffic(entry, vehicle) = self.combiner.loading.sources[source].effect else { return None };
        let moving = &self.combiner.loading.moving[entry];
        Some(Crossing {
            traffic: &moving.vehicles[vehicle].1,
            surface: self.combiner.effects.surface(&spot.site, entry),
            length: moving.roadway.stretch[1] - moving.roadway.stretch[0],
        })
    }

    /// Adds a placement, unless it is empty or gives the same as another.
    fn gather(&self, all: &mut Vec<Arc<Extreme>>, new: Arc<Extreme>) {
        let is_same = |known: &Arc<Extreme>| self.components.iter().all(|&own| known.state[own] == new.state[own]);
        if !new.placement.parts.is_empty() && !all.iter().any(is_same) {
            all.push(new);
        }
    }

    /// A source of traffic at both extremes of each component.
    pub(super) fn component_extremes(&self, spot: &Spot, source: usize) -> Vec<Arc<Extreme>> {
        let mut all = Vec::new();
        let Effect::Traffic(entry, vehicle) = self.combiner.loading.sources[source].effect else { return all };
        for &component in &self.components {
            for upward in [true, false] {
                let extreme = self.combiner.effects.extreme(&spot.site, entry, vehicle, component, upward);
                self.gather(&mut all, extreme.clone());
            }
        }
        all
    }

    /// Many placements may be equally bad for one component, and which of them is found is chance.
    /// The corners weigh every component, so they are the same in a mirror image.
    pub(super) fn placements<'s>(&self, spot: &'s Spot, source: usize) -> &'s Placements {
        spot.placements[source].get_or_init(|| {
            let Some(crossing) = self.crossing(spot, source) else { return Placements::default() };
            let mut extremes = self.component_extremes(spot, source);
            let mut ranges = self.ranges(&extremes);
            ranges.truncate(MOST_MIXED);
            for weights in corners(&ranges) {
                self.gather(&mut extremes, crossing.worst(crossing.traffic, &weights));
            }
            Placements { extremes, trains: Default::default() }
        })
    }

    /// The components that some placements give, each with its range.
    fn ranges(&self, placements: &[Arc<Extreme>]) -> Vec<(usize, f64)> {
        let range = |&component: &usize| {
            let values = placements.iter().map(|extreme| extreme.state[component]);
            let range = values.clone().fold(0.0, f64::max) - values.fold(0.0, f64::min);
            (range > 0.0).then_some((component, range))
        };
        self.components.iter().filter_map(range).collect()
    }

    /// Whether some placements give several of the components. Traffic that gives one is worst at an extreme of that,
    /// but for an engineer's own rule.
    pub(super) fn gives_several(&self, placements: &[Arc<Extreme>]) -> bool {
        self.ranges(placements).len() > usize::from(!self.about.is_own_rule)
    }

    /// Each train by itself, where it is worst for the first component that traffic gives.
    fn trains<'s>(&self, spot: &'s Spot, source: usize, crossing: &Crossing) -> &'s [Arc<Extreme>] {
        let placements = self.placements(spot, source);
        placements.trains.get_or_init(|| {
            let mut all = Vec::new();
            let Some(&(main, _)) = self.ranges(&placements.extremes).first() else { return all };
            for train in 0..crossing.traffic.train_count() {
                let alone = crossing.traffic.with_train(train);
                for sign in [1.0, -1.0] {
                    self.gather(&mut all, crossing.worst(&alone, &State::ith(main, sign)));
                }
            }
            all
        })
    }
}

impl Trials<'_> {
    fn attempt_placed(&mut self, loads: &Governing, source: usize, placement: Arc<Extreme>) -> f64 {
        let mut placements = loads.placements.clone();
        placements[source] = Some(placement);
        let combiner = self.search.combiner;
        self.attempt(&combiner.combined(&self.spot.site, loads.variant_id(), loads.factors.clone(), placements))
    }

    /// Rolls the most promising trains of each traffic entry along the way, beside the worst loads so far.
    pub(super) fn roll_traffic(&mut self) {
        let (search, spot) = (self.search, self.spot);
        for source in (0..search.has_say.len()).filter(|&source| search.is_traffic(source)) {
            let Some(loads) = self.leader_with(source) else { continue };
            let Some(crossing) = search.crossing(spot, source) else { continue };
            if !search.gives_several(&search.placements(spot, source).extremes) {
                continue;
            }
            let mut starts = Vec::new();
            for start in loads.placements[source].iter().chain(search.trains(spot, source, &crossing)) {
                starts.push((self.attempt_placed(&loads, source, start.clone()), start));
            }
            starts.sort_by(|a, b| b.0.total_cmp(&a.0));
            starts.dedup_by(|b, a| !is_above(a.0, b.0));
            for (_, start) in starts.into_iter().take(search.budget.trains) {
                self.roll(&loads, source, &crossing, start);
            }
        }
    }

    fn roll(&mut self, loads: &Governing, source: usize, crossing: &Crossing, start: &Extreme) {
        let Some([front, back]) = start.placement.vehicle_extent() else { return };
        // A train further off than the next span has little effect.
        let span = self.spot.span[1] - self.spot.span[0];
        let reach = back - front + if span > 0.0 { crossing.length.min(2.0 * span) } else { crossing.length };
        let step = reach / STEPS as f64;
        let mut positions = Vec::from_iter((0..=2 * STEPS).map(|i| (i as f64 * step - reach, 0)));
        let mut axle_steps = start.placement.axle_steps();
        axle_steps.sort_by(|a, b| a.abs().total_cmp(&b.abs()));
        for distance in axle_steps.into_iter().take(MOST_AXLE_STEPS) {
            positions.extend([(distance, -1), (distance, 1)]);
        }
        let mut at = |distance: f64, side: i8| {
            crossing.rolled(start, distance, side).map_or(0.0, |rolled| self.attempt_placed(loads, source, rolled))
        };
        let tried = Vec::from_iter(positions.into_iter().map(|(distance, side)| (distance, at(distance, side))));
        if let Some(best) = search::greatest(tried, |(_, utilisation)| *utilisation).filter(|best| best.1 > 0.0) {
            search::summit(|distance| at(distance, 0), [best.0 - step, best.0 + step], best, PRECISION);
        }
    }

    /// Tries the loads that govern some way along the member, with their traffic both where it is and moved here.
    pub(super) fn attempt_carried(&mut self, loads: &Governing, distance: f64) {
        let search = self.search;
        for distance in [0.0, distance] {
            let mut placements = loads.placements.clone();
            for (source, placement) in placements.iter_mut().enumerate() {
                let Some(given) = placement.as_ref().filter(|_| loads.factors[source] != 0.0) else { continue };
                let Some(crossing) = search.crossing(self.spot, source) else { continue };
                let side = given.placement.parts.iter().find(|part| part.heavy).map_or(0, |part| part.side);
                let rolled = crossing.rolled(given, distance, side).filter(|_| distance != 0.0);
                *placement = Some(rolled.unwrap_or_else(|| crossing.effect(given.placement.clone())));
            }
            let factors = loads.factors.clone();
            self.attempt(&search.combiner.combined(&self.spot.site, loads.variant_id(), factors, placements));
        }
    }
}
