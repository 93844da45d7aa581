//! `spenn watch`.

use super::output::Clock;
use crate::diag::{Diagnostic, Error};

#[derive(clap::Args)]
pub struct Arguments {}

pub fn run(_: &Arguments, _: &mut Clock) -> Result<(), Error> {
    Err(Diagnostic::new("watch mode is not available").into())
}
