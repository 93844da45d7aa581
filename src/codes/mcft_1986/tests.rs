//! The laws and the crack spacings by hand, for segment 142 of the published study of Sålåsund (University of Oslo, 2013).
//! The states are tested where they are found, in `section::mcft`.

use super::{laws, web};
use crate::codes::testing::{has, printed, sheet_with};

#[test]
fn the_concrete_cracks_at_its_strength_over_the_slope_of_the_parabola() {
    let mut sheet = sheet_with(&[("f_c", 30.0, "MPa"), ("eps_c0", 2.0, "‰")]);
    laws::cracking_stress(&mut sheet);
    laws::modulus(&mut sheet);
    laws::cracking_strain(&mut sheet);
    let cracking = 0.33 * 30.0_f64.sqrt();
    has(&sheet, &[("f_cr", cracking), ("E_c", 30_000.0), ("eps_cr", cracking / 30.0)], 1e-12);
}

#[test]
fn the_cracks_lie_as_far_apart_as_by_hand() {
    // 25 940 mm² of bars with a bond factor of 0.4, and 21 312 mm² of tendons with 0.8.
    let steel = 25_940.0 + 21_312.0;
    let mut sheet = sheet_with(&[
        ("c_x", 100.0, "mm"),
        ("s_x", 160.0, "mm"),
        ("phi_x", 12.0, "mm"),
        ("k_1x", (0.4 * 25_940.0 + 0.8 * 21_312.0) / steel, ""),
        ("A_c", 5.098, "m2"),
        ("A_sx", steel, "mm2"),
        ("c_y", 83.0, "mm"),
        ("s_y", 200.0, "mm"),
        ("phi_y", 16.0, "mm"),
        ("k_1y", 0.4, ""),
        ("a_sw", 4021.0, "mm2/m"),
        ("b_w", 500.0, "mm"),
    ]);
    web::link_ratio(&mut sheet);
    web::longitudinal_crack_spacing(&mut sheet);
    web::transverse_crack_spacing(&mut sheet);
    has(&sheet, &[("rho_v", 0.8042), ("s_mx", 232.0 + 187.86), ("s_my", 206.0 + 198.96)], 1e-4);
    web::assumed_bar_spacing(&mut sheet);
    assert_eq!(printed(&sheet, "s_x"), "15 * phi_x = 15 * 12 mm = 180 mm []");
}

#[test]
fn a_web_without_links_has_no_spacing_of_cracks_across_them() {
    let mut sheet = sheet_with(&[
        ("c_y", 83.0, "mm"),
        ("s_y", 200.0, "mm"),
        ("phi_y", 16.0, "mm"),
        ("k_1y", 0.4, ""),
        ("rho_v", 0.0, "%"),
    ]);
    assert!(web::transverse_crack_spacing(&mut sheet).is_nan() && sheet.fault().is_some());
}
