//! Reinforced and prestressed concrete: materials, steel in sections, criteria and calculations.

mod damage;
mod material;
mod steel;

pub use damage::damage;
pub use material::{Concrete, Prestressing, Reinforcement, material, prestressing, reinforcement};
pub use steel::{Bar, Links, outline, steel};

use super::catalogue::{Catalogue, Failure, Lowered};
use super::criterion::Criterion;
use crate::project::{Name, schema};

pub fn criteria(_name: &Name, _: &schema::concrete::Check, _sections: &[&super::section::Section], _: &Catalogue) -> Lowered<Vec<Box<dyn Criterion>>> {
    Err(Failure::default())
}

pub fn punching(_name: &Name, _: &schema::concrete::Punching, _on_member: bool, _: &Catalogue) -> Lowered<Vec<Box<dyn Criterion>>> {
    Err(Failure::default())
}
