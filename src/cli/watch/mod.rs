//! `spenn watch`: builds, and builds again on every edit.

mod follow;
mod moves;
mod panel;
mod preview;
mod server;

use super::build::{self, Outcome};
use super::output::{self, Clock};
use super::steps;
use crate::diag::{Diagnostic, Error};
use crate::project::Files;
use crate::study::{Assessment, Project};
use follow::Follower;
use preview::{Preview, Unwritten};
use std::path::PathBuf;
use std::sync::Arc;
use std::time::{Duration, Instant};

/// How long an error is held back, in case it stems from a save that is only half done.
const GRACE: Duration = Duration::from_millis(200);
/// How often the files are looked at without cause, and a locked report is tried again.
const PULSE: Duration = Duration::from_millis(500);
/// A build that stops early uses little of the caches, so they are thinned only after this many such builds.
const MOST_UNFINISHED: usize = 10;

#[derive(clap::Args)]
pub struct Arguments {
    /// The project file
    file: PathBuf,
    /// Where to write the report; beside the project file by default
    #[arg(short, long, value_name = "OUT.pdf")]
    output: Option<PathBuf>,
    /// Serve a live preview to browsers on this computer, and print its address
    #[arg(long)]
    serve: bool,
    /// Serve the preview, and open it in the browser
    #[arg(long)]
    open: bool,
    /// Serve the preview on this port; any free one by default
    #[arg(long)]
    port: Option<u16>,
}

struct Watch<'a> {
    path: PathBuf,
    clock: &'a mut Clock,
    preview: Option<Preview>,
    /// That of the last good build.
    last: Option<Assessment>,
    /// A report that could not be written yet.
    unwritten: Option<Vec<u8>>,
    /// How many were made since the caches were last thinned.
    assessments: usize,
}

/// A build that came to its end.
struct Built {
    assessment: Assessment,
    pages: usize,
    /// The typesetter's warnings.
    doubts: Vec<Diagnostic>,
    pdf: Vec<u8>,
}

impl Watch<'_> {
    /// Gives nothing if an edit has overtaken the build.
    fn build(&mut self, files: &Arc<Files>, follower: &mut Follower) -> Result<Option<Built>, Error> {
        let project = self.clock.time("read", || Project::read(files.clone()))?;
        follower.follow(files);
        let assessment = self.clock.time("analyse", || project.assess())?;
        assessment.keep();
        self.assessments += 1;
        if follower.sees_edit(files, Duration::ZERO) {
            return Ok(None);
        }
        let document = Arc::new(steps::typeset(&assessment, None, self.clock)?);
        if follower.sees_edit(files, Duration::ZERO) {
            return Ok(None);
        }
        if let Some(preview) = &self.preview {
            self.clock.time("preview", || preview.show(&assessment, self.last.as_ref(), document.clone()));
        }
        let pdf = self.clock.time("export", || document.pdf())?;
        steps::spare_input(&self.path, files)?;
        Ok(Some(Built { assessment, pages: document.pages(), doubts: document.warnings.clone(), pdf }))
    }

    fn deliver(&mut self, Built { assessment, pages, doubts, pdf }: Built, start: Instant) {
        let written = output::replace(&self.path, &pdf);
        let seconds = start.elapsed().as_secs_f64();
        if let Some(preview) = &self.preview {
            preview.offer(&pdf, written.as_ref().err().map(|cause| Unwritten::new(&self.path, cause)));
        }
        let last = self.last.as_ref();
        let is_reused = last.is_some_and(|last| Arc::ptr_eq(&last.outcome, &assessment.outcome));
        output::warn(&assessment.diagnostics());
        output::warn(&doubts);
        let moved = last.map(|last| moves::between(last.study(), assessment.study())).unwrap_or_default();
        let mut lines = moves::lines(&moved);
        lines.push(format!(
            "{}: {pages} pages in {seconds:.2} s{}; {}",
            self.path.display(),
            if is_reused { " with no new analysis" } else { "" },
            Outcome::new(&assessment).words()
        ));
        output::say(&lines.join("\n"));
        self.last = Some(assessment);
        self.unwritten = written.err().map(|cause| {
            let warning = Diagnostic::new(format!("cannot write {}: {cause}", self.path.display()));
            output::warn(&[warning.hint("if a viewer has locked the file, close it; Spenn keeps trying")]);
            pdf
        });
    }

    fn fail(&self, error: &Error) {
        if let Some(preview) = &self.preview {
            preview.fail(error);
        }
        output::fail(error);
        output::say(&format!("{} is left as it was; waiting for an edit", self.path.display()));
    }

    fn retry(&mut self) {
        if self.unwritten.take_if(|pdf| output::replace(&self.path, pdf).is_ok()).is_some() {
            if let Some(preview) = &self.preview {
                preview.confirm_written();
            }
            output::say(&format!("{} is now written", self.path.display()));
        }
    }

    /// Drops all that has not been used since the last time.
    fn forget(&mut self) {
        self.assessments = 0;
        self.clock.time("forget", || comemo::evict(1));
    }

    /// Builds once, and waits for the next edit.
    fn round(&mut self, files: &Arc<Files>, follower: &mut Follower) {
        let start = Instant::now();
        if let Some(preview) = &self.preview {
            preview.begin();
        }
        let built = self.build(files, follower);
        follower.follow(files);
        let is_overtaken = match built {
            Ok(Some(built)) => {
                self.deliver(built, start);
                self.forget();
                false
            }
            Err(error) if !follower.sees_edit(files, GRACE) => {
                self.fail(&error);
                false
            }
            _ => true,
        };
        if self.assessments > MOST_UNFINISHED {
            self.forget();
        }
        while !is_overtaken && !follower.sees_edit(files, PULSE) {
            self.retry();
        }
    }
}

pub fn run(arguments: &Arguments, clock: &mut Clock) -> Result<(), Error> {
    let path = build::report_path(&arguments.file, arguments.output.as_deref())?;
    // A name that is mistyped would otherwise be waited for without end.
    let first = Files::beside(&arguments.file);
    first.bytes(&first.main)?;
    let is_served = arguments.serve || arguments.open || arguments.port.is_some();
    let preview = is_served.then(Preview::default);
    if let Some(preview) = &preview {
        let address = server::start(preview.clone(), arguments.port.unwrap_or(0))?;
        output::say(&format!("the preview is at {address}"));
        if let Some(Err(cause)) = arguments.open.then(|| open::that_detached(&address)) {
            output::warn(
                &[Diagnostic::new(format!("cannot start a browser: {cause}")).hint("open the address in one")],
            );
        }
    }
    output::say(&format!("watching {}; press Ctrl+C to stop", arguments.file.display()));
    let (mut watch, mut follower) =
        (Watch { path, clock, preview, last: None, unwritten: None, assessments: 0 }, Follower::new());
    loop {
        watch.round(&Arc::new(Files::beside(&arguments.file)), &mut follower);
    }
}
