//! The values that a station gives a sheet.

use super::*;
use std::f64::consts::PI;

/// Two spans of 10 m of the section `s` under 10 kN/m.
const TWO_SPANS: &str = "
girders: {g: {spans: [10, 10], section: s}}
supports: {g.0: {fix: [ux, uy, uz, rx]}, g.1: {fix: [uy, uz, rx]}, g.2: {fix: [uy, uz, rx]}}
load_cases: {G: {loads: [{type: line, member: g, qz: -10}]}}
";

/// Asserts values at a distance along the girder, in m, kN and MPa.
#[track_caller]
fn has(catalogue: &str, x: f64, expected: &[(&str, f64)]) {
    let lines = Vec::from_iter(expected.iter().map(|(symbol, _)| format!("of_{symbol}: {symbol}"))).join(", ");
    let check = format!("{{type: sheet, member: g, at: {x}, values: {{{lines}}}, criterion: abs(M_y_Ed) <= 9000 kNm}}");
    let results = results(&format!("{catalogue}{TWO_SPANS}checks: {{rule: {check}}}"));
    assert_eq!(at(&results, "checks/rule.sheet/verdict"), "pass", "{}", at(&results, "checks/rule.sheet"));
    for (symbol, expected) in expected {
        let found = number(&results, &format!("checks/rule.sheet/values/{symbol}"));
        assert!((found - expected).abs() <= 1e-6 * expected.abs(), "{symbol} is {found}, not {expected}");
    }
}

#[test]
fn a_welded_girder_has_the_constants_of_its_plates() {
    let catalogue = "
materials: {m: {type: steel, grade: S355}}
sections: {s: {material: m, shape: welded_i, h: 1 m, b: 400 mm, tw: 12 mm, tf: 50 mm}}";
    let inertia = (0.4 - 0.388 * 0.9_f64.powi(3)) / 12.0;
    let plates = [("h", 1.0), ("b", 0.4), ("h_w", 0.9), ("t_w", 0.012), ("t_f", 0.05), ("b_f_bottom", 0.4)];
    has(catalogue, 13.0, &plates);
    let plastic = [0.4 * 0.05 * 0.95 + 0.012 * 0.81 / 4.0, 0.05 * 0.16 / 2.0 + 0.9 * 0.012 * 0.012 / 4.0];
    let constants =
        [("A", 0.0508), ("I_y", inertia), ("W_top", 2.0 * inertia), ("W_pl_y", plastic[0]), ("W_pl_z", plastic[1])];
    has(catalogue, 13.0, &constants);
    // EN 1993-1-1, table 3.1, for a plate over 40 mm.
    has(catalogue, 13.0, &[("f_y", 335.0), ("gamma_M0", 1.1), ("E", 210e3), ("x", 13.0), ("x_end", 3.0), ("L", 10.0)]);
}

#[test]
fn the_bars_are_those_of_the_stretched_side() {
    let catalogue = "
materials: {c: {type: concrete, fck: 30}, b: {type: reinforcement, fyk: 500}}
sections:
  s:
    material: c
    shape: polygon
    outline: [[-0.2, 0], [0.2, 0], [0.2, 0.8], [1, 0.8], [1, 1], [-1, 1], [-1, 0.8], [-0.2, 0.8]]
    bars:
      - {material: b, diameter: 20 mm, count: 4, at: [[0, 0.06]]}
      - {material: b, diameter: 20 mm, count: 2, at: [[0, 0.12]]}
      - {material: b, diameter: 20 mm, count: 3, at: [[0, 0.95]]}
    links: {material: b, diameter: 10 mm, spacing: 200 mm}";
    let bar = PI * 0.01 * 0.01;
    has(catalogue, 4.0, &[("A_s", 6.0 * bar), ("d", 0.92), ("b_w", 0.4), ("A_s_top", 3.0 * bar), ("d_top", 0.95)]);
    has(catalogue, 9.5, &[("A_s", 3.0 * bar), ("d", 0.95), ("A_s_tot", 9.0 * bar), ("f_yd", 500.0 / 1.15)]);
    let centroid = (0.32 * 0.4 + 0.4 * 0.9) / 0.72;
    has(catalogue, 4.0, &[("z_bottom", centroid), ("f_cd", 17.0), ("s_w", 0.2), ("f_ywd", 500.0 / 1.15), ("A_p", 0.0)]);
}

#[test]
fn a_tendon_below_the_centroid_hogs() {
    let catalogue = "
materials: {c: {type: concrete, fck: 45}, p: {type: prestressing, fpk: 1860, fp01: 1640, Ep: 200000}}
sections:
  s: {material: c, shape: rectangle, b: 0.5, h: 1, tendons: [{material: p, area: 1000 mm2, at: [[0, -0.3]], prestrain: 0.005}]}";
    has(catalogue, 4.0, &[("A_p", 1e-3), ("P", 1000.0), ("M_y_P", -300.0), ("f_pd", 1640.0 / 1.15)]);
}

#[test]
fn a_timber_rule_leaves_out_a_brief_load_as_the_built_in_check_does() {
    let results = results(
        "
materials: {m: {type: timber, grade: C24, service_class: 3}}
sections: {s: {material: m, shape: rectangle, b: 98 mm, h: 223 mm}}
girders: {g: {spans: [3], section: s}}
supports: {g.0: {fix: [ux, uy, uz, rx]}, g.1: {fix: [uy, uz, rx]}}
load_cases:
  G: {loads: [{type: line, member: g, qz: -3}]}
  Q: {action: crowd, loads: [{type: line, member: g, qz: -0.3}]}
checks:
  beam: {type: timber, member: g, restraint_top: continuous, criteria: bending}
  rule: {type: sheet, member: g, criterion: abs(M_y_Ed) / W_el_y <= k_mod * f_m_k / gamma_M}",
    );
    close(number(&results, "checks/rule.sheet/utilisation"), number(&results, "checks/beam.bending/utilisation"), 1e-9);
    // EN 1995-1-1, table 3.1, for permanent loads in service class 3.
    close(number(&results, "checks/rule.sheet/values/k_mod"), 0.5, 1e-12);
}
