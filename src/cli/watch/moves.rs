//! The utilisations that an edit has moved.

use crate::calc::Number;
use crate::checks::Check;
use crate::study::Study;
use std::collections::BTreeMap;

/// What an edit has done to one check.
pub enum Move<'a> {
    New(&'a Check),
    Changed { before: &'a Check, after: &'a Check },
    Gone(&'a Check),
}

/// With the decimals that the report gives it.
pub fn utilisation(check: &Check) -> Option<String> {
    check.utilisation.map(|utilisation| Number::utilisation(utilisation, 2).plain())
}

/// The highest utilisation first, and those without one last.
pub fn ranked(study: &Study) -> Vec<&Check> {
    let mut checks: Vec<_> = study.checks().collect();
    let rank = |check: &Check| check.utilisation.unwrap_or(f64::NEG_INFINITY);
    checks.sort_by(|a, b| rank(b).total_cmp(&rank(a)));
    checks
}

/// A check in a word or two. It has moved when these differ.
pub fn state(check: &Check) -> String {
    match (utilisation(check), check.verdict()) {
        (None, _) => "not checked".into(),
        (Some(shown), None) => format!("{shown} (in part)"),
        (Some(shown), Some(_)) => shown,
    }
}

/// The checks that are new or changed, with the highest first, and then those that are gone.
pub fn between<'a>(old: &'a Study, new: &'a Study) -> Vec<Move<'a>> {
    let mut unmatched: BTreeMap<_, _> = old.checks().map(|check| (check.id.as_str(), check)).collect();
    let mut moves = Vec::new();
    for after in ranked(new) {
        match unmatched.remove(after.id.as_str()) {
            None => moves.push(Move::New(after)),
            Some(before) if state(before) != state(after) => moves.push(Move::Changed { before, after }),
            Some(_) => {}
        }
    }
    moves.extend(unmatched.into_values().map(Move::Gone));
    moves
}

impl Move<'_> {
    fn id(&self) -> &str {
        match self {
            Self::New(check) | Self::Changed { after: check, .. } | Self::Gone(check) => &check.id,
        }
    }

    fn words(&self) -> String {
        let alarm = |check: &Check| if check.verdict() == Some(false) { "  FAILS" } else { "" };
        match self {
            Self::New(check) => format!("new → {}{}", state(check), alarm(check)),
            Self::Changed { before, after } => format!("{} → {}{}", state(before), state(after), alarm(after)),
            Self::Gone(check) => format!("{} → gone", state(check)),
        }
    }
}

/// A line for each move. The highest comes last, where a terminal keeps it in sight.
pub fn lines(moves: &[Move]) -> Vec<String> {
    let width = moves.iter().map(|one| one.id().chars().count()).max().unwrap_or(0);
    moves.iter().rev().map(|one| format!("  {:width$}  {}", one.id(), one.words())).collect()
}
