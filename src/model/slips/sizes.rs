//! Sizes and strengths in sections, checks, calculations and actions that look like a number in another unit.
//! A bare number is in metres, and the reader refuses only what no key of its kind could hold.

use super::range::{Judge, Range};
use super::{Slips, bars, damage, materials};
use crate::model::catalogue::Catalogue;
use crate::model::catalogue::material::Kind as MaterialKind;
use crate::project::kind::Margin;
use crate::project::schema::action::Action;
use crate::project::schema::calculation::Calculation;
use crate::project::schema::check::Kind;
use crate::project::schema::section::{Section, Shape};
use crate::project::schema::stage::Strands;
use crate::project::schema::{concrete, mcft, root, slab};
use crate::project::{Either, ListOr, Name, Table};

/// The depth of a section of concrete, or a depth within it.
const DEPTH: Range = Range::length(0.0, 20.0);
/// The depth of a section of steel or timber.
const SLENDER_DEPTH: Range = Range::length(0.0, 8.0);
/// The width of a section, which may be that of a whole deck.
const WIDTH: Range = Range::length(0.0, 45.0);
/// The thickness of a slab, a wall or a layer.
const THICKNESS: Range = Range::length(0.0, 5.0);
/// A side of a bearing or of a column.
const SIDE: Range = Range::length(0.02, 8.0);
/// The largest usual diameter of a bar, in m.
pub const THICKEST_BAR: f64 = 0.07;
/// The diameter of one bar, or that which stands for a bundle.
const BAR: Range = Range::length(0.003, THICKEST_BAR);
/// The distance between bars.
const SPACING: Range = Range::length(0.0, 2.0);
/// The cover of the bars of a slab.
const COVER: Range = Range::length(0.0, 0.3);
/// The width of a crack that was seen.
const CRACK_SEEN: Range = Range::length(0.0, 0.02);

impl Slips {
    /// Looks at the `sections` block.
    pub fn sections(&mut self, sections: &Table<Section>, catalogue: &Catalogue) {
        for (name, block) in sections.iter() {
            let Some(section) = catalogue.sections.named(&name.text) else { continue };
            let judge = &mut self.judge(&name.text);
            match section.material.kind {
                // It may stand for a rigid part of any size.
                MaterialKind::Elastic => {}
                MaterialKind::Concrete(_) => shape(judge, &block.kind, DEPTH),
                _ => shape(judge, &block.kind, SLENDER_DEPTH),
            }
            judge.value("notional_size", block.common.notional_size, THICKNESS);
            for layer in &block.common.bars {
                // At a place, one thick bar may stand for many.
                judge.value("diameter", layer.diameter.filter(|_| layer.at.is_none()), BAR);
                judge.value("spacing", layer.spacing, SPACING);
            }
            if let Some(links) = &block.common.links {
                judge.value("diameter", Some(links.diameter), BAR);
                bars::too_close(self, name, links.diameter.value, links.spacing);
            }
            bars::crowded(self, name, &block.common, section);
        }
    }

    /// Looks at an entry of `actions`.
    pub fn action(&mut self, name: &Name, action: &Action) {
        let judge = &mut self.judge(&name.text);
        match action {
            Action::Layers(block) => {
                for layer in &block.layers {
                    judge.value("thickness", layer.thickness, Range::length(0.0, 15.0));
                }
            }
            Action::WheelDispersal(block) => {
                judge.value("contact", Some(block.contact), Range::length(0.0, 2.0));
                judge.value("deck", Some(block.deck), THICKNESS);
                judge.value("plank_width", block.plank_width, THICKNESS);
            }
            _ => {}
        }
    }

    /// Looks at an entry of `calculations`.
    pub fn calculation(&mut self, name: &Name, calculation: &Calculation, catalogue: &Catalogue) {
        damage::of_calculation(self, calculation, catalogue);
        if let Calculation::SectionCheck(block) = calculation {
            super::replaced::end_flexibilities(self, name, &block.check);
        }
        let judge = &mut self.judge(&name.text);
        match calculation {
            Calculation::RequiredSteel(block) => judge.value("diameter", block.diameter, BAR),
            Calculation::SectionCheck(block) => concrete_check(judge, &block.check),
            Calculation::CreepShrinkage(block) => judge.value("notional_size", Some(block.notional_size), THICKNESS),
            Calculation::McftPanel(block) => {
                judge.value("fcr", block.fcr, materials::CONCRETE_TENSION);
                judge.value("Ec", block.ec, materials::CONCRETE_MODULUS);
                for bars in block.x.iter().chain(&block.y) {
                    // Panels have been tested with prestressing steel as their bars.
                    judge.value("fy", bars.fy, Range::stress(150.0, 2000.0));
                    judge.value("Es", bars.es, materials::STEEL_MODULUS);
                }
            }
            Calculation::McftSection(block) => {
                mcft_web(judge, &block.laws, &block.web);
                if let Some(observed) = &block.observed {
                    cracks_seen(judge, &observed.crack_width.0);
                }
            }
            Calculation::Web(block) => {
                mcft_web(judge, &block.laws, &block.web);
                for cracks in block.observed.iter().flat_map(|inspection| inspection.cracks.iter()) {
                    cracks_seen(judge, &cracks.crack_width.0);
                }
            }
            Calculation::SlabSteel(block) => judge.value("diameter", block.diameter, BAR),
            Calculation::BeamSteel(block) => judge.value("diameter", block.diameter, BAR),
            Calculation::BendingResistance(_)
            | Calculation::InteractionDiagram(_)
            | Calculation::CrackedSection(_)
            | Calculation::Sheet(_) => {}
        }
    }
}

fn shape(judge: &mut Judge, shape: &Shape, depth: Range) {
    match *shape {
        Shape::Rectangle { b, h } | Shape::Slab { b, h, .. } => {
            judge.value("b", Some(b), WIDTH);
            judge.value("h", Some(h), depth);
        }
        Shape::Circle { diameter } => judge.value("diameter", Some(diameter), depth),
        Shape::Box { h, tw, tf, .. } | Shape::Tee { h, tw, tf, .. } => {
            judge.value("h", Some(h), depth);
            judge.value("tw", Some(tw), DEPTH);
            judge.value("tf", Some(tf), THICKNESS);
        }
        Shape::WeldedI { h, b, .. } | Shape::RolledI { h, b, .. } => {
            judge.value("h", Some(h), depth);
            judge.value("b", Some(b), depth);
        }
        Shape::General { .. } | Shape::Polygon { .. } | Shape::Profile { .. } => {}
    }
}

fn concrete_check(judge: &mut Judge, check: &concrete::Check) {
    judge.value("bw", check.bw, DEPTH);
    judge.value("d", check.d, DEPTH);
    judge.value("z", check.z, DEPTH);
    if let Some(Either::Full(cracks)) = &check.crack_width {
        judge.value("spacing", cracks.spacing, SPACING);
    }
    if let Some(Either::Full(cracking)) = &check.web_cracking {
        judge.value("fcr", cracking.fcr, materials::CONCRETE_TENSION);
    }
}

fn mcft_web(judge: &mut Judge, laws: &mcft::Laws, web: &mcft::Web) {
    judge.value("fcr", laws.fcr, materials::CONCRETE_TENSION);
    judge.value("Ec", laws.ec, materials::CONCRETE_MODULUS);
    judge.value("width", web.width, DEPTH);
}

fn cracks_seen(judge: &mut Judge, widths: &[Margin]) {
    for width in widths {
        judge.value("crack_width", Some(*width), CRACK_SEEN);
    }
}

fn punching(judge: &mut Judge, check: &concrete::Punching) {
    judge.value("d", Some(check.d), THICKNESS);
    judge.value("diameter", check.diameter, SIDE);
    judge.value("b", check.b, SIDE);
    judge.value("h", check.h, SIDE);
    judge.value("sigma_cp", check.sigma_cp, Range::stress(0.0, 15.0));
    if let Some(links) = &check.links {
        judge.value("diameter", Some(links.diameter), BAR);
        judge.value("spacing", Some(links.spacing), SPACING);
    }
}

fn slab_check(slips: &mut Slips, name: &Name, check: &slab::Check) {
    let given = &check.bars;
    for layer in [given.bottom_x, given.bottom_y, given.top_x, given.top_y].into_iter().flatten() {
        let judge = &mut slips.judge(&name.text);
        judge.value("diameter", Some(layer.diameter), BAR);
        judge.value("cover", Some(layer.cover), COVER);
        bars::too_close(slips, name, layer.diameter.value, layer.spacing);
    }
    if let Some(links) = &check.links {
        slips.judge(&name.text).value("diameter", Some(links.diameter), BAR);
        for spacing in links.spacing {
            slips.judge(&name.text).value("spacing", Some(spacing), SPACING);
            bars::too_close(slips, name, links.diameter.value, spacing);
        }
    }
}

fn check(slips: &mut Slips, name: &Name, kind: &Kind) {
    if let Kind::Concrete(check) = kind {
        super::replaced::end_flexibilities(slips, name, check);
    }
    let judge = &mut slips.judge(&name.text);
    match kind {
        Kind::Concrete(check) => concrete_check(judge, check),
        Kind::Punching(check) => punching(judge, check),
        Kind::Mcft(check) => mcft_web(judge, &check.laws, &check.web),
        Kind::Slab(check) => slab_check(slips, name, check),
        Kind::TimberBearing(check) => {
            judge.value("length", Some(check.length), SIDE);
            judge.value("width", check.width, Range::length(0.02, 20.0));
        }
        Kind::Pad(check) => {
            judge.value("length", Some(check.length), SIDE);
            judge.value("width", Some(check.width), Range::length(0.02, 15.0));
            judge.value("G", check.g, Range::stress(0.3, 3.0));
        }
        Kind::BearingPressure(check) => {
            judge.value("length", Some(check.length), SIDE);
            judge.value("width", Some(check.width), Range::length(0.02, 15.0));
            judge.value("spread_area", check.spread_area, Range::area(0.0, 50.0));
            judge.value("fck", check.fck, Range::stress(5.0, 100.0));
            judge.value("gamma_c", check.gamma_c, materials::MATERIAL_FACTOR);
            judge.value("alpha_cc", check.alpha_cc, materials::LONG_TERM_FACTOR);
        }
        Kind::Deflection(check) => {
            judge.value("limit", check.limit, Range::length(0.0, 0.9));
            judge.value("ratio", check.ratio, Range::plain(20.0, 1e4));
        }
        Kind::Steel(_) | Kind::Timber(_) | Kind::Sheet(_) | Kind::Frequency { .. } | Kind::NotChecked { .. } => {}
    }
}

fn strands(judge: &mut Judge, strands: &Strands) {
    // The area may be that of all the tendons of a girder.
    judge.value("area", Some(strands.area), Range::area(0.0, 0.5).possible(0.0, 10.0));
    judge.value("friction", strands.friction, Range::plain(0.0, 0.7));
    judge.value("draw_in", strands.draw_in, Range::length(0.0, 0.05));
    if let Some(last) = strands.final_stress {
        let jacking = strands.jacking.value / crate::calc::MPA;
        judge.value("final_stress", Some(last), Range::stress(0.0, jacking));
    }
}

/// The sizes in the blocks of one model.
pub fn of_model(slips: &mut Slips, block: &root::Model) {
    for (name, slab) in block.slabs.iter() {
        let mut thicknesses = match &slab.thickness {
            ListOr::One(thickness) => vec![*thickness],
            ListOr::List(rows) => rows.iter().map(|(_, thickness)| *thickness).collect(),
        };
        thicknesses.extend(slab.zones.iter().map(|zone| zone.thickness));
        for thickness in thicknesses {
            slips.judge(&name.text).value("thickness", Some(thickness), THICKNESS);
        }
    }
    for (name, tendon) in block.tendons.iter() {
        strands(&mut slips.judge(&name.text), &tendon.common);
    }
    for (name, cantilever) in block.cantilevers.iter() {
        let judge = &mut slips.judge(&name.text);
        judge.value("fresh", cantilever.fresh.filter(|weight| weight.value > 0.0), materials::CONCRETE_WEIGHT);
        if let Some(tendons) = &cantilever.tendons {
            strands(judge, &tendons.common);
        }
    }
    for (name, entry) in block.checks.iter() {
        check(slips, name, &entry.kind);
    }
}
