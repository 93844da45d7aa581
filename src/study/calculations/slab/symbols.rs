//! Symbols and words for the places that a project names.

use crate::calc::{Definition, Sheet, Symbol, Text, Unit, amount, text};
use crate::diag::Diagnostic;
use crate::model::register::Lowered;
use crate::project::Name;

/// Enters a value whose symbol is only known from the project.
pub fn enter(sheet: &mut Sheet, symbol: &str, value: f64, unit: &str, text: Text) {
    let (symbol, unit) = (Symbol::new(symbol), Unit::of(unit));
    sheet.given(&Definition { symbol, unit, expr: None, text, clause: String::new() }, value);
}

/// Refuses a section's name that cannot end a symbol.
pub fn subscript(name: &Name) -> Lowered<&str> {
    if name.text.is_empty() || !name.text.chars().all(|c| c.is_ascii_alphanumeric() || c == '_') {
        let error = Diagnostic::at(name.place, format!("`{name}` cannot be part of a symbol"));
        return Err(error.hint("use letters, digits and `_`").into());
    }
    Ok(&name.text)
}

/// A place in plan, to the millimetre.
pub fn coordinates(at: [f64; 2]) -> Text {
    let [x, y] = at.map(|c| amount((c * 1e3).round() / 1e3, "m"));
    text!("x = {}, y = {}", "x = {}, y = {}", x, y)
}
