//! What must be verified of each member, slab and support, and how much of that has been.

mod closing;
mod entry;
mod extent;
mod forces;
mod ledger;
mod loads;
mod needs;
mod reach;
mod topics;

pub use closing::{Closer, Closing};
pub use entry::{Entry, Piece, Status};
pub use reach::Outgrown;

use super::check::Check;
use super::plan::Plans;
use super::subject::Part;
use crate::diag::Warning;
use crate::effects::situation::Situation;
use crate::model::Bridge;
use forces::DesignForces;
use ledger::{Account, Attempt, Ledger, Outcome};
use rayon::prelude::*;
use std::collections::BTreeMap;

/// What the checks of one model have verified, before anything is waived.
pub struct Accounts {
    parts: Vec<(Part, Account)>,
    /// Its checks of the type `not_checked`.
    declared: Vec<Closing>,
    /// What its checks of the whole model leave open.
    general: Vec<Entry>,
    pub outgrown: Vec<Outgrown>,
}

/// The plans on each part. Those that name several parts are in the list of each.
fn attempts<'a>(plans: &'a Plans, checks: &'a [Check]) -> BTreeMap<&'a Part, Vec<Attempt<'a>>> {
    let made = BTreeMap::from_iter(checks.iter().map(|check| (check.id.as_str(), check)));
    let mut attempts: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for plan in plans.asked.iter().filter(|plan| plan.declaration().is_none()) {
        let check = made.get(plan.blank.id.as_str()).copied();
        let outcome = check.map_or(Outcome::Needless, Outcome::Made);
        for part in &check.unwrap_or(&plan.blank).parts {
            attempts.entry(part).or_default().push(Attempt { plan, outcome });
        }
    }
    for plan in &plans.omitted {
        for part in &plan.blank.parts {
            attempts.entry(part).or_default().push(Attempt { plan, outcome: Outcome::Omitted });
        }
    }
    attempts
}

/// Each part, and whether it has needs of its own. A girder of shells is both a member and a slab, and has the needs
/// of the one that it is checked as.
fn parts(bridge: &Bridge, is_checked: impl Fn(&Part) -> bool) -> Vec<(Part, bool)> {
    let structure = &bridge.structure;
    let mut parts = Vec::new();
    for (name, member) in structure.members.iter() {
        let is_checked_as_slab = member.is_shells() && is_checked(&Part::Slab(name.into()));
        parts.push((Part::Member(name.into()), !is_checked_as_slab));
    }
    for (name, slab) in structure.slabs.iter() {
        let part = Part::Slab(name.into());
        if !slab.is_girder || is_checked(&part) {
            parts.push((part, true));
        }
    }
    parts.extend(structure.supports.iter().map(|(name, _)| (Part::Support(name.into()), true)));
    parts
}

impl Accounts {
    pub fn new(plans: &Plans, checks: &[Check], bridge: &Bridge, situation: &Situation) -> Self {
        let attempts = attempts(plans, checks);
        let forces = DesignForces::new(situation);
        let ultimate = loads::ultimate_combinations(&forces);
        let settle = |(part, has_needs): (Part, bool)| {
            let own = attempts.get(&part).map_or(&[][..], Vec::as_slice);
            let account = Ledger::new(&part, bridge, &forces, &ultimate).settle(own, has_needs);
            (part, account)
        };
        let parts = parts(bridge, |part| attempts.contains_key(part)).into_par_iter().map(settle).collect();
        let declared = Vec::from_iter(plans.asked.iter().filter_map(|plan| Closing::declared(plan, bridge)));
        let is_declared =
            |check: &Check| plans.asked.iter().any(|plan| plan.blank.id == check.id && plan.declaration().is_some());
        let general = checks.iter().filter(|check| check.parts.is_empty() && !is_declared(check));
        Self {
            parts,
            declared,
            outgrown: reach::outgrown(plans, checks, situation),
            general: general.filter_map(Entry::left_open_by).collect(),
        }
    }

    /// `closings` are the project's waivers and the claims of its own sheets, on the parts of this model.
    pub fn entries(&self, bridge: &Bridge, closings: &[&Closing]) -> Vec<Entry> {
        let all = Vec::from_iter(closings.iter().copied().chain(&self.declared));
        let mut entries = Vec::new();
        for (part, account) in &self.parts {
            entries.extend(closing::entries(part, account, &all, bridge));
        }
        entries.extend(self.general.iter().cloned());
        for declared in &self.declared {
            entries.extend(declared.own_entries(&self.parts, bridge));
        }
        entries
    }

    /// The checks of the type `not_checked` that name no topic, and close some of a part that is also checked.
    pub fn doubts(&self, bridge: &Bridge) -> Vec<Warning> {
        self.declared.iter().filter_map(|declared| declared.doubt(&self.parts, bridge)).collect()
    }
}
