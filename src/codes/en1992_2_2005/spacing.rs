//! The greatest spacing of a slab's bars (EN 1992-1-1, 9.3.1.1(3)).

use crate::calc::{Sheet, calc, given};
use crate::codes::Rules;

pub const SPACING: &str = "EN 1992-1-1, 9.3.1.1(3)";

/// The limit that applies to a layer of bars.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum SpacingLimit {
    Principal,
    Secondary,
    /// Where the moment is greatest, or under a concentrated load.
    PrincipalAtPeak,
    SecondaryAtPeak,
}

/// The spacing of some bars against its limit.
pub fn bar_spacing(sheet: &mut Sheet, rules: &Rules, limit: SpacingLimit, spacing: f64, thickness: f64) -> f64 {
    let names = match limit {
        SpacingLimit::Principal => ["en1992.k_slab_principal", "en1992.s_slab_principal"],
        SpacingLimit::Secondary => ["en1992.k_slab_secondary", "en1992.s_slab_secondary"],
        SpacingLimit::PrincipalAtPeak => ["en1992.k_slab_principal_peak", "en1992.s_slab_principal_peak"],
        SpacingLimit::SecondaryAtPeak => ["en1992.k_slab_principal", "en1992.s_slab_principal"],
    };
    given!(sheet, "h" = thickness, "mm", "thickness", "tykkelse");
    given!(sheet, "s" = spacing, "mm", "spacing of the bars", "senteravstand");
    for name in names {
        rules.enter(sheet, name);
    }
    calc!(sheet, "s_max = min(k_s * h, s_0)", "mm", SPACING, "greatest spacing", "største senteravstand");
    calc!(sheet, "u = s / s_max", "", SPACING, "utilisation", "utnyttelse")
}
