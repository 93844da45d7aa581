//! MCFT.
use super::catalogue::{Catalogue, Failure, Lowered};
use super::criterion::{Calculated, Criterion};
use crate::project::{Name, schema};

pub fn panel(_name: &Name, _: &schema::mcft::Panel, _: &Catalogue) -> Lowered<Calculated> {
    Err(Failure::default())
}

pub fn section(_name: &Name, _: &schema::mcft::Section, _: &Catalogue) -> Lowered<Calculated> {
    Err(Failure::default())
}
