//! The least steel for the control of cracks, where the service loads crack the section.

use super::check::LoadedSection;
use super::crack::outward;
use super::resisting::ResistingSection;
use super::service::Response;
use crate::calc::{Sheet, calc, given, text};
use crate::codes::Outcome;
use crate::codes::en1992_1_1_2004::service::cracks::{self, StretchedFlange, TensionZone};
use crate::codes::en1992_1_1_2004::{no_resistance, nothing_to_carry};
use crate::geometry::{clip, dot, integrals, range, unit, width};
use crate::section::Point;

/// Concrete beside the webs is a flange from this share of the tension zone.
const LEAST_FLANGE: f64 = 1e-6;

/// The tension zone when the face toward `out` reaches its tensile strength under a mean stress, and the level from
/// the centroid at which that zone begins.
fn at_first_crack(resisting: &ResistingSection, out: Point, mean: f64) -> (TensionZone, f64) {
    let rings = &resisting.body.rings;
    let [back, face] = range(rings, out);
    if mean >= resisting.concrete.fctm {
        // Pure tension has no plane of bending, so the lesser side stands for the depth.
        let [width, depth] = resisting.body.size();
        let web = resisting.section.moments.a;
        return (TensionZone { depth: width.min(depth), compression: -mean, web, flange: None }, back);
    }
    let gradient = (resisting.concrete.fctm - mean) / face;
    let start = (-mean / gradient).max(back);
    let stretched = clip(rings, out, start);
    let [area, first_y, first_z] = integrals(&stretched)[0];
    let force = mean * area + gradient * dot([first_y, first_z], out);
    let axis = usize::from(out[1] != 0.0);
    let web = (width(&resisting.polygon, axis, resisting.origin[axis]) * (face - start)).min(area);
    let web_force = web * (mean + gradient * start.midpoint(face));
    let [left, right] = range(&stretched, unit(1 - axis, 1.0));
    let flange = StretchedFlange { area: area - web, width: right - left, force: force - web_force };
    let flange = (flange.area > LEAST_FLANGE * area).then_some(flange);
    (TensionZone { depth: face - back, compression: -mean, web, flange }, start)
}

pub fn verify(sheet: &mut Sheet, loaded: &LoadedSection) -> Outcome {
    let resisting = &loaded.resisting;
    let fctm = resisting.concrete.fctm;
    let response = Response::new(sheet, resisting, &loaded.forces, &loaded.permanent, 0.0)?;
    if response.tension <= fctm {
        sheet.note(|| text!("The section is uncracked.", "Tverrsnittet er urisset."));
        return Ok(nothing_to_carry(sheet));
    }
    let out = outward(resisting, &response.whole);
    let mean = ((loaded.forces.n - resisting.prestress().n) / resisting.section.moments.a).min(fctm);
    let (zone, start) = at_first_crack(resisting, out, mean);
    // A crack runs on beyond a shallow tension zone, so the steel counts as far as the centroid.
    let is_stretched = |at: Point| dot(at, out) >= start.min(0.0);
    let bars = || resisting.bars().filter(|(bar, _)| is_stretched(bar.at));
    let steel: f64 = bars().map(|(bar, _)| bar.area).sum();
    let utilisation = match bars().map(|(_, source)| source.strength).reduce(f64::min) {
        Some(fyk) => {
            cracks::least_steel(sheet, &zone, fctm, fyk);
            given!(sheet, "A_s" = steel, "mm2", "bars on the stretched side", "armering på strekksiden");
            calc!(sheet, "u = A_s_min / A_s", "", "", "utilisation", "utnyttelse")
        }
        None => f64::INFINITY,
    };
    if utilisation > 1.0 && resisting.steel().any(|(fibre, _)| fibre.tendon && is_stretched(fibre.at)) {
        return Err(text!(
            "the section cracks and its bars alone are too few; the share of the tendons depends on their bond, and is not counted",
            "tverrsnittet risser, og slakkarmeringen alene er for liten; kablenes bidrag avhenger av heften, og er ikke regnet med"
        ));
    }
    Ok(if utilisation.is_infinite() { no_resistance(sheet, 1.0) } else { utilisation })
}
