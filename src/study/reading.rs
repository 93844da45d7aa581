//! Reads a project's blocks in order, each with the values and results of those before it.

use super::calculations::{self, action, sheet};
use super::lookup;
use super::solved::{PlannedModel, SolvedModel};
use crate::analysis::Unsolvable;
use crate::calc::Line;
use crate::checks::criterion::Calculated;
use crate::checks::{Check, Classification, Depth, classify, untouched_by};
use crate::diag::{Diagnostic, Error, Place, Warning};
use crate::model::Context;
use crate::model::catalogue::Catalogue;
use crate::model::loading::vehicles;
use crate::model::register::{Failure, Lowered, Register};
use crate::model::rules::{self, RuleSet};
use crate::model::slips::Slips;
use crate::model::structure::{Member, Slab, Structure};
use crate::project::schema::{self, root};
use crate::project::{Name, Named, Node, Reader, Scope, Table};
use rayon::prelude::*;
use std::collections::BTreeMap;
use std::sync::Arc;

/// One run of a project: as it is given, or in a scenario.
pub struct Study {
    pub scope: Scope,
    /// The values that were given as expressions.
    pub workings: BTreeMap<Place, Line>,
    tree: Node,
    pub catalogue: Catalogue,
    pub rule_set: Option<RuleSet>,
    pub parameters: Vec<String>,
    pub actions: Vec<(Name, Calculated)>,
    pub models: Vec<SolvedModel>,
    pub calculations: Vec<(Name, Calculated)>,
    /// Those of the calculations. The models hold their own.
    pub findings: Vec<Check>,
    /// The warnings about the blocks that all models share, and about the calculations.
    slips: Vec<Warning>,
}

/// A project whose input is free of errors. Its models are solved only as far as other blocks needed them.
pub struct Validated {
    study: Study,
    drafts: Vec<PlannedModel>,
    depth: Depth,
}

impl From<Unsolvable> for Error {
    fn from(unsolvable: Unsolvable) -> Self {
        Error::unsolvable(*unsolvable.0)
    }
}

/// Gives each value of a sheet its name, or marks the sheet as reported.
fn publish(reader: &mut Reader, name: &Name, calculated: Lowered<Calculated>, all: &mut Vec<(Name, Calculated)>) {
    let checked = calculated.and_then(|calculated| match calculated.sheet.fault() {
        Some(fault) => Err(Diagnostic::from_fault(name.place, fault.clone()).into()),
        None => Ok(calculated),
    });
    match checked {
        Ok(calculated) => {
            for line in calculated.sheet.lines() {
                reader.scope.define(
                    format!("{name}.{}", line.definition.symbol.name),
                    Some(Named { line: line.clone(), place: name.place }),
                );
            }
            all.push((name.clone(), calculated));
        }
        Err(failure) => {
            failure.cause().into_iter().for_each(|error| reader.report(error));
            reader.scope.define(name.text.clone(), None);
        }
    }
}

/// Whether a run needs a calculation: for its checks or its results, or for another calculation.
fn is_wanted(name: &Name, tree: &Node, depth: &Depth) -> bool {
    let (own, quoted) = (std::slice::from_ref(&name.text), tree.get("calculations").into_iter().flat_map(Node::words));
    let Some(only) = &depth.only else { return true };
    quoted
        .filter(|word| word.contains('.'))
        .chain(only.iter().map(String::as_str))
        .any(|word| Check::is_among(word, own))
}

impl Validated {
    pub fn new(tree: &Node, built: Option<f64>, depth: &Depth) -> Result<Self, Error> {
        let (mut reader, mut errors) = (Reader::default(), Vec::new());
        let parameters: Table<_> = reader.block(tree, "parameters");
        let pending = reader.pending(&parameters);
        let mut pending = reader.define_parameters(pending, false);
        let given_rules = reader.block(tree, "rules");
        let rule_sets = reader.block(tree, "rule_sets");
        let (rules, rule_set) = rules::lower(&given_rules, &rule_sets, &reader.scope, &mut errors);
        let mut slips = Slips::default();
        slips.rules(&given_rules, &rule_sets, &rules);
        let mut actions = Vec::new();
        for (name, node) in reader.entries(tree, "actions") {
            let derived = reader
                .read(node, &name.text)
                .inspect(|block| slips.action(name, block))
                .ok_or_else(Failure::default)
                .and_then(|block| action::derive(name, &block, &rules));
            publish(&mut reader, name, derived, &mut actions);
            pending = reader.define_parameters(pending, false);
        }
        reader.define_parameters(pending, true);
        let sections = reader.block(tree, "sections");
        let materials = reader.block(tree, "materials");
        let catalogue = Catalogue::new(Arc::new(rules), built, &materials, &sections, &mut errors);
        slips.materials(&materials, &catalogue);
        slips.sections(&sections, &catalogue);
        let vehicles = vehicles(&reader.block(tree, "vehicles"), &mut errors);
        let findings =
            actions.iter().flat_map(|(name, action)| Check::of_findings(&name.text, name.place, action)).collect();
        let parameters = parameters.0.iter().map(|(name, _)| name.text.clone()).collect();
        let study = Study {
            scope: Scope::default(),
            workings: BTreeMap::new(),
            tree: tree.clone(),
            catalogue,
            rule_set,
            parameters,
            actions,
            models: Vec::new(),
            calculations: Vec::new(),
            findings,
            slips: Vec::new(),
        };
        let mut validated = Self { study, drafts: Vec::new(), depth: depth.clone() };

        let own = tree.only(|key| !root::is_shared(key));
        let mut models: Vec<_> =
            reader.entries(tree, "models").iter().map(|(name, node)| (name.text.as_str(), node)).collect();
        let uses_others = own.words().any(|word| word.starts_with("models."));
        models.insert(if uses_others { models.len() } else { 0 }, ("", &own));
        for (name, node) in models {
            validated.resolve(node, &mut reader, &errors)?;
            let block = if name.is_empty() {
                reader.read::<root::Root>(tree, "the project").map(|root| root.kind)
            } else {
                reader.read(node, name)
            };
            let (catalogue, rule_set) = (&validated.study.catalogue, validated.study.rule_set.as_ref());
            let context =
                Context { scope: &reader.scope, catalogue, sections: &sections, vehicles: &vehicles, rule_set };
            validated.drafts.extend(
                block
                    .filter(|_| !node.entries().is_empty())
                    .map(|block| PlannedModel::new(name, block, &context, &mut errors)),
            );
        }
        for (name, node) in reader.entries(tree, "calculations") {
            validated.resolve(node, &mut reader, &errors)?;
            let mut block = reader.read::<schema::calculation::Calculation>(node, &name.text);
            if let Some(block) = &block {
                slips.calculation(name, block, &validated.study.catalogue);
            }
            if block.as_ref().is_some_and(|block| block.needs_models()) {
                if !is_wanted(name, tree, depth) {
                    continue;
                } else if reader.has_errors() || !errors.is_empty() {
                    block = None;
                } else {
                    validated.solve_drafts()?;
                }
            }
            let own = |block: &schema::sheet::Sheet| sheet::calculate(name, block, &mut reader.scope, &mut errors);
            let block = block.ok_or_else(Failure::default);
            let calculated = block.and_then(|block| calculations::run(name, &block, &validated.study, own));
            validated.study.findings.extend(
                calculated.iter().flat_map(|calculated| Check::of_findings(&name.text, name.place, calculated)),
            );
            publish(&mut reader, name, calculated, &mut validated.study.calculations);
        }
        validated.study.slips = slips.finish(&mut errors);
        let reported;
        (validated.study.scope, reported, validated.study.workings) = reader.finish();
        errors.extend(reported);
        if errors.is_empty() { Ok(validated) } else { Err(Error::input(errors)) }
    }

    /// Gives the results that a block names their values, after solving the models so far.
    fn resolve(&mut self, node: &Node, reader: &mut Reader, errors: &[Diagnostic]) -> Result<(), Error> {
        for word in node.words().filter(|word| lookup::is_result(word)) {
            if reader.has_errors() || !errors.is_empty() {
                reader.scope.define(word.to_owned(), None);
                continue;
            }
            self.solve_drafts()?;
            match lookup::find(&self.study, word, node.place) {
                Ok(named) => reader.scope.define(word.to_owned(), Some(named)),
                Err(hint) => reader.scope.explain(word, hint),
            }
        }
        Ok(())
    }

    fn solve_drafts(&mut self) -> Result<(), Error> {
        let models: Vec<_> =
            std::mem::take(&mut self.drafts).into_par_iter().map(|draft| draft.solve(&self.depth)).collect();
        self.study.models.extend(models.into_iter().collect::<Result<Vec<_>, _>>()?);
        Ok(())
    }

    pub fn warnings(&self) -> impl Iterator<Item = &Warning> {
        self.study.warnings().chain(self.drafts.iter().flat_map(|draft| &draft.bridge.warnings))
    }

    pub fn solve(mut self) -> Result<Study, Error> {
        self.solve_drafts()?;
        let transports = self.study.classification().transports;
        for solved in &mut self.study.models {
            for transport in transports.iter().filter(|transport| transport.may_pass() == Some(true)) {
                solved.bridge.warnings.extend(untouched_by(&transport.name, &solved.checks));
            }
        }
        Ok(self.study)
    }
}

impl Study {
    pub fn checks(&self) -> impl Iterator<Item = &Check> {
        self.models.iter().flat_map(|solved| &solved.checks).chain(&self.findings)
    }

    /// Each check with its model, if it has one.
    pub fn owned_checks(&self) -> impl Iterator<Item = (Option<&SolvedModel>, &Check)> {
        let owned = self.models.iter().flat_map(|solved| solved.checks.iter().map(move |check| (Some(solved), check)));
        owned.chain(self.findings.iter().map(|check| (None, check)))
    }

    pub fn warnings(&self) -> impl Iterator<Item = &Warning> {
        self.slips.iter().chain(self.models.iter().flat_map(|solved| &solved.bridge.warnings))
    }

    /// The workings of the expressions in the block whose key stands at a place.
    pub fn worked(&self, key: Place) -> impl Iterator<Item = &Line> {
        let block = self.tree.all().flat_map(Node::entries).find(|(name, _)| name.place == key);
        block.into_iter().flat_map(|(_, block)| block.all()).filter_map(|node| self.workings.get(&node.place))
    }

    pub fn classification(&self) -> Classification {
        classify(self.models.iter().map(|solved| (&solved.bridge.loading, &solved.checks[..])))
    }

    /// The model and the member that a name such as `shell.deck` stands for.
    pub fn member(&self, name: &Name) -> Result<(&SolvedModel, &Member), Diagnostic> {
        self.find(name, "member", |structure| &structure.members)
    }

    /// The same for a slab.
    pub fn slab(&self, name: &Name) -> Result<(&SolvedModel, &Slab), Diagnostic> {
        self.find(name, "slab", |structure| &structure.slabs)
    }

    fn find<T>(
        &self,
        name: &Name,
        what: &str,
        of: fn(&Structure) -> &Register<T>,
    ) -> Result<(&SolvedModel, &T), Diagnostic> {
        let all = self.models.iter().flat_map(|solved| {
            let prefix = if solved.name.is_empty() { String::new() } else { format!("{}.", solved.name) };
            of(&solved.structure).iter().map(move |(own, entry)| (format!("{prefix}{own}"), solved, entry))
        });
        let all = Vec::from_iter(all);
        let found = all.iter().find(|(known, ..)| *known == name.text).map(|(_, solved, entry)| (*solved, *entry));
        found.ok_or_else(|| Diagnostic::unknown(name.place, what, &name.text, all.iter().map(|(known, ..)| &**known)))
    }

    /// The sheet behind a check, be it its own or that of a calculation.
    pub fn sheet_of<'a>(&'a self, check: &'a Check) -> Option<&'a crate::calc::Sheet> {
        let mut calculations = self.calculations.iter().chain(&self.actions);
        check.sheet.as_ref().or_else(|| {
            calculations.find(|(name, _)| name.place == check.place).map(|(_, calculated)| &calculated.sheet)
        })
    }

    /// Evaluates an expression of parameters and results.
    pub fn formula(&self, name: &str, text: &Name, unit: Option<&Name>) -> Result<Line, Diagnostic> {
        let mut scope = Scope::default();
        for word in Node::scalar(text.place, &text.text).words() {
            match self.scope.get(word).cloned().ok_or(()).or_else(|()| lookup::find(self, word, text.place)) {
                Ok(named) => scope.define(word.to_owned(), Some(named)),
                Err(hint) if lookup::is_result(word) => scope.explain(word, hint),
                Err(_) => scope.explain(
                    word,
                    Diagnostic::unknown(text.place, "name", word, self.scope.iter().map(|(name, _)| name))
                        .hints
                        .concat(),
                ),
            }
        }
        scope
            .formula(name, text, unit, Default::default())
            .map_err(|error| error.unwrap_or_else(|| Diagnostic::at(text.place, "this has no value")))
    }
}
