//! What each load gives at a support or a named point.

use super::envelopes::combinations;
use crate::analysis::{Probe, State};
use crate::checks::criterion::component::{MY, VZ};
use crate::codes::LimitState;
use crate::effects::envelope::{Aim, Selection};
use crate::model::loading::{Combination, Moving, Source};
use crate::study::SolvedModel;
use crate::study::results::{COMPONENTS, Component, REACTIONS, SLAB_COMPONENTS};

/// The loads behind a reading. `is_greatest` tells the two extremes of the place's main component apart.
pub enum Cause<'a> {
    /// A load case as the combinations take it, or what the stages bring.
    Source(&'a Source),
    Traffic {
        moving: &'a Moving,
        is_greatest: bool,
    },
    /// The ultimate combination that governs, and which of its variants.
    Design {
        combination: &'a Combination,
        variant: usize,
        is_greatest: bool,
    },
}

/// What some loads give at a place.
pub struct Reading<'a> {
    pub cause: Cause<'a>,
    pub state: State,
}

/// The vertical reaction of a support, and else the moment of the main span.
pub fn main_component(probe: &Probe) -> &'static Component {
    match probe {
        Probe::Support(_) => &REACTIONS[VZ],
        Probe::Slab { .. } => &SLAB_COMPONENTS[0],
        _ => &COMPONENTS[MY],
    }
}

/// Each load case, and both extremes of the main component from each traffic entry and in the ultimate combinations.
pub fn readings<'a>(solved: &'a SolvedModel, probe: &Probe) -> Vec<Reading<'a>> {
    let loading = &solved.loading;
    let site = solved.effects.site(probe.clone());
    let main = main_component(probe).index;
    let mut readings = Vec::new();
    for (i, source) in loading.sources.iter().enumerate() {
        let is_listed = match source.load_case {
            Some(case) => loading.cases[case].alternative.is_none(),
            None => source.staged.is_some(),
        };
        if is_listed {
            readings.push(Reading { cause: Cause::Source(source), state: solved.combiner().state(&site, i, None) });
        }
    }
    for (entry, moving) in loading.moving.iter().enumerate() {
        for is_greatest in [true, false] {
            let state = solved.effects.extreme(&site, entry, 0, main, is_greatest).state;
            readings.push(Reading { cause: Cause::Traffic { moving, is_greatest }, state });
        }
    }
    let ultimate = combinations(solved, LimitState::Ultimate);
    let selection = Selection::normal(loading);
    for is_greatest in [true, false] {
        if let Some(loads) = solved.combiner().worst(&site, &ultimate, &selection, &Aim::Component(main, is_greatest)) {
            let combination = &loading.combinations[loads.combination];
            let cause = Cause::Design { combination, variant: loads.variant, is_greatest };
            readings.push(Reading { cause, state: loads.state });
        }
    }
    readings
}
