//! Projects that look fully checked, and are not.

use super::{STEEL, STRIP, WHOLE, entry, topics};
use crate::support::results;

/// The steel beam under a road, in its plane.
fn road(blocks: &str) -> serde_json::Value {
    let traffic =
        "analysis: {plane: xz}\nrules: {combinations: R412}\ntraffic: {road: {along: deck, vehicle: Bk10, share: 0.1}}";
    results(&format!("{STEEL}{traffic}\n{blocks}"))
}

/// A plate of 6 × 1200 mm over 4 m has M_cr = 4.4 kNm, which is only 3 MPa.
#[test]
fn a_thin_plate_needs_its_stability_at_a_small_stress() {
    let plate = STEEL
        .replace("shape: profile, name: HE 400 A", "shape: rectangle, b: 6 mm, h: 1200 mm")
        .replace("[12]", "[4]")
        .replace("-12", "-0.5");
    let results = results(&format!("{plate}checks: {{c: {{type: steel, member: deck}}}}"));
    assert_eq!(entry(&results, "deck", "stability")["status"], "open");
}

#[test]
fn a_rule_for_sagging_leaves_the_hogging_open() {
    let sheet = "type: sheet, member: deck, covers: bending, criterion: 'max(M_y_Ed, 0 kNm) <= 900 kNm'";
    let results = results(&format!("{STRIP}checks: {{own: {{{sheet}}}}}"));
    let open: Vec<[f64; 2]> = serde_json::from_value(entry(&results, "deck", "bending")["stretches"].clone()).unwrap();
    assert!(matches!(open[..], [[from, to]] if from < 9.0 && to > 9.0), "{open:?}");
}

#[test]
fn a_load_that_comes_off_again_opens_the_stages() {
    let with = |last: &str| {
        let loads = STEEL.replace("action: crowd, ", "");
        let stages = format!("stages: [{{name: a, day: 0, apply: [G, Q]}}, {{name: b, day: 10, {last}}}]");
        results(&format!("{loads}{stages}\nchecks: {{beam: {{{WHOLE}}}}}"))
    };
    assert_eq!(topics(&with("remove: Q"), "open"), ["construction"]);
    assert_eq!(with("")["verdict"], "pass");
}

#[test]
fn a_calculation_without_the_traffic_gives_no_firm_class() {
    let is_provisional = |moment: &str| {
        let sheet = format!(
            "type: sheet, values: {{M: {moment}}}, criterion: M <= 900 kNm, covers: {{member: deck, topic: bending}}"
        );
        let checks =
            format!("checks: {{beam: {{{WHOLE}, criteria: shear}}}}\npoints: {{mid: {{member: deck, at: 6}}}}");
        road(&format!("{checks}\ncalculations: {{own: {{{sheet}}}}}"))["classification"]["provisional"].clone()
    };
    assert_eq!(is_provisional("load_cases.G.points.mid.My"), true);
    assert_eq!(is_provisional("combinations.ultimate.points.mid.My.max"), false);
}

#[test]
fn a_model_under_the_reaction_of_another_never_meets_the_transport() {
    let is_provisional = |transports: &str| {
        let load = "{type: point, member: deck, at: 2, Fz: -traffic.road.reactions.deck.0.Fz.max}";
        let results = road(&format!(
            "checks: {{beam: {{{WHOLE}}}}}
{transports}
models:
  cross:
    girders: {{deck: {{spans: [4], section: s}}}}
    supports: {{deck.0: {{fix: [ux, uy, uz, rx]}}, deck.1: {{fix: [uy, uz, rx]}}}}
    load_cases: {{Q: {{action: traffic, loads: [{load}]}}}}
    checks: {{beam: {{{WHOLE}}}}}"
        ));
        results["classification"]["provisional"].clone()
    };
    assert_eq!(is_provisional("transports: {t: {along: deck, vehicle: {axles: [50]}}}"), true);
    assert_eq!(is_provisional(""), false);
}
