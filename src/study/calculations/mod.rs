//! Runs the calculations that stand alone.

pub mod action;
mod basis;
mod concrete;
pub mod creep;
mod mcft;
pub mod sheet;
mod slab;
mod web;

pub use basis::Basis;

use crate::checks::criterion::Calculated;
use crate::model::register::Lowered;
use crate::project::schema::calculation::Calculation;
use crate::project::schema::sheet::Sheet;
use crate::project::{Name, Named, Scope};

/// Gives each value of a calculation or a derived action its name, `NAME.symbol`.
pub fn publish(name: &Name, calculated: &Calculated, scope: &mut Scope) {
    for line in calculated.sheet.lines() {
        let named = Named { line: line.clone(), place: name.place };
        scope.define(format!("{name}.{}", line.definition.symbol.name), Some(named));
    }
}

/// The loads that a calculation reads from a model by itself, to size steel for them.
pub fn sized_for<'a>(name: &Name, block: &Calculation, basis: Basis<'a>) -> Option<slab::Loads<'a>> {
    let (solved, given) = match block {
        Calculation::SlabSteel(block) => (basis.slab(&block.slab).ok()?.0, &block.loads),
        Calculation::BeamSteel(block) => (basis.member(&block.member).ok()?.0, &block.loads),
        _ => return None,
    };
    slab::Loads::lower(name, given, solved, None).ok()
}

/// `own_sheet` evaluates a sheet of the engineer's own.
pub fn run(
    name: &Name,
    block: &Calculation,
    basis: Basis,
    own_sheet: impl FnOnce(&Sheet) -> Lowered<Calculated>,
) -> Lowered<Calculated> {
    let catalogue = basis.catalogue;
    match block {
        Calculation::BendingResistance(block) => concrete::bending_resistance(name, block, catalogue),
        Calculation::InteractionDiagram(block) => concrete::interaction_diagram(name, block, catalogue),
        Calculation::RequiredSteel(block) => concrete::steel_for(name, block, catalogue),
        Calculation::SectionCheck(block) => concrete::section_check(name, block, catalogue),
        Calculation::CrackedSection(block) => concrete::cracked_section(name, block, catalogue),
        Calculation::CreepShrinkage(block) => creep::calculate(name, block, catalogue),
        Calculation::McftPanel(block) => mcft::panel(name, block, catalogue),
        Calculation::McftSection(block) => mcft::section(name, block, catalogue),
        Calculation::Web(block) => web::study(name, block, basis),
        Calculation::SlabSteel(block) => slab::slab_steel(name, block, basis),
        Calculation::BeamSteel(block) => slab::beam_steel(name, block, basis),
        Calculation::Sheet(block) => own_sheet(block),
    }
}
