//! What the flanges ask beyond the resistance of the section: shear lag (EN 1993-1-5, 3) and their hold on the web (8).
//! Both give zero where they cannot matter.

use super::Member;
use crate::calc::{calc, given, text};
use crate::codes::Outcome;
use crate::section::Shape;

/// Shear lag that leaves at least this share of a flange is of no account.
const NEARLY_WHOLE: f64 = 0.99;

impl Member<'_> {
    /// Not checked where the share of the flange that shear lag leaves would yield.
    pub fn shear_lag(&mut self, span: f64) -> Outcome {
        const TABLE: &str = "EN 1993-1-5, table 3.1";
        const FIGURE: &str = "EN 1993-1-5, figure 3.1";
        let has_flanges = matches!(self.section.shape, Shape::Profile(_) | Shape::Polygon(_));
        let Some([low, high]) = self.section.shape.bounds().filter(|_| has_flanges && self.forces.my != 0.0) else {
            return Ok(self.nothing());
        };
        let sheet = &mut *self.sheet;
        given!(sheet, "b_0" = (high[0] - low[0]) / 2.0, "mm", "half the greatest width", "halve største bredde");
        given!(sheet, "L" = span, "m", "span", "spennvidde");
        let is_sagging = self.forces.my > 0.0;
        if is_sagging {
            calc!(
                sheet,
                "L_e = 0.7 * L",
                "m",
                FIGURE,
                "length between zero moments",
                "lengde mellom momentnullpunkter"
            );
        } else {
            calc!(
                sheet,
                "L_e = 0.5 * L",
                "m",
                FIGURE,
                "length between zero moments",
                "lengde mellom momentnullpunkter"
            );
        }
        if calc!(sheet, "kappa = b_0 / L_e", "", TABLE, "width against length", "bredde mot lengde") <= 0.02 {
            return Ok(self.nothing());
        }
        if is_sagging {
            calc!(sheet, "beta = 1 / (1 + 6.4 * kappa^2)", "", TABLE, "elastic share", "elastisk andel");
        } else {
            calc!(
                sheet,
                "beta = 1 / (1 + 6 * (kappa - 1 / (2500 * kappa)) + 1.6 * kappa^2)",
                "",
                TABLE,
                "elastic share",
                "elastisk andel"
            );
        }
        let share = calc!(
            sheet,
            "beta_u = max(beta^kappa, beta)",
            "",
            "EN 1993-1-5, 3.3",
            "share of the flange that counts at failure",
            "andel av flensen som medvirker ved brudd"
        );
        self.axial_resistance();
        self.elastic_modulus_y();
        let stress = calc!(
            self.sheet,
            "eta_1 = (abs(N_Ed) / N_pl_Rd + abs(M_y_Ed) * gamma_M0 / (W_el_y * f_y)) / beta_u",
            "",
            "",
            "relative stress in that share",
            "relativ spenning i denne andelen"
        );
        if share >= NEARLY_WHOLE || stress <= 1.0 {
            return Ok(self.nothing());
        }
        Err(text!(
            "the flanges are so wide for the span that shear lag lowers the resistance; give a section with their effective width",
            "flensene er så brede i forhold til spennet at skjærdeformasjoner senker kapasiteten; oppgi et tverrsnitt med effektiv bredde"
        ))
    }

    /// Fails where the web is too slender to hold the compressed flange. `radius` is that of a girder curved in elevation.
    pub fn flange_induced_buckling(&mut self, plastic: bool, radius: Option<f64>) -> Outcome {
        const CLAUSE: &str = "EN 1993-1-5, 8";
        if self.plates.is_none() || self.forces.my == 0.0 {
            return Ok(self.nothing());
        }
        let is_plastic = plastic && self.is_compact() == Ok(true);
        self.sheet.heading(text!("The web's hold on the flange", "Stegets avstivning av flensen"));
        self.web_depth();
        self.modulus();
        let sheet = &mut *self.sheet;
        self.rules.enter(sheet, if is_plastic { "en1993.k_flange_plastic" } else { "en1993.k_flange_elastic" });
        calc!(
            sheet,
            "s_max = k * E / f_y * sqrt(h_w * t_w / (b * t_f))",
            "",
            "EN 1993-1-5, (8.1)",
            "greatest slenderness of a straight web",
            "største slankhet for et rett steg"
        );
        let mut verified = sheet.clone();
        let utilisation = match radius {
            None => calc!(verified, "u = h_w / (t_w * s_max)", "", CLAUSE, "utilisation", "utnyttelse"),
            Some(radius) => {
                given!(verified, "R" = radius, "m", "radius in elevation", "radius i oppriss");
                calc!(
                    verified,
                    "u = h_w * sqrt(1 + h_w * E / (3 * R * f_y)) / (t_w * s_max)",
                    "",
                    "EN 1993-1-5, (8.2)",
                    "utilisation",
                    "utnyttelse"
                )
            }
        };
        if utilisation <= 1.0 {
            return Ok(self.nothing());
        }
        *sheet = verified;
        Ok(utilisation)
    }
}
