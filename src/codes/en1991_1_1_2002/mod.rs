//! The weight of a build-up (EN 1991-1-1:2002), and the load on a railing, which is from the Norwegian standard N101.

#[cfg(test)]
mod tests;

use super::Derivation;
use crate::calc::{Text, text};

/// One layer of a build-up.
#[derive(Debug, Clone)]
pub struct Layer {
    pub name: Text,
    pub weight: Weight,
    pub factor: Option<f64>,
}

/// What a layer's weight comes from.
#[derive(Debug, Clone, Copy)]
pub enum Weight {
    Even {
        thickness: f64,
        unit_weight: f64,
    },
    /// Members side by side.
    Spaced {
        area: f64,
        spacing: f64,
        unit_weight: f64,
    },
    /// A weight for each unit of area.
    Load(f64),
}

/// The sum `g` of the layers `g_1`, `g_2` and so on, and `g_line` on a `width`.
pub fn layers(sheet: &mut Derivation, layers: &[Layer], width: Option<f64>) {
    for (layer, i) in layers.iter().zip(1..) {
        sheet.sheet.heading(layer.name.clone());
        let mut given = |symbol: &str, value, unit, text| sheet.given(&format!("{symbol}_{i}"), value, unit, text);
        let weight = match layer.weight {
            Weight::Even { thickness, unit_weight } => {
                given("t", thickness, "mm", text!("thickness", "tykkelse"));
                given("gamma", unit_weight, "kN/m3", text!("unit weight", "tyngdetetthet"));
                "gamma_# * t_#"
            }
            Weight::Spaced { area, spacing, unit_weight } => {
                given("A", area, "mm2", text!("area of one member", "areal av én bjelke"));
                given("s", spacing, "mm", text!("spacing", "senteravstand"));
                given("gamma", unit_weight, "kN/m3", text!("unit weight", "tyngdetetthet"));
                "gamma_# * A_# / s_#"
            }
            Weight::Load(load) => {
                given("p", load, "kN/m2", text!("given weight", "oppgitt tyngde"));
                "p_#"
            }
        };
        let factor =
            layer.factor.map(|factor| given("k", factor, "", text!("factor", "faktor"))).map_or("", |_| "k_# * ");
        let formula = format!("g_# = {factor}{weight}").replace('#', &i.to_string());
        sheet.derive(&formula, "kN/m2", "", text!("weight of the layer", "lagets tyngde"));
    }
    sheet.sheet.heading(text!("All layers", "Alle lag"));
    let terms: Vec<_> = (1..=layers.len()).map(|i| format!("g_{i}")).collect();
    sheet.derive(
        &format!("g = {}", terms.join(" + ")),
        "kN/m2",
        "",
        text!("weight of the build-up", "oppbygningens tyngde"),
    );
    if let Some(width) = width {
        sheet.given("b", width, "m", text!("loaded width", "lastbredde"));
        sheet.derive("g_line = g * b", "kN/m", "", text!("weight per metre", "tyngde per meter"));
    }
}

#[derive(Debug, Clone)]
pub struct Railing {
    pub line_load: Option<f64>,
    pub post_spacing: f64,
    pub height: f64,
    /// Whether more than 25 cyclists pass in an hour.
    pub cyclists: bool,
}

impl Railing {
    /// Gives the least height as a share of the railing's own.
    pub fn derive(&self, sheet: &mut Derivation) -> f64 {
        sheet.rule_or("q_railing", self.line_load);
        sheet.given("s", self.post_spacing, "m", text!("spacing of the posts", "stolpeavstand"));
        sheet.given("h", self.height, "m", text!("height above the deck", "høyde over dekket"));
        sheet.derive("F_post = q * s", "kN", "", text!("force at the top of a post", "kraft i toppen av en stolpe"));
        sheet.derive(
            "M_post = F_post * h",
            "kNm",
            "",
            text!("its moment at deck level", "moment av denne i dekkenivå"),
        );
        sheet.rule(if self.cyclists { "h_railing_cyclists" } else { "h_railing" });
        sheet.derive(
            "u = h_min / h",
            "",
            "N101, 4.5.2",
            text!("least height against the railing's", "minste høyde mot rekkverkets"),
        )
    }
}
