//! The unit and the plausible sizes of a kind of value, and the test of a value against them.

use crate::calc::{Number, Quantity, Unit};
use crate::diag::{Diagnostic, Place};

/// What a kind of value may be.
#[derive(Debug)]
pub struct Measure {
    pub name: &'static str,
    /// The unit of a bare number, in which the limits are given too.
    pub unit: &'static str,
    pub sign: Sign,
    /// The least and greatest plausible size.
    pub range: (f64, f64),
    /// Units that an implausible number may have been meant in.
    pub others: &'static [&'static str],
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Sign {
    Any,
    Positive,
    NotNegative,
}

/// Marks the kind of a `Value`.
pub trait Kind {
    const MEASURE: Measure;
}

/// A kilopond in newtons.
pub const KILOPOND: f64 = 9.806_65;

impl Measure {
    /// What to write for a number that is too large, if it is a usual one in a unit of old drawings or of density.
    fn old_unit(&self, size: f64) -> Option<String> {
        let (unit, factor, most) = match self.unit {
            "MPa" => ("kp/cm²", KILOPOND / 100.0, (5.0 * self.range.1).min(25_000.0)),
            "kN/m3" => ("kg/m³", KILOPOND / 1000.0, 10_000.0),
            _ => return None,
        };
        let meant = Number::natural(size * factor, 4).plain();
        (self.range.1..=most)
            .contains(&size)
            .then(|| format!("if the number is in {unit}, write {meant} {}", self.unit))
    }

    /// The value in the internal units, if it has this kind's dimension, sign and a plausible size.
    pub fn accept(&self, quantity: Quantity, key: &str, place: Place) -> Result<f64, Diagnostic> {
        let unit = Unit::of(self.unit);
        // A radian is often left out of a rotational stiffness.
        let per_radian = self.unit.strip_suffix("/rad").is_some_and(|rest| Unit::of(rest).dim == quantity.dim);
        if !quantity.bare && quantity.dim != unit.dim && !per_radian {
            let error = Diagnostic::at(
                place,
                format!("`{key}` needs {}, but this is {}", unit.dim.describe(), quantity.dim.describe()),
            );
            return Err(if self.unit.is_empty() {
                error
            } else {
                error.hint(format!("give it in a unit such as {}", self.unit))
            });
        }
        let size = if quantity.bare { quantity.value } else { quantity.value / unit.scale };
        match self.sign {
            Sign::Positive if size <= 0.0 => return Err(Diagnostic::at(place, format!("`{key}` must be above zero"))),
            Sign::NotNegative if size < 0.0 => {
                return Err(Diagnostic::at(place, format!("`{key}` cannot be negative")));
            }
            _ => {}
        }
        let plausible =
            |size: f64| size.abs() >= self.range.0 * (1.0 - 1e-9) && size.abs() <= self.range.1 * (1.0 + 1e-9);
        if plausible(size) {
            return Ok(if quantity.bare { size * unit.scale } else { quantity.value });
        }
        let number = Number::given(size).plain();
        let given = format!("{number} {}", self.unit);
        if let Some(hint) = self.old_unit(size) {
            let message = format!("`{key}` is {given}, which is not plausible");
            return Err(Diagnostic::at(place, message).hint(hint));
        }
        let meant = self.others.iter().find(|other| plausible(size * Unit::of(other).scale / unit.scale));
        let (least, most) = (Number::given(self.range.0).plain(), Number::given(self.range.1).plain());
        Err(match meant {
            Some(other) => {
                Diagnostic::at(place, format!("`{key}` is {}; did you mean {number} {other}?", given.trim()))
            }
            None => Diagnostic::at(place, format!("`{key}` is {}, which is not plausible", given.trim())),
        }
        .hint(format!("its size should be from {least} to {most} {}", self.unit).trim()))
    }
}
