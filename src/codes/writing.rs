//! Ways to put a line on a sheet that member checks need: once only, or for either axis.

use crate::calc::{Definition, Sheet};

/// A principal axis of a cross-section.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Axis {
    Y,
    Z,
}

/// Evaluates a formula, or enters a value, unless the symbol is on the sheet already.
pub fn enter_once(sheet: &mut Sheet, definition: &Definition, value: Option<f64>) -> f64 {
    match (sheet.quantity(&definition.symbol), value) {
        (Some(known), _) => known.value,
        (None, Some(value)) => sheet.given(definition, value),
        (None, None) => sheet.calc(definition),
    }
}

/// As `calc!` or `given!`, for a symbol that several parts of a check may ask for.
macro_rules! once {
    ($sheet:expr, $symbol:literal = $value:expr, $unit:literal, $en:literal, $nb:literal) => {{
        let value = Some($value);
        $crate::codes::writing::enter_once($sheet, $crate::calc::define!($symbol, $unit, "", $en, $nb), value)
    }};
    ($sheet:expr, $formula:literal, $unit:literal, $clause:expr, $en:literal, $nb:literal) => {
        $crate::codes::writing::enter_once($sheet, $crate::calc::define!($formula, $unit, $clause, $en, $nb), None)
    };
}

/// As `define!`, with `#` standing for the name of the axis.
macro_rules! by_axis {
    ($axis:expr, $formula:literal, $unit:literal, $clause:expr, $en:literal, $nb:literal) => {{
        static BOTH: std::sync::LazyLock<[$crate::calc::Definition; 2]> = std::sync::LazyLock::new(|| {
            ["y", "z"].map(|axis| {
                let text = $crate::calc::Text { en: $en.replace('#', axis).into(), nb: $nb.replace('#', axis).into() };
                $crate::calc::Definition::of(&$formula.replace('#', axis), $unit, $clause, text)
            })
        });
        &BOTH[$axis as usize]
    }};
}
pub(crate) use {by_axis, once};
