//! A scenario, and the cases that its sweep makes.

use super::{Base, Setting, settings};
use crate::calc::{Line, Text};
use crate::checks::{Check, Depth};
use crate::diag::{Diagnostic, Error};
use crate::project::schema::scenario as schema;
use crate::project::{Either, Name, Node};
use crate::study::reading::Study;
use rayon::prelude::*;

/// The most cases in one sweep.
const MOST_CASES: usize = 1000;

pub struct Scenario {
    pub name: Name,
    pub title: Option<String>,
    /// What all its cases share.
    pub settings: Vec<Setting>,
    /// The names of what is swept.
    pub axes: Vec<String>,
    /// The beginnings of the ids of the checks that are shown. All are, if there is none.
    pub checks: Option<Vec<String>>,
    /// Whether its cases were classified. They are if it shows all checks of a classified project, or a rating factor.
    pub is_rated: bool,
    pub cases: Vec<Rerun>,
    /// Its results in the project as it is given, if they all exist there.
    pub given: Option<Vec<Line>>,
    /// The axis that gives the abscissa of its plots, if one does.
    pub plotted: Option<usize>,
    pub displacement: Option<schema::Displacement>,
}

pub struct Rerun {
    /// Its value or name on each axis.
    pub labels: Vec<String>,
    /// What each axis sets.
    pub steps: Vec<Vec<Setting>>,
    pub settings: Vec<Setting>,
    pub study: Study,
    pub results: Vec<Line>,
    pub abscissa: Option<Line>,
}

/// A value on one axis: its label, and what it sets.
pub(super) type Step = (String, Vec<Setting>);

/// All that a case sets.
pub(super) fn all_settings(block: &schema::Scenario, tree: &Node, steps: &[Step]) -> Vec<Setting> {
    settings(tree, &block.set).into_iter().chain(steps.iter().flat_map(|(_, own)| own.iter().cloned())).collect()
}

/// Every pairing of a sweep's values.
pub(super) fn cases(name: &Name, block: &schema::Scenario, tree: &Node) -> Result<Vec<Vec<Step>>, Diagnostic> {
    let mut cases = vec![Vec::new()];
    for (key, axis) in block.sweep.iter() {
        let steps: Vec<Step> = match axis {
            Either::Short(values) => values
                .iter()
                .map(|value| (value.text.clone(), vec![(key.clone(), Node::scalar(value.place, &value.text))]))
                .collect(),
            Either::Full(named) => {
                named.iter().map(|(label, table)| (label.text.clone(), settings(tree, table))).collect()
            }
        };
        if !(1..=MOST_CASES).contains(&(steps.len() * cases.len())) {
            return Err(Diagnostic::at(
                key.place,
                format!("the sweep of `{name}` must have from 1 to the limit of {MOST_CASES} cases"),
            ));
        }
        cases = cases
            .iter()
            .flat_map(|case| steps.iter().map(|step| [&case[..], std::slice::from_ref(step)].concat()))
            .collect();
    }
    Ok(cases)
}

/// Refuses a band that is empty or names no case of the sweep.
pub(super) fn check_bands(block: &schema::Scenario, cases: &[Vec<Step>]) -> Result<(), Diagnostic> {
    let label = |steps: &Vec<Step>| Vec::from_iter(steps.iter().map(|(label, _)| label.as_str())).join(", ");
    let labels = Vec::from_iter(cases.iter().map(label));
    for (band, names) in block.displacement.iter().flat_map(|plot| plot.bands.iter()) {
        if let Some(name) = names.iter().find(|name| !labels.contains(&name.text)) {
            return Err(Diagnostic::unknown(name.place, "case", &name.text, labels.iter().map(String::as_str)));
        } else if names.len() < 2 {
            return Err(Diagnostic::at(band.place, format!("the band `{band}` needs at least two cases")));
        }
    }
    Ok(())
}

fn results(block: &schema::Scenario, study: &Study) -> Result<Vec<Line>, Diagnostic> {
    let result = |(name, given): (&Name, &Either<Name, crate::project::schema::Parameter>)| match given {
        Either::Short(value) => study.formula(&name.text, value, None),
        Either::Full(full) => study.formula(&name.text, &full.value, full.unit.as_ref()).map(|mut line| {
            line.definition.text = Text::same(full.description.as_str());
            line
        }),
    };
    block.results.iter().map(result).collect()
}

impl Scenario {
    pub(super) fn run(name: &Name, block: &schema::Scenario, base: Base) -> Result<Self, Error> {
        let checks = block.checks.as_ref().map(|names| base.beginnings(names)).transpose()?;
        let texts = Vec::from_iter(block.results.iter().map(|(_, given)| match given {
            Either::Short(value) => &value.text,
            Either::Full(full) => &full.value.text,
        }));
        let (reads_checks, rated) = texts.iter().fold((false, false), |(checks, rated), text| {
            (checks || text.contains("checks."), rated || text.contains("rating_factor"))
        });
        let rated = rated || (checks.is_none() && base.study.classification().class_governed_by.is_some());
        let quoted = texts.into_iter().chain(block.against.iter().map(|name| &name.text));
        let quoted = quoted
            .flat_map(|text| text.split(|c| !crate::calc::is_name_character(c)))
            .filter(|word| word.contains('.'));
        let only = checks.clone().map(|checks| checks.into_iter().chain(quoted.map(String::from)).collect());
        let depth = Depth { only: only.filter(|_| !reads_checks && !rated), rated, drawn: checks.is_some() };
        let plotted = block
            .sweep
            .iter()
            .position(|(_, axis)| matches!(axis, Either::Short(_)))
            .or(block.against.as_ref().map(|_| 0));
        let run = |steps: Vec<Step>| {
            let settings = all_settings(block, base.tree, &steps);
            let (labels, steps): (Vec<_>, Vec<_>) = steps.into_iter().unzip();
            let study =
                base.rerun(&settings, depth.clone(), format!("the scenario `{name}` {}", labels.join(", ")).trim())?;
            let results = results(block, &study)?;
            let abscissa =
                match (&block.against, plotted.and_then(|axis| block.sweep.iter().nth(axis).zip(labels.get(axis)))) {
                    (Some(against), _) => Some(
                        results
                            .iter()
                            .find(|line| line.definition.symbol.name == against.text)
                            .cloned()
                            .map_or_else(|| study.formula(&against.text, against, None), Ok)?,
                    ),
                    (None, Some(((key, _), label))) => {
                        study.formula(&key.text, &Name { text: label.clone(), place: key.place }, None).ok()
                    }
                    (None, None) => None,
                };
            Ok(Rerun { labels, steps, settings, study, results, abscissa })
        };
        let cases: Vec<Result<_, Error>> =
            cases(name, block, base.tree)?.into_par_iter().with_max_len(1).map(run).collect();
        Ok(Self {
            name: name.clone(),
            title: block.title.clone(),
            settings: settings(base.tree, &block.set),
            axes: block.sweep.iter().map(|(key, _)| key.text.clone()).collect(),
            checks,
            is_rated: rated,
            cases: cases.into_iter().collect::<Result<_, _>>()?,
            given: results(block, base.study).ok(),
            plotted,
            displacement: block.displacement.clone(),
        })
    }

    pub fn name_of(&self, case: &Rerun) -> String {
        if case.labels.is_empty() {
            self.name.text.clone()
        } else {
            format!("{}/{}", self.name, case.labels.join(", "))
        }
    }

    pub fn shows(&self, check: &Check) -> bool {
        self.checks.as_ref().is_none_or(|beginnings| Check::is_among(&check.id, beginnings))
    }
}
