//! Shear between a flange and its web.

use super::check::{LoadedSection, VERTICAL, verify_worst};
use super::web::{enter_truss_shear, stretched, web};
use super::width;
use crate::calc::{Sheet, calc, given, text};
use crate::codes::Outcome;
use crate::codes::en1992_1_1_2004::{chords, nothing_to_carry, shear};
use crate::diag::Diagnostic;
use crate::geometry::unit;
use crate::model::catalogue::Catalogue;
use crate::model::catalogue::section::bar_steel;
use crate::model::register::Lowered;
use crate::project::OptionalValue;
use crate::project::schema::concrete as schema;
use crate::section::concrete::Outstand;
use std::f64::consts::FRAC_PI_4;

/// The bars that cross the joints between the flanges and the webs.
#[derive(Debug, Clone, Copy)]
pub struct FlangeBars {
    /// Per length of member, of all layers.
    area: f64,
    fyd: f64,
}

impl FlangeBars {
    pub fn lower(block: &schema::FlangeBars, catalogue: &Catalogue) -> Lowered<Self> {
        let (_, steel) = bar_steel(&block.material, catalogue)?;
        let diameter = block.diameter.value;
        if !(diameter..=1.0).contains(&block.spacing.value) {
            let message = "the spacing of the flange's bars must lie between their diameter and 1 m";
            return Err(Diagnostic::at(block.spacing.place, message).into());
        }
        if let Some(layers) = block.layers.filter(|layers| layers.value > 4.0) {
            return Err(Diagnostic::at(layers.place, "a flange can have at most 4 layers of bars").into());
        }
        let area = block.layers.or_else_use(1.0) * FRAC_PI_4 * diameter * diameter / block.spacing.value;
        Ok(Self { area, fyd: steel.fyd(diameter) })
    }
}

/// One side of a flange, and the share of its chord's force that it has.
#[derive(Clone, Copy)]
struct Joint {
    outstand: Outstand,
    is_compressed: bool,
    share: f64,
}

/// A compressed flange shares its force by width, and a stretched one by the strength of its steel.
/// Only the joints that may govern are given.
fn joints(loaded: &LoadedSection, outstands: &[Outstand], web_width: f64) -> Vec<Joint> {
    let is_sagging = loaded.forces.my >= 0.0;
    let toward = unit(VERTICAL, if is_sagging { 1.0 } else { -1.0 });
    let compressed = outstands.iter().filter(|outstand| outstand.top == is_sagging);
    let chord_width = web_width + compressed.map(|outstand| outstand.effective).sum::<f64>();
    let mut joints = Vec::new();
    for &outstand in outstands {
        if outstand.top == is_sagging {
            joints.push(Joint { outstand, is_compressed: true, share: outstand.effective / chord_width });
            continue;
        }
        let mut beyond = 0.0;
        let mut all = 0.0;
        for fibre in stretched(&loaded.resisting, toward) {
            all += fibre.area * fibre.strength;
            beyond += fibre.area * fibre.strength * outstand.share_of(fibre.at[0] + loaded.resisting.origin[0]);
        }
        joints.push(Joint { outstand, is_compressed: false, share: if all > 0.0 { beyond / all } else { 0.0 } });
    }
    // Of the joints of one kind, that with the highest stress governs.
    let intensity = |joint: &Joint| joint.share / joint.outstand.thickness;
    joints.sort_by(|a, b| a.is_compressed.cmp(&b.is_compressed).then(intensity(b).total_cmp(&intensity(a))));
    joints.dedup_by_key(|joint| joint.is_compressed);
    joints
}

pub fn verify(sheet: &mut Sheet, loaded: &LoadedSection, bars: Option<FlangeBars>) -> Outcome {
    let Some(flanges) = width::effective(sheet, &loaded.resisting, loaded.keys, &loaded.station, loaded.forces.my)?
    else {
        sheet.note(|| text!("The section has no flanges here.", "Tverrsnittet har ingen flenser her."));
        return Ok(nothing_to_carry(sheet));
    };
    let web = web(loaded, VERTICAL)?;
    let joints = joints(loaded, &flanges.outstands, web.width);
    sheet.heading(text!("The joint that is used most", "Det høyest utnyttede snittet"));
    verify_worst(sheet, &joints, |sheet, joint| {
        enter_truss_shear(sheet, loaded, VERTICAL, &web);
        of_joint(sheet, loaded, joint, bars)
    })
}

fn of_joint(sheet: &mut Sheet, loaded: &LoadedSection, joint: Joint, bars: Option<FlangeBars>) -> Outcome {
    let concrete = &loaded.resisting.concrete.strengths;
    if joint.is_compressed {
        given!(
            sheet,
            "r_f" = joint.share,
            "",
            "share of the compressed flange's width beyond the joint",
            "andel av trykkflensens bredde utenfor snittet"
        );
    } else {
        given!(
            sheet,
            "r_f" = joint.share,
            "",
            "share of the tension steel beyond the joint",
            "andel av strekkarmeringen utenfor snittet"
        );
    }
    let stress = chords::flange_stress(sheet, joint.outstand.thickness);
    shear::enter_concrete(sheet, concrete);
    let needs_bars = stress > chords::flange_unreinforced(sheet, loaded.rules, concrete.in_shear.fctd);
    if let Some(bars) = bars.filter(|_| needs_bars) {
        chords::flange_truss(sheet, loaded.rules, bars.area, bars.fyd, joint.is_compressed);
        sheet.note(|| {
            text!(
                "Where the flange also bends across, it needs at least half of the bars for this shear beside those for that bending (6.2.4(5)).",
                "Der flensen også bøyes på tvers, trengs minst halvparten av armeringen for dette skjæret i tillegg til bøyearmeringen (6.2.4(5))."
            )
        });
        return Ok(calc!(sheet, "u = v_Ed / v_f_Rd", "", "", "utilisation", "utnyttelse"));
    }
    if bars.is_none() && !needs_bars {
        sheet.note(|| {
            text!("The flange needs no bars for this shear.", "Flensen trenger ingen armering for dette skjæret.")
        });
        return Ok(nothing_to_carry(sheet));
    }
    let crushing = chords::flange_crushing(sheet);
    if needs_bars && stress <= crushing {
        return Err(text!(
            "the shear between flange and web needs transverse bars; give them as flange_bars",
            "skjæret mellom flens og steg krever tverrarmering; oppgi flensarmeringen"
        ));
    }
    Ok(calc!(sheet, "u = v_Ed / v_f_max", "", "", "utilisation", "utnyttelse"))
}
