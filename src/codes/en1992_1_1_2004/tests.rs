//! The formulas against structuralcodes, whose figures `tools/peers/formulas.py` prints, and against sums by hand.

use super::column::{Ends, effective_length};
use super::service::{Cracked, crack_width};
use super::shear::{Links, Web, resistance};
use super::{Overrides, Strengths, chords, detailing, material, punching};
use crate::calc::{MPA, Sheet};
use crate::codes::testing::{has, printed, sheet_with};
use crate::codes::{Annex, Rules};
use std::f64::consts::{FRAC_PI_2, FRAC_PI_4, PI};

/// The figures of structuralcodes are given to six digits.
const PEER: f64 = 1e-5;

const WEB: Web =
    Web { width: 0.3, ducts: None, depth: 0.54, arm: None, steel: 1963e-6, area: 0.18, n: 0.0, prestress: 0.0 };
const LINKS: Links = Links { area: 157e-6 / 0.15, fyd: 500.0 / 1.15 * MPA, angle: FRAC_PI_2, spacing: 0.15 };

fn rules() -> Rules {
    Rules::new(Annex::Norway)
}

/// A concrete by its strength in MPa, with the sheet of its values.
fn concrete(fck: f64) -> (Strengths, Sheet) {
    let mut sheet = sheet_with(&[("f_ck", fck, "MPa")]);
    let own = Overrides::default();
    let [_, fctm] = material::means(&mut sheet, fck * MPA, &own);
    let (strengths, _) = material::design(&mut sheet, &rules(), fck * MPA, fctm, &own);
    material::strains(&mut sheet, fck * MPA, true, &own);
    material::exponent(&mut sheet, fck * MPA);
    (strengths, sheet)
}

fn in_shear(web: &Web, links: Option<&Links>, cot_theta: Option<f64>) -> Sheet {
    let mut sheet = Sheet::traced();
    resistance(&mut sheet, &rules(), &concrete(35.0).0, web, links, cot_theta);
    sheet
}

#[test]
fn normal_and_high_strength_concrete_agree_with_structuralcodes() {
    let normal = [("f_ctm", 3.20996), ("f_ctk", 2.24697), ("E", 34_077.1), ("eps_c", 2.0), ("eps_cu", 3.5), ("n", 2.0)];
    has(&concrete(35.0).1, &normal, PEER);
    let high = [("f_ctm", 4.61047), ("E", 40_742.8), ("eps_c", 2.41588), ("eps_cu", 2.656), ("n", 1.43744)];
    has(&concrete(70.0).1, &high, PEER);
    let line = "alpha_cc * f_ck / gamma_c = 0.85 * 35 MPa / 1.5 = 19.83 MPa [EN 1992-1-1, 3.1.6]";
    assert_eq!(printed(&concrete(35.0).1, "f_cd"), line);
}

#[test]
fn shear_without_links_agrees_with_structuralcodes() {
    has(&in_shear(&WEB, None, None), &[("V_Rd", 109.051)], PEER);
    has(&in_shear(&Web { n: -500.0, ..WEB }, None, None), &[("V_Rd", 176.551)], PEER);
    // So few bars that the least strength governs.
    has(&in_shear(&Web { steel: 200e-6, ..WEB }, None, None), &[("V_Rd", 68.4355)], PEER);
}

#[test]
fn the_truss_agrees_with_structuralcodes() {
    has(&in_shear(&WEB, Some(&LINKS), Some(2.0)), &[("V_Rd_s", 442.330), ("V_Rd_max", 596.847)], PEER);
    let inclined = Links { angle: FRAC_PI_4, ..LINKS };
    has(&in_shear(&WEB, Some(&inclined), Some(2.0)), &[("V_Rd_s", 469.162), ("V_Rd_max", 895.270)], PEER);
}

#[test]
fn the_best_slope_makes_links_and_struts_equal_and_a_flatter_one_than_allowed_is_not_taken() {
    let best = in_shear(&WEB, Some(&LINKS), None);
    has(&best, &[("V_Rd_s", best.line("V_Rd_max").unwrap().shown())], 1e-12);
    has(&in_shear(&WEB, Some(&LINKS), Some(3.0)), &[("c_theta", 2.5)], 0.0);
}

#[test]
fn the_crack_width_agrees_with_structuralcodes() {
    let zone = Cracked {
        stress: 250.0 * MPA,
        es: 200_000.0 * MPA,
        diameter: 0.025,
        cover: 0.04,
        spacing: 0.065,
        steel: 1963e-6,
        concrete: 0.045,
        strain_ratio: 0.0,
        plain: false,
    };
    let mut sheet = sheet_with(&[("h", 600.0, "mm"), ("x", 170.0, "mm")]);
    crack_width(&mut sheet, &rules(), &concrete(35.0).0, 34_000.0 * MPA, &zone);
    has(&sheet, &[("s_r_max", 233.427), ("Delta_eps", 1.06506), ("w_k", 0.248615)], PEER);
}

#[test]
fn punching_at_a_round_column_is_as_by_hand_and_sparse_links_are_refused() {
    let mut slab = punching::Slab {
        concrete: concrete(35.0).0,
        depth: 0.2,
        ratios: [0.004, 0.016],
        compression: 0.0,
        column: punching::Column::Round(0.4),
        beta: None,
        links: None,
    };
    let mut sheet = Sheet::traced();
    punching::verify(&mut sheet, &rules(), &slab, 400.0, [0.0; 2]).unwrap();
    // k = 2 and ρ = 0.8 %, on a circle 2 d outside the column.
    let by_hand = 0.12 * 2.0 * libm::cbrt(0.8 * 35.0) * MPA * PI * 1.2 * 0.2;
    has(&sheet, &[("V_Rd_c", by_hand), ("u", 1.15 * 400.0 / by_hand)], 1e-12);

    slab.links = Some(punching::Links { area: 1e-3, spacing: 0.16, reach: 0.5, fyd: LINKS.fyd });
    let refusal = punching::verify(&mut Sheet::traced(), &rules(), &slab, 400.0, [0.0; 2]).unwrap_err();
    assert!(refusal.en.contains("0.75 d"));
}

#[test]
fn the_effective_length_is_that_published_for_the_piers_of_heroy() {
    let mut sheet = Sheet::traced();
    effective_length(&mut sheet, 22.53, Ends::Flexible([0.1, 3.705]), true);
    has(&sheet, &[("l_0", 43.93)], 2e-4);
    // No end counts as rigid: 0.5 × (1 + 0.1 / 0.55) of the length.
    effective_length(&mut sheet, 11.0, Ends::Flexible([0.0, 0.0]), false);
    has(&sheet, &[("l_0", 6.5)], 1e-12);
}

#[test]
fn the_shift_the_flange_width_and_the_least_steel_are_as_by_hand() {
    let mut sheet = sheet_with(&[
        ("V_w", 300.0, "kN"),
        ("z", 500.0, "mm"),
        ("d", 540.0, "mm"),
        ("alpha", 90.0, "deg"),
        ("b_i", 2.0, "m"),
        ("l_0", 10.0, "m"),
    ]);
    chords::shift_with_links(&mut sheet, 2.5, Some(2.0));
    detailing::effective_width(&mut sheet);
    detailing::tension_steel(&mut sheet, &rules(), &concrete(35.0).0, 500.0 * MPA, 0.3);
    let least_steel = 0.26 * 3.20996 / 500.0 * 300.0 * 540.0;
    has(&sheet, &[("Delta_F_td", 300.0), ("Delta_M", 150.0), ("b_eff", 1400.0), ("A_s_min", least_steel)], PEER);
}
