//! All that the engineer should know about a project, in one list.

use super::{Assessment, Outcome};
use crate::calc::text;
use crate::diag::{Diagnostic, Warning, abridged};
use crate::presentation::Notice;
use crate::project::{Accepted, Input};

impl Assessment {
    /// Every warning: on the models, on the text of the input, on the scenarios, and on prose, pictures and CSV files.
    pub(super) fn all_warnings(&self) -> impl Iterator<Item = &Warning> {
        let notices = self.notices.iter().map(|notice| &notice.warning);
        self.study().warnings().chain(&self.project.source.warnings).chain(notices)
    }

    /// Those that the project has not acknowledged. The terminal, the results and the report's summary all show them.
    pub(crate) fn warnings(&self) -> impl Iterator<Item = &Warning> {
        self.all_warnings().filter(|warning| self.project.acknowledgement(warning).is_none())
    }

    /// The others, which the results and the summary show with their reasons.
    pub(crate) fn accepted(&self) -> impl Iterator<Item = Accepted<'_>> {
        self.all_warnings()
            .filter_map(|warning| Some(Accepted { warning, entry: self.project.acknowledgement(warning)? }))
    }

    /// The warnings with their lines, as the terminal shows them.
    pub(crate) fn diagnostics(&self) -> Vec<Diagnostic> {
        diagnostics(&self.project, self.all_warnings(), &self.notices)
    }
}

/// Gives the warnings that are not acknowledged their lines: that which a notice has found, or else that of the key.
pub(super) fn diagnostics<'a>(
    input: &Input,
    warnings: impl Iterator<Item = &'a Warning>,
    notices: &[Notice],
) -> Vec<Diagnostic> {
    let mut all = Vec::new();
    let (shown, rest) = abridged(warnings.filter(|warning| input.acknowledgement(warning).is_none()));
    for warning in shown {
        let notice = notices.iter().find(|notice| notice.warning == *warning);
        let location = notice.and_then(|notice| notice.location.clone());
        let location = location.or_else(|| input.source.index.locate(warning.place)).map(Box::new);
        let hints = Vec::from_iter(input.how_to_acknowledge(warning));
        all.push(Diagnostic { location, hints, ..Diagnostic::at(warning.place, warning.text.en.clone()) });
    }
    all.sort_by(|a, b| a.location.cmp(&b.location));
    all.dedup();
    all.extend(rest.map(|rest| Diagnostic::new(rest.en)));
    all
}

impl Outcome {
    /// The warnings that only a scenario gives, each for the first case in which it arises,
    /// and those of the searches that give no answer.
    pub(super) fn notices(&self) -> Vec<Notice> {
        let mut known = Vec::from_iter(self.study.warnings().map(|warning| (warning.concern, warning.place)));
        let mut notices = Vec::new();
        for scenario in &self.variations.scenarios {
            notices.extend(scenario.empty_checks().into_iter().map(|warning| Notice { warning, location: None }));
            for case in &scenario.cases {
                for warning in case.study.warnings() {
                    if known.contains(&(warning.concern, warning.place)) {
                        continue;
                    }
                    known.push((warning.concern, warning.place));
                    let text =
                        text!("In the scenario {}: {}", "I scenarioet {}: {}", scenario.name_of(case), warning.text);
                    notices.push(Notice { warning: Warning { text, ..warning.clone() }, location: None });
                }
            }
        }
        for solved in self.study.models.iter().filter(|solved| solved.has_plans()) {
            let doubts = solved.accounts().doubts(&solved.bridge);
            notices.extend(doubts.into_iter().map(|warning| Notice { warning, location: None }));
        }
        let of_limits = self.variations.limits.iter().filter_map(|limit| limit.warning());
        notices.extend(of_limits.map(|warning| Notice { warning, location: None }));
        notices
    }
}
