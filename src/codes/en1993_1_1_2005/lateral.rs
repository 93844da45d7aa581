//! Lateral-torsional buckling (EN 1993-1-1, 6.3.2).

use super::{Member, Plates};
use crate::calc::{Text, calc, define, given, text};
use crate::codes::Outcome;
use crate::codes::writing::{Axis, by_axis, enter_once};

/// How a flange or a member is held sideways.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Restraint {
    Continuous,
    /// The length between the restraints.
    Every(f64),
}

/// What lateral buckling depends on, beside the section.
#[derive(Debug, Clone, Copy)]
pub struct Lateral {
    pub top: Option<Restraint>,
    pub bottom: Option<Restraint>,
    /// The correction of the simplified method for the moment diagram.
    pub kc: f64,
    pub c1: f64,
    /// C2, and the height of a downward load above the shear centre.
    pub load: Option<(f64, f64)>,
    pub c3: Option<f64>,
}

impl Member<'_> {
    /// The simplified method: the compression flange as a strut. A section without flanges gets the general one.
    pub fn flange_buckling(&mut self, lateral: &Lateral, plastic: bool) -> Outcome {
        const CLAUSE: &str = "EN 1993-1-1, 6.3.2.4";
        let Some(plates) = self.plates else {
            self.sheet.note(|| {
                text!(
                    "The section has no flanges, so the general method takes the place of the simplified one.",
                    "Tverrsnittet har ikke flenser, så den generelle metoden brukes i stedet for den forenklede."
                )
            });
            return self.lateral_buckling(lateral, plastic);
        };
        if !self.can_buckle_sideways(lateral)? {
            return Ok(self.nothing());
        }
        self.is_compact()?;
        self.sheet.heading(text!("The compression flange as a strut", "Trykkflensen som trykkstav"));
        self.elastic_modulus_y();
        self.gamma_m1();
        self.modulus();
        let sheet = &mut *self.sheet;
        calc!(sheet, "M_c_Rd = W_el_y * f_y / gamma_M1", "kNm", CLAUSE, "bending resistance", "momentkapasitet");
        if plates.is_symmetric() {
            calc!(
                sheet,
                "A_eq = b * t_f + h_w * t_w / 6",
                "mm2",
                CLAUSE,
                "flange and a third of the compressed web",
                "flens og en tredel av stegets trykksone"
            );
        } else {
            calc!(
                sheet,
                "A_eq = b * t_f + max(z_c - t_f, 0) * t_w / 3",
                "mm2",
                CLAUSE,
                "flange and a third of the compressed web",
                "flens og en tredel av stegets trykksone"
            );
        }
        calc!(
            sheet,
            "i_f_z = sqrt(t_f * b^3 / (12 * A_eq))",
            "mm",
            CLAUSE,
            "its radius of gyration",
            "treghetsradius for denne"
        );
        calc!(sheet, "lambda_1 = pi * sqrt(E / f_y)", "", CLAUSE, "slenderness at yield", "slankhet ved flytning");
        given!(sheet, "k_c" = lateral.kc, "", "correction for the moment diagram", "korreksjon for momentdiagrammet");
        calc!(
            sheet,
            "lambda_bar_f = k_c * L_c / (i_f_z * lambda_1)",
            "",
            "EN 1993-1-1, (6.59)",
            "slenderness of the flange",
            "flensens slankhet"
        );
        self.rules.enter(sheet, "en1993.lambda_bar_c0");
        calc!(
            sheet,
            "lambda_bar_lim = lambda_bar_c0 * M_c_Rd / abs(M_y_Ed)",
            "",
            "EN 1993-1-1, (6.59)",
            "greatest slenderness without buckling",
            "største slankhet uten vipping"
        );
        Ok(calc!(sheet, "u = lambda_bar_f / lambda_bar_lim", "", "EN 1993-1-1, (6.59)", "utilisation", "utnyttelse"))
    }

    /// The general method, with the moment about z added as in (6.62) without axial force.
    pub fn lateral_buckling(&mut self, lateral: &Lateral, plastic: bool) -> Outcome {
        if !self.can_buckle_sideways(lateral)? {
            return Ok(self.nothing());
        }
        let plastic = self.is_compact()? && plastic;
        self.lateral_reduction(lateral, plastic)?;
        self.gamma_m1();
        calc!(
            self.sheet,
            "M_b_Rd = chi_LT * M_y_Rk / gamma_M1",
            "kNm",
            "EN 1993-1-1, (6.55)",
            "buckling resistance",
            "vippekapasitet"
        );
        if self.forces.mz == 0.0 {
            return Ok(calc!(
                self.sheet,
                "u = abs(M_y_Ed) / M_b_Rd",
                "",
                "EN 1993-1-1, (6.54)",
                "utilisation",
                "utnyttelse"
            ));
        }
        self.characteristic_moment(Axis::Z, plastic);
        Ok(calc!(
            self.sheet,
            "u = abs(M_y_Ed) / M_b_Rd + abs(M_z_Ed) * gamma_M1 / M_z_Rk",
            "",
            "EN 1993-1-1, (6.62)",
            "utilisation",
            "utnyttelse"
        ))
    }

    pub(super) fn nothing(&mut self) -> f64 {
        given!(self.sheet, "u" = 0.0, "", "utilisation", "utnyttelse")
    }

    /// Enters the free length `L_c` of the compressed side, or notes why the member cannot buckle sideways.
    pub(super) fn can_buckle_sideways(&mut self, lateral: &Lateral) -> Result<bool, Text> {
        let moments = self.section.constants.moments;
        let (restraint, side, key) = if self.forces.my < 0.0 {
            (lateral.bottom, text!("bottom", "underkant"), "restraint_bottom")
        } else {
            (lateral.top, text!("top", "overkant"), "restraint_top")
        };
        match restraint {
            _ if self.forces.my == 0.0 => {
                self.sheet.note(|| text!("No moment acts about y.", "Det virker ikke moment om y."))
            }
            _ if self.plates.is_none() && moments.iz >= moments.iy * (1.0 - 1e-9) => {
                self.sheet.note(|| {
                    text!(
                        "The section is not bent about a stronger axis, and cannot buckle sideways.",
                        "Tverrsnittet bøyes ikke om en sterkere akse, og kan ikke vippe."
                    )
                });
            }
            Some(Restraint::Continuous) => {
                self.sheet.note(|| {
                    text!(
                        "The {} is in compression, and is held sideways all along.",
                        "Det er trykk i {}, som er fastholdt sideveis i hele lengden.",
                        side
                    )
                });
            }
            Some(Restraint::Every(length)) => {
                self.sheet.note(|| {
                    text!(
                        "The {} is in compression. Its restraints are taken as rigid, and are not checked.",
                        "Det er trykk i {}. Sideavstivningene regnes som stive, og er ikke kontrollert.",
                        side
                    )
                });
                given!(
                    self.sheet,
                    "L_c" = length,
                    "m",
                    "length between its lateral restraints",
                    "lengde mellom sideavstivningene"
                );
                return Ok(true);
            }
            None => {
                return Err(text!(
                    "the {} is in compression, and no lateral restraint is given for it ({})",
                    "det er trykk i {}, og sideavstivning er ikke oppgitt ({})",
                    side,
                    key
                ));
            }
        }
        Ok(false)
    }

    /// `M_y_Rk` or `M_z_Rk`.
    pub(super) fn characteristic_moment(&mut self, axis: Axis, plastic: bool) {
        const TABLE: &str = "EN 1993-1-1, table 6.7";
        self.section_modulus(axis, plastic);
        let formula = if plastic {
            by_axis!(
                axis,
                "M_#_Rk = W_pl_# * f_y",
                "kNm",
                TABLE,
                "characteristic resistance about #",
                "karakteristisk kapasitet om #"
            )
        } else {
            by_axis!(
                axis,
                "M_#_Rk = W_el_# * f_y",
                "kNm",
                TABLE,
                "characteristic resistance about #",
                "karakteristisk kapasitet om #"
            )
        };
        enter_once(self.sheet, formula, None);
    }

    /// `chi_LT` and `M_y_Rk`, for the length `L_c`.
    pub(super) fn lateral_reduction(&mut self, lateral: &Lateral, plastic: bool) -> Result<(), Text> {
        const CLAUSE: &str = "EN 1993-1-1, 6.3.2.2";
        self.sheet.heading(text!("Lateral-torsional buckling", "Vipping"));
        self.critical_moment(lateral)?;
        self.characteristic_moment(Axis::Y, plastic);
        calc!(
            self.sheet,
            "lambda_bar_LT = sqrt(M_y_Rk / M_cr)",
            "",
            CLAUSE,
            "relative slenderness",
            "relativ slankhet"
        );
        let deep = |plates: Plates| plates.profile.h > 2.0 * plates.compressed.b.min(plates.other.b) * (1.0 + 1e-9);
        let alpha = self.imperfection(match self.plates.map(|plates| (plates.profile.rolled, deep(plates))) {
            Some((true, false)) => "a",
            Some((true, true)) => "b",
            Some((false, false)) => "c",
            _ => "d",
        });
        let sheet = &mut *self.sheet;
        sheet.given(
            define!("alpha_LT", "", "EN 1993-1-1, tables 6.3 and 6.4", "imperfection factor", "imperfeksjonsfaktor"),
            alpha,
        );
        calc!(
            sheet,
            "Phi_LT = 0.5 * (1 + alpha_LT * (lambda_bar_LT - 0.2) + lambda_bar_LT^2)",
            "",
            CLAUSE,
            "auxiliary value",
            "hjelpestørrelse"
        );
        calc!(
            sheet,
            "chi_LT = min(1 / (Phi_LT + sqrt(Phi_LT^2 - lambda_bar_LT^2)), 1)",
            "",
            "EN 1993-1-1, (6.56)",
            "reduction factor",
            "reduksjonsfaktor"
        );
        Ok(())
    }
}
