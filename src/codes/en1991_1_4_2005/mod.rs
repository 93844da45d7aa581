//! Static wind on a bridge deck (EN 1991-1-4:2005, 4 and 8).
//! The directions are named across, along and z, because the standard's x and y are not the model's.

#[cfg(test)]
mod tests;

use super::Derivation;
use crate::calc::{Text, text};
use serde::Deserialize;

/// A terrain category.
#[derive(Debug, Clone, Copy, PartialEq, PartialOrd, Deserialize, schemars::JsonSchema)]
pub enum Terrain {
    /// Open sea.
    #[serde(rename = "0")]
    Sea,
    /// Coast, lakes and open country without obstacles.
    #[serde(rename = "I", alias = "1")]
    Coast,
    /// Farmland with scattered obstacles.
    #[serde(rename = "II", alias = "2")]
    Farmland,
    /// Villages, suburbs and forest.
    #[serde(rename = "III", alias = "3")]
    Suburb,
    /// Towns with tall buildings.
    #[serde(rename = "IV", alias = "4")]
    Town,
}

/// How the force across the bridge is found.
#[derive(Debug, Clone, Copy, Default, PartialEq, Deserialize, schemars::JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Method {
    /// From the peak pressure and the force coefficient (8.3.1).
    #[default]
    ForceCoefficient,
    /// From the basic speed and the tabulated factor C (8.3.2).
    Simplified,
}

/// What limits the wind that acts together with traffic.
#[derive(Debug, Clone, Copy)]
pub enum WithTraffic {
    /// A speed in place of the fundamental basic speed.
    Basic(f64),
    /// The gust speed at the deck.
    Gust(f64),
}

#[derive(Debug, Clone)]
pub struct Wind {
    pub v_b0: f64,
    /// For direction, season, altitude and return period.
    pub speed_factors: [f64; 4],
    pub terrain: Terrain,
    pub height: f64,
    pub c_o: f64,
    pub k_i: f64,
    pub cscd: f64,
    pub width: f64,
    pub depth: f64,
    pub parapet_depth: Option<f64>,
    pub length: Option<f64>,
    pub method: Method,
    pub truss: bool,
    pub traffic: Option<WithTraffic>,
    pub traffic_height: Option<f64>,
}

impl Wind {
    /// The error says why the method does not apply.
    pub fn derive(&self, sheet: &mut Derivation) -> Result<(), &'static str> {
        if self.height > 200.0 {
            return Err("the wind profile holds up to a height of 200 m");
        }
        let tabulated = self.terrain >= Terrain::Farmland && self.height <= 50.0 && self.c_o <= 1.0 && self.k_i <= 1.0;
        if self.method == Method::Simplified && !tabulated && !sheet.adopts("C") {
            return Err(
                "the simplified method's table holds for terrain II or rougher, flat ground and heights up to 50 m",
            );
        }
        self.pressure(sheet);
        sheet.sheet.heading(text!("The deck", "Brubjelken"));
        sheet.given("b", self.width, "m", text!("width", "bredde"));
        sheet.given("d", self.depth, "m", text!("depth", "høyde"));
        sheet.rule_or("d_parapet", self.parapet_depth);
        sheet.derive(
            "d_tot = d + d_parapet",
            "m",
            "EN 1991-1-4, 8.3.1",
            text!("depth that meets the wind", "høyde som tar vind"),
        );
        if let Some(length) = self.length {
            sheet.given("L", length, "m", text!("length", "lengde"));
        }
        sheet.given("c_sd", self.cscd, "", text!("structural factor", "konstruksjonsfaktor"));
        sheet.rule("c_fz");
        sheet.rule(if self.truss { "k_along_truss" } else { "k_along_plated" });
        sheet.derive(
            "e_z = b / 4",
            "m",
            "EN 1991-1-4, 8.3.3",
            text!("eccentricity of the vertical force", "eksentrisitet av vertikalkraften"),
        );
        sheet.sheet.heading(text!("Forces without traffic", "Krefter uten trafikk"));
        self.forces(sheet, "");
        if let Some(traffic) = self.traffic {
            sheet.sheet.heading(text!("Wind together with traffic", "Vind samtidig med trafikk"));
            self.reduced_speed(sheet, traffic);
            self.forces(sheet, "_traffic");
        }
        Ok(())
    }

    fn pressure(&self, sheet: &mut Derivation) {
        sheet.given("v_b_0", self.v_b0, "m/s", text!("fundamental basic wind speed", "referansevindhastighet"));
        let factors = [
            ("c_dir", text!("direction factor", "retningsfaktor")),
            ("c_season", text!("season factor", "årstidsfaktor")),
            ("c_alt", text!("altitude factor", "nivåfaktor")),
            ("c_prob", text!("probability factor", "returperiodefaktor")),
        ];
        for ((symbol, text), value) in factors.into_iter().zip(self.speed_factors) {
            sheet.given(symbol, value, "", text);
        }
        sheet.derive(
            "v_b = c_dir * c_season * c_alt * c_prob * v_b_0",
            "m/s",
            "EN 1991-1-4, 4.2",
            text!("basic wind speed", "basisvindhastighet"),
        );
        let terrain = ["0", "I", "II", "III", "IV"][self.terrain as usize];
        let own_roughness = sheet.adopts("z_0");
        sheet.rule(&format!("z_0_{terrain}"));
        sheet.rule(&format!("z_min_{terrain}"));
        if own_roughness {
            sheet.derive(
                "k_r = 0.19 * (z_0 / 0.05 m)^0.07",
                "",
                "EN 1991-1-4, (4.5)",
                text!("terrain factor", "terrengruhetsfaktor"),
            );
        } else {
            sheet.rule(&format!("k_r_{terrain}"));
        }
        sheet.given(
            "z",
            self.height,
            "m",
            text!("height of the deck above the ground", "brubjelkens høyde over terreng"),
        );
        sheet.given("c_o", self.c_o, "", text!("orography factor", "terrengformfaktor"));
        sheet.given("k_I", self.k_i, "", text!("turbulence factor", "turbulensfaktor"));
        sheet.derive(
            "c_r = k_r * ln(max(z, z_min) / z_0)",
            "",
            "EN 1991-1-4, (4.4)",
            text!("roughness factor", "ruhetsfaktor"),
        );
        sheet.derive(
            "v_m = c_r * c_o * v_b",
            "m/s",
            "EN 1991-1-4, (4.3)",
            text!("mean wind speed", "stedsvindhastighet"),
        );
        sheet.derive(
            "I_v = k_I / (c_o * ln(max(z, z_min) / z_0))",
            "",
            "EN 1991-1-4, (4.7)",
            text!("turbulence intensity", "turbulensintensitet"),
        );
        sheet.rule("k_p");
        sheet.rule("rho");
        sheet.derive(
            "q_p = (1 + 2 * k_p * I_v) * rho * v_m^2 / 2",
            "kN/m2",
            "EN 1991-1-4, (4.8)",
            text!("peak velocity pressure", "vindkasthastighetstrykk"),
        );
    }

    fn reduced_speed(&self, sheet: &mut Derivation, traffic: WithTraffic) {
        let (speed, pressure) = (
            text!("basic wind speed", "basisvindhastighet"),
            text!("peak velocity pressure", "vindkasthastighetstrykk"),
        );
        match traffic {
            WithTraffic::Basic(limit) => {
                sheet.given(
                    "v_lim",
                    limit,
                    "m/s",
                    text!("fundamental speed with traffic", "referansevindhastighet med trafikk"),
                );
                sheet.derive("v_b_traffic = v_b * min(v_lim / v_b_0, 1)", "m/s", "EN 1991-1-4, 8.1", speed);
                sheet.derive("q_p_traffic = q_p * (v_b_traffic / v_b)^2", "kN/m2", "", pressure);
            }
            WithTraffic::Gust(gust) => {
                sheet.given(
                    "v_gust",
                    gust,
                    "m/s",
                    text!("gust speed at the deck with traffic", "kastvind ved kjørebanen med trafikk"),
                );
                sheet.derive(
                    "v_m_traffic = min(v_gust / sqrt(1 + 2 * k_p * I_v), v_m)",
                    "m/s",
                    "N400, 5.4.3.3",
                    text!("mean wind speed", "stedsvindhastighet"),
                );
                sheet.derive("v_b_traffic = v_m_traffic / (c_r * c_o)", "m/s", "EN 1991-1-4, (4.3)", speed);
                sheet.derive(
                    "q_p_traffic = (1 + 2 * k_p * I_v) * rho * (c_r * c_o * v_b_traffic)^2 / 2",
                    "kN/m2",
                    "EN 1991-1-4, (4.8)",
                    pressure,
                );
            }
        }
        sheet.rule_or("d_vehicles", self.traffic_height);
        sheet.derive(
            "d_tot_traffic = max(d + d_vehicles, d_tot)",
            "m",
            "EN 1991-1-4, 8.3.1",
            text!("depth that meets the wind", "høyde som tar vind"),
        );
    }

    /// `case` ends the symbols, where `#` stands in a formula.
    fn forces(&self, sheet: &mut Derivation, case: &str) {
        let mut derive = |formula: &str, unit: &str, clause: &str, text: Text| {
            sheet.derive(&formula.replace('#', case), unit, clause, text)
        };
        derive(
            "k_d# = min(max((b / d_tot# - 0.5) / 3.5, 0), 1)",
            "",
            "",
            text!("place of b/d between 0.5 and 4", "plassering av b/d mellom 0,5 og 4"),
        );
        let across = text!("force across the bridge, per metre", "kraft på tvers av brua, per meter");
        match self.method {
            Method::ForceCoefficient => {
                derive(
                    "c_fx# = 2.4 - 1.1 * k_d#",
                    "",
                    "EN 1991-1-4, figure 8.3",
                    text!("force coefficient", "kraftfaktor"),
                );
                derive("w_across# = c_sd * c_fx# * q_p# * d_tot#", "kN/m", "EN 1991-1-4, (5.3)", across);
            }
            Method::Simplified => {
                let factor = text!("wind load factor", "vindlastfaktor");
                if self.height <= 20.0 {
                    derive("C# = 6.7 - 3.1 * k_d#", "", "EN 1991-1-4, table 8.2", factor);
                } else {
                    derive(
                        "C# = 6.7 - 3.1 * k_d# + (1.6 - 0.7 * k_d#) * (z - 20 m) / 30 m",
                        "",
                        "EN 1991-1-4, table 8.2",
                        factor,
                    );
                }
                derive("w_across# = c_sd * rho * v_b#^2 / 2 * C# * d_tot#", "kN/m", "EN 1991-1-4, (8.2)", across);
            }
        }
        derive(
            "w_along# = k_along * w_across#",
            "kN/m",
            "EN 1991-1-4, 8.3.4",
            text!("force along the bridge, per metre", "kraft langs brua, per meter"),
        );
        derive(
            "q_z# = c_sd * c_fz * q_p#",
            "kN/m2",
            "EN 1991-1-4, 8.3.3",
            text!("vertical pressure, up or down", "vertikalt trykk, opp eller ned"),
        );
        derive(
            "w_z# = q_z# * b",
            "kN/m",
            "EN 1991-1-4, 8.3.3",
            text!("vertical force, per metre", "vertikal kraft, per meter"),
        );
        if self.length.is_some() {
            derive(
                "F_across# = w_across# * L",
                "kN",
                "",
                text!("whole force across the bridge", "samlet kraft på tvers av brua"),
            );
            derive(
                "F_along# = w_along# * L",
                "kN",
                "",
                text!("whole force along the bridge", "samlet kraft langs brua"),
            );
            derive("F_z# = w_z# * L", "kN", "", text!("whole vertical force", "samlet vertikal kraft"));
        }
    }
}
