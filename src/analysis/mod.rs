//! Structural analysis: beams, shells, the solver, influence lines and stages. Knows no clauses, YAML or reports.

mod beam;
mod bits;
pub mod component;
mod connected;
mod field;
mod freedoms;
mod lanczos;
mod mass;
mod matrix;
mod model;
mod probe;
mod shares;
pub mod shell;
mod solver;
pub mod stages;
#[cfg(test)]
mod tests;
pub mod traffic;
mod vibration;

pub use connected::connected;
pub use field::Curve;
pub use mass::{Seat, Weight};
pub use model::{Element, ElementLoad, Load, Model, Node, PLUMB, Restraint, Shell, Stiffness, Support, axes};
pub use probe::{Cut, Probe, State};
pub use solver::{Solution, Solver, Unsolvable};
pub use vibration::{Mode, Modes};

/// The names of a node's freedoms, in their order.
pub const FREEDOMS: [&str; 6] = ["ux", "uy", "uz", "rx", "ry", "rz"];

/// Places along a member that lie closer than this, in metres, are one place.
pub const NEAR: f64 = 1e-7;
