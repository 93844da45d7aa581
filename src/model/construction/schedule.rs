//! Turns the events of each stage into what exists and acts in it.

use super::ageing::Concrete;
use super::cantilever::{Arms, Step};
use super::{Construction, Origin, Tendon};
use crate::analysis::stages::{self, Ageing, CREEP, PRESTRESS, Programme, SHRINKAGE};
use crate::calc::{DAY, Number, Text, amount, text};
use crate::codes::en1992_1_1_2004::creep;
use crate::diag::{Concern, Diagnostic, Warning};
use crate::model::catalogue::material::Kind;
use crate::model::loading::{Effect, Loading, Source, Staged};
use crate::model::register::{Failure, Lowered, Register};
use crate::model::structure::Structure;
use crate::project::kind::Position;
use crate::project::schema::load::Action;
use crate::project::schema::root;
use crate::project::schema::stage::{self as schema, Portion};
use crate::project::{Either, Name, OptionalValue, Several};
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

fn portion_of(given: &Either<Name, Portion>) -> Portion {
    match given {
        Either::Short(member) => Portion { member: member.clone(), from: None, to: None, age: None },
        Either::Full(portion) => portion.clone(),
    }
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

/// Sets a flag, which must change.
fn switch(flag: &mut bool, on: bool, name: &Name, fault: &str) -> Lowered<()> {
    if std::mem::replace(flag, on) == on {
        Err(Diagnostic::at(name.place, format!("`{name}` {fault}")).into())
    } else {
        Ok(())
    }
}

/// The state in each stage, and the day on which each element was cast.
fn states(
    steps: &[Step],
    sets: usize,
    tendons: &Register<Tendon>,
    structure: &Structure,
    loading: &Loading,
) -> Lowered<(Vec<stages::Stage>, Vec<f64>)> {
    let (model, all) = (&structure.model, || steps.iter().map(|step| &step.stage));
    let elements = |portion: &Portion| -> Lowered<Vec<usize>> {
        let member = structure.members.get(&portion.member)?;
        let [from, to] = member.stretch(portion.from.as_ref(), portion.to.as_ref())?;
        let inside =
            member.segments.iter().filter(|segment| (from..to).contains(&segment.ends[0].midpoint(segment.ends[1])));
        inside
            .map(|segment| {
                segment
                    .element()
                    .ok_or_else(|| Diagnostic::at(portion.member.place, "shells exist from the first stage").into())
            })
            .collect()
    };
    // A cantilever's name stands for all its tendons.
    let group = |name: &Name| {
        let own = tendons.iter().enumerate().filter(|(_, (known, _))| {
            known.strip_prefix(&name.text).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
        });
        Some(Vec::from_iter(own.map(|(i, _)| i)))
            .filter(|found| !found.is_empty())
            .ok_or_else(|| tendons.get(name).err().unwrap_or_default())
    };
    let (count, first) = (tendons.iter().count(), all().next().ok_or_else(Failure::default)?);
    let mut state = stages::Stage {
        day: 0.0,
        elements: vec![true; model.elements.len()],
        locked: vec![false; model.elements.len()],
        supports: vec![true; model.supports.len()],
        loads: vec![false; sets],
        stressed: vec![false; count],
        bonded: vec![true; count],
    };
    for stage in all() {
        stage.activate.0.iter().try_for_each(|portion| {
            elements(&portion_of(portion)).map(|found| found.into_iter().for_each(|i| state.elements[i] = false))
        })?;
        stage
            .supports
            .0
            .iter()
            .try_for_each(|name| structure.supports.get(name).map(|&i| state.supports[i] = false))?;
        stage
            .grout
            .0
            .iter()
            .try_for_each(|name| group(name).map(|found| found.into_iter().for_each(|i| state.bonded[i] = false)))?;
    }
    let (mut cast, mut states) =
        (vec![first.day.value - first.age.or_else_use(28.0 * DAY); model.elements.len()], Vec::new());
    for Step { stage, on, off, .. } in steps {
        state.day = stage.day.value;
        for portion in stage.activate.0.iter().map(portion_of) {
            for i in elements(&portion)? {
                switch(&mut state.elements[i], true, &portion.member, "has been built already, wholly or in part")?;
                cast[i] = stage.day.value - portion.age.or(stage.age).or_else_use(28.0 * DAY);
            }
        }
        if let Some(age) = stage
            .activate
            .0
            .iter()
            .map(|portion| portion_of(portion).age)
            .chain([stage.age])
            .flatten()
            .find(|age| age.value < 0.5 * DAY)
        {
            return Err(Diagnostic::at(age.place, "concrete must be at least half a day old to carry load").into());
        }
        for name in &stage.lock.0 {
            elements(&portion_of(&Either::Short(name.clone())))?.into_iter().for_each(|i| state.locked[i] = true);
        }
        stage.supports.0.iter().try_for_each(|name| {
            switch(&mut state.supports[*structure.supports.get(name)?], true, name, "is there already")
        })?;
        for name in &stage.remove_supports.0 {
            let support = *structure.supports.get(name)?;
            switch(&mut state.supports[support], false, name, "is not there to be taken away")?;
            if model.supports[support].restraints.len() > 1 {
                return Err(Diagnostic::at(name.place, "a line under a slab cannot be taken away").into());
            }
        }
        stage.remove.0.iter().try_for_each(|name| {
            switch(&mut state.loads[loading.case(name)?], false, name, "is not on, so it cannot come off")
        })?;
        stage
            .apply
            .0
            .iter()
            .try_for_each(|name| switch(&mut state.loads[loading.case(name)?], true, name, "is on already"))?;
        off.iter().map(|&i| (i, false)).chain(on.map(|i| (i, true))).for_each(|(i, on)| state.loads[i] = on);
        for name in &stage.stress.0 {
            group(name)?
                .into_iter()
                .try_for_each(|i| switch(&mut state.stressed[i], true, name, "has been stressed already"))?;
        }
        stage
            .grout
            .0
            .iter()
            .try_for_each(|name| group(name).map(|found| found.into_iter().for_each(|i| state.bonded[i] = true)))?;
        for (_, (name, tendon)) in tendons.iter().enumerate().filter(|(i, _)| state.stressed[*i]) {
            let mut course = tendon.analysed.passes.iter().zip(&tendon.course);
            if let Some((_, ([from, to], _))) = course.find(|(pass, _)| !state.elements[pass.element]) {
                let message = format!("the tendon `{name}` is stressed before all of its concrete has been built");
                let [from, to] = [from, to].map(|x| Number::natural(*x, 6).plain());
                let hint = format!(
                    "`{}` from {from} to {to} m comes in a later stage: move one of the two days",
                    tendon.member
                );
                return Err(Diagnostic::at(stage.name.place, message).hint(hint).into());
            }
        }
        states.push(state.clone());
    }
    if let Some((_, (_, tendon))) = tendons.iter().enumerate().find(|(i, _)| !state.stressed[*i]) {
        return Err(Diagnostic::at(tendon.name.place, format!("no stage stresses `{}`", tendon.name))
            .hint("list it under a stage's `stress`")
            .into());
    }
    Ok((states, cast))
}

pub fn lower(
    block: &root::Model,
    mut arms: Vec<Arms>,
    tendons: &Register<Tendon>,
    structure: &mut Structure,
    loading: &mut Loading,
    is_staged: bool,
    construction: &mut Construction,
) -> Lowered<Vec<Warning>> {
    let cases = loading.cases.len();
    let steps = ordered(block, &mut arms, cases)?;
    let temporary: Vec<_> = arms.into_iter().flat_map(|arms| arms.loads).collect();
    let (states, cast) = states(&steps, cases + temporary.len(), tendons, structure, loading)?;
    let (last, place) = (&states[states.len() - 1], steps[0].stage.name.place);
    let (whole, mut warnings) = (structure.model.clone(), Vec::new());
    structure.model = last.model(&whole);
    construction.stages = steps
        .into_iter()
        .map(|step| super::Stage {
            name: step.stage.name,
            day: step.stage.day.value,
            origin: step.origin,
            events: step.events,
        })
        .collect();
    let mut loads = Vec::new();
    for (i, case) in loading.cases.iter().enumerate() {
        let (was_on, is_prestress) = (
            states.iter().any(|state| state.loads[i]),
            !construction.tendons.is_empty() && case.name.text == "prestress",
        );
        if was_on && is_prestress {
            return Err(Diagnostic::at(place, "`prestress` is no load case for a stage")
                .hint("list the tendons under `stress`")
                .into());
        }
        let lasts = last.loads[i] && case.action.is_permanent();
        let family = if is_prestress {
            PRESTRESS
        } else if lasts {
            TEMPORARY + 1 + construction.lasting.len()
        } else {
            TEMPORARY
        };
        if last.loads[i] && !lasts && is_staged {
            let text = text!(
                "The variable load case {} stays on after the last stage, so the combinations count it as permanent too.",
                "Det variable lasttilfellet {} står på etter siste byggefase, så kombinasjonene regner det også som permanent.",
                case.name.text
            );
            warnings.push(Warning { concern: Concern::StagedLoad, place: case.name.place, text });
        } else if !was_on && case.action == Action::Permanent && is_staged {
            let text = text!(
                "No stage applies the permanent load case {}, so it acts on the finished structure and does not creep.",
                "Ingen byggefase påfører det permanente lasttilfellet {}, så det virker på den ferdige konstruksjonen uten kryp.",
                case.name.text
            );
            warnings.push(Warning { concern: Concern::StagedLoad, place: case.name.place, text });
        }
        construction.lasting.extend((lasts || is_prestress).then_some((i, family)));
        loading.sources[i].normal &= lasts || !was_on || !case.action.is_permanent();
        loads.push((family, if was_on { case.loads.clone() } else { Vec::new() }));
    }
    if !is_staged {
        return Ok(warnings);
    }
    let has_temporary =
        !temporary.is_empty() || loads.iter().any(|(family, loads)| *family == TEMPORARY && !loads.is_empty());
    loads.extend(temporary.into_iter().map(|loads| (TEMPORARY, loads)));
    if let Some((_, slab)) = structure
        .slabs
        .iter()
        .find(|(_, slab)| matches!(&slab.material.kind, Kind::Concrete(c) if c.creep.or(c.shrinkage).is_some()))
    {
        return Err(Diagnostic::at(slab.name.place, "slabs do not creep or shrink in stages")
            .hint("give its concrete `creep: none` and `shrinkage: none`")
            .into());
    }
    let mut concrete: Vec<Option<(f64, Arc<dyn Ageing>)>> = vec![None; whole.elements.len()];
    let mut laws = BTreeMap::new();
    for (segment, element) in structure.members.iter().flat_map(|(_, member)| member.beams()) {
        if let Some(law) = Concrete::of(segment.built())? {
            let law = laws.entry(Arc::as_ptr(segment.built())).or_insert_with(|| Arc::new(law)).clone();
            concrete[element] = Some((cast[element], law.clone()));
            construction.concretes.push(law);
        }
    }
    for &(case, family) in &construction.lasting {
        let source = &mut loading.sources[case];
        (source.effect, source.staged) = (Effect::Solution(cases + family), Some(Staged::LoadCase));
    }
    let concretes = &construction.concretes;
    let more = [
        ("construction", Staged::Temporary, Action::Permanent, TEMPORARY, has_temporary),
        (
            "creep",
            Staged::Creep,
            Action::Creep,
            CREEP,
            concretes.iter().any(|concrete| concrete.creep.is_some()) || !construction.tendons.is_empty(),
        ),
        (
            "shrinkage",
            Staged::Shrinkage,
            Action::Shrinkage,
            SHRINKAGE,
            concretes.iter().any(|concrete| concrete.shrinkage.is_some()),
        ),
    ];
    for (name, staged, action, family, _) in more.into_iter().filter(|(.., occurs)| *occurs) {
        let name = Name { text: format!("stages.{name}"), place };
        let source = Source::new(name.clone(), &name.text, action, None, Effect::Solution(cases + family));
        loading.sources.push(Source { staged: Some(staged), ..source });
    }
    let analysis = block.analysis.0.clone().unwrap_or_default();
    if let Some(steps) = analysis.time_steps.filter(|steps| !(1.0..=MOST_STEPS).contains(&steps.value)) {
        return Err(
            Diagnostic::at(steps.place, format!("`time_steps` must be from 1 to the limit of {MOST_STEPS}")).into()
        );
    }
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
