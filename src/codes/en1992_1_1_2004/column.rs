//! Imperfections, slenderness and second-order moments of a column (sections 5.2 and 5.8).

pub mod stability;

use super::{Strengths, unless_given};
use crate::calc::{Sheet, Text, amount, calc, define, given, text};
use crate::codes::Rules;

pub const CLAUSE: &str = "EN 1992-1-1, 5.8";
const LENGTH: &str = "EN 1992-1-1, 5.8.3.2";
const LIMIT: &str = "EN 1992-1-1, 5.8.3.1";
const ANNEX: &str = "EN 1992-1-1, NA.5.8.3.1";
const CURVATURE: &str = "EN 1992-1-1, 5.8.8";

/// A fully rigid restraint is not to be had, so no end is taken as less flexible than this.
pub const LEAST_FLEXIBILITY: f64 = 0.1;

#[derive(Debug, Clone, Copy)]
pub enum Ends {
    EffectiveLength(f64),
    /// The relative flexibilities of the restraints.
    Flexible([f64; 2]),
}

/// A column as it bends about one axis.
#[derive(Debug, Clone, Copy)]
pub struct Column {
    pub length: f64,
    pub ends: Ends,
    pub sway: bool,
    pub moment_ratio: f64,
    pub phi: f64,
    pub phi_ef: Option<f64>,
    pub leans: bool,
    pub depth: f64,
    /// The area and the radius of gyration of the concrete.
    pub concrete: [f64; 2],
    /// The same of the bars.
    pub bars: [f64; 2],
    pub fyd: f64,
    pub es: f64,
}

/// What slenderness adds to a first-order moment.
#[derive(Debug, Clone, Copy, Default)]
pub struct Effects {
    /// The slenderness over its limit.
    pub ratio: f64,
    pub imperfection: f64,
    pub second_order: f64,
}

/// Enters `l` and `l_0`.
pub fn effective_length(sheet: &mut Sheet, length: f64, ends: Ends, sway: bool) -> f64 {
    given!(sheet, "l" = length, "m", "clear height", "fri høyde");
    let [k1, k2] = match ends {
        Ends::EffectiveLength(l0) => return given!(sheet, "l_0" = l0, "m", "effective length", "knekklengde"),
        Ends::Flexible(flexibilities) => flexibilities,
    };
    for (key, given) in [("k1", k1), ("k2", k2)] {
        if given < LEAST_FLEXIBILITY {
            sheet.note(|| {
                text!(
                    "The given {} = {} is raised to {}, as no restraint is fully rigid.",
                    "Oppgitt {} = {} er økt til {}, siden ingen innspenning er helt stiv.",
                    key,
                    amount(given, ""),
                    amount(LEAST_FLEXIBILITY, "")
                )
            });
        }
    }
    let [k1, k2] = [k1, k2].map(|k| k.max(LEAST_FLEXIBILITY));
    given!(sheet, "k_1" = k1, "", "flexibility of one end, at least 0.1", "fleksibilitet i den ene enden, minst 0,1");
    given!(
        sheet,
        "k_2" = k2,
        "",
        "flexibility of the other end, at least 0.1",
        "fleksibilitet i den andre enden, minst 0,1"
    );
    sheet.calc(match sway {
        true => define!(
            "l_0 = l * max(sqrt(1 + 10 * k_1 * k_2 / (k_1 + k_2)), (1 + k_1 / (1 + k_1)) * (1 + k_2 / (1 + k_2)))",
            "m",
            LENGTH,
            "effective length, unbraced",
            "knekklengde, uavstivet"
        ),
        false => define!(
            "l_0 = 0.5 * l * sqrt((1 + k_1 / (0.45 + k_1)) * (1 + k_2 / (0.45 + k_2)))",
            "m",
            LENGTH,
            "effective length, braced",
            "knekklengde, avstivet"
        ),
    })
}

/// `load` and `permanent` each hold an axial compression and a first-order moment, as sizes.
pub fn effects(
    sheet: &mut Sheet,
    rules: &Rules,
    concrete: &Strengths,
    column: &Column,
    load: [f64; 2],
    permanent: [f64; 2],
) -> Result<Effects, Text> {
    effective_length(sheet, column.length, column.ends, column.sway);
    given!(sheet, "N_c" = load[0], "kN", "axial compression", "aksialtrykk");
    given!(sheet, "M_0" = load[1], "kNm", "first-order moment", "første ordens moment");
    if column.leans {
        rules.enter(sheet, "en1992.theta_0");
        calc!(
            sheet,
            "e_i = theta_0 * min(2 / sqrt(l / 1 m), 1) * l_0 / 2",
            "mm",
            "EN 1992-2, 5.2",
            "imperfection",
            "geometrisk avvik"
        );
    } else {
        given!(sheet, "e_i" = 0.0, "mm", "imperfection", "geometrisk avvik");
    }
    let imperfection = calc!(sheet, "M_i = N_c * e_i", "kNm", "", "moment from the imperfection", "moment fra avviket");
    given!(sheet, "phi" = column.phi, "", "creep coefficient", "kryptall");
    given!(sheet, "N_G" = permanent[0], "kN", "permanent compression", "permanent aksialtrykk");
    given!(sheet, "M_G" = permanent[1], "kNm", "permanent moment", "permanent moment");
    let creep = define!(
        "phi_ef = phi * min((M_G + N_G * e_i) / (M_0 + M_i), 1)",
        "",
        "EN 1992-1-1, 5.8.4",
        "effective creep ratio",
        "effektivt kryptall"
    );
    unless_given(sheet, column.phi_ef.or((load[1] + imperfection == 0.0).then_some(column.phi)), creep);
    let ratio = slenderness(sheet, rules, concrete, column);
    if ratio <= 1.0 {
        sheet.note(|| {
            text!(
                "The slenderness is within its limit, so second-order effects are left out.",
                "Slankheten er innenfor grensen, så andre ordens virkninger utelates."
            )
        });
        return Ok(Effects { ratio, imperfection, second_order: 0.0 });
    }
    if column.bars[0] == 0.0 {
        return Err(text!(
            "the method of nominal curvature needs bars",
            "metoden med nominell krumning forutsetter armering"
        ));
    }
    sheet.note(|| {
        text!(
            "The slenderness is past its limit, so the nominal curvature adds a moment.",
            "Slankheten er over grensen, så nominell krumning gir et tilleggsmoment."
        )
    });
    given!(sheet, "f_ck" = concrete.fck, "MPa", "characteristic cylinder strength", "karakteristisk sylinderfasthet");
    given!(sheet, "E_s" = column.es, "MPa", "modulus of the bars", "armeringens elastisitetsmodul");
    given!(sheet, "h" = column.depth, "mm", "depth in the plane of bending", "høyde i bøyningsplanet");
    calc!(
        sheet,
        "K_r = max(min((1 + omega - n) / (1 + omega - 0.4), 1), 0)",
        "",
        CURVATURE,
        "factor for the axial force",
        "faktor for aksialkraft"
    );
    calc!(
        sheet,
        "K_phi = max(1 + (0.35 + f_ck / 200 MPa - lambda / 150) * phi_ef, 1)",
        "",
        CURVATURE,
        "factor for creep",
        "faktor for kryp"
    );
    calc!(
        sheet,
        "kappa = K_r * K_phi * f_yd / (E_s * 0.45 * (h / 2 + i_s))",
        "1/m",
        CURVATURE,
        "nominal curvature",
        "nominell krumning"
    );
    let second_order =
        calc!(sheet, "M_2 = N_c * kappa * l_0^2 / 10", "kNm", CURVATURE, "second-order moment", "andre ordens moment");
    Ok(Effects { ratio, imperfection, second_order })
}

fn slenderness(sheet: &mut Sheet, rules: &Rules, concrete: &Strengths, column: &Column) -> f64 {
    given!(sheet, "A_c" = column.concrete[0], "m2", "gross area", "brutto areal");
    given!(sheet, "i" = column.concrete[1], "mm", "radius of gyration of the concrete", "betongens treghetsradius");
    given!(sheet, "A_s" = column.bars[0], "mm2", "area of the bars", "armeringsareal");
    given!(sheet, "i_s" = column.bars[1], "mm", "radius of gyration of the bars", "armeringens treghetsradius");
    given!(sheet, "f_cd" = concrete.fcd, "MPa", "design compressive strength", "dimensjonerende trykkfasthet");
    given!(
        sheet,
        "f_yd" = column.fyd,
        "MPa",
        "mean design strength of the bars",
        "armeringens midlere dimensjonerende fasthet"
    );
    calc!(sheet, "lambda = l_0 / i", "", LENGTH, "slenderness", "slankhet");
    calc!(sheet, "n = N_c / (f_cd * A_c)", "", LIMIT, "relative axial force", "relativ aksialkraft");
    calc!(
        sheet,
        "omega = f_yd * A_s / (f_cd * A_c)",
        "",
        LIMIT,
        "mechanical ratio of steel",
        "mekanisk armeringsforhold"
    );
    given!(
        sheet,
        "r_m" = if column.sway { 1.0 } else { column.moment_ratio },
        "",
        "ratio of the end moments, 1 if unbraced",
        "forholdet mellom endemomentene, 1 hvis uavstivet"
    );
    if !rules.chooses("en1992.normalised_slenderness") {
        calc!(
            sheet,
            "lambda_lim = 20 / (1 + 0.2 * phi_ef) * sqrt(1 + 2 * omega) * (1.7 - r_m) / sqrt(n)",
            "",
            LIMIT,
            "limit of the slenderness",
            "slankhetsgrense"
        );
        return calc!(
            sheet,
            "u_lambda = lambda / lambda_lim",
            "",
            LIMIT,
            "slenderness over its limit",
            "slankhet i forhold til grensen"
        );
    }
    calc!(
        sheet,
        "k_a = (i_s / i)^2",
        "",
        ANNEX,
        "factor for the place of the bars",
        "faktor for armeringens plassering"
    );
    calc!(
        sheet,
        "lambda_n = lambda * sqrt(n / (1 + 2 * k_a * omega))",
        "",
        ANNEX,
        "normalised slenderness",
        "normalisert slankhet"
    );
    calc!(sheet, "A_phi = min(1.25 / (1 + 0.2 * phi_ef), 1)", "", ANNEX, "factor for creep", "faktor for kryp");
    rules.enter(sheet, "en1992.lambda_n_0");
    calc!(sheet, "lambda_n_lim = lambda_n_0 * (2 - r_m) * A_phi", "", ANNEX, "its limit", "grenseverdi");
    calc!(
        sheet,
        "u_lambda = lambda_n / lambda_n_lim",
        "",
        ANNEX,
        "slenderness over its limit",
        "slankhet i forhold til grensen"
    )
}

/// The least moment under an axial compression, for a depth in the plane of bending.
pub fn least_moment(sheet: &mut Sheet, compression: f64, depth: f64) -> f64 {
    given!(sheet, "N_c" = compression, "kN", "axial compression", "aksialtrykk");
    given!(sheet, "h" = depth, "mm", "depth in the plane of bending", "høyde i bøyningsplanet");
    calc!(
        sheet,
        "M_min = N_c * max(h / 30, 20 mm)",
        "kNm",
        "EN 1992-1-1, 6.1",
        "moment of the least eccentricity",
        "moment fra minste eksentrisitet"
    )
}
