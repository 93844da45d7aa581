//! The values that prose quotes: `expression`, `SCENARIO: expression` from a scenario, and `limits.NAME` from a search.

use super::Assessment;
use crate::calc::{FIGURES, Language, Line, Number, Text};
use crate::diag::Diagnostic;
use crate::presentation::quoting::{Quotable, Quote};
use crate::project::{Input, Name};
use crate::study::resolve::Resolved;
use crate::study::scenario::Requests;

/// The scenario that a quote names, if it names one, and the expression itself.
fn split(quote: &Name) -> (Option<Name>, Name) {
    let part = |text: &str| Name { text: text.trim().into(), place: quote.place };
    match quote.text.split_once(':') {
        Some((scenario, expression)) => (Some(part(scenario)), part(expression)),
        None => (None, quote.clone()),
    }
}

/// Whether a quote is sound as far as can be told without solving.
pub(super) fn is_foreseen(quote: &Quote, input: &Input, resolved: &Resolved, requests: &Requests) -> bool {
    if let Some(search) = quote.expression.text.strip_prefix("limits.") {
        return requests.has_limit(search);
    }
    let (scenario, expression) = split(&quote.expression);
    scenario.is_none_or(|scenario| requests.has_case(&scenario.text, &input.substance))
        && resolved.accepts(&expression, quote.unit.as_ref())
}

impl Quotable for Assessment {
    fn language(&self) -> Language {
        self.project.cover.language
    }

    fn words_for(&self, expression: &Name) -> Option<Text> {
        self.outcome.variations.limit(expression)?.in_words()
    }

    fn value_of(&self, quote: &Name, unit: Option<&Name>) -> Result<Line, Diagnostic> {
        let variations = &self.outcome.variations;
        if let Some(limit) = variations.limit(quote) {
            let Some(event) = limit.outcome.reached() else {
                return Err(Diagnostic::at(quote.place, format!("the search `{}` found no limit", limit.name)));
            };
            // Rounded here, as a number in an expression is printed with all its figures.
            let number = Number::natural(event.at / limit.unit.scale, FIGURES).plain();
            let text = format!("{number} {}", limit.unit.label).trim().to_owned();
            return self.study().formula("x", &Name { text, place: quote.place }, unit);
        }
        let (scenario, expression) = split(quote);
        variations.study(scenario.as_ref(), self.study())?.formula("x", &expression, unit)
    }
}
