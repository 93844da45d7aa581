//! Runs the calculations that stand alone.

use super::catalogue::{Catalogue, Lowered};
use super::criterion::Calculated;
use super::{creep, mcft};
use crate::project::Name;
use crate::project::schema::calculation::Calculation;
use crate::project::schema::sheet::Sheet;

/// `own` evaluates a sheet of the engineer's own.
pub fn run(name: &Name, block: &Calculation, catalogue: &Catalogue, own: impl FnOnce(&Sheet) -> Lowered<Calculated>) -> Lowered<Calculated> {
    match block {
        Calculation::CreepShrinkage(block) => creep::calculate(name, block, catalogue),
        Calculation::McftPanel(block) => mcft::panel(name, block, catalogue),
        Calculation::McftSection(block) => mcft::section(name, block, catalogue),
        Calculation::Sheet(block) => own(block),
    }
}
