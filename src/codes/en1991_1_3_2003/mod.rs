//! Snow (EN 1991-1-3:2003), with the Norwegian rule for altitude.

#[cfg(test)]
mod tests;

use super::Derivation;
use crate::calc::text;

#[derive(Debug, Clone)]
pub struct Snow {
    /// The municipality's basic value.
    pub s_k0: Option<f64>,
    /// The site's altitude, the altitude up to which the basic value holds, and the increase for each 100 m.
    pub altitude: Option<[f64; 3]>,
    pub s_k_max: Option<f64>,
    pub mu: f64,
    pub c_e: f64,
    pub c_t: f64,
}

impl Snow {
    /// The error says what is missing.
    pub fn derive(&self, sheet: &mut Derivation) -> Result<(), &'static str> {
        let ground = text!("snow load on the ground", "karakteristisk snølast på mark");
        match self.s_k0 {
            Some(basic) => {
                sheet.given(
                    "s_k_0",
                    basic,
                    "kN/m2",
                    text!("basic value for the municipality", "grunnverdi for kommunen"),
                );
                let formula = self.altitude_rule(sheet);
                sheet.derive(formula, "kN/m2", "EN 1991-1-3, NA.4.1", ground);
            }
            None => {
                let adopted = sheet.take("s_k").ok_or("snow needs `s_k0` or `s_k`")?;
                sheet.given("s_k", adopted, "kN/m2", ground);
            }
        }
        sheet.given("mu", self.mu, "", text!("shape factor", "formfaktor"));
        sheet.given("C_e", self.c_e, "", text!("exposure factor", "eksponeringsfaktor"));
        sheet.given("C_t", self.c_t, "", text!("thermal factor", "termisk faktor"));
        sheet.derive(
            "s = mu * C_e * C_t * s_k",
            "kN/m2",
            "EN 1991-1-3, (5.1)",
            text!("snow load on the deck", "snølast på dekket"),
        );
        Ok(())
    }

    /// Enters what the altitude adds, and gives the formula for `s_k`.
    fn altitude_rule(&self, sheet: &mut Derivation) -> &'static str {
        let Some([altitude, limit, step]) = self.altitude else {
            sheet.sheet.note(|| {
                text!(
                    "No altitude is given, so the site is taken to lie below the height limit.",
                    "Høyde over havet er ikke oppgitt, så stedet regnes å ligge under høydegrensen."
                )
            });
            return "s_k = s_k_0";
        };
        sheet.given("H", altitude, "m", text!("altitude of the site", "stedets høyde over havet"));
        sheet.given("H_g", limit, "m", text!("height limit of the basic value", "høydegrense for grunnverdien"));
        sheet.given(
            "Delta_s_k",
            step,
            "kN/m2",
            text!("increase for each 100 m above it", "tillegg for hver 100 m over grensen"),
        );
        sheet.derive(
            "n = ceil(max(H - H_g, 0) / 100 m)",
            "",
            "EN 1991-1-3, NA.4.1",
            text!("steps above the limit, rounded up", "trinn over grensen, rundet opp"),
        );
        let Some(most) = self.s_k_max else { return "s_k = s_k_0 + n * Delta_s_k" };
        sheet.given(
            "s_k_max",
            most,
            "kN/m2",
            text!("greatest value for the municipality", "største verdi for kommunen"),
        );
        "s_k = min(s_k_0 + n * Delta_s_k, s_k_max)"
    }
}
