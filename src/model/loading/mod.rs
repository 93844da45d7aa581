//! Lowers what acts on a model: load cases, traffic, and the combinations of them.

mod apart;
mod case;
mod combination;
mod lane_load;
mod load;
mod names;
mod reference;
mod rivalry;
mod roadway;
mod rule_set;
mod traffic;

pub use super::catalogue::vehicle::vehicles;
pub use case::LoadCase;
pub use combination::{Combination, Variant};
pub use load::{ListedValue, Loader};
pub use reference::Reference;
pub use traffic::Moving;

use super::Context;
use super::register::{Failure, reported};
use super::structure::{Structure, plane};
use crate::analysis::traffic::Train;
use crate::calc::{Text, amount, text};
use crate::codes::{Duration, LimitState};
use crate::diag::{Concern, Diagnostic, Warning};
use crate::project::Name;
use crate::project::schema::combination::Marked;
use crate::project::schema::load::Action;
use crate::project::schema::root;
use indexmap::IndexSet;
use lane_load::Weighted;
use rivalry::Rivalry;
use std::collections::BTreeSet;

#[derive(Debug, Default)]
pub struct Loading {
    pub cases: Vec<LoadCase>,
    pub moving: Vec<Moving>,
    pub sources: Vec<Source>,
    pub rivalries: Vec<Rivalry>,
    pub combinations: Vec<Combination>,
    /// Names whose blocks had errors.
    broken: Vec<String>,
}

/// Something that a combination puts a factor on.
#[derive(Debug, Clone)]
pub struct Source {
    pub name: Name,
    /// The entry of the project that it stems from.
    pub owner: String,
    pub action: Action,
    pub duration: Duration,
    pub reversible: bool,
    pub effect: Effect,
    /// The place among the load cases of the one that it stands for, also where that acts through the stages.
    pub load_case: Option<usize>,
    /// Whether it acts in the project as given, and not only when another class or a transport is tried.
    pub normal: bool,
    /// The sources that it never acts with.
    pub rivals: IndexSet<usize>,
    /// What it is, if its effects have built up through the stages.
    pub staged: Option<Staged>,
    /// What makes it, or its lane load, take other factors than the rest of its action.
    pub marked: Option<Marked>,
    /// The traffic that it stands in for, with another share of the lane load.
    pub weighted: Option<Weighted>,
    /// Whether it is an accidental load that the project combines itself.
    pub is_combined_by_project: bool,
    /// Whether it is the prestress of the tendons, which the project has given no name.
    pub is_of_tendons: bool,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Staged {
    /// A load case that stays on, or the prestress.
    LoadCase,
    /// What the loads that came off again have left behind.
    Temporary,
    Creep,
    Shrinkage,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Effect {
    /// One of the analysis's solutions.
    Solution(usize),
    /// A traffic entry with one of its vehicles.
    Traffic(usize, usize),
}

impl Source {
    pub fn new(name: Name, owner: &str, action: Action, duration: Option<Duration>, effect: Effect) -> Self {
        Self {
            name,
            owner: owner.into(),
            action,
            duration: duration.unwrap_or(action.usual_duration()),
            reversible: false,
            effect,
            load_case: None,
            normal: true,
            rivals: IndexSet::new(),
            staged: None,
            marked: None,
            weighted: None,
            is_combined_by_project: false,
            is_of_tendons: false,
        }
    }

    /// What the report calls it, if the stages bring it and the project has given it no name.
    pub fn of_stages(&self) -> Option<Text> {
        match self.staged? {
            Staged::LoadCase => None,
            Staged::Temporary => Some(text!("temporary loads", "midlertidige laster")),
            Staged::Creep => Some(text!("creep", "kryp")),
            Staged::Shrinkage => Some(text!("shrinkage", "svinn")),
        }
    }

    pub fn title(&self) -> Text {
        if let Some(weighted) = self.weighted {
            let share = amount(weighted.lane_share, "");
            return text!("{}, with {} × its lane load", "{}, med {} × jevnt fordelt last", self.name.text, share);
        }
        if self.is_of_tendons {
            return Action::Prestress.text();
        }
        self.of_stages().unwrap_or_else(|| Text::same(&*self.name.text))
    }
}

/// The load of a train's heaviest axle.
pub fn heaviest_axle(train: &Train) -> f64 {
    let free = train.block.map_or(0.0, |block| block.free_axle);
    train.axles.iter().map(|[_, load]| *load).fold(free, f64::max)
}

impl Loading {
    /// The largest factor that a source gets in an ultimate combination.
    pub fn largest_factor(&self, source: usize) -> f64 {
        let is_ultimate = |state: Option<LimitState>| state.is_none_or(|state| state == LimitState::Ultimate);
        let combinations = self.combinations.iter().filter(|combination| is_ultimate(combination.limit_state));
        let variants = combinations.flat_map(|combination| &combination.variants);
        variants.map(|variant| variant.factors[source][0].abs()).fold(0.0, f64::max)
    }

    /// The load cases and the traffic, each as a source.
    pub fn lower(
        block: &root::Model,
        prestress: Option<LoadCase>,
        structure: &Structure,
        context: &Context,
        errors: &mut Vec<Diagnostic>,
    ) -> Self {
        let mut loading = Self::default();
        for (name, case) in &block.load_cases.0 {
            let case = case.as_ref().ok_or_else(Failure::default);
            let lowered = case.and_then(|case| case::lower(name, case, structure, context, errors));
            match reported(lowered, errors) {
                Some(cases) => loading.cases.extend(cases),
                None => loading.broken.push(name.text.clone()),
            }
        }
        loading.cases.extend(prestress);
        loading.lower_traffic(block, structure, context, errors);
        loading.list_sources();
        loading.refuse_shared_names(errors);
        loading
    }

    /// Adds the traffic and the transports, with the load cases of their braking.
    fn lower_traffic(
        &mut self,
        block: &root::Model,
        structure: &Structure,
        context: &Context,
        errors: &mut Vec<Diagnostic>,
    ) {
        for (entries, is_transport) in [(&block.traffic, false), (&block.transports, true)] {
            for (name, entry) in &entries.0 {
                let entry = entry.as_ref().ok_or_else(Failure::default);
                let lowered = entry.and_then(|entry| traffic::lower(name, entry, is_transport, structure, context));
                match reported(lowered, errors) {
                    Some((moving, braking)) => {
                        self.moving.push(moving);
                        self.cases.extend(braking);
                    }
                    None => self.broken.push(name.text.clone()),
                }
            }
        }
        for entry in 0..self.moving.len() {
            let joined = traffic::with_ordinary_traffic(&self.moving[entry], &self.moving);
            if let Some(Some(joined)) = reported(joined, errors) {
                self.moving[entry] = joined;
            }
        }
    }

    /// Makes a source of each load case, and of each vehicle of each traffic entry.
    fn list_sources(&mut self) {
        for (i, case) in self.cases.iter().enumerate() {
            let is_of_transport =
                self.moving.iter().any(|moving| moving.name.text == case.owner && moving.action.is_transport());
            self.sources.push(Source {
                load_case: Some(i),
                reversible: case.reversible,
                normal: !is_of_transport,
                marked: case.with_traffic.then_some(Marked::WindWithTraffic),
                is_of_tendons: case.is_of_tendons,
                ..Source::new(case.name.clone(), &case.owner, case.action, case.duration, Effect::Solution(i))
            });
        }
        for (i, moving) in self.moving.iter().enumerate() {
            for (k, (vehicle, _)) in moving.vehicles.iter().enumerate() {
                let is_apart = moving.action == Action::Traffic && vehicle.block.lane_load_apart;
                let effect = Effect::Traffic(i, k);
                self.sources.push(Source {
                    normal: k == 0 && !moving.action.is_transport(),
                    marked: is_apart.then_some(Marked::LaneLoad),
                    ..Source::new(moving.name.clone(), &moving.name.text, moving.action, moving.duration, effect)
                });
            }
        }
    }

    fn refuse_shared_names(&self, errors: &mut Vec<Diagnostic>) {
        let mut seen = BTreeSet::new();
        for name in self.cases.iter().map(|case| &case.name).chain(self.moving.iter().map(|moving| &moving.name)) {
            if !seen.insert(&name.text) {
                let message = format!("there is another load case or traffic entry called `{name}`");
                errors.push(Diagnostic::at(name.place, message).hint("rename one of them"));
            }
        }
    }

    /// Settles what excludes what, and makes the combinations. The sources must be complete.
    pub fn combine(
        &mut self,
        block: &root::Model,
        context: &Context,
        errors: &mut Vec<Diagnostic>,
        warnings: &mut Vec<Warning>,
    ) {
        self.keep_exclusive_apart(block, errors);
        self.keep_alternatives_apart();
        self.keep_full_wind_apart();
        let mut generated = context.rule_set.iter().flat_map(|set| set.block.combinations.iter());
        if generated.any(|(_, expression)| expression.limit_state == LimitState::Accidental) {
            self.keep_accidents_apart(block);
        }
        self.combinations = combination::lower(block, self, context, errors);
        self.weigh_lane_loads();
        self.rivalries = Rivalry::all(&self.sources, errors);
        warnings.extend(names::doubts(block, self, context));
        warnings.extend(plane::sideways_loads(block));
        // Several entries may drive one doubtful vehicle.
        for warning in self.moving.iter().flat_map(|moving| &moving.warnings) {
            if !warnings.contains(warning) {
                warnings.push(warning.clone());
            }
        }
        self.warn_of_unused(warnings);
    }

    fn warn_of_unused(&self, warnings: &mut Vec<Warning>) {
        for (i, source) in self.sources.iter().enumerate() {
            let may_act = source.normal || source.action.is_transport();
            let mut variants = self.combinations.iter().flat_map(|combination| &combination.variants);
            if may_act && variants.all(|variant| self.factors_on(variant, i) == [0.0; 2]) {
                let text = text!(
                    "No combination uses the load case {}, so no check includes it.",
                    "Ingen kombinasjon bruker lasttilfellet {}, så det inngår ikke i noen kontroll.",
                    source.name.text
                );
                warnings.push(Warning { concern: Concern::UnusedLoad, place: source.name.place, text });
            }
        }
    }
}
