//! The reinforcement that a slab or a member needs.

mod beam;
mod loads;
mod steel;
mod symbols;

pub use beam::beam_steel;
pub use loads::Loads;
pub use steel::slab_steel;
