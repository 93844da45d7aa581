//! What the browser is shown: the last good report, and what keeps it or its PDF from being up to date.

use super::panel::{Message, Panel};
use crate::diag::Error;
use crate::report::Document;
use crate::report::pages::{Heading, Layer, PagePrint};
use crate::study::Assessment;
use axum::body::Bytes;
use serde::Serialize;
use std::path::Path;
use std::sync::Arc;
use tokio::sync::watch;

/// The handle through which builds tell the server.
#[derive(Clone, Default)]
pub struct Preview(watch::Sender<State>);

/// How the watch stands.
#[derive(Clone, Default, Serialize)]
pub struct State {
    /// Counts the changes of state.
    version: u64,
    is_building: bool,
    /// Why the last build failed, if it did.
    errors: Vec<Message>,
    /// Set while the file on disk is older than the last PDF.
    unwritten: Option<Unwritten>,
    /// That of the last good build.
    report: Option<Arc<Report>>,
    #[serde(skip)]
    pdf: Pdf,
}

/// A PDF that could not be written to its file.
#[derive(Clone, Serialize)]
pub struct Unwritten {
    file: String,
    /// In the system's words.
    cause: String,
}

/// The PDF of the pages that are shown. It is exported after they are.
#[derive(Clone, Default)]
enum Pdf {
    #[default]
    Missing,
    Coming,
    Ready(Bytes),
}

/// The pages and the panel of one build.
#[derive(Serialize)]
struct Report {
    /// The version of the state in which it first appeared.
    version: u64,
    #[serde(flatten)]
    panel: Panel,
    pages: Vec<PagePrint>,
    headings: Vec<Heading>,
    #[serde(skip)]
    document: Arc<Document>,
}

impl Unwritten {
    pub fn new(path: &Path, cause: &std::io::Error) -> Self {
        Self { file: path.display().to_string(), cause: cause.to_string() }
    }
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
        self.change(|state| {
            state.is_building = false;
            state.errors = error.diagnostics.iter().map(Message::new).collect();
            if matches!(state.pdf, Pdf::Coming) {
                state.pdf = Pdf::Missing;
            }
        });
    }

    /// Shows new pages. `last` is the good build before them.
    pub fn show(&self, assessment: &Assessment, last: Option<&Assessment>, document: Arc<Document>) {
        let panel = Panel::new(assessment, last, &document);
        let pages = document.page_prints();
        let headings = document.headings();
        self.change(|state| {
            state.is_building = false;
            state.errors.clear();
            state.pdf = Pdf::Coming;
            state.report = Some(Arc::new(Report { version: state.version, panel, pages, headings, document }));
        });
    }

    /// Serves the PDF of the pages that are shown, whether or not it could be written to its file.
    pub fn offer(&self, pdf: &[u8], unwritten: Option<Unwritten>) {
        self.change(|state| {
            state.pdf = Pdf::Ready(Bytes::copy_from_slice(pdf));
            state.unwritten = unwritten;
        });
    }

    /// A later try has written the file.
    pub fn confirm_written(&self) {
        self.change(|state| state.unwritten = None);
    }

    /// The state, as soon as its version is not the one that the browser has seen.
    pub async fn after(&self, seen: Option<u64>) -> State {
        let _ = self.0.subscribe().wait_for(|state| Some(state.version) != seen).await;
        self.now()
    }

    pub fn now(&self) -> State {
        self.0.borrow().clone()
    }

    /// The picture of a page of the current report, as SVG.
    pub fn page(&self, name: &str) -> Option<String> {
        let report = self.now().report?;
        report.document.page_svg(report.pages.iter().position(|page| page.name == name)?)
    }

    /// The text and links of a page of the current report.
    pub fn layer(&self, name: &str) -> Option<Layer> {
        let report = self.now().report?;
        report.document.page_layer(report.pages.iter().position(|page| page.layer == name)?)
    }

    /// Waits for an export that is under way, so that the PDF is never older than the pages.
    pub async fn pdf(&self) -> Option<Bytes> {
        let mut states = self.0.subscribe();
        let state = states.wait_for(|state| !matches!(state.pdf, Pdf::Coming)).await.ok()?;
        match &state.pdf {
            Pdf::Ready(pdf) => Some(pdf.clone()),
            Pdf::Missing | Pdf::Coming => None,
        }
    }
}
