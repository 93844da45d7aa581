//! The criteria of a concrete member, and the keys that choose them.

use super::resisting::{ResistingSection, resultant};
use super::service_plan::ServicePlan;
use super::{beam, bending, column, crack, minimum, requirements, service, shear, torsion, web, width};
use crate::calc::{Sheet, Text, text};
use crate::checks::criterion::component::{MY, MZ, N, T, VY, VZ};
use crate::checks::criterion::{About, Criterion, Demand, Effort, LooksAround, Station};
use crate::checks::key::Key;
use crate::checks::surroundings::Surroundings;
use crate::codes::{Forces, LimitState, Outcome, Rules, en1992_1_1_2004, ns3473_2003};
use crate::diag::Diagnostic;
use crate::exhibit::Exhibit;
use crate::model::catalogue::Catalogue;
use crate::model::catalogue::material::Kind;
use crate::model::catalogue::section::Section;
use crate::model::exposure;
use crate::model::register::Lowered;
use crate::model::structure::Whereabouts;
use crate::project::kind::Multiplier;
use crate::project::schema::concrete::{Check, Code};
use crate::project::{Either, Name, OptionalValue};
use crate::section::Shape;
use std::sync::Arc;

/// The coordinate along which a shear force acts, or across which a moment varies the strain.
pub const SIDEWAYS: usize = 0;
pub const VERTICAL: usize = 1;

#[derive(Debug, Clone, Copy, PartialEq)]
enum Mode {
    /// In one plane, or else in both.
    Bending(Option<usize>),
    Shear(usize),
    Torsion,
    Minimum,
    Slenderness,
    /// Whether the load is the lasting one.
    Stress(bool),
    Decompression,
    CrackWidth,
    WebCracking,
}

struct Verification {
    mode: Mode,
    code: Code,
    plan: ServicePlan,
    keys: Arc<Check>,
    rules: Arc<Rules>,
}

/// All that a criterion is worked out from at one place.
pub struct LoadedSection<'a> {
    pub resisting: ResistingSection<'a>,
    pub forces: Forces,
    pub permanent: Forces,
    /// Zero if it is not known.
    pub span: f64,
    /// How fast the depth grows along the member.
    pub taper: f64,
    /// Where it lies, if it is on a member of a model.
    pub whereabouts: Option<Whereabouts<'a>>,
    pub station: Station<'a>,
    pub surroundings: Surroundings,
    pub keys: &'a Check,
    pub rules: &'a Rules,
}

impl<'a> LoadedSection<'a> {
    /// With the flanges at their whole width.
    pub fn of_whole_section(demand: &Demand<'a>, keys: &'a Check, rules: &'a Rules) -> Result<Self, Text> {
        let station = demand.station()?;
        Ok(Self {
            resisting: ResistingSection::new(station.section, station.tendons)?,
            forces: demand.forces,
            permanent: demand.permanent,
            span: station.span[1] - station.span[0],
            taper: station.taper,
            whereabouts: station.whereabouts,
            station,
            surroundings: demand.surroundings,
            keys,
            rules,
        })
    }
}

/// The keys of a criterion that is switched on by `true` or by its own block.
pub fn switched<T: Clone + Default>(key: &Option<Either<bool, T>>) -> Option<T> {
    match key.as_ref()? {
        Either::Short(on) => on.then(T::default),
        Either::Full(keys) => Some(keys.clone()),
    }
}

/// The alternative that gives the greatest utilisation.
pub fn worst<T: Copy>(alternatives: &[T], verify: impl Fn(&mut Sheet, T) -> Outcome) -> Result<(T, f64), Text> {
    let mut worst = Err(text!("there is nothing to check", "det er ingenting å kontrollere"));
    for &alternative in alternatives {
        let utilisation = unless_faulty(&mut Sheet::silent(), |sheet| verify(sheet, alternative))?;
        if !worst.as_ref().is_ok_and(|(_, most)| *most >= utilisation) {
            worst = Ok((alternative, utilisation));
        }
    }
    worst
}

/// Verifies the worst alternative on the sheet.
pub fn verify_worst<T: Copy>(
    sheet: &mut Sheet,
    alternatives: &[T],
    verify: impl Fn(&mut Sheet, T) -> Outcome,
) -> Outcome {
    if let [only] = alternatives {
        return verify(sheet, *only);
    }
    let (alternative, utilisation) = worst(alternatives, &verify)?;
    if sheet.is_traced() { verify(sheet, alternative) } else { Ok(utilisation) }
}

/// An outcome that no failed formula had a part in.
pub fn unless_faulty<T>(sheet: &mut Sheet, verify: impl FnOnce(&mut Sheet) -> Result<T, Text>) -> Result<T, Text> {
    let outcome = verify(sheet)?;
    sheet.fault().map_or(Ok(outcome), |fault| {
        Err(text!("a formula is outside its range ({})", "en formel er utenfor gyldighetsområdet ({})", fault.message))
    })
}

impl Verification {
    fn loaded_section<'a>(&'a self, sheet: &mut Sheet, demand: &Demand<'a>) -> Result<LoadedSection<'a>, Text> {
        let mut loaded = LoadedSection::of_whole_section(demand, &self.keys, &self.rules)?;
        let LoadedSection { resisting, keys, station, forces, .. } = &mut loaded;
        match self.mode {
            Mode::Bending(only) => {
                let mut load = resultant(forces);
                if let Some(axis) = only {
                    load.m[1 - axis] = 0.0;
                }
                width::for_bending(sheet, resisting, keys, station, load)?;
            }
            Mode::Torsion | Mode::Slenderness => {
                width::for_bending(sheet, resisting, keys, station, resultant(forces))?
            }
            Mode::Stress(_) | Mode::CrackWidth => width::under_moment(sheet, resisting, keys, station, forces.my)?,
            Mode::Shear(VERTICAL) => width::narrow_quietly(sheet, resisting, keys, station, forces.my),
            Mode::Shear(_) | Mode::Minimum | Mode::Decompression | Mode::WebCracking => {}
        }
        Ok(loaded)
    }

    /// The key, the title, the clause, the forces and the limit state.
    fn subject(&self) -> About {
        let clause = |modern, old| if self.code == Code::En1992 { modern } else { old };
        let (bending, shear) = (bending::clause(self.code), clause("EN 1992-1-1, 6.2", ns3473_2003::SHEAR));
        let service = |limit_state, about| About { limit_state, ..about };
        let only_with = |only_with, about| About { only_with, ..about };
        match self.mode {
            Mode::Bending(None) => About::new(
                Key::Bending,
                text!("Bending and axial force", "Moment og aksialkraft"),
                bending,
                &[N, MY, MZ],
            ),
            Mode::Bending(Some(VERTICAL)) => {
                About::new(Key::BendingY, text!("Bending about y alone", "Moment om y alene"), bending, &[N, MY])
            }
            Mode::Bending(_) => {
                About::new(Key::BendingZ, text!("Bending about z alone", "Moment om z alene"), bending, &[N, MZ])
            }
            Mode::Shear(VERTICAL) => {
                only_with(&[VZ], About::new(Key::Shear, text!("Shear", "Skjær"), shear, &[VZ, N, MY]))
            }
            Mode::Shear(_) => only_with(
                &[VY],
                About::new(Key::ShearY, text!("Sideways shear", "Skjær sideveis"), shear, &[VY, N, MZ, VZ, MY]),
            ),
            Mode::Torsion => only_with(
                &[T],
                About::new(
                    Key::Torsion,
                    text!("Torsion with shear and bending", "Torsjon med skjær og moment"),
                    en1992_1_1_2004::shear::TORSION,
                    &[T, VZ, VY, MY, MZ, N],
                ),
            ),
            Mode::Minimum => About::new(
                Key::MinimumSteel,
                text!("Minimum steel", "Minimumsarmering"),
                en1992_1_1_2004::detailing::MINIMUM,
                &[MY, N],
            ),
            Mode::Slenderness => About::new(
                Key::Slenderness,
                text!("Slenderness", "Slankhet"),
                en1992_1_1_2004::column::CLAUSE,
                &[N, MY, MZ],
            ),
            Mode::Stress(false) => service(
                LimitState::Characteristic,
                About::new(
                    Key::Stress,
                    text!("Stresses in service", "Spenninger i bruksgrensetilstand"),
                    en1992_1_1_2004::service::STRESS,
                    &[N, MY, MZ],
                ),
            ),
            Mode::Stress(true) => service(
                LimitState::QuasiPermanent,
                About::new(
                    Key::StressLasting,
                    text!("Lasting concrete stress", "Betongspenning ved langtidslast"),
                    en1992_1_1_2004::service::STRESS,
                    &[N, MY, MZ],
                ),
            ),
            Mode::Decompression => service(
                self.plan.decompression.unwrap_or(LimitState::Frequent),
                About::new(
                    Key::Decompression,
                    text!("Decompression", "Trykkavlastning"),
                    en1992_1_1_2004::service::DECOMPRESSION,
                    &[N, MY, MZ],
                ),
            ),
            Mode::CrackWidth => service(
                self.plan.crack_width.unwrap_or(LimitState::Frequent),
                About::new(
                    Key::CrackWidth,
                    text!("Crack width", "Rissvidde"),
                    clause(en1992_1_1_2004::service::CRACKS, ns3473_2003::CRACKS),
                    &[N, MY, MZ],
                ),
            ),
            Mode::WebCracking => service(
                LimitState::Characteristic,
                About::new(
                    Key::WebCracking,
                    text!("Cracking of the webs", "Opprissing av stegene"),
                    en1992_1_1_2004::service::WEB,
                    &[VZ, N],
                ),
            ),
        }
    }
}

impl Criterion for Verification {
    fn about(&self) -> About {
        let is_formula = matches!(self.mode, Mode::Shear(_) | Mode::Minimum | Mode::WebCracking);
        let effort = if is_formula { Effort::Formula } else { Effort::Section };
        let controls_cracks =
            self.mode == Mode::CrackWidth || (self.mode == Mode::Decompression && self.plan.needs_decompression);
        let looks_around = LooksAround {
            for_moments: self.mode == Mode::Torsion,
            for_support: self.mode == Mode::Shear(VERTICAL) && switched(&self.keys.shear_at_d).is_some(),
        };
        About { effort, controls_cracks, looks_around, ..self.subject() }
    }

    fn verify(&self, sheet: &mut Sheet, demand: &Demand) -> Outcome {
        unless_faulty(sheet, |sheet| {
            let loaded = self.loaded_section(sheet, demand)?;
            if self.code == Code::Ns3473
                && matches!(self.mode, Mode::Torsion | Mode::Slenderness | Mode::Stress(_) | Mode::Minimum)
            {
                sheet.note(|| {
                    text!(
                        "The rules of EN 1992 are used here, with the strengths of NS 3473.",
                        "Her brukes reglene i EN 1992, med fastheter etter NS 3473."
                    )
                });
            }
            if self.code == Code::En1992 && self.mode == Mode::Bending(None) && self.plan.has_tendons {
                sheet.note(|| {
                    text!(
                        "Brittle failure after a loss of tendons (EN 1992-2, 6.1(109)) is not checked.",
                        "Sprøtt brudd etter tap av kabler (EN 1992-2, 6.1(109)) er ikke kontrollert."
                    )
                });
            }
            match self.mode {
                Mode::Bending(plane) => bending::verify(sheet, &loaded, plane),
                Mode::Shear(axis) => shear::verify(sheet, &loaded, axis),
                Mode::Torsion => torsion::verify(sheet, &loaded),
                Mode::Minimum if column::is_column(&loaded) => column::least_steel(sheet, &loaded),
                Mode::Minimum => minimum::verify(sheet, &loaded),
                Mode::Slenderness => bending::slenderness(sheet, &loaded),
                Mode::Stress(lasting) => service::stress(sheet, &loaded, lasting),
                Mode::Decompression => service::decompression(sheet, &loaded),
                Mode::CrackWidth => crack::verify(sheet, &loaded),
                Mode::WebCracking => {
                    let forces = web::on_web(sheet, demand, false);
                    service::web_cracking(sheet, &LoadedSection { forces, ..loaded })
                }
            }
        })
    }

    fn exhibits(&self, demand: &Demand) -> Vec<Exhibit> {
        let Ok(loaded) = self.loaded_section(&mut Sheet::silent(), demand) else { return Vec::new() };
        match self.mode {
            Mode::Bending(plane) => bending::exhibits(&loaded, plane),
            Mode::Stress(false) => service::exhibits(&loaded),
            Mode::CrackWidth => crack::exhibits(&loaded),
            _ => Vec::new(),
        }
    }
}

pub fn validate_slope(cot: Option<Multiplier>, rules: &Rules) -> Result<(), Diagnostic> {
    let Some(cot) = cot else { return Ok(()) };
    let most = rules.rule("en1992.cot_theta_max").value;
    if (1.0..=most).contains(&cot.value) {
        Ok(())
    } else {
        Err(Diagnostic::at(cot.place, format!("`cot_theta` must be from 1 to {most}")))
    }
}

fn validate(keys: &Check, rules: &Rules) -> Result<(), Diagnostic> {
    validate_slope(keys.cot_theta, rules)?;
    if let Some(limit) = keys.crack_limit()
        && limit.value > 0.002
    {
        return Err(Diagnostic::at(limit.place, "the limit of the crack width is above 2 mm")
            .hint("write it with its unit, as in `0.2 mm`"));
    }
    let Some(column) = &keys.slenderness else { return Ok(()) };
    if column.y.is_none() && column.z.is_none() {
        return Err(Diagnostic::at(column.place, "`slenderness` needs `y`, `z` or both"));
    }
    for plane in column.planes() {
        if plane.l0.is_some() == plane.k1.is_some() || plane.k1.is_some() != plane.k2.is_some() {
            return Err(Diagnostic::at(plane.place, "buckling needs either `l0`, or `k1` and `k2`"));
        }
        if let Some(ratio) = plane.r_m.filter(|ratio| ratio.value.abs() > 1.0 || plane.sway != Some(false)) {
            return Err(Diagnostic::at(ratio.place, "`r_m` must be from -1 to 1, and needs `sway: false`"));
        }
    }
    Ok(())
}

/// The criteria that `keys` ask for, of sections that no tendon of a structure passes.
pub fn criteria(
    name: &Name,
    keys: &Check,
    sections: &[&Section],
    catalogue: &Catalogue,
) -> Lowered<Vec<Box<dyn Criterion>>> {
    let named = &keys.criteria.0;
    let mut criteria = member_criteria(name, keys, sections, false, catalogue)?;
    criteria.retain(|criterion| named.is_empty() || named.iter().any(|key| key.text == criterion.about().key));
    Ok(criteria)
}

/// `sections` are those along the member that the check `name` is for, and `is_stressed` tells whether tendons of the
/// structure pass them.
pub fn member_criteria(
    name: &Name,
    keys: &Check,
    sections: &[&Section],
    is_stressed: bool,
    catalogue: &Catalogue,
) -> Lowered<Vec<Box<dyn Criterion>>> {
    let mut codes = sections.iter().map(|section| match (&section.material.kind, &section.shape) {
        (Kind::Concrete(_), Shape::General(_)) => {
            Err(Diagnostic::at(name.place, format!("`{name}` needs the outline of the section `{}`", section.name))
                .hint("give it a shape other than `general`"))
        }
        (Kind::Concrete(concrete), _) => Ok(concrete.code),
        _ => Err(Diagnostic::at(
            name.place,
            format!("`{name}` is for concrete, but the section `{}` is of `{}`", section.name, section.material.name),
        )),
    });
    let code = codes.next().transpose()?.unwrap_or(Code::En1992);
    for other in codes {
        if other? != code {
            return Err(Diagnostic::at(name.place, format!("`{name}` covers concrete under two standards"))
                .hint("make one check for each")
                .into());
        }
    }
    validate(keys, &catalogue.rules)?;
    if let Some(z) = keys.z.filter(|z| z.value > keys.d.or_else_use(f64::INFINITY)) {
        return Err(Diagnostic::at(z.place, "`z` cannot be above `d`").into());
    }
    exposure::validate(name, &keys.exposure, code, &catalogue.rules)?;
    if keys.crack_width.is_some() && keys.crack_limit().is_none() && keys.exposure.is_none() {
        return Err(Diagnostic::at(name.place, "`crack_width` needs a `limit`, or the check an `exposure`").into());
    }
    let has_tendons = is_stressed || sections.iter().any(|section| section.steel.iter().any(|bar| bar.is_tendon()));
    let plan = ServicePlan::new(keys, code, has_tendons, &catalogue.rules);
    let modes = [
        (Mode::Bending(None), true),
        (Mode::Bending(Some(VERTICAL)), keys.each_axis),
        (Mode::Bending(Some(SIDEWAYS)), keys.each_axis),
        (Mode::Shear(VERTICAL), true),
        (Mode::Shear(SIDEWAYS), true),
        (Mode::Torsion, true),
        (Mode::Slenderness, keys.slenderness.is_some()),
        (Mode::Minimum, keys.minimum_steel.unwrap_or(code == Code::En1992)),
        (Mode::Stress(false), plan.stress),
        (Mode::Stress(true), plan.stress),
        (Mode::Decompression, plan.decompression.is_some()),
        (Mode::CrackWidth, plan.crack_width.is_some()),
        (Mode::WebCracking, switched(&keys.web_cracking).is_some()),
    ];
    let keys = Arc::new(keys.clone());
    let criterion = |(mode, _)| {
        Box::new(Verification { mode, code, plan, keys: keys.clone(), rules: catalogue.rules.clone() })
            as Box<dyn Criterion>
    };
    let mut criteria: Vec<_> = modes.into_iter().filter(|(_, on)| *on).map(criterion).collect();
    criteria.extend(beam::criteria(&keys, code, sections, catalogue)?);
    criteria.extend(requirements::criteria(&keys, code, &plan, &catalogue.rules));
    let known: Vec<_> = criteria.iter().map(|criterion| criterion.about().key).collect();
    let named = &keys.criteria.0;
    if let Some(other) = named.iter().find(|key| !known.contains(&key.text.as_str())) {
        let error = Diagnostic::unknown(other.place, "criterion", &other.text, known);
        return Err(error.hint("a criterion that has a key of its own needs that key too").into());
    }
    Ok(criteria)
}
