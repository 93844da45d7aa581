//! Traffic entries: their vehicles in lanes, and their braking forces.

use super::case::Case;
use super::load::Loader;
use super::vehicle::Vehicle;
use super::way::Way;
use crate::analysis::traffic::{Lane, Traffic, Train};
use crate::assess::Context;
use crate::assess::catalogue::Lowered;
use crate::assess::structure::{Structure, height};
use crate::calc::{Text, amount, text};
use crate::codes::Duration;
use crate::diag::Diagnostic;
use crate::project::schema::load::{self, Action};
use crate::project::schema::structure::Axis;
use crate::project::schema::traffic as schema;
use crate::project::{Either, Name, OptionalValue, Placed, Several, Value};
use std::sync::Arc;

/// The widest carriageway. The ways to place its lanes grow quickly with its width.
const WIDEST: f64 = 60.0;

#[derive(Debug, Clone)]
pub struct Moving {
    pub name: Name,
    pub action: Action,
    pub duration: Option<Duration>,
    pub description: String,
    pub way: Way,
    /// The entry's own vehicle, and then the other use classes.
    pub vehicles: Vec<(Arc<Vehicle>, Traffic)>,
    /// The use classes to try, the highest first, as places in `vehicles`.
    pub classes: Vec<usize>,
    pub share: f64,
    /// The length that its braking force is read for.
    pub braking_length: f64,
}

/// The wheels of each heaviest axle, as a train that runs across the road.
fn wheels(vehicle: &Vehicle, share: f64, contact: f64) -> Vec<(Text, Train)> {
    let wheels = |(name, train, _): &(Text, Train, bool)| {
        let axle = share
            * train
                .axles
                .iter()
                .map(|axle| axle[1])
                .chain(train.block.map(|block| block.free_axle))
                .reduce(f64::max)?;
        let track = vehicle.block.track.get().filter(|_| !train.one_wheel);
        Some((
            name.clone(),
            Train {
                axles: track.map_or(vec![[0.0, axle]], |track| vec![[0.0, axle / 2.0], [track, axle / 2.0]]),
                contact,
                ..Train::default()
            },
        ))
    };
    vehicle.types.iter().filter_map(wheels).collect()
}

/// The vehicle's lanes, with all loads multiplied by the entry's share.
fn arrange(vehicle: &Vehicle, block: &schema::Traffic, way: &Way, middle: f64) -> Lowered<Traffic> {
    let (given, share, place) = (&vehicle.block, block.share.or_else_use(1.0), way.on[0].place);
    let [along, across] = given.wheel.map_or([0.0; 2], |wheel| wheel.map(|side| side.value));
    if way.is_across {
        let trains = wheels(vehicle, share, block.contact.or_else_use(across));
        if trains.is_empty()
            || trains
                .iter()
                .any(|(_, train)| train.extent()[1] - train.extent()[0] > way.stretch[1] - way.stretch[0] + 1e-9)
        {
            return Err(Diagnostic::at(
                place,
                "`across` needs a vehicle with an axle that fits between `from` and `to`",
            )
            .into());
        }
        return Ok(Traffic {
            lanes: vec![Lane { trains, ..Lane::default() }],
            confined: Some(way.stretch),
            ..Traffic::default()
        });
    }
    let (track, offset) = (given.track.or_else_use(0.0), block.offset.or_else_use(middle));
    let mut width = given.lane_width.or_else_use(track + across);
    let one_lane =
        given.lane_width.filter(|_| given.area.is_some()).map(|_| [offset - width / 2.0, offset + width / 2.0]);
    let carriageway = block.carriageway.map(|[a, b]| [a.value.min(b.value), a.value.max(b.value)]).or(one_lane);
    match carriageway.map(|[left, right]| right - left) {
        None if given.area.is_some() => {
            return Err(Diagnostic::at(
                place,
                format!("`{}` is a load per area, so it needs `carriageway`", vehicle.name),
            )
            .into());
        }
        Some(room) if room < track.max(1e-2) => {
            return Err(Diagnostic::at(place, format!("the carriageway is too narrow for `{}`", vehicle.name)).into());
        }
        Some(room) if room > WIDEST => {
            let message = format!("the carriageway is wider than the limit of {WIDEST} m");
            return Err(Diagnostic::at(block.carriageway.map_or(place, |[edge, _]| edge.place), message).into());
        }
        Some(room) => {
            width =
                width.min(if given.two_lanes_from.is_some_and(|least| room >= least.value) { room / 2.0 } else { room })
        }
        None => {}
    }
    let contact = block.contact.or_else_use(if way.is_slab { along } else { 0.0 });
    let lane = |factor: f64, area: f64| Lane {
        width,
        track,
        wheel: across,
        trains: vehicle.trains(share * factor, contact),
        area: share * area,
    };
    let mut lanes: Vec<_> =
        given.lanes.iter().map(|own| lane(own.factor.or_else_use(1.0), own.area.or_else_use(0.0))).collect();
    lanes.extend(lanes.is_empty().then(|| lane(1.0, 0.0)));
    let further = given.further.as_ref().map(|further| Lane {
        width: further.width.value,
        wheel: further.width.value,
        trains: vec![(
            text!("light traffic", "lett trafikk"),
            Train { udl: share * further.udl.value, ..Train::default() },
        )],
        ..Lane::default()
    });
    Ok(Traffic { carriageway, offset, lanes, further, area: share * given.area.or_else_use(0.0), confined: None })
}

pub fn lower(
    name: &Name,
    block: &schema::Traffic,
    is_transport: bool,
    structure: &Structure,
    context: &Context,
) -> Lowered<(Moving, Vec<Case>)> {
    let find = |name: &Name| {
        let spelling = |text: &str| text.to_lowercase().replace([' ', '_', '-'], "").replace("/50", "");
        let known = context.vehicles.iter().find(|(known, _)| spelling(known) == spelling(&name.text));
        context.vehicles.get(name).or_else(|failure| known.map(|(_, vehicle)| vehicle).ok_or(failure)).cloned()
    };
    let own = match &block.vehicle {
        Either::Short(name) => find(name)?,
        Either::Full(vehicle) => Arc::new(Vehicle::lower(name, vehicle)?),
    };
    let classes = match &block.classes {
        Some(names) => names.iter().map(find).collect::<Lowered<Vec<_>>>()?,
        None => context
            .vehicles
            .iter()
            .map(|(_, vehicle)| vehicle.clone())
            .filter(|other| own.block.family.is_some() && other.block.family == own.block.family && !is_transport)
            .collect(),
    };
    let mut vehicles = vec![own.clone()];
    vehicles.extend(classes.iter().filter(|class| !Arc::ptr_eq(class, &own)).cloned());
    if let Some(offset) = block.offset.filter(|_| block.carriageway.is_some()) {
        return Err(Diagnostic::at(offset.place, "`offset` places the one lane of a deck without `carriageway`")
            .hint("keep one of the two")
            .into());
    }
    let half = |vehicle: &Arc<Vehicle>| {
        let wheels = vehicle.block.track.or_else_use(0.0) + vehicle.block.wheel.map_or(0.0, |wheel| wheel[1].value);
        vehicle.block.lane_width.filter(|_| vehicle.block.area.is_some()).or_else_use(wheels) / 2.0
    };
    let half = vehicles.iter().map(half).fold(0.0, f64::max);
    let reach = |middle: f64| match block.carriageway {
        Some([a, b]) => [a.value.min(b.value), a.value.max(b.value)],
        None => [-half, half].map(|edge| block.offset.or_else_use(middle) + edge),
    };
    let (way, middle) = Way::lower(name, block, reach, structure)?;
    let moving = Moving {
        name: name.clone(),
        action: if is_transport {
            Action::Transport
        } else {
            block.action.or(own.block.action).unwrap_or(Action::Traffic)
        },
        duration: block.duration,
        description: block.description.clone().unwrap_or_default(),
        classes: classes
            .iter()
            .filter_map(|class| vehicles.iter().position(|vehicle| Arc::ptr_eq(vehicle, class)))
            .collect(),
        vehicles: vehicles
            .into_iter()
            .map(|vehicle| arrange(&vehicle, block, &way, middle).map(|traffic| (vehicle, traffic)))
            .collect::<Lowered<_>>()?,
        share: block.share.or_else_use(1.0),
        braking_length: block
            .braking
            .as_ref()
            .and_then(|braking| braking.length.get())
            .unwrap_or(way.stretch[1] - way.stretch[0]),
        way,
    };
    let cases = block.braking.as_ref().map(|given| braking(&moving, given, structure)).transpose()?;
    Ok((moving, cases.unwrap_or_default()))
}

/// The braking force and the side force, each as cases that may act either way.
fn braking(moving: &Moving, block: &schema::Braking, structure: &Structure) -> Lowered<Vec<Case>> {
    let (vehicle, place, on) = (&moving.vehicles[0].0, moving.name.place, &moving.way.on);
    let run = structure.runs.get(&on[0]).ok().filter(|_| !moving.way.is_across && !vehicle.block.braking.is_empty());
    let run = run.ok_or_else(|| {
        Diagnostic::at(place, "`braking` needs traffic along a girder, and a vehicle with a braking force")
    })?;
    let section = run.segments[0].built();
    let ez = Some(block.ez.unwrap_or(Value::new(height(section, Axis::Top) - section.moments.zc, place)));
    let whole = moving.share * vehicle.braking(moving.braking_length);
    let side = vehicle.block.side.get().filter(|_| block.side != Some(false));
    let places: Vec<_> =
        if block.at.0.is_empty() { vec![None] } else { block.at.0.iter().copied().map(Some).collect() };
    let mut cases = Vec::new();
    for (key, force) in [("braking", Some(whole)), ("side", side.map(|share| share * whole))]
        .into_iter()
        .filter_map(|(key, force)| Some((key, force?)))
    {
        for (i, at) in places.iter().enumerate() {
            let (member, each, along) = (Several(on.clone()), force / on.len() as f64, key == "braking");
            let inner = match *at {
                Some(at) => {
                    let [fx, fy] = [along, !along].map(|acts| acts.then(|| Value::new(each, place)));
                    load::Load::Point(Box::new(load::Point {
                        member,
                        at: Several(vec![at]),
                        ez,
                        fx,
                        fy,
                        ..Default::default()
                    }))
                }
                None => {
                    let [qx, qy] = [along, !along].map(|acts| {
                        Several(acts.then(|| Value::new(each / run.length(), place)).into_iter().collect())
                    });
                    load::Load::Line(Box::new(load::Line { member, ez, qx, qy, ..Default::default() }))
                }
            };
            let mut loader = Loader::new(structure);
            loader.add(&Placed { place, inner })?;
            let description = match along {
                true => text!(
                    "braking of {}: {} for a length of {}",
                    "bremselast fra {}: {} for en lengde på {}",
                    vehicle.name.text,
                    amount(force, "kN"),
                    amount(moving.braking_length, "m")
                ),
                false => text!(
                    "side force, {} of the braking force",
                    "sidelast, {} av bremselasten",
                    amount(force / whole, "%")
                ),
            };
            let group = format!("{}.{key}", moving.name);
            let name =
                Name { text: if places.len() > 1 { format!("{group}.{}", i + 1) } else { group.clone() }, place };
            cases.push(Case {
                owner: moving.name.text.clone(),
                alternative: Some(group),
                reversible: true,
                ..Case::new(name, Action::Braking, description, loader)
            });
        }
    }
    Ok(cases)
}
