//! What the tests of the formulas share.

use super::{Annex, Derivation, Rules};
use crate::calc::{Definition, Notation, Sheet, Text, Unit};

/// A traced sheet that holds some values, each as its symbol, its number and its unit.
pub fn sheet_with(values: &[(&str, f64, &str)]) -> Sheet {
    let mut sheet = Sheet::traced();
    for &(symbol, value, unit) in values {
        sheet.given(&Definition::of(symbol, unit, "", Text::default()), value * Unit::of(unit).scale);
    }
    sheet
}

/// Asserts values, in the units that the sheet shows them in, to a relative tolerance.
#[track_caller]
pub fn has(sheet: &Sheet, expected: &[(&str, f64)], tolerance: f64) {
    for (symbol, expected) in expected {
        let value = sheet.line(symbol).unwrap_or_else(|| panic!("no {symbol}: {:?}", sheet.fault())).shown();
        assert!((value - expected).abs() <= tolerance * expected.abs(), "{symbol} is {value}, not {expected}");
    }
}

/// A line as a checker reads it: the symbols, the numbers, the result and the clause.
#[track_caller]
pub fn printed(sheet: &Sheet, symbol: &str) -> String {
    let line = sheet.line(symbol).unwrap();
    let symbolic = line.symbolic(Notation::Plain).unwrap();
    let substituted = line.substituted(Notation::Plain).unwrap();
    format!("{symbolic} = {substituted} = {} [{}]", line.printed_result(Notation::Plain), line.definition.clause)
}

/// The sheet of an action, or the reason why it is refused.
pub fn derived(
    annex: Annex,
    derive: impl FnOnce(&mut Derivation) -> Result<(), &'static str>,
) -> Result<Sheet, &'static str> {
    let rules = Rules::new(annex);
    let mut derivation = Derivation::new(&rules, Vec::new());
    derive(&mut derivation)?;
    Ok(derivation.finish().0)
}
