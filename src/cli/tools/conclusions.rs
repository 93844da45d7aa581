//! What a report concludes beyond the verdicts of its own checks, and which of those conclusions have changed.
//! Either side may stem from another version, so the results are read as plain JSON.

use crate::calc::{FIGURES, Number, Text, Unit, text};
use crate::study::Verdict;
use indexmap::IndexMap;
use serde::{Deserialize, Serialize};
use serde_json::Value;

/// A conclusion that differs, or that only one side has.
#[derive(Serialize)]
pub struct Turn {
    pub what: Text,
    pub old: Option<Text>,
    pub new: Option<Text>,
    /// The id of the check that `what` ends with, if it does.
    #[serde(skip)]
    pub check: Option<String>,
}

/// One conclusion of one side.
struct Conclusion {
    /// What tells it from another answer to the same question.
    answer: Text,
    /// The answer as it is shown, with a figure that may move while the answer stays.
    shown: Text,
    /// Whether it is news that only one side has it.
    counts_alone: bool,
    /// The id of the check that it is about, if it is about one.
    check: Option<String>,
}

/// The conclusions of one side, each by its question.
#[derive(Default)]
struct Conclusions(IndexMap<Text, Conclusion>);

fn entries(map: &Value) -> impl Iterator<Item = (&String, &Value)> {
    map.as_object().into_iter().flatten()
}

fn checks(results: &Value) -> &[Value] {
    results["checks"].as_array().map_or(&[], Vec::as_slice)
}

/// A scenario and the results of earlier versions have no verdict of their own, so their checks give it.
fn overall(results: &Value) -> Text {
    let has = |verdict: &str| checks(results).iter().any(|check| check["verdict"] == verdict);
    let verdict = match Verdict::deserialize(&results["verdict"]) {
        Ok(verdict) => verdict,
        Err(_) if has("fail") => Verdict::Fail,
        Err(_) if has("not_checked") => Verdict::Incomplete,
        Err(_) if has("pass") => Verdict::Pass,
        Err(_) => Verdict::None,
    };
    verdict.words()
}

fn verdict(check: &Value) -> Text {
    match check["verdict"].as_str() {
        Some("pass") => text!("passes", "oppfylt"),
        Some("fail") => text!("fails", "ikke oppfylt"),
        _ => text!("not checked", "ikke kontrollert"),
    }
}

impl Conclusions {
    fn of(results: &Value) -> Self {
        let mut all = Self::default();
        all.add(text!("Overall verdict", "Samlet resultat"), overall(results), true);
        all.classification(&Text::default(), &results["classification"]);
        for (name, limit) in entries(&results["limits"]) {
            let answer = match limit["value"].as_f64() {
                Some(value) => {
                    let unit = limit["unit"].as_str().and_then(Unit::parse).unwrap_or(Unit::NONE).label;
                    let space = if unit.is_empty() { "" } else { "\u{a0}" };
                    text!("{}{}{}", "{}{}{}", Number::significant(value, FIGURES - 1), space, unit)
                }
                None => text!("none found", "ingen funnet"),
            };
            all.add(text!("Limit {}", "Grense {}", name), answer, true);
        }
        for (name, scenario) in entries(&results["scenarios"]) {
            let lead = text!("Scenario {}: ", "Scenario {}: ", name);
            all.add(text!("Scenario {}", "Scenario {}", name), overall(scenario), true);
            all.classification(&lead, &scenario["classification"]);
            for check in checks(scenario) {
                let id = check["id"].as_str().unwrap_or_default();
                let answer = verdict(check);
                let conclusion =
                    Conclusion { shown: answer.clone(), answer, counts_alone: false, check: Some(id.into()) };
                all.0.insert(lead.then("", &Text::same(id)), conclusion);
            }
        }
        all
    }

    fn add(&mut self, what: Text, answer: Text, counts_alone: bool) {
        self.0.insert(what, Conclusion { shown: answer.clone(), answer, counts_alone, check: None });
    }

    /// `lead` is empty, or names the scenario.
    fn classification(&mut self, lead: &Text, rated: &Value) {
        let is_main = lead.en.is_empty();
        if !rated["class_governed_by"].is_null() {
            let class = rated["class"].as_str().map_or(text!("none", "ingen"), Text::same);
            self.add(lead.then("", &text!("Use class", "Bruksklasse")), class, is_main);
        }
        let has_answer = !rated["class"].is_null()
            || rated["rating_factor"].is_number()
            || entries(&rated["transports"]).next().is_some();
        if let Some(is_provisional) = rated["provisional"].as_bool().filter(|_| has_answer) {
            let answer = if is_provisional { text!("provisional", "foreløpig") } else { text!("final", "endelig") };
            self.add(lead.then("", &text!("Classification", "Klassifisering")), answer, is_main && is_provisional);
        }
        if let Some(factor) = rated["rating_factor"].as_f64() {
            let answer = if factor < 1.0 { text!("below 1", "under 1") } else { text!("at least 1", "minst 1") };
            // Rounded down, as in the report.
            let shown = text!("{} ({})", "{} ({})", Number::decimals((factor * 100.0).floor() / 100.0, 2), answer);
            let conclusion = Conclusion { answer, shown, counts_alone: is_main && factor < 1.0, check: None };
            self.0.insert(lead.then("", &text!("Rating factor", "Trafikkfaktor")), conclusion);
        }
        for (name, transport) in entries(&rated["transports"]) {
            let answer = match transport["may_pass"].as_bool() {
                Some(true) => text!("may pass", "kan passere"),
                Some(false) => text!("may not pass", "kan ikke passere"),
                None => text!("not checked", "ikke kontrollert"),
            };
            self.add(lead.then("", &text!("Transport {}", "Transport {}", name)), answer, is_main);
        }
    }
}

/// The conclusions that differ, in the order of the new results.
pub fn between(old: &Value, new: &Value) -> Vec<Turn> {
    let [before, after] = [old, new].map(|results| Conclusions::of(results).0);
    let mut turns = Vec::new();
    for what in after.keys().chain(before.keys().filter(|what| !after.contains_key(*what))) {
        let sides = [before.get(what), after.get(what)];
        let has_changed = match sides {
            [Some(old), Some(new)] => old.answer != new.answer,
            _ => sides.iter().flatten().any(|only| only.counts_alone),
        };
        if has_changed {
            let [old, new] = sides.map(|side| side.map(|conclusion| conclusion.shown.clone()));
            turns.push(Turn {
                what: what.clone(),
                old,
                new,
                check: sides.iter().flatten().find_map(|side| side.check.clone()),
            });
        }
    }
    turns
}
