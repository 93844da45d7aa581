//! Reads a project's blocks in order, each with the values and results of those before it.

use super::calculations::{self, action, sheet};
use super::closings::{self, InModel};
use super::foresight::{Foreseen, foresee};
use super::lookup::{self, Found, Hint};
use super::names::{Group, References, ResultName};
use super::rating;
use super::run::Study;
use super::solved::PlannedModel;
use crate::analysis::Unsolvable;
use crate::calc::Unit;
use crate::checks::criterion::Calculated;
use crate::checks::{Check, Depth, untouched_by};
use crate::codes::Rules;
use crate::diag::{Diagnostic, Error, Warning};
use crate::model::catalogue::Catalogue;
use crate::model::loading::vehicles;
use crate::model::register::{Failure, Lowered};
use crate::model::rules;
use crate::model::slips::Slips;
use crate::model::{Bridge, Context};
use crate::project::Placed;
use crate::project::schema::calculation::Calculation;
use crate::project::schema::coverage::Waiver;
use crate::project::schema::{root, section};
use crate::project::{Name, Node, Reader, Table};
use rayon::prelude::*;
use std::sync::Arc;

/// A project whose input is free of errors. Its models are solved only as far as other blocks named their results.
pub struct Resolved {
    /// With the models that have been solved.
    study: Study,
    /// The other models.
    planned: Vec<PlannedModel>,
    depth: Depth,
}

/// What is done when a block names a result of a model that has not been solved.
#[derive(Clone, Copy, PartialEq)]
enum OnDemand {
    /// The model is solved.
    Solve,
    /// The engineer's own sheets get a stand-in of the right unit, which tests their names and dimensions.
    /// Any other block needs the true value, and ends the attempt.
    StandIn,
}

/// Takes a project through its blocks, and gathers their errors.
struct Resolver<'a> {
    tree: &'a Node,
    on_demand: OnDemand,
    reader: Reader,
    /// The errors that the reader does not hold.
    errors: Vec<Diagnostic>,
    slips: Slips,
    /// The sheets whose values rest on stand-ins.
    unreal: Vec<&'a str>,
}

impl From<Unsolvable> for Error {
    fn from(unsolvable: Unsolvable) -> Self {
        Error::unsolvable(*unsolvable.0)
    }
}

/// Ends an attempt without solving. Nobody sees it, as the project is then resolved in full.
fn needs_true_values() -> Error {
    Diagnostic::new("a block needs the results of a model").into()
}

/// Whether a run needs a calculation: for its checks or its results, or for another calculation.
fn is_wanted(name: &Name, of_calculations: &References, depth: &Depth) -> bool {
    let Some(only) = &depth.only else { return true };
    let is_asked_for = only.iter().any(|asked| crate::project::after(asked, &name.text).is_some());
    is_asked_for || of_calculations.use_calculation(&name.text)
}

impl Resolved {
    pub fn new(tree: &Node, built: Option<f64>, depth: &Depth) -> Result<Self, Error> {
        Resolver::new(tree, OnDemand::Solve).resolve(built, depth)
    }

    /// Resolves a project without solving anything, if that suffices to show that its input is valid.
    /// The values of sheets that name results then mean nothing, so it is not for [`Resolved::solve`].
    pub fn without_solving(tree: &Node, built: Option<f64>) -> Option<Self> {
        Resolver::new(tree, OnDemand::StandIn).resolve(built, &Depth::default()).ok()
    }

    pub fn bridges(&self) -> impl Iterator<Item = &Bridge> {
        self.study.bridges().chain(self.planned.iter().map(|planned| &planned.bridge))
    }

    pub fn warnings(&self) -> impl Iterator<Item = &Warning> {
        self.study.warnings().chain(self.planned.iter().flat_map(|planned| &planned.bridge.warnings))
    }

    fn axle(&self, name: ResultName) -> Option<Found> {
        self.bridges().find_map(|bridge| lookup::axle(bridge, name))
    }

    /// A result, after solving the models so far if it needs them.
    fn find(&mut self, name: ResultName) -> Result<Result<Found, Hint>, Error> {
        if let Some(axle) = self.axle(name) {
            return Ok(Ok(axle));
        }
        if name.needs_solution() {
            self.solve_models()?;
        }
        Ok(lookup::find(&self.study, name))
    }

    /// A result that needs no solving, or a stand-in for one that is sure to come.
    fn stand_in(&self, name: ResultName) -> Result<Found, Hint> {
        if let Some(axle) = self.axle(name) {
            return Ok(axle);
        }
        let Foreseen::Number(unit) = foresee(&self.planned, name) else { return lookup::find(&self.study, name) };
        let unit = Unit::parse(unit).unwrap_or(Unit::NONE);
        // Stand-ins differ, so that a difference between two can be divided by.
        let share = f64::from(crate::project::fingerprint(&name.whole) as u16) / f64::from(u16::MAX);
        Ok(Found { value: (1.0 + share) * unit.scale, unit, is_effect: false, line: None })
    }

    /// Whether nothing that is known without solving speaks against an expression of parameters and results.
    pub fn accepts(&self, expression: &Name, unit: Option<&Name>) -> bool {
        let references = References::of_expressions([expression.text.as_str()]);
        let is_in_sheet = |name: ResultName| foresee(&self.planned, name) == Foreseen::InSheet;
        if references.results.iter().any(|name| is_in_sheet(*name)) {
            // One unit is unknown, so only the names can be tested.
            return references.results.iter().all(|name| is_in_sheet(*name) || self.stand_in(*name).is_ok());
        }
        lookup::formula(&self.study.scope, |name| self.stand_in(name), "x", expression, unit).is_ok()
    }

    /// Whether the id of some check, made or planned, begins so.
    pub fn has_checks(&self, beginning: &str) -> bool {
        let made = self.study.checks().map(|check| check.id.as_str());
        let mut ids = made.chain(self.planned.iter().flat_map(PlannedModel::check_ids));
        ids.any(|id| crate::project::after(id, beginning).is_some())
    }

    fn solve_models(&mut self) -> Result<(), Error> {
        let planned = std::mem::take(&mut self.planned);
        let models: Vec<_> = planned.into_par_iter().map(|planned| planned.solve(&self.depth)).collect();
        for solved in models {
            self.study.models.push(solved?);
        }
        Ok(())
    }

    pub fn solve(mut self) -> Result<Study, Error> {
        self.solve_models()?;
        let transports = self.study.classification().transports;
        for solved in &mut self.study.models {
            for transport in transports.iter().filter(|transport| transport.may_pass() == Some(true)) {
                solved.bridge.warnings.extend(untouched_by(&transport.name, &solved.checks));
            }
        }
        // A result that named the classification has seen only the models and the sheets before it.
        self.study.coverage.take();
        let names = self.study.bridges().map(|bridge| bridge.name.clone());
        self.study.borrowers = names.filter(|name| rating::borrows_traffic(&self.study, name)).collect();
        Ok(self.study)
    }
}

impl<'a> Resolver<'a> {
    fn new(tree: &'a Node, on_demand: OnDemand) -> Self {
        let reader = Reader::default();
        Self { tree, on_demand, reader, errors: Vec::new(), slips: Slips::default(), unreal: Vec::new() }
    }

    fn resolve(mut self, built: Option<f64>, depth: &Depth) -> Result<Resolved, Error> {
        let (study, sections) = self.shared_blocks(built);
        let mut project = Resolved { study, planned: Vec::new(), depth: depth.clone() };
        self.models(&mut project, &sections)?;
        self.waivers(&mut project);
        self.calculations(&mut project)?;
        let Self { reader, mut errors, slips, .. } = self;
        project.study.slips = slips.finish(&mut errors);
        let (scope, reported, workings) = reader.finish();
        project.study.scope = scope;
        project.study.workings = workings;
        errors.extend(reported);
        if errors.is_empty() { Ok(project) } else { Err(Error::input(errors)) }
    }

    fn has_errors(&self) -> bool {
        self.reader.has_errors() || !self.errors.is_empty()
    }

    /// The parameters, the rules, the derived actions and the catalogue. The sections are also given as they were typed.
    fn shared_blocks(&mut self, built: Option<f64>) -> (Study, Table<section::Section>) {
        let tree = self.tree;
        let parameters: Table<_> = self.reader.block(tree, "parameters");
        let mut pending = self.reader.pending(&parameters);
        pending = self.reader.define_parameters(pending, false);

        let given_rules = self.reader.block(tree, "rules");
        let rule_sets = self.reader.block(tree, "rule_sets");
        let (rules, rule_set) = rules::lower(&given_rules, &rule_sets, &self.reader.scope, &mut self.errors);
        self.slips.rules(&given_rules, &rule_sets, &rules);

        // A parameter may use the values of an action, and a later action that parameter.
        let mut actions = Vec::new();
        for (name, node) in self.reader.entries(tree, "actions") {
            let derived = self.derive_action(name, node, &rules);
            self.publish(name, derived, &mut actions);
            pending = self.reader.define_parameters(pending, false);
        }
        self.reader.define_parameters(pending, true);

        let sections = self.reader.block(tree, "sections");
        let materials = self.reader.block(tree, "materials");
        let catalogue = Catalogue::new(Arc::new(rules), built, &materials, &sections, &mut self.errors);
        self.slips.materials(&materials, &catalogue);
        self.slips.sections(&sections, &catalogue);

        let parameters = parameters.0.iter().map(|(name, _)| name.text.clone()).collect();
        (Study::new(tree, catalogue, rule_set, parameters, actions), sections)
    }

    fn derive_action(&mut self, name: &Name, node: &Node, rules: &Rules) -> Lowered<Calculated> {
        let block = self.reader.read(node, &name.text).ok_or_else(Failure::default)?;
        self.slips.action(name, &block);
        action::derive(name, &block, rules)
    }

    /// The project's own model comes first, unless it takes results from the others.
    fn models(&mut self, project: &mut Resolved, sections: &Table<section::Section>) -> Result<(), Error> {
        let tree = self.tree;
        let vehicles = vehicles(&self.reader.block(tree, "vehicles"), &mut self.errors);
        let main = tree.only(|key| !root::is_shared(key));
        let further = self.reader.entries(tree, "models");
        let mut models = Vec::from_iter(further.iter().map(|(name, node)| (name.text.as_str(), node)));
        let uses_further = References::of_block(&main).results.iter().any(|name| name.group == Group::Models);
        models.insert(if uses_further { models.len() } else { 0 }, ("", &main));

        for (name, node) in models {
            let references = References::of_block(node);
            if self.on_demand == OnDemand::StandIn && self.is_unreal(&references, project) {
                return Err(needs_true_values());
            }
            self.define_results(&references, node, project)?;
            let block = if name.is_empty() {
                self.reader.read::<root::Root>(tree, "the project").map(|root| root.kind)
            } else {
                self.reader.read(node, name)
            };
            if let Some(block) = block
                && !node.entries().is_empty()
            {
                let Study { catalogue, rule_set, .. } = &project.study;
                let rule_set = rule_set.as_ref();
                let context = Context { scope: &self.reader.scope, catalogue, sections, vehicles: &vehicles, rule_set };
                project.planned.push(PlannedModel::new(name, block, &context, &mut self.errors));
            }
        }
        Ok(())
    }

    fn waivers(&mut self, project: &mut Resolved) {
        let waivers: Vec<Placed<Waiver>> = self.reader.block(self.tree, "waive");
        for waiver in &waivers {
            self.close(project, |bridges| closings::of_waiver(waiver, bridges));
        }
    }

    /// Adds what a waiver or a sheet closes. A model with an error may lack the parts that it names.
    fn close(&mut self, project: &mut Resolved, resolve: impl FnOnce(&[&Bridge]) -> Lowered<Vec<InModel>>) {
        if self.has_errors() {
            return;
        }
        match resolve(&Vec::from_iter(project.bridges())) {
            Ok(closings) => project.study.closings.extend(closings),
            Err(failure) => self.errors.extend(failure.cause()),
        }
    }

    fn calculations(&mut self, project: &mut Resolved) -> Result<(), Error> {
        let tree = self.tree;
        let of_calculations = tree.get("calculations").map(References::of_block).unwrap_or_default();
        // Until one calculation has used a model, none can depend on traffic.
        let mut names_results = false;
        for (name, node) in self.reader.entries(tree, "calculations") {
            let references = References::of_block(node);
            self.define_results(&references, node, project)?;
            let mut block = self.reader.read::<Calculation>(node, &name.text);
            if let Some(block) = &block {
                self.slips.calculation(name, block, &project.study.catalogue);
            }
            if let Some(Calculation::Sheet(sheet)) = &block {
                for claim in &sheet.covers.0 {
                    self.close(project, |bridges| closings::of_claim(name, claim, bridges));
                }
            }
            let needs_models = block.as_ref().is_some_and(Calculation::needs_models);
            if self.on_demand == OnDemand::StandIn && (needs_models || self.is_unreal(&references, project)) {
                if !matches!(block, Some(Calculation::Sheet(_))) {
                    return Err(needs_true_values());
                }
                self.unreal.push(&name.text);
            }
            if needs_models {
                if !is_wanted(name, &of_calculations, &project.depth) {
                    continue;
                } else if self.has_errors() {
                    block = None;
                } else {
                    project.solve_models()?;
                }
            }
            names_results |= references.results.iter().any(ResultName::needs_solution) || needs_models;
            if self.calculate(name, block, &mut project.study) {
                self.add_findings(project, names_results)?;
            }
        }
        Ok(())
    }

    /// Adds the checks of the calculation that was made last, rated if it may depend on traffic.
    fn add_findings(&mut self, project: &mut Resolved, may_depend_on_traffic: bool) -> Result<(), Error> {
        let Some((name, calculated)) = project.study.calculations.last() else { return Ok(()) };
        let mut findings = Check::of_findings(&name.text, name.place, calculated);
        if project.depth.rated && may_depend_on_traffic && !findings.is_empty() && !self.has_errors() {
            project.solve_models()?;
            findings = rating::rated_findings(&project.study, &self.reader.scope);
        }
        project.study.findings.extend(findings);
        Ok(())
    }

    /// Runs a calculation, unless its block had an error. Gives whether it has a result.
    fn calculate(&mut self, name: &Name, block: Option<Calculation>, study: &mut Study) -> bool {
        let basis = study.basis();
        let own_sheet = |block: &_| sheet::calculate(name, block, &mut self.reader.scope, &mut self.errors);
        let calculated = match &block {
            Some(block) => calculations::run(name, block, basis, own_sheet),
            None => Err(Failure::default()),
        };
        self.publish(name, calculated, &mut study.calculations)
    }

    /// Whether a block would get stand-ins, by itself or through a sheet.
    fn is_unreal(&self, references: &References, project: &Resolved) -> bool {
        references.results.iter().any(|&name| name.needs_solution() && project.axle(name).is_none())
            || self.unreal.iter().any(|sheet| references.use_calculation(sheet))
    }

    /// Gives the results that a block names their values.
    fn define_results(&mut self, references: &References, block: &Node, project: &mut Resolved) -> Result<(), Error> {
        for &name in &references.results {
            if self.has_errors() {
                self.reader.scope.define(name.whole.to_owned(), None);
                continue;
            }
            let found = match self.on_demand {
                OnDemand::Solve => project.find(name)?,
                OnDemand::StandIn => project.stand_in(name),
            };
            match found {
                Ok(found) => {
                    self.reader.scope.define(name.whole.to_owned(), Some(found.named(name.whole, block.place)))
                }
                Err(hint) => self.reader.scope.explain(name.whole, hint),
            }
        }
        Ok(())
    }

    /// Gives each value of a sheet its name, or marks the sheet as reported. Gives whether it is sound.
    fn publish(&mut self, name: &Name, calculated: Lowered<Calculated>, all: &mut Vec<(Name, Calculated)>) -> bool {
        let sound = calculated.and_then(|calculated| match calculated.sheet.fault() {
            Some(fault) => Err(Diagnostic::from_fault(name.place, fault.clone()).into()),
            None => Ok(calculated),
        });
        match sound {
            Ok(calculated) => {
                calculations::publish(name, &calculated, &mut self.reader.scope);
                all.push((name.clone(), calculated));
                true
            }
            Err(failure) => {
                if let Some(error) = failure.cause() {
                    self.reader.report(error);
                }
                self.reader.scope.define(name.text.clone(), None);
                false
            }
        }
    }
}
