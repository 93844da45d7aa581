//! A material's constants that follow from others.

use crate::calc::{Sheet, calc};

/// The shear modulus `G` of an isotropic material.
pub fn shear_modulus(sheet: &mut Sheet) -> f64 {
    calc!(sheet, "G = E / (2 * (1 + nu))", "MPa", "", "shear modulus", "skjærmodul")
}

/// The modulus `E_c_eff` that gives the strain under a constant stress, with creep.
pub fn effective_modulus(sheet: &mut Sheet) -> f64 {
    calc!(
        sheet,
        "E_c_eff = 1 / (1 / E_c_t0 + phi / E_c)",
        "MPa",
        "",
        "effective modulus under a constant stress",
        "effektiv modul ved konstant spenning"
    )
}
