//! EN 1990:2002 with annex A2 of 2005: the combinations as data, and whether a bearing stays pressed down.

#[cfg(test)]
mod tests;

use super::Outcome;
use crate::calc::{Sheet, calc, given, text};

pub const EQUILIBRIUM: &str = "EN 1990, 6.4.2";

/// The weight that works against the rest of its own load case. A combination puts one factor on a whole case, but in
/// static equilibrium each part takes the factor that its own effect calls for.
#[derive(Debug, Clone, Copy)]
pub struct Counterweight {
    /// The lesser of the reactions from the lifting and from the pressing parts, summed over the permanent cases.
    pub reaction: f64,
    /// The adverse factor on them, less the favourable one.
    pub factor_gap: f64,
}

/// Enters `R_min`, the least design reaction of a support.
pub fn least_reaction(sheet: &mut Sheet, reaction: f64, counterweight: Option<Counterweight>) -> f64 {
    given!(sheet, "R_z_Ed" = reaction, "kN", "vertical reaction", "vertikal oppleggskraft");
    let Some(counterweight) = counterweight else {
        return calc!(sheet, "R_min = R_z_Ed", "kN", "", "least reaction", "minste oppleggskraft");
    };
    sheet.note(|| {
        text!(
            "Some permanent loads of one case press the support down, and some lift it. Each part takes its own factor.",
            "Noen permanente laster i samme lasttilfelle trykker opplegget ned, og noen løfter det. Hver del får sin egen lastfaktor."
        )
    });
    given!(
        sheet,
        "R_opp" = counterweight.reaction,
        "kN",
        "reaction from the part that opposes the rest of its case",
        "oppleggskraft fra delen som motvirker resten av lasttilfellet"
    );
    given!(
        sheet,
        "Delta_gamma_G" = counterweight.factor_gap,
        "",
        "adverse less favourable factor",
        "ugunstig minus gunstig lastfaktor"
    );
    calc!(sheet, "R_min = R_z_Ed - Delta_gamma_G * R_opp", "kN", EQUILIBRIUM, "least reaction", "minste oppleggskraft")
}

/// Enters `R_min` anew, for the less loaded of two bearings that share the reaction and the moment about X.
pub fn of_twin_bearings(sheet: &mut Sheet, moment: f64, spacing: f64) -> f64 {
    given!(sheet, "M_x_Ed" = moment, "kNm", "reaction about X", "oppleggsmoment om X");
    given!(sheet, "s_b" = spacing, "m", "distance between the two bearings", "avstand mellom de to lagrene");
    calc!(
        sheet,
        "R_min = R_min / 2 - abs(M_x_Ed) / s_b",
        "kN",
        "",
        "least reaction on one bearing",
        "minste oppleggskraft på ett lager"
    )
}

/// How much of what holds a bearing down is used up. It is above 1 where the pull exceeds the hold-down.
/// `R_min` must be on the sheet, and `permanent` is the unfactored permanent reaction on the bearing.
pub fn uplift(sheet: &mut Sheet, least: f64, permanent: f64, hold_down: f64) -> Outcome {
    if permanent <= 0.0 && hold_down == 0.0 {
        if least >= 0.0 {
            return Ok(given!(sheet, "u" = 0.0, "", "the support never pulls", "opplegget får aldri strekk"));
        }
        sheet.note(|| text!("Nothing holds the bearing down.", "Ingenting holder lageret nede."));
        return Ok(f64::INFINITY);
    }
    given!(
        sheet,
        "R_G" = permanent,
        "kN",
        "permanent reaction, unfactored",
        "permanent oppleggskraft, uten lastfaktor"
    );
    given!(
        sheet,
        "T_Rd" = hold_down,
        "kN",
        "design resistance of the hold-down",
        "forankringens dimensjonerende kapasitet"
    );
    calc!(sheet, "R_stb = max(R_G, 0 kN)", "kN", "", "weight that holds it down", "tyngde som holder det nede");
    Ok(calc!(sheet, "u = max(R_stb - R_min, 0 kN) / (R_stb + T_Rd)", "", "", "utilisation", "utnyttelse"))
}
