//! Criteria that ask nothing under the given traffic, but would under the heavier traffic that a report allows.

use crate::checks::check::Check;
use crate::checks::plan::Plans;
use crate::checks::search::Search;
use crate::checks::traffic::{classes, of_class};
use crate::effects::envelope::Selection;
use crate::effects::situation::Situation;
use crate::model::loading::Loading;
use rayon::prelude::*;
use std::collections::BTreeSet;

/// A criterion that was left out as needless, and that cannot be checked under some allowed traffic.
pub struct Outgrown {
    /// Without a result.
    pub check: Check,
    /// Whether that traffic is the use class, and not only the traffic times the rating factor.
    pub by_class: bool,
}

fn multiplied(loading: &Loading, selection: &Selection, factor: f64) -> Selection {
    let mut heavier = selection.clone();
    for (scale, source) in heavier.scale.iter_mut().zip(&loading.sources) {
        if source.action.is_traffic() {
            *scale *= factor;
        }
    }
    heavier
}

pub fn outgrown(plans: &Plans, checks: &[Check], situation: &Situation) -> Vec<Outgrown> {
    let loading = situation.combiner.loading;
    let factor = checks.iter().filter_map(|check| check.rating).reduce(f64::min).filter(|&factor| factor > 1.0);
    let class =
        checks.iter().filter_map(|check| check.class).max().and_then(|class| classes(loading).into_iter().nth(class));
    let made = BTreeSet::from_iter(checks.iter().map(|check| &check.id));
    let needless = plans.asked.par_iter().filter(|plan| factor.is_some() && !made.contains(&plan.blank.id));
    let found = needless.filter_map(|plan| {
        let (criterion, combinations, selection) = plan.search()?;
        if !criterion.about().only_where_needed {
            return None;
        }
        let search = Search::new(situation, criterion, combinations, &plan.subject);
        if !search.leaves_unchecked(&multiplied(loading, selection, factor?)) {
            return None;
        }
        let by_class =
            class.as_ref().is_some_and(|class| search.leaves_unchecked(&of_class(loading, selection, class)));
        Some(Outgrown { check: plan.blank.clone(), by_class })
    });
    found.collect()
}
