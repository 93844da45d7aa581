//! NS 3473:2003, the Norwegian concrete standard before the Eurocodes, as handbook R412 applies it to existing bridges.

#[cfg(test)]
mod tests;

use super::en1992_1_1_2004::grades::Grades;
use super::en1992_1_1_2004::service::Cracked;
use super::en1992_1_1_2004::shear::{Links, Resistance, Web};
use super::en1992_1_1_2004::{Overrides, ShearStrengths, Strengths, unless_given};
use super::{Rules, data};
use crate::calc::{Sheet, Text, calc, define, given, text};
use std::sync::LazyLock;

pub const BENDING: &str = "NS 3473, 12.1";
pub const SHEAR: &str = "NS 3473, 12.3.2";
pub const CHORDS: &str = "NS 3473, 12.3";
pub const CRACKS: &str = "NS 3473, 15.6";
const WIDTH: &str = "NS 3473, 15.6.2";

pub static GRADES: LazyLock<Grades> = LazyLock::new(|| data(include_str!("grades.yaml")));

/// The strengths that the standard tabulates for a grade.
#[derive(Debug, Clone, Copy)]
pub struct Tabulated {
    pub fck: f64,
    pub fcn: f64,
    pub ftk: f64,
    pub ftn: f64,
}

/// The design strengths and the modulus, with `f_ck` on the sheet.
pub fn design(
    sheet: &mut Sheet,
    rules: &Rules,
    grade: Tabulated,
    fctm: f64,
    overrides: &Overrides,
) -> (Strengths, f64) {
    given!(sheet, "f_cn" = grade.fcn, "MPa", "structural compressive strength", "konstruksjonsfasthet for trykk");
    given!(sheet, "f_tk" = grade.ftk, "MPa", "characteristic tensile strength", "karakteristisk strekkfasthet");
    given!(sheet, "f_tn" = grade.ftn, "MPa", "structural tensile strength", "konstruksjonsfasthet for strekk");
    let gamma_c = rules.enter_or(sheet, "ns3473.gamma_c", overrides.gamma_c);
    let fcd = unless_given(
        sheet,
        overrides.fcd,
        define!(
            "f_cd = f_cn / gamma_c",
            "MPa",
            "NS 3473",
            "design compressive strength",
            "dimensjonerende trykkfasthet"
        ),
    );
    let fctd = unless_given(
        sheet,
        overrides.fctd,
        define!("f_td = f_tn / gamma_c", "MPa", "NS 3473", "design tensile strength", "dimensjonerende strekkfasthet"),
    );
    let e = unless_given(
        sheet,
        overrides.e,
        define!(
            "E = 9500 MPa * (f_ck / 1 MPa)^0.3",
            "MPa",
            "NS 3473, 9.2.1",
            "modulus of elasticity",
            "elastisitetsmodul"
        ),
    );
    let in_shear = ShearStrengths { fck: grade.fck, fcd, fctd };
    (Strengths { fck: grade.fck, fcd, fctm, fctk: grade.ftk, fctd, gamma_c, fine: overrides.fine, in_shear }, e)
}

/// The editions differ in their factors on the shear resistance.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Edition {
    /// The one that a published assessment under R412 quotes. Its year is not known.
    Earlier,
    Of2003,
}

impl Edition {
    pub fn of(rules: &Rules) -> Self {
        if rules.rule("ns3473.edition_2003").value == 0.0 { Self::Earlier } else { Self::Of2003 }
    }

    /// How the report names it.
    pub fn title(self) -> Text {
        match self {
            Self::Earlier => text!(
                "NS 3473, an edition before that of 2003, as an assessment under R412 quotes it (0.33 in shear)",
                "NS 3473, en utgave før 2003, slik en bruklassifisering etter R412 gjengir den (0,33 for skjær)"
            ),
            Self::Of2003 => text!("NS 3473:2003 (0.3 in shear)", "NS 3473:2003 (0,3 for skjær)"),
        }
    }
}

/// Enters the edition's `k_co`, `k_co_max` and `k_cc`. A value that the project sets holds for either edition.
fn enter_shear_factors(sheet: &mut Sheet, rules: &Rules) {
    let edition = Edition::of(rules);
    sheet.note(|| text!("The factors are those of {}.", "Faktorene følger {}.", edition.title()));
    let names = [
        ("ns3473.k_co", "ns3473.k_co_2003"),
        ("ns3473.k_co_max", "ns3473.k_co_max_2003"),
        ("ns3473.k_cc", "ns3473.k_cc_2003"),
    ];
    for (earlier, later) in names {
        let is_set = || rules.used().any(|(name, rule)| name == earlier && rule.replaced.is_some());
        rules.enter(sheet, if edition == Edition::Earlier || is_set() { earlier } else { later });
    }
}

/// Enters `k_v`, with `d` on the sheet. Whether a member with links may have it is a rule.
fn enter_size_factor(sheet: &mut Sheet, rules: &Rules, web: &Web, has_links: bool) {
    const CLAUSE: &str = "NS 3473, 12.3.2.1";
    // From this depth the factor is 1 on either reading.
    const DEEP: f64 = 0.5;
    if has_links && web.depth < DEEP {
        if rules.rule("ns3473.k_v_with_links").value == 0.0 {
            calc!(sheet, "k_v = 1", "", CLAUSE, "no size factor with links", "ingen størrelsesfaktor med bøyler");
            return;
        }
        sheet.note(|| {
            text!(
                "The size factor is used although the member has links. It may be meant only for members without them, which is a choice in the table of factors.",
                "Størrelsesfaktoren er brukt selv om tverrsnittet har bøyler. Den kan være ment bare for tverrsnitt uten, noe som er et valg i tabellen over faktorer."
            )
        });
    }
    calc!(sheet, "k_v = min(max(1.5 - d / 1 m, 1), 1.4)", "", CLAUSE, "size factor", "størrelsesfaktor");
}

/// Of an outstand `b_i`, where the moment is zero `l_0` apart.
pub fn effective_width(sheet: &mut Sheet, thickness: f64) -> f64 {
    given!(sheet, "t" = thickness, "mm", "its mean thickness", "midlere tykkelse");
    calc!(sheet, "b_eff = min(0.1 * l_0, 8 * t, b_i)", "mm", "NS 3473, 9.5.1", "its effective width", "effektiv bredde")
}

/// The shear resistance `V_Rd` by the simplified method. Axial tension lowers it, and compression is not credited.
pub fn shear(sheet: &mut Sheet, rules: &Rules, concrete: &Strengths, web: &Web, links: Option<&Links>) -> Resistance {
    const CONCRETE: &str = "NS 3473, 12.3.2.1";
    const LINKS: &str = "NS 3473, 12.3.2.4";
    const STRUTS: &str = "NS 3473, 12.3.2.5";
    let compression = web.enter(sheet, rules);
    given!(sheet, "f_cd" = concrete.fcd, "MPa", "design compressive strength", "dimensjonerende trykkfasthet");
    given!(sheet, "f_td" = concrete.fctd, "MPa", "design tensile strength", "dimensjonerende strekkfasthet");
    given!(sheet, "gamma_c" = concrete.gamma_c, "", "partial factor for concrete", "materialfaktor for betong");
    rules.enter(sheet, "ns3473.k_A");
    enter_shear_factors(sheet, rules);
    enter_size_factor(sheet, rules, web, links.is_some());
    calc!(
        sheet,
        "V_co = min(k_co * (f_td + k_A * A_sl / (gamma_c * b_w * d)), k_co_max * f_td) * b_w * d * k_v",
        "kN",
        CONCRETE,
        "share of the concrete",
        "betongens bidrag"
    );
    let by_concrete = sheet.calc(match compression < 0.0 {
        true => define!(
            "V_cd = V_co * max(1 + sigma_cp / (1.5 * f_td), 0)",
            "kN",
            SHEAR,
            "with the axial tension",
            "med aksialstrekket"
        ),
        false => define!("V_cd = V_co", "kN", SHEAR, "with no credit for compression", "uten tillegg for aksialtrykk"),
    });
    let sloping = links.is_some_and(|links| links.enter(sheet));
    let (by_links, struts) = if sloping {
        let by_links = calc!(
            sheet,
            "V_sd = f_ywd * a_sw * z * (sin(alpha) + cos(alpha))",
            "kN",
            LINKS,
            "share of the links",
            "bøylenes bidrag"
        );
        let struts = calc!(
            sheet,
            "V_ccd = min(k_cc * (1 + 1 / tan(alpha)), 0.45) * f_cd * b_w * z",
            "kN",
            STRUTS,
            "resistance of the struts",
            "trykkbruddkapasitet"
        );
        (by_links, struts)
    } else {
        let by_links = sheet.calc(match links {
            Some(_) => define!("V_sd = f_ywd * a_sw * z", "kN", LINKS, "share of the links", "bøylenes bidrag"),
            None => define!("V_sd = 0 kN", "kN", "", "there are no links", "det er ingen bøyler"),
        });
        let struts = calc!(
            sheet,
            "V_ccd = k_cc * f_cd * b_w * z",
            "kN",
            STRUTS,
            "resistance of the struts",
            "trykkbruddkapasitet"
        );
        (by_links, struts)
    };
    let total = calc!(sheet, "V_Rd = min(V_cd + V_sd, V_ccd)", "kN", SHEAR, "shear resistance", "skjærkapasitet");
    Resistance { total, concrete: by_concrete, links: by_links, struts, cot: None }
}

/// The greatest spacing `s_max` of links and bent-up bars, with `d` on the sheet.
pub fn link_spacing(sheet: &mut Sheet, rules: &Rules, links: &Links) -> f64 {
    rules.enter(sheet, "ns3473.k_link_spacing");
    if !links.are_inclined() {
        return calc!(sheet, "s_max = k_s * d", "mm", "NS 3473", "greatest spacing", "største senteravstand");
    }
    given!(sheet, "alpha" = links.angle, "deg", "slope of the links", "bøylenes helning");
    calc!(sheet, "s_max = k_s * d * (1 + 1 / tan(alpha))", "mm", "NS 3473", "greatest spacing", "største senteravstand")
}

/// The moment `Delta_M` that the shear `V_w` adds across a crack at 45°, with `z` on the sheet. `by_links` is their resistance.
pub fn chord_shift(sheet: &mut Sheet, by_links: f64, links: Option<&Links>) -> f64 {
    let tension = if let Some(links) = links {
        given!(sheet, "V_sd" = by_links, "kN", "share of the links", "bøylenes bidrag");
        given!(sheet, "alpha" = links.angle, "deg", "slope of the links", "bøylenes helning");
        define!(
            "Delta_F_td = V_w - 0.5 * min(V_sd, V_w) * (1 + cos(alpha) / sin(alpha))",
            "kN",
            CHORDS,
            "tension that the shear adds",
            "tilleggsstrekk fra skjærkraften"
        )
    } else {
        define!("Delta_F_td = V_w", "kN", CHORDS, "tension that the shear adds", "tilleggsstrekk fra skjærkraften")
    };
    sheet.calc(tension);
    calc!(sheet, "Delta_M = Delta_F_td * z", "kNm", CHORDS, "the same as a moment", "det samme som moment")
}

/// The least links `a_sw_min`, with `b_w`, `f_ywk` and `alpha` on the sheet.
pub fn least_links(sheet: &mut Sheet, rules: &Rules, concrete: &Strengths) -> f64 {
    given!(sheet, "f_tk" = concrete.fctk, "MPa", "characteristic tensile strength", "karakteristisk strekkfasthet");
    rules.enter(sheet, "ns3473.k_w");
    calc!(
        sheet,
        "a_sw_min = k_w * b_w * f_tk * sin(alpha) / f_ywk",
        "mm2/m",
        "NS 3473, 18.3.6",
        "least links",
        "minste skjærarmering"
    )
}

/// Whether the section stays whole, with `h` and its greatest tension `sigma_ct` on the sheet.
pub fn is_uncracked(sheet: &mut Sheet, rules: &Rules, ftn: f64, tension: f64) -> bool {
    given!(sheet, "f_tn" = ftn, "MPa", "structural tensile strength", "konstruksjonsfasthet for strekk");
    rules.enter(sheet, "ns3473.k_t");
    let limit = calc!(
        sheet,
        "sigma_cr = max(1.5 - h / 1 m, 1) * f_tn / k_t",
        "MPa",
        "NS 3473, 15.6.1",
        "tension that the section stands uncracked",
        "strekkspenning som tverrsnittet tåler urisset"
    );
    if tension <= limit {
        sheet.note(|| text!("The section is uncracked.", "Tverrsnittet er urisset."));
    }
    tension <= limit
}

/// The characteristic width `w_k`, after [`is_uncracked`].
/// The greatest `tension` in the gross section tells how far the load is past cracking.
pub fn crack_width(sheet: &mut Sheet, rules: &Rules, zone: &Cracked, tension: f64) -> f64 {
    zone.enter(sheet);
    rules.enter_or(sheet, "ns3473.k_1", zone.plain.then_some(0.8));
    rules.enter(sheet, "ns3473.beta");
    calc!(
        sheet,
        "k_2 = 0.125 * (1 + r_eps)",
        "",
        WIDTH,
        "factor for the strain gradient",
        "faktor for tøyningsfordelingen"
    );
    calc!(
        sheet,
        "s_rm = 2 * (c + 0.1 * min(s, 15 * phi_s)) + k_1 * k_2 * phi_s / rho_eff",
        "mm",
        WIDTH,
        "mean crack spacing",
        "midlere rissavstand"
    );
    given!(
        sheet,
        "sigma_c0" = tension,
        "MPa",
        "greatest stress of the gross section",
        "største spenning i brutto tverrsnitt"
    );
    calc!(
        sheet,
        "r = max(1 - beta / (2.5 * k_1) * (f_tn / max(sigma_c0, f_tn))^2, 0.4)",
        "",
        WIDTH,
        "tension stiffening",
        "reduksjon for betongens strekkstivhet"
    );
    calc!(sheet, "w_k = 1.7 * r * sigma_s / E_s * s_rm", "mm", WIDTH, "crack width", "rissvidde")
}

/// The depth `h_c_ef` of the concrete that works with the bars.
pub fn tension_zone(sheet: &mut Sheet) -> f64 {
    calc!(sheet, "h_c_ef = (h - x) / 2", "mm", WIDTH, "depth of the effective tension zone", "effektiv strekksonehøyde")
}
