//! One model of a project, from its blocks to its checks.

use crate::analysis::Unsolvable;
use crate::calc::{Keyed, text};
use crate::checks::coverage::Accounts;
use crate::checks::{self, Check, Depth, Plans};
use crate::diag::{Concern, Diagnostic, Warning};
use crate::effects::envelope::Combiner;
use crate::effects::problem::Problem;
use crate::effects::situation::Situation;
use crate::effects::solutions::Effects;
use crate::effects::{springs, verify};
use crate::model::{Bridge, Context};
use crate::project::schema::root;
use std::sync::{Arc, OnceLock};

/// With fewer significant figures than this left by the factorisation, round-off is warned of.
const FEWEST_FIGURES: f64 = 3.0;

/// A model whose checks have been planned. Nothing has been solved.
pub struct PlannedModel {
    pub bridge: Bridge,
    /// What is to be checked, and where.
    plans: Plans,
}

/// A model that has been solved and checked.
pub struct SolvedModel {
    pub bridge: Bridge,
    /// What was to be checked, and where.
    plans: Plans,
    pub effects: Arc<Effects>,
    pub checks: Vec<Check>,
    /// What its effects are remembered by.
    key: u128,
    accounts: OnceLock<Accounts>,
    json: OnceLock<serde_json::Value>,
}

#[comemo::memoize]
fn effects(problem: Keyed<&Problem>) -> Result<Arc<Effects>, Unsolvable> {
    Effects::new(problem.value).map(Arc::new)
}

fn problem(bridge: &Bridge) -> Problem<'_> {
    Problem::new(&bridge.structure, &bridge.loading, &bridge.construction)
}

fn combiner<'a>(bridge: &'a Bridge, effects: &'a Effects) -> Combiner<'a> {
    Situation::finished(bridge, effects).combiner
}

/// The warnings that only the solution can give.
fn doubts_about_solution(bridge: &Bridge, effects: &Effects) -> Vec<Warning> {
    let combiner = combiner(bridge, effects);
    let nodes = &bridge.structure.model.nodes;
    let mut warnings = Vec::new();
    for &node in effects.frame.solver.redundant() {
        let text = text!(
            "The rigidly joined supports at {} hold the structure in more ways than statics can tell apart. Their sum is right; its sharing is the most even one.",
            "De stivt forbundne oppleggene ved {} er statisk ubestemte seg imellom. Summen er riktig; fordelingen er den jevneste mulige.",
            nodes[node].name
        );
        warnings.push(Warning { concern: Concern::RedundantSupports, place: nodes[node].place, text });
    }
    let is_unbalanced = verify::balances(&combiner).into_iter().any(|balance| !balance.holds());
    if let Some(node) = nodes.first()
        && (is_unbalanced || effects.frame.solver.figures() < FEWEST_FIGURES)
    {
        let text = text!(
            "The model's stiffnesses differ so much that round-off may spoil its results. Look for very short or very stiff members, or very soft springs.",
            "Modellens stivheter er så ulike at avrundingsfeil kan ødelegge resultatene. Se etter svært korte eller stive staver, eller svært myke fjærer."
        );
        warnings.push(Warning { concern: Concern::RoundOff, place: node.place, text });
    }
    warnings.extend(springs::warnings(&bridge.block, &combiner));
    warnings
}

impl PlannedModel {
    /// Resolves a model's blocks and plans its checks. What is wrong is left out, and added to `errors`.
    pub fn new(name: &str, block: root::Model, context: &Context, errors: &mut Vec<Diagnostic>) -> Self {
        let mut bridge = Bridge::lower(name, block, context, errors);
        let plans = checks::lower(&bridge, context.catalogue, context.scope, errors);
        bridge.warnings.extend(checks::in_plans(&plans, &bridge));
        bridge.look_for_slips(errors);
        Self { bridge, plans }
    }

    /// The ids of the checks that may come. One whose force never occurs is left out when the model is solved.
    pub fn check_ids(&self) -> impl Iterator<Item = &str> {
        self.plans.asked.iter().map(|plan| plan.blank.id.as_str())
    }

    pub fn solve(self, depth: &Depth) -> Result<SolvedModel, Unsolvable> {
        let Self { mut bridge, plans } = self;
        let problem = problem(&bridge);
        let problem = Keyed::by_bits(&problem);
        let key = problem.key;
        let effects = crate::calc::agreed(|| effects(problem))?;
        let checks = checks::run(&plans, &Situation::finished(&bridge, &effects), depth)?;
        if depth.only.is_none() {
            bridge.warnings.extend(checks::in_results(&plans, &checks, &bridge.loading));
        }
        let doubts = doubts_about_solution(&bridge, &effects);
        bridge.warnings.extend(doubts);
        Ok(SolvedModel { bridge, plans, effects, checks, key, accounts: OnceLock::new(), json: OnceLock::new() })
    }
}

impl SolvedModel {
    pub fn combiner(&self) -> Combiner<'_> {
        combiner(&self.bridge, &self.effects)
    }

    /// Its results as names refer to them. `work_out` is called only the first time.
    pub fn json(&self, work_out: impl FnOnce() -> serde_json::Value) -> &serde_json::Value {
        self.json.get().unwrap_or_else(|| {
            // Not within the lock: while this thread waits for its parallel work, it may take up a scenario that asks too.
            let json = work_out();
            self.json.get_or_init(|| json)
        })
    }

    /// The ids of the checks that were planned, with those that were left out as their force never occurs.
    pub fn planned_ids(&self) -> impl Iterator<Item = &str> {
        self.plans.asked.iter().map(|plan| plan.blank.id.as_str())
    }

    pub fn plan_of(&self, check: &Check) -> Option<&checks::Plan> {
        self.plans.asked.iter().find(|plan| plan.blank.id == check.id)
    }

    /// One of its checks under other traffic, if it can be made again.
    pub fn check_under(&self, check: &Check, tried: checks::Tried) -> Option<Check> {
        self.plan_of(check)?.under(check, &Situation::finished(&self.bridge, &self.effects), tried)
    }

    /// Counts as a use of its effects, so that they are still remembered when only a check is edited.
    pub fn keep(&self) {
        let problem = problem(&self.bridge);
        let _ = effects(Keyed { key: self.key, value: &problem });
        self.effects.frame.keep(&problem.routes);
    }

    /// The stretches of its member that a check covers.
    pub fn stretches(&self, check: &Check) -> &[[f64; 2]] {
        self.plans.asked.iter().find(|plan| plan.blank.id == check.id).map_or(&[], |plan| plan.subject.stretches())
    }

    /// Whether the model asks for any check.
    pub fn has_plans(&self) -> bool {
        !self.plans.asked.is_empty()
    }

    /// What its checks have verified, and what they leave.
    pub fn accounts(&self) -> &Accounts {
        self.accounts.get().unwrap_or_else(|| {
            // Not within the lock, as the work is parallel.
            let situation = Situation::finished(&self.bridge, &self.effects);
            let accounts = Accounts::new(&self.plans, &self.checks, &self.bridge, &situation);
            self.accounts.get_or_init(|| accounts)
        })
    }
}

impl std::ops::Deref for SolvedModel {
    type Target = Bridge;

    fn deref(&self) -> &Bridge {
        &self.bridge
    }
}
