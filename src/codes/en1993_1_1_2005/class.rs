//! The class of an I-profile (EN 1993-1-1, 5.5).
//! The axial force is held at its design value while the moment grows to the resistance. Tension is not counted.

use super::{Member, Plates};
use crate::calc::{Sheet, Text, calc, given, text};
use crate::codes::writing::once;

const TABLE: &str = "EN 1993-1-1, table 5.2";

impl Member<'_> {
    /// Whether the plastic resistance may be used. Only profiles have one, and class 4 is refused.
    pub(super) fn is_compact(&mut self) -> Result<bool, Text> {
        let Some(plates) = self.plates else { return Ok(false) };
        self.sheet.heading(text!("Cross-section class", "Tverrsnittsklasse"));
        self.epsilon();
        if !plates.has_fillets() && plates.built.r > 0.0 {
            given!(
                self.sheet,
                "r" = plates.built.r,
                "mm",
                "root radius, for the free widths only",
                "kilradius, bare for de frie breddene"
            );
        }
        let (flange, web) = (self.flange_class(plates), self.web_class(plates));
        let class = flange.max(web);
        self.sheet.note(|| {
            text!(
                "The flange is in class {} and the web in class {}, so the section is in class {}.",
                "Flensen er i klasse {} og steget i klasse {}, så tverrsnittet er i klasse {}.",
                flange,
                web,
                class
            )
        });
        match class {
            4 if web == 4 => Err(text!(
                "the web is in class 4, which needs an effective section",
                "steget er i klasse 4, som krever effektivt tverrsnitt"
            )),
            4 => Err(text!(
                "a flange is in class 4, which needs an effective section",
                "en flens er i klasse 4, som krever effektivt tverrsnitt"
            )),
            _ => Ok(class <= 2),
        }
    }

    fn flange_class(&mut self, plates: Plates) -> usize {
        let sheet = &mut *self.sheet;
        let rolled = plates.built.r > 0.0;
        let mut slenderness = if rolled {
            calc!(sheet, "s_f = ((b - t_w) / 2 - r) / t_f", "", TABLE, "c/t of the flange", "c/t for flensen")
        } else {
            calc!(sheet, "s_f = (b - t_w) / (2 * t_f)", "", TABLE, "c/t of the flange", "c/t for flensen")
        };
        if !plates.is_symmetric() && (self.forces.n < 0.0 || self.forces.mz != 0.0) {
            slenderness = slenderness.max(if rolled {
                calc!(
                    sheet,
                    "s_f2 = ((b_2 - t_w) / 2 - r) / t_f2",
                    "",
                    TABLE,
                    "c/t of the other flange",
                    "c/t for den andre flensen"
                )
            } else {
                calc!(
                    sheet,
                    "s_f2 = (b_2 - t_w) / (2 * t_f2)",
                    "",
                    TABLE,
                    "c/t of the other flange",
                    "c/t for den andre flensen"
                )
            });
        }
        first_class(slenderness, |class| match class {
            1 => calc!(sheet, "s_f_lim1 = 9 * eps", "", TABLE, "limit for class 1", "grense for klasse 1"),
            2 => calc!(sheet, "s_f_lim2 = 10 * eps", "", TABLE, "limit for class 2", "grense for klasse 2"),
            _ => calc!(sheet, "s_f_lim3 = 14 * eps", "", TABLE, "limit for class 3", "grense for klasse 3"),
        })
    }

    fn web_class(&mut self, plates: Plates) -> usize {
        self.web_depth();
        self.web_epsilon();
        if plates.built.r > 0.0 {
            calc!(self.sheet, "c_w = h_w - 2 * r", "mm", TABLE, "free depth of the web", "stegets frie høyde");
        } else {
            calc!(self.sheet, "c_w = h_w", "mm", TABLE, "free depth of the web", "stegets frie høyde");
        }
        let slenderness = calc!(self.sheet, "s_w = c_w / t_w", "", TABLE, "c/t of the web", "c/t for steget");
        if plates.is_symmetric() && self.forces.n >= 0.0 {
            return first_class(slenderness, |class| match class {
                1 => calc!(self.sheet, "s_w_lim1 = 72 * eps_w", "", TABLE, "limit for class 1", "grense for klasse 1"),
                2 => calc!(self.sheet, "s_w_lim2 = 83 * eps_w", "", TABLE, "limit for class 2", "grense for klasse 2"),
                _ => calc!(self.sheet, "s_w_lim3 = 124 * eps_w", "", TABLE, "limit for class 3", "grense for klasse 3"),
            });
        }
        self.area();
        calc!(
            self.sheet,
            "n_c = min(max(-N_Ed, 0) / (A * f_y), 1)",
            "",
            "",
            "relative compression",
            "relativ trykkraft"
        );
        let alpha = if plates.is_symmetric() {
            calc!(
                self.sheet,
                "alpha = min(0.5 + n_c * A / (2 * c_w * t_w), 1)",
                "",
                TABLE,
                "compressed share of the web",
                "trykkandel av steget"
            )
        } else {
            calc!(
                self.sheet,
                "alpha = min(0.5 + (n_c * A + b_2 * t_f2 - b * t_f) / (2 * c_w * t_w), 1)",
                "",
                TABLE,
                "compressed share of the web",
                "trykkandel av steget"
            )
        };
        if alpha <= 0.0 {
            return 1;
        }
        first_class(slenderness, |class| match (class, alpha > 0.5) {
            (1, true) => calc!(
                self.sheet,
                "s_w_lim1 = 396 * eps_w / (13 * alpha - 1)",
                "",
                TABLE,
                "limit for class 1",
                "grense for klasse 1"
            ),
            (1, false) => {
                calc!(
                    self.sheet,
                    "s_w_lim1 = 36 * eps_w / alpha",
                    "",
                    TABLE,
                    "limit for class 1",
                    "grense for klasse 1"
                )
            }
            (2, true) => calc!(
                self.sheet,
                "s_w_lim2 = 456 * eps_w / (13 * alpha - 1)",
                "",
                TABLE,
                "limit for class 2",
                "grense for klasse 2"
            ),
            (2, false) => calc!(
                self.sheet,
                "s_w_lim2 = 41.5 * eps_w / alpha",
                "",
                TABLE,
                "limit for class 2",
                "grense for klasse 2"
            ),
            _ => {
                let psi = self.web_stress_ratio(plates);
                elastic_web_limit(self.sheet, psi)
            }
        })
    }

    /// The ratio of the elastic stresses at the web's edges, when the compressed edge yields.
    fn web_stress_ratio(&mut self, plates: Plates) -> f64 {
        if plates.is_symmetric() {
            return calc!(
                self.sheet,
                "psi = 2 * n_c - 1",
                "",
                TABLE,
                "stress ratio of the web",
                "spenningsforhold i steget"
            );
        }
        self.centroid();
        let edge = once!(
            self.sheet,
            "z_w = z_c - t_f - (h_w - c_w) / 2",
            "mm",
            "",
            "from the centroid to the web's compressed edge",
            "fra tyngdepunktet til stegets trykkrand"
        );
        if edge <= 0.0 {
            return given!(
                self.sheet,
                "psi" = 1.0,
                "",
                "stress ratio of the web, on the safe side",
                "spenningsforhold i steget, til sikker side"
            );
        }
        calc!(
            self.sheet,
            "psi = 1 - (1 - n_c) * c_w / z_w",
            "",
            TABLE,
            "stress ratio of the web",
            "spenningsforhold i steget"
        )
    }
}

fn elastic_web_limit(sheet: &mut Sheet, psi: f64) -> f64 {
    if psi > -1.0 {
        calc!(
            sheet,
            "s_w_lim3 = 42 * eps_w / (0.67 + 0.33 * psi)",
            "",
            TABLE,
            "limit for class 3",
            "grense for klasse 3"
        )
    } else {
        calc!(
            sheet,
            "s_w_lim3 = 62 * eps_w * (1 - psi) * sqrt(-psi)",
            "",
            TABLE,
            "limit for class 3",
            "grense for klasse 3"
        )
    }
}

/// The first class whose limit a plate meets.
fn first_class(slenderness: f64, mut limit: impl FnMut(usize) -> f64) -> usize {
    (1..=3).find(|&class| slenderness <= limit(class) * (1.0 + 1e-12)).unwrap_or(4)
}
