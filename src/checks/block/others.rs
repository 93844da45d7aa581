//! The checks of a slab and of a whole model, and what the engineer declares as not checked.

use super::{Block, Scope, Setting, Work};
use crate::checks::slab;
use crate::checks::subject::Subject;
use crate::effects::envelope::Selection;
use crate::model::Bridge;
use crate::model::register::Lowered;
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
}

impl Block for NotChecked<'_> {
    fn scope(&self) -> Scope<'_> {
        Scope::Anything
    }

    fn work(&self, _: &Setting, _: &mut Selection) -> Lowered<Work> {
        Ok(Work::Declaration { reason: self.reason.trim().to_owned() })
    }
}
