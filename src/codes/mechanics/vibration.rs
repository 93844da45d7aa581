//! The free vibration of a beam.

use crate::calc::{Sheet, calc};

/// The first frequency of a simply supported span `L` with the weight `g` per length.
pub fn simple_span(sheet: &mut Sheet) {
    calc!(sheet, "m = g / 9.81 m/s2", "kg/m", "", "mass per length", "masse per lengde");
    calc!(
        sheet,
        "f_hand = pi / (2 * L^2) * sqrt(E * I_y / m)",
        "Hz",
        "",
        "first frequency, in bending alone",
        "første egenfrekvens, bare bøyning"
    );
}
