//! The results through which traffic reaches a calculation, and what becomes of each under other traffic.

use crate::calc::{Text, text};
use crate::checks::{Check, Tried};
use crate::codes::LimitState;
use crate::effects::envelope::Selection;
use crate::model::loading::{Effect, Loading, Moving, Source};
use crate::project::schema::load::Action;
use crate::study::lookup::{self, Found, step};
use crate::study::names::{Group, ResultName};
use crate::study::results::{self, Instead};
use crate::study::run::Study;
use crate::study::solved::SolvedModel;

/// Something that a calculation takes from a model, and that holds traffic.
pub struct Input<'a> {
    /// Nothing where the calculation reads the model by itself.
    pub name: Option<ResultName<'a>>,
    pub solved: &'a SolvedModel,
    origin: Origin<'a>,
    /// The sources of traffic that it holds, transports among them.
    sources: Vec<usize>,
}

/// What kind of result an input is.
pub enum Origin<'a> {
    /// A load case, by its number.
    Case(usize),
    /// The envelope of a traffic entry or a transport, by its number.
    Traffic(usize),
    /// The envelope of some combinations.
    Combinations(Vec<usize>),
    /// A check, with the combinations that it runs under and the loads that act in them.
    Check(&'a Check, &'a [usize], &'a Selection),
}

/// The origin of a force or a motion. Nothing for a stage, which has no traffic.
fn origin_of<'a>(loading: &Loading, path: &str) -> Option<Origin<'a>> {
    let (group, path) = path.split_once('.')?;
    match group {
        "load_cases" => Some(Origin::Case(step(loading.cases.iter().map(|case| &*case.name.text).zip(0..), path)?.1)),
        "traffic" => {
            Some(Origin::Traffic(step(loading.moving.iter().map(|entry| &*entry.name.text).zip(0..), path)?.1))
        }
        "combinations" => Some(Origin::Combinations(step(results::envelopes(loading), path)?.1)),
        _ => None,
    }
}

impl Origin<'_> {
    fn combinations(&self) -> &[usize] {
        match self {
            Self::Combinations(combinations) => combinations,
            Self::Check(_, combinations, _) => combinations,
            Self::Case(_) | Self::Traffic(_) => &[],
        }
    }

    fn holds(&self, loading: &Loading, source: usize) -> bool {
        let mut variants = self.combinations().iter().flat_map(|&i| &loading.combinations[i].variants);
        let is_combined = variants.any(|variant| loading.factors_on(variant, source)[0] != 0.0);
        let effect = loading.sources[source].effect;
        match self {
            Self::Case(case) => effect == Effect::Solution(*case),
            Self::Traffic(entry) => matches!(effect, Effect::Traffic(driven, _) if driven == *entry),
            Self::Combinations(_) => is_combined,
            Self::Check(.., selection) => is_combined && selection.allowed[source],
        }
    }
}

impl<'a> Input<'a> {
    /// Nothing if it holds no traffic.
    pub fn new(name: Option<ResultName<'a>>, solved: &'a SolvedModel, origin: Origin<'a>) -> Option<Self> {
        let loading = &solved.loading;
        let is_held = |&source: &usize| loading.sources[source].action.is_traffic() && origin.holds(loading, source);
        let sources = Vec::from_iter((0..loading.sources.len()).filter(is_held));
        (!sources.is_empty()).then_some(Self { name, solved, origin, sources })
    }

    /// The result of that name, if it holds traffic. A rating says something of the traffic, and is not moved by it.
    pub fn named(study: &'a Study, name: ResultName<'a>) -> Option<Self> {
        if name.group == Group::Checks && !name.needs_rating() {
            let checks = study.owned_checks().map(|(solved, check)| (check.id.as_str(), (solved, check)));
            let (solved, check) = step(checks, name.rest)?.1;
            let (combinations, selection) = solved?.plan_of(check)?.loads()?;
            return Self::new(Some(name), solved?, Origin::Check(check, combinations, selection));
        }
        let (solved, path) = study.models.iter().find_map(|solved| Some((solved, name.path_in(&solved.name)?)))?;
        Self::new(Some(name), solved, origin_of(&solved.loading, path)?)
    }

    fn sources(&self) -> impl Iterator<Item = &'a Source> {
        let all = &self.solved.loading.sources;
        self.sources.iter().map(move |&source| &all[source])
    }

    /// Whether it holds traffic that acts in the project as it is given.
    pub fn has_ordinary_traffic(&self) -> bool {
        self.sources().any(|source| source.normal)
    }

    /// Whether it holds ordinary vehicles, be they moving or a load case.
    fn has_vehicles(&self) -> bool {
        self.sources().any(|source| source.normal && source.action == Action::Traffic)
    }

    /// Whether it holds traffic for which use classes are tried.
    pub fn has_classes(&self) -> bool {
        let classed = self.solved.loading.moving.iter().filter(|moving| !moving.classes.is_empty());
        let names = Vec::from_iter(classed.map(|moving| &moving.name.text));
        self.sources().any(|source| names.contains(&&source.owner))
    }

    fn holds_transport(&self, name: &str) -> bool {
        self.sources().any(|source| source.owner == name && source.action.is_transport())
    }

    /// The transport of that name in its model, with its number there.
    fn transport(&self, name: &str) -> Option<(usize, &'a Moving)> {
        let mut entries = self.solved.loading.moving.iter().enumerate();
        entries.find(|(_, moving)| moving.name.text == name && moving.action.is_transport())
    }

    /// The traffic entry that it is the envelope of, if that is one of ordinary vehicles.
    fn road(&self) -> Option<&'a Moving> {
        let Origin::Traffic(entry) = self.origin else { return None };
        Some(&self.solved.loading.moving[entry]).filter(|moving| moving.action == Action::Traffic)
    }

    fn is_of_service(&self) -> bool {
        let state = |&i: &usize| self.solved.loading.combinations[i].limit_state;
        let combinations = self.origin.combinations();
        !combinations.is_empty() && combinations.iter().all(|i| state(i).is_some_and(LimitState::is_service))
    }

    /// Its value under other traffic. With `substitutes`, a transport takes the place of an entry of ordinary vehicles.
    pub fn value(&self, tried: Tried, substitutes: bool) -> Option<Found> {
        let name = self.name?;
        let loading = &self.solved.loading;
        if let Origin::Check(given, ..) = self.origin {
            let check = self.solved.check_under(given, tried)?;
            return lookup::in_check(self.solved, &check, name).ok();
        }
        let selection = tried.selection(loading, &Selection::normal(loading));
        let mut instead = Instead { selection: &selection, vehicle: None };
        let mut scale = 1.0;
        if let Origin::Case(_) | Origin::Traffic(_) = self.origin {
            let acts = |source: &&usize| selection.acts(**source) && loading.whole(**source) == **source;
            let acting = self.sources.iter().find(acts);
            scale = acting.map_or(0.0, |&source| selection.scale[source]);
            if let Some(Effect::Traffic(entry, vehicle)) = acting.map(|&source| loading.sources[source].effect) {
                instead.vehicle = Some((entry, vehicle));
            }
        }
        if let Tried::Transport(transport) = tried
            && substitutes
            && self.road().is_some()
        {
            instead.vehicle = Some((self.transport(transport)?.0, 0));
            scale = 1.0;
        }
        let mut found = lookup::in_model_under(self.solved, name.path_in(&self.solved.name)?, &instead).ok()?;
        if found.is_effect {
            found.value *= scale;
        }
        Some(found)
    }
}

/// How a transport reaches a calculation.
pub enum Passage {
    /// It does not: the calculation is about other loads.
    Aside,
    /// The results that the calculation names hold it.
    Held,
    /// It takes the place of the traffic entry that the calculation names, with the calculation's own load factors.
    Substituted,
    /// Vehicles load the calculation, but what this transport would do there cannot be known, for this reason.
    Unknown(Text),
}

/// Why a transport cannot take the place of the ordinary vehicles in one input.
fn obstacle(input: &Input, name: &str, is_combined: bool) -> Option<Text> {
    let Some((_, transport)) = input.transport(name) else {
        return Some(text!(
            "the model that it takes its traffic from has no such transport",
            "modellen som den henter trafikken fra, har ingen slik transport"
        ));
    };
    if let Some(road) = input.road() {
        let is_crossed = |carrier: &crate::project::Name| transport.roadway.on.iter().any(|on| on.text == carrier.text);
        let is_same_way =
            road.roadway.is_across == transport.roadway.is_across && road.roadway.on.iter().all(is_crossed);
        return (!is_same_way).then(|| {
            text!("the transport does not drive where {} does", "transporten kjører ikke der {} gjør", road.name.text)
        });
    }
    match input.origin {
        Origin::Case(_) => Some(text!(
            "it takes its traffic from a load case, which does not follow the transport",
            "den henter trafikken fra et lasttilfelle, som ikke følger transporten"
        )),
        _ if is_combined => None,
        _ => Some(text!(
            "no combination that it uses holds the transport's weight",
            "ingen kombinasjon som den bruker, har med tyngden av transporten"
        )),
    }
}

pub fn passage(inputs: &[Input], name: &str) -> Passage {
    let is_named = |input: &Input| matches!(input.origin, Origin::Traffic(_)) && input.holds_transport(name);
    if inputs.iter().any(is_named) {
        return Passage::Held;
    }
    let is_combined = inputs.iter().any(|input| input.holds_transport(name));
    // The braking of ordinary vehicles matters only if the transport brakes too.
    let is_rival_braking = |input: &Input| {
        matches!(input.origin, Origin::Case(_))
            && input.sources().any(|source| source.action == Action::Braking)
            && input.solved.loading.cases.iter().any(|case| case.owner == name)
    };
    let mut roads: Vec<&Moving> = Vec::new();
    for input in inputs.iter().filter(|input| input.has_vehicles() || is_rival_braking(input)) {
        if input.is_of_service() && !input.holds_transport(name) {
            continue;
        }
        if let Some(reason) = obstacle(input, name, is_combined) {
            return Passage::Unknown(reason);
        }
        if let Some(road) = input.road()
            && !roads.iter().any(|known| std::ptr::eq(*known, road))
        {
            roads.push(road);
        }
    }
    match roads.len() {
        0 if is_combined => Passage::Held,
        0 => Passage::Aside,
        1 => Passage::Substituted,
        _ => Passage::Unknown(text!(
            "it names several traffic entries, and does not say which the transport replaces",
            "den bruker flere trafikklaster, og sier ikke hvilken transporten erstatter"
        )),
    }
}
