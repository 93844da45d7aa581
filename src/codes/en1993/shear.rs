//! Shear (EN 1993-1-1, 6.2.6) and shear buckling of the web (EN 1993-1-5, 5 and 7.1).

use super::writing::{Axis, by_axis, once};
use super::{Member, Plates};
use crate::calc::{amount, calc, given, text};
use crate::codes::Outcome;
use crate::section::{Polygon, Shape};

/// The transverse stiffeners of a web that has them at its supports.
#[derive(Debug, Clone, Copy)]
pub struct Stiffeners {
    pub rigid_end_posts: bool,
    /// Of rigid stiffeners between the supports.
    pub spacing: Option<f64>,
}

impl Member<'_> {
    /// Shear in both directions. Only profiles have a plastic resistance.
    pub fn shear(&mut self, plastic: bool) -> Outcome {
        self.sheet.heading(text!("Shear resistance", "Skjærkapasitet"));
        let sideways = self.forces.vy != 0.0;
        match self.plates {
            Some(plates) if plastic => {
                self.web_shear_resistance(plates);
                if !sideways {
                    return Ok(calc!(
                        self.sheet,
                        "u = abs(V_z_Ed) / V_pl_z_Rd",
                        "",
                        "EN 1993-1-1, (6.17)",
                        "utilisation",
                        "utnyttelse"
                    ));
                }
                self.flange_shear_resistance();
                return Ok(calc!(
                    self.sheet,
                    "u = max(abs(V_z_Ed) / V_pl_z_Rd, abs(V_y_Ed) / V_pl_y_Rd)",
                    "",
                    "EN 1993-1-1, (6.17)",
                    "utilisation",
                    "utnyttelse"
                ));
            }
            Some(plates) => self.web_shear_stress(plates),
            None => self.solid_shear_stress(),
        };
        self.shear_strength();
        if sideways && self.plates.is_some() {
            self.flange_shear_stress();
            return Ok(calc!(
                self.sheet,
                "u = max(tau_Ed, tau_f_Ed) / tau_Rd",
                "",
                "EN 1993-1-1, (6.19)",
                "utilisation",
                "utnyttelse"
            ));
        }
        Ok(calc!(self.sheet, "u = tau_Ed / tau_Rd", "", "EN 1993-1-1, (6.19)", "utilisation", "utnyttelse"))
    }

    /// `tau_Rd`.
    pub(super) fn shear_strength(&mut self) -> f64 {
        self.gamma_m0();
        once!(
            self.sheet,
            "tau_Rd = f_y / (sqrt(3) * gamma_M0)",
            "MPa",
            "EN 1993-1-1, (6.19)",
            "shear strength",
            "skjærfasthet"
        )
    }

    /// `A_v` and `V_pl_z_Rd`, without the gain from strain hardening.
    pub(super) fn web_shear_resistance(&mut self, plates: Plates) -> f64 {
        self.gamma_m0();
        if plates.has_fillets() {
            self.area();
            once!(
                self.sheet,
                "A_v = A - 2 * b * t_f + (t_w + 2 * r) * t_f",
                "mm2",
                "EN 1993-1-1, 6.2.6",
                "shear area",
                "skjærareal"
            );
        } else {
            self.web_depth();
            once!(self.sheet, "A_v = h_w * t_w", "mm2", "EN 1993-1-1, 6.2.6", "shear area", "skjærareal");
        }
        once!(
            self.sheet,
            "V_pl_z_Rd = A_v * f_y / (sqrt(3) * gamma_M0)",
            "kN",
            "EN 1993-1-1, (6.18)",
            "plastic shear resistance",
            "plastisk skjærkapasitet"
        )
    }

    /// `V_pl_y_Rd`.
    pub(super) fn flange_shear_resistance(&mut self) -> f64 {
        self.flange_area();
        once!(
            self.sheet,
            "V_pl_y_Rd = 2 * A_f * f_y / (sqrt(3) * gamma_M0)",
            "kN",
            "EN 1993-1-1, (6.18)",
            "plastic shear resistance of the flanges",
            "flensenes plastiske skjærkapasitet"
        )
    }

    fn flange_shear_stress(&mut self) {
        self.inertia_z();
        if self.is_monosymmetric() {
            calc!(
                self.sheet,
                "tau_f_Ed = abs(V_y_Ed) * max(b, b_2)^2 / (8 * I_z)",
                "MPa",
                "EN 1993-1-1, (6.20)",
                "shear stress in the flanges",
                "skjærspenning i flensene"
            );
        } else {
            calc!(
                self.sheet,
                "tau_f_Ed = abs(V_y_Ed) * b^2 / (8 * I_z)",
                "MPa",
                "EN 1993-1-1, (6.20)",
                "shear stress in the flanges",
                "skjærspenning i flensene"
            );
        }
    }

    /// `tau_Ed` in the web. Rust on the flanges does not make the web deeper here.
    fn web_shear_stress(&mut self, plates: Plates) -> f64 {
        self.flange_area();
        if plates.built.web_depth() == plates.profile.web_depth() {
            self.web_depth();
            calc!(self.sheet, "A_w = h_w * t_w", "mm2", "", "area of the web", "stegareal");
        } else {
            given!(self.sheet, "h_w0" = plates.built.web_depth(), "mm", "web depth as built", "opprinnelig steghøyde");
            calc!(self.sheet, "A_w = h_w0 * t_w", "mm2", "", "area of the web", "stegareal");
        }
        let ratio =
            calc!(self.sheet, "k_A = A_f / A_w", "", "EN 1993-1-1, 6.2.6", "flange against web", "flens mot steg");
        if ratio >= 0.6 {
            self.sheet.note(|| {
                text!(
                    "The ratio is at least 0.6, so the mean stress may be used.",
                    "Forholdet er minst 0,6, så middelspenningen kan brukes."
                )
            });
            return calc!(
                self.sheet,
                "tau_Ed = abs(V_z_Ed) / A_w",
                "MPa",
                "EN 1993-1-1, (6.21)",
                "shear stress in the web",
                "skjærspenning i steget"
            );
        }
        self.sheet.note(|| {
            text!(
                "The ratio is below 0.6, so the peak stress is used.",
                "Forholdet er under 0,6, så største spenning brukes."
            )
        });
        self.inertia_y();
        if plates.is_symmetric() {
            self.plastic_modulus_y(plates);
            calc!(self.sheet, "S_y = W_pl_y / 2", "cm3", "", "first moment of area", "statisk moment");
        } else {
            calc!(
                self.sheet,
                "S_y = b * t_f * (z_c - t_f / 2) + t_w * (z_c - t_f)^2 / 2",
                "cm3",
                "",
                "first moment of area",
                "statisk moment"
            );
        }
        calc!(
            self.sheet,
            "tau_Ed = abs(V_z_Ed) * S_y / (I_y * t_w)",
            "MPa",
            "EN 1993-1-1, (6.20)",
            "shear stress in the web",
            "skjærspenning i steget"
        )
    }

    /// `tau_Ed` in a rectangle, a circle or a polygon.
    pub(super) fn solid_shear_stress(&mut self) -> f64 {
        const CLAUSE: &str = "EN 1993-1-1, (6.20)";
        let Shape::Polygon(polygon) = self.section.shape else {
            self.area();
            if self.forces.vy == 0.0 {
                calc!(self.sheet, "V = abs(V_z_Ed)", "kN", "", "shear force", "skjærkraft");
            } else {
                calc!(
                    self.sheet,
                    "V = sqrt(V_z_Ed^2 + V_y_Ed^2)",
                    "kN",
                    "",
                    "resultant shear force",
                    "resulterende skjærkraft"
                );
            }
            return if matches!(self.section.shape, Shape::Circle { .. }) {
                calc!(
                    self.sheet,
                    "tau_Ed = 4 * V / (3 * A)",
                    "MPa",
                    CLAUSE,
                    "peak shear stress",
                    "største skjærspenning"
                )
            } else {
                calc!(self.sheet, "tau_Ed = 1.5 * V / A", "MPa", CLAUSE, "peak shear stress", "største skjærspenning")
            };
        };
        let moments = self.section.constants.moments;
        let mut cut = |axis: Axis, direction: usize, centre: f64| {
            let (first_moment, width) = weakest_cut(polygon, direction, centre);
            self.sheet.given(
                by_axis!(
                    axis,
                    "S_#",
                    "cm3",
                    "",
                    "first moment about # at the weakest cut",
                    "statisk moment om # i svakeste snitt"
                ),
                first_moment,
            );
            self.sheet.given(by_axis!(axis, "t_#", "mm", "", "width of that cut", "bredden av dette snittet"), width);
        };
        cut(Axis::Y, 1, moments.zc);
        if self.forces.vy == 0.0 {
            self.inertia_y();
            return calc!(
                self.sheet,
                "tau_Ed = abs(V_z_Ed) * S_y / (I_y * t_y)",
                "MPa",
                CLAUSE,
                "peak shear stress",
                "største skjærspenning"
            );
        }
        cut(Axis::Z, 0, moments.yc);
        self.inertia_y();
        self.inertia_z();
        calc!(
            self.sheet,
            "tau_Ed = abs(V_z_Ed) * S_y / (I_y * t_y) + abs(V_y_Ed) * S_z / (I_z * t_z)",
            "MPa",
            CLAUSE,
            "sum of the peak shear stresses",
            "sum av største skjærspenninger"
        )
    }

    /// Shear buckling of the web. A slender web can only be checked if it has stiffeners at the supports.
    pub fn shear_buckling(&mut self, stiffeners: Option<Stiffeners>) -> Outcome {
        let Some(plates) = self.plates else { return self.shear(false) };
        self.sheet.heading(text!("Slenderness of the web", "Stegets slankhet"));
        self.web_depth();
        self.epsilon();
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
            "V_bw_Rd = chi_w * f_y * h_w * t_w / (sqrt(3) * gamma_M1)",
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

/// The first moment of area and the width of the cut across `direction` at which their ratio is greatest.
fn weakest_cut(polygon: &Polygon, direction: usize, centre: f64) -> (f64, f64) {
    /// Cuts between two levels of corners, where a tapering part may have its peak.
    const STEPS: u32 = 4;
    let mut levels: Vec<_> = polygon.rings().iter().flatten().map(|corner| corner[direction]).chain([centre]).collect();
    levels.sort_by(f64::total_cmp);
    levels.dedup_by(|a, b| (*a - *b).abs() < 1e-9);
    let width = |level: f64| polygon.cut(direction, level).iter().map(|[from, to]| to - from).sum::<f64>();
    let (mut first_moment, mut weakest) = (0.0, (0.0, 1.0));
    for pair in levels.windows(2) {
        // The width is linear between the levels, and may jump at them.
        let depth = pair[1] - pair[0];
        let [low, high] = [0.25, 0.75].map(|share| width(pair[0] + share * depth));
        let width = |share: f64| low + (high - low) * (2.0 * share - 0.5);
        let moment = |share: f64| width(share) * (centre - pair[0] - share * depth);
        let below = |share: f64| share * depth * (moment(0.0) + 4.0 * moment(share / 2.0) + moment(share)) / 6.0;
        for share in (0..=STEPS).map(|step| f64::from(step) / f64::from(STEPS)) {
            let cut = (first_moment + below(share), width(share));
            if cut.1 > 1e-7 && cut.0 * weakest.1 > weakest.0 * cut.1 {
                weakest = cut;
            }
        }
        first_moment += below(1.0);
    }
    weakest
}
