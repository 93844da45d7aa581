//! Stress limits, web cracking and crack width (sections 7.2 and 7.3).

pub mod cracks;
pub mod prestress;

use super::{Strengths, no_resistance};
use crate::calc::{Sheet, calc, given};
use crate::codes::Rules;

pub const STRESS: &str = "EN 1992-1-1, 7.2";
pub const DECOMPRESSION: &str = "EN 1992-2, 7.3.1";
pub const CRACKS: &str = "EN 1992-1-1, 7.3.4";
pub const WEB: &str = "EN 1992-2, annex QQ";
const ZONE: &str = "EN 1992-1-1, 7.3.2";

/// The concrete's compression over its limit, as `u_c`.
pub fn concrete_stress(sheet: &mut Sheet, rules: &Rules, concrete: &Strengths, compression: f64, lasting: bool) -> f64 {
    given!(
        sheet,
        "sigma_c" = compression,
        "MPa",
        "greatest compression in the concrete",
        "største trykkspenning i betongen"
    );
    given!(sheet, "f_ck" = concrete.fck, "MPa", "characteristic cylinder strength", "karakteristisk sylinderfasthet");
    if lasting {
        rules.enter(sheet, "en1992.k_stress_creep");
        return calc!(
            sheet,
            "u_c = sigma_c / (k_2 * f_ck)",
            "",
            STRESS,
            "utilisation of the concrete",
            "utnyttelse av betongen"
        );
    }
    rules.enter(sheet, "en1992.k_stress");
    calc!(sheet, "u_c = sigma_c / (k_1 * f_ck)", "", STRESS, "utilisation of the concrete", "utnyttelse av betongen")
}

/// A bar's tension over its limit, as `u_s`.
pub fn bar_stress(sheet: &mut Sheet, rules: &Rules, stress: f64, fyk: f64) -> f64 {
    given!(sheet, "sigma_s" = stress, "MPa", "greatest tension in a bar", "største strekkspenning i armeringen");
    given!(sheet, "f_yk" = fyk, "MPa", "characteristic yield strength", "karakteristisk flytegrense");
    rules.enter(sheet, "en1992.k_stress_bars");
    calc!(sheet, "u_s = sigma_s / (k_3 * f_yk)", "", STRESS, "utilisation of the bars", "utnyttelse av armeringen")
}

/// A tendon's stress over its limit, as `u_p`.
pub fn tendon_stress(sheet: &mut Sheet, rules: &Rules, stress: f64, fpk: f64) -> f64 {
    given!(sheet, "sigma_p" = stress, "MPa", "greatest stress in a tendon", "største spenning i spennarmeringen");
    given!(sheet, "f_pk" = fpk, "MPa", "characteristic tensile strength", "karakteristisk strekkfasthet");
    rules.enter(sheet, "en1992.k_stress_tendons");
    calc!(
        sheet,
        "u_p = sigma_p / (k_5 * f_pk)",
        "",
        STRESS,
        "utilisation of the tendons",
        "utnyttelse av spennarmeringen"
    )
}

/// The principal tension over `f_cr`, from `sigma_x`, `V_Ed`, `S`, `I` and `b_w` on the sheet.
pub fn web_cracking(sheet: &mut Sheet) -> f64 {
    calc!(sheet, "tau = abs(V_Ed) * S / (I * b_w)", "MPa", "", "shear stress", "skjærspenning");
    calc!(
        sheet,
        "sigma_1 = sigma_x / 2 + sqrt(sigma_x^2 / 4 + tau^2)",
        "MPa",
        "",
        "principal tension",
        "største hovedspenning"
    );
    calc!(sheet, "sigma_2 = sigma_x - sigma_1", "MPa", "", "principal compression", "minste hovedspenning");
    calc!(
        sheet,
        "V_cr = I * b_w / S * sqrt(max(f_cr^2 - f_cr * sigma_x, 0))",
        "kN",
        "",
        "shear force that cracks the web",
        "skjærkraft som gir riss i steget"
    );
    calc!(sheet, "u = sigma_1 / f_cr", "", WEB, "utilisation", "utnyttelse")
}

/// The stretched side of a cracked section.
#[derive(Debug, Clone, Copy)]
pub struct Cracked {
    /// In the most stretched bar.
    pub stress: f64,
    pub es: f64,
    pub diameter: f64,
    pub cover: f64,
    pub spacing: f64,
    /// The bars in the effective tension zone, and that zone's area.
    pub steel: f64,
    pub concrete: f64,
    /// The lesser tensile strain over the greater, at the edges that the standard names.
    pub strain_ratio: f64,
    /// Whether the bars have no ribs.
    pub plain: bool,
}

impl Cracked {
    /// Enters all of it, and `rho_eff`.
    pub fn enter(&self, sheet: &mut Sheet) {
        given!(
            sheet,
            "sigma_s" = self.stress,
            "MPa",
            "greatest tension in a bar",
            "største strekkspenning i armeringen"
        );
        given!(sheet, "E_s" = self.es, "MPa", "modulus of the bars", "armeringens elastisitetsmodul");
        given!(sheet, "phi_s" = self.diameter, "mm", "equivalent bar diameter", "ekvivalent stangdiameter");
        given!(sheet, "c" = self.cover, "mm", "cover", "overdekning");
        given!(sheet, "s" = self.spacing, "mm", "spacing of the outer bars", "senteravstand for de ytterste stengene");
        given!(
            sheet,
            "A_s" = self.steel,
            "mm2",
            "bars in the effective tension zone",
            "armering i den effektive strekksonen"
        );
        given!(sheet, "A_c_eff" = self.concrete, "m2", "effective tension zone", "effektiv strekksone");
        given!(
            sheet,
            "r_eps" = self.strain_ratio,
            "",
            "lesser tensile strain over the greater",
            "minste strekktøyning over største"
        );
        calc!(sheet, "rho_eff = A_s / A_c_eff", "", "", "effective ratio of steel", "effektivt armeringsforhold");
    }
}

/// The depth of the effective tension zone, with `h` and `x` on the sheet. `inset` is from the face to the bars' centroid.
pub fn tension_zone(sheet: &mut Sheet, rules: &Rules, inset: f64, diameter: f64, all_tension: bool) -> f64 {
    given!(sheet, "a_s" = inset, "mm", "from the stretched face to the bars", "fra strekkranden til armeringen");
    let depth = match all_tension {
        true => calc!(
            sheet,
            "h_c_ef = min(2.5 * a_s, h / 2)",
            "mm",
            ZONE,
            "depth of the effective tension zone",
            "effektiv strekksonehøyde"
        ),
        false => calc!(
            sheet,
            "h_c_ef = min(2.5 * a_s, (h - x) / 3)",
            "mm",
            ZONE,
            "depth of the effective tension zone",
            "effektiv strekksonehøyde"
        ),
    };
    if depth >= inset + 1.5 * diameter || !rules.chooses("en1992.least_tension_zone") {
        return depth;
    }
    given!(sheet, "phi_s" = diameter, "mm", "bar diameter", "stangdiameter");
    calc!(sheet, "h_c_ef = a_s + 1.5 * phi_s", "mm", "EN 1992-1-1, NA.7.3.4", "its least value", "minsteverdi")
}

/// The characteristic width `w_k`, with `h` and `x` on the sheet.
pub fn crack_width(sheet: &mut Sheet, rules: &Rules, concrete: &Strengths, ecm: f64, zone: &Cracked) -> f64 {
    zone.enter(sheet);
    rules.enter_or(sheet, "en1992.k_crack_bond", zone.plain.then_some(1.6));
    calc!(
        sheet,
        "k_2 = (1 + r_eps) / 2",
        "",
        CRACKS,
        "factor for the strain gradient",
        "faktor for tøyningsfordelingen"
    );
    rules.enter(sheet, "en1992.k_crack_cover");
    rules.enter(sheet, "en1992.k_crack_bars");
    calc!(
        sheet,
        "s_r_max = k_3 * c + k_1 * k_2 * k_4 * phi_s / rho_eff",
        "mm",
        CRACKS,
        "greatest crack spacing",
        "største rissavstand"
    );
    if zone.spacing > 5.0 * (zone.cover + zone.diameter / 2.0) {
        calc!(
            sheet,
            "s_r_wide = 1.3 * (h - x)",
            "mm",
            CRACKS,
            "crack spacing between bars that lie far apart",
            "rissavstand mellom stenger med stor senteravstand"
        );
        calc!(
            sheet,
            "s_r_max = max(s_r_max, s_r_wide)",
            "mm",
            CRACKS,
            "the greater of the two",
            "den største av de to"
        );
    }
    given!(sheet, "f_ctm" = concrete.fctm, "MPa", "mean tensile strength", "midlere strekkfasthet");
    given!(sheet, "E_cm" = ecm, "MPa", "secant modulus", "sekantmodul");
    rules.enter(sheet, "en1992.k_t");
    calc!(
        sheet,
        "Delta_eps = max(sigma_s - k_t * f_ctm / rho_eff * (1 + E_s / E_cm * rho_eff), 0.6 * sigma_s) / E_s",
        "permille",
        CRACKS,
        "mean strain of the bars less that of the concrete",
        "midlere tøyning i armeringen minus betongens"
    );
    calc!(sheet, "w_k = s_r_max * Delta_eps", "mm", CRACKS, "crack width", "rissvidde")
}

/// The modulus `E_c_eff` under a lasting load, with the creep coefficient `phi`.
pub fn effective_modulus(sheet: &mut Sheet) -> f64 {
    calc!(
        sheet,
        "E_c_eff = E_c / (1 + phi)",
        "MPa",
        "EN 1992-1-1, 7.4.3",
        "effective modulus",
        "effektiv elastisitetsmodul"
    )
}

/// The stresses that pull over those that press, of `sigma_P`, `sigma_N` and `sigma_M` at one place.
pub fn decompression(sheet: &mut Sheet) -> f64 {
    let pull = calc!(
        sheet,
        "sigma_t = max(sigma_P, 0) + max(sigma_N, 0) + max(sigma_M, 0)",
        "MPa",
        "",
        "sum of the tensile parts",
        "sum av strekkbidragene"
    );
    let push = calc!(
        sheet,
        "sigma_c = max(-sigma_P, 0) + max(-sigma_N, 0) + max(-sigma_M, 0)",
        "MPa",
        "",
        "sum of the compressive parts",
        "sum av trykkbidragene"
    );
    if push == 0.0 {
        return no_resistance(sheet, pull);
    }
    calc!(sheet, "u = sigma_t / sigma_c", "", DECOMPRESSION, "utilisation", "utnyttelse")
}
