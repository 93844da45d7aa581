//! The limits of a tendon's stress while it is stressed and when it is anchored (section 5.10).

use crate::calc::{Sheet, calc, given};
use crate::codes::Rules;

pub const JACKING: &str = "EN 1992-1-1, 5.10.2.1";
pub const ANCHORED: &str = "EN 1992-1-1, 5.10.3";

/// The greatest stresses that a tendon may be given.
#[derive(Debug, Clone, Copy)]
pub struct Limits {
    pub at_jack: f64,
    /// Anywhere along it, after friction and draw-in.
    pub anchored: f64,
}

/// Enters `sigma_jack_lim` and `sigma_pm0_lim`. Overstressing needs a jack whose force is known to within 5 %.
pub fn limits(sheet: &mut Sheet, rules: &Rules, fpk: f64, fp01: f64, is_overstressed: bool) -> Limits {
    given!(sheet, "f_pk" = fpk, "MPa", "characteristic tensile strength", "karakteristisk strekkfasthet");
    given!(sheet, "f_p0k" = fp01, "MPa", "proof stress", "teknisk flytegrense");
    let at_jack = if is_overstressed {
        rules.enter(sheet, "en1992.k_overstress");
        calc!(
            sheet,
            "sigma_jack_lim = k_3 * f_p0k",
            "MPa",
            JACKING,
            "limit at the jack when overstressing",
            "grense ved jekken ved overspenning"
        )
    } else {
        rules.enter(sheet, "en1992.k_jacking");
        rules.enter(sheet, "en1992.k_jacking_proof");
        calc!(
            sheet,
            "sigma_jack_lim = min(k_1 * f_pk, k_2 * f_p0k)",
            "MPa",
            JACKING,
            "limit at the jack",
            "grense ved jekken"
        )
    };
    rules.enter(sheet, "en1992.k_anchored");
    rules.enter(sheet, "en1992.k_anchored_proof");
    let anchored = calc!(
        sheet,
        "sigma_pm0_lim = min(k_7 * f_pk, k_8 * f_p0k)",
        "MPa",
        ANCHORED,
        "limit after anchoring",
        "grense etter låsing"
    );
    Limits { at_jack, anchored }
}
