//! The rating factor, the use class and the verdicts under transports of the calculations that depend on traffic.

mod chain;
mod inputs;

use super::names::References;
use super::run::Study;
use crate::calc::{Text, search, text};
use crate::checks::criterion::Calculated;
use crate::checks::{self, Check, Role, Tried};
use crate::exhibit::Exhibit;
use crate::project::schema::root;
use crate::project::{Name, Scope};
use chain::Chain;
use inputs::{Input, Passage};
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

/// The factors on the traffic that are tried in turn until a check fails. Above the last, none is given.
const RISING: [f64; 5] = [2.0, 4.0, 10.0, 30.0, 100.0];
/// As good as no traffic. With none at all, a sheet may divide by zero.
const NEXT_TO_NONE: f64 = 1e-6;
/// How closely a rating factor is found.
const TOLERANCE: f64 = 1e-5;
/// Two utilisations that differ by less than this are the same.
const ROUND_OFF: f64 = 1e-9;
/// A utilisation counts as no more than this in the search, which an infinite one would spoil.
const LARGEST: f64 = 1e3;

/// The calculations of a chain under some traffic, or why they cannot be made.
type Redone = Result<Vec<Calculated>, Text>;

/// Rates the checks of one calculation.
struct Rater<'a> {
    name: &'a Name,
    chain: Chain<'a>,
    /// Its checks under the project's own traffic.
    given: &'a [Check],
    /// The chain under each factor so far, by the factor's bits. Its checks share the first steps of their searches.
    factored: RefCell<BTreeMap<u64, Rc<Redone>>>,
}

/// The checks of the last calculation of a study, each rated if it depends on traffic.
/// `scope` holds the values of the project up to there.
pub fn rated_findings(study: &Study, scope: &Scope) -> Vec<Check> {
    let Some((name, calculated)) = study.calculations.last() else { return Vec::new() };
    let given = Check::of_findings(&name.text, name.place, calculated);
    if given.iter().all(|check| check.utilisation.is_none()) {
        return given;
    }
    let chain = Chain::to_last(study, scope);
    if chain.inputs.is_empty() {
        return given;
    }
    let loadings = || study.models.iter().map(|solved| &solved.loading);
    let classes = checks::all_classes(loadings());
    let under_classes = Vec::from_iter(classes.iter().map(|class| chain.under(Tried::Class(class), false)));
    let transports = checks::all_transports(loadings());
    let rater = Rater { name, chain, given: &given, factored: RefCell::default() };

    let mut rated = given.clone();
    for check in rated.iter_mut().filter(|check| check.utilisation.is_some()) {
        if rater.chain.inputs.iter().any(Input::has_ordinary_traffic) {
            if !rater.is_moved(check) {
                continue;
            }
            if let Err(reason) = rater.rate(check, &classes, &under_classes) {
                check.unrated = Some(reason);
            }
        }
        for transport in &transports {
            rater.try_transport(check, transport);
        }
    }
    rated
}

impl Rater<'_> {
    /// One of the checks under other traffic. It has the sheet of its calculation, and those before it as exhibits.
    fn trial(&self, given: &Check, redone: &Redone) -> Check {
        let blank = Check { id: given.id.clone(), subject: given.subject.clone(), ..Check::default() };
        let (last, before) = match redone.as_ref().map(|all| all.split_last()) {
            Ok(Some(parts)) => parts,
            Ok(None) => return blank,
            Err(reason) => return Check { reason: Some(reason.clone()), ..blank },
        };
        // A criterion that only this traffic brings into play counts with the first check, so that none is lost.
        let is_first =
            self.given.iter().find(|check| check.utilisation.is_some()).is_some_and(|first| first.id == given.id);
        let is_new = |found: &Check| self.given.iter().all(|known| known.id != found.id);
        // A criterion whose force is gone is left out, and is not used at all.
        let mut trial = Check { utilisation: Some(0.0), sheet: Some(last.sheet.clone()), ..blank };
        for found in Check::of_findings(&self.name.text, self.name.place, last) {
            if found.id == given.id || (is_first && is_new(&found)) {
                trial.utilisation =
                    found.utilisation.map(|new| new.max(trial.utilisation.unwrap_or(0.0))).or(trial.utilisation);
                trial.reason = trial.reason.or(found.reason);
            }
        }
        if trial.reason.is_some() {
            trial.utilisation.take_if(|utilisation| *utilisation <= 1.0);
        }
        for earlier in before {
            trial.exhibits.push(Exhibit::Sheet(earlier.title.clone(), earlier.sheet.clone()));
        }
        trial
    }

    fn utilisation(&self, given: &Check, redone: &Redone) -> Result<f64, Text> {
        let trial = self.trial(given, redone);
        trial.utilisation.ok_or_else(|| trial.reason.unwrap_or_default())
    }

    /// The utilisation with all the ordinary traffic multiplied by a factor.
    fn with_factor(&self, given: &Check, factor: f64) -> Result<f64, Text> {
        let known = self.factored.borrow().get(&factor.to_bits()).cloned();
        let redone = known.unwrap_or_else(|| Rc::new(self.chain.under(Tried::Factor(factor), false)));
        self.factored.borrow_mut().insert(factor.to_bits(), redone.clone());
        self.utilisation(given, &redone)
    }

    /// Whether traffic has any say. A resistance that is taken from a check may be the same under all of it.
    fn is_moved(&self, given: &Check) -> bool {
        let Ok(usual) = self.with_factor(given, 1.0) else { return true };
        let is_same = |other: f64| other == usual || (other - usual).abs() < ROUND_OFF;
        ![NEXT_TO_NONE].iter().chain(&RISING).all(|&factor| self.with_factor(given, factor).is_ok_and(is_same))
    }

    fn rate(&self, check: &mut Check, classes: &[String], under_classes: &[Redone]) -> Result<(), Text> {
        let factor = self.factor(check);
        check.rating = factor.clone().unwrap_or_default();
        self.classify(check, classes, under_classes)?;
        factor.map(drop)
    }

    /// Nothing where it fails whatever the traffic is, or passes under the most that is tried.
    fn factor(&self, check: &Check) -> Result<Option<f64>, Text> {
        let usual = self.with_factor(check, 1.0)?;
        let mut passing = 1.0;
        let mut beyond = 1.0;
        if usual > 1.0 {
            let unloaded = self.with_factor(check, NEXT_TO_NONE)?;
            if unloaded > 1.0 {
                return Ok((usual > unloaded + ROUND_OFF).then_some(0.0));
            }
            passing = NEXT_TO_NONE;
        } else {
            for factor in RISING {
                beyond = factor;
                if !self.with_factor(check, factor).is_ok_and(|utilisation| utilisation <= 1.0) {
                    break;
                }
                passing = factor;
            }
            if passing == beyond {
                return Ok(None);
            }
        }
        let excess = |factor: f64| self.with_factor(check, factor).unwrap_or(LARGEST).min(LARGEST) - 1.0;
        let factor = search::root(excess, passing, beyond, TOLERANCE);
        // Where the check ends before it fails, no factor is known.
        self.with_factor(check, factor + 2.0 * TOLERANCE)?;
        Ok(Some(factor))
    }

    /// Finds the highest use class that passes. A check whose traffic knows no classes gets none.
    fn classify(&self, check: &mut Check, classes: &[String], under_classes: &[Redone]) -> Result<(), Text> {
        let classed = Vec::from_iter(self.chain.inputs.iter().filter(|input| input.has_classes()));
        let Some(first) = classed.first() else { return Ok(()) };
        if classed.iter().any(|input| checks::all_classes([&input.solved.loading]) != classes) {
            return Err(text!(
                "its traffic has other use classes than the project's first",
                "trafikken i den har andre bruksklasser enn prosjektets første"
            ));
        }
        let mut above = None;
        let mut rank = classes.len();
        for (i, (class, redone)) in classes.iter().zip(under_classes).enumerate() {
            let utilisation = self.utilisation(check, redone)?;
            if utilisation > 1.0 {
                above = Some((class.clone(), utilisation));
                continue;
            }
            rank = i;
            if !checks::drives(&first.solved.loading, class) {
                check.under_class = Some(Box::new(self.trial(check, redone)));
                check.above_class = above;
            }
            break;
        }
        check.class = Some(rank);
        check.roles.classes = Role::Weighed;
        Ok(())
    }

    /// Adds the check under the next of the project's transports.
    fn try_transport(&self, check: &mut Check, name: &str) {
        let tried = Tried::Transport(name);
        let (role, trial) = match inputs::passage(&self.chain.inputs, name) {
            Passage::Aside => (Role::Aside, Check::default()),
            Passage::Unknown(reason) => (Role::Aside, self.trial(check, &Err(reason))),
            Passage::Held => (Role::Weighed, self.trial(check, &self.chain.under(tried, false))),
            Passage::Substituted => {
                let mut trial = self.trial(check, &self.chain.under(tried, true));
                let words = text!(
                    "The transport takes the place of the traffic that the calculation names, with the calculation's own load factors.",
                    "Transporten erstatter trafikken som beregningen bruker, med beregningens egne lastfaktorer."
                );
                trial.exhibits.insert(0, Exhibit::Paragraph(words));
                (Role::Weighed, trial)
            }
        };
        check.roles.transports.push(role);
        check.transports.push(trial);
    }
}

/// Whether the input of a model names a result that holds the ordinary traffic of another.
pub fn borrows_traffic(study: &Study, model: &str) -> bool {
    let own = study.tree.only(|key| !root::is_shared(key));
    let further = study.tree.get("models").and_then(|models| models.get(model));
    let references = References::of_block(further.unwrap_or(&own));
    let mut named = references.results.iter().filter_map(|&name| inputs::Input::named(study, name));
    named.any(|input| input.has_ordinary_traffic())
}
