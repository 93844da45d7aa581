//! Loads that never act together by their nature: the full wind and traffic, and two accidents.

use super::{Loading, Source};
use crate::project::schema::combination::Marked;
use crate::project::schema::{load::Action, root};

impl Source {
    /// Whether it is an accidental load that the rule set is to combine.
    pub fn is_free_accident(&self) -> bool {
        self.action == Action::Accidental && !self.is_left_to_own
    }

    pub fn is_wind_with_traffic(&self) -> bool {
        self.marked == Some(Marked::WindWithTraffic)
    }
}

impl Loading {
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
                self.sources[source].is_left_to_own = self.sources[source].action == Action::Accidental;
            }
        }
        if self.sources.iter().any(Source::is_free_accident) {
            self.keep_apart(|one, other| {
                one.is_free_accident() && other.is_free_accident() && one.owner != other.owner
            });
        }
    }
}
