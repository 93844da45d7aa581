//! Reinforced and prestressed concrete: criteria and calculations.

mod beam;
mod bending;
mod calculation;
mod check;
mod chord;
mod column;
mod crack;
mod crack_steel;
mod detailing;
mod drawing;
mod ducts;
mod figures;
mod flange;
mod lateral;
mod minimum;
mod punching;
mod required;
mod requirements;
mod scope;
mod section_figure;
mod service;
mod service_plan;
mod shear;
mod site;
#[cfg(test)]
mod tests;
mod torsion;
mod web;
mod width;

pub use calculation::{bending_resistance, cracked_section, interaction_diagram, section_check};
pub use check::member_criteria;
pub use check::validate_slope;
pub use punching::punching;
pub use required::{SteelDesign, required_steel, steel_for};
pub use required::{room_for_steel, steel_share};
pub use scope::Tensioning;
pub use section_figure::section_exhibits;
pub use web::on_web;
