//! The checker's tools. A report that they read is untrusted: it gets to name no file on this machine.

mod carried;
mod conclusions;
mod diff;
mod explain;
mod export;
mod extract;
mod inputs;
mod moves;
mod pages;
mod since;
mod verify;
mod wording;

pub use since::since;

use super::output::Clock;
use crate::diag::Error;
use crate::study::Assessment;
use carried::Report;
use std::path::{Path, PathBuf};

#[derive(clap::Subcommand)]
pub enum Command {
    /// Recompute a report from the input that it carries, and compare its results and pages
    Verify {
        /// The report
        #[arg(value_name = "REPORT.pdf")]
        report: PathBuf,
    },
    /// Write out the project that a report carries
    Extract {
        /// The report
        #[arg(value_name = "REPORT.pdf")]
        report: PathBuf,
        /// The folder for the project. No file in it is replaced
        dir: PathBuf,
    },
    /// List the inputs, results and verdicts that differ between two projects or reports
    Diff(diff::Arguments),
    /// Trace a utilisation down to the inputs, with their file and line
    Explain(explain::Arguments),
    /// Write forces, envelopes and checks as CSV files and as a workbook
    Export(export::Arguments),
}

impl Command {
    /// Whether all is well.
    pub fn run(self, clock: &mut Clock) -> Result<bool, Error> {
        match self {
            Command::Verify { report } => return verify::run(&report, clock),
            Command::Extract { report, dir } => extract::run(&report, &dir)?,
            Command::Diff(arguments) => diff::run(&arguments, clock)?,
            Command::Explain(arguments) => explain::run(&arguments, clock)?,
            Command::Export(arguments) => export::run(&arguments, clock)?,
        }
        Ok(true)
    }
}

/// Assesses a project file, or the input that a report carries.
fn assess(file: &Path, clock: &mut Clock) -> Result<Assessment, Error> {
    if !carried::is_pdf(file) {
        return super::steps::assess(file, clock);
    }
    let project = clock.time("read", || Report::open(file)?.own.project())?;
    clock.time("analyse", || project.assess())
}
