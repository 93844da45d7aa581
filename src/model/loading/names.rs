//! Warnings on names that mean two things: a load or an action, a combination or a limit state.

use super::{Loading, Reference};
use crate::calc::text;
use crate::codes::LIMIT_STATES;
use crate::diag::{Concern, Warning};
use crate::model::Context;
use crate::project::Name;
use crate::project::schema::load::Action;
use crate::project::schema::root;
use indexmap::IndexSet;

/// A warning for each name in a list that is read as a load, and so leaves out other loads of the action of that name.
fn hidden_actions(names: &[&Name], loading: &Loading) -> Vec<Warning> {
    let listed = IndexSet::<usize>::from_iter(names.iter().filter_map(|name| loading.named(name).ok()).flatten());
    let mut warnings = Vec::new();
    for name in names {
        let Some(action) = Action::named(&name.text) else { continue };
        let mut left_out = IndexSet::new();
        for (i, source) in loading.sources.iter().enumerate() {
            if Reference::Action(action).covers(source) && !listed.contains(&i) {
                left_out.insert(source.owner.as_str());
            }
        }
        if !left_out.is_empty() {
            let left_out = Vec::from_iter(left_out).join(", ");
            let text = text!(
                "The name {} is both a load's and an action's. Here it is read as the load, which leaves out {}. Rename the load, or name the others too.",
                "Navnet {} hører både til en last og en lasttype. Her leses det som lasten, slik at {} utelates. Gi lasten et annet navn, eller nevn de andre også.",
                name.text,
                left_out
            );
            warnings.push(Warning { concern: Concern::AmbiguousName, place: name.place, text });
        }
    }
    warnings
}

/// A warning for each name in a list that is read as a combination, and so leaves out others of that limit state.
fn hidden_states(names: &[Name], loading: &Loading) -> Vec<Warning> {
    let mut warnings = Vec::new();
    for name in names {
        let Some((_, state)) = LIMIT_STATES.iter().find(|(key, _)| *key == name.text) else { continue };
        if loading.combinations.iter().all(|combination| combination.name.text != name.text) {
            continue;
        }
        let of_state = loading.combinations.iter().filter(|combination| combination.limit_state == Some(*state));
        let mut left_out = Vec::from_iter(of_state.map(|combination| combination.name.text.as_str()));
        left_out.retain(|other| names.iter().all(|listed| listed.text != *other));
        if !left_out.is_empty() {
            let text = text!(
                "The name {} is both a combination's and a limit state's. Here it is read as the combination, which leaves out {}. Name those too if they are meant.",
                "Navnet {} hører både til en kombinasjon og en grensetilstand. Her leses det som kombinasjonen, slik at {} utelates. Nevn også disse hvis de skal være med.",
                name.text,
                left_out.join(", ")
            );
            warnings.push(Warning { concern: Concern::AmbiguousName, place: name.place, text });
        }
    }
    warnings
}

/// A warning for each own combination that takes the place of a generated one without serving its limit state.
fn hidden_combinations(block: &root::Model, context: &Context) -> Vec<Warning> {
    let Some(set) = context.rule_set else { return Vec::new() };
    let mut warnings = Vec::new();
    for (name, given) in block.combinations.iter() {
        let generated = set.block.combinations.iter().find(|(other, _)| other.text == name.text);
        if generated.is_some_and(|(_, generated)| given.limit_state != Some(generated.limit_state)) {
            let text = text!(
                "The combination {} takes the place of the rule set's of that name, but does not serve its limit state, so the checks lose a combination. Rename it, or give it that limit_state.",
                "Kombinasjonen {} erstatter regelverkets med samme navn, men gjelder ikke samme grensetilstand, så kontrollene mister en kombinasjon. Gi den et annet navn eller samme limit_state.",
                name.text
            );
            warnings.push(Warning { concern: Concern::AmbiguousName, place: name.place, text });
        }
    }
    warnings
}

/// The warnings on a model's names, wherever the two readings differ. The combinations must have been made.
pub fn doubts(block: &root::Model, loading: &Loading, context: &Context) -> Vec<Warning> {
    let mut warnings = hidden_combinations(block, context);
    for (_, combination) in block.combinations.iter() {
        warnings.extend(hidden_actions(&Vec::from_iter(combination.factors.iter().map(|(name, _)| name)), loading));
    }
    for list in block.exclusive.iter().filter_map(|list| list.0.as_ref()) {
        warnings.extend(hidden_actions(&Vec::from_iter(list.iter().flat_map(|together| &together.0)), loading));
    }
    for (_, check) in block.checks.iter() {
        warnings.extend(hidden_actions(&Vec::from_iter(&check.common.only.0), loading));
        warnings.extend(hidden_states(&check.common.combinations.0, loading));
    }
    warnings
}
