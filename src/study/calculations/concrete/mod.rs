//! Calculations on one concrete section, without a structure.

mod required;
mod section;
#[cfg(test)]
mod tests;

pub use required::{SteelDesign, required_steel, room_for_steel, steel_for, steel_share};
pub use section::{bending_resistance, cracked_section, interaction_diagram, section_check};
