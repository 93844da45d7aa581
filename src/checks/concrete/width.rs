//! How much of a section's width counts: the effective flanges, and a compression zone that narrows.

use super::check::{SIDEWAYS, VERTICAL};
use super::resisting::ResistingSection;
use crate::calc::{Sheet, Text, given, text};
use crate::checks::criterion::Station;
use crate::codes::{en1992_1_1_2004, ns3473_2003};
use crate::geometry::{is_convex, minus, unit, width};
use crate::model::catalogue::section::Section;
use crate::project::schema::concrete::{Check, Code};
use crate::project::{Either, OptionalValue};
use crate::section::Shape;
use crate::section::concrete::{Curve, Fibre, Flanges, Outstand, Resultant};

/// What is left of the stress block where the compression zone narrows towards its edge (EN 1992-1-1, 3.1.7(3)).
const NARROWING: f64 = 0.9;

/// The flanges of a section, all of which count.
pub fn flanges(section: &Section) -> Option<Flanges> {
    let Shape::Polygon(polygon) = &section.shape else { return None };
    if matches!(polygon.rings(), [outline] if is_convex(outline)) {
        return None;
    }
    Flanges::of(polygon).filter(|flanges| !flanges.outstands.is_empty())
}

/// Whether the project or the model shows the member to be a column.
pub fn is_column(keys: &Check, station: &Station) -> bool {
    match station.whereabouts {
        Some(place) => place.is_upright() || (keys.slenderness.is_some() && !place.is_level()),
        None => keys.slenderness.is_some(),
    }
}

/// Says on the sheet of a section without a span what its resistance takes for granted.
pub fn note_whole_width(sheet: &mut Sheet, section: &Section) {
    if sheet.is_traced() && flanges(section).is_some() {
        sheet.note(|| {
            text!(
                "The whole width of the flanges counts. No span is given, so their effective width is not known.",
                "Hele flensbredden er medregnet. Spennvidden er ikke oppgitt, så effektiv bredde er ikke kjent."
            )
        });
    }
}

/// Enters the distance `l_0` between the points of zero moment, and tells whether it is known.
fn enter_zero_moments(sheet: &mut Sheet, keys: &Check, station: &Station, my: f64) -> bool {
    let given = match &keys.effective_width {
        Some(Either::Full(given)) => if my >= 0.0 { given.sagging } else { given.hogging }.get(),
        _ => None,
    };
    let span = station.supported_span();
    if given.is_none() && span <= 0.0 {
        return false;
    }
    sheet.heading(text!("Effective width", "Effektiv bredde"));
    if let Some(l0) = given {
        given!(sheet, "l_0" = l0, "m", "between points of zero moment", "mellom momentnullpunktene");
    } else if let Some(beside) = station.span_beside_cantilever() {
        given!(sheet, "l" = span, "m", "length of the cantilever", "utkragerens lengde");
        given!(sheet, "l_2" = beside, "m", "span beside it", "nabospennet");
        en1992_1_1_2004::detailing::zero_moments_of_cantilever(sheet);
    } else {
        given!(sheet, "l" = span, "m", "span", "spennvidde");
        given!(
            sheet,
            "k_l" = if my >= 0.0 { 0.7 } else { 0.3 },
            "",
            "share of it between points of zero moment",
            "andel mellom momentnullpunktene"
        );
        en1992_1_1_2004::detailing::zero_moments_of_span(sheet);
    }
    true
}

fn enter_outstand(sheet: &mut Sheet, code: Code, outstand: &Outstand) -> f64 {
    if outstand.top {
        given!(sheet, "b_i" = outstand.width, "mm", "top flange beside a web", "overflens ved siden av et steg");
    } else {
        given!(sheet, "b_i" = outstand.width, "mm", "bottom flange beside a web", "underflens ved siden av et steg");
    }
    match code {
        Code::En1992 => en1992_1_1_2004::detailing::effective_width(sheet),
        Code::Ns3473 => ns3473_2003::effective_width(sheet, outstand.thickness),
    }
}

/// The flanges with the widths that count under a moment about y. The sheet says why, where those are the whole ones.
pub fn effective(
    sheet: &mut Sheet,
    resisting: &ResistingSection,
    keys: &Check,
    station: &Station,
    my: f64,
) -> Result<Option<Flanges>, Text> {
    let Some(mut flanges) = flanges(resisting.section) else { return Ok(None) };
    let is_asked_for = keys.effective_width.is_some();
    if matches!(keys.effective_width, Some(Either::Short(false))) {
        sheet.note(|| {
            text!(
                "The whole width of the flanges counts, as the project asks.",
                "Hele flensbredden er medregnet, slik prosjektet angir."
            )
        });
        return Ok(Some(flanges));
    }
    if !is_asked_for && is_column(keys, station) {
        sheet
            .note(|| text!("The whole width counts, as for a column.", "Hele bredden er medregnet, som for en søyle."));
        return Ok(Some(flanges));
    }
    if !enter_zero_moments(sheet, keys, station, my) {
        if is_asked_for {
            return Err(text!(
                "the effective width needs the span",
                "effektiv bredde forutsetter at spennvidden er gitt"
            ));
        }
        note_whole_width(sheet, resisting.section);
        return Ok(Some(flanges));
    }
    for i in 0..flanges.outstands.len() {
        let outstand = flanges.outstands[i];
        let twin = flanges.outstands[..i].iter().find(|other| {
            other.top == outstand.top
                && (other.width - outstand.width).abs() + (other.thickness - outstand.thickness).abs() < 1e-6
        });
        flanges.outstands[i].effective = match twin {
            Some(twin) => twin.effective,
            None => enter_outstand(sheet, resisting.concrete.code, &outstand),
        };
    }
    Ok(Some(flanges))
}

/// Leaves out the concrete and the bars beyond the effective width. Tendons count wherever they lie.
fn narrow(
    sheet: &mut Sheet,
    resisting: &mut ResistingSection,
    keys: &Check,
    station: &Station,
    my: f64,
) -> Result<(), Text> {
    let Some(flanges) = effective(sheet, resisting, keys, station, my)? else { return Ok(()) };
    if flanges.outstands.iter().all(|outstand| outstand.effective >= outstand.width) {
        return Ok(());
    }
    let (mut rings, counts) = flanges.counted();
    let origin = resisting.origin;
    let stays = |fibre: &Fibre| fibre.tendon || counts([fibre.at[0] + origin[0], fibre.at[1] + origin[1]]);
    let mut fibres = resisting.body.steel.iter();
    resisting.sources.retain(|_| fibres.next().is_some_and(stays));
    resisting.body.steel.retain(stays);
    for point in rings.iter_mut().flatten() {
        *point = minus(*point, origin);
    }
    resisting.body.rings = rings;
    Ok(())
}

/// The same for a check that reads only the bars, and so has no need of the lines that give the width.
pub fn narrow_quietly(sheet: &mut Sheet, resisting: &mut ResistingSection, keys: &Check, station: &Station, my: f64) {
    let count = resisting.body.steel.len();
    if narrow(&mut Sheet::silent(), resisting, keys, station, my).is_ok() && resisting.body.steel.len() < count {
        sheet.note(|| {
            text!(
                "Bars beyond the effective width of the flanges are left out.",
                "Armering utenfor effektiv flensbredde er ikke medregnet."
            )
        });
    }
}

/// Says on the sheet of a resistance that is found for all directions at once that its stress block is whole.
pub fn note_whole_block(sheet: &mut Sheet, resisting: &ResistingSection, axis: usize) {
    if has_block(resisting) && [1.0, -1.0].into_iter().any(|sign| zone_narrows(resisting, unit(axis, sign))) {
        sheet.note(|| {
            text!(
                "The stress block is not lowered, although the compression zone narrows towards its edge. A check of bending lowers it by 10 %.",
                "Spenningsblokken er ikke redusert, selv om trykksonen smalner mot randen. En momentkontroll reduserer den med 10 %."
            )
        });
    }
}

fn has_block(resisting: &ResistingSection) -> bool {
    resisting.concrete.code == Code::En1992 && matches!(resisting.body.law.curve, Curve::Block(_))
}

/// Whether the zone that some moments compress gets narrower towards its edge.
fn zone_narrows(resisting: &ResistingSection, moments: [f64; 2]) -> bool {
    let axis = match moments.map(|moment| moment != 0.0) {
        [true, true] => return true,
        [false, false] => return false,
        [true, false] => SIDEWAYS,
        [false, true] => VERTICAL,
    };
    let [low, high] = resisting.polygon.bounds().map(|corner| corner[axis]);
    let (edge, inward) = if moments[axis] > 0.0 { (high, low - high) } else { (low, high - low) };
    let [outer, inner] = [1e-6, 0.1].map(|share| width(&resisting.polygon, axis, edge + share * inward));
    outer < inner - 1e-6
}

/// Lowers the stress block of EN 1992 where the zone that some moments compress narrows.
fn reduce_block(sheet: &mut Sheet, resisting: &mut ResistingSection, moments: [f64; 2]) {
    if has_block(resisting) && zone_narrows(resisting, moments) {
        resisting.body.law.strength *= NARROWING;
        sheet.note(|| {
            text!(
                "The compression zone narrows towards its edge, so the stress block is lowered by 10 % (EN 1992-1-1, 3.1.7).",
                "Trykksonen smalner mot randen, så spenningsblokken er redusert med 10 % (EN 1992-1-1, 3.1.7)."
            )
        });
    }
}

/// Unless the project asks, flanges are narrowed only where there is a moment about y.
pub fn under_moment(
    sheet: &mut Sheet,
    resisting: &mut ResistingSection,
    keys: &Check,
    station: &Station,
    my: f64,
) -> Result<(), Text> {
    if my == 0.0 && keys.effective_width.is_none() { Ok(()) } else { narrow(sheet, resisting, keys, station, my) }
}

/// The section as it resists a load at failure.
pub fn for_bending(
    sheet: &mut Sheet,
    resisting: &mut ResistingSection,
    keys: &Check,
    station: &Station,
    load: Resultant,
) -> Result<(), Text> {
    under_moment(sheet, resisting, keys, station, load.m[VERTICAL])?;
    reduce_block(sheet, resisting, load.m);
    Ok(())
}
