//! Steel.

use super::catalogue::{Catalogue, Failure, Lowered};
use super::criterion::Criterion;
use super::material::Elastic;
use super::section::Section;
use crate::calc::Sheet;
use crate::project::{Name, schema::steel as schema};

#[derive(Debug, Clone)]
pub struct Steel;

pub fn material(_: &mut Sheet, _: &Name, _: &schema::Material, _: &Catalogue) -> Lowered<(Elastic, Steel)> {
    Err(Failure::default())
}

/// `sections` are those along the member that the check `name` is for.
pub fn criteria(_name: &Name, _: &schema::Check, _sections: &[&Section], _: &Catalogue) -> Lowered<Vec<Box<dyn Criterion>>> {
    Err(Failure::default())
}
