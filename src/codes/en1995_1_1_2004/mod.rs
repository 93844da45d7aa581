//! Timber members to EN 1995-1-1:2004, without the gains from size and load sharing.
//! Each check expects the design forces that it uses on the sheet already, as `N_Ed`, `V_z_Ed`, `M_y_Ed` and so on.

mod grain;
mod material;
mod stability;
mod strength;
#[cfg(test)]
mod tests;

pub use grain::Bend;
pub use material::{Grade, Product, Properties, Property, unit_weight};
pub use stability::Lateral;
pub use strength::{Contact, bearing};

use super::{Duration, Forces, Rules};
use crate::calc::{Sheet, Text, given, text};
use crate::section::Shape;

/// A timber under a load of some duration.
#[derive(Clone, Copy)]
pub struct Loaded<'a> {
    pub rules: &'a Rules,
    pub timber: &'a Properties,
    pub duration: Duration,
    /// The modification factor, where it is the same for every duration.
    pub k_mod: Option<f64>,
}

impl Loaded<'_> {
    /// Enters `k_mod` and `gamma_M`.
    fn factors(&self, sheet: &mut Sheet) {
        self.modification_factor(sheet);
        self.rules.enter_or(sheet, &self.timber.product.rule("gamma_M"), self.timber.gamma_m);
    }

    /// Enters `k_mod`.
    pub fn modification_factor(&self, sheet: &mut Sheet) -> f64 {
        match self.k_mod {
            Some(fixed) => given!(
                sheet,
                "k_mod" = fixed,
                "",
                "modification factor, for every combination",
                "fasthetsfaktor, for alle kombinasjoner"
            ),
            None => {
                let climate = if self.timber.service_class == 3 { "wet" } else { "dry" };
                let duration = ["permanent", "long", "medium", "short", "instantaneous"][self.duration as usize];
                self.rules.enter(sheet, &format!("en1995.k_mod_{climate}_{duration}"))
            }
        }
    }
}

/// The shapes that can be checked.
#[derive(Clone, Copy)]
enum Outline {
    Rectangle { b: f64, h: f64 },
    Circle,
}

/// A timber section under given forces, with the sheet that its check is written on.
pub struct Member<'a> {
    sheet: &'a mut Sheet,
    loaded: Loaded<'a>,
    outline: Outline,
    forces: Forces,
}

impl<'a> Member<'a> {
    /// Enters the dimensions and the factors, or says why the section cannot be checked.
    pub fn new(sheet: &'a mut Sheet, loaded: Loaded<'a>, shape: &Shape, forces: Forces) -> Result<Self, Text> {
        sheet.heading(text!("Section and timber", "Tverrsnitt og trevirke"));
        let outline = match *shape {
            Shape::Rectangle { b, h } => Outline::Rectangle {
                b: given!(sheet, "b" = b, "mm", "width", "bredde"),
                h: given!(sheet, "h" = h, "mm", "depth", "høyde"),
            },
            Shape::Circle { diameter } => {
                given!(sheet, "d" = diameter, "mm", "diameter", "diameter");
                Outline::Circle
            }
            _ => {
                return Err(text!(
                    "timber is checked as a rectangle or a circle only",
                    "tre kontrolleres bare som rektangel eller sirkel"
                ));
            }
        };
        loaded.factors(sheet);
        Ok(Self { sheet, loaded, outline, forces })
    }

    fn nothing(&mut self, reason: Text) -> f64 {
        self.sheet.note(|| reason);
        given!(self.sheet, "u" = 0.0, "", "utilisation", "utnyttelse")
    }
}
