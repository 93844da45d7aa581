//! Moving loads: influence lines and surfaces, and the exact worst placement of vehicles and lanes on them.

mod across;
mod lanes;
mod line;
mod surface;
mod sweep;
#[cfg(test)]
mod tests;

pub use lanes::{Lane, Placement, Traffic};
pub use surface::{Deck, Rail, Surface, Track};
pub use sweep::{Block, Part, Train};
