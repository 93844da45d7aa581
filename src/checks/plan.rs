//! Lowers the `checks` block to criteria, each with its member and its combinations.

mod accidents;
mod states;
mod supports;
mod uplift;

use super::criterion::Criterion;
use super::omissions::are_twins;
use super::search::Search;
use super::{Check, Depth, bearing, concrete, deflection, frequency, mcft, setting, slab, steel, timber};
use crate::analysis::Unsolvable;
use crate::calc::{Text, text};
use crate::codes::{LIMIT_STATES, LimitState};
use crate::diag::Diagnostic;
use crate::effects::envelope::{Combiner, Selection};
use crate::model::Context;
use crate::model::catalogue::section::Section;
use crate::model::construction::Construction;
use crate::model::loading::Loading;
use crate::model::register::{Failure, Lowered};
use crate::model::structure::Structure;
use crate::project::schema::check::{self as schema, Kind};
use crate::project::schema::root;
use crate::project::{Name, OptionalValue};
use states::{by_default, of_state};
use uplift::{Lifting, Unwatched};

pub struct Plan {
    /// The check before it has a result.
    pub blank: Check,
    pub subject: Subject,
    job: Job,
}

#[derive(Clone)]
pub enum Subject {
    /// The stretches of a member that are checked. One may be a single place.
    Member(Name, Vec<[f64; 2]>),
    /// Places on a slab.
    Slab(Name, Vec<[f64; 2]>),
    Support(usize),
    Whole,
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
    Nothing,
}

impl Plan {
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
        are_twins(&self.blank, &reminder.blank) && !self.is_reminder() && asked.iter().all(is_covered)
    }

    /// Nothing if the criterion is about a force that never occurs.
    pub(super) fn run(&self, combiner: &Combiner, depth: &Depth) -> Result<Option<Check>, Unsolvable> {
        let blank = self.blank.clone();
        match &self.job {
            Job::Nothing => Ok(Some(blank)),
            Job::Uplift { support, lifting } => Ok(lifting.check(blank, *support, combiner, depth)),
            Job::Unwatched(supports) => Ok(uplift::of_unwatched(&blank, supports, combiner, depth)),
            Job::Frequency { least, cases } => {
                frequency::check(blank, &self.subject, *least, cases, combiner).map(Some)
            }
            Job::Search { criterion, combinations, selection } => {
                Ok(Search::new(combiner, criterion.as_ref(), combinations, &self.subject)
                    .check(blank, selection, depth))
            }
        }
    }
}

/// The same combinations, each replaced by the one that the rule set has for the control of cracks.
fn for_cracks(loading: &Loading, mut combinations: Vec<usize>) -> Vec<usize> {
    for (i, twin) in loading.combinations.iter().enumerate() {
        let Some(plain) = &twin.for_cracks_of else { continue };
        for own in combinations.iter_mut().filter(|own| loading.combinations[**own].name.text == plain.text) {
            *own = i;
        }
    }
    combinations
}

fn named(loading: &Loading, name: &Name) -> Lowered<Vec<usize>> {
    let own = loading.combinations.iter().position(|combination| combination.name.text == name.text).map(|i| vec![i]);
    let state = LIMIT_STATES.iter().find(|(key, _)| *key == name.text).map(|(_, state)| of_state(loading, *state));
    let known = loading
        .combinations
        .iter()
        .map(|combination| combination.name.text.as_str())
        .chain(LIMIT_STATES.map(|(key, _)| key));
    Ok(own.or(state).ok_or_else(|| Diagnostic::unknown(name.place, "combination", &name.text, known))?)
}

fn subjects(name: &Name, block: &schema::Check, structure: &Structure) -> Lowered<Vec<(String, Subject)>> {
    let extent = &block.common;
    if let Kind::Slab(check) = &block.kind {
        if extent.slab.0.is_empty()
            || !extent.member.0.is_empty()
            || !extent.support.0.is_empty()
            || extent.from.or(extent.to).is_some()
            || !extent.at.0.is_empty()
            || !extent.except.is_empty()
        {
            return Err(Diagnostic::at(
                name.place,
                "this type of check needs `slab`, and takes no distances along a member",
            )
            .into());
        }
        let places = |name: &Name| {
            Ok((name.text.clone(), Subject::Slab(name.clone(), slab::places(check, structure.slabs.get(name)?)?)))
        };
        return extent.slab.0.iter().map(places).collect();
    }
    let (members, supports, needed) = match block.kind {
        Kind::TimberBearing(_) | Kind::Pad(_) | Kind::BearingPressure(_) => (false, true, "`support`"),
        Kind::Punching(_) => (true, true, "`support` or `member`"),
        _ => (true, false, "`member`"),
    };
    if matches!(block.kind, Kind::NotChecked { .. })
        || (matches!(block.kind, Kind::Frequency { .. }) && extent.member.0.is_empty())
    {
        return Ok(vec![(
            Vec::from_iter(
                extent.member.0.iter().chain(&extent.support.0).chain(&extent.slab.0).map(|name| name.text.as_str()),
            )
            .join(", "),
            Subject::Whole,
        )]);
    }
    let given = [(members, &extent.member.0), (supports, &extent.support.0), (false, &extent.slab.0)];
    if given.iter().any(|(allowed, names)| !allowed && !names.is_empty())
        || given.iter().all(|(_, names)| names.is_empty())
    {
        return Err(Diagnostic::at(name.place, format!("this type of check needs {needed}")).into());
    }
    let mut subjects = Vec::new();
    for member_name in &extent.member.0 {
        let member = structure.members.get(member_name)?;
        member.about_centroid(member_name.place)?;
        let mut stretches = extent.at.0.iter().map(|at| Ok([member.distance(at)?; 2])).collect::<Lowered<Vec<_>>>()?;
        if stretches.is_empty() || extent.from.or(extent.to).is_some() {
            stretches.push(member.stretch(extent.from.as_ref(), extent.to.as_ref())?);
        }
        for [from, to] in &extent.except {
            let [from, to] = member.stretch(Some(from), Some(to))?;
            stretches = stretches
                .iter()
                .flat_map(|&[a, b]| [(a < from).then_some([a, b.min(from)]), (b > to).then_some([a.max(to), b])])
                .flatten()
                .collect();
        }
        stretches.sort_by(|a, b| a[0].total_cmp(&b[0]));
        if stretches.is_empty() {
            return Err(
                Diagnostic::at(name.place, format!("`except` leaves nothing of `{member_name}` to check")).into()
            );
        }
        subjects.push((member_name.text.clone(), Subject::Member(member_name.clone(), stretches)));
    }
    for support in &extent.support.0 {
        subjects.push((support.text.clone(), Subject::Support(*structure.supports.get(support)?)));
    }
    Ok(subjects)
}

/// The lowered model that checks are planned for.
#[derive(Clone, Copy)]
struct Planned<'a> {
    model: &'a root::Model,
    /// Begins the ids of its checks.
    prefix: &'a str,
    structure: &'a Structure,
    loading: &'a Loading,
    construction: &'a Construction,
}

fn entry(name: &Name, block: &schema::Check, planned: Planned, context: &Context) -> Lowered<Vec<Plan>> {
    let Planned { model, prefix, structure, loading, construction } = planned;
    let (extent, catalogue) = (&block.common, context.catalogue);
    let combinations =
        extent.combinations.0.iter().map(|name| named(loading, name)).collect::<Lowered<Vec<_>>>()?.concat();
    let only = extent.only.0.iter().map(|name| loading.named(name)).collect::<Lowered<Vec<_>>>()?.concat();
    if let Some(first) = extent.only.0.first().filter(|_| only.is_empty()) {
        return Err(
            Diagnostic::at(first.place, format!("no load has the action `{first}`, so nothing would act")).into()
        );
    }
    let mut selection = Selection::normal(loading);
    selection
        .allowed
        .iter_mut()
        .enumerate()
        .for_each(|(i, allowed)| *allowed = extent.only.0.is_empty() || only.contains(&i));
    let subjects = subjects(name, block, structure)?;
    let mut plans = Vec::new();
    for (on, subject) in &subjects {
        let id = if subjects.len() > 1 { format!("{prefix}{name}.{on}") } else { format!("{prefix}{name}") };
        let blank = Check {
            id,
            entry: format!("{prefix}{name}"),
            heading: extent.title.clone(),
            place: name.place,
            subject: on.clone(),
            ..Check::default()
        };
        let mut sections: Vec<&Section> = Vec::new();
        if let Subject::Member(member, stretches) = subject {
            let segments = structure
                .members
                .get(member)?
                .segments
                .iter()
                .filter(|segment| stretches.iter().any(|[a, b]| segment.ends[0] <= *b && *a <= segment.ends[1]));
            let inside = |segment: &&crate::model::structure::Segment| {
                stretches.iter().any(|[a, b]| a == b || (segment.ends[0] < b - 1e-6 && *a + 1e-6 < segment.ends[1]))
            };
            sections.extend(segments.filter(inside).map(|segment| &*segment.sections[1]));
        }
        let mut selection = selection.clone();
        let mut criteria = match &block.kind {
            Kind::Steel(check) => steel::criteria(name, check, &sections, catalogue)?,
            Kind::Timber(check) => timber::criteria(name, check, &sections, catalogue)?,
            Kind::TimberBearing(check) => timber::bearing(name, check, catalogue)?,
            Kind::Concrete(check) => {
                let is_stressed = matches!(subject, Subject::Member(member, stretches) if construction.prestresses(member, stretches));
                concrete::member_criteria(name, check, &sections, is_stressed, catalogue)?
            }
            Kind::Punching(check) => {
                concrete::punching(name, check, matches!(subject, Subject::Member(..)), catalogue)?
            }
            Kind::Mcft(check) => mcft::criteria(name, check, &sections, catalogue)?,
            Kind::Slab(check) => slab::criteria(
                name,
                check,
                structure.slabs.get(&Name { text: on.clone(), place: name.place })?,
                &structure.model,
                catalogue,
            )?,
            Kind::Pad(check) => bearing::pad(name, check, catalogue)?,
            Kind::BearingPressure(check) => bearing::pressure(name, check, catalogue)?,
            Kind::Deflection(check) => vec![deflection::criterion(name, check, &sections, loading, &mut selection)?],
            Kind::Frequency { least, mass } => {
                let permanent = (0..loading.cases.len())
                    .filter(|&i| loading.cases[i].action == crate::project::schema::load::Action::Permanent);
                let cases = if mass.0.is_empty() {
                    permanent.collect()
                } else {
                    mass.0.iter().map(|name| loading.case(name)).collect::<Lowered<_>>()?
                };
                let blank = Check {
                    id: format!("{}.frequency", blank.id),
                    title: text!("Natural frequency", "Egenfrekvens"),
                    clause: "EN 1990 A2.4.3.2".into(),
                    ..blank
                };
                plans.push(Plan { blank, subject: subject.clone(), job: Job::Frequency { least: least.get(), cases } });
                continue;
            }
            Kind::NotChecked { reason } => {
                let title = Text::same(extent.title.clone().unwrap_or_else(|| name.text.replace('_', " ")));
                plans.push(Plan {
                    blank: Check { title, reason: Some(Text::same(reason.trim())), ..blank },
                    subject: Subject::Whole,
                    job: Job::Nothing,
                });
                continue;
            }
        };
        criteria.extend(setting::criterion(&block.kind, subject, model, structure, loading, catalogue)?);
        let keys: Vec<_> = criteria.iter().map(|criterion| criterion.about().key).collect();
        if let Some(unknown) = extent.criteria.0.iter().find(|wanted| !keys.contains(&wanted.text.as_str())) {
            return Err(Diagnostic::unknown(unknown.place, "criterion", &unknown.text, keys).into());
        }
        for criterion in criteria {
            let about = criterion.about();
            if !extent.criteria.0.is_empty() && extent.criteria.0.iter().all(|wanted| wanted.text != about.key) {
                continue;
            }
            let combinations = if !extent.combinations.0.is_empty() {
                combinations.clone()
            } else if about.controls_cracks {
                for_cracks(loading, of_state(loading, about.limit_state))
            } else {
                by_default(loading, about.limit_state)
            };
            let blank = Check {
                id: format!("{}.{}", blank.id, about.key),
                criterion: Some(about.key),
                title: about.title,
                clause: about.clause,
                ..blank.clone()
            };
            plans.push(Plan {
                blank,
                subject: subject.clone(),
                job: Job::Search { criterion, combinations, selection: selection.clone() },
            });
        }
    }
    Ok(plans)
}

/// `prefix` begins the ids of a named model's checks.
pub fn lower(
    block: &root::Model,
    prefix: &str,
    structure: &Structure,
    loading: &Loading,
    construction: &Construction,
    context: &Context,
    errors: &mut Vec<Diagnostic>,
) -> Vec<Plan> {
    let planned = Planned { model: block, prefix, structure, loading, construction };
    let plans = block.checks.iter().map(|(name, check)| entry(name, check, planned, context));
    let mut plans: Vec<Plan> = plans
        .flat_map(|plans| plans.map_err(|failure: Failure| errors.extend(failure.cause())).unwrap_or_default())
        .collect();
    let is_answered = |plan: &Plan| plan.is_reminder() && plans.iter().any(|other| other.answers(plan));
    let answered = Vec::from_iter(plans.iter().filter(|plan| is_answered(plan)).map(|plan| plan.blank.id.clone()));
    plans.retain(|plan| !answered.contains(&plan.blank.id));
    plans.extend(accidents::left_out(&plans, loading));
    plans.extend(supports::bearings(block, prefix, structure, loading));
    plans.extend(supports::unwatched(&plans, block, prefix, structure));
    plans
}
