//! The search for the value of an input at which a utilisation reaches 1.

use super::{Base, Setting, settings};
use crate::assess::checking::{Check, Depth};
use crate::calc::{Unit, search};
use crate::diag::{Diagnostic, Error};
use crate::project::schema::scenario as schema;
use crate::project::{Name, Node};

/// The even steps in which the first crossing is looked for.
const STEPS: usize = 4;

pub struct Limit {
    pub name: Name,
    pub title: Option<String>,
    pub vary: String,
    pub settings: Vec<Setting>,
    pub unit: Unit,
    /// Each value that was tried, in order, with the highest utilisation there.
    pub tried: Vec<[f64; 2]>,
    /// The first value at which the utilisation is 1, and the check that then governs.
    pub reached: Option<(f64, String)>,
    /// Whether a check could not be made at some value.
    pub is_doubtful: bool,
}

impl Limit {
    pub(super) fn search(name: &Name, block: &schema::Limit, base: Base) -> Result<Self, Error> {
        let shared = settings(base.tree, &block.set);
        // A check may be one that `set` brings.
        let checks = base.beginnings(&block.checks).or_else(|unknown| {
            let only = Some(block.checks.0.iter().map(|name| name.text.clone()).collect());
            let study = base.rerun(&shared, Depth { only, ..Depth::default() }, &format!("the search `{name}`"))?;
            Base { study: &study, ..base }.beginnings(&block.checks).map_err(|_| Error::from(unknown))
        })?;
        let [from, to] = [&block.from, &block.to].map(|end| base.study.formula("x", end, None));
        let (from, to) = (from?, to?);
        let unit = if to.value == 0.0 { &from } else { &to }.definition.unit.clone();
        if from.value == to.value || (from.value != 0.0 && from.definition.unit.dim != unit.dim) {
            return Err(
                Diagnostic::at(block.to.place, "`from` and `to` must be two different values of one kind").into()
            );
        }
        let (mut tried, mut is_doubtful, mut failure) = (Vec::<(f64, f64, String)>::new(), false, None);
        let mut excess = |value: f64| {
            if tried.iter().all(|known| known.0 != value) {
                let text = format!("{} {}", value / unit.scale, unit.label);
                let settings =
                    [&shared[..], &[(block.vary.clone(), Node::scalar(block.from.place, text.trim()))]].concat();
                let study = base.rerun(
                    &settings,
                    Depth { only: Some(checks.clone()), ..Depth::default() },
                    &format!("the search `{name}`, at {}", text.trim()),
                );
                let study = study.map_err(|error| failure.get_or_insert(error).exit_code()).ok();
                let own: Vec<_> = study
                    .iter()
                    .flat_map(|study| study.checks())
                    .filter(|check| Check::is_among(&check.id, &checks))
                    .collect();
                is_doubtful |= own.iter().any(|check| check.reason.is_some());
                let highest = own
                    .iter()
                    .filter_map(|check| Some((check.utilisation?, &check.id)))
                    .max_by(|a, b| a.0.total_cmp(&b.0));
                tried.push(
                    highest.map_or((value, 0.0, String::new()), |(utilisation, id)| (value, utilisation, id.clone())),
                );
            }
            tried.iter().find(|known| known.0 == value).map_or(0.0, |known| known.1.min(1e3) - 1.0)
        };
        let step = |i: usize| from.value + (to.value - from.value) * i as f64 / STEPS as f64;
        let crossing = (0..STEPS).find(|&i| (excess(step(i)) > 0.0) != (excess(step(i + 1)) > 0.0));
        let root =
            crossing.map(|i| search::root(&mut excess, step(i), step(i + 1), 1e-4 * (to.value - from.value).abs()));
        if let Some(error) = failure {
            return Err(error);
        }
        let reached =
            root.and_then(|root| tried.iter().find(|known| known.0 == root)).map(|(value, _, id)| (*value, id.clone()));
        tried.sort_by(|a, b| a.0.total_cmp(&b.0));
        let tried = tried.iter().filter(|known| !known.2.is_empty()).map(|known| [known.0, known.1]).collect();
        Ok(Self {
            name: name.clone(),
            title: block.title.clone(),
            vary: block.vary.text.clone(),
            settings: shared,
            unit,
            tried,
            reached,
            is_doubtful,
        })
    }
}
