//! Construction stages with ageing, creep, shrinkage and post-tensioning, integrated step by step.
//!
//! The creep function is fitted by a sum of exponentials, so an element remembers its whole past in a fixed
//! number of curves and the cost grows only as the number of steps. Within a step, stress changes linearly.
//! A tendon is a part of the section: an element's forces are those that balance the loads (the secondary ones),
//! and its concrete carries those and the tendons' push (the primary ones).

mod ageing;
mod progress;
mod response;
mod steps;

pub use ageing::Ageing;

use super::field::Curve;
use super::model::{Load, Model};
use super::probe::{Probe, State};
use super::solver::{Solution, Unsolvable};
use crate::calc::Bits;
use nalgebra::Vector6;
use progress::Progress;
use rayon::prelude::*;
use response::Response;
use std::sync::Arc;

/// About this many elements and shells are factorised ahead, in at most this many steps.
const AHEAD: [usize; 2] = [2000, 8];

/// A tendon, or a group that follows one path.
#[derive(Clone)]
pub struct Tendon {
    pub count: f64,
    pub area: f64,
    pub modulus: f64,
    pub passes: Vec<Pass>,
    pub relaxation: Arc<dyn Relaxation>,
}

/// How a tendon's steel loses its stress.
pub trait Relaxation: Bits + Send + Sync {
    /// The share of a stress that has relaxed after a time.
    fn share(&self, stress: f64, time: f64) -> f64;
}

/// A tendon in one element.
#[derive(Debug, Clone)]
pub struct Pass {
    pub element: usize,
    /// The section forces that its own tension amounts to, once it is anchored.
    pub pull: Curve,
    /// Those of a unit tension in the middle of the element.
    pub lever: Vector6<f64>,
    /// At the element's start, middle and end, once it is anchored.
    pub stress: [f64; 3],
}

/// What exists and acts from one day on.
#[derive(Debug, Clone)]
pub struct Stage {
    pub day: f64,
    pub elements: Vec<bool>,
    pub locked: Vec<bool>,
    pub supports: Vec<bool>,
    /// For each of the programme's sets of loads.
    pub loads: Vec<bool>,
    /// For each tendon: whether it is stressed, and whether it follows the concrete.
    pub stressed: Vec<bool>,
    pub bonded: Vec<bool>,
}

/// The effects are kept apart by their cause: these three, and then the programme's own families of loads.
pub const PRESTRESS: usize = 0;
pub const CREEP: usize = 1;
pub const SHRINKAGE: usize = 2;

#[derive(Clone)]
pub struct Programme {
    /// With its releases, before any is locked.
    pub model: Model,
    pub stages: Vec<Stage>,
    /// Each set of loads with its family.
    pub loads: Vec<(usize, Vec<Load>)>,
    pub families: usize,
    /// For each element, the day on which it was cast and its law.
    pub concrete: Vec<Option<(f64, Arc<dyn Ageing>)>>,
    /// The share of the final creep that has come after a time.
    pub development: fn(f64) -> f64,
    pub shear_creep: bool,
    /// Time steps for each tenfold of the time since a stage.
    pub steps: f64,
}

/// The state after a stage.
#[derive(Debug, Clone)]
pub struct Snapshot {
    /// The forces in the concrete, with the reactions and the motions.
    pub total: Solution,
    pub secondary: Solution,
    /// For each tendon and each of its passes.
    pub stresses: Vec<Vec<[f64; 3]>>,
    /// The resultant of the loads that are on, about the origin.
    pub applied: Vector6<f64>,
}

#[derive(Debug, Clone, Default)]
pub struct History {
    pub stages: Vec<Snapshot>,
    /// The final secondary effects of each family.
    pub families: Vec<Solution>,
    /// After each step: the time, and the secondary state at each probe.
    pub steps: Vec<(f64, Vec<State>)>,
}

impl Stage {
    /// The structure as it stands in this stage.
    pub fn model(&self, whole: &Model) -> Model {
        let mut model = whole.clone();
        for (i, element) in model.elements.iter_mut().enumerate() {
            element.active = self.elements[i];
            element.releases = if self.locked[i] { [[false; 6]; 2] } else { element.releases };
        }
        model.supports.iter_mut().zip(&self.supports).for_each(|(support, &active)| support.active = active);
        model
    }
}

impl Programme {
    /// The loads that act in a stage: those that are on, and whose member, node or support exists.
    fn acting(&self, stage: &Stage) -> Vec<Vec<bool>> {
        let body_of = self.model.rigid_bodies();
        let mut is_built = vec![false; body_of.len()];
        let elements = self.model.elements.iter().zip(&stage.elements).filter(|(_, active)| **active);
        let shell_nodes = self.model.shells.iter().flat_map(|shell| shell.nodes);
        for node in elements.flat_map(|(element, _)| element.nodes).chain(shell_nodes) {
            is_built[body_of[node]] = true;
        }
        let exists = Vec::from_iter(body_of.iter().map(|&body| is_built[body]));
        let holds = |node: usize, motion: &Vector6<f64>| {
            let active = self.model.supports.iter().zip(&stage.supports).filter(|(_, active)| **active);
            let mut restraints = active.flat_map(|(support, _)| &support.restraints).filter(|own| own.node == node);
            restraints.any(|own| (0..6).any(|i| motion[i] != 0.0 && (own.fixed[i] || own.springs[i] > 0.0)))
        };
        let acts = |load: &Load| match *load {
            Load::Node(node, _) => {
                exists[node] || self.model.elements.iter().all(|element| !element.nodes.contains(&node))
            }
            Load::Element(element, _) => stage.elements[element],
            Load::Settlement(node, motion) => holds(node, &motion),
            Load::Shell(..) | Load::Heat(..) => true,
        };
        self.loads
            .iter()
            .zip(&stage.loads)
            .map(|((_, loads), &on)| loads.iter().map(|load| on && acts(load)).collect())
            .collect()
    }

    /// Fails with the number of the stage that has no solution.
    ///
    /// No stiffness depends on the forces, so the next steps are factorised while those before them are solved.
    pub fn run(&self, tendons: &[Tendon], probes: &[Probe]) -> Result<History, (usize, Unsolvable)> {
        let (series, mut steps) = (ageing::series(self.development), steps::all(self, tendons));
        let ahead = (AHEAD[0] / (1 + self.model.elements.len() + self.model.shells.len())).clamp(1, AHEAD[1]);
        let mut prepare = || {
            let next = Vec::from_iter(steps.by_ref().take(ahead)).into_par_iter();
            next.map(|step| (Response::new(self, tendons, &series, &step), step)).collect::<Vec<_>>()
        };
        let (mut progress, mut ready) = (Progress::new(self, tendons, probes), prepare());
        while !ready.is_empty() {
            let advance = || {
                ready.into_iter().try_for_each(|(response, step)| {
                    response.and_then(|response| progress.take(&step, &response)).map_err(|error| (step.stage, error))
                })
            };
            let (outcome, next) = rayon::join(advance, &mut prepare);
            ready = outcome.map(|()| next)?;
        }
        Ok(progress.history)
    }
}
