//! The review of measured levels.

use super::Review;
use crate::diag::{Concern, Diagnostic};
use crate::model::Bridge;
use crate::project::columns;
use crate::project::schema::report::Measured;

/// How far beyond a member's end a level may be measured, in m.
const SLACK: f64 = 1e-3;

/// Refuses levels that belong to no member or stage, or that lie outside their member.
pub fn fit(bridges: &[&Bridge], block: &Measured, levels: &[[f64; 2]]) -> Result<(), Diagnostic> {
    let (index, member) = Bridge::find_part(bridges.iter().copied(), &block.member, "member", |all| &all.members)?;
    let stages = Vec::from_iter(bridges[index].construction.stages.iter().map(|stage| stage.name.text.as_str()));
    for name in [&block.stage].into_iter().chain(&block.since) {
        if !stages.contains(&name.text.as_str()) {
            return Err(Diagnostic::unknown(name.place, "stage", &name.text, stages));
        }
    }
    if let Some([x, _]) = levels.iter().find(|[x, _]| !(-SLACK..member.length() + SLACK).contains(x)) {
        let message = format!("a level is measured at {x} m, which lies outside `{}`", member.name);
        return Err(Diagnostic::at(block.member.place, message));
    }
    Ok(())
}

impl Review<'_> {
    pub(super) fn measured(&mut self, block: &Measured) {
        let mut levels = Vec::from_iter(block.levels.iter().map(|(x, level)| [x.value, level.value]));
        if let Some(file) = &block.file {
            match columns(&self.input.files, file) {
                Ok(table) => {
                    levels.extend(table.rows);
                    for (location, text) in table.doubts {
                        self.warn(Concern::AmbiguousNumber, file.place, Some(location), text);
                    }
                }
                Err(error) => self.refuse(Concern::AmbiguousNumber, Diagnostic { place: Some(file.place), ..error }),
            }
        }
        if let Err(error) = fit(self.bridges, block, &levels) {
            self.refuse(Concern::Typesetting, error);
        }
    }
}
