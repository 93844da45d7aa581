//! Lowers what acts on a model: load cases, traffic, and the combinations of them.

mod apart;
mod case;
mod combination;
mod lane_load;
mod load;
mod names;
mod rivalry;
mod roadway;
mod rule_set;
mod traffic;
mod vehicle;

pub use case::LoadCase;
pub use combination::{Combination, Variant};
pub use load::Loader;
pub use traffic::Moving;
pub use vehicle::{Vehicle, vehicles};

use super::Context;
use super::register::{Failure, Lowered};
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
    pub is_left_to_own: bool,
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
        let usual = match action {
            _ if action.is_permanent() => Duration::Permanent,
            Action::Wind | Action::Accidental => Duration::Instantaneous,
            Action::Variable | Action::Temperature | Action::Friction | Action::Snow => Duration::Medium,
            _ => Duration::Short,
        };
        Self {
            name,
            owner: owner.into(),
            action,
            duration: duration.unwrap_or(usual),
            reversible: false,
            effect,
            normal: true,
            rivals: IndexSet::new(),
            staged: None,
            marked: None,
            weighted: None,
            is_left_to_own: false,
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
        match (self.of_stages(), self.name.text.as_str()) {
            (Some(title), _) => title,
            (None, "prestress") => text!("prestress", "forspenning"),
            (None, name) => Text::same(name),
        }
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
            let cases = case
                .as_ref()
                .ok_or_else(Failure::default)
                .and_then(|case| case::lower(name, case, structure, context, errors));
            loading.broken.extend(cases.is_err().then(|| name.text.clone()));
            loading.cases.extend(cases.map_err(|failure| errors.extend(failure.cause())).unwrap_or_default());
        }
        loading.cases.extend(prestress);
        let entries = block
            .traffic
            .0
            .iter()
            .map(|entry| (entry, false))
            .chain(block.transports.0.iter().map(|entry| (entry, true)));
        for ((name, entry), is_transport) in entries {
            match entry
                .as_ref()
                .ok_or_else(Failure::default)
                .and_then(|entry| traffic::lower(name, entry, is_transport, structure, context))
            {
                Ok((moving, braking)) => {
                    loading.moving.push(moving);
                    loading.cases.extend(braking);
                }
                Err(failure) => {
                    loading.broken.push(name.text.clone());
                    errors.extend(failure.cause());
                }
            }
        }
        for entry in 0..loading.moving.len() {
            match traffic::with_ordinary_traffic(&loading.moving[entry], &loading.moving) {
                Ok(Some(joined)) => loading.moving[entry] = joined,
                Ok(None) => {}
                Err(failure) => errors.extend(failure.cause()),
            }
        }
        for (i, case) in loading.cases.iter().enumerate() {
            let source = Source::new(case.name.clone(), &case.owner, case.action, case.duration, Effect::Solution(i));
            let normal =
                loading.moving.iter().all(|moving| moving.name.text != case.owner || !moving.action.is_transport());
            let marked = case.with_traffic.then_some(Marked::WindWithTraffic);
            loading.sources.push(Source { reversible: case.reversible, normal, marked, ..source });
        }
        for (i, moving) in loading.moving.iter().enumerate() {
            for k in 0..moving.vehicles.len() {
                let source = Source::new(
                    moving.name.clone(),
                    &moving.name.text,
                    moving.action,
                    moving.duration,
                    Effect::Traffic(i, k),
                );
                let is_apart = moving.action == Action::Traffic && moving.vehicles[k].0.block.lane_load_apart;
                let marked = is_apart.then_some(Marked::LaneLoad);
                loading.sources.push(Source { normal: k == 0 && !moving.action.is_transport(), marked, ..source });
            }
        }
        let names: Vec<_> = loading
            .cases
            .iter()
            .map(|case| &case.name)
            .chain(loading.moving.iter().map(|moving| &moving.name))
            .collect();
        let mut seen = std::collections::BTreeSet::new();
        for name in names.into_iter().filter(|name| !seen.insert(&name.text)) {
            errors.push(
                Diagnostic::at(name.place, format!("there is another load case or traffic entry called `{name}`"))
                    .hint("rename one of them"),
            );
        }
        loading
    }

    /// Settles what excludes what, and makes the combinations. The sources must be complete.
    pub fn combine(
        &mut self,
        block: &root::Model,
        context: &Context,
        errors: &mut Vec<Diagnostic>,
        warnings: &mut Vec<Warning>,
    ) {
        let mut groups: Vec<Vec<Vec<usize>>> = Vec::new();
        for names in block.exclusive.iter().filter_map(|names| names.0.as_ref()) {
            let mut sources =
                |name| self.named(name).map_err(|failure| errors.extend(failure.cause())).unwrap_or_default();
            let mut members: Vec<Vec<_>> =
                names.iter().map(|together| together.0.iter().flat_map(&mut sources).collect()).collect();
            // One action type by itself means its cases among themselves.
            if let [all] = &members[..] {
                members = all.iter().map(|&source| vec![source]).collect();
            }
            groups.push(members);
        }
        let alternatives = |source: &Source| {
            if let Effect::Solution(i) = source.effect {
                self.cases.get(i).and_then(|case| case.alternative.as_ref())
            } else {
                None
            }
        };
        for key in self.sources.iter().filter_map(alternatives).collect::<std::collections::BTreeSet<_>>() {
            groups.push(
                (0..self.sources.len())
                    .filter(|&i| alternatives(&self.sources[i]) == Some(key))
                    .map(|i| vec![i])
                    .collect(),
            );
        }
        for members in &groups {
            for (i, own) in members.iter().enumerate() {
                let others = members.iter().enumerate().filter(|(j, _)| *j != i).flat_map(|(_, others)| others);
                own.iter().for_each(|&source| {
                    self.sources[source].rivals.extend(others.clone().filter(|&&other| other != source))
                });
            }
        }
        self.keep_full_wind_apart();
        let mut generated = context.rule_set.iter().flat_map(|set| set.block.combinations.iter());
        if generated.any(|(_, own)| own.limit_state == LimitState::Accidental) {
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
        for (i, source) in
            self.sources.iter().enumerate().filter(|(_, source)| source.normal || source.action.is_transport())
        {
            if self
                .combinations
                .iter()
                .flat_map(|combination| &combination.variants)
                .all(|variant| self.factors_on(variant, i) == [0.0; 2])
            {
                let text = text!(
                    "No combination uses the load case {}, so no check includes it.",
                    "Ingen kombinasjon bruker lasttilfellet {}, så det inngår ikke i noen kontroll.",
                    source.name.text
                );
                warnings.push(Warning { concern: Concern::UnusedLoad, place: source.name.place, text });
            }
        }
    }

    /// The sources that a name stands for: a load case, all that stem from one entry, or all of an action type.
    pub fn named(&self, name: &Name) -> Lowered<Vec<usize>> {
        let those = |wanted: &dyn Fn(&Source) -> bool| {
            (0..self.sources.len()).filter(|&i| wanted(&self.sources[i])).collect::<Vec<_>>()
        };
        let own = those(&|source| source.name.text == name.text || source.owner == name.text);
        match Action::named(&name.text) {
            _ if !own.is_empty() => Ok(own),
            _ if self.broken.contains(&name.text) => Err(Failure::default()),
            Some(action) => Ok(those(&|source| source.action == action)),
            None => {
                let known = self
                    .sources
                    .iter()
                    .map(|source| source.name.text.as_str())
                    .chain(Action::ALL.map(|(_, key, _)| key));
                Err(Diagnostic::unknown(name.place, "load case", &name.text, known).into())
            }
        }
    }

    /// The load case of a name.
    pub fn case(&self, name: &Name) -> Lowered<usize> {
        let found = self.cases.iter().position(|case| case.name.text == name.text);
        found.ok_or_else(|| match self.broken.contains(&name.text) {
            true => Failure::default(),
            false => Diagnostic::unknown(
                name.place,
                "load case",
                &name.text,
                self.cases.iter().map(|case| case.name.text.as_str()),
            )
            .into(),
        })
    }
}
