//! The lateral instability of a slender beam.

use super::check::{LoadedSection, SIDEWAYS, VERTICAL};
use super::column::HARMLESS_SHARE;
use crate::calc::{Sheet, given, text};
use crate::codes::Outcome;
use crate::codes::en1992_1_1_2004::column::stability;
use crate::codes::en1992_1_1_2004::nothing_to_carry;
use crate::geometry::{clip, range, unit};
use crate::project::OptionalValue;

/// The length between the restraints against twist. It is zero for a member that is no beam, or of unknown length.
fn free_length(loaded: &LoadedSection) -> f64 {
    loaded.keys.restraint_spacing.or_else_use(match loaded.whereabouts {
        Some(place) if place.is_level() => place.span().max(loaded.span),
        Some(_) => 0.0,
        None => loaded.span,
    })
}

/// Zero where the instability can be ignored. Elsewhere it needs a second-order analysis, and is not checked.
pub fn verify(sheet: &mut Sheet, loaded: &LoadedSection) -> Outcome {
    let section = loaded.resisting.section;
    let gross = section.moments;
    let length = free_length(loaded);
    let moment = given!(sheet, "M_y_Ed" = loaded.forces.my, "kNm", "moment about y", "moment om y");
    // A beam that is bent about its weak axis cannot tip.
    if moment == 0.0 || length == 0.0 || gross.iy <= gross.iz {
        return Ok(nothing_to_carry(sheet));
    }
    let compressed = clip(&loaded.resisting.body.rings, unit(VERTICAL, moment.signum()), 0.0);
    let [left, right] = range(&compressed, unit(SIDEWAYS, 1.0));
    if stability::is_stocky(sheet, length, loaded.resisting.body.size()[VERTICAL], right - left) {
        return Ok(nothing_to_carry(sheet));
    }
    let elastic = &section.material.elastic;
    if let (Ok(constants), Some(shear_modulus)) = (section.constants(), elastic.g) {
        stability::critical_moment(sheet, elastic.e, shear_modulus, gross.iz, constants.j);
        let share = stability::share_of_critical_moment(sheet);
        given!(sheet, "r_0" = HARMLESS_SHARE, "", "from which slenderness counts", "grense for når slankhet teller");
        if share < HARMLESS_SHARE {
            return Ok(nothing_to_carry(sheet));
        }
    }
    Err(text!(
        "the beam is so slender that it needs a second-order analysis of tipping: give restraint_spacing if a deck or cross-beams hold it",
        "bjelken er så slank at vipping må beregnes etter andre ordens teori: oppgi restraint_spacing hvis et dekke eller tverrbjelker holder den"
    ))
}
