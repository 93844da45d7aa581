//! Looks for slips in input that is well formed. What is impossible is an error, and what is unusual is a warning.
//! Every range here is from general knowledge, and has not been checked against a standard.

mod bars;
mod boxes;
mod combinations;
mod concrete;
mod contacts;
mod damage;
mod factors;
mod joints;
mod loads;
mod materials;
mod plumb;
mod range;
mod relief;
mod replaced;
mod sizes;
mod tendons;
mod weight;

use super::construction::Construction;
use super::loading::Loading;
use super::structure::Structure;
use crate::calc::Text;
use crate::codes::Rules;
use crate::diag::{Concern, Diagnostic, Place, Warning};
use crate::project::schema::root;
use indexmap::IndexMap;

/// The slips that have been found so far.
#[derive(Default)]
pub struct Slips {
    /// The first text for each kind and place.
    warnings: IndexMap<(Concern, Place), Text>,
    errors: Vec<Diagnostic>,
}

impl Slips {
    pub fn warn(&mut self, concern: Concern, place: Place, text: Text) {
        self.warnings.entry((concern, place)).or_insert(text);
    }

    /// Hands over the errors, and gives the warnings.
    pub fn finish(self, errors: &mut Vec<Diagnostic>) -> Vec<Warning> {
        errors.extend(self.errors);
        self.warnings.into_iter().map(|((concern, place), text)| Warning { concern, place, text }).collect()
    }
}

/// The slips in a model that has been lowered.
pub fn of_model(
    block: &root::Model,
    structure: &Structure,
    loading: &Loading,
    construction: &Construction,
    rules: &Rules,
    errors: &mut Vec<Diagnostic>,
) -> Vec<Warning> {
    let mut slips = Slips::default();
    sizes::of_model(&mut slips, block);
    // What an error has left out of the model would look like further slips.
    if errors.is_empty() {
        loads::upward(&mut slips, block);
        weight::upward_or_doubled(&mut slips, block, structure, loading);
        weight::missing(&mut slips, block, structure, loading);
        weight::too_little_mass(&mut slips, block, structure, loading);
        relief::of_traffic(&mut slips, block, loading);
        relief::brief_permanent_loads(&mut slips, block);
        relief::of_limits(&mut slips, block, structure);
        combinations::never_ultimate(&mut slips, block, loading);
        combinations::permanent_rivals(&mut slips, block, loading);
        factors::of_combinations(&mut slips, block, loading);
        tendons::outside(&mut slips, block, structure, construction);
        concrete::of_checks(&mut slips, block, structure, construction, rules);
        damage::of_model(&mut slips, block, structure, construction);
        joints::loose(&mut slips, block, structure);
        contacts::against_model(&mut slips, block, structure);
        plumb::turned(&mut slips, block, structure);
    }
    slips.finish(errors)
}
