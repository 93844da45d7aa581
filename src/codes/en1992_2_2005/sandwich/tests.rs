use super::*;
use crate::calc::MPA;

const CM2: f64 = 1e-4;
const B45: Sandwich = Sandwich {
    thickness: 0.75,
    axis_distance: 0.12,
    lever_arm: None,
    fck: 45.0 * MPA,
    fcd: 25.5 * MPA,
    fctm: 3.8 * MPA,
    fyk: 500.0 * MPA,
    fyd: 500.0 * MPA / 1.15,
    minimum_steel: false,
    secondary_steel: false,
};
/// Round numbers for sums by hand: the layers are 0.25 m thick, and 40 kN/m needs 1 cm²/m.
const ROUND: Sandwich = Sandwich { lever_arm: Some(0.5), fyd: 400.0 * MPA, ..B45 };
const CRACKED: f64 = 0.492 * 25.5 * MPA;

fn moments(mx: f64, my: f64, mxy: f64) -> Resultants {
    Resultants { mx, my, mxy, ..Resultants::default() }
}

fn design(slab: &Sandwich, forces: Resultants) -> Design {
    sandwich(&mut Sheet::traced(), slab, &forces).unwrap()
}

#[track_caller]
fn assert_areas(found: [f64; 2], expected: [f64; 2]) {
    assert!((0..2).all(|k| (found[k] / CM2 - expected[k]).abs() < 0.005), "{found:?}, expected {expected:?} cm2/m");
}

/// The study of a slab bridge (University of Stavanger, 2018) gets 13.55 and 3.99 cm²/m by hand; its inputs give these.
#[test]
fn the_published_hand_check_at_a_column_is_reproduced() {
    let found = design(&B45, Resultants { nx: -259.0, ny: -125.4, ..moments(-406.2, -134.6, 0.0) }).required;
    assert_areas(found.top, [13.50, 4.02]);
    assert_areas(found.bottom, [0.0, 0.0]);
}

#[test]
fn shear_adds_to_both_directions_of_a_layer_in_tension() {
    let found = design(&ROUND, moments(200.0, 60.0, -40.0));
    assert_areas(found.required.bottom, [12.0, 5.0]);
    assert_areas(found.required.top, [0.0, 0.0]);
    // The uncracked top layer has the principal force 260 + √(140² + 80²).
    assert!((found.strut - 421.245 / 0.25 / B45.fcd).abs() < 1e-6);
    assert!((design(&ROUND, moments(0.0, 0.0, 100.0)).strut - 400.0 / 0.25 / CRACKED).abs() < 1e-9);
}

#[test]
fn compression_one_way_turns_the_struts() {
    // The bottom layer has -400, 200 and 200 kN/m, and the top layer the opposite.
    let found = design(&ROUND, moments(-200.0, 100.0, 100.0));
    assert_areas(found.required.bottom, [0.0, 7.5]);
    assert_areas(found.required.top, [15.0, 0.0]);
    assert!((found.strut - 500.0 / 0.25 / CRACKED).abs() < 1e-9);
    let turned = design(&ROUND, moments(100.0, -200.0, 100.0));
    assert_areas(turned.required.bottom, [7.5, 0.0]);
    assert_eq!(turned.strut, found.strut);
}

#[test]
fn the_switches_raise_only_a_face_in_tension() {
    let with = |minimum_steel, secondary_steel, forces| {
        design(&Sandwich { minimum_steel, secondary_steel, ..ROUND }, forces).required
    };
    assert_areas(with(false, true, moments(200.0, 10.0, 0.0)).bottom, [10.0, 2.0]);
    assert_areas(with(false, true, moments(0.0, -200.0, 0.0)).top, [2.0, 10.0]);
    // 0.26 × 3.8 / 500 × 630 mm is 12.45 cm²/m.
    assert_areas(with(true, false, moments(200.0, 10.0, 0.0)).bottom, [12.45, 12.45]);
    let both = with(true, true, moments(200.0, 1e-9, 0.0));
    assert_areas(both.bottom, [12.45, 2.49]);
    assert_areas(both.top, [0.0, 0.0]);
}

#[test]
fn given_steel_is_rated_by_its_worst_layer() {
    let provided = Areas { bottom: [20.0 * CM2, 4.0 * CM2], top: [0.0; 2] };
    let rate = |forces| reinforcement_utilisation(&mut Sheet::traced(), &ROUND, &forces, &provided).unwrap();
    assert!((rate(moments(200.0, 60.0, -40.0)) - 1.25).abs() < 1e-12);
    assert_eq!(rate(moments(-10.0, 0.0, 0.0)), f64::INFINITY);
    assert_eq!(rate(Resultants { nx: -500.0, ..Resultants::default() }), 0.0);
}

#[test]
fn impossible_input_is_not_checked() {
    let slabs =
        [Sandwich { thickness: 0.2, ..B45 }, Sandwich { lever_arm: Some(0.8), ..B45 }, Sandwich { fyd: 0.0, ..B45 }];
    assert!(slabs.iter().all(|slab| sandwich(&mut Sheet::silent(), slab, &moments(1.0, 0.0, 0.0)).is_err()));
    assert!(sandwich(&mut Sheet::silent(), &B45, &moments(f64::NAN, 0.0, 0.0)).is_err());
}

#[test]
fn the_steel_leaves_no_tension_to_the_concrete() {
    let mut random = fastrand::Rng::with_seed(8);
    for _ in 0..500 {
        let forces = Resultants::from([(); 8].map(|()| 800.0 * (random.f64() - 0.5)));
        let required = sandwich(&mut Sheet::silent(), &ROUND, &forces).unwrap().required;
        for (areas, sign) in [(required.bottom, 1.0), (required.top, -1.0)] {
            let layer = |n: f64, m: f64| n / 2.0 + sign * m / 0.5;
            let x = layer(forces.nx, forces.mx) - areas[0] * ROUND.fyd;
            let y = layer(forces.ny, forces.my) - areas[1] * ROUND.fyd;
            let tension = x.midpoint(y) + libm::hypot((x - y) / 2.0, layer(forces.nxy, forces.mxy));
            assert!(tension < 0.3 && (areas == [0.0; 2] || tension > -0.3), "{forces:?}");
        }
    }
}
