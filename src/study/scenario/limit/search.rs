//! Reruns a project through the range of a search, and settles which checks the search covers.

use super::crossing::{Event, Made, Outcome, Reading, Trial, Walk};
use super::{Covered, Limit};
use crate::calc::Unit;
use crate::checks::{Check, Depth, transports};
use crate::diag::{Diagnostic, Error};
use crate::project::schema::scenario as schema;
use crate::project::{Name, Node};
use crate::study::Study;
use crate::study::scenario::{Base, Setting, settings};

/// The shares of the range at which all checks are made, to see which of them the input moves.
const PROBES: [f64; 2] = [0.5, 1.0];
/// The share that is tried instead, where the input is impossible at those.
const NEAR_START: f64 = 1.0 / 16.0;
/// Two utilisations that differ by less than this are the same.
const ROUND_OFF: f64 = 1e-6;
/// At the value found, a check that the search leaves out fails if it is above this. The mirror image of the check
/// that governs is then at 1, give or take the precision of the search.
const CLEAR_FAILURE: f64 = 1.002;

/// One search, before it is made.
pub struct Search<'a> {
    name: &'a Name,
    block: &'a schema::Limit,
    base: Base<'a>,
    /// What differs from the project at every value.
    shared: Vec<Setting>,
    /// The values at which it starts and ends, and the unit that they are shown in.
    range: [f64; 2],
    unit: Unit,
}

/// What a walk met, with each share of the range that it tried.
struct Walked {
    outcome: Outcome,
    trials: Vec<(f64, Trial)>,
}

fn trial<'a>(checks: impl Iterator<Item = &'a Check>) -> Trial {
    let mut trial = Trial::default();
    for check in checks {
        let made = match (check.utilisation, &check.reason) {
            (None, _) => Made::Nowhere,
            (Some(_), Some(_)) => Made::Partly,
            (Some(_), None) => Made::Wholly,
        };
        trial.0.insert(check.id.clone(), Reading { utilisation: check.utilisation.unwrap_or(0.0), made });
    }
    trial
}

/// Whether a check differs between two values of the input.
fn is_moved(id: &str, one: &Trial, other: &Trial) -> bool {
    match (one.0.get(id), other.0.get(id)) {
        (Some(a), Some(b)) => a.made != b.made || (a.utilisation - b.utilisation).abs() > ROUND_OFF,
        (a, b) => a.is_some() != b.is_some(),
    }
}

/// The checks of a trial that fail clearly, and that some beginnings of ids do not name.
fn failing_beside(trial: &Trial, covered: &[String]) -> Vec<String> {
    let failing = trial.0.iter().filter(|(_, reading)| reading.utilisation > CLEAR_FAILURE);
    failing.map(|(id, _)| id.clone()).filter(|id| !Check::is_among(id, covered)).collect()
}

/// The checks that cannot be made on the parts that some checks are on. What is varied may matter to them too.
fn open_beside(study: &Study, ids: &[String]) -> Vec<String> {
    let is_moved = |check: &Check| ids.contains(&check.id);
    let is_open = |check: &&Check| check.reason.is_some() && !is_moved(check);
    let mut open = Vec::new();
    for solved in &study.models {
        let moved = solved.checks.iter().filter(|check| is_moved(check));
        let parts = Vec::from_iter(moved.flat_map(|check| &check.parts));
        for check in solved.checks.iter().filter(is_open) {
            if check.parts.iter().any(|part| parts.contains(&part)) {
                open.push(check.id.clone());
            }
        }
    }
    for check in study.findings.iter().filter(is_open) {
        if study.findings.iter().any(|other| other.place == check.place && is_moved(other)) {
            open.push(check.id.clone());
        }
    }
    open
}

impl Walked {
    /// The share at which the covered checks are known to pass, and that the search gives as its answer.
    fn answer(&self) -> Option<f64> {
        match &self.outcome {
            Outcome::Reached(event) | Outcome::ReachedFromAbove(event) => Some(event.at),
            Outcome::BeyondRange => Some(1.0),
            Outcome::ExceededFromStart(_) | Outcome::DropsOut(_) => None,
        }
    }
}

impl<'a> Search<'a> {
    pub fn new(name: &'a Name, block: &'a schema::Limit, base: Base<'a>) -> Result<Self, Error> {
        let from = base.study.formula("x", &block.from, None)?;
        let to = base.study.formula("x", &block.to, None)?;
        let unit = if to.value == 0.0 { &from } else { &to }.definition.unit.clone();
        if from.value == to.value || (from.value != 0.0 && from.definition.unit.dim != unit.dim) {
            let message = "`from` and `to` must be two different values of one kind";
            return Err(Diagnostic::at(block.to.place, message).into());
        }
        Ok(Self { name, block, base, shared: settings(base.tree, &block.set), range: [from.value, to.value], unit })
    }

    pub fn run(self) -> Result<Limit, Error> {
        let (walked, covered) =
            if self.block.checks.0.is_empty() { self.with_moved_checks()? } else { self.with_listed_checks()? };
        Ok(self.finish(walked, covered))
    }

    fn value(&self, share: f64) -> f64 {
        self.range[0] + (self.range[1] - self.range[0]) * share
    }

    /// The project at a share of the range, with all its checks or only some.
    fn study(&self, share: f64, only: Option<&[String]>) -> Result<Study, Error> {
        let text = format!("{} {}", self.value(share) / self.unit.scale, self.unit.label);
        let mut settings = self.shared.clone();
        settings.push((self.block.vary.clone(), Node::scalar(self.block.from.place, text.trim())));
        let depth = Depth { only: only.map(<[String]>::to_vec), ..Depth::default() };
        self.base.rerun(&settings, depth, &format!("the search `{}`, at {}", self.name, text.trim()))
    }

    fn all_checks(&self, share: f64) -> Result<Trial, Error> {
        Ok(trial(self.study(share, None)?.checks()))
    }

    fn some_checks(&self, share: f64, ids: &[String]) -> Result<Trial, Error> {
        Ok(trial(self.study(share, Some(ids))?.checks().filter(|check| Check::is_among(&check.id, ids))))
    }

    /// Follows some checks from the start up to a share of the range. Its places are shares of that stretch.
    fn walk(&self, ids: &[String], reach: f64) -> Result<Walked, Error> {
        let mut failure = None;
        let mut walk = Walk::new(|share: f64| {
            if failure.is_some() {
                return Trial::default();
            }
            self.some_checks(share * reach, ids).unwrap_or_else(|error| {
                failure = Some(error);
                Trial::default()
            })
        });
        let mut outcome = walk.outcome();
        let trials = walk.into_trials();
        if let Some(error) = failure {
            return Err(error);
        }
        // That nothing fails says nothing, if nothing was checked.
        if trials.iter().all(|(_, trial)| trial.0.is_empty()) {
            outcome = Outcome::DropsOut(Event { at: 0.0, check: ids.join(", ") });
        }
        Ok(Walked { outcome, trials })
    }

    /// The checks that the input moves, as far as a few values show. If it moves none, all are taken.
    fn moved_checks(&self, start: &Study) -> Result<Vec<String>, Error> {
        let at_start = trial(start.checks());
        let mut probes = Vec::from_iter(PROBES.iter().filter_map(|&share| self.all_checks(share).ok()));
        if probes.is_empty() {
            probes.extend(self.all_checks(NEAR_START).ok());
        }
        let mut ids = Vec::from_iter(at_start.0.keys().chain(probes.iter().flat_map(|probe| probe.0.keys())).cloned());
        ids.sort();
        ids.dedup();
        if ids.is_empty() {
            let error = Diagnostic::at(self.name.place, format!("the search `{}` has no check to follow", self.name));
            return Err(error.hint("add a check, or a sheet with a `criterion`").into());
        }
        let mut moved = ids.clone();
        moved.retain(|id| probes.iter().any(|probe| is_moved(id, &at_start, probe)));
        if moved.is_empty() {
            return Ok(ids);
        }
        moved.extend(open_beside(start, &moved));
        Ok(moved)
    }

    /// Follows every check that the input moves. All checks are made at the answer, which shows any that was missed.
    fn with_moved_checks(&self) -> Result<(Walked, Covered), Error> {
        let start = self.study(0.0, None)?;
        let at_start = trial(start.checks());
        let mut ids = self.moved_checks(&start)?;
        loop {
            let walked = self.walk(&ids, 1.0)?;
            let at_answer = match walked.answer() {
                Some(share) => self.all_checks(share)?,
                None => at_start.clone(),
            };
            let (missed, failing): (Vec<_>, Vec<_>) =
                failing_beside(&at_answer, &ids).into_iter().partition(|id| is_moved(id, &at_start, &at_answer));
            if missed.is_empty() {
                return Ok((walked, Covered { ids, is_listed: false, fails_first: None, failing }));
            }
            ids.extend(missed);
        }
    }

    /// The beginnings of ids that the project lists. A check may be one that `set` brings.
    fn listed_checks(&self) -> Result<Vec<String>, Error> {
        let names = &self.block.checks;
        self.base.beginnings(names).or_else(|unknown| {
            let only = Vec::from_iter(names.0.iter().map(|name| name.text.clone()));
            let study = self.study(0.0, Some(&only))?;
            Base { study: &study, ..self.base }.beginnings(names).map_err(|_| unknown.into())
        })
    }

    /// Follows the checks that the project lists, and looks at the others at the answer.
    fn with_listed_checks(&self) -> Result<(Walked, Covered), Error> {
        let ids = self.listed_checks()?;
        let walked = self.walk(&ids, 1.0)?;
        let mut covered = Covered { ids, is_listed: true, fails_first: None, failing: Vec::new() };
        // A calculation that the search leaves out may have no result there. The report says what is left out even so.
        if let Some(answer) = walked.answer()
            && let Ok(at_answer) = self.all_checks(answer)
        {
            covered.failing = failing_beside(&at_answer, &covered.ids);
            covered.fails_first = self.first_to_fail(&covered.failing, &walked.outcome, answer, &at_answer);
            covered.failing.retain(|id| covered.fails_first.as_ref().is_none_or(|first| first.check != *id));
        }
        Ok((walked, covered))
    }

    /// The check that makes an answer untrue, among some that fail there: the first that the input brings to fail, or
    /// in a search from above one that it has not yet brought to pass.
    fn first_to_fail(&self, failing: &[String], outcome: &Outcome, answer: f64, at_answer: &Trial) -> Option<Event> {
        if failing.is_empty() {
            return None;
        }
        let at_start = self.some_checks(0.0, failing).ok()?;
        if let Outcome::ReachedFromAbove(_) = outcome {
            let check = failing.iter().find(|id| is_moved(id, &at_start, at_answer))?;
            return Some(Event { at: self.value(answer), check: check.clone() });
        }
        let passed = |id: &&String| at_start.0.get(*id).is_none_or(|reading| reading.utilisation <= 1.0);
        let brought_down = Vec::from_iter(failing.iter().filter(passed).cloned());
        let at_the_latest = Event { at: self.value(answer), check: brought_down.first()?.clone() };
        match self.walk(&brought_down, answer).map(|walked| walked.outcome) {
            Ok(Outcome::Reached(event)) => Some(Event { at: self.value(event.at * answer), ..event }),
            _ => Some(at_the_latest),
        }
    }

    /// Turns the shares of the range into values.
    fn finish(self, walked: Walked, covered: Covered) -> Limit {
        let Walked { mut outcome, trials } = walked;
        let settled = outcome.event().map_or(1.0, |event| event.at);
        let is_open = |trial: &Trial| trial.0.values().any(|reading| reading.made < Made::Wholly);
        let is_doubtful = trials.iter().any(|(share, trial)| *share <= settled && is_open(trial));
        let mut tried = Vec::new();
        for (share, trial) in &trials {
            let is_misleading = outcome.dropped().is_some() && *share > settled && !trial.fails();
            if let Some((_, utilisation)) = trial.highest().filter(|_| !is_misleading) {
                tried.push([self.value(*share), utilisation]);
            }
        }
        tried.sort_by(|a, b| a[0].total_cmp(&b[0]));
        if let Some(event) = outcome.event() {
            event.at = self.value(event.at);
        }
        let leaves_out_transports =
            self.base.study.bridges().any(|bridge| transports(&bridge.loading).next().is_some());
        Limit {
            name: self.name.clone(),
            title: self.block.title.clone(),
            vary: self.block.vary.text.clone(),
            settings: self.shared,
            unit: self.unit,
            range: self.range,
            tried,
            outcome,
            covered,
            is_doubtful,
            leaves_out_transports,
        }
    }
}
