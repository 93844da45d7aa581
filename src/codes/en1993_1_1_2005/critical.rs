//! The elastic critical moment, which EN 1993-1-1 leaves to the theory of elasticity.

use super::{Lateral, Member};
use crate::calc::{Text, calc, given, text};
use crate::codes::writing::once;
use crate::section::Constants;

impl Member<'_> {
    /// `M_cr` between fork supports.
    pub(super) fn critical_moment(&mut self, lateral: &Lateral) -> Result<(), Text> {
        if self.plates.is_none() {
            self.require_central_shear_centre()?;
        }
        self.modulus();
        once!(self.sheet, "G" = self.steel.g, "MPa", "shear modulus", "skjærmodul");
        self.inertia_z();
        self.torsion_constant();
        self.warping_constant();
        let monosymmetric = self.is_monosymmetric();
        let sheet = &mut *self.sheet;
        // C1 above 1 only holds for unequal flanges together with its own C3.
        let uniform = monosymmetric && lateral.c3.is_none();
        if uniform {
            sheet.note(|| {
                text!(
                    "The flanges differ and C3 is not given, so the moment is taken as uniform.",
                    "Flensene er ulike og C3 er ikke oppgitt, så momentet regnes konstant."
                )
            });
        }
        given!(
            sheet,
            "C_1" = if uniform { lateral.c1.min(1.0) } else { lateral.c1 },
            "",
            "factor for the moment diagram",
            "faktor for momentdiagrammet"
        );
        if monosymmetric {
            given!(sheet, "C_3" = lateral.c3.unwrap_or(1.0), "", "factor for the asymmetry", "faktor for asymmetrien");
        }
        match lateral.load {
            Some((c2, height)) => {
                given!(sheet, "C_2" = c2, "", "factor for the load's height", "faktor for lastens høyde");
                given!(
                    sheet,
                    "z_g" = height,
                    "mm",
                    "height of the load above the shear centre",
                    "lastens høyde over skjærsenteret"
                );
            }
            None => sheet.note(|| {
                text!(
                    "The load is taken to act at the shear centre, or at the restraints.",
                    "Lasten regnes å virke i skjærsenteret, eller ved avstivningene."
                )
            }),
        }
        calc!(
            sheet,
            "N_E = pi^2 * E * I_z / L_c^2",
            "kN",
            "",
            "Euler load between the restraints",
            "eulerlast mellom avstivningene"
        );
        match (lateral.load.is_some(), monosymmetric) {
            (false, false) => {
                calc!(
                    sheet,
                    "M_cr = C_1 * N_E * sqrt(I_w / I_z + G * I_t / N_E)",
                    "kNm",
                    "",
                    "elastic critical moment",
                    "elastisk kritisk moment"
                );
                return Ok(());
            }
            (true, false) => calc!(sheet, "e = C_2 * z_g", "mm", "", "adverse height", "ugunstig høyde"),
            (false, true) => calc!(sheet, "e = -C_3 * z_j", "mm", "", "adverse height", "ugunstig høyde"),
            (true, true) => calc!(sheet, "e = C_2 * z_g - C_3 * z_j", "mm", "", "adverse height", "ugunstig høyde"),
        };
        calc!(
            sheet,
            "M_cr = C_1 * N_E * (sqrt(I_w / I_z + G * I_t / N_E + e^2) - e)",
            "kNm",
            "",
            "elastic critical moment",
            "elastisk kritisk moment"
        );
        Ok(())
    }

    /// `I_w`, and `z_j` where the flanges differ.
    fn warping_constant(&mut self) {
        let Some(plates) = self.plates else {
            given!(
                self.sheet,
                "I_w" = 0.0,
                "cm6",
                "warping constant, not counted",
                "hvelvingskonstant, ikke medregnet"
            );
            return;
        };
        self.flange_distance();
        let sheet = &mut *self.sheet;
        if plates.is_symmetric() {
            calc!(sheet, "I_w = I_z * h_s^2 / 4", "cm6", "", "warping constant", "hvelvingskonstant");
            return;
        }
        calc!(
            sheet,
            "beta_f = t_f * b^3 / (t_f * b^3 + t_f2 * b_2^3)",
            "",
            "",
            "the compression flange's share of the stiffness",
            "trykkflensens andel av stivheten"
        );
        calc!(sheet, "I_w = beta_f * (1 - beta_f) * I_z * h_s^2", "cm6", "", "warping constant", "hvelvingskonstant");
        self.asymmetry();
    }

    /// Wagner's `z_j`, positive when the larger flange is in compression, from the integral of z (y² + z²) over each plate.
    fn asymmetry(&mut self) {
        self.inertia_y();
        let sheet = &mut *self.sheet;
        calc!(
            sheet,
            "z_1 = z_c - t_f / 2",
            "mm",
            "",
            "from the centroid to the compression flange",
            "fra tyngdepunktet til trykkflensen"
        );
        calc!(
            sheet,
            "z_2 = h_s - z_1",
            "mm",
            "",
            "from the centroid to the other flange",
            "fra tyngdepunktet til den andre flensen"
        );
        calc!(
            sheet,
            "K_1 = b * t_f * z_1 * (b^2 / 12 + t_f^2 / 4 + z_1^2)",
            "cm5",
            "",
            "Wagner integral of the compression flange",
            "Wagner-integral for trykkflensen"
        );
        calc!(
            sheet,
            "K_2 = b_2 * t_f2 * z_2 * (b_2^2 / 12 + t_f2^2 / 4 + z_2^2)",
            "cm5",
            "",
            "that of the other flange",
            "for den andre flensen"
        );
        calc!(
            sheet,
            "K_w = t_w * ((z_1 - t_f / 2)^4 - (z_2 - t_f2 / 2)^4) / 4",
            "cm5",
            "",
            "that of the web",
            "for steget"
        );
        calc!(
            sheet,
            "z_j = z_1 - (1 - beta_f) * h_s - (K_1 - K_2 + K_w) / (2 * I_y)",
            "mm",
            "",
            "asymmetry",
            "asymmetri"
        );
    }

    /// Refuses a section whose buckling couples twist and deflection.
    pub(super) fn require_central_shear_centre(&self) -> Result<(), Text> {
        let Constants { moments, shear_centre, .. } = self.section.constants;
        let offset = libm::hypot(shear_centre[0] - moments.yc, shear_centre[1] - moments.zc);
        if self.is_monosymmetric() || offset > 0.01 * moments.a.sqrt() {
            return Err(text!(
                "the shear centre lies off the centroid, and that kind of buckling is not covered",
                "skjærsenteret ligger utenfor tyngdepunktet, og slik knekking er ikke dekket"
            ));
        }
        Ok(())
    }
}
