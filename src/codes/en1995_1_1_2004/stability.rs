//! Columns and lateral buckling (EN 1995-1-1, 6.3).

use super::{Member, Outline, Property};
use crate::calc::{Text, calc, given, text};
use crate::codes::Outcome;
use crate::codes::en1993_1_1_2005::Restraint;
use crate::codes::writing::{Axis, by_axis};

/// How a beam is held sideways.
#[derive(Debug, Clone, Copy)]
pub struct Lateral {
    pub top: Option<Restraint>,
    pub bottom: Option<Restraint>,
    /// For an edge that is not held all along, in place of the length that its restraints give.
    pub effective_length: Option<f64>,
}

impl Member<'_> {
    pub fn lateral_buckling(&mut self, lateral: &Lateral) -> Outcome {
        if !self.lateral_reduction(lateral)? {
            return Ok(self.nothing(text!("The beam cannot buckle sideways.", "Bjelken kan ikke vippe.")));
        }
        Ok(calc!(
            self.sheet,
            "u = sigma_m_y_d / (k_crit * f_m_d)",
            "",
            "EN 1995-1-1, (6.33)",
            "utilisation",
            "utnyttelse"
        ))
    }

    /// Works out `k_crit` if the beam can buckle sideways, and tells whether it can.
    fn lateral_reduction(&mut self, lateral: &Lateral) -> Result<bool, Text> {
        const FACTOR: &str = "EN 1995-1-1, (6.34)";
        if self.forces.my == 0.0 || !matches!(self.outline, Outline::Rectangle { b, h } if h > b) {
            self.sheet
                .note(|| text!("No moment acts about a stronger axis.", "Det virker ikke moment om en sterkere akse."));
            return Ok(false);
        }
        let (restraint, side, key) = if self.forces.my < 0.0 {
            (lateral.bottom, text!("bottom", "underkant"), "restraint_bottom")
        } else {
            (lateral.top, text!("top", "overkant"), "restraint_top")
        };
        if restraint == Some(Restraint::Continuous) {
            self.sheet.note(|| {
                text!(
                    "The {} is in compression, and is held sideways all along.",
                    "Det er trykk i {}, som er fastholdt sideveis i hele lengden.",
                    side
                )
            });
            return Ok(false);
        }
        self.sheet.heading(text!("Lateral buckling, with the {} in compression", "Vipping, med trykk i {}", side));
        match (lateral.effective_length, restraint) {
            (Some(length), _) => given!(self.sheet, "l_ef" = length, "mm", "effective length", "effektiv lengde"),
            (None, Some(Restraint::Every(length))) => {
                given!(
                    self.sheet,
                    "L_c" = length,
                    "mm",
                    "length between the lateral restraints",
                    "lengde mellom sideavstivningene"
                );
                calc!(
                    self.sheet,
                    "l_ef = L_c + 2 * h",
                    "mm",
                    "EN 1995-1-1, table 6.1",
                    "effective length, for a uniform moment and load on the compressed edge",
                    "effektiv lengde, for konstant moment og last på trykkranden"
                )
            }
            _ => {
                return Err(text!(
                    "the {} is in compression, and no lateral restraint is given for it ({})",
                    "det er trykk i {}, og sideavstivning er ikke oppgitt ({})",
                    side,
                    key
                ));
            }
        };
        self.bending_stress()?;
        let sheet = &mut *self.sheet;
        self.loaded.timber.enter(sheet, Property::LowerModulus)?;
        calc!(
            sheet,
            "sigma_m_crit = 0.78 * b^2 * E_0_05 / (h * l_ef)",
            "MPa",
            "EN 1995-1-1, (6.32)",
            "critical bending stress, by the formula for softwood",
            "kritisk bøyespenning, etter formelen for bartre"
        );
        let slenderness = calc!(
            sheet,
            "lambda_rel_m = sqrt(f_m_k / sigma_m_crit)",
            "",
            "EN 1995-1-1, (6.30)",
            "relative slenderness",
            "relativ slankhet"
        );
        if slenderness <= 0.75 {
            calc!(sheet, "k_crit = 1", "", FACTOR, "no reduction up to 0.75", "ingen reduksjon opp til 0,75");
        } else if slenderness <= 1.4 {
            calc!(sheet, "k_crit = 1.56 - 0.75 * lambda_rel_m", "", FACTOR, "reduction factor", "vippefaktor");
        } else {
            calc!(sheet, "k_crit = 1 / lambda_rel_m^2", "", FACTOR, "reduction factor", "vippefaktor");
        }
        Ok(true)
    }

    /// A member in compression, with or without bending. `lengths` are the buckling lengths about y and z.
    pub fn buckling(&mut self, lengths: [Option<Restraint>; 2], lateral: &Lateral) -> Outcome {
        if self.forces.n >= 0.0 {
            return Ok(self.nothing(text!("The member is not in compression.", "Staven har ikke trykk.")));
        }
        let [Some(about_y), Some(about_z)] = lengths else {
            return Err(text!(
                "the member is in compression, and a buckling length is not given (buckling_length_y, buckling_length_z)",
                "staven har trykk, og en knekklengde er ikke oppgitt (buckling_length_y, buckling_length_z)"
            ));
        };
        self.axial_stress()?;
        self.loaded.timber.enter(self.sheet, Property::LowerModulus)?;
        self.loaded.rules.enter(self.sheet, &self.loaded.timber.product.rule("beta_c"));
        let slenderness = self.column_reduction(Axis::Y, about_y).max(self.column_reduction(Axis::Z, about_z));
        self.sheet.heading(text!("Interaction with bending", "Samvirkning med bøyning"));
        self.bending_share()?;
        let sheet = &mut *self.sheet;
        if self.forces.mz == 0.0 {
            match self.outline {
                Outline::Rectangle { .. } => {
                    self.loaded.rules.enter(sheet, "en1995.k_m");
                    calc!(
                        sheet,
                        "m_z = k_m * m_y",
                        "",
                        "",
                        "share taken by bending, z in full",
                        "andel fra bøyning, z fullt ut"
                    )
                }
                Outline::Circle => calc!(
                    sheet,
                    "m_z = m_y",
                    "",
                    "",
                    "share taken by bending, z in full",
                    "andel fra bøyning, z fullt ut"
                ),
            };
        }
        if slenderness <= 0.3 {
            sheet.note(|| {
                text!(
                    "Neither slenderness is above 0.3, so the cross-section governs.",
                    "Ingen slankhet er over 0,3, så tverrsnittet er avgjørende."
                )
            });
            calc!(sheet, "u_y = max(n_y^2 + m_y, n_y)", "", "EN 1995-1-1, (6.19)", "about y", "om y");
            calc!(sheet, "u_z = n_z^2 + m_z", "", "EN 1995-1-1, (6.20)", "about z", "om z");
        } else {
            calc!(sheet, "u_y = n_y + m_y", "", "EN 1995-1-1, (6.23)", "buckling about y", "knekking om y");
            calc!(sheet, "u_z = n_z + m_z", "", "EN 1995-1-1, (6.24)", "buckling about z", "knekking om z");
        }
        if !self.lateral_reduction(lateral)? {
            return Ok(calc!(self.sheet, "u = max(u_y, u_z)", "", "EN 1995-1-1, 6.3.2", "utilisation", "utnyttelse"));
        }
        calc!(
            self.sheet,
            "u_m = (sigma_m_y_d / (k_crit * f_m_d))^2 + n_z",
            "",
            "EN 1995-1-1, (6.35)",
            "lateral buckling with compression",
            "vipping med trykk"
        );
        Ok(calc!(self.sheet, "u = max(u_y, u_z, u_m)", "", "EN 1995-1-1, 6.3", "utilisation", "utnyttelse"))
    }

    /// `n_y` or `n_z`, the compression against its buckling strength. Gives the relative slenderness.
    fn column_reduction(&mut self, axis: Axis, length: Restraint) -> f64 {
        const CLAUSE: &str = "EN 1995-1-1, 6.3.2";
        let sheet = &mut *self.sheet;
        sheet.heading(match axis {
            Axis::Y => text!("Buckling about y", "Knekking om y"),
            Axis::Z => text!("Buckling about z", "Knekking om z"),
        });
        let Restraint::Every(length) = length else {
            sheet.calc(by_axis!(
                axis,
                "n_# = sigma_c_0_d / f_c_0_d",
                "",
                "",
                "share taken by compression, held all along",
                "andel fra trykk, fastholdt i hele lengden"
            ));
            return 0.0;
        };
        sheet.given(by_axis!(axis, "L_cr_#", "mm", "", "buckling length", "knekklengde"), length);
        match (self.outline, axis) {
            (Outline::Circle, _) => {
                sheet.calc(by_axis!(axis, "i_# = d / 4", "mm", "", "radius of gyration", "treghetsradius"))
            }
            (_, Axis::Y) => calc!(sheet, "i_y = h / sqrt(12)", "mm", "", "radius of gyration", "treghetsradius"),
            (_, Axis::Z) => calc!(sheet, "i_z = b / sqrt(12)", "mm", "", "radius of gyration", "treghetsradius"),
        };
        let slenderness = sheet.calc(by_axis!(
            axis,
            "lambda_rel_# = L_cr_# / (pi * i_#) * sqrt(f_c_0_k / E_0_05)",
            "",
            CLAUSE,
            "relative slenderness",
            "relativ slankhet"
        ));
        sheet.calc(by_axis!(
            axis,
            "k_# = 0.5 * (1 + beta_c * (lambda_rel_# - 0.3) + lambda_rel_#^2)",
            "",
            CLAUSE,
            "auxiliary value",
            "hjelpestørrelse"
        ));
        sheet.calc(by_axis!(
            axis,
            "k_c_# = min(1 / (k_# + sqrt(k_#^2 - lambda_rel_#^2)), 1)",
            "",
            CLAUSE,
            "reduction factor",
            "knekkfaktor"
        ));
        sheet.calc(by_axis!(
            axis,
            "n_# = sigma_c_0_d / (k_c_# * f_c_0_d)",
            "",
            "",
            "share taken by compression",
            "andel fra trykk"
        ));
        slenderness
    }
}
