//! Follows the events of the stages, to find what exists and acts in each.

use super::Tendon;
use super::cantilever::Step;
use crate::analysis::stages::Stage;
use crate::calc::{DAY, Number};
use crate::diag::Diagnostic;
use crate::model::loading::Loading;
use crate::model::register::{Failure, Lowered, Register};
use crate::model::structure::Structure;
use crate::project::schema::stage::{self as schema, Portion};
use crate::project::{Either, Name, OptionalValue};

/// The age at which concrete starts to carry load, unless the project gives another.
const USUAL_AGE: f64 = 28.0 * DAY;

/// How the bridge is built.
pub struct History {
    /// What exists and acts in each stage.
    pub states: Vec<Stage>,
    /// For each element, the day on which it was cast.
    pub cast: Vec<f64>,
}

/// The bridge while the events of its stages change it.
struct Works<'a> {
    structure: &'a Structure,
    tendons: &'a Register<Tendon>,
    state: Stage,
    /// For each element, the day on which it was cast.
    cast: Vec<f64>,
}

/// A part of a member, which a name alone gives whole.
pub fn portion_of(given: &Either<Name, Portion>) -> Portion {
    match given {
        Either::Short(member) => Portion { member: member.clone(), from: None, to: None, age: None },
        Either::Full(portion) => portion.clone(),
    }
}

/// Sets a flag, which must change.
fn switch(flag: &mut bool, on: bool, name: &Name, fault: &str) -> Lowered<()> {
    if std::mem::replace(flag, on) == on {
        Err(Diagnostic::at(name.place, format!("`{name}` {fault}")).into())
    } else {
        Ok(())
    }
}

/// Goes through the steps. `load_sets` counts the load cases and the temporary loads.
pub fn follow(
    steps: &[Step],
    load_sets: usize,
    tendons: &Register<Tendon>,
    structure: &Structure,
    loading: &Loading,
) -> Lowered<History> {
    let first = &steps.first().ok_or_else(Failure::default)?.stage;
    let elements = structure.model.elements.len();
    let tendon_count = tendons.iter().count();
    let state = Stage {
        day: 0.0,
        elements: vec![true; elements],
        locked: vec![false; elements],
        supports: vec![true; structure.model.supports.len()],
        loads: vec![false; load_sets],
        stressed: vec![false; tendon_count],
        bonded: vec![true; tendon_count],
    };
    let cast = vec![first.day.value - first.age.or_else_use(USUAL_AGE); elements];
    let mut works = Works { structure, tendons, state, cast };
    for step in steps {
        works.withhold(&step.stage)?;
    }
    let mut states = Vec::new();
    for step in steps {
        works.state.day = step.stage.day.value;
        works.build(&step.stage)?;
        works.change_supports(&step.stage)?;
        works.change_loads(step, loading)?;
        works.stress(&step.stage)?;
        states.push(works.state.clone());
    }
    for ((_, tendon), is_stressed) in tendons.iter().zip(&works.state.stressed) {
        if !is_stressed {
            let error = Diagnostic::at(tendon.name.place, format!("no stage stresses `{}`", tendon.name));
            return Err(error.hint("list it under a stage's `stress`").into());
        }
    }
    Ok(History { states, cast: works.cast })
}

impl Works<'_> {
    fn elements(&self, portion: &Portion) -> Lowered<Vec<usize>> {
        let member = self.structure.members.get(&portion.member)?;
        let [from, to] = member.stretch(portion.from.as_ref(), portion.to.as_ref())?;
        let mut elements = Vec::new();
        for segment in &member.segments {
            if (from..to).contains(&segment.ends[0].midpoint(segment.ends[1])) {
                let is_shells = || Diagnostic::at(portion.member.place, "shells exist from the first stage");
                elements.push(segment.element().ok_or_else(is_shells)?);
            }
        }
        Ok(elements)
    }

    /// The tendons of a name. A cantilever's name stands for all its tendons.
    fn tendons_named(&self, name: &Name) -> Lowered<Vec<usize>> {
        let mut found = Vec::new();
        for (i, (known, _)) in self.tendons.iter().enumerate() {
            if known.strip_prefix(&name.text).is_some_and(|rest| rest.is_empty() || rest.starts_with('.')) {
                found.push(i);
            }
        }
        if found.is_empty() {
            return Err(self.tendons.get(name).err().unwrap_or_default());
        }
        Ok(found)
    }

    /// What a stage brings is not there from the start.
    fn withhold(&mut self, stage: &schema::Stage) -> Lowered<()> {
        for portion in &stage.activate.0 {
            for element in self.elements(&portion_of(portion))? {
                self.state.elements[element] = false;
            }
        }
        for name in &stage.supports.0 {
            self.state.supports[*self.structure.supports.get(name)?] = false;
        }
        for name in &stage.grout.0 {
            for tendon in self.tendons_named(name)? {
                self.state.bonded[tendon] = false;
            }
        }
        Ok(())
    }

    /// Adds the stage's members, and locks its hinges.
    fn build(&mut self, stage: &schema::Stage) -> Lowered<()> {
        let portions = Vec::from_iter(stage.activate.0.iter().map(portion_of));
        for portion in &portions {
            for i in self.elements(portion)? {
                switch(
                    &mut self.state.elements[i],
                    true,
                    &portion.member,
                    "has been built already, wholly or in part",
                )?;
                self.cast[i] = stage.day.value - portion.age.or(stage.age).or_else_use(USUAL_AGE);
            }
        }
        let mut ages = portions.iter().filter_map(|portion| portion.age).chain(stage.age);
        if let Some(age) = ages.find(|age| age.value < 0.5 * DAY) {
            return Err(Diagnostic::at(age.place, "concrete must be at least half a day old to carry load").into());
        }
        for name in &stage.lock.0 {
            for element in self.elements(&portion_of(&Either::Short(name.clone())))? {
                self.state.locked[element] = true;
            }
        }
        Ok(())
    }

    fn change_supports(&mut self, stage: &schema::Stage) -> Lowered<()> {
        for name in &stage.supports.0 {
            switch(&mut self.state.supports[*self.structure.supports.get(name)?], true, name, "is there already")?;
        }
        for name in &stage.remove_supports.0 {
            let support = *self.structure.supports.get(name)?;
            switch(&mut self.state.supports[support], false, name, "is not there to be taken away")?;
            if self.structure.model.supports[support].restraints.len() > 1 {
                return Err(Diagnostic::at(name.place, "a line under a slab cannot be taken away").into());
            }
        }
        Ok(())
    }

    fn change_loads(&mut self, step: &Step, loading: &Loading) -> Lowered<()> {
        let loads = &mut self.state.loads;
        for name in &step.stage.remove.0 {
            switch(&mut loads[loading.case(name)?], false, name, "is not on, so it cannot come off")?;
        }
        for name in &step.stage.apply.0 {
            switch(&mut loads[loading.case(name)?], true, name, "is on already")?;
        }
        for &temporary in &step.off {
            loads[temporary] = false;
        }
        if let Some(temporary) = step.on {
            loads[temporary] = true;
        }
        Ok(())
    }

    /// Stresses and grouts the stage's tendons.
    fn stress(&mut self, stage: &schema::Stage) -> Lowered<()> {
        for name in &stage.stress.0 {
            for tendon in self.tendons_named(name)? {
                switch(&mut self.state.stressed[tendon], true, name, "has been stressed already")?;
            }
        }
        for name in &stage.grout.0 {
            for tendon in self.tendons_named(name)? {
                self.state.bonded[tendon] = true;
            }
        }
        for ((name, tendon), &is_stressed) in self.tendons.iter().zip(&self.state.stressed) {
            let mut course = tendon.analysed.passes.iter().zip(&tendon.course);
            if is_stressed && let Some((_, (stretch, _))) = course.find(|(pass, _)| !self.state.elements[pass.element])
            {
                let message = format!("the tendon `{name}` is stressed before all of its concrete has been built");
                let [from, to] = stretch.map(|x| Number::natural(x, 6).plain());
                let member = &tendon.member;
                let hint = format!("`{member}` from {from} to {to} m comes in a later stage: move one of the two days");
                return Err(Diagnostic::at(stage.name.place, message).hint(hint).into());
            }
        }
        Ok(())
    }
}
