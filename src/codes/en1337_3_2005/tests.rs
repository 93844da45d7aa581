//! Pads against the published assessment of Sluppen (NTNU, 2024), and sums by hand in N and mm.

use super::{LoadedPad, Pad, Seat, bearing_pressure};
use crate::calc::Sheet;
use crate::codes::testing::{has, printed, sheet_with};
use crate::codes::{Annex, Outcome, Rules};

/// The pad of Sluppen.
const PAD: Pad = Pad { size: [0.25, 0.3], thickness: 0.037, g: None, side_cover: None, cover: None, slides: false };

/// One check of that pad, under a downward force and forces along X and Y.
fn checked([down, x, y]: [f64; 3], check: impl FnOnce(&mut LoadedPad) -> Outcome) -> (Outcome, Sheet) {
    let mut sheet = sheet_with(&[("F_Ed", down, "kN"), ("F_x_Ed", x, "kN"), ("F_y_Ed", y, "kN")]);
    let outcome = check(&mut LoadedPad::new(&mut sheet, &Rules::new(Annex::Norway), PAD, [0.0; 2]));
    (outcome, sheet)
}

#[test]
fn the_movement_is_that_published_for_sluppen() {
    let (_, sheet) = checked([390.0, 29.3, 49.2], |pad| pad.shear(None));
    has(&sheet, &[("v_xy", 31.39), ("u", 31.39 / 37.0)], 2e-4);
    assert_eq!(printed(&sheet, "eps_q_d"), "v_xy / T_e = 31.39 mm / (37 mm) = 0.8484 [EN 1337-3, 5.3.3.3]");
}

#[test]
fn the_strains_of_a_laminated_pad_are_as_by_hand() {
    let (_, sheet) = checked([600.0, 0.0, 0.0], |pad| pad.compression(0.008, [0.0, 0.005]));
    // The plates are 242 × 292 mm.
    let area = 242.0 * 292.0;
    let shape_factor = area / (2.0 * (242.0 + 292.0) * 8.0);
    let by_hand = [
        ("S", shape_factor),
        ("eps_c_d", 1.5 * 600e3 / (0.9 * area * shape_factor)),
        ("eps_alpha_d", 242.0 * 242.0 * 0.005 / (2.0 * 8.0 * 37.0)),
    ];
    has(&sheet, &by_hand, 1e-9);
}

#[test]
fn a_pad_that_is_not_pressed_or_has_moved_off_never_passes() {
    assert!(checked([0.0; 3], |pad| pad.compression(0.008, [0.0; 2])).0.is_err());
    assert_eq!(checked([-1.0, 5.0, 0.0], |pad| pad.slip(true, 300.0)).0, Ok(f64::INFINITY));
    assert_eq!(checked([600.0, 500.0, 0.0], |pad| pad.compression(0.008, [0.0; 2])).0, Ok(f64::INFINITY));
}

#[test]
fn the_pressure_on_the_cap_is_that_published_for_sluppen_and_spreads_threefold_at_most() {
    let seat = Seat { size: PAD.size, spread: Some(4.0), fck: None, alpha_cc: None, gamma_c: None };
    let mut sheet = sheet_with(&[("F_Ed", 390.13, "kN")]);
    bearing_pressure(&mut sheet, &Rules::new(Annex::Norway), seat).unwrap();
    has(&sheet, &[("sigma_c", 5.20), ("f_cd", 11.33), ("k", 3.0)], 5e-4);
}
