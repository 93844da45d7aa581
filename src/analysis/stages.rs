//! Construction stages with ageing, creep, shrinkage and post-tensioning, integrated step by step.
//!
//! The creep function is fitted by a sum of exponentials, so an element remembers its whole past in a fixed
//! number of curves and the cost grows only as the number of steps. Within a step, stress changes linearly.
//! A tendon is a part of the section: an element's forces are those that balance the loads (the secondary ones),
//! and its concrete carries those and the tendons' push (the primary ones).

pub use super::ageing::Ageing;
use super::ageing::{Change, Series, TERMS, series};
use super::field::Curve;
use super::model::{ElementLoad, Load, Model};
use super::probe::{Probe, State};
use super::solver::{Solution, Solver, Unsolvable};
use crate::calc::DAY;
use nalgebra::{Matrix6, Vector3, Vector6};
use rayon::prelude::*;
use std::collections::BTreeMap;
use std::sync::Arc;

/// A tendon, or a group that follows one path.
#[derive(Clone)]
pub struct Tendon {
    pub count: f64,
    pub area: f64,
    pub modulus: f64,
    pub passes: Vec<Pass>,
    /// The share of a stress that has relaxed after a time.
    pub relaxation: Arc<dyn Fn(f64, f64) -> f64 + Send + Sync>,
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

struct Progress<'a> {
    programme: &'a Programme,
    tendons: &'a [Tendon],
    probes: &'a [Probe],
    series: Series,
    model: Model,
    secondary: Solution,
    primary: Vec<Curve>,
    /// For each element and exponential, the force whose creep is still to come.
    dormant: Vec<Vec<Curve>>,
    stresses: Vec<Vec<[f64; 3]>>,
    stressed_on: Vec<Option<f64>>,
    history: History,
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
        let mut exists = vec![false; self.model.nodes.len()];
        let built = self
            .model
            .elements
            .iter()
            .zip(&stage.elements)
            .filter(|(_, active)| **active)
            .flat_map(|(element, _)| element.nodes);
        built.chain(self.model.shells.iter().flat_map(|shell| shell.nodes)).for_each(|node| exists[node] = true);
        while let Some(link) = self.model.links.iter().find(|[a, b]| exists[*a] != exists[*b]) {
            link.iter().for_each(|&node| exists[node] = true);
        }
        let holds = |node: usize| {
            self.model
                .supports
                .iter()
                .zip(&stage.supports)
                .any(|(support, &active)| active && support.restraints.iter().any(|r| r.node == node))
        };
        let acts = |load: &Load| match *load {
            Load::Node(node, _) => {
                exists[node] || self.model.elements.iter().all(|element| !element.nodes.contains(&node))
            }
            Load::Element(element, _) => stage.elements[element],
            Load::Settlement(node, _) => holds(node),
            _ => true,
        };
        self.loads
            .iter()
            .zip(&stage.loads)
            .map(|((_, loads), &on)| loads.iter().map(|load| on && acts(load)).collect())
            .collect()
    }

    /// Fails with the number of the stage that has no solution.
    pub fn run(&self, tendons: &[Tendon], probes: &[Probe]) -> Result<History, (usize, Unsolvable)> {
        let count = self.model.elements.len();
        let mut progress = Progress {
            programme: self,
            tendons,
            probes,
            series: series(self.development),
            model: self.model.clone(),
            secondary: Solution::zero(&self.model),
            primary: vec![Curve::default(); count],
            dormant: vec![vec![Curve::default(); TERMS]; count],
            stresses: tendons.iter().map(|tendon| vec![[0.0; 3]; tendon.passes.len()]).collect(),
            stressed_on: vec![None; tendons.len()],
            history: History { families: vec![Solution::zero(&self.model); self.families], ..History::default() },
        };
        let mut acting: Vec<Vec<bool>> = self.loads.iter().map(|(_, loads)| vec![false; loads.len()]).collect();
        for (i, stage) in self.stages.iter().enumerate() {
            if let Some(last) = i.checked_sub(1).map(|last| &self.stages[last]) {
                progress.wait(last, stage.day).map_err(|error| (i - 1, error))?;
            }
            let now = self.acting(stage);
            progress.enter(stage, &std::mem::replace(&mut acting, now.clone()), &now).map_err(|error| (i, error))?;
        }
        Ok(progress.history)
    }
}

impl Progress<'_> {
    /// Lets time pass, in steps that grow geometrically.
    fn wait(&mut self, stage: &Stage, until: f64) -> Result<(), Unsolvable> {
        let ages =
            self.programme.concrete.iter().zip(&stage.elements).any(|(concrete, &active)| active && concrete.is_some());
        let length = until - stage.day;
        if length <= 0.0 || !(ages || self.stressed_on.iter().any(Option::is_some)) {
            return Ok(());
        }
        let decades = libm::log10(length / (0.1 * DAY)).max(1.0);
        let count = (decades * self.programme.steps).ceil();
        let bond: Vec<_> = stage.bonded.iter().map(|&bonded| f64::from(u8::from(bonded))).collect();
        let relaxed = |tendon: &Tendon, time: f64| {
            let mean = tendon.passes.iter().map(|pass| pass.stress[1]).sum::<f64>() / tendon.passes.len() as f64;
            (tendon.relaxation)(mean, time)
        };
        // For each stressed tendon: its number, the day of stressing, and its relaxation so far.
        let since = self.stressed_on.iter().enumerate().filter_map(|(t, since)| Some((t, (*since)?)));
        let mut relaxing =
            Vec::from_iter(since.map(|(t, since)| (t, since, relaxed(&self.tendons[t], stage.day - since))));
        let mut from = stage.day;
        for i in 0..=count as usize {
            let to = stage.day + length * libm::pow(10.0, decades * (i as f64 / count - 1.0));
            let mut pulls = Vec::new();
            for (t, since, before) in &mut relaxing {
                let now = relaxed(&self.tendons[*t], to - *since);
                pulls.push((*t, CREEP, std::mem::replace(before, now) - now));
            }
            self.step([from, to], vec![Vec::new(); self.programme.families], &pulls, &bond)?;
            from = to;
        }
        Ok(())
    }

    /// Changes the structure, then the loads, and then stresses the new tendons.
    fn enter(&mut self, stage: &Stage, before: &[Vec<bool>], now: &[Vec<bool>]) -> Result<(), Unsolvable> {
        let programme = self.programme;
        let (mut loads, mut applied) = (vec![Vec::new(); programme.families], Vector6::zeros());
        for (set, (family, given)) in programme.loads.iter().enumerate() {
            for (i, load) in given.iter().enumerate() {
                applied +=
                    if now[set][i] { programme.model.resultant(load, Vector3::zeros()) } else { Vector6::zeros() };
                // A settlement ends with its support.
                let is_gone = !now[set][i] && stage.loads[set];
                loads[*family].extend(
                    (now[set][i] != before[set][i] && !is_gone)
                        .then(|| load.times(if now[set][i] { 1.0 } else { -1.0 })),
                );
            }
        }
        for (i, support) in
            self.model.supports.iter().enumerate().filter(|(i, support)| support.active && !stage.supports[*i])
        {
            for (family, solution) in self
                .history
                .families
                .iter_mut()
                .enumerate()
                .filter(|(_, solution)| solution.reactions[i] != Vector6::zeros())
            {
                loads[family].push(Load::Node(support.restraints[0].node, -std::mem::take(&mut solution.reactions[i])));
            }
            self.secondary.reactions[i] = Vector6::zeros();
        }
        self.model = stage.model(&programme.model);
        let mut bond: Vec<_> = stage
            .bonded
            .iter()
            .zip(&self.stressed_on)
            .map(|(&bonded, since)| f64::from(u8::from(bonded && since.is_some())))
            .collect();
        self.step([stage.day; 2], loads, &[], &bond)?;
        let new: Vec<_> =
            (0..self.tendons.len()).filter(|&t| stage.stressed[t] && self.stressed_on[t].is_none()).collect();
        for &t in &new {
            // Tendons that are stressed one after the other each feel those that follow.
            let beside = |other: &&usize| {
                self.tendons[**other]
                    .passes
                    .iter()
                    .any(|a| self.tendons[t].passes.iter().any(|b| a.element == b.element))
            };
            let count: f64 = new.iter().filter(beside).map(|&other| self.tendons[other].count).sum();
            bond[t] = if stage.bonded[t] { (count - 1.0) / (2.0 * count) } else { 0.0 };
            self.stressed_on[t] = Some(stage.day);
        }
        if !new.is_empty() {
            self.step(
                [stage.day; 2],
                vec![Vec::new(); programme.families],
                &new.iter().map(|&t| (t, PRESTRESS, 1.0)).collect::<Vec<_>>(),
                &bond,
            )?;
        }
        let mut total = self.secondary.clone();
        total.fields.iter_mut().zip(&self.primary).for_each(|(field, primary)| field.forces.add(1.0, primary));
        self.history.stages.push(Snapshot {
            total,
            secondary: self.secondary.clone(),
            stresses: self.stresses.clone(),
            applied,
        });
        Ok(())
    }

    /// One step. `pulls` gives the share of its anchored force that a tendon gains, and the family that this
    /// belongs to; `bond` gives the share of the concrete's strain that each tendon follows.
    fn step(
        &mut self,
        [from, to]: [f64; 2],
        mut loads: Vec<Vec<Load>>,
        pulls: &[(usize, usize, f64)],
        bond: &[f64],
    ) -> Result<(), Unsolvable> {
        let (programme, count) = (self.programme, self.model.elements.len());
        let (mut steel, mut pulled) = (vec![Matrix6::zeros(); count], vec![Curve::default(); count]);
        for (tendon, share) in self.tendons.iter().zip(bond) {
            tendon.passes.iter().for_each(|pass| {
                steel[pass.element] += pass.lever * pass.lever.transpose() * (share * tendon.modulus * tendon.area)
            });
        }
        for &(t, _, share) in pulls {
            for (pass, stress) in self.tendons[t].passes.iter().zip(&mut self.stresses[t]) {
                pulled[pass.element].add(share, &pass.pull);
                (0..3).for_each(|i| stress[i] += share * pass.stress[i]);
            }
        }
        let pulling = pulls.first().map_or(CREEP, |pull| pull.1);
        // Elements of one law and age, as in the arms of a cantilever, change alike.
        let mut changes = BTreeMap::new();
        // For each element: its imposed strain, and the terms of its change.
        let (mut imposed, mut memory) = (vec![Curve::default(); count], vec![[(0.0, 0.0); TERMS]; count]);
        for (i, element) in self.model.elements.iter_mut().enumerate().filter(|(_, element)| element.active) {
            let elastic = programme.model.elements[i].compliance;
            let (mut concrete, mut creep, mut shrinkage) = (elastic, Curve::default(), 0.0);
            if let Some((cast, law)) = &programme.concrete[i] {
                let mut creeping = elastic;
                for k in [1, 2].into_iter().filter(|_| !programme.shear_creep) {
                    creeping[(k, k)] = elastic[(k, 3)].powi(2) / elastic[(3, 3)];
                }
                let change = changes
                    .entry((Arc::as_ptr(law).cast::<()>(), cast.to_bits()))
                    .or_insert_with(|| Change::new(&**law, &self.series, [from - cast, to - cast]));
                for ((grown, _), dormant) in change.terms.iter().zip(&self.dormant[i]).filter(|_| to > from) {
                    creep.add(*grown, dormant);
                }
                (concrete, creep) = (elastic / change.modulus + creeping * change.prompt, creep.mapped(&creeping));
                (shrinkage, memory[i]) = (change.shrinkage, change.terms);
            }
            let share =
                (Matrix6::identity() + concrete * steel[i]).lu().try_inverse().unwrap_or_else(Matrix6::identity);
            element.compliance = share * concrete;
            let dried = if shrinkage == 0.0 {
                Curve::default()
            } else {
                Curve::fitted(element.length, |_| share * Vector6::ith(0, -shrinkage))
            };
            for (family, strain) in
                [(CREEP, creep.mapped(&share)), (SHRINKAGE, dried), (pulling, pulled[i].mapped(&-element.compliance))]
            {
                imposed[i].add(1.0, &strain);
                loads[family].extend((!strain.0.is_empty()).then_some(Load::Element(i, ElementLoad::Strain(strain))));
            }
        }
        let solver = Solver::new(self.model.clone())?;
        let mut forces = vec![Curve::default(); count];
        let acting = loads.par_iter().enumerate().filter(|(_, loads)| !loads.is_empty());
        for (family, solution) in acting.map(|(family, loads)| (family, solver.solve(loads))).collect::<Vec<_>>() {
            let solution = solution?;
            self.history.families[family].add(&solution);
            self.secondary.add(&solution);
            forces.iter_mut().zip(&solution.fields).for_each(|(sum, field)| sum.add(1.0, &field.forces));
        }
        for (i, force) in forces.iter_mut().enumerate().filter(|(i, _)| self.model.elements[*i].active) {
            imposed[i].add(1.0, &force.mapped(&self.model.elements[i].compliance));
            if steel[i] != Matrix6::zeros() || !pulled[i].0.is_empty() {
                pulled[i].add(1.0, &imposed[i].mapped(&steel[i]));
                self.primary[i].add(-1.0, &pulled[i]);
                force.add(-1.0, &pulled[i]);
            }
            for (dormant, (grown, share)) in
                self.dormant[i].iter_mut().zip(memory[i]).filter(|_| programme.concrete[i].is_some())
            {
                dormant.scale(1.0 - grown);
                dormant.add(share, force);
            }
        }
        for ((tendon, stresses), share) in
            self.tendons.iter().zip(&mut self.stresses).zip(bond).filter(|(_, share)| **share > 0.0)
        {
            for (pass, stress) in tendon.passes.iter().zip(stresses) {
                let strain = |i: usize| {
                    imposed[pass.element].at(self.model.elements[pass.element].length * i as f64 / 2.0, i == 2)
                };
                (0..3).for_each(|i| stress[i] += share * tendon.modulus * pass.lever.dot(&strain(i)));
            }
        }
        let states = self.probes.iter().flat_map(|probe| probe.read(&self.model, [&self.secondary])).collect();
        self.history.steps.push((to, states));
        Ok(())
    }
}
