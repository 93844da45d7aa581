//! Vehicles: the built-in ones and the project's own, which are given in the same form.

pub mod doubts;
mod load_model_1;

pub use load_model_1::under_rules;

use crate::analysis::traffic::{Block, Train};
use crate::calc::{Text, text};
use crate::codes::VEHICLES;
use crate::diag::{Diagnostic, Place, Warning};
use crate::model::register::{Lowered, Register};
use crate::project::schema::traffic as schema;
use crate::project::{Name, OptionalValue, Table, embedded};
use std::sync::{Arc, LazyLock};

/// Other names of built-in vehicles. The road train of Bk10 is the one of 50 t.
pub const ALIASES: [(&str, &str); 1] = [("Bk10/50", "Bk10")];
/// The most axles in one vehicle, in one whose axles may come in any order, and the most lanes with a vehicle.
const MOST_AXLES: usize = 200;
const MOST_IN_ANY_ORDER: usize = 5;
const MOST_LANES: usize = 6;

#[derive(Debug, Clone)]
pub struct Vehicle {
    pub name: Name,
    pub block: schema::Loading,
    /// Each load type, and whether its axles may come in any order.
    pub types: Vec<(Text, Train, bool)>,
    /// Whether it is the built-in load model 1, whose first lane takes its loads from the rules.
    pub follows_rules: bool,
    /// What is doubtful in it. It is told where the vehicle is used.
    pub warnings: Vec<Warning>,
}

/// The built-in vehicles, followed by the project's own.
pub fn vehicles(given: &Table<schema::Vehicle>, errors: &mut Vec<Diagnostic>) -> Register<Arc<Vehicle>> {
    static BUILT_IN: LazyLock<Table<schema::Vehicle>> =
        LazyLock::new(|| Table(VEHICLES.iter().flat_map(|text| embedded::<Table<_>>(text).0).collect()));
    let mut all = BUILT_IN.clone();
    all.0.retain(|(name, _)| given.0.iter().all(|(other, _)| other.text != name.text));
    all.0.extend(given.0.iter().cloned());
    Register::lower("vehicle", &all, errors, |name, block| {
        let follows_rules = name.text == "LM1" && given.0.iter().all(|(other, _)| other.text != name.text);
        Ok(Arc::new(Vehicle { follows_rules, ..Vehicle::lower(name, block)? }))
    })
}

fn train(block: &schema::Train, place: Place) -> Lowered<Option<(Text, Train, bool)>> {
    let count = block.axles.len();
    if block.spacings.len() != count.saturating_sub(1) {
        let message = format!("{count} axles need {} spacings, not {}", count.saturating_sub(1), block.spacings.len());
        return Err(Diagnostic::at(block.spacings.first().map_or(place, |first| first.place), message).into());
    }
    let most = if block.any_order { MOST_IN_ANY_ORDER } else { MOST_AXLES };
    if count > most {
        return Err(Diagnostic::at(place, format!("this vehicle passes the limit of {most} axles")).into());
    }
    let places = [0.0]
        .into_iter()
        .chain(block.spacings.iter().map(|spacing| spacing.value))
        .scan(0.0, |x, gap| Some(std::mem::replace(x, *x + gap) + gap));
    let train = Train {
        axles: places.zip(&block.axles).map(|(x, load)| [x, load.value]).collect(),
        block: block.block.as_ref().map(|b| Block {
            weight: b.weight.value,
            length: b.length.value,
            free_axle: b.free_axle.or_else_use(0.0),
        }),
        udl: block.udl.or_else_use(0.0),
        gap: block.gap.get().map(f64::abs),
        one_wheel: block.one_wheel,
        contact: 0.0,
    };
    let name = match &block.name {
        Some(name) => Text { en: name.clone().into(), nb: block.name_nb.as_ref().unwrap_or(name).clone().into() },
        None if train.weight() > 0.0 => text!("vehicle", "kjøretøy"),
        None => text!("lane load", "jevnt fordelt last"),
    };
    Ok((train.weight() + train.udl > 0.0).then_some((name, train, block.any_order)))
}

impl Vehicle {
    pub fn lower(name: &Name, block: &schema::Vehicle) -> Lowered<Self> {
        let all = [(&block.kind, name.place)]
            .into_iter()
            .chain(block.common.types.iter().map(|given| (&given.inner, given.place)));
        let mut warnings = doubts::of_vehicle(name, &block.common);
        warnings.extend(all.clone().flat_map(|(train, _)| doubts::of_train(name, train)));
        let types: Vec<_> = all.filter_map(|(block, place)| train(block, place).transpose()).collect::<Lowered<_>>()?;
        let areas = block.common.area.iter().chain(block.common.lanes.iter().flat_map(|lane| &lane.area));
        if let Some(area) = areas.clone().find(|area| area.value < 0.0) {
            return Err(Diagnostic::at(area.place, "traffic acts downward, so `area` cannot be negative").into());
        }
        if types.is_empty() && areas.count() == 0 {
            return Err(Diagnostic::at(name.place, "this vehicle has no load")
                .hint("give `axles`, `block`, `udl` or `area`")
                .into());
        }
        if block.common.status.lacks_work(&block.common.confirmed_in) {
            let message = "`status: confirmed` needs the name of the work in `confirmed_in`";
            return Err(Diagnostic::at(name.place, message).into());
        }
        if block.common.lanes.len() > MOST_LANES {
            return Err(
                Diagnostic::at(name.place, format!("this vehicle passes the limit of {MOST_LANES} lanes")).into()
            );
        }
        if block.common.braking.windows(2).any(|pair| pair[1].0.value <= pair[0].0.value) {
            return Err(Diagnostic::at(name.place, "the lengths under `braking` must grow").into());
        }
        Ok(Self { name: name.clone(), block: block.common.clone(), types, follows_rules: false, warnings })
    }

    /// The braking force for a loaded length.
    pub fn braking(&self, length: f64) -> f64 {
        let table: Vec<_> = self.block.braking.iter().map(|(length, force)| [length.value, force.value]).collect();
        crate::calc::interpolate(&table, length)
    }

    /// Every load type in each order of its axles and in both directions.
    pub fn trains(&self, factor: f64, contact: f64) -> Vec<(Text, Train)> {
        let mut trains = Vec::new();
        // The heaviest come first, which lets the search pass over the light ones.
        let mut types: Vec<_> = self.types.iter().collect();
        types.sort_by(|a, b| b.1.weight().total_cmp(&a.1.weight()));
        for (name, train, any_order) in types {
            let mut orders = vec![train.axles.iter().map(|axle| axle[1]).collect::<Vec<_>>()];
            for (i, j) in (0..train.axles.len()).flat_map(|i| (0..i).map(move |j| (i, j))).filter(|_| *any_order) {
                for mut order in orders.clone() {
                    order.swap(i, j);
                    if !orders.contains(&order) {
                        orders.push(order);
                    }
                }
            }
            let first = trains.len();
            for order in orders {
                let axles = train.axles.iter().zip(order).map(|(axle, load)| [axle[0], factor * load]).collect();
                let block = train.block.map(|block| Block {
                    weight: factor * block.weight,
                    free_axle: factor * block.free_axle,
                    ..block
                });
                let train = Train { axles, block, udl: factor * train.udl, contact, ..train.clone() };
                for train in [Some(train.clone()), train.reversed()].into_iter().flatten() {
                    if trains[first..].iter().all(|(_, known): &(Text, Train)| known.axles != train.axles) {
                        trains.push((name.clone(), train));
                    }
                }
            }
        }
        trains
    }
}
