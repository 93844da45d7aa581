//! Row ids are those of the published assessment of a steel and timber footbridge (NTNU, 2024), with its errata corrected.

use super::*;
use crate::checks::testing::GivenForces;
use crate::codes::Forces;
use crate::model::catalogue::testing::{block, catalogue};

fn pads(keys: &str) -> Vec<Box<dyn Criterion>> {
    pad(&Name::default(), &block(&format!("{{length: 250 mm, width: 300 mm, {keys}}}")), &catalogue("{}", "{}"))
        .unwrap()
}

fn reactions(fx: f64, fy: f64, fz: f64) -> GivenForces<'static> {
    GivenForces { forces: Forces { n: fx, vy: fy, vz: fz, ..Forces::default() }, ..GivenForces::default() }
}

#[test]
fn the_shear_movement_of_a_pad_is_that_of_sluppen() {
    reactions(49.19, 29.31, 0.0)
        .verify(&pads("thickness: 37 mm"), "movement")
        .has(&[("v_xy", 31.39), ("u", 31.39 / 37.0)], 3e-4);
    let shared = pads("thickness: 37 mm, shared_by: 16, max_movement: 29 mm, max_load: 1608");
    let case = reactions(16.0 * 52.89, -16.0 * 29.31, 16.0 * 390.13);
    case.verify(&shared, "movement").has(&[("v_xy", 33.15), ("u", 33.15 / 29.0)], 3e-4);
    case.verify(&shared, "load").has(&[("u", 390.13 / 1608.0)], 1e-12);
    assert!(case.verify(&shared, "compression").outcome.is_err() && case.verify(&shared, "slip").outcome.is_err());
}

#[test]
fn a_free_support_shears_its_pad_unless_it_slides() {
    let case = GivenForces { movement: [0.02, 0.0, 0.0, 0.0, 0.0, 0.0], ..reactions(0.0, 0.0, 100.0) };
    case.verify(&pads("thickness: 40 mm"), "movement").has(&[("u", 0.5)], 1e-12);
    assert_eq!(case.verify(&pads("thickness: 40 mm, sliding: true"), "movement").outcome, Ok(0.0));
}

/// By hand: plates of 242 × 292 mm, S = 8.271, v = 16 mm, Ar = 65 992 mm², and strains of 1.832 + 0.4 + 0.458.
#[test]
fn a_laminated_pad_matches_a_hand_calculation() {
    let pads = pads("thickness: 40 mm, layer_thickness: 8 mm, seat: concrete");
    let case = GivenForces { movement: [0.0, 0.0, 0.0, 0.0, 0.005, 0.0], ..reactions(27.0, 0.0, 600.0) };
    case.verify(&pads, "compression")
        .has(&[("S", 8.271), ("A_r", 65_992.0), ("u_t", 2.690 / 7.0), ("sigma_s", 30.02), ("v_z", 1.273)], 1e-3);
    case.verify(&pads, "slip").has(&[("mu_e", 0.199), ("u", 0.330)], 1e-3);
    assert_eq!(reactions(500.0, 0.0, 600.0).verify(&pads, "compression").outcome, Ok(f64::INFINITY));
    assert_eq!(reactions(1.0, 0.0, -1.0).verify(&pads, "slip").outcome, Ok(f64::INFINITY));
}

#[test]
fn the_pressure_on_the_cap_is_that_of_sluppen() {
    let mut catalogue = catalogue("{}", "{}");
    let lower = |keys: &str, catalogue: &Catalogue| {
        pressure(&Name::default(), &block(&format!("{{length: 0.25, width: 0.3{keys}}}")), catalogue)
    };
    assert!(lower("", &catalogue).is_err());
    catalogue.built = Some(1954.0);
    let verify = |keys| reactions(0.0, 0.0, 390.13).verify(&lower(keys, &catalogue).unwrap(), "pressure");
    verify("").has(&[("sigma_c", 5.20), ("f_cd", 11.33), ("u", 0.459)], 1e-3);
    verify(", fck: 40, spread_area: 0.3").has(&[("k", 2.0), ("u", 0.459 / 4.0)], 1e-3);
    verify(", spread_area: 3").has(&[("k", 3.0)], 0.0);
}
