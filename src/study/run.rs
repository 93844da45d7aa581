//! One run of a project, with all that it gave.

use super::calculations::Basis;
use super::closings::InModel;
use super::solved::SolvedModel;
use crate::calc::Line;
use crate::checks::coverage::Entry;
use crate::checks::criterion::Calculated;
use crate::checks::{Check, Classification, classify};
use crate::diag::{Diagnostic, Place, Warning};
use crate::model::Bridge;
use crate::model::catalogue::Catalogue;
use crate::model::rules::RuleSet;
use crate::model::structure::Member;
use crate::project::{Name, Node, Scope};
use std::collections::BTreeMap;
use std::sync::OnceLock;

/// One run of a project: as it is given, or in a scenario.
pub struct Study {
    /// The parameters, the values of the sheets, and the results that blocks have named.
    pub scope: Scope,
    /// The values that were given as expressions.
    pub workings: BTreeMap<Place, Line>,
    /// The input of this run.
    pub(super) tree: Node,
    pub catalogue: Catalogue,
    pub rule_set: Option<RuleSet>,
    /// The names of the parameters, in the project's order.
    pub parameters: Vec<String>,
    /// The actions that are derived in a sheet.
    pub actions: Vec<(Name, Calculated)>,
    pub models: Vec<SolvedModel>,
    pub calculations: Vec<(Name, Calculated)>,
    /// The checks of the calculations. The models hold their own.
    pub findings: Vec<Check>,
    /// The warnings about the blocks that all models share, and about the calculations.
    pub(super) slips: Vec<Warning>,
    /// The waivers, and what own sheets say that they cover.
    pub(super) closings: Vec<InModel>,
    /// The models that are loaded by what the traffic does in another.
    pub(super) borrowers: Vec<String>,
    /// Found when it is first asked for.
    pub(super) coverage: OnceLock<Vec<Entry>>,
}

impl Study {
    /// A run that has got as far as the blocks that all models share.
    pub(super) fn new(
        tree: &Node,
        catalogue: Catalogue,
        rule_set: Option<RuleSet>,
        parameters: Vec<String>,
        actions: Vec<(Name, Calculated)>,
    ) -> Self {
        let mut findings = Vec::new();
        for (name, action) in &actions {
            findings.extend(Check::of_findings(&name.text, name.place, action));
        }
        Self {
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
            closings: Vec::new(),
            borrowers: Vec::new(),
            coverage: OnceLock::new(),
        }
    }

    pub fn bridges(&self) -> impl Iterator<Item = &Bridge> {
        self.models.iter().map(|solved| &solved.bridge)
    }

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
        classify(self.models.iter().map(|solved| (&solved.bridge.loading, &solved.checks[..])), &self.findings)
    }

    /// The model and the member that a name such as `shell.deck` stands for.
    pub fn member(&self, name: &Name) -> Result<(&SolvedModel, &Member), Diagnostic> {
        self.basis().member(name)
    }

    /// What a calculation may build on.
    pub(super) fn basis(&self) -> Basis<'_> {
        Basis { catalogue: &self.catalogue, models: &self.models, traffic: None }
    }

    /// The sheet behind a check, be it its own or that of a calculation.
    pub fn sheet_of<'a>(&'a self, check: &'a Check) -> Option<&'a crate::calc::Sheet> {
        let mut calculations = self.calculations.iter().chain(&self.actions);
        check.sheet.as_ref().or_else(|| {
            calculations.find(|(name, _)| name.place == check.place).map(|(_, calculated)| &calculated.sheet)
        })
    }
}
