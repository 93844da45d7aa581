//! The detailing of a slab's given bars, and what its check leaves out.

use super::check::IN_PLANE;
use super::{layer_names, resultants};
use crate::analysis::State;
use crate::analysis::component::slab::MX;
use crate::calc::{Sheet, Text, amount, text};
use crate::checks::criterion::{About, Criterion, Demand};
use crate::checks::key::Key;
use crate::checks::member::criterion;
use crate::checks::member::screening::{needless, unchecked, where_needed};
use crate::codes::en1992_2_2005::{self, Bars, SPACING, Sandwich, SpacingLimit};
use crate::codes::{Outcome, Rules};
use crate::model::catalogue::material::Concrete;
use crate::model::structure::Slab;
use crate::project::schema::slab as schema;
use std::sync::Arc;

/// A layer that is used more than this may lie where the moment is greatest.
const HEAVILY_USED: f64 = 0.5;
/// A ratio that is above 1 by no more than round-off keeps its limit.
const KEPT: f64 = 1.0 + 1e-9;

pub fn anchorage() -> Box<dyn Criterion> {
    let reason = text!(
        "the bars are taken as fully anchored at every place; check their laps and their ends at supports and free edges",
        "armeringen er regnet fullt forankret overalt; kontroller omfar og endeforankring ved opplegg og frie kanter"
    );
    unchecked(About::new(Key::Anchorage, text!("Anchorage", "Forankring"), "EN 1992-1-1, 8.4 and 9.3.1", &[MX]), reason)
}

/// The bars of a slab, in the order bottom X, bottom Y, top X, top Y.
pub struct Layout {
    pub sandwich: Sandwich,
    pub bars: [Option<Bars>; 4],
    pub rules: Arc<Rules>,
}

impl Layout {
    /// The usual limit of a layer, and that where the moment is greatest. The heavier layer of a face is its principal one.
    fn limits(&self, layer: usize) -> [SpacingLimit; 2] {
        let area = |layer: usize| self.bars[layer].map_or(0.0, |bars| bars.area());
        let across = if layer.is_multiple_of(2) { layer + 1 } else { layer - 1 };
        if area(layer) >= area(across) {
            [SpacingLimit::Principal, SpacingLimit::PrincipalAtPeak]
        } else {
            [SpacingLimit::Secondary, SpacingLimit::SecondaryAtPeak]
        }
    }

    /// A layer's spacing against each of its limits.
    fn ratios(&self, layer: usize, thickness: f64) -> [f64; 2] {
        let Some(bars) = self.bars[layer] else { return [0.0; 2] };
        let ratio =
            |limit| en1992_2_2005::bar_spacing(&mut Sheet::silent(), &self.rules, limit, bars.spacing, thickness);
        self.limits(layer).map(ratio)
    }

    fn verify(&self, sheet: &mut Sheet, demand: &Demand) -> Outcome {
        let thickness = demand.station()?.section.moments.a;
        let forces = resultants(&State::from_iterator(demand.reaction().into_iter().chain(demand.movement)));
        let slab = Sandwich { thickness, minimum_steel: false, ..self.sandwich };
        let required = en1992_2_2005::sandwich(&mut Sheet::silent(), &slab, &forces)?.required;
        let required = [required.bottom[0], required.bottom[1], required.top[0], required.top[1]];
        let mut widest = None;
        let mut is_doubtful = false;
        for (layer, bars) in self.bars.iter().enumerate() {
            let Some(bars) = bars.filter(|_| required[layer] > 0.0) else { continue };
            let [usual, at_peak] = self.ratios(layer, thickness);
            if usual > widest.map_or(KEPT, |(ratio, _, _)| ratio) {
                widest = Some((usual, layer, bars));
            }
            is_doubtful |= at_peak > KEPT && required[layer] > HEAVILY_USED * bars.area();
        }
        if let Some((_, layer, bars)) = widest {
            sheet.note(|| text!("Furthest past its limit: {}.", "Lengst over grensen: {}.", layer_names()[layer]));
            return Ok(en1992_2_2005::bar_spacing(sheet, &self.rules, self.limits(layer)[0], bars.spacing, thickness));
        }
        if is_doubtful {
            return Err(text!(
                "heavily used bars lie further apart than is allowed where the moment is greatest or a load is concentrated",
                "høyt utnyttet armering har større senteravstand enn tillatt ved største moment eller konsentrert last"
            ));
        }
        needless(sheet)
    }

    /// The criterion `spacing`, unless all layers keep every limit in the thinnest part of the slab.
    pub fn spacing(self, thinnest: f64) -> Option<Box<dyn Criterion>> {
        if (0..4).flat_map(|layer| self.ratios(layer, thinnest)).all(|ratio| ratio <= KEPT) {
            return None;
        }
        let about = where_needed(Key::Spacing, text!("Spacing of the bars", "Senteravstand"), SPACING, IN_PLANE);
        Some(criterion(about, move |sheet, demand| self.verify(sheet, demand)))
    }
}

/// The limits of the method, as far as they concern a slab.
pub fn method(slab: &Slab, concrete: &Concrete) -> Text {
    let mut sentences = vec![text!(
        "The slab is analysed as isotropic and uncracked. Bars in compression are not counted, and neither the slab's own buckling nor the stress limits in service are checked.",
        "Platen er beregnet som isotrop og urisset. Trykkarmering er ikke medregnet, og verken knekking av platen eller spenningsgrenser i bruksgrensetilstanden er kontrollert."
    )];
    if slab.has_traffic {
        sentences.push(text!(
            "The elements are up to {} wide, so the local moment under a smaller wheel is underrated.",
            "Elementene er opptil {} brede, så det lokale momentet under et mindre hjul blir undervurdert.",
            amount(slab.size, "m")
        ));
    }
    if concrete.ftn.is_some() {
        sentences.push(text!(
            "The rules are those of EN 1992, although the concrete is given under NS 3473.",
            "Reglene er fra EN 1992, selv om betongen er oppgitt etter NS 3473."
        ));
    }
    Text::list(sentences, " ")
}

/// The same for a check, with what it has switched off.
pub fn scope(check: &schema::Check, slab: &Slab, concrete: &Concrete) -> Text {
    let method = method(slab, concrete);
    let switches = [
        (check.bending == Some(false), text!("bending", "bøyning")),
        (check.shear == Some(false), text!("shear", "skjær")),
        (check.minimum_steel == Some(false), text!("least steel and spacing", "minimumsarmering og senteravstand")),
        (check.crack_width.is_none() && check.exposure.is_none(), text!("crack width", "rissvidde")),
    ];
    let off = Vec::from_iter(switches.into_iter().filter(|(is_off, _)| *is_off).map(|(_, name)| name));
    if off.is_empty() {
        return method;
    }
    let off = Text::list(off, "; ");
    text!("{} Left out of this check: {}.", "{} Utelatt i denne kontrollen: {}.", method, off)
}
