//! The design forces in a member under all the loads of its model, whatever its checks ask for.

use super::extent::Extent;
use crate::checks::criterion::Station;
use crate::checks::criterion::component::N;
use crate::checks::plan::of_strength;
use crate::checks::significance::matters;
use crate::checks::traffic::{of_transport, transports};
use crate::effects::envelope::{Aim, Selection};
use crate::effects::situation::Situation;
use crate::effects::solutions::Site;
use crate::model::loading::Effect;
use crate::model::structure::{Member, Whereabouts};

/// The factor on every load of a model that has no combination of strength.
const ANY_FACTOR: f64 = 1.5;

/// A force that calls for a check.
#[derive(Clone, Copy)]
pub enum Force {
    /// One component, of either sign.
    Either(usize),
    Compression,
}

pub struct DesignForces<'a> {
    pub situation: &'a Situation<'a>,
    combinations: Vec<usize>,
    /// The project as it is given, and then under each transport.
    selections: Vec<Selection>,
}

impl<'a> DesignForces<'a> {
    pub fn new(situation: &'a Situation<'a>) -> Self {
        let loading = situation.combiner.loading;
        let normal = Selection::normal(loading);
        let mut selections = Vec::from_iter(transports(loading).map(|name| of_transport(loading, &normal, name)));
        selections.insert(0, normal);
        Self { situation, combinations: of_strength(loading), selections }
    }

    /// The greatest or the least value of a component, or zero if it never has that sign.
    fn extreme(&self, site: &Site, component: usize, is_upward: bool) -> f64 {
        let combiner = &self.situation.combiner;
        let sign = if is_upward { 1.0 } else { -1.0 };
        let mut most: f64 = 0.0;
        for selection in &self.selections {
            if let Some(loads) =
                combiner.worst(site, &self.combinations, selection, &Aim::Component(component, is_upward))
            {
                most = most.max(sign * loads.state[component]);
            }
        }
        for source in combiner.loading.sources.iter().filter(|_| self.combinations.is_empty()) {
            let own = match source.effect {
                Effect::Solution(solution) => site.states[solution][component],
                Effect::Traffic(entry, vehicle) => {
                    combiner.effects.extreme(site, entry, vehicle, component, is_upward).state[component]
                }
            };
            most += ANY_FACTOR * (sign * own).max(0.0);
        }
        sign * most
    }

    /// Whether one of some forces matters somewhere in a piece of a member.
    pub fn matter(&self, member: &Member, extent: &Extent, forces: &[Force]) -> bool {
        let combiner = &self.situation.combiner;
        let mut places = extent.stretches().iter().flat_map(|&stretch| combiner.effects.stations(member, stretch));
        places.any(|(x, before)| {
            let segment = member.segment(x, before);
            let section = self.situation.section(segment, x);
            let whereabouts = Some(Whereabouts { structure: combiner.structure, member, x });
            let station =
                Station { section: &section, span: member.span(segment), taper: 0.0, tendons: &[], whereabouts };
            let site = combiner.site(member, x, before);
            let is_large =
                |component, is_upward| matters(&station, component, self.extreme(&site, component, is_upward));
            forces.iter().any(|&force| match force {
                Force::Either(component) => is_large(component, true) || is_large(component, false),
                Force::Compression => is_large(N, false),
            })
        })
    }
}
