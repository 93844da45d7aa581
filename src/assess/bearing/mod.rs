//! Bearings.
use super::catalogue::{Catalogue, Failure, Lowered};
use super::criterion::{Calculated, Criterion};
use crate::project::{Name, schema};

pub fn pad(_name: &Name, _: &schema::bearing::Pad, _: &Catalogue) -> Lowered<Vec<Box<dyn Criterion>>> {
    Err(Failure::default())
}

pub fn pressure(_name: &Name, _: &schema::bearing::Pressure, _: &Catalogue) -> Lowered<Vec<Box<dyn Criterion>>> {
    Err(Failure::default())
}
