//! The results as other programs read them. Values are in m, kN, kNm, days, °C, MPa and radians.

use super::effects::{Extreme, Site};
use super::envelope::{Aim, Selection};
use super::loading::{Effect, Loading};
use super::part::Part;
use super::study::Study;
use crate::analysis::{Probe, Solution, State};
use crate::calc::{DAY, Line, MPA, Sheet, Unit};
use indexmap::IndexMap;
use rayon::prelude::*;
use serde::Serialize;
use std::sync::Arc;

/// One of a state's values.
#[derive(Debug, Clone, Copy)]
pub struct Component {
    pub key: &'static str,
    pub index: usize,
    pub unit: &'static str,
}

macro_rules! components {
    ($($key:literal $index:literal $unit:literal),*) => { [$(Component { key: $key, index: $index, unit: $unit }),*] };
}

/// On a member, the first nine are reported; at a node, the last six.
pub const COMPONENTS: [Component; 12] = components!("N" 0 "kN", "Vy" 1 "kN", "Vz" 2 "kN", "T" 3 "kNm", "My" 4 "kNm", "Mz" 5 "kNm", "ux" 6 "m", "uy" 7 "m", "uz" 8 "m", "rx" 9 "rad", "ry" 10 "rad", "rz" 11 "rad");
pub const REACTIONS: [Component; 6] =
    components!("Fx" 0 "kN", "Fy" 1 "kN", "Fz" 2 "kN", "Mx" 3 "kNm", "My" 4 "kNm", "Mz" 5 "kNm");
pub const SLAB_COMPONENTS: [Component; 11] = components!("mx" 0 "kNm/m", "my" 1 "kNm/m", "mxy" 2 "kNm/m", "vx" 3 "kN/m", "vy" 4 "kN/m", "nx" 5 "kN/m", "ny" 9 "kN/m", "nxy" 10 "kN/m", "ux" 6 "m", "uy" 7 "m", "uz" 8 "m");

/// What is reported at a place.
pub fn components(probe: &Probe) -> &'static [Component] {
    match probe {
        Probe::Support(_) => &REACTIONS,
        Probe::Slab { .. } => &SLAB_COMPONENTS,
        _ => &COMPONENTS[..9],
    }
}

type Named<'a, T> = IndexMap<&'a str, T>;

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
            Self::Path(path) => super::lookup::after(path, key).map(Self::Path),
        }
    }

    fn entry(self, group: &str, name: &str) -> Option<Self> {
        self.under(group)?.under(name)
    }
}

struct Values(&'static [Component], State);

impl Serialize for Values {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        // Adding zero turns a negative zero into a plain one.
        serializer.collect_map(self.0.iter().map(|component| (component.key, self.1[component.index] + 0.0)))
    }
}

#[derive(Serialize)]
struct Case<'a> {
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
struct Governing<'a> {
    combination: String,
    factors: Named<'a, f64>,
    #[serde(skip_serializing_if = "IndexMap::is_empty")]
    traffic: Named<'a, Placed>,
}

#[derive(Serialize, Default)]
pub struct Model<'a> {
    load_cases: Named<'a, Case<'a>>,
    stages: Named<'a, Case<'a>>,
    traffic: Named<'a, Envelope<'a>>,
    combinations: Named<'a, Envelope<'a>>,
}

impl Placed {
    fn new(extreme: &Extreme) -> Self {
        let parts = &extreme.placement.parts;
        let middle = |strips: &[[f64; 2]]| strips.iter().flatten().sum::<f64>() / (2 * strips.len()) as f64;
        let loads = parts.iter().map(|part| PlacedLoad {
            from: part.stretch[0],
            to: part.stretch[1],
            y: middle(&part.strips),
            load: part.load,
        });
        Self {
            position: parts.iter().find(|part| part.heavy).map(|part| part.stretch[0] + 0.0),
            loads: loads.collect(),
        }
    }
}

impl<'a> Governing<'a> {
    fn new(part: &'a Part, loads: &super::envelope::Governing) -> Self {
        let acting = || {
            part.loading
                .sources
                .iter()
                .enumerate()
                .filter(|(i, _)| loads.factors[*i] != 0.0)
                .map(|(i, source)| (i, source.name.text.as_str()))
        };
        Self {
            combination: part.loading.combinations[loads.combination].title(loads.variant).en.into_owned(),
            factors: acting().map(|(i, name)| (name, loads.factors[i])).collect(),
            traffic: acting()
                .filter_map(|(i, name)| Some((name, Placed::new(loads.placements[i].as_ref()?))))
                .collect(),
        }
    }
}

impl<'a> Case<'a> {
    fn new(part: &'a Part, solution: &Solution, wanted: Wanted, state: impl Fn(&Probe) -> State) -> Self {
        let structure = &part.structure;
        let motion = |node: usize| State::from_fn(|i, _| if i < 6 { 0.0 } else { solution.motion[node][i - 6] });
        let peaks = |run| {
            let diagram = part.combiner().diagram(run, solution);
            let peak = |i: usize, sign: f64| {
                let (at, state) = diagram
                    .iter()
                    .reduce(
                        |best, next| if sign * (next.1[i] - best.1[i]) > 1e-9 * best.1[i].abs() { next } else { best },
                    )
                    .copied()
                    .unwrap_or_default();
                Peak { value: state[i] + 0.0, at }
            };
            COMPONENTS[..9]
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
                .map(|(name, &node)| (name, Values(&COMPONENTS[6..], Probe::Support(0).tidy(motion(node), 0.0))))
                .collect(),
            points: structure
                .points
                .iter()
                .map(|(name, point)| (name, Values(components(&point.probe), state(&point.probe))))
                .collect(),
            members: structure
                .runs
                .iter()
                .filter_map(|(name, run)| wanted.entry("members", name).map(|_| (name, peaks(run))))
                .collect(),
            secondary: Named::new(),
            primary: Named::new(),
            stress: Named::new(),
        }
    }
}

impl<'a> Envelope<'a> {
    fn new(
        part: &'a Part,
        wanted: Wanted,
        bound: impl Fn(&Site, &Component, bool) -> Option<Bound<'a>> + Sync,
    ) -> Self {
        let all = |group: &str, places: Vec<(&'a str, Probe)>| {
            let bounds = |(name, probe): (&'a str, Probe)| {
                let (wanted, site) = (wanted.entry(group, name)?, part.effects.site(probe));
                let both = |c: &Component| {
                    wanted.under(c.key)?;
                    Some((c.key, Both { max: bound(&site, c, true)?, min: bound(&site, c, false)? }))
                };
                Some((name, components(&site.probe).iter().filter_map(both).collect()))
            };
            places.into_par_iter().filter_map(bounds).collect::<Vec<_>>().into_iter().collect()
        };
        Self {
            points: all(
                "points",
                part.structure.points.iter().map(|(name, point)| (name, point.probe.clone())).collect(),
            ),
            reactions: all(
                "reactions",
                part.structure.supports.iter().map(|(name, &support)| (name, Probe::Support(support))).collect(),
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
    for (key, state) in super::checking::LIMIT_STATES {
        let members: Vec<_> =
            (0..loading.combinations.len()).filter(|&i| loading.combinations[i].limit_state == Some(state)).collect();
        sets.extend((!members.is_empty() && sets.iter().all(|(name, _)| *name != key)).then_some((key, members)));
    }
    sets
}

impl<'a> Model<'a> {
    pub fn new(part: &'a Part, wanted: Wanted) -> Self {
        let (mut model, loading, effects) = (Self::default(), &part.loading, &part.effects);
        for (i, case) in loading.cases.iter().enumerate() {
            let Some(wanted) = wanted.entry("load_cases", &case.name.text) else { continue };
            model.load_cases.insert(
                &case.name.text,
                Case::new(part, &effects.solutions[i], wanted, |probe| effects.site(probe.clone()).states[i]),
            );
        }
        for (stage, snapshot) in
            part.construction.stages.iter().zip(effects.history.iter().flat_map(|history| &history.stages))
        {
            let Some(wanted) = wanted.entry("stages", &stage.name.text) else { continue };
            let read = |probe: &Probe| probe.read(&part.structure.model, [&snapshot.total, &snapshot.secondary]);
            let mut case =
                Case { day: Some(stage.day / DAY), ..Case::new(part, &snapshot.total, wanted, |probe| read(probe)[0]) };
            for (name, point) in part.structure.points.iter().filter(|_| !part.construction.tendons.is_empty()) {
                let (states, Some(run)) = (read(&point.probe), part.structure.runs.named(&point.on)) else { continue };
                case.secondary.insert(name, Values(&COMPONENTS[..6], states[1]));
                case.primary.insert(name, Values(&COMPONENTS[..6], states[0] - states[1]));
                let tendons = part.construction.passing(run.segment(point.at[0], false), point.at[0], Some(snapshot));
                let (force, area) = tendons.iter().fold((0.0, 0.0), |(force, area), tendon| {
                    (force + tendon.stress * tendon.area, area + tendon.area)
                });
                case.stress.extend((area > 0.0).then_some((name, force / area / MPA)));
            }
            model.stages.insert(&stage.name.text, case);
        }
        let bound = |site: &Site, component: &Component, state: State, loads: Option<&Arc<Extreme>>, governing| {
            let with = With {
                forces: Values(components(&site.probe), state),
                loads: loads.map(|extreme| Placed::new(extreme)),
            };
            Some(Bound { value: state[component.index] + 0.0, with, governing })
        };
        for (entry, moving) in loading.moving.iter().enumerate() {
            let Some(wanted) = wanted.entry("traffic", &moving.name.text) else { continue };
            let envelope = Envelope::new(part, wanted, |site, component, upward| {
                let extreme = effects.extreme(site, entry, 0, component.index, upward);
                bound(site, component, extreme.state, Some(extreme), None)
            });
            model.traffic.insert(&moving.name.text, envelope);
        }
        let selection = Selection::normal(loading);
        for (name, combinations) in envelopes(loading) {
            let Some(wanted) = wanted.entry("combinations", name) else { continue };
            let envelope = Envelope::new(part, wanted, |site, component, upward| {
                let loads =
                    part.combiner().worst(site, &combinations, &selection, &Aim::Component(component.index, upward))?;
                let is_traffic =
                    |i: &usize| loads.factors[*i] != 0.0 && matches!(loading.sources[*i].effect, Effect::Traffic(..));
                let first = (0..loads.factors.len()).find(is_traffic).and_then(|i| loads.placements[i].as_ref());
                let mut bound = bound(site, component, loads.state, first, Some(Governing::new(part, &loads)))?;
                bound.with.loads.iter_mut().for_each(|placed| placed.loads.clear());
                Some(bound)
            });
            model.combinations.insert(name, envelope);
        }
        model
    }
}

#[derive(Serialize)]
pub struct Constants {
    #[serde(rename = "A")]
    a: f64,
    #[serde(rename = "Iy")]
    iy: f64,
    #[serde(rename = "Iz")]
    iz: f64,
    #[serde(rename = "J")]
    j: f64,
    #[serde(rename = "Ay")]
    ay: Option<f64>,
    #[serde(rename = "Az")]
    az: Option<f64>,
    yc: f64,
    zc: f64,
    #[serde(rename = "Iyz")]
    iyz: Amount,
    /// The shear centre.
    ys: Amount,
    zs: Amount,
}

pub fn sections(study: &Study) -> Named<'_, Constants> {
    let constants = |section: &super::section::Section| {
        let (crate::section::Constants { moments, j, ay, az, shear_centre }, amount) =
            (section.constants, |value, unit: &str| Amount { value, unit: unit.into() });
        let [ys, zs] = shear_centre.map(|c| amount(c, "m"));
        Constants {
            a: moments.a,
            iy: moments.iy,
            iz: moments.iz,
            j,
            ay,
            az,
            yc: moments.yc,
            zc: moments.zc,
            iyz: amount(moments.iyz, "m4"),
            ys,
            zs,
        }
    };
    study.catalogue.sections.iter().map(|(name, section)| (name, constants(section))).collect()
}

#[derive(Serialize)]
pub struct Amount {
    value: f64,
    unit: String,
}

impl Amount {
    /// A line's value in the results' units. Stresses are in MPa, but area loads in kN/m².
    pub fn new(line: &Line) -> Self {
        let own = &line.definition.unit;
        let special = ["MPa", "days", "kNm/m"].map(Unit::of).into_iter().find(|unit| {
            unit.dim == own.dim
                && match unit.label.as_str() {
                    "MPa" => own.scale >= MPA,
                    "d" => true,
                    label => own.label == label,
                }
        });
        let unit = special.unwrap_or_else(|| own.dim.usual_unit());
        let label = if unit.label == "d" {
            "days".into()
        } else {
            unit.label.replace('²', "2").replace('³', "3").replace('⁴', "4").replace('·', "*").replace('°', "deg")
        };
        Self { value: line.value / unit.scale + 0.0, unit: label }
    }
}

pub fn values(sheet: &Sheet) -> Named<'_, Amount> {
    sheet.lines().map(|line| (line.definition.symbol.name.as_str(), Amount::new(line))).collect()
}

pub fn verdict(verdict: Option<bool>) -> &'static str {
    verdict.map_or("not_checked", |passes| if passes { "pass" } else { "fail" })
}

#[derive(Serialize)]
pub struct Checked<'a> {
    id: &'a str,
    clause: &'a str,
    /// Null where nothing could be checked, or where there is no resistance at all.
    utilisation: Option<f64>,
    verdict: &'static str,
    title: &'a str,
    on: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    reason: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    at: Option<f64>,
    /// On a slab, where `at` is the X.
    #[serde(skip_serializing_if = "Option::is_none")]
    y: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    rating_factor: Option<f64>,
    #[serde(flatten)]
    governing: Option<Governing<'a>>,
    values: Named<'a, Amount>,
}

pub fn checks(study: &Study, wanted: impl Fn(&str) -> bool) -> Vec<Checked<'_>> {
    let all = study.owned_checks().filter(|(_, check)| wanted(&check.id));
    let checked = all.map(|(part, check)| Checked {
        id: &check.id,
        clause: &check.clause,
        utilisation: check.utilisation,
        verdict: verdict(check.verdict()),
        title: &check.title.en,
        on: &check.subject,
        reason: check.reason.as_ref().map(|reason| &*reason.en),
        at: check.at.as_ref().and_then(|location| location.at.first().copied()),
        y: check.at.as_ref().and_then(|location| location.at.get(1).copied()),
        rating_factor: check.rating,
        governing: part.zip(check.at.as_ref()).map(|(part, location)| Governing::new(part, &location.loads)),
        values: study.sheet_of(check).map(values).unwrap_or_default(),
    });
    checked.collect()
}

#[derive(Serialize)]
pub struct Rated {
    /// Null if no class passes, or if none was tried.
    class: Option<String>,
    class_governed_by: Option<String>,
    rating_factor: Option<f64>,
    rating_governed_by: Option<String>,
    transports: IndexMap<String, Passage>,
}

#[derive(Serialize)]
struct Passage {
    may_pass: Option<bool>,
    utilisation: Option<f64>,
    governed_by: Option<String>,
}

impl Rated {
    pub fn new(study: &Study) -> Self {
        let all = study.classification();
        let transports = all.transports.into_iter().map(|transport| {
            let (may_pass, (utilisation, governed_by)) = (transport.may_pass(), transport.utilisation.unzip());
            (transport.name, Passage { may_pass, utilisation, governed_by })
        });
        let (rating_factor, rating_governed_by) = all.rating.unzip();
        Self {
            class: all.class,
            class_governed_by: all.class_governed_by,
            rating_factor,
            rating_governed_by,
            transports: transports.collect(),
        }
    }
}

#[derive(Serialize)]
struct Sheeted<'a> {
    values: Named<'a, Amount>,
}

#[derive(Serialize)]
pub struct Results<'a> {
    spenn: u32,
    parameters: Named<'a, Amount>,
    actions: Named<'a, Sheeted<'a>>,
    sections: Named<'a, Constants>,
    #[serde(flatten)]
    model: Model<'a>,
    models: Named<'a, Model<'a>>,
    calculations: Named<'a, Sheeted<'a>>,
    checks: Vec<Checked<'a>>,
    classification: Rated,
    pub warnings: Vec<&'a str>,
    #[serde(flatten)]
    variations: super::scenario::Json<'a>,
}

impl<'a> Results<'a> {
    pub fn new(study: &'a Study, variations: super::scenario::Json<'a>) -> Self {
        let sheets = |all: &'a [(crate::project::Name, super::Calculated)]| {
            all.iter().map(|(name, one)| (name.text.as_str(), Sheeted { values: values(&one.sheet) })).collect()
        };
        let mut models: Named<_> =
            study.parts.iter().map(|part| (part.draft.name.as_str(), Model::new(part, Wanted::All))).collect();
        Self {
            spenn: crate::project::FORMAT,
            parameters: study
                .parameters
                .iter()
                .filter_map(|name| Some((name.as_str(), Amount::new(&study.scope.get(name)?.line))))
                .collect(),
            actions: sheets(&study.actions),
            sections: sections(study),
            model: models.shift_remove("").unwrap_or_default(),
            models,
            calculations: sheets(&study.calculations),
            checks: checks(study, |_| true),
            classification: Rated::new(study),
            warnings: study.warnings().map(|warning| &*warning.text.en).collect(),
            variations,
        }
    }
}
