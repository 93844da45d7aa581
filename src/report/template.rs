//! Gives each template its variables, and gathers what they write into a manuscript.

use super::attachment::Attachment;
use super::built_in::{BUILT_IN, FIRST_CHAPTER};
use super::content::{Content, label};
use super::engine::{Job, Templates};
use super::own_parts::OwnParts;
use super::{Manuscript, Since};
use crate::calc::{Language, quote};
use crate::diag::{Diagnostic, Error};
use crate::project::fingerprint;
use crate::project::schema::report as schema;
use crate::study::Assessment;
use indexmap::{IndexMap, IndexSet};
use minijinja::value::Serde;
use minijinja::{Value, context};
use rayon::prelude::*;
use serde::Serialize;
use std::sync::Arc;

/// One source file for typst.
pub struct Rendered {
    pub file: String,
    pub text: String,
    /// What wrote it. Prose has no template.
    pub job: Option<Job>,
}

#[derive(Serialize)]
struct Cover<'a> {
    title: &'a str,
    subtitle: &'a str,
    language: Language,
    number: &'a str,
    client: &'a str,
    notice: &'a str,
    revisions: &'a [schema::Revision],
    revision: &'a str,
    /// The current revision's date as year, month and day.
    date: [u32; 3],
    company: &'a schema::Company,
    logo: Option<String>,
    font: Option<String>,
    detail: schema::Detail,
}

fn date(revisions: &[schema::Revision]) -> [u32; 3] {
    let numbers = revisions.last().map(|revision| {
        revision.date.split(['-', '.', '/']).filter_map(|part| part.trim().parse().ok()).collect::<Vec<u32>>()
    });
    match numbers.as_deref() {
        Some(&[year @ 1000..=9999, month, day] | &[day, month, year @ 1000..=9999])
            if typst::foundations::Datetime::from_ymd(year as i32, month.min(99) as u8, day.min(99) as u8)
                .is_some() =>
        {
            [year, month, day]
        }
        // PDF/A needs a date, and the day of the build would change the bytes.
        _ => [2000, 1, 1],
    }
}

fn prose_file(name: &str) -> String {
    format!("prose-{}.typ", label(name))
}

fn cover<'a>(assessment: &'a Assessment, own: &OwnParts) -> Cover<'a> {
    let schema::Project { title, subtitle, language, number, client, notice, revisions, .. } =
        &assessment.project.cover;
    Cover {
        title,
        subtitle,
        language: *language,
        number,
        client,
        notice,
        revisions,
        revision: revisions.last().map_or("", |revision| &revision.revision),
        date: date(revisions),
        company: &assessment.project.report.company,
        logo: own.logo.clone(),
        font: own.family.clone(),
        detail: assessment.project.report.detail,
    }
}

/// The variables that every template gets.
struct Shared {
    variables: Value,
    /// The fingerprint of those, and of the chapters' topics.
    key: u128,
}

impl Shared {
    fn new(assessment: &Assessment, own: &OwnParts, content: &Content, since: Option<&Since>) -> Self {
        let since = since.map(|since| since.revision.as_str());
        let variables = context! {
            project => Serde(&cover(assessment, own)),
            summary => Serde(super::chapters::Summary::new(assessment)),
            condition => Serde(&own.condition),
            references => Serde(&assessment.project.report.references),
            since,
            program => context! { version => env!("CARGO_PKG_VERSION") },
        };
        // The assessment settles the chapters, unless they mark their changes since another revision.
        let marked = since.map(|_| format!("{:?}", content.chapters));
        let key = fingerprint(&(variables.to_string(), assessment.key, marked));
        Self { variables, key }
    }

    /// A template with these variables and some of its own, which have a fingerprint of their own.
    fn job(&self, template: &'static str, own: Value, key: u128) -> Job {
        Job { template, variables: context! { ..own, ..self.variables.clone() }, key: fingerprint(&(self.key, key)) }
    }
}

/// The markup that opens a chapter and each of its sections, by their names. Every template sets it, so it also carries
/// the labels of the sections that are left out.
fn openings<'a>(chapter: &str, own: &OwnParts<'a>, content: &'a Content) -> IndexMap<&'a str, String> {
    let mut openings: IndexMap<&str, String> = IndexMap::new();
    let names =
        IndexSet::<&String>::from_iter(content.names.iter().filter(|(of, _)| *of == chapter).map(|(_, name)| name));
    for name in names {
        if let Some(stand_in) = content.stand_ins.get(name) {
            openings.entry(stand_in).or_default().push_str(&format!("#metadata(none)<{}>", label(name)));
        }
    }
    // Prose lies in a file of its own, which is read only as the page is set. So an edit leaves the chapter's
    // source as it is, and with it all that typst remembers of the chapter.
    for prose in own.prose.iter().filter(|prose| prose.chapter == chapter) {
        let section = content.stand_ins.get(prose.name).map_or(prose.name, String::as_str);
        let opening = openings.entry(section).or_default();
        if !opening.is_empty() {
            opening.push_str("\n\n");
        }
        opening.push_str(&format!("#context {{ include {} }};", quote(&prose_file(prose.name))));
    }
    openings
}

/// Each source that a template is to write, by its file's name: the chapters in their order, the whole and the style.
fn jobs(shared: &Shared, own: &OwnParts, content: &Content, attachments: &[Attachment]) -> Vec<(String, Job)> {
    let mut jobs = Vec::new();
    for &(file, _) in &BUILT_IN[FIRST_CHAPTER..] {
        let name = file.trim_end_matches(".typ");
        let text = openings(name, own, content);
        let topics = content.chapters.get(name).cloned().unwrap_or(Value::from(Vec::<Value>::new()));
        let files = if name == "appendix" { attachments } else { &[] };
        let key = fingerprint(&(Vec::from_iter(&text), files));
        let variables =
            context! { name, label => label(name), topics, text => Serde(&text), attachments => Serde(files) };
        jobs.push((file.to_owned(), shared.job(file, variables, key)));
        for chapter in own.chapters.iter().filter(|chapter| chapter.after == name) {
            let variables =
                context! { title => chapter.title, numbered => chapter.numbered, markup => chapter.markup.as_str() };
            let job =
                shared.job("chapter.typ", variables, fingerprint(&(chapter.title, chapter.numbered, &chapter.markup)));
            jobs.push((format!("chapter-{}.typ", jobs.len()), job));
        }
    }
    let files: Vec<_> = jobs.iter().map(|(file, _)| file.clone()).collect();
    for file in ["main.typ", "style.typ"] {
        jobs.push((file.to_owned(), shared.job(file, context! { chapters => Serde(&files) }, fingerprint(&files))));
    }
    jobs
}

/// Runs the templates side by side. The error is that of the first in their order.
fn render(templates: &Templates, jobs: Vec<(String, Job)>) -> Result<Vec<Rendered>, Diagnostic> {
    let one = |(file, job): (String, Job)| Ok(Rendered { file, text: templates.render(&job)?, job: Some(job) });
    let rendered: Vec<_> = jobs.into_par_iter().map(one).collect();
    rendered.into_iter().collect()
}

pub fn fill(assessment: &Assessment, content: Arc<Content>, since: Option<&Since>) -> Result<Manuscript, Error> {
    let project = &assessment.project;
    let chapters: Vec<_> = BUILT_IN[FIRST_CHAPTER..].iter().map(|(file, _)| file.trim_end_matches(".typ")).collect();
    let mut own = OwnParts::read(assessment, &chapters, &content);
    let templates = match Templates::new(project.report.templates.as_ref(), &project.files, project.cover.language) {
        Ok(templates) if own.errors.is_empty() => templates,
        templates => {
            own.errors.extend(templates.err());
            return Err(Error::input(own.errors));
        }
    };

    let attachments = Attachment::all(assessment, since);
    let shared = Shared::new(assessment, &own, &content, since);
    let mut sources = render(&templates, jobs(&shared, &own, &content, &attachments))?;
    for prose in &own.prose {
        let text = format!("#import \"style.typ\": *;{}", prose.markup);
        sources.push(Rendered { file: prose_file(prose.name), text, job: None });
    }
    // The attachments are no template's choice, as `verify` and `extract` rely on them.
    if let Some(main) = sources.iter_mut().find(|source| source.file == "main.typ") {
        main.text.extend(attachments.iter().map(Attachment::markup));
    }

    let OwnParts { pictures: mut files, fonts, .. } = own;
    files.extend(attachments.into_iter().map(|attachment| (attachment.file, attachment.bytes)));
    Ok(Manuscript { sources, templates, content, files, fonts })
}
