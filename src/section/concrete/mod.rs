//! Reinforced and prestressed concrete: outlines, the places of bars, and the response at failure and in service.

mod design;
mod elastic;
mod flange;
mod law;
mod layout;
mod outline;
#[cfg(test)]
mod tests;
mod tube;
mod ultimate;

pub use design::Sizing;
pub use elastic::Service;
pub use flange::{Flanges, Outstand};
pub use law::{Curve, Fibre, Law, Plane, Resultant};
pub use layout::{Face, Spread};
pub use outline::{BoxGirder, Overhang, Slab, Tee};
pub use tube::Tube;
pub use ultimate::{Failure, Reinforced};
