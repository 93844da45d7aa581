//! The worst loads at one place: the extremes of each component are tried, and the corners between them.
//! The utilisation's own gradient then leads on.

use super::{Search, Stop};
use crate::analysis::State;
use crate::assess::envelope::{Aim, Governing, Selection};
use crate::calc::{Sheet, Text};
use crate::codes::Duration;

/// The worst that was found at a stop.
#[derive(Clone, Default)]
pub struct Worst {
    pub found: Option<(f64, Governing)>,
    /// Why some loads could not be checked, and which.
    pub reason: Option<(Text, Governing)>,
}

impl Worst {
    pub fn utilisation(&self) -> f64 {
        self.found.as_ref().map_or(0.0, |(utilisation, _)| *utilisation)
    }
}

impl Search<'_> {
    /// Whether these loads are worse than those so far.
    fn attempt(&self, stop: &Stop, loads: Governing, worst: &mut Worst) -> bool {
        match self.verify(&mut Sheet::silent(), stop, &loads, &loads.state) {
            // Where nothing is used, the later loads are shown: those are the least, as a check of uplift needs.
            Ok(utilisation) if worst.utilisation() == 0.0 || utilisation > worst.utilisation() * (1.0 + 1e-9) => {
                worst.found = Some((utilisation, loads));
                return true;
            }
            Ok(_) => {}
            Err(reason) => drop(worst.reason.get_or_insert((reason, loads))),
        }
        false
    }

    /// The selection itself and, where the strength depends on it, each one without its briefer loads.
    fn selections(&self, selection: &Selection) -> Vec<Selection> {
        let sources = &self.combiner.loading.sources;
        let mut durations: Vec<Duration> =
            sources.iter().map(|source| source.duration).filter(|_| self.about.by_duration).collect();
        durations.sort();
        durations.dedup();
        durations.pop();
        let up_to = |longest: Duration| {
            let allowed = selection
                .allowed
                .iter()
                .zip(sources)
                .map(|(&allowed, source)| allowed && (source.duration <= longest || source.action.is_permanent()));
            Selection { allowed: allowed.collect(), ..selection.clone() }
        };
        [selection.clone()].into_iter().chain(durations.into_iter().map(up_to)).collect()
    }

    pub(super) fn survey(&self, stop: &Stop, selection: &Selection) -> Worst {
        let mut worst = Worst::default();
        for selection in &self.selections(selection) {
            let extreme = |aim: Aim| self.combiner.worst(&stop.site, self.combinations, selection, &aim);
            let mut tried: Vec<Governing> = Vec::new();
            let mut ranges = Vec::new();
            for &component in self.about.components {
                let [Some(high), Some(low)] = [true, false].map(|upward| extreme(Aim::Component(component, upward)))
                else {
                    return worst;
                };
                let range = high.state[component] - low.state[component];
                ranges.extend((range > 0.0).then_some((component, range)));
                tried.extend([high, low]);
            }
            ranges.truncate(6);
            for corner in 0..if ranges.len() > 1 { 1 << ranges.len() } else { 0 } {
                let mut weights = State::zeros();
                ranges.iter().enumerate().for_each(|(bit, &(component, range))| {
                    weights[component] = if corner >> bit & 1 == 0 { 1.0 } else { -1.0 } / range
                });
                tried.extend(extreme(Aim::Rough(weights)));
            }
            let mut seen: Vec<State> = Vec::new();
            for loads in tried {
                if !seen.iter().any(|state| self.about.components.iter().all(|&i| state[i] == loads.state[i])) {
                    seen.push(loads.state);
                    self.attempt(stop, loads, &mut worst);
                }
            }
        }
        worst
    }

    /// Follows the gradient of the utilisation to the loads that make it largest.
    pub(super) fn climb(&self, stop: &Stop, selection: &Selection, worst: &mut Worst) {
        for _ in 0..if self.about.components.len() > 1 { 5 } else { 0 } {
            let Some((utilisation, loads)) = worst.found.clone().filter(|(utilisation, _)| utilisation.is_finite())
            else {
                return;
            };
            let acting = || self.about.components.iter().filter(|&&component| loads.state[component] != 0.0);
            if acting().count() < 2 {
                return;
            }
            let mut gradient = State::zeros();
            for &component in acting() {
                let step = 1e-4 * loads.state[component];
                let moved =
                    self.verify(&mut Sheet::silent(), stop, &loads, &(loads.state + State::ith(component, step)));
                gradient[component] = moved
                    .ok()
                    .map(|moved| (moved - utilisation) / step)
                    .filter(|slope| slope.is_finite())
                    .unwrap_or(0.0);
            }
            let next = self.selections(selection).into_iter().filter_map(|selection| {
                self.combiner.worst(&stop.site, self.combinations, &selection, &Aim::Exact(gradient))
            });
            if gradient.iter().filter(|slope| **slope != 0.0).count() < 2
                || next.filter(|loads| self.attempt(stop, loads.clone(), worst)).count() == 0
            {
                return;
            }
        }
    }

    /// The worst at one stop.
    pub fn at(&self, stop: &Stop, selection: &Selection) -> Worst {
        let mut worst = self.survey(stop, selection);
        self.climb(stop, selection, &mut worst);
        worst
    }
}
