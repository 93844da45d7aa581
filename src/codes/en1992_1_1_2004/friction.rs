//! The loss of prestress to friction in a duct (section 5.10.5.2).

use crate::calc::{Sheet, calc};

/// The stress `sigma_p` at `x` from the jack, with an unintended angle `k` per length.
pub fn with_unintended_angle(sheet: &mut Sheet) -> f64 {
    calc!(
        sheet,
        "sigma_p = sigma_p_max * exp(-mu * (theta / 1 rad + k * x))",
        "MPa",
        "EN 1992-1-1 (5.45)",
        "stress after friction",
        "spenning etter friksjon"
    )
}

/// The same with the loss `K` per length, as the makers of tendons give it.
pub fn with_wobble(sheet: &mut Sheet) -> f64 {
    calc!(
        sheet,
        "sigma_p = sigma_p_max * exp(-(mu * theta / 1 rad + K * x))",
        "MPa",
        "",
        "stress after friction",
        "spenning etter friksjon"
    )
}
