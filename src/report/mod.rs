//! From an assessment to its report: chapters of exhibits, templates, typesetting and the PDF.
//! Knows nothing of how a number was found.

mod attachment;
mod built_in;
mod chapters;
mod content;
mod drawing;
mod engine;
mod labels;
mod length;
mod origin;
mod own_parts;
pub mod pages;
mod pdf;
mod plot;
mod prose;
mod template;
#[cfg(test)]
mod tests;
mod typed;
mod typeset;
mod wording;

pub use attachment::{Attachment, sha256};
pub use built_in::BUILT_IN;
pub use chapters::{name as check_name, standing, target as check_target};
pub use typeset::Document;
pub use wording::Wording;

use crate::calc::{Keyed, Language};
use crate::diag::{Diagnostic, Error};
use crate::exhibit::Topic;
use crate::study::Assessment;
use content::Content;
use std::sync::Arc;
use typed::Typed;

/// An earlier revision that the report marks its changes against.
pub struct Since {
    pub revision: String,
    /// What has changed, for the page after the summary.
    pub changes: Vec<Topic>,
    /// That revision, assessed anew, to find the lines and rows that differ.
    pub assessment: Option<Assessment>,
    /// Its input and results, by their names in its own report.
    pub attachments: crate::project::Contents,
}

/// Everything that typst is to read.
pub struct Manuscript {
    sources: Vec<template::Rendered>,
    templates: engine::Templates,
    content: Arc<Content>,
    files: Vec<(String, Arc<[u8]>)>,
    fonts: Vec<Arc<[u8]>>,
}

fn typed(assessment: &Assessment) -> Typed {
    let input = &assessment.project;
    Typed::in_blocks([&input.substance].into_iter().chain(input.source.tree.get("comparisons")))
}

/// All that depends on the results and not on the prose.
#[comemo::memoize]
fn content(assessment: Keyed<&Assessment>, language: Language) -> Result<Arc<Content>, Error> {
    Ok(Arc::new(Content::new(
        &chapters::all(assessment.value)?,
        language,
        &typed(assessment.value),
        &Wording::new(&assessment.value.project.source.tree),
        None,
    )))
}

impl Manuscript {
    /// Draws the figures and fills the templates.
    pub fn new(assessment: &Assessment, since: Option<&Since>) -> Result<Self, Error> {
        let language = assessment.project.cover.language;
        let content = match since {
            None => content(Keyed { key: assessment.key, value: assessment }, language)?,
            Some(since) => {
                let old = since
                    .assessment
                    .as_ref()
                    .map(|old| {
                        chapters::all(old).map(|chapters| {
                            Content::new(
                                &chapters,
                                language,
                                &typed(old),
                                &Wording::new(&old.project.source.tree),
                                None,
                            )
                        })
                    })
                    .transpose()?;
                let mut chapters = chapters::all(assessment)?;
                chapters.push(("changes", since.changes.clone()));
                Arc::new(Content::new(
                    &chapters,
                    language,
                    &typed(assessment),
                    &Wording::new(&assessment.project.source.tree),
                    old.as_ref(),
                ))
            }
        };
        template::fill(assessment, content, since)
    }
}

/// The anchor under which a check's sheet stands.
pub fn anchor_of(check: &crate::checks::Check) -> String {
    format!("checks.{}", check.id)
}

fn failed(what: &str, cause: impl std::fmt::Display) -> Diagnostic {
    Diagnostic::new(format!("{what}: {cause}"))
}
