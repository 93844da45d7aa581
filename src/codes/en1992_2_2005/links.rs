//! Vertical links in a slab: the truss in the core of the sandwich, and the tension that it adds to the layers.

use super::shear::{SlabShear, without_links};
use super::{ANNEX_LL, Resultants, unless_faulty};
use crate::calc::{Sheet, Text, calc, given, text};

pub(super) const WITH_LINKS: &str = "EN 1992-1-1, 6.2.3(3)";
const DETAILING: &str = "EN 1992-1-1, 9.3.2";

/// Single legs in a grid, with the annex values of the rule.
#[derive(Debug, Clone, Copy)]
pub struct SlabLinks {
    pub diameter: f64,
    /// Along X and along Y.
    pub spacing: [f64; 2],
    pub fyk: f64,
    pub fyd: f64,
    pub cot_theta: f64,
    /// The greatest cot θ where the membrane tension passes `fctk`.
    pub cot_theta_tension: f64,
    pub fctk: f64,
    /// The factor before √fck / fyk in the least ratio.
    pub k_minimum: f64,
}

impl SlabLinks {
    /// Whether they are close and strong enough to count. If so, `v_Rd_s` and `v_Rd_max` are entered.
    /// The sheet must hold the resistance without links.
    pub(super) fn count(&self, sheet: &mut Sheet) -> bool {
        sheet.heading(text!("Links", "Skjærarmering"));
        given!(sheet, "phi_w" = self.diameter, "mm", "diameter of a leg", "diameter av et bøylebein");
        given!(sheet, "s_x" = self.spacing[0], "mm", "spacing along X", "senteravstand langs X");
        given!(sheet, "s_y" = self.spacing[1], "mm", "spacing along Y", "senteravstand langs Y");
        given!(sheet, "f_yk" = self.fyk, "MPa", "yield strength of the links", "bøylenes flytegrense");
        given!(sheet, "k_w" = self.k_minimum, "", "factor on the least links", "faktor for minste skjærarmering");
        let widest = calc!(sheet, "s_max = 0.75 * d", "mm", DETAILING, "greatest spacing", "største senteravstand");
        let ratio =
            calc!(sheet, "rho_w = pi * phi_w^2 / (4 * s_x * s_y)", "‰", "", "ratio of links", "andel skjærarmering");
        let least = calc!(
            sheet,
            "rho_w_min = k_w * sqrt(f_ck / 1 MPa) * 1 MPa / f_yk",
            "‰",
            DETAILING,
            "least ratio",
            "minste andel"
        );
        if ratio < least || self.spacing.iter().any(|&spacing| spacing > widest) {
            sheet.note(|| {
                text!(
                    "The links are too thin or too far apart here, and are not counted.",
                    "Bøylene er for tynne eller står for glissent her, og regnes ikke med."
                )
            });
            return false;
        }
        let tension = calc!(sheet, "sigma_n = n_Ed / h", "MPa", "", "membrane tension", "membranstrekk");
        let slope = if tension >= self.fctk { self.cot_theta.min(self.cot_theta_tension) } else { self.cot_theta };
        if slope < self.cot_theta {
            sheet.note(|| {
                text!(
                    "The membrane tension lowers cot θ from the given {}.",
                    "Membranstrekket senker cot θ fra oppgitte {}.",
                    crate::calc::amount(self.cot_theta, "")
                )
            });
        }
        given!(sheet, "c_theta" = slope, "", "cot θ of the struts", "cot θ for trykkdiagonalene");
        given!(sheet, "f_ywd" = self.fyd, "MPa", "design strength of the links", "bøylenes dimensjonerende fasthet");
        calc!(
            sheet,
            "v_Rd_s = rho_w * 0.9 * d * f_ywd * c_theta",
            "kN/m",
            WITH_LINKS,
            "resistance of the links",
            "bøylenes kapasitet"
        );
        calc!(
            sheet,
            "v_Rd_max = 0.9 * d * 0.6 * (1 - f_ck / 250 MPa) * f_cd * c_theta / (1 + c_theta^2)",
            "kN/m",
            WITH_LINKS,
            "resistance of the struts",
            "trykkbruddkapasitet"
        );
        true
    }
}

/// The forces that the outer layers carry. Where the links are needed, their truss adds to the membrane forces.
pub fn with_truss(sheet: &mut Sheet, slab: &SlabShear, forces: &Resultants) -> Result<Resultants, Text> {
    let Some(links) = slab.links else { return Ok(*forces) };
    let mut trial = sheet.clone();
    let [demand, resistance] = without_links(&mut trial, slab, forces)?;
    if demand <= resistance || !links.count(&mut trial) {
        return Ok(*forces);
    }
    *sheet = trial;
    sheet.heading(text!("Membrane forces with the pull of the truss", "Membrankrefter med strekket fra fagverket"));
    let forces = Resultants {
        nx: calc!(sheet, "n_x_v = n_x + v_Ed * c^2 * c_theta", "kN/m", ANNEX_LL, "along X", "langs X"),
        ny: calc!(sheet, "n_y_v = n_y + v_Ed * s^2 * c_theta", "kN/m", ANNEX_LL, "along Y", "langs Y"),
        nxy: calc!(sheet, "n_xy_v = n_xy + v_Ed * c * s * c_theta", "kN/m", ANNEX_LL, "in shear", "i skjær"),
        ..*forces
    };
    sheet.heading(text!("The sandwich under these forces", "Sandwichmodellen med disse kreftene"));
    unless_faulty(sheet, forces)
}
