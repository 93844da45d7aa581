//! The greatest and the least value of a force along a member.

use super::sag::Curve;
use crate::codes::LimitState;
use crate::effects::envelope::{Aim, Selection};
use crate::effects::solutions::Site;
use crate::model::structure::Member;
use crate::study::SolvedModel;
use rayon::prelude::*;

/// The combinations whose envelope is shown for a limit state; all of them if none has one.
pub fn combinations(solved: &SolvedModel, state: LimitState) -> Vec<usize> {
    let all = &solved.loading.combinations;
    let takes_all = state == LimitState::Ultimate && all.iter().all(|combination| combination.limit_state.is_none());
    (0..all.len()).filter(|&i| takes_all || all[i].limit_state == Some(state)).collect()
}

pub struct Envelope {
    pub upper: Curve,
    pub lower: Curve,
}

impl Envelope {
    /// Of one component under one traffic entry, without factors.
    pub fn of_traffic(solved: &SolvedModel, member: &Member, entry: usize, component: usize) -> Option<Self> {
        Self::along(solved, member, |site, upward| {
            Some(solved.effects.extreme(site, entry, 0, component, upward).state[component])
        })
    }

    /// Of one component in some combinations.
    pub fn of_combinations(solved: &SolvedModel, member: &Member, set: &[usize], component: usize) -> Option<Self> {
        let selection = Selection::normal(&solved.loading);
        Self::along(solved, member, |site, upward| {
            Some(solved.combiner().worst(site, set, &selection, &Aim::Component(component, upward))?.state[component])
        })
    }

    /// The largest value of either sign.
    pub fn size(&self) -> f64 {
        self.upper.iter().chain(&self.lower).map(|point| point[1].abs()).fold(0.0, f64::max)
    }

    /// Nothing if it is zero all along.
    fn along(solved: &SolvedModel, member: &Member, bound: impl Fn(&Site, bool) -> Option<f64> + Sync) -> Option<Self> {
        let mut stations = solved.effects.stations(member, [0.0, member.length()]);
        // With the places where checks govern, a labelled peak is no lower than the force on a check's sheet.
        let checks = solved.checks.iter().filter(|check| check.member() == Some(&member.name.text));
        for &x in checks.filter_map(|check| check.at.as_ref()?.at.first()) {
            if stations.iter().all(|(known, _)| (known - x).abs() > 1e-6) {
                stations.insert(stations.partition_point(|(known, _)| *known < x), (x, false));
            }
        }
        let side = |upward: bool| -> Option<Curve> {
            let point =
                |&(x, before): &(f64, bool)| Some([x, bound(&solved.combiner().site(member, x, before), upward)?]);
            stations.par_iter().map(point).collect()
        };
        let envelope = Self { upper: side(true)?, lower: side(false)? };
        (envelope.size() > 0.0).then_some(envelope)
    }
}
