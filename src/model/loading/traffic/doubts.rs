//! Warnings on traffic: keys that have no effect, and sizes that no vehicle has.

use super::Moving;
use crate::calc::{Text, amount, text};
use crate::diag::{Concern, Place, Warning};
use crate::project::schema::traffic as schema;
use crate::project::{Name, Value};

/// The longest usual distance between two axles or length of a spread weight, in metres.
const LONGEST: f64 = 60.0;
/// The shortest usual distance between two axles, in metres.
const SHORTEST: f64 = 0.1;
/// The widest usual track, and the longest usual side of a contact area, in metres.
const WIDEST: f64 = 10.0;
/// The heaviest usual axle, in kN.
const HEAVIEST: f64 = 1500.0;
/// A lorry whose heaviest axle lies in this range was probably given in tonnes.
const TONNES: std::ops::RangeInclusive<f64> = 5.0..=20.0;

fn unusual(place: Place, text: Text) -> Warning {
    Warning { concern: Concern::UnusualValue, place, text }
}

/// A warning if a length is above what is usual.
fn too_long<K>(vehicle: &Name, key: &str, length: &Value<K>, most: f64) -> Option<Warning> {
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
fn idle(owner: &Name, key: &str, place: Place, why: Text) -> Warning {
    let text =
        text!("In {}, the key {} has no effect: {}.", "I {} har nøkkelen {} ingen virkning: {}.", owner.text, key, why);
    Warning { concern: Concern::Traffic, place, text }
}

/// The warnings on a traffic entry or a transport, and on its vehicles.
pub fn of_entry(moving: &Moving, block: &schema::Traffic, is_transport: bool) -> Vec<Warning> {
    let name = &moving.name;
    let vehicle = &moving.vehicles[0].0;
    let mut warnings = Vec::from_iter(moving.vehicles.iter().flat_map(|(vehicle, _)| vehicle.warnings.clone()));
    if let Some(contact) = &block.contact {
        warnings.extend(too_long(name, "contact", contact, 2.0 * WIDEST));
    }
    let mut has_no_effect = |key: &str, place: Place, why: Text| warnings.push(idle(name, key, place, why));
    if let Some(offset) = block.offset.filter(|_| moving.roadway.is_across) {
        let why = text!("the wheels are swept across the member", "hjulene føres på tvers av staven");
        has_no_effect("offset", offset.place, why);
    }
    if block.distribution.is_some() && moving.roadway.girders.is_none() {
        let why = text!("it shares the load among several girders", "den fordeler lasten mellom flere bjelker");
        has_no_effect("distribution", name.place, why);
    }
    if is_transport && block.action.is_some_and(|action| !action.is_transport()) {
        let why = text!("a transport has an action of its own", "en transport har sin egen lasttype");
        has_no_effect("action", name.place, why);
    }
    if let Some(class) = block.classes.iter().flatten().next().filter(|_| is_transport) {
        has_no_effect(
            "classes",
            class.place,
            text!("a transport is not classified", "en transport klassifiseres ikke"),
        );
    }
    if block.braking.as_ref().is_some_and(|braking| braking.side == Some(true)) && vehicle.block.side.is_none() {
        let why = text!("the vehicle has no side force", "kjøretøyet har ingen sidelast");
        has_no_effect("side", name.place, why);
    }
    if let Some(share) = block.share.filter(|share| share.value == 0.0) {
        let text = text!(
            "The share of {} is zero, so it loads nothing.",
            "Andelen av {} er null, så den gir ingen last.",
            name.text
        );
        warnings.push(Warning { concern: Concern::Traffic, place: share.place, text });
    }
    let has_area = vehicle.block.area.is_some() || vehicle.block.lanes.iter().any(|lane| lane.area.is_some());
    if let Some([edge, _]) = block.carriageway.filter(|_| moving.roadway.is_across && has_area) {
        let text = text!(
            "Across {}, each lane of {} holds one axle. Its loads per area and its other axles are left out, as the length of deck that the member carries is unknown. Give them as a load of their own.",
            "På tvers av {} har hvert felt i {} én aksel. Flatelastene og de andre akslene er utelatt, fordi lengden av dekket som staven bærer, er ukjent. Oppgi dem som en egen last.",
            moving.roadway.on[0].text,
            name.text
        );
        warnings.push(Warning { concern: Concern::Traffic, place: edge.place, text });
    }
    warnings
}
