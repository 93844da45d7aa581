//! The modified compression field theory: a membrane panel, and a layered section under M, N and V.
//!
//! Stresses and strains are averages across cracks, with tension positive. θ is the angle from the x axis, which is the
//! member's axis, to the principal compression.

mod curve;
mod elastic;
mod laws;
mod layered;
mod membrane;
mod panel;
mod strips;
#[cfg(test)]
mod tests;
mod zone;

pub use curve::Curve;
pub use elastic::Uncracked;
pub use laws::{Concrete, RUPTURE, Smeared, Steel};
pub use layered::{Layered, State, Stop};
pub use membrane::{Membrane, Spacing};
pub use panel::{Loading, Panel, PanelPath, PanelState};
pub use strips::Strips;
pub use zone::Zone;
