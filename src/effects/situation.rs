//! What a check runs against.

use super::envelope::Combiner;
use super::solutions::Effects;
use crate::model::Bridge;
use crate::model::catalogue::section::Section;
use crate::model::construction::PassingTendon;
use crate::model::structure::Segment;
use std::sync::Arc;

/// A design situation: a structure at some time, its effects by cause, its combinations, and its materials' strength
/// at that time.
#[derive(Clone, Copy)]
pub struct Situation<'a> {
    time: Time,
    /// The structure, with its effects and the combinations of them.
    pub combiner: Combiner<'a>,
}

/// When in the life of a bridge a design situation holds.
#[derive(Debug, Clone, Copy)]
enum Time {
    /// After the last stage, with the materials at their full strength.
    Finished,
}

impl<'a> Situation<'a> {
    /// The bridge as it finally stands.
    pub fn finished(bridge: &'a Bridge, effects: &'a Effects) -> Self {
        let Bridge { structure, loading, construction, rules, .. } = bridge;
        Self { time: Time::Finished, combiner: Combiner { structure, loading, construction, effects, rules } }
    }

    /// The section that resists at a distance along a member.
    pub fn section(&self, segment: &Segment, x: f64) -> Arc<Section> {
        match self.time {
            Time::Finished => segment.section(x).clone(),
        }
    }

    /// The tendons that pass there, with the stress that they have.
    pub fn tendons(&self, segment: &Segment, x: f64) -> Vec<PassingTendon> {
        match self.time {
            Time::Finished => self.combiner.tendons(segment, x),
        }
    }
}
