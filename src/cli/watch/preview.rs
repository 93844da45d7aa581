//! What the browser is shown: the last good pages, the checks, and the error if there is one.

use super::moves;
use crate::checks::Check;
use crate::cli::build::Outcome;
use crate::diag::Error;
use crate::report::{Document, check_name, check_target};
use crate::study::Assessment;
use crate::study::results::verdict;
use serde::Serialize;
use std::sync::Arc;
use tokio::sync::watch;

/// The handle through which builds tell the server.
#[derive(Clone, Default)]
pub struct Preview(watch::Sender<State>);

#[derive(Clone, Default, Serialize)]
pub struct State {
    /// Counts the changes of state.
    version: u64,
    is_building: bool,
    error: Option<String>,
    report: Option<Arc<Report>>,
}

#[derive(Serialize)]
struct Report {
    title: String,
    verdict: String,
    warnings: Vec<String>,
    pages: Vec<Page>,
    checks: Vec<Entry>,
    #[serde(skip)]
    document: Arc<Document>,
}

#[derive(Serialize)]
struct Page {
    /// The fingerprint of its look. A browser asks only for the names that it has not seen.
    name: String,
    size: [f64; 2],
}

#[derive(Serialize)]
struct Entry {
    id: String,
    part: String,
    title: String,
    utilisation: Option<String>,
    verdict: &'static str,
    /// The page of its sheet, from zero, and how far down it begins.
    place: Option<(usize, f64)>,
}

impl Preview {
    fn change(&self, change: impl FnOnce(&mut State)) {
        self.0.send_modify(|state| {
            state.version += 1;
            change(state);
        });
    }

    pub fn begin(&self) {
        self.change(|state| state.is_building = true);
    }

    pub fn fail(&self, error: &Error) {
        self.change(|state| (state.is_building, state.error) = (false, Some(error.to_string())));
    }

    pub fn show(&self, assessment: &Assessment, document: Arc<Document>) {
        let (study, cover) = (assessment.study(), &assessment.project.cover);
        let entry = |check: &Check| Entry {
            id: check.id.clone(),
            part: check_name(study, check).get(cover.language).into(),
            title: check.title.get(cover.language).into(),
            utilisation: moves::utilisation(check),
            verdict: verdict(check.verdict()),
            place: document.locate(&check_target(study, check)),
        };
        let page = |(print, size): (u128, _)| Page { name: format!("{print:032x}.svg"), size };
        let warnings = assessment.diagnostics().into_iter().chain(document.warnings.clone());
        let report = Arc::new(Report {
            title: cover.title.clone(),
            verdict: Outcome::new(assessment).words(),
            warnings: warnings.map(|warning| warning.message).collect(),
            pages: document.page_prints().into_iter().map(page).collect(),
            checks: moves::ranked(study).into_iter().map(entry).collect(),
            document,
        });
        self.change(|state| (state.is_building, state.error, state.report) = (false, None, Some(report)));
    }

    /// The state, as soon as its version is not the one that the browser has seen.
    pub async fn after(&self, seen: Option<u64>) -> State {
        let _ = self.0.subscribe().wait_for(|state| Some(state.version) != seen).await;
        self.now()
    }

    pub fn now(&self) -> State {
        self.0.borrow().clone()
    }

    /// A page of the current report, as SVG.
    pub fn page(&self, name: &str) -> Option<String> {
        let report = self.now().report?;
        report.document.page_svg(report.pages.iter().position(|page| page.name == name)?)
    }
}
