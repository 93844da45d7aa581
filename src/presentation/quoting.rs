//! Values that prose quotes between double braces.

use crate::calc::{Language, Line, Number, Text};
use crate::diag::{Diagnostic, Location};
use crate::project::{Index, Name};

/// The results that prose can quote.
pub trait Quotable {
    /// The language of the report.
    fn language(&self) -> Language;

    /// The words that stand in place of a number, as for a search that found none.
    fn words_for(&self, expression: &Name) -> Option<Text>;

    /// The value of an expression.
    fn value_of(&self, expression: &Name, unit: Option<&Name>) -> Result<Line, Diagnostic>;
}

/// One `{{ expression }}` or `{{ expression | unit }}`.
pub struct Quote<'a> {
    pub expression: Name,
    pub unit: Option<Name>,
    /// As it was written, with its braces.
    written: &'a str,
    index: &'a Index,
}

impl Quote<'_> {
    /// The value as the report prints it.
    pub fn value(&self, results: &dyn Quotable) -> Result<String, Diagnostic> {
        if let Some(words) = results.words_for(&self.expression) {
            return Ok(words.get(results.language()).into());
        }
        let line = results.value_of(&self.expression, self.unit.as_ref()).map_err(|error| {
            let location = self.index.locate_words(self.expression.place, self.written);
            at(location, error.hint(format!("this arose in `{}`", self.written)))
        })?;
        let is_plain = self.unit.is_none() && line.definition.unit.label.is_empty();
        let number = match self.decimals_of_utilisation() {
            Some(decimals) if is_plain => Number::utilisation(line.value, decimals),
            _ => line.result(),
        };
        let printed = number.print(results.language());
        Ok(format!("{printed}\u{a0}{}", line.definition.unit.label_in(results.language())).trim().into())
    }

    /// The decimals to print, if the quote names a check's utilisation. The engineer's own symbols never do.
    fn decimals_of_utilisation(&self) -> Option<usize> {
        let last = self.expression.text.rsplit(|c| !crate::calc::is_name_character(c)).next()?;
        let (root, _) = last.split_once('.')?;
        match (root, last.rsplit('.').next()?) {
            ("checks" | "classification", "utilisation") => Some(2),
            ("checks", "u") => Some(3),
            _ => None,
        }
    }
}

fn at(location: Option<Location>, error: Diagnostic) -> Diagnostic {
    Diagnostic { location: location.map(Box::new), ..error }
}

/// Replaces each quote in a text by what `value` gives for it.
pub fn quoted(
    text: &Name,
    index: &Index,
    value: &mut dyn FnMut(&Quote) -> Result<String, Diagnostic>,
) -> Result<String, Diagnostic> {
    let name = |words: &str| Name { text: words.trim().into(), place: text.place };
    let mut done = String::new();
    let mut rest = text.text.as_str();
    while let Some(start) = rest.find("{{") {
        let (before, opened) = rest.split_at(start);
        let Some((inside, after)) = opened[2..].split_once("}}") else {
            let error = Diagnostic::at(text.place, "a `{{` in this text is not closed by `}}`");
            return Err(at(index.locate_words(text.place, opened), error));
        };
        let (expression, unit) = match inside.split_once('|') {
            Some((expression, unit)) => (name(expression), Some(name(unit))),
            None => (name(inside), None),
        };
        let written = &opened[..opened.len() - after.len()];
        done.push_str(before);
        done.push_str(&value(&Quote { expression, unit, written, index })?);
        rest = after;
    }
    Ok(done + rest)
}
