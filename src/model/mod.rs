//! The resolved bridge: its catalogue, structure, loading and construction. It solves nothing.

mod bridge;
pub mod catalogue;
pub mod construction;
mod context;
pub mod exposure;
pub mod loading;
pub mod register;
pub mod rules;
pub mod slips;
pub mod structure;

pub use bridge::Bridge;
pub use context::Context;
