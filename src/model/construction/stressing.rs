//! A tendon's stress at the jack and after anchoring, against the limits of EN 1992-1-1.

use crate::calc::{Sheet, amount, given, text};
use crate::codes::Rules;
use crate::codes::en1992_1_1_2004::service::prestress::{self, ANCHORED, JACKING};
use crate::diag::{Concern, Warning};
use crate::model::catalogue::material::Prestressing;
use crate::project::schema::stage::Strands;

/// A stress that is given as a rounded limit may pass that limit by this share.
const ROUNDING: f64 = 5e-4;
/// The limit after anchoring is on the stress that elastic shortening and the first relaxation leave (5.10.3(3)).
/// Those are not known here, and are taken as this share.
const FIRST_LOSSES: f64 = 0.01;

/// Enters the limits, and warns of the first that is passed. `anchored` is the greatest stress after draw-in.
pub fn doubt(
    sheet: &mut Sheet,
    block: &Strands,
    steel: &Prestressing,
    anchored: f64,
    rules: &Rules,
) -> Option<Warning> {
    let jacking = block.jacking.value;
    given!(sheet, "sigma_pm0" = anchored, "MPa", "greatest stress after draw-in", "største spenning etter låsetap");
    let limits = prestress::limits(sheet, rules, steel.fpk, steel.fp01, block.overstress);
    sheet.note(|| {
        text!(
            "That limit holds after elastic shortening and the first relaxation, for which {} is allowed.",
            "Denne grensen gjelder etter elastisk forkortelse og den første relaksasjonen, som er satt til {}.",
            amount(FIRST_LOSSES, "%")
        )
    });
    let text = if jacking > steel.fp01 {
        text!(
            "The jacking stress of {} is above the proof stress of {} and the limit of {} ({}), but the analysis takes the tendons as elastic.",
            "Oppspenningen på {} er over flytegrensen på {} og grensen på {} ({}), men analysen regner kablene som elastiske.",
            amount(jacking, "MPa"),
            amount(steel.fp01, "MPa"),
            amount(limits.at_jack, "MPa"),
            JACKING
        )
    } else if jacking > limits.at_jack * (1.0 + ROUNDING) {
        text!(
            "The jacking stress of {} is above the limit of {} ({}).",
            "Oppspenningen på {} er over grensen på {} ({}).",
            amount(jacking, "MPa"),
            amount(limits.at_jack, "MPa"),
            JACKING
        )
    } else if anchored * (1.0 - FIRST_LOSSES) > limits.anchored {
        text!(
            "After friction and draw-in, the stress from jacking to {} is up to {}, which is above the limit of {} ({}).",
            "Etter friksjon og låsetap er spenningen fra oppspenning til {} opptil {}, som er over grensen på {} ({}).",
            amount(jacking, "MPa"),
            amount(anchored, "MPa"),
            amount(limits.anchored, "MPa"),
            ANCHORED
        )
    } else {
        return None;
    };
    Some(Warning { concern: Concern::JackingStress, place: block.jacking.place, text })
}

/// Warns of a stress after all losses that is above `anchored`, the greatest one after draw-in.
pub fn gain(block: &Strands, anchored: f64) -> Option<Warning> {
    let stated = block.final_stress.filter(|stated| stated.value > anchored * (1.0 + ROUNDING))?;
    let text = text!(
        "The final_stress of {} is above the stress after friction and draw-in, which is at most {}.",
        "Verdien {} for final_stress er over spenningen etter friksjon og låsetap, som er høyst {}.",
        amount(stated.value, "MPa"),
        amount(anchored, "MPa")
    );
    Some(Warning { concern: Concern::UnusualValue, place: stated.place, text })
}
