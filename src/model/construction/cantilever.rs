//! Generates the stages, the temporary loads and the top tendons of a balanced cantilever.

use super::Origin;
use super::tendon::Tendon;
use crate::analysis::Load;
use crate::calc::{Text, amount, text};
use crate::diag::Diagnostic;
use crate::model::Context;
use crate::model::loading::Loader;
use crate::model::register::{Lowered, Register};
use crate::model::structure::{Member, Structure};
use crate::project::schema::stage::{self as schema, Live, Path, Portion, Strands, Waypoint};
use crate::project::{Either, Name, OptionalValue, Placed, Several, Value};
use nalgebra::Vector6;

/// A stage, and the temporary loads that come on and off in it.
pub struct Step {
    pub stage: schema::Stage,
    pub events: Text,
    pub origin: Origin,
    pub on: Option<usize>,
    pub off: Vec<usize>,
}

/// The stages of one cantilever, and the temporary loads that they name by number.
#[derive(Default)]
pub struct Arms {
    pub steps: Vec<Step>,
    pub loads: Vec<Vec<Load>>,
}

/// A cantilever while its stages are generated.
struct Cantilever<'a> {
    name: &'a Name,
    block: &'a schema::Cantilever,
    structure: &'a Structure,
    girder: &'a Member,
    /// For each arm, the distances to its joints from the pier head outward.
    joints: [Vec<f64>; 2],
}

/// Gives the stages and the temporary loads, and adds the top tendons to `tendons`.
pub fn generate(
    name: &Name,
    block: &schema::Cantilever,
    structure: &Structure,
    context: &Context,
    tendons: &mut Register<Tendon>,
    errors: &mut Vec<Diagnostic>,
) -> Lowered<Arms> {
    let girder = structure.members.get(&block.girder)?;
    let cantilever = Cantilever { name, block, structure, girder, joints: block.joints() };
    cantilever.validate()?;
    let mut arms = Arms::default();
    let weight = amount(block.traveller.or_else_use(0.0), "kN");
    let events = text!("travellers on, {} each", "forskalingsvogner på, {} hver", weight);
    arms.steps.push(cantilever.step("0", block.start.value - block.cycle.value, events));
    for pair in 0..cantilever.pairs() {
        let number = pair + 1;
        let day = block.start.value + pair as f64 * block.cycle.value;

        // The travellers move out in the stage before.
        let travellers = arms.add_loads(cantilever.travellers(pair));
        if let Some(before) = arms.steps.last_mut() {
            before.on = Some(travellers);
        }

        let mut stressing =
            cantilever.step(&number.to_string(), day, text!("segment {} stressed", "seksjon {} spennes opp", number));
        if let Some(unit_weight) = block.fresh {
            let fresh = arms.add_loads(cantilever.fresh_concrete(pair, unit_weight.value));
            let events = text!("segment {} cast", "seksjon {} støpes", number);
            let casting = cantilever.step(&format!("{number}.cast"), day - block.age.value, events);
            arms.steps.push(Step { on: Some(fresh), origin: Origin::Casting, ..casting });
            stressing.off.push(fresh);
        }
        stressing.stage.activate = cantilever.portions(pair);
        if let Some((strands, path)) = cantilever.top_tendon(pair) {
            let name = &stressing.stage.name;
            tendons.add(name, Tendon::lower(name, &strands, &path, structure, context), errors);
            stressing.stage.stress = Several(vec![name.clone()]);
        }

        // After the last pair, the travellers may stay until a day of their own.
        let Some(until) = block.until.filter(|_| number == cantilever.pairs()) else {
            stressing.off.push(travellers);
            arms.steps.push(stressing);
            continue;
        };
        if until.value < day {
            let message = "the travellers cannot come off before the last segments are stressed";
            return Err(Diagnostic::at(until.place, message).into());
        }
        arms.steps.push(stressing);
        let end = cantilever.step("end", until.value, text!("travellers off", "forskalingsvogner av"));
        arms.steps.push(Step { off: vec![travellers], ..end });
    }
    Ok(arms)
}

impl Arms {
    /// Adds a set of temporary loads, and gives its number.
    fn add_loads(&mut self, loads: Vec<Load>) -> usize {
        self.loads.push(loads);
        self.loads.len() - 1
    }
}

impl Cantilever<'_> {
    /// The number of segments in the longer arm.
    fn pairs(&self) -> usize {
        self.joints[0].len().max(self.joints[1].len()) - 1
    }

    fn validate(&self) -> Lowered<()> {
        let block = self.block;
        for &x in self.joints.iter().flatten() {
            self.girder.distance(&Value::new(x, block.segments.place))?;
        }
        if block.age.value > block.cycle.value {
            let message = "a segment cannot be older than one cycle when it is stressed";
            return Err(Diagnostic::at(block.age.place, message).into());
        }
        if let Some(tendons) = &block.tendons
            && tendons.kind.anchored.len() != self.pairs()
        {
            let message = format!("`anchored` needs one number for each of the {} segments", self.pairs());
            return Err(Diagnostic::at(tendons.kind.anchored.place, message).into());
        }
        Ok(())
    }

    /// A stage in which nothing happens yet.
    fn step(&self, key: &str, day: f64, events: Text) -> Step {
        let place = self.name.place;
        let stage = schema::Stage {
            name: Name { text: format!("{}.{key}", self.name), place },
            day: Value::new(day, place),
            age: Some(self.block.age),
            activate: Several::default(),
            apply: Several::default(),
            remove: Several::default(),
            supports: Several::default(),
            remove_supports: Several::default(),
            lock: Several::default(),
            stress: Several::default(),
            grout: Several::default(),
        };
        Step { stage, events, origin: Origin::Cantilever, on: None, off: Vec::new() }
    }

    /// The inner and the outer joint of each segment of a pair. The shorter arm may have none.
    fn segments(&self, pair: usize) -> impl Iterator<Item = [f64; 2]> {
        self.joints.iter().filter_map(move |arm| Some([*arm.get(pair)?, *arm.get(pair + 1)?]))
    }

    /// The parts of the girder that a pair adds.
    fn portions(&self, pair: usize) -> Several<Either<Name, Portion>> {
        let at = |x: f64| Some(Value::new(x, self.name.place));
        let portion = |[a, b]: [f64; 2]| Portion {
            member: self.block.girder.clone(),
            from: at(a.min(b)),
            to: at(a.max(b)),
            age: None,
        };
        Several(self.segments(pair).map(portion).map(Either::Full).collect())
    }

    /// Hangs a weight from the inner joint of each segment. `weight_and_lever` gets the segment's stretch.
    fn hang(&self, pair: usize, weight_and_lever: impl Fn([f64; 2]) -> [f64; 2]) -> Vec<Load> {
        let mut loader = Loader::new(self.structure);
        for [inner, outer] in self.segments(pair) {
            let [weight, lever] = weight_and_lever([inner.min(outer), inner.max(outer)]);
            let load = Vector6::new(0.0, 0.0, -weight, 0.0, weight * lever.copysign(outer - inner), 0.0);
            loader.concentrate(self.girder, inner, outer > inner, load, [0.0; 2]);
        }
        loader.loads
    }

    fn travellers(&self, pair: usize) -> Vec<Load> {
        let weight = self.block.traveller.or_else_use(0.0);
        self.hang(pair, |[from, to]| [weight, self.block.lever.or_else_use((to - from) / 2.0)])
    }

    fn fresh_concrete(&self, pair: usize, unit_weight: f64) -> Vec<Load> {
        self.hang(pair, |[from, to]| {
            let pieces = self.girder.overlaps([from, to]);
            let volume: f64 = pieces.map(|(segment, [a, b])| segment.built().moments.a * (b - a)).sum();
            [unit_weight * volume, (to - from) / 2.0]
        })
    }

    /// The tendons that are anchored at the tips of a pair, if there are any.
    fn top_tendon(&self, pair: usize) -> Option<(Strands, Path)> {
        let top = self.block.tendons.as_ref()?;
        let count = Some(top.kind.anchored[pair]).filter(|count| count.value > 0.0)?;
        let place = self.name.place;
        let tips = self.joints.each_ref().map(|arm| arm[(pair + 1).min(arm.len() - 1)]);
        let is_long = top.kind.both_ends_above.is_some_and(|limit| tips[1] - tips[0] > limit.value);
        let strands = Strands { live: if is_long { Some(Live::Both) } else { top.common.live }, ..top.common.clone() };
        let anchor = |x: f64| {
            let inner =
                Waypoint { at: Value::new(x, place), top: Some(top.kind.top), bottom: None, z: None, sag: None };
            Placed { place, inner }
        };
        let path = Placed { place, inner: tips.map(anchor).into() };
        Some((strands, Path { member: self.block.girder.clone(), count: Some(count), path, y: None }))
    }
}
