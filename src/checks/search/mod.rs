//! Finds the place and the loads at which a criterion is used most.

mod curves;
mod listing;
mod loads;
mod places;
mod rating;
mod roles;
mod spot;
mod surroundings;
mod traffic;

pub use loads::Worst;
pub use spot::Spot;

use super::check::{Check, Depth};
use super::criterion::component::{MY, MZ, N};
use super::criterion::{About, Criterion};
use super::eccentricity::is_shifted;
use super::subject::Subject;
use super::traffic::{of_transport, transports};
use crate::calc::{Sheet, amount, text};
use crate::effects::envelope::{Aim, Combiner, Selection};
use crate::effects::situation::Situation;
use crate::model::loading::Effect;
use crate::model::structure::Member;
use listing::Budget;
use places::Found;
use rayon::prelude::*;

/// One criterion at the places of its subject.
pub struct Search<'a> {
    situation: &'a Situation<'a>,
    pub combiner: &'a Combiner<'a>,
    criterion: &'a dyn Criterion,
    about: About,
    /// The components that the utilisation depends on: the criterion's own, and the axial force where damage gives it a lever.
    components: Vec<usize>,
    /// Whether damage has moved a centroid, so that an axial force gives a moment too.
    has_lever: bool,
    /// For each source, whether it may give any of those.
    has_say: Vec<bool>,
    budget: Budget,
    combinations: &'a [usize],
    member: Option<&'a Member>,
    pub stretches: &'a [[f64; 2]],
    spots: Vec<Spot>,
    /// For a criterion that looks for them: the distances at which the member is directly supported.
    supports: Vec<f64>,
}

fn spots_along(situation: &Situation, member: &Member, stretches: &[[f64; 2]], about: &About) -> Vec<Spot> {
    let combiner = &situation.combiner;
    let places = Vec::from_iter(stretches.iter().flat_map(|&stretch| combiner.effects.stations(member, stretch)));
    let mut spots: Vec<_> =
        places.par_iter().map(|&(x, before)| Spot::on_member(situation, member, x, before)).collect();
    if about.of_whole_span {
        for in_span in spots.chunk_by_mut(|a, b| a.span == b.span) {
            let sites = spot::span_sites(combiner, member, in_span[0].span);
            in_span.iter_mut().for_each(|spot| spot.span_sites = sites.clone());
        }
    }
    spots
}

/// Whether a load that stands still gives one of some components at some spot.
fn gives(spots: &[Spot], solution: usize, components: &[usize]) -> bool {
    let mut sites = spots.iter().flat_map(|spot| spot.span_sites.iter().map(|(_, site)| site).chain([&spot.site]));
    sites.any(|site| components.iter().any(|&component| site.states[solution][component] != 0.0))
}

impl<'a> Search<'a> {
    pub fn new(
        situation: &'a Situation<'a>,
        criterion: &'a dyn Criterion,
        combinations: &'a [usize],
        subject: &'a Subject,
    ) -> Self {
        let combiner = &situation.combiner;
        let structure = combiner.structure;
        let about = criterion.about();
        let (member, stretches) = match subject {
            Subject::Member(name, stretches) => (structure.members.get(name).ok(), &stretches[..]),
            _ => (None, &[][..]),
        };
        let spots = match subject {
            Subject::Member(..) => {
                member.map(|member| spots_along(situation, member, stretches, &about)).unwrap_or_default()
            }
            &Subject::Support(support) => vec![Spot::at_support(combiner, support)],
            Subject::Slab(name, area) => {
                let slab = structure.slabs.named(&name.text);
                area.places.par_iter().filter_map(|&at| Spot::on_slab(combiner, slab?, at)).collect()
            }
            Subject::Whole => Vec::new(),
        };
        let mut components = about.components.to_vec();
        let reads_moment = components.contains(&MY) || components.contains(&MZ);
        let has_lever = member.is_some() && spots.iter().any(|spot| spot.section.as_deref().is_some_and(is_shifted));
        if reads_moment && has_lever && !components.contains(&N) {
            components.push(N);
        }
        let has_say = combiner.loading.sources.iter().map(|source| match source.effect {
            Effect::Solution(solution) => gives(&spots, solution, &components),
            Effect::Traffic(..) => true,
        });
        let (has_say, budget) = (has_say.collect(), Budget::of(about.effort));
        let supported = member.filter(|_| about.looks_around.for_support);
        let supports = supported.map(|member| surroundings::direct_supports(combiner, member)).unwrap_or_default();
        Self {
            situation,
            has_lever,
            combiner,
            criterion,
            about,
            components,
            has_say,
            budget,
            combinations,
            member,
            stretches,
            spots,
            supports,
        }
    }

    /// Whether any of the combinations has a factor on a source.
    fn has_factor(&self, source: usize) -> bool {
        let mut variants = self.combinations.iter().flat_map(|&own| &self.combiner.loading.combinations[own].variants);
        variants.any(|variant| variant.factors[source][0] != 0.0)
    }

    /// Whether a source gives one of some components at some spot, whatever its factors are.
    fn source_gives(&self, source: usize, components: &[usize]) -> bool {
        match self.combiner.loading.sources[source].effect {
            Effect::Solution(solution) => gives(&self.spots, solution, components),
            Effect::Traffic(..) => self.spots.iter().any(|spot| {
                let extremes = self.component_extremes(spot, source);
                extremes.iter().any(|extreme| components.iter().any(|&component| extreme.state[component] != 0.0))
            }),
        }
    }

    /// Whether a source gives any of the forces that the criterion reads.
    pub fn is_loaded_by(&self, source: usize) -> bool {
        self.source_gives(source, self.about.components)
    }

    /// Whether the check takes account of a source under a selection.
    pub fn weighs(&self, selection: &Selection, source: usize) -> bool {
        selection.allowed[source] && self.combiner.loading.same_load(source).any(|own| self.has_factor(own))
    }

    pub fn is_of_strength(&self) -> bool {
        !self.about.limit_state.is_service()
    }

    /// The same check under other traffic. It says why some loads cannot be checked, unless the given check does.
    pub fn trial(&self, given: &Check, selection: &Selection) -> Check {
        let choice = self.choice(selection);
        let all = self.stations(&choice, false);
        let reason = all.iter().find_map(|(_, worst)| worst.reason.as_ref()).filter(|_| given.reason.is_none());
        let mut trial = Check {
            id: given.id.clone(),
            parts: given.parts.clone(),
            subject: given.subject.clone(),
            reason: reason.map(|(reason, _)| reason.clone()),
            method: Some(choice.method),
            ..Check::default()
        };
        if let Some((spot, Worst { found: Some((_, loads)), .. })) = Self::governing(&all) {
            let (mut sheet, location) = (Sheet::traced(), self.location(spot, loads));
            let moments = self.moments_nearby(spot, selection);
            trial.utilisation = self.verify(&mut sheet, spot, loads, &location.state, moments).ok();
            trial.at = Some(location);
            trial.sheet = Some(sheet);
        }
        trial
    }

    /// The components without which the check is left out. An axial force with a lever is a moment too.
    fn needed_components(&self) -> Vec<usize> {
        let mut needed = self.about.only_with.to_vec();
        if self.has_lever && needed.contains(&MY) {
            needed.push(N);
        }
        needed
    }

    /// Whether the forces that the check is about occur, in the project as it is given or under one of its transports.
    fn occurs(&self, selection: &Selection) -> bool {
        let (loading, needed) = (self.combiner.loading, self.needed_components());
        if needed.is_empty() {
            return true;
        }
        if self.combinations.is_empty() {
            return (0..loading.sources.len()).any(|source| self.source_gives(source, &needed));
        }
        let occurs_under = |selection: &Selection| {
            let is_there = |spot: &Spot, component: usize| {
                let extreme = |upward| {
                    self.combiner.worst(&spot.site, self.combinations, selection, &Aim::Component(component, upward))
                };
                [true, false].into_iter().filter_map(extreme).any(|loads| loads.state[component] != 0.0)
            };
            self.spots.iter().any(|spot| needed.iter().any(|&component| is_there(spot, component)))
        };
        occurs_under(selection) || transports(loading).any(|name| occurs_under(&of_transport(loading, selection, name)))
    }

    /// Whether the criterion asks nothing of the member, as the project is given or under any of its transports.
    fn is_needless(&self, all: &[Found], selection: &Selection) -> bool {
        let loading = self.combiner.loading;
        let is_idle = |all: &[Found]| all.iter().all(|(_, worst)| worst.utilisation() == 0.0 && worst.reason.is_none());
        let is_idle_under = |name| is_idle(&self.everywhere(&of_transport(loading, selection, name)));
        is_idle(all) && transports(loading).all(is_idle_under)
    }

    /// The stretches in which some loads could not be checked. Each reaches to the next station that could.
    fn gaps(&self, all: &[Found]) -> Vec<[f64; 2]> {
        let on_member = all.iter().filter(|(spot, _)| spot.at.len() == 1);
        let mut stations = Vec::from_iter(on_member.map(|(spot, worst)| (spot.at[0], worst.reason.is_some())));
        stations.sort_by(|a, b| a.0.total_cmp(&b.0));
        let mut gaps = Vec::new();
        for &[from, to] in self.stretches {
            let within = Vec::from_iter(stations.iter().filter(|(x, _)| (from..=to).contains(x)));
            for pair in within.windows(2).filter(|pair| pair[0].1 || pair[1].1) {
                gaps.push([pair[0].0, pair[1].0]);
            }
        }
        gaps
    }

    /// Nothing if the criterion is about a force that never occurs.
    pub fn check(&self, mut check: Check, selection: &Selection, depth: &Depth) -> Option<Check> {
        if !self.occurs(selection) {
            return None;
        }
        if self.combinations.is_empty() {
            // The criteria that are always reported say what is missing.
            if self.about.only_where_needed {
                return None;
            }
            let reason = text!(
                "the model has no combination for this limit state",
                "modellen har ingen kombinasjon for denne grensetilstanden"
            );
            check.reason = Some(reason);
            if depth.rated {
                check.roles = roles::of(self, selection);
            }
            return Some(check);
        }
        let choice = self.choice(selection);
        let all = self.stations(&choice, depth.rated && self.member.is_some());
        if self.about.only_where_needed && self.is_needless(&all, selection) {
            return None;
        }
        check.curves = curves::along_member(&all, self.stretches);
        check.over_slab = curves::over_slab(&all);
        check.gaps = self.gaps(&all);
        check.method = Some(choice.method);
        let unchecked = all.iter().find_map(|(spot, worst)| Some((spot, worst.reason.as_ref()?)));
        let governing = Self::governing(&all).and_then(|(spot, worst)| Some((spot, worst.found.as_ref()?)));
        check.utilisation = governing
            .map(|(_, (utilisation, _))| *utilisation)
            .filter(|&utilisation| utilisation > 0.0 || unchecked.is_none());
        check.reason = unchecked.map(|(spot, (reason, _))| match spot.at[..] {
            [x] if check.utilisation.is_some() => text!("at {}: {}", "ved {}: {}", amount(x, "m"), reason),
            _ => reason.clone(),
        });
        let shown = governing
            .filter(|_| check.utilisation.is_some())
            .map(|(spot, (_, loads))| (spot, loads))
            .or(unchecked.map(|(spot, (_, loads))| (spot, loads)));
        if let Some((spot, loads)) = shown {
            let (mut sheet, location) = (Sheet::traced(), self.location(spot, loads));
            let moments = self.moments_nearby(spot, selection);
            if self.verify(&mut sheet, spot, loads, &location.state, moments).is_ok() && depth.drawn {
                check.exhibits = self.criterion.exhibits(&self.demand(spot, loads, &location.state, moments));
            }
            check.at = Some(location);
            check.sheet = Some(sheet);
            if depth.rated {
                rating::rate(&mut check, spot, self, selection);
            }
        }
        if depth.rated {
            rating::try_transports(&mut check, self, selection);
            check.roles = roles::of(self, selection);
        }
        if shown.is_none() {
            check.reason = Some(text!("no combination applies", "ingen kombinasjon gjelder"));
        }
        Some(check)
    }
}
