//! The ordinary traffic that drives beside a special transport or a mobile crane.
//!
//! Its lanes join those of the transport, so they are placed together, never overlap, and take one factor.

use super::Moving;
use crate::diag::Diagnostic;
use crate::model::register::Lowered;
use crate::project::Name;
use crate::project::schema::load::Action;

/// The entry of ordinary traffic that is named, or else the first on the same deck that has room for a transport.
fn ordinary<'a>(transport: &Moving, named: Option<&Name>, all: &'a [Moving]) -> Lowered<Option<&'a Moving>> {
    let is_on_same_deck = |other: &&Moving| {
        let shares = |name: &Name| transport.roadway.on.iter().any(|carrier| carrier.text == name.text);
        other.action == Action::Traffic
            && other.roadway.is_across == transport.roadway.is_across
            && other.roadway.on.iter().any(shares)
    };
    let has_lanes = |moving: &Moving| moving.vehicles[0].1.carriageway.or(moving.vehicles[0].1.across).is_some();
    let mut candidates = all.iter().filter(is_on_same_deck);
    let Some(name) = named else { return Ok(candidates.find(|other| has_lanes(other) || has_lanes(transport))) };
    let found = candidates.clone().find(|other| other.name.text == name.text);
    if found.is_none() && name.text != "none" {
        let known = candidates.map(|other| other.name.text.as_str()).chain(["none"]);
        return Err(Diagnostic::unknown(name.place, "ordinary traffic on this deck", &name.text, known).into());
    }
    Ok(found)
}

/// The transport with ordinary traffic in its other lanes. Nothing if it drives alone.
pub fn with_ordinary_traffic(transport: &Moving, all: &[Moving]) -> Lowered<Option<Moving>> {
    let named = transport.beside.as_ref();
    if !transport.action.has_traffic_beside() {
        let Some(name) = named else { return Ok(None) };
        let message = "only a `special_transport` or a `mobile_crane` has other traffic `beside` it";
        return Err(Diagnostic::at(name.place, message).into());
    }
    let Some(ordinary) = ordinary(transport, named, all)? else {
        return Ok(Some(Moving { beside: None, ..transport.clone() }));
    };
    let mut joined = Moving { beside: Some(ordinary.name.clone()), ..transport.clone() };
    let others = &ordinary.vehicles[0].1;
    let traffic = &mut joined.vehicles[0].1;
    if traffic.carriageway.is_none() {
        let message = format!(
            "`{}` has the traffic `{}` beside it, so it needs `along` and a `carriageway` for both",
            transport.name, ordinary.name
        );
        let hint = "write `beside: none` if it crosses alone";
        return Err(Diagnostic::at(transport.name.place, message).hint(hint).into());
    }
    // A transport without a width of its own fills an ordinary lane.
    for lane in traffic.lanes.iter_mut().filter(|lane| lane.width == 0.0) {
        let room = traffic.carriageway.map_or(0.0, |[left, right]| right - left);
        lane.width = others.lanes[0].width.min(room);
    }
    // It takes the place of the last heavy vehicle, if there are several.
    let heavy = (others.lanes.len() - 1).max(1);
    traffic.lanes.extend(others.lanes.iter().take(heavy).cloned());
    if traffic.further.is_none() {
        traffic.further = others.further.clone();
    }
    traffic.area = traffic.area.max(others.area);
    Ok(Some(joined))
}
