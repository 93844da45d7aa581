//! `spenn verify`: recomputes a report from the input that it carries.

use super::carried::{self, Report};
use super::wording::line;
use super::{moves, pages, since};
use crate::cli::output::{self, Clock};
use crate::cli::steps::typeset;
use crate::diag::{Diagnostic, Error};
use crate::report::Attachment;
use crate::study::Assessment;
use std::path::Path;

/// The most differences of each kind that are listed.
const MOST_SHOWN: usize = 20;

fn listed(heading: &str, lines: &[String]) -> Option<String> {
    let shown: String = lines.iter().take(MOST_SHOWN).map(|text| format!("\n  {}", line(text))).collect();
    let more = lines.len().checked_sub(MOST_SHOWN).filter(|more| *more > 0).map(|more| format!("\n  and {more} more"));
    (!lines.is_empty()).then(|| format!("{heading}:{shown}{}", more.unwrap_or_default()))
}

fn results(report: &Report, assessment: &Assessment) -> Vec<String> {
    let fresh = moves::results(assessment);
    let mut all = moves::between(&report.own.results, &fresh);
    if !report.own.is_of_this_version() {
        all = moves::across_versions(all);
    }
    all.sort_by_key(|one| (one.is_detail, !one.path.starts_with("checks.")));
    let words = |one: &moves::Move| {
        let [carried, fresh] = one.words().map(|words| words.unwrap_or_else(|| "nothing".into()));
        format!("{}: the report has {carried}, the recomputation {fresh}", one.path)
    };
    all.iter().map(words).collect()
}

/// How the pages and attachments differ from those of a new build. Nothing at all if the very bytes are the same.
fn document(report: &Report, assessment: &Assessment, clock: &mut Clock) -> Result<Option<Vec<String>>, Error> {
    let since = report.earlier.as_ref().map(|old| clock.time("compare", || since::of(old, assessment))).transpose()?;
    let document = typeset(assessment, since.as_ref(), clock)?;
    let bytes = clock.time("export", || document.pdf())?;
    if bytes == report.bytes {
        return Ok(None);
    }
    let fresh = carried::parse(&bytes).map_err(Diagnostic::new)?;
    let own = carried::attachments(&fresh).map_err(Diagnostic::new)?;
    let strange = report
        .attachments
        .iter()
        .filter(|(name, bytes)| *name != Attachment::RESULTS && own.get(*name) != Some(*bytes));
    let strange = strange.map(|(name, _)| format!("the attachment {name} is not one that this input gives"));
    Ok(Some(strange.chain(pages::differences(&report.pdf, &fresh)).collect()))
}

/// The differences under their headings, and what was found to agree.
fn compare(report: &Report, clock: &mut Clock) -> Result<(Vec<String>, String), Error> {
    let project = report.own.project()?;
    let assessment = clock.time("analyse", || project.assess())?;
    let mut differences = Vec::from_iter(listed("Results that differ", &results(report, &assessment)));
    if !report.own.is_of_this_version() {
        let (made, this) = (line(&report.own.manifest.version), env!("CARGO_PKG_VERSION"));
        let warning = Diagnostic::new(format!("the report says it is from Spenn {made}, and this is {this}"))
            .hint("so its pages are not compared; verify it with that version to prove what is printed")
            .hint("its results are compared to four figures, without where and with what loads each extreme occurs");
        output::warn(&[warning]);
        return Ok((differences, "the results agree with the input; the pages were NOT compared".into()));
    }
    let pages = document(report, &assessment, clock)?;
    differences.extend(pages.as_ref().and_then(|pages| listed("Pages and attachments that differ", pages)));
    let how = if pages.is_none() { ", byte for byte" } else { ", though the file has been saved anew or signed" };
    Ok((differences, format!("the results and all {} pages agree with the input{how}", report.pdf.page_iter().count())))
}

/// Whether the report agrees with its input.
pub fn run(file: &Path, clock: &mut Clock) -> Result<bool, Error> {
    let report = clock.time("read", || Report::open(file))?;
    let (differences, agreement) = compare(&report, clock).unwrap_or_else(|error| {
        output::fail(&error);
        (vec!["The input that it carries gives no report.".into()], String::new())
    });
    let verdict = if differences.is_empty() { &agreement } else { "does NOT agree with the input that it carries" };
    output::print(&format!("{}: {verdict}\n\n{}", file.display(), differences.join("\n\n")))?;
    Ok(differences.is_empty())
}
