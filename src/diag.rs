//! Errors and warnings as data, and the places in the input that they point at.

mod concern;
mod near;

pub use concern::Concern;
pub use near::{offer_near, plain_spelling};

use crate::calc::{Fault, Text, closest, text};
use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use std::fmt;
use std::hash::{DefaultHasher, Hash, Hasher};

/// A key path in the input. It names no line, so results that carry it stay valid when lines move.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Place(pub u64);

impl Place {
    /// The place of a key or list index below this one.
    pub fn child(self, step: impl Hash) -> Place {
        let mut hasher = DefaultHasher::new();
        (self.0, step).hash(&mut hasher);
        Place(hasher.finish())
    }
}

/// A stretch of one line in a file.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Location {
    pub file: String,
    /// Counted from 1.
    pub line: usize,
    /// In characters, counted from 0.
    pub column: usize,
    pub length: usize,
    /// The text of the line.
    pub text: String,
}

impl Location {
    pub fn new(file: &str, source: &str, line: usize, column: usize, length: usize) -> Self {
        let text = source.lines().nth(line.saturating_sub(1)).unwrap_or_default().to_owned();
        Self { file: file.to_owned(), line, column, length, text }
    }
}

/// One error or warning: a terse cause, and what to try.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Diagnostic {
    pub message: String,
    pub hints: Vec<String>,
    pub place: Option<Place>,
    /// Filled in from the place when the diagnostic leaves the library.
    pub location: Option<Box<Location>>,
}

impl Diagnostic {
    pub fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), ..Self::default() }
    }

    pub fn at(place: Place, message: impl Into<String>) -> Self {
        Self { place: Some(place), ..Self::new(message) }
    }

    pub fn from_fault(place: Place, fault: Fault) -> Self {
        Self { hints: fault.hint.into_iter().collect(), ..Self::at(place, fault.message) }
    }

    /// A name that is not among the known ones, with the likeliest of them.
    pub fn unknown<'a>(place: Place, what: &str, name: &str, known: impl IntoIterator<Item = &'a str>) -> Self {
        let known: Vec<_> = known.into_iter().collect();
        let hint = match closest(name, known.iter().copied()) {
            Some(meant) => format!("did you mean `{meant}`?"),
            None if known.is_empty() => format!("no {what} is defined here"),
            None if known.len() > 30 => format!("expected one of {}, …", known[..30].join(", ")),
            None => format!("expected one of {}", known.join(", ")),
        };
        Self::at(place, format!("unknown {what} `{name}`")).hint(hint)
    }

    pub fn hint(mut self, hint: impl Into<String>) -> Self {
        self.hints.push(hint.into());
        self
    }

    pub fn located(self, location: Location) -> Self {
        Self { location: Some(Box::new(location)), ..self }
    }

    /// The message with its line of input, as a terminal shows it.
    pub fn render(&self, warning: bool, colour: bool) -> String {
        let level = if warning { Level::WARNING } else { Level::ERROR };
        let mut group = Group::with_title(level.primary_title(self.message.as_str()));
        if let Some(at) = &self.location {
            let byte = |column: usize| at.text.char_indices().nth(column).map_or(at.text.len(), |(i, _)| i);
            let mark = AnnotationKind::Primary.span(byte(at.column)..byte(at.column.saturating_add(at.length.max(1))));
            let text = if at.text.is_empty() { " " } else { at.text.as_str() };
            group = group.element(Snippet::source(text).line_start(at.line).path(at.file.as_str()).annotation(mark));
        }
        group = group.elements(self.hints.iter().map(|hint| Level::HELP.message(hint.as_str())));
        if colour { Renderer::styled() } else { Renderer::plain() }.render(&[group])
    }
}

/// Something that the engineer should know. It is shown on the terminal and printed in the report.
#[derive(Debug, Clone, PartialEq)]
pub struct Warning {
    pub concern: Concern,
    pub place: Place,
    pub text: Text,
}

/// The most warnings of one kind that the terminal and the summary show one by one. The results hold them all.
const MOST_ALIKE: usize = 8;

/// The first few warnings of each kind, and a sentence that counts the rest.
pub fn abridged<'a>(warnings: impl Iterator<Item = &'a Warning>) -> (Vec<&'a Warning>, Option<Text>) {
    let (mut shown, mut left_out) = (Vec::<&Warning>::new(), 0_usize);
    for warning in warnings {
        if shown.iter().filter(|other| other.concern == warning.concern).count() < MOST_ALIKE {
            shown.push(warning);
        } else {
            left_out += 1;
        }
    }
    let rest = text!(
        "Further warnings of these kinds, which the results list: {}.",
        "Flere advarsler av samme slag, som står i resultatene: {}.",
        left_out
    );
    (shown, (left_out > 0).then_some(rest))
}

/// Why a project could not be loaded, solved or printed. It displays each cause with its line of input.
#[derive(Debug, Clone)]
pub struct Error {
    pub(crate) diagnostics: Vec<Diagnostic>,
    unsolvable: bool,
}

impl Error {
    /// The input is well formed, but the structure has no solution.
    pub(crate) fn unsolvable(diagnostic: Diagnostic) -> Self {
        Self { diagnostics: vec![diagnostic], unsolvable: true }
    }

    pub(crate) fn input(diagnostics: Vec<Diagnostic>) -> Self {
        Self { diagnostics, unsolvable: false }
    }

    /// The command line's exit status for this error: 2 for wrong input, 3 for no solution.
    pub fn exit_code(&self) -> u8 {
        if self.unsolvable { 3 } else { 2 }
    }

    pub(crate) fn render(&self, colour: bool) -> String {
        self.diagnostics.iter().map(|diagnostic| diagnostic.render(false, colour)).collect::<Vec<_>>().join("\n\n")
    }
}

impl From<Diagnostic> for Error {
    fn from(diagnostic: Diagnostic) -> Self {
        Self::input(vec![diagnostic])
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.render(false))
    }
}

impl std::error::Error for Error {}
