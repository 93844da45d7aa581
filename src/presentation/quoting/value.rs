//! A number that prose quotes, as `{{ expression }}` or `{{ expression | unit }}`.

use super::Quotable;
use crate::calc::{Number, is_name_character, text};
use crate::diag::Diagnostic;
use crate::project::Name;

/// The value as the report prints it.
pub fn quoted(results: &dyn Quotable, expression: &Name, unit: Option<&Name>) -> Result<String, Diagnostic> {
    let language = results.language();
    if let Some(words) = results.words_for(expression) {
        return Ok(words.get(language).into());
    }
    let line = results.value_of(expression, unit)?;
    let is_plain = unit.is_none() && line.definition.unit.label.is_empty();
    let number = match decimals_of_utilisation(expression) {
        Some(decimals) if is_plain => Number::utilisation(line.value, decimals),
        _ => line.result(),
    };
    let printed = format!("{}\u{a0}{}", number.print(language), line.definition.unit.label_in(language));
    if results.is_provisional(expression) {
        return Ok(text!("{} (provisional)", "{} (foreløpig)", printed.trim()).get(language).into());
    }
    Ok(printed.trim().into())
}

/// The decimals to print, if the quote names a check's utilisation. The engineer's own symbols never do.
fn decimals_of_utilisation(expression: &Name) -> Option<usize> {
    let last = expression.text.rsplit(|c| !is_name_character(c)).next()?;
    let (root, _) = last.split_once('.')?;
    match (root, last.rsplit('.').next()?) {
        ("checks" | "classification", "utilisation") => Some(2),
        ("checks", "u") => Some(3),
        _ => None,
    }
}
