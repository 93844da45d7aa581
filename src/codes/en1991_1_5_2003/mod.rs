//! Temperature in a bridge deck (EN 1991-1-5:2003, 6.1), with a linear difference over the depth.

#[cfg(test)]
mod tests;

use super::Derivation;
use crate::calc::text;
use serde::Deserialize;

/// A kind of deck.
#[derive(Debug, Clone, Copy, Deserialize, schemars::JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Deck {
    /// Type 1.
    Steel,
    /// Type 2.
    Composite,
    /// Type 3, a box girder.
    ConcreteBox,
    /// Type 3, beams.
    ConcreteBeam,
    /// Type 3, a slab.
    ConcreteSlab,
}

#[derive(Debug, Clone)]
pub struct Temperature {
    pub deck: Deck,
    /// The least and greatest air temperature in the shade.
    pub air: [f64; 2],
    pub t_0: Option<f64>,
    /// The factors for surfacing, with the top and with the bottom warmer.
    pub k_sur: [f64; 2],
}

impl Temperature {
    /// The error says what is wrong with the temperatures.
    pub fn derive(&self, sheet: &mut Derivation) -> Result<(), &'static str> {
        const RANGE: &str = "EN 1991-1-5, 6.1.3.3";
        const DIFFERENCE: &str = "EN 1991-1-5, 6.1.4.1";
        if self.air[0] >= self.air[1] {
            return Err("`T_min` must be below `T_max`");
        }
        let (kind, deck) =
            [(1, "steel"), (2, "composite"), (3, "concrete_box"), (3, "concrete_beam"), (3, "concrete_slab")]
                [self.deck as usize];
        sheet.given("T_max", self.air[1], "°C", text!("highest air temperature", "høyeste lufttemperatur"));
        sheet.given("T_min", self.air[0], "°C", text!("lowest air temperature", "laveste lufttemperatur"));
        sheet.rule(&format!("Delta_T_max_{kind}"));
        sheet.rule(&format!("Delta_T_min_{kind}"));
        sheet.derive(
            "T_e_max = T_max + Delta_T_max",
            "°C",
            "EN 1991-1-5, 6.1.3.1",
            text!("highest uniform temperature", "høyeste jevnt fordelte temperatur"),
        );
        sheet.derive(
            "T_e_min = T_min + Delta_T_min",
            "°C",
            "EN 1991-1-5, 6.1.3.1",
            text!("lowest uniform temperature", "laveste jevnt fordelte temperatur"),
        );
        sheet.rule_or("T_0", self.t_0);
        let expansion =
            sheet.derive("Delta_T_exp = T_e_max - T_0", "K", RANGE, text!("uniform warming", "jevn oppvarming"));
        let contraction =
            sheet.derive("Delta_T_con = T_0 - T_e_min", "K", RANGE, text!("uniform cooling", "jevn avkjøling"));
        sheet.rule(&format!("Delta_T_heat_{deck}"));
        sheet.rule(&format!("Delta_T_cool_{deck}"));
        sheet.given(
            "k_sur_heat",
            self.k_sur[0],
            "",
            text!("surfacing factor, top warmer (1 at 50 mm)", "belegningsfaktor, varm overside (1 ved 50 mm)"),
        );
        sheet.given(
            "k_sur_cool",
            self.k_sur[1],
            "",
            text!("surfacing factor, bottom warmer", "belegningsfaktor, varm underside"),
        );
        let heat = sheet.derive(
            "Delta_T_heat = k_sur_heat * Delta_T_M_heat",
            "K",
            DIFFERENCE,
            text!("difference with the top warmer", "differanse med varm overside"),
        );
        let cool = sheet.derive(
            "Delta_T_cool = k_sur_cool * Delta_T_M_cool",
            "K",
            DIFFERENCE,
            text!("difference with the bottom warmer", "differanse med varm underside"),
        );
        sheet.rule("omega_N");
        sheet.rule("omega_M");
        if expansion.min(contraction).min(heat).min(cool) < 0.0 {
            return Err(
                "the changes of temperature are sizes and cannot be negative, so `T_0` must lie between the bridge's extremes",
            );
        }
        Ok(())
    }
}

/// The eight cases of 6.1.5 from the values of a temperature sheet: the uniform change, and how much warmer the top is.
pub fn temperature_cases(value: impl Fn(&str) -> Option<f64>) -> Option<Vec<[f64; 2]>> {
    let uniform = [value("Delta_T_exp")?, -value("Delta_T_con")?];
    let difference = [value("Delta_T_heat")?, -value("Delta_T_cool")?];
    let shares = [[value("omega_N")?, 1.0], [1.0, value("omega_M")?]];
    Some((0..8).map(|i| [shares[i / 4][0] * uniform[i % 2], shares[i / 4][1] * difference[i / 2 % 2]]).collect())
}
