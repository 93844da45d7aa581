//! Puts the stages in order, and makes the programme that the analysis follows.

use super::ageing::Concrete;
use super::cantilever::{Arms, Step};
use super::states::{self, History, portion_of};
use super::{Construction, Origin, Tendon};
use crate::analysis::Load;
use crate::analysis::stages::{self, Ageing, CREEP, PRESTRESS, Programme, SHRINKAGE};
use crate::calc::{Text, amount, text};
use crate::codes::en1992_1_1_2004::creep;
use crate::diag::{Concern, Diagnostic, Place, Warning};
use crate::model::catalogue::material::Kind;
use crate::model::loading::{Effect, Loading, Source, Staged};
use crate::model::register::{Failure, Lowered, Register};
use crate::model::structure::Structure;
use crate::project::kind::Position;
use crate::project::schema::load::Action;
use crate::project::schema::root;
use crate::project::schema::stage::{self as schema, Portion};
use crate::project::{Name, OptionalValue, Several};
use std::collections::BTreeMap;
use std::sync::Arc;

/// The most stages, and the most time steps for each tenfold of time.
const MOST_STAGES: usize = 2000;
const MOST_STEPS: f64 = 200.0;
/// The family of the loads that come off again.
const TEMPORARY: usize = 3;

fn events(stage: &schema::Stage) -> Text {
    let names = |names: &Several<Name>| Text::list(names.0.iter().map(|name| Text::same(name.text.as_str())), ", ");
    let part = |Portion { member, from, to, .. }| {
        let from = from.map(|x: Position| text!("from {}", "fra {}", amount(x.value, "m")));
        let to = to.map(|x: Position| text!("to {}", "til {}", amount(x.value, "m")));
        Text::list([Text::same(member.text)].into_iter().chain(from).chain(to), " ")
    };
    let built = Text::list(stage.activate.0.iter().map(portion_of).map(part), ", ");
    let all = [
        (text!("built", "bygges"), built),
        (text!("supports", "opplegg"), names(&stage.supports)),
        (text!("locked", "låses"), names(&stage.lock)),
        (text!("on", "på"), names(&stage.apply)),
        (text!("off", "av"), names(&stage.remove)),
        (text!("stressed", "spennes"), names(&stage.stress)),
        (text!("grouted", "injiseres"), names(&stage.grout)),
        (text!("struck", "fjernes"), names(&stage.remove_supports)),
    ];
    Text::list(
        all.into_iter().filter(|(_, names)| !names.en.is_empty()).map(|(what, names)| what.then(": ", &names)),
        "; ",
    )
}

/// The project's stages with the generated ones among them, and the latter's temporary loads after `first_load`.
fn ordered(block: &root::Model, arms: &mut [Arms], mut first_load: usize) -> Lowered<Vec<Step>> {
    let mut steps = Vec::new();
    for stage in &block.stages {
        let stage = stage.0.clone().ok_or_else(Failure::default)?;
        if steps.last().is_some_and(|last: &Step| last.stage.day.value > stage.day.value) {
            return Err(Diagnostic::at(stage.day.place, "this day is before that of the stage above")
                .hint("list the stages in the order of time")
                .into());
        }
        steps.push(Step { events: events(&stage), stage, origin: Origin::Project, on: None, off: Vec::new() });
    }
    for arms in arms {
        let shift = |step: Step| Step {
            on: step.on.map(|i| i + first_load),
            off: step.off.iter().map(|i| i + first_load).collect(),
            ..step
        };
        steps.extend(arms.steps.drain(..).map(shift));
        first_load += arms.loads.len();
    }
    steps.sort_by(|a, b| a.stage.day.value.total_cmp(&b.stage.day.value));
    let mut seen = std::collections::BTreeSet::new();
    if let Some(step) = steps.iter().find(|step| !seen.insert(&step.stage.name.text) || seen.len() > MOST_STAGES) {
        let message = if seen.len() > MOST_STAGES {
            format!("the model passes the limit of {MOST_STAGES} stages")
        } else {
            format!("there is another stage called `{}`", step.stage.name)
        };
        return Err(Diagnostic::at(step.stage.name.place, message).into());
    }
    Ok(steps)
}

/// Leaves the structure as it finally stands, and fills in the stages and their programme.
pub fn lower(
    block: &root::Model,
    mut arms: Vec<Arms>,
    tendons: &Register<Tendon>,
    structure: &mut Structure,
    loading: &mut Loading,
    is_staged: bool,
    construction: &mut Construction,
) -> Lowered<Vec<Warning>> {
    let steps = ordered(block, &mut arms, loading.cases.len())?;
    let temporary: Vec<_> = arms.into_iter().flat_map(|arms| arms.loads).collect();
    let History { states, cast } =
        states::follow(&steps, loading.cases.len() + temporary.len(), tendons, structure, loading)?;
    let place = steps[0].stage.name.place;
    let whole = structure.model.clone();
    structure.model = states[states.len() - 1].model(&whole);
    for Step { stage, origin, events, .. } in steps {
        construction.stages.push(super::Stage { name: stage.name, day: stage.day.value, origin, events });
    }
    let mut loads = sort_into_families(&states, place, loading, construction)?;
    if !is_staged {
        return Ok(Vec::new());
    }

    let has_temporary =
        !temporary.is_empty() || loads.iter().any(|(family, loads)| *family == TEMPORARY && !loads.is_empty());
    loads.extend(temporary.into_iter().map(|loads| (TEMPORARY, loads)));
    let concrete = ageing_concrete(structure, &cast, construction)?;
    add_sources(loading, construction, has_temporary, place);
    let analysis = block.analysis.0.clone().unwrap_or_default();
    if let Some(steps) = analysis.time_steps.filter(|steps| !(1.0..=MOST_STEPS).contains(&steps.value)) {
        let message = format!("`time_steps` must be from 1 to the limit of {MOST_STEPS}");
        return Err(Diagnostic::at(steps.place, message).into());
    }
    let warnings = doubts(&states, loading);
    construction.programme = Some(Programme {
        model: whole,
        stages: states,
        loads,
        families: TEMPORARY + 1 + construction.lasting.len(),
        concrete,
        development: |time| creep::development(time, 1.0),
        shear_creep: analysis.shear_creep != Some(false),
        steps: analysis.time_steps.or_else_use(5.0),
    });
    Ok(warnings)
}

/// For each load case, the family of effects that it adds to, and the loads that the stages put on.
fn sort_into_families(
    states: &[stages::Stage],
    place: Place,
    loading: &mut Loading,
    construction: &mut Construction,
) -> Lowered<Vec<(usize, Vec<Load>)>> {
    let mut loads = Vec::new();
    for (i, case) in loading.cases.iter().enumerate() {
        let was_on = states.iter().any(|state| state.loads[i]);
        if was_on && case.is_of_tendons {
            let error = Diagnostic::at(place, "`prestress` is no load case for a stage");
            return Err(error.hint("list the tendons under `stress`").into());
        }
        let lasts = states[states.len() - 1].loads[i] && case.action.is_permanent();
        let family = if case.is_of_tendons {
            PRESTRESS
        } else if lasts {
            TEMPORARY + 1 + construction.lasting.len()
        } else {
            TEMPORARY
        };
        if family != TEMPORARY {
            construction.lasting.push((i, family));
        }
        loading.sources[i].normal &= lasts || !was_on || !case.action.is_permanent();
        loads.push((family, if was_on { case.loads.clone() } else { Vec::new() }));
    }
    Ok(loads)
}

/// The warnings on variable loads that stay on, and on permanent ones that no stage applies.
fn doubts(states: &[stages::Stage], loading: &Loading) -> Vec<Warning> {
    let mut warnings = Vec::new();
    for (i, case) in loading.cases.iter().enumerate() {
        let text = if states[states.len() - 1].loads[i] && !case.action.is_permanent() {
            text!(
                "The variable load case {} stays on after the last stage, so the combinations count it as permanent too.",
                "Det variable lasttilfellet {} står på etter siste byggefase, så kombinasjonene regner det også som permanent.",
                case.name.text
            )
        } else if case.action == Action::Permanent && states.iter().all(|state| !state.loads[i]) {
            text!(
                "No stage applies the permanent load case {}, so it acts on the finished structure and does not creep.",
                "Ingen byggefase påfører det permanente lasttilfellet {}, så det virker på den ferdige konstruksjonen uten kryp.",
                case.name.text
            )
        } else {
            continue;
        };
        warnings.push(Warning { concern: Concern::StagedLoad, place: case.name.place, text });
    }
    warnings
}

/// The day on which an element was cast, and how its concrete ages.
type Casting = (f64, Arc<dyn Ageing>);

/// For each element of concrete, its casting. Elements of one section share their law.
fn ageing_concrete(
    structure: &Structure,
    cast: &[f64],
    construction: &mut Construction,
) -> Lowered<Vec<Option<Casting>>> {
    for (_, slab) in structure.slabs.iter() {
        if matches!(&slab.material.kind, Kind::Concrete(concrete) if concrete.creep.or(concrete.shrinkage).is_some()) {
            let error = Diagnostic::at(slab.name.place, "slabs do not creep or shrink in stages");
            return Err(error.hint("give its concrete `creep: none` and `shrinkage: none`").into());
        }
    }
    let mut castings: Vec<Option<Casting>> = vec![None; cast.len()];
    let mut laws = BTreeMap::new();
    for (segment, element) in structure.members.iter().flat_map(|(_, member)| member.beams()) {
        if let Some(law) = Concrete::of(segment.built())? {
            let law = laws.entry(Arc::as_ptr(segment.built())).or_insert_with(|| Arc::new(law)).clone();
            castings[element] = Some((cast[element], law.clone()));
            construction.concretes.push(law);
        }
    }
    Ok(castings)
}

/// Points the lasting load cases at their staged effects, and adds the effects that only stages have.
fn add_sources(loading: &mut Loading, construction: &Construction, has_temporary: bool, place: Place) {
    // The families' solutions follow those of the load cases.
    let first_family = loading.cases.len();
    for &(case, family) in &construction.lasting {
        loading.sources[case].effect = Effect::Solution(first_family + family);
        loading.sources[case].staged = Some(Staged::LoadCase);
    }
    let mut add = |key: &str, staged: Staged, action: Action, family: usize| {
        let name = Name { text: format!("stages.{key}"), place };
        let source = Source::new(name.clone(), &name.text, action, None, Effect::Solution(first_family + family));
        loading.sources.push(Source { staged: Some(staged), ..source });
    };
    if has_temporary {
        add("construction", Staged::Temporary, Action::Permanent, TEMPORARY);
    }
    if construction.concretes.iter().any(|concrete| concrete.creep.is_some()) || !construction.tendons.is_empty() {
        add("creep", Staged::Creep, Action::Creep, CREEP);
    }
    if construction.concretes.iter().any(|concrete| concrete.shrinkage.is_some()) {
        add("shrinkage", Staged::Shrinkage, Action::Shrinkage, SHRINKAGE);
    }
}
