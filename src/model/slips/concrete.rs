//! Keys of a concrete member that contradict its section, its steel or its exposure class.

use super::Slips;
use super::tendons::reaches;
use crate::calc::{Sheet, amount, text};
use crate::codes::Rules;
use crate::codes::en1992_1_1_2004::service::cracks::ExposureClass;
use crate::diag::Concern;
use crate::geometry::{distance_to, narrowest};
use crate::model::catalogue::section::{Bar, Section, narrow_duct};
use crate::model::construction::Construction;
use crate::model::exposure;
use crate::model::structure::Structure;
use crate::project::schema::check::Kind;
use crate::project::schema::concrete::Check;
use crate::project::schema::root;
use crate::project::schema::section::Common;
use crate::project::{Name, OptionalValue};
use crate::section::Polygon;
use std::f64::consts::FRAC_PI_4;

/// A given `bw` or `d` may be this many times the section's own.
const LEEWAY: f64 = 1.05;

/// The ducts and the links of a section.
pub fn of_section(slips: &mut Slips, name: &Name, block: &Common) {
    for layer in &block.tendons {
        let diameter = layer.diameter.or_else_use(0.0);
        if let Some(warning) = narrow_duct(&layer.duct, layer.area.or_else_use(FRAC_PI_4 * diameter * diameter)) {
            slips.warn(warning.concern, warning.place, warning.text);
        }
    }
    let Some(links) = &block.links else { return };
    let legs = links.legs.or_else_use(2.0);
    if let Some(closed) = links.legs_torsion.filter(|closed| 2.0 * closed.value > legs) {
        let text = text!(
            "In {}, legs_torsion counts {} in each of two walls, but the links have only {} in all.",
            "I {} regner legs_torsion med {} bøyleben i hver av to vegger, men bøylene har bare {} i alt.",
            name.text,
            amount(closed.value, ""),
            amount(legs, "")
        );
        slips.warn(Concern::UnusualValue, closed.place, text);
    }
}

/// A `bw` above the least width in the middle half of the depth.
fn wide_web(slips: &mut Slips, keys: &Check, section: &Section, outline: &Polygon) {
    let Some(given) = keys.bw else { return };
    let [[_, bottom], [_, top]] = outline.bounds();
    let quarter = (top - bottom) / 4.0;
    let width = narrowest(outline, 1, [bottom + quarter, top - quarter]);
    if given.value > LEEWAY * width {
        let text = text!(
            "The bw of {} is above the width of the web in {}, which is {}.",
            "Verdien {} for bw er større enn stegbredden i {}, som er {}.",
            amount(given.value, "mm"),
            section.name.text,
            amount(width, "mm")
        );
        slips.warn(Concern::UnusualValue, given.place, text);
    }
}

/// A `d` that reaches beyond the outermost steel, on the side of the centroid that has the most.
fn great_depth(slips: &mut Slips, keys: &Check, section: &Section, outline: &Polygon) {
    let Some(given) = keys.d else { return };
    let [[_, bottom], [_, top]] = outline.bounds();
    let surplus_below: f64 = section.steel.iter().map(|bar| bar.area.copysign(section.moments.zc - bar.at[1])).sum();
    let compressed_face = if surplus_below >= 0.0 { top } else { bottom };
    let depths = section.steel.iter().map(|bar| (bar.at[1] - compressed_face).abs());
    if let Some(depth) = depths.reduce(f64::max).filter(|depth| given.value > LEEWAY * depth) {
        let text = text!(
            "The d of {} reaches beyond the main steel in {}, which lies at a depth of at most {}.",
            "Verdien {} for d når forbi hovedarmeringen i {}, som ligger i en dybde på høyst {}.",
            amount(given.value, "mm"),
            section.name.text,
            amount(depth, "mm")
        );
        slips.warn(Concern::UnusualValue, given.place, text);
    }
}

/// The cover of a bar. One that is placed by a face is measured square to that, as its layer may be smeared.
fn cover_of(bar: &Bar, outline: &Polygon) -> f64 {
    let mut least = f64::INFINITY;
    if let Some(face) = bar.face {
        for end in outline.cut(1 - face.axis, bar.at[1 - face.axis]).into_iter().flatten() {
            least = least.min((end - bar.at[face.axis]).abs());
        }
    } else {
        least = outline.edges().map(|edge| distance_to(edge, bar.at)).fold(least, f64::min);
    }
    least - bar.diameter / 2.0
}

/// The least cover for durability in the lowest structural class, S1 (EN 1992-1-1, table 4.4N), in m.
fn lowest_cover(class: ExposureClass) -> f64 {
    match class {
        ExposureClass::X0 | ExposureClass::XC1 | ExposureClass::XC2 | ExposureClass::XC3 => 0.010,
        ExposureClass::XC4 => 0.015,
        ExposureClass::XD1 | ExposureClass::XS1 => 0.020,
        ExposureClass::XD2 | ExposureClass::XS2 => 0.025,
        ExposureClass::XD3 | ExposureClass::XS3 => 0.030,
    }
}

/// A cover below the bar's diameter, which bond needs, or one that leaves the links less than any structure needs.
fn thin_cover(slips: &mut Slips, name: &Name, keys: &Check, section: &Section, outline: &Polygon) {
    let Some(class) = exposure::class_of(&keys.exposure) else { return };
    let for_durability = lowest_cover(class) + section.links.as_ref().map_or(0.0, |links| links.diameter);
    for bar in section.steel.iter().filter(|bar| !bar.is_tendon()) {
        let cover = cover_of(bar, outline);
        let least = for_durability.max(bar.diameter);
        if cover < least - 1e-6 {
            let text = text!(
                "In {}, a cover of {} to the bars is unusual in {}: bond and durability need at least {} (EN 1992-1-1, 4.4.1.2), and a bridge needs more.",
                "I {} er en overdekning på {} til stengene uvanlig i {}: heft og bestandighet krever minst {} (EN 1992-1-1, 4.4.1.2), og en bru trenger mer.",
                section.name.text,
                amount(cover, "mm"),
                format!("{class:?}"),
                amount(least, "mm")
            );
            slips.warn(Concern::UnusualValue, name.place, text);
            return;
        }
    }
}

/// A stated limit of the crack width above that of the exposure class.
fn wide_cracks(slips: &mut Slips, keys: &Check, has_tendons: bool, rules: &Rules) {
    let Some(stated) = keys.crack_limit() else { return };
    let Ok(limit) = exposure::width_limit(&mut Sheet::silent(), rules, None, &keys.exposure, has_tendons) else {
        return;
    };
    if stated.value > limit + 1e-9 {
        let text = text!(
            "The stated crack width of {} is above the limit of the exposure class, which is {}.",
            "Oppgitt rissvidde på {} er over grensen for eksponeringsklassen, som er {}.",
            amount(stated.value, "mm"),
            amount(limit, "mm")
        );
        slips.warn(Concern::UnusualValue, stated.place, text);
    }
}

/// The keys of each concrete check, against the sections that it reaches.
pub fn of_checks(
    slips: &mut Slips,
    block: &root::Model,
    structure: &Structure,
    construction: &Construction,
    rules: &Rules,
) {
    for (name, check) in block.checks.iter() {
        let Kind::Concrete(keys) = &check.kind else { continue };
        if keys.bw.is_none() && keys.d.is_none() && keys.exposure.is_none() {
            continue;
        }
        for member_name in &check.common.member.0 {
            let Some(member) = structure.members.named(&member_name.text) else { continue };
            for segment in &member.segments {
                let [start, end] = segment.ends;
                let inside = [start + 1e-6, end - 1e-6];
                let place = check.common.at.0.iter().map(|at| at.value).find(|at| (start..=end).contains(at));
                if place.is_none() && !reaches(&check.common, inside) {
                    continue;
                }
                let section = segment.section(place.unwrap_or(start.midpoint(end))).as_built();
                let Some(outline) = section.shape.polygon() else { continue };
                let is_stressed = construction.prestresses(member_name, &[inside]);
                wide_web(slips, keys, section, &outline);
                // A tendon of the structure may be the outermost steel.
                if !is_stressed {
                    great_depth(slips, keys, section, &outline);
                }
                thin_cover(slips, name, keys, section, &outline);
                wide_cracks(slips, keys, is_stressed || section.steel.iter().any(Bar::is_tendon), rules);
            }
        }
    }
}
