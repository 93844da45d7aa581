//! A rule of the engineer's own.

use super::{Block, Scope, Setting, Work};
use crate::checks::sheet;
use crate::checks::subject::Subject;
use crate::effects::envelope::Selection;
use crate::model::register::Lowered;
use crate::project::schema;

pub struct OwnRule<'a>(pub &'a schema::sheet::Check);

impl Block for OwnRule<'_> {
    fn scope(&self) -> Scope<'_> {
        Scope::MembersOrSupports
    }

    fn work(&self, on: &Setting, _: &mut Selection) -> Lowered<Work> {
        let is_on_member = matches!(on.subject, Subject::Member(..));
        let criterion = sheet::criterion(on.name, self.0, is_on_member, on.names, &on.catalogue.rules)?;
        Ok(Work::Criteria(vec![criterion]))
    }
}
