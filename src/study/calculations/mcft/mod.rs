//! Calculations by the modified compression field theory: a panel, and a layered section with its creep.

mod figures;
mod history;
mod panel;
mod section;
#[cfg(test)]
mod tests;

pub use panel::panel;
pub use section::{crack_widths, section};

use crate::calc::{Sheet, Text, text};
use crate::checks::criterion::{Calculated, Finding};
use crate::codes::mcft_1986::THEORY;
use crate::exhibit::Exhibit;

/// A calculation that found no solution, and is listed as not checked.
fn unsolved(title: Text, sheet: Sheet, reason: Text) -> Calculated {
    let caution = text!("There is no result: {}.", "Det finnes ikke noe resultat: {}.", reason);
    let finding = Finding { key: String::new(), title: title.clone(), clause: THEORY.into(), outcome: Err(reason) };
    Calculated { title, sheet, exhibits: vec![Exhibit::Caution(caution)], findings: vec![finding] }
}
