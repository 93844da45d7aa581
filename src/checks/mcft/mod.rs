//! The modified compression field theory in a project: the layered section and the checks of a web.

mod check;
pub mod figures;
pub mod laws;
mod scope;
mod spacing;
#[cfg(test)]
pub mod testing;
#[cfg(test)]
mod tests;
mod web;

pub use check::{criteria, prepare};
pub use web::{Elastic, Options, POINTS, Response, Web};

use crate::calc::{Text, text};
use crate::section::mcft::Stop;

/// Why a curve ends, or why no state was found.
pub fn reason(stop: Stop) -> Text {
    match stop {
        Stop::BelowStart => text!("bending alone strains the web more", "bøyningen alene gir større tøyning i steget"),
        Stop::Bending => {
            text!(
                "the chords cannot carry the moment and the axial force",
                "gurtene kan ikke ta momentet og aksialkraften"
            )
        }
        Stop::WebCrushes => text!("the web crushes", "steget knuses"),
        Stop::ChordCrushes => text!("the compression chord crushes", "trykkgurten knuses"),
        Stop::SteelBreaks => text!("the steel reaches its breaking strain", "stålet når bruddtøyningen"),
        Stop::Exhausted => {
            text!("the strains pass the range of the theory", "tøyningene går ut over teoriens gyldighet")
        }
        Stop::Leap => {
            text!(
                "the response leaps past this value as the concrete cracks",
                "responsen hopper forbi denne verdien ved opprissing"
            )
        }
        Stop::NoConvergence => text!("the iteration did not converge", "iterasjonen konvergerte ikke"),
    }
}
