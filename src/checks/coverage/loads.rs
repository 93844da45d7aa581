//! The loads that every check of strength must hold.

use super::forces::DesignForces;
use crate::checks::plan::of_state;
use crate::codes::LimitState;
use crate::effects::envelope::Selection;
use crate::model::loading::Loading;
use crate::project::schema::load::Action;

/// The ultimate combinations that apply to the project as it is given.
pub fn ultimate_combinations(forces: &DesignForces) -> Vec<usize> {
    let combiner = &forces.situation.combiner;
    let normal = Selection::normal(combiner.loading);
    let mut all = of_state(combiner.loading, LimitState::Ultimate);
    all.retain(|&combination| !combiner.variants(&[combination], &normal).is_empty());
    all
}

/// The loads of the project as it is given that have no factor in any of some combinations. An imposed deformation
/// may be left out of the ultimate state, and an accident has combinations of its own.
pub fn uncombined(loading: &Loading, combinations: &[usize]) -> Vec<usize> {
    let variants = || combinations.iter().flat_map(|&own| &loading.combinations[own].variants);
    let is_uncombined = |&index: &usize| {
        let source = &loading.sources[index];
        let counts = source.normal && !source.action.is_deformation() && source.action != Action::Accidental;
        counts && variants().all(|variant| loading.factors_on(variant, index) == [0.0; 2])
    };
    (0..loading.sources.len()).filter(is_uncombined).collect()
}
