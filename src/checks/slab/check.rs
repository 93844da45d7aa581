//! The criteria of a slab with given reinforcement.

use super::detailing::{self, Layout};
use super::region::Region;
use super::{concrete, cot_theta, layer_names, layers, resultants};
use crate::analysis::component::slab::{MX, MXY, MY, NX, NXY, NY, VX, VY};
use crate::analysis::{Model, State};
use crate::calc::{Sheet, text};
use crate::checks::criterion::{About, Criterion, Demand, LimitState};
use crate::checks::key::Key;
use crate::codes::en1992_1_1_2004::{Strengths, service};
use crate::codes::en1992_2_2005::{self, Areas, Bars, Cracking, Sandwich, SlabLinks, SlabShear};
use crate::codes::{Outcome, Rules};
use crate::diag::Diagnostic;
use crate::exhibit::{Cell, Column, Exhibit, Table};
use crate::model::catalogue::Catalogue;
use crate::model::catalogue::section::bar_steel;
use crate::model::exposure::{self, ExposureKeys};
use crate::model::register::Lowered;
use crate::model::structure::Slab;
use crate::project::Name;
use crate::project::kind::Diameter;
use crate::project::schema::slab as schema;
use std::sync::Arc;

/// The moments and membrane forces in a slab's state, and those with the shear forces first.
pub(super) const IN_PLANE: &[usize] = &[MX, MY, MXY, NX, NY, NXY];
const WITH_SHEAR: &[usize] = &[VX, VY, MX, MY, NX, NY, MXY, NXY];
/// Links bring the shear forces into the check of the layers.
const WITH_TRUSS: &[usize] = &[MX, MY, MXY, VX, VY, NX, NY, NXY];

#[derive(Clone, Copy)]
enum Mode {
    Bars,
    Struts,
    Shear,
    /// With the combination that limits their width.
    Cracks(LimitState),
}

/// What the criteria of one check share.
struct Reinforced {
    sandwich: Sandwich,
    /// Bottom X, bottom Y, top X and top Y.
    bars: [Option<Bars>; 4],
    links: Option<SlabLinks>,
    concrete: Strengths,
    /// Of the concrete and of the bars.
    moduli: [f64; 2],
    plain: bool,
    /// The limit of the crack width that is stated, and the class that gives one otherwise.
    crack_limit: Option<Diameter>,
    exposure: ExposureKeys,
    rules: Arc<Rules>,
}

struct SlabCriterion {
    mode: Mode,
    slab: Arc<Reinforced>,
    exhibits: Vec<Exhibit>,
}

impl Reinforced {
    fn areas(&self) -> Areas {
        let [a, b, c, d] = self.bars.map(|bars| bars.map_or(0.0, |bars| bars.area()));
        Areas { bottom: [a, b], top: [c, d] }
    }

    fn shear(&self, thickness: f64) -> SlabShear {
        let value = |name: &str| self.rules.rule(name).value;
        SlabShear {
            thickness,
            axis_distance: self.sandwich.axis_distance,
            steel: self.areas(),
            fck: self.concrete.in_shear.fck,
            fcd: self.concrete.in_shear.fcd,
            c_rdc: value(if self.concrete.fine { "en1992.k_shear_fine" } else { "en1992.k_shear" })
                / self.concrete.gamma_c,
            c_min: 0.035,
            k1_compression: value("en1992.k_compression"),
            k1_tension: value("en1992.k_tension"),
            links: self.links,
        }
    }

    fn table(&self) -> Table {
        let columns = [
            Column::words(text!("Layer", "Lag")),
            Column::titled(text!("Diameter", "Diameter"), "mm"),
            Column::titled(text!("Spacing", "Senteravstand"), "mm"),
            Column::titled(text!("Cover", "Overdekning"), "mm"),
            Column::symbol("a_s", "cm2/m"),
        ];
        let mut table = Table::new(text!("The given reinforcement", "Innlagt armering"), columns);
        for (name, bars) in layer_names().into_iter().zip(self.bars).filter_map(|(name, bars)| Some((name, bars?))) {
            let sizes = [bars.diameter, bars.spacing, bars.cover].map(Cell::Given);
            table.row([Cell::Text(name)].into_iter().chain(sizes).chain([Cell::Result(bars.area())]));
        }
        table
    }
}

impl Criterion for SlabCriterion {
    fn about(&self) -> About {
        let layers = if self.slab.links.is_some() { WITH_TRUSS } else { IN_PLANE };
        match self.mode {
            Mode::Bars => About::new(Key::Bars, text!("Reinforcement", "Armering"), en1992_2_2005::ANNEX_LL, layers),
            Mode::Struts => {
                About::new(Key::Struts, text!("Concrete struts", "Trykkstaver"), en1992_2_2005::ANNEX_LL, layers)
            }
            Mode::Shear => About::new(Key::Shear, text!("Shear", "Skjær"), "EN 1992-1-1, 6.2", WITH_SHEAR),
            Mode::Cracks(limit_state) => About {
                limit_state,
                controls_cracks: true,
                ..About::new(Key::CrackWidth, text!("Crack width", "Rissvidde"), service::CRACKS, IN_PLANE)
            },
        }
    }

    fn verify(&self, sheet: &mut Sheet, demand: &Demand) -> Outcome {
        // The strip is one metre wide, so its area is its depth.
        let (slab, thickness) = (&self.slab, demand.station()?.section.moments.a);
        let forces = resultants(&State::from_iterator(demand.reaction().into_iter().chain(demand.movement)));
        let sandwich = Sandwich { thickness, ..slab.sandwich };
        match self.mode {
            Mode::Bars => {
                let forces = en1992_2_2005::with_truss(sheet, &slab.shear(thickness), &forces)?;
                en1992_2_2005::reinforcement_utilisation(sheet, &sandwich, &forces, &slab.areas())
            }
            Mode::Struts => {
                let forces = en1992_2_2005::with_truss(sheet, &slab.shear(thickness), &forces)?;
                en1992_2_2005::strut_utilisation(sheet, &sandwich, &forces)
            }
            Mode::Shear => en1992_2_2005::slab_shear(sheet, &slab.shear(thickness), &forces),
            Mode::Cracks(_) => {
                exposure::width_limit(sheet, &slab.rules, slab.crack_limit, &slab.exposure, false)?;
                let Reinforced { bars, concrete, moduli: [ecm, es], plain, .. } = **slab;
                let cracking = Cracking { thickness, bars, concrete, ecm, es, plain };
                en1992_2_2005::crack_width(sheet, &slab.rules, &cracking, &forces)
            }
        }
    }

    fn exhibits(&self, _: &Demand) -> Vec<Exhibit> {
        self.exhibits.clone()
    }
}

fn bars(layer: schema::Layer) -> Lowered<Bars> {
    let error = |message: &str| Diagnostic::at(layer.spacing.place, message).hint("write it as in `150 mm`").into();
    match layer.spacing.value {
        spacing if spacing < layer.diameter.value / 4.0 => Err(error("`spacing` leaves no room for the bars")),
        spacing if spacing > 2.0 => Err(error("`spacing` is above 2 m")),
        spacing => Ok(Bars { diameter: layer.diameter.value, spacing, cover: layer.cover.value }),
    }
}

/// A station's section is a strip of the slab, one metre wide and as deep as the slab is there.
pub fn criteria(
    name: &Name,
    check: &schema::Check,
    slab: &Slab,
    model: &Model,
    catalogue: &Catalogue,
) -> Lowered<Vec<Box<dyn Criterion>>> {
    let (concrete, steel) = (concrete(name, slab)?, bar_steel(&check.material, catalogue)?.1);
    let given = &check.bars;
    let [a, b, c, d] = [given.bottom_x, given.bottom_y, given.top_x, given.top_y].map(|one| one.map(bars).transpose());
    let bars = [a?, b?, c?, d?];
    let largest = |size: fn(&Bars) -> f64| bars.iter().flatten().map(size).reduce(f64::max);
    let (diameter, depth) = largest(|bars| bars.diameter).zip(largest(Bars::depth)).ok_or_else(|| {
        Diagnostic::at(given.place, "`bars` needs at least one of `bottom_x`, `bottom_y`, `top_x` and `top_y`")
    })?;
    if let Some(limit) = check.crack_width.filter(|limit| limit.value > 0.002) {
        let error = Diagnostic::at(limit.place, "the limit of the crack width is above 2 mm");
        return Err(error.hint("write it with its unit, as in `0.2 mm`").into());
    }
    let links = |links: &schema::Links| {
        Lowered::Ok(SlabLinks {
            diameter: links.diameter.value,
            spacing: links.spacing.map(|spacing| spacing.value),
            fyk: steel.fyk(links.diameter.value),
            fyd: steel.fyd(links.diameter.value),
            cot_theta: cot_theta(links.cot_theta, &catalogue.rules)?,
            cot_theta_tension: catalogue.rules.rule("en1992.cot_theta_tension").value,
            fctk: concrete.strengths.fctk,
            k_minimum: catalogue.rules.rule("en1992.k_minimum_links").value,
        })
    };
    let reinforced = Arc::new(Reinforced {
        sandwich: layers(concrete, steel, diameter, depth, [check.minimum_steel, check.secondary_steel]),
        bars,
        links: check.links.as_ref().map(links).transpose()?,
        concrete: concrete.strengths,
        moduli: [slab.material.elastic.e, steel.es],
        plain: steel.plain,
        crack_limit: check.crack_width,
        exposure: check.exposure.clone(),
        rules: catalogue.rules.clone(),
    });
    let [bending, shear] = [check.bending, check.shear].map(|switch| switch.unwrap_or(true));
    exposure::validate(name, &check.exposure, concrete.code, &catalogue.rules)?;
    let cracks_under = match exposure::class_of(&check.exposure) {
        Some(class) => Some(class.width_under(&catalogue.rules, false)),
        None => check.crack_width.map(|_| LimitState::QuasiPermanent),
    };
    let modes = [
        bending.then_some(Mode::Bars),
        bending.then_some(Mode::Struts),
        shear.then_some(Mode::Shear),
        cracks_under.map(Mode::Cracks),
    ];
    if modes.iter().all(Option::is_none) {
        return Err(Diagnostic::at(name.place, "with `bending` and `shear` off, nothing is left to check").into());
    }
    // The first criterion shows what they all share.
    let scope = Exhibit::Paragraph(detailing::scope(check, slab, concrete));
    let mut shared = vec![scope, reinforced.table().into(), Region::of_check(check, slab)?.drawing(slab).into()];
    let criterion = |mode| -> Box<dyn Criterion> {
        Box::new(SlabCriterion { mode, slab: reinforced.clone(), exhibits: std::mem::take(&mut shared) })
    };
    let mut criteria = Vec::from_iter(modes.into_iter().flatten().map(criterion));
    if bending && reinforced.sandwich.minimum_steel {
        let thinnest =
            model.shells[slab.shells()].iter().flat_map(|shell| shell.quad.thickness).fold(f64::MAX, f64::min);
        let layout = Layout { sandwich: reinforced.sandwich, bars, rules: catalogue.rules.clone() };
        criteria.extend(layout.spacing(thinnest));
    }
    if bending {
        criteria.push(detailing::anchorage());
    }
    Ok(criteria)
}
