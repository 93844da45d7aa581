//! How much each assumed input moves the governing checks.

use super::Base;
use crate::checks::{Check, Depth};
use crate::project::{Assumption, Name, Node};
use crate::study::Study;
use rayon::prelude::*;

/// The most checks that count as governing, and the most assumptions that are varied.
const MOST_CHECKS: usize = 6;
const MOST_VARIED: usize = 60;
/// The keys whose numbers count or name something, so that a tenth more has no meaning.
const NO_AMOUNTS: [&str; 7] = ["legs", "count", "relaxation", "service_class", "grade", "name", "terrain"];

/// One assumed number, varied by a tenth.
pub struct Sensitivity {
    pub path: String,
    pub value: String,
    /// What it was multiplied by: 1.1, or 0.9 where more is impossible.
    pub factor: f64,
    /// The utilisation of each governing check then. Nothing where less of the check can be made than before.
    pub utilisations: Vec<Option<f64>>,
}

/// The highest check of each entry, for the entries that are used most.
pub fn governing(study: &Study) -> Vec<&Check> {
    let mut checks: Vec<_> = study.checks().filter(|check| check.utilisation.is_some_and(f64::is_finite)).collect();
    checks.sort_by(|a, b| b.utilisation.unwrap_or(0.0).total_cmp(&a.utilisation.unwrap_or(0.0)));
    let mut seen = std::collections::BTreeSet::new();
    checks.into_iter().filter(|check| seen.insert(&check.entry)).take(MOST_CHECKS).collect()
}

/// The numbers that an assumption covers, by their paths: its value, or those that stand directly in its block.
fn numbers<'a>(study: &Study, assumption: &'a Assumption) -> Vec<(String, &'a Node)> {
    let keys = assumption.value.entries().iter().filter(|(key, _)| !NO_AMOUNTS.contains(&key.text.as_str()));
    let below = keys.map(|(key, node)| (format!("{}.{key}", assumption.path), node));
    let is_number = |node: &Node| {
        let text = node.text().map(|text| Name { text: text.into(), place: node.place });
        text.is_some_and(|text| study.formula("x", &text, None).is_ok_and(|line| line.value != 0.0))
    };
    [(assumption.path.clone(), &assumption.value)]
        .into_iter()
        .chain(below)
        .filter(|(_, node)| is_number(node))
        .collect()
}

/// A bare number stays one, as its unit may stand beside it.
fn times(value: &str, factor: f64) -> String {
    value.parse::<f64>().map_or_else(|_| format!("({value}) * {factor}"), |number| (number * factor).to_string())
}

/// An assumption that is no number, or that cannot be varied either way, is left out.
pub fn sensitivities(base: Base, assumptions: &[Assumption]) -> Vec<Sensitivity> {
    let ids: Vec<_> = governing(base.study).iter().map(|check| check.id.clone()).collect();
    let vary = |(path, node): (String, &Node)| {
        let value = node.text().filter(|_| !ids.is_empty())?;
        // A calculation comes after the models, so it cannot move their checks.
        let is_fixed = |id: &String| {
            path.starts_with("calculations.") && base.study.findings.iter().all(|finding| finding.id != *id)
        };
        let only = Vec::from_iter(ids.iter().filter(|id| !is_fixed(id)).cloned());
        [1.1, 0.9].into_iter().find_map(|factor| {
            let setting =
                (Name { text: path.clone(), place: node.place }, Node::scalar(node.place, times(value, factor)));
            let study = base.rerun(&[setting], Depth { only: Some(only.clone()), ..Depth::default() }, "").ok()?;
            let utilisation = |id: &String| {
                let study = if is_fixed(id) { base.study } else { &study };
                let [given, moved] = [base.study, study].map(|study| study.checks().find(|check| check.id == *id));
                let moved = moved?;
                let drops_out = moved.verdict().is_none() && given?.verdict().is_some();
                moved.utilisation.filter(|_| !drops_out)
            };
            let utilisations = ids.iter().map(utilisation).collect();
            Some(Sensitivity { path: path.clone(), value: value.into(), factor, utilisations })
        })
    };
    let all: indexmap::IndexMap<_, _> =
        assumptions.iter().flat_map(|assumption| numbers(base.study, assumption)).collect();
    Vec::from_iter(all).into_par_iter().take(MOST_VARIED).filter_map(vary).collect()
}
