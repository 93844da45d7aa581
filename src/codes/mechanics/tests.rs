//! The formulas against Mohr's circle, statics and the theory of vibration.

use super::{forces, materials, stresses, vibration};
use crate::codes::testing::{has, printed, sheet_with};

#[test]
fn the_cracking_shear_brings_the_principal_tension_to_the_strength() {
    // In a rectangle of 1 m² the peak is 1.5 times the mean, and the circle has its centre at −3 MPa and a radius of 5 MPa.
    let shear = 4000.0 / 1.5;
    let mut sheet = sheet_with(&[
        ("V_Ed", shear, "kN"),
        ("S", 1.0 / 8.0, "m3"),
        ("I_y", 1.0 / 12.0, "m4"),
        ("b", 1.0, "m"),
        ("sigma_x", -6.0, "MPa"),
        ("f_cr", 2.0, "MPa"),
    ]);
    stresses::shear(&mut sheet);
    stresses::principal_tension(&mut sheet);
    stresses::principal_compression(&mut sheet);
    stresses::cracking_shear(&mut sheet);
    has(&sheet, &[("tau_el", 4.0), ("sigma_1", 2.0), ("sigma_2", -8.0), ("V_cr_el", shear)], 1e-12);
}

#[test]
fn a_tension_below_a_raised_centroid_makes_the_section_sag() {
    let mut sheet = sheet_with(&[("M_y_a", 10.0, "kNm"), ("N_a", 100.0, "kN"), ("Delta_z_c", 50.0, "mm")]);
    forces::moment_about_raised_centroid(&mut sheet);
    assert_eq!(printed(&sheet, "M_y_left"), "M_y_a + N_a * Delta_z_c = 10 kNm + 100 kN * 50 mm = 15 kNm []");
}

#[test]
fn a_simple_span_vibrates_as_its_sag_under_its_own_weight_says() {
    // The rule f = 17.75 Hz / √(sag in mm), where the sag is 5 g L⁴ / (384 E I).
    let mut sheet = sheet_with(&[("g", 10.0, "kN/m"), ("L", 20.0, "m"), ("E", 200.0, "GPa"), ("I_y", 0.005, "m4")]);
    vibration::simple_span(&mut sheet);
    let sag: f64 = 1e3 * 5.0 * 10.0 * 160_000.0 / (384.0 * 1e6);
    has(&sheet, &[("f_hand", 17.75 / sag.sqrt())], 5e-4);
}

#[test]
fn a_material_without_a_finite_shear_modulus_is_a_fault() {
    let mut sheet = sheet_with(&[("E", 30_000.0, "MPa"), ("nu", -1.0, "")]);
    assert!(materials::shear_modulus(&mut sheet).is_nan() && sheet.fault().is_some());
}
