//! Calculations on one section, without a structure.

use crate::calc::{Sheet, Text, given, search, text};
use crate::checks::concrete::beam::Topic;
use crate::checks::concrete::check::{SIDEWAYS, VERTICAL, criteria};
use crate::checks::concrete::resisting::ResistingSection;
use crate::checks::concrete::service::{Response, enter_modulus, enter_prestress};
use crate::checks::concrete::{bending, figures, width};
use crate::checks::criterion::{Calculated, Demand, Finding, Station};
use crate::checks::surroundings::{MomentRange, Surroundings};
use crate::codes::mechanics::stresses;
use crate::codes::{Duration, Forces, LimitState};
use crate::diag::Diagnostic;
use crate::exhibit::{Cell, Column, Exhibit, Table};
use crate::geometry::{dot, range, unit};
use crate::model::catalogue::Catalogue;
use crate::model::catalogue::section::{Section, whole};
use crate::model::register::Lowered;
use crate::project::schema::concrete::{self as schema, Axis, SectionForces};
use crate::project::schema::section::Losses;
use crate::project::{Name, OptionalValue};
use crate::section::concrete::{Fibre, Resultant, Service};
use crate::study::section_figure::section_exhibits;
use std::sync::Arc;

pub(super) fn named_section(name: &Name, damage: &Option<Losses>, catalogue: &Catalogue) -> Lowered<Arc<Section>> {
    let section = catalogue.sections.get(name)?;
    damage.as_ref().map_or(Ok(section.clone()), |losses| section.damaged(losses).map(Arc::new))
}

pub(super) fn resisting<'a>(section: &'a Section, name: &Name) -> Result<ResistingSection<'a>, Diagnostic> {
    ResistingSection::new(section, &[]).map_err(|cause| Diagnostic::at(name.place, cause.en))
}

pub(super) fn forces(block: &SectionForces) -> Forces {
    let [n, vy, vz] = [block.n, block.vy, block.vz].map(|force| force.or_else_use(0.0));
    let [t, my, mz] = [block.t, block.my, block.mz].map(|moment| moment.or_else_use(0.0));
    Forces { n, vy, vz, t, my, mz }
}

/// A calculation with an empty sheet, which shows its section if that is not the one in the catalogue.
fn begin(title: Text, section: &Section) -> Calculated {
    Calculated {
        exhibits: if section.intact.is_some() { section_exhibits(section) } else { Vec::new() },
        ..Calculated::new(title, Sheet::traced())
    }
}

/// For bending with the strain varying along an axis.
fn enter_strength(sheet: &mut Sheet, resisting: &ResistingSection, axis: usize) {
    width::note_whole_width(sheet, resisting.section);
    width::note_whole_block(sheet, resisting, axis);
    given!(
        sheet,
        "f_cd" = resisting.concrete.fcd,
        "MPa",
        "design compressive strength",
        "dimensjonerende trykkfasthet"
    );
    given!(sheet, "eps_cu" = resisting.body.law.ultimate, "permille", "ultimate strain", "bruddtøyning");
}

pub fn bending_resistance(
    name: &Name,
    block: &schema::BendingResistance,
    catalogue: &Catalogue,
) -> Lowered<Calculated> {
    let section = named_section(&block.section, &block.damage, catalogue)?;
    let resisting = resisting(&section, name)?;
    let mut calculated = begin(
        text!("Bending resistance of section {}", "Momentkapasitet for tverrsnitt {}", section.name.text),
        &section,
    );
    let (sheet, body, direction) = (&mut calculated.sheet, &resisting.body, unit(VERTICAL, 1.0));
    let n = given!(
        sheet,
        "N" = block.n.or_else_use(0.0),
        "kN",
        "axial force at the gross centroid, positive in tension",
        "aksialkraft i brutto tyngdepunkt, positiv som strekk"
    );
    enter_strength(sheet, &resisting, VERTICAL);
    let limits = body.axial_limits();
    let Some([hogging, sagging]) = body.between(n, direction, &limits) else {
        sheet.note(|| {
            text!(
                "No moment about y can be carried with this axial force.",
                "Ingen momenter om y kan opptas sammen med denne aksialkraften."
            )
        });
        bending::enter_load(sheet, Resultant { n, m: [0.0; 2] });
        let outcome = Ok(bending::resist(sheet, &resisting, Resultant { n, m: [0.0; 2] }));
        calculated.findings.push(Finding {
            key: String::new(),
            title: text!("Axial force", "Aksialkraft"),
            clause: bending::clause(resisting.concrete.code).into(),
            outcome,
        });
        calculated
            .exhibits
            .push(figures::diagram(&resisting, direction, 100, Some(Resultant { n, m: [0.0; 2] })).into());
        return Ok(calculated);
    };
    let moment = |total: Resultant| if total.m[VERTICAL].abs() > body.noise(&limits) { total.m[VERTICAL] } else { 0.0 };
    sheet.heading(text!("Sagging", "Strekk i underkant"));
    bending::enter_failure(sheet, &resisting, &sagging);
    given!(
        sheet,
        "M_Rd_sagging" = moment(sagging.total),
        "kNm",
        "greatest moment, summed in the table of forces",
        "største moment, summert i tabellen over krefter"
    );
    sheet.heading(text!("Hogging", "Strekk i overkant"));
    bending::enter_failure(sheet, &resisting, &hogging);
    given!(
        sheet,
        "M_Rd_hogging" = moment(hogging.total),
        "kNm",
        "least moment, summed in the table of forces",
        "minste moment, summert i tabellen over krefter"
    );
    for (failure, when) in [
        (sagging, text!("at failure in sagging", "ved brudd med strekk i underkant")),
        (hogging, text!("at failure in hogging", "ved brudd med strekk i overkant")),
    ] {
        if moment(failure.total) != 0.0 {
            calculated.exhibits.extend(figures::at_failure(&resisting, &failure, &when));
        }
    }
    Ok(calculated)
}

pub fn interaction_diagram(
    name: &Name,
    block: &schema::InteractionDiagram,
    catalogue: &Catalogue,
) -> Lowered<Calculated> {
    let section = named_section(&block.section, &block.damage, catalogue)?;
    let resisting = resisting(&section, name)?;
    let direction = unit(if block.axis == Some(Axis::Z) { SIDEWAYS } else { VERTICAL }, 1.0);
    let points = whole(block.points, "points", 100, [8, 2000])?;
    let plot = figures::diagram(&resisting, direction, points, None);
    let mut calculated =
        begin(text!("M-N diagram of section {}", "M-N-diagram for tverrsnitt {}", section.name.text), &section);
    let (sheet, curve) = (&mut calculated.sheet, &plot.series[0].points);
    let limits = resisting.body.axial_limits();
    let [least, most] = limits.map(|limit| limit.total.n);
    // A peak lies beside the highest point, often at the kink where the outer bars yield.
    let [low, high] = [-1.0, 1.0].map(|sign: f64| {
        let [moment, n] =
            curve.iter().copied().max_by(|a, b| (sign * a[0]).total_cmp(&(sign * b[0]))).unwrap_or_default();
        let (direction, step) = (direction.map(|c| sign * c), 4.0 * (most - least) / points as f64);
        let along = |n: f64| {
            resisting.body.furthest(n, direction, &limits).map_or(f64::MIN, |failure| dot(failure.total.m, direction))
        };
        let (at, peak) = search::peak(along, n - step, n + step, 1e-4 * (most - least));
        if peak > sign * moment { [sign * peak, at] } else { [moment, n] }
    });
    enter_strength(sheet, &resisting, usize::from(direction[VERTICAL] != 0.0));
    given!(sheet, "N_Rd_compression" = least, "kN", "resistance to uniform compression", "kapasitet ved jevnt trykk");
    given!(sheet, "N_Rd_tension" = most, "kN", "resistance to uniform tension", "kapasitet ved jevnt strekk");
    given!(sheet, "M_Rd_max" = high[0], "kNm", "greatest moment", "største moment");
    given!(sheet, "N_max" = high[1], "kN", "axial force with it", "tilhørende aksialkraft");
    given!(sheet, "M_Rd_min" = low[0], "kNm", "least moment", "minste moment");
    given!(sheet, "N_min" = low[1], "kN", "axial force with it", "tilhørende aksialkraft");
    let columns = [Column::symbol("N", "kN"), Column::symbol("M_Rd_min", "kNm"), Column::symbol("M_Rd_max", "kNm")];
    let mut table = Table::new(text!("Points of the M-N curve", "Punkter på M-N-kurven"), columns);
    for step in 1..12 {
        let n = least + (most - least) * f64::from(step) / 12.0;
        let axis = usize::from(direction[VERTICAL] != 0.0);
        table.rows.extend(
            resisting
                .body
                .between(n, direction, &limits)
                .map(|[near, far]| [n, near.total.m[axis], far.total.m[axis]].map(Cell::Result).into()),
        );
    }
    calculated.exhibits.extend([plot.into(), table.into()]);
    Ok(calculated)
}

/// The largest moment that the project gives stands on the side that My stretches.
fn surroundings(block: &schema::SectionCheck, my: f64) -> Surroundings {
    let mut surroundings = Surroundings::default();
    if let Some(largest) = block.largest_moment {
        let signed = largest.value.abs().copysign(if my == 0.0 { largest.value } else { my });
        surroundings.moments[VERTICAL] = Some(MomentRange { least: signed.min(0.0), greatest: signed.max(0.0) });
    }
    surroundings
}

pub fn section_check(name: &Name, block: &schema::SectionCheck, catalogue: &Catalogue) -> Lowered<Calculated> {
    let section = named_section(&block.section, &block.damage, catalogue)?;
    let criteria = criteria(name, &block.check, &[&section], catalogue)?;
    let named = !block.check.criteria.0.is_empty();
    let mut calculated = begin(text!("Check of section {}", "Kontroll av tverrsnitt {}", section.name.text), &section);
    for criterion in &criteria {
        let about = criterion.about();
        let ultimate = about.limit_state == LimitState::Ultimate;
        let given = if ultimate { &block.forces } else { &block.service };
        if !named && ultimate && given.is_none() && block.service.is_some() {
            continue;
        }
        if !named && given.is_none() && (about.is_reminder || about.only_where_needed) {
            continue;
        }
        let topic = Topic::of(&about);
        if !named && topic == Some(Topic::Anchorage) {
            continue;
        }
        let missing = || {
            Diagnostic::at(
                name.place,
                format!("`{}` needs the key `{}` in `{name}`", about.key, if ultimate { "forces" } else { "service" }),
            )
        };
        let forces = given.as_ref().map(forces).ok_or_else(missing)?;
        let station = Station {
            section: &section,
            span: [0.0, block.span.or_else_use(0.0)],
            taper: 0.0,
            tendons: &[],
            whereabouts: None,
        };
        let permanent = block.permanent.as_ref().map_or(forces, self::forces);
        let demand = Demand {
            forces,
            movement: [0.0; 6],
            permanent,
            duration: Duration::default(),
            station: Some(station),
            surroundings: surroundings(block, forces.my),
        };
        if !named
            && !about.only_with.is_empty()
            && about.only_with.iter().all(|component| demand.reaction()[*component] == 0.0)
        {
            continue;
        }
        if !named && about.only_where_needed && criterion.verify(&mut Sheet::silent(), &demand) == Ok(0.0) {
            continue;
        }
        let outcome = if topic.is_some() && block.check.criteria.0.len() != 1 {
            // On a sheet of its own, as its moments and resistances would hide those of bending and shear.
            let mut sheet = Sheet::traced();
            let outcome = criterion.verify(&mut sheet, &demand);
            calculated.exhibits.push(Exhibit::Sheet(about.title.clone(), sheet));
            outcome
        } else {
            calculated.sheet.heading(about.title.clone());
            criterion.verify(&mut calculated.sheet, &demand)
        };
        calculated.exhibits.extend(criterion.exhibits(&demand));
        calculated.findings.push(Finding { key: about.key.into(), title: about.title, clause: about.clause, outcome });
    }
    Ok(calculated)
}

/// The depth of the compression zone and the second moment of area in pure bending without prestress.
fn cracked_constants(service: &Service, sign: f64) -> Option<[f64; 2]> {
    let slack = Service {
        steel: service.steel.iter().map(|fibre| Fibre { prestrain: 0.0, ..*fibre }).collect(),
        ..service.clone()
    };
    let plane = slack.cracked(Resultant { n: 0.0, m: unit(VERTICAL, sign) }).filter(|_| !slack.steel.is_empty())?;
    Some([slack.depth(&plane, unit(VERTICAL, sign)), slack.transformed(Some(&plane)).iy])
}

/// Enters the moments about y that bring each face to `f_ctm`, beside an axial force and the prestress.
fn cracking_moments(sheet: &mut Sheet, service: &Service, n: f64) {
    let prestress = service.prestress().n;
    let plane = service.uncracked(Resultant { n, m: [0.0; 2] }).filter(|_| n != 0.0 || prestress != 0.0);
    let Some(plane) = plane else {
        stresses::cracking_moments(sheet);
        return;
    };
    let middle = service.transformed(None).yc;
    let [bottom, top] = range(&service.rings, unit(VERTICAL, 1.0)).map(|z| service.modulus * plane.strain([middle, z]));
    given!(sheet, "N_Ed" = n, "kN", "axial force, positive in tension", "aksialkraft, positiv som strekk");
    if prestress != 0.0 {
        enter_prestress(sheet, prestress);
    }
    given!(
        sheet,
        "sigma_0_bottom" = bottom,
        "MPa",
        "stress at the bottom from axial force and prestress",
        "spenning i underkant fra aksialkraft og forspenning"
    );
    given!(sheet, "sigma_0_top" = top, "MPa", "the same at the top", "det samme i overkant");
    stresses::prestressed_cracking_moments(sheet);
}

pub fn cracked_section(name: &Name, block: &schema::CrackedSection, catalogue: &Catalogue) -> Lowered<Calculated> {
    let section = named_section(&block.section, &block.damage, catalogue)?;
    let (resisting, phi) = (resisting(&section, name)?, block.phi.or_else_use(0.0));
    let mut calculated = begin(text!("Cracked section {}", "Risset tverrsnitt {}", section.name.text), &section);
    let (sheet, service) = (&mut calculated.sheet, resisting.in_service(phi, &Forces::default()));
    let (whole, [low, high]) = (service.transformed(None), range(&service.rings, unit(VERTICAL, 1.0)));
    sheet.heading(text!("Uncracked", "Urisset"));
    enter_modulus(sheet, &resisting, phi);
    given!(sheet, "A_t" = whole.a, "m2", "transformed area", "transformert areal");
    given!(sheet, "I_t" = whole.iy, "m4", "transformed second moment of area", "transformert annet arealmoment");
    given!(sheet, "z_top" = high - whole.zc, "mm", "from its centroid to the top", "fra tyngdepunktet til overkant");
    given!(
        sheet,
        "z_bottom" = whole.zc - low,
        "mm",
        "from its centroid to the bottom",
        "fra tyngdepunktet til underkant"
    );
    given!(sheet, "f_ctm" = resisting.concrete.fctm, "MPa", "mean tensile strength", "midlere strekkfasthet");
    cracking_moments(sheet, &service, block.forces.as_ref().map_or(0.0, |given| forces(given).n));
    sheet.heading(text!("Cracked by a moment alone", "Risset av moment alene"));
    if let Some([depth, inertia]) = cracked_constants(&service, 1.0) {
        given!(sheet, "x_sagging" = depth, "mm", "depth of the compression zone", "trykksonehøyde");
        given!(
            sheet,
            "I_cr_sagging" = inertia,
            "m4",
            "second moment of area about the neutral axis",
            "annet arealmoment om nøytralaksen"
        );
    }
    if let Some([depth, inertia]) = cracked_constants(&service, -1.0) {
        given!(sheet, "x_hogging" = depth, "mm", "depth of the compression zone", "trykksonehøyde");
        given!(
            sheet,
            "I_cr_hogging" = inertia,
            "m4",
            "second moment of area about the neutral axis",
            "annet arealmoment om nøytralaksen"
        );
    }
    let Some(forces) = block.forces.as_ref().map(forces) else { return Ok(calculated) };
    sheet.heading(text!("Cracked by the given forces", "Risset av de gitte kreftene"));
    match Response::new(sheet, &resisting, &forces, &forces, phi)
        .and_then(|response| Ok((response.cracked()?, response)))
    {
        Ok((plane, response)) => {
            given!(
                sheet,
                "x" = service.depth(&plane, plane.toward),
                "mm",
                "depth of the compression zone",
                "trykksonehøyde"
            );
            given!(
                sheet,
                "sigma_c" = (service.modulus * service.extremes(&plane)[0]).min(0.0),
                "MPa",
                "stress in the most compressed concrete",
                "spenning i trykkranden"
            );
            if let Some([stress, _]) = response.most_stressed(&resisting, &plane, false) {
                given!(sheet, "sigma_s" = stress, "MPa", "greatest stress in a bar", "største spenning i armeringen");
            }
            if let Some([stress, _]) = response.most_stressed(&resisting, &plane, true) {
                given!(
                    sheet,
                    "sigma_p" = stress,
                    "MPa",
                    "greatest stress in a tendon",
                    "største spenning i spennarmeringen"
                );
            }
            calculated.exhibits.extend(figures::in_service(&resisting, &service, &plane, true));
        }
        Err(reason) => calculated.exhibits.push(Exhibit::Caution(text!(
            "No stresses can be given: {}.",
            "Spenningene kan ikke beregnes: {}.",
            reason
        ))),
    }
    Ok(calculated)
}
