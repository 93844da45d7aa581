//! The criteria of service that a member gets, and their combinations, from its keys, its exposure and its tendons.

use super::check::switched;
use crate::codes::{LimitState, Rules};
use crate::model::exposure::class_of;
use crate::project::Either;
use crate::project::schema::concrete::{Check, Code};

/// What a member is checked for in service.
#[derive(Debug, Clone, Copy)]
pub struct ServicePlan {
    /// Whether the member has bonded tendons, in its sections or in the structure.
    pub has_tendons: bool,
    pub stress: bool,
    /// The combination of each, if it is checked.
    pub crack_width: Option<LimitState>,
    pub decompression: Option<LimitState>,
    /// Whether the exposure class asks for decompression.
    pub needs_decompression: bool,
}

impl ServicePlan {
    pub fn new(keys: &Check, code: Code, has_tendons: bool, rules: &Rules) -> Self {
        let class = class_of(&keys.exposure);
        let required = class.filter(|_| has_tendons).and_then(|class| class.decompression(rules));
        let decompression = match keys.decompression {
            Some(Either::Short(is_on)) => is_on.then_some(LimitState::Frequent),
            Some(Either::Full(_)) => required.or(Some(LimitState::Frequent)),
            None => required,
        };
        let has_limit = keys.crack_limit().is_some();
        let crack_width = match class {
            _ if has_limit && (has_tendons || code == Code::Ns3473) => Some(LimitState::Frequent),
            Some(class) => Some(class.width_under(rules, has_tendons)),
            None => has_limit.then_some(LimitState::QuasiPermanent),
        };
        let stress = if keys.stress.is_some() { switched(&keys.stress).is_some() } else { class.is_some() };
        Self { has_tendons, stress, crack_width, decompression, needs_decompression: required.is_some() }
    }
}
