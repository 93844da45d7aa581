//! What is open, and what raises nothing.

use super::{STEEL, STRIP, WHOLE, entries, entry, steel_with, topics};
use crate::support::results;
use serde_json::{Value, json};

#[test]
fn a_check_of_deflection_leaves_the_strength_open() {
    let results = results(&format!("{STEEL}checks: {{sag: {{type: deflection, member: deck, ratio: 100}}}}"));
    assert_eq!(results["verdict"], "incomplete");
    assert_eq!(topics(&results, "open"), ["bending", "shear", "stability", "web_bearing"]);
    assert_eq!(entry(&results, "deck", "bending")["stretches"], Value::Null);
    assert_eq!(entry(&results, "deck", "web_bearing")["stretches"], json!([[0.0, 0.0], [12.0, 12.0]]));
}

#[test]
fn each_key_that_narrows_a_check_leaves_the_rest_open() {
    for (keys, stretches) in [
        ("to: 5", json!([[5.0, 12.0]])),
        ("from: 2, to: 9", json!([[0.0, 2.0], [9.0, 12.0]])),
        ("except: [[5, 7]]", json!([[5.0, 7.0]])),
        ("at: 6", Value::Null),
        ("criteria: shear", Value::Null),
        ("criteria: buckling", Value::Null),
        ("only: G", Value::Null),
        ("combinations: characteristic", Value::Null),
    ] {
        let results = steel_with(keys);
        let bending = entry(&results, "deck", "bending");
        assert_eq!((&results["verdict"], &bending["status"]), (&json!("incomplete"), &json!("open")), "{keys}");
        assert_eq!(bending["stretches"], stretches, "{keys}");
    }
}

#[test]
fn keys_that_leave_nothing_out_open_nothing() {
    for keys in ["from: 0, to: 12", "only: [G, Q]", "combinations: ultimate", "criteria: [bending, shear]"] {
        assert_eq!(steel_with(keys)["verdict"], "pass", "{keys}");
    }
}

#[test]
fn checks_together_cover_what_none_does_alone() {
    let own = "rules: {combinations: none}
combinations:
  a: {limit_state: ultimate, factors: {G: 1.35}}
  b: {limit_state: ultimate, factors: {G: 1.2, Q: 1.35}}";
    let verdict = |one: &str, other: &str| {
        results(&format!("{STEEL}{own}\nchecks: {{one: {{{WHOLE}, {one}}}, other: {{{WHOLE}, {other}}}}}"))["verdict"]
            .clone()
    };
    assert_eq!(verdict("combinations: a", "combinations: b"), "pass");
    assert_eq!(verdict("combinations: a", "combinations: b, to: 6"), "incomplete");
    assert_eq!(verdict("to: 6", "from: 6"), "pass");
    assert_eq!(verdict("criteria: bending", "criteria: [shear, shear_buckling]"), "pass");
}

/// Whatever stretches are checked, each metre of the beam is either in one of them or open.
#[test]
fn the_open_stretches_are_the_complement_of_the_checked_ones() {
    let mut random = fastrand::Rng::with_seed(18);
    for _ in 0..6 {
        let checked = [0; 3].map(|_| random.u8(0..11)).map(|from| [from, (from + random.u8(1..5)).min(12)]);
        let checks =
            checked.iter().enumerate().map(|(i, [from, to])| format!("c{i}: {{{WHOLE}, from: {from}, to: {to}}}"));
        let results = results(&format!("{STEEL}checks: {{{}}}", Vec::from_iter(checks).join(", ")));
        let open: Vec<[f64; 2]> =
            serde_json::from_value(entry(&results, "deck", "bending")["stretches"].clone()).unwrap_or_default();
        for metre in 0..12 {
            let is_checked = checked.iter().any(|[from, to]| (*from..*to).contains(&metre));
            let is_open = open.iter().any(|[from, to]| (*from..*to).contains(&(f64::from(metre) + 0.5)));
            assert_ne!(is_checked, is_open, "{metre} m with {checked:?}");
        }
    }
}

#[test]
fn a_class_from_one_span_is_provisional() {
    let waiver = "waive: [{member: deck, topic: anchorage, reason: hooks}]";
    let with =
        |keys: &str| results(&format!("{STRIP}{waiver}\nchecks: {{c: {{type: concrete, member: deck, {keys}}}}}"));
    let part = with("to: 9");
    assert_eq!((&part["verdict"], &part["classification"]["provisional"]), (&json!("incomplete"), &json!(true)));
    for topic in ["bending", "shear"] {
        assert_eq!(entry(&part, "deck", topic)["stretches"], json!([[9.0, 21.0]]));
    }
    let whole = with("");
    assert_eq!((&whole["verdict"], &whole["classification"]["provisional"]), (&json!("fail"), &json!(false)));
}

#[test]
fn a_stretch_that_cannot_be_checked_is_open() {
    let results = results(
        "spenn: 1
project: {title: Class 4 in the middle}
materials: {s: {type: steel, grade: S355}}
sections:
  stocky: {material: s, shape: welded_i, h: 1500 mm, b: 400 mm, tw: 30 mm, tf: 40 mm}
  slender: {material: s, shape: welded_i, h: 1500 mm, b: 400 mm, tw: 10 mm, tf: 20 mm}
girders: {g: {spans: [30], section: stocky, stretches: [{from: 2, to: 28, section: slender}]}}
supports: {g.0: {fix: [ux, uy, uz, rx]}, g.1: {fix: [uy, uz, rx]}}
load_cases: {G: {loads: [{type: line, member: g, qz: -44.444}]}}
checks: {g: {type: steel, member: g, restraint_top: continuous, criteria: [bending]}}",
    );
    assert_eq!(entry(&results, "g", "bending")["stretches"], json!([[2.0, 28.0]]));
}

/// The section has J = 1.9e6 mm⁴ and flanges of 19 mm, so 6 MPa takes a torque of 0.6 kNm.
#[test]
fn a_torque_raises_torsion_only_above_its_limit() {
    for (torque, is_open) in [(0.5, false), (2.0, true)] {
        let twisted = STEEL.replace(
            "qz: -12}]}\n  Q",
            &format!("qz: -12}}, {{type: point, member: deck, at: 6, Mx: {torque}}}]}}\n  Q"),
        );
        for check in [WHOLE, "type: deflection, member: deck, ratio: 100"] {
            let results = results(&format!("{twisted}checks: {{c: {{{check}}}}}"));
            assert_eq!(topics(&results, "open").contains(&"torsion"), is_open, "{torque} kNm with {check}");
        }
    }
}

/// A rod of 40 mm and 6 m buckles at 7 kN, which is only 6 MPa.
#[test]
fn a_slender_bar_needs_its_stability_at_a_small_stress() {
    let with = |force: f64| {
        results(&format!(
            "spenn: 1
project: {{title: Rod}}
materials: {{s: {{type: steel, grade: S355}}}}
sections: {{rod: {{material: s, shape: circle, diameter: 40 mm}}}}
girders: {{g: {{spans: [6], section: rod}}}}
supports: {{g.0: {{fix: [ux, uy, uz, rx]}}, g.1: {{fix: [uy, uz]}}}}
load_cases: {{G: {{loads: [{{type: point, node: g.1, Fx: {force}}}]}}}}
checks: {{g: {{type: steel, member: g}}}}"
        ))
    };
    assert_eq!(topics(&with(-2.0), "open"), ["stability"]);
    assert_eq!(with(2.0)["verdict"], "pass");
}

#[test]
fn timber_needs_its_bearings_and_its_curve_checked() {
    let with = |level: &str| {
        results(&format!(
            "spenn: 1
project: {{title: Glulam}}
materials: {{gl: {{type: timber, grade: GL30c, service_class: 2}}}}
sections: {{a: {{material: gl, shape: rectangle, b: 215 mm, h: 1305 mm}}}}
girders: {{g: {{spans: [20], section: a, level: {level}}}}}
supports: {{g.0: {{fix: [ux, uy, uz, rx]}}, g.1: {{fix: [uy, uz, rx]}}}}
load_cases: {{Q: {{action: crowd, loads: [{{type: line, member: g, qz: -16}}]}}}}
checks:
  g: {{type: timber, member: g, criteria: [bending, shear, axial]}}
  seat: {{type: timber_bearing, support: g.0, length: 400 mm}}"
        ))
    };
    let straight = with("0 m");
    assert_eq!(topics(&straight, "open"), ["stability", "timber_bearing"]);
    assert_eq!(entries(&straight, "open")[1]["on"], "g.1");
    assert_eq!(entry(&with("8 m * x * (20 m - x) / (20 m)^2"), "g", "cross_grain")["status"], "open");
}

#[test]
fn a_slab_is_open_outside_its_region_and_in_what_is_switched_off() {
    let with = |keys: &str| {
        results(&format!(
            "spenn: 1
project: {{title: Slab}}
materials: {{c: {{type: concrete, grade: B45}}, s: {{type: reinforcement, grade: B500NC}}}}
slabs: {{deck: {{material: c, outline: [[0, 0], [6, 0], [6, 4], [0, 4]], thickness: 400 mm, mesh: 0.5}}}}
supports:
  west: {{slab: deck, line: [[0, 0], [0, 4]], fix: [ux, uy, uz]}}
  east: {{slab: deck, line: [[6, 0], [6, 4]], fix: [uz]}}
load_cases: {{G: {{loads: [{{type: self_weight}}]}}}}
waive: [{{slab: deck, topic: anchorage, reason: loops}}]
checks:
  c:
    {{type: slab, slab: deck, material: s, bars: {{bottom_x: &b {{diameter: 20 mm, spacing: 150 mm, cover: 50 mm}},
      bottom_y: *b, top_x: *b, top_y: *b}}, {keys}}}"
        ))
    };
    assert_eq!(with("")["verdict"], "pass");
    assert_eq!(topics(&with("shear: false"), "open"), ["shear"]);
    assert_eq!(entry(&with("x: [0, 3]"), "deck", "bending")["within"], json!([[3.25, 6.0], [0.0, 4.0]]));
}

#[test]
fn a_further_model_without_checks_is_open_under_its_own_name() {
    let further = STEEL[STEEL.find("girders").unwrap()..].replace('\n', "\n    ");
    let project = format!("{STEEL}checks: {{beam: {{{WHOLE}}}}}\nmodels:\n  other:\n    {further}\n");
    assert_eq!(entry(&results(&project), "other.deck", "bending")["status"], "open");
    assert_eq!(results(&format!("{project}waive: [{{model: other, reason: for comparison}}]"))["verdict"], "pass");
}

#[test]
fn a_load_that_no_ultimate_combination_holds_leaves_the_strength_open() {
    let own = "rules: {combinations: none}\ncombinations: {u: {limit_state: ultimate, factors: {G: 1.35}}}";
    let results = results(&format!("{STEEL}{own}\nchecks: {{beam: {{{WHOLE}}}}}"));
    assert_eq!(results["verdict"], "incomplete");
    assert_eq!(entry(&results, "deck", "bending")["reason"], "no ultimate combination holds Q");
}
