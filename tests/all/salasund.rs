//! The Sålåsund project against its published study (University of Oslo, 2013).
//!
//! The bar, the tendon and the cantilever have closed forms. The study's own program for segment 142 has errors, so the
//! figures for it come from `tools/peers/salasund.py`. Those for the bridge that the study does not give come from a
//! separate staged plane frame, which is no part of this project.

use crate::support::{at, close, command, expect, number, path, pdf_text, results, results_of};
use serde_json::Value;
use std::sync::LazyLock;

const PROJECT: &str = "projects/salasund/project.yaml";

static RESULTS: LazyLock<Value> = LazyLock::new(|| results_of(&path(PROJECT)));

fn segment() -> &'static Value {
    at(&RESULTS, "calculations/segment/values")
}

/// A result of a scenario. The name of a case in a sweep holds a slash.
fn varied(scenario: &str, symbol: &str) -> f64 {
    number(&RESULTS["scenarios"][scenario]["values"], symbol)
}

#[test]
fn the_results_with_wide_tolerances_keep_their_baseline() {
    crate::baseline::holds(&RESULTS, "salasund.txt");
}

#[test]
fn the_test_bar_shortens_creeps_and_shrinks_as_published() {
    let bar = |laws: &str| {
        results(&format!(
            "materials: {{c: {{type: concrete, fck: 30, humidity: 75, E: 33000, ageing: false, drying_from: 0, {laws}}}}}
sections: {{s: {{material: c, shape: rectangle, b: 0.5, h: 0.5}}}}
girders: {{g: {{spans: [10, 10], section: s}}}}
supports: {{g.0: {{fix: [ux, uy, uz, rx, ry, rz]}}}}
load_cases: {{P: {{loads: [{{type: point, node: g.1, Fx: -1500}}]}}, Q: {{loads: [{{type: point, node: g.2, Fx: -1500}}]}}}}
stages:
  - {{name: first, day: 28, age: 28, apply: P}}
  - {{name: waited, day: 56}}
  - {{name: second, day: 56, age: 28, activate: {{member: g, from: 10}}, apply: Q}}
  - {{name: end, day: 1000 years}}"
        ))
    };
    let (elastic, crept) = (-1.8182e-3, -1.2469e-3);
    let rows = [
        ("first/displacements/g.1/ux", elastic),
        ("waited/displacements/g.1/ux", elastic + crept),
        ("second/displacements/g.1/ux", 2.0 * elastic + crept),
    ];
    expect(&bar("shrinkage: none")["stages"], 1e-3, &rows);
    close(number(&bar("creep: none"), "stages/end/displacements/g.1/ux") - 2.0 * elastic, -2.339e-3, 5e-3);
    let scaled = bar("creep_factor: 1.2, shrinkage: none");
    close(number(&scaled, "stages/waited/displacements/g.1/ux") - elastic, 1.2 * crept, 2e-3);
    let scaled = bar("creep: none, shrinkage_factor: 0.7");
    close(number(&scaled, "stages/end/displacements/g.1/ux") - 2.0 * elastic, 0.7 * -2.339e-3, 5e-3);

    let by_hand = [("bar/values/u_el", -elastic), ("bar_creep/values/phi", 0.6858), ("bar/values/u_cr", -crept)];
    expect(&RESULTS["calculations"], 1e-3, &by_hand);
}

#[test]
fn creep_shrinkage_and_modulus_follow_the_eurocode_and_the_model_code() {
    let calculate = |keys: &str| {
        let yaml = format!(
            "calculations: {{c: {{type: creep_shrinkage, fck: 30, humidity: 80, notional_size: 0.5, drying_from: 0, age: 25550, {keys}}}}}"
        );
        results(&yaml)["calculations"]["c"]["values"].clone()
    };
    expect(&calculate("loaded_at: 7"), 5e-3, &[("phi", 2.074), ("eps_cs", 0.235e-3)]);
    expect(&calculate("loaded_at: 7, model: MC90"), 5e-3, &[("phi", 2.132), ("eps_cs", 0.274e-3)]);
    // The modulus of MC90 passes the Eurocode's secant modulus, its tangent one over 1.05, at 17 days.
    let lead = |age: f64| {
        let [old, new] =
            ["MC90", "EN1992"].map(|model| calculate(&format!("cement: S, loaded_at: {age}, model: {model}")));
        number(&old, "E_c_t0") - number(&new, "E_c_t0") / 1.05
    };
    assert!(lead(16.7) < 0.0 && lead(17.3) > 0.0);
}

/// The friction along a curve is with the tests of the stages.
#[test]
fn a_long_tendon_relaxes_and_draws_in_as_by_hand() {
    let stages = |keys: &str| {
        results(&format!(
            "materials: {{c: {{type: concrete, fck: 30, creep: none, shrinkage: none}}, p: {{type: prestressing, fpk: 1800, fp02: 1550, Ep: 195000}}}}
sections: {{s: {{material: c, shape: rectangle, b: 1, h: 1}}}}
girders: {{g: {{spans: [50], section: s, element_length: 0.5}}}}
supports: {{g.0: {{fix: [ux, uy, uz, rx, ry, rz]}}}}
tendons: {{t: {{member: g, material: p, area: 1184 mm2, path: [{{at: 0}}, {{at: 50}}], {keys}}}}}
points: {{anchor: {{member: g, at: 0}}, within: {{member: g, at: 16.5}}, beyond: {{member: g, at: 17.5}}}}
stages: [{{name: stressed, day: 0, stress: t}}, {{name: end, day: 500000 / 24, grout: t}}]"
        ))["stages"]
            .clone()
    };
    // The stages count 0.8 of the relaxation at constant length, as in (5.46) of EN 1992-1-1.
    close(1.0 - number(&stages("jacking: 1260"), "end/stress/within") / 1260.0, 0.8 * 0.0390, 5e-3);
    // The draw-in reaches 17.0 m.
    let drawn = stages("jacking: 1395, wobble: 0.003, draw_in: 6 mm");
    let loss =
        |point: &str, x: f64| 1395.0 * libm::exp(-0.003 * x) - number(&drawn, &format!("stressed/stress/{point}"));
    close(number(&drawn, "stressed/stress/anchor"), 1256.0, 1e-3);
    assert!(loss("within", 16.5) > 1.0 && loss("beyond", 17.5).abs() < 1e-6);
}

#[test]
fn a_short_cantilever_bends_and_shears_as_a_timoshenko_beam() {
    let (area, inertia) = (number(&RESULTS, "sections/segment_142/A"), number(&RESULTS, "sections/segment_142/Iy"));
    let tip = |shear: bool| {
        let yaml = format!(
            "analysis: {{shear_deformation: {shear}}}
materials: {{m: {{type: elastic, E: 26355, nu: 0.2}}}}
sections: {{s: {{material: m, shape: general, A: {area}, Iy: {inertia}, Iz: 20, J: 14, Az: 0.5 * 2.5725}}}}
girders: {{g: {{spans: [10], section: s}}}}
supports: {{g.0: {{fix: [ux, uy, uz, rx, ry, rz]}}}}
load_cases: {{P: {{loads: [{{type: point, node: g.1, Fz: -1 MN}}]}}}}"
        );
        -number(&results(&yaml), "load_cases/P/displacements/g.1/uz")
    };
    close(area, 5.098, 1e-3);
    close(tip(false), 1.713e-3, 5e-3);
    close(tip(true) - tip(false), 0.708e-3, 5e-3);
}

#[test]
fn segment_142_cracks_and_creeps_as_in_the_layered_solution() {
    expect(segment(), 5e-3, &[("z", 2.5725), ("s_mx", 0.4199), ("s_my", 0.4049), ("phi", 2.242)]);
    expect(segment(), 0.01, &[("tau_el", 1.79), ("sigma_1", 0.61), ("sigma_2", -5.24), ("V_cr_el", 4330.0)]);
    let states = [
        ("eps_x", -0.157e-3),
        ("f_2", 5.12),
        ("gamma", 0.125e-3),
        ("V_cr", 4335.0),
        ("gamma_cr", 0.242e-3),
        ("V_u", 9140.0),
        ("gamma_w", 1.406e-3),
        ("chi", 0.255),
    ];
    expect(segment(), 0.015, &states);
    let aged = at(&RESULTS, "scenarios/constant/values");
    expect(aged, 0.03, &[("gamma", 0.405e-3), ("f_v", 33.6), ("w", 0.082e-3), ("t_cr", 49.0)]);
    close(number(aged, "theta"), 26.02, 0.3 / 26.02);
    for (symbol, degrees) in [("theta", 19.09), ("theta_cr", 28.18)] {
        close(number(segment(), symbol), degrees, 0.3 / degrees);
    }
}

#[test]
fn the_forces_by_stages_are_near_those_of_the_study() {
    let stages = &RESULTS["stages"];
    expect(stages, 0.15, &[("opening/points/s142/Vz", 2280.0), ("end/points/s142/Vz", 2280.0)]);
    expect(stages, 0.25, &[("opening/secondary/s142/My", -29_500.0), ("end/secondary/s142/My", -24_500.0)]);
    let growth = |of: &str| number(stages, &format!("end/{of}")) - number(stages, &format!("opening/{of}"));
    assert!(growth("secondary/s142/My") > 0.0);
    close(growth("secondary/s142/N"), 970.0, 500.0 / 970.0);
    expect(stages, 0.1, &[("end/stress/s142", 1140.0), ("opening/stress/s142", 1212.0)]);
    expect(stages, 0.1, &[("end/secondary/root/My", -205_000.0)]);
}

#[test]
fn the_sag_with_whole_and_with_cracked_webs_is_near_that_of_the_separate_frame() {
    let sags = ["none", "elastic", "creeping"].map(|case| varied(&format!("shear_strain/{case}"), "delta"));
    for (found, expected) in sags.into_iter().zip([0.072, 0.071, 0.077]) {
        close(found, expected, 0.2);
    }
    assert!(sags[2] > sags[1]);
    let webs = at(&RESULTS, "calculations/webs/values");
    assert!((0.035..0.070).contains(&number(webs, "delta_w")), "{webs}");
    assert!((189.0..195.0).contains(&number(webs, "x_delta")));
    // Each of the 44 segments and the midspan closure has a curve.
    assert!(number(webs, "n") >= 45.0);
}

#[test]
fn more_creep_gives_more_sag_and_a_stronger_web_cracks_later() {
    for model in ["EC2", "MC90"] {
        let sags = [" low", "", " high"].map(|side| varied(&format!("models/{model}{side}"), "delta"));
        assert!(sags.is_sorted_by(|a, b| a < b), "{sags:?}");
    }
    assert!(varied("strengthened", "V_cr") > 1.3 * number(segment(), "V_cr"));
    assert!(varied("strengthened", "gamma") < number(segment(), "gamma_t"));
    assert!(varied("constant", "w") < number(segment(), "w_t"));
}

#[test]
fn the_whole_main_span_is_checked_and_fails_where_the_assumed_bottom_tendons_end() {
    assert_eq!(RESULTS["verdict"], "fail");
    assert_eq!(at(&RESULTS, "checks/span.bending/verdict"), "fail");
    close((number(&RESULTS, "checks/span.bending/at") - 192.0).abs(), 12.0, 1e-3);
    assert_eq!(at(&RESULTS, "checks/mcft.mcft_shear/verdict"), "pass");
}

#[test]
fn the_report_builds_without_warnings() {
    assert_eq!(RESULTS["warnings"], serde_json::json!([]));
    let folder = tempfile::tempdir().unwrap();
    let output = command(folder.path()).arg("build").arg(path(PROJECT)).args(["-o", "report.pdf"]).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let text = pdf_text(&folder.path().join("report.pdf"));
    for phrase in [
        "no assessment of the real bridge",
        "This is a hypothesis",
        "elastic stresses do not hold",
        "Sag from the observed cracks",
        "precamber",
        "main span fails in bending",
        "no finding about the real bridge",
    ] {
        assert!(text.contains(phrase), "{phrase}");
    }
}
