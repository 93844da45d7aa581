//! Combines the effects at one place so that a result becomes as large as it can, and keeps what acts with it.

use super::solutions::{Effects, Extreme, Site};
use crate::analysis::{Solution, State};
use crate::codes::{Duration, Rules};
use crate::model::construction::{Construction, PassingTendon};
use crate::model::loading::{Effect, Loading, Variant};
use crate::model::structure::{Member, Segment, Structure};
use smallvec::SmallVec;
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

    pub fn acts(&self, source: usize) -> bool {
        self.allowed[source] && self.scale[source] != 0.0
    }

    /// What becomes of a combination's factor on a source.
    fn scaled(&self, source: usize, factor: f64) -> f64 {
        if factor == 0.0 || !self.allowed[source] {
            return 0.0;
        }
        (factor + self.extra[source].copysign(factor)) * self.scale[source]
    }
}

/// A combination with one of its leading actions.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct VariantId {
    combination: usize,
    variant: usize,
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

impl Governing {
    pub fn variant_id(&self) -> VariantId {
        VariantId { combination: self.combination, variant: self.variant }
    }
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
    pub fn site(&self, member: &Member, x: f64, before: bool) -> Arc<Site> {
        self.effects.site(member.probe(self.structure, x, before))
    }

    pub fn tendons(&self, segment: &Segment, x: f64) -> Vec<PassingTendon> {
        self.construction.passing(segment, x, self.effects.history.as_ref().and_then(|history| history.stages.last()))
    }

    /// One solution along a member, with both values at each jump and with every peak.
    pub fn diagram(&self, member: &Member, solution: &Solution) -> Vec<(f64, State)> {
        let mut places = self.effects.stations(member, [0.0, member.length()]);
        for (segment, element) in member.beams() {
            let (field, length, [start, end]) =
                (&solution.fields[element], self.structure.model.elements[element].length, segment.ends);
            let landmarks = [&field.forces, &field.motion].into_iter().flat_map(|curve| curve.landmarks(length));
            places.extend(landmarks.filter(|&x| x > 0.0).map(|x| (start + (end - start) * x / length, false)));
        }
        places.sort_by(|p, q| ((p.0 * 1e6).round()).total_cmp(&(q.0 * 1e6).round()).then(q.1.cmp(&p.1)));
        let known =
            self.effects.solutions.iter().position(|own| std::ptr::eq(own, solution)).filter(|_| member.is_shells());
        let read = |(x, before): (f64, bool)| match known {
            Some(index) => (x, self.site(member, x, before).states[index]),
            None => (x, member.probe(self.structure, x, before).read(&self.structure.model, [solution])[0]),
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
            factors[i] = selection.scaled(i, factor);
        }
        self.loading.rivalries.iter().for_each(|rivalry| rivalry.settle(gains, factors));
    }

    fn variant(&self, id: VariantId) -> &Variant {
        &self.loading.combinations[id.combination].variants[id.variant]
    }

    /// The variants of some combinations that apply under a selection.
    pub fn variants(&self, combinations: &[usize], selection: &Selection) -> SmallVec<[VariantId; 16]> {
        let (sources, mut all) = (&self.loading.sources, SmallVec::new());
        for &combination in combinations {
            for (variant, own) in self.loading.combinations[combination].variants.iter().enumerate() {
                let leads = |i: usize| selection.acts(i) && own.leading.contains(&sources[i].action);
                if !own.needs_leading || (0..sources.len()).any(leads) {
                    all.push(VariantId { combination, variant });
                }
            }
        }
        all
    }

    /// Every factor that a source may take in a variant. The first is the one that it takes where it has no effect.
    pub fn levels(&self, variant: VariantId, selection: &Selection, source: usize) -> SmallVec<[f64; 3]> {
        let ([adverse, favourable], own) = (self.variant(variant).factors[source], &self.loading.sources[source]);
        let given = match own.effect {
            Effect::Traffic(..) => [0.0, adverse],
            _ if own.action.is_permanent() => [adverse, favourable],
            _ => [favourable, adverse],
        };
        let mut levels = SmallVec::new();
        for factor in given.into_iter().chain(own.reversible.then_some(-adverse)) {
            let level = selection.scaled(source, factor);
            if !levels.contains(&level) {
                levels.push(level);
            }
        }
        levels
    }

    /// The factor in a second variant of a source that is as adverse, favourable or reversed as it is in a first.
    pub fn corresponding(&self, factor: f64, variants: [VariantId; 2], selection: &Selection, source: usize) -> f64 {
        let scaled = |variant| self.variant(variant).factors[source].map(|own| selection.scaled(source, own));
        let [[was_adverse, _], [adverse, favourable]] = variants.map(scaled);
        let own = &self.loading.sources[source];
        match factor {
            0.0 if matches!(own.effect, Effect::Traffic(..)) || !own.rivals.is_empty() => 0.0,
            0.0 => favourable,
            _ if factor == was_adverse => adverse,
            _ if factor == -was_adverse && own.reversible => -adverse,
            _ => favourable,
        }
    }

    /// The variant and the factors that gain the most.
    fn choose(&self, variants: &[VariantId], selection: &Selection, gains: &[f64]) -> Option<(VariantId, Vec<f64>)> {
        let count = self.loading.sources.len();
        let (mut factors, mut kept, mut best) = (vec![0.0; count], vec![0.0; count], None::<(f64, _)>);
        for &variant in variants {
            self.factors(self.variant(variant), selection, gains, &mut factors);
            let sum: f64 = factors.iter().zip(gains).map(|(factor, gain)| factor * gain).sum();
            if best.is_none_or(|(most, _)| sum > most + 1e-12 * most.abs()) {
                best = Some((sum, variant));
                std::mem::swap(&mut factors, &mut kept);
            }
        }
        best.map(|(_, variant)| (variant, kept))
    }

    /// The most that a traffic source can add to a weighted sum: that of each component's own extreme.
    fn most(&self, site: &Site, source: usize, weights: &State) -> f64 {
        let own = |i: usize| self.placement(site, source, &Aim::Component(i, weights[i] > 0.0));
        (0..12).filter(|&i| weights[i] != 0.0).filter_map(|i| Some(own(i)?.state[i] * weights[i])).sum()
    }

    /// The loads of some combinations that serve an aim best. Nothing if none of them applies.
    pub fn worst(&self, site: &Site, combinations: &[usize], selection: &Selection, aim: &Aim) -> Option<Governing> {
        self.worst_among(site, &self.variants(combinations, selection), selection, aim)
    }

    /// The same among some variants.
    pub fn worst_among(
        &self,
        site: &Site,
        variants: &[VariantId],
        selection: &Selection,
        aim: &Aim,
    ) -> Option<Governing> {
        let sources = &self.loading.sources;
        let weights = match *aim {
            Aim::Component(component, upward) => State::ith(component, if upward { 1.0 } else { -1.0 }),
            Aim::Rough(weights) | Aim::Exact(weights) => weights,
        };
        let given = |i: usize| variants.iter().map(move |&variant| self.variant(variant).factors[i][0]);
        let is_traffic = |&i: &usize| matches!(sources[i].effect, Effect::Traffic(..));
        let is_used = |&i: &usize| selection.acts(i) && given(i).any(|factor| factor != 0.0);
        let traffic = Vec::from_iter((0..sources.len()).filter(is_traffic).filter(is_used));
        let mut gains = Vec::from_iter((0..sources.len()).map(|i| self.state(site, i, None).dot(&weights)));
        let (mut placements, mut chosen) = (vec![None; sources.len()], None);
        // Placing traffic is slow, and needless where it loses to a rival even with the most that it could add.
        let may_lose = |&i: &usize| !sources[i].rivals.is_empty() && given(i).all(|factor| factor >= 0.0);
        if matches!(aim, Aim::Exact(_)) && !traffic.is_empty() && traffic.iter().all(may_lose) {
            traffic.iter().for_each(|&i| gains[i] = self.most(site, i, &weights));
            let hopeful = self.choose(variants, selection, &gains);
            chosen = hopeful.filter(|(_, factors)| traffic.iter().all(|&i| factors[i] == 0.0));
        }
        let (variant, factors) = chosen.or_else(|| {
            for &i in &traffic {
                placements[i] = self.placement(site, i, aim);
                gains[i] = self.state(site, i, placements[i].as_ref()).dot(&weights);
            }
            self.choose(variants, selection, &gains)
        })?;
        Some(self.combined(site, variant, factors, placements))
    }

    /// The sum of each source times its factor.
    pub fn combined(
        &self,
        site: &Site,
        id: VariantId,
        factors: Vec<f64>,
        placements: Vec<Option<Arc<Extreme>>>,
    ) -> Governing {
        let acting = (0..factors.len()).filter(|&i| factors[i] != 0.0);
        let state = sum(acting.map(|i| self.state(site, i, placements[i].as_ref()) * factors[i]));
        Governing { combination: id.combination, variant: id.variant, state, factors, placements }
    }

    /// What one source of some loads gives at another place, without its factor.
    pub fn replay_source(&self, site: &Site, loads: &Governing, source: usize) -> State {
        match (self.loading.sources[source].effect, &loads.placements[source]) {
            (Effect::Traffic(entry, _), Some(extreme)) => extreme.placement.effect(self.effects.surface(site, entry)),
            _ => self.state(site, source, None),
        }
    }

    /// What the same loads give at another place.
    pub fn replay(&self, site: &Site, loads: &Governing) -> State {
        let acting = (0..loads.factors.len()).filter(|&i| loads.factors[i] != 0.0);
        sum(acting.map(|i| self.replay_source(site, loads, i) * loads.factors[i]))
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
