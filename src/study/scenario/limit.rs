//! The search for the value of an input at which a utilisation reaches 1.

mod crossing;

pub use crossing::{Event, Outcome};

use super::{Base, Setting, settings};
use crate::calc::{Number, Text, Unit, text};
use crate::checks::{Check, Depth};
use crate::diag::{Concern, Diagnostic, Error, Warning};
use crate::project::schema::scenario as schema;
use crate::project::{Name, Node};
use crate::study::Study;
use crossing::{Made, Reading, Trial, Walk};

pub struct Limit {
    pub name: Name,
    pub title: Option<String>,
    pub vary: String,
    pub settings: Vec<Setting>,
    pub unit: Unit,
    /// The values at which the search starts and ends.
    pub range: [f64; 2],
    /// Each value that was tried, in order, with the highest utilisation there.
    /// Those at which the check that drops out is not made are left out.
    pub tried: Vec<[f64; 2]>,
    pub outcome: Outcome,
    /// Whether a check could not be made at some value before the outcome was settled.
    pub is_doubtful: bool,
}

/// Those checks of a study that some beginnings of ids name.
fn trial(study: &Study, beginnings: &[String]) -> Trial {
    let mut trial = Trial::default();
    for check in study.checks().filter(|check| Check::is_among(&check.id, beginnings)) {
        let made = match (check.utilisation, &check.reason) {
            (None, _) => Made::Nowhere,
            (Some(_), Some(_)) => Made::Partly,
            (Some(_), None) => Made::Wholly,
        };
        trial.0.insert(check.id.clone(), Reading { utilisation: check.utilisation.unwrap_or(0.0), made });
    }
    trial
}

impl Outcome {
    /// What ends the search, if anything does.
    fn event(&mut self) -> Option<&mut Event> {
        match self {
            Self::Reached(event) | Self::ReachedFromAbove(event) | Self::DropsOut(event) => Some(event),
            Self::ExceededFromStart(event) => event.as_mut(),
            Self::BeyondRange => None,
        }
    }

    /// The value at which the utilisation is 1, and the check that then governs.
    pub fn reached(&self) -> Option<&Event> {
        match self {
            Self::Reached(event) | Self::ReachedFromAbove(event) => Some(event),
            Self::ExceededFromStart(_) | Self::BeyondRange | Self::DropsOut(_) => None,
        }
    }

    /// The check that cannot be made, and where that begins or ends.
    pub fn dropped(&self) -> Option<&Event> {
        match self {
            Self::DropsOut(event) => Some(event),
            Self::ExceededFromStart(event) => event.as_ref(),
            Self::Reached(_) | Self::ReachedFromAbove(_) | Self::BeyondRange => None,
        }
    }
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
        let value = |share: f64| from.value + (to.value - from.value) * share;
        let mut failure = None;
        let mut walk = Walk::new(|share: f64| {
            if failure.is_some() {
                return Trial::default();
            }
            let text = format!("{} {}", value(share) / unit.scale, unit.label);
            let settings = [&shared[..], &[(block.vary.clone(), Node::scalar(block.from.place, text.trim()))]].concat();
            let depth = Depth { only: Some(checks.clone()), ..Depth::default() };
            match base.rerun(&settings, depth, &format!("the search `{name}`, at {}", text.trim())) {
                Ok(study) => trial(&study, &checks),
                Err(error) => {
                    failure = Some(error);
                    Trial::default()
                }
            }
        });
        let mut outcome = walk.outcome();
        let trials = walk.into_trials();
        if let Some(error) = failure {
            return Err(error);
        }
        let settled = outcome.event().map_or(1.0, |event| event.at);
        let is_open = |trial: &Trial| trial.0.values().any(|reading| reading.made < Made::Wholly);
        let is_doubtful = trials.iter().any(|(share, trial)| *share <= settled && is_open(trial));
        let mut tried = Vec::new();
        for (share, trial) in &trials {
            let is_misleading = outcome.dropped().is_some() && *share > settled && !trial.fails();
            if let Some((_, utilisation)) = trial.highest().filter(|_| !is_misleading) {
                tried.push([value(*share), utilisation]);
            }
        }
        tried.sort_by(|a, b| a[0].total_cmp(&b[0]));
        if let Some(event) = outcome.event() {
            event.at = value(event.at);
        }
        Ok(Self {
            name: name.clone(),
            title: block.title.clone(),
            vary: block.vary.text.clone(),
            settings: shared,
            unit,
            range: [from.value, to.value],
            tried,
            outcome,
            is_doubtful,
        })
    }

    /// A value of what is varied, with its unit.
    pub fn amount(&self, value: f64) -> Text {
        let number = Number::natural(value / self.unit.scale, 3);
        if self.unit.label.is_empty() {
            text!("{}", "{}", number)
        } else {
            text!("{} {}", "{} {}", number, self.unit.label)
        }
    }

    /// Whether every value gave the same utilisation.
    fn is_idle(&self) -> bool {
        self.tried.len() > 1 && self.tried.windows(2).all(|pair| pair[0][1] == pair[1][1])
    }

    /// What stands in prose in place of a value, if none was found.
    pub fn in_words(&self) -> Option<Text> {
        let [from, to] = self.range.map(|value| self.amount(value));
        Some(match &self.outcome {
            Outcome::Reached(_) | Outcome::ReachedFromAbove(_) => return None,
            Outcome::ExceededFromStart(_) => text!(
                "no value (the utilisation exceeds 1 from the start, at {})",
                "ingen verdi (utnyttelsen er over 1 allerede fra starten, ved {})",
                from
            ),
            Outcome::BeyondRange if self.is_idle() => text!(
                "an unknown value ({} does not move the utilisation that is searched)",
                "en ukjent verdi ({} endrer ikke utnyttelsen som søket gjelder)",
                self.vary
            ),
            Outcome::BeyondRange if self.is_doubtful => text!(
                "an unknown value (nothing fails from {} to {}, but not everything could be checked)",
                "en ukjent verdi (ingenting svikter fra {} til {}, men ikke alt kunne kontrolleres)",
                from,
                to
            ),
            Outcome::BeyondRange if self.range[1] > self.range[0] => {
                text!("more than {} (the end of the search)", "mer enn {} (der søket slutter)", to)
            }
            Outcome::BeyondRange => {
                text!("less than {} (the end of the search)", "mindre enn {} (der søket slutter)", to)
            }
            Outcome::DropsOut(event) => text!(
                "an unknown value (the check {} drops out at {})",
                "en ukjent verdi (kontrollen {} faller bort ved {})",
                event.check,
                self.amount(event.at)
            ),
        })
    }

    /// A warning if the search does not answer what it was asked.
    pub fn warning(&self) -> Option<Warning> {
        let words = self.in_words().filter(|_| self.outcome != Outcome::BeyondRange || self.is_idle())?;
        let text = text!("The search {} gives {}.", "Søket {} gir {}.", self.name.text, words);
        Some(Warning { concern: Concern::Limit, place: self.name.place, text })
    }
}
