//! The webs of a whole girder, the sag from their cracks, and measured levels.

use crate::support::{Folder, at, close, expect, number, refusal, results};

const FIXED: &str = "{fix: [ux, uy, uz, rx, ry, rz]}";

/// A weightless beam of 4 m with G·Az = 3 000 000 kN and EI = 512 000 kNm², under 60 kN at a place.
fn beam(supports: &str, load_at: f64, study: &str) -> String {
    format!(
        "materials:
  c: {{type: concrete, fck: 30, E: 30000, nu: 0.25, ageing: false, creep: none, shrinkage: none}}
  b: {{type: reinforcement, fyk: 500}}
sections:
  s:
    {{material: c, shape: rectangle, b: 0.4, h: 0.8, Az: 0.25, links: {{material: b, diameter: 10 mm, spacing: 150 mm}},
     bars: [{{material: b, diameter: 25 mm, face: [top, bottom], count: 6, depth: 60 mm}}]}}
girders: {{g: {{spans: [4], section: s}}}}
supports: {{{supports}}}
load_cases: {{P: {{loads: [{{type: point, member: g, at: {load_at}, Fz: -60}}]}}}}
stages: [{{name: bare, day: 0}}, {{name: loaded, day: 1, apply: P}}]
calculations:
  section: {{type: mcft_section, section: s, My: -30, V: 60, observed: {{crack_width: 0.2 mm}}}}
  webs: {{type: web, member: g, {study}}}
"
    )
}

fn cantilever(study: &str) -> String {
    beam(&format!("g.0: {FIXED}"), 4.0, study)
}

#[test]
fn the_principal_tension_of_a_rectangle_is_its_shear_stress() {
    let results = results(&cantilever("added_shear: [[0, 40], [4, 0]]"));
    let stress = |shear: f64| 1.5 * shear / 0.32 / 1e3;
    let expected = [("sigma_1_G", stress(60.0)), ("sigma_1_Q", stress(100.0)), ("x_Q", 0.0), ("n", 12.0)];
    expect(at(&results, "calculations/webs/values"), 1e-6, &expected);
}

#[test]
fn traffic_stands_where_it_adds_to_the_shear() {
    let yaml = cantilever("traffic: lorry") + "traffic: {lorry: {along: g, vehicle: {axles: [20], udl: 5}}}";
    close(number(&results(&yaml), "calculations/webs/values/sigma_1_Q"), 1.5 * 100.0 / 0.32 / 1e3, 1e-6);
}

#[test]
fn a_cracked_segment_slips_by_its_shear_strain_whichever_way_it_points() {
    for (support, tip, [from, to]) in [("g.0", 4.0, [3, 4]), ("g.1", 0.0, [0, 1])] {
        let study = format!(
            "segment_length: 1, observed: {{cracks: [{{from: {from}, to: {to}, crack_width: [0.1 mm, 0.3 mm]}}]}}"
        );
        let results = results(&beam(&format!("{support}: {FIXED}"), tip, &study));
        let (gamma, webs) =
            (number(&results, "calculations/section/values/gamma_w"), at(&results, "calculations/webs/values"));
        let staged = 60.0 * 64.0 / (3.0 * 512e3) + 60.0 * 4.0 / 3e6;
        let expected = [
            ("x_delta", tip),
            ("delta_0", 60.0 / 3e6),
            ("delta_w", gamma),
            ("delta", staged + gamma - 60.0 / 3e6),
            ("Delta_M", 0.0),
        ];
        expect(webs, 1e-5, &expected);
        assert!(
            ["delta_add_min", "delta_add", "delta_add_max"]
                .map(|symbol| number(webs, symbol))
                .is_sorted_by(|a, b| a < b)
        );
    }
}

#[test]
fn a_frame_resists_the_slip() {
    // A slip u in a beam with both ends fixed takes the end moments 6·EI·u / (L² (1 + Φ)), with Φ = 12·EI / (G·Az·L²).
    let study = "segment_length: 1, observed: {cracks: [{to: 1, crack_width: 0.2 mm}]}";
    let results = results(&beam(&format!("g.0: {FIXED}, g.1: {FIXED}"), 2.0, study));
    let section = beam(&format!("g.0: {FIXED}"), 4.0, "").replace("My: -30", "My: -15");
    let slip = number(&crate::support::results(&section), "calculations/section/values/gamma_w") - 30.0 / 3e6;
    let moment = 6.0 * 512e3 * slip / (16.0 * (1.0 + 12.0 * 512e3 / (3e6 * 16.0)));
    close(number(&results, "calculations/webs/values/Delta_M"), moment, 1e-5);
}

#[test]
fn cracks_that_no_state_has_are_not_checked() {
    let results = results(&cantilever("observed: {cracks: [{crack_width: 19 mm}]}"));
    assert_eq!(at(&results, "checks/webs.sag/verdict"), "not_checked");
    assert!(results["calculations"]["webs"]["values"].get("delta_add").is_none());
}

#[test]
fn a_scenario_that_quotes_the_study_repeats_it() {
    let scenario =
        "scenarios: {more: {set: {calculations.webs.added_shear: 20}, checks: [], results: {s: webs.sigma_1_Q}}}";
    close(
        number(&results(&(cantilever("added_shear: 5") + scenario)), "scenarios/more/values/s"),
        1.5 * 80.0 / 320.0,
        1e-6,
    );
}

#[test]
fn a_sloping_tendon_relieves_the_web_in_service_and_loads_it_at_failure() {
    // 500 kN at a slope of 1 in 20 takes 25 kN of the 60 kN, or adds as much. What damage has taken of it does neither.
    for (rise, lost, service, failure) in
        [(0.2, 0, 35.0, 0.0), (-0.2, 0, 85.0, 25.0), (0.2, 60, 50.0, 0.0), (-0.2, 60, 70.0, 10.0)]
    {
        let yaml = cantilever("from: 1.5, to: 2.5")
            .replace("  b: {type", "  p: {type: prestressing, fpk: 1800, relaxation: none}\n  b: {type")
            .replace("apply: P}", "apply: P, stress: t}")
            + &format!(
                "tendons: {{t: {{member: g, material: p, area: 500 mm2, jacking: 1000, path: [{{at: 0, z: {rise}}}, {{at: 4}}]}}}}
damage: {{rust: {{member: g, tendons: {lost} %}}}}
checks: {{web: {{type: mcft, member: g, at: 2}}, plain: {{type: concrete, member: g, at: 2, web_cracking: true}}}}"
            );
        let results = results(&yaml);
        close(number(&results, "calculations/webs/values/V_G"), service, 2e-3);
        close(number(&results, "checks/web.web_cracking/values/V_Ed"), service, 2e-3);
        close(number(&results, "checks/plain.web_cracking/values/V_Ed"), service, 2e-3);
        let design = at(&results, "checks/web.mcft_shear/values");
        close(number(design, "V_Ed") - number(design, "V_s"), failure, 2e-3);
    }
}

#[test]
fn cracks_that_add_nothing_still_show_the_sag_of_the_frame() {
    // With G Az = 12 000 kN, the frame's shear strain of 5 ‰ is beyond that of any crack of 0.2 mm.
    let yaml = cantilever("observed: {cracks: [{crack_width: 0.2 mm}]}").replace("Az: 0.25", "Az: 0.001");
    let sag = 60.0 * 64.0 / (3.0 * 512_000.0) + 60.0 * 4.0 / 12_000.0;
    let expected = [("delta_add", 0.0), ("x_delta", 4.0), ("delta_s", sag)];
    expect(at(&results(&yaml), "calculations/webs/values"), 1e-6, &expected);
}

#[test]
fn a_faulty_study_is_refused() {
    let cases = [
        ("stages: [laoded]", "did you mean `loaded`"),
        ("traffic: lorry", "unknown traffic"),
        ("except: [[0, 4]]", "leaves nothing"),
        ("added_shear: -5", "cannot be negative"),
        ("added_shear: [[2, 5], [1, 5]]", "growing distances"),
        ("observed: {cracks: [{crack_width: 0.3}]}", "not plausible"),
        ("observed: {stage: bare, since: loaded, cracks: [{crack_width: 0.3 mm}]}", "after the inspection"),
    ];
    for (keys, cause) in cases {
        let (status, message) = refusal(&cantilever(keys));
        assert!(status == 2 && message.contains(cause), "{keys}: {message}");
    }
    let unstaged = cantilever("").replace("stages: [{name: bare, day: 0}, {name: loaded, day: 1, apply: P}]", "");
    assert!(refusal(&unstaged).1.contains("is not analysed by stages"));
}

fn levelled(keys: &str) -> Folder {
    Folder::new(&format!(
        "{}report: {{measured: [{{title: Levelling, member: g, stage: loaded, {keys}}}]}}",
        cantilever("")
    ))
}

#[test]
fn levels_from_a_table_and_from_a_file_give_the_same_figure() {
    // The measured 9 mm is far beyond the predicted 2.6 mm, so it sets the figure's scale and is labelled as its peak.
    let figure = |folder: &Folder| {
        let text = folder.report();
        let caption = text.rfind("Measured and predicted displacement of g at loaded").expect("the caption");
        String::from_iter(text[..caption].chars().rev().take(200))
    };
    let table = figure(&levelled("since: bare, levels: [[0, 0], [2, -1.5 mm], [4, -9 mm]]"));
    let folder = levelled("since: bare, file: levels.csv");
    for csv in
        ["x,uz\n0,0\n2,-0.0015\n4,-0.009\n", "\u{feff}Levelling\r\nx [m];level [mm]\r\n0;0\r\n2,0;-1,5\r\n4;-9\r\n"]
    {
        folder.write("levels.csv", csv);
        assert_eq!(figure(&folder), table);
    }
    assert_ne!(figure(&levelled("levels: [[0, 0], [4, -1 mm]]")), table);
}

#[test]
fn faulty_levels_are_refused_with_their_line() {
    let folder = levelled("file: levels.csv");
    let cases = [
        ("0;0\n2;none\n", "levels.csv:2"),
        ("0,0,0\n", "more than two numbers"),
        ("9;0\n", "outside `g`"),
        ("x;z\n", "no row"),
    ];
    for (csv, cause) in cases {
        folder.write("levels.csv", csv);
        let run = folder.run(&["build", "project.yaml"]);
        assert!(run.code == 2 && run.err.contains(cause), "{csv}: {}", run.err);
    }
}

#[test]
fn a_scenario_plots_the_displacement_of_its_cases_with_the_measured_levels() {
    let project = |bands: &str| {
        format!(
            "{}scenarios:
  loads:
    sweep: {{load_cases.P.loads.1.Fz: [-60, -30, -120]}}
    displacement: {{member: g, stage: loaded, since: bare, bands: {{{bands}}}}}
report: {{measured: [{{title: Levelling, member: g, stage: loaded, since: bare, levels: [[4, -9 mm]]}}]}}
",
            cantilever("")
        )
    };
    let text = Folder::new(&project("doubt: [-60, -30]")).report();
    let caption = text.rfind("The vertical displacement of g at loaded, since bare").expect("the caption");
    let figure = &text[text[..caption].rfind("Table").unwrap()..caption];
    // P L³ / 3 E I + P L / G Az is 2.58 mm at 60 kN, and twice that in the case outside the band.
    for shown in ["−2.580", "−5.160", "−9.000", "doubt", "Levelling"] {
        assert!(figure.contains(shown), "{shown}: {figure}");
    }
    for (bands, cause) in [("doubt: [-60, -90]", "unknown case `-90`"), ("doubt: [-60]", "at least two cases")] {
        let (_, error) = refusal(&project(bands));
        assert!(error.contains(cause) && error.contains("project.yaml:"), "{error}");
    }
}
