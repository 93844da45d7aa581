//! Elastic stresses in an uncracked section, and the forces that crack it.

use crate::calc::{Sheet, calc};

/// The stress `sigma_x` at the level `z_e`, with the prestress `P` and its moment `M_p`.
pub fn normal(sheet: &mut Sheet) -> f64 {
    calc!(
        sheet,
        "sigma_x = (N_Ed - P) / A_c - (M_Ed + M_p) * (z_e - z_c) / I_y",
        "MPa",
        "",
        "normal stress",
        "normalspenning"
    )
}

/// The shear stress `tau_el` at a level with the width `b`.
pub fn shear(sheet: &mut Sheet) -> f64 {
    calc!(sheet, "tau_el = V_Ed * S / (I_y * b)", "MPa", "", "elastic shear stress", "elastisk skjærspenning")
}

/// The greater principal stress.
pub fn principal_tension(sheet: &mut Sheet) -> f64 {
    calc!(
        sheet,
        "sigma_1 = sigma_x / 2 + sqrt(sigma_x^2 / 4 + tau_el^2)",
        "MPa",
        "",
        "principal tension",
        "hovedstrekkspenning"
    )
}

/// The lesser principal stress.
pub fn principal_compression(sheet: &mut Sheet) -> f64 {
    calc!(sheet, "sigma_2 = sigma_x - sigma_1", "MPa", "", "principal compression", "hovedtrykkspenning")
}

/// The shear force that brings the principal tension to `f_cr`.
pub fn cracking_shear(sheet: &mut Sheet) -> f64 {
    calc!(
        sheet,
        "tau_cr = sqrt(f_cr * max(f_cr - sigma_x, 0))",
        "MPa",
        "",
        "shear stress at cracking",
        "skjærspenning ved opprissing"
    );
    calc!(
        sheet,
        "V_cr_el = tau_cr * I_y * b / S",
        "kN",
        "",
        "shear force that cracks the web there",
        "skjærkraft som gir riss der"
    )
}

/// A rough stress from torsion, sideways shear and sideways bending.
pub fn out_of_plane(sheet: &mut Sheet) -> f64 {
    calc!(
        sheet,
        "sigma = max(abs(T_Ed) / sqrt(I_t * A_c / 3) + abs(V_y_Ed) / A_c, abs(M_z_Ed) * b / (2 * I_z))",
        "MPa",
        "",
        "rough stress from these forces",
        "grovt anslått spenning fra disse kreftene"
    )
}

/// The moments that bring each face to `f_ctm`.
pub fn cracking_moments(sheet: &mut Sheet) {
    calc!(sheet, "M_cr_sagging = f_ctm * I_t / z_bottom", "kNm", "", "cracking moment", "rissmoment");
    calc!(
        sheet,
        "M_cr_hogging = -f_ctm * I_t / z_top",
        "kNm",
        "",
        "the same with the top stretched",
        "det samme med strekk i overkant"
    );
}

/// The same from the stresses `sigma_0_bottom` and `sigma_0_top` that the faces have without a moment.
pub fn prestressed_cracking_moments(sheet: &mut Sheet) {
    calc!(
        sheet,
        "M_cr_sagging = (f_ctm - sigma_0_bottom) * I_t / z_bottom",
        "kNm",
        "",
        "cracking moment",
        "rissmoment"
    );
    calc!(
        sheet,
        "M_cr_hogging = -(f_ctm - sigma_0_top) * I_t / z_top",
        "kNm",
        "",
        "the same with the top stretched",
        "det samme med strekk i overkant"
    );
}

/// The stress `sigma_x` at the centroid, with the prestress `P`.
pub fn at_centroid(sheet: &mut Sheet) -> f64 {
    calc!(
        sheet,
        "sigma_x = (N_Ed - P) / A_c",
        "MPa",
        "",
        "axial stress at the centroid",
        "normalspenning ved tyngdepunktet"
    )
}
