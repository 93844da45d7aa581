//! The places that a search looks at, and the criterion under given loads at one of them.

use super::Search;
use super::surroundings::Neighbourhood;
use crate::analysis::component::{MY, MZ, N, T, UX, VY, VZ};
use crate::analysis::{Probe, State};
use crate::calc::{Sheet, text};
use crate::checks::check::{Location, SpanPeak};
use crate::checks::criterion::{Demand, Station};
use crate::checks::eccentricity::{self, recentred};
use crate::checks::significance;
use crate::checks::surroundings::{MomentRange, Surroundings};
use crate::codes::{Forces, Outcome};
use crate::effects::envelope::{Combiner, Governing};
use crate::effects::situation::Situation;
use crate::effects::solutions::{Extreme, Site};
use crate::model::catalogue::section::Section;
use crate::model::construction::PassingTendon;
use crate::model::structure::{Member, Slab, Whereabouts};
use crate::project::schema::coverage::Topic;
use std::sync::{Arc, OnceLock};

/// A place that is checked.
#[derive(Clone)]
pub struct Spot {
    pub(super) site: Arc<Site>,
    pub(super) at: Vec<f64>,
    pub(super) section: Option<Arc<Section>>,
    pub(super) span: [f64; 2],
    taper: f64,
    tendons: Vec<PassingTendon>,
    /// For a criterion of the whole span: the distances at which its axial force or sideways moment may peak.
    pub(super) span_sites: Arc<[(f64, Arc<Site>)]>,
    /// For each source that is traffic, the placements that a thorough search starts from.
    pub(super) placements: Arc<[OnceLock<Placements>]>,
    /// For a criterion that looks around it.
    pub(super) neighbourhood: Arc<OnceLock<Neighbourhood>>,
}

/// Some ways in which one traffic entry can stand.
#[derive(Default)]
pub(super) struct Placements {
    /// The worst for each component, and for mixtures of them.
    pub extremes: Vec<Arc<Extreme>>,
    /// The worst of each train by itself, for the main component.
    pub trains: OnceLock<Vec<Arc<Extreme>>>,
}

fn forces(state: &State) -> Forces {
    Forces { n: state[N], vy: state[VY], vz: state[VZ], t: state[T], my: state[MY], mz: state[MZ] }
}

impl Spot {
    fn new(combiner: &Combiner, site: Arc<Site>, at: Vec<f64>, section: Option<Arc<Section>>) -> Self {
        let placements = combiner.loading.sources.iter().map(|_| OnceLock::new()).collect();
        Self {
            site,
            at,
            section,
            span: [0.0; 2],
            taper: 0.0,
            tendons: Vec::new(),
            span_sites: [].into(),
            placements,
            neighbourhood: Arc::default(),
        }
    }

    pub(super) fn on_member(situation: &Situation, member: &Member, x: f64, before: bool) -> Self {
        let combiner = &situation.combiner;
        let segment = member.segment(x, before);
        Self {
            span: member.span(segment),
            taper: segment.taper(),
            tendons: situation.tendons(segment, x),
            ..Self::new(combiner, combiner.site(member, x, before), vec![x], Some(situation.section(segment, x)))
        }
    }

    /// It has the section and the span of the first member that ends there.
    pub(super) fn at_support(combiner: &Combiner, support: usize) -> Self {
        let model = &combiner.structure.model;
        let node = model.supports[support].restraints[0].node;
        let spot = Self::new(combiner, combiner.effects.site(Probe::Support(support)), Vec::new(), None);
        for (_, member) in combiner.structure.members.iter() {
            for (segment, element) in member.beams() {
                if let Some(end) = model.elements[element].nodes.iter().position(|&own| own == node) {
                    return Self {
                        section: Some(segment.sections[2 * end].clone()),
                        span: member.span(segment),
                        ..spot
                    };
                }
            }
        }
        spot
    }

    pub(super) fn on_slab(combiner: &Combiner, slab: &Slab, at: [f64; 2]) -> Option<Self> {
        let strip = Arc::new(slab.strip(&combiner.structure.model, at)?);
        Some(Self::new(combiner, combiner.effects.site(slab.probe(at)?), at.into(), Some(strip)))
    }
}

/// The ends and the middle of a span, and its stations where the axial force or the sideways moment of some load
/// does not run straight.
pub(super) fn span_sites(combiner: &Combiner, member: &Member, span: [f64; 2]) -> Arc<[(f64, Arc<Site>)]> {
    let stations = combiner.effects.stations(member, span);
    let all = Vec::from_iter(stations.into_iter().map(|(x, before)| (x, combiner.site(member, x, before))));
    let middle = span[0].midpoint(span[1]);
    let mut sites = vec![(middle, combiner.site(member, middle, false))];
    for (i, here) in all.iter().enumerate() {
        let is_end = i == 0 || i + 1 == all.len();
        if is_end || !runs_straight([&all[i - 1], here, &all[i + 1]]) {
            sites.push(here.clone());
        }
    }
    sites.into()
}

fn runs_straight([(from, first), (x, here), (to, last)]: [&(f64, Arc<Site>); 3]) -> bool {
    // Two stations at one place are the sides of a joint or a load.
    if from == x || x == to {
        return false;
    }
    let share = (x - from) / (to - from);
    (0..here.states.len()).all(|solution| {
        [N, MZ].into_iter().all(|component| {
            let [first, here, last] = [first, here, last].map(|site| site.states[solution][component]);
            (first + share * (last - first) - here).abs() <= 1e-9 * (first.abs() + last.abs())
        })
    })
}

impl Search<'_> {
    /// The section that a spot's forces act in. Those at a support are reactions, and act in none.
    fn cut<'s>(&self, spot: &'s Spot) -> Option<&'s Section> {
        self.member.and(spot.section.as_deref())
    }

    /// The effects that the criterion is given. Those of a whole span in compression are its largest compression
    /// and its largest sideways moment, each with the place where it is larger than here.
    fn acting_with_peaks(&self, spot: &Spot, loads: &Governing) -> (State, Vec<SpanPeak>) {
        let mut state = loads.state;
        let (mut compression, mut sideways) = (None, None);
        for (i, (_, site)) in spot.span_sites.iter().enumerate() {
            let there = self.combiner.replay(site, loads);
            if there[N] < state[N] - 1e-9 * state[N].abs() {
                state[N] = there[N];
                compression = Some(i);
            }
            if there[MZ].abs() > state[MZ].abs() * (1.0 + 1e-9) + 1e-9 {
                state[MZ] = there[MZ];
                sideways = Some(i);
            }
        }
        if state[N] >= 0.0 {
            return (loads.state, Vec::new());
        }
        let mut peaks = Vec::new();
        for (component, found) in [(N, compression), (MZ, sideways)] {
            if let Some((at, site)) = found.map(|i| spot.span_sites[i].clone()) {
                peaks.push(SpanPeak { component, at, site });
            }
        }
        (state, peaks)
    }

    pub(super) fn acting(&self, spot: &Spot, loads: &Governing) -> State {
        self.acting_with_peaks(spot, loads).0
    }

    pub(super) fn location(&self, spot: &Spot, loads: &Governing) -> Location {
        let (state, span_peaks) = self.acting_with_peaks(spot, loads);
        Location {
            at: spot.at.clone(),
            site: spot.site.clone(),
            loads: loads.clone(),
            components: self.components.clone(),
            state,
            span_peaks,
        }
    }

    pub(super) fn demand<'s>(
        &'s self,
        spot: &'s Spot,
        loads: &Governing,
        state: &State,
        moments: [Option<MomentRange>; 2],
    ) -> Demand<'s> {
        let acting = |state: &State| self.cut(spot).map_or(forces(state), |cut| recentred(cut, forces(state)));
        let station = spot.section.as_deref().map(|section| Station {
            section,
            span: spot.span,
            taper: spot.taper,
            tendons: &spot.tendons,
            whereabouts: self.member.map(|member| Whereabouts {
                structure: self.combiner.structure,
                member,
                x: spot.at[0],
            }),
        });
        Demand {
            forces: acting(state),
            movement: std::array::from_fn(|i| state[UX + i]),
            permanent: acting(&self.combiner.permanent(&spot.site)),
            duration: self.combiner.duration(loads),
            station,
            surroundings: Surroundings { moments, support: self.near_support(spot, loads) },
        }
    }

    /// Whether the forces that call for the criterion are all too small to matter in a member.
    fn is_negligible(&self, demand: &Demand) -> bool {
        let Some(station) = demand.station.filter(|station| station.whereabouts.is_some()) else { return false };
        let forces = demand.reaction();
        let is_small = |&component: &usize| !significance::matters(&station, component, forces[component]);
        !self.about.only_with.is_empty()
            && self.about.topic != Topic::Other
            && self.about.only_with.iter().all(is_small)
    }

    /// `state` is what acts under those loads, or lies next to it. `moments` are those of [`Search::moments_nearby`].
    pub(super) fn verify(
        &self,
        sheet: &mut Sheet,
        spot: &Spot,
        loads: &Governing,
        state: &State,
        moments: [Option<MomentRange>; 2],
    ) -> Outcome {
        let reads_moment = || self.components.iter().any(|component| [MY, MZ].contains(component));
        if let Some(section) = self.cut(spot).filter(|_| sheet.is_traced() && reads_moment()) {
            eccentricity::derive(sheet, section, forces(state));
        }
        let demand = self.demand(spot, loads, state, moments);
        let outcome = match self.criterion.verify(sheet, &demand) {
            Err(_) if self.is_negligible(&demand) => {
                return Ok(significance::let_pass(sheet, &demand, self.about.only_with));
            }
            outcome => outcome?,
        };
        match sheet.fault() {
            Some(fault) => {
                Err(text!("a formula has no value here ({})", "en formel har ingen verdi her ({})", fault.message))
            }
            None if outcome.is_nan() => Err(text!("a formula has no value here", "en formel har ingen verdi her")),
            None => Ok(outcome),
        }
    }
}
