//! Steel members against the published assessment of Sluppen (NTNU, 2024), elastic theory and sums by hand.

use super::{Column, CrossSection, Grade, Lateral, Member, Properties, Restraint, Yield};
use crate::calc::{MPA, Sheet, Text};
use crate::codes::testing::{has, printed, sheet_with};
use crate::codes::{Annex, Forces, Outcome, Rules};
use crate::section::{Flange, Profile, Shape};
use std::f64::consts::PI;

const S235: Yield = Yield::Given(235.0 * MPA);
const FREE_FOR_6_M: Lateral =
    Lateral { top: Some(Restraint::Every(6.0)), bottom: None, kc: 1.0, c1: 1.0, load: None, c3: None };

fn rolled(name: &str) -> Shape {
    Shape::Profile(Profile::named(name).unwrap().1)
}

/// A girder of 1000 mm with flanges of 300 × 20 mm.
fn welded(web: f64) -> Shape {
    let flange = Flange { b: 0.3, t: 0.02 };
    Shape::Profile(Profile { h: 1.0, tw: web, top: flange, bottom: flange, r: 0.0, rolled: false })
}

fn sagging(my: f64) -> Forces {
    Forces { my, ..Forces::default() }
}

/// The sheet of one check, or the reason why it cannot be made.
fn checked(
    shape: &Shape,
    strength: Yield,
    forces: Forces,
    check: impl FnOnce(&mut Member) -> Outcome,
) -> Result<Sheet, Text> {
    let mut sheet = sheet_with(&[("N_Ed", forces.n, "kN"), ("V_z_Ed", forces.vz, "kN"), ("M_y_Ed", forces.my, "kNm")]);
    let rules = Rules::new(Annex::Norway);
    let steel = Properties { strength, e: 210_000.0 * MPA, g: 81_000.0 * MPA, gamma_m0: None, gamma_m1: None };
    let constants = shape.constants().unwrap();
    let section = CrossSection { shape, constants: &constants, built: shape };
    check(&mut Member::new(&mut sheet, &rules, steel, section, forces)?)?;
    Ok(sheet)
}

#[test]
fn the_bending_resistances_are_those_published_for_sluppen() {
    for (name, elastic, plastic) in [("HE 650 A", 1169.45, 1310.87), ("HE 900 A", 2026.34, 2309.41)] {
        let sheet = checked(&rolled(name), S235, sagging(1000.0), |member| member.bending(true)).unwrap();
        has(&sheet, &[("M_el_y_Rd", elastic), ("M_pl_y_Rd", plastic), ("u", 1000.0 / plastic)], 2e-4);
    }
}

#[test]
fn the_shear_stress_is_that_published_for_sluppen() {
    let forces = Forces { vz: 287.96, ..Forces::default() };
    let sheet = checked(&rolled("HE 650 A"), S235, forces, |member| member.shear(false)).unwrap();
    has(&sheet, &[("tau_Ed", 36.28), ("tau_Rd", 123.34)], 2e-4);
    let line = "f_yw / (sqrt(3) * gamma_M0) = 235 MPa / (sqrt(3) * 1.1) = 123.3 MPa [EN 1993-1-1, (6.19)]";
    assert_eq!(printed(&sheet, "tau_Rd"), line);
}

#[test]
fn a_large_shear_force_takes_its_share_of_the_web_from_the_moment() {
    // By hand, in N and mm. At three quarters of the shear resistance, ρ is a quarter.
    let strength = 235.0 / 1.1;
    let of_web = 16.0 * 960.0 * 960.0 / 4.0;
    let of_flanges = 300.0 * 20.0 * 980.0;
    let forces = Forces { vz: 0.75 * 960.0 * 16.0 * strength / 3.0_f64.sqrt() / 1e3, ..sagging(1000.0) };
    let sheet = checked(&welded(0.016), S235, forces, |member| member.bending(true)).unwrap();
    has(&sheet, &[("rho", 0.25), ("M_V_y_Rd", (of_flanges + 0.75 * of_web) * strength / 1e6)], 1e-9);
}

#[test]
fn the_critical_moment_of_a_narrow_rectangle_is_that_of_prandtl() {
    let shape = Shape::Rectangle { b: 0.02, h: 0.4 };
    let sheet = checked(&shape, S235, sagging(10.0), |member| member.lateral_buckling(&FREE_FOR_6_M, false)).unwrap();
    // Saint-Venant's constant of a narrow rectangle is (h − 0.63 b) b³ / 3.
    let in_bending = 210_000.0 * MPA * 0.4 * 0.02_f64.powi(3) / 12.0;
    let in_torsion = 81_000.0 * MPA * (0.4 - 0.63 * 0.02) * 0.02_f64.powi(3) / 3.0;
    has(&sheet, &[("M_cr", PI / 6.0 * (in_bending * in_torsion).sqrt())], 1e-3);
}

#[test]
fn a_strut_at_a_relative_slenderness_of_one_has_the_tabulated_factor_of_curve_c() {
    // Euler's load equals the squash load at this length. The radius of gyration of a circle is d / 4.
    let length = PI * 0.025 * (210_000.0_f64 / 235.0).sqrt();
    let column = Column { lengths: [Some(Restraint::Every(length)); 2], cm: [1.0; 2], cm_lt: 1.0 };
    let forces = Forces { n: -500.0, ..Forces::default() };
    let shape = Shape::Circle { diameter: 0.1 };
    let sheet = checked(&shape, S235, forces, |member| member.buckling(&column, &FREE_FOR_6_M, false)).unwrap();
    has(&sheet, &[("lambda_bar_y", 1.0), ("chi_y", 0.5399), ("chi_z", 0.5399)], 1e-4);
}

#[test]
fn what_the_formulas_do_not_cover_is_refused() {
    let bent = |shape: &Shape, strength| checked(shape, strength, sagging(100.0), |member| member.bending(true));
    assert!(bent(&welded(0.006), S235).unwrap_err().en.contains("class 4"));
    assert!(bent(&welded(0.016), Yield::Given(690.0 * MPA)).unwrap_err().en.contains("S460"));
    let old_steel = Yield::Grade(Grade::named("St 37").unwrap());
    assert!(bent(&Shape::Rectangle { b: 0.05, h: 0.2 }, old_steel).unwrap_err().en.contains("thickness"));
    let hogging = checked(&welded(0.016), S235, sagging(-100.0), |member| member.lateral_buckling(&FREE_FOR_6_M, true));
    assert!(hogging.unwrap_err().en.contains("restraint_bottom"));
}
