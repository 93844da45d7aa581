//! Steel members to EN 1993-1-1:2005, with EN 1993-1-5:2006 for the plates (`web`, `flange` and `transverse`)
//! and EN 1993-2:2006 for the factors.
//! Each check expects the design forces that it uses on the sheet already, as `N_Ed`, `V_z_Ed`, `M_y_Ed` and so on.

mod bending;
mod class;
mod column;
mod constants;
mod critical;
mod flange;
mod grade;
mod lateral;
mod shear;
#[cfg(test)]
mod tests;
mod transverse;
mod web;

pub use column::Column;
pub use grade::{Grade, Yield};
pub use lateral::{Lateral, Restraint};
pub use transverse::Patch;
pub use web::Stiffeners;

use super::{Forces, Rules};
use crate::calc::{MPA, Sheet, Symbol, Text, given, text};
use crate::codes::writing::once;
use crate::section::{Constants, Flange, Profile, Shape};

/// What the checks need of a steel.
#[derive(Debug, Clone, Copy)]
pub struct Properties {
    pub strength: Yield,
    pub e: f64,
    pub g: f64,
    /// The partial factors, where they replace those of the rules.
    pub gamma_m0: Option<f64>,
    pub gamma_m1: Option<f64>,
}

/// A cross-section, as it is and as it was built.
#[derive(Clone, Copy)]
pub struct CrossSection<'a> {
    pub shape: &'a Shape,
    pub constants: &'a Constants,
    pub built: &'a Shape,
}

/// A steel section under given forces, with the sheet that its check is written on.
pub struct Member<'a> {
    sheet: &'a mut Sheet,
    rules: &'a Rules,
    steel: Properties,
    section: CrossSection<'a>,
    forces: Forces,
    plates: Option<Plates>,
}

/// An I-profile, turned so that the flange which the moment compresses comes first.
#[derive(Clone, Copy)]
struct Plates {
    profile: Profile,
    compressed: Flange,
    other: Flange,
    /// Corrosion takes the fillets out of the resistance, but they still stiffen the edges of the plates.
    built: Profile,
}

impl Plates {
    fn is_symmetric(&self) -> bool {
        self.compressed == self.other
    }

    fn has_fillets(&self) -> bool {
        self.profile.r > 0.0
    }
}

/// The thickness that sets the yield strength of a shape with an area. A general section has none.
pub fn governing_thickness(shape: &Shape, area: f64) -> Option<f64> {
    match shape {
        Shape::General(_) => None,
        // Exact for a solid square or circle, and up to twice the thickness of a thin wall.
        Shape::Polygon(polygon) => Some(4.0 * area / polygon.perimeters().iter().sum::<f64>()),
        Shape::Rectangle { b, h } => Some(b.min(*h)),
        Shape::Circle { diameter } => Some(*diameter),
        Shape::Profile(profile) => Some(profile.tw.max(profile.top.t).max(profile.bottom.t)),
    }
}

/// The plastic moduli of an I-profile about y and about z.
pub fn plastic_moduli(profile: Profile, rules: &Rules) -> Option<[f64; 2]> {
    let shape = Shape::Profile(profile);
    let section = CrossSection { shape: &shape, constants: &profile.constants(), built: &shape };
    // The moduli are the same for any steel.
    let steel = Properties { strength: Yield::Given(0.0), e: 0.0, g: 0.0, gamma_m0: None, gamma_m1: None };
    let mut sheet = Sheet::silent();
    let mut member = Member::new(&mut sheet, rules, steel, section, Forces::default()).ok()?;
    member.plastic_modulus_y(member.plates?);
    member.plastic_modulus_z();
    let modulus = |name: &str| sheet.quantity(&Symbol::new(name)).map(|modulus| modulus.value);
    Some([modulus("W_pl_y")?, modulus("W_pl_z")?])
}

impl<'a> Member<'a> {
    /// Enters the dimensions and the yield strength, or says why the section cannot be checked.
    pub fn new(
        sheet: &'a mut Sheet,
        rules: &'a Rules,
        steel: Properties,
        section: CrossSection<'a>,
        forces: Forces,
    ) -> Result<Self, Text> {
        let moments = section.constants.moments;
        let Some(thickness) = governing_thickness(section.built, moments.a) else {
            return Err(text!(
                "a general section has no shape to check; give it as a profile or a polygon",
                "et generelt tverrsnitt har ingen form å kontrollere; oppgi det som profil eller polygon"
            ));
        };
        if matches!(section.built, Shape::Polygon(_)) && moments.iyz.abs() > 1e-6 * (moments.iy * moments.iz).sqrt() {
            return Err(text!("the principal axes of the section are skew", "tverrsnittets hovedakser er skjeve"));
        }
        let plates = match (section.shape, section.built) {
            (&Shape::Profile(profile), &Shape::Profile(built)) => {
                let (compressed, other) =
                    if forces.my < 0.0 { (profile.bottom, profile.top) } else { (profile.top, profile.bottom) };
                Some(Plates { profile, compressed, other, built })
            }
            _ => None,
        };
        let mut member = Self { sheet, rules, steel, section, forces, plates };
        member.dimensions();
        if steel.strength.enter(member.sheet, thickness)? > 460.0 * MPA * (1.0 + 1e-9) {
            return Err(text!("EN 1993-1-1 covers steel up to S460", "EN 1993-1-1 gjelder stål opp til S460"));
        }
        Ok(member)
    }

    fn dimensions(&mut self) {
        let sheet = &mut *self.sheet;
        sheet.heading(text!("Section and steel", "Tverrsnitt og stål"));
        if self.section.shape != self.section.built {
            sheet.note(|| {
                text!("The dimensions are those left after the damage.", "Målene er de som gjenstår etter skaden.")
            });
        }
        match (self.plates, self.section.shape) {
            (Some(plates), _) => {
                given!(sheet, "h" = plates.profile.h, "mm", "depth", "høyde");
                given!(sheet, "t_w" = plates.profile.tw, "mm", "web thickness", "stegtykkelse");
                if plates.is_symmetric() {
                    given!(sheet, "b" = plates.compressed.b, "mm", "flange width", "flensbredde");
                    given!(sheet, "t_f" = plates.compressed.t, "mm", "flange thickness", "flenstykkelse");
                } else {
                    given!(
                        sheet,
                        "b" = plates.compressed.b,
                        "mm",
                        "width of the compression flange",
                        "trykkflensens bredde"
                    );
                    given!(sheet, "t_f" = plates.compressed.t, "mm", "its thickness", "trykkflensens tykkelse");
                    given!(
                        sheet,
                        "b_2" = plates.other.b,
                        "mm",
                        "width of the other flange",
                        "den andre flensens bredde"
                    );
                    given!(sheet, "t_f2" = plates.other.t, "mm", "its thickness", "den andre flensens tykkelse");
                }
                if plates.has_fillets() {
                    given!(sheet, "r" = plates.profile.r, "mm", "root radius", "kilradius");
                }
            }
            (_, &Shape::Rectangle { b, h }) => {
                given!(sheet, "b" = b, "mm", "width", "bredde");
                given!(sheet, "h" = h, "mm", "depth", "høyde");
            }
            (_, &Shape::Circle { diameter }) => {
                given!(sheet, "d" = diameter, "mm", "diameter", "diameter");
            }
            _ => {}
        }
    }

    fn gamma_m0(&mut self) {
        self.factor("gamma_M0", "en1993.gamma_M0", self.steel.gamma_m0);
    }

    fn gamma_m1(&mut self) {
        self.factor("gamma_M1", "en1993.gamma_M1", self.steel.gamma_m1);
    }

    fn factor(&mut self, symbol: &str, rule: &str, stated: Option<f64>) {
        if self.sheet.quantity(&Symbol::new(symbol)).is_none() {
            self.rules.enter_or(self.sheet, rule, stated);
        }
    }

    fn epsilon(&mut self) {
        once!(
            self.sheet,
            "eps = sqrt(235 MPa / f_y)",
            "",
            "EN 1993-1-1, table 5.2",
            "material factor",
            "materialparameter"
        );
    }

    /// `f_yw`. The web of a welded profile is a plate of its own, with the strength of its own thickness.
    fn web_strength(&mut self) {
        if self.sheet.quantity(&Symbol::new("f_yw")).is_some() {
            return;
        }
        let Some(built) = self.plates.map(|plates| plates.built) else { return };
        let of_web = self.steel.strength.of_plate(built.tw);
        let least = self.steel.strength.of_plate(built.tw.max(built.top.t).max(built.bottom.t));
        match of_web.filter(|_| !built.rolled && of_web != least) {
            Some(strength) => given!(
                self.sheet,
                "f_yw" = strength,
                "MPa",
                "yield strength of the web, at its own thickness",
                "stegets flytegrense, ved dets egen tykkelse"
            ),
            None => once!(self.sheet, "f_yw = f_y", "MPa", "", "yield strength of the web", "stegets flytegrense"),
        };
    }

    fn web_epsilon(&mut self) {
        self.web_strength();
        once!(
            self.sheet,
            "eps_w = sqrt(235 MPa / f_yw)",
            "",
            "EN 1993-1-1, table 5.2",
            "material factor of the web",
            "materialparameter for steget"
        );
    }

    fn modulus(&mut self) {
        once!(self.sheet, "E" = self.steel.e, "MPa", "modulus of elasticity", "elastisitetsmodul");
    }

    /// The imperfection factor of a buckling curve, which is named on the sheet.
    fn imperfection(&mut self, curve: &str) -> f64 {
        self.sheet.note(|| text!("Buckling curve {}.", "Knekkurve {}.", curve));
        self.rules.rule(&format!("en1993.alpha_{curve}")).value
    }
}
