//! The tension that shear adds to the chords. It is checked as bending under a larger moment, so that the axial force
//! and all the steel count as they do there.

use super::check::{LoadedSection, SIDEWAYS, VERTICAL, verify_worst};
use super::resisting::resultant;
use super::web::{counted_links, enter_truss_shear, web};
use super::{bending, shear, width};
use crate::calc::{Sheet, Text, given, text};
use crate::codes::en1992_1_1_2004::{chords, nothing_to_carry};
use crate::codes::{Outcome, ns3473_2003};
use crate::project::OptionalValue;
use crate::project::schema::concrete::Code;

/// A side of the section that a moment stretches.
#[derive(Clone, Copy)]
struct Chord {
    axis: usize,
    /// The sign of that moment.
    sense: f64,
    /// The largest such moment nearby, if it is known.
    largest: Option<f64>,
}

/// Near a point of zero moment, shear stretches the chords on both sides.
fn chords(loaded: &LoadedSection) -> Vec<Chord> {
    let mut chords = Vec::new();
    for (axis, shear) in [(VERTICAL, loaded.forces.vz), (SIDEWAYS, loaded.forces.vy)] {
        if shear == 0.0 {
            continue;
        }
        let moment = resultant(&loaded.forces).m[axis];
        for sense in [1.0, -1.0] {
            let largest = loaded.surroundings.moments[axis].map(|nearby| nearby.largest(sense));
            if sense * moment > 0.0 || largest.is_some_and(|largest| largest > 0.0) {
                chords.push(Chord { axis, sense, largest });
            }
        }
    }
    chords
}

pub fn verify(sheet: &mut Sheet, loaded: &LoadedSection) -> Outcome {
    let chords = chords(loaded);
    if chords.is_empty() {
        sheet.note(|| {
            text!(
                "No shear acts where a moment stretches a chord.",
                "Ingen skjærkraft virker der et moment gir strekk i en gurt."
            )
        });
        return Ok(nothing_to_carry(sheet));
    }
    verify_worst(sheet, &chords, |sheet, chord| of_chord(sheet, loaded, chord))
}

/// Enters the moment `Delta_M` that stands for the added tension, with the truss of the check of shear.
fn enter_shift(sheet: &mut Sheet, loaded: &LoadedSection, axis: usize) -> Result<f64, Text> {
    let web = web(loaded, axis)?;
    let links = counted_links(loaded, axis, &web);
    let resistance = shear::resistance(&mut Sheet::silent(), loaded, &web, links.as_ref());
    let force = enter_truss_shear(sheet, loaded, axis, &web);
    if loaded.resisting.concrete.code == Code::Ns3473 {
        return Ok(ns3473_2003::chord_shift(sheet, resistance.links, links.as_ref()));
    }
    let is_truss = force > resistance.concrete || force <= resistance.links;
    let Some((links, cot)) = links.zip(resistance.cot).filter(|_| is_truss) else {
        return Ok(chords::shift_without_links(sheet));
    };
    if !links.enter(sheet) {
        given!(sheet, "alpha" = links.angle, "deg", "slope of the links", "bøylenes helning");
    }
    Ok(chords::shift_with_links(sheet, cot, loaded.keys.cot_theta.get().map(|_| cot)))
}

fn of_chord(sheet: &mut Sheet, loaded: &LoadedSection, Chord { axis, sense, largest }: Chord) -> Outcome {
    let first = resultant(&loaded.forces);
    enter_shift(sheet, loaded, axis)?;
    given!(
        sheet,
        "M_0" = sense * first.m[axis],
        "kNm",
        "moment here, positive where it stretches the chord",
        "moment her, positivt når det gir strekk i gurten"
    );
    let moment = if let Some(largest) = largest {
        given!(
            sheet,
            "M_max" = largest,
            "kNm",
            "largest design moment nearby that stretches it",
            "største dimensjonerende moment i nærheten med strekk i gurten"
        );
        chords::moment_up_to_largest(sheet)
    } else {
        chords::moment_with_shift(sheet)
    };
    if moment <= 0.0 {
        return Ok(nothing_to_carry(sheet));
    }
    let mut load = first;
    load.m[axis] = sense * moment;
    let mut resisting = loaded.resisting.clone();
    width::for_bending(sheet, &mut resisting, loaded.keys, &loaded.station, load)?;
    sheet.heading(text!("Resistance of the section to that moment", "Tverrsnittets kapasitet for dette momentet"));
    bending::enter_load(sheet, load);
    let utilisation = bending::resist(sheet, &resisting, load);
    if largest.is_none() && utilisation > 1.0 {
        let mut scratch = Sheet::silent();
        bending::enter_load(&mut scratch, first);
        if bending::resist(&mut scratch, &resisting, first) <= 1.0 {
            return Err(text!(
                "the steel carries the moment, but not all the tension that the shear can add; give largest_moment, which limits that tension",
                "armeringen bærer momentet, men ikke hele strekket som skjærkraften kan gi i tillegg; oppgi largest_moment, som begrenser dette strekket"
            ));
        }
    }
    Ok(utilisation)
}
