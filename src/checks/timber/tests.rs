//! Row ids are those of the published assessment of a steel and timber footbridge (NTNU, 2024), with its errata corrected.

use super::*;
use crate::checks::testing::{GivenForces, Verified, has};
use crate::codes::{Duration, Forces};
use crate::model::catalogue::testing::{block, catalogue};

fn beam(timber: &str, b: f64, h: f64) -> Catalogue {
    catalogue(
        &format!("m: {{type: timber, {timber}}}"),
        &format!("s: {{material: m, shape: rectangle, b: {b} mm, h: {h} mm}}"),
    )
}

fn case(catalogue: &Catalogue, forces: Forces) -> GivenForces<'_> {
    GivenForces {
        section: catalogue.sections.iter().next().map(|(_, section)| &**section),
        forces,
        duration: Duration::Medium,
        ..GivenForces::default()
    }
}

fn verify(catalogue: &Catalogue, check: &str, key: &str, forces: Forces) -> Verified {
    let case = case(catalogue, forces);
    case.verify(&criteria(&Name::default(), &block(check), &[case.section.unwrap()], catalogue).unwrap(), key)
}

#[test]
fn stresses_in_planks_cross_beams_and_railing_are_those_of_sluppen() {
    let rows = [
        ("C24", 148.0, 48.0, 3.98, 0.17, 1.25, 2.99),
        ("C24", 223.0, 85.5, 6.29, 0.28, 0.74, 1.03),
        ("C24", 148.0, 48.0, 3.98 * 1.5, 0.17 * 1.5, 1.88, 4.49),
        ("C24", 148.0, 48.0, 20.33 / 3.0, 0.17, 2.14, 2.99),
        ("C24", 223.0, 85.5, 20.33 / 2.0, 0.28, 1.19, 1.03),
        ("T21", 98.0, 198.0, 19.26, 8.14, 1.86, 12.71),
        ("C24", 148.0, 148.0, 3.2, 2.216, 0.327, 4.11),
        ("T21", 48.0, 198.0, 2.753, 1.713, 0.543, 5.45),
    ];
    for (grade, b, h, vz, my, tau, sigma) in rows {
        let (beam, forces) = (beam(&format!("grade: {grade}"), b, h), Forces { vz, my, ..Forces::default() });
        let [fv, fm] = if grade == "C24" { [2.08, 12.48] } else { [2.26, 16.39] };
        verify(&beam, "{}", "shear", forces).has(&[("tau_d", tau), ("f_v_d", fv), ("u", tau / fv)], 5e-3);
        verify(&beam, "{}", "bending", forces).has(&[("sigma_m_y_d", sigma), ("f_m_d", fm), ("u", sigma / fm)], 5e-3);
    }
}

#[test]
fn bearing_and_lateral_buckling_of_a_cross_beam_are_as_by_hand() {
    let beam = beam("grade: t21", 98.0, 198.0);
    let criteria = bearing(&Name::default(), &block("{length: 300 mm, overhang: 1 m, shared_by: 3}"), &beam).unwrap();
    case(&beam, Forces { vz: 91.22, ..Forces::default() })
        .verify(&criteria, "bearing")
        .has(&[("l_ef", 360.0), ("sigma_c_90_d", 0.862)], 1e-3);
    assert!(
        case(&beam, Forces { vz: -4.17, ..Forces::default() })
            .verify(&criteria, "uplift")
            .reason()
            .contains("hold-down")
    );
    let hogging = Forces { my: -8.14, ..Forces::default() };
    verify(&beam, "restraint_bottom: 2.3", "lateral_buckling", hogging)
        .has(&[("l_ef", 2696.0), ("lambda_rel_m", 0.53), ("k_crit", 1.0)], 5e-3);
    assert!(
        verify(&beam, "restraint_top: continuous", "lateral_buckling", hogging).reason().contains("restraint_bottom")
    );
}

#[test]
fn kmod_follows_duration_and_service_class_unless_it_is_fixed() {
    let rows = [
        (3, Duration::Permanent, "{}", 0.5),
        (3, Duration::Short, "{}", 0.7),
        (2, Duration::Instantaneous, "{}", 1.1),
        (1, Duration::Long, "kmod: 0.65", 0.65),
    ];
    for (class, duration, check, k_mod) in rows {
        let beam = beam(&format!("grade: GL 30c, service_class: {class}"), 140.0, 450.0);
        let case = GivenForces { duration, ..case(&beam, Forces { my: 10.0, ..Forces::default() }) };
        let criteria = criteria(&Name::default(), &block(check), &[case.section.unwrap()], &beam).unwrap();
        case.verify(&criteria, "bending").has(&[("f_m_d", k_mod * 30.0 / 1.15)], 1e-12);
        assert_eq!(criteria[0].about().by_duration, check == "{}");
    }
}

/// By hand: σc = 2.5 and σm = 4.5 MPa against 10.92 and 12.48; λrel = 0.881 and 1.762, so kc = 0.7744 and 0.2846.
#[test]
fn a_column_matches_a_hand_calculation() {
    let column = beam("grade: C24", 100.0, 200.0);
    let (forces, check) = (
        Forces { n: -50.0, my: 3.0, ..Forces::default() },
        "{buckling_length_y: 3, buckling_length_z: 3, restraint_top: 3}",
    );
    verify(&column, check, "buckling", forces)
        .has(&[("k_c_y", 0.7744), ("k_c_z", 0.2846), ("u_y", 0.6562), ("u", 1.057)], 1e-3);
    verify(&column, check, "bending", forces).has(&[("u", 0.4130)], 1e-3);
    verify(&column, check, "bending", Forces { n: 50.0, mz: 2.0, ..forces })
        .has(&[("u", 2.5 / 7.54 + (0.7 * 4.5 + 6.0) / 12.48)], 1e-9);
    assert!(verify(&column, "{}", "buckling", forces).reason().contains("buckling length"));
}

/// St Venant's solution for sides of 1:2 is τ = T / (0.2459 h b²). The polynomial is a fit, good to 0.2 %.
#[test]
fn torsion_is_near_the_exact_stress() {
    let verified = verify(&beam("grade: C24", 100.0, 200.0), "{}", "torsion", Forces { t: 1.0, ..Forces::default() });
    verified.has(&[("tau_tor_d", 1.0 / 0.4918)], 2e-3);
}

#[test]
fn own_values_replace_the_grade_and_a_missing_one_is_not_passed() {
    let replaced = beam("grade: C24, fm_k: 30, service_class: 2", 100.0, 200.0);
    let material = replaced.materials.iter().next().unwrap().1;
    has(&material.sheet, &[("f_m_k", 30.0), ("f_v_k", 4.0), ("gamma", 4.12)], 1e-4);
    assert!(matches!(&material.kind, Kind::Timber(timber) if timber.kdef() == 0.8));
    let bare = beam("E: 9000, fm_k: 20", 100.0, 200.0);
    assert!(
        verify(&bare, "{}", "shear", Forces { vz: 1.0, ..Forces::default() }).reason().contains("no shear strength")
    );
}

#[test]
fn the_sign_of_a_moment_or_a_shear_force_does_not_matter() {
    let check = "{restraint_top: 6, restraint_bottom: 6, buckling_length_y: 0.3, buckling_length_z: continuous}";
    let mut random = fastrand::Rng::with_seed(5);
    for shape in ["rectangle, b: 0.05, h: 0.3", "rectangle, b: 0.3, h: 0.1", "circle, diameter: 0.1"] {
        let beam = catalogue("m: {type: timber, grade: C30}", &format!("s: {{material: m, shape: {shape}}}"));
        let criteria =
            criteria(&Name::default(), &block(check), &[case(&beam, Forces::default()).section.unwrap()], &beam)
                .unwrap();
        for _ in 0..100 {
            let [n, vy, vz, t, my, mz] = [100.0, 9.0, 9.0, 1.0, 9.0, 2.0]
                .map(|size| if random.bool() { size * (2.0 * random.f64() - 1.0) } else { 0.0 });
            for key in criteria.iter().map(|criterion| criterion.about().key) {
                let [one, other] = [1.0, -1.0].map(|k| {
                    case(&beam, Forces { n, vy: k * vy, vz: k * vz, t: k * t, my: k * my, mz: k * mz })
                        .verify(&criteria, key)
                        .outcome
                });
                assert!(one.is_ok() || key == "shear_torsion", "{key} of {shape}");
                assert_eq!(one, other, "{key} of {shape}");
            }
        }
    }
}
