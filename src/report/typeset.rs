//! Typesetting, by the embedded typst. It sees the manuscript and the embedded fonts, and nothing else.

use super::Manuscript;
use super::engine::{Line, OUT_OF_REACH};
use super::template::Rendered;
use crate::diag::{Diagnostic, Error};
use crate::presentation::fonts::{self, Fonts};
use crate::project::decode;
use std::sync::{Arc, LazyLock};
use typst::diag::{FileError, FileResult, SourceDiagnostic};
use typst::foundations::{Bytes, Datetime, Duration};
use typst::syntax::{FileId, RootedPath, Source, VirtualPath, VirtualRoot};
use typst::text::{Font, FontBook};
use typst::utils::LazyHash;
use typst::{Library, LibraryExt, World, WorldExt};
use typst_layout::PagedDocument;

/// The typeset pages.
pub struct Document {
    world: Press,
    pub(super) document: PagedDocument,
    /// What typst doubted in the templates.
    pub warnings: Vec<Diagnostic>,
}

struct Press {
    manuscript: Manuscript,
    fonts: Arc<Fonts>,
}

fn id(name: &str) -> Option<FileId> {
    Some(FileId::new(RootedPath::new(VirtualRoot::Project, VirtualPath::new(name).ok()?)))
}

/// A source whose text is unchanged keeps its identity, and with it all that typst remembers of it.
#[comemo::memoize]
fn parsed(id: FileId, text: &str) -> Source {
    Source::new(id, text.to_owned())
}

impl Press {
    fn name(id: &FileId) -> FileResult<&str> {
        if matches!(id.get().root(), VirtualRoot::Project) {
            Ok(id.get().vpath().get_without_slash())
        } else {
            Err(FileError::AccessDenied)
        }
    }

    fn rendered(&self, name: &str) -> Option<&Rendered> {
        self.manuscript.sources.iter().find(|source| source.file == name)
    }

    fn own(&self, name: &str) -> FileResult<&Arc<[u8]>> {
        let missing = || FileError::Other(Some(format!("there is no `{name}`; {OUT_OF_REACH}").into()));
        self.manuscript.templates.own(name).ok_or_else(missing)
    }

    /// The line of a template that wrote a place in a source.
    fn line(&self, id: FileId, offset: usize) -> Option<Line> {
        let name = Self::name(&id).ok()?;
        match self.rendered(name) {
            Some(source) => self.manuscript.templates.origin(source.job.as_ref()?, offset),
            None => {
                Some(Line { template: name.into(), number: self.source(id).ok()?.lines().byte_to_line(offset)? + 1 })
            }
        }
    }

    /// The line of a template that is to blame for one of typst's messages.
    fn culprit(&self, message: &SourceDiagnostic) -> Option<Line> {
        let spans = [message.span].into_iter().chain(message.trace.iter().map(|step| step.span.into()));
        self.manuscript.templates.culprit(spans.filter_map(|span| self.line(span.id()?, self.range(span)?.start)))
    }

    /// Typst's errors or warnings, each with its line where a template has one.
    fn diagnostics(&self, messages: impl IntoIterator<Item = SourceDiagnostic>) -> Vec<Diagnostic> {
        // A fault in a macro comes back in every row that uses it.
        const MOST: usize = 10;
        const MOST_TRACED: usize = 50;
        // Typst's advice on the project's root is for its own command line.
        let advice = |hint: &str| if hint.contains("--root") { OUT_OF_REACH.into() } else { hint.to_owned() };
        let mut diagnostics = Vec::new();
        for message in messages.into_iter().take(MOST_TRACED) {
            let mut diagnostic = match self.culprit(&message) {
                Some(line) => self.manuscript.templates.blame(&line, &message.message),
                None => super::failed("typst", &message.message),
            };
            diagnostic.hints = message.hints.iter().map(|hint| advice(&hint.v)).collect();
            if !diagnostics.contains(&diagnostic) {
                diagnostics.push(diagnostic);
            }
            if diagnostics.len() == MOST {
                break;
            }
        }
        diagnostics
    }

    fn explain(&self, errors: impl IntoIterator<Item = SourceDiagnostic>) -> Error {
        Error::input(self.diagnostics(errors))
    }

    /// Whether a warning is on one of the project's pictures. Their review names the file, and knows whether anything
    /// is lost, where typst would blame a built-in template.
    fn is_reviewed(&self, warning: &SourceDiagnostic) -> bool {
        let is_own = |line: Line| self.manuscript.templates.own(&line.template).is_some();
        warning.message.contains("foreign object") && !self.culprit(warning).is_some_and(is_own)
    }
}

impl World for Press {
    fn library(&self) -> &LazyHash<Library> {
        static LIBRARY: LazyLock<LazyHash<Library>> = LazyLock::new(|| LazyHash::new(Library::default()));
        &LIBRARY
    }

    fn book(&self) -> &LazyHash<FontBook> {
        &self.fonts.book
    }

    fn main(&self) -> FileId {
        id("main.typ").unwrap_or_else(|| unreachable!("`main.typ` is a valid path"))
    }

    fn source(&self, id: FileId) -> FileResult<Source> {
        let name = Self::name(&id)?;
        match self.rendered(name) {
            Some(source) => Ok(parsed(id, &source.text)),
            None => Ok(parsed(id, &decode(self.own(name)?))),
        }
    }

    fn file(&self, id: FileId) -> FileResult<Bytes> {
        let (name, manuscript) = (Self::name(&id)?, &self.manuscript);
        if let Some(figure) = manuscript.content.figures.get(name) {
            return Ok(figure.clone());
        }
        let known = manuscript.files.iter().find(|(known, _)| known == name);
        known.map_or_else(|| self.own(name), |(_, bytes)| Ok(bytes)).map(|bytes| Bytes::new(bytes.clone()))
    }

    fn font(&self, index: usize) -> Option<Font> {
        self.fonts.fonts.get(index).cloned()
    }

    fn today(&self, _: Option<Duration>) -> Option<Datetime> {
        None
    }
}

impl Document {
    pub fn new(manuscript: Manuscript) -> Result<Self, Error> {
        let world = Press { fonts: fonts::with(&manuscript.fonts), manuscript };
        let compiled = typst::compile::<PagedDocument>(&world);
        let document = compiled.output.map_err(|errors| world.explain(errors))?;
        let warnings = world.diagnostics(compiled.warnings.into_iter().filter(|warning| !world.is_reviewed(warning)));
        Ok(Self { world, document, warnings })
    }

    /// The errors of a later step, each with its line where a template has one.
    pub(super) fn explain(&self, errors: impl IntoIterator<Item = SourceDiagnostic>) -> Error {
        self.world.explain(errors)
    }
}
