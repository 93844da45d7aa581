//! EN 1992-1-1:2004 with EN 1992-2:2005: concrete structures and bridges.
//! `creep` also holds the CEB-FIP Model Code 1990, as the two models share most of their formulas.

pub mod bending;
pub mod chords;
pub mod column;
pub mod creep;
pub mod detailing;
pub mod friction;
pub mod grades;
pub mod material;
pub mod punching;
pub mod service;
pub mod shear;
pub mod sizing;
pub mod spacing;
#[cfg(test)]
mod tests;
pub mod torsion;
pub mod web;

pub use material::{Overrides, ShearStrengths, Strengths, unless_given};

use crate::calc::{Sheet, text};

/// The utilisation of a resistance that is zero, with a note in place of its line.
pub fn no_resistance(sheet: &mut Sheet, demand: f64) -> f64 {
    if demand == 0.0 {
        return nothing_to_carry(sheet);
    }
    sheet.note(|| {
        text!("The section has no resistance to these forces.", "Tverrsnittet har ingen kapasitet for disse kreftene.")
    });
    f64::INFINITY
}

pub fn nothing_to_carry(sheet: &mut Sheet) -> f64 {
    crate::calc::given!(sheet, "u" = 0.0, "", "utilisation", "utnyttelse")
}
