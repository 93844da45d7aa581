//! What the criteria of a beam do not cover: deep beams, the sides of deep webs, and the state at tensioning.

use super::check::{LoadedSection, VERTICAL};
use super::crack::outward;
use super::service::Response;
use crate::calc::{Sheet, text};
use crate::checks::criterion::component::MY;
use crate::checks::criterion::{About, Criterion, Demand};
use crate::checks::key::Key;
use crate::codes::Outcome;
use crate::codes::en1992_1_1_2004::nothing_to_carry;
use crate::geometry::{area, clip, dot, range};
use crate::project::schema::concrete::Role;

/// A beam spans at least this many times its depth (EN 1992-1-1, 5.3.1(3)).
const LEAST_SPAN: f64 = 3.0;
/// A slab is at least this many times as wide as it is thick (5.3.1(4)).
const SLAB_WIDTH: f64 = 5.0;
/// A web that is deeper than this, in m, needs side bars where more than half of that is stretched.
const DEEP_WEB: f64 = 1.0;
/// The main bars control the cracks in this share of the tension zone.
const MAIN_ZONE: f64 = 0.25;
/// The product of kc = 0.4 for bending and k = 0.5 for side bars (7.3.2(2) and 7.3.3(3)).
const SIDE_FACTOR: f64 = 0.4 * 0.5;

/// Zero, unless the place lies in a level span between two supports that is too short for a beam.
pub fn deep_beam(sheet: &mut Sheet, loaded: &LoadedSection) -> Outcome {
    let is_level = loaded.whereabouts.is_some_and(|place| place.is_level());
    let is_span = is_level && loaded.station.span_beside_cantilever().is_none();
    if is_span && loaded.station.supported_span() < LEAST_SPAN * loaded.resisting.body.size()[VERTICAL] - 1e-6 {
        return Err(text!(
            "the span is less than three times the depth, so the rules for beams do not hold; verify it as a deep beam, with struts and ties",
            "spennet er mindre enn tre ganger høyden, så reglene for bjelker gjelder ikke; kontroller det som en høy bjelke, med en stavmodell"
        ));
    }
    Ok(nothing_to_carry(sheet))
}

/// Zero, unless a deep web is cracked and has too few bars between its main bars and the neutral axis.
pub fn side_bars(sheet: &mut Sheet, loaded: &LoadedSection) -> Outcome {
    let resisting = &loaded.resisting;
    let depth = resisting.body.size()[VERTICAL];
    if depth <= DEEP_WEB + 1e-6 || loaded.keys.acts_as == Some(Role::Slab) {
        return Ok(nothing_to_carry(sheet));
    }
    let response = Response::new(sheet, resisting, &loaded.forces, &loaded.permanent, 0.0)?;
    if response.tension <= resisting.concrete.fctm {
        return Ok(nothing_to_carry(sheet));
    }
    // The crack width reports a section that finds no equilibrium.
    let Ok(plane) = response.cracked() else { return Ok(nothing_to_carry(sheet)) };
    let out = outward(resisting, &plane);
    let stretched = depth - response.service.depth(&plane, out.map(|c| -c));
    if out[VERTICAL] == 0.0 || stretched <= DEEP_WEB / 2.0 {
        return Ok(nothing_to_carry(sheet));
    }
    let face = range(&resisting.body.rings, out)[1];
    let [from, to] = [face - stretched, face - MAIN_ZONE * stretched];
    let web = area(&clip(&resisting.body.rings, out, from)) - area(&clip(&resisting.body.rings, out, to));
    let is_slab = loaded.keys.acts_as.is_none() && web / (to - from) >= SLAB_WIDTH * depth;
    let in_web = resisting.bars().filter(|(bar, _)| (from..=to).contains(&dot(bar.at, out)));
    let strength: f64 = in_web.map(|(bar, source)| bar.area * source.strength).sum();
    if is_slab || strength >= SIDE_FACTOR * resisting.concrete.fctm * web {
        return Ok(nothing_to_carry(sheet));
    }
    Err(text!(
        "the web is cracked and deeper than 1 m, and has too few side bars to control the cracks away from the main bars; give them, or verify them by hand",
        "steget er risset og høyere enn 1 m, og har for lite sidearmering til å begrense rissene utenfor hovedarmeringen; oppgi den, eller kontroller den for hånd"
    ))
}

/// Stands for the stages of a member, wherever it has tendons.
pub struct Tensioning;

impl Criterion for Tensioning {
    fn about(&self) -> About {
        let title = text!("Stresses at tensioning, and brittle failure", "Spenninger ved oppspenning, og sprøtt brudd");
        let clause = "EN 1992-1-1, 5.10.2.2; EN 1992-2, 6.1(109)";
        About { only_where_needed: true, ..About::new(Key::Tensioning, title, clause, &[MY]) }
    }

    fn verify(&self, sheet: &mut Sheet, demand: &Demand) -> Outcome {
        let station = demand.station()?;
        if station.tendons.is_empty() && !station.section.steel.iter().any(|bar| bar.is_tendon()) {
            return Ok(nothing_to_carry(sheet));
        }
        Err(text!(
            "only the finished structure is checked; verify by hand the stresses at tensioning, and that a loss of tendons gives no brittle failure",
            "bare den ferdige konstruksjonen er kontrollert; kontroller for hånd spenningene ved oppspenning, og at tap av kabler ikke gir sprøtt brudd"
        ))
    }
}
