//! Static equilibrium, against statics by hand.

use super::{Counterweight, least_reaction, of_twin_bearings, uplift};
use crate::calc::Sheet;
use crate::codes::testing::{has, printed};

#[test]
fn the_opposing_part_of_a_case_takes_its_own_factor() {
    // One case presses with 300 kN and lifts with 200 kN: 0.9 × 300 − 1.1 × 200, and not 0.9 × 100.
    let mut sheet = Sheet::traced();
    least_reaction(&mut sheet, 0.9 * 100.0, Some(Counterweight { reaction: 200.0, factor_gap: 1.1 - 0.9 }));
    has(&sheet, &[("R_min", 0.9 * 300.0 - 1.1 * 200.0)], 1e-12);
    let line = "R_z_Ed - Delta_gamma_G * R_opp = 90 kN - 0.2 * 200 kN = 50 kN [EN 1990, 6.4.2]";
    assert_eq!(printed(&sheet, "R_min"), line);
}

#[test]
fn a_moment_of_either_sign_unloads_one_of_two_bearings() {
    for moment in [-300.0, 300.0] {
        let mut sheet = Sheet::traced();
        least_reaction(&mut sheet, 400.0, None);
        assert_eq!(of_twin_bearings(&mut sheet, moment, 2.0), 200.0 - 150.0);
    }
}

#[test]
fn the_utilisation_is_one_where_the_pull_equals_the_hold_down() {
    let utilisation = |least: f64, permanent: f64, hold_down: f64| {
        let mut sheet = Sheet::traced();
        least_reaction(&mut sheet, least, None);
        uplift(&mut sheet, least, permanent, hold_down).unwrap()
    };
    assert_eq!(utilisation(0.0, 100.0, 0.0), 1.0);
    assert_eq!(utilisation(-40.0, 100.0, 40.0), 1.0);
    assert_eq!(utilisation(75.0, 100.0, 0.0), 0.25);
    // A bearing that nothing holds down cannot take any pull.
    assert_eq!(utilisation(-1.0, 0.0, 0.0), f64::INFINITY);
}
