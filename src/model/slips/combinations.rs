//! Loads that the combinations keep from the checks of strength.

use super::Slips;
use crate::calc::text;
use crate::codes::LimitState;
use crate::diag::Concern;
use crate::model::loading::{Combination, Loading, Source};
use crate::project::Name;
use crate::project::schema::load::{Action, Load};
use crate::project::schema::root;

/// Whether a check asks for a combination by its name.
pub fn is_named_by_a_check(combination: &Name, block: &root::Model) -> bool {
    let mut named = block.checks.iter().flat_map(|(_, check)| &check.common.combinations.0);
    named.any(|name| name.text == combination.text)
}

/// A load that only combinations in service use. One that no combination uses has a warning of its own.
pub fn never_ultimate(slips: &mut Slips, block: &root::Model, loading: &Loading) {
    let serves_strength = |combination: &&Combination| match combination.limit_state {
        Some(state) => matches!(state, LimitState::Ultimate | LimitState::Accidental),
        None => is_named_by_a_check(&combination.name, block),
    };
    let ultimate: Vec<_> = loading.combinations.iter().filter(serves_strength).collect();
    if ultimate.is_empty() {
        return;
    }
    for (i, source) in loading.sources.iter().enumerate() {
        let uses = |combination: &Combination| {
            combination.variants.iter().any(|variant| loading.factors_on(variant, i) != [0.0; 2])
        };
        let users: Vec<_> = loading.combinations.iter().filter(|combination| uses(combination)).collect();
        let is_in_service_only = !users.is_empty() && !ultimate.iter().copied().any(uses);
        // An accidental case that no limit state holds, and nothing else joins, is there for its results alone.
        let is_alone = |user: &&Combination| {
            let is_absent = |other: usize| user.variants.iter().all(|variant| variant.factors[other] == [0.0; 2]);
            let mut others =
                (0..loading.sources.len()).filter(|&other| loading.sources[other].action != Action::Accidental);
            user.limit_state.is_none() && others.all(is_absent)
        };
        let is_trial = source.action == Action::Accidental && users.iter().all(is_alone);
        if source.normal && !source.action.is_deformation() && !is_trial && is_in_service_only {
            let text = text!(
                "No ultimate combination uses {}, so no check of strength includes it.",
                "Ingen kombinasjon i bruddgrensetilstanden bruker {}, så lasten inngår ikke i noen kapasitetskontroll.",
                source.title()
            );
            slips.warn(Concern::UnusedLoad, source.name.place, text);
        }
    }
}

fn has_self_weight(source: &Source, block: &root::Model) -> bool {
    let entry = block.load_cases.iter().find(|(name, _)| name.text == source.owner);
    entry.is_some_and(|(_, case)| super::loads::of(case).any(|load| matches!(load.inner, Load::SelfWeight { .. })))
}

/// Permanent loads may be alternatives to each other, as two thicknesses of surfacing are.
/// None is an alternative to a variable load, and only a self-weight is one to a self-weight.
pub fn permanent_rivals(slips: &mut Slips, block: &root::Model, loading: &Loading) {
    let lists = block.exclusive.iter().filter_map(|list| list.0.as_ref());
    for name in lists.flatten().flat_map(|together| &together.0) {
        for index in loading.named(name).unwrap_or_default() {
            let source = &loading.sources[index];
            if !source.normal || !matches!(source.action, Action::Permanent | Action::Prestress) {
                continue;
            }
            let rivals = Vec::from_iter(source.rivals.iter().map(|&rival| &loading.sources[rival]));
            let loses_weight =
                has_self_weight(source, block) && !rivals.iter().any(|rival| has_self_weight(rival, block));
            if let Some(rival) = rivals.iter().find(|rival| loses_weight || !rival.action.is_permanent()) {
                let text = text!(
                    "The permanent load {} is always there, but exclusive keeps it from acting together with {}.",
                    "Den permanente lasten {} er alltid til stede, men exclusive hindrer at den virker sammen med {}.",
                    source.title(),
                    rival.title()
                );
                slips.warn(Concern::PermanentExcludes, name.place, text);
            }
        }
    }
}
