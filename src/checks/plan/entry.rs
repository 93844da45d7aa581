//! The plans of one entry under `checks`.

use super::states::{by_default, for_cracks, named, of_state};
use super::{Job, Plan, Plans};
use crate::calc::{Text, text};
use crate::checks::block::{self, Setting, Work};
use crate::checks::check::Check;
use crate::checks::criterion::{About, Criterion};
use crate::checks::subject::Subject;
use crate::diag::Diagnostic;
use crate::effects::envelope::Selection;
use crate::model::Bridge;
use crate::model::catalogue::Catalogue;
use crate::model::loading::Loading;
use crate::model::register::Lowered;
use crate::project::schema::check::{self as schema, Extent};
use crate::project::schema::coverage::Topic;
use crate::project::{Name, Scope};

/// The loads that an entry's criteria are held against.
struct Loads<'a> {
    loading: &'a Loading,
    /// Those that the entry names, if it names any.
    combinations: Option<Vec<usize>>,
    selection: Selection,
}

impl<'a> Loads<'a> {
    fn new(extent: &Extent, loading: &'a Loading) -> Lowered<Self> {
        let mut combinations = Vec::new();
        for name in &extent.combinations.0 {
            combinations.extend(named(loading, name)?);
        }
        let mut only = Vec::new();
        for name in &extent.only.0 {
            only.extend(loading.named(name)?);
        }
        let mut selection = Selection::normal(loading);
        if let Some(first) = extent.only.0.first() {
            if only.is_empty() {
                let message = format!("no load has the action `{first}`, so nothing would act");
                return Err(Diagnostic::at(first.place, message).into());
            }
            selection.allowed = (0..loading.sources.len()).map(|source| only.contains(&source)).collect();
        }
        Ok(Self { loading, combinations: (!extent.combinations.0.is_empty()).then_some(combinations), selection })
    }

    fn combinations_for(&self, about: &About) -> Vec<usize> {
        match &self.combinations {
            Some(named) => named.clone(),
            None if about.controls_cracks => for_cracks(self.loading, of_state(self.loading, about.limit_state)),
            None => by_default(self.loading, about.limit_state),
        }
    }
}

pub fn plans(
    name: &Name,
    keys: &schema::Check,
    bridge: &Bridge,
    catalogue: &Catalogue,
    names: &Scope,
) -> Lowered<Plans> {
    let extent = &keys.common;
    let block = block::of(&keys.kind);
    let loads = Loads::new(extent, &bridge.loading)?;
    let targets = block.scope().targets(name, extent, &bridge.structure)?;
    let entry = format!("{}{name}", bridge.prefix());
    let mut plans = Plans::default();
    for target in &targets {
        let mut blank = Check {
            id: entry.clone(),
            entry: entry.clone(),
            heading: extent.title.clone(),
            place: name.place,
            ..Check::on(target.parts.clone())
        };
        if targets.len() > 1 {
            blank.id = format!("{entry}.{}", blank.subject);
        }
        let subject = &target.subject;
        let setting =
            Setting { name, extent, subject, sections: target.sections(&bridge.structure)?, bridge, catalogue, names };
        let mut selection = loads.selection.clone();
        match block.work(&setting, &mut selection)? {
            Work::Criteria(criteria) => {
                validate_names(&criteria, extent)?;
                for criterion in criteria {
                    let about = criterion.about();
                    let wanted = &extent.criteria.0;
                    let is_asked = wanted.is_empty() || wanted.iter().any(|name| name.text == about.key);
                    let combinations = loads.combinations_for(&about);
                    let plan = Plan::of_criterion(&blank, subject, criterion, combinations, selection.clone());
                    if is_asked {
                        plans.asked.push(plan);
                    } else {
                        plans.omitted.push(plan);
                    }
                }
            }
            Work::Frequency { least, cases } => {
                blank.id = format!("{}.frequency", blank.id);
                blank.title = text!("Natural frequency", "Egenfrekvens");
                blank.topic = Topic::Vibration;
                blank.clause = "EN 1990 A2.4.3.2".into();
                plans.asked.push(Plan { blank, subject: subject.clone(), job: Job::Frequency { least, cases } });
            }
            Work::Declaration(declaration) => {
                blank.title = Text::same(extent.title.clone().unwrap_or_else(|| name.text.replace('_', " ")));
                blank.reason = Some(Text::same(declaration.reason.as_str()));
                plans.asked.push(Plan { blank, subject: Subject::Whole, job: Job::Declared(declaration) });
            }
        }
    }
    Ok(plans)
}

/// Refuses a name under `criteria` that is none of them.
fn validate_names(criteria: &[Box<dyn Criterion>], extent: &Extent) -> Lowered<()> {
    let keys = Vec::from_iter(criteria.iter().map(|criterion| criterion.about().key));
    match extent.criteria.0.iter().find(|name| !keys.contains(&name.text.as_str())) {
        Some(unknown) => Err(Diagnostic::unknown(unknown.place, "criterion", &unknown.text, keys).into()),
        None => Ok(()),
    }
}

impl Plan {
    /// `blank` is what all the checks of an entry on a part have in common.
    fn of_criterion(
        blank: &Check,
        subject: &Subject,
        criterion: Box<dyn Criterion>,
        combinations: Vec<usize>,
        selection: Selection,
    ) -> Self {
        let about = criterion.about();
        let blank = Check {
            id: format!("{}.{}", blank.id, about.key),
            criterion: Some(about.key),
            topic: about.topic,
            covers: about.covers,
            title: about.title,
            clause: about.clause,
            ..blank.clone()
        };
        Self { blank, subject: subject.clone(), job: Job::Search { criterion, combinations, selection } }
    }
}
