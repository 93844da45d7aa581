//! The strengths and the stress-strain laws of concrete (section 3.1).

use crate::calc::{Definition, MPA, Sheet, calc, define, given};
use crate::codes::Rules;

/// What the resistances need of a concrete.
#[derive(Debug, Clone, Copy)]
pub struct Strengths {
    pub fck: f64,
    pub fcd: f64,
    pub fctm: f64,
    pub fctk: f64,
    pub fctd: f64,
    pub gamma_c: f64,
    /// Whether the largest aggregate is under 16 mm.
    pub fine: bool,
    pub in_shear: ShearStrengths,
}

/// The strengths that count in shear, torsion and punching, which an annex may cap.
#[derive(Debug, Clone, Copy)]
pub struct ShearStrengths {
    pub fck: f64,
    pub fcd: f64,
    pub fctd: f64,
}

impl ShearStrengths {
    /// Those of the strongest class that counts in shear, if these are higher. A design strength that the project gives stays.
    fn capped(self, rules: &Rules, overrides: &Overrides) -> Self {
        if self.fck <= NORMAL {
            return self;
        }
        let fck = rules.rule("en1992.f_ck_shear").value.min(self.fck);
        let tensile = |fck: f64| {
            let mut sheet = Sheet::silent();
            given!(sheet, "f_ck" = fck, "MPa", "characteristic cylinder strength", "karakteristisk sylinderfasthet");
            means(&mut sheet, fck, &Overrides { fctm: overrides.fctm, ..Overrides::default() })[1]
        };
        let fcd = overrides.fcd.unwrap_or(self.fcd * (fck / self.fck));
        let is_tension_given = overrides.fctd.or(overrides.fctk).is_some();
        let fctd = if is_tension_given { self.fctd } else { self.fctd * (tensile(fck) / tensile(self.fck)) };
        Self { fck, fcd, fctd }
    }
}

/// The values that a project gives in place of the standard's.
#[derive(Debug, Clone, Copy, Default)]
pub struct Overrides {
    pub fcm: Option<f64>,
    pub fcd: Option<f64>,
    pub fctm: Option<f64>,
    pub fctk: Option<f64>,
    pub fctd: Option<f64>,
    pub gamma_c: Option<f64>,
    pub alpha_cc: Option<f64>,
    pub alpha_ct: Option<f64>,
    pub e: Option<f64>,
    pub eps_c: Option<f64>,
    pub eps_cu: Option<f64>,
    pub fine: bool,
}

/// Evaluates a formula, unless the project has given its value.
pub fn unless_given(sheet: &mut Sheet, stated: Option<f64>, formula: &Definition) -> f64 {
    match stated {
        Some(value) => sheet.given(&Definition { expr: None, clause: String::new(), ..formula.clone() }, value),
        None => sheet.calc(formula),
    }
}

const TABLE: &str = "EN 1992-1-1, table 3.1";
const DESIGN: &str = "EN 1992-1-1, 3.1.6";
const BLOCK: &str = "EN 1992-1-1, 3.1.7";
/// The strongest concrete of normal strength.
const NORMAL: f64 = 50.0 * MPA;

/// The mean compressive and tensile strengths, from `f_ck` on the sheet.
pub fn means(sheet: &mut Sheet, fck: f64, overrides: &Overrides) -> [f64; 2] {
    let fcm = unless_given(
        sheet,
        overrides.fcm,
        define!("f_cm = f_ck + 8 MPa", "MPa", TABLE, "mean compressive strength", "midlere trykkfasthet"),
    );
    let fctm = if fck <= NORMAL {
        define!(
            "f_ctm = 0.3 * (f_ck / 1 MPa)^(2/3) * 1 MPa",
            "MPa",
            TABLE,
            "mean tensile strength",
            "midlere strekkfasthet"
        )
    } else {
        define!(
            "f_ctm = 2.12 * ln(1 + f_cm / 10 MPa) * 1 MPa",
            "MPa",
            TABLE,
            "mean tensile strength",
            "midlere strekkfasthet"
        )
    };
    [fcm, unless_given(sheet, overrides.fctm, fctm)]
}

/// The design strengths and the modulus, after [`means`].
pub fn design(sheet: &mut Sheet, rules: &Rules, fck: f64, fctm: f64, overrides: &Overrides) -> (Strengths, f64) {
    let fctk = unless_given(
        sheet,
        overrides.fctk,
        define!("f_ctk = 0.7 * f_ctm", "MPa", TABLE, "characteristic tensile strength", "karakteristisk strekkfasthet"),
    );
    let gamma_c = rules.enter_or(sheet, "en1992.gamma_c", overrides.gamma_c);
    rules.enter_or(sheet, "en1992.alpha_cc", overrides.alpha_cc);
    let fcd = unless_given(
        sheet,
        overrides.fcd,
        define!(
            "f_cd = alpha_cc * f_ck / gamma_c",
            "MPa",
            DESIGN,
            "design compressive strength",
            "dimensjonerende trykkfasthet"
        ),
    );
    rules.enter_or(sheet, "en1992.alpha_ct", overrides.alpha_ct);
    let fctd = unless_given(
        sheet,
        overrides.fctd,
        define!(
            "f_ctd = alpha_ct * f_ctk / gamma_c",
            "MPa",
            DESIGN,
            "design tensile strength",
            "dimensjonerende strekkfasthet"
        ),
    );
    let e = match overrides.e {
        Some(e) => given!(sheet, "E" = e, "MPa", "modulus of elasticity", "elastisitetsmodul"),
        None => calc!(sheet, "E = 22000 MPa * (f_cm / 10 MPa)^0.3", "MPa", TABLE, "secant modulus", "sekantmodul"),
    };
    let in_shear = ShearStrengths { fck, fcd, fctd }.capped(rules, overrides);
    (Strengths { fck, fcd, fctm, fctk, fctd, gamma_c, fine: overrides.fine, in_shear }, e)
}

/// The strain at full strength and the ultimate strain, of the parabola or else of the bilinear law and the block.
pub fn strains(sheet: &mut Sheet, fck: f64, parabola: bool, overrides: &Overrides) -> [f64; 2] {
    let peak = match (parabola, fck <= NORMAL) {
        (true, true) => {
            define!("eps_c = 2 permille", "permille", TABLE, "strain at full strength", "tøyning ved full fasthet")
        }
        (true, false) => define!(
            "eps_c = (2 + 0.085 * (f_ck / 1 MPa - 50)^0.53) / 1000",
            "permille",
            TABLE,
            "strain at full strength",
            "tøyning ved full fasthet"
        ),
        (false, true) => {
            define!("eps_c = 1.75 permille", "permille", TABLE, "strain at full strength", "tøyning ved full fasthet")
        }
        (false, false) => define!(
            "eps_c = (1.75 + 0.55 * (f_ck / 1 MPa - 50) / 40) / 1000",
            "permille",
            TABLE,
            "strain at full strength",
            "tøyning ved full fasthet"
        ),
    };
    let ultimate = if fck <= NORMAL {
        define!("eps_cu = 3.5 permille", "permille", TABLE, "ultimate strain", "bruddtøyning")
    } else {
        define!(
            "eps_cu = (2.6 + 35 * ((90 - f_ck / 1 MPa) / 100)^4) / 1000",
            "permille",
            TABLE,
            "ultimate strain",
            "bruddtøyning"
        )
    };
    [unless_given(sheet, overrides.eps_c, peak), unless_given(sheet, overrides.eps_cu, ultimate)]
}

/// The exponent of the parabola.
pub fn exponent(sheet: &mut Sheet, fck: f64) -> f64 {
    sheet.calc(if fck <= NORMAL {
        define!("n = 2", "", TABLE, "exponent of the parabola", "parabelens eksponent")
    } else {
        define!(
            "n = 1.4 + 23.4 * ((90 - f_ck / 1 MPa) / 100)^4",
            "",
            TABLE,
            "exponent of the parabola",
            "parabelens eksponent"
        )
    })
}

/// The depth of the stress block over that of the compression zone, and its stress over the design strength.
pub fn block(sheet: &mut Sheet) -> [f64; 2] {
    [
        sheet.calc(define!(
            "lambda = min(0.8, 0.8 - (f_ck - 50 MPa) / 400 MPa)",
            "",
            BLOCK,
            "relative depth of the stress block",
            "spenningsblokkens relative høyde"
        )),
        sheet.calc(define!(
            "eta = min(1, 1 - (f_ck - 50 MPa) / 200 MPa)",
            "",
            BLOCK,
            "relative stress of the block",
            "spenningsblokkens relative spenning"
        )),
    ]
}
