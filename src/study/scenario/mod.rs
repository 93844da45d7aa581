//! Reruns of a project with other inputs: scenarios, limit searches, sensitivities, and comparisons of their results.

mod json;
mod limit;
mod mesh;
mod sensitivity;
mod sweep;

pub use json::Json;
pub use limit::{Limit, Outcome};
pub use mesh::{Remeshed, remeshed};
pub use sensitivity::{Sensitivity, governing, sensitivities};
pub use sweep::{Rerun, Scenario};

use super::names::References;
use super::resolve::Resolved;
use super::run::Study;
use crate::calc::Line;
use crate::checks::{Check, Depth};
use crate::diag::{Diagnostic, Error};
use crate::project::schema::scenario as schema;
use crate::project::{Name, Node, Reader, Several, Table};
use rayon::prelude::*;

/// The most cases in all scenarios together, and the most searches.
const MOST_RERUNS: usize = 2000;
const MOST_SEARCHES: usize = 100;

#[derive(Default)]
pub struct Variations {
    pub scenarios: Vec<Scenario>,
    pub limits: Vec<Limit>,
}

/// The blocks that ask for reruns.
pub struct Requests {
    scenarios: Table<schema::Scenario>,
    limits: Table<schema::Limit>,
}

/// The project that is varied.
#[derive(Clone, Copy)]
pub struct Base<'a> {
    pub tree: &'a Node,
    pub built: Option<f64>,
    pub study: &'a Study,
}

/// A new value for a parameter or a key path.
pub type Setting = (Name, Node);

pub struct Comparison {
    pub name: Name,
    pub title: String,
    /// Each row with its published and its computed value.
    pub rows: Vec<(schema::Row, [Line; 2])>,
}

fn settings(tree: &Node, table: &schema::Settings) -> Vec<Setting> {
    table.iter().filter_map(|(key, value)| Some((key.clone(), tree.find(value.place)?.clone()))).collect()
}

/// The project's tree with some values replaced.
fn varied(tree: &Node, settings: &[Setting]) -> Result<Node, Diagnostic> {
    let mut tree = tree.clone();
    for (key, value) in settings {
        let name = key.text.strip_prefix("parameters.").unwrap_or(&key.text);
        let path = match tree.get("parameters").and_then(|parameters| parameters.get(name)) {
            Some(parameter) if parameter.get("value").is_some() => format!("parameters.{name}.value"),
            Some(_) => format!("parameters.{name}"),
            None if name == key.text && (name.contains('.') || tree.get(name).is_some() || value.text().is_none()) => {
                key.text.clone()
            }
            None => {
                let known = tree
                    .get("parameters")
                    .into_iter()
                    .flat_map(|parameters| parameters.entries())
                    .map(|(name, _)| name.text.as_str());
                return Err(Diagnostic::unknown(key.place, "parameter", name, known));
            }
        };
        tree.set(&path, key.place, value.clone())?;
    }
    Ok(tree)
}

impl Base<'_> {
    /// The ids that a list of checks begins with. Each must name a check of the project as it is given,
    /// though it may be one whose force occurs only in the rerun.
    fn beginnings(&self, names: &Several<Name>) -> Result<Vec<String>, Diagnostic> {
        let planned = self.study.models.iter().flat_map(|solved| solved.planned_ids());
        let ids = Vec::from_iter(planned.chain(self.study.checks().map(|check| check.id.as_str())));
        let known = |name: &&Name| ids.iter().any(|id| Check::is_among(id, std::slice::from_ref(&name.text)));
        match names.0.iter().find(|name| !known(name)) {
            Some(name) => Err(Diagnostic::unknown(
                name.place,
                "check",
                &name.text,
                self.study.checks().flat_map(|check| [check.id.as_str(), &check.entry]),
            )),
            None => Ok(names.0.iter().map(|name| name.text.clone()).collect()),
        }
    }

    /// `label` says in an error which rerun it arose in.
    fn rerun(&self, settings: &[Setting], mut depth: Depth, label: &str) -> Result<Study, Error> {
        let study = varied(self.tree, settings).map_err(Error::from).and_then(|tree| {
            // A block that reads a check needs it, whichever checks are shown.
            let blocks = tree.only(|key| !matches!(key, "scenarios" | "limits"));
            let references = References::of_block(&blocks);
            if references.need_checks() {
                depth.only = None;
            }
            depth.rated |= references.need_rating();
            Resolved::new(&tree, self.built, &depth)?.solve()
        });
        study.map_err(|mut error| {
            error.diagnostics.iter_mut().for_each(|diagnostic| diagnostic.hints.push(format!("this arose in {label}")));
            error
        })
    }
}

impl Requests {
    pub fn read(tree: &Node) -> Result<Self, Error> {
        let reader = Reader::default();
        let requests = Self { scenarios: reader.block(tree, "scenarios"), limits: reader.block(tree, "limits") };
        let mut errors = reader.finish().1;
        if let Some((name, _)) = requests.limits.0.get(MOST_SEARCHES) {
            errors
                .push(Diagnostic::at(name.place, format!("the project passes the limit of {MOST_SEARCHES} searches")));
        }
        let mut reruns = 0;
        for (name, block) in requests.scenarios.iter() {
            let cases = sweep::cases(name, block, tree);
            reruns += cases.as_ref().map_or(0, Vec::len);
            if reruns > MOST_RERUNS {
                let message = format!("with `{name}`, the scenarios pass the limit of {MOST_RERUNS} cases");
                errors.push(Diagnostic::at(name.place, message));
                break;
            }
            let first_fault = cases.and_then(|cases| {
                sweep::check_bands(block, &cases)?;
                cases.iter().try_for_each(|steps| varied(tree, &sweep::all_settings(block, tree, steps)).map(drop))
            });
            errors.extend(first_fault.err());
        }
        if errors.is_empty() { Ok(requests) } else { Err(Error::input(errors)) }
    }

    /// Whether a search has this name.
    pub fn has_limit(&self, name: &str) -> bool {
        self.limits.iter().any(|(known, _)| known.text == name)
    }

    /// Whether a scenario, or a case of a sweep, has this name.
    pub fn has_case(&self, name: &str, tree: &Node) -> bool {
        self.scenarios.iter().any(|(scenario, block)| {
            let cases = sweep::cases(scenario, block, tree).unwrap_or_default();
            cases.iter().any(|steps| sweep::case_name(scenario, &sweep::labels(steps)) == name)
        })
    }

    pub fn run(&self, base: Base) -> Result<Variations, Error> {
        let (scenarios, limits): (Vec<_>, Vec<_>) = rayon::join(
            || {
                Vec::from_iter(self.scenarios.iter())
                    .into_par_iter()
                    .with_max_len(1)
                    .map(|(name, block)| Scenario::run(name, block, base))
                    .collect()
            },
            || {
                Vec::from_iter(self.limits.iter())
                    .into_par_iter()
                    .map(|(name, block)| Limit::search(name, block, base))
                    .collect()
            },
        );
        Ok(Variations {
            scenarios: scenarios.into_iter().collect::<Result<_, _>>()?,
            limits: limits.into_iter().collect::<Result<_, _>>()?,
        })
    }
}

impl Variations {
    /// The search that an expression such as `limits.rust` names.
    pub fn limit(&self, expression: &Name) -> Option<&Limit> {
        let name = expression.text.strip_prefix("limits.")?;
        self.limits.iter().find(|limit| limit.name.text == name)
    }

    /// The run that a name such as `rust` or `grades/case 2, 275` stands for.
    pub fn study<'a>(&'a self, name: Option<&Name>, base: &'a Study) -> Result<&'a Study, Diagnostic> {
        let Some(name) = name else { return Ok(base) };
        let cases = self
            .scenarios
            .iter()
            .flat_map(|scenario| scenario.cases.iter().map(move |case| (scenario.name_of(case), &case.study)));
        let cases: Vec<_> = cases.collect();
        let found = cases.iter().find(|(known, _)| *known == name.text).map(|(_, study)| *study);
        found.ok_or_else(|| {
            Diagnostic::unknown(name.place, "scenario", &name.text, cases.iter().map(|(known, _)| known.as_str()))
        })
    }

    pub fn compare(&self, blocks: &Table<schema::Comparison>, base: &Study) -> Result<Vec<Comparison>, Error> {
        let mut errors = Vec::new();
        let mut row = |row: &schema::Row| {
            let lines = self.study(row.scenario.as_ref(), base).and_then(|study| {
                Ok([study.formula("x", &row.published, None)?, study.formula("x", &row.computed, None)?])
            });
            let alike = lines.and_then(|lines| match lines.each_ref().map(|line| line.definition.unit.dim) {
                [published, computed] if published == computed => Ok(lines),
                [published, computed] => Err(Diagnostic::at(
                    row.published.place,
                    format!("this is {}, but the result is {}", published.describe(), computed.describe()),
                )),
            });
            alike.map(|lines| (row.clone(), lines)).map_err(|error| errors.push(error)).ok()
        };
        let all = blocks
            .iter()
            .map(|(name, block)| Comparison {
                name: name.clone(),
                title: block.title.clone(),
                rows: block.rows.iter().filter_map(&mut row).collect(),
            })
            .collect();
        if errors.is_empty() { Ok(all) } else { Err(Error::input(errors)) }
    }
}
