//! The checks of a slab and of a whole model, and what the engineer declares as not checked.

use super::scope::stretches;
use super::{Block, Declaration, Scope, Setting, Work};
use crate::checks::slab;
use crate::checks::subject::{Part, Subject};
use crate::effects::envelope::Selection;
use crate::model::Bridge;
use crate::model::register::Lowered;
use crate::project::schema::coverage::Topic;
use crate::project::schema::load::Action;
use crate::project::{Name, OptionalValue, Several, kind, schema};

pub struct Slab<'a>(pub &'a schema::slab::Check);

impl Block for Slab<'_> {
    fn scope(&self) -> Scope<'_> {
        Scope::SlabRegion(self.0)
    }

    fn work(&self, on: &Setting, _: &mut Selection) -> Lowered<Work> {
        let Subject::Slab(name, _) = on.subject else { return Ok(Work::Criteria(Vec::new())) };
        let Bridge { block, structure, loading, .. } = on.bridge;
        let slab = structure.slabs.get(name)?;
        let mut criteria = slab::criteria(on.name, self.0, slab, &structure.model, on.catalogue)?;
        criteria.extend(slab::unchecked_punching(self.0, slab, structure, block)?);
        criteria.extend(slab::concentrated_loads(self.0, slab, structure, loading, block)?);
        Ok(Work::Criteria(criteria))
    }
}

pub struct Frequency<'a> {
    pub least: Option<kind::Frequency>,
    /// The load cases whose weight vibrates. The permanent ones if there are none.
    pub mass: &'a Several<Name>,
}

impl Block for Frequency<'_> {
    fn scope(&self) -> Scope<'_> {
        Scope::MembersOrWhole
    }

    fn work(&self, on: &Setting, _: &mut Selection) -> Lowered<Work> {
        let loading = &on.bridge.loading;
        let cases = if self.mass.0.is_empty() {
            (0..loading.cases.len()).filter(|&i| loading.cases[i].action == Action::Permanent).collect()
        } else {
            self.mass.0.iter().map(|name| loading.case(name)).collect::<Lowered<_>>()?
        };
        Ok(Work::Frequency { least: self.least.get(), cases })
    }
}

pub struct NotChecked<'a> {
    pub reason: &'a str,
    pub topics: &'a [Topic],
}

impl Block for NotChecked<'_> {
    fn scope(&self) -> Scope<'_> {
        Scope::Anything
    }

    /// It may name things that the model does not have, such as a railing, and those close nothing.
    fn work(&self, on: &Setting, _: &mut Selection) -> Lowered<Work> {
        let (extent, structure) = (on.extent, &on.bridge.structure);
        let has_stretch = extent.from.or(extent.to).is_some() || !extent.at.0.is_empty() || !extent.except.is_empty();
        let mut parts = Vec::new();
        for name in extent.member.0.iter().chain(&extent.slab.0) {
            if let Some(member) = structure.members.named(&name.text) {
                // Distances that lie outside the member are no part of it.
                let stretches = has_stretch.then(|| stretches(on.name, extent, member).unwrap_or_default());
                parts.push((Part::Member(name.text.clone()), stretches));
            } else if structure.slabs.named(&name.text).is_some() {
                parts.push((Part::Slab(name.text.clone()), None));
            }
        }
        for name in extent.support.0.iter().filter(|name| structure.supports.named(&name.text).is_some()) {
            parts.push((Part::Support(name.text.clone()), None));
        }
        let reason = self.reason.trim().to_owned();
        Ok(Work::Declaration(Declaration { parts, topics: self.topics.to_vec(), reason }))
    }
}
