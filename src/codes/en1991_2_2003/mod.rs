//! Traffic on bridges (EN 1991-2:2003): braking, and the dispersal of a wheel.

#[cfg(test)]
mod tests;

use super::Derivation;
use crate::calc::text;

#[derive(Debug, Clone)]
pub struct FootbridgeBraking {
    /// Of the area that the crowd stands on.
    pub length: f64,
    pub width: f64,
    pub crowd: Option<f64>,
    pub vehicle: Option<f64>,
}

impl FootbridgeBraking {
    pub fn derive(&self, sheet: &mut Derivation) {
        const CLAUSE: &str = "EN 1991-2, 5.4";
        sheet.given("L", self.length, "m", text!("loaded length", "belastet lengde"));
        sheet.given("b", self.width, "m", text!("loaded width", "belastet bredde"));
        sheet.rule_or("q_fk", self.crowd);
        sheet.rule_or("Q_serv", self.vehicle);
        sheet.derive(
            "Q_crowd = 0.1 * q_fk * b * L",
            "kN",
            CLAUSE,
            text!("horizontal force from the crowd", "horisontalkraft fra gangtrafikken"),
        );
        sheet.derive(
            "Q_vehicle = 0.6 * Q_serv",
            "kN",
            CLAUSE,
            text!("braking of the vehicle", "bremselast fra kjøretøyet"),
        );
        sheet.derive(
            "Q_flk = max(Q_crowd, Q_vehicle)",
            "kN",
            CLAUSE,
            text!("force along the bridge, at deck level", "kraft langs brua, i dekkenivå"),
        );
        sheet.rule("k_side");
        sheet.derive("Q_side = k_side * Q_vehicle", "kN", "V412, 3.2.9", text!("force across the bridge", "sidelast"));
    }
}

/// Braking of load model 1.
#[derive(Debug, Clone)]
pub struct RoadBraking {
    pub length: f64,
    pub lane_width: f64,
}

impl RoadBraking {
    pub fn derive(&self, sheet: &mut Derivation) {
        const CLAUSE: &str = "EN 1991-2, 4.4.1";
        sheet.given("L", self.length, "m", text!("loaded length", "belastet lengde"));
        sheet.given("w_1", self.lane_width, "m", text!("width of lane 1", "bredde av felt 1"));
        for rule in ["alpha_Q1", "Q_1k", "alpha_q1", "q_1k", "Q_lk_max"] {
            sheet.rule(rule);
        }
        sheet.derive(
            "Q_l = 0.6 * alpha_Q1 * 2 * Q_1k + 0.1 * alpha_q1 * q_1k * w_1 * L",
            "kN",
            "EN 1991-2, (4.6)",
            text!("braking of lane 1", "bremselast fra felt 1"),
        );
        sheet.derive(
            "Q_lk = min(max(Q_l, alpha_Q1 * 180 kN), Q_lk_max)",
            "kN",
            CLAUSE,
            text!("braking force, at deck level", "bremselast, i dekkenivå"),
        );
        sheet.rule("k_side");
        sheet.derive("Q_side = k_side * Q_lk", "kN", "EN 1991-2, 4.4.2", text!("force across the bridge", "sidelast"));
    }
}

/// A wheel on surfacing, on a deck, on members.
#[derive(Debug, Clone)]
pub struct Dispersal {
    pub contact: f64,
    pub surfacing: f64,
    /// The depth of deck that the load spreads through, and the angle from the horizontal.
    pub deck: f64,
    pub angle: f64,
    pub plank_width: Option<f64>,
    pub spacing: Option<f64>,
}

impl Dispersal {
    /// Gives the widths on top of the deck and under it.
    pub fn derive(&self, sheet: &mut Derivation) -> [f64; 2] {
        sheet.given("b_0", self.contact, "mm", text!("side of the contact area", "kontaktflatens sidekant"));
        sheet.given("t_1", self.surfacing, "mm", text!("thickness of the surfacing", "slitelagets tykkelse"));
        sheet.given(
            "t_2",
            self.deck,
            "mm",
            text!("depth of deck that spreads the load", "dekketykkelse som sprer lasten"),
        );
        sheet.given(
            "alpha",
            self.angle,
            "deg",
            text!("angle in the deck, from the horizontal", "vinkel i dekket, fra horisontalen"),
        );
        let top = sheet.derive(
            "b_1 = b_0 + 2 * t_1",
            "mm",
            "EN 1991-2, 4.3.6",
            text!("width on the deck", "bredde på dekket"),
        );
        let bottom = sheet.derive(
            "b_2 = b_1 + 2 * t_2 / tan(alpha)",
            "mm",
            "",
            text!("width under the deck", "bredde under dekket"),
        );
        if let Some(width) = self.plank_width {
            sheet.given("s_1", width, "mm", text!("width of a plank", "plankebredde"));
            sheet.derive("n_1 = ceil(b_1 / s_1)", "", "", text!("planks under the wheel", "planker under hjulet"));
            sheet.derive(
                "k_1 = min(s_1 / b_1, 1)",
                "",
                "",
                text!("share of the most loaded plank", "andel på den mest belastede planken"),
            );
        }
        if let Some(spacing) = self.spacing {
            sheet.given(
                "s_2",
                spacing,
                "mm",
                text!("spacing of the members under the deck", "senteravstand for bjelkene under dekket"),
            );
            sheet.derive("n_2 = ceil(b_2 / s_2)", "", "", text!("members under the wheel", "bjelker under hjulet"));
            sheet.derive(
                "k_2 = min(s_2 / b_2, 1)",
                "",
                "",
                text!("share of the most loaded member", "andel på den mest belastede bjelken"),
            );
        }
        [top, bottom]
    }
}
