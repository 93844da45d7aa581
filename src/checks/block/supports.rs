//! The checks at a support or a column's head.

use super::{Block, Scope, Setting, Work};
use crate::checks::subject::Subject;
use crate::checks::{bearing, concrete, slab, timber};
use crate::effects::envelope::Selection;
use crate::model::register::Lowered;
use crate::project::schema;

pub struct TimberBearing<'a>(pub &'a schema::timber::Bearing);

impl Block for TimberBearing<'_> {
    fn scope(&self) -> Scope<'_> {
        Scope::Supports
    }

    fn work(&self, on: &Setting, _: &mut Selection) -> Lowered<Work> {
        timber::bearing(on.name, self.0, on.catalogue).map(Work::Criteria)
    }
}

pub struct Pad<'a>(pub &'a schema::bearing::Pad);

impl Block for Pad<'_> {
    fn scope(&self) -> Scope<'_> {
        Scope::Supports
    }

    fn work(&self, on: &Setting, _: &mut Selection) -> Lowered<Work> {
        let mut criteria = bearing::pad(on.name, self.0, on.catalogue)?;
        criteria.push(bearing::eccentricity([self.0.length.value, self.0.width.value]));
        Ok(Work::Criteria(criteria))
    }
}

pub struct Pressure<'a>(pub &'a schema::bearing::Pressure);

impl Block for Pressure<'_> {
    fn scope(&self) -> Scope<'_> {
        Scope::Supports
    }

    fn work(&self, on: &Setting, _: &mut Selection) -> Lowered<Work> {
        let mut criteria = bearing::pressure(on.name, self.0, on.catalogue)?;
        criteria.push(bearing::eccentricity([self.0.length.value, self.0.width.value]));
        Ok(Work::Criteria(criteria))
    }
}

pub struct Punching<'a>(pub &'a schema::concrete::Punching);

impl Block for Punching<'_> {
    fn scope(&self) -> Scope<'_> {
        Scope::MembersOrSupports
    }

    fn work(&self, on: &Setting, _: &mut Selection) -> Lowered<Work> {
        let is_column = matches!(on.subject, Subject::Member(..));
        let mut criteria = concrete::punching(on.name, self.0, is_column, on.catalogue)?;
        criteria.extend(slab::cut_perimeter(self.0, on.subject, &on.bridge.structure));
        Ok(Work::Criteria(criteria))
    }
}
