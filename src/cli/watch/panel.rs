//! What the preview says beside the pages: the verdict, the checks, what the last edit did to them, and the messages.

use super::moves::{self, Move};
use crate::calc::Language;
use crate::checks::Check;
use crate::checks::coverage::Status;
use crate::cli::build::Outcome;
use crate::diag::Diagnostic;
use crate::report::pages::Spot;
use crate::report::{Document, check_name, check_target};
use crate::study::Assessment;
use crate::study::results::verdict;
use crate::study::{Study, Verdict};
use serde::Serialize;

/// The side panel of one report.
#[derive(Serialize)]
pub struct Panel {
    title: String,
    /// That of the report's own words.
    language: Language,
    /// The verdict in a line, as the terminal gives it.
    verdict: String,
    standing: Verdict,
    /// What keeps the verdict from being a pass, beside the checks that fail.
    open: Vec<OpenTopic>,
    warnings: Vec<Message>,
    /// The highest utilisation first.
    checks: Vec<Entry>,
    /// What the last edit did to the checks. Nothing after the first build.
    changes: Option<Vec<Change>>,
}

/// One check.
#[derive(Serialize)]
struct Entry {
    id: String,
    /// What it is on. The checks of one part make a group.
    part: String,
    title: String,
    /// As the report prints it.
    utilisation: Option<String>,
    /// The length of its bar, from 0 to 1.
    bar: f64,
    /// `pass`, `fail` or `not_checked`.
    verdict: &'static str,
    /// Why it could not be checked, everywhere or somewhere.
    reason: Option<String>,
    /// Where its sheet begins.
    place: Option<Spot>,
}

/// Something that must be verified, and is neither checked nor waived.
#[derive(Serialize)]
struct OpenTopic {
    /// The member, slab or support.
    on: String,
    /// Such as bending or anchorage.
    topic: String,
    reason: Option<String>,
}

/// What the last edit did to one check.
#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
enum Change {
    New { id: String },
    Moved { id: String, was: String, had_verdict: &'static str },
    Gone { id: String, was: String, part: String, title: String },
}

/// An error or a warning, in parts, so that the browser can wrap it.
#[derive(Clone, Serialize)]
pub struct Message {
    message: String,
    /// What to try.
    hints: Vec<String>,
    source: Option<Source>,
}

/// The line of input that a message points at.
#[derive(Clone, Serialize)]
struct Source {
    file: String,
    /// Counted from 1.
    line: usize,
    text: String,
    /// The first character that is meant, counted from 0.
    column: usize,
    /// How many characters are meant.
    length: usize,
}

impl Message {
    pub fn new(diagnostic: &Diagnostic) -> Self {
        let source = diagnostic.location.as_deref().map(|at| Source {
            file: at.file.clone(),
            line: at.line,
            text: at.text.clone(),
            column: at.column,
            length: at.length.min(at.text.chars().count()),
        });
        Self { message: diagnostic.message.clone(), hints: diagnostic.hints.clone(), source }
    }
}

fn entry(study: &Study, check: &Check, document: &Document, language: Language) -> Entry {
    Entry {
        id: check.id.clone(),
        part: check_name(study, check).get(language).into(),
        title: check.title.get(language).into(),
        utilisation: moves::utilisation(check),
        bar: check.utilisation.unwrap_or(0.0).clamp(0.0, 1.0),
        verdict: verdict(check.verdict()),
        reason: check.reason.as_ref().map(|reason| reason.get(language).into()),
        place: document.locate(&check_target(study, check)),
    }
}

fn changes(old: &Study, new: &Study, language: Language) -> Vec<Change> {
    let change = |one: Move| match one {
        Move::New(check) => Change::New { id: check.id.clone() },
        Move::Changed { before, after } => {
            Change::Moved { id: after.id.clone(), was: moves::state(before), had_verdict: verdict(before.verdict()) }
        }
        Move::Gone(check) => Change::Gone {
            id: check.id.clone(),
            was: moves::state(check),
            part: check_name(old, check).get(language).into(),
            title: check.title.get(language).into(),
        },
    };
    moves::between(old, new).into_iter().map(change).collect()
}

fn open_topics(study: &Study, language: Language) -> Vec<OpenTopic> {
    let mut topics = Vec::new();
    for entry in study.coverage().iter().filter(|entry| entry.status == Status::Open) {
        topics.push(OpenTopic {
            on: entry.on.clone(),
            topic: entry.topic.words().get(language).into(),
            reason: entry.reason.as_ref().map(|reason| reason.get(language).into()),
        });
    }
    topics
}

impl Panel {
    /// `last` is the good build before this one.
    pub fn new(assessment: &Assessment, last: Option<&Assessment>, document: &Document) -> Self {
        let study = assessment.study();
        let cover = &assessment.project.cover;
        let language = cover.language;
        Self {
            title: cover.title.clone(),
            language,
            verdict: Outcome::new(assessment).words(),
            standing: study.verdict(),
            open: open_topics(study, language),
            warnings: assessment.diagnostics().iter().chain(&document.warnings).map(Message::new).collect(),
            checks: moves::ranked(study).into_iter().map(|check| entry(study, check, document, language)).collect(),
            changes: last.map(|last| changes(last.study(), study, language)),
        }
    }
}
