//! The forces and motions of one model: its load cases, stages and envelopes.

use super::{COMPONENTS, Component, Named, REACTIONS, components};
use crate::analysis::component::{MZ, UX, UZ};
use crate::analysis::stages::Snapshot;
use crate::analysis::{Probe, Solution, State};
use crate::calc::search::greatest;
use crate::calc::{DAY, MPA};
use crate::effects::envelope::{self, Aim, Selection};
use crate::effects::solutions::{Extreme, Site};
use crate::model::loading::{Effect, Loading};
use crate::study::solved::SolvedModel;
use indexmap::IndexMap;
use rayon::prelude::*;
use serde::Serialize;

/// The results that are worked out: all of them, or those on the way to one name.
#[derive(Clone, Copy)]
pub enum Wanted<'a> {
    All,
    Path(&'a str),
}

impl Wanted<'_> {
    /// What is wanted under a key, if anything is.
    fn under(self, key: &str) -> Option<Self> {
        match self {
            Self::All => Some(self),
            Self::Path(path) => crate::project::after(path, key).map(Self::Path),
        }
    }

    fn entry(self, group: &str, name: &str) -> Option<Self> {
        self.under(group)?.under(name)
    }
}

/// Other traffic than the project gives, for the envelopes.
pub struct Instead<'a> {
    /// The loads that act in the combinations.
    pub selection: &'a Selection,
    /// The traffic entry, and the vehicle of it, that stands in for any that is wanted.
    pub vehicle: Option<(usize, usize)>,
}

struct Values(&'static [Component], State);

impl Serialize for Values {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        // Adding zero turns a negative zero into a plain one.
        serializer.collect_map(self.0.iter().map(|component| (component.key, self.1[component.index] + 0.0)))
    }
}

/// The forces and motions under one load case, or at one stage.
#[derive(Serialize)]
struct Response<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    day: Option<f64>,
    reactions: Named<'a, Values>,
    displacements: Named<'a, Values>,
    points: Named<'a, Values>,
    members: Named<'a, Named<'a, Both<Peak>>>,
    /// In a stage with tendons: the forces at the points without the tendons' own push, and that push.
    #[serde(skip_serializing_if = "IndexMap::is_empty")]
    secondary: Named<'a, Values>,
    #[serde(skip_serializing_if = "IndexMap::is_empty")]
    primary: Named<'a, Values>,
    /// The mean stress of the tendons at each point that has any.
    #[serde(skip_serializing_if = "IndexMap::is_empty")]
    stress: Named<'a, f64>,
}

#[derive(Serialize)]
struct Both<T> {
    max: T,
    min: T,
}

#[derive(Serialize)]
struct Peak {
    value: f64,
    at: f64,
}

#[derive(Serialize)]
struct Envelope<'a> {
    /// The heaviest axle of a traffic entry's vehicle.
    #[serde(skip_serializing_if = "Option::is_none")]
    axle: Option<f64>,
    points: Named<'a, Named<'a, Both<Bound<'a>>>>,
    reactions: Named<'a, Named<'a, Both<Bound<'a>>>>,
}

#[derive(Serialize)]
struct Bound<'a> {
    value: f64,
    with: With,
    #[serde(flatten)]
    governing: Option<Governing<'a>>,
}

#[derive(Serialize)]
struct With {
    #[serde(flatten)]
    forces: Values,
    #[serde(flatten)]
    loads: Option<Placed>,
}

/// Where traffic stands.
#[derive(Serialize)]
struct Placed {
    /// Of the first axle, or of the start of a block. Null if the vehicle is absent.
    position: Option<f64>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    loads: Vec<PlacedLoad>,
}

#[derive(Serialize)]
struct PlacedLoad {
    from: f64,
    to: f64,
    y: f64,
    /// A force where `from` equals `to`, and otherwise a force per length.
    load: f64,
}

#[derive(Serialize)]
pub struct Governing<'a> {
    combination: String,
    factors: Named<'a, f64>,
    #[serde(skip_serializing_if = "IndexMap::is_empty")]
    traffic: Named<'a, Placed>,
}

#[derive(Serialize, Default)]
pub struct Model<'a> {
    load_cases: Named<'a, Response<'a>>,
    stages: Named<'a, Response<'a>>,
    traffic: Named<'a, Envelope<'a>>,
    combinations: Named<'a, Envelope<'a>>,
}

impl Placed {
    fn new(extreme: &Extreme) -> Self {
        let parts = &extreme.placement.parts;
        let loads = parts.iter().map(|part| PlacedLoad {
            from: part.stretch[0],
            to: part.stretch[1],
            y: part.middle(),
            load: part.load,
        });
        Self {
            position: parts.iter().find(|part| part.heavy).map(|part| part.stretch[0] + 0.0),
            loads: loads.collect(),
        }
    }
}

impl<'a> Governing<'a> {
    pub fn new(solved: &'a SolvedModel, loads: &envelope::Governing) -> Self {
        let acting = || {
            solved
                .loading
                .sources
                .iter()
                .enumerate()
                .filter(|(i, _)| loads.factors[*i] != 0.0)
                .map(|(i, source)| (i, source.name.text.as_str()))
        };
        Self {
            combination: solved.loading.combinations[loads.combination].title(loads.variant).en.into_owned(),
            factors: acting().map(|(i, name)| (name, loads.factors[i])).collect(),
            traffic: acting()
                .filter_map(|(i, name)| Some((name, Placed::new(loads.placements[i].as_ref()?))))
                .collect(),
        }
    }
}

impl<'a> Response<'a> {
    fn new(solved: &'a SolvedModel, solution: &Solution, wanted: Wanted, state: impl Fn(&Probe) -> State) -> Self {
        let structure = &solved.structure;
        let motion = |node: usize| State::from_fn(|i, _| if i < 6 { 0.0 } else { solution.motion[node][i - 6] });
        let peaks = |member| {
            let diagram = solved.combiner().diagram(member, solution);
            let peak = |i: usize, sign: f64| {
                let (at, state) = greatest(&diagram, |(_, state)| sign * state[i]).copied().unwrap_or_default();
                Peak { value: state[i] + 0.0, at }
            };
            COMPONENTS[..=UZ]
                .iter()
                .map(|c| (c.key, Both { max: peak(c.index, 1.0), min: peak(c.index, -1.0) }))
                .collect()
        };
        Self {
            day: None,
            reactions: structure
                .supports
                .iter()
                .map(|(name, &support)| (name, Values(&REACTIONS, state(&Probe::Support(support)))))
                .collect(),
            displacements: structure
                .nodes
                .iter()
                .map(|(name, &node)| (name, Values(&COMPONENTS[UX..], Probe::Support(0).tidy(motion(node), 0.0))))
                .collect(),
            points: structure
                .points
                .iter()
                .map(|(name, point)| (name, Values(components(&point.probe), state(&point.probe))))
                .collect(),
            members: structure
                .members
                .iter()
                .filter_map(|(name, member)| wanted.entry("members", name).map(|_| (name, peaks(member))))
                .collect(),
            secondary: Named::new(),
            primary: Named::new(),
            stress: Named::new(),
        }
    }
}

impl<'a> Envelope<'a> {
    fn new(
        solved: &'a SolvedModel,
        wanted: Wanted,
        bound: impl Fn(&Site, &Component, bool) -> Option<Bound<'a>> + Sync,
    ) -> Self {
        let all = |group: &str, places: Vec<(&'a str, Probe)>| {
            let bounds = |(name, probe): (&'a str, Probe)| {
                let (wanted, site) = (wanted.entry(group, name)?, solved.effects.site(probe));
                let both = |c: &Component| {
                    wanted.under(c.key)?;
                    Some((c.key, Both { max: bound(&site, c, true)?, min: bound(&site, c, false)? }))
                };
                Some((name, components(&site.probe).iter().filter_map(both).collect()))
            };
            places.into_par_iter().filter_map(bounds).collect::<Vec<_>>().into_iter().collect()
        };
        Self {
            axle: None,
            points: all(
                "points",
                solved.structure.points.iter().map(|(name, point)| (name, point.probe.clone())).collect(),
            ),
            reactions: all(
                "reactions",
                solved.structure.supports.iter().map(|(name, &support)| (name, Probe::Support(support))).collect(),
            ),
        }
    }
}

/// The sets of combinations that are enveloped: each by itself, and then those of each limit state.
pub fn envelopes(loading: &Loading) -> Vec<(&str, Vec<usize>)> {
    let mut sets: Vec<_> = loading
        .combinations
        .iter()
        .enumerate()
        .map(|(i, combination)| (combination.name.text.as_str(), vec![i]))
        .collect();
    for (key, state) in crate::codes::LIMIT_STATES {
        let members: Vec<_> =
            (0..loading.combinations.len()).filter(|&i| loading.combinations[i].limit_state == Some(state)).collect();
        sets.extend((!members.is_empty() && sets.iter().all(|(name, _)| *name != key)).then_some((key, members)));
    }
    sets
}

impl<'a> Response<'a> {
    fn of_stage(solved: &'a SolvedModel, day: f64, snapshot: &Snapshot, wanted: Wanted) -> Self {
        let structure = &solved.structure;
        let read = |probe: &Probe| probe.read(&structure.model, [&snapshot.total, &snapshot.secondary]);
        let mut response = Self::new(solved, &snapshot.total, wanted, |probe| read(probe)[0]);
        response.day = Some(day / DAY);
        if solved.construction.tendons.is_empty() {
            return response;
        }
        for (name, point) in structure.points.iter() {
            let Some(member) = structure.members.named(&point.on) else { continue };
            let states = read(&point.probe);
            response.secondary.insert(name, Values(&COMPONENTS[..=MZ], states[1]));
            response.primary.insert(name, Values(&COMPONENTS[..=MZ], states[0] - states[1]));
            let mut force = 0.0;
            let mut area = 0.0;
            for tendon in solved.construction.passing(member.segment(point.at[0], false), point.at[0], Some(snapshot)) {
                force += tendon.stress * (tendon.area + tendon.lost);
                area = area + tendon.area + tendon.lost;
            }
            if area > 0.0 {
                response.stress.insert(name, force / area / MPA);
            }
        }
        response
    }
}

impl<'a> Bound<'a> {
    fn new(site: &Site, component: &Component, state: State, loads: Option<Placed>) -> Self {
        let with = With { forces: Values(components(&site.probe), state), loads };
        Self { value: state[component.index] + 0.0, with, governing: None }
    }

    /// The extreme of some combinations. Its loads stand with the combination, so `with` has only their position.
    fn of_combinations(
        solved: &'a SolvedModel,
        site: &Site,
        component: &Component,
        loads: &envelope::Governing,
    ) -> Self {
        let sources = &solved.loading.sources;
        let is_traffic = |i: &usize| loads.factors[*i] != 0.0 && matches!(sources[*i].effect, Effect::Traffic(..));
        let first = (0..loads.factors.len()).find(is_traffic).and_then(|i| loads.placements[i].as_ref());
        let position = first.map(|extreme| Placed { loads: Vec::new(), ..Placed::new(extreme) });
        Self { governing: Some(Governing::new(solved, loads)), ..Self::new(site, component, loads.state, position) }
    }
}

impl<'a> Model<'a> {
    pub fn new(solved: &'a SolvedModel, wanted: Wanted) -> Self {
        Self::under(solved, wanted, &Instead { selection: &Selection::normal(&solved.loading), vehicle: None })
    }

    /// The same, with other traffic in the envelopes.
    pub fn under(solved: &'a SolvedModel, wanted: Wanted, instead: &Instead) -> Self {
        let loading = &solved.loading;
        let effects = &solved.effects;
        let mut model = Self::default();
        for (i, case) in loading.cases.iter().enumerate() {
            let Some(wanted) = wanted.entry("load_cases", &case.name.text) else { continue };
            let state = |probe: &Probe| effects.site(probe.clone()).states[i];
            model.load_cases.insert(&case.name.text, Response::new(solved, &effects.solutions[i], wanted, state));
        }
        let snapshots = effects.history.iter().flat_map(|history| &history.stages);
        for (stage, snapshot) in solved.construction.stages.iter().zip(snapshots) {
            let Some(wanted) = wanted.entry("stages", &stage.name.text) else { continue };
            model.stages.insert(&stage.name.text, Response::of_stage(solved, stage.day, snapshot, wanted));
        }
        for (entry, moving) in loading.moving.iter().enumerate() {
            let Some(wanted) = wanted.entry("traffic", &moving.name.text) else { continue };
            let (entry, vehicle) = instead.vehicle.unwrap_or((entry, 0));
            let envelope = Envelope::new(solved, wanted, |site, component, upward| {
                let extreme = effects.extreme(site, entry, vehicle, component.index, upward);
                Some(Bound::new(site, component, extreme.state, Some(Placed::new(extreme))))
            });
            let axle = loading.moving[entry].heaviest_axle(vehicle);
            model.traffic.insert(&moving.name.text, Envelope { axle, ..envelope });
        }
        for (name, combinations) in envelopes(loading) {
            let Some(wanted) = wanted.entry("combinations", name) else { continue };
            let envelope = Envelope::new(solved, wanted, |site, component, upward| {
                let aim = Aim::Component(component.index, upward);
                let loads = solved.combiner().worst(site, &combinations, instead.selection, &aim)?;
                Some(Bound::of_combinations(solved, site, component, &loads))
            });
            model.combinations.insert(name, envelope);
        }
        model
    }
}
