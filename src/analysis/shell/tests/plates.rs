use super::*;
use std::f64::consts::PI;

const NU: f64 = 0.3;
const SIDES: Point = [6.0, 4.0];

/// Navier's series for a simply supported Mindlin plate under a unit downward load: uz, mx, my, mxy, vx and vy.
fn navier(t: f64, [x, y]: Point) -> [f64; 6] {
    let (rigidity, shear) = (E * t * t * t / (12.0 * (1.0 - NU * NU)), 5.0 / 6.0 * E / (2.0 * (1.0 + NU)) * t);
    let waves = |side: f64, at: f64| -> Vec<_> {
        let numbers = (1..1600).step_by(2).map(|m| f64::from(m) * PI / side);
        numbers.map(|k| (k, libm::sin(k * at), libm::cos(k * at))).collect()
    };
    let (mut sums, across) = ([0.0; 6], waves(SIDES[1], y));
    for (a, sx, cx) in waves(SIDES[0], x) {
        for &(b, sy, cy) in &across {
            let k = a * a + b * b;
            let terms = [
                -(1.0 / rigidity + k / shear) * sx * sy,
                (a * a + NU * b * b) * sx * sy,
                (b * b + NU * a * a) * sx * sy,
                -(1.0 - NU) * a * b * cx * cy,
                a * k * cx * sy,
                b * k * sx * cy,
            ];
            sums.iter_mut()
                .zip(terms)
                .for_each(|(sum, term)| *sum += term * 16.0 / (SIDES[0] * SIDES[1] * a * b * k * k));
        }
    }
    sums
}

/// The worst errors in deflection, moment and shear, as shares of the largest value of each.
fn navier_errors(t: f64, size: f64, lines: &[Line], points: &[Point]) -> [f64; 3] {
    let outline = rectangle(SIDES[0], SIDES[1]);
    let mut mesh = mesh(&outline, size, &[], lines, MOST).unwrap();
    mesh.creases.clear();
    let mut slab = Slab::new(mesh, E, NU, |_| [t, 0.0]);
    for (k, side) in edges(&outline).enumerate() {
        slab.hold(side, &[0, 1, 2, 4 - k % 2]);
    }
    slab.load(|quad| quad.area_load([0.0, 0.0, -1.0], None));
    let solved = slab.solve();
    let centre = navier(t, [3.0, 2.0]);
    let peaks = [centre[0].abs(), centre[2], navier(t, [3.0, 0.0])[5]];
    let mut errors = [0.0_f64; 3];
    for &point in points {
        let (exact, found) = (navier(t, point), solved.resultants(point));
        let found = [solved.movement(point, 2), found[0], found[1], found[2], found[3], found[4]];
        for (k, kind) in [0, 1, 1, 1, 2, 2].into_iter().enumerate() {
            errors[kind] = errors[kind].max((found[k] - exact[k]).abs() / peaks[kind]);
        }
    }
    errors
}

const INSIDE: [Point; 5] = [[3.0, 2.0], [1.5, 1.0], [1.0, 2.0], [4.3, 2.9], [2.13, 0.61]];
const EDGES: [Point; 3] = [[0.0, 2.0], [3.0, 4.0], [6.0, 1.1]];

#[test]
fn thin_and_thick_plates_follow_the_navier_series() {
    for t in [0.004, 0.2, 0.8] {
        let [deflection, moment, shear] = navier_errors(t, 0.25, &[], &INSIDE);
        assert!(deflection < 0.01 && moment < 0.01 && shear < 0.01);
        let [_, moment, shear] = navier_errors(t, 0.25, &[], &EDGES);
        assert!(moment < 0.005 && shear < 0.005);
        // The shear grows as r ln r from a corner, which no polynomial follows.
        let [_, moment, shear] = navier_errors(t, 0.25, &[], &[[0.0, 0.0]]);
        assert!(moment < 0.02 && shear < 0.05);
    }
}

#[test]
fn halving_the_mesh_quarters_the_error() {
    let [coarse, fine] = [0.25, 0.125].map(|size| navier_errors(0.2, size, &[], &INSIDE[..3]));
    assert!((0..3).all(|k| fine[k] < coarse[k] / 3.3));
}

#[test]
fn an_irregular_mesh_follows_the_navier_series() {
    for t in [0.04, 0.2, 0.8] {
        let [deflection, moment, shear] = navier_errors(t, 0.25, &[[[0.7, 0.4], [5.1, 3.3]]], &INSIDE);
        assert!(deflection < 0.01 && moment < 0.01 && shear < 0.01);
        let [_, moment, shear] = navier_errors(t, 0.25, &[[[0.7, 0.4], [5.1, 3.3]]], &EDGES);
        assert!(moment < 0.02 && shear < 0.05);
    }
}

#[test]
fn one_row_of_elements_bends_in_its_plane_like_a_beam() {
    let mut slab = Slab::new(mesh(&rectangle(10.0, 1.0), 2.0, &[], &[], MOST).unwrap(), E, 0.0, |_| [0.2, 0.0]);
    slab.hold([[0.0, 0.0], [0.0, 1.0]], &[0, 1, 2, 3, 4]);
    for (node, length) in slab.mesh.nodes_on([[10.0, 0.0], [10.0, 1.0]]) {
        slab.loads[6 * node + 1] = 10.0 * length;
    }
    let (solved, inertia) = (slab.solve(), 0.2 / 12.0);
    assert_near(
        solved.movement([10.0, 0.5], 1),
        1e4 / (3.0 * E * inertia) + 100.0 / (5.0 / 6.0 * E / 2.0 * 0.2),
        0.015,
    );
    assert_near(solved.movement([10.0, 0.5], 5), 1e3 / (2.0 * E * inertia), 0.015);
    assert_near(solved.resultants([5.0, 0.0])[5], 50.0 * 0.5 / inertia * 0.2, 0.01);
}

#[test]
fn a_deck_that_hangs_from_its_top_has_the_stiffness_of_its_whole_section() {
    // The section of the published slab bridge has I = 0.11813 m⁴ and its centroid 0.31254 m below the top.
    let depth = |y: f64| (0.75 - (y - 1.0).max(0.0) * 0.4 / 0.75).max(0.35 - (y - 1.75) * 0.09 / 0.75).min(0.75);
    let section = |[_, y]: Point| [1.0, -0.5].map(|share| share * depth((y - 2.5).abs()));
    let lines = [0.75, 1.5, 3.5, 4.25].map(|y| [[0.0, y], [40.0, y]]);
    let mut slab = Slab::new(mesh(&rectangle(40.0, 5.0), 1.0, &[], &lines, MOST).unwrap(), E, 0.2, section);
    slab.hold([[0.0, 0.0], [0.0, 5.0]], &[1, 2]);
    slab.hold([[40.0, 0.0], [40.0, 5.0]], &[1, 2]);
    slab.hold([[0.0, 2.5]; 2], &[0]);
    slab.load(|quad| quad.weight(25.0));
    let (solved, weight) = (slab.solve(), 25.0 * 2.7825);
    assert_near(solved.movement([20.0, 2.5], 2), -5.0 * weight * 2.56e6 / (384.0 * E * 0.11813), 0.01);
    assert_near(solved.resultants([20.0, 2.5])[5], weight * 200.0 / 0.11813 * (0.375 - 0.31254) * 0.75, 0.02);
}

#[test]
fn a_haunched_strip_is_as_stiff_whether_it_hangs_or_not() {
    let tip = |hang: f64| {
        let section = |[x, _]: Point| [1.0, hang].map(|share| share * (0.8 - 0.1 * x));
        let mut slab = Slab::new(mesh(&rectangle(4.0, 0.5), 0.5, &[], &[], MOST).unwrap(), E, 0.0, section);
        slab.hold([[0.0, 0.0], [0.0, 0.5]], &[0, 1, 2, 3, 4, 5]);
        slab.mesh
            .nodes_on([[4.0, 0.0], [4.0, 0.5]])
            .into_iter()
            .for_each(|(node, length)| slab.loads[6 * node + 4] = length);
        slab.solve().movement([4.0, 0.0], 4)
    };
    // ∫ 12 / (E t³) dx under a unit moment per metre.
    assert_near(tip(-0.5), 60.0 / E * (1.0 / 0.16 - 1.0 / 0.64), 0.01);
    assert_near(tip(-0.5), tip(0.0), 1e-4);
}

#[test]
fn shear_jumps_at_a_support_and_the_moment_keeps_its_peak() {
    let supports = [0.0, 5.0, 10.0].map(|x| [[x, 0.0], [x, 1.0]]);
    let mut slab = Slab::new(mesh(&rectangle(10.0, 1.0), 0.25, &[], &supports, MOST).unwrap(), E, 0.0, |_| [0.05, 0.0]);
    supports.into_iter().for_each(|line| slab.hold(line, &[0, 1, 2]));
    slab.load(|quad| quad.area_load([0.0, 0.0, -8.0], None));
    let solved = slab.solve();
    for y in [0.0, 0.4, 0.5, 1.0] {
        assert_near(solved.resultants([5.0, y])[0], -25.0, 0.005);
        assert_near(solved.resultants([5.0, y])[3], 25.0, 0.005);
        assert_near(solved.resultants([4.9999, y])[3], -25.0, 0.005);
        assert_near(solved.resultants([10.0, y])[3], -15.0, 0.005);
    }
    assert!(recovery(&slab.mesh, [10.1, 0.5]).is_empty());
}

#[test]
fn a_skew_slab_agrees_with_opensees() {
    let project: serde_json::Value =
        serde_yaml::from_str(include_str!("../../../../tests/data/slabs/skew.yaml")).unwrap();
    let peer: serde_json::Value = serde_json::from_str(include_str!("../../../../tests/data/slabs/skew.json")).unwrap();
    let number = |value: &serde_json::Value| value.as_f64().unwrap();
    let point = |value: &serde_json::Value| [0, 1].map(|k| number(&value[k]));
    let (deck, material, peer) =
        (&project["slabs"]["deck"], &project["materials"]["concrete"], &peer["load_cases"]["weight"]);
    let supports = project["supports"].as_object().unwrap();
    let lines: Vec<_> = supports.values().map(|support| [0, 1].map(|k| point(&support["line"][k]))).collect();
    let mesh =
        mesh(&[0, 1, 2, 3].map(|k| point(&deck["outline"][k])), number(&deck["mesh"]), &[], &lines, MOST).unwrap();
    let section = |_| [number(&deck["thickness"]), 0.0];
    let mut slab = Slab::new(mesh, 1e3 * number(&material["E"]), number(&material["nu"]), section);
    lines.iter().for_each(|line| slab.hold(*line, &[0, 1, 2]));
    slab.load(|quad| quad.weight(number(&material["unit_weight"])));
    let solved = slab.solve();
    for (name, line) in supports.keys().zip(&lines) {
        assert_near(solved.reaction(*line), number(&peer["reactions"][name]["Fz"]), 0.01);
    }
    // Each tolerance is 1 % of the largest value of its kind among the points.
    let points = peer["points"].as_object().unwrap();
    let largest = |key: &str| points.values().map(|values| number(&values[key]).abs()).fold(0.0, f64::max);
    for (name, values) in points {
        let at = point(&project["points"][name]["at"]);
        let found = solved.resultants(at);
        assert!((solved.movement(at, 2) - number(&values["uz"])).abs() < 0.01 * largest("uz"), "{name}");
        for (k, (key, scale)) in
            [("mx", "mx"), ("my", "mx"), ("mxy", "mx"), ("vx", "vx"), ("vy", "vx")].into_iter().enumerate()
        {
            assert!((found[k] - number(&values[key])).abs() < 0.01 * largest(scale), "{name} {key}: {}", found[k]);
        }
    }
}
