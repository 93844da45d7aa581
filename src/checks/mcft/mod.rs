//! The modified compression field theory in a project: the panel, the layered section and the checks of a web.

mod calculation;
mod check;
mod figures;
mod history;
mod laws;
mod panel;
mod scope;
mod spacing;
mod state;
#[cfg(test)]
mod tests;
mod web;

pub use calculation::{crack_widths, section};
pub use check::{criteria, prepare};
pub use panel::panel;
pub use web::{Elastic, Options, POINTS, Response, Web};

use super::criterion::{Calculated, Finding};
use crate::calc::{Sheet, Text, text};
use crate::exhibit::Exhibit;
use crate::section::mcft::Stop;

/// The theory of Vecchio and Collins (1986), which no clause of the Eurocodes describes.
pub const THEORY: &str = "MCFT";

/// A calculation that found no solution, and is listed as not checked.
fn unsolved(title: Text, sheet: Sheet, reason: Text) -> Calculated {
    let caution = text!("There is no result: {}.", "Det finnes ikke noe resultat: {}.", reason);
    let finding = Finding { key: String::new(), title: title.clone(), clause: THEORY.into(), outcome: Err(reason) };
    Calculated { title, sheet, exhibits: vec![Exhibit::Caution(caution)], findings: vec![finding] }
}

fn reason(stop: Stop) -> Text {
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
