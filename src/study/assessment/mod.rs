//! The steps from files to an assessment. Each is remembered by the input that it reads, so an edit redoes only what it must.

mod quotes;
mod verdicts;
mod warnings;

use super::resolve::Resolved;
use super::results::{Acknowledged, Results};
use super::run::Study;
use super::scenario::{self, Base, Comparison, Remeshed, Requests, Sensitivity, Variations, remeshed, sensitivities};
use crate::calc::Keyed;
use crate::checks::Depth;
use crate::diag::{Diagnostic, Error};
use crate::presentation::{self, Notice};
use crate::project::{Accepted, Files, Input, fingerprint};
use std::sync::Arc;

/// A project whose files have been read.
#[derive(Clone)]
pub struct Project(Arc<Input>);

/// A project that has been analysed and checked.
pub struct Assessment {
    pub(crate) project: Arc<Input>,
    pub(crate) outcome: Arc<Outcome>,
    pub(crate) comparisons: Vec<Comparison>,
    /// The warnings that the study and the source do not hold.
    notices: Vec<Notice>,
    /// The fingerprint of all that the report's exhibits depend on.
    pub(crate) key: u128,
}

/// The project as it is given, and its reruns.
pub struct Outcome {
    pub study: Study,
    pub variations: Variations,
}

#[comemo::memoize]
fn outcome(input: Keyed<&Input>) -> Result<Arc<Outcome>, Error> {
    let input = input.value;
    let resolved = Resolved::new(&input.substance, input.built, &Depth { only: None, rated: true, drawn: true });
    let (resolved, requests) = with_requests(input, resolved)?;
    let study = resolved.solve()?;
    let variations = requests.run(Base { tree: &input.substance, built: input.built, study: &study })?;
    Ok(Arc::new(Outcome { study, variations }))
}

/// A resolved project with the reruns that it asks for, or the errors of all its blocks at once.
fn with_requests(input: &Input, resolved: Result<Resolved, Error>) -> Result<(Resolved, Requests), Error> {
    match (resolved, Requests::read(&input.substance)) {
        (Ok(resolved), Ok(requests)) if input.errors.is_empty() => Ok((resolved, requests)),
        (Err(error), Ok(_)) if input.errors.is_empty() => Err(error),
        (resolved, requests) => {
            let mut errors = Vec::new();
            for error in [resolved.err(), requests.err()].into_iter().flatten() {
                errors.extend(error.diagnostics);
            }
            errors.extend(input.errors.iter().cloned());
            Err(Error::input(errors))
        }
    }
}

impl Project {
    pub(crate) fn read(files: Arc<Files>) -> Result<Self, Error> {
        Ok(Self(Arc::new(Input::read(files)?)))
    }

    pub(crate) fn input(&self) -> &Input {
        &self.0
    }

    /// Validates the input, and gives its warnings. It solves only where a block cannot do without a result's value,
    /// or to say what is wrong with a name.
    pub(crate) fn check(&self) -> Result<Vec<Diagnostic>, Error> {
        let input = &*self.0;
        let resolved = match Resolved::without_solving(&input.substance, input.built) {
            Some(resolved) => Ok(resolved),
            None => Resolved::new(&input.substance, input.built, &Depth { only: None, rated: true, drawn: true }),
        };
        let (resolved, requests) = with_requests(input, resolved).map_err(|error| input.locate(error))?;
        if !presentation::requests(input).all(|request| quotes::is_foreseen(&request, input, &resolved, &requests))
            && let Ok(assessment) = self.assess()
        {
            return Ok(assessment.diagnostics());
        }
        let notices = presentation::review(input, &Vec::from_iter(resolved.bridges()), None);
        let of_text = input.source.warnings.iter().chain(notices.iter().map(|notice| &notice.warning));
        Ok(warnings::diagnostics(input, resolved.warnings().chain(of_text), &notices))
    }

    pub(crate) fn assess(&self) -> Result<Assessment, Error> {
        let input = &*self.0;
        let key = input.substance_key();
        // From outside the thread pool, every parallel step would have to wake it and wait.
        let outcome = rayon::scope(|_| outcome(Keyed { key, value: input })).map_err(|error| input.locate(error))?;
        let comparisons =
            outcome.variations.compare(&input.comparisons, &outcome.study).map_err(|error| input.locate(error))?;
        let notices = outcome.notices();
        let mut assessment = Assessment { project: self.0.clone(), outcome, comparisons, notices, key };
        let reviewed = presentation::review(input, &Vec::from_iter(assessment.study().bridges()), Some(&assessment));
        assessment.notices.extend(reviewed);
        let idle = input.idle_acknowledgements(&Vec::from_iter(assessment.all_warnings()));
        assessment.notices.extend(idle.into_iter().map(|warning| Notice { warning, location: None }));
        let warnings =
            Vec::from_iter(assessment.all_warnings().map(|warning| (warning.concern, warning.place, &warning.text)));
        assessment.key = fingerprint(&(key, input.shown_key(), warnings));
        Ok(assessment)
    }
}

impl Assessment {
    /// The results as JSON, as `spenn results` prints them.
    pub fn json(&self) -> String {
        serde_json::to_string_pretty(&self.results()).unwrap_or_default()
    }

    /// Whether no check fails. A check that could not be made is no failure, and no pass either.
    pub fn passes(&self) -> bool {
        self.study().checks().all(|check| check.verdict() != Some(false))
    }

    pub(crate) fn results(&self) -> Results<'_, scenario::Json<'_>> {
        let mut results = Results::new(self.study(), self.outcome.variations.json(&self.comparisons));
        results.warnings = self.warnings().map(|warning| &*warning.text.en).collect();
        for Accepted { warning, entry } in self.accepted() {
            let (at, text, reason) = (&entry.at.text, &warning.text.en, entry.reason.text.trim());
            results.acknowledged.push(Acknowledged { warning: warning.concern, at, text, reason });
        }
        results
    }

    /// The same without spaces, as a report carries them.
    pub(crate) fn json_bytes(&self) -> Arc<[u8]> {
        #[comemo::memoize]
        fn compact(assessment: Keyed<&Assessment>) -> Arc<[u8]> {
            serde_json::to_vec(&assessment.value.results()).unwrap_or_default().into()
        }
        compact(Keyed { key: self.key, value: self })
    }

    /// Counts as a use of every analysis behind it, which a remembered outcome does not.
    pub(crate) fn keep(&self) {
        let cases = self.outcome.variations.scenarios.iter().flat_map(|scenario| &scenario.cases);
        cases.flat_map(|case| &case.study.models).chain(&self.study().models).for_each(|solved| solved.keep());
    }

    pub(crate) fn study(&self) -> &Study {
        &self.outcome.study
    }

    pub(crate) fn sensitivities(&self) -> Vec<Sensitivity> {
        let input = &self.project;
        let wanted = if input.report.sensitivity == Some(false) { &[] } else { &input.source.assumptions[..] };
        sensitivities(self.base(), wanted)
    }

    pub(crate) fn meshes(&self) -> Vec<Remeshed> {
        remeshed(self.base())
    }

    fn base(&self) -> Base<'_> {
        Base { tree: &self.project.substance, built: self.project.built, study: self.study() }
    }
}
