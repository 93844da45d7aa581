//! Rectangular elastomeric pads (EN 1337-3:2005), and the concrete under them (EN 1992-1-1:2004, 6.7).
//! Each check expects the forces on one pad on the sheet already: `F_Ed` downward, and `F_x_Ed` and `F_y_Ed`.

mod reinforcement;
#[cfg(test)]
mod tests;

pub use reinforcement::{Plates, Ties, splitting};

use super::{Outcome, Rules};
use crate::calc::{Sheet, calc, given, text};

const LIMITS: &str = "EN 1337-3, 5.3.3.6";

/// A pad whose sides follow the global axes.
#[derive(Debug, Clone, Copy)]
pub struct Pad {
    /// Along X and Y.
    pub size: [f64; 2],
    /// Of all the elastomer together.
    pub thickness: f64,
    /// The shear modulus and the side cover, where they replace those of the rules.
    pub g: Option<f64>,
    pub side_cover: Option<f64>,
    /// Of each outer cover, where it is known.
    pub cover: Option<f64>,
    /// Whether a sliding surface takes the movement of the support.
    pub slides: bool,
}

/// A pad under given forces, with the sheet that its check is written on.
pub struct LoadedPad<'a> {
    sheet: &'a mut Sheet,
    rules: &'a Rules,
    pad: Pad,
}

impl<'a> LoadedPad<'a> {
    /// Works out the shear movement: from the forces, or from the support's own `movement` along X and Y if larger.
    pub fn new(sheet: &'a mut Sheet, rules: &'a Rules, pad: Pad, movement: [f64; 2]) -> Self {
        const STIFFNESS: &str = "EN 1337-3, 5.3.3.7";
        plan(sheet, pad.size);
        given!(sheet, "T_e" = pad.thickness, "mm", "thickness of the elastomer", "elastomerens tykkelse");
        rules.enter_or(sheet, "en1337.G", pad.g);
        if movement == [0.0; 2] {
            calc!(
                sheet,
                "v_x = abs(F_x_Ed) * T_e / (A * G)",
                "mm",
                STIFFNESS,
                "shear movement along X",
                "skjærforskyvning langs X"
            );
            calc!(
                sheet,
                "v_y = abs(F_y_Ed) * T_e / (A * G)",
                "mm",
                STIFFNESS,
                "shear movement along Y",
                "skjærforskyvning langs Y"
            );
        } else {
            given!(
                sheet,
                "u_x" = movement[0],
                "mm",
                "movement of the support along X",
                "oppleggets forskyvning langs X"
            );
            given!(
                sheet,
                "u_y" = movement[1],
                "mm",
                "movement of the support along Y",
                "oppleggets forskyvning langs Y"
            );
            calc!(
                sheet,
                "v_x = max(abs(F_x_Ed) * T_e / (A * G), abs(u_x))",
                "mm",
                STIFFNESS,
                "shear movement along X",
                "skjærforskyvning langs X"
            );
            calc!(
                sheet,
                "v_y = max(abs(F_y_Ed) * T_e / (A * G), abs(u_y))",
                "mm",
                STIFFNESS,
                "shear movement along Y",
                "skjærforskyvning langs Y"
            );
        }
        calc!(
            sheet,
            "v_xy = sqrt(v_x^2 + v_y^2)",
            "mm",
            "",
            "resultant shear movement",
            "resulterende skjærforskyvning"
        );
        Self { sheet, rules, pad }
    }

    fn shear_strain(&mut self) {
        calc!(self.sheet, "eps_q_d = v_xy / T_e", "", "EN 1337-3, 5.3.3.3", "shear strain", "skjærtøyning");
    }

    /// The shear strain against its limit, and the movement against the maker's if there is one.
    pub fn shear(&mut self, most: Option<f64>) -> Outcome {
        self.shear_strain();
        let slides = self.pad.slides;
        self.sheet.note(|| match slides {
            true => text!(
                "The sliding surface, its travel and the force from its friction are not checked.",
                "Glideflaten, glidelengden og friksjonskraften fra den er ikke kontrollert."
            ),
            false => text!(
                "The pad takes the whole movement of the support, without any preset.",
                "Lageret tar hele oppleggets forskyvning, uten forhåndsinnstilling."
            ),
        });
        self.rules.enter(self.sheet, "en1337.eps_q_max");
        let Some(most) = most else {
            return Ok(calc!(
                self.sheet,
                "u = eps_q_d / eps_q_max",
                "",
                "EN 1337-3, 5.3.3.3",
                "utilisation",
                "utnyttelse"
            ));
        };
        given!(
            self.sheet,
            "v_max" = most,
            "mm",
            "greatest movement in the catalogue",
            "største forskyvning i katalogen"
        );
        Ok(calc!(
            self.sheet,
            "u = max(eps_q_d / eps_q_max, v_xy / v_max)",
            "",
            "EN 1337-3, 5.3.3.3",
            "utilisation",
            "utnyttelse"
        ))
    }

    /// The plates' size and `A_r`, and whether the movement leaves any of it.
    fn reduced_area(&mut self) -> bool {
        const CLAUSE: &str = "EN 1337-3, 5.3.3.2";
        self.rules.enter_or(self.sheet, "en1337.side_cover", self.pad.side_cover);
        let sheet = &mut *self.sheet;
        calc!(sheet, "a_1 = a - 2 * c", "mm", "", "length of the steel plates", "stålplatenes lengde");
        calc!(sheet, "b_1 = b - 2 * c", "mm", "", "width of the steel plates", "stålplatenes bredde");
        let left = calc!(
            sheet,
            "A_r = a_1 * b_1 * (1 - v_x / a_1 - v_y / b_1)",
            "mm2",
            CLAUSE,
            "area that the movement leaves",
            "areal som gjenstår etter forskyvningen"
        ) > 0.0;
        if !left {
            sheet.note(|| {
                text!(
                    "The movement leaves no area to carry the load.",
                    "Forskyvningen etterlater ikke noe areal til å bære lasten."
                )
            });
        }
        left
    }

    /// `T_r`, the elastomer that takes the rotation. The standard can be read with the outer covers or without them.
    fn rotating_thickness(&mut self) {
        let sheet = &mut *self.sheet;
        if self.rules.rule("en1337.covers_count").value != 0.0 {
            sheet.note(|| {
                text!(
                    "All the elastomer counts as layers, the outer covers included, as chosen in the table of factors.",
                    "All elastomer regnes som lag, også de ytre dekklagene, slik det er valgt i tabellen over faktorer."
                )
            });
            calc!(sheet, "T_r = T_e", "mm", "", "elastomer that takes the rotation", "elastomer som tar rotasjonen");
            return;
        }
        sheet.note(|| {
            text!(
                "Only the inner layers count, without the outer covers, as chosen in the table of factors.",
                "Bare de indre lagene regnes med, uten de ytre dekklagene, slik det er valgt i tabellen over faktorer."
            )
        });
        if let Some(cover) = self.pad.cover {
            given!(sheet, "t_o" = cover, "mm", "thickness of an outer cover", "tykkelse av et ytre dekklag");
            calc!(sheet, "T_r = T_e - 2 * t_o", "mm", "", "the inner layers", "de indre lagene");
        } else {
            calc!(sheet, "T_r = t_i * floor(T_e / t_i)", "mm", "", "the whole layers", "de hele lagene");
        }
    }

    /// The total strain, stability and rotation of a laminated pad. `rotation` is about X and Y.
    pub fn compression(&mut self, layer: f64, rotation: [f64; 2]) -> Outcome {
        if !self.reduced_area() {
            return Ok(f64::INFINITY);
        }
        given!(self.sheet, "t_i" = layer, "mm", "thickness of one layer", "tykkelse av ett lag");
        calc!(
            self.sheet,
            "S = a_1 * b_1 / (2 * (a_1 + b_1) * t_i)",
            "",
            "EN 1337-3, 5.3.3.1",
            "shape factor",
            "formfaktor"
        );
        self.rotating_thickness();
        self.sheet.heading(text!("Total strain", "Samlet tøyning"));
        self.shear_strain();
        let sheet = &mut *self.sheet;
        given!(sheet, "alpha_a" = rotation[1].abs(), "", "rotation about Y, in radians", "rotasjon om Y, i radianer");
        given!(sheet, "alpha_b" = rotation[0].abs(), "", "rotation about X, in radians", "rotasjon om X, i radianer");
        calc!(
            sheet,
            "eps_c_d = 1.5 * F_Ed / (G * A_r * S)",
            "",
            "EN 1337-3, 5.3.3.2",
            "strain from compression",
            "tøyning fra trykk"
        );
        calc!(
            sheet,
            "eps_alpha_d = (a_1^2 * alpha_a + b_1^2 * alpha_b) / (2 * t_i * T_r)",
            "",
            "EN 1337-3, 5.3.3.4",
            "strain from rotation",
            "tøyning fra rotasjon"
        );
        self.rules.enter(sheet, "en1337.eps_u_d");
        calc!(
            sheet,
            "u_t = (eps_c_d + eps_q_d + eps_alpha_d) / eps_u_d",
            "",
            "EN 1337-3, 5.3.3",
            "use of the total strain",
            "utnyttelse av samlet tøyning"
        );
        sheet.heading(text!("Stability", "Stabilitet"));
        calc!(
            sheet,
            "sigma_s = 2 * min(a_1, b_1) * G * S / (3 * T_e)",
            "MPa",
            LIMITS,
            "pressure at which the pad buckles",
            "trykk der lageret knekker"
        );
        calc!(sheet, "u_s = F_Ed / (A_r * sigma_s)", "", LIMITS, "use of the stability", "utnyttelse av stabiliteten");
        sheet.heading(text!("Rotation", "Rotasjon"));
        self.rules.enter(sheet, "en1337.E_b");
        self.rules.enter(sheet, "en1337.K_r_d");
        let squeeze = calc!(
            sheet,
            "v_z = F_Ed * T_r / (a_1 * b_1) * (1 / (5 * G * S^2) + 1 / E_b)",
            "mm",
            "EN 1337-3, 5.3.3.7",
            "compression of the pad",
            "sammentrykking av lageret"
        );
        if squeeze <= 0.0 {
            return Err(text!("the pad carries no load in a combination", "lageret har ingen last i en kombinasjon"));
        }
        calc!(
            sheet,
            "u_r = (a_1 * alpha_a + b_1 * alpha_b) / (K_r_d * v_z)",
            "",
            LIMITS,
            "use of the rotation",
            "utnyttelse av rotasjonen"
        );
        Ok(calc!(sheet, "u = max(u_t, u_s, u_r)", "", "EN 1337-3, 5.3.3", "utilisation", "utnyttelse"))
    }

    /// Friction under a pad that is not anchored. `permanent` is the pad's load from permanent actions.
    pub fn slip(&mut self, on_concrete: bool, permanent: f64) -> Outcome {
        if !self.reduced_area() {
            return Ok(f64::INFINITY);
        }
        let sheet = &mut *self.sheet;
        given!(sheet, "F_G" = permanent, "kN", "permanent load on the pad", "permanent last på lageret");
        let pressure = calc!(sheet, "sigma_m = F_Ed / A_r", "MPa", LIMITS, "mean pressure", "middeltrykk");
        if pressure <= 0.0 || permanent <= 0.0 {
            sheet.note(|| {
                text!(
                    "Nothing presses on the pad, so it has no friction.",
                    "Ingenting trykker på lageret, så det har ingen friksjon."
                )
            });
            return Ok(f64::INFINITY);
        }
        self.rules.enter(sheet, if on_concrete { "en1337.K_f_concrete" } else { "en1337.K_f_other" });
        calc!(sheet, "mu_e = 0.1 + 1.5 * K_f / sigma_m", "", LIMITS, "coefficient of friction", "friksjonskoeffisient");
        calc!(sheet, "F_xy = A * G * v_xy / T_e", "kN", "EN 1337-3, 5.3.3.7", "horizontal force", "horisontalkraft");
        self.rules.enter(sheet, "en1337.sigma_min");
        Ok(calc!(
            sheet,
            "u = max(F_xy / (mu_e * F_Ed), sigma_min * A_r / F_G)",
            "",
            LIMITS,
            "utilisation",
            "utnyttelse"
        ))
    }
}

fn plan(sheet: &mut Sheet, [length, width]: [f64; 2]) {
    given!(sheet, "a" = length, "mm", "length of the pad", "lagerets lengde");
    given!(sheet, "b" = width, "mm", "width of the pad", "lagerets bredde");
    calc!(sheet, "A = a * b", "mm2", "", "area of the pad", "lagerets areal");
}

/// The concrete under a pad. What is left out comes from the rules.
#[derive(Debug, Clone, Copy)]
pub struct Seat {
    pub size: [f64; 2],
    /// The area that the load can spread to.
    pub spread: Option<f64>,
    pub fck: Option<f64>,
    pub alpha_cc: Option<f64>,
    pub gamma_c: Option<f64>,
}

/// Local crushing under an evenly loaded pad.
pub fn bearing_pressure(sheet: &mut Sheet, rules: &Rules, seat: Seat) -> Outcome {
    const CLAUSE: &str = "EN 1992-1-1, 6.7";
    plan(sheet, seat.size);
    calc!(sheet, "sigma_c = F_Ed / A", "MPa", "", "bearing pressure", "lagertrykk");
    match seat.fck {
        Some(fck) => given!(sheet, "f_ck" = fck, "MPa", "cylinder strength", "sylinderfasthet"),
        None => rules.enter(sheet, "en1337.f_ck"),
    };
    rules.enter_or(sheet, "en1337.alpha_cc", seat.alpha_cc);
    rules.enter_or(sheet, "en1337.gamma_c", seat.gamma_c);
    calc!(
        sheet,
        "f_cd = alpha_cc * f_ck / gamma_c",
        "MPa",
        "EN 1992-1-1, (3.15)",
        "design strength",
        "dimensjonerende fasthet"
    );
    let Some(spread) = seat.spread else {
        return Ok(calc!(
            sheet,
            "u = sigma_c / f_cd",
            "",
            CLAUSE,
            "utilisation, without spread",
            "utnyttelse, uten lastspredning"
        ));
    };
    spread_gain(sheet, spread);
    sheet.note(|| {
        text!(
            "The spread needs reinforcement against splitting, which is a criterion of its own.",
            "Lastspredningen krever spaltearmering, som er en egen kontroll."
        )
    });
    Ok(calc!(sheet, "u = sigma_c / (k * f_cd)", "", CLAUSE, "utilisation", "utnyttelse"))
}

/// Enters the gain `k` from spreading the load on the area `A` to a larger one.
fn spread_gain(sheet: &mut Sheet, spread: f64) {
    given!(sheet, "A_c1" = spread, "mm2", "area that the load spreads to", "fordelingsareal");
    calc!(
        sheet,
        "k = min(sqrt(A_c1 / A), 3)",
        "",
        "EN 1992-1-1, (6.63)",
        "gain from the spread",
        "økning fra lastspredningen"
    );
}
