//! The verdicts that prose quotes, of the project as it is given or of one case of a scenario.

use super::Assessment;
use crate::checks::Check;
use crate::diag::Diagnostic;
use crate::presentation::quoting::{QuotedCheck, Standing, UseClass};
use crate::project::{Name, after};
use crate::study::Verdict;
use crate::study::run::Study;

/// The project as it is given, or one case of a scenario.
pub(super) struct Run<'a> {
    pub study: &'a Study,
    /// The beginnings of the ids of the checks that its scenario lists, if it lists some. Others may not have been made.
    only: Option<&'a [String]>,
}

impl<'a> Run<'a> {
    pub fn new(assessment: &'a Assessment, case: Option<&Name>) -> Result<Self, Diagnostic> {
        let variations = &assessment.outcome.variations;
        let mut run = Self { study: variations.study(case, assessment.study())?, only: None };
        for scenario in &variations.scenarios {
            if scenario.cases.iter().any(|own| std::ptr::eq(&own.study, run.study)) {
                run.only = scenario.checks.as_deref();
            }
        }
        Ok(run)
    }

    /// A run that has left checks out never passes as a whole.
    fn of_project(&self) -> Standing {
        match self.study.verdict() {
            Verdict::Pass if self.only.is_none() => Standing::Passes,
            Verdict::Pass | Verdict::Incomplete => Standing::PartlyChecked,
            Verdict::Fail => Standing::Fails,
            Verdict::None => Standing::NotChecked,
        }
    }

    /// Of the checks whose ids begin so. Nothing if there are none.
    fn of_group(&self, beginning: &str) -> Option<Standing> {
        let group = Vec::from_iter(self.study.checks().filter(|check| after(&check.id, beginning).is_some()));
        let is_one_check = matches!(group[..], [check] if check.id == beginning);
        let is_whole = is_one_check || self.only.is_none_or(|only| Check::is_among(beginning, only));
        if group.is_empty() {
            None
        } else if group.iter().any(|check| check.verdict() == Some(false)) {
            Some(Standing::Fails)
        } else if is_whole && group.iter().all(|check| check.verdict() == Some(true)) {
            Some(Standing::Passes)
        } else if group.iter().any(|check| check.utilisation.is_some()) {
            Some(Standing::PartlyChecked)
        } else {
            Some(Standing::NotChecked)
        }
    }

    /// Of `project`, or of a subject such as `checks.beam`.
    pub fn standing(&self, subject: &Name) -> Result<Standing, Diagnostic> {
        if ["project", "checks"].contains(&subject.text.as_str()) {
            return Ok(self.of_project());
        }
        let Some(beginning) = subject.text.strip_prefix("checks.") else {
            let error = Diagnostic::at(subject.place, format!("`{subject}` has no verdict"));
            return Err(error.hint("name `project`, or `checks.` and the id of a check or its beginning"));
        };
        if let Some(standing) = self.of_group(beginning) {
            return Ok(standing);
        }
        let known = self.study.checks().flat_map(|check| [check.id.as_str(), &check.entry]);
        let error = Diagnostic::unknown(subject.place, "check", beginning, known);
        Err(if self.only.is_some() { error.hint("a scenario makes only the checks under its `checks`") } else { error })
    }

    pub fn use_class(&self, name: &Name) -> Result<UseClass, Diagnostic> {
        let classification = self.study.classification();
        if classification.classes.is_empty() {
            let error = Diagnostic::at(name.place, "the project has no use classes");
            return Err(error.hint("give `traffic` a vehicle such as `Bk10`"));
        }
        if self.only.is_some() {
            let error = Diagnostic::at(name.place, "a scenario that makes only some checks has no use class");
            return Err(error.hint("leave out its `checks`"));
        }
        Ok(UseClass {
            is_determined: classification.class_governed_by.is_some(),
            is_provisional: self.study.is_provisional(),
            tried: classification.classes,
            passing: classification.class,
        })
    }

    /// The check whose utilisation a name such as `checks.beam.bending.utilisation` is.
    pub fn check_of(&self, name: &str) -> Option<QuotedCheck> {
        let path = name.strip_prefix("checks.")?;
        let id = path.strip_suffix(".utilisation").or(path.strip_suffix(".u"))?;
        let check = self.study.checks().find(|check| check.id == id)?;
        Some(QuotedCheck { id: check.id.clone(), verdict: check.verdict() })
    }
}
