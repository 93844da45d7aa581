//! Torsion (section 6.3.2): the wall of the tube, and the utilisations with shear. The truss is that of `shear`.

use super::shear::TORSION;
use crate::calc::{Sheet, calc};

/// The effective wall `t_ef`, which is at most the real one, `t`.
pub fn wall_of_hollow_section(sheet: &mut Sheet) -> f64 {
    calc!(
        sheet,
        "t_ef = min(max(A / u_0, 2 * a), t)",
        "mm",
        TORSION,
        "effective wall thickness",
        "effektiv veggtykkelse"
    )
}

/// The effective wall `t_ef`, which is at least twice the depth `a` of the bars.
pub fn wall_of_solid_section(sheet: &mut Sheet) -> f64 {
    calc!(sheet, "t_ef = max(A / u_0, 2 * a)", "mm", TORSION, "effective wall thickness", "effektiv veggtykkelse")
}

/// The axial force with the tension `N_T` from the torque.
pub fn total_axial_force(sheet: &mut Sheet) -> f64 {
    calc!(sheet, "N_tot = N_Ed + N_T", "kN", "", "axial force with that tension", "aksialkraft med dette strekket")
}

/// The utilisation `u_r` of the links, the struts or the longitudinal steel.
pub fn reinforced(sheet: &mut Sheet) -> f64 {
    calc!(sheet, "u_r = max(u_s, u_max, u_l)", "", TORSION, "utilisation with links", "utnyttelse med bøyler")
}

/// The utilisation `u_c` of the concrete alone, under torsion and shear.
pub fn uncracked_with_shear(sheet: &mut Sheet) -> f64 {
    calc!(
        sheet,
        "u_c = abs(T_Ed) / T_Rd_c + abs(V_Ed) / V_Rd_c",
        "",
        TORSION,
        "utilisation without links",
        "utnyttelse uten bøyler"
    )
}

/// The same without shear.
pub fn uncracked(sheet: &mut Sheet) -> f64 {
    calc!(sheet, "u_c = abs(T_Ed) / T_Rd_c", "", TORSION, "utilisation without links", "utnyttelse uten bøyler")
}
