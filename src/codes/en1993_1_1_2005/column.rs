//! Flexural buckling (EN 1993-1-1, 6.3.1) and its interaction with bending (6.3.3 and annex B).

use super::{Lateral, Member, Restraint};
use crate::calc::{Text, calc, given, text};
use crate::codes::Outcome;
use crate::codes::writing::{Axis, by_axis};
use crate::section::Shape;

const FACTORS: &str = "EN 1993-1-1, table B.1";
const FLEXURAL: &str = "EN 1993-1-1, (6.46)";

/// What column buckling depends on, beside the section.
#[derive(Debug, Clone, Copy)]
pub struct Column {
    /// The buckling lengths about y and z.
    pub lengths: [Option<Restraint>; 2],
    /// The equivalent uniform moment factors about y and z.
    pub cm: [f64; 2],
    pub cm_lt: f64,
}

impl Member<'_> {
    /// A member in compression, with or without bending.
    pub fn buckling(&mut self, column: &Column, lateral: &Lateral, plastic: bool) -> Outcome {
        if self.forces.n >= 0.0 {
            self.sheet.note(|| text!("The member is not in compression.", "Staven har ikke trykk."));
            return Ok(self.nothing());
        }
        let mut whole = self.sheet.clone();
        let outcome = Member { sheet: &mut whole, ..*self }.beam_column(column, lateral, plastic);
        if let Err(reason) = &outcome {
            let mut flexural = self.sheet.clone();
            let utilisation = Member { sheet: &mut flexural, ..*self }.flexural_alone(column, reason);
            if utilisation > 1.0 {
                *self.sheet = flexural;
                return Ok(utilisation);
            }
        }
        *self.sheet = whole;
        outcome
    }

    /// Flexural buckling about the axes whose lengths are given. Whatever `reason` leaves unchecked can only add to it.
    fn flexural_alone(&mut self, column: &Column, reason: &Text) -> f64 {
        self.sheet.note(|| {
            text!(
                "The whole check cannot be made, as {}. The member fails by flexural buckling alone.",
                "Hele kontrollen kan ikke gjøres, fordi {}. Staven svikter av bøyeknekking alene.",
                reason
            )
        });
        // Only the slenderness of the web is needed here, and it is entered in every class.
        _ = self.is_compact();
        self.squash_load();
        for (axis, length) in [Axis::Y, Axis::Z].into_iter().zip(column.lengths) {
            if let Some(length) = length {
                self.flexural_buckling(axis, length);
            }
        }
        let sheet = &mut *self.sheet;
        match column.lengths {
            [Some(_), Some(_)] => calc!(sheet, "u = max(n_y, n_z)", "", FLEXURAL, "utilisation", "utnyttelse"),
            [Some(_), None] => calc!(sheet, "u = n_y", "", FLEXURAL, "utilisation", "utnyttelse"),
            [None, Some(_)] => calc!(sheet, "u = n_z", "", FLEXURAL, "utilisation", "utnyttelse"),
            [None, None] => 0.0,
        }
    }

    fn beam_column(&mut self, column: &Column, lateral: &Lateral, plastic: bool) -> Outcome {
        let [Some(about_y), Some(about_z)] = column.lengths else {
            return Err(text!(
                "the member is in compression, and a buckling length is not given (buckling_length_y, buckling_length_z)",
                "staven har trykk, og en knekklengde er ikke oppgitt (buckling_length_y, buckling_length_z)"
            ));
        };
        self.require_central_shear_centre()?;
        let plastic = self.is_compact()? && plastic;
        self.squash_load();
        self.flexural_buckling(Axis::Y, about_y);
        let slenderness_z = self.flexural_buckling(Axis::Z, about_z);
        if self.forces.my == 0.0 && self.forces.mz == 0.0 {
            return Ok(calc!(self.sheet, "u = max(n_y, n_z)", "", "EN 1993-1-1, (6.46)", "utilisation", "utnyttelse"));
        }
        let twists = self.can_buckle_sideways(lateral)?;
        if twists {
            self.lateral_reduction(lateral, plastic)?;
        }
        self.sheet.heading(text!("Interaction with bending", "Samvirkning med bøyning"));
        if !twists {
            given!(self.sheet, "chi_LT" = 1.0, "", "no reduction for lateral buckling", "ingen reduksjon for vipping");
        }
        self.characteristic_moment(Axis::Y, plastic);
        calc!(
            self.sheet,
            "m_y = abs(M_y_Ed) * gamma_M1 / (chi_LT * M_y_Rk)",
            "",
            "",
            "relative moment about y",
            "relativt moment om y"
        );
        self.factors_on_strong_axis(column, plastic, twists.then_some(slenderness_z));
        if self.forces.mz == 0.0 {
            calc!(self.sheet, "u_y = n_y + k_yy * m_y", "", "EN 1993-1-1, (6.61)", "buckling about y", "knekking om y");
            calc!(self.sheet, "u_z = n_z + k_zy * m_y", "", "EN 1993-1-1, (6.62)", "buckling about z", "knekking om z");
        } else {
            self.characteristic_moment(Axis::Z, plastic);
            calc!(
                self.sheet,
                "m_z = abs(M_z_Ed) * gamma_M1 / M_z_Rk",
                "",
                "",
                "relative moment about z",
                "relativt moment om z"
            );
            self.factors_on_weak_axis(column, plastic);
            calc!(
                self.sheet,
                "u_y = n_y + k_yy * m_y + k_yz * m_z",
                "",
                "EN 1993-1-1, (6.61)",
                "buckling about y",
                "knekking om y"
            );
            calc!(
                self.sheet,
                "u_z = n_z + k_zy * m_y + k_zz * m_z",
                "",
                "EN 1993-1-1, (6.62)",
                "buckling about z",
                "knekking om z"
            );
        }
        // Far past the buckling load a factor can turn negative, so the axial terms are kept as a floor.
        Ok(calc!(self.sheet, "u = max(u_y, u_z, n_y, n_z)", "", "EN 1993-1-1, 6.3.3", "utilisation", "utnyttelse"))
    }

    /// `N_Rk`. A web that is slender in uniform compression counts with its effective width.
    fn squash_load(&mut self) {
        const PLATE: &str = "EN 1993-1-5, 4.4";
        self.sheet.heading(text!("Resistance to compression", "Trykkapasitet"));
        self.area();
        self.modulus();
        self.gamma_m1();
        let sheet = &mut *self.sheet;
        let slender = self.plates.is_some()
            && calc!(
                sheet,
                "k_w = s_w / (42 * eps_w)",
                "",
                "EN 1993-1-1, table 5.2",
                "c/t of the web against class 3 in uniform compression",
                "stegets c/t mot klasse 3 ved jevnt trykk"
            ) > 1.0;
        if slender {
            calc!(sheet, "lambda_bar_p = s_w / (56.8 * eps_w)", "", PLATE, "plate slenderness", "plateslankhet");
            calc!(
                sheet,
                "rho = min((lambda_bar_p - 0.22) / lambda_bar_p^2, 1)",
                "",
                PLATE,
                "effective share of the web",
                "effektiv andel av steget"
            );
            calc!(
                sheet,
                "N_Rk = (A - (1 - rho) * c_w * t_w) * f_y",
                "kN",
                "EN 1993-1-1, table 6.7",
                "characteristic resistance",
                "karakteristisk kapasitet"
            );
        } else {
            calc!(
                sheet,
                "N_Rk = A * f_y",
                "kN",
                "EN 1993-1-1, table 6.7",
                "characteristic resistance",
                "karakteristisk kapasitet"
            );
        }
    }

    /// `N_b_y_Rd` and `n_y`, or those about z. Gives the relative slenderness.
    fn flexural_buckling(&mut self, axis: Axis, length: Restraint) -> f64 {
        const CLAUSE: &str = "EN 1993-1-1, 6.3.1.2";
        self.sheet.heading(match axis {
            Axis::Y => text!("Buckling about y", "Knekking om y"),
            Axis::Z => text!("Buckling about z", "Knekking om z"),
        });
        let slenderness = match length {
            Restraint::Continuous => {
                self.sheet.given(
                    by_axis!(
                        axis,
                        "chi_#",
                        "",
                        "",
                        "no reduction, as it is held all along",
                        "ingen reduksjon, da den er fastholdt i hele lengden"
                    ),
                    1.0,
                );
                self.sheet
                    .given(by_axis!(axis, "lambda_bar_#", "", "", "relative slenderness", "relativ slankhet"), 0.0)
            }
            Restraint::Every(length) => {
                match axis {
                    Axis::Y => self.inertia_y(),
                    Axis::Z => self.inertia_z(),
                }
                self.sheet.given(by_axis!(axis, "L_cr_#", "m", "", "buckling length", "knekklengde"), length);
                self.sheet.calc(by_axis!(
                    axis,
                    "N_cr_# = pi^2 * E * I_# / L_cr_#^2",
                    "kN",
                    "",
                    "elastic critical force",
                    "elastisk kritisk kraft"
                ));
                let slenderness = self.sheet.calc(by_axis!(
                    axis,
                    "lambda_bar_# = sqrt(N_Rk / N_cr_#)",
                    "",
                    CLAUSE,
                    "relative slenderness",
                    "relativ slankhet"
                ));
                let alpha = self.imperfection(self.curves()[axis as usize]);
                let sheet = &mut *self.sheet;
                sheet.given(
                    by_axis!(
                        axis,
                        "alpha_#",
                        "",
                        "EN 1993-1-1, tables 6.1 and 6.2",
                        "imperfection factor",
                        "imperfeksjonsfaktor"
                    ),
                    alpha,
                );
                sheet.calc(by_axis!(
                    axis,
                    "Phi_# = 0.5 * (1 + alpha_# * (lambda_bar_# - 0.2) + lambda_bar_#^2)",
                    "",
                    CLAUSE,
                    "auxiliary value",
                    "hjelpestørrelse"
                ));
                sheet.calc(by_axis!(
                    axis,
                    "chi_# = min(1 / (Phi_# + sqrt(Phi_#^2 - lambda_bar_#^2)), 1)",
                    "",
                    "EN 1993-1-1, (6.49)",
                    "reduction factor",
                    "reduksjonsfaktor"
                ));
                slenderness
            }
        };
        self.sheet.calc(by_axis!(
            axis,
            "N_b_#_Rd = chi_# * N_Rk / gamma_M1",
            "kN",
            "EN 1993-1-1, 6.3.1.1",
            "buckling resistance",
            "knekkapasitet"
        ));
        self.sheet.calc(by_axis!(
            axis,
            "n_# = abs(N_Ed) / N_b_#_Rd",
            "",
            "",
            "relative compression",
            "relativ trykkraft"
        ));
        slenderness
    }

    /// The buckling curves about y and z (table 6.2, without the gain for S460). A polygon gets the lowest.
    fn curves(&self) -> [&'static str; 2] {
        let Some(profile) = self.plates.map(|plates| plates.built) else {
            return if matches!(self.section.shape, Shape::Polygon(_)) { ["d", "d"] } else { ["c", "c"] };
        };
        let thickness = profile.top.t.max(profile.bottom.t) - 1e-9;
        match profile.rolled {
            true if thickness > 0.1 => ["d", "d"],
            true if thickness <= 0.04 && profile.h > 1.2 * profile.top.b + 1e-9 => ["a", "b"],
            false if thickness > 0.04 => ["c", "d"],
            _ => ["b", "c"],
        }
    }

    /// `k_yy` and `k_zy`. `twisting` holds the slenderness about z of a member that can buckle sideways.
    fn factors_on_strong_axis(&mut self, column: &Column, plastic: bool, twisting: Option<f64>) {
        const TWISTING: &str = "EN 1993-1-1, table B.2";
        let sheet = &mut *self.sheet;
        given!(sheet, "C_my" = column.cm[0], "", "equivalent moment factor about y", "ekvivalent momentfaktor om y");
        if plastic {
            calc!(
                sheet,
                "k_yy = C_my * (1 + min(lambda_bar_y - 0.2, 0.8) * n_y)",
                "",
                FACTORS,
                "interaction factor",
                "interaksjonsfaktor"
            );
        } else {
            calc!(
                sheet,
                "k_yy = C_my * (1 + 0.6 * min(lambda_bar_y, 1) * n_y)",
                "",
                FACTORS,
                "interaction factor",
                "interaksjonsfaktor"
            );
        }
        if twisting.is_some() {
            given!(
                sheet,
                "C_mLT" = column.cm_lt,
                "",
                "equivalent moment factor for lateral buckling",
                "ekvivalent momentfaktor for vipping"
            );
        }
        match (twisting, plastic) {
            (None, true) => calc!(sheet, "k_zy = 0.6 * k_yy", "", FACTORS, "interaction factor", "interaksjonsfaktor"),
            (None, false) => calc!(sheet, "k_zy = 0.8 * k_yy", "", FACTORS, "interaction factor", "interaksjonsfaktor"),
            (Some(slenderness), true) if slenderness < 0.4 => {
                calc!(
                    sheet,
                    "k_zy = min(0.6 + lambda_bar_z, 1 - 0.1 * lambda_bar_z * n_z / (C_mLT - 0.25))",
                    "",
                    TWISTING,
                    "interaction factor",
                    "interaksjonsfaktor"
                )
            }
            (Some(_), true) => calc!(
                sheet,
                "k_zy = 1 - 0.1 * min(lambda_bar_z, 1) * n_z / (C_mLT - 0.25)",
                "",
                TWISTING,
                "interaction factor",
                "interaksjonsfaktor"
            ),
            (Some(_), false) => calc!(
                sheet,
                "k_zy = 1 - 0.05 * min(lambda_bar_z, 1) * n_z / (C_mLT - 0.25)",
                "",
                TWISTING,
                "interaction factor",
                "interaksjonsfaktor"
            ),
        };
    }

    /// `k_zz` and `k_yz`.
    fn factors_on_weak_axis(&mut self, column: &Column, plastic: bool) {
        let sheet = &mut *self.sheet;
        given!(sheet, "C_mz" = column.cm[1], "", "equivalent moment factor about z", "ekvivalent momentfaktor om z");
        if plastic {
            calc!(
                sheet,
                "k_zz = C_mz * (1 + min(2 * lambda_bar_z - 0.6, 1.4) * n_z)",
                "",
                FACTORS,
                "interaction factor",
                "interaksjonsfaktor"
            );
            calc!(sheet, "k_yz = 0.6 * k_zz", "", FACTORS, "interaction factor", "interaksjonsfaktor");
        } else {
            calc!(
                sheet,
                "k_zz = C_mz * (1 + 0.6 * min(lambda_bar_z, 1) * n_z)",
                "",
                FACTORS,
                "interaction factor",
                "interaksjonsfaktor"
            );
            calc!(sheet, "k_yz = k_zz", "", FACTORS, "interaction factor", "interaksjonsfaktor");
        }
    }
}
