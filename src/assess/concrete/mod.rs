//! Concrete.
use super::catalogue::{Catalogue, Failure, Lowered};
use super::criterion::{Calculated, Criterion};
use crate::project::{Name, schema};

pub fn criteria(_name: &Name, _: &schema::concrete::Check, _sections: &[&super::section::Section], _: &Catalogue) -> Lowered<Vec<Box<dyn Criterion>>> {
    Err(Failure::default())
}

pub fn punching(_name: &Name, _: &schema::concrete::Punching, _: &Catalogue) -> Lowered<Vec<Box<dyn Criterion>>> {
    Err(Failure::default())
}
