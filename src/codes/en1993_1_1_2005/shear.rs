//! Shear (EN 1993-1-1, 6.2.6).

use super::{Member, Plates};
use crate::calc::{calc, given, text};
use crate::codes::Outcome;
use crate::codes::writing::{Axis, by_axis, once};
use crate::section::{Polygon, Shape};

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
            calc!(
                self.sheet,
                "tau_f_Rd = f_y / (sqrt(3) * gamma_M0)",
                "MPa",
                "EN 1993-1-1, (6.19)",
                "shear strength of the flanges",
                "flensenes skjærfasthet"
            );
            return Ok(calc!(
                self.sheet,
                "u = max(tau_Ed / tau_Rd, tau_f_Ed / tau_f_Rd)",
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
        if self.plates.is_some() {
            self.web_strength();
            return once!(
                self.sheet,
                "tau_Rd = f_yw / (sqrt(3) * gamma_M0)",
                "MPa",
                "EN 1993-1-1, (6.19)",
                "shear strength of the web",
                "stegets skjærfasthet"
            );
        }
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
        self.web_strength();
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
            "V_pl_z_Rd = A_v * f_yw / (sqrt(3) * gamma_M0)",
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
