//! The checks along a member.

use super::{Block, Scope, Setting, Work};
use crate::checks::subject::Subject;
use crate::checks::{concrete, deflection, mcft, steel, timber};
use crate::effects::envelope::Selection;
use crate::model::Bridge;
use crate::model::register::Lowered;
use crate::project::schema;

pub struct Steel<'a>(pub &'a schema::steel::Check);

impl Block for Steel<'_> {
    fn scope(&self) -> Scope<'_> {
        Scope::Members
    }

    fn work(&self, on: &Setting, _: &mut Selection) -> Lowered<Work> {
        let mut criteria = steel::criteria(on.name, self.0, &on.sections, on.catalogue)?;
        if let Subject::Member(name, _) = on.subject {
            let structure = &on.bridge.structure;
            let member = structure.members.get(name)?;
            criteria.extend(steel::web_criteria(self.0, member, structure, &on.bridge.loading, &on.catalogue.rules));
        }
        Ok(Work::Criteria(criteria))
    }
}

pub struct Timber<'a>(pub &'a schema::timber::Check);

impl Block for Timber<'_> {
    fn scope(&self) -> Scope<'_> {
        Scope::Members
    }

    fn work(&self, on: &Setting, _: &mut Selection) -> Lowered<Work> {
        timber::criteria(on.name, self.0, &on.sections, on.catalogue).map(Work::Criteria)
    }
}

pub struct Concrete<'a>(pub &'a schema::concrete::Check);

impl Block for Concrete<'_> {
    fn scope(&self) -> Scope<'_> {
        Scope::Members
    }

    fn work(&self, on: &Setting, _: &mut Selection) -> Lowered<Work> {
        let Bridge { block, construction, .. } = on.bridge;
        let is_stressed =
            matches!(on.subject, Subject::Member(member, stretches) if construction.prestresses(member, stretches));
        let mut criteria = concrete::member_criteria(on.name, self.0, &on.sections, is_stressed, on.catalogue)?;
        let is_staged = !block.stages.is_empty() || !block.cantilevers.is_empty();
        if is_staged {
            criteria.push(Box::new(concrete::Tensioning));
        }
        Ok(Work::Criteria(criteria))
    }
}

pub struct Mcft<'a>(pub &'a schema::mcft::Check);

impl Block for Mcft<'_> {
    fn scope(&self) -> Scope<'_> {
        Scope::Members
    }

    fn work(&self, on: &Setting, _: &mut Selection) -> Lowered<Work> {
        mcft::criteria(on.name, self.0, &on.sections, on.catalogue).map(Work::Criteria)
    }
}

pub struct Deflection<'a>(pub &'a schema::check::Deflection);

impl Block for Deflection<'_> {
    fn scope(&self) -> Scope<'_> {
        Scope::Members
    }

    fn work(&self, on: &Setting, selection: &mut Selection) -> Lowered<Work> {
        let criterion = deflection::criterion(on.name, self.0, &on.sections, &on.bridge.loading, selection)?;
        Ok(Work::Criteria(vec![criterion]))
    }
}
