//! Bridge analysis, code checks and the calculation report from one YAML file.
//!
//! ```no_run
//! let project = spenn::load("bridge.yaml")?;
//! let assessment = spenn::assess(&project)?;
//! std::fs::write("bridge.pdf", spenn::render(&assessment)?)?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod analysis;
mod calc;
mod checks;
mod cli;
mod codes;
mod diag;
mod effects;
mod exhibit;
mod geometry;
mod model;
mod presentation;
mod project;
mod report;
mod section;
mod study;

pub use cli::run;
pub use diag::Error;
pub use study::{Assessment, Project};

/// Reads a project file and the files that it includes.
pub fn load(path: impl AsRef<std::path::Path>) -> Result<Project, Error> {
    Project::read(project::Files::beside(path.as_ref()).into())
}

/// Validates, analyses and checks a project, and runs its scenarios.
pub fn assess(project: &Project) -> Result<Assessment, Error> {
    project.assess()
}

/// Typesets the report, and gives the bytes of its PDF.
pub fn render(assessment: &Assessment) -> Result<Vec<u8>, Error> {
    let pdf =
        report::Manuscript::new(assessment, None).and_then(report::Document::new).and_then(|document| document.pdf());
    pdf.map_err(|error| assessment.project.locate(error))
}
