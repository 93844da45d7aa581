//! Generates the stages, the temporary loads and the top tendons of a balanced cantilever.

use super::Origin;
use super::tendon::Tendon;
use crate::analysis::Load;
use crate::calc::{Text, amount, text};
use crate::diag::Diagnostic;
use crate::model::Context;
use crate::model::loading::Loader;
use crate::model::register::{Lowered, Register};
use crate::model::structure::Structure;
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

#[derive(Default)]
pub struct Arms {
    pub steps: Vec<Step>,
    pub loads: Vec<Vec<Load>>,
}

pub fn generate(
    name: &Name,
    block: &schema::Cantilever,
    structure: &Structure,
    context: &Context,
    tendons: &mut Register<Tendon>,
    errors: &mut Vec<Diagnostic>,
) -> Lowered<Arms> {
    let (member, place, joints) = (structure.members.get(&block.girder)?, name.place, block.joints());
    joints.iter().flatten().try_for_each(|&x| member.distance(&Value::new(x, block.segments.place)).map(drop))?;
    let pairs = joints[0].len().max(joints[1].len()) - 1;
    if block.age.value > block.cycle.value {
        return Err(
            Diagnostic::at(block.age.place, "a segment cannot be older than one cycle when it is stressed").into()
        );
    }
    if let Some(anchored) =
        block.tendons.as_ref().map(|tendons| &tendons.kind.anchored).filter(|anchored| anchored.len() != pairs)
    {
        return Err(Diagnostic::at(
            anchored.place,
            format!("`anchored` needs one number for each of the {pairs} segments"),
        )
        .into());
    }
    let step = |key: String, day: f64, events: Text| {
        let (name, none) = (Name { text: format!("{name}.{key}"), place }, Several::<Name>::default);
        let stage = schema::Stage {
            name,
            day: Value::new(day, place),
            age: Some(block.age),
            activate: Several::default(),
            apply: none(),
            remove: none(),
            supports: none(),
            remove_supports: none(),
            lock: none(),
            stress: none(),
            grout: none(),
        };
        Step { stage, events, origin: Origin::Cantilever, on: None, off: Vec::new() }
    };
    let mut arms = Arms::default();
    arms.steps.push(step(
        "0".into(),
        block.start.value - block.cycle.value,
        text!(
            "travellers on, {} each",
            "forskalingsvogner på, {} hver",
            amount(block.traveller.or_else_use(0.0), "kN")
        ),
    ));
    for i in 0..pairs {
        let segments: Vec<_> = joints.iter().filter_map(|arm| Some([*arm.get(i)?, *arm.get(i + 1)?])).collect();
        // A weight that hangs from the last joint, some way beyond it.
        let mut hang = |weight: &dyn Fn([f64; 2]) -> [f64; 2]| {
            let mut loader = Loader::new(structure);
            for &[from, to] in &segments {
                let [weight, lever] = weight([from.min(to), from.max(to)]);
                loader.concentrate(
                    member,
                    from,
                    to > from,
                    Vector6::new(0.0, 0.0, -weight, 0.0, weight * lever.copysign(to - from), 0.0),
                    [0.0; 2],
                );
            }
            arms.loads.push(loader.loads);
            arms.loads.len() - 1
        };
        let traveller =
            hang(&|[from, to]| [block.traveller.or_else_use(0.0), block.lever.or_else_use((to - from) / 2.0)]);
        let volume = |stretch| {
            member.overlaps(stretch).map(|(segment, [a, b])| segment.built().moments.a * (b - a)).sum::<f64>()
        };
        let fresh = block
            .fresh
            .map(|unit_weight| hang(&|[from, to]| [unit_weight.value * volume([from, to]), (to - from) / 2.0]));
        arms.steps.last_mut().into_iter().for_each(|last| last.on = Some(traveller));
        let day = block.start.value + i as f64 * block.cycle.value;
        arms.steps.extend(fresh.map(|_| Step {
            on: fresh,
            origin: Origin::Casting,
            ..step(
                format!("{}.cast", i + 1),
                day - block.age.value,
                text!("segment {} cast", "seksjon {} støpes", i + 1),
            )
        }));
        let mut own = step((i + 1).to_string(), day, text!("segment {} stressed", "seksjon {} spennes opp", i + 1));
        let portion = |&[a, b]: &[f64; 2]| Portion {
            member: block.girder.clone(),
            from: Some(Value::new(a.min(b), place)),
            to: Some(Value::new(a.max(b), place)),
            age: None,
        };
        own.stage.activate = Several(segments.iter().map(portion).map(Either::Full).collect());
        let until = block.until.filter(|_| i + 1 == pairs);
        own.off = fresh.into_iter().chain(until.is_none().then_some(traveller)).collect();
        if let Some((top, count)) =
            block.tendons.as_ref().map(|top| (top, top.kind.anchored[i])).filter(|(_, count)| count.value > 0.0)
        {
            let tip = |arm: &Vec<f64>| Waypoint {
                at: Value::new(arm[(i + 1).min(arm.len() - 1)], place),
                top: Some(top.kind.top),
                bottom: None,
                z: None,
                sag: None,
            };
            let length = tip(&joints[1]).at.value - tip(&joints[0]).at.value;
            let is_long = top.kind.both_ends_above.is_some_and(|limit| length > limit.value);
            let strands =
                Strands { live: if is_long { Some(Live::Both) } else { top.common.live }, ..top.common.clone() };
            let path = Placed { place, inner: joints.iter().map(|arm| Placed { place, inner: tip(arm) }).collect() };
            let path = Path { member: block.girder.clone(), count: Some(count), path, y: None };
            tendons.add(&own.stage.name, Tendon::lower(&own.stage.name, &strands, &path, structure, context), errors);
            own.stage.stress = Several(vec![own.stage.name.clone()]);
        }
        arms.steps.push(own);
        if let Some(until) = until {
            if until.value < day {
                return Err(Diagnostic::at(
                    until.place,
                    "the travellers cannot come off before the last segments are stressed",
                )
                .into());
            }
            arms.steps.push(Step {
                off: vec![traveller],
                ..step("end".into(), until.value, text!("travellers off", "forskalingsvogner av"))
            });
        }
    }
    Ok(arms)
}
