//! A vehicle's loads in the lanes of a traffic entry, along a deck or across a transverse member.

use super::{Roadway, Vehicle};
use crate::analysis::traffic::{Lane, Traffic, Train};
use crate::calc::{Number, Text, text};
use crate::diag::{Diagnostic, Place};
use crate::model::register::Lowered;
use crate::project::OptionalValue;
use crate::project::schema::traffic as schema;

/// The widest carriageway. The ways to place its lanes grow quickly with its width.
const WIDEST: f64 = 60.0;
/// The narrowest carriageway, and the narrowest lane across a member.
const NARROWEST: f64 = 1e-2;

/// The edges of the carriageway that an entry gives, the lower first.
pub fn carriageway(block: &schema::Traffic) -> Option<[f64; 2]> {
    block.carriageway.map(|[a, b]| [a.value.min(b.value), a.value.max(b.value)])
}

/// A wheel's contact area, as [along, across].
fn wheel(vehicle: &Vehicle) -> [f64; 2] {
    vehicle.block.wheel.map_or([0.0; 2], |wheel| wheel.map(|side| side.value))
}

/// The width of a lane where there is room for it.
fn full_width(vehicle: &Vehicle) -> f64 {
    vehicle.block.lane_width.or_else_use(vehicle.block.track.or_else_use(0.0) + wheel(vehicle)[1])
}

/// The width of the vehicle's lanes on a carriageway.
fn lane_width(vehicle: &Vehicle, [left, right]: [f64; 2], place: Place) -> Lowered<f64> {
    let room = right - left;
    if room < vehicle.block.track.or_else_use(0.0).max(NARROWEST) {
        return Err(Diagnostic::at(place, format!("the carriageway is too narrow for `{}`", vehicle.name)).into());
    }
    if room > WIDEST {
        return Err(Diagnostic::at(place, format!("the carriageway is wider than the limit of {WIDEST} m")).into());
    }
    let has_two = vehicle.block.two_lanes_from.is_some_and(|least| room >= least.value);
    Ok(full_width(vehicle).min(if has_two { room / 2.0 } else { room }))
}

/// For each lane that holds a vehicle, the factor on that and the lane's own load per area.
fn lane_loads(vehicle: &Vehicle) -> Vec<(f64, f64)> {
    if vehicle.block.lanes.is_empty() {
        return vec![(1.0, 0.0)];
    }
    vehicle.block.lanes.iter().map(|lane| (lane.factor.or_else_use(1.0), lane.area.or_else_use(0.0))).collect()
}

/// The wheels of each load type's heaviest axle, as a train that runs across the road.
fn wheels(vehicle: &Vehicle, factor: f64, contact: f64) -> Vec<(Text, Train)> {
    let mut trains = Vec::new();
    for (name, train, _) in &vehicle.types {
        let free_axle = train.block.map_or(0.0, |block| block.free_axle);
        let heaviest = train.axles.iter().map(|axle| axle[1]).fold(free_axle, f64::max);
        if heaviest == 0.0 {
            continue;
        }
        let load = factor * heaviest;
        let axles = match vehicle.block.track.get() {
            Some(track) if !train.one_wheel => vec![[0.0, load / 2.0], [track, load / 2.0]],
            _ => vec![[0.0, load]],
        };
        trains.push((name.clone(), Train { axles, contact, ..Train::default() }));
    }
    trains
}

/// One axle between `from` and `to`, or one in each lane of the carriageway.
fn across(vehicle: &Vehicle, block: &schema::Traffic, roadway: &Roadway) -> Lowered<Traffic> {
    let share = block.share.or_else_use(1.0);
    let contact = block.contact.or_else_use(wheel(vehicle)[1]);
    let [from, to] = roadway.stretch;
    let mut lanes = Vec::new();
    for (factor, _) in lane_loads(vehicle) {
        lanes.push(Lane { trains: wheels(vehicle, share * factor, contact), ..Lane::default() });
    }
    let fits = |(_, train): &(Text, Train)| train.extent()[1] - train.extent()[0] <= to - from + 1e-9;
    if lanes[0].trains.is_empty() || !lanes[0].trains.iter().all(fits) {
        let message = "`across` needs a vehicle with an axle that fits between `from` and `to`";
        return Err(Diagnostic::at(roadway.on[0].place, message).into());
    }
    let (Some(kerbs), Some([edge, _])) = (carriageway(block), block.carriageway) else {
        lanes.truncate(1);
        return Ok(Traffic { lanes, confined: Some(roadway.stretch), ..Traffic::default() });
    };
    if kerbs[0] < from - 1e-4 || kerbs[1] > to + 1e-4 {
        let [from, to] = roadway.stretch.map(|x| Number::natural(x, 6).plain());
        let message = format!("the carriageway must lie on `{}`, from {from} to {to} m", roadway.on[0]);
        let hint = "with `across`, its edges are distances along the member, within `from` and `to`";
        return Err(Diagnostic::at(edge.place, message).hint(hint).into());
    }
    let width = lane_width(vehicle, kerbs, edge.place)?.max(NARROWEST);
    let track = vehicle.block.track.or_else_use(0.0);
    for lane in &mut lanes {
        lane.width = width;
        lane.track = track;
    }
    // An axle stands in the middle of its lane, which keeps its wheels this far from the kerbs.
    let margin = (width - track - contact) / 2.0;
    let confined = Some([kerbs[0] + margin, kerbs[1] - margin]);
    Ok(Traffic { lanes, confined, across: Some(kerbs), ..Traffic::default() })
}

/// Lanes that run along the road. Without a carriageway there is one, at `offset` or else at `middle`.
fn along(vehicle: &Vehicle, block: &schema::Traffic, roadway: &Roadway, middle: f64) -> Lowered<Traffic> {
    let given = &vehicle.block;
    let place = block.carriageway.map_or(roadway.on[0].place, |[edge, _]| edge.place);
    let share = block.share.or_else_use(1.0);
    let offset = block.offset.or_else_use(middle);
    let mut width = full_width(vehicle);
    let mut carriageway = carriageway(block);
    if carriageway.is_none() && given.area.is_some() {
        if given.lane_width.is_none() {
            let message = format!("`{}` is a load per area, so it needs `carriageway`", vehicle.name);
            return Err(Diagnostic::at(place, message).into());
        }
        carriageway = Some([offset - width / 2.0, offset + width / 2.0]);
    }
    if let Some(kerbs) = carriageway {
        width = lane_width(vehicle, kerbs, place)?;
    }
    let [wheel_length, wheel_width] = wheel(vehicle);
    let contact = block.contact.or_else_use(if roadway.is_slab { wheel_length } else { 0.0 });
    let lane = |(factor, area): (f64, f64)| Lane {
        width,
        track: given.track.or_else_use(0.0),
        wheel: wheel_width,
        trains: vehicle.trains(share * factor, contact),
        area: share * area,
    };
    let lanes = lane_loads(vehicle).into_iter().map(lane).collect();
    let further = given.further.as_ref().map(|further| Lane {
        width: further.width.value,
        wheel: further.width.value,
        trains: vec![(
            text!("light traffic", "lett trafikk"),
            Train { udl: share * further.udl.value, ..Train::default() },
        )],
        ..Lane::default()
    });
    let area = share * given.area.or_else_use(0.0);
    Ok(Traffic { carriageway, offset, lanes, further, area, ..Traffic::default() })
}

/// The vehicle's lanes, with all loads multiplied by the entry's share.
pub fn arrange(vehicle: &Vehicle, block: &schema::Traffic, roadway: &Roadway, middle: f64) -> Lowered<Traffic> {
    if roadway.is_across { across(vehicle, block, roadway) } else { along(vehicle, block, roadway, middle) }
}
