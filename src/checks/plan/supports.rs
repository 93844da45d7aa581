//! The plans that look for uplift at the supports.

use super::uplift::{self, Lifting, Set, Unwatched};
use super::{Check, Job, Plan, Subject};
use crate::checks::subject::Part;
use crate::model::Bridge;
use crate::project::Name;

/// The checks of the supports that have the key `uplift`.
pub fn bearings(bridge: &Bridge) -> Vec<Plan> {
    let Bridge { block, structure, loading, .. } = bridge;
    let prefix = bridge.prefix();
    let mut plans = Vec::new();
    for (name, given) in block.supports.iter() {
        let (Some(bearing), Some(&support)) = (&given.uplift, structure.supports.named(&name.text)) else { continue };
        for lifting in Lifting::asked(bearing, loading) {
            let blank = Check {
                id: format!("{prefix}supports.{name}.{}", lifting.set.key().describe().0),
                entry: format!("{prefix}supports.{name}"),
                heading: Some(name.text.clone()),
                place: name.place,
                ..Check::on(vec![Part::Support(name.text.clone())])
            };
            plans.push(Plan { blank, subject: Subject::Support(support), job: Job::Uplift { support, lifting } });
        }
    }
    plans
}

/// The search for uplift at the supports that no entry answers for. Nothing in a model without a check of strength.
pub fn unwatched(plans: &[Plan], bridge: &Bridge) -> Option<Plan> {
    let Bridge { block, structure, .. } = bridge;
    let first = plans.iter().find(|plan| !plan.strength_combinations().is_empty())?;
    let mut supports = Vec::new();
    for (name, &support) in structure.supports.iter() {
        let part = Part::Support(name.to_owned());
        let own = || plans.iter().filter(|plan| plan.blank.parts.contains(&part));
        let is_answered_for =
            own().any(|plan| matches!(plan.job, Job::Uplift { .. } | Job::Declared(_) | Job::Nothing));
        if !is_answered_for && uplift::may_lift(&structure.model.supports[support], structure.is_plane) {
            let has_uplift_check = own().any(|plan| plan.blank.criterion == Some(Set::Strength.key().describe().0));
            let given = block.supports.iter().find(|(given, _)| given.text == name);
            let place = given.map_or(first.blank.place, |(given, _)| given.place);
            supports.push(Unwatched { name: Name { text: name.to_owned(), place }, support, has_uplift_check });
        }
    }
    let id = format!("{}uplift_at_supports", bridge.prefix());
    // It joins the last entry, as it is no entry of its own that could be found to check nothing.
    let blank = Check { entry: plans.last()?.blank.entry.clone(), id, ..Check::default() };
    Some(Plan { blank, subject: Subject::Whole, job: Job::Unwatched(supports) })
}
