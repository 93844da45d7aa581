//! The modified compression field theory of Vecchio and Collins (1986), as the lines that a checker follows.
//! A section takes the later and lower law for the tension between cracks. `section::mcft` finds the states.

pub mod laws;
pub mod panel;
pub mod state;
#[cfg(test)]
mod tests;
pub mod web;

/// What stands in place of a clause, as none in the Eurocodes describes the theory.
pub const THEORY: &str = "MCFT";
