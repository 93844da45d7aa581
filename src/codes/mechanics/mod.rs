//! Formulas of statics and of the theory of elasticity, which belong to no standard and have no edition.

pub mod forces;
pub mod materials;
pub mod stresses;
#[cfg(test)]
mod tests;
pub mod vibration;
