//! Warnings on a traffic entry: keys that have no effect, and loads that are left out.

use super::Moving;
use crate::calc::{Text, text};
use crate::diag::{Concern, Place, Warning};
use crate::model::catalogue::vehicle::doubts::{WIDEST, idle, too_long};
use crate::project::schema::traffic as schema;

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
