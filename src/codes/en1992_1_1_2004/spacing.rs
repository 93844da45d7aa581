//! How far apart links may stand, and the most longitudinal steel (sections 9.2 and 9.3).

use super::shear::Links;
use crate::calc::{Sheet, calc, given};
use crate::codes::Rules;

const BEAMS: &str = "EN 1992-1-1, 9.2.2";

/// The greatest spacing `s_max` along a member, with `d` on the sheet. Inclined steel may be bent-up bars, and has their limit.
pub fn along(sheet: &mut Sheet, rules: &Rules, links: &Links) -> f64 {
    if !links.are_inclined() {
        rules.enter(sheet, "en1992.k_link_spacing");
        return calc!(sheet, "s_max = k_s * d", "mm", BEAMS, "greatest spacing", "største senteravstand");
    }
    rules.enter(sheet, "en1992.k_bent_spacing");
    given!(sheet, "alpha" = links.angle, "deg", "slope of the links", "bøylenes helning");
    calc!(sheet, "s_max = k_s * d * (1 + 1 / tan(alpha))", "mm", BEAMS, "greatest spacing", "største senteravstand")
}

/// The greatest spacing `s_T_max` of torsion links, with the core's perimeter `u_0` on the sheet.
pub fn in_torsion(sheet: &mut Sheet, least_size: f64) -> f64 {
    given!(sheet, "b_min" = least_size, "mm", "least outer dimension", "minste ytre mål");
    calc!(
        sheet,
        "s_T_max = min(u_0 / 8, b_min)",
        "mm",
        "EN 1992-1-1, 9.2.3",
        "greatest spacing in torsion",
        "største senteravstand ved torsjon"
    )
}

/// The greatest spacing `s_t_max` of the legs across a web, with `d` on the sheet.
pub fn across(sheet: &mut Sheet, rules: &Rules, is_slab: bool) -> f64 {
    if is_slab {
        return calc!(
            sheet,
            "s_t_max = 1.5 * d",
            "mm",
            "EN 1992-1-1, 9.3.2",
            "greatest spacing of the legs",
            "største avstand mellom bøylebena"
        );
    }
    rules.enter(sheet, "en1992.k_leg_spacing");
    rules.enter(sheet, "en1992.leg_spacing");
    calc!(
        sheet,
        "s_t_max = min(k_st * d, s_t0)",
        "mm",
        BEAMS,
        "greatest spacing of the legs",
        "største avstand mellom bøylebena"
    )
}

/// The most bars `A_s_max` on one side of a beam.
pub fn most_steel(sheet: &mut Sheet, rules: &Rules, area: f64) -> f64 {
    given!(sheet, "A_c" = area, "m2", "gross area", "brutto areal");
    rules.enter(sheet, "en1992.rho_maximum");
    calc!(
        sheet,
        "A_s_max = rho_max * A_c",
        "mm2",
        "EN 1992-1-1, 9.2.1.1",
        "most longitudinal steel",
        "største lengdearmering"
    )
}

/// The spacing `s_t` of `n_1` legs that are evenly spread over a web.
pub fn of_legs(sheet: &mut Sheet) -> f64 {
    calc!(sheet, "s_t = (b_1 - 2 * a) / max(n_1 - 1, 1)", "mm", "", "spacing of the legs", "avstand mellom bøylebena")
}
