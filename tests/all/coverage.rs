//! The verdict claims no more than the checks have shown.

mod closing;
mod gaps;
mod summary;
mod traps;

use crate::support::results;
use serde_json::{Value, json};

/// A steel beam of 12 m on two supports, without checks. In bending it has 0.6 under 6.10b.
const STEEL: &str = "spenn: 1
project: {title: Beam}
materials: {steel: {type: steel, grade: S355}}
sections: {s: {material: steel, shape: profile, name: HE 400 A}}
girders: {deck: {spans: [12], section: s}}
supports: {deck.0: {fix: [ux, uy, uz, rx]}, deck.1: {fix: [uy, uz, rx]}}
load_cases:
  G: {loads: [{type: line, member: deck, qz: -12}]}
  Q: {action: crowd, loads: [{type: line, member: deck, qz: -12}]}
";

/// The keys with which a check leaves nothing of that beam open.
const WHOLE: &str = "type: steel, member: deck, restraint_top: continuous, support_stiffeners: non_rigid";

/// A concrete strip of 9 + 12 m under Bk10, without checks. Its first span passes, and its second fails at 1.16.
const STRIP: &str = "spenn: 1
project: {title: Strip}
rules: {combinations: R412}
materials: {c: {type: concrete, grade: B250}, s: {type: reinforcement, grade: St.37}}
sections:
  s:
    {material: c, shape: rectangle, b: 1, h: 0.5, bars: [
      {material: s, face: bottom, diameter: 25 mm, spacing: 110 mm, cover: 25 mm},
      {material: s, face: top, diameter: 25 mm, spacing: 60 mm, cover: 25 mm}]}
girders: {deck: {spans: [9, 12], section: s}}
supports: {deck.0: {fix: [ux, uy, uz, rx]}, deck.1: {fix: [uy, uz, rx]}, deck.2: {fix: [uy, uz, rx]}}
load_cases: {G: {loads: [{type: self_weight}]}}
traffic: {road: {along: deck, vehicle: Bk10, share: 0.3}}
";

/// The steel beam with one check, which has some keys beside those that make it whole.
fn steel_with(keys: &str) -> Value {
    results(&format!("{STEEL}checks: {{beam: {{{WHOLE}, {keys}}}}}"))
}

fn entries<'a>(results: &'a Value, status: &str) -> Vec<&'a Value> {
    results["coverage"].as_array().unwrap().iter().filter(|entry| entry["status"] == status).collect()
}

fn topics<'a>(results: &'a Value, status: &str) -> Vec<&'a str> {
    entries(results, status).into_iter().map(|entry| entry["topic"].as_str().unwrap()).collect()
}

fn entry<'a>(results: &'a Value, on: &str, topic: &str) -> &'a Value {
    let all = results["coverage"].as_array().unwrap();
    all.iter()
        .find(|entry| entry["on"] == on && entry["topic"] == topic)
        .unwrap_or_else(|| panic!("no {topic}: {all:?}"))
}

#[test]
fn a_fully_checked_beam_passes_without_ceremony() {
    let results = steel_with("");
    assert_eq!(results["verdict"], "pass");
    assert_eq!(topics(&results, "checked"), ["bending", "shear", "stability", "web_bearing"]);
    assert_eq!(entry(&results, "deck", "fatigue")["status"], "out_of_scope");
    assert_eq!(results["classification"]["provisional"], false);
}

#[test]
fn a_project_without_checks_claims_nothing() {
    let results = results(STEEL);
    assert_eq!((&results["verdict"], &results["coverage"]), (&json!("none"), &json!([])));
}
