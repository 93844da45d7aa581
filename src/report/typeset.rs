//! Typesetting and export, by the embedded typst. It sees the manuscript and the embedded fonts, and nothing else.

use super::engine::{Line, OUT_OF_REACH};
use super::template::Rendered;
use super::{Manuscript, pages};
use crate::diag::{Diagnostic, Error};
use crate::pipeline::Assessment;
use crate::project::{Source as Input, decode};
use serde::Serialize;
use sha2::{Digest, Sha256};
use std::sync::{Arc, LazyLock};
use typst::diag::{FileError, FileResult, SourceDiagnostic};
use typst::foundations::{Bytes, Datetime, Duration, Smart};
use typst::syntax::{FileId, RootedPath, Source, VirtualPath, VirtualRoot};
use typst::text::{Font, FontBook};
use typst::utils::LazyHash;
use typst::visualize::{ExchangeFormat, RasterImage};
use typst::{Library, LibraryExt, World, WorldExt};
use typst_layout::PagedDocument;
use typst_pdf::{PdfOptions, PdfStandard, PdfStandards};

/// A file that the PDF carries.
#[derive(Serialize, Hash)]
pub struct Attachment {
    /// Its name in the PDF.
    pub name: String,
    /// The name under which typst reads it.
    pub file: String,
    pub is_input: bool,
    pub size: usize,
    pub sha256: String,
    #[serde(skip)]
    pub bytes: Arc<[u8]>,
}

/// The typeset pages.
pub struct Document {
    world: Press,
    pub(super) document: PagedDocument,
}

struct Press {
    manuscript: Manuscript,
    fonts: Arc<Fonts>,
}

struct Fonts {
    book: LazyHash<FontBook>,
    fonts: Vec<Font>,
}

#[comemo::memoize]
pub fn sha256(bytes: &[u8]) -> String {
    Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect()
}

impl Attachment {
    /// The names that a report's files have, beside `input/` followed by each file of the project.
    pub const RESULTS: &str = "results.json";
    pub const MANIFEST: &str = "manifest.json";
    pub const INPUT: &str = "input/";
    /// Stands for `../` in the name of a file that is included from outside the project's folder.
    pub const PARENT: &str = "(parent)/";
    /// Begins the names of the files of the revision that the report is compared with.
    pub const EARLIER: &str = "since/";

    pub(super) fn markup(&self) -> String {
        let (relationship, description) = match self.is_input {
            true => ("source", "input"),
            false if self.name.starts_with(Self::EARLIER) => ("supplement", "earlier revision"),
            false => ("data", "results"),
        };
        let kind = match self.name.rsplit('.').next() {
            Some("json") => "application/json",
            Some("yaml" | "yml") => "application/yaml",
            _ => "application/octet-stream",
        };
        let [name, file] = [&self.name, &self.file].map(|text| crate::calc::quote(text));
        format!(
            "\n#pdf.attach({name}, read({file}, encoding: none), relationship: {relationship:?}, mime-type: {kind:?}, description: {description:?})"
        )
    }

    pub(super) fn all(assessment: &Assessment, since: Option<&super::Since>) -> Vec<Self> {
        let (files, version) = (&assessment.project.files, env!("CARGO_PKG_VERSION"));
        let manifest =
            serde_json::json!({ "spenn": crate::project::FORMAT, "version": version, "project": files.main });
        let inputs = files
            .contents()
            .into_iter()
            .map(|(name, bytes)| (format!("{}{}", Self::INPUT, name.replace("../", Self::PARENT)), bytes));
        let own = [
            (Self::RESULTS.into(), assessment.json_bytes()),
            (Self::MANIFEST.into(), manifest.to_string().into_bytes().into()),
        ];
        let attachment = |(i, (name, bytes)): (usize, (String, Arc<[u8]>))| Self {
            file: format!("attachments/{i}"),
            is_input: name.starts_with(Self::INPUT),
            size: bytes.len(),
            sha256: sha256(&bytes),
            name,
            bytes,
        };
        let earlier = since.iter().flat_map(|since| &since.attachments);
        let earlier = earlier.map(|(name, bytes)| (format!("{}{name}", Self::EARLIER), bytes.clone()));
        inputs.chain(own).chain(earlier).enumerate().map(attachment).collect()
    }
}

#[comemo::memoize]
fn fonts(own: &[Arc<[u8]>]) -> Arc<Fonts> {
    static EMBEDDED: LazyLock<Vec<Font>> =
        LazyLock::new(|| typst_assets::fonts().flat_map(|data| Font::iter(Bytes::new(data))).collect());
    let fonts: Vec<_> =
        EMBEDDED.iter().cloned().chain(own.iter().flat_map(|data| Font::iter(Bytes::new(data.clone())))).collect();
    Arc::new(Fonts { book: LazyHash::new(FontBook::from_fonts(&fonts)), fonts })
}

/// The family name in a font file.
pub fn family(bytes: Arc<[u8]>) -> Option<String> {
    Font::new(Bytes::new(bytes), 0).map(|font| font.info().family.clone())
}

/// The file ending for a picture, if it can be shown.
#[comemo::memoize]
pub fn picture_format(bytes: &Arc<[u8]>) -> Result<&'static str, String> {
    let (format, ending) = match bytes[..] {
        [0x89, b'P', b'N', b'G', ..] => (ExchangeFormat::Png, "png"),
        [0xff, 0xd8, ..] => (ExchangeFormat::Jpg, "jpg"),
        _ if bytes.windows(4).take(4096).any(|window| window == b"<svg") => {
            return typst::visualize::SvgImage::new(Bytes::new(bytes.clone()))
                .map(|_| "svg")
                .map_err(|_| "it is no valid SVG".into());
        }
        _ => return Err("it is no PNG, JPEG or SVG file".into()),
    };
    RasterImage::plain(Bytes::new(bytes.clone()), format).map(|_| ending).map_err(|cause| cause.to_string())
}

/// An error for each text of the project that holds a character which no font has.
pub fn missing_characters(input: &Input, own: &[Arc<[u8]>]) -> Vec<Diagnostic> {
    let fonts = fonts(own);
    let is_missing = |c: &char| {
        !c.is_ascii()
            && !c.is_whitespace()
            && !fonts.fonts.iter().any(|font| font.info().coverage.contains(u32::from(*c)))
            || (c.is_control() && !c.is_whitespace())
    };
    let keys = input.tree.all().flat_map(|node| node.entries()).map(|(key, _)| (key.text.as_str(), key.place));
    let texts = input
        .tree
        .all()
        .filter_map(|node| Some((node.text()?, node.place)))
        .chain(keys)
        .chain(input.assumptions.iter().map(|a| (a.reason.as_str(), a.place)));
    let missing = |(text, place): (&str, _)| {
        let c = text.chars().find(is_missing)?;
        let error = Diagnostic::at(place, format!("no font has the character {c:?} (U+{:04X})", u32::from(c)))
            .hint("replace it, or give a font that has it under `report.font`");
        Some(Diagnostic { location: input.index.locate_character(place, c).map(Box::new), ..error })
    };
    texts.filter_map(missing).collect()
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

    fn explain(&self, errors: impl IntoIterator<Item = SourceDiagnostic>) -> Error {
        // A fault in a macro comes back in every row that uses it.
        const MOST: usize = 10;
        let templates = &self.manuscript.templates;
        let explain = |error: SourceDiagnostic| {
            let spans = [error.span].into_iter().chain(error.trace.iter().map(|step| step.span.into()));
            let lines = spans.filter_map(|span| self.line(span.id()?, self.range(span)?.start));
            let diagnostic = templates
                .culprit(lines)
                .map_or_else(|| super::failed("typst", &error.message), |line| templates.blame(&line, &error.message));
            // Typst's advice on the project's root is for its own command line.
            let advice = |hint: &str| if hint.contains("--root") { OUT_OF_REACH.into() } else { hint.to_owned() };
            Diagnostic { hints: error.hints.iter().map(|hint| advice(&hint.v)).collect(), ..diagnostic }
        };
        let mut diagnostics: Vec<_> = errors.into_iter().take(MOST).map(explain).collect();
        diagnostics.dedup();
        Error::input(diagnostics)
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
        let world = Press { fonts: fonts(&manuscript.fonts), manuscript };
        let document = typst::compile::<PagedDocument>(&world).output.map_err(|errors| world.explain(errors))?;
        Ok(Self { world, document })
    }

    /// As PDF/A-3b. The same input gives the same bytes.
    pub fn pdf(&self) -> Result<Vec<u8>, Error> {
        let standards = PdfStandards::new(&[PdfStandard::A_3b]).unwrap_or_default();
        let options = PdfOptions {
            ident: Smart::Auto,
            creator: Smart::Custom(Some(format!("Spenn {}", env!("CARGO_PKG_VERSION")))),
            standards,
            tagged: false,
            ..PdfOptions::default()
        };
        typst_pdf::pdf(&pages::linked(&self.document), &options).map_err(|errors| self.world.explain(errors))
    }
}
