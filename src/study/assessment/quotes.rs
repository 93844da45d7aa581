//! The values that prose quotes: `expression`, `SCENARIO: expression` from a scenario, and `limits.NAME` from a search.

use super::Assessment;
use super::verdicts::Run;
use crate::calc::{FIGURES, Language, Line, Number, Text};
use crate::diag::Diagnostic;
use crate::presentation::quoting::{Quotable, QuotedCheck, Request, Standing, UseClass};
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

/// Whether what prose asks is sound as far as can be told without solving.
pub(super) fn is_foreseen(request: &Request, input: &Input, resolved: &Resolved, requests: &Requests) -> bool {
    let (Request::Value(name, _) | Request::Verdict(name) | Request::UseClass(name, _)) = request;
    let (scenario, own) = split(name);
    if scenario.is_some_and(|scenario| !requests.has_case(&scenario.text, &input.substance)) {
        return false;
    }
    match request {
        Request::Value(_, unit) => match name.text.strip_prefix("limits.") {
            Some(search) => requests.has_limit(search),
            None => resolved.accepts(&own, unit.as_ref()),
        },
        Request::Verdict(_) => match own.text.strip_prefix("checks.") {
            Some(beginning) => resolved.has_checks(beginning),
            None => own.text == "project",
        },
        Request::UseClass(_, compared) => {
            let mut classes = resolved
                .bridges()
                .flat_map(|bridge| bridge.loading.moving.iter())
                .flat_map(|moving| moving.classes.iter().map(|&class| moving.vehicles[class].0.name.text.as_str()));
            classes.any(|class| compared.as_ref().is_none_or(|compared| [class, "none"].contains(&&*compared.text)))
        }
    }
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

    fn has_value(&self, name: &Name) -> bool {
        self.outcome.variations.limit(name).is_some() || self.study().scope.get(&split(name).1.text).is_some()
    }

    fn standing(&self, subject: &Name) -> Result<Standing, Diagnostic> {
        let (scenario, subject) = split(subject);
        Run::new(self, scenario.as_ref())?.standing(&subject)
    }

    fn use_class(&self, name: &Name) -> Result<UseClass, Diagnostic> {
        Run::new(self, split(name).0.as_ref())?.use_class(name)
    }

    fn check_of(&self, utilisation: &Name) -> Option<QuotedCheck> {
        let (scenario, name) = split(utilisation);
        Run::new(self, scenario.as_ref()).ok()?.check_of(&name.text)
    }

    fn is_provisional(&self, expression: &Name) -> bool {
        let (scenario, name) = split(expression);
        name.text == "classification.rating_factor"
            && Run::new(self, scenario.as_ref()).is_ok_and(|run| run.study.is_provisional())
    }
}
