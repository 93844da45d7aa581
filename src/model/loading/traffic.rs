//! Traffic entries: their vehicles in lanes, and their braking forces.

mod beside;
mod choice;
pub(super) mod doubts;
mod lanes;

pub use beside::with_ordinary_traffic;

use super::case::LoadCase;
use super::load::Loader;
use super::roadway::Roadway;
use crate::analysis::traffic::Traffic;
use crate::calc::{amount, text};
use crate::codes::Duration;
use crate::diag::{Diagnostic, Warning};
use crate::model::Context;
use crate::model::catalogue::vehicle::Vehicle;
use crate::model::register::Lowered;
use crate::model::structure::{Member, Structure, height, plane};
use crate::project::schema::load::{self, Action};
use crate::project::schema::structure::Axis;
use crate::project::schema::traffic as schema;
use crate::project::{Either, Name, OptionalValue, Placed, Several, Value};
use std::sync::Arc;

#[derive(Debug, Clone)]
pub struct Moving {
    pub name: Name,
    pub action: Action,
    pub duration: Option<Duration>,
    pub description: String,
    pub roadway: Roadway,
    /// The entry's own vehicle, then the other use classes, and then those with another share of their lane load.
    pub vehicles: Vec<(Arc<Vehicle>, Traffic)>,
    /// The use classes to try, the highest first, as places in `vehicles`.
    pub classes: Vec<usize>,
    /// The ordinary traffic in the other lanes of a special transport or a mobile crane.
    pub beside: Option<Name>,
    pub share: f64,
    /// The length that its braking force is read for.
    pub braking_length: f64,
    /// What is doubtful in the entry and its vehicles.
    pub warnings: Vec<Warning>,
}

impl Moving {
    /// The load of the heaviest axle of one of its vehicles, before any `share`. Nothing if that has no axles.
    pub fn heaviest_axle(&self, vehicle: usize) -> Option<f64> {
        let (_, traffic) = &self.vehicles[vehicle];
        let trains = traffic.lanes.iter().chain(&traffic.further).flat_map(|lane| &lane.trains);
        let heaviest = trains.map(|(_, train)| super::heaviest_axle(train)).fold(0.0, f64::max);
        (heaviest > 0.0).then_some(heaviest)
    }
}

pub fn lower(
    name: &Name,
    block: &schema::Traffic,
    is_transport: bool,
    structure: &Structure,
    context: &Context,
) -> Lowered<(Moving, Vec<LoadCase>)> {
    let find = |name: &Name| choice::find(name, context);
    let driven = match &block.vehicle {
        Either::Short(name) => find(name)?,
        Either::Full(vehicle) => Arc::new(Vehicle::lower(name, vehicle)?),
    };
    let action = if is_transport {
        block.action.or(driven.block.action).filter(|action| action.is_transport()).unwrap_or(Action::Transport)
    } else {
        block.action.or(driven.block.action).unwrap_or(Action::Traffic)
    };
    let classes = match &block.classes {
        _ if action.is_transport() => Vec::new(),
        Some(names) => names.iter().map(find).collect::<Lowered<Vec<_>>>()?,
        None => context
            .vehicles
            .iter()
            .map(|(_, vehicle)| vehicle.clone())
            .filter(|other| driven.block.family.is_some() && other.block.family == driven.block.family)
            .collect(),
    };
    let mut vehicles = vec![driven.clone()];
    vehicles.extend(classes.iter().filter(|class| !Arc::ptr_eq(class, &driven)).cloned());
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
    let reach = |middle: f64| {
        lanes::carriageway(block).unwrap_or([-half, half].map(|edge| block.offset.or_else_use(middle) + edge))
    };
    let (roadway, middle) = Roadway::lower(name, block, reach, structure)?;
    let mut moving = Moving {
        name: name.clone(),
        action,
        beside: block.beside.clone(),
        duration: block.duration,
        description: block.description.clone().unwrap_or_default(),
        classes: classes
            .iter()
            .filter_map(|class| vehicles.iter().position(|vehicle| Arc::ptr_eq(vehicle, class)))
            .collect(),
        vehicles: vehicles
            .into_iter()
            .map(|vehicle| choice::under_rules(vehicle, &context.catalogue.rules, block.braking.is_some()))
            .map(|vehicle| lanes::arrange(&vehicle, block, &roadway, middle).map(|traffic| (vehicle, traffic)))
            .collect::<Lowered<_>>()?,
        share: block.share.or_else_use(1.0),
        braking_length: block
            .braking
            .as_ref()
            .and_then(|braking| braking.length.get())
            .unwrap_or(roadway.stretch[1] - roadway.stretch[0]),
        roadway,
        warnings: Vec::new(),
    };
    moving.warnings = doubts::of_entry(&moving, block, is_transport);
    let has_side_force = block.braking.as_ref().is_some_and(|braking| braking.side != Some(false));
    if structure.is_plane && has_side_force && moving.vehicles[0].0.block.side.is_some() {
        moving.warnings.push(plane::left_out(&name.text, text!("the side force", "sidelasten"), name.place));
    }
    let cases = block.braking.as_ref().map(|given| braking(&moving, given, structure)).transpose()?;
    Ok((moving, cases.unwrap_or_default()))
}

/// The braking force and the side force, each as cases that may act either way.
fn braking(moving: &Moving, block: &schema::Braking, structure: &Structure) -> Lowered<Vec<LoadCase>> {
    let vehicle = &moving.vehicles[0].0;
    let place = moving.name.place;
    let on = &moving.roadway.on;
    let member =
        structure.members.get(&on[0]).ok().filter(|_| !moving.roadway.is_across && !vehicle.block.braking.is_empty());
    let member = member.ok_or_else(|| {
        Diagnostic::at(place, "`braking` needs traffic along a girder, and a vehicle with a braking force")
    })?;
    let section = member.segments[0].built();
    let ez = Some(block.ez.unwrap_or(Value::new(height(section, Axis::Top) - section.moments.zc, place)));
    let whole = moving.share * vehicle.braking(moving.braking_length);
    let side = vehicle.block.side.get().filter(|_| block.side != Some(false));
    let places: Vec<_> =
        if block.at.0.is_empty() { vec![None] } else { block.at.0.iter().copied().map(Some).collect() };
    // The force is spread over the stretch that is driven on, which counts from the first of several girders.
    let shift = |member: &Member| member.start.map_or(0.0, |start| start.x);
    let is_aligned = on
        .iter()
        .filter_map(|name| structure.members.get(name).ok())
        .all(|other| shift(other) == shift(member) && other.length() == member.length());
    let [start, end] = if is_aligned { moving.roadway.stretch } else { [0.0, member.length()] };
    let from = (start > 0.0).then(|| Value::new(start, place));
    let to = (end < member.length() - 1e-6).then(|| Value::new(end, place));
    let mut cases = Vec::new();
    for (key, force) in [("braking", Some(whole)), ("side", side.map(|share| share * whole))]
        .into_iter()
        .filter_map(|(key, force)| Some((key, force?)))
    {
        for (i, at) in places.iter().enumerate() {
            let loaded = Several(on.clone());
            let each = force / on.len() as f64;
            let along = key == "braking";
            let inner = match *at {
                Some(at) => {
                    let [fx, fy] = [along, !along].map(|acts| acts.then(|| Value::new(each, place)));
                    load::Load::Point(Box::new(load::Point {
                        member: loaded,
                        at: Several(vec![at]),
                        ez,
                        fx,
                        fy,
                        ..Default::default()
                    }))
                }
                None => {
                    let [qx, qy] = [along, !along].map(|acts| {
                        Several(acts.then(|| Value::new(each / (end - start), place)).into_iter().collect())
                    });
                    load::Load::Line(Box::new(load::Line {
                        member: loaded,
                        from,
                        to,
                        ez,
                        qx,
                        qy,
                        ..Default::default()
                    }))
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
            cases.push(LoadCase {
                owner: moving.name.text.clone(),
                alternative: Some(group),
                reversible: true,
                ..LoadCase::new(name, Action::Braking, description, loader)
            });
        }
    }
    Ok(cases)
}
