//! Concrete members and calculations, from the project file to the results and the report.

use crate::support::{Folder, at, close, expect, number, path, refusal, results, results_of};
use std::f64::consts::PI;

const FYD: f64 = 500e3 / 1.15;
const FCD: f64 = 25.5e3;

const SECTIONS: &str = "
materials:
  b45: {type: concrete, code: EN1992, fck: 45, gamma_c: 1.5, alpha_cc: 0.85, cement: N, humidity: 70, creep: EN1992, shrinkage: none}
  b500: {type: reinforcement, fyk: 500, Es: 200000, gamma_s: 1.15}
sections:
  tee:
    material: b45
    shape: polygon
    outline: [[-0.2, 0], [0.2, 0], [0.2, 0.8], [1, 0.8], [1, 1], [-1, 1], [-1, 0.8], [-0.2, 0.8]]
    bars:
      - {material: b500, diameter: 25 mm, at: [[-0.1, 0.06], [0.1, 0.06]]}
  beam:
    material: b45
    shape: rectangle
    b: 0.4
    h: 0.8
    bars: [{name: main, material: b500, face: bottom, count: 4, diameter: 25 mm, depth: 60 mm}]
    links: {material: b500, diameter: 10 mm, spacing: 200 mm}
  column:
    material: b45
    shape: circle
    diameter: 0.8
    bars: [{material: b500, face: all, count: 12, diameter: 25 mm, cover: 60 mm}]
";

const BEAM: &str = "
girders: {g: {spans: [10], section: beam}}
supports: {g.0: {fix: [ux, uy, uz, rx]}, g.1: {fix: [uy, uz, rx]}}
load_cases: {G: {loads: [{type: line, member: g, qz: -30}]}}
checks:
  beam: {type: concrete, member: g, crack_width: 0.3 mm, stress: true}
  end: {type: punching, support: g.0, material: b45, d: 0.3, rho_x: 0.9 %, rho_y: 0.4 %, diameter: 0.8}
";

/// The resistance of yielding bars under a parabola-rectangle in a flange.
fn resistance(bars: f64, width: f64, depth: f64) -> f64 {
    let force = bars * PI / 4.0 * 0.025 * 0.025 * FYD;
    force * (depth - 99.0 / 238.0 * force / (17.0 / 21.0 * width * FCD))
}

#[test]
fn a_section_alone_gives_its_resistance_with_the_sign_of_my() {
    let calculations = "calculations:
  free: {type: bending_resistance, section: tee}
  pulled: {type: bending_resistance, section: tee, N: 300}";
    let results = results(&format!("{SECTIONS}{calculations}"));
    expect(&results, 1e-7, &[("calculations/free/values/M_Rd_sagging", resistance(2.0, 2.0, 0.94))]);
    assert!(number(&results, "calculations/free/values/M_Rd_hogging") < 0.0);
    // Bottom bars alone carry tension only together with a sagging moment.
    assert!(number(&results, "calculations/pulled/values/M_Rd_hogging") > 150.0);
}

#[test]
fn a_beam_is_checked_where_each_criterion_governs() {
    let results = results(&format!("{SECTIONS}{BEAM}"));
    let (load, links) = (1.35 * 30.0, 2.0 * PI * 0.005 * 0.005 / 0.2);
    let punching = 120.0 * (1.0 + (0.2_f64 / 0.3).sqrt()) * 3.0 * PI * 2.0 * 0.3;
    let expected = [
        ("checks/beam.bending/utilisation", load * 12.5 / resistance(4.0, 0.4, 0.74)),
        ("checks/beam.shear/utilisation", load * 5.0 / (links * 0.666 * FYD * 2.5)),
        ("checks/end.punching/utilisation", 1.15 * load * 5.0 / punching),
    ];
    expect(&results, 1e-6, &expected);
    // Half way between the widths that structuralcodes gives at 300 and 450 kNm, as the width is linear there.
    let peer: serde_json::Value = serde_json::from_str(include_str!("../data/concrete/peers.json")).unwrap();
    let width = [1, 2].map(|row| peer["cracks"][row][2].as_f64().unwrap()).iter().sum::<f64>() / 2.0;
    close(number(&results, "checks/beam.crack_width/utilisation"), width / 0.3, 1e-4);
    let ids = results["checks"].as_array().unwrap().iter().map(|check| check["id"].as_str().unwrap());
    assert!(!ids.into_iter().any(|id| id.ends_with("torsion") || id.ends_with("shear_y")));
}

#[test]
fn a_slender_column_fails_where_a_short_one_passes() {
    let verdict = |keys: &str| {
        let column = "nodes: {foot: [0, 0, 0], head: [0, 0, 14]}
members: {c: {from: foot, to: head, section: column}}
supports: {foot: {fix: [ux, uy, uz, rx, ry, rz]}}
load_cases: {G: {loads: [{type: point, node: head, Fz: -3000, Fx: 20}]}}";
        let results = results(&format!(
            "{SECTIONS}{column}\nchecks: {{c: {{type: concrete, member: c, criteria: bending{keys}}}}}"
        ));
        at(&results, "checks/c.bending/verdict").clone()
    };
    assert_eq!([verdict(""), verdict(", slenderness: {phi: 2, y: {l0: 28}}")], ["pass", "fail"]);
}

#[test]
fn the_benchmarks_diagram_has_the_extremes_of_structuralcodes() {
    // As tools/peers/section_bench.py prints them.
    let results = results_of(&path("tests/data/concrete/pier.yaml"));
    expect(
        &results,
        1e-6,
        &[
            ("calculations/diagram/values/N_Rd_compression", -162_226.4),
            ("calculations/diagram/values/N_Rd_tension", 31_586.67),
        ],
    );
    expect(&results, 1e-3, &[("calculations/diagram/values/M_Rd_max", 165_969.0)]);
}

#[test]
fn an_old_grade_without_its_standard_is_refused() {
    let (status, message) = refusal("materials: {old: {type: concrete, grade: C45}}");
    assert!(status == 2 && message.contains("code: NS3473"), "{message}");
}

#[test]
fn the_report_shows_the_section_the_failure_and_the_curve_in_both_languages() {
    let languages = [
        ("en", ["Steel in section beam", "Forces at failure", "M-N curve of section beam", "crack width"]),
        ("nb", ["Armering i tverrsnitt beam", "Krefter ved brudd", "M-N-kurve for tverrsnitt beam", "rissvidde"]),
    ];
    for (language, phrases) in languages {
        // The curve is drawn only with an axial force.
        let beam = BEAM.replace("qz: -30", "qx: -10, qz: -30");
        let text =
            Folder::new(&format!("spenn: 1\nproject: {{title: Beam, language: {language}}}{SECTIONS}{beam}")).report();
        assert!(phrases.iter().all(|phrase| text.contains(phrase)), "{language}");
    }
}

#[test]
fn a_sloping_chord_counts_where_it_is_adverse_and_on_request() {
    // A cantilever of 10 m with 100 kN at its tip, at its root: the web carries V − (M/d)·dh/dx.
    let web = |root: f64, tip: f64, keys: &str| {
        let results = results(&format!(
            "{}girders: {{g: {{spans: [10], section: beam, stretches: [{{vary: {{h: [[0, {root}], [10, {tip}]]}}}}]}}}}
supports: {{g.0: {{fix: [ux, uy, uz, rx, ry, rz]}}}}
load_cases: {{G: {{loads: [{{type: point, node: g.1, Fz: -100}}]}}}}\ncombinations: {{plain: {{factors: {{G: 1}}}}}}
checks: {{root: {{type: concrete, member: g, at: 0, combinations: plain, criteria: shear{keys}}}}}",
            SECTIONS.replace("face: bottom", "face: top")
        ));
        number(&results, "checks/root.shear/utilisation") * number(&results, "checks/root.shear/values/V_Rd")
    };
    close(web(1.6, 0.8, ""), 100.0, 1e-6);
    close(web(1.6, 0.8, ", sloping_chord: true"), 100.0 - 1000.0 / 1.54 * 0.08, 1e-6);
    close(web(0.8, 1.6, ""), 100.0 + 1000.0 / 0.74 * 0.08, 1e-6);
    close(web(0.8, 1.6, ", sloping_chord: false"), 100.0, 1e-6);
}
