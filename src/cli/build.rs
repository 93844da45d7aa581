//! `spenn build`, for one project or for a whole stock of bridges.

use super::output::{self, Clock};
use super::steps::{assess, spare_input, typeset};
use super::tools;
use crate::calc::Number;
use crate::calc::search::greatest;
use crate::checks::coverage::Status;
use crate::diag::{Diagnostic, Error};
use crate::study::Assessment;
use crate::study::Verdict;
use serde::Serialize;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};

#[derive(clap::Args)]
pub struct Arguments {
    /// The project files. Several are built in parallel, and end with a table
    #[arg(required = true)]
    files: Vec<PathBuf>,
    /// Where to write the report of one project; beside its file by default
    #[arg(short, long, value_name = "OUT.pdf")]
    output: Option<PathBuf>,
    /// Exit with 1 if a check fails
    #[arg(long)]
    strict: bool,
    /// Exit with 1 unless the verdict is pass: no check fails, and nothing is open
    #[arg(long)]
    complete: bool,
    /// Add a page of the changes since an earlier report, and mark them in the margin
    #[arg(long, value_name = "OLD.pdf")]
    since: Option<PathBuf>,
    /// Print the table of bridges as JSON on standard output
    #[arg(long)]
    json: bool,
}

/// One bridge in the closing table.
#[derive(Serialize, Default)]
pub struct Outcome {
    file: String,
    bridge: String,
    report: Option<String>,
    class: Option<String>,
    rating_factor: Option<f64>,
    /// Whether the class and the rating factor are provisional.
    provisional: bool,
    #[serde(skip)]
    has_waivers: bool,
    utilisation: Option<f64>,
    governed_by: Option<String>,
    /// `pass`, `fail`, `not_checked` or `error`.
    verdict: &'static str,
    error: Option<String>,
    exit_code: u8,
}

impl Outcome {
    pub fn new(assessment: &Assessment) -> Self {
        let (study, rated) = (assessment.study(), assessment.study().classification());
        let utilisations = study.checks().filter_map(|check| Some((check.utilisation?, check.id.clone())));
        let highest = greatest(utilisations, |(utilisation, _)| *utilisation);
        let (utilisation, governed_by) = highest.unzip();
        Self {
            bridge: assessment.project.cover.title.clone(),
            class: rated.class.or(rated.class_governed_by.map(|_| "none".into())),
            rating_factor: rated.rating.map(|(factor, _)| factor),
            utilisation,
            governed_by,
            has_waivers: study.coverage().iter().any(|entry| entry.status == Status::Waived),
            provisional: study.is_provisional(),
            verdict: match study.verdict() {
                Verdict::Pass => "pass",
                Verdict::Fail => "fail",
                Verdict::Incomplete | Verdict::None => "not_checked",
            },
            ..Self::default()
        }
    }

    fn shown_utilisation(&self) -> Option<String> {
        self.utilisation.map(|utilisation| Number::utilisation(utilisation, 2).plain())
    }

    fn shown_class(&self) -> Option<String> {
        let class = self.class.as_ref()?;
        Some(if self.provisional && class != "none" { format!("{class} (provisional)") } else { class.clone() })
    }

    /// The verdict in a line.
    pub fn words(&self) -> String {
        let Some((utilisation, id)) = self.shown_utilisation().zip(self.governed_by.as_ref()) else {
            return "no checks".into();
        };
        let verdict = match self.verdict {
            "pass" if self.has_waivers => "every check passes, and the rest is waived",
            "pass" => "every check passes",
            "fail" => "a check FAILS",
            _ => "no check fails, but not everything was checked",
        };
        format!(
            "{verdict}; highest utilisation {utilisation} in {id}{}",
            self.shown_class().map(|class| format!("; class {class}")).unwrap_or_default()
        )
    }
}

/// Where a project's report goes. It never takes the place of the project file.
pub fn report_path(file: &Path, output: Option<&Path>) -> Result<PathBuf, Error> {
    let path = output.map_or_else(|| file.with_extension("pdf"), Path::to_owned);
    let is_input = path.canonicalize().is_ok_and(|path| file.canonicalize().is_ok_and(|file| file == path))
        || path.extension().is_some_and(|ending| ending == "yaml" || ending == "yml");
    if is_input || path.is_dir() {
        return Err(Diagnostic::new(format!("{} is no place for the report", path.display()))
            .hint("name a PDF file, as in `-o report.pdf`")
            .into());
    }
    Ok(path)
}

fn one(file: &Path, arguments: &Arguments, clock: &mut Clock) -> Result<Outcome, Error> {
    let path = report_path(file, arguments.output.as_deref())?;
    let assessment = assess(file, clock)?;
    let since =
        arguments.since.as_ref().map(|old| clock.time("compare", || tools::since(old, &assessment))).transpose()?;
    let document = typeset(&assessment, since.as_ref(), clock);
    let mut warnings = assessment.diagnostics();
    match &document {
        Ok(document) => warnings.extend(document.warnings.iter().cloned()),
        // A warning that foretold an error is not repeated beside it.
        Err(error) => {
            warnings.retain(|warning| error.diagnostics.iter().all(|cause| !warning.message.contains(&cause.message)));
        }
    }
    output::warn(&warnings);
    let document = document?;
    let pdf = clock.time("export", || document.pdf())?;
    spare_input(&path, &assessment.project.files)?;
    output::replace(&path, &pdf).map_err(|cause| output::cannot_write(&path, &cause))?;
    let outcome = Outcome {
        file: file.display().to_string(),
        report: Some(path.display().to_string()),
        ..Outcome::new(&assessment)
    };
    output::say(&format!("{}: {} pages; {}", path.display(), document.pages(), outcome.words()));
    Ok(outcome)
}

fn table(outcomes: &[Outcome]) -> String {
    let row = |outcome: &Outcome| {
        let or_dash = |cell: Option<String>| cell.unwrap_or_else(|| "-".into());
        [
            outcome.file.clone(),
            outcome.bridge.clone(),
            or_dash(outcome.shown_class()),
            or_dash(outcome.shown_utilisation()),
            outcome.verdict.replace('_', " "),
        ]
    };
    let rows: Vec<_> = [["file", "bridge", "class", "utilisation", "verdict"].map(String::from)]
        .into_iter()
        .chain(outcomes.iter().map(row))
        .collect();
    let widths: [usize; 5] = std::array::from_fn(|i| rows.iter().map(|row| row[i].chars().count()).max().unwrap_or(0));
    let line = |row: &[String; 5]| {
        Vec::from_iter(row.iter().zip(widths).map(|(cell, width)| format!("{cell:width$}")))
            .join("  ")
            .trim_end()
            .to_owned()
    };
    Vec::from_iter(rows.iter().map(line)).join("\n")
}

/// Each worker takes the next project when it is done, so no more reports are in memory than there are workers.
fn all(arguments: &Arguments) -> Vec<Outcome> {
    let next = AtomicUsize::new(0);
    let build = |file: &PathBuf| {
        // Not even a fault in the program may stop the other projects.
        let attempt = std::panic::catch_unwind(|| one(file, arguments, &mut Clock::quiet()));
        let failure = |_| Err(Diagnostic::new(format!("the program failed on {}", file.display())).into());
        let outcome = attempt.unwrap_or_else(failure).unwrap_or_else(|error| {
            output::fail(&error);
            Outcome {
                file: file.display().to_string(),
                verdict: "error",
                error: Some(error.to_string()),
                exit_code: error.exit_code(),
                ..Outcome::default()
            }
        });
        comemo::evict(2);
        outcome
    };
    let worker = |_: rayon::BroadcastContext| {
        Vec::from_iter(
            std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed))
                .map_while(|i| Some((i, build(arguments.files.get(i)?)))),
        )
    };
    let mut outcomes: Vec<_> = rayon::broadcast(worker).into_iter().flatten().collect();
    outcomes.sort_by_key(|(i, _)| *i);
    outcomes.into_iter().map(|(_, outcome)| outcome).collect()
}

pub fn run(arguments: &Arguments, clock: &mut Clock) -> Result<bool, Error> {
    let outcomes = match &arguments.files[..] {
        [file] if !arguments.json => vec![one(file, arguments, clock)?],
        [_, _, ..] if arguments.output.is_some() || arguments.since.is_some() => {
            return Err(Diagnostic::new("`--output` and `--since` are for one project at a time")
                .hint("without `--output`, each report is written beside its project")
                .into());
        }
        _ => all(arguments),
    };
    if arguments.json {
        output::print(&serde_json::to_string_pretty(&outcomes).unwrap_or_default())?;
    } else if outcomes.len() > 1 {
        output::print(&table(&outcomes))?;
    }
    let broken: Vec<_> = outcomes.iter().map(|outcome| outcome.exit_code).filter(|code| *code > 0).collect();
    let summary = Diagnostic::new(format!("{} of {} projects could not be built", broken.len(), outcomes.len()));
    match broken.iter().min() {
        Some(3) => Err(Error::unsolvable(summary)),
        Some(_) => Err(summary.into()),
        None if arguments.complete => Ok(outcomes.iter().all(|outcome| outcome.verdict == "pass")),
        None => Ok(!arguments.strict || outcomes.iter().all(|outcome| outcome.verdict != "fail")),
    }
}
