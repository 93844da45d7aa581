//! Moving loads, lanes, combinations and the classification.

use crate::support::{PLAIN, at, close, expect, girder, leaves, number, path, refusal, results, results_of};
use serde_json::Value;

/// The numbers are those of PyCBA 1.0.2; `tools/peers/traffic.py` writes them.
#[test]
fn envelopes_match_pycba() {
    for name in ["one_span", "two_spans", "five_spans"] {
        let ours = results_of(&path(&format!("tests/data/traffic/{name}.yaml")));
        let theirs: Value =
            serde_json::from_slice(&std::fs::read(path(&format!("tests/data/traffic/{name}.json"))).unwrap()).unwrap();
        for (path, expected) in leaves(&theirs["traffic"]) {
            let value = number(&ours["traffic"], &path);
            assert!(
                (value - expected).abs() <= 5e-4 * expected.abs() + 1e-3,
                "{name} {path}: {value} against {expected}"
            );
        }
    }
}

#[test]
fn an_axle_gives_the_exact_shear_on_both_sides_with_its_moment_and_position() {
    let yaml = girder(&[10.0])
        + "traffic: {t: {along: g, vehicle: {axles: [100]}}}\npoints: {p: {member: g, at: 2.5}, near: {member: g, at: 0.013}}";
    let expected = [
        ("p/Vz/max", 75.0),
        ("p/Vz/max/with/My", 187.5),
        ("p/Vz/max/with/position", 2.5),
        ("p/Vz/min", -25.0),
        ("p/Vz/min/with/My", 187.5),
        ("p/My/min", 0.0),
        ("near/Vz/max", 99.87),
        ("near/Vz/min", -0.13),
    ];
    expect(&results(&yaml)["traffic"]["t"]["points"], 1e-9, &expected);
}

#[test]
fn a_lane_load_lies_only_where_it_is_adverse() {
    let yaml = girder(&[10.0, 10.0])
        + "traffic: {t: {along: g, vehicle: {udl: 10}}}\npoints: {span: {member: g, at: 4.375}, pier: {member: g, at: 10}, near: {member: g, at: 9}}";
    // At 0.9 L the influence line changes sign inside the span; Winkler's tables give 0.00611 qL².
    let expected = [
        ("span/My/max", 49.0 / 512.0 * 1e3),
        ("pier/My/min", -125.0),
        ("pier/My/max", 0.0),
        ("near/My/max", 55.0 / 9.0),
    ];
    expect(&results(&yaml)["traffic"]["t"]["points"], 1e-9, &expected);
}

#[test]
fn two_axles_just_fit_an_overhang() {
    let yaml = format!(
        "{PLAIN}girders: {{g: {{spans: [2, 10], section: s}}}}\nsupports: {{g.1: {{fix: [ux, uy, uz, rx]}}, g.2: {{fix: [uy, uz]}}}}
traffic: {{t: {{along: g, vehicle: {{axles: [50, 50], spacings: [1.5]}}}}}}\npoints: {{p: {{member: g, at: 1.5}}}}"
    );
    expect(&results(&yaml)["traffic"]["t"], 1e-9, &[("points/p/Vz/min", -100.0), ("reactions/g.2/Fz/min", -12.5)]);
}

/// By hand, with the block over the peak of the influence line and the free axle on it.
#[test]
fn the_use_classes_take_their_worst_load_type() {
    let moment = |span: f64, class: &str| {
        let yaml = girder(&[span])
            + &format!(
                "traffic: {{t: {{along: g, vehicle: {class}}}}}\npoints: {{p: {{member: g, at: {}}}}}",
                span / 2.0
            );
        number(&results(&yaml), "traffic/t/points/p/My/max")
    };
    close(moment(2.0, "Bk10"), 160.0 * 0.5, 1e-9);
    close(moment(6.0, "bk10/50"), 140.0 * 1.5 + 2.0 * 70.0 * 0.85, 1e-9);
    close(moment(12.0, "Bk10"), 300.0 * (3.0 - 0.875) + 40.0 * 3.0, 1e-9);
    close(moment(40.0, "Bk10"), 500.0 * (10.0 - 2.0) + 40.0 * 10.0 + 6.0 * 12.0 * 6.0, 1e-9);
    close(moment(40.0, "Bk6"), 280.0 * (10.0 - 2.0) + 24.0 * 10.0 + 6.0 * 12.0 * 6.0, 1e-9);
}

#[test]
fn lanes_stand_where_they_are_worst_across_the_deck() {
    let traffic = |entry: &str| {
        results(
            &(girder(&[20.0])
                + &format!(
                    "traffic: {{t: {{along: g, {entry}}}}}\npoints: {{p: {{member: g, at: 10}}, end: {{member: g, at: 0}}}}"
                )),
        )
    };
    // LM1 on 10 m: three tandems, 9 kN/m² on lane 1 and 2.5 elsewhere.
    let lm1 = traffic("vehicle: LM1_recommended, carriageway: [-5, 5]");
    close(number(&lm1, "traffic/t/points/p/My/max"), 600.0 * (5.0 + 4.4) + (27.0 + 17.5) * 50.0, 1e-9);
    // Torsion: lane 1 at the kerb, lane 2 beside it, and the spread load on that half alone.
    close(
        number(&lm1, "traffic/t/points/end/T/max"),
        (300.0 * 3.5 + 200.0 * 0.5) * 1.94 + (6.5 * 3.0 * 3.5 + 2.5 * 12.5) * 10.0,
        1e-9,
    );
    // R412 on 8 m: two heavy lanes and one of light traffic.
    let one = number(&traffic("vehicle: Bk10"), "traffic/t/points/p/My/max");
    close(
        number(&traffic("vehicle: Bk10, carriageway: [-4, 4]"), "traffic/t/points/p/My/max"),
        2.0 * one + 6.0 * 50.0,
        1e-9,
    );
}

#[test]
fn girders_share_the_load_as_stated() {
    let moments = |distribution: &str| {
        let girder = |i: usize| format!("g{i}: {{start: [0, {}, 0], spans: [10], section: s}}", 3 * i);
        let supports = |i: usize| format!("g{i}.0: {{fix: [ux, uy, uz, rx]}}, g{i}.1: {{fix: [uy, uz]}}");
        let results = results(&format!(
            "{PLAIN}girders: {{{}}}\nsupports: {{{}}}\npoints: {{edge: {{member: g0, at: 5}}, middle: {{member: g1, at: 5}}}}
traffic: {{t: {{along: [g0, g1, g2], distribution: {distribution}, carriageway: [-1, 7], vehicle: {{axles: [100], track: 2}}}}}}",
            [0, 1, 2].map(girder).join(", "),
            [0, 1, 2].map(supports).join(", ")
        ));
        ["edge", "middle"].map(|point| number(&results, &format!("traffic/t/points/{point}/My/max")) / 250.0)
    };
    for (distribution, expected) in [("lever_rule", [1.0, 2.0 / 3.0]), ("rigid", [1.0 / 3.0 + 0.5, 1.0 / 3.0])] {
        moments(distribution).into_iter().zip(expected).for_each(|(share, expected)| close(share, expected, 1e-9));
    }
}

/// Against the same vehicle set down as a load case where the envelope says that it stands, and at other places.
#[test]
fn random_envelopes_are_attained_never_passed_and_mirror() {
    let mut random = fastrand::Rng::with_seed(4);
    for _ in 0..20 {
        let mut spans: Vec<_> = (0..random.usize(1..5)).map(|_| f64::from(random.u32(40..250)) / 10.0).collect();
        let axles: Vec<_> = (0..random.usize(1..5)).map(|_| f64::from(random.u32(20..200))).collect();
        let spacings: Vec<_> = (1..axles.len()).map(|_| f64::from(random.u32(8..60)) / 10.0).collect();
        let length: f64 = spans.iter().sum();
        let x = length * (0.02 + 0.96 * random.f64());
        let model = |spans: &[f64], x: f64| {
            girder(spans).replace("J: 0.001", "J: 0.001, Az: 0.01")
                + &format!(
                    "traffic: {{t: {{along: g, vehicle: {{axles: {axles:?}, spacings: {spacings:?}}}}}}}\npoints: {{p: {{member: g, at: {x}}}}}\n"
                )
        };
        let envelope = results(&model(&spans, x));
        let case = |places: Vec<f64>| {
            let loads = places
                .iter()
                .zip(&axles)
                .filter(|(at, _)| (0.0..=length).contains(*at))
                .map(|(at, load)| format!("{{type: point, member: g, at: {at}, Fz: -{load}}}"));
            format!("{{loads: [{}]}}", Vec::from_iter(loads).join(", "))
        };
        let from = |first: f64, way: f64| {
            Vec::from_iter((0..axles.len()).map(|i| first + way * spacings[..i].iter().sum::<f64>()))
        };
        let tried: Vec<_> = (0..60)
            .map(|i| {
                format!(
                    "c{i}: {}",
                    case(from((length + 20.0) * random.f64() - 10.0, if i % 2 == 0 { 1.0 } else { -1.0 }))
                )
            })
            .collect();
        let placed = at(&envelope, "traffic/t/points/p/My/max/with")["loads"]
            .as_array()
            .into_iter()
            .flatten()
            .filter(|load| (0.0..=length).contains(&load["from"].as_f64().unwrap()));
        let worst = Vec::from_iter(
            placed.map(|load| format!("{{type: point, member: g, at: {}, Fz: -{}}}", load["from"], load["load"])),
        )
        .join(", ");
        let cases =
            results(&format!("{}load_cases: {{worst: {{loads: [{worst}]}}, {}}}", model(&spans, x), tried.join(", ")));
        close(number(&cases, "load_cases/worst/points/p/My"), number(&envelope, "traffic/t/points/p/My/max"), 1e-8);
        spans.reverse();
        let mirrored = results(&model(&spans, length - x));
        for component in ["My", "Vz", "uz"] {
            let [high, low] =
                ["max", "min"].map(|side| number(&envelope, &format!("traffic/t/points/p/{component}/{side}")));
            let inside = |i: usize| {
                (low - 1e-9..=high + 1e-9).contains(&number(&cases, &format!("load_cases/c{i}/points/p/{component}")))
            };
            assert!((0..60).all(inside), "{component}");
            let (side, sign) = if component == "Vz" { ("min", -1.0) } else { ("max", 1.0) };
            close(sign * number(&mirrored, &format!("traffic/t/points/p/{component}/{side}")), high, 1e-8);
        }
    }
}

const ACTIONS: &str = "
points: {p: {member: g, at: 4}}
load_cases:
  G: {loads: [{type: line, member: g, qz: -10}]}
  Q: {action: crowd, loads: [{type: line, member: g, qz: -5}]}
  W: {action: wind, reversible: true, loads: [{type: line, member: g, qz: -2}]}
  S: {action: snow, loads: [{type: line, member: g, qz: -3}]}
";

/// The midspan moment of the 8 m span is 8 times the load.
#[test]
fn combinations_follow_their_rule_sets() {
    let loads = |more: &str, expected: &[(&str, &str, f64)]| {
        let results = results(&(girder(&[8.0]) + ACTIONS + more));
        expected.iter().for_each(|(name, side, load)| {
            close(number(&results, &format!("combinations/{name}/points/p/My/{side}")) / 8.0, *load, 1e-10)
        });
        results
    };
    let (a, b) = (13.5 + 0.945 * 5.0 + 1.12 * 2.0 + 1.05 * 3.0, 12.015 + 1.35 * 5.0 + 1.12 * 2.0 + 1.05 * 3.0);
    let plain = loads(
        "",
        &[
            ("6.10a", "max", a),
            ("6.10b", "max", b),
            ("ultimate", "min", 10.0 - 3.2),
            ("characteristic", "max", 18.5),
            ("frequent", "max", 14.1),
            ("quasi_permanent", "max", 11.6),
        ],
    );
    assert_eq!(at(&plain, "combinations/ultimate/points/p/My/min/factors"), &serde_json::json!({"G": 1.0, "W": -1.6}));
    assert_eq!(at(&plain, "combinations/ultimate/points/p/My/min/combination"), "6.10b, wind leads");
    loads("exclusive: [[snow, W], [S, Q]]", &[("6.10b", "max", 12.015 + 1.35 * 5.0 + 1.12 * 2.0)]);
    loads("rules: {annex: recommended}", &[("6.10b", "max", 11.475 + 1.35 * 5.0 + 0.9 * 2.0 + 1.2 * 3.0)]);
    loads(
        "rules: {combinations: R412}",
        &[("a", "max", 11.5 + 7.0), ("b", "max", 10.0 + 6.0 + 0.8 * 5.0), ("cracks", "max", 10.0 + 2.5 + 0.35 * 5.0)],
    );
    loads("combinations: {own: {factors: {G: [1.2, 0.9], S: 2}}}", &[("own", "max", 18.0), ("own", "min", 15.0)]);
    let own = "rules: {combinations: mine}
rule_sets: {mine: {title: Ours, factors: {k: {value: 2}}, combinations: {u: {limit_state: ultimate, permanent: {permanent: 1.1}, leading: {crowd+wind: k}}}}}";
    assert!(
        at(&loads(own, &[("u", "max", 25.0)]), "warnings")[0]
            .as_str()
            .unwrap()
            .contains("No combination uses the load case S")
    );
}

#[test]
fn the_classification_finds_the_rating_factor_the_class_and_a_transports_verdict() {
    let bridge = |profile: &str| {
        results(&format!(
            "rules: {{combinations: R412}}
materials: {{steel: {{type: steel, fy: 235}}}}\nsections: {{s: {{material: steel, shape: profile, name: {profile}}}}}
girders: {{g: {{spans: [15], section: s}}}}\nsupports: {{g.0: {{fix: [ux, uy, uz, rx]}}, g.1: {{fix: [uy, uz, rx]}}}}
load_cases: {{G: {{loads: [{{type: line, member: g, qz: -10}}]}}}}\ntraffic: {{road: {{along: g, vehicle: Bk10}}}}
transports: {{light: {{along: g, vehicle: {{axles: [200]}}}}, heavy: {{along: g, vehicle: {{axles: [200, 200, 200], spacings: [1.5, 1.5]}}}}}}
checks: {{c: {{type: steel, member: g, restraint_top: continuous, criteria: bending}}}}"
        ))
    };
    let results = bridge("HE 700 A");
    let (resistance, permanent) = (number(&results, "checks/c.bending/values/M_pl_y_Rd"), 281.25);
    close(
        number(&results, "classification/rating_factor"),
        (resistance - 1.15 * permanent) / (1.4 * (500.0 / 16.0 * 225.0 / 8.0 + 150.0)),
        1e-4,
    );
    close(
        number(&results, "classification/transports/heavy/utilisation"),
        1.1 * (permanent + 200.0 * 9.75) / resistance,
        1e-6,
    );
    let verdicts = ["class", "transports/light/may_pass", "transports/heavy/may_pass"]
        .map(|path| at(&results["classification"], path).to_string());
    // BkT8 gives 925 kNm and Bk8 752.5, of which the girder can take 842.
    assert_eq!(verdicts, ["\"Bk8\"", "true", "false"]);
    assert_eq!(at(&bridge("HE 900 A"), "classification/class"), "Bk10");
    assert_eq!(at(&bridge("HE 400 A"), "classification/class"), &Value::Null);
}

#[test]
fn the_peak_between_stations_is_found() {
    // Two equal axles: the largest moment stands a quarter of their spacing off the middle.
    let results = results(
        "materials: {steel: {type: steel, fy: 355}}\nsections: {s: {material: steel, shape: profile, name: HEB600}}
girders: {g: {spans: [10], section: s}}\nsupports: {g.0: {fix: [ux, uy, uz, rx]}, g.1: {fix: [uy, uz, rx]}}
traffic: {t: {along: g, vehicle: {axles: [100, 100], spacings: [3.1]}}}\nchecks: {c: {type: steel, member: g, restraint_top: continuous}}",
    );
    close(
        number(&results, "checks/c.bending/values/M_y_Ed"),
        1.35 * 200.0 * (5.0 - 3.1 / 4.0_f64).powi(2) / 10.0,
        1e-6,
    );
}

#[test]
fn faulty_traffic_is_refused() {
    let cases = [
        ("along: g, vehicle: {axles: [80, 40]}", "need 1 spacings"),
        ("along: g, vehicle: crowd", "needs `carriageway`"),
        ("along: g, vehicle: Bk11", "did you mean"),
        ("along: g, vehicle: {axles: [-80]}", "cannot be negative"),
        ("vehicle: LM2", "`along` or `across`"),
        ("along: g, vehicle: LM1, carriageway: [0, 1]", "too narrow"),
    ];
    for (entry, cause) in cases {
        let (code, message) = refusal(&(girder(&[10.0]) + &format!("traffic: {{t: {{{entry}}}}}")));
        assert!(code == 2 && message.contains(cause), "{message}");
    }
}
