//! The resolved bridge: its catalogue, structure, loading and construction. It solves nothing.

pub mod catalogue;
pub mod construction;
mod context;
pub mod exposure;
pub mod loading;
pub mod register;
pub mod rules;
pub mod slips;
pub mod structure;

pub use context::Context;
