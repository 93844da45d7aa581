//! Load model 1 under the rules in force.

use super::Vehicle;
use crate::codes::Rules;
use crate::project::Value;
use std::sync::Arc;

/// The shortest loaded length that the braking of load model 1 is given for, which is that of the tandem.
const TANDEM: f64 = 1.2;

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
