//! The differences between the inputs of two projects. Comments, layout and the split into files make none.

use super::wording::{excerpts, short};
use crate::diag::Place;
use crate::project::Input;
use crate::project::{Content, Contents, Files, Node};
use crate::report::{BUILT_IN, sha256};
use pulldown_cmark::{Event, Parser, Tag};
use serde::Serialize;

/// What kind of input was edited.
pub enum Edited {
    /// A value of the project, as it was and as it is.
    Value([Option<Node>; 2]),
    /// The reason for an assumption.
    Reason,
    /// A file beside the YAML.
    File,
}

/// An input that differs, or that only one side has.
#[derive(Serialize)]
pub struct Edit {
    /// The key path, with list items numbered from 1, or the name of a picture, font, template or table.
    pub path: String,
    pub old: Option<String>,
    pub new: Option<String>,
    /// Where the new value stands, or else where the old one stood.
    pub file: Option<String>,
    pub line: Option<usize>,
    /// What the page of changes needs to put it in words.
    #[serde(skip)]
    pub edited: Edited,
}

impl Edit {
    /// Both values, shortened to where they differ.
    pub fn words(&self, most: usize) -> [Option<String>; 2] {
        match (&self.old, &self.new) {
            (Some(old), Some(new)) => excerpts([old, new], most).map(Some),
            (old, new) => [old, new].map(|text| text.as_ref().map(|text| short(text, most))),
        }
    }
}

struct Comparison<'a> {
    old: &'a Input,
    new: &'a Input,
    edits: Vec<Edit>,
}

/// The files beside the YAML that a project names.
fn other_files(input: &Input) -> Contents {
    let report = &input.report;
    let prose = report.text.iter().map(|(_, text)| text).chain(report.chapters.iter().map(|chapter| &chapter.text));
    let pictures = prose.flat_map(|text| Parser::new(&text.text)).filter_map(|event| match event {
        Event::Start(Tag::Image { dest_url, .. }) => Some(dest_url.to_string()),
        _ => None,
    });
    let templates = report.templates.iter().flat_map(|folder| BUILT_IN.map(|(name, _)| format!("{folder}/{name}")));
    let named = (report.logo.iter().chain(&report.font.0))
        .chain(report.measured.iter().filter_map(|measured| measured.file.as_ref()))
        .chain(input.condition.iter().flat_map(|finding| finding.photographs().map(|(file, _)| file)));
    let read = |name: String| {
        let name = Files::resolve("", &name).ok()?;
        input.files.bytes_inside(&name).ok().map(|bytes| (name, bytes))
    };
    named.map(|name| name.text.clone()).chain(pictures).chain(templates).filter_map(read).collect()
}

impl Comparison<'_> {
    fn note(&mut self, path: &str, edited: Edited, old: Option<(String, Place)>, new: Option<(String, Place)>) {
        let at = match (&old, &new) {
            (_, Some((_, place))) => self.new.source.index.locate(*place),
            (old, None) => old.as_ref().and_then(|(_, place)| self.old.source.index.locate(*place)),
        };
        let ([old, new], (file, line)) =
            ([old, new].map(|side| side.map(|(text, _)| text)), at.map(|at| (at.file, at.line)).unzip());
        self.edits.extend((old != new).then(|| Edit { path: path.into(), old, new, file, line, edited }));
    }

    fn nodes(&mut self, path: &str, old: Option<&Node>, new: Option<&Node>) {
        let below = |key: &str| if path.is_empty() { key.to_owned() } else { format!("{path}.{key}") };
        match old.zip(new).map(|(old, new)| (old, new, &old.content, &new.content)) {
            Some((old, new, Content::Map(before), Content::Map(after))) => {
                let removed = before.iter().filter(|(key, _)| new.get(&key.text).is_none());
                for (key, _) in after.iter().chain(removed) {
                    self.nodes(&below(&key.text), old.get(&key.text), new.get(&key.text));
                }
            }
            Some((_, _, Content::List(before), Content::List(after))) => {
                // The items that both lists end in are left out, so that one put in does not shift them.
                let alike = |pair: &(&Node, &Node)| pair.0.flow() == pair.1.flow();
                let start = before.iter().zip(after).take_while(alike).count();
                let end = before[start..].iter().rev().zip(after[start..].iter().rev()).take_while(alike).count();
                let (before, after) = (&before[..before.len() - end], &after[..after.len() - end]);
                for i in start..before.len().max(after.len()) {
                    self.nodes(&below(&(i + 1).to_string()), before.get(i), after.get(i));
                }
            }
            _ => {
                let edited = Edited::Value([old.cloned(), new.cloned()]);
                let [old, new] = [old, new].map(|node| node.map(|node| (node.flow(), node.place)));
                self.note(path, edited, old, new);
            }
        }
    }

    fn assumptions(&mut self) {
        let sides = [self.old, self.new].map(|input| &input.source.assumptions);
        let paths: indexmap::IndexSet<_> = sides.into_iter().flatten().map(|assumption| &assumption.path).collect();
        for path in paths {
            let [old, new] =
                sides.map(|all| all.iter().find(|own| own.path == *path).map(|own| (own.reason.clone(), own.place)));
            self.note(&format!("{path}.assumed"), Edited::Reason, old, new);
        }
    }

    fn files(&mut self) {
        let sides = [self.old, self.new].map(other_files);
        for name in std::collections::BTreeSet::from_iter(sides.iter().flat_map(Contents::keys)) {
            let [old, new] = sides.each_ref().map(|all| {
                let bytes = all.get(name)?;
                Some((format!("{} B, SHA-256 {:.24}", bytes.len(), sha256(bytes)), Place::default()))
            });
            self.note(name, Edited::File, old, new);
        }
    }
}

/// In the order of the new project.
pub fn between(old: &Input, new: &Input) -> Vec<Edit> {
    let mut comparison = Comparison { old, new, edits: Vec::new() };
    comparison.nodes("", Some(&old.source.tree), Some(&new.source.tree));
    comparison.assumptions();
    comparison.files();
    comparison.edits
}
