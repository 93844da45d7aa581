//! The engineer's prose, pictures, fonts and measured levels, read and reviewed without typesetting a page.
//! So every command can tell what the report would lose or refuse.

pub mod fonts;
pub mod markdown;
pub mod measured;
pub mod picture;
pub mod quoting;
mod sections;
mod svg;

use crate::calc::{Text, text};
use crate::diag::{Concern, Diagnostic, Location, Place, Warning};
use crate::model::Bridge;
use crate::project::{Input, Name};
use markdown::Prose;
use pulldown_cmark::{Event, Tag};
use quoting::{Quotable, Request};
use std::path::Path;
use std::sync::Arc;

/// A warning with its line, where that is not the line of its key: it may lie far down a text, or in a CSV file.
pub struct Notice {
    pub warning: Warning,
    pub location: Option<Location>,
}

/// Gathers the notices of one project.
struct Review<'a> {
    input: &'a Input,
    /// The project's models.
    bridges: &'a [&'a Bridge],
    /// Without them, no quote is evaluated.
    results: Option<&'a dyn Quotable>,
    /// The project's own fonts.
    fonts: Vec<Arc<[u8]>>,
    notices: Vec<Notice>,
}

/// Every text of a project that is prose.
fn all_prose(input: &Input) -> impl Iterator<Item = &Name> {
    let openings = input.report.text.iter().map(|(_, text)| text);
    openings.chain(input.report.chapters.iter().map(|chapter| &chapter.text))
}

/// All that the prose asks of the results.
pub fn requests(input: &Input) -> impl Iterator<Item = Request> {
    all_prose(input).flat_map(quoting::requests)
}

/// What the report would lose, read in a doubtful way or refuse.
pub fn review(input: &Input, bridges: &[&Bridge], results: Option<&dyn Quotable>) -> Vec<Notice> {
    let mut review = Review { input, bridges, results, fonts: Vec::new(), notices: Vec::new() };
    review.fonts();
    for error in sections::unknown(input) {
        review.refuse(Concern::Typesetting, error);
    }
    for text in all_prose(input) {
        review.prose(text);
    }
    let photos = input.condition.iter().flat_map(|finding| finding.photographs().map(|(file, _)| file));
    for file in photos.chain(&input.report.logo) {
        review.picture(file, None);
    }
    for block in &input.report.measured {
        review.measured(block);
    }
    review.notices
}

impl Review<'_> {
    /// The file and the line stand in the text too, as a reader of the results or the report has no other way to them.
    fn warn(&mut self, concern: Concern, place: Place, location: Option<Location>, words: Text) {
        let location = location.or_else(|| self.input.source.index.locate(place));
        let text = match &location {
            Some(at) => {
                let path = Path::new(&at.file);
                let name = path.strip_prefix(self.input.files.path("")).unwrap_or(path);
                let name = name.to_string_lossy().replace('\\', "/");
                text!("{}, line {}: {}", "{}, linje {}: {}", name, at.line, words)
            }
            None => words,
        };
        let warning = Warning { concern, place, text };
        if self.notices.iter().all(|known| known.warning != warning) {
            self.notices.push(Notice { warning, location });
        }
    }

    /// Warns of an error that will stop a build. No report prints it, so it has one language.
    fn refuse(&mut self, concern: Concern, error: Diagnostic) {
        let mut words = format!("The report cannot be built: {}", error.message);
        for hint in &error.hints {
            words = format!("{words}; {hint}");
        }
        self.warn(concern, error.place.unwrap_or_default(), error.location.map(|at| *at), Text::same(words));
    }

    fn fonts(&mut self) {
        for file in &self.input.report.font.0 {
            match fonts::read(&self.input.files, file) {
                Ok((bytes, _)) => self.fonts.push(bytes),
                Err(error) => self.refuse(Concern::Typesetting, error),
            }
        }
        for error in fonts::missing_characters(&self.input.source, &self.fonts) {
            self.refuse(Concern::Typesetting, error);
        }
    }

    fn prose(&mut self, text: &Name) {
        let index = &self.input.source.index;
        let quoting::Written { text: source, mut errors, doubts } = quoting::written(text, index, self.results);
        match Prose::read(&source, text.place) {
            Ok(prose) => {
                for doubt in doubts.into_iter().chain(prose.doubts) {
                    self.warn(doubt.concern, text.place, index.locate_words(text.place, &doubt.words), doubt.text);
                }
                for event in prose.events {
                    if let Event::Start(Tag::Image { dest_url, .. }) = event {
                        let file = Name { text: dest_url.to_string(), place: text.place };
                        self.picture(&file, index.locate_words(text.place, &file.text));
                    }
                }
            }
            Err(error) => errors.push(error),
        }
        for error in errors {
            self.refuse(Concern::Typesetting, error);
        }
    }

    fn picture(&mut self, file: &Name, location: Option<Location>) {
        match picture::read(self.input, file) {
            Ok(picture) => {
                for loss in picture.losses(&self.fonts) {
                    let words = text!("The picture {} {}", "Bildet {} {}", file.text, loss);
                    self.warn(Concern::Picture, file.place, location.clone(), words);
                }
            }
            Err(error) => self.refuse(Concern::Picture, error),
        }
    }
}
