//! The steps from files to an assessment. Each is remembered by the input that it reads, so an edit redoes only what it must.

mod acknowledging;
mod warnings;

use crate::calc::{FIGURES, Keyed, Line, Number};
use crate::checks::Depth;
use crate::diag::{Diagnostic, Error};
use crate::presentation::{self, Notice};
use crate::project::schema::{report, scenario};
use crate::project::{Files, Name, Node, Reader, Source, Table, fingerprint};
use crate::study::results::{Acknowledged, Results};
use crate::study::scenario::{Base, Comparison, Remeshed, Requests, Sensitivity, Variations, remeshed, sensitivities};
use crate::study::{Study, Validated};
use acknowledging::Accepted;
use std::sync::Arc;

/// The blocks that change no result.
const PRESENTATION: [&str; 5] = ["project", "report", "condition", "acknowledge", "comparisons"];

/// The keys of `report` that only the templates read. Any other may change an exhibit.
const TYPESET_ONLY: [&str; 7] = ["text", "chapters", "references", "company", "logo", "font", "templates"];

/// A project whose files have been read.
#[derive(Clone)]
pub struct Project(Arc<Input>);

pub struct Input {
    pub files: Arc<Files>,
    pub source: Source,
    pub cover: report::Project,
    pub report: report::Report,
    pub condition: Vec<report::Finding>,
    acknowledged: Vec<report::Acknowledgement>,
    comparisons: Table<scenario::Comparison>,
    /// The tree without its presentation.
    pub substance: Node,
    built: Option<f64>,
    /// Errors that wait for those of the other blocks, so that all are shown at once.
    errors: Vec<Diagnostic>,
}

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

pub struct Outcome {
    pub study: Study,
    pub variations: Variations,
}

#[comemo::memoize]
fn outcome(input: Keyed<&Input>) -> Result<Arc<Outcome>, Error> {
    let (validated, requests) = input.value.validate()?;
    let study = validated.solve()?;
    let variations = requests.run(Base { tree: &input.value.substance, built: input.value.built, study: &study })?;
    Ok(Arc::new(Outcome { study, variations }))
}

impl Input {
    fn validate(&self) -> Result<(Validated, Requests), Error> {
        match (
            Validated::new(&self.substance, self.built, &Depth { only: None, rated: true, drawn: true }),
            Requests::read(&self.substance),
        ) {
            (Ok(validated), Ok(requests)) if self.errors.is_empty() => Ok((validated, requests)),
            (Err(error), Ok(_)) if self.errors.is_empty() => Err(error),
            (validated, requests) => {
                let errors =
                    [validated.err(), requests.err()].into_iter().flatten().flat_map(|error| error.diagnostics);
                Err(Error::input(errors.chain(self.errors.iter().cloned()).collect()))
            }
        }
    }

    /// The fingerprint of what the exhibits show beside the results. A file's path counts, as an error names it.
    fn shown(&self) -> u128 {
        let tree = &self.source.tree;
        let report = tree.get("report").map(|report| report.only(|key| !TYPESET_ONLY.contains(&key)));
        let mut files = Vec::new();
        for file in self.report.measured.iter().filter_map(|measured| measured.file.as_ref()) {
            if let Ok(name) = Files::resolve("", &file.text) {
                files.push((self.files.path(&name), self.files.bytes(&name).ok()));
            }
        }
        fingerprint(&(tree.get("comparisons"), tree.get("acknowledge"), report, &self.source.assumptions, files))
    }

    /// Gives an error's causes their lines.
    pub fn locate(&self, mut error: Error) -> Error {
        self.source.index.resolve(&mut error.diagnostics);
        error
    }
}

impl Project {
    pub(crate) fn read(files: Arc<Files>) -> Result<Self, Error> {
        let mut source = Source::read(&files);
        let (mut errors, reader, tree) = (std::mem::take(&mut source.errors), Reader::default(), &source.tree);
        if tree.entries().is_empty() {
            source.index.resolve(&mut errors);
            return Err(Error::input(errors));
        }
        if tree.get("project").is_none() {
            errors.push(
                Diagnostic::at(tree.place, "the key `project` is missing").hint("add `project: {title: My bridge}`"),
            );
        }
        let (cover, report): (report::Project, _) = (reader.block(tree, "project"), reader.block(tree, "report"));
        let (condition, comparisons) = (reader.block(tree, "condition"), reader.block(tree, "comparisons"));
        let acknowledged: Vec<_> = reader.block(tree, "acknowledge");
        acknowledging::validate(&acknowledged, &mut errors);
        let year = |built: &Name| {
            built
                .text
                .parse()
                .ok()
                .filter(|year| (1500.0..2500.0).contains(year))
                .ok_or(Diagnostic::at(built.place, "`built` needs a year, such as 1962"))
        };
        let built = cover.built.as_ref().and_then(|built| year(built).map_err(|error| errors.push(error)).ok());
        errors.extend(reader.finish().1);
        let substance = tree.only(|key| !PRESENTATION.contains(&key));
        Ok(Self(Arc::new(Input {
            files,
            source,
            cover,
            report,
            condition,
            acknowledged,
            comparisons,
            substance,
            built,
            errors,
        })))
    }

    pub(crate) fn input(&self) -> &Input {
        &self.0
    }

    /// Validates the input, and gives its warnings. A model is solved only if another block or the prose reads its results.
    pub(crate) fn check(&self) -> Result<Vec<Diagnostic>, Error> {
        if presentation::needs_results(&self.0)
            && let Ok(assessment) = self.assess()
        {
            return Ok(assessment.diagnostics());
        }
        let (validated, _) = self.0.validate().map_err(|error| self.0.locate(error))?;
        let notices = presentation::review(&self.0, None);
        let own = self.0.source.warnings.iter().chain(notices.iter().map(|notice| &notice.warning));
        Ok(self.0.diagnostics(validated.warnings().chain(own), &notices))
    }

    pub(crate) fn assess(&self) -> Result<Assessment, Error> {
        let input = &*self.0;
        let key = fingerprint(&(&input.substance, input.built.map(f64::to_bits), format!("{:?}", input.errors)));
        // From outside the thread pool, every parallel step would have to wake it and wait.
        let outcome = rayon::scope(|_| outcome(Keyed { key, value: input })).map_err(|error| input.locate(error))?;
        let comparisons =
            outcome.variations.compare(&input.comparisons, &outcome.study).map_err(|error| input.locate(error))?;
        let notices = outcome.notices();
        let mut assessment = Assessment { project: self.0.clone(), outcome, comparisons, notices, key };
        let reviewed = presentation::review(input, Some(&assessment));
        assessment.notices.extend(reviewed);
        let idle = input.idle_acknowledgements(&Vec::from_iter(assessment.all_warnings()));
        assessment.notices.extend(idle.into_iter().map(|warning| Notice { warning, location: None }));
        let warnings =
            Vec::from_iter(assessment.all_warnings().map(|warning| (warning.concern, warning.place, &warning.text)));
        assessment.key = fingerprint(&(key, input.shown(), warnings));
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

    pub(crate) fn results(&self) -> Results<'_> {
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

    /// The value of an expression in prose. `SCENARIO: expression` takes it from a scenario, and `limits.NAME` from a search.
    pub(crate) fn quote(&self, expression: &Name, unit: Option<&Name>) -> Result<Line, Diagnostic> {
        let part = |text: &str| Name { text: text.trim().into(), place: expression.place };
        if let Some(limit) = self.outcome.variations.limit(expression) {
            let value = limit.outcome.reached().map(|event| event.at).ok_or_else(|| {
                Diagnostic::at(expression.place, format!("the search `{}` found no limit", limit.name))
            })?;
            // Rounded here, as a number in an expression is printed with all its figures.
            let number = Number::natural(value / limit.unit.scale, FIGURES).plain();
            return self.study().formula("x", &part(&format!("{number} {}", limit.unit.label)), unit);
        }
        let (scenario, text) = expression
            .text
            .split_once(':')
            .map_or((None, expression.clone()), |(scenario, text)| (Some(part(scenario)), part(text)));
        self.outcome.variations.study(scenario.as_ref(), self.study())?.formula("x", &text, unit)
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
