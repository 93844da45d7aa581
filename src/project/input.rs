//! A project's files, read as far as is possible without its parameters.

mod acknowledging;

pub use acknowledging::Accepted;

use super::schema::{report, scenario};
use super::{Files, Name, Node, Reader, Source, Table, fingerprint};
use crate::diag::{Diagnostic, Error};
use std::sync::Arc;

/// The blocks that change no result.
const PRESENTATION: [&str; 5] = ["project", "report", "condition", "acknowledge", "comparisons"];

/// The keys of `report` that only the templates read. Any other may change an exhibit.
const TYPESET_ONLY: [&str; 7] = ["text", "chapters", "references", "company", "logo", "font", "templates"];

/// The years in which a bridge may have been built.
const YEARS: std::ops::Range<f64> = 1500.0..2500.0;

/// A project's text, with the blocks that only its report shows.
pub struct Input {
    pub files: Arc<Files>,
    pub source: Source,
    pub cover: report::Project,
    pub report: report::Report,
    /// The findings of inspections.
    pub condition: Vec<report::Finding>,
    acknowledged: Vec<report::Acknowledgement>,
    pub comparisons: Table<scenario::Comparison>,
    /// The tree without its presentation.
    pub substance: Node,
    /// The year of construction.
    pub built: Option<f64>,
    /// Errors that wait for those of the other blocks, so that all are shown at once.
    pub errors: Vec<Diagnostic>,
}

fn year(built: &Name, errors: &mut Vec<Diagnostic>) -> Option<f64> {
    let year = built.text.parse().ok().filter(|year| YEARS.contains(year));
    if year.is_none() {
        errors.push(Diagnostic::at(built.place, "`built` needs a year, such as 1962"));
    }
    year
}

impl Input {
    /// Fails only if nothing at all can be read.
    pub fn read(files: Arc<Files>) -> Result<Self, Error> {
        let mut source = Source::read(&files);
        let mut errors = std::mem::take(&mut source.errors);
        let tree = &source.tree;
        if tree.entries().is_empty() {
            source.index.resolve(&mut errors);
            return Err(Error::input(errors));
        }
        if tree.get("project").is_none() {
            errors.push(
                Diagnostic::at(tree.place, "the key `project` is missing").hint("add `project: {title: My bridge}`"),
            );
        }
        let reader = Reader::default();
        let cover: report::Project = reader.block(tree, "project");
        let report = reader.block(tree, "report");
        let condition = reader.block(tree, "condition");
        let comparisons = reader.block(tree, "comparisons");
        let acknowledged: Vec<_> = reader.block(tree, "acknowledge");
        acknowledging::validate(&acknowledged, &mut errors);
        let built = cover.built.as_ref().and_then(|built| year(built, &mut errors));
        errors.extend(reader.finish().1);
        let substance = tree.only(|key| !PRESENTATION.contains(&key));
        Ok(Self { files, source, cover, report, condition, acknowledged, comparisons, substance, built, errors })
    }

    /// The fingerprint of all that the results depend on.
    pub fn substance_key(&self) -> u128 {
        fingerprint(&(&self.substance, self.built.map(f64::to_bits), format!("{:?}", self.errors)))
    }

    /// The fingerprint of what the exhibits show beside the results. A file's path counts, as an error names it.
    pub fn shown_key(&self) -> u128 {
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
