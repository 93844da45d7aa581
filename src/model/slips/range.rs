//! The range in which a value is usual, and the unit that a value outside it was probably meant in.

use super::Slips;
use crate::calc::{Number, Text, Unit, amount, text};
use crate::diag::{Concern, Diagnostic, Place};
use crate::project::Value;
use crate::project::kind::KILOPOND;

/// The sizes that one kind of value has.
#[derive(Clone, Copy)]
pub struct Range {
    /// The unit of a bare number, and of the limits.
    unit: &'static str,
    /// Other units that a number may have been read off in, each with its size in `unit`.
    mistaken: &'static [(&'static str, f64)],
    /// A value outside these limits gets a warning.
    usual: [f64; 2],
    /// A value outside these is an error.
    possible: [f64; 2],
}

impl Range {
    const fn new(unit: &'static str, mistaken: &'static [(&'static str, f64)], usual: [f64; 2]) -> Self {
        Self { unit, mistaken, usual, possible: [f64::NEG_INFINITY, f64::INFINITY] }
    }

    /// A strength or a modulus, in MPa.
    pub const fn stress(least: f64, most: f64) -> Self {
        const MISTAKEN: &[(&str, f64)] =
            &[("kp/cm²", KILOPOND / 100.0), ("GPa", 1e3), ("kp/mm²", KILOPOND), ("kN/m²", 1e-3), ("Pa", 1e-6)];
        Self::new("MPa", MISTAKEN, [least, most])
    }

    /// A unit weight, in kN/m³.
    pub const fn weight(least: f64, most: f64) -> Self {
        const MISTAKEN: &[(&str, f64)] = &[("t/m³", KILOPOND), ("kg/m³", KILOPOND / 1e3), ("MN/m³", 1e3)];
        Self::new("kN/m3", MISTAKEN, [least, most])
    }

    /// A coefficient of thermal expansion, per kelvin.
    pub const fn expansion(least: f64, most: f64) -> Self {
        Self::new("1/K", &[], [least, most])
    }

    /// A length, in m.
    pub const fn length(least: f64, most: f64) -> Self {
        Self::new("m", &[("mm", 1e-3), ("cm", 1e-2)], [least, most])
    }

    /// An area, in m².
    pub const fn area(least: f64, most: f64) -> Self {
        Self::new("m2", &[("mm²", 1e-6), ("cm²", 1e-4)], [least, most])
    }

    /// A number without a unit.
    pub const fn plain(least: f64, most: f64) -> Self {
        Self::new("", &[], [least, most])
    }

    /// The same, with the limits beyond which no such value exists.
    pub const fn possible(self, least: f64, most: f64) -> Self {
        Self { possible: [least, most], ..self }
    }

    /// What a size in the range's own unit would be, if its number belongs to another unit.
    fn likely_unit(&self, size: f64, scale: f64) -> Option<Text> {
        let (unit, factor) = self.mistaken.iter().find(|(_, factor)| is_within(size * factor, self.usual))?;
        let meant = amount(Number::significant(size * factor, 3).value() * scale, self.unit);
        Some(text!("If the number is in {}, write {}.", "Hvis tallet er i {}, skriv {}.", unit, meant))
    }
}

/// The limits themselves count, whatever the round-off of a unit.
pub fn is_within(size: f64, [least, most]: [f64; 2]) -> bool {
    size >= least - 1e-9 * least.abs() && size <= most + 1e-9 * most.abs()
}

/// Judges the values of one block.
pub struct Judge<'a> {
    slips: &'a mut Slips,
    /// The name of the block.
    owner: &'a str,
}

impl Slips {
    pub(super) fn judge<'a>(&'a mut self, owner: &'a str) -> Judge<'a> {
        Judge { slips: self, owner }
    }
}

impl Judge<'_> {
    /// A value that may be left out.
    pub fn value<K>(&mut self, key: &str, given: Option<Value<K>>, range: Range) {
        if let Some(given) = given {
            self.number(key, given.value, given.place, range);
        }
    }

    /// A number in the internal units.
    pub fn number(&mut self, key: &str, value: f64, place: Place, range: Range) {
        let scale = Unit::of(range.unit).scale;
        let size = value / scale;
        if is_within(size, range.usual) {
            return;
        }
        let given = amount(value, range.unit);
        let least = amount(range.usual[0], "");
        let most = amount(range.usual[1] * scale, range.unit);
        let hint = range.likely_unit(size, scale);
        if is_within(size, range.possible) {
            let doubt = text!(
                "In {}, {} is {}, which is outside the usual range of {} to {}.",
                "I {} er {} lik {}, som er utenfor det vanlige området fra {} til {}.",
                self.owner,
                key,
                given,
                least,
                most
            );
            self.slips.warn(Concern::UnusualValue, place, Text::list([doubt].into_iter().chain(hint), " "));
            return;
        }
        let message = format!("`{key}` of `{}` is {}, which is not plausible", self.owner, given.en);
        let mut error = Diagnostic::at(place, message).hint(format!("it is usually from {} to {}", least.en, most.en));
        if let Some(hint) = hint {
            error = error.hint(hint.en.replacen("If", "if", 1).trim_end_matches('.'));
        }
        self.slips.errors.push(error);
    }
}
