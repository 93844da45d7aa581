//! The steps that several commands share.

use super::output::Clock;
use crate::diag::{Diagnostic, Error};
use crate::report::{Document, Manuscript};
use crate::study::Assessment;
use std::path::{Path, PathBuf};

/// Refuses a place for an output that is one of the files that were read.
pub fn spare_input(path: &Path, files: &crate::project::Files) -> Result<(), Error> {
    let is_output =
        |input: &PathBuf| input.canonicalize().is_ok_and(|input| path.canonicalize().is_ok_and(|path| path == input));
    if files.asked_for().iter().any(is_output) {
        let cause = format!("{} is a file of the project, so no output can take its place", path.display());
        return Err(Diagnostic::new(cause).into());
    }
    Ok(())
}

/// Reads and assesses a project file.
pub fn assess(file: &Path, clock: &mut Clock) -> Result<Assessment, Error> {
    let project = clock.time("read", || crate::load(file))?;
    clock.time("analyse", || project.assess())
}

/// Draws and sets the pages of a report.
pub fn typeset(
    assessment: &Assessment,
    since: Option<&crate::report::Since>,
    clock: &mut Clock,
) -> Result<Document, Error> {
    let manuscript = clock.time("draw", || Manuscript::new(assessment, since));
    manuscript
        .and_then(|manuscript| clock.time("typeset", || Document::new(manuscript)))
        .map_err(|error| assessment.project.locate(error))
}
