//! The vehicle that a name stands for, under the rules in force.

use super::Vehicle;
use crate::codes::Rules;
use crate::diag::Diagnostic;
use crate::model::Context;
use crate::model::register::Lowered;
use crate::project::{Name, Value};
use std::sync::Arc;

/// Other names of built-in vehicles. The road train of Bk10 is the one of 50 t.
const ALIASES: [(&str, &str); 1] = [("Bk10/50", "Bk10")];
/// The shortest loaded length that the braking of load model 1 is given for, which is that of the tandem.
const TANDEM: f64 = 1.2;

/// A name without its case, spaces, hyphens and underscores.
fn spelling(name: &str) -> String {
    name.to_lowercase().replace([' ', '_', '-'], "")
}

/// The vehicle of exactly this name, or else the only one that is spelt nearly so.
pub fn find(name: &Name, context: &Context) -> Lowered<Arc<Vehicle>> {
    let unknown = match context.vehicles.get(name) {
        Ok(vehicle) => return Ok(vehicle.clone()),
        Err(failure) if context.vehicles.is_broken(&name.text) => return Err(failure),
        Err(failure) => failure,
    };
    let alike =
        |wanted: &str| Vec::from_iter(context.vehicles.iter().filter(|(known, _)| spelling(known) == spelling(wanted)));
    let mut found = alike(&name.text);
    for (alias, meant) in ALIASES {
        if found.is_empty() && spelling(alias) == spelling(&name.text) {
            found = alike(meant);
        }
    }
    if let [(one, _), (other, _), ..] = found[..] {
        let message = format!("`{name}` may be the vehicle `{one}` or `{other}`");
        return Err(Diagnostic::at(name.place, message).hint("spell it as one of them").into());
    }
    if let Some((_, vehicle)) = found.first() {
        return Ok(Arc::clone(vehicle));
    }
    // The nearest name would be a class with another weight, so it is not offered.
    if let Some((class, _)) = name.text.split_once('/').filter(|(class, _)| !alike(class).is_empty()) {
        let hint = format!("its loads need not be those of `{}`; give them under `vehicles`", class.trim());
        return Err(Diagnostic::at(name.place, format!("unknown vehicle `{name}`")).hint(hint).into());
    }
    Err(unknown)
}

/// Load model 1 with the values of lane 1 from the rules (EN 1991-2, 4.3.2 and 4.4.1). Other vehicles stay as they are.
/// The rules for braking are read only if it `brakes`, as the report lists each rule that is read.
pub fn under_rules(vehicle: Arc<Vehicle>, rules: &Rules, brakes: bool) -> Arc<Vehicle> {
    if !vehicle.follows_rules {
        return vehicle;
    }
    let rule = |name: &str| rules.rule(&format!("en1991.{name}")).value;
    let mut model = Vehicle::clone(&vehicle);
    let place = model.name.place;
    let axle = rule("alpha_Q1") * rule("Q_1k");
    let lane_load = rule("alpha_q1") * rule("q_1k");
    let listed_axle = model.types[0].1.axles[0][1];
    let block = &mut model.block;
    let everywhere = block.area.map_or(0.0, |area| area.value);
    block.lanes[0].factor = Some(Value::new(axle / listed_axle, place));
    block.lanes[0].area = Some(Value::new((lane_load - everywhere).max(0.0), place));
    block.source = rules.annex.cite(&block.source);
    if brakes {
        let from_tandem = (0.6 * 2.0 * axle).max(180.0 * rule("alpha_Q1"));
        let per_length = 0.1 * lane_load * block.lane_width.map_or(0.0, |width| width.value);
        let most = rule("Q_lk_max");
        let least = (from_tandem + per_length * TANDEM).min(most);
        block.braking = vec![(Value::new(TANDEM, place), Value::new(least, place))];
        if least < most && per_length > 0.0 {
            block.braking.push((Value::new((most - from_tandem) / per_length, place), Value::new(most, place)));
        }
        block.side = Some(Value::new(rule("k_side"), place));
    }
    Arc::new(model)
}
