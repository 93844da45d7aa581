//! Bending with axial force (section 6.1): the design moments, and their utilisation of resistances found by iteration.

use crate::calc::{Sheet, calc};

pub const CLAUSE: &str = "EN 1992-1-1, 6.1";

/// The first-order moment about y with what imperfection and slenderness add.
pub fn total_moment_y(sheet: &mut Sheet) -> f64 {
    calc!(sheet, "M_y_Ed = M_y_0 + Delta_M_y", "kNm", "", "moment about y", "moment om y")
}

/// The same about z.
pub fn total_moment_z(sheet: &mut Sheet) -> f64 {
    calc!(sheet, "M_z_Ed = M_z_0 + Delta_M_z", "kNm", "", "moment about z", "moment om z")
}

/// The size `M_Ed` of the moment. `M_z_Ed` is only on the sheet where it is not zero.
pub fn moment_size(sheet: &mut Sheet, moment_z: f64) -> f64 {
    match moment_z {
        0.0 => calc!(sheet, "M_Ed = abs(M_y_Ed)", "kNm", "", "size of the moment", "momentets størrelse"),
        _ => calc!(sheet, "M_Ed = sqrt(M_y_Ed^2 + M_z_Ed^2)", "kNm", "", "size of the moment", "momentets størrelse"),
    }
}

/// The utilisation where the axial force is only carried together with the moment `M_Rd_min` or more.
pub fn between_two_moments(sheet: &mut Sheet) -> f64 {
    calc!(sheet, "u = max(M_Ed / M_Rd, M_Rd_min / M_Ed)", "", "", "utilisation", "utnyttelse")
}

/// The utilisation where the moment can grow from nothing at this axial force.
pub fn with_axial_force(sheet: &mut Sheet) -> f64 {
    calc!(sheet, "u = max(M_Ed / M_Rd, N_Ed / N_Rd)", "", "", "utilisation", "utnyttelse")
}
