//! Solves a model, and combines its effects.

pub mod envelope;
mod frame;
pub mod problem;
pub mod situation;
pub mod solutions;
pub mod springs;
pub mod verify;
