//! The concrete's constants, from its cylinder strength `f_c` on the sheet.

use super::THEORY;
use crate::calc::{Sheet, calc};

/// The stress `f_cr` at which the concrete cracks.
pub fn cracking_stress(sheet: &mut Sheet) -> f64 {
    calc!(sheet, "f_cr = 0.33 * sqrt(f_c / 1 MPa) * 1 MPa", "MPa", THEORY, "cracking stress", "risspenning")
}

/// The initial slope `E_c` of the parabola through `eps_c0`.
pub fn modulus(sheet: &mut Sheet) -> f64 {
    calc!(sheet, "E_c = 2 * f_c / eps_c0", "MPa", THEORY, "modulus of the concrete", "betongens elastisitetsmodul")
}

/// The basic shear `v_0` that a crack passes on, with the factor `c_i`.
pub fn interlock(sheet: &mut Sheet) -> f64 {
    calc!(sheet, "v_0 = c_i * sqrt(f_c / 1 MPa) * 1 MPa", "MPa", THEORY, "basic interlock", "grunnverdi for fortanning")
}

/// The cracking stress over `gamma_c`.
pub fn design_cracking_stress(sheet: &mut Sheet) -> f64 {
    calc!(sheet, "f_crd = f_cr / gamma_c", "MPa", "", "design cracking stress", "dimensjonerende risspenning")
}

/// The basic interlock over `gamma_c`.
pub fn design_interlock(sheet: &mut Sheet) -> f64 {
    calc!(sheet, "v_0d = v_0 / gamma_c", "MPa", "", "design interlock", "dimensjonerende fortanning")
}

/// The strain `eps_cr` at which the concrete cracks.
pub fn cracking_strain(sheet: &mut Sheet) -> f64 {
    calc!(sheet, "eps_cr = f_cr / E_c", "‰", THEORY, "cracking strain", "risstøyning")
}
