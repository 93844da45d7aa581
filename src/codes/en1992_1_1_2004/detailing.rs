//! Effective flange width (section 5.3.2.1) and minimum steel (section 9).

use super::Strengths;
use crate::calc::{Sheet, calc, given};
use crate::codes::Rules;

const ZERO_MOMENTS: &str = "EN 1992-1-1, 5.3.2.1";
pub const MINIMUM: &str = "EN 1992-1-1, 9";

/// Of an outstand `b_i`, where the moment is zero `l_0` apart.
pub fn effective_width(sheet: &mut Sheet) -> f64 {
    calc!(
        sheet,
        "b_eff = min(0.2 * b_i + 0.1 * l_0, 0.2 * l_0, b_i)",
        "mm",
        "EN 1992-1-1, 5.3.2.1",
        "its effective width",
        "effektiv bredde"
    )
}

/// The least tension steel `A_s_min` of a beam or slab, with `d` on the sheet.
pub fn tension_steel(sheet: &mut Sheet, rules: &Rules, concrete: &Strengths, fyk: f64, width: f64) -> f64 {
    given!(sheet, "b_t" = width, "mm", "mean width of the tension zone", "strekksonens midlere bredde");
    given!(sheet, "f_ctm" = concrete.fctm, "MPa", "mean tensile strength", "midlere strekkfasthet");
    given!(sheet, "f_yk" = fyk, "MPa", "characteristic yield strength", "karakteristisk flytegrense");
    rules.enter(sheet, "en1992.k_minimum");
    rules.enter(sheet, "en1992.rho_minimum");
    calc!(
        sheet,
        "A_s_min = max(k_min * f_ctm / f_yk, rho_min) * b_t * d",
        "mm2",
        "EN 1992-1-1, 9.2.1.1",
        "least tension steel",
        "minste strekkarmering"
    )
}

/// The least longitudinal steel `A_s_min` of a column.
pub fn column_steel(
    sheet: &mut Sheet,
    rules: &Rules,
    concrete: &Strengths,
    fyd: f64,
    area: f64,
    compression: f64,
) -> f64 {
    given!(sheet, "N_c" = compression, "kN", "axial compression", "aksialtrykk");
    given!(sheet, "A_c" = area, "m2", "gross area", "brutto areal");
    given!(sheet, "f_cd" = concrete.fcd, "MPa", "design compressive strength", "dimensjonerende trykkfasthet");
    given!(sheet, "f_yd" = fyd, "MPa", "design yield strength", "dimensjonerende flytegrense");
    for name in ["en1992.k_column_force", "en1992.k_column_concrete", "en1992.rho_column"] {
        rules.enter(sheet, name);
    }
    calc!(
        sheet,
        "A_s_min = max(min(k_N * N_c, k_c * A_c * f_cd) / f_yd, rho_min * A_c)",
        "mm2",
        "EN 1992-1-1, 9.5.2",
        "least column steel",
        "minste søylearmering"
    )
}

/// The least links `a_sw_min`, with `b_w`, `f_ywk` and `alpha` on the sheet.
pub fn links(sheet: &mut Sheet, rules: &Rules, concrete: &Strengths) -> f64 {
    given!(sheet, "f_ck" = concrete.fck, "MPa", "characteristic cylinder strength", "karakteristisk sylinderfasthet");
    rules.enter(sheet, "en1992.k_minimum_links");
    calc!(
        sheet,
        "a_sw_min = k_w * sqrt(f_ck / 1 MPa) * 1 MPa / f_ywk * b_w * sin(alpha)",
        "mm2/m",
        "EN 1992-1-1, 9.2.2",
        "least links",
        "minste skjærarmering"
    )
}

/// The least steel `A_s_min` over the steel `A_s` that is there.
pub fn least_steel_utilisation(sheet: &mut Sheet) -> f64 {
    calc!(
        sheet,
        "u_l = A_s_min / A_s",
        "",
        "",
        "utilisation of the longitudinal steel",
        "utnyttelse av lengdearmeringen"
    )
}

/// The length `l_0` for the effective width of a cantilever `l` beside the span `l_2`.
pub fn zero_moments_of_cantilever(sheet: &mut Sheet) -> f64 {
    calc!(
        sheet,
        "l_0 = l + 0.15 * l_2",
        "m",
        ZERO_MOMENTS,
        "between points of zero moment",
        "mellom momentnullpunktene"
    )
}

/// The length `l_0` for the effective width in a span `l`, or over its supports.
pub fn zero_moments_of_span(sheet: &mut Sheet) -> f64 {
    calc!(sheet, "l_0 = k_l * l", "m", ZERO_MOMENTS, "between points of zero moment", "mellom momentnullpunktene")
}
