//! Reads what a report carries: its input, its results, and those of the revision that it is compared with.

use super::wording::line;
use crate::diag::{Diagnostic, Error};
use crate::project::{Contents, Files, read_limited};
use crate::report::Attachment;
use crate::study::Project;
use lopdf::{Dictionary, Document, LoadOptions, Object};
use serde::Deserialize;
use std::io::Read;
use std::path::Path;

/// The largest report, and the most that its attachments may unpack to together.
const LARGEST: usize = 512 << 20;
/// The most that one of the PDF's own tables may unpack to.
const LARGEST_TABLE: usize = 64 << 20;
const MOST_ATTACHMENTS: usize = 5000;

pub struct Report {
    pub bytes: Vec<u8>,
    pub pdf: Document,
    pub attachments: Contents,
    pub own: Carried,
    /// The earlier revision, if the report was built with `--since`.
    pub earlier: Option<Carried>,
}

/// One revision's input and results.
pub struct Carried {
    pub manifest: Manifest,
    /// In the form of the version that wrote them.
    pub results: serde_json::Value,
    /// By their names in a report of their own.
    pub attachments: Contents,
}

#[derive(Deserialize)]
pub struct Manifest {
    /// The version of the program.
    pub version: String,
    /// The name of the project file.
    pub project: String,
}

/// Whether a file is meant as a report, and not as a project.
pub fn is_pdf(file: &Path) -> bool {
    let starts_so = || {
        let mut start = [0; 5];
        std::fs::File::open(file).and_then(|mut file| file.read_exact(&mut start)).is_ok() && start == *b"%PDF-"
    };
    file.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("pdf")) || (file.is_file() && starts_so())
}

pub fn parse(bytes: &[u8]) -> Result<Document, String> {
    Document::load_mem_with_options(bytes, LoadOptions::with_max_decompressed_size(LARGEST_TABLE))
        .map_err(|_| "it is no PDF, or a damaged one".into())
}

/// The entry of a dictionary, wherever it is kept.
pub fn entry<'a>(pdf: &'a Document, dictionary: &'a Dictionary, key: &str) -> Option<&'a Object> {
    dictionary.get_deref(key.as_bytes(), pdf).ok()
}

/// The items of an array in a dictionary; none if there is no such array.
pub fn items<'a>(pdf: &'a Document, dictionary: &'a Dictionary, key: &str) -> impl Iterator<Item = &'a Object> {
    let array = entry(pdf, dictionary, key).and_then(|array| array.as_array().ok());
    array.into_iter().flatten().map(move |item| pdf.dereference(item).map_or(item, |(_, item)| item))
}

/// One of the document's trees of names.
pub fn names<'a>(pdf: &'a Document, tree: &str) -> Option<&'a Dictionary> {
    entry(pdf, entry(pdf, pdf.catalog().ok()?, "Names")?.as_dict().ok()?, tree)?.as_dict().ok()
}

pub fn attachments(pdf: &Document) -> Result<Contents, String> {
    let (mut all, mut room, mut steps) = (Contents::new(), LARGEST, 0);
    let mut pending = Vec::from_iter(names(pdf, "EmbeddedFiles"));
    while let Some(node) = pending.pop() {
        let (kids, files) = (items(pdf, node, "Kids"), items(pdf, node, "Names").skip(1).step_by(2));
        let files: Vec<_> = files.collect();
        let before = pending.len();
        pending.extend(kids.filter_map(|kid| kid.as_dict().ok()));
        steps += files.len() + pending.len() - before;
        if steps > MOST_ATTACHMENTS {
            return Err(format!("it passes the limit of {MOST_ATTACHMENTS} attachments"));
        }
        for file in files {
            let parts = || {
                let file = file.as_dict().ok()?;
                let name = lopdf::decode_text_string(entry(pdf, file, "UF").or(entry(pdf, file, "F"))?).ok()?;
                Some((name, entry(pdf, entry(pdf, file, "EF")?.as_dict().ok()?, "F")?.as_stream().ok()?))
            };
            let (name, stream) = parts().ok_or("one of its attachments is damaged")?;
            let bytes = stream.get_plain_content_with_limit(room).map_err(|_| {
                format!("its attachment `{name}` is damaged, or passes the limit of {} MB", LARGEST >> 20)
            })?;
            room = room.saturating_sub(bytes.len());
            if all.insert(name.clone(), bytes.into()).is_some() {
                return Err(format!("it carries `{name}` twice"));
            }
        }
    }
    Ok(all)
}

impl Report {
    pub fn open(file: &Path) -> Result<Self, Error> {
        let read = || -> Result<Self, String> {
            let bytes = read_limited(file, LARGEST as u64)?;
            let pdf = parse(&bytes)?;
            let attachments = attachments(&pdf)?;
            let has_earlier = attachments.keys().any(|name| name.starts_with(Attachment::EARLIER));
            let own = Carried::new(&attachments, "")?;
            let earlier = has_earlier.then(|| Carried::new(&attachments, Attachment::EARLIER)).transpose()?;
            Ok(Self { bytes, pdf, attachments, own, earlier })
        };
        read().map_err(|cause| {
            Diagnostic::new(format!("{} is no readable Spenn report: {}", file.display(), line(&cause)))
                .hint("name the PDF as `spenn build` wrote it; printing it to another PDF drops its attachments")
                .into()
        })
    }
}

impl Carried {
    /// The attachments whose names start with `prefix`.
    fn new(all: &Contents, prefix: &str) -> Result<Self, String> {
        fn json<T: serde::de::DeserializeOwned>(all: &Contents, name: String) -> Result<T, String> {
            let bytes = all.get(&name).ok_or_else(|| format!("it carries no `{name}`"))?;
            serde_json::from_slice(bytes).map_err(|cause| format!("its `{name}` is damaged: {cause}"))
        }
        let manifest: Manifest = json(all, format!("{prefix}{}", Attachment::MANIFEST))?;
        let results = json(all, format!("{prefix}{}", Attachment::RESULTS))?;
        let is_own = |name: &&str| {
            name.starts_with(Attachment::INPUT) || [Attachment::MANIFEST, Attachment::RESULTS].contains(name)
        };
        let attachments: Contents = all
            .iter()
            .filter_map(|(name, bytes)| Some((name.strip_prefix(prefix).filter(is_own)?.to_owned(), bytes.clone())))
            .collect();
        if !attachments.contains_key(&format!("{}{}", Attachment::INPUT, manifest.project)) {
            return Err(format!("it does not carry its project file `{}`", manifest.project));
        }
        Ok(Self { manifest, results, attachments })
    }

    /// The project's files, by their path from its folder.
    pub fn inputs(&self) -> Contents {
        let path = |name: &str| Some(name.strip_prefix(Attachment::INPUT)?.replace(Attachment::PARENT, "../"));
        self.attachments.iter().filter_map(|(name, bytes)| Some((path(name)?, bytes.clone()))).collect()
    }

    pub fn project(&self) -> Result<Project, Error> {
        Project::read(Files::in_memory(self.manifest.project.clone(), self.inputs()).into())
    }

    pub fn is_of_this_version(&self) -> bool {
        self.manifest.version == env!("CARGO_PKG_VERSION")
    }
}
