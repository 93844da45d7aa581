//! When a member counts as compressed, and what is then asked of it beside its strength.

use super::check::LoadedSection;
use crate::calc::{Sheet, Text, calc, given, text};
use crate::codes::Outcome;
use crate::codes::en1992_1_1_2004::column::stability::{self, Cage};
use crate::codes::en1992_1_1_2004::detailing::{self, column_steel};
use crate::codes::en1992_1_1_2004::{no_resistance, nothing_to_carry};
use crate::project::schema::concrete::Slenderness;

/// The compression from which a member's slenderness counts. Either of its two limits is enough.
struct Threshold {
    /// As a share of the concrete's design strength.
    of_strength: f64,
    /// As a share of the elastic buckling load.
    of_buckling: f64,
}

/// Cracked concrete keeps about a quarter of its stiffness, so below this share of the buckling load the second-order
/// effects are within the tenth that EN 1992-1-1, 5.8.2(6) lets one ignore.
pub const HARMLESS_SHARE: f64 = 0.025;
/// A level member, whose length between supports is known.
const BEAM: Threshold = Threshold { of_strength: 0.1, of_buckling: HARMLESS_SHARE };
/// A pier or a strut, whose load lasts and whose ends may give way, or a section of unknown length.
const STRUT: Threshold = Threshold { of_strength: 0.02, of_buckling: 0.01 };
/// A section whose sides differ by more than this is a wall (EN 1992-1-1, 9.6.1).
const WALL_ASPECT: f64 = 4.0;
/// A wall needs no links up to this ratio of vertical steel (9.6.4).
const WALL_STEEL: f64 = 0.02;

/// The compression over the design strength of the concrete.
fn relative_force(loaded: &LoadedSection) -> f64 {
    -loaded.forces.n / (loaded.resisting.concrete.fcd * loaded.resisting.section.moments.a)
}

/// The limits that hold for a member, and the effective length that is assumed for it.
fn threshold(loaded: &LoadedSection) -> (Threshold, Option<f64>) {
    match loaded.whereabouts {
        Some(place) if place.is_level() => (BEAM, Some(place.buckling_length().max(loaded.span))),
        Some(place) => (STRUT, Some(place.buckling_length())),
        None if loaded.span > 0.0 => (BEAM, Some(2.0 * loaded.span)),
        None => (STRUT, None),
    }
}

/// Whether the compression counts, with the reason on the sheet. A tendon's own force buckles nothing, and is no part of it.
fn weigh(sheet: &mut Sheet, loaded: &LoadedSection) -> bool {
    given!(
        sheet,
        "N_Ed" = loaded.forces.n,
        "kN",
        "axial force, positive in tension",
        "aksialkraft, positiv som strekk"
    );
    if loaded.forces.n >= 0.0 {
        return false;
    }
    let section = loaded.resisting.section;
    let gross = section.moments;
    let (threshold, length) = threshold(loaded);
    given!(sheet, "A_c" = gross.a, "m2", "gross area", "brutto areal");
    given!(
        sheet,
        "f_cd" = loaded.resisting.concrete.fcd,
        "MPa",
        "design compressive strength",
        "dimensjonerende trykkfasthet"
    );
    let relative = stability::relative_force(sheet);
    given!(sheet, "n_0" = threshold.of_strength, "", "from which slenderness counts", "grense for når slankhet teller");
    if relative >= threshold.of_strength {
        return true;
    }
    let Some(length) = length else { return false };
    let weakest = gross.iy.midpoint(gross.iz) - libm::hypot((gross.iy - gross.iz) / 2.0, gross.iyz);
    stability::euler_load(sheet, section.material.elastic.e, weakest, length);
    let share = stability::share_of_buckling_load(sheet);
    given!(sheet, "r_0" = threshold.of_buckling, "", "from which slenderness counts", "grense for når slankhet teller");
    share >= threshold.of_buckling
}

pub fn is_compressed(loaded: &LoadedSection) -> bool {
    loaded.forces.n < 0.0 && weigh(&mut Sheet::silent(), loaded)
}

/// Whether it needs the steel of a column. A girder that is only slender remains a beam.
pub fn is_column(loaded: &LoadedSection) -> bool {
    let is_declared = loaded.keys.slenderness.as_ref().is_some_and(|keys| keys.planes().next().is_some());
    let may_be_girder = loaded.whereabouts.is_none_or(|place| place.member.start.is_some());
    is_declared || if may_be_girder { relative_force(loaded) >= BEAM.of_strength } else { is_compressed(loaded) }
}

/// The slenderness of a member that has no data for it.
pub fn without_lengths(sheet: &mut Sheet, loaded: &LoadedSection) -> Outcome {
    if !weigh(sheet, loaded) {
        return Ok(nothing_to_carry(sheet));
    }
    Err(text!(
        "the member is compressed, and its bending holds no second-order effects: give slenderness, with y and z",
        "staven har trykk, og momentkontrollen er uten andre ordens virkninger: oppgi slankheten om y og z"
    ))
}

/// Why a slenderness that passes is no pass, if the project says nothing of one plane.
pub fn missing_plane(keys: &Slenderness) -> Option<Text> {
    let axis = match (&keys.y, &keys.z) {
        (None, _) => "y",
        (_, None) => "z",
        _ => return None,
    };
    Some(text!(
        "nothing is given for buckling about {}: give its effective length under slenderness, or write {}: prevented",
        "ingenting er oppgitt for knekking om {}: oppgi knekklengden, eller at knekking om {} er forhindret",
        axis,
        axis
    ))
}

/// The most steel, and the links that keep the bars from buckling.
pub fn detailing(sheet: &mut Sheet, loaded: &LoadedSection) -> Outcome {
    let resisting = &loaded.resisting;
    let diameters = || resisting.bars().map(|(_, source)| source.diameter);
    if loaded.forces.n >= 0.0 || !is_column(loaded) || diameters().next().is_none() {
        return Ok(nothing_to_carry(sheet));
    }
    given!(
        sheet,
        "N_Ed" = loaded.forces.n,
        "kN",
        "axial force, positive in tension",
        "aksialkraft, positiv som strekk"
    );
    let steel: f64 = resisting.bars().map(|(bar, _)| bar.area).sum();
    let crowding = stability::most_steel(sheet, loaded.rules, steel, resisting.section.moments.a);
    let [width, depth] = resisting.body.size();
    let side = width.min(depth);
    if width.max(depth) > WALL_ASPECT * side && steel <= WALL_STEEL * resisting.section.moments.a {
        sheet.note(|| {
            text!(
                "A wall with up to 2 % of steel needs no links.",
                "En vegg med høyst 2 % armering trenger ikke bøyler."
            )
        });
        return Ok(calc!(sheet, "u = u_max", "", "", "utilisation", "utnyttelse"));
    }
    let Some(links) = resisting.links() else {
        if crowding > 1.0 {
            return Ok(calc!(sheet, "u = u_max", "", "", "utilisation", "utnyttelse"));
        }
        return Err(text!(
            "a column's bars must be held by links, and the section has none: give links",
            "lengdearmeringen i en søyle må holdes av bøyler, og tverrsnittet har ingen: oppgi bøyler"
        ));
    };
    let cage = Cage {
        thinnest_bar: diameters().fold(f64::INFINITY, f64::min),
        thickest_bar: diameters().fold(0.0, f64::max),
        side,
        link_diameter: links.diameter,
        link_spacing: links.spacing,
    };
    stability::column_links(sheet, loaded.rules, &cage);
    sheet.note(|| {
        text!(
            "The closer spacing at the ends and at laps, and how each bar is held, are not checked.",
            "Tettere bøyler ved endene og ved omfar, og fastholdingen av hver stang, er ikke kontrollert."
        )
    });
    Ok(calc!(sheet, "u = max(u_max, u_links)", "", "", "utilisation", "utnyttelse"))
}

/// The least longitudinal steel.
pub fn least_steel(sheet: &mut Sheet, loaded: &LoadedSection) -> Outcome {
    let resisting = &loaded.resisting;
    let Some(fyd) = resisting.bars().map(|(bar, _)| bar.strength).reduce(f64::min) else {
        sheet.note(|| text!("There is no steel where it is needed.", "Det er ingen armering der den trengs."));
        return Ok(no_resistance(sheet, 1.0));
    };
    let compression = (-loaded.forces.n).max(0.0);
    column_steel(sheet, loaded.rules, &resisting.concrete.strengths, fyd, resisting.section.moments.a, compression);
    let area: f64 = resisting.bars().map(|(bar, _)| bar.area).sum();
    given!(sheet, "A_s" = area, "mm2", "steel that is there", "innlagt armering");
    detailing::least_steel_utilisation(sheet);
    Ok(calc!(sheet, "u = u_l", "", "", "utilisation", "utnyttelse"))
}
