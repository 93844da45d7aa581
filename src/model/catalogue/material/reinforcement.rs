//! Reinforcing and prestressing steel, from their grades or their strengths.

use super::Elastic;
use super::concrete::{by_year, cite, names, partial_factor, positive};
use crate::calc::{MPA, Sheet, define, given};
use crate::codes::en1992_1_1_2004::grades::Grade;
use crate::codes::en1992_1_1_2004::{self, unless_given};
use crate::codes::{Rules, ns3473_2003};
use crate::diag::Diagnostic;
use crate::model::catalogue::Catalogue;
use crate::model::register::Lowered;
use crate::project::kind::{Multiplier, Strain};
use crate::project::schema::concrete::{self as schema, Code, Relaxation};
use crate::project::{Name, OptionalValue};

#[derive(Debug, Clone)]
pub struct Reinforcement {
    /// The characteristic and the design strength of thin bars, then of those above `thick`.
    strengths: [[f64; 2]; 2],
    thick: f64,
    pub es: f64,
    pub strain_limit: Option<f64>,
    /// Whether the bars have no ribs.
    pub plain: bool,
}

impl Reinforcement {
    pub fn fyk(&self, diameter: f64) -> f64 {
        self.strengths[usize::from(diameter > self.thick + 1e-6)][0]
    }

    pub fn fyd(&self, diameter: f64) -> f64 {
        self.strengths[usize::from(diameter > self.thick + 1e-6)][1]
    }
}

#[derive(Debug, Clone)]
pub struct Prestressing {
    pub fpk: f64,
    /// The 0.1 % or the 0.2 % proof stress.
    pub fp01: f64,
    pub fpd: f64,
    pub ep: f64,
    pub strain_limit: Option<f64>,
    /// The class.
    pub relaxation: Option<u8>,
    /// A fraction.
    pub rho_1000: Option<f64>,
}

fn steel_factor(sheet: &mut Sheet, rules: &Rules, code: Code, given: Option<Multiplier>) -> Lowered<f64> {
    Ok(rules.enter_or(
        sheet,
        if code == Code::Ns3473 { "ns3473.gamma_s" } else { "en1992.gamma_s" },
        partial_factor(given)?,
    ))
}

fn strain_limit(sheet: &mut Sheet, limit: Option<Strain>) -> Lowered<Option<f64>> {
    Ok(positive(limit)?.map(|limit| {
        given!(sheet, "eps_ud" = limit, "permille", "largest strain at failure", "største tøyning ved brudd")
    }))
}

pub fn reinforcement(
    sheet: &mut Sheet,
    name: &Name,
    block: &schema::Reinforcement,
    catalogue: &Catalogue,
) -> Lowered<(Elastic, Reinforcement)> {
    let modern = &en1992_1_1_2004::grades::GRADES.bars[..];
    let old = &ns3473_2003::GRADES.bars[..];
    let (code, grade) = match &block.grade {
        Some(name) => {
            let found = [(Code::En1992, modern), (Code::Ns3473, old)]
                .into_iter()
                .find_map(|(code, table)| Some((code, Grade::named(table, &name.text)?)));
            let (code, grade) = found.ok_or_else(|| {
                Diagnostic::not_listed(name.place, "grade", &name.text, names([modern, old]), "grades reinforcement")
            })?;
            cite(sheet, &name.text, grade);
            (code, Some(grade.values))
        }
        None if block.fyk.is_some() => (Code::En1992, None),
        None => (
            Code::Ns3473,
            by_year(sheet, old, &ns3473_2003::GRADES.bars_by_year, catalogue.built).map(|grade| grade.values),
        ),
    };
    let fyk = block
        .fyk
        .get()
        .or(grade.map(|grade| grade.fyk * MPA))
        .ok_or_else(|| Diagnostic::at(name.place, format!("`{name}` needs `grade` or `fyk`")))?;
    given!(sheet, "f_yk" = fyk, "MPa", "characteristic yield strength", "karakteristisk flytegrense");
    steel_factor(sheet, &catalogue.rules, block.code.unwrap_or(code), block.gamma_s)?;
    let thin = [
        fyk,
        unless_given(
            sheet,
            block.fyd.get(),
            define!("f_yd = f_yk / gamma_s", "MPa", "", "design yield strength", "dimensjonerende flytegrense"),
        ),
    ];
    let mut strengths = [thin; 2];
    let mut thick = f64::INFINITY;
    if let Some([diameter, fyk]) = grade.and_then(|grade| grade.thick).filter(|_| block.fyk.is_none()) {
        thick = given!(
            sheet,
            "phi_1" = diameter * 1e-3,
            "mm",
            "thickest bar with that strength",
            "groveste stang med denne fastheten"
        );
        strengths[1] = [
            given!(
                sheet,
                "f_yk_2" = fyk * MPA,
                "MPa",
                "yield strength of thicker bars",
                "flytegrense for grovere stenger"
            ),
            unless_given(
                sheet,
                block.fyd.get(),
                define!(
                    "f_yd_2 = f_yk_2 / gamma_s",
                    "MPa",
                    "",
                    "design strength of thicker bars",
                    "dimensjonerende fasthet for grovere stenger"
                ),
            ),
        ];
    }
    let es = catalogue.rules.enter_or(sheet, "en1992.E_s", block.es.get());
    let steel = Reinforcement {
        strengths,
        thick,
        es,
        strain_limit: strain_limit(sheet, block.strain_limit)?,
        plain: grade.is_some_and(|grade| grade.plain),
    };
    Ok((Elastic { e: es, g: None, unit_weight: block.unit_weight.get(), alpha: block.alpha.get() }, steel))
}

pub fn prestressing(
    sheet: &mut Sheet,
    block: &schema::Prestressing,
    catalogue: &Catalogue,
) -> Lowered<(Elastic, Prestressing)> {
    if let (Some(_), Some(second)) = (block.fp01, block.fp02) {
        return Err(Diagnostic::at(second.place, "`fp01` and `fp02` are both given")
            .hint("keep one of the two")
            .into());
    }
    let proof = block.fp01.or(block.fp02);
    if let Some(proof) = proof.filter(|proof| proof.value > block.fpk.value) {
        return Err(Diagnostic::at(proof.place, "the proof stress cannot be above `fpk`").into());
    }
    if let Some(rho) = block.rho_1000.filter(|rho| rho.value > 0.2) {
        return Err(Diagnostic::at(rho.place, "`rho_1000` is above 20 %")
            .hint("write it with its unit, as in `2.5 %`")
            .into());
    }
    let fpk = given!(
        sheet,
        "f_pk" = block.fpk.value,
        "MPa",
        "characteristic tensile strength",
        "karakteristisk strekkfasthet"
    );
    let fp01 = unless_given(
        sheet,
        proof.get(),
        define!("f_p0k = 0.9 * f_pk", "MPa", "EN 1992-1-1, 3.3.6", "proof stress", "teknisk flytegrense"),
    );
    steel_factor(sheet, &catalogue.rules, block.code.unwrap_or(Code::En1992), block.gamma_s)?;
    let fpd = unless_given(
        sheet,
        block.fpd.get(),
        define!("f_pd = f_p0k / gamma_s", "MPa", "", "design strength", "dimensjonerende fasthet"),
    );
    let ep = catalogue.rules.enter_or(sheet, "en1992.E_p", block.ep.get());
    let steel = Prestressing {
        fpk,
        fp01,
        fpd,
        ep,
        strain_limit: strain_limit(sheet, block.strain_limit)?,
        relaxation: Some(block.relaxation.unwrap_or(Relaxation::Class2))
            .filter(|class| *class != Relaxation::None)
            .map(|class| class as u8),
        rho_1000: block.rho_1000.get().map(|rho| {
            given!(sheet, "rho_1000" = rho, "%", "relaxation after 1000 hours", "relaksasjon etter 1000 timer")
        }),
    };
    Ok((Elastic { e: ep, g: None, unit_weight: block.unit_weight.get(), alpha: block.alpha.get() }, steel))
}
