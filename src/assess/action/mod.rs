//! Actions.
use super::catalogue::{Catalogue, Failure, Lowered};
use super::criterion::{Calculated, Criterion};
use crate::project::{Name, schema};

pub fn derive(_name: &Name, _: &schema::action::Action, _: &crate::codes::Rules) -> Lowered<Calculated> {
    Err(Failure::default())
}
