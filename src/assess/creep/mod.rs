//! Creep.
use super::catalogue::{Catalogue, Failure, Lowered};
use super::criterion::{Calculated, Criterion};
use crate::project::{Name, schema};

pub fn calculate(_name: &Name, _: &schema::creep::Calculation, _: &Catalogue) -> Lowered<Calculated> {
    Err(Failure::default())
}
