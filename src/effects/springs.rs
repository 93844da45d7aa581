//! Vertical springs that hold the structure down under its permanent loads, which soil and most bearings cannot.

use super::envelope::Combiner;
use crate::analysis::component::freedom;
use crate::analysis::{Load, Solution, Support};
use crate::calc::{amount, text};
use crate::diag::{Concern, Warning};
use crate::model::loading::Effect;
use crate::model::slips::Slips;
use crate::project::schema::load::Action;
use crate::project::schema::root;

/// A pull below this share of all the vertical reactions is round-off.
const NEGLIGIBLE: f64 = 1e-4;
/// The share of its push that a line of springs may pull with, as the corners of any slab tend to lift.
const AT_CORNERS: f64 = 0.1;

/// The solutions of the permanent loads. Of those that exclude each other, the first stands for all.
fn permanent<'a>(combiner: &Combiner<'a>) -> Vec<&'a Solution> {
    let mut taken = Vec::new();
    let mut solutions = Vec::new();
    for (i, source) in combiner.loading.sources.iter().enumerate() {
        let Effect::Solution(solution) = source.effect else { continue };
        let stays = source.normal && source.action.is_permanent() && source.action != Action::Settlement;
        if stays && !source.rivals.iter().any(|rival| taken.contains(rival)) {
            taken.push(i);
            solutions.push(&combiner.effects.solutions[solution]);
        }
    }
    solutions
}

/// The pull of the part of a line of springs that lifts, if that is more than a corner.
fn lifting_part(support: &Support, solutions: &[&Solution]) -> f64 {
    let mut pull = 0.0;
    let mut push = 0.0;
    for restraint in &support.restraints {
        let lift: f64 = solutions.iter().map(|solution| solution.motion[restraint.node].z).sum();
        pull += restraint.springs[freedom::UZ] * lift.max(0.0);
        push -= restraint.springs[freedom::UZ] * lift.min(0.0);
    }
    if pull > AT_CORNERS * push { pull } else { 0.0 }
}

/// Settlements are left out, as they count only where they are adverse.
pub fn warnings(block: &root::Model, combiner: &Combiner) -> Vec<Warning> {
    let mut slips = Slips::default();
    pulling(&mut slips, block, combiner);
    slips.finish(&mut Vec::new())
}

fn pulling(slips: &mut Slips, block: &root::Model, combiner: &Combiner) {
    let supports = &combiner.structure.model.supports;
    let solutions = permanent(combiner);
    let reaction = |support: usize| solutions.iter().map(|solution| solution.reactions[support].z).sum::<f64>();
    let all: f64 = (0..supports.len()).map(|support| reaction(support).abs()).sum();
    let scale = solutions.iter().fold(all, |scale, solution| scale.max(1e-3 * solution.scale));
    // Where the ground moves, a node's lift does not tell the force in its spring.
    let lasting = combiner.loading.cases.iter().filter(|case| case.action != Action::Settlement);
    let ground_moves = lasting.flat_map(|case| &case.loads).any(|load| matches!(load, Load::Settlement(..)));
    for (name, given) in block.supports.iter() {
        if !given.springs.uz.is_some_and(|spring| spring.value > 0.0) {
            continue;
        }
        let Some(&index) = combiner.structure.supports.named(&name.text) else { continue };
        let support = &supports[index];
        let mut pull = -reaction(index);
        if support.restraints.len() > 1 && !ground_moves {
            pull = pull.max(lifting_part(support, &solutions));
        }
        if support.active && pull > NEGLIGIBLE * scale {
            let text = text!(
                "The spring at {} pulls with {} under the permanent loads alone. Soil cannot pull, so the other supports would get more.",
                "Fjæren ved {} har et strekk på {} under permanente laster alene. Grunnen tar ikke strekk, så de andre oppleggene ville fått mer.",
                name.text,
                amount(pull, "kN")
            );
            slips.warn(Concern::SpringPulls, name.place, text);
        }
    }
}
