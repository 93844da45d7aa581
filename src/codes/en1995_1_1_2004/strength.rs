//! Cross-sections and bearing (EN 1995-1-1, 6.1 and 6.2).

use super::{Loaded, Member, Outline, Property};
use crate::calc::{Sheet, Text, calc, define, given, text};
use crate::codes::Outcome;
use crate::codes::writing::once;

const DESIGN: &str = "EN 1995-1-1, (2.14)";

impl Member<'_> {
    /// Bending about both axes, with tension or compression.
    pub fn bending(&mut self) -> Outcome {
        self.bending_share()?;
        let (n, biaxial) = (self.forces.n, self.forces.mz != 0.0);
        if n != 0.0 {
            self.axial_stress()?;
        }
        let sheet = &mut *self.sheet;
        Ok(match (n > 0.0, n < 0.0, biaxial) {
            (true, _, false) => {
                calc!(sheet, "u = sigma_t_0_d / f_t_0_d + m_y", "", "EN 1995-1-1, (6.17)", "utilisation", "utnyttelse")
            }
            (true, _, true) => calc!(
                sheet,
                "u = sigma_t_0_d / f_t_0_d + max(m_y, m_z)",
                "",
                "EN 1995-1-1, (6.17), (6.18)",
                "utilisation",
                "utnyttelse"
            ),
            (_, true, false) => calc!(
                sheet,
                "u = (sigma_c_0_d / f_c_0_d)^2 + m_y",
                "",
                "EN 1995-1-1, (6.19)",
                "utilisation",
                "utnyttelse"
            ),
            (_, true, true) => calc!(
                sheet,
                "u = (sigma_c_0_d / f_c_0_d)^2 + max(m_y, m_z)",
                "",
                "EN 1995-1-1, (6.19), (6.20)",
                "utilisation",
                "utnyttelse"
            ),
            (_, _, false) => calc!(sheet, "u = m_y", "", "EN 1995-1-1, (6.11)", "utilisation", "utnyttelse"),
            (_, _, true) => {
                calc!(sheet, "u = max(m_y, m_z)", "", "EN 1995-1-1, (6.11), (6.12)", "utilisation", "utnyttelse")
            }
        })
    }

    /// `f_m_d` and `sigma_m_y_d`.
    pub(super) fn bending_stress(&mut self) -> Result<(), Text> {
        self.loaded.timber.enter(self.sheet, Property::Bending)?;
        once!(
            self.sheet,
            "f_m_d = k_mod * f_m_k / gamma_M",
            "MPa",
            DESIGN,
            "design bending strength",
            "dimensjonerende bøyefasthet"
        );
        match self.outline {
            Outline::Rectangle { .. } => once!(
                self.sheet,
                "sigma_m_y_d = 6 * abs(M_y_Ed) / (b * h^2)",
                "MPa",
                "",
                "bending stress from the moment about y",
                "bøyespenning fra moment om y"
            ),
            Outline::Circle => once!(
                self.sheet,
                "sigma_m_y_d = 32 * abs(M_y_Ed) / (pi * d^3)",
                "MPa",
                "",
                "bending stress from the moment about y",
                "bøyespenning fra moment om y"
            ),
        };
        Ok(())
    }

    /// The bending terms: `m_y` with the moment about y in full and, if there is one about z, `m_z` likewise.
    pub(super) fn bending_share(&mut self) -> Result<(), Text> {
        self.bending_stress()?;
        let sheet = &mut *self.sheet;
        if self.forces.mz == 0.0 {
            calc!(sheet, "m_y = sigma_m_y_d / f_m_d", "", "", "share taken by bending", "andel fra bøyning");
            return Ok(());
        }
        match self.outline {
            Outline::Rectangle { .. } => {
                calc!(
                    sheet,
                    "sigma_m_z_d = 6 * abs(M_z_Ed) / (h * b^2)",
                    "MPa",
                    "",
                    "bending stress from the moment about z",
                    "bøyespenning fra moment om z"
                );
                self.loaded.rules.enter(sheet, "en1995.k_m")
            }
            Outline::Circle => {
                calc!(
                    sheet,
                    "sigma_m_z_d = 32 * abs(M_z_Ed) / (pi * d^3)",
                    "MPa",
                    "",
                    "bending stress from the moment about z",
                    "bøyespenning fra moment om z"
                );
                sheet.given(
                    define!(
                        "k_m",
                        "",
                        "EN 1995-1-1, 6.1.6",
                        "factor for biaxial bending of a circle",
                        "faktor for toakset bøyning av sirkel"
                    ),
                    1.0,
                )
            }
        };
        calc!(
            sheet,
            "m_y = (sigma_m_y_d + k_m * sigma_m_z_d) / f_m_d",
            "",
            "",
            "share taken by bending, y in full",
            "andel fra bøyning, y fullt ut"
        );
        calc!(
            sheet,
            "m_z = (k_m * sigma_m_y_d + sigma_m_z_d) / f_m_d",
            "",
            "",
            "share taken by bending, z in full",
            "andel fra bøyning, z fullt ut"
        );
        Ok(())
    }

    fn area(&mut self) {
        match self.outline {
            Outline::Rectangle { .. } => calc!(self.sheet, "A = b * h", "mm2", "", "area", "areal"),
            Outline::Circle => calc!(self.sheet, "A = pi * d^2 / 4", "mm2", "", "area", "areal"),
        };
    }

    /// The stress and design strength in tension or in compression, whichever acts.
    pub(super) fn axial_stress(&mut self) -> Result<(), Text> {
        self.area();
        let sheet = &mut *self.sheet;
        if self.forces.n > 0.0 {
            self.loaded.timber.enter(sheet, Property::Tension)?;
            calc!(
                sheet,
                "f_t_0_d = k_mod * f_t_0_k / gamma_M",
                "MPa",
                DESIGN,
                "design tensile strength",
                "dimensjonerende strekkfasthet"
            );
            calc!(sheet, "sigma_t_0_d = N_Ed / A", "MPa", "", "tensile stress", "strekkspenning");
        } else {
            self.loaded.timber.enter(sheet, Property::Compression)?;
            calc!(
                sheet,
                "f_c_0_d = k_mod * f_c_0_k / gamma_M",
                "MPa",
                DESIGN,
                "design compressive strength",
                "dimensjonerende trykkfasthet"
            );
            calc!(sheet, "sigma_c_0_d = abs(N_Ed) / A", "MPa", "", "compressive stress", "trykkspenning");
        }
        Ok(())
    }

    pub fn axial(&mut self) -> Outcome {
        if self.forces.n == 0.0 {
            return Ok(self.nothing(text!("No axial force acts.", "Det virker ingen aksialkraft.")));
        }
        self.axial_stress()?;
        self.sheet.note(|| {
            text!("Holes for fasteners are not taken off the area.", "Hull for forbindere er ikke trukket fra arealet.")
        });
        Ok(if self.forces.n > 0.0 {
            calc!(self.sheet, "u = sigma_t_0_d / f_t_0_d", "", "EN 1995-1-1, (6.1)", "utilisation", "utnyttelse")
        } else {
            calc!(self.sheet, "u = sigma_c_0_d / f_c_0_d", "", "EN 1995-1-1, (6.2)", "utilisation", "utnyttelse")
        })
    }

    fn shear_strength(&mut self) -> Result<f64, Text> {
        self.loaded.timber.enter(self.sheet, Property::Shear)?;
        Ok(calc!(
            self.sheet,
            "f_v_d = k_mod * f_v_k / gamma_M",
            "MPa",
            DESIGN,
            "design shear strength",
            "dimensjonerende skjærfasthet"
        ))
    }

    /// The resultant of the shear forces, on the width that cracks leave.
    pub fn shear(&mut self) -> Outcome {
        const CLAUSE: &str = "EN 1995-1-1, 6.1.7";
        self.shear_strength()?;
        let timber = self.loaded.timber;
        self.loaded.rules.enter_or(self.sheet, &timber.product.rule("k_cr"), timber.k_cr);
        self.area();
        let sheet = &mut *self.sheet;
        match (self.outline, self.forces.vy != 0.0) {
            (Outline::Rectangle { .. }, false) => {
                calc!(sheet, "tau_d = 1.5 * abs(V_z_Ed) / (k_cr * A)", "MPa", CLAUSE, "shear stress", "skjærspenning")
            }
            (Outline::Rectangle { .. }, true) => calc!(
                sheet,
                "tau_d = 1.5 * sqrt(V_z_Ed^2 + V_y_Ed^2) / (k_cr * A)",
                "MPa",
                CLAUSE,
                "shear stress",
                "skjærspenning"
            ),
            (Outline::Circle, _) => calc!(
                sheet,
                "tau_d = 4 * sqrt(V_z_Ed^2 + V_y_Ed^2) / (3 * k_cr * A)",
                "MPa",
                CLAUSE,
                "shear stress",
                "skjærspenning"
            ),
        };
        sheet.note(|| {
            text!(
                "The section is taken as whole. Holes, notches that the model lacks, and the bearing on the supports are no part of this check.",
                "Tverrsnittet regnes som helt. Hull, innsnitt som ikke er modellert, og oppleggstrykket inngår ikke i denne kontrollen."
            )
        });
        Ok(calc!(sheet, "u = tau_d / f_v_d", "", "EN 1995-1-1, (6.13)", "utilisation", "utnyttelse"))
    }

    /// Torsion alone, with the lower shape factor of the amended standard.
    pub fn torsion(&mut self) -> Outcome {
        const SHAPE: &str = "EN 1995-1-1, (6.15)";
        self.shear_strength()?;
        let sheet = &mut *self.sheet;
        match self.outline {
            Outline::Rectangle { .. } => {
                calc!(sheet, "k_b = max(b, h) / min(b, h)", "", "", "ratio of the sides", "sideforhold");
                calc!(
                    sheet,
                    "k_tor = 3 * (1 + 0.6095 / k_b + 0.8865 / k_b^2 - 1.8023 / k_b^3 + 0.91 / k_b^4)",
                    "",
                    "",
                    "fit to the elastic solution",
                    "tilpasning til elastisk løsning"
                );
                calc!(
                    sheet,
                    "tau_tor_d = abs(T_Ed) * k_tor / (k_b * min(b, h)^3)",
                    "MPa",
                    "",
                    "torsional stress",
                    "torsjonsspenning"
                );
                calc!(sheet, "k_shape = min(1 + 0.05 * k_b, 1.3)", "", SHAPE, "shape factor", "formfaktor")
            }
            Outline::Circle => {
                calc!(
                    sheet,
                    "tau_tor_d = 16 * abs(T_Ed) / (pi * d^3)",
                    "MPa",
                    "",
                    "torsional stress",
                    "torsjonsspenning"
                );
                sheet.given(define!("k_shape", "", SHAPE, "shape factor", "formfaktor"), 1.2)
            }
        };
        Ok(calc!(sheet, "u = tau_tor_d / (k_shape * f_v_d)", "", "EN 1995-1-1, (6.14)", "utilisation", "utnyttelse"))
    }
}

/// Where a member rests on a support.
#[derive(Debug, Clone, Copy)]
pub struct Contact {
    pub width: f64,
    /// Along the grain.
    pub length: f64,
    /// How far the member runs past the contact on its shorter side.
    pub overhang: f64,
    pub k_c90: f64,
}

/// Compression across the grain, from the force `F_Ed` that is on the sheet.
pub fn bearing(sheet: &mut Sheet, loaded: Loaded, contact: Contact) -> Outcome {
    const CLAUSE: &str = "EN 1995-1-1, 6.1.5";
    given!(sheet, "b" = contact.width, "mm", "width of the contact", "kontaktflatens bredde");
    given!(sheet, "l" = contact.length, "mm", "its length along the grain", "kontaktlengde i fiberretningen");
    given!(sheet, "a" = contact.overhang, "mm", "timber past the contact", "trevirke forbi kontaktflaten");
    calc!(sheet, "l_ef = l + min(30 mm, l) + min(30 mm, l, a)", "mm", CLAUSE, "effective length", "effektiv lengde");
    calc!(
        sheet,
        "sigma_c_90_d = F_Ed / (b * l_ef)",
        "MPa",
        "EN 1995-1-1, (6.4)",
        "stress across the grain",
        "spenning på tvers av fibrene"
    );
    loaded.factors(sheet);
    loaded.timber.enter(sheet, Property::AcrossGrain)?;
    calc!(
        sheet,
        "f_c_90_d = k_mod * f_c_90_k / gamma_M",
        "MPa",
        DESIGN,
        "design strength across the grain",
        "dimensjonerende fasthet på tvers av fibrene"
    );
    given!(sheet, "k_c_90" = contact.k_c90, "", "factor for the kind of support", "faktor for oppleggstypen");
    Ok(calc!(sheet, "u = sigma_c_90_d / (k_c_90 * f_c_90_d)", "", "EN 1995-1-1, (6.3)", "utilisation", "utnyttelse"))
}
