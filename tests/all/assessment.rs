//! Several models, damage, scenarios, limit searches, own sheets and prose, against closed forms.

use crate::support::{Folder, at, close, expect, number, refusal, results};

/// A timber joist of 100 × 200 mm over 4 m under `q`: M = 2q, and M_Rd = 0.8 · 24 / 1.25 MPa · b·h²/6 = 10.24 kNm.
const JOIST: &str = "
parameters: {q: 3 kN/m, rot: 0 mm}
materials: {wood: {type: timber, grade: C24}}
sections: {joist: {material: wood, shape: rectangle, b: 100 mm, h: 200 mm}}
girders: {g: {spans: [4], section: joist}}
supports: {g.0: {fix: [ux, uy, uz, rx]}, g.1: {fix: [uy, uz, rx]}}
load_cases: {G: {loads: [{type: line, member: g, qz: -q}]}}
combinations: {plain: {factors: {G: 1}}}
points: {mid: {member: g, at: 2}}
damage: {rot: {member: g, from: 0.5, to: 1, depth: rot}}
checks: {joist: {type: timber, member: g, kmod: 0.8, combinations: plain, criteria: bending}}
";

const USED: f64 = 6.0 / 10.24;

#[test]
fn damage_on_a_stretch_governs_at_its_worst_end_and_leaves_the_forces() {
    let results = results(&JOIST.replace("rot: 0 mm", "rot: 50 mm"));
    // At 1 m, M = 4.5 kNm on a depth of 150 mm.
    let expected = [
        ("checks/joist.bending/utilisation", 4.5 / (10.24 * 0.75 * 0.75)),
        ("checks/joist.bending/at", 1.0),
        ("load_cases/G/points/mid/My", 6.0),
    ];
    expect(&results, 1e-9, &expected);
}

#[test]
fn an_axial_force_bends_a_section_whose_centroid_damage_has_moved() {
    let strut = |section: &str, loss: &str, check: &str| {
        results(&format!(
            "materials: {{steel: {{type: steel, grade: S355}}, c: {{type: concrete, grade: B45}}, b: {{type: reinforcement, fyk: 500}}}}
sections: {{s: {section}}}
girders: {{g: {{spans: [4], section: s}}}}
supports: {{g.0: {{fix: [ux, uy, uz, rx]}}, g.1: {{fix: [uy, uz, rx]}}}}
damage: {{rust: {{member: g, from: 1, to: 3, {loss}}}}}
load_cases: {{G: {{loads: [{{type: point, node: g.1, Fx: 500}}]}}}}
combinations: {{plain: {{factors: {{G: 1}}}}}}
checks: {{g: {{member: g, combinations: plain, {check}}}}}"
        ))
    };
    // Flanges of 12 000 and 6000 mm² at 180 and −190 mm, and a web of 6800 mm² at −10 mm. The pull below their centroid sags.
    let profile = "{material: steel, shape: welded_i, h: 400 mm, b: 300 mm, tw: 20 mm, tf: 40 mm}";
    let steel =
        strut(profile, "bottom_flange: 50 %", "type: steel, restraint_top: continuous, restraint_bottom: continuous");
    close(number(&steel, "checks/g.interaction/values/M_y_Ed"), 500.0 * 0.952 / 24.8, 1e-9);
    // 20 mm off the −y face leave the pull 10 mm to that side of the centroid.
    let column = "{material: c, shape: rectangle, b: 0.4, h: 0.4, bars: [{material: b, face: all, count: 8, diameter: 25 mm, cover: 50 mm}]}";
    let concrete = strut(column, "cover: {left: 20 mm}", "type: concrete, at: 2");
    close(number(&concrete, "checks/g.bending/values/M_z_Ed"), 5.0, 1e-9);
    // The pull still runs through the middle of the bars, which carry it alone.
    close(number(&concrete, "checks/g.bending/utilisation"), 500.0 / (8.0 * 490.874 * 0.5 / 1.15), 1e-4);
}

#[test]
fn a_sweep_runs_every_pairing_and_a_search_finds_the_limit() {
    let results = results(&format!(
        "{JOIST}
scenarios:
  grid: {{sweep: {{q: [2 kN/m, 6 kN/m], sections.joist.b: [50 mm, 200 mm]}}, results: {{M: load_cases.G.points.mid.My}}}}
limits:
  load: {{vary: q, from: 1 kN/m, to: 10 kN/m, checks: joist}}
  rot: {{vary: rot, from: 0 mm, to: 150 mm, checks: joist.bending}}
  never: {{vary: q, from: 1 kN/m, to: 2 kN/m, checks: joist}}"
    ));
    for (q, b) in [(2.0, 50.0), (2.0, 200.0), (6.0, 50.0), (6.0, 200.0)] {
        let case = &results["scenarios"][format!("grid/{q} kN/m, {b} mm")];
        expect(case, 1e-9, &[("checks/joist.bending/utilisation", USED * q / 3.0 * 100.0 / b), ("values/M", 2.0 * q)]);
    }
    expect(&results, 1e-3, &[("limits/load", 5.12), ("limits/rot", 0.2 * (1.0 - (4.5_f64 / 10.24).sqrt()))]);
    assert!(at(&results, "limits/never").get("value").is_none());
}

#[test]
fn an_own_sheet_reads_results_counts_as_a_check_and_takes_part_in_scenarios() {
    let yaml = format!(
        "{JOIST}
calculations:
  shoe:
    type: sheet
    title: Joist shoe
    clause: Catalogue 4.2
    values: {{R: load_cases.G.reactions.g.0.Fz, R_d: 4 * 2 kN}}
    criterion: R <= R_d
scenarios: {{heavy: {{set: {{q: 5 kN/m}}}}}}
report: {{text: {{conclusion: 'The shoe takes **{{{{ shoe.R }}}}**, or {{{{ heavy: shoe.R }}}} at most.'}}}}"
    );
    let results = results(&yaml);
    expect(&results, 1e-9, &[("checks/shoe/utilisation", 0.75), ("scenarios/heavy/checks/shoe/utilisation", 1.25)]);
    assert_eq!(at(&results, "scenarios/heavy/checks/shoe/verdict"), "fail");
    let report = Folder::new(&yaml).report().replace('\u{a0}', " ");
    assert!(report.contains("The shoe takes 6 kN, or 10 kN at most."), "{report}");
    assert!(report.find("Joist shoe").unwrap() < report.find("Contents").unwrap());
    let (code, message) = refusal(&yaml.replace("4 * 2 kN", "4 * 2 kNm"));
    assert!(code == 2 && message.contains("cannot compare"), "{message}");
}

#[test]
fn a_model_is_loaded_by_the_reactions_of_the_one_above() {
    let results = results(&format!(
        "{JOIST}
models:
  below:
    girders: {{h: {{spans: [3], section: joist}}}}
    supports: {{h.0: {{fix: [ux, uy, uz, rx]}}, h.1: {{fix: [uy, uz, rx]}}}}
    load_cases: {{G: {{loads: [{{type: point, member: h, at: 1, Fz: -load_cases.G.reactions.g.1.Fz}}]}}}}"
    ));
    close(number(&results, "models/below/load_cases/G/reactions/h.0/Fz"), 4.0, 1e-9);
}

#[test]
fn a_finding_shows_its_photograph_and_the_damage_its_size() {
    let folder = Folder::new(&format!(
        "{}condition: [{{part: Joist, finding: Soft near the bearing, photos: pictures/rot.svg}}]",
        JOIST.replace("rot: 0 mm", "rot: 35 mm")
    ));
    let missing = folder.run(&["build", "project.yaml"]);
    assert!(missing.code == 2 && missing.err.contains("pictures/rot.svg"), "{}", missing.err);
    let picture = r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 99 60"><text y="30" font-family="Libertinus Serif">Snapshot</text></svg>"#;
    folder.write("pictures/rot.svg", picture);
    let report = folder.report().replace('\u{a0}', " ");
    assert!(
        ["Soft near the bearing", "Snapshot", "depth 35 mm"].iter().all(|words| report.contains(words)),
        "{report}"
    );
}

#[test]
fn a_scenario_of_a_classified_bridge_gets_its_own_class() {
    let road = include_str!("../../projects/road/project.yaml");
    let results =
        results(&format!("{road}\nscenarios: {{braced: {{set: {{checks.north.restraint_bottom: continuous}}}}}}"));
    assert_eq!(at(&results, "classification/class"), "Bk8");
    assert_eq!(at(&results, "scenarios/braced/classification/class"), "Bk10");
}

#[test]
fn scenarios_share_influence_lines_only_where_the_structure_and_the_traffic_are_the_same() {
    let results = results(&format!(
        "{}load_cases: {{G: {{loads: [{{type: line, member: g, qz: -1}}]}}}}
traffic: {{axle: {{along: g, vehicle: {{axles: [100]}}}}}}
points: {{mid: {{member: g, at: 5}}}}
scenarios:
  each:
    sweep:
      change:
        load: {{load_cases.G.loads.1.qz: -2}}
        axle: {{traffic.axle.vehicle.axles: [60]}}
        clamped: {{supports.g.0.fix: &all [ux, uy, uz, rx, ry], supports.g.1.fix: *all}}
        stiffer: {{sections.s.Iy: 0.002}}
        point: {{points.mid.at: 2}}
    results: {{M: traffic.axle.points.mid.My.max, w: traffic.axle.points.mid.uz.min}}
",
        crate::support::girder(&[10.0])
    ));
    // P L / 4 and P L³ / 48 E I; when clamped, P L / 8 and a quarter of the sag; P a b / L at another place.
    let sag = -100.0 * 1e3 / (48.0 * 30_000.0);
    let expected = [
        ("load", 250.0, sag),
        ("axle", 150.0, 0.6 * sag),
        ("clamped", 125.0, sag / 4.0),
        ("stiffer", 250.0, sag / 2.0),
    ];
    let case = |name: &str| &results["scenarios"][format!("each/{name}")]["values"];
    for (name, moment, sag) in expected {
        expect(case(name), 1e-9, &[("M", moment), ("w", sag)]);
    }
    expect(case("point"), 1e-9, &[("M", 160.0)]);
}
