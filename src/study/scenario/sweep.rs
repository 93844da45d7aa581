//! A scenario, and the cases that its sweep makes.

use super::{Base, Setting, settings};
use crate::calc::{Line, Text, text};
use crate::checks::{Check, Depth};
use crate::diag::{Concern, Diagnostic, Error, Warning};
use crate::project::schema::scenario as schema;
use crate::project::{Either, Name, Node};
use crate::study::Study;
use crate::study::names::References;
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

/// The value of a case on each axis.
pub(super) fn labels(steps: &[Step]) -> Vec<String> {
    steps.iter().map(|(label, _)| label.clone()).collect()
}

/// As in `rust` or `grades/case 2, 275`.
pub(super) fn case_name(scenario: &Name, labels: &[String]) -> String {
    if labels.is_empty() { scenario.text.clone() } else { format!("{scenario}/{}", labels.join(", ")) }
}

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
    let labels = Vec::from_iter(cases.iter().map(|steps| labels(steps).join(", ")));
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

/// How far each case is taken: as far as its checks and the expressions of its results need.
fn depth(block: &schema::Scenario, shown: Option<&Vec<String>>, base: Base) -> Depth {
    let results = block.results.iter().map(|(_, given)| match given {
        Either::Short(value) => value,
        Either::Full(full) => &full.value,
    });
    let references = References::of_expressions(results.chain(&block.against).map(|name| name.text.as_str()));
    let is_classified = base.study.classification().class_governed_by.is_some();
    let rated = references.need_rating() || (shown.is_none() && is_classified);
    let mut only = None;
    if let Some(shown) = shown
        && !references.need_checks()
    {
        let quoted = references.values.iter().map(|value| value.to_string());
        only = Some(shown.iter().cloned().chain(quoted).collect());
    }
    Depth { only, rated, drawn: shown.is_some() }
}

/// The axis that gives the abscissa of the plots, if one does.
fn plotted_axis(block: &schema::Scenario) -> Option<usize> {
    let first_list = block.sweep.iter().position(|(_, axis)| matches!(axis, Either::Short(_)));
    first_list.or(block.against.as_ref().map(|_| 0))
}

impl Rerun {
    fn new(name: &Name, block: &schema::Scenario, steps: Vec<Step>, depth: &Depth, base: Base) -> Result<Self, Error> {
        let settings = all_settings(block, base.tree, &steps);
        let (labels, steps): (Vec<_>, Vec<_>) = steps.into_iter().unzip();
        let label = format!("the scenario `{name}` {}", labels.join(", "));
        let study = base.rerun(&settings, depth.clone(), label.trim())?;
        let results = results(block, &study)?;
        let mut case = Self { labels, steps, settings, study, results, abscissa: None };
        case.abscissa = case.find_abscissa(block)?;
        Ok(case)
    }

    /// What its results are plotted against.
    fn find_abscissa(&self, block: &schema::Scenario) -> Result<Option<Line>, Diagnostic> {
        if let Some(against) = &block.against {
            return match self.results.iter().find(|line| line.definition.symbol.name == against.text) {
                Some(line) => Ok(Some(line.clone())),
                None => self.study.formula(&against.text, against, None).map(Some),
            };
        }
        let swept = plotted_axis(block).and_then(|axis| block.sweep.iter().nth(axis).zip(self.labels.get(axis)));
        let Some(((key, _), label)) = swept else { return Ok(None) };
        Ok(self.study.formula(&key.text, &Name { text: label.clone(), place: key.place }, None).ok())
    }
}

impl Scenario {
    pub(super) fn run(name: &Name, block: &schema::Scenario, base: Base) -> Result<Self, Error> {
        let checks = block.checks.as_ref().map(|names| base.beginnings(names)).transpose()?;
        let depth = depth(block, checks.as_ref(), base);
        let all_steps = cases(name, block, base.tree)?.into_par_iter().with_max_len(1);
        let cases: Vec<_> = all_steps.map(|steps| Rerun::new(name, block, steps, &depth, base)).collect();
        Ok(Self {
            name: name.clone(),
            title: block.title.clone(),
            settings: settings(base.tree, &block.set),
            axes: block.sweep.iter().map(|(key, _)| key.text.clone()).collect(),
            checks,
            is_rated: depth.rated,
            cases: cases.into_iter().collect::<Result<_, _>>()?,
            given: results(block, base.study).ok(),
            plotted: plotted_axis(block),
            displacement: block.displacement.clone(),
        })
    }

    pub fn name_of(&self, case: &Rerun) -> String {
        case_name(&self.name, &case.labels)
    }

    /// A warning for each check that it lists, and that yields nothing in some case.
    pub fn empty_checks(&self) -> Vec<Warning> {
        let mut warnings = Vec::new();
        for listed in self.checks.iter().flatten() {
            let is_listed = |check: &Check| Check::is_among(&check.id, std::slice::from_ref(listed));
            if let Some(case) = self.cases.iter().find(|case| !case.study.checks().any(is_listed)) {
                let text = text!(
                    "In the scenario {}, the check {} verifies nothing, as the forces that it is about do not occur there.",
                    "I scenarioet {} påviser kontrollen {} ingenting, siden kreftene som den gjelder ikke opptrer der.",
                    self.name_of(case),
                    listed
                );
                warnings.push(Warning { concern: Concern::EmptyCheck, place: self.name.place, text });
            }
        }
        warnings
    }

    pub fn shows(&self, check: &Check) -> bool {
        self.checks.as_ref().is_none_or(|beginnings| Check::is_among(&check.id, beginnings))
    }
}
