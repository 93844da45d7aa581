//! Forces that follow from others by equilibrium.

use crate::calc::{Sheet, calc};

/// The moment about y when damage has raised the centroid by `Delta_z_c`.
pub fn moment_about_raised_centroid(sheet: &mut Sheet) -> f64 {
    calc!(
        sheet,
        "M_y_left = M_y_a + N_a * Delta_z_c",
        "kNm",
        "",
        "moment about the centroid of what is left",
        "moment om tyngdepunktet i resttverrsnittet"
    )
}

/// The moment about z when damage has moved the centroid by `Delta_y_c`.
pub fn moment_about_moved_centroid(sheet: &mut Sheet) -> f64 {
    calc!(
        sheet,
        "M_z_left = M_z_a + N_a * Delta_y_c",
        "kNm",
        "",
        "moment about the centroid of what is left",
        "moment om tyngdepunktet i resttverrsnittet"
    )
}

/// The force `F_Ed` from an end support, with the loads `F_0` right over it.
pub fn end_reaction(sheet: &mut Sheet) -> f64 {
    calc!(sheet, "F_Ed = abs(V_z_Ed) + F_0", "kN", "", "force from the support", "kraft fra opplegget")
}

/// An upper bound for the force `F_Ed` from an inner support.
pub fn inner_reaction(sheet: &mut Sheet) -> f64 {
    calc!(
        sheet,
        "F_Ed = 2 * abs(V_z_Ed) + F_0",
        "kN",
        "",
        "force from the support, with the larger shear on both sides",
        "kraft fra opplegget, med største skjærkraft på begge sider"
    )
}

/// The compression `F_Ed` on each of `n` bearings that share a reaction.
pub fn shared_compression(sheet: &mut Sheet) -> f64 {
    calc!(sheet, "F_Ed = max(R_z_Ed, 0) / n", "kN", "", "compression on each", "trykkraft på hver")
}

/// The horizontal forces on each of `n_h` pads that share a reaction.
pub fn shared_shear(sheet: &mut Sheet) {
    calc!(sheet, "F_x_Ed = R_x_Ed / n_h", "kN", "", "force on one pad along X", "kraft på ett lager langs X");
    calc!(sheet, "F_y_Ed = R_y_Ed / n_h", "kN", "", "force on one pad along Y", "kraft på ett lager langs Y");
}
