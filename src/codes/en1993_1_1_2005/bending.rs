//! The resistance of a cross-section to bending, alone and with the other forces (EN 1993-1-1, 6.2).

use super::{Member, Plates};
use crate::calc::{calc, text};
use crate::codes::Outcome;
use crate::codes::writing::{Axis, by_axis, once};
use crate::section::Shape;

impl Member<'_> {
    /// Bending about y, with the reduction for a large shear force. `plastic` asks for that resistance where allowed.
    pub fn bending(&mut self, plastic: bool) -> Outcome {
        // Without a moment no flange is the compressed one, so the class is not asked for.
        if self.forces.my == 0.0 {
            return Ok(self.nothing());
        }
        let compact = self.is_compact()?;
        self.sheet.heading(text!("Bending resistance", "Momentkapasitet"));
        self.moment_resistance(Axis::Y, compact, plastic);
        let Some(plates) = self.plates else {
            calc!(
                self.sheet,
                "u_M = abs(M_y_Ed) / M_c_y_Rd",
                "",
                "EN 1993-1-1, (6.12)",
                "share taken by normal stress",
                "andel fra normalspenning"
            );
            return Ok(self.with_solid_shear());
        };
        Ok(if self.reduce_for_shear(plates) {
            calc!(self.sheet, "u = abs(M_y_Ed) / M_V_y_Rd", "", "EN 1993-1-1, 6.2.8", "utilisation", "utnyttelse")
        } else {
            calc!(self.sheet, "u = abs(M_y_Ed) / M_c_y_Rd", "", "EN 1993-1-1, (6.12)", "utilisation", "utnyttelse")
        })
    }

    /// Axial force, bending about both axes and shear together.
    pub fn interaction(&mut self, plastic: bool) -> Outcome {
        let forces = self.forces;
        if forces.n >= 0.0 && forces.my == 0.0 && forces.mz == 0.0 && forces.vz == 0.0 && forces.vy == 0.0 {
            self.axial_resistance();
            return Ok(calc!(self.sheet, "u = N_Ed / N_pl_Rd", "", "EN 1993-1-1, (6.5)", "utilisation", "utnyttelse"));
        }
        let compact = self.is_compact()?;
        self.sheet.heading(text!("Resistances", "Kapasiteter"));
        let axial = self.axial_resistance();
        self.moment_resistance(Axis::Y, compact, plastic);
        self.moment_resistance(Axis::Z, compact, plastic);
        let Some(plates) = self.plates else {
            if matches!(self.section.shape, Shape::Circle { .. }) {
                calc!(
                    self.sheet,
                    "u_M = abs(N_Ed) / N_pl_Rd + sqrt(M_y_Ed^2 + M_z_Ed^2) / M_c_y_Rd",
                    "",
                    "EN 1993-1-1, (6.42)",
                    "share taken by normal stress",
                    "andel fra normalspenning"
                );
            } else {
                calc!(
                    self.sheet,
                    "u_M = abs(N_Ed) / N_pl_Rd + abs(M_y_Ed) / M_c_y_Rd + abs(M_z_Ed) / M_c_z_Rd",
                    "",
                    "EN 1993-1-1, (6.2)",
                    "share taken by normal stress",
                    "andel fra normalspenning"
                );
            }
            return Ok(self.with_solid_shear());
        };
        if forces.vy != 0.0 && forces.vy.abs() > 0.5 * self.flange_shear_resistance() {
            return Err(text!(
                "the sideways shear is above half the resistance of the flanges, and its interaction is not covered",
                "skjærkraften sideveis er over halve flenskapasiteten, og samvirkningen er ikke dekket"
            ));
        }
        let reduced = self.reduce_for_shear(plates);
        self.sheet.heading(text!("Interaction", "Samvirkning"));
        Ok(if reduced {
            calc!(
                self.sheet,
                "N_V_Rd = (A - rho * A_v) * f_y / gamma_M0",
                "kN",
                "EN 1993-1-1, 6.2.10",
                "axial resistance with shear",
                "aksialkapasitet med skjær"
            );
            calc!(
                self.sheet,
                "u = abs(N_Ed) / N_V_Rd + abs(M_y_Ed) / M_V_y_Rd + abs(M_z_Ed) / M_c_z_Rd",
                "",
                "EN 1993-1-1, (6.2)",
                "utilisation",
                "utnyttelse"
            )
        } else if compact && plastic && plates.is_symmetric() && forces.n.abs() < 0.999 * axial {
            self.plastic_interaction()
        } else {
            calc!(
                self.sheet,
                "u = abs(N_Ed) / N_pl_Rd + abs(M_y_Ed) / M_c_y_Rd + abs(M_z_Ed) / M_c_z_Rd",
                "",
                "EN 1993-1-1, (6.2)",
                "utilisation",
                "utnyttelse"
            )
        })
    }

    fn plastic_interaction(&mut self) -> f64 {
        const CLAUSE: &str = "EN 1993-1-1, 6.2.9.1";
        let sheet = &mut *self.sheet;
        let n = calc!(sheet, "n = abs(N_Ed) / N_pl_Rd", "", CLAUSE, "relative axial force", "relativ aksialkraft");
        let a = calc!(
            sheet,
            "a = min((A - 2 * b * t_f) / A, 0.5)",
            "",
            CLAUSE,
            "the web's share of the area",
            "stegets andel av arealet"
        );
        calc!(
            sheet,
            "M_N_y_Rd = M_c_y_Rd * min((1 - n) / (1 - 0.5 * a), 1)",
            "kNm",
            "EN 1993-1-1, (6.36)",
            "resistance about y with axial force",
            "kapasitet om y med aksialkraft"
        );
        calc!(
            sheet,
            "m_y = abs(M_y_Ed) / M_N_y_Rd",
            "",
            "EN 1993-1-1, (6.31)",
            "relative moment about y",
            "relativt moment om y"
        );
        if self.forces.mz == 0.0 {
            return calc!(sheet, "u = max(n, m_y)", "", CLAUSE, "utilisation", "utnyttelse");
        }
        if n <= a {
            calc!(
                sheet,
                "M_N_z_Rd = M_c_z_Rd",
                "kNm",
                "EN 1993-1-1, (6.37)",
                "resistance about z with axial force",
                "kapasitet om z med aksialkraft"
            );
        } else {
            calc!(
                sheet,
                "M_N_z_Rd = M_c_z_Rd * (1 - ((n - a) / (1 - a))^2)",
                "kNm",
                "EN 1993-1-1, (6.38)",
                "resistance about z with axial force",
                "kapasitet om z med aksialkraft"
            );
        }
        calc!(
            sheet,
            "m_z = abs(M_z_Ed) / M_N_z_Rd",
            "",
            "EN 1993-1-1, (6.31)",
            "relative moment about z",
            "relativt moment om z"
        );
        calc!(sheet, "beta = max(5 * n, 1)", "", CLAUSE, "exponent", "eksponent");
        calc!(sheet, "u = max(n, m_y, m_z, m_y^2 + m_z^beta)", "", "EN 1993-1-1, (6.41)", "utilisation", "utnyttelse")
    }

    /// `N_pl_Rd`.
    pub(super) fn axial_resistance(&mut self) -> f64 {
        self.area();
        self.gamma_m0();
        once!(
            self.sheet,
            "N_pl_Rd = A * f_y / gamma_M0",
            "kN",
            "EN 1993-1-1, (6.6)",
            "axial resistance",
            "aksialkapasitet"
        )
    }

    /// `M_c_y_Rd` or `M_c_z_Rd`. About y, a compact section shows both its elastic and its plastic resistance.
    fn moment_resistance(&mut self, axis: Axis, compact: bool, plastic: bool) {
        self.gamma_m0();
        if axis == Axis::Y || !(compact && plastic) {
            self.section_modulus(axis, false);
            self.sheet.calc(by_axis!(
                axis,
                "M_el_#_Rd = W_el_# * f_y / gamma_M0",
                "kNm",
                "EN 1993-1-1, (6.14)",
                "elastic resistance about #",
                "elastisk kapasitet om #"
            ));
        }
        if compact && (axis == Axis::Y || plastic) {
            self.section_modulus(axis, true);
            self.sheet.calc(by_axis!(
                axis,
                "M_pl_#_Rd = W_pl_# * f_y / gamma_M0",
                "kNm",
                "EN 1993-1-1, (6.13)",
                "plastic resistance about #",
                "plastisk kapasitet om #"
            ));
        }
        self.sheet.calc(if compact && plastic {
            by_axis!(
                axis,
                "M_c_#_Rd = M_pl_#_Rd",
                "kNm",
                "EN 1993-1-1, 6.2.5",
                "resistance that is used",
                "kapasitet som brukes"
            )
        } else {
            by_axis!(
                axis,
                "M_c_#_Rd = M_el_#_Rd",
                "kNm",
                "EN 1993-1-1, 6.2.5",
                "resistance that is used",
                "kapasitet som brukes"
            )
        });
    }

    /// `W_pl` of a profile, or `W_el`.
    pub(super) fn section_modulus(&mut self, axis: Axis, plastic: bool) {
        match (axis, self.plates.filter(|_| plastic)) {
            (Axis::Y, Some(plates)) => self.plastic_modulus_y(plates),
            (Axis::Z, Some(_)) => self.plastic_modulus_z(),
            (Axis::Y, None) => self.elastic_modulus_y(),
            (Axis::Z, None) => self.elastic_modulus_z(),
        }
    }

    /// Works out `rho` and `M_V_y_Rd` if the shear force is large enough to matter, and tells whether it is.
    fn reduce_for_shear(&mut self, plates: Plates) -> bool {
        if self.forces.vz == 0.0 {
            return false;
        }
        if self.forces.vz.abs() <= 0.5 * self.web_shear_resistance(plates) {
            self.sheet.note(|| {
                text!(
                    "The shear force is at most half the plastic shear resistance, and takes nothing from the bending resistance.",
                    "Skjærkraften er høyst halve den plastiske skjærkapasiteten, og reduserer ikke momentkapasiteten."
                )
            });
            return false;
        }
        calc!(
            self.sheet,
            "rho = min((2 * abs(V_z_Ed) / V_pl_z_Rd - 1)^2, 1)",
            "",
            "EN 1993-1-1, 6.2.8",
            "share of the web that shear takes",
            "andel av steget som går til skjær"
        );
        self.plastic_modulus_y(plates);
        if plates.is_symmetric() {
            calc!(
                self.sheet,
                "M_V_y_Rd = min((W_pl_y - rho * t_w * h_w^2 / 4) * f_y / gamma_M0, M_c_y_Rd)",
                "kNm",
                "EN 1993-1-1, (6.30)",
                "bending resistance with shear",
                "momentkapasitet med skjær"
            );
        } else {
            self.flange_area();
            self.flange_distance();
            calc!(
                self.sheet,
                "M_V_y_Rd = min(((1 - rho) * W_pl_y + rho * A_f * h_s) * f_y / gamma_M0, M_c_y_Rd)",
                "kNm",
                "EN 1993-1-1, 6.2.8",
                "bending resistance with shear",
                "momentkapasitet med skjær"
            );
        }
        true
    }

    /// The utilisation from `u_M`. A large shear stress is added as though both peaks were at one point.
    fn with_solid_shear(&mut self) -> f64 {
        let has_shear = self.forces.vz != 0.0 || self.forces.vy != 0.0;
        if has_shear && self.solid_shear_stress() > 0.5 * self.shear_strength() {
            return calc!(
                self.sheet,
                "u = sqrt(u_M^2 + (tau_Ed / tau_Rd)^2)",
                "",
                "EN 1993-1-1, (6.1)",
                "utilisation",
                "utnyttelse"
            );
        }
        calc!(
            self.sheet,
            "u = u_M",
            "",
            "EN 1993-1-1, 6.2.8",
            "utilisation, as the shear is small",
            "utnyttelse, da skjæret er lite"
        )
    }
}
