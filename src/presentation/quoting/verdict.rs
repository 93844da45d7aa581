//! The verdicts that prose can name, in words: of a check, of a group of checks, of the whole project, and the use class.

use super::{Quotable, Request};
use crate::calc::{Text, text};
use crate::diag::Diagnostic;
use crate::project::Name;

/// The name of the use class among the results.
pub const CLASS: &str = "classification.class";
/// What stands after the bar of a verdict on several things.
const PLURAL: &str = "plural";

/// What has been shown of one or more checks.
#[derive(Clone, Copy, PartialEq)]
pub enum Standing {
    Passes,
    Fails,
    /// Nothing fails, but something is open.
    PartlyChecked,
    NotChecked,
}

/// A check whose utilisation is quoted.
pub struct QuotedCheck {
    pub id: String,
    /// Passed, failed or not checked.
    pub verdict: Option<bool>,
}

/// The use class of one run of the project.
pub struct UseClass {
    /// Those that were tried.
    pub tried: Vec<String>,
    /// The highest that passes.
    pub passing: Option<String>,
    /// Whether any check has had a say in it.
    pub is_determined: bool,
    /// Whether something that could lower it is open.
    pub is_provisional: bool,
}

impl Standing {
    fn words(self, is_plural: bool) -> Text {
        match (self, is_plural) {
            (Self::Passes, false) => text!("passes", "er oppfylt"),
            (Self::Passes, true) => text!("pass", "er oppfylt"),
            (Self::Fails, false) => text!("fails", "er ikke oppfylt"),
            (Self::Fails, true) => text!("fail", "er ikke oppfylt"),
            (Self::PartlyChecked, false) => text!("is not fully checked", "er ikke fullstendig kontrollert"),
            (Self::PartlyChecked, true) => text!("are not fully checked", "er ikke fullstendig kontrollert"),
            (Self::NotChecked, false) => text!("is not checked", "er ikke kontrollert"),
            (Self::NotChecked, true) => text!("are not checked", "er ikke kontrollert"),
        }
    }
}

/// What follows the scenario in an expression.
fn own_name(expression: &Name) -> &str {
    expression.text.split_once(':').map_or(expression.text.as_str(), |(_, name)| name.trim())
}

impl UseClass {
    /// Whether it may yet change. Nothing can lower it where no class passes.
    pub fn is_open(&self) -> bool {
        !self.is_determined || (self.is_provisional && self.passing.is_some())
    }

    /// Whether it has this name. `none` stands for a bridge that no class passes.
    pub fn is(&self, wanted: &Name) -> Result<bool, Diagnostic> {
        let known = || self.tried.iter().map(String::as_str).chain(["none"]);
        if known().all(|class| class != wanted.text) {
            return Err(Diagnostic::unknown(wanted.place, "use class", &wanted.text, known()));
        }
        Ok(self.passing.as_deref().unwrap_or("none") == wanted.text)
    }

    fn words(&self) -> Text {
        match &self.passing {
            _ if !self.is_determined => text!("not determined", "ikke bestemt"),
            Some(class) if self.is_provisional => text!("{} (provisional)", "{} (foreløpig)", class),
            Some(class) => Text::same(class),
            None => text!("none", "ingen"),
        }
    }
}

/// Whether a subject is not fully checked, a class is provisional, or a search has found no value.
pub fn is_open(results: &dyn Quotable, subject: &Name) -> Result<bool, Diagnostic> {
    if subject.text.starts_with("limits.") && results.has_value(subject) {
        return Ok(results.words_for(subject).is_some());
    }
    if own_name(subject) == CLASS {
        return Ok(results.use_class(subject)?.is_open());
    }
    Ok(matches!(results.standing(subject)?, Standing::PartlyChecked | Standing::NotChecked))
}

/// The subject of an expression such as `verdict` or `repaired: checks.beam.verdict`.
fn subject_of(expression: &Name) -> Option<Name> {
    let name = own_name(expression);
    let scenario = expression.text.strip_suffix(name)?;
    let subject = match name {
        "verdict" | "project.verdict" | "checks.verdict" => "project",
        _ => name.strip_suffix(".verdict").filter(|subject| subject.starts_with("checks."))?,
    };
    Some(Name { text: format!("{scenario}{subject}"), place: expression.place })
}

/// What a quote asks for, by its name alone.
pub fn request(expression: Name, form: Option<Name>) -> Request {
    if own_name(&expression) == CLASS {
        return Request::UseClass(expression, None);
    }
    match subject_of(&expression) {
        Some(subject) if form.as_ref().is_none_or(|form| form.text == PLURAL) => Request::Verdict(subject),
        _ => Request::Value(expression, form),
    }
}

/// The words for a quoted verdict or use class. Nothing if the expression is neither.
pub fn quoted(results: &dyn Quotable, expression: &Name, form: Option<&Name>) -> Result<Option<Text>, Diagnostic> {
    if own_name(expression) == CLASS {
        return Ok(Some(results.use_class(expression)?.words()));
    }
    // A parameter may be called `verdict`.
    let Some(subject) = subject_of(expression).filter(|_| !results.has_value(expression)) else { return Ok(None) };
    if let Some(form) = form.filter(|form| form.text != PLURAL) {
        let error = Diagnostic::at(form.place, format!("a verdict has no unit `{form}`"));
        return Err(error.hint("only `| plural` may follow a verdict"));
    }
    Ok(Some(results.standing(&subject)?.words(form.is_some())))
}
