//! The worst loads at one place.
//!
//! A survey tries the extremes of each component and the corners between them, and every combination where those are
//! few. The thorough search leads on from the best by trying other loads in earnest, so that a jump or a flat stretch
//! in the utilisation does not spot it.

use super::listing::{Choice, FactorSet};
use super::{Search, Spot};
use crate::analysis::State;
use crate::calc::{Sheet, Text};
use crate::checks::check::Method;
use crate::checks::surroundings::MomentRange;
use crate::codes::Duration;
use crate::effects::envelope::{Aim, Governing, Selection, VariantId};
use crate::effects::solutions::Extreme;
use smallvec::SmallVec;
use std::collections::HashMap;
use std::sync::Arc;

/// The most components whose corners are tried.
const MOST_MIXED: usize = 6;
/// The most steps along the gradient, and the most rounds of changing one load at a time.
const MOST_STEPS: usize = 5;
/// The best of the leaders, from which the gradient is followed too. Each step places the traffic anew, which is slow.
const CLIMBERS: usize = 2;
/// The most placements of several traffic entries together that a listing tries for one set of factors.
const MOST_JOINT_PLACEMENTS: usize = 256;

/// The worst that was found at a spot.
#[derive(Clone, Default)]
pub struct Worst {
    pub found: Option<(f64, Governing)>,
    /// Why some loads could not be checked, and which.
    pub reason: Option<(Text, Governing)>,
}

impl Worst {
    pub fn utilisation(&self) -> f64 {
        self.found.as_ref().map_or(0.0, |(utilisation, _)| *utilisation)
    }
}

/// Whether a utilisation is above another by more than round-off.
pub(super) fn is_above(utilisation: f64, other: f64) -> bool {
    utilisation > other * (1.0 + 1e-9)
}

/// The loads that are tried at one spot, and what they give.
pub(super) struct Trials<'a> {
    pub search: &'a Search<'a>,
    pub spot: &'a Spot,
    pub choice: &'a Choice<'a>,
    pub worst: Worst,
    /// The envelopes of the moments round the spot.
    moments: [Option<MomentRange>; 2],
    /// The highest few, the highest first.
    leaders: Vec<(f64, Governing)>,
    /// The utilisation by all that the criterion is given.
    known: HashMap<SmallVec<[u64; 9]>, f64>,
}

impl<'a> Trials<'a> {
    pub fn new(search: &'a Search<'a>, spot: &'a Spot, choice: &'a Choice<'a>, worst: Worst) -> Self {
        let moments = search.moments_nearby(spot, choice.selection);
        Self { search, spot, choice, worst, moments, leaders: Vec::new(), known: HashMap::new() }
    }

    /// The utilisation under some loads, or zero if they cannot be checked.
    pub fn attempt(&mut self, loads: &Governing) -> f64 {
        let search = self.search;
        let state = search.acting(self.spot, loads);
        let mut key = SmallVec::from_iter(search.components.iter().map(|&component| state[component].to_bits()));
        if search.about.by_duration {
            key.push(search.combiner.duration(loads) as u64);
        }
        if let Some(&utilisation) = self.known.get(&key) {
            return utilisation;
        }
        let utilisation = match search.verify(&mut Sheet::silent(), self.spot, loads, &state, self.moments) {
            Ok(utilisation) => {
                self.note(utilisation, loads);
                utilisation
            }
            Err(reason) => {
                self.worst.reason.get_or_insert_with(|| (reason, loads.clone()));
                0.0
            }
        };
        self.known.insert(key, utilisation);
        utilisation
    }

    fn note(&mut self, utilisation: f64, loads: &Governing) {
        // Where nothing is used of one force, its later extreme is shown: that is the least, as a check of uplift needs.
        let is_later_extreme = self.choice.method == Method::Extremes && self.worst.utilisation() == 0.0;
        if self.worst.found.is_none() || is_later_extreme || is_above(utilisation, self.worst.utilisation()) {
            self.worst.found = Some((utilisation, loads.clone()));
        }
        let rank = self.leaders.partition_point(|(higher, _)| is_above(*higher, utilisation));
        let is_new = self.leaders.get(rank).is_none_or(|(next, _)| is_above(utilisation, *next));
        if is_new && rank < self.search.budget.leaders {
            self.leaders.insert(rank, (utilisation, loads.clone()));
            self.leaders.truncate(self.search.budget.leaders);
        }
    }

    /// The selection itself and, where the strength depends on it, each one without its briefer loads.
    fn selections(&self) -> Vec<Selection> {
        let (sources, selection) = (&self.search.combiner.loading.sources, self.choice.selection);
        let mut durations: Vec<Duration> =
            sources.iter().map(|source| source.duration).filter(|_| self.search.about.by_duration).collect();
        durations.sort();
        durations.dedup();
        durations.pop();
        let up_to = |longest: Duration| {
            let allowed = selection
                .allowed
                .iter()
                .zip(sources)
                .map(|(&allowed, source)| allowed && (source.duration <= longest || source.action.is_permanent()));
            Selection { allowed: allowed.collect(), ..selection.clone() }
        };
        [selection.clone()].into_iter().chain(durations.into_iter().map(up_to)).collect()
    }

    /// Tries both extremes of each component among some variants, and the corners between them.
    fn try_extremes(&mut self, variants: &[VariantId], selection: &Selection) {
        let (search, site) = (self.search, &self.spot.site);
        let extreme = |aim: Aim| search.combiner.worst_among(site, variants, selection, &aim);
        let mut ranges = Vec::new();
        for &component in &search.components {
            let [Some(high), Some(low)] = [true, false].map(|upward| extreme(Aim::Component(component, upward))) else {
                return;
            };
            let range = high.state[component] - low.state[component];
            if range > 0.0 {
                ranges.push((component, range));
            }
            self.attempt(&high);
            self.attempt(&low);
        }
        ranges.truncate(MOST_MIXED);
        for loads in corners(&ranges).into_iter().filter_map(|weights| extreme(Aim::Rough(weights))) {
            self.attempt(&loads);
        }
    }

    pub fn try_all_extremes(&mut self) {
        for selection in &self.selections() {
            self.try_extremes(&self.search.combiner.variants(self.search.combinations, selection), selection);
        }
    }

    /// Tries each set of factors, with each traffic entry in each of its placements.
    fn try_listing(&mut self, listing: &[FactorSet], placements: &[Vec<Arc<Extreme>>]) {
        let (search, count) = (self.search, placements.len());
        for set in listing {
            let mut factors = vec![0.0; count];
            let mut traffic = Vec::new();
            for &(source, factor) in &set.acting {
                factors[source] = factor;
                if search.is_traffic(source) {
                    traffic.push(source);
                }
            }
            let ways = traffic.iter().fold(1_usize, |ways, &source| ways.saturating_mul(placements[source].len()));
            for way in 0..ways.min(MOST_JOINT_PLACEMENTS) {
                let (mut placed, mut rest) = (vec![None; count], way);
                for &source in &traffic {
                    placed[source] = Some(placements[source][rest % placements[source].len()].clone());
                    rest /= placements[source].len();
                }
                self.attempt(&search.combiner.combined(&self.spot.site, set.variant, factors.clone(), placed));
            }
        }
    }

    pub fn survey(&mut self) {
        self.try_all_extremes();
        if let (Some(listing), Method::Listed) = (&self.choice.listing, self.choice.method) {
            let placements = self.for_each_traffic(|source| self.search.component_extremes(self.spot, source));
            self.try_listing(listing, &placements);
        }
    }

    /// For each source, its placements if it is traffic that acts.
    fn for_each_traffic(&self, find: impl Fn(usize) -> Vec<Arc<Extreme>>) -> Vec<Vec<Arc<Extreme>>> {
        let (search, selection) = (self.search, self.choice.selection);
        let acts = |source| search.is_traffic(source) && selection.acts(source) && search.has_factor(source);
        (0..search.has_say.len()).map(|source| if acts(source) { find(source) } else { Vec::new() }).collect()
    }

    /// Follows the gradient of the utilisation from the worst loads so far.
    pub fn climb(&mut self) {
        if let Some(start) = self.worst.found.clone() {
            self.climb_from(start);
        }
    }

    fn climb_from(&mut self, (mut utilisation, mut loads): (f64, Governing)) {
        let search = self.search;
        for _ in 0..MOST_STEPS {
            let Some(gradient) = self.gradient(utilisation, &loads) else { return };
            let mut has_risen = false;
            for selection in &self.selections() {
                let aim = Aim::Exact(gradient);
                let Some(next) = search.combiner.worst(&self.spot.site, search.combinations, selection, &aim) else {
                    continue;
                };
                let reached = self.attempt(&next);
                if is_above(reached, utilisation) {
                    (utilisation, loads, has_risen) = (reached, next, true);
                }
            }
            if !has_risen {
                return;
            }
        }
    }

    /// Nothing where fewer than two components matter, as their extremes have been tried.
    fn gradient(&self, utilisation: f64, loads: &Governing) -> Option<State> {
        let state = self.search.acting(self.spot, loads);
        let acting = Vec::from_iter(self.search.components.iter().copied().filter(|&own| state[own] != 0.0));
        if acting.len() < 2 || !utilisation.is_finite() {
            return None;
        }
        let mut gradient = State::zeros();
        for component in acting {
            let step = 1e-4 * state[component];
            let moved = state + State::ith(component, step);
            let slope = self.search.verify(&mut Sheet::silent(), self.spot, loads, &moved, self.moments);
            let slope = slope.map(|moved| (moved - utilisation) / step);
            gradient[component] = slope.ok().filter(|slope| slope.is_finite()).unwrap_or(0.0);
        }
        (gradient.iter().filter(|slope| **slope != 0.0).count() >= 2).then_some(gradient)
    }

    /// Changes the variant, or one load at a time, for as long as that gives more.
    fn vary(&mut self, (mut utilisation, mut loads): (f64, Governing), placements: &[Vec<Arc<Extreme>>]) {
        let (search, selection) = (self.search, self.choice.selection);
        let variants = search.combiner.variants(search.combinations, selection);
        for _ in 0..MOST_STEPS {
            let before = utilisation;
            for step in 0..=placements.len() {
                let others = match step.checked_sub(1) {
                    None => Vec::from_iter(variants.iter().filter_map(|&variant| self.in_variant(&loads, variant))),
                    Some(source) => self.with_other_level(&loads, source, &placements[source]),
                };
                for other in others {
                    let reached = self.attempt(&other);
                    if is_above(reached, utilisation) {
                        (utilisation, loads) = (reached, other);
                    }
                }
            }
            if utilisation == before {
                return;
            }
        }
    }

    /// The same loads, each as adverse, favourable or reversed as before, under the factors of another variant.
    fn in_variant(&self, loads: &Governing, variant: VariantId) -> Option<Governing> {
        let (combiner, selection) = (self.search.combiner, self.choice.selection);
        let mut factors = Vec::with_capacity(loads.factors.len());
        for (source, &factor) in loads.factors.iter().enumerate() {
            factors.push(combiner.corresponding(factor, [loads.variant_id(), variant], selection, source));
        }
        self.allowed(variant, factors, loads.placements.clone())
    }

    /// The same loads, but for one source, which takes each of its other factors and placements. Its rivals give way.
    fn with_other_level(&self, loads: &Governing, source: usize, placements: &[Arc<Extreme>]) -> Vec<Governing> {
        let (search, mut others) = (self.search, Vec::new());
        for level in search.levels(loads.variant_id(), self.choice.selection, source) {
            let mut factors = loads.factors.clone();
            factors[source] = level;
            for &rival in search.combiner.loading.sources[source].rivals.iter().filter(|_| level != 0.0) {
                factors[rival] = 0.0;
            }
            if level != 0.0 && search.is_traffic(source) {
                for placement in placements {
                    let mut placed = loads.placements.clone();
                    placed[source] = Some(placement.clone());
                    others.extend(self.allowed(loads.variant_id(), factors.clone(), placed));
                }
            } else if level != loads.factors[source] {
                others.extend(self.allowed(loads.variant_id(), factors, loads.placements.clone()));
            }
        }
        others
    }

    /// Those loads, unless two rivals act, or a load that must act is missing.
    fn allowed(&self, variant: VariantId, factors: Vec<f64>, placed: Vec<Option<Arc<Extreme>>>) -> Option<Governing> {
        let combiner = self.search.combiner;
        for (i, source) in combiner.loading.sources.iter().enumerate().filter(|(_, own)| !own.rivals.is_empty()) {
            let acts = factors[i] != 0.0;
            if !acts && combiner.levels(variant, self.choice.selection, i).contains(&0.0) {
                continue;
            }
            let meets_rival = source.rivals.iter().any(|&rival| factors[rival] != 0.0);
            if acts == meets_rival {
                return None;
            }
        }
        Some(combiner.combined(&self.spot.site, variant, factors, placed))
    }

    /// All that is known to find worse loads.
    pub fn search_thoroughly(&mut self) {
        self.try_all_extremes();
        if self.choice.method == Method::Extremes || self.worst.utilisation().is_infinite() {
            return;
        }
        let search = self.search;
        let placements = self.for_each_traffic(|source| search.placements(self.spot, source).extremes.clone());
        if let Some(listing) = &self.choice.listing {
            self.try_listing(listing, &placements);
            if !placements.iter().any(|own| search.gives_several(own)) {
                return;
            }
        } else {
            for selection in &self.selections() {
                for variant in search.combiner.variants(search.combinations, selection) {
                    self.try_extremes(&[variant], selection);
                }
            }
        }
        // The second round starts from the neighbours of the best, and so reaches what only two changes together give.
        for _ in 0..2 {
            for leader in self.leaders.clone() {
                self.vary(leader, &placements);
            }
        }
        for leader in self.leaders.clone().into_iter().take(CLIMBERS) {
            self.climb_from(leader);
        }
        // Rolling may find a place at which other factors are worse, and those may move the worst place again.
        for _ in 0..MOST_STEPS {
            self.roll_traffic();
            let Some(best) = self.worst.found.clone() else { return };
            let rolled = best.0;
            self.vary(best, &placements);
            self.climb();
            if self.worst.utilisation() <= rolled {
                return;
            }
        }
    }

    /// The highest of the loads so far in which a source acts.
    pub fn leader_with(&self, source: usize) -> Option<Governing> {
        self.leaders.iter().map(|(_, loads)| loads).find(|loads| loads.factors[source] != 0.0).cloned()
    }
}

/// The weights that point to each corner of a box, given the range of each of its components.
pub(super) fn corners(ranges: &[(usize, f64)]) -> Vec<State> {
    let count = if ranges.len() > 1 { 1 << ranges.len() } else { 0 };
    let corner = |signs: usize| {
        let mut weights = State::zeros();
        for (bit, &(component, range)) in ranges.iter().enumerate() {
            weights[component] = if signs >> bit & 1 == 0 { 1.0 } else { -1.0 } / range;
        }
        weights
    };
    (0..count).map(corner).collect()
}
