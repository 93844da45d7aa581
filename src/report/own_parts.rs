//! What a project brings to its report beside its results: prose, chapters, photographs, a logo and fonts.

use super::content::Content;
use super::prose::{self, Resources};
use crate::diag::Diagnostic;
use crate::presentation::{fonts, picture, quoting};
use crate::project::Name;
use crate::study::Assessment;
use serde::Serialize;
use std::sync::Arc;

/// The chapter that one of the project's own follows, unless it names another.
const OWN_CHAPTERS_AFTER: &str = "scenarios";

/// The engineer's text for a chapter or one of its sections.
pub struct Prose<'a> {
    pub chapter: &'a str,
    /// The name of the chapter or the section that it opens.
    pub name: &'a str,
    pub markup: String,
}

/// A chapter that the engineer has written.
pub struct OwnChapter<'a> {
    /// The built-in chapter that it follows.
    pub after: &'a str,
    pub title: &'a str,
    /// Whether it takes a number in the row of chapters.
    pub numbered: bool,
    pub markup: String,
}

/// What an inspection found, as the templates see it.
#[derive(Serialize)]
pub struct Finding<'a> {
    date: &'a str,
    part: &'a str,
    finding: &'a str,
    photos: Vec<String>,
    /// For each photograph, its caption or an empty text.
    captions: Vec<&'a str>,
}

/// The project's own parts, as far as they could be read.
pub struct OwnParts<'a> {
    assessment: &'a Assessment,
    pub prose: Vec<Prose<'a>>,
    pub chapters: Vec<OwnChapter<'a>>,
    pub condition: Vec<Finding<'a>>,
    /// The name under which typst reads the logo.
    pub logo: Option<String>,
    /// The files of the project's fonts, and the family of the first.
    pub fonts: Vec<Arc<[u8]>>,
    pub family: Option<String>,
    /// Each picture by the name under which typst reads it.
    pub pictures: Vec<(String, Arc<[u8]>)>,
    pub errors: Vec<Diagnostic>,
}

impl Resources for OwnParts<'_> {
    fn language(&self) -> crate::calc::Language {
        self.assessment.project.cover.language
    }

    fn quoted(&mut self, text: &Name) -> Result<String, Diagnostic> {
        let written = quoting::written(text, &self.assessment.project.source.index, Some(self.assessment));
        match written.errors.into_iter().next() {
            Some(error) => Err(error),
            None => Ok(written.text),
        }
    }

    fn picture(&mut self, file: &Name) -> Result<String, Diagnostic> {
        let picture = picture::read(&self.assessment.project, file)?;
        let name = format!("pictures/{}.{}", self.pictures.len(), picture.ending());
        self.pictures.push((name.clone(), picture.bytes));
        Ok(name)
    }
}

impl<'a> OwnParts<'a> {
    /// `chapters` names the built-in chapters.
    pub fn read(assessment: &'a Assessment, chapters: &[&'a str], content: &'a Content) -> Self {
        let mut parts = Self {
            assessment,
            prose: Vec::new(),
            chapters: Vec::new(),
            condition: Vec::new(),
            logo: None,
            fonts: Vec::new(),
            family: None,
            pictures: Vec::new(),
            errors: Vec::new(),
        };
        parts.read_prose(chapters, content);
        parts.read_chapters(chapters);
        parts.read_condition();
        if let Some(logo) = &assessment.project.report.logo {
            parts.logo = parts.read_picture(logo);
        }
        parts.read_fonts();
        parts
    }

    fn read_prose(&mut self, chapters: &[&'a str], content: &'a Content) {
        // Each place for prose is a chapter, a name, and the level of the heading that has that name.
        let mut places = Vec::from_iter(chapters.iter().map(|chapter| (*chapter, *chapter, 1)));
        places.extend(content.names.iter().map(|(chapter, name)| (*chapter, name.as_str(), 2)));
        for (key, text) in self.assessment.project.report.text.iter() {
            let Some(&(chapter, name, level)) = places.iter().find(|(_, name, _)| *name == key.text) else {
                let known = places.iter().map(|(_, name, _)| *name);
                self.errors.push(Diagnostic::unknown(key.place, "chapter or section", &key.text, known));
                continue;
            };
            match prose::markup(text, level, self) {
                Ok(markup) => self.prose.push(Prose { chapter, name, markup }),
                Err(error) => self.errors.push(error),
            }
        }
    }

    fn read_chapters(&mut self, built_in: &[&str]) {
        for chapter in &self.assessment.project.report.chapters {
            if let Some(after) = &chapter.after
                && !built_in.contains(&after.text.as_str())
            {
                self.errors.push(Diagnostic::unknown(after.place, "chapter", &after.text, built_in.iter().copied()));
                continue;
            }
            let after = chapter.after.as_ref().map_or(OWN_CHAPTERS_AFTER, |after| &after.text);
            match prose::markup(&chapter.text, 1, self) {
                Ok(markup) => self.chapters.push(OwnChapter {
                    after,
                    title: &chapter.title,
                    numbered: chapter.numbered != Some(false),
                    markup,
                }),
                Err(error) => self.errors.push(error),
            }
        }
    }

    fn read_condition(&mut self) {
        for found in &self.assessment.project.condition {
            let photos = found.photographs().filter_map(|(file, _)| self.read_picture(file)).collect();
            self.condition.push(Finding {
                date: &found.date,
                part: &found.part,
                finding: found.finding.trim(),
                photos,
                captions: found.photographs().map(|(_, caption)| caption).collect(),
            });
        }
    }

    fn read_picture(&mut self, file: &Name) -> Option<String> {
        self.picture(file).map_err(|error| self.errors.push(error)).ok()
    }

    fn read_fonts(&mut self) {
        let project = &self.assessment.project;
        for file in &project.report.font.0 {
            match fonts::read(&project.files, file) {
                Ok((bytes, family)) => {
                    self.fonts.push(bytes);
                    self.family.get_or_insert(family);
                }
                Err(error) => self.errors.push(error),
            }
        }
        self.errors.extend(fonts::missing_characters(&project.source, &self.fonts));
    }
}
