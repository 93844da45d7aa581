//! The checker's tools.

use super::output::Clock;
use crate::diag::{Diagnostic, Error};
use crate::pipeline::Assessment;
use crate::report::Since;

#[derive(clap::Subcommand)]
pub enum Command {}

impl Command {
    /// Whether all is well.
    pub fn run(self, _: &mut Clock) -> Result<bool, Error> {
        match self {}
    }
}

/// What has changed since an earlier report.
pub fn since(_: &std::path::Path, _: &Assessment) -> Result<Since, Error> {
    Err(Diagnostic::new("`--since` is not available").into())
}
