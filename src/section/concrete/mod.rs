//! Reinforced and prestressed concrete: outlines, the places of bars, and the response at failure and in service.

pub mod geometry;
mod law;
mod layout;
mod outline;

pub use law::{Curve, Fibre, Law, Plane, Resultant};
pub use layout::{Face, Spread};
pub use outline::{BoxGirder, Overhang, Slab, Tee};
