//! Loads that never act together: those that the project says so of, the full wind and traffic, and two accidents.

use super::{Effect, Loading, Source};
use crate::diag::Diagnostic;
use crate::model::register::reported;
use crate::project::schema::combination::Marked;
use crate::project::schema::{load::Action, root};
use std::collections::BTreeMap;

impl Source {
    /// Whether it is an accidental load that the rule set is to combine.
    pub fn is_free_accident(&self) -> bool {
        self.action == Action::Accidental && !self.is_combined_by_project
    }

    pub fn is_wind_with_traffic(&self) -> bool {
        self.marked == Some(Marked::WindWithTraffic)
    }
}

impl Loading {
    /// Lets only one of some groups of sources act at a time.
    fn keep_groups_apart(&mut self, groups: &[Vec<usize>]) {
        for (i, group) in groups.iter().enumerate() {
            let others = [&groups[..i], &groups[i + 1..]].concat().concat();
            for &source in group {
                self.sources[source].rivals.extend(others.iter().filter(|&&other| other != source));
            }
        }
    }

    /// Follows the project's lists under `exclusive`.
    pub(super) fn keep_exclusive_apart(&mut self, block: &root::Model, errors: &mut Vec<Diagnostic>) {
        for list in block.exclusive.iter().filter_map(|list| list.0.as_ref()) {
            let mut groups = Vec::new();
            for together in list.iter() {
                let mut group = Vec::new();
                for name in &together.0 {
                    group.extend(reported(self.named(name), errors).unwrap_or_default());
                }
                groups.push(group);
            }
            // One action type by itself means its cases among themselves.
            if let [all] = &groups[..] {
                groups = all.iter().map(|&source| vec![source]).collect();
            }
            self.keep_groups_apart(&groups);
        }
    }

    /// Of the load cases that are alternatives to each other, one acts at a time.
    pub(super) fn keep_alternatives_apart(&mut self) {
        let mut sets = BTreeMap::<String, Vec<Vec<usize>>>::new();
        for (i, source) in self.sources.iter().enumerate() {
            if let Effect::Solution(case) = source.effect
                && let Some(key) = self.cases.get(case).and_then(|case| case.alternative.clone())
            {
                sets.entry(key).or_default().push(vec![i]);
            }
        }
        for groups in sets.values() {
            self.keep_groups_apart(groups);
        }
    }

    /// Makes rivals of each two sources for which a test holds.
    fn keep_apart(&mut self, test: impl Fn(&Source, &Source) -> bool) {
        for one in 0..self.sources.len() {
            for other in 0..self.sources.len() {
                if test(&self.sources[one], &self.sources[other]) {
                    self.sources[one].rivals.insert(other);
                    self.sources[other].rivals.insert(one);
                }
            }
        }
    }

    /// Once some wind is marked as that with traffic, the other wind acts neither with it nor with traffic.
    pub(super) fn keep_full_wind_apart(&mut self) {
        if self.sources.iter().any(Source::is_wind_with_traffic) {
            self.keep_apart(|one, other| {
                let is_full_wind = one.action == Action::Wind && !one.is_wind_with_traffic();
                is_full_wind && (other.is_wind_with_traffic() || other.action.is_traffic())
            });
        }
    }

    /// Leaves each accidental load that the project combines itself to those combinations. Of the others, one acts at a time.
    pub(super) fn keep_accidents_apart(&mut self, block: &root::Model) {
        for (key, _) in block.combinations.iter().flat_map(|(_, combination)| combination.factors.iter()) {
            for source in self.named(key).unwrap_or_default() {
                self.sources[source].is_combined_by_project = self.sources[source].action == Action::Accidental;
            }
        }
        if self.sources.iter().any(Source::is_free_accident) {
            self.keep_apart(|one, other| {
                one.is_free_accident() && other.is_free_accident() && one.owner != other.owner
            });
        }
    }
}
