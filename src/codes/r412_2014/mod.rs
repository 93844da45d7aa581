//! Handbook R412 (2014) for the classification of existing bridges. It has no formulas: its combinations and its use
//! classes are data, in the form in which a project gives its own.

#[cfg(test)]
mod tests;

pub const COMBINATIONS: &str = include_str!("combinations.yaml");
pub const VEHICLES: &str = include_str!("vehicles.yaml");
