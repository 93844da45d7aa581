//! Timber.

use super::catalogue::{Catalogue, Failure, Lowered};
use super::criterion::Criterion;
use super::material::Elastic;
use super::section::Section;
use crate::calc::Sheet;
use crate::project::{Name, schema::timber as schema};

#[derive(Debug, Clone)]
pub struct Timber;

pub fn material(_: &mut Sheet, _: &Name, _: &schema::Material, _: &Catalogue) -> Lowered<(Elastic, Timber)> {
    Err(Failure::default())
}

/// `sections` are those along the member that the check `name` is for.
pub fn criteria(_name: &Name, _: &schema::Check, _sections: &[&Section], _: &Catalogue) -> Lowered<Vec<Box<dyn Criterion>>> {
    Err(Failure::default())
}

pub fn bearing(_name: &Name, _: &schema::Bearing, _: &Catalogue) -> Lowered<Vec<Box<dyn Criterion>>> {
    Err(Failure::default())
}

impl Timber {
    pub fn kdef(&self) -> f64 {
        0.0
    }
}
