//! The limit states, and the combinations that serve each.

use crate::codes::{LIMIT_STATES, LimitState};
use crate::model::loading::Loading;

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
