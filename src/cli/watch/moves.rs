//! The utilisations that an edit has moved.

use crate::calc::Number;
use crate::checks::Check;
use crate::study::Study;
use std::collections::BTreeMap;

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

fn state(check: &Check) -> String {
    match (utilisation(check), check.verdict()) {
        (None, _) => "not checked".into(),
        (Some(shown), None) => format!("{shown} (in part)"),
        (Some(shown), Some(_)) => shown,
    }
}

/// A line for each check that is gone, new or changed. The highest comes last, where a terminal keeps it in sight.
pub fn between(old: &Study, new: &Study) -> Vec<String> {
    let mut before: BTreeMap<_, _> = old.checks().map(|check| (check.id.as_str(), state(check))).collect();
    let mut moved = Vec::new();
    for check in ranked(new) {
        let (old, new) = (before.remove(check.id.as_str()).unwrap_or_else(|| "new".into()), state(check));
        if old != new {
            let verdict = if check.verdict() == Some(false) { "  FAILS" } else { "" };
            moved.push((check.id.as_str(), format!("{old} → {new}{verdict}")));
        }
    }
    moved.extend(before.into_iter().map(|(id, old)| (id, format!("{old} → gone"))));
    let width = moved.iter().map(|(id, _)| id.chars().count()).max().unwrap_or(0);
    moved.iter().rev().map(|(id, change)| format!("  {id:width$}  {change}")).collect()
}
