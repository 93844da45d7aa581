//! A check under other traffic than the project gives, for the calculations that name its values.

use super::{Job, Plan};
use crate::checks::check::Check;
use crate::checks::search::Search;
use crate::checks::traffic::Tried;
use crate::effects::envelope::Selection;
use crate::effects::situation::Situation;

impl Plan {
    /// The combinations that it runs under, and the loads that act in them. Nothing if no combination moves it.
    pub fn loads(&self) -> Option<(&[usize], &Selection)> {
        match &self.job {
            Job::Search { combinations, selection, .. } => Some((combinations, selection)),
            Job::Uplift { lifting, .. } => Some((&lifting.combinations, &lifting.selection)),
            Job::Frequency { .. } | Job::Unwatched(_) | Job::Declared(_) | Job::Nothing => None,
        }
    }

    /// The check that it gave, made again under other traffic. Nothing if it cannot be.
    pub fn under(&self, given: &Check, situation: &Situation, tried: Tried) -> Option<Check> {
        let Job::Search { criterion, combinations, selection } = &self.job else { return None };
        let selection = tried.selection(situation.combiner.loading, selection);
        Some(Search::new(situation, criterion.as_ref(), combinations, &self.subject).trial(given, &selection))
    }
}
