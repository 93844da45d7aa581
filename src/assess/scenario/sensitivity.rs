//! How much each assumed input moves the governing checks.

use super::Base;
use crate::assess::checking::{Check, Depth};
use crate::assess::study::Study;
use crate::project::{Assumption, Name, Node};
use rayon::prelude::*;

/// The most checks that count as governing, and the most assumptions that are varied.
const MOST_CHECKS: usize = 6;
const MOST_VARIED: usize = 60;

/// One assumed number, varied by a tenth.
pub struct Sensitivity {
    pub path: String,
    pub value: String,
    /// What it was multiplied by: 1.1, or 0.9 where more is impossible.
    pub factor: f64,
    /// The utilisation of each governing check then.
    pub utilisations: Vec<Option<f64>>,
}

/// The highest check of each entry, for the entries that are used most.
pub fn governing(study: &Study) -> Vec<&Check> {
    let mut checks: Vec<_> = study.checks().filter(|check| check.utilisation.is_some_and(f64::is_finite)).collect();
    checks.sort_by(|a, b| b.utilisation.unwrap_or(0.0).total_cmp(&a.utilisation.unwrap_or(0.0)));
    let mut seen = std::collections::BTreeSet::new();
    checks.into_iter().filter(|check| seen.insert(&check.entry)).take(MOST_CHECKS).collect()
}

/// An assumption that is no number, or that cannot be varied either way, is left out.
pub fn sensitivities(base: Base, assumptions: &[Assumption]) -> Vec<Sensitivity> {
    let ids: Vec<_> = governing(base.study).iter().map(|check| check.id.clone()).collect();
    let vary = |assumption: &Assumption| {
        let value = assumption.value.text().filter(|_| !ids.is_empty())?;
        base.study.formula("x", &Name { text: value.into(), place: assumption.place }, None).ok()?;
        [1.1, 0.9].into_iter().find_map(|factor| {
            let setting = (
                Name { text: assumption.path.clone(), place: assumption.place },
                Node::scalar(assumption.value.place, format!("({value}) * {factor}")),
            );
            let study = base.rerun(&[setting], Depth { only: Some(ids.clone()), ..Depth::default() }, "").ok()?;
            let utilisations = ids.iter().map(|id| study.checks().find(|check| check.id == *id)?.utilisation).collect();
            Some(Sensitivity { path: assumption.path.clone(), value: value.into(), factor, utilisations })
        })
    };
    assumptions.par_iter().take(MOST_VARIED).filter_map(vary).collect()
}
