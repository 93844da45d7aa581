//! EN 1992-2:2005, concrete bridges: slabs designed from the resultants of a shell model.

mod crack;
mod links;
mod sandwich;
mod shear;
mod spacing;
#[cfg(test)]
mod tests;

pub use crack::{Bars, Cracking, crack_width};
pub use links::{SlabLinks, with_truss};
pub use sandwich::{Sandwich, reinforcement_utilisation, sandwich, strut_utilisation};
pub use shear::{SlabShear, slab_shear};
pub use spacing::{SPACING, SpacingLimit, bar_spacing};

use crate::calc::{Sheet, Text, calc, given, text};

pub const ANNEX_LL: &str = "EN 1992-2, Annex LL";

/// The forces per metre at a point of a slab, about its mid-surface. Tension and sagging are positive, and `mxy` has
/// the sign of the shear stress on the bottom face.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Resultants {
    pub mx: f64,
    pub my: f64,
    pub mxy: f64,
    pub vx: f64,
    pub vy: f64,
    pub nx: f64,
    pub ny: f64,
    pub nxy: f64,
}

/// Areas of steel per metre on each face, for the bars along X and along Y.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Areas {
    pub bottom: [f64; 2],
    pub top: [f64; 2],
}

impl From<[f64; 8]> for Resultants {
    fn from([mx, my, mxy, vx, vy, nx, ny, nxy]: [f64; 8]) -> Self {
        Self { mx, my, mxy, vx, vy, nx, ny, nxy }
    }
}

impl Resultants {
    /// Enters the moments and the membrane forces.
    fn enter(&self, sheet: &mut Sheet) {
        given!(sheet, "m_x" = self.mx, "kNm/m", "moment with stress along X", "moment med spenning langs X");
        given!(sheet, "m_y" = self.my, "kNm/m", "moment with stress along Y", "moment med spenning langs Y");
        given!(sheet, "m_xy" = self.mxy, "kNm/m", "twisting moment", "vridningsmoment");
        given!(sheet, "n_x" = self.nx, "kN/m", "membrane force along X", "membrankraft langs X");
        given!(sheet, "n_y" = self.ny, "kN/m", "membrane force along Y", "membrankraft langs Y");
        given!(sheet, "n_xy" = self.nxy, "kN/m", "membrane shear", "membranskjær");
    }
}

/// Enters the thickness, and works out the effective depth.
fn depth(sheet: &mut Sheet, thickness: f64, axis_distance: f64) -> Result<f64, Text> {
    if !(0.0..thickness / 2.0).contains(&axis_distance) {
        return Err(text!(
            "the bars do not lie between the face and the middle of the slab",
            "armeringen ligger ikke mellom overflaten og midten av platen"
        ));
    }
    given!(sheet, "h" = thickness, "mm", "thickness", "tykkelse");
    given!(sheet, "a" = axis_distance, "mm", "face to the centre of the bars", "fra overflaten til senter armering");
    Ok(calc!(sheet, "d = h - a", "mm", "", "effective depth", "effektiv høyde"))
}

/// The result, unless a formula on the way had no value.
fn unless_faulty<T>(sheet: &Sheet, result: T) -> Result<T, Text> {
    match sheet.fault() {
        Some(fault) => Err(text!("a formula has no value ({})", "en formel har ingen verdi ({})", fault.message)),
        None => Ok(result),
    }
}
