//! Shear buckling of the web (EN 1993-1-5, 5 and 7.1).

use super::{Member, Plates};
use crate::calc::{amount, calc, given, text};
use crate::codes::Outcome;

/// The transverse stiffeners of a web that has them at its supports.
#[derive(Debug, Clone, Copy)]
pub struct Stiffeners {
    pub rigid_end_posts: bool,
    /// Of rigid stiffeners between the supports.
    pub spacing: Option<f64>,
}

impl Member<'_> {
    /// Shear buckling of the web. A slender web can only be checked if it has stiffeners at the supports.
    pub fn shear_buckling(&mut self, stiffeners: Option<Stiffeners>) -> Outcome {
        let Some(plates) = self.plates else { return self.shear(false) };
        self.sheet.heading(text!("Slenderness of the web", "Stegets slankhet"));
        self.web_depth();
        self.web_strength();
        calc!(
            self.sheet,
            "eps = sqrt(235 MPa / f_yw)",
            "",
            "EN 1993-1-5, 5.1",
            "material factor of the web",
            "materialparameter for steget"
        );
        if stiffeners.is_some() {
            self.sheet.note(|| {
                text!(
                    "The stiffeners are taken as the project declares them. Their own strength and stiffness are not checked.",
                    "Stiverne er lagt til grunn slik prosjektet oppgir dem. Deres egen styrke og stivhet er ikke kontrollert."
                )
            });
        }
        self.rules.enter(self.sheet, "en1993.eta");
        let slenderness = calc!(self.sheet, "s_w = h_w / t_w", "", "", "slenderness of the web", "stegets slankhet");
        let spacing = stiffeners.and_then(|stiffeners| stiffeners.spacing);
        let limit = match spacing {
            None => calc!(
                self.sheet,
                "s_w_lim = 72 * eps / eta",
                "",
                "EN 1993-1-1, (6.22)",
                "limit without shear buckling",
                "grense uten skjærknekking"
            ),
            Some(spacing) => {
                given!(self.sheet, "a" = spacing, "mm", "spacing of the stiffeners", "stiveravstand");
                if spacing >= plates.profile.web_depth() {
                    calc!(
                        self.sheet,
                        "k_tau = 5.34 + 4 * (h_w / a)^2",
                        "",
                        "EN 1993-1-5, (A.5)",
                        "buckling coefficient",
                        "knekkfaktor"
                    );
                } else {
                    calc!(
                        self.sheet,
                        "k_tau = 4 + 5.34 * (h_w / a)^2",
                        "",
                        "EN 1993-1-5, (A.5)",
                        "buckling coefficient",
                        "knekkfaktor"
                    );
                }
                calc!(
                    self.sheet,
                    "s_w_lim = 31 * eps * sqrt(k_tau) / eta",
                    "",
                    "EN 1993-1-5, 5.1",
                    "limit without shear buckling",
                    "grense uten skjærknekking"
                )
            }
        };
        if slenderness <= limit {
            self.sheet.note(|| {
                text!(
                    "The web is within the limit, so it yields before it buckles.",
                    "Steget er innenfor grensen, så det flyter før det knekker."
                )
            });
            self.web_shear_resistance(plates);
            return Ok(calc!(
                self.sheet,
                "u = abs(V_z_Ed) / V_pl_z_Rd",
                "",
                "EN 1993-1-1, (6.17)",
                "utilisation",
                "utnyttelse"
            ));
        }
        let Some(stiffeners) = stiffeners else {
            return Err(text!(
                "the web's slenderness {} is above the limit {}, and no stiffeners are given at the supports",
                "stegets slankhet {} er over grensen {}, og ingen stivere er oppgitt ved oppleggene",
                amount(slenderness, ""),
                amount(limit, "")
            ));
        };
        self.web_buckling_resistance(stiffeners);
        self.buckled_web_with_bending(plates)
    }

    fn web_buckling_resistance(&mut self, stiffeners: Stiffeners) {
        const TABLE: &str = "EN 1993-1-5, table 5.1";
        self.sheet.heading(text!("Buckling resistance of the web", "Stegets knekkapasitet"));
        self.gamma_m1();
        let sheet = &mut *self.sheet;
        let slenderness = match stiffeners.spacing {
            Some(_) => calc!(
                sheet,
                "lambda_bar_w = s_w / (37.4 * eps * sqrt(k_tau))",
                "",
                "EN 1993-1-5, (5.6)",
                "relative slenderness",
                "relativ slankhet"
            ),
            None => calc!(
                sheet,
                "lambda_bar_w = s_w / (86.4 * eps)",
                "",
                "EN 1993-1-5, (5.5)",
                "relative slenderness",
                "relativ slankhet"
            ),
        };
        if stiffeners.rigid_end_posts && slenderness >= 1.08 {
            calc!(
                sheet,
                "chi_w = 1.37 / (0.7 + lambda_bar_w)",
                "",
                TABLE,
                "reduction with rigid end posts",
                "reduksjon med stive endeavstivere"
            );
        } else {
            calc!(
                sheet,
                "chi_w = min(0.83 / lambda_bar_w, eta)",
                "",
                TABLE,
                "reduction for shear buckling",
                "reduksjon for skjærknekking"
            );
        }
        calc!(
            sheet,
            "V_bw_Rd = chi_w * f_yw * h_w * t_w / (sqrt(3) * gamma_M1)",
            "kN",
            "EN 1993-1-5, (5.2)",
            "resistance of the web alone",
            "kapasitet av steget alene"
        );
    }

    fn buckled_web_with_bending(&mut self, plates: Plates) -> Outcome {
        const CLAUSE: &str = "EN 1993-1-5, 7.1";
        let shear = calc!(
            self.sheet,
            "eta_3 = abs(V_z_Ed) / V_bw_Rd",
            "",
            "EN 1993-1-5, (5.10)",
            "relative shear force",
            "relativ skjærkraft"
        );
        if shear > 0.5 {
            self.flange_area();
            self.flange_distance();
            self.plastic_modulus_y(plates);
            let axial = self.axial_resistance();
            if self.forces.n.abs() >= axial {
                return Ok(calc!(
                    self.sheet,
                    "u = max(eta_3, abs(N_Ed) / N_pl_Rd)",
                    "",
                    CLAUSE,
                    "utilisation",
                    "utnyttelse"
                ));
            }
            let flanges = calc!(
                self.sheet,
                "M_f_Rd = max(A_f * f_y / gamma_M0 - abs(N_Ed) / 2, 0) * h_s",
                "kNm",
                CLAUSE,
                "bending resistance of the flanges",
                "flensenes momentkapasitet"
            );
            if self.forces.my.abs() > flanges {
                calc!(
                    self.sheet,
                    "M_N_Rd = (1 - abs(N_Ed) / N_pl_Rd) * W_pl_y * f_y / gamma_M0",
                    "kNm",
                    CLAUSE,
                    "plastic resistance with the axial force",
                    "plastisk kapasitet med aksialkraften"
                );
                return Ok(calc!(
                    self.sheet,
                    "u = max(eta_3, abs(M_y_Ed) / M_N_Rd + (1 - M_f_Rd / M_N_Rd) * (2 * eta_3 - 1)^2)",
                    "",
                    "EN 1993-1-5, (7.1)",
                    "utilisation",
                    "utnyttelse"
                ));
            }
        }
        Ok(calc!(
            self.sheet,
            "u = eta_3",
            "",
            CLAUSE,
            "utilisation, which bending does not add to",
            "utnyttelse, uten tillegg fra bøyning"
        ))
    }
}
