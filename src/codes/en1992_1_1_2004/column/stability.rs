//! Elastic buckling loads, the lateral instability of beams (section 5.9), and what holds a column's bars (9.5).

use crate::calc::{Sheet, calc, given};
use crate::codes::Rules;

pub const LATERAL: &str = "EN 1992-1-1, 5.9";
pub const DETAILING: &str = "EN 1992-1-1, 9.5";
const LINKS: &str = "EN 1992-1-1, 9.5.3";

/// The deepest beam, over the width of its compressed flange, that the simple limit of section 5.9 holds for.
const DEEPEST: f64 = 2.5;

/// Enters Euler's load `N_cr` of the uncracked concrete.
pub fn euler_load(sheet: &mut Sheet, modulus: f64, inertia: f64, length: f64) -> f64 {
    given!(sheet, "E_c" = modulus, "MPa", "modulus of the concrete", "betongens elastisitetsmodul");
    given!(sheet, "I_min" = inertia, "m4", "least second moment of area", "minste annet arealmoment");
    given!(sheet, "l_a" = length, "m", "assumed effective length", "antatt knekklengde");
    calc!(sheet, "N_cr = pi^2 * E_c * I_min / l_a^2", "kN", "", "elastic buckling load", "elastisk knekklast")
}

/// Whether a beam's proportions let its lateral instability be ignored, in a persistent situation. Enters `l_0t`.
pub fn is_stocky(sheet: &mut Sheet, length: f64, depth: f64, width: f64) -> bool {
    given!(sheet, "l_0t" = length, "m", "between the restraints against twist", "mellom fastholdingene mot vridning");
    given!(sheet, "h" = depth, "mm", "depth", "høyde");
    given!(sheet, "b" = width, "mm", "width of the compressed flange", "trykkflensens bredde");
    let longest = calc!(
        sheet,
        "l_0t_lim = 50 * b / (h / b)^(1 / 3)",
        "m",
        LATERAL,
        "longest such length, if h/b is at most 2.5",
        "største slike lengde, når h/b er høyst 2,5"
    );
    length <= longest && depth <= DEEPEST * width
}

/// Enters the elastic critical moment `M_cr` of the uncracked concrete under a uniform moment, after [`is_stocky`].
pub fn critical_moment(sheet: &mut Sheet, modulus: f64, shear_modulus: f64, iz: f64, j: f64) -> f64 {
    given!(sheet, "E_c" = modulus, "MPa", "modulus of the concrete", "betongens elastisitetsmodul");
    given!(sheet, "G" = shear_modulus, "MPa", "shear modulus", "skjærmodul");
    given!(sheet, "I_z" = iz, "m4", "second moment of area about z", "annet arealmoment om z");
    given!(sheet, "J" = j, "m4", "torsion constant", "torsjonskonstant");
    calc!(
        sheet,
        "M_cr = pi / l_0t * sqrt(E_c * I_z * G * J)",
        "kNm",
        "",
        "elastic critical moment",
        "elastisk vippemoment"
    )
}

/// A column's bars and the links round them.
#[derive(Debug, Clone, Copy)]
pub struct Cage {
    pub thinnest_bar: f64,
    pub thickest_bar: f64,
    /// The lesser side of the section.
    pub side: f64,
    pub link_diameter: f64,
    pub link_spacing: f64,
}

/// The bars' area over the most that is allowed away from laps, as `u_max`.
pub fn most_steel(sheet: &mut Sheet, rules: &Rules, steel: f64, concrete: f64) -> f64 {
    given!(sheet, "A_s" = steel, "mm2", "area of the bars", "armeringsareal");
    given!(sheet, "A_c" = concrete, "m2", "gross area", "brutto areal");
    rules.enter(sheet, "en1992.rho_column_max");
    calc!(
        sheet,
        "u_max = A_s / (rho_max * A_c)",
        "",
        "EN 1992-1-1, 9.5.2",
        "bars over the most that is allowed",
        "armering i forhold til største tillatte"
    )
}

/// The worse of the links' size and spacing, as `u_links`.
pub fn column_links(sheet: &mut Sheet, rules: &Rules, cage: &Cage) -> f64 {
    given!(sheet, "phi_min" = cage.thinnest_bar, "mm", "thinnest bar", "tynneste lengdestang");
    given!(sheet, "phi_max" = cage.thickest_bar, "mm", "thickest bar", "groveste lengdestang");
    given!(sheet, "b" = cage.side, "mm", "lesser side", "minste sidekant");
    given!(sheet, "phi_w" = cage.link_diameter, "mm", "diameter of the links", "bøylediameter");
    given!(sheet, "s" = cage.link_spacing, "mm", "spacing of the links", "bøyleavstand");
    rules.enter(sheet, "en1992.k_column_links");
    calc!(sheet, "phi_w_min = max(6 mm, phi_max / 4)", "mm", LINKS, "least diameter", "minste diameter");
    calc!(sheet, "s_max = min(k_s * phi_min, b, 400 mm)", "mm", LINKS, "greatest spacing", "største avstand");
    calc!(
        sheet,
        "u_links = max(phi_w_min / phi_w, s / s_max)",
        "",
        "",
        "utilisation of the links",
        "utnyttelse av bøylene"
    )
}

/// The compression `n` over the design strength of the concrete.
pub fn relative_force(sheet: &mut Sheet) -> f64 {
    calc!(sheet, "n = -N_Ed / (f_cd * A_c)", "", "", "relative axial force", "relativ aksialkraft")
}

/// The compression over `N_cr`.
pub fn share_of_buckling_load(sheet: &mut Sheet) -> f64 {
    calc!(sheet, "r = -N_Ed / N_cr", "", "", "share of the buckling load", "andel av knekklasten")
}

/// The moment over `M_cr`.
pub fn share_of_critical_moment(sheet: &mut Sheet) -> f64 {
    calc!(sheet, "r = abs(M_y_Ed) / M_cr", "", "", "share of the critical moment", "andel av vippemomentet")
}
