//! The steel that given forces need: `A_s1` on the stretched side and `A_s2` on the other (sections 6.1 and 6.3).

use super::shear;
use crate::calc::{Sheet, calc, given};

/// The clause of the most steel that a section may hold.
pub const MOST_STEEL: &str = "EN 1992-1-1, 9.2.1.1";

/// The moment `M_s` about the stretched steel.
pub fn moment_about_steel(sheet: &mut Sheet) -> f64 {
    calc!(
        sheet,
        "M_s = abs(M_y_Ed) - N_Ed * z_1",
        "kNm",
        "",
        "moment about the stretched steel",
        "moment om strekkarmeringen"
    )
}

/// The areas of a section that is stretched right through.
pub fn tie(sheet: &mut Sheet) {
    calc!(
        sheet,
        "A_s2 = -M_s / ((z_1 + z_2) * f_yd)",
        "mm2",
        "",
        "steel on the other side, in tension",
        "armering på den andre siden, i strekk"
    );
    calc!(sheet, "A_s1 = N_Ed / f_yd - A_s2", "mm2", "", "steel on the stretched side", "armering på strekksiden");
}

/// The areas where the concrete's force `F_c` needs the help of steel in compression.
pub fn doubly_reinforced(sheet: &mut Sheet) {
    calc!(
        sheet,
        "A_s2 = (M_s - F_c * z) / ((z_1 + z_2) * sigma_s2)",
        "mm2",
        "",
        "steel in compression",
        "trykkarmering"
    );
    calc!(
        sheet,
        "A_s1 = (F_c + A_s2 * sigma_s2 + N_Ed) / sigma_s1",
        "mm2",
        "",
        "steel on the stretched side",
        "armering på strekksiden"
    );
}

/// The areas where the concrete carries all the compression.
pub fn singly_reinforced(sheet: &mut Sheet) {
    given!(sheet, "A_s2" = 0.0, "mm2", "the concrete alone carries the compression", "betongen tar trykket alene");
    calc!(sheet, "A_s1 = (F_c + N_Ed) / sigma_s1", "mm2", "", "steel on the stretched side", "armering på strekksiden");
}

/// The links `a_st` and the longitudinal steel `A_sl` for a torque.
pub fn for_torsion(sheet: &mut Sheet) {
    shear::torsion_tie(sheet);
    calc!(
        sheet,
        "a_st = abs(T_Ed) / (2 * A_k * f_yd * c_theta)",
        "mm2/m",
        shear::TORSION,
        "closed links in each wall",
        "lukkede bøyler i hver vegg"
    );
    calc!(
        sheet,
        "A_sl = N_T / f_yd",
        "mm2",
        shear::TORSION,
        "longitudinal steel for the torque",
        "lengdearmering for torsjon"
    );
}

/// Gives each side half of `A_sl`.
pub fn add_torsion_steel(sheet: &mut Sheet) {
    calc!(
        sheet,
        "A_s1 = A_s1 + A_sl / 2",
        "mm2",
        "",
        "stretched side, with half of the torsion steel",
        "strekksiden, med halve torsjonsarmeringen"
    );
    calc!(
        sheet,
        "A_s2 = A_s2 + A_sl / 2",
        "mm2",
        "",
        "other side, with the other half",
        "den andre siden, med den andre halvparten"
    );
}

/// Raises the stretched side to `A_s_min`.
pub fn at_least_minimum(sheet: &mut Sheet) -> f64 {
    calc!(
        sheet,
        "A_s1 = max(A_s1, A_s_min)",
        "mm2",
        "",
        "stretched side, with the minimum",
        "strekksiden, med minimumsarmering"
    )
}

/// The steel `A_s` over the most that the area `A_c` may hold.
pub fn share_of_most_steel(sheet: &mut Sheet) -> f64 {
    calc!(
        sheet,
        "u = A_s / (0.04 * A_c)",
        "",
        MOST_STEEL,
        "share of the greatest steel area",
        "andel av største armeringsareal"
    )
}
