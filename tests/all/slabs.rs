//! Slabs and girders of shells, from the project file to the results.

mod design;

use crate::support::{Folder, close, expect, leaves, number, path, refusal, results, results_of};
use serde_json::Value;
use std::f64::consts::PI;

const MATERIAL: &str = "materials: {m: {type: elastic, E: 30000, nu: 0.3, unit_weight: 25, alpha: 1e-5}}\n";

/// A slab of 8 by 2 m on two lines, with further blocks.
fn strip(more: &str) -> String {
    format!(
        "{MATERIAL}slabs: {{s: {{outline: [[0, 0], [8, 0], [8, 2], [0, 2]], thickness: 0.4, material: m, mesh: 0.5}}}}
supports:
  west: {{slab: s, line: [[0, 0], [0, 2]], fix: [ux, uy, uz]}}
  east: {{slab: s, line: [[8, 0], [8, 2]], fix: [uz]}}
{more}\n"
    )
}

/// A girder of 10 m with wings, on a pair of bearings at each end.
fn deck(more: &str) -> String {
    format!(
        "{MATERIAL}sections: {{d: {{material: m, shape: slab, h: 0.6, b: 3, b_bottom: 1.5, tf_tip: 0.2}}}}
girders: {{g: {{spans: [10], section: d, axis: top}}}}
piers: {{a: {{at: g.0, joint: fixed, spacing: 1}}, b: {{at: g.1, joint: sliding, spacing: 1}}}}
points: {{mid: {{member: g, at: 5}}}}
{more}\n"
    )
}

fn warnings(results: &Value) -> String {
    results["warnings"].to_string()
}

/// Navier's series with Mindlin's shear term, at the centre of a plate of 6 by 4 m under 10 kN/m²: uz, mx and my.
fn navier(t: f64) -> [f64; 3] {
    let (rigidity, shear) = (30e6 * t * t * t / (12.0 * 0.91), 5.0 / 6.0 * 30e6 / 2.6 * t);
    let mut sums = [0.0; 3];
    for (m, n) in (0..100).flat_map(|m| (0..100).map(move |n| (m, n))) {
        let [a, b] = [(m, 6.0), (n, 4.0)].map(|(i, side)| f64::from(2 * i + 1) * PI / side);
        let (k, sign) = (a * a + b * b, if (m + n) % 2 == 0 { 1.0 } else { -1.0 });
        let terms = [-(1.0 / rigidity + k / shear), a * a + 0.3 * b * b, b * b + 0.3 * a * a];
        sums.iter_mut().zip(terms).for_each(|(sum, term)| *sum += sign * term * 160.0 / (24.0 * a * b * k * k));
    }
    sums
}

#[test]
fn thin_and_thick_plates_follow_navier() {
    for t in [0.04, 0.8] {
        let results = results(&format!(
            "{MATERIAL}slabs: {{s: {{outline: [[0, 0], [6, 0], [6, 4], [0, 4]], thickness: {t}, material: m, mesh: 0.25}}}}
supports:
  south: {{slab: s, line: [[0, 0], [6, 0]], fix: [ux, uy, uz, ry]}}
  north: {{slab: s, line: [[0, 4], [6, 4]], fix: [uz, ry]}}
  west: {{slab: s, line: [[0, 0], [0, 4]], fix: [uz, rx]}}
  east: {{slab: s, line: [[6, 0], [6, 4]], fix: [uz, rx]}}
load_cases: {{q: {{loads: [{{type: area, slab: s, qz: -10}}]}}}}
points: {{c: {{slab: s, at: [3, 2]}}}}"
        ));
        let (case, [uz, mx, my]) = (&results["load_cases"]["q"], navier(t));
        expect(case, 0.01, &[("points/c/uz", uz), ("points/c/mx", mx), ("points/c/my", my)]);
        // A corner belongs to two supports, and its force is counted once.
        let sum = ["south", "north", "west", "east"].map(|side| number(case, &format!("reactions/{side}/Fz")));
        close(sum.iter().sum(), 240.0, 1e-9);
    }
}

/// Each value is within 1 % of the largest of its kind. `tools/peers/slabs.py` wrote OpenSees' numbers.
#[test]
fn a_skew_slab_agrees_with_opensees_whichever_way_round_it_is_listed() {
    let read = |name: &str| std::fs::read_to_string(path(&format!("tests/data/slabs/{name}"))).unwrap();
    let ours = results_of(&path("tests/data/slabs/skew.yaml"));
    let peer = leaves(&serde_json::from_str(&read("skew.json")).unwrap());
    let kind = |path: &str| path.rsplit('/').next().and_then(|key| key.chars().next());
    assert_eq!(peer.len(), 39);
    for (path, expected) in &peer {
        let same = peer.iter().filter(|(other, _)| kind(other) == kind(path));
        let largest = same.map(|(_, value)| value.abs()).fold(0.0, f64::max);
        close(number(&ours, path) - expected, 0.0, 0.01 * largest);
    }
    let listed = "[[0.0, 0], [16.0, 0], [19.4641, 6], [3.4641, 6]]";
    assert!(read("skew.yaml").contains(listed));
    let turned = results(&read("skew.yaml").replace(listed, "[[19.4641, 6], [16.0, 0], [0.0, 0], [3.4641, 6]]"));
    peer.iter().for_each(|(path, _)| close(number(&turned, path), number(&ours, path), 1e-7));
}

/// By statics, for 80 kN at (2.3, 1.6) and a cut 1.5 m beside that line at x = 5.
#[test]
fn a_cut_is_in_equilibrium_with_loads_that_do_not_follow_the_mesh() {
    let results = results(&strip(
        "load_cases:
  patch: {loads: [{type: area, slab: s, x: [2.1, 2.5], y: [1.35, 1.85], qz: -400}]}
  point: {loads: [{type: point, slab: s, at: [2.3, 1.6], Fz: -80}]}
  line: {loads: [{type: line, slab: s, line: [[1.9, 1.3], [2.7, 1.9]], qz: -80}]}
points: {cut: {slab: s, at: [5, 1], cut: 0}}",
    ));
    for case in ["patch", "point", "line"].map(|name| &results["load_cases"][name]) {
        let expected = [("reactions/east/Fz", 23.0), ("points/cut/Vz", -23.0), ("points/cut/My", 69.0)];
        expect(case, 1e-8, &expected);
        close(number(case, "reactions/west/Mx") + number(case, "reactions/east/Mx"), 48.0, 1e-8);
        close(number(case, "points/cut/T"), number(case, "reactions/east/Mx"), 1e-8);
    }
}

#[test]
fn a_girder_of_shells_acts_as_its_beam_does() {
    let loads = "load_cases:
  G: {loads: [{type: self_weight}]}
  T: {action: temperature, loads: [{type: temperature, member: g, uniform: 10, gradient_z: 20}]}
  N: {loads: [{type: line, member: g, qx: 10}]}";
    let [beam, shell] = ["", "shells: {g: {mesh: 0.5}}"].map(|shells| results(&deck(&format!("{loads}\n{shells}"))));
    // The weight is 25 × 1.5 kN/m. The gradient bends it freely, by α·dT/dz·L²/8.
    expect(&shell, 1e-8, &[("load_cases/G/points/mid/My", 468.75), ("load_cases/N/points/mid/N", 50.0)]);
    expect(&shell, 0.02, &[("load_cases/T/points/mid/uz", 2.5e-3)]);
    for (path, tolerance) in
        [("G/points/mid/uz", 0.03), ("T/displacements/b.right/ux", 0.02), ("N/points/mid/My", 1e-8)]
    {
        close(number(&shell["load_cases"], path), number(&beam["load_cases"], path), tolerance);
    }
    // About the top, the axial force adds its moment. The centroid lies 0.267 m below.
    let top = results(&deck(&format!("{loads}\nshells: {{g: {{mesh: 0.5, about: top}}}}")));
    let moment = |results| number(results, "load_cases/N/points/mid/My");
    close(moment(&top) - moment(&shell), -50.0 * number(&shell, "sections/d/zc"), 1e-8);
}

/// On a simple span, a cut has the influence line of a beam: P·L/4 + P·(L/2 − 2)/2 + q·b·L²/8.
#[test]
fn traffic_on_shells_finds_the_closed_form_extreme() {
    let results = results(&deck(
        "shells: {g: {mesh: 0.5}}
traffic:
  lorry: {along: g, carriageway: [-1.5, 1.5], vehicle: {axles: [100, 100], spacings: [2], track: 1.5}}
  people: {along: g, carriageway: [-1.5, 1.5], vehicle: crowd}",
    ));
    let expected = [("lorry/points/mid/My/max", 400.0), ("people/points/mid/My/max", 187.5)];
    expect(&results["traffic"], 1e-6, &expected);
}

/// The same line, 100·8/4 + 100·(4 − 2)/2, where each wheel crosses other elements.
#[test]
fn traffic_on_an_irregular_mesh_finds_it_too() {
    let yaml = strip(
        "traffic: {lorry: {along: s, carriageway: [0, 3.4], vehicle: {axles: [100, 100], spacings: [2], track: 1.5}}}
points: {mid: {slab: s, at: [4, 1], cut: 0}}",
    );
    let yaml = yaml.replace("[8, 2], [0, 2]]", "[8, 2], [8, 3.5], [5.3, 4.2], [0, 3.5], [0, 2]]");
    close(number(&results(&yaml), "traffic/lorry/points/mid/My/max"), 300.0, 1e-6);
}

#[test]
fn damage_that_is_to_soften_shells_is_warned_of() {
    let soft = "damage: {spalled: {member: g, cover: {bottom: 20 mm}, stiffness: true}}";
    let of = |more: &str| warnings(&results(&deck(more).replace("type: elastic", "type: concrete, fck: 35")));
    assert!(of(&format!("{soft}\nshells: {{g: {{mesh: 0.5}}}}")).contains("does not lower the stiffness of g"));
    assert!(!of(soft).contains("stiffness"));
}

#[test]
fn an_influence_surface_gives_what_the_same_wheel_gives_as_a_load() {
    let results = results(&strip(
        "load_cases: {P: {action: traffic, loads: [{type: point, slab: s, at: [4, 0.5], Fz: -50}]}}
traffic: {wheel: {along: s, offset: 0.5, vehicle: {axles: [50]}}}
points: {p: {slab: s, at: [4, 2]}}",
    ));
    for (key, side) in [("uz", "min"), ("mx", "max")] {
        let standing = number(&results, &format!("load_cases/P/points/p/{key}"));
        close(number(&results, &format!("traffic/wheel/points/p/{key}/{side}")), standing, 1e-6);
    }
}

#[test]
fn slabs_that_touch_act_as_one_and_those_that_overlap_are_warned_of() {
    let pair = |start: f64| {
        results(&format!(
            "{MATERIAL}slabs:
  a: {{outline: [[0, 0], [3, 0], [3, 2], [0, 2]], thickness: 0.4, material: m, mesh: 0.5}}
  b: {{outline: [[{start}, 0], [8, 0], [8, 2], [{start}, 2]], thickness: 0.4, material: m, mesh: 0.4}}
supports:
  west: {{slab: a, line: [[0, 0], [0, 2]], fix: [ux, uy, uz, ry]}}
  east: {{slab: b, line: [[8, 0], [8, 2]], fix: [ux, uy, uz, ry]}}
load_cases: {{G: {{loads: [{{type: self_weight}}]}}}}"
        ))
    };
    // A beam with fixed ends under 20 kN/m.
    let joined = pair(3.0);
    expect(&joined["load_cases"]["G"]["reactions"], 0.01, &[("west/Fz", 80.0), ("west/My", -20.0 * 64.0 / 12.0)]);
    assert_eq!(warnings(&joined), "[]");
    assert!(warnings(&pair(2.3)).contains("joined only where nodes meet"));
}

#[test]
fn a_coarse_mesh_is_warned_of() {
    let loads = "load_cases: {G: {loads: [{type: self_weight}]}}";
    assert_eq!(warnings(&results(&strip(loads))), "[]");
    assert!(warnings(&results(&strip(loads).replace("mesh: 0.5", "mesh: 2"))).contains("The mesh of s is coarse"));
}

#[test]
fn wrong_input_is_refused_with_its_cause() {
    let load = |load: &str| strip(&format!("load_cases: {{G: {{loads: [{load}]}}}}"));
    let weight = load("{type: self_weight}");
    let cases = [
        (weight.replace("[8, 2], [0, 2]], t", "[0, 2], [8, 2]], t"), 2, "cannot be meshed"),
        (weight.replace("mesh: 0.5", "mesh: 0.011"), 2, "cannot be meshed"),
        (weight.replace("[[8, 0], [8, 2]]", "[[9, 0], [9, 2]]"), 2, "outside the slab `s`"),
        (weight.replace("thickness: 0.4", "thickness: [[1, 0.4], [0, 0.3]]"), 2, "in which y grows"),
        (weight.replace("[ux, uy, uz]", "[uz]"), 3, "u"),
        (load("{type: area, slab: s, x: [7, 9], y: [0, 1], qz: -1}"), 2, "wholly or in part"),
        (load("{type: point, slab: s, at: [4, 3], Fz: -1}"), 2, "outside the slab `s`"),
        (load("{type: temperature, slab: s, gradient_y: 5}"), 2, "takes no `gradient_y`"),
        (strip("points: {p: {slab: s, at: [4, 3]}}"), 2, "outside the slab `s`"),
        (strip("traffic: {t: {along: s, vehicle: crowd, carriageway: [0, 3]}}"), 2, "within its width"),
        (deck("shells: {h: {mesh: 1}}"), 2, "`h`"),
        (
            deck("shells: {g: {mesh: 1}}")
                .replace("slab, h: 0.6, b: 3, b_bottom: 1.5, tf_tip", "box, h: 1, b: 3, tw: 0.2, tf"),
            2,
            "hollow",
        ),
        (deck("shells: {g: {mesh: 1, about: top}}\nchecks: {c: {type: concrete, member: g}}"), 2, "about its centroid"),
    ];
    for (yaml, status, cause) in cases {
        let (code, message) = refusal(&yaml);
        assert!(code == status && message.contains(cause) && message.contains("project.yaml:"), "{cause}: {message}");
    }
}

#[test]
fn the_starter_passes_and_its_report_shows_the_slab() {
    let text = Folder::new(include_str!("../../src/cli/starters/slab.yaml")).report();
    assert!(!text.contains("FAILS"));
    for words in ["Convergence of the mesh", "mx from G", "Required bottom bars along X", "The given reinforcement"] {
        assert!(text.contains(words), "{words}");
    }
}
