//! The web of a section: its depth and links, the spacing of its cracks, and the shear that it carries.

use super::THEORY;
use crate::calc::{Sheet, calc};

/// The depth `z` over which the shear stress is uniform.
pub fn shear_depth(sheet: &mut Sheet) -> f64 {
    calc!(sheet, "z = z_t - z_b", "mm", THEORY, "shear depth", "skjærhøyde")
}

/// The ratio `rho_v` of the links.
pub fn link_ratio(sheet: &mut Sheet) -> f64 {
    calc!(sheet, "rho_v = a_sw / b_w", "%", "", "ratio of links", "bøylenes armeringsforhold")
}

/// The spacing `s_x` of longitudinal bars whose own is not known.
pub fn assumed_bar_spacing(sheet: &mut Sheet) -> f64 {
    calc!(sheet, "s_x = 15 * phi_x", "mm", "", "their spacing, assumed", "senteravstand, antatt")
}

/// The mean spacing `s_mx` of cracks across the member.
pub fn longitudinal_crack_spacing(sheet: &mut Sheet) -> f64 {
    calc!(
        sheet,
        "s_mx = 2 * (c_x + s_x / 10) + 0.25 * k_1x * phi_x * A_c / A_sx",
        "mm",
        THEORY,
        "crack spacing along the member",
        "rissavstand på langs"
    )
}

/// The mean spacing `s_my` of cracks across the links.
pub fn transverse_crack_spacing(sheet: &mut Sheet) -> f64 {
    calc!(
        sheet,
        "s_my = 2 * (c_y + s_y / 10) + 0.25 * k_1y * phi_y / rho_v",
        "mm",
        THEORY,
        "crack spacing along the links",
        "rissavstand langs bøylene"
    )
}

/// The resistance `V_Rd`, from the shear stress `tau` at the peak.
pub fn resistance(sheet: &mut Sheet) -> f64 {
    calc!(sheet, "V_Rd = tau * b_w * z", "kN", THEORY, "shear resistance", "skjærkapasitet")
}

/// The force `V` of a state with the shear stress `tau`.
pub fn shear_force(sheet: &mut Sheet) -> f64 {
    calc!(sheet, "V = tau * b_w * z", "kN", THEORY, "shear force of this state", "skjærkraft i denne tilstanden")
}

/// The secant modulus `G_w` at an observed crack width, and its share of the uncracked `G_0`.
pub fn stiffness_left(sheet: &mut Sheet, is_sheared: bool) {
    calc!(sheet, "G_w = V_w / (b_w * z * gamma_w)", "MPa", "", "secant shear modulus", "sekantskjærmodul");
    calc!(sheet, "chi = G_w / G_0", "", "", "share of the stiffness that is left", "gjenværende andel av stivheten");
    if is_sheared {
        calc!(
            sheet,
            "chi_V = chi * V_Ed / V_w",
            "",
            "",
            "share that gives this strain under the real shear",
            "andel som gir denne tøyningen under virkelig skjærkraft"
        );
    }
}

/// The shear strain under the hypothesis that it creeps by `phi`, which is no part of the theory.
pub fn crept_shear_strain(sheet: &mut Sheet) -> f64 {
    calc!(
        sheet,
        "gamma_t = gamma * (1 + phi)",
        "‰",
        "",
        "shear strain after that time",
        "skjærtøyning etter denne tiden"
    )
}
