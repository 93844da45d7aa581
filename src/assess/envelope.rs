//! Combines the effects at one place so that a result becomes as large as it can, and keeps what acts with it.

use super::construction::Construction;
use super::criterion::PassingTendon;
use super::effects::{Effects, Extreme, Site};
use super::loading::{Effect, Loading, Variant};
use super::structure::{Run, Segment, Structure};
use crate::analysis::{Solution, State};
use crate::codes::{Duration, Rules};
use std::sync::Arc;

/// The result that is made as large as possible.
pub enum Aim {
    /// One component, upward or downward.
    Component(usize, bool),
    /// A weighted sum, with traffic standing where it is worst for one of the components.
    Rough(State),
    /// A weighted sum, with traffic placed for that very sum.
    Exact(State),
}

/// Which sources act, and how much of each.
#[derive(Debug, Clone)]
pub struct Selection {
    pub allowed: Vec<bool>,
    pub scale: Vec<f64>,
    /// Added to the factor of each source that acts.
    pub extra: Vec<f64>,
}

impl Selection {
    /// The project as it is given.
    pub fn normal(loading: &Loading) -> Self {
        let count = loading.sources.len();
        Self {
            allowed: vec![true; count],
            scale: loading.sources.iter().map(|source| f64::from(u8::from(source.normal))).collect(),
            extra: vec![0.0; count],
        }
    }

    fn acts(&self, source: usize) -> bool {
        self.allowed[source] && self.scale[source] != 0.0
    }
}

/// The loads that govern, and what they give.
#[derive(Clone)]
pub struct Governing {
    pub combination: usize,
    pub variant: usize,
    /// For each source. A reversed one has a negative factor.
    pub factors: Vec<f64>,
    /// For each source that is traffic.
    pub placements: Vec<Option<Arc<Extreme>>>,
    pub state: State,
}

/// A solved model.
#[derive(Clone, Copy)]
pub struct Combiner<'a> {
    pub structure: &'a Structure,
    pub loading: &'a Loading,
    pub construction: &'a Construction,
    pub effects: &'a Effects,
    pub rules: &'a Rules,
}

impl Combiner<'_> {
    pub fn site(&self, run: &Run, x: f64, before: bool) -> Arc<Site> {
        self.effects.site(run.probe(self.structure, x, before))
    }

    pub fn tendons(&self, segment: &Segment, x: f64) -> Vec<PassingTendon> {
        self.construction.passing(segment, x, self.effects.history.as_ref().and_then(|history| history.stages.last()))
    }

    /// One solution along a member, with both values at each jump and with every peak.
    pub fn diagram(&self, run: &Run, solution: &Solution) -> Vec<(f64, State)> {
        let mut places = self.effects.stations(run, [0.0, run.length()]);
        for (segment, element) in run.beams() {
            let (field, length, [start, end]) =
                (&solution.fields[element], self.structure.model.elements[element].length, segment.ends);
            let landmarks = [&field.forces, &field.motion].into_iter().flat_map(|curve| curve.landmarks(length));
            places.extend(landmarks.filter(|&x| x > 0.0).map(|x| (start + (end - start) * x / length, false)));
        }
        places.sort_by(|p, q| ((p.0 * 1e6).round()).total_cmp(&(q.0 * 1e6).round()).then(q.1.cmp(&p.1)));
        let known =
            self.effects.solutions.iter().position(|own| std::ptr::eq(own, solution)).filter(|_| run.is_shells());
        let read = |(x, before): (f64, bool)| match known {
            Some(index) => (x, self.site(run, x, before).states[index]),
            None => (x, run.probe(self.structure, x, before).read(&self.structure.model, [solution])[0]),
        };
        places.into_iter().map(read).collect()
    }

    /// What one source gives by itself.
    pub fn state(&self, site: &Site, source: usize, placement: Option<&Arc<Extreme>>) -> State {
        match self.loading.sources[source].effect {
            Effect::Solution(index) => site.states[index],
            Effect::Traffic(..) => placement.map_or(State::zeros(), |extreme| extreme.state),
        }
    }

    fn placement(&self, site: &Site, source: usize, aim: &Aim) -> Option<Arc<Extreme>> {
        let Effect::Traffic(entry, vehicle) = self.loading.sources[source].effect else { return None };
        let extreme = |component: usize, upward: bool| self.effects.extreme(site, entry, vehicle, component, upward);
        match aim {
            Aim::Component(component, upward) => Some(extreme(*component, *upward).clone()),
            Aim::Rough(weights) => {
                let known = (0..12).filter(|&i| weights[i] != 0.0).map(|i| extreme(i, weights[i] > 0.0));
                known
                    .max_by(|a, b| a.state.dot(weights).total_cmp(&b.state.dot(weights)))
                    .filter(|best| best.state.dot(weights) > 0.0)
                    .cloned()
            }
            Aim::Exact(weights) => Some(self.effects.place(site, entry, vehicle, weights)),
        }
    }

    /// Each source's factor in one variant, given what it adds to the aim.
    fn factors(&self, variant: &Variant, selection: &Selection, gains: &[f64], factors: &mut [f64]) {
        let sources = &self.loading.sources;
        for (i, source) in sources.iter().enumerate() {
            let [adverse, favourable] = variant.factors[i];
            let factor = match gains[i] {
                gain if gain > 0.0 || (gain == 0.0 && source.action.is_permanent()) => adverse,
                gain if gain < 0.0 && source.reversible => -adverse,
                _ if matches!(source.effect, Effect::Traffic(..)) => 0.0,
                _ => favourable,
            };
            factors[i] = if factor == 0.0 || !selection.allowed[i] {
                0.0
            } else {
                (factor + selection.extra[i].copysign(factor)) * selection.scale[i]
            };
        }
        self.loading.rivalries.iter().for_each(|rivalry| rivalry.settle(gains, factors));
    }

    /// The combination, the variant and the factors that gain the most.
    fn choose(&self, combinations: &[usize], selection: &Selection, gains: &[f64]) -> Option<(usize, usize, Vec<f64>)> {
        let sources = &self.loading.sources;
        let (mut factors, mut kept, mut best) =
            (vec![0.0; sources.len()], vec![0.0; sources.len()], None::<(f64, _, _)>);
        for (combination, index, variant) in self.variants(combinations) {
            let leads = |i: usize| selection.acts(i) && variant.leading.contains(&sources[i].action);
            if variant.needs_leading && !(0..sources.len()).any(leads) {
                continue;
            }
            self.factors(variant, selection, gains, &mut factors);
            let sum: f64 = factors.iter().zip(gains).map(|(factor, gain)| factor * gain).sum();
            if best.is_none_or(|(most, ..)| sum > most + 1e-12 * most.abs()) {
                best = Some((sum, combination, index));
                std::mem::swap(&mut factors, &mut kept);
            }
        }
        best.map(|(_, combination, variant)| (combination, variant, kept))
    }

    fn variants(&self, combinations: &[usize]) -> impl Iterator<Item = (usize, usize, &Variant)> {
        let own =
            |&c: &usize| self.loading.combinations[c].variants.iter().enumerate().map(move |(v, own)| (c, v, own));
        combinations.iter().flat_map(own)
    }

    /// The most that a traffic source can add to a weighted sum: that of each component's own extreme.
    fn most(&self, site: &Site, source: usize, weights: &State) -> f64 {
        let own = |i: usize| self.placement(site, source, &Aim::Component(i, weights[i] > 0.0));
        (0..12).filter(|&i| weights[i] != 0.0).filter_map(|i| Some(own(i)?.state[i] * weights[i])).sum()
    }

    /// The loads of some combinations that serve an aim best. Nothing if none of them applies.
    pub fn worst(&self, site: &Site, combinations: &[usize], selection: &Selection, aim: &Aim) -> Option<Governing> {
        let sources = &self.loading.sources;
        let weights = match *aim {
            Aim::Component(component, upward) => State::ith(component, if upward { 1.0 } else { -1.0 }),
            Aim::Rough(weights) | Aim::Exact(weights) => weights,
        };
        let given = |i: usize| self.variants(combinations).map(move |(_, _, variant)| variant.factors[i][0]);
        let is_traffic = |&i: &usize| matches!(sources[i].effect, Effect::Traffic(..));
        let is_used = |&i: &usize| selection.acts(i) && given(i).any(|factor| factor != 0.0);
        let traffic = Vec::from_iter((0..sources.len()).filter(is_traffic).filter(is_used));
        let mut gains = Vec::from_iter((0..sources.len()).map(|i| self.state(site, i, None).dot(&weights)));
        let (mut placements, mut chosen) = (vec![None; sources.len()], None);
        // Placing traffic is slow, and needless where it loses to a rival even with the most that it could add.
        let may_lose = |&i: &usize| !sources[i].rivals.is_empty() && given(i).all(|factor| factor >= 0.0);
        if matches!(aim, Aim::Exact(_)) && !traffic.is_empty() && traffic.iter().all(may_lose) {
            traffic.iter().for_each(|&i| gains[i] = self.most(site, i, &weights));
            let hopeful = self.choose(combinations, selection, &gains);
            chosen = hopeful.filter(|(_, _, factors)| traffic.iter().all(|&i| factors[i] == 0.0));
        }
        let (combination, variant, factors) = chosen.or_else(|| {
            for &i in &traffic {
                placements[i] = self.placement(site, i, aim);
                gains[i] = self.state(site, i, placements[i].as_ref()).dot(&weights);
            }
            self.choose(combinations, selection, &gains)
        })?;
        let terms = (0..sources.len())
            .filter(|&i| factors[i] != 0.0)
            .map(|i| self.state(site, i, placements[i].as_ref()) * factors[i]);
        Some(Governing { combination, variant, state: sum(terms), factors, placements })
    }

    /// What the same loads give at another place.
    pub fn replay(&self, site: &Site, loads: &Governing) -> State {
        let state = |i: usize| match (self.loading.sources[i].effect, &loads.placements[i]) {
            (Effect::Traffic(entry, _), Some(extreme)) => extreme.placement.effect(self.effects.surface(site, entry)),
            _ => self.state(site, i, None),
        };
        sum((0..loads.factors.len()).filter(|&i| loads.factors[i] != 0.0).map(|i| state(i) * loads.factors[i]))
    }

    /// The unfactored permanent loads.
    pub fn permanent(&self, site: &Site) -> State {
        let sources = self
            .loading
            .sources
            .iter()
            .enumerate()
            .filter(|(_, source)| source.normal && source.action.is_permanent() && source.rivals.is_empty());
        sum(sources.map(|(i, _)| self.state(site, i, None)))
    }

    /// That of the briefest load which acts.
    pub fn duration(&self, loads: &Governing) -> Duration {
        self.loading
            .sources
            .iter()
            .zip(&loads.factors)
            .filter(|(_, factor)| **factor != 0.0)
            .map(|(source, _)| source.duration)
            .max()
            .unwrap_or_default()
    }
}

/// A sum in which what cancels is exactly zero.
fn sum(terms: impl Iterator<Item = State>) -> State {
    let (sum, size) = terms.fold((State::zeros(), State::zeros()), |(sum, size), term| (sum + term, size + term.abs()));
    sum.zip_map(&size, |value, size| if value.abs() < 1e-11 * size { 0.0 } else { value })
}
