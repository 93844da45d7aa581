//! The finished structure with its traffic. Runs that differ only in their load cases, stages or checks share it,
//! and with it every influence line and worst placement that one of them has found.

use super::Keyed;
use super::loading::Moving;
use crate::analysis::traffic::{Deck, Placement, Surface, Traffic};
use crate::analysis::{Model, Probe, Solver, State, Unsolvable};
use crate::project::fingerprint;
use std::collections::BTreeMap;
use std::fmt::Debug;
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

/// A derived `Debug` prints every field, and every digit of a number.
fn printed(value: &impl Debug) -> u128 {
    fingerprint(&format!("{value:?}"))
}

fn vehicles(moving: &Moving) -> Vec<Traffic> {
    moving.vehicles.iter().map(|(_, traffic)| traffic.clone()).collect()
}

#[comemo::memoize]
fn remembered(input: Keyed<(&Model, &[Moving])>) -> Result<Arc<Frame>, Unsolvable> {
    Frame::new(input.value.0, input.value.1, Some(input.key))
}

impl Frame {
    fn new(model: &Model, moving: &[Moving], key: Option<u128>) -> Result<Arc<Self>, Unsolvable> {
        let solver = Solver::new(model.clone())?;
        let entry = |moving: &Moving| {
            Deck::new(&solver, moving.way.rails.clone(), moving.way.stretch).map(|deck| (deck, vehicles(moving)))
        };
        let traffic = moving.iter().map(entry).collect::<Result<_, _>>()?;
        Ok(Arc::new(Self { solver, traffic, places: Mutex::default(), key }))
    }

    pub fn shared(model: &Model, moving: &[Moving]) -> Result<Arc<Self>, Unsolvable> {
        if moving.is_empty() {
            return Self::new(model, moving, None);
        }
        let traffic = Vec::from_iter(moving.iter().map(|own| (&own.way.rails, own.way.stretch, vehicles(own))));
        let key = printed(&(model, traffic));
        super::agreed(|| remembered(Keyed { key, value: (model, moving) }))
    }

    /// Counts as a use, so that it is still remembered when a load is edited.
    pub fn keep(&self, moving: &[Moving]) {
        drop(self.key.map(|key| remembered(Keyed { key, value: (&self.solver.model, moving) })));
    }

    pub fn influences(&self, probe: &Probe) -> Arc<Influences> {
        let unknown = || {
            let extremes = |(_, vehicles): &(_, Vec<_>)| vehicles.iter().map(|_| Default::default()).collect();
            let surfaces = self.traffic.iter().map(|_| OnceLock::new()).collect();
            Arc::new(Influences { surfaces, extremes: self.traffic.iter().map(extremes).collect() })
        };
        let key = printed(probe);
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
