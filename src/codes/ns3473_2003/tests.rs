//! NS 3473 against the published assessment of Herøy (NTNU, 2016), with the inputs that it states.

use super::{Tabulated, design, effective_width, is_uncracked, shear};
use crate::calc::{MPA, Sheet};
use crate::codes::en1992_1_1_2004::shear::{Links, Web};
use crate::codes::en1992_1_1_2004::{Overrides, Strengths};
use crate::codes::testing::{has, printed, sheet_with};
use crate::codes::{Annex, Rules};
use std::f64::consts::FRAC_PI_2;

/// The girder's two webs at the pier.
const WEBS: Web =
    Web { width: 0.6, ducts: None, depth: 9.677, arm: None, steel: 10_744e-6, area: 12.8, n: 0.0, prestress: 0.0 };

/// The girder's concrete, with the tensile strength that the assessment takes.
fn concrete() -> (Strengths, Sheet) {
    let mut sheet = sheet_with(&[("f_ck", 30.0, "MPa")]);
    let grade = Tabulated { fck: 30.0 * MPA, fcn: 25.2 * MPA, ftk: 2.55 * MPA, ftn: 1.85 * MPA };
    let own = Overrides { fctd: Some(1.76 * MPA), ..Overrides::default() };
    let (strengths, _) = design(&mut sheet, &Rules::new(Annex::Norway), grade, 2.9 * MPA, &own);
    (strengths, sheet)
}

/// The sheet of a web with vertical links of Ks40, whose area is in mm² for each metre.
fn in_shear(web: &Web, links: f64) -> Sheet {
    let links = Links { area: links * 1e-6, fyd: 320.0 * MPA, angle: FRAC_PI_2, spacing: 0.125 };
    let mut sheet = Sheet::traced();
    shear(&mut sheet, &Rules::new(Annex::Norway), &concrete().0, web, Some(&links));
    sheet
}

#[test]
fn the_design_strength_and_the_modulus_are_the_published_ones() {
    let (_, sheet) = concrete();
    // The modulus is published to three figures.
    has(&sheet, &[("f_cd", 18.0), ("E", 26_400.0)], 2e-3);
    assert_eq!(printed(&sheet, "f_cd"), "f_cn / gamma_c = 25.2 MPa / 1.4 = 18 MPa [NS 3473]");
}

#[test]
fn the_shear_resistances_of_the_webs_and_of_the_overhang_are_the_published_ones() {
    has(&in_shear(&WEBS, 6434.0), &[("V_co", 3625.5), ("V_sd", 17_931.0), ("V_Rd", 21_557.0)], 1e-4);
    let overhang = Web { width: 1.0, depth: 0.358, steel: 2010.6e-6, ..WEBS };
    has(&in_shear(&overhang, 565.5), &[("V_co", 291.6), ("V_sd", 58.3), ("V_Rd", 349.9)], 2e-4);
}

#[test]
fn links_beyond_the_struts_and_concrete_in_large_tension_do_not_count() {
    has(&in_shear(&WEBS, 50_000.0), &[("V_Rd", 0.25 * 18.0 * MPA * 0.6 * 0.9 * 9.677)], 1e-12);
    has(&in_shear(&Web { n: 3.0 * MPA * WEBS.area, ..WEBS }, 6434.0), &[("V_cd", 0.0)], 0.0);
}

#[test]
fn the_pier_cracks_and_the_whole_overhang_counts_as_published() {
    let mut sheet = sheet_with(&[("h", 5.0, "m"), ("l_0", 56.6, "m"), ("b_i", 1.5, "m")]);
    assert!(!is_uncracked(&mut sheet, &Rules::new(Annex::Norway), 1.85 * MPA, 2.44 * MPA));
    effective_width(&mut sheet, 0.27);
    has(&sheet, &[("sigma_cr", 1.23), ("b_eff", 1500.0)], 3e-3);
}
