//! The limit states, and the combinations that serve each.

use crate::codes::{LIMIT_STATES, LimitState};
use crate::diag::Diagnostic;
use crate::model::loading::Loading;
use crate::model::register::Lowered;
use crate::project::Name;

/// The combinations of a limit state. A rule set that lacks a service state lends the next more onerous one.
pub fn of_state(loading: &Loading, wanted: LimitState) -> Vec<usize> {
    let all = &loading.combinations;
    for &(_, state) in LIMIT_STATES.iter().skip_while(|(_, state)| *state != wanted) {
        let found = Vec::from_iter((0..all.len()).filter(|&i| all[i].limit_state == Some(state)));
        if !found.is_empty() && (state == wanted || state.is_service()) {
            return found;
        }
    }
    Vec::new()
}

/// The combinations that a resistance is held against: the ultimate and the accidental ones.
pub fn of_strength(loading: &Loading) -> Vec<usize> {
    [LimitState::Ultimate, LimitState::Accidental].map(|state| of_state(loading, state)).concat()
}

/// The combinations that a criterion of a limit state takes, unless the project names others.
pub fn by_default(loading: &Loading, state: LimitState) -> Vec<usize> {
    if state == LimitState::Ultimate { of_strength(loading) } else { of_state(loading, state) }
}

/// The same combinations, each replaced by the one that the rule set has for the control of cracks.
pub fn for_cracks(loading: &Loading, mut combinations: Vec<usize>) -> Vec<usize> {
    for (i, twin) in loading.combinations.iter().enumerate() {
        let Some(plain) = &twin.for_cracks_of else { continue };
        for own in combinations.iter_mut().filter(|own| loading.combinations[**own].name.text == plain.text) {
            *own = i;
        }
    }
    combinations
}

/// The combination of a name, or all those of a limit state.
pub fn named(loading: &Loading, name: &Name) -> Lowered<Vec<usize>> {
    let own = loading.combinations.iter().position(|combination| combination.name.text == name.text).map(|i| vec![i]);
    let state = LIMIT_STATES.iter().find(|(key, _)| *key == name.text).map(|(_, state)| of_state(loading, *state));
    let known = loading
        .combinations
        .iter()
        .map(|combination| combination.name.text.as_str())
        .chain(LIMIT_STATES.map(|(key, _)| key));
    Ok(own.or(state).ok_or_else(|| Diagnostic::unknown(name.place, "combination", &name.text, known))?)
}
