//! Lowers the `checks` block to criteria, each with its member and its combinations.

mod accidents;
mod entry;
mod states;
mod supports;
mod trial;
mod uplift;

pub use states::{of_state, of_strength};

use super::block::Declaration;
use super::check::{Check, Depth};
use super::criterion::Criterion;
use super::frequency;
use super::search::Search;
use super::subject::Subject;
use crate::analysis::Unsolvable;
use crate::codes::LimitState;
use crate::diag::Diagnostic;
use crate::effects::envelope::Selection;
use crate::effects::situation::Situation;
use crate::model::Bridge;
use crate::model::catalogue::Catalogue;
use crate::model::loading::Loading;
use crate::project::Scope;
use rayon::prelude::*;
use uplift::{Lifting, Unwatched};

/// All that the checks of a model are to do.
#[derive(Default)]
pub struct Plans {
    pub asked: Vec<Plan>,
    /// The criteria that an entry's `criteria` leave out. They are not checked, but may be missed.
    pub omitted: Vec<Plan>,
}

/// A check that is yet to be made.
pub struct Plan {
    /// The check before it has a result.
    pub blank: Check,
    pub subject: Subject,
    job: Job,
}

enum Job {
    Search {
        criterion: Box<dyn Criterion>,
        combinations: Vec<usize>,
        selection: Selection,
    },
    Frequency {
        least: Option<f64>,
        cases: Vec<usize>,
    },
    Uplift {
        support: usize,
        lifting: Lifting,
    },
    /// Looks for uplift at the supports for which the project does not ask.
    Unwatched(Vec<Unwatched>),
    /// A check of the type `not_checked`.
    Declared(Declaration),
    /// The check is finished as it stands.
    Nothing,
}

impl Plan {
    /// Its criterion, combinations and loads, if it is a search.
    pub(super) fn search(&self) -> Option<(&dyn Criterion, &[usize], &Selection)> {
        let Job::Search { criterion, combinations, selection } = &self.job else { return None };
        Some((criterion.as_ref(), combinations, selection))
    }

    pub(super) fn declaration(&self) -> Option<&Declaration> {
        if let Job::Declared(declaration) = &self.job { Some(declaration) } else { None }
    }

    /// The combinations that it holds a resistance against. None unless it is a check of strength.
    fn strength_combinations(&self) -> &[usize] {
        match &self.job {
            Job::Search { criterion, combinations, .. } if criterion.about().limit_state == LimitState::Ultimate => {
                combinations
            }
            _ => &[],
        }
    }

    /// Whether it holds a resistance against combinations that all belong to service.
    pub(super) fn is_strength_in_service(&self, loading: &Loading) -> bool {
        let Job::Search { criterion, combinations, .. } = &self.job else { return false };
        let is_service = |&i: &usize| loading.combinations[i].limit_state.is_some_and(LimitState::is_service);
        criterion.about().limit_state == LimitState::Ultimate
            && !combinations.is_empty()
            && combinations.iter().all(is_service)
    }

    fn is_reminder(&self) -> bool {
        matches!(&self.job, Job::Search { criterion, .. } if criterion.about().is_reminder)
    }

    /// Whether it has the data that a reminder asks for, along all of that reminder's stretches.
    fn answers(&self, reminder: &Plan) -> bool {
        let (Subject::Member(_, own), Subject::Member(_, asked)) = (&self.subject, &reminder.subject) else {
            return false;
        };
        let is_covered = |[from, to]: &[f64; 2]| own.iter().any(|[start, end]| start <= from && to <= end);
        self.blank.is_twin_of(&reminder.blank) && !self.is_reminder() && asked.iter().all(is_covered)
    }

    /// Nothing if the criterion is about a force that never occurs.
    fn run(&self, situation: &Situation, depth: &Depth) -> Result<Option<Check>, Unsolvable> {
        let blank = self.blank.clone();
        match &self.job {
            Job::Declared(_) | Job::Nothing => Ok(Some(blank)),
            Job::Uplift { support, lifting } => Ok(lifting.check(blank, *support, situation, depth)),
            Job::Unwatched(supports) => Ok(uplift::of_unwatched(&blank, supports, situation, depth)),
            Job::Frequency { least, cases } => {
                frequency::check(blank, &self.subject, *least, cases, &situation.combiner).map(Some)
            }
            Job::Search { criterion, combinations, selection } => {
                Ok(Search::new(situation, criterion.as_ref(), combinations, &self.subject)
                    .check(blank, selection, depth))
            }
        }
    }
}

/// The plans of all the checks of a model.
pub fn lower(bridge: &Bridge, catalogue: &Catalogue, names: &Scope, errors: &mut Vec<Diagnostic>) -> Plans {
    let mut plans = Vec::new();
    let mut omitted = Vec::new();
    for (name, keys) in bridge.block.checks.iter() {
        match entry::plans(name, keys, bridge, catalogue, names) {
            Ok(own) => {
                plans.extend(own.asked);
                omitted.extend(own.omitted);
            }
            Err(failure) => errors.extend(failure.cause()),
        }
    }
    drop_answered_reminders(&mut plans);
    plans.extend(accidents::left_out(&plans, &bridge.loading));
    plans.extend(supports::bearings(bridge));
    plans.extend(supports::unwatched(&plans, bridge));
    Plans { asked: plans, omitted }
}

fn drop_answered_reminders(plans: &mut Vec<Plan>) {
    let is_answered = |plan: &&Plan| plan.is_reminder() && plans.iter().any(|other| other.answers(plan));
    let answered = Vec::from_iter(plans.iter().filter(is_answered).map(|plan| plan.blank.id.clone()));
    plans.retain(|plan| !answered.contains(&plan.blank.id));
}

/// Makes the checks in a design situation.
pub fn run(plans: &Plans, situation: &Situation, depth: &Depth) -> Result<Vec<Check>, Unsolvable> {
    // Plans differ much in their cost, so each is a job of its own.
    let wanted = plans
        .asked
        .par_iter()
        .with_max_len(1)
        .filter(|plan| depth.only.as_ref().is_none_or(|only| Check::is_among(&plan.blank.id, only)));
    let checks: Vec<_> = wanted.map(|plan| plan.run(situation, depth)).collect::<Result<_, _>>()?;
    Ok(checks.into_iter().flatten().collect())
}
