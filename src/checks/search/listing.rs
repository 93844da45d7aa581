//! Lists every set of factors that some combinations allow, where they are few enough.

use super::Search;
use crate::checks::check::Method;
use crate::checks::criterion::Effort;
use crate::effects::envelope::{Selection, VariantId};
use crate::model::loading::Effect;
use smallvec::SmallVec;
use std::collections::BTreeSet;

/// About how many placements a listing tries for each traffic entry that acts.
const PLACEMENTS: usize = 4;

/// How many trials of a criterion a search may spend.
#[derive(Clone, Copy)]
pub(super) struct Budget {
    /// On a listing at all its stations together, and on a listing at one.
    pub listed_in_all: usize,
    pub listed_at_one: usize,
    /// The highest stations that get the thorough search first.
    pub thorough_stations: usize,
    /// The loads found so far that the thorough search leads on from.
    pub leaders: usize,
    /// The trains that it rolls along the way.
    pub trains: usize,
}

impl Budget {
    pub fn of(effort: Effort) -> Self {
        let (listed_in_all, listed_at_one, thorough_stations, leaders, trains) = match effort {
            Effort::Formula => (30_000, 2_000, 6, 8, 4),
            Effort::Section => (10_000, 500, 4, 6, 2),
            Effort::Iteration => (400, 60, 2, 1, 1),
        };
        Self { listed_in_all, listed_at_one, thorough_stations, leaders, trains }
    }
}

/// One combination with a factor chosen for each source.
#[derive(Clone)]
pub(super) struct FactorSet {
    pub variant: VariantId,
    /// The sources that act, with their factors.
    pub acting: Vec<(usize, f64)>,
}

/// The loads that one search chooses from.
pub(super) struct Choice<'a> {
    pub selection: &'a Selection,
    /// Every set of factors, if they can be tried at one station.
    pub listing: Option<Vec<FactorSet>>,
    pub method: Method,
}

impl Search<'_> {
    pub(super) fn choice<'s>(&self, selection: &'s Selection) -> Choice<'s> {
        if self.components.len() == 1 && !self.about.is_own_rule {
            return Choice { selection, listing: None, method: Method::Extremes };
        }
        let Some(listing) = self.list(selection) else {
            return Choice { selection, listing: None, method: Method::Searched };
        };
        let trials: usize = listing.iter().map(|set| self.trials_of(set)).sum();
        let is_affordable = trials * self.spots.len() <= self.budget.listed_in_all;
        let method = if is_affordable { Method::Listed } else { Method::Searched };
        Choice { selection, listing: Some(listing), method }
    }

    pub(super) fn is_traffic(&self, source: usize) -> bool {
        matches!(self.combiner.loading.sources[source].effect, Effect::Traffic(..))
    }

    fn trials_of(&self, set: &FactorSet) -> usize {
        let entries = set.acting.iter().filter(|(source, _)| self.is_traffic(*source)).count();
        PLACEMENTS.pow(entries.min(8) as u32)
    }

    /// The factors that are worth trying on a source. One that gives none of the forces read takes only the first.
    pub(super) fn levels(&self, variant: VariantId, selection: &Selection, source: usize) -> SmallVec<[f64; 3]> {
        let mut levels = self.combiner.levels(variant, selection, source);
        if !self.has_say[source] {
            levels.truncate(1);
        }
        levels
    }

    fn list(&self, selection: &Selection) -> Option<Vec<FactorSet>> {
        let (mut all, mut known, mut trials) = (Vec::new(), BTreeSet::new(), 0);
        for variant in self.combiner.variants(self.combinations, selection) {
            for set in self.list_variant(variant, selection)? {
                if known.insert(Vec::from_iter(set.acting.iter().map(|(source, factor)| (*source, factor.to_bits())))) {
                    trials += self.trials_of(&set);
                    all.push(set);
                }
            }
            if trials > self.budget.listed_at_one {
                return None;
            }
        }
        Some(all)
    }

    fn list_variant(&self, variant: VariantId, selection: &Selection) -> Option<Vec<FactorSet>> {
        let sources = &self.combiner.loading.sources;
        let meets_rival =
            |set: &FactorSet, source: usize| set.acting.iter().any(|(other, _)| sources[source].rivals.contains(other));
        let mut sets = vec![FactorSet { variant, acting: Vec::new() }];
        // These always act, unless a rival does.
        let mut bound = Vec::new();
        for source in (0..sources.len()).filter(|&source| selection.acts(source)) {
            let levels = self.levels(variant, selection, source);
            let is_bound = !levels.contains(&0.0);
            let has_rivals = !sources[source].rivals.is_empty();
            let mut with_source = Vec::new();
            for set in sets.iter().filter(|set| !meets_rival(set, source)) {
                for &factor in levels.iter().filter(|factor| **factor != 0.0) {
                    let mut longer = set.clone();
                    longer.acting.push((source, factor));
                    with_source.push(longer);
                }
            }
            if is_bound && !has_rivals {
                sets.clear();
            } else if is_bound {
                bound.push(source);
            }
            sets.append(&mut with_source);
            if sets.len() > self.budget.listed_at_one {
                return None;
            }
        }
        let acts = |set: &FactorSet, source: usize| set.acting.iter().any(|(other, _)| *other == source);
        sets.retain(|set| bound.iter().all(|&source| acts(set, source) || meets_rival(set, source)));
        Some(sets)
    }
}
