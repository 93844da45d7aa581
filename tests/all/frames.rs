//! Frames against independent programs, closed forms and invariants.

use crate::support::{Folder, PLAIN, at, close, expect, girder, leaves, number, path, refusal, results, results_of};
use serde_json::Value;

/// The numbers are those of OpenSees or PyNite, as each file's `program` says; `tools/peers/frames.py` writes them.
#[test]
fn frames_match_opensees_and_pynite() {
    for name in [
        "skew_frame",
        "grillage",
        "releases",
        "skew_frame_shear",
        "releases_shear",
        "springs",
        "temperature",
        "links",
        "offsets",
        "eccentric_loads",
    ] {
        let ours = results_of(&path(&format!("tests/data/frames/{name}.yaml")));
        let theirs: Value =
            serde_json::from_slice(&std::fs::read(path(&format!("tests/data/frames/{name}.json"))).unwrap()).unwrap();
        for (case, expected) in theirs["load_cases"].as_object().unwrap() {
            let is_motion = |path: &str| path.rsplit('/').next().unwrap().starts_with(['u', 'r']);
            let all = leaves(expected);
            for (path, expected) in &all {
                let largest = all
                    .iter()
                    .filter(|(other, _)| is_motion(other) == is_motion(path))
                    .map(|(_, value)| value.abs())
                    .fold(0.0, f64::max);
                let value = number(&ours["load_cases"][case], path);
                assert!(
                    (value - expected).abs() <= 1e-6 * expected.abs() + 1e-9 * largest,
                    "{name} {case} {path}: {value} against {expected}"
                );
            }
        }
    }
}

#[test]
fn a_simple_span_has_its_closed_forms_anywhere() {
    let loads = "
points: {p: {member: g, at: 3}, end: {member: g, at: 10}}
load_cases:
  even: {loads: [{type: line, member: g, qz: -6}]}
  wedge: {loads: [{type: line, member: g, qz: [0, -6]}]}
  point: {loads: [{type: point, member: g, at: 3, Fz: -100}]}
  warm: {loads: [{type: temperature, member: g, uniform: 20, gradient_z: 10}]}
";
    let expected = [
        ("even/points/p/My", 6.0 * 3.0 * 7.0 / 2.0),
        ("even/points/p/uz", -6.0 * 3.0 * (1000.0 - 2.0 * 10.0 * 9.0 + 27.0) / (24.0 * 30_000.0)),
        ("even/points/end/Vz", -30.0),
        ("wedge/members/g/My/max", 600.0 / (9.0 * 3.0_f64.sqrt())),
        ("point/points/p/Vz", -30.0),
        ("point/points/p/uz", -100.0 * 9.0 * 49.0 / (3.0 * 30_000.0 * 10.0)),
        ("warm/points/p/uz", 1e-4 * 3.0 * 7.0 / 2.0),
        ("warm/points/end/ux", 2e-3),
        ("warm/points/p/My", 0.0),
    ];
    expect(&results(&(girder(&[10.0]) + loads))["load_cases"], 1e-10, &expected);
}

#[test]
fn a_hinge_in_a_simple_span_is_a_mechanism() {
    let (code, message) = refusal(&format!(
        "{PLAIN}nodes: {{a: [0, 0, 0], mid: [5, 0, 0], b: [10, 0, 0]}}
members: {{l: {{from: a, to: mid, section: s, releases: {{end: [My]}}}}, r: {{from: mid, to: b, section: s}}}}
supports: {{a: {{fix: [ux, uy, uz, rx]}}, b: {{fix: [uy, uz]}}}}"
    ));
    assert!(
        code == 3 && message.contains("`mid`") && message.contains("`uz`") && message.contains("project.yaml:"),
        "{message}"
    );
}

#[test]
fn free_twist_is_named_with_a_remedy() {
    let (code, message) = refusal(&girder(&[10.0, 12.0]).replace(", rx", ""));
    assert!(code == 3 && message.contains("`rx`") && message.contains("fix: [rx]"), "{message}");
}

#[test]
fn a_pin_jointed_triangle_solves_but_takes_no_moment() {
    for releases in ["[My]", "[My, Mz]", "[T, My, Mz]"] {
        let truss = |load: &str| {
            let bar = |name: &str| {
                format!(
                    "{name}: {{from: {}, to: {}, section: s, releases: {{start: {releases}, end: {releases}}}}}",
                    &name[..1],
                    &name[1..]
                )
            };
            format!(
                "{PLAIN}nodes: {{a: [0, 0, 0], b: [8, 0, 0], c: [4, 0, 3]}}\nmembers: {{{}, {}, {}}}
supports: {{a: {{fix: [ux, uy, uz]}}, b: {{fix: [uy, uz]}}, c: {{fix: [uy]}}}}
points: {{tie: {{member: ab, at: 4}}, strut: {{member: ac, at: 1}}}}
load_cases: {{P: {{loads: [{{type: point, node: c, {load}}}]}}}}",
                bar("ab"),
                bar("ac"),
                bar("cb")
            )
        };
        expect(
            &results(&truss("Fz: -60"))["load_cases"]["P"]["points"],
            1e-10,
            &[("tie/N", 40.0), ("strut/N", -50.0), ("tie/My", 0.0)],
        );
        let (code, message) = refusal(&truss("My: 5"));
        assert!(code == 3 && message.contains("`c`") && message.contains("`ry`"), "{message}");
    }
}

#[test]
fn shear_is_right_with_both_ends_released() {
    let results = results(&format!(
        "{PLAIN}nodes: {{a: [0, 0, 0], b: [10, 0, 0]}}
members: {{m: {{from: a, to: b, section: s, releases: {{start: [My, Mz], end: [My, Mz]}}}}}}
supports: {{a: {{fix: [ux, uy, uz, rx, ry, rz]}}, b: {{fix: [ux, uy, uz, rx, ry, rz]}}}}
load_cases: {{P: {{loads: [{{type: point, member: m, at: 2, Fz: -100}}]}}}}"
    ));
    expect(&results["load_cases"]["P"]["reactions"], 1e-12, &[("a/Fz", 80.0), ("b/Fz", 20.0), ("a/My", 0.0)]);
}

#[test]
fn spring_reactions_count_once() {
    let yaml = girder(&[10.0]).replace("uz, rx]", "rx], springs: {uz: 500}")
        + "load_cases: {q: {loads: [{type: line, member: g, qz: -1}]}}";
    expect(
        &results(&yaml)["load_cases"]["q"],
        1e-10,
        &[("reactions/g.0/Fz", 5.0), ("reactions/g.1/Fz", 5.0), ("displacements/g.0/uz", -0.01)],
    );
}

#[test]
fn an_unsymmetric_section_bends_sideways_too() {
    // An angle as a cantilever: the tip moves by P·L³/(3·E·det) times Iz downward and Iyz sideways.
    let results = results(
        "analysis: {shear_deformation: false}
materials: {m: {type: elastic, E: 200000, nu: 0.3}}
sections: {s: {material: m, shape: polygon, outline: [[0, 0], [0.2, 0], [0.2, 0.04], [0.04, 0.04], [0.04, 0.3], [0, 0.3]]}}
girders: {g: {spans: [2], section: s}}
supports: {g.0: {fix: [ux, uy, uz, rx, ry, rz]}}
load_cases: {P: {loads: [{type: point, node: g.1, Fz: -10}]}}",
    );
    let [iy, iz, iyz] = ["Iy", "Iz", "Iyz"].map(|key| number(&results["sections"]["s"], key));
    let unit = 10.0 * 8.0 / (3.0 * 2e8 * (iy * iz - iyz * iyz));
    expect(&results["load_cases"]["P"]["displacements"]["g.1"], 1e-9, &[("uz", -unit * iz), ("uy", unit * iyz)]);
}

/// A random space frame. `mirror` turns Y round, `order` lists everything backwards, and `millimetres` changes the units.
fn random_frame(seed: u64, mirror: bool, backwards: bool, millimetres: bool) -> String {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut value = |size: f64| (size * (2.0 * random.f64() - 1.0) * 1e3).round() / 1e3;
    let side = if mirror { -1.0 } else { 1.0 };
    let length = |metres: f64| if millimetres { format!("{} mm", metres * 1e3) } else { metres.to_string() };
    let force =
        |kilonewtons: f64| if millimetres { format!("{} N", kilonewtons * 1e3) } else { kilonewtons.to_string() };
    let mut nodes: Vec<_> = (0..6)
        .map(|i| {
            format!(
                "n{i}: [{}, {}, {}]",
                length(4.0 * f64::from(i) + value(1.0)),
                length(side * value(3.0)),
                length(value(3.0))
            )
        })
        .collect();
    let pairs = [(0, 1), (1, 2), (2, 3), (3, 4), (4, 5), (0, 2), (1, 4)];
    let mut members: Vec<_> = pairs
        .iter()
        .map(|(a, b)| format!("m{a}{b}: {{from: n{a}, to: n{b}, section: s, roll: {}}}", side * value(90.0)))
        .collect();
    let mut loads = vec!["{type: self_weight}".to_owned()];
    for (a, b) in pairs {
        loads.push(format!(
            "{{type: point, member: m{a}{b}, at: {}, Fx: {}, Fy: {}, Fz: {}}}",
            length(1.0 + value(0.9)),
            force(value(50.0)),
            force(side * value(50.0)),
            force(value(50.0))
        ));
        loads.push(format!(
            "{{type: line, member: m{a}{b}, from: 0.5, to: 1.9, qz: [{}, {}], ez: {}}}",
            value(9.0),
            value(9.0),
            length(value(0.5))
        ));
    }
    if backwards {
        [&mut nodes, &mut members, &mut loads].into_iter().for_each(|list| list.reverse());
    }
    format!(
        "materials: {{m: {{type: elastic, E: {}, nu: 0.2, unit_weight: 25}}}}\nsections: {{s: {{material: m, shape: rectangle, b: {}, h: {}}}}}
nodes: {{{}}}\nmembers: {{{}}}\nload_cases: {{L: {{action: variable, loads: [{}]}}}}\npoints: {{p: {{member: m23, at: 1.3}}}}
supports: {{n0: {{fix: [ux, uy, uz, rx, ry, rz]}}, n3: {{fix: [uz], springs: {{uy: 1e4}}}}, n5: {{fix: [uy, uz]}}}}",
        if millimetres { "30 GPa" } else { "30000" },
        length(0.3),
        length(0.6),
        nodes.join(", "),
        members.join(", "),
        loads.join(", ")
    )
}

#[test]
fn random_frames_keep_their_results_when_mirrored_renumbered_or_given_in_other_units() {
    for seed in 0..25 {
        let plain = results(&random_frame(seed, false, false, false));
        assert_eq!(plain["warnings"], serde_json::json!([]), "equilibrium, seed {seed}");
        for (mirror, backwards, millimetres) in [(true, false, false), (false, true, false), (false, false, true)] {
            let other = results(&random_frame(seed, mirror, backwards, millimetres));
            for group in ["reactions", "displacements", "points"].map(|group| format!("load_cases/L/{group}")) {
                for (path, expected) in leaves(at(&plain, &group)) {
                    let turns = mirror
                        && ["Fy", "Mx", "Mz", "uy", "rx", "rz", "Vy", "T"].contains(&path.rsplit('/').next().unwrap());
                    let value = number(at(&other, &group), &path) * if turns { -1.0 } else { 1.0 };
                    assert!(
                        (value - expected).abs() <= 1e-7 * expected.abs() + 1e-12,
                        "seed {seed} {path}: {value} against {expected}"
                    );
                }
            }
        }
    }
}

#[test]
fn the_first_frequency_matches_the_closed_forms() {
    let frequency = |yaml: String| {
        number(
            &results(
                &(yaml + "load_cases: {G: {loads: [{type: self_weight}]}}\nchecks: {c: {type: frequency, member: g}}"),
            ),
            "checks/c.frequency/values/f_1",
        )
    };
    let root = (30_000.0 / (2.5 / 9.81_f64)).sqrt() / (std::f64::consts::TAU * 100.0);
    close(frequency(girder(&[10.0])), 9.869_604 * root, 1e-4);
    // The first mode of two equal spans is antisymmetric, which the deflection under the weight holds nothing of.
    close(frequency(girder(&[10.0, 10.0])), 9.869_604 * root, 1e-4);
    close(frequency(girder(&[10.0]).replace("rx]", "rx, ry]")), 22.373_29 * root, 1e-4);
}

#[test]
fn the_commands_give_their_exit_codes() {
    let folder = Folder::new(&girder(&[10.0]).replace(", rx", ""));
    assert_eq!(
        [
            &["check", "project.yaml"][..],
            &["results", "project.yaml"],
            &["build", "project.yaml"],
            &["build", "absent.yaml"],
            &["nonsense"]
        ]
        .map(|arguments| folder.run(arguments).code),
        [0, 3, 3, 2, 2]
    );
    assert!(!folder.path().join("project.pdf").exists());
}
