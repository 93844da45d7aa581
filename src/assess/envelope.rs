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
        for (segment, element) in run.segments.iter().filter_map(|segment| Some((segment, segment.element()?))) {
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
        for rivalry in &self.loading.rivalries {
            let contested: Vec<_> = rivalry
                .iter()
                .copied()
                .filter(|&i| factors[i] != 0.0 && sources[i].rivals.iter().any(|&rival| factors[rival] != 0.0))
                .collect();
            let gain = |i: usize| factors[i] * gains[i];
            let chosen = self.best_set(&Vec::from_iter(contested.iter().copied().filter(|&i| gain(i) > 0.0)), &gain).1;
            contested.into_iter().filter(|i| !chosen.contains(i)).for_each(|i| factors[i] = 0.0);
        }
    }

    /// The sources, no two of them rivals, that gain the most together.
    fn best_set(&self, candidates: &[usize], gain: &dyn Fn(usize) -> f64) -> (f64, Vec<usize>) {
        let Some((&first, rest)) = candidates.split_first() else { return (0.0, Vec::new()) };
        let friends: Vec<_> =
            rest.iter().copied().filter(|other| !self.loading.sources[first].rivals.contains(other)).collect();
        let (sum, mut with) = self.best_set(&friends, gain);
        with.push(first);
        let without = (friends.len() < rest.len()).then(|| self.best_set(rest, gain));
        without.filter(|(other, _)| *other > sum + gain(first)).unwrap_or((sum + gain(first), with))
    }

    /// The loads of some combinations that serve an aim best. Nothing if none of them applies.
    pub fn worst(&self, site: &Site, combinations: &[usize], selection: &Selection, aim: &Aim) -> Option<Governing> {
        let sources = &self.loading.sources;
        let weights = match *aim {
            Aim::Component(component, upward) => State::ith(component, if upward { 1.0 } else { -1.0 }),
            Aim::Rough(weights) | Aim::Exact(weights) => weights,
        };
        let acts = |i: usize| selection.allowed[i] && selection.scale[i] != 0.0;
        let variants = || {
            combinations.iter().flat_map(|&c| {
                self.loading.combinations[c].variants.iter().enumerate().map(move |(v, variant)| (c, v, variant))
            })
        };
        let is_used = |i: usize| acts(i) && variants().any(|(_, _, variant)| variant.factors[i][0] != 0.0);
        let placements: Vec<_> =
            (0..sources.len()).map(|i| is_used(i).then(|| self.placement(site, i, aim)).flatten()).collect();
        let gains: Vec<_> =
            (0..sources.len()).map(|i| self.state(site, i, placements[i].as_ref()).dot(&weights)).collect();
        let (mut factors, mut best) = (vec![0.0; sources.len()], None::<(f64, usize, usize, Vec<f64>)>);
        for (combination, index, variant) in variants() {
            if variant.needs_leading
                && !(0..sources.len()).any(|i| acts(i) && variant.leading.contains(&sources[i].action))
            {
                continue;
            }
            self.factors(variant, selection, &gains, &mut factors);
            let sum: f64 = factors.iter().zip(&gains).map(|(factor, gain)| factor * gain).sum();
            if best.as_ref().is_none_or(|(most, ..)| sum > most + 1e-12 * most.abs()) {
                best = Some((sum, combination, index, factors.clone()));
            }
        }
        let (_, combination, variant, factors) = best?;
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
