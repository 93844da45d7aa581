//! Follows some checks through a range, to the first place where their verdict changes or one of them drops out.

use crate::calc::search;
use std::collections::{BTreeMap, BTreeSet};

/// The even steps in which the range is walked.
const STEPS: usize = 16;
/// A value this near to each end is tried too, which shows a peak within the first or the last step.
const BESIDE_END: f64 = 1.0 / 256.0;
/// The shares of the range to which a change, and a peak between two steps, are narrowed down.
const CHANGE: f64 = 1e-4;
const PEAK: f64 = 2e-3;
/// A utilisation below this is that of a force which is about to vanish. A step above it is a jump.
const SLIGHT: f64 = 0.02;
/// Utilisations that differ by less than this are the same.
const ROUND_OFF: f64 = 1e-6;

/// How much of a check could be made.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Made {
    Nowhere,
    Partly,
    Wholly,
}

/// One check at one value.
#[derive(Debug, Clone, Copy)]
pub struct Reading {
    /// Zero if it was made nowhere.
    pub utilisation: f64,
    pub made: Made,
}

/// The checks at one value, by their ids.
#[derive(Debug, Clone, Default)]
pub struct Trial(pub BTreeMap<String, Reading>);

/// What a walk has met. Its places are shares of the range, or values once they have been scaled.
#[derive(Debug, Clone, PartialEq)]
pub enum Outcome {
    /// The checks pass from the start, until this one reaches 1.
    Reached(Event),
    /// The checks fail at the start, and all pass from here on, where this one falls to 1.
    ReachedFromAbove(Event),
    /// The checks fail at the start, and are not shown to pass anywhere. A check may drop out on the way.
    ExceededFromStart(Option<Event>),
    /// No check fails in the range.
    BeyondRange,
    /// This check cannot be made here, and none has failed before.
    DropsOut(Event),
}

/// A place in the range, and the check that it is about.
#[derive(Debug, Clone, PartialEq)]
pub struct Event {
    pub at: f64,
    pub check: String,
}

impl Trial {
    /// The check that is used most, with its utilisation.
    pub fn highest(&self) -> Option<(&String, f64)> {
        let made = self.0.iter().filter(|(_, reading)| reading.made > Made::Nowhere);
        made.map(|(id, reading)| (id, reading.utilisation)).max_by(|a, b| a.1.total_cmp(&b.1))
    }

    fn utilisation(&self) -> f64 {
        self.highest().map_or(0.0, |(_, utilisation)| utilisation)
    }

    pub fn fails(&self) -> bool {
        self.utilisation() > 1.0
    }

    fn made(&self, id: &str) -> Made {
        self.0.get(id).map_or(Made::Nowhere, |reading| reading.made)
    }
}

/// A walk from the share 0 of a range to the share 1.
pub struct Walk<F> {
    run: F,
    /// Each share that was tried, in order.
    tried: Vec<(f64, Trial)>,
    /// How much of each check must be made: as much as at any step so far.
    expected: BTreeMap<String, Made>,
    /// The checks that vanish only because their force does.
    fading: BTreeSet<String>,
}

impl<F: FnMut(f64) -> Trial> Walk<F> {
    pub fn new(run: F) -> Self {
        Self { run, tried: Vec::new(), expected: BTreeMap::new(), fading: BTreeSet::new() }
    }

    /// Each share that was tried, in order.
    pub fn into_trials(self) -> Vec<(f64, Trial)> {
        self.tried
    }

    fn trial(&mut self, share: f64) -> Trial {
        let place = self.tried.partition_point(|(known, _)| *known < share);
        if self.tried.get(place).is_none_or(|(known, _)| *known != share) {
            self.tried.insert(place, (share, (self.run)(share)));
        }
        self.tried[place].1.clone()
    }

    /// The first check of which less was made than is expected.
    fn dropped(&self, trial: &Trial) -> Option<String> {
        let has_faded = |id: &String| self.fading.contains(id) && !trial.0.contains_key(id);
        let lacking = self.expected.iter().find(|(id, made)| trial.made(id) < **made && !has_faded(id));
        lacking.map(|(id, _)| id.clone())
    }

    fn expect(&mut self, trial: &Trial) {
        for (id, reading) in &trial.0 {
            let expected = self.expected.entry(id.clone()).or_insert(reading.made);
            *expected = reading.made.max(*expected);
        }
    }

    /// Narrows down the first place after `from` at which `excess` is above zero, as it is at `to`.
    /// Gives the trials just before and just beyond it.
    fn narrow(&mut self, [from, to]: [f64; 2], excess: impl Fn(&Self, &Trial) -> f64) -> [(f64, Trial); 2] {
        let at = |share: f64| {
            let trial = self.trial(share);
            // A utilisation of exactly 1 passes, and must not end the search.
            Some(excess(self, &trial)).filter(|excess| *excess != 0.0).unwrap_or(-f64::EPSILON)
        };
        search::root(at, from, to, CHANGE);
        let is_beyond = |(share, trial): &(f64, Trial)| *share > from && excess(self, trial) > 0.0;
        let beyond = self.tried.iter().position(is_beyond).unwrap_or(self.tried.len() - 1);
        [self.tried[beyond - 1].clone(), self.tried[beyond].clone()]
    }

    /// Above zero where a check fails or has dropped out.
    fn trouble(&self, trial: &Trial) -> f64 {
        if !trial.fails() && self.dropped(trial).is_some() { 1.0 } else { trial.utilisation().min(1e3) - 1.0 }
    }

    /// Looks closer where a check is higher at the middle one of three steps than at both others.
    /// Gives whether it fails at such a peak.
    fn climb_peaks(&mut self, steps: [f64; 3]) -> bool {
        let trials = steps.map(|share| self.trial(share));
        let height = |trial: &Trial, id: &str| trial.0.get(id).map_or(0.0, |reading| reading.utilisation);
        let mut fails = false;
        for id in trials[1].0.keys() {
            let [before, here, after] = trials.each_ref().map(|trial| height(trial, id));
            if here > before + ROUND_OFF && here >= after {
                fails |= search::peak(|share| height(&self.trial(share), id), steps[0], steps[2], PEAK).1 > 1.0;
            }
        }
        fails
    }

    /// The first trouble among the trials in a stretch, if there is any.
    fn first_trouble(&mut self, [from, to]: [f64; 2]) -> Option<Outcome> {
        loop {
            let is_trouble = |(share, trial): &(f64, Trial)| *share > from && *share <= to && self.trouble(trial) > 0.0;
            let first = self.tried.iter().position(is_trouble)?;
            let [before, beyond] = self.narrow([self.tried[first - 1].0, self.tried[first].0], Self::trouble);
            if let Some((id, _)) = beyond.1.highest().filter(|_| beyond.1.fails()) {
                // A check that fails as soon as it can be made may have failed before.
                let was_open = before.1.0.get(id).is_some_and(|reading| reading.made == Made::Nowhere);
                let event = Event { at: crossing(&before, &beyond), check: id.clone() };
                return Some(if was_open { Outcome::DropsOut(event) } else { Outcome::Reached(event) });
            }
            let check = self.dropped(&beyond.1)?;
            let was_slight = before.1.0.get(&check).is_none_or(|reading| reading.utilisation < SLIGHT);
            if beyond.1.0.contains_key(&check) || !was_slight {
                return Some(Outcome::DropsOut(Event { at: before.0, check }));
            }
            self.fading.insert(check);
        }
    }

    /// From a start that passes.
    fn rise(&mut self, steps: &[f64]) -> Outcome {
        for i in 1..steps.len() {
            let last = self.trial(steps[i - 1]);
            self.expect(&last);
            let next = self.trial(steps[i]);
            let mut from = steps[i - 1];
            if i > 1 && self.trouble(&next) <= 0.0 && self.climb_peaks([steps[i - 2], from, steps[i]]) {
                from = steps[i - 2];
            }
            if let Some(outcome) = self.first_trouble([from, steps[i]]) {
                return outcome;
            }
        }
        Outcome::BeyondRange
    }

    /// From a start that fails. A check that has failed passes only where all of it is made.
    fn fall(&mut self, steps: &[f64]) -> Outcome {
        for pair in steps.windows(2) {
            let last = self.trial(pair[0]);
            self.expect(&last);
            for (id, _) in last.0.iter().filter(|(_, reading)| reading.utilisation > 1.0) {
                self.expected.insert(id.clone(), Made::Wholly);
            }
            if self.trial(pair[1]).fails() {
                continue;
            }
            let margin = |_: &Self, trial: &Trial| 1.0 + f64::EPSILON - trial.utilisation().min(1e3);
            let [before, beyond] = self.narrow([pair[0], pair[1]], margin);
            if let Some(check) = self.dropped(&beyond.1) {
                return Outcome::ExceededFromStart(Some(Event { at: before.0, check }));
            }
            let check = before.1.highest().map(|(id, _)| id.clone()).unwrap_or_default();
            return Outcome::ReachedFromAbove(Event { at: crossing(&beyond, &before), check });
        }
        Outcome::ExceededFromStart(None)
    }

    pub fn outcome(&mut self) -> Outcome {
        let mut steps = Vec::from_iter((0..=STEPS).map(|i| i as f64 / STEPS as f64));
        steps.insert(STEPS, 1.0 - BESIDE_END);
        steps.insert(1, BESIDE_END);
        let start = self.trial(0.0);
        if start.fails() {
            return self.fall(&steps);
        }
        if let Some(id) = start.0.keys().next().filter(|_| start.highest().is_none()) {
            return Outcome::DropsOut(Event { at: 0.0, check: id.clone() });
        }
        self.rise(&steps)
    }
}

/// The share at which the utilisation is 1, between two close trials. At a jump, it is that of the one that passes.
fn crossing(passing: &(f64, Trial), failing: &(f64, Trial)) -> f64 {
    let low = passing.1.utilisation();
    let step = failing.1.utilisation() - low;
    if step > SLIGHT { passing.0 } else { passing.0 + (failing.0 - passing.0) * (1.0 - low) / step }
}
