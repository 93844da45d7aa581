//! Concrete, from its grade or its strengths.

use super::Elastic;
use crate::calc::{DAY, MPA, Sheet, given, text};
use crate::codes::en1992_1_1_2004::creep::{Cement, Model};
use crate::codes::en1992_1_1_2004::grades::{ConcreteGrade, Grade, Period};
use crate::codes::en1992_1_1_2004::{self, Overrides, Strengths};
use crate::codes::mechanics::materials;
use crate::codes::{Rules, ns3473_2003};
use crate::diag::Diagnostic;
use crate::model::catalogue::Catalogue;
use crate::model::register::Lowered;
use crate::project::kind::{Multiplier, Strain};
use crate::project::schema::concrete::{self as schema, Code, TimeModel};
use crate::project::{Name, OptionalValue};
use crate::section::concrete::{Curve, Law};

#[derive(Debug, Clone)]
pub struct Concrete {
    pub code: Code,
    pub fck: f64,
    pub fcm: f64,
    pub fcd: f64,
    pub fctm: f64,
    /// All that the resistances need.
    pub strengths: Strengths,
    /// The structural tensile strength, under NS 3473.
    pub ftn: Option<f64>,
    pub law: Law,
    /// The largest aggregate, if the project gave it.
    pub aggregate: Option<f64>,
    pub cement: Cement,
    /// A fraction.
    pub humidity: Option<f64>,
    pub creep: Option<Model>,
    pub shrinkage: Option<Model>,
    /// What a staged analysis multiplies the models' creep and shrinkage by.
    pub creep_factor: f64,
    pub shrinkage_factor: f64,
    pub drying_from: f64,
    /// Whether the project gave the modulus.
    pub e_given: bool,
    /// Whether the modulus grows with age.
    pub ageing: bool,
}

pub(super) fn names<T>(tables: [&[Grade<T>]; 2]) -> impl Iterator<Item = &str> {
    tables.into_iter().flatten().flat_map(|grade| &grade.names).map(String::as_str)
}

pub(super) fn cite<T>(sheet: &mut Sheet, name: &str, grade: &Grade<T>) {
    sheet.note(|| text!("Grade {} ({}).", "Fasthetsklasse {} ({}).", name, grade.origin.describe()));
}

/// The grade that the year of construction gives.
pub(super) fn by_year<'a, T>(
    sheet: &mut Sheet,
    table: &'a [Grade<T>],
    periods: &[Period],
    built: Option<f64>,
) -> Option<&'a Grade<T>> {
    let year = built?;
    let period = periods.iter().rfind(|period| period.from <= year)?;
    sheet.note(|| {
        text!(
            "No grade is named, so the old Norwegian grade {} is assumed for a bridge built in {} ({}).",
            "Fasthetsklasse er ikke oppgitt, så den gamle klassen {} er antatt for en bru bygd i {} ({}).",
            period.grade,
            format!("{year:.0}"),
            period.origin.describe()
        )
    });
    Grade::named(table, &period.grade)
}

/// The standard of a concrete, and its tabulated strengths if it has a grade.
fn concrete_grade(
    sheet: &mut Sheet,
    block: &schema::Material,
    built: Option<f64>,
) -> Lowered<(Code, Option<ConcreteGrade>)> {
    let modern = &en1992_1_1_2004::grades::GRADES.concrete[..];
    let old = &ns3473_2003::GRADES.concrete[..];
    let Some(name) = &block.grade else {
        let code = block.code.unwrap_or(Code::En1992);
        let grade = match block.fck {
            None => by_year(sheet, old, &ns3473_2003::GRADES.concrete_by_year, built),
            Some(fck) => old
                .iter()
                .rfind(|grade| code == Code::Ns3473 && (grade.values.fck * MPA - fck.value).abs() < 1.0)
                .inspect(|grade| cite(sheet, &grade.names[0], grade)),
        };
        return Ok((code, grade.map(|grade| grade.values)));
    };
    let (code, grade) = match (block.code, Grade::named(modern, &name.text), Grade::named(old, &name.text)) {
        (None | Some(Code::En1992), Some(grade), _) => (Code::En1992, grade),
        (Some(Code::Ns3473), _, Some(grade)) => (Code::Ns3473, grade),
        (None, _, Some(grade)) if name.text.starts_with(['B', 'b']) => (Code::Ns3473, grade),
        (None | Some(Code::En1992), _, Some(grade)) => {
            let cause = if block.code.is_none() {
                "means different strengths in different standards"
            } else {
                "is no class of EN 1992"
            };
            let error = Diagnostic::at(name.place, format!("the grade `{name}` {cause}"));
            let error = error.hint(format!(
                "for the old Norwegian grade, with fck = {} MPa, write `code: NS3473`",
                grade.values.fck
            ));
            return Err(error
                .hint("for a cylinder strength, write a class such as `B45` or `C45/55`, or give `fck`")
                .into());
        }
        (code, ..) => {
            let mut known = Vec::from_iter(names([if code == Some(Code::Ns3473) { old } else { modern }, &[]]));
            if code.is_none() {
                known.extend(names([old, &[]]).filter(|name| name.starts_with('B')));
            }
            return Err(Diagnostic::not_listed(name.place, "grade", &name.text, known, "grades concrete").into());
        }
    };
    cite(sheet, &name.text, grade);
    Ok((code, Some(grade.values)))
}

pub(super) fn partial_factor(factor: Option<Multiplier>) -> Lowered<Option<f64>> {
    match factor {
        Some(factor) if !(1.0..=3.0).contains(&factor.value) => {
            Err(Diagnostic::at(factor.place, "a material factor must be from 1 to 3").into())
        }
        _ => Ok(factor.get()),
    }
}

pub(super) fn positive(strain: Option<Strain>) -> Lowered<Option<f64>> {
    match strain {
        Some(strain) if strain.value < 5e-4 => {
            Err(Diagnostic::at(strain.place, "this strain must be at least 0.5 permille")
                .hint("give its size without a sign")
                .into())
        }
        _ => Ok(strain.get()),
    }
}

/// Refuses a key that belongs to the other standard.
fn refuse_foreign_keys(block: &schema::Material, code: Code) -> Lowered<()> {
    let foreign = match code {
        Code::En1992 => block.fcn.map(|v| v.place).or(block.ftn.map(|v| v.place)).map(|place| (place, "NS3473")),
        Code::Ns3473 => block.alpha_cc.or(block.alpha_ct).map(|v| (v.place, "EN1992")),
    };
    if let Some((place, other)) = foreign {
        return Err(Diagnostic::at(place, format!("this key only applies with `code: {other}`")).into());
    }
    Ok(())
}

/// The values that the project gives in the place of those that follow from the grade.
fn overrides(block: &schema::Material) -> Lowered<Overrides> {
    Ok(Overrides {
        fcm: block.fcm.get(),
        fcd: block.fcd.get(),
        fctm: block.fctm.get(),
        fctk: block.fctk.get(),
        fctd: block.fctd.get(),
        gamma_c: partial_factor(block.gamma_c)?,
        alpha_cc: block.alpha_cc.get(),
        alpha_ct: block.alpha_ct.get(),
        e: block.e.get(),
        eps_c: positive(block.eps_c)?,
        eps_cu: positive(block.eps_cu)?,
        fine: block.aggregate.is_some_and(|size| size.value < 0.016 - 1e-9),
    })
}

fn refuse_large_factors(block: &schema::Material) -> Lowered<()> {
    if let Some(nu) = block.nu.filter(|nu| nu.value > 0.5) {
        return Err(Diagnostic::at(nu.place, "`nu` cannot be above 0.5").into());
    }
    if let Some(factor) = [block.creep_factor, block.shrinkage_factor].into_iter().flatten().find(|f| f.value > 5.0) {
        let error = Diagnostic::at(factor.place, "a factor on creep or shrinkage cannot be above 5");
        return Err(error.hint("for a fifth more than the model gives, write 1.2").into());
    }
    Ok(())
}

pub fn material(
    sheet: &mut Sheet,
    name: &Name,
    block: &schema::Material,
    catalogue: &Catalogue,
) -> Lowered<(Elastic, Concrete)> {
    let rules = &*catalogue.rules;
    let (code, grade) = concrete_grade(sheet, block, catalogue.built)?;
    let missing = |key: &str| Diagnostic::at(name.place, format!("`{name}` needs `grade` or `{key}`"));
    let fck = block
        .fck
        .get()
        .or(grade.map(|grade| grade.fck * MPA))
        .ok_or_else(|| missing("fck").hint("or give the year under `project.built`"))?;
    if fck > 90.0 * MPA {
        return Err(
            Diagnostic::at(block.fck.map_or(name.place, |fck| fck.place), "the formulas end at fck = 90 MPa").into()
        );
    }
    refuse_foreign_keys(block, code)?;
    let given = overrides(block)?;
    given!(sheet, "f_ck" = fck, "MPa", "characteristic cylinder strength", "karakteristisk sylinderfasthet");
    let [fcm, fctm] = en1992_1_1_2004::material::means(sheet, fck, &given);
    let ((strengths, e), ftn) = match code {
        Code::En1992 => (en1992_1_1_2004::material::design(sheet, rules, fck, fctm, &given), None),
        Code::Ns3473 => {
            let value = |key, stated: Option<f64>, of: fn(ConcreteGrade) -> Option<f64>| {
                stated.or(grade.and_then(of).map(|f| f * MPA)).ok_or_else(|| missing(key))
            };
            let fcn = value("fcn", block.fcn.get(), |g| g.fcn)?;
            let ftn = value("ftn", block.ftn.get(), |g| g.ftn)?;
            let grade = ns3473_2003::Tabulated { fck, fcn, ftn, ftk: value("ftk", given.fctk, |g| g.ftk)? };
            (ns3473_2003::design(sheet, rules, grade, fctm, &given), Some(ftn))
        }
    };
    if strengths.fcd <= 0.0 || strengths.fcd > fcm {
        return Err(Diagnostic::at(
            name.place,
            format!("the design strength of `{name}` must lie between zero and its mean strength"),
        )
        .into());
    }
    let law = law(sheet, rules, code, block.law, &strengths, &given);
    if let Some(strain) = block.eps_cu.or(block.eps_c).filter(|_| law.peak > 1.001 * law.ultimate) {
        return Err(Diagnostic::at(strain.place, "`eps_c` cannot be above `eps_cu`").into());
    }
    refuse_large_factors(block)?;
    rules.enter_or(sheet, "en1992.nu", block.nu.get());
    let elastic = Elastic {
        e,
        g: Some(materials::shear_modulus(sheet)),
        unit_weight: Some(rules.enter_or(sheet, "en1992.unit_weight", block.unit_weight.get())),
        alpha: Some(rules.enter_or(sheet, "en1992.alpha_T", block.alpha.get())),
    };
    let model = |key: Option<TimeModel>| match key {
        None | Some(TimeModel::En1992) => Some(Model::En1992),
        Some(TimeModel::Mc90) => Some(Model::Mc90),
        Some(TimeModel::None) => None,
    };
    let concrete = Concrete {
        code,
        fck,
        fcm,
        fcd: strengths.fcd,
        fctm,
        strengths,
        ftn,
        law,
        aggregate: block.aggregate.get(),
        cement: block.cement.unwrap_or(Cement::N),
        humidity: block
            .humidity
            .get()
            .map(|humidity| given!(sheet, "RH" = humidity, "%", "relative humidity", "relativ fuktighet")),
        creep: model(block.creep),
        shrinkage: model(block.shrinkage),
        creep_factor: block.creep_factor.get().map_or(1.0, |factor| {
            given!(sheet, "k_phi" = factor, "", "factor on creep in the stages", "faktor på kryp i byggefasene")
        }),
        shrinkage_factor: block.shrinkage_factor.get().map_or(1.0, |factor| {
            given!(sheet, "k_cs" = factor, "", "factor on shrinkage in the stages", "faktor på svinn i byggefasene")
        }),
        drying_from: block.drying_from.or_else_use(3.0 * DAY),
        e_given: block.e.is_some(),
        ageing: block.ageing.unwrap_or(true),
    };
    Ok((elastic, concrete))
}

fn law(
    sheet: &mut Sheet,
    rules: &Rules,
    code: Code,
    law: Option<schema::Law>,
    concrete: &Strengths,
    given: &Overrides,
) -> Law {
    use schema::Law::{Bilinear, Block, ParabolaRectangle};
    let law = law.unwrap_or(if code == Code::Ns3473 { Block } else { ParabolaRectangle });
    let old_block = code == Code::Ns3473 && law == Block && concrete.fck <= 50.0 * MPA;
    let [peak, ultimate] = if old_block {
        [rules.enter_or(sheet, "ns3473.eps_c", given.eps_c), rules.enter_or(sheet, "ns3473.eps_cu", given.eps_cu)]
    } else {
        en1992_1_1_2004::material::strains(sheet, concrete.fck, law == ParabolaRectangle, given)
    };
    let (curve, share) = match law {
        ParabolaRectangle => (Curve::Power(en1992_1_1_2004::material::exponent(sheet, concrete.fck)), 1.0),
        Bilinear => (Curve::Power(1.0), 1.0),
        Block if old_block => (Curve::Block(rules.enter(sheet, "ns3473.lambda")), 1.0),
        Block => {
            let [depth, stress] = en1992_1_1_2004::material::block(sheet);
            (Curve::Block(depth), stress)
        }
    };
    Law { strength: share * concrete.fcd, peak, ultimate, curve }
}
