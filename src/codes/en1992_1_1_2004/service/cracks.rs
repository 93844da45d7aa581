//! What an exposure class asks of the cracks (section 7.3.1), and the least steel that controls them (7.3.2).

use crate::calc::{Sheet, calc, given, text};
use crate::codes::{LimitState, Rules};
use serde::Deserialize;

pub const LEAST_STEEL: &str = "EN 1992-1-1, 7.3.2";
const LIMITS: &str = "EN 1992-2, 7.3.1";

/// An exposure class for the corrosion of steel (EN 1992-1-1, table 4.1).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, schemars::JsonSchema)]
pub enum ExposureClass {
    X0,
    XC1,
    XC2,
    XC3,
    XC4,
    XD1,
    XD2,
    XD3,
    XS1,
    XS2,
    XS3,
}

impl ExposureClass {
    /// The combination under which the concrete round bonded tendons must stay in compression, if there is one.
    pub fn decompression(self, rules: &Rules) -> Option<LimitState> {
        match self {
            Self::X0 | Self::XC1 => None,
            Self::XC2 | Self::XC3 | Self::XC4 => {
                rules.chooses("en1992.decompression_XC").then_some(LimitState::QuasiPermanent)
            }
            Self::XD1 | Self::XD2 | Self::XS1 | Self::XS2 if !rules.chooses("en1992.decompression_frequent") => {
                Some(LimitState::QuasiPermanent)
            }
            Self::XD1 | Self::XD2 | Self::XS1 | Self::XS2 | Self::XD3 | Self::XS3 => Some(LimitState::Frequent),
        }
    }

    /// Whether bonded tendons have a limit of the width. Decompression under the frequent combination takes its place,
    /// and the bars then keep the limit of a reinforced member.
    fn limits_width_at_tendons(self, rules: &Rules) -> bool {
        self.decompression(rules) != Some(LimitState::Frequent)
    }

    /// The combination under which the width is limited.
    pub fn width_under(self, rules: &Rules, has_tendons: bool) -> LimitState {
        let is_frequent = (has_tendons && self.limits_width_at_tendons(rules))
            || (matches!(self, Self::XD3 | Self::XS3) && rules.chooses("en1992.cracks_frequent"));
        if is_frequent { LimitState::Frequent } else { LimitState::QuasiPermanent }
    }

    /// Enters `w_max`. The factor is that for cover beyond the least for durability.
    pub fn width_limit(self, sheet: &mut Sheet, rules: &Rules, has_tendons: bool, cover_factor: f64) -> f64 {
        sheet.note(|| text!("The exposure class is {}.", "Eksponeringsklassen er {}.", format!("{self:?}")));
        let rule = match (self, has_tendons && self.limits_width_at_tendons(rules)) {
            (Self::X0, false) => return rules.enter(sheet, "en1992.w_max_X0"),
            (Self::X0, true) => "en1992.w_max_tendons_X0",
            (_, false) => "en1992.w_max",
            (_, true) => "en1992.w_max_tendons",
        };
        rules.enter(sheet, rule);
        given!(sheet, "k_c" = cover_factor, "", "factor for extra cover", "faktor for ekstra overdekning");
        calc!(sheet, "w_max = k_c * w_0", "mm", LIMITS, "limit of the crack width", "grense for rissvidden")
    }
}

/// The concrete that is stretched just before the first crack.
#[derive(Debug, Clone, Copy)]
pub struct TensionZone {
    /// Of the whole section, in the plane of bending.
    pub depth: f64,
    /// The mean stress in the section, positive in compression.
    pub compression: f64,
    /// The area that belongs to the webs.
    pub web: f64,
    pub flange: Option<StretchedFlange>,
}

/// What a tension zone has beside its webs.
#[derive(Debug, Clone, Copy)]
pub struct StretchedFlange {
    pub area: f64,
    pub width: f64,
    /// The tension in it.
    pub force: f64,
}

/// Enters `A_s_min`, with which the bars do not yield when the first crack forms.
pub fn least_steel(sheet: &mut Sheet, zone: &TensionZone, fctm: f64, fyk: f64) -> f64 {
    given!(sheet, "f_ctm" = fctm, "MPa", "mean tensile strength", "midlere strekkfasthet");
    given!(sheet, "f_yk" = fyk, "MPa", "characteristic yield strength", "karakteristisk flytegrense");
    web_force(sheet, zone);
    let Some(flange) = zone.flange else {
        return calc!(sheet, "A_s_min = F_w / f_yk", "mm2", LEAST_STEEL, "least steel", "minste armering");
    };
    given!(sheet, "A_ct_f" = flange.area, "m2", "stretched flanges", "flenser med strekk");
    given!(sheet, "b_f" = flange.width, "mm", "their width", "flensbredde");
    given!(sheet, "F_cr" = flange.force, "kN", "their tension just before cracking", "strekkraft like før opprissing");
    calc!(
        sheet,
        "k_f = max(min(1 - 0.35 * (b_f - 300 mm) / (500 mm), 1), 0.65)",
        "",
        LEAST_STEEL,
        "factor for self-equilibrating stresses",
        "faktor for egenspenninger"
    );
    calc!(
        sheet,
        "F_f = k_f * max(0.9 * F_cr, 0.5 * A_ct_f * f_ctm)",
        "kN",
        LEAST_STEEL,
        "force that a crack frees in the flanges",
        "kraft som et riss frigjør i flensene"
    );
    calc!(sheet, "A_s_min = (F_w + F_f) / f_yk", "mm2", LEAST_STEEL, "least steel", "minste armering")
}

/// Enters `F_w`.
fn web_force(sheet: &mut Sheet, zone: &TensionZone) {
    given!(sheet, "h" = zone.depth, "mm", "depth in the plane of bending", "høyde i bøyningsplanet");
    given!(sheet, "A_ct" = zone.web, "m2", "stretched part of the webs", "del av stegene med strekk");
    given!(sheet, "sigma_cm" = zone.compression, "MPa", "mean compression", "midlere trykkspenning");
    calc!(sheet, "h_1 = min(h, 1 m)", "mm", LEAST_STEEL, "depth, up to 1 m", "høyde, høyst 1 m");
    if zone.compression >= 0.0 {
        given!(sheet, "k_1" = 1.5, "", "factor for axial compression", "faktor for aksialtrykk");
    } else {
        calc!(sheet, "k_1 = 2 * h_1 / (3 * h)", "", LEAST_STEEL, "factor for axial tension", "faktor for aksialstrekk");
    }
    calc!(
        sheet,
        "k_c = max(min(0.4 * (1 - sigma_cm / (k_1 * h / h_1 * f_ctm)), 1), 0)",
        "",
        LEAST_STEEL,
        "factor for the stress distribution",
        "faktor for spenningsfordelingen"
    );
    calc!(
        sheet,
        "k = max(min(1 - 0.35 * (h - 300 mm) / (500 mm), 1), 0.65)",
        "",
        LEAST_STEEL,
        "factor for self-equilibrating stresses",
        "faktor for egenspenninger"
    );
    calc!(
        sheet,
        "F_w = k_c * k * f_ctm * A_ct",
        "kN",
        LEAST_STEEL,
        "force that a crack frees in the webs",
        "kraft som et riss frigjør i stegene"
    );
}
