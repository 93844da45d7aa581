//! What shear does to the chords: their added tension (6.2.3(7) and 9.2.1.3), and their joints with the web (6.2.4).

use super::shear::WITH_LINKS;
use super::unless_given;
use crate::calc::{Sheet, calc, define, given};
use crate::codes::Rules;

pub const TENSION: &str = "EN 1992-1-1, 6.2.3(7)";
pub const FLANGE: &str = "EN 1992-1-1, 6.2.4";

/// The moment `Delta_M` that the shear `V_w` adds where the concrete carries it, with `d` on the sheet.
pub fn shift_without_links(sheet: &mut Sheet) -> f64 {
    calc!(
        sheet,
        "Delta_M = V_w * d",
        "kNm",
        "EN 1992-1-1, 9.2.1.3",
        "moment from the shift by d",
        "moment fra forskyvningen med d"
    )
}

/// The same for a truss, with `z`, `a_sw`, `f_ywd` and `alpha` on the sheet. Unless the project gives a slope, the struts
/// are the steepest with which the links carry the shear, and at most as flat as `flattest`.
pub fn shift_with_links(sheet: &mut Sheet, flattest: f64, given: Option<f64>) -> f64 {
    if given.is_none() {
        given!(sheet, "c_theta_V" = flattest, "", "cot θ in the check of shear", "cot θ i skjærkontrollen");
    }
    let steepest = define!(
        "c_theta = min(max((V_w / (a_sw * z * f_ywd) - cos(alpha)) / sin(alpha), 1), c_theta_V)",
        "",
        WITH_LINKS,
        "cot θ of the struts",
        "cot θ for trykkdiagonalene"
    );
    unless_given(sheet, given, steepest);
    calc!(
        sheet,
        "Delta_F_td = 0.5 * V_w * (c_theta - cos(alpha) / sin(alpha))",
        "kN",
        TENSION,
        "tension that the shear adds",
        "tilleggsstrekk fra skjærkraften"
    );
    calc!(sheet, "Delta_M = Delta_F_td * z", "kNm", TENSION, "the same as a moment", "det samme som moment")
}

/// The stress `v_Ed` between a web and one part of a flange, with `V_w`, `z` and that part's share `r_f` on the sheet.
pub fn flange_stress(sheet: &mut Sheet, thickness: f64) -> f64 {
    given!(sheet, "h_f" = thickness, "mm", "mean thickness of that flange", "flensens midlere tykkelse");
    calc!(
        sheet,
        "v_Ed = r_f * V_w / (z * h_f)",
        "MPa",
        FLANGE,
        "shear stress between flange and web",
        "skjærspenning mellom flens og steg"
    )
}

/// The stress `v_Rd_c` that a flange carries without bars for it.
pub fn flange_unreinforced(sheet: &mut Sheet, rules: &Rules, fctd: f64) -> f64 {
    given!(sheet, "f_ctd" = fctd, "MPa", "design tensile strength", "dimensjonerende strekkfasthet");
    rules.enter(sheet, "en1992.k_flange");
    calc!(
        sheet,
        "v_f_c = k_f * f_ctd",
        "MPa",
        FLANGE,
        "stress that needs no transverse bars",
        "spenning som ikke krever tverrarmering"
    )
}

/// The stress `v_f_max` that crushes a flange's struts at 45°, with `nu` and `f_cd` on the sheet.
pub fn flange_crushing(sheet: &mut Sheet) -> f64 {
    calc!(sheet, "v_f_max = 0.5 * nu * f_cd", "MPa", FLANGE, "strength of the struts", "trykkbruddkapasitet")
}

/// The stress `v_f_Rd` that a flange carries with transverse bars, whose area is per length of member.
pub fn flange_truss(sheet: &mut Sheet, rules: &Rules, area: f64, fyd: f64, is_compressed: bool) -> f64 {
    given!(sheet, "a_sf" = area, "mm2/m", "transverse bars per length", "tverrarmering per lengde");
    given!(sheet, "f_yd" = fyd, "MPa", "design yield strength", "dimensjonerende flytegrense");
    rules.enter(sheet, if is_compressed { "en1992.cot_flange_compressed" } else { "en1992.cot_flange_stretched" });
    calc!(
        sheet,
        "c_f = min(sqrt(max(nu * f_cd * h_f / (a_sf * f_yd) - 1, 1)), c_f_max)",
        "",
        FLANGE,
        "cot θ of the flange's struts",
        "cot θ for trykkdiagonalene i flensen"
    );
    calc!(
        sheet,
        "v_f_Rd = min(a_sf * f_yd * c_f / h_f, nu * f_cd / (c_f + 1 / c_f))",
        "MPa",
        FLANGE,
        "resistance of the bars and the struts",
        "kapasitet for tverrarmering og trykkdiagonaler"
    )
}

/// The moment `M_V` with the added tension, which need not pass the largest one nearby.
pub fn moment_up_to_largest(sheet: &mut Sheet) -> f64 {
    calc!(
        sheet,
        "M_V = min(M_0 + Delta_M, max(M_max, M_0))",
        "kNm",
        TENSION,
        "moment with the added tension",
        "moment med tilleggsstrekket"
    )
}

/// The moment `M_V` with all of the added tension.
pub fn moment_with_shift(sheet: &mut Sheet) -> f64 {
    calc!(sheet, "M_V = M_0 + Delta_M", "kNm", "", "moment with the added tension", "moment med tilleggsstrekket")
}
