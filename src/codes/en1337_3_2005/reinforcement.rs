//! The steel in a laminated pad (EN 1337-3, 5.3.3.5), and that against splitting under it (EN 1992-1-1, 6.5.3).

use super::{LoadedPad, plan, spread_gain};
use crate::calc::{Sheet, calc, given, text};
use crate::codes::Outcome;

const PLATES: &str = "EN 1337-3, 5.3.3.5";

/// The inner steel plates of a pad.
#[derive(Debug, Clone, Copy)]
pub struct Plates {
    pub thickness: f64,
    /// Their yield strength, where it replaces that of the rules.
    pub fy: Option<f64>,
    pub has_holes: bool,
}

/// The bars across the spread under a bearing, in each direction.
#[derive(Debug, Clone, Copy)]
pub struct Ties {
    pub area: f64,
    pub fyd: f64,
}

impl LoadedPad<'_> {
    /// The tension in a plate between two layers.
    pub fn plates(&mut self, layer: f64, plates: Plates) -> Outcome {
        if !self.reduced_area() {
            return Ok(f64::INFINITY);
        }
        let (sheet, rules) = (&mut *self.sheet, self.rules);
        given!(sheet, "t_i" = layer, "mm", "thickness of one layer", "tykkelse av ett lag");
        given!(sheet, "t_s" = plates.thickness, "mm", "thickness of a steel plate", "tykkelse av en stålplate");
        rules.enter_or(sheet, "en1337.f_y", plates.fy);
        rules.enter(sheet, "en1337.K_p");
        rules.enter(sheet, if plates.has_holes { "en1337.K_h_holes" } else { "en1337.K_h_whole" });
        rules.enter(sheet, "en1337.gamma_m");
        calc!(
            sheet,
            "t_req = K_p * F_Ed * 2 * t_i * K_h * gamma_m / (A_r * f_y)",
            "mm",
            PLATES,
            "thickness that the load needs",
            "tykkelse som lasten krever"
        );
        if plates.thickness < rules.enter(sheet, "en1337.t_min") * (1.0 - 1e-9) {
            return Ok(calc!(sheet, "u = max(t_req, t_min) / t_s", "", PLATES, "utilisation", "utnyttelse"));
        }
        sheet.note(|| text!("The plates have the least thickness.", "Platene oppfyller kravet til minste tykkelse."));
        Ok(calc!(sheet, "u = t_req / t_s", "", PLATES, "utilisation", "utnyttelse"))
    }
}

/// The tension across the spread from a pad of some size to the area `spread`, under `F_Ed` on the sheet.
pub fn splitting(sheet: &mut Sheet, size: [f64; 2], spread: f64, ties: Option<Ties>) -> Outcome {
    const CLAUSE: &str = "EN 1992-1-1, (6.58)";
    plan(sheet, size);
    spread_gain(sheet, spread);
    calc!(
        sheet,
        "T = F_Ed * (1 - 1 / k) / 4",
        "kN",
        CLAUSE,
        "splitting force in each direction",
        "spaltekraft i hver retning"
    );
    let Some(ties) = ties else {
        return Err(text!(
            "the spread of the load needs bars against splitting, and none are given (splitting_steel)",
            "lastspredningen krever spaltearmering, og ingen er oppgitt (splitting_steel)"
        ));
    };
    given!(sheet, "A_s" = ties.area, "mm2", "bars in each direction", "armering i hver retning");
    given!(sheet, "f_yd" = ties.fyd, "MPa", "their design strength", "armeringens dimensjonerende fasthet");
    Ok(calc!(sheet, "u = T / (A_s * f_yd)", "", "EN 1992-1-1, 6.7", "utilisation", "utnyttelse"))
}
