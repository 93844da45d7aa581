//! The finished structure with its traffic. Runs that differ only in their load cases, stages or checks share it,
//! and with it every influence line and worst placement that one of them has found.

use super::problem::Route;
use crate::analysis::traffic::{Deck, Placement, Surface, Traffic};
use crate::analysis::{Model, Probe, Solver, State, Unsolvable};
use crate::calc::{Digest, Keyed};
use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

pub struct Frame {
    pub solver: Solver,
    /// For each traffic entry, its deck and its vehicles.
    traffic: Vec<(Deck, Vec<Traffic>)>,
    places: Mutex<BTreeMap<u128, Arc<Influences>>>,
    /// What it is remembered by, if it has traffic.
    key: Option<u128>,
}

/// What traffic does at one place, found as it is asked for.
pub struct Influences {
    surfaces: Vec<OnceLock<Surface>>,
    /// For each traffic entry and vehicle, both extremes of each component.
    extremes: Vec<Vec<[OnceLock<Arc<Extreme>>; 24]>>,
}

/// Traffic where it is worst for one result, with all that it then gives.
pub struct Extreme {
    pub state: State,
    pub placement: Placement,
}

#[comemo::memoize]
fn remembered(input: Keyed<(&Model, &[Route])>) -> Result<Arc<Frame>, Unsolvable> {
    Frame::new(input.value.0, input.value.1, Some(input.key))
}

impl Frame {
    fn new(model: &Model, routes: &[Route], key: Option<u128>) -> Result<Arc<Self>, Unsolvable> {
        let solver = Solver::new(model.clone())?;
        let mut traffic = Vec::new();
        for route in routes {
            let deck = Deck::new(&solver, route.rails.to_vec(), route.stretch)?;
            traffic.push((deck, route.vehicles.iter().copied().cloned().collect()));
        }
        Ok(Arc::new(Self { solver, traffic, places: Mutex::default(), key }))
    }

    pub fn shared(model: &Model, routes: &[Route]) -> Result<Arc<Self>, Unsolvable> {
        if routes.is_empty() {
            return Self::new(model, routes, None);
        }
        let input = Keyed::by_bits((model, routes));
        crate::calc::agreed(|| remembered(input))
    }

    /// Counts as a use, so that it is still remembered when a load is edited.
    pub fn keep(&self, routes: &[Route]) {
        drop(self.key.map(|key| remembered(Keyed { key, value: (&self.solver.model, routes) })));
    }

    pub fn influences(&self, probe: &Probe) -> Arc<Influences> {
        let unknown = || {
            let extremes = |(_, vehicles): &(_, Vec<_>)| vehicles.iter().map(|_| Default::default()).collect();
            let surfaces = self.traffic.iter().map(|_| OnceLock::new()).collect();
            Arc::new(Influences { surfaces, extremes: self.traffic.iter().map(extremes).collect() })
        };
        let key = Digest::of(probe);
        self.places.lock().unwrap_or_else(PoisonError::into_inner).entry(key).or_insert_with(unknown).clone()
    }

    pub fn surface<'a>(&self, probe: &Probe, known: &'a Influences, entry: usize) -> &'a Surface {
        known.surfaces[entry].get_or_init(|| self.traffic[entry].0.surface(&self.solver, probe))
    }

    pub fn place(&self, surface: &Surface, entry: usize, vehicle: usize, weights: &State) -> Arc<Extreme> {
        let placement = self.traffic[entry].1[vehicle].worst(surface, weights);
        Arc::new(Extreme { state: placement.effect(surface), placement })
    }
}

impl Influences {
    pub fn extreme(&self, entry: usize, vehicle: usize, component: usize, upward: bool) -> &OnceLock<Arc<Extreme>> {
        &self.extremes[entry][vehicle][2 * component + usize::from(upward)]
    }
}
