//! The design and the checks of slabs.

use super::Study;
use super::catalogue::{Catalogue, Failure, Lowered};
use super::criterion::{Calculated, Criterion};
use super::structure::{Slab, Structure};
use crate::project::{Name, schema::slab as schema};

/// The places that a check looks at.
pub fn places(_: &schema::Check, _: &Slab, _: &Structure) -> Lowered<Vec<[f64; 2]>> {
    Err(Failure::default())
}

/// A station's section is a strip of the slab, one metre wide and as deep as the slab is there.
pub fn criteria(_: &Name, _: &schema::Check, _: &Slab, _: &Catalogue) -> Lowered<Vec<Box<dyn Criterion>>> {
    Err(Failure::default())
}

pub fn slab_steel(_: &Name, _: &schema::SlabSteel, _: &Study) -> Lowered<Calculated> {
    Err(Failure::default())
}

pub fn beam_steel(_: &Name, _: &schema::BeamSteel, _: &Study) -> Lowered<Calculated> {
    Err(Failure::default())
}
