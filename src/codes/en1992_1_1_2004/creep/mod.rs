//! Ageing, creep and shrinkage of concrete to EN 1992-1-1:2004 and the CEB-FIP Model Code 1990, and the relaxation of
//! prestressing steel. Ages and durations are in seconds.
//!
//! Each topic is split into a few lines that a step-by-step analysis evaluates on a silent sheet, and a `trace_`
//! function that prints the same lines.

mod ageing;
mod coefficient;
mod kinds;
mod relaxation;
mod shrinkage;
mod tables;
#[cfg(test)]
mod tests;

pub use coefficient::development;
pub use kinds::{Cement, Model};
pub use relaxation::{RelaxationClass, relaxation};

use crate::calc::{DAY, MPA, Sheet, Text, amount, given, text};

/// The least age at loading that the models know (EN 1992-1-1, B.9). A younger concrete is taken to have this age.
pub const EARLIEST: f64 = 0.5 * DAY;

/// A concrete in its climate.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Mix {
    pub fck: f64,
    pub fcm: f64,
    pub cement: Cement,
    /// The relative humidity, as a fraction.
    pub humidity: f64,
    /// Twice the area over the perimeter that dries.
    pub notional_size: f64,
}

impl Model {
    pub const ALL: [Model; 2] = [Model::En1992, Model::Mc90];

    pub fn title(self) -> Text {
        match self {
            Model::En1992 => text!("EN 1992-1-1", "EN 1992-1-1"),
            Model::Mc90 => text!("Model Code 1990", "Model Code 1990"),
        }
    }
}

impl Mix {
    /// Whether a model covers this concrete. The other methods take that for granted.
    pub fn check(&self, model: Model) -> Result<(), Text> {
        let strongest = if model == Model::En1992 { 90.0 } else { 80.0 };
        let strength = text!("a characteristic strength", "en karakteristisk fasthet");
        within(model, strength, self.fck, [12.0 * MPA, strongest * MPA], "MPa")?;
        let mean = text!("a mean strength", "en middelfasthet");
        within(model, mean, self.fcm, [self.fck, 120.0 * MPA], "MPa")?;
        within(model, text!("a relative humidity", "en relativ fuktighet"), self.humidity, [0.4, 1.0], "%")?;
        if self.notional_size > 0.0 && self.notional_size.is_finite() {
            return Ok(());
        }
        Err(text!("the notional size must be above zero", "den effektive tverrsnittstykkelsen må være større enn null"))
    }

    /// Enters the values that every `trace_` method needs.
    pub fn enter(&self, sheet: &mut Sheet) {
        given!(sheet, "f_ck" = self.fck, "MPa", "characteristic cylinder strength", "karakteristisk sylinderfasthet");
        given!(sheet, "f_cm" = self.fcm, "MPa", "mean cylinder strength", "midlere sylinderfasthet");
        given!(sheet, "RH" = self.humidity, "%", "relative humidity", "relativ luftfuktighet");
        given!(sheet, "h_0" = self.notional_size, "mm", "notional size", "effektiv tverrsnittstykkelse");
    }

    fn silent(&self) -> Sheet {
        let mut sheet = Sheet::silent();
        self.enter(&mut sheet);
        sheet
    }
}

/// Refuses a value outside a model's range, quoting both.
pub fn within(model: Model, what: Text, value: f64, [least, most]: [f64; 2], unit: &str) -> Result<(), Text> {
    if value >= least * (1.0 - 1e-9) && value <= most * (1.0 + 1e-9) {
        return Ok(());
    }
    Err(text!(
        "{} is used for {} from {} to {}, but this is {}",
        "{} brukes for {} fra {} til {}, men her er den {}",
        model.title(),
        what,
        amount(least, unit),
        amount(most, unit),
        amount(value, unit)
    ))
}
