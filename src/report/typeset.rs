//! Typesetting and export, by the embedded typst. It sees the manuscript and the embedded fonts, and nothing else.

use super::template::Rendered;
use super::{Manuscript, content};
use crate::diag::{Diagnostic, Error, Location};
use crate::pipeline::Assessment;
use crate::project::Source as Input;
use serde::Serialize;
use sha2::{Digest, Sha256};
use std::sync::{Arc, LazyLock};
use typst::diag::{FileError, FileResult, SourceDiagnostic};
use typst::foundations::{Bytes, Datetime, Duration, Label, Smart};
use typst::introspection::Introspector;
use typst::syntax::{FileId, RootedPath, Source, VirtualPath, VirtualRoot};
use typst::text::{Font, FontBook};
use typst::utils::{LazyHash, PicoStr};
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
    document: PagedDocument,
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
fn sha256(bytes: &[u8]) -> String {
    Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect()
}

impl Attachment {
    /// The names that a report's files have, beside `input/` followed by each file of the project.
    pub const RESULTS: &str = "results.json";
    pub const MANIFEST: &str = "manifest.json";
    pub const INPUT: &str = "input/";
    /// Stands for `../` in the name of a file that is included from outside the project's folder.
    pub const PARENT: &str = "(parent)/";

    pub(super) fn markup(&self) -> String {
        let (relationship, description) = if self.is_input { ("source", "input") } else { ("data", "results") };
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

    pub(super) fn all(assessment: &Assessment) -> Vec<Self> {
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
        inputs.chain(own).enumerate().map(attachment).collect()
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

    fn rendered(&self, id: FileId) -> FileResult<&Rendered> {
        let name = Self::name(&id)?;
        self.manuscript
            .sources
            .iter()
            .find(|source| source.file == name)
            .ok_or_else(|| FileError::NotFound(name.into()))
    }

    /// Points at the line of an own template that most resembles the line that typst complains of.
    fn explain(&self, errors: impl IntoIterator<Item = SourceDiagnostic>) -> Error {
        let explain = |error: SourceDiagnostic| {
            let mut diagnostic = Diagnostic {
                hints: error.hints.iter().map(|hint| hint.v.to_string()).collect(),
                ..Diagnostic::new(format!("typst: {}", error.message))
            };
            let spans = [error.span].into_iter().chain(error.trace.iter().map(|step| step.span.into()));
            let places: Vec<_> =
                spans.filter_map(|span| Some((self.rendered(span.id()?).ok()?, self.range(span)?.start))).collect();
            if let Some((source, offset)) =
                places.iter().find(|(source, _)| source.template.1.is_some()).or(places.first())
            {
                let written: String = source.text[source.text[..*offset].rfind('\n').map_or(0, |i| i + 1)..]
                    .chars()
                    .take_while(|c| *c != '\n')
                    .take(300)
                    .collect();
                let (name, own) = &source.template;
                let text = own
                    .as_deref()
                    .or(super::BUILT_IN.iter().find(|(known, _)| known == name).map(|(_, text)| *text))
                    .unwrap_or_default();
                let likeness =
                    |(_, line): &(usize, &str)| (strsim::sorensen_dice(line.trim(), written.trim()) * 1e6) as i64;
                let line = text
                    .lines()
                    .enumerate()
                    .collect::<Vec<_>>()
                    .into_iter()
                    .rev()
                    .max_by_key(likeness)
                    .map_or(1, |(i, _)| i + 1);
                diagnostic = diagnostic
                    .located(Location::new(name, text, line, 0, usize::MAX))
                    .hint(format!("the template wrote: {}", written.trim()));
            }
            diagnostic
        };
        Error::input(errors.into_iter().map(explain).collect())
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
        Ok(parsed(id, &self.rendered(id)?.text))
    }

    fn file(&self, id: FileId) -> FileResult<Bytes> {
        let (name, manuscript) = (Self::name(&id)?, &self.manuscript);
        let other =
            || manuscript.files.iter().find(|(known, _)| known == name).map(|(_, bytes)| Bytes::new(bytes.clone()));
        manuscript.content.figures.get(name).cloned().or_else(other).ok_or_else(|| FileError::NotFound(name.into()))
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
        typst_pdf::pdf(&self.document, &options).map_err(|errors| self.world.explain(errors))
    }

    pub fn pages(&self) -> usize {
        self.document.pages().len()
    }

    /// For each page, a number that changes when its look does.
    pub fn page_prints(&self) -> Vec<u128> {
        fn look(frame: &typst::layout::Frame) -> u128 {
            use typst::layout::FrameItem;
            let items = frame.items().map(|(at, item)| match item {
                FrameItem::Group(group) => crate::project::fingerprint(&(at, look(&group.frame), &group.transform)),
                FrameItem::Text(text) => {
                    crate::project::fingerprint(&(at, &text.text, text.size, &text.fill, &text.font))
                }
                FrameItem::Shape(shape, _) => crate::project::fingerprint(&(at, shape)),
                FrameItem::Image(image, size, _) => crate::project::fingerprint(&(at, image, size)),
                _ => 0,
            });
            crate::project::fingerprint(&items.filter(|print| *print != 0).collect::<Vec<_>>())
        }
        #[comemo::memoize]
        fn page(frame: &typst::layout::Frame) -> u128 {
            look(frame)
        }
        self.document.pages().iter().map(|own| page(&own.frame)).collect()
    }

    pub fn page_svg(&self, index: usize) -> Option<String> {
        self.document.pages().get(index).map(|page| typst_svg::svg(page, &Default::default()))
    }

    /// The page on which an anchor stands, from zero, and how far down it as a share of its height.
    pub fn locate(&self, anchor: &str) -> Option<(usize, f64)> {
        let introspector = self.document.introspector();
        let element = introspector.query_label(Label::new(PicoStr::intern(&content::label(anchor)))?).ok()?;
        let position = introspector.position(element.location()?)?;
        let page = position.page.get() - 1;
        Some((page, position.point.y / self.document.pages().get(page)?.frame.height()))
    }
}
