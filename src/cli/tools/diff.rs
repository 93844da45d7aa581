//! `spenn diff`: what differs between two projects or reports.

use super::carried::{self, Report};
use super::conclusions::{self, Turn};
use super::inputs::{self, Edit};
use super::moves::{self, Move};
use super::wording::line;
use crate::calc::Number;
use crate::cli::output::{self, Clock};
use crate::diag::Error;
use crate::project::Input;
use crate::study::Project;
use indexmap::IndexMap;
use serde::{Deserialize, Serialize};
use serde_json::Value;
use std::path::{Path, PathBuf};

/// The most results that are listed unless all are asked for.
const MOST_SHOWN: usize = 20;

#[derive(clap::Args)]
pub struct Arguments {
    /// The earlier project file or report
    old: PathBuf,
    /// The later project file or report
    new: PathBuf,
    /// List every result that moved, and not only those that moved most
    #[arg(long)]
    all: bool,
    /// Print all the differences as JSON
    #[arg(long)]
    json: bool,
}

/// A check as one side has it.
#[derive(Serialize, Deserialize, Clone)]
pub struct Standing {
    pub utilisation: Option<f64>,
    pub verdict: String,
}

/// A check that differs, or that only one side has.
#[derive(Serialize)]
pub struct Shift {
    pub id: String,
    pub old: Option<Standing>,
    pub new: Option<Standing>,
    /// The new utilisation less the old.
    pub change: Option<f64>,
}

#[derive(Serialize)]
pub struct Changes<'a> {
    pub inputs: Vec<Edit>,
    /// The overall verdict, use class, transports, limits and verdicts of scenarios that changed.
    pub conclusions: Vec<Turn>,
    /// The checks whose verdict flipped, or that came or went.
    pub verdicts: Vec<Shift>,
    /// The other checks whose utilisation moved.
    pub utilisations: Vec<Shift>,
    pub results: Vec<Move<'a>>,
}

fn checks(results: &Value) -> IndexMap<&str, Standing> {
    let all = results["checks"].as_array().into_iter().flatten();
    all.filter_map(|check| Some((check["id"].as_str()?, Standing::deserialize(check).ok()?))).collect()
}

impl Shift {
    fn flips(&self) -> bool {
        self.old.as_ref().map(|old| &old.verdict) != self.new.as_ref().map(|new| &new.verdict)
    }

    fn moves(&self) -> bool {
        match [&self.old, &self.new].map(|side| side.as_ref()?.utilisation) {
            [Some(old), Some(new)] => !moves::are_close(old, new),
            [old, new] => old != new,
        }
    }

    fn words(&self) -> String {
        let side = |standing: &Standing| {
            let utilisation = standing.utilisation.map(|value| Number::utilisation(value, 3).plain());
            format!("{} {}", utilisation.unwrap_or_default(), standing.verdict.replace('_', " "))
        };
        let change = self.change.map(|change| format!(" ({change:+.3})")).unwrap_or_default();
        format!("{}: {}{change}", self.id, arrow([&self.old, &self.new].map(|standing| standing.as_ref().map(side))))
    }
}

impl<'a> Changes<'a> {
    /// Each side is an input with its results. The largest changes come first.
    pub fn new(old: (&Input, &'a Value), new: (&Input, &'a Value)) -> Self {
        let (before, after) = (checks(old.1), checks(new.1));
        let shift = |id: &&str| {
            let [old, new] = [&before, &after].map(|all| all.get(id).cloned());
            let [from, to] = [&old, &new].map(|side| side.as_ref()?.utilisation);
            Shift { id: id.to_string(), old, new, change: from.zip(to).map(|(from, to)| to - from) }
        };
        let mut shifts: Vec<_> =
            after.keys().chain(before.keys().filter(|id| !after.contains_key(*id))).map(shift).collect();
        shifts.retain(|shift| shift.flips() || shift.moves());
        shifts.sort_by(|a, b| b.change.map_or(-1.0, f64::abs).total_cmp(&a.change.map_or(-1.0, f64::abs)));
        let (verdicts, utilisations) = shifts.into_iter().partition(Shift::flips);
        let is_told = |one: &Move| {
            one.path.strip_prefix("checks.").is_some_and(|rest| {
                let id = rest.trim_end_matches(".utilisation").trim_end_matches(".verdict").trim_end_matches(".u");
                before.contains_key(id) || after.contains_key(id)
            })
        };
        let mut results = moves::between(old.1, new.1);
        results.retain(|one| !one.is_detail && !is_told(one) && one.path != "verdict");
        let conclusions = conclusions::between(old.1, new.1);
        Self { inputs: inputs::between(old.0, new.0), conclusions, verdicts, utilisations, results }
    }

    fn text(&self, most: usize) -> String {
        let edit = |edit: &Edit| {
            let at = edit.file.as_ref().zip(edit.line).map(|(file, line)| format!(" [{file}:{line}]"));
            format!("{}: {}{}", edit.path, arrow(edit.words(80)), at.unwrap_or_default())
        };
        let result = |one: &Move| {
            let change = one.change.map(|change| format!(" ({:+.1} %)", 100.0 * change));
            format!("{}: {}{}", one.path, arrow(one.words()), change.unwrap_or_default())
        };
        let more =
            (self.results.len() > most).then(|| format!("and {} more, which `--all` lists", self.results.len() - most));
        let turn = |turn: &Turn| {
            let sides = [&turn.old, &turn.new].map(|side| side.as_ref().map(|answer| answer.en.to_string()));
            format!("{}: {}", turn.what.en, arrow(sides))
        };
        let parts: [(&str, Vec<String>); 5] = [
            ("Inputs that changed", self.inputs.iter().map(edit).collect()),
            ("Conclusions that changed", self.conclusions.iter().map(turn).collect()),
            ("Verdicts that flipped", self.verdicts.iter().map(Shift::words).collect()),
            ("Utilisations that moved", self.utilisations.iter().map(Shift::words).collect()),
            ("Results that moved", self.results.iter().take(most).map(result).chain(more).collect()),
        ];
        let parts = parts
            .iter()
            .filter(|(_, lines)| !lines.is_empty())
            .map(|(heading, lines)| lines.iter().fold(format!("{heading}:"), |text, next| text + "\n  " + &line(next)));
        parts.reduce(|text, next| text + "\n\n" + &next).unwrap_or_else(|| "No input or result differs.".into())
    }
}

fn arrow(sides: [Option<String>; 2]) -> String {
    sides.map(|side| side.unwrap_or_else(|| "(none)".into())).join(" → ")
}

/// A project with its results. A report's are those that it carries.
fn side(file: &Path, clock: &mut Clock) -> Result<(Project, Value), Error> {
    if carried::is_pdf(file) {
        let own = clock.time("read", || Report::open(file))?.own;
        return Ok((own.project()?, own.results));
    }
    let project = clock.time("read", || crate::load(file))?;
    let results = moves::results(&clock.time("analyse", || project.assess())?);
    Ok((project, results))
}

pub fn run(arguments: &Arguments, clock: &mut Clock) -> Result<(), Error> {
    let (old, new) = (side(&arguments.old, clock)?, side(&arguments.new, clock)?);
    let changes = Changes::new((old.0.input(), &old.1), (new.0.input(), &new.1));
    output::print(&if arguments.json {
        serde_json::to_string_pretty(&changes).unwrap_or_default()
    } else {
        changes.text(if arguments.all { usize::MAX } else { MOST_SHOWN })
    })
}
