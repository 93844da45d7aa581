//! Construction stages, creep, shrinkage and tendons.

use crate::support::{Folder, PLAIN, close, expect, girder, number, refusal, results};

/// Two cantilevers of 10 m under their own weight of 12.5 kN/m, which meet at a hinge.
fn cantilevers(concrete: &str, stages: &str) -> String {
    format!(
        "analysis: {{shear_deformation: false}}
materials: {{c: {{type: concrete, fck: 35, humidity: 70, shrinkage: none, {concrete}}}}}
sections: {{s: {{material: c, shape: rectangle, b: 0.5, h: 1, notional_size: 0.3}}}}
nodes: {{a: [0, 0, 0], m: [10, 0, 0], b: [20, 0, 0]}}
members: {{left: {{from: a, to: m, section: s, releases: {{end: [My]}}}}, right: {{from: m, to: b, section: s}}}}
supports: {{a: {{fix: [ux, uy, uz, rx, ry, rz]}}, b: {{fix: [uy, uz, rx, ry, rz]}}}}
load_cases: {{G: {{loads: [{{type: self_weight}}]}}}}
points: {{root: {{member: left, at: 0}}, middle: {{member: right, at: 0}}}}
stages: {stages}"
    )
}

/// The compliance of EN 1992-1-1 annex B for that concrete, times E_cm, written out apart from the program.
fn compliance(age: f64, loaded: f64) -> f64 {
    let [a1, a2, a3] = [0.7, 0.2, 0.5].map(|power| libm::pow(35.0 / 43.0, power));
    let notional =
        (1.0 + a1 * 0.3 / (0.1 * libm::cbrt(300.0))) * a2 * 16.8 / 43.0_f64.sqrt() / (0.1 + libm::pow(loaded, 0.2));
    let beta_h = 1.5 * (1.0 + libm::pow(0.84, 18.0)) * 300.0 + 250.0 * a3;
    let modulus = libm::pow(libm::exp(0.25 * (1.0 - (28.0 / loaded).sqrt())), 0.3);
    1.0 / modulus + notional * libm::pow((age - loaded) / (beta_h + age - loaded), 0.3) / 1.05
}

#[test]
fn redistribution_matches_a_direct_solution_of_the_creep_integral() {
    // The share ξ of the monolithic moment solves ∫ J(t, τ) dξ(τ) = J(t, 7) − J(67, 7), by the trapezoidal rule.
    let ages: Vec<_> = [67.0]
        .into_iter()
        .chain((0..=800).map(|i| 67.0 + 36_440.0 * libm::pow(10.0, f64::from(i) / 100.0 - 8.0)))
        .collect();
    let mut steps: Vec<f64> = Vec::new();
    for n in 1..ages.len() {
        let mean = |k: usize| compliance(ages[n], ages[k]).midpoint(compliance(ages[n], ages[k + 1]));
        let known: f64 = steps.iter().enumerate().map(|(k, step)| step * mean(k)).sum();
        steps.push((compliance(ages[n], 7.0) - compliance(67.0, 7.0) - known) / mean(n - 1));
    }
    let stages = "[{name: built, day: 0, activate: [left, right], age: 7, apply: [G]}, {name: closed, day: 60, lock: [left]}, {name: end, day: 100 years}]";
    let results = results(&cantilevers("", stages));
    let middle = steps.iter().sum::<f64>() * 12.5 * 400.0 / 24.0;
    expect(
        &results["stages"],
        2e-3,
        &[("closed/points/root/My", -625.0), ("end/points/middle/My", middle), ("end/points/root/My", middle - 625.0)],
    );
    let sag = |age: f64| -12.5 * 1e4 / (8.0 * 22e6 * libm::pow(4.3, 0.3) * 0.5 / 12.0) * compliance(age, 7.0);
    expect(&results["stages"], 1e-3, &[("built/points/middle/uz", sag(7.0)), ("closed/points/middle/uz", sag(67.0))]);
    assert_eq!(results["warnings"], serde_json::json!([]));
    let finer = crate::support::results(&cantilevers("", stages).replace("false}", "false, time_steps: 50}"));
    close(number(&finer, "stages/end/points/middle/My"), middle, 5e-4);
}

#[test]
fn without_creep_a_locked_hinge_keeps_its_forces() {
    let stages = "[{name: built, day: 0, age: 7, apply: [G]}, {name: closed, day: 60, lock: [left]}, {name: end, day: 100 years}]";
    let results = results(&cantilevers("creep: none", stages));
    expect(
        &results,
        1e-9,
        &[("stages/end/points/middle/My", 0.0), ("load_cases/G/points/middle/My", 12.5 * 400.0 / 24.0)],
    );
}

#[test]
fn props_loads_and_members_come_and_go() {
    let yaml = girder(&[10.0, 10.0])
        + "points: {p: {member: g, at: 10}}
load_cases: {q: {loads: [{type: line, member: g, qz: -4}]}, r: {loads: [{type: line, member: g, qz: -8}]}}
stages:
  - {name: free, day: 0, apply: q}
  - {name: propped, day: 1, supports: g.1}
  - {name: loaded, day: 2, apply: r}
  - {name: relieved, day: 3, remove: q}
  - {name: struck, day: 4, remove_supports: g.1}";
    let expected = [
        ("free/points/p/My", 200.0),
        ("propped/reactions/g.1/Fz", 0.0),
        ("loaded/points/p/My", 100.0),
        ("relieved/reactions/g.1/Fz", 50.0),
        ("struck/points/p/My", 400.0),
        ("struck/reactions/g.1/Fz", 0.0),
        ("struck/points/p/uz", -5.0 * 8.0 * 160_000.0 / (384.0 * 30_000.0)),
    ];
    expect(&results(&yaml)["stages"], 1e-9, &expected);
    // An end carries 40 kN, then 70, 55 and 80; the prop 5/4 of 80 kN, then half of that.
    let report = Folder::new(&yaml).report();
    assert!(
        report.contains("g.0 40.00 free 80.0 struck") && report.contains("g.1 50.00 relieved 100.0 loaded"),
        "{report}"
    );
    // The second span is born free of stress, and its weight of 2.5 kN/m comes with it.
    let yaml = girder(&[10.0, 10.0])
        + "points: {p: {member: g, at: 10}}\nload_cases: {G: {loads: [{type: self_weight}]}}
stages: [{name: one, day: 0, apply: G}, {name: two, day: 9, activate: {member: g, from: 10}}]";
    expect(
        &results(&yaml)["stages"],
        1e-9,
        &[("one/reactions/g.1/Fz", 12.5), ("one/reactions/g.2/Fz", 0.0), ("two/points/p/My", -250.0 / 16.0)],
    );
    // An end then carries 7/16 of 25 kN, and 1.35 times that by design. On the finished girder it would be 3/8.
    let report = Folder::new(&yaml).report();
    assert!(report.contains("g.0 10.94 14.77 10.94"), "{report}");
}

/// The test bar of the published study of Sålåsund bridge (University of Oslo, 2013), rows R1, R3 and R4.
#[test]
fn a_bar_shortens_by_creep_and_shrinkage() {
    let bar = |laws: &str| {
        results(&format!(
            "materials: {{c: {{type: concrete, fck: 30, humidity: 75, E: 33000, ageing: false, drying_from: 0, {laws}}}}}
sections: {{s: {{material: c, shape: rectangle, b: 0.5, h: 0.5}}}}
girders: {{g: {{spans: [10], section: s}}}}\nsupports: {{g.0: {{fix: [ux, uy, uz, rx, ry, rz]}}}}
load_cases: {{P: {{loads: [{{type: point, node: g.1, Fx: -1500}}]}}}}
stages: [{{name: loaded, day: 28, age: 28, apply: P}}, {{name: later, day: 56}}, {{name: end, day: 1000 years}}]"
        ))
    };
    let crept = bar("shrinkage: none");
    expect(
        &crept["stages"],
        1e-3,
        &[("loaded/displacements/g.1/ux", -1.8182e-3), ("later/displacements/g.1/ux", -1.8182e-3 - 1.2469e-3)],
    );
    close(number(&bar("creep: none"), "stages/end/displacements/g.1/ux"), -1.8182e-3 - 2.339e-3, 2e-3);
}

fn prestressed(spans: &[f64], concrete: &str, tendon: &str, more: &str) -> serde_json::Value {
    let sections = format!(
        "materials: {{c: {{type: concrete, fck: 45, E: 36000, ageing: false, humidity: 70, {concrete}}}, p: {{type: prestressing, fpk: 1800, fp02: 1550, Ep: 195000, relaxation: none}}}}
sections: {{s: {{material: c, shape: rectangle, b: 0.5, h: 1.2}}}}\nanalysis: {{shear_deformation: false}}\n"
    );
    results(
        &(girder(spans).replace(PLAIN, &sections)
            + &format!("tendons: {{t: {{member: g, material: p, area: 1000 mm2, jacking: 1395, {tendon}}}}}\n{more}")),
    )
}

const STRESSED: &str = "stages: [{name: s, day: 0, stress: t}, {name: end, day: 100 years}]\n";

#[test]
fn a_parabolic_tendon_gives_its_primary_and_secondary_moments() {
    // The balanced load 8·P·f/L² lifts both spans, which takes a secondary moment of P·f over the pier.
    let path = "path: [{at: 0}, {at: 20, sag: 0.3}, {at: 40, sag: 0.3}]";
    let results = prestressed(
        &[20.0, 20.0],
        "creep: none, shrinkage: none",
        path,
        &format!("{STRESSED}points: {{pier: {{member: g, at: 20}}, span: {{member: g, at: 10}}}}"),
    );
    let expected = [
        ("stages/s/secondary/pier/My", 418.5),
        ("stages/s/primary/span/My", -418.5),
        ("stages/s/points/span/My", -209.25),
        ("stages/s/points/span/N", -1395.0),
        ("stages/s/secondary/span/N", 0.0),
        ("load_cases/prestress/points/pier/My", 418.5),
    ];
    expect(&results, 1e-3, &expected);
}

/// Rows R11 and R12 of the same study, as corrected: P/P0 = exp(−μα − Kx), and the draw-in of a long straight tendon.
#[test]
fn friction_and_draw_in_follow_their_closed_forms() {
    let stress = |tendon: &str, at: f64| {
        let results = prestressed(
            &[50.0],
            "creep: none, shrinkage: none",
            tendon,
            &format!("{STRESSED}points: {{p: {{member: g, at: {at}}}}}"),
        );
        number(&results, "stages/s/stress/p")
    };
    let curved = "friction: 0.18, path: [{at: 0, z: 0.3}, {at: 50, z: 0.3, sag: 0.625}]";
    close(stress(&format!("wobble: 0.003, {curved}"), 50.0) / 1395.0, 0.845, 1e-3);
    close(stress(&format!("unintended_angle: 0.003, {curved}"), 50.0) / 1395.0, 0.956, 1e-3);
    close(stress(&format!("wobble: 0.003, live: end, {curved}"), 0.0) / 1395.0, 0.845, 1e-3);
    let straight = "wobble: 0.003, draw_in: 6 mm, path: [{at: 0}, {at: 50}]";
    close(stress(straight, 0.0), 1256.0, 1e-3);
    close(stress(straight, 25.0), 1395.0 * libm::exp(-0.075), 1e-9);
    close(stress("draw_in: 6 mm, path: [{at: 0}, {at: 50}]", 25.0), 1395.0 - 195_000.0 * 0.006 / 50.0, 1e-7);
}

#[test]
fn a_centric_tendon_loses_what_the_concrete_shortens() {
    let (path, point) = ("path: [{at: 0}, {at: 20}]", "points: {p: {member: g, at: 10}}\n");
    let stress = |concrete: &str, tendon: &str, stages: &str, stage: &str| {
        number(
            &prestressed(&[20.0], concrete, tendon, &format!("{stages}{point}")),
            &format!("stages/{stage}/stress/p"),
        )
    };
    // Four tendons stressed in turn each feel three eighths of the whole shortening.
    let ratio = 3.0 / 8.0 * 195.0 / 36.0 * 0.004 / 0.6;
    close(
        stress("creep: none, shrinkage: none", &format!("count: 4, {path}"), STRESSED, "s"),
        1395.0 / (1.0 + ratio),
        1e-9,
    );
    // Against (5.46) of EN 1992-1-1, with φ and the shrinkage from the program's own sheet, which is tested apart.
    let sheet = |age: f64| {
        results(&format!(
            "calculations: {{c: {{type: creep_shrinkage, model: EN1992, fck: 45, cement: N, humidity: 70, notional_size: 1.2 / 3.4, loaded_at: 28, drying_from: 3, age: {age}}}}}"
        ))
    };
    let [early, late] = [28.0, 36_528.0].map(sheet);
    let (phi, shrinkage) = (
        number(&late, "calculations/c/values/phi"),
        number(&late, "calculations/c/values/eps_cs") - number(&early, "calculations/c/values/eps_cs"),
    );
    let loss = (shrinkage * 195_000.0 + 195.0 / 36.0 * phi * 1.395 / 0.6)
        / (1.0 + 195.0 / 36.0 * 0.001 / 0.6 * (1.0 + 0.8 * phi));
    close(1395.0 - stress("", path, STRESSED, "end"), loss, 5e-3);
    close(
        stress("", path, "stages: [{name: s, day: 0, stress: t}, {name: end, day: 1 year, grout: t}]\n", "end"),
        1395.0,
        1e-12,
    );
}

#[test]
fn faulty_stages_are_refused() {
    let cases = [
        ("[{name: a, day: 5}, {name: b, day: 1}]", 2, "before that of the stage above"),
        ("[{name: a, day: 0, remove: G}]", 2, "is not on"),
        ("[{name: a, day: 0, activate: left}, {name: b, day: 1, activate: left}]", 2, "built already"),
        ("[{name: a, day: 0, apply: H}]", 2, "unknown load case"),
        (
            "[{name: early, day: 0}, {name: b, day: 1, supports: a}]",
            3,
            "in the stage `early`, the structure is a mechanism",
        ),
    ];
    for (stages, code, cause) in cases {
        let refused = refusal(&cantilevers("", stages));
        assert!(refused.0 == code && refused.1.contains(cause), "{}", refused.1);
    }
}

#[test]
fn a_scenario_finds_a_stage_by_its_name() {
    let stages = "[{name: built, day: 0, age: 7, apply: [G]}, {name: end, day: 100 years}]";
    let sooner = "\nscenarios: {soon: {set: {stages.end.day: 60}, results: {w: stages.end.points.middle.uz}}}";
    let sag = -12.5 * 1e4 / (8.0 * 22e6 * libm::pow(4.3, 0.3) * 0.5 / 12.0) * compliance(67.0, 7.0);
    close(number(&results(&(cantilevers("", stages) + sooner)), "scenarios/soon/values/w"), sag, 1e-3);
    let twins = cantilevers("", &stages.replace("built", "end")) + sooner;
    assert!(refusal(&twins).1.contains("several items of this list are called `end`"));
}

#[test]
fn the_movement_of_late_parts_and_a_jacking_beyond_the_proof_stress_get_warnings() {
    let stages = "[{name: one, day: 0, apply: [G]}, {name: two, day: 9, activate: right}]";
    let warnings = |only: &str| {
        let yaml = cantilevers("", stages).replace(", releases: {end: [My]}", "").replace(
            "load_cases: {",
            "load_cases: {Q: {action: variable, loads: [{type: line, member: left, qz: -1}]}, ",
        );
        results(&format!("{yaml}\nchecks: {{sag: {{type: deflection, member: right, ratio: 350{only}}}}}"))["warnings"]
            .to_string()
    };
    assert!(warnings("").contains("which precamber takes out") && warnings(", only: G").contains("precamber"));
    assert_eq!(warnings(", only: Q"), "[]");
    let small = std::fs::read_to_string(crate::support::path("tests/data/small/stages.yaml")).unwrap();
    let jacked = |stress: &str| results(&small.replace("jacking: 1300", stress))["warnings"].to_string();
    assert!(jacked("jacking: 1800").contains("above the proof stress") && !jacked("jacking: 1500").contains("proof"));
}

#[test]
fn a_closure_that_no_stage_builds_is_pointed_out() {
    let yaml = girder(&[10.0])
        + "load_cases: {G: {loads: [{type: self_weight}]}}
stages: [{name: first, day: 0, apply: G}, {name: ends, day: 5, activate: [{member: g, to: 4}, {member: g, from: 6}]}]";
    let (status, message) = refusal(&yaml);
    assert!(status == 3 && message.contains("what no stage activates exists from the first"), "{message}");
}
