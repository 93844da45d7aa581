//! Warnings on a vehicle: keys that have no effect, and sizes that no vehicle has.

use crate::calc::{Text, amount, text};
use crate::diag::{Concern, Place, Warning};
use crate::project::schema::traffic as schema;
use crate::project::{Name, Value};

/// The longest usual distance between two axles or length of a spread weight, in metres.
const LONGEST: f64 = 60.0;
/// The shortest usual distance between two axles, in metres.
const SHORTEST: f64 = 0.1;
/// The widest usual track, and the longest usual side of a contact area, in metres.
pub const WIDEST: f64 = 10.0;
/// The heaviest usual axle, in kN.
const HEAVIEST: f64 = 1500.0;
/// A lorry whose heaviest axle lies in this range was probably given in tonnes.
const TONNES: std::ops::RangeInclusive<f64> = 5.0..=20.0;

fn unusual(place: Place, text: Text) -> Warning {
    Warning { concern: Concern::UnusualValue, place, text }
}

/// A warning if a length is above what is usual.
pub fn too_long<K>(vehicle: &Name, key: &str, length: &Value<K>, most: f64) -> Option<Warning> {
    (length.value > most).then(|| {
        let text = text!(
            "In {}, {} is {}, which is far more than usual. Did you mean {}? A bare number is in metres.",
            "I {} er {} lik {}, som er langt mer enn vanlig. Mente du {}? Et tall uten enhet er i meter.",
            vehicle.text,
            key,
            amount(length.value, "m"),
            if length.value < 300.0 { amount(length.value / 100.0, "cm") } else { amount(length.value / 1e3, "mm") }
        );
        unusual(length.place, text)
    })
}

/// The warnings on one load type of a vehicle.
pub fn of_train(vehicle: &Name, train: &schema::Train) -> Vec<Warning> {
    let mut warnings = Vec::new();
    for spacing in &train.spacings {
        warnings.extend(too_long(vehicle, "spacings", spacing, LONGEST));
        if spacing.value < SHORTEST {
            let text = text!(
                "Two axles of {} are only {} apart.",
                "To aksler i {} står bare {} fra hverandre.",
                vehicle.text,
                amount(spacing.value, "mm")
            );
            warnings.push(unusual(spacing.place, text));
        }
    }
    if let Some(block) = &train.block {
        warnings.extend(too_long(vehicle, "length", &block.length, 5.0 * LONGEST));
    }
    if let Some(axle) = train.axles.iter().max_by(|a, b| a.value.total_cmp(&b.value))
        && (axle.value > HEAVIEST || (train.axles.len() > 2 && TONNES.contains(&axle.value)))
    {
        let text = text!(
            "The heaviest axle of {} weighs {}, which is unusual. A bare number is in kN, and not in tonnes or kg.",
            "Den tyngste akselen i {} veier {}, noe som er uvanlig. Et tall uten enhet er i kN, og ikke i tonn eller kg.",
            vehicle.text,
            amount(axle.value, "kN")
        );
        warnings.push(unusual(axle.place, text));
    }
    if let Some(gap) = train.gap.filter(|_| train.udl.is_none()) {
        let why = text!("this load type has no udl", "denne lasttypen har ingen udl");
        warnings.push(idle(vehicle, "gap", gap.place, why));
    }
    warnings
}

/// The warnings on what all load types of a vehicle share.
pub fn of_vehicle(vehicle: &Name, block: &schema::Loading) -> Vec<Warning> {
    let mut warnings = Vec::new();
    if let Some(track) = &block.track {
        warnings.extend(too_long(vehicle, "track", track, WIDEST));
    }
    for side in block.wheel.iter().flatten() {
        warnings.extend(too_long(vehicle, "wheel", side, WIDEST));
    }
    let has_width = block.lane_width.is_some() || block.track.is_some() || block.wheel.is_some();
    if let Some(area) = block.lanes.iter().find_map(|lane| lane.area).filter(|_| !has_width) {
        let why = text!("its lanes have no lane_width", "feltene mangler lane_width");
        warnings.push(idle(vehicle, "area", area.place, why));
    }
    warnings
}

/// A warning that a key of a traffic entry or a vehicle has no effect.
pub fn idle(owner: &Name, key: &str, place: Place, why: Text) -> Warning {
    let text =
        text!("In {}, the key {} has no effect: {}.", "I {} har nøkkelen {} ingen virkning: {}.", owner.text, key, why);
    Warning { concern: Concern::Traffic, place, text }
}
