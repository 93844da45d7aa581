//! Timber against the published assessment of Sluppen (NTNU, 2024), elastic theory and sums by hand.

use super::{Contact, Grade, Lateral, Loaded, Member, Properties, Property, bearing};
use crate::calc::{Sheet, Text};
use crate::codes::en1993_1_1_2005::Restraint;
use crate::codes::testing::{has, printed, sheet_with};
use crate::codes::{Annex, Duration, Forces, Outcome, Rules};
use crate::section::Shape;

const CROSS_BEAM: Shape = Shape::Rectangle { b: 0.098, h: 0.198 };
const NOT_HELD: Lateral = Lateral { top: None, bottom: None, effective_length: None };

/// A grade in service class 3.
fn timber(grade: &str) -> Properties {
    let grade = Grade::named(grade).unwrap();
    let values = Property::ALL.map(|property| Some(grade.value(property)));
    Properties { values, product: grade.product, service_class: 3, gamma_m: None, k_cr: None }
}

/// The sheet of one check under a load of medium term, or the reason why it cannot be made.
fn checked(
    timber: &Properties,
    shape: &Shape,
    forces: Forces,
    check: impl FnOnce(&mut Member) -> Outcome,
) -> Result<Sheet, Text> {
    let mut sheet = sheet_with(&[
        ("N_Ed", forces.n, "kN"),
        ("V_z_Ed", forces.vz, "kN"),
        ("T_Ed", forces.t, "kNm"),
        ("M_y_Ed", forces.my, "kNm"),
    ]);
    let rules = Rules::new(Annex::Norway);
    let loaded = Loaded { rules: &rules, timber, duration: Duration::Medium, k_mod: None };
    check(&mut Member::new(&mut sheet, loaded, shape, forces)?)?;
    Ok(sheet)
}

#[test]
fn the_stresses_and_strengths_are_those_published_for_the_cross_beams_of_sluppen() {
    let forces = Forces { vz: 19.26, my: 8.14, ..Forces::default() };
    let bent = checked(&timber("T21"), &CROSS_BEAM, forces, |member| member.bending()).unwrap();
    has(&bent, &[("sigma_m_y_d", 12.71), ("f_m_d", 16.39)], 1e-3);
    let sheared = checked(&timber("T21"), &CROSS_BEAM, forces, |member| member.shear()).unwrap();
    has(&sheared, &[("tau_d", 1.86), ("f_v_d", 2.26)], 1e-3);
    assert_eq!(
        printed(&bent, "f_m_d"),
        "k_mod * f_m_k / gamma_M = 0.65 * 29 MPa / 1.15 = 16.39 MPa [EN 1995-1-1, (2.14)]"
    );
}

#[test]
fn the_stress_from_torsion_is_that_of_saint_venant() {
    // The series gives τ = T / (0.208 a³) in a square, and T / (0.246 h b²) where h = 2 b.
    let forces = Forces { t: 1.0, ..Forces::default() };
    for (h, coefficient) in [(0.1, 0.208), (0.2, 0.246)] {
        let shape = Shape::Rectangle { b: 0.1, h };
        let sheet = checked(&timber("C24"), &shape, forces, |member| member.torsion()).unwrap();
        has(&sheet, &[("tau_tor_d", 1e-3 / (coefficient * h * 0.01))], 3e-3);
    }
}

#[test]
fn a_very_slender_beam_fails_at_its_critical_stress() {
    // By hand, in MPa and mm, with a bending stress of 1 MPa.
    let critical = 0.78 * 48.0 * 48.0 * 7400.0 / (250.0 * 8000.0);
    let forces = Forces { my: 0.5, ..Forces::default() };
    let lateral = Lateral { top: Some(Restraint::Every(7.5)), ..NOT_HELD };
    let shape = Shape::Rectangle { b: 0.048, h: 0.25 };
    let sheet = checked(&timber("C24"), &shape, forces, |member| member.lateral_buckling(&lateral)).unwrap();
    has(&sheet, &[("l_ef", 8000.0), ("sigma_m_crit", critical), ("u", 1.25 / (0.65 * critical))], 1e-9);
}

#[test]
fn a_post_at_a_relative_slenderness_of_one_is_as_by_hand() {
    let length = std::f64::consts::PI * 0.05 * (7400.0_f64 / 21.0).sqrt();
    let forces = Forces { n: -100.0, ..Forces::default() };
    let lengths = [Some(Restraint::Every(length)); 2];
    let shape = Shape::Circle { diameter: 0.2 };
    let sheet = checked(&timber("C24"), &shape, forces, |member| member.buckling(lengths, &NOT_HELD)).unwrap();
    // k = 0.5 × (1 + 0.2 × 0.7 + 1) = 1.07.
    has(&sheet, &[("lambda_rel_y", 1.0), ("k_c_y", 1.07 - (1.07_f64 * 1.07 - 1.0).sqrt())], 1e-9);
}

#[test]
fn a_bearing_spreads_30_mm_to_each_side_that_has_timber() {
    let rules = Rules::new(Annex::Norway);
    let timber = timber("C24");
    for (overhang, length) in [(0.0, 130.0), (0.01, 140.0), (1.0, 160.0)] {
        let mut sheet = sheet_with(&[("F_Ed", 10.0, "kN")]);
        let loaded = Loaded { rules: &rules, timber: &timber, duration: Duration::Permanent, k_mod: None };
        bearing(&mut sheet, loaded, Contact { width: 0.1, length: 0.1, overhang, k_c90: 1.0 }).unwrap();
        has(&sheet, &[("l_ef", length), ("f_c_90_d", 0.5 * 2.5 / 1.25), ("u", 100.0 / length)], 1e-9);
    }
}

#[test]
fn a_missing_strength_or_restraint_is_refused() {
    let forces = Forces { my: 1.0, ..Forces::default() };
    let unknown = Properties { values: [None; 6], ..timber("C24") };
    assert!(checked(&unknown, &CROSS_BEAM, forces, |member| member.bending()).unwrap_err().en.contains("has no"));
    let free = checked(&timber("C24"), &CROSS_BEAM, forces, |member| member.lateral_buckling(&NOT_HELD));
    assert!(free.unwrap_err().en.contains("restraint_top"));
}
