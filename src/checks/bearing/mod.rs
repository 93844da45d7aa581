//! The criteria at a support: an elastomeric pad, the concrete under it, and uplift.

mod moment;
#[cfg(test)]
mod tests;

pub use moment::eccentricity;

use super::criterion::{About, Criterion, Demand, component};
use super::member::criterion;
use super::member::screening::unchecked;
use crate::analysis::component::{FZ, UX, freedom};
use crate::calc::{Sheet, amount, calc, given, text};
use crate::checks::key::Key;
use crate::codes::en1337_3_2005::{self, LoadedPad, Pad, Plates, Ties};
use crate::codes::{Outcome, Rules, mechanics};
use crate::diag::Diagnostic;
use crate::model::catalogue::Catalogue;
use crate::model::catalogue::material::within;
use crate::model::register::Lowered;
use crate::project::kind::Multiplier;
use crate::project::schema::bearing::{self as schema, Seat};
use crate::project::{Name, OptionalValue};
use std::sync::Arc;

const FX: usize = component::N;
const FY: usize = component::VY;
/// The support's movements follow its six reactions in a state.
const UY: usize = 7;
const RX: usize = 9;
const RY: usize = 10;

/// The last year for which V413's default concrete is not known here.
const LAST_YEAR_WITHOUT_GRADE: f64 = 1945.0;

/// How many share a reaction.
pub fn count(value: &Option<Multiplier>, key: &str) -> Result<f64, Diagnostic> {
    match value {
        Some(count) if count.value < 1.0 || (count.value - count.value.round()).abs() > 1e-9 => {
            Err(Diagnostic::at(count.place, format!("`{key}` must be a whole number")))
        }
        _ => Ok(value.or_else_use(1.0)),
    }
}

/// Enters `F_Ed`, the compression on one of the `sharers` of the reaction.
pub fn vertical_force(sheet: &mut Sheet, demand: &Demand, sharers: f64) -> f64 {
    let reaction = given!(sheet, "R_z_Ed" = demand.reaction()[FZ], "kN", "vertical reaction", "vertikal oppleggskraft");
    if sharers == 1.0 && reaction >= 0.0 {
        return calc!(sheet, "F_Ed = R_z_Ed", "kN", "", "compression", "trykkraft");
    }
    given!(sheet, "n" = sharers, "", "number that share it", "antall som deler den");
    mechanics::forces::shared_compression(sheet)
}

/// A support that pulls needs a hold-down, which no criterion covers.
pub fn uplift() -> Box<dyn Criterion> {
    criterion(About::new(Key::Uplift, text!("Uplift", "Oppløft"), "", &[FZ]), |sheet, demand| {
        let reaction =
            given!(sheet, "R_z_Ed" = demand.reaction()[FZ], "kN", "vertical reaction", "vertikal oppleggskraft");
        if reaction < 0.0 {
            return Err(text!(
                "the support pulls with {}, and the hold-down is not checked",
                "opplegget får {} i strekk, og forankringen er ikke kontrollert",
                amount(-reaction, "kN")
            ));
        }
        Ok(given!(sheet, "u" = 0.0, "", "the support never pulls", "opplegget får aldri strekk"))
    })
}

/// The pads at a support.
#[derive(Clone)]
struct Pads {
    rules: Arc<Rules>,
    pad: Pad,
    vertical: f64,
    horizontal: f64,
}

impl Pads {
    fn criterion(
        &self,
        about: About,
        verify: impl Fn(&mut LoadedPad, &Demand) -> Outcome + Send + Sync + 'static,
    ) -> Box<dyn Criterion> {
        let (pads, is_pressed) = (self.clone(), about.components.contains(&FZ));
        criterion(about, move |sheet, demand| {
            if is_pressed {
                vertical_force(sheet, demand, pads.vertical);
            }
            pads.horizontal_forces(sheet, demand);
            let movement =
                if pads.pad.slides { [0.0; 2] } else { [demand.movement[freedom::UX], demand.movement[freedom::UY]] };
            verify(&mut LoadedPad::new(sheet, &pads.rules, pads.pad, movement), demand)
        })
    }

    fn horizontal_forces(&self, sheet: &mut Sheet, demand: &Demand) {
        let reaction = demand.reaction();
        if self.horizontal == 1.0 {
            given!(sheet, "F_x_Ed" = reaction[FX], "kN", "reaction along X", "oppleggskraft langs X");
            given!(sheet, "F_y_Ed" = reaction[FY], "kN", "reaction along Y", "oppleggskraft langs Y");
            return;
        }
        given!(sheet, "R_x_Ed" = reaction[FX], "kN", "reaction along X", "oppleggskraft langs X");
        given!(sheet, "R_y_Ed" = reaction[FY], "kN", "reaction along Y", "oppleggskraft langs Y");
        given!(sheet, "n_h" = self.horizontal, "", "pads that share them", "lagre som deler dem");
        mechanics::forces::shared_shear(sheet);
    }
}

/// Refuses covers and plates that do not go with the pad's layers.
fn validate_layers(block: &schema::Pad) -> Result<(), Diagnostic> {
    let Some(layer) = block.layer_thickness else {
        let given = block.plate_thickness.map(|plate| plate.place).or(block.cover_thickness.map(|cover| cover.place));
        return given.map_or(Ok(()), |place| Err(Diagnostic::at(place, "this needs `layer_thickness` too")));
    };
    match block.cover_thickness {
        Some(cover) if 2.0 * cover.value + layer.value > block.thickness.value + 1e-9 => {
            Err(Diagnostic::at(cover.place, "two covers and one layer are thicker than all the elastomer"))
        }
        _ => Ok(()),
    }
}

/// The steel plates of a laminated pad.
fn plates(pads: &Pads, block: &schema::Pad, layer: f64) -> Box<dyn Criterion> {
    let about =
        About::new(Key::Plates, text!("Steel plates", "Stålplater"), "EN 1337-3, 5.3.3.5", &[FZ, FX, FY, UX, UY]);
    let Some(thickness) = block.plate_thickness.get() else {
        let reason = text!(
            "the thickness of the pad's steel plates is not known (plate_thickness)",
            "tykkelsen av lagerets stålplater er ukjent (plate_thickness)"
        );
        return unchecked(about, reason);
    };
    let plates = Plates { thickness, fy: block.plate_fy.get(), has_holes: block.plate_holes };
    pads.criterion(about, move |pad, _| pad.plates(layer, plates))
}

/// The bars across the spread, where the pressure counts on one.
fn splitting(block: &schema::Pressure, pads: f64) -> Result<Option<Box<dyn Criterion>>, Diagnostic> {
    let ties = match (block.splitting_steel, block.splitting_fyd) {
        (Some(area), Some(fyd)) => Some(Ties { area: area.value, fyd: fyd.value }),
        (Some(area), None) => return Err(Diagnostic::at(area.place, "`splitting_steel` needs `splitting_fyd`")),
        (None, Some(fyd)) => return Err(Diagnostic::at(fyd.place, "`splitting_fyd` needs `splitting_steel`")),
        (None, None) => None,
    };
    let size = [block.length.value, block.width.value];
    let Some(spread) = block.spread_area.get().filter(|spread| *spread > size[0] * size[1] * (1.0 + 1e-9)) else {
        return match block.splitting_steel {
            Some(area) => Err(Diagnostic::at(area.place, "`splitting_steel` needs a `spread_area` beyond the pad")),
            None => Ok(None),
        };
    };
    let about = About::new(Key::Splitting, text!("Splitting", "Spaltestrekk"), "EN 1992-1-1, 6.5.3 and 6.7", &[FZ]);
    Ok(Some(criterion(about, move |sheet, demand| {
        vertical_force(sheet, demand, pads);
        en1337_3_2005::splitting(sheet, size, spread, ties)
    })))
}

pub fn pad(name: &Name, block: &schema::Pad, catalogue: &Catalogue) -> Lowered<Vec<Box<dyn Criterion>>> {
    let pad = Pad {
        size: [block.length.value, block.width.value],
        thickness: block.thickness.value,
        g: block.g.get(),
        side_cover: block.side_cover.get(),
        cover: block.cover_thickness.get(),
        slides: block.sliding,
    };
    validate_layers(block)?;
    if pad.size[0].min(pad.size[1]) <= pad.thickness.max(4.0 * pad.side_cover.unwrap_or(0.0)) {
        return Err(Diagnostic::at(
            name.place,
            format!("the pad of `{name}` is too narrow for its thickness and side cover"),
        )
        .into());
    }
    if let Some(layer) = block.layer_thickness.filter(|layer| layer.value > pad.thickness) {
        return Err(Diagnostic::at(layer.place, "one layer is thicker than all the elastomer").into());
    }
    within(&block.g, "G", 100.0, 1e4)
        .map_err(|error| Diagnostic { message: "`G` of an elastomer must be from 0.1 to 10 MPa".into(), ..error })?;
    let vertical = count(&block.shared_by, "shared_by")?;
    let horizontal = count(&block.horizontal_shared_by.or(block.shared_by), "horizontal_shared_by")?;
    let pads = Pads { rules: catalogue.rules.clone(), pad, vertical, horizontal };

    let most = block.max_movement.get();
    let shear =
        About::new(Key::Movement, text!("Shear movement", "Skjærforskyvning"), "EN 1337-3, 5.3.3.3", &[FX, FY, UX, UY]);
    let mut criteria = vec![pads.criterion(shear, move |pad, _| pad.shear(most))];
    if let Some(most) = block.max_load {
        if most.value == 0.0 {
            return Err(Diagnostic::at(most.place, "`max_load` must be above zero").into());
        }
        criteria.push(criterion(
            About::new(Key::Load, text!("Catalogue load", "Kataloglast"), "", &[FZ]),
            move |sheet, demand| {
                vertical_force(sheet, demand, vertical);
                given!(sheet, "F_max" = most.value, "kN", "greatest load in the catalogue", "største last i katalogen");
                Ok(calc!(sheet, "u = F_Ed / F_max", "", "", "utilisation", "utnyttelse"))
            },
        ));
    }
    let title = text!("Compression, stability and rotation", "Trykk, stabilitet og rotasjon");
    let compression = About::new(Key::Compression, title, "EN 1337-3, 5.3.3", &[FZ, FX, FY, UX, UY, RX, RY]);
    criteria.push(match block.layer_thickness.get() {
        Some(layer) => pads.criterion(compression, move |pad, demand| {
            pad.compression(layer, [demand.movement[freedom::RX], demand.movement[freedom::RY]])
        }),
        None => unchecked(
            compression,
            text!("the pad's layers are not known (layer_thickness)", "lagerets lagdeling er ukjent (layer_thickness)"),
        ),
    });
    if let Some(layer) = block.layer_thickness.get() {
        criteria.push(plates(&pads, block, layer));
    }
    let slip = About::new(Key::Slip, text!("Slip", "Glidning"), "EN 1337-3, 5.3.3.6", &[FZ, FX, FY, UX, UY]);
    criteria.extend(match block.seat {
        Some(Seat::Anchored) => None,
        Some(seat) => Some(
            pads.criterion(slip, move |pad, demand| pad.slip(seat == Seat::Concrete, demand.permanent.vz / vertical)),
        ),
        None => Some(unchecked(
            slip,
            text!(
                "it is not known what keeps the pad in place (seat)",
                "det er ukjent hva som holder lageret på plass"
            ),
        )),
    });
    criteria.push(uplift());
    Ok(criteria)
}

pub fn pressure(name: &Name, block: &schema::Pressure, catalogue: &Catalogue) -> Lowered<Vec<Box<dyn Criterion>>> {
    if block.fck.is_none() && !catalogue.built.is_some_and(|year| year > LAST_YEAR_WITHOUT_GRADE) {
        let error = Diagnostic::at(name.place, format!("the check `{name}` needs the strength of the concrete"));
        return Err(error.hint("give `fck`, or the year of construction if it is after 1945").into());
    }
    let size = [block.length.value, block.width.value];
    if let Some(spread) = block.spread_area.filter(|spread| spread.value < size[0] * size[1] * (1.0 - 1e-9)) {
        return Err(Diagnostic::at(spread.place, "`spread_area` is smaller than the loaded area").into());
    }
    let seat = en1337_3_2005::Seat {
        size,
        spread: block.spread_area.get(),
        fck: block.fck.get(),
        alpha_cc: within(&block.alpha_cc, "alpha_cc", 0.1, 1.0)?,
        gamma_c: within(&block.gamma_c, "gamma_c", 0.5, 5.0)?,
    };
    let (pads, rules) = (count(&block.shared_by, "shared_by")?, catalogue.rules.clone());
    let about = About::new(
        Key::Pressure,
        text!("Bearing pressure on concrete", "Lagertrykk på betong"),
        "EN 1992-1-1, 6.7",
        &[FZ],
    );
    let mut criteria = vec![criterion(about, move |sheet, demand| {
        vertical_force(sheet, demand, pads);
        en1337_3_2005::bearing_pressure(sheet, &rules, seat)
    })];
    criteria.extend(splitting(block, pads)?);
    Ok(criteria)
}
