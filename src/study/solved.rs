//! One model of a project, from its blocks to its checks.

use super::results;
use crate::analysis::Unsolvable;
use crate::calc::{Keyed, text};
use crate::checks::{self, Check, Depth, Plan, Subject};
use crate::codes::Rules;
use crate::diag::{Concern, Diagnostic, Warning};
use crate::effects::envelope::Combiner;
use crate::effects::problem::Problem;
use crate::effects::solutions::Effects;
use crate::effects::verify;
use crate::model::construction::Construction;
use crate::model::loading::Loading;
use crate::model::structure::Structure;
use crate::model::{Context, slips};
use crate::project::schema::root;
use std::sync::{Arc, OnceLock};

/// A model that has been lowered.
pub struct Draft {
    /// Empty for the project's own model.
    pub name: String,
    pub block: root::Model,
    pub structure: Structure,
    pub loading: Loading,
    pub construction: Construction,
    pub warnings: Vec<Warning>,
    plans: Vec<Plan>,
    rules: Arc<Rules>,
}

/// A model that has been solved and checked.
pub struct SolvedModel {
    pub draft: Draft,
    pub effects: Arc<Effects>,
    pub checks: Vec<Check>,
    /// What its effects are remembered by.
    key: u128,
    json: OnceLock<serde_json::Value>,
}

#[comemo::memoize]
fn effects(problem: Keyed<&Problem>) -> Result<Arc<Effects>, Unsolvable> {
    Effects::new(problem.value).map(Arc::new)
}

impl Draft {
    pub fn lower(name: &str, mut block: root::Model, context: &Context, errors: &mut Vec<Diagnostic>) -> Self {
        crate::model::structure::expand(&mut block, context, errors);
        let mut structure = Structure::lower(&block, context, errors);
        let mut warnings = Vec::from_iter(structure.slabs.iter().flat_map(|(_, slab)| slab.warnings.iter().cloned()));
        warnings.extend(crate::model::structure::unsoftened(&block));
        let (construction, mut loading) = Construction::lower(&block, &mut structure, context, errors, &mut warnings);
        loading.combine(&block, context, errors, &mut warnings);
        let prefix = if name.is_empty() { String::new() } else { format!("{name}.") };
        let plans = checks::lower(&block, &prefix, &structure, &loading, &construction, context, errors);
        warnings.extend(checks::doubts(&block, &loading, &construction));
        warnings.extend(checks::under_service_loads(&plans, &loading));
        warnings.extend(slips::of_model(&block, &structure, &loading, &construction, &context.catalogue.rules, errors));
        Self {
            name: name.into(),
            block,
            structure,
            loading,
            construction,
            warnings,
            plans,
            rules: context.catalogue.rules.clone(),
        }
    }

    fn problem(&self) -> Problem<'_> {
        Problem::new(&self.structure, &self.loading, &self.construction)
    }

    fn combiner<'a>(&'a self, effects: &'a Effects) -> Combiner<'a> {
        Combiner {
            structure: &self.structure,
            loading: &self.loading,
            construction: &self.construction,
            effects,
            rules: &self.rules,
        }
    }

    pub fn solve(mut self, depth: &Depth) -> Result<SolvedModel, Unsolvable> {
        let problem = self.problem();
        let problem = Keyed::by_bits(&problem);
        let key = problem.key;
        let effects = crate::calc::agreed(|| effects(problem))?;
        let checks = checks::run(&self.plans, &self.combiner(&effects), depth)?;
        if depth.only.is_none() {
            self.warnings.extend(checks::empty_entries(&self.plans, &checks));
            self.warnings.extend(checks::weight_left_out(&checks));
            self.warnings.extend(checks::traffic_left_out(&checks, &self.loading));
        }
        for &node in effects.frame.solver.redundant() {
            let node = &self.structure.model.nodes[node];
            let text = text!(
                "The rigidly joined supports at {} hold the structure in more ways than statics can tell apart. Their sum is right; its sharing is the most even one.",
                "De stivt forbundne oppleggene ved {} er statisk ubestemte seg imellom. Summen er riktig; fordelingen er den jevneste mulige.",
                node.name
            );
            self.warnings.push(Warning { concern: Concern::RedundantSupports, place: node.place, text });
        }
        let unbalanced = verify::balances(&self.combiner(&effects)).into_iter().any(|balance| !balance.holds());
        if let Some(node) =
            self.structure.model.nodes.first().filter(|_| unbalanced || effects.frame.solver.figures() < 3.0)
        {
            let text = text!(
                "The model's stiffnesses differ so much that round-off may spoil its results. Look for very short or very stiff members, or very soft springs.",
                "Modellens stivheter er så ulike at avrundingsfeil kan ødelegge resultatene. Se etter svært korte eller stive staver, eller svært myke fjærer."
            );
            self.warnings.push(Warning { concern: Concern::RoundOff, place: node.place, text });
        }
        let pulling = crate::effects::springs::warnings(&self.block, &self.combiner(&effects));
        self.warnings.extend(pulling);
        Ok(SolvedModel { draft: self, effects, checks, key, json: OnceLock::new() })
    }
}

impl SolvedModel {
    pub fn combiner(&self) -> Combiner<'_> {
        self.draft.combiner(&self.effects)
    }

    /// Its results as names refer to them.
    pub fn json(&self) -> &serde_json::Value {
        self.json.get().unwrap_or_else(|| {
            // Not within the lock: while this thread waits for its parallel work, it may take up a scenario that asks too.
            let json = serde_json::to_value(results::Model::new(self, results::Wanted::All)).unwrap_or_default();
            self.json.get_or_init(|| json)
        })
    }

    /// Counts as a use of its effects, so that they are still remembered when only a check is edited.
    pub fn keep(&self) {
        let problem = self.problem();
        let _ = effects(Keyed { key: self.key, value: &problem });
        self.effects.frame.keep(&problem.routes);
    }

    /// The stretches of its member that a check covers.
    pub fn stretches(&self, check: &Check) -> &[[f64; 2]] {
        match self.draft.plans.iter().find(|plan| plan.blank.id == check.id).map(|plan| &plan.subject) {
            Some(Subject::Member(_, stretches)) => stretches,
            _ => &[],
        }
    }

    /// The members and slabs that no check covers.
    pub fn unchecked(&self) -> Vec<&str> {
        let structure = &self.draft.structure;
        let is_checked = |name: &&str| {
            self.draft.plans.iter().any(|plan| {
                plan.blank.subject.split(", ").any(|subject| subject == *name)
                    && !matches!(plan.subject, Subject::Support(_))
            })
        };
        let slabs = structure.slabs.iter().filter(|(_, slab)| !slab.is_girder).map(|(name, _)| name);
        structure.members.iter().map(|(name, _)| name).chain(slabs).filter(|name| !is_checked(name)).collect()
    }
}

impl std::ops::Deref for SolvedModel {
    type Target = Draft;

    fn deref(&self) -> &Draft {
        &self.draft
    }
}
