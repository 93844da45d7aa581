//! Criteria that the report shows only where they can matter.

use super::criterion;
use crate::calc::{Sheet, Text, given};
use crate::checks::criterion::{About, Criterion, Demand};
use crate::checks::key::Key;
use crate::codes::Outcome;
use crate::model::structure::Junction;

/// An ultimate limit state that is left out where it gives zero at all places.
pub fn where_needed(key: Key, title: Text, clause: &str, components: &'static [usize]) -> About {
    About { only_where_needed: true, ..About::new(key, title, clause, components) }
}

/// The outcome of such a criterion where it asks nothing.
pub fn needless(sheet: &mut Sheet) -> Outcome {
    Ok(given!(sheet, "u" = 0.0, "", "utilisation", "utnyttelse"))
}

/// A criterion that is not checked, whatever the forces are.
pub fn unchecked(about: About, reason: Text) -> Box<dyn Criterion> {
    criterion(about, move |_, _| Err(reason.clone()))
}

/// The junction of elements that a demand lies at.
pub fn junction(demand: &Demand) -> Option<Junction> {
    demand.station?.whereabouts?.junction()
}
