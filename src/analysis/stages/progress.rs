//! The forces, motions and tendon stresses so far, and how a step changes them.

use super::ageing::TERMS;
use super::response::{Member, Response};
use super::steps::{Event, Step};
use super::{CREEP, History, PRESTRESS, Programme, SHRINKAGE, Snapshot, Stage, Tendon};
use crate::analysis::field::Curve;
use crate::analysis::model::{ElementLoad, Load};
use crate::analysis::probe::Probe;
use crate::analysis::solver::{Solution, Unsolvable};
use nalgebra::{Vector3, Vector6};

pub struct Progress<'a> {
    programme: &'a Programme,
    tendons: &'a [Tendon],
    probes: &'a [Probe],
    /// Which loads of each set act, and their resultant.
    acting: Vec<Vec<bool>>,
    applied: Vector6<f64>,
    secondary: Solution,
    primary: Vec<Curve>,
    /// For each element and exponential, the force whose creep is still to come.
    dormant: Vec<[Curve; TERMS]>,
    /// Each element's free shrinkage since it was cast.
    shrunk: Vec<f64>,
    stresses: Vec<Vec<[f64; 3]>>,
    pub history: History,
}

impl<'a> Progress<'a> {
    pub fn new(programme: &'a Programme, tendons: &'a [Tendon], probes: &'a [Probe]) -> Self {
        let (count, zero) = (programme.model.elements.len(), Solution::zero(&programme.model));
        Self {
            programme,
            tendons,
            probes,
            acting: programme.loads.iter().map(|(_, loads)| vec![false; loads.len()]).collect(),
            applied: Vector6::zeros(),
            primary: vec![Curve::default(); count],
            dormant: vec![Default::default(); count],
            shrunk: vec![0.0; count],
            stresses: tendons.iter().map(|tendon| vec![[0.0; 3]; tendon.passes.len()]).collect(),
            history: History { families: vec![zero.clone(); programme.families], ..History::default() },
            secondary: zero,
        }
    }

    /// For each family, the loads that come on or off, and the reactions of the supports that are struck.
    fn enter(&mut self, stage: &Stage) -> Vec<Vec<Load>> {
        let programme = self.programme;
        let before = std::mem::replace(&mut self.acting, programme.acting(stage));
        let mut loads = vec![Vec::new(); programme.families];
        self.applied = Vector6::zeros();
        for (set, (family, given)) in programme.loads.iter().enumerate() {
            for ((load, &acts), &acted) in given.iter().zip(&self.acting[set]).zip(&before[set]) {
                self.applied += if acts { programme.model.resultant(load, Vector3::zeros()) } else { Vector6::zeros() };
                // A settlement ends with its support.
                let is_gone = !acts && stage.loads[set];
                loads[*family].extend((acts != acted && !is_gone).then(|| load.times(if acts { 1.0 } else { -1.0 })));
            }
        }
        for (i, support) in programme.model.supports.iter().enumerate().filter(|(i, _)| !stage.supports[*i]) {
            for (loads, solution) in loads.iter_mut().zip(&mut self.history.families) {
                let reaction = std::mem::take(&mut solution.reactions[i]);
                loads.extend((reaction != Vector6::zeros()).then(|| Load::Node(support.restraints[0].node, -reaction)));
            }
            self.secondary.reactions[i] = Vector6::zeros();
        }
        loads
    }

    /// The strains that creep, shrinkage and the tendons' gain would give a free element.
    fn strains(&mut self, step: &Step, response: &Response, member: &Member) -> [Curve; 3] {
        let (i, mut free) = (member.element, [Curve::default(), Curve::default()]);
        if let Some((change, creeping)) = &member.concrete {
            let change = &response.changes[*change];
            let shortening = change.shrinkage - std::mem::replace(&mut self.shrunk[i], change.shrinkage);
            if step.event == Event::Waiting {
                let terms = change.terms.iter().zip(&self.dormant[i]);
                terms.for_each(|((grown, _), dormant)| free[0].add(*grown, dormant));
                free[0].map(creeping);
                free[1] = if shortening == 0.0 { Curve::default() } else { Curve::even(Vector6::ith(0, -shortening)) };
            }
        }
        member.steel.iter().for_each(|[_, left]| free.iter_mut().for_each(|strain| strain.map(left)));
        let [creep, shrinkage] = free;
        [creep, shrinkage, member.pulled.mapped(&-response.solver.model.elements[i].compliance)]
    }

    /// Hands an element's gain of force to its tendons and its concrete, and adds the strain that it gives.
    fn absorb(&mut self, response: &Response, member: &Member, mut force: Curve, strain: &mut Curve) {
        let i = member.element;
        if member.steel.is_some() || !member.pulled.0.is_empty() {
            strain.add(1.0, &force.mapped(&response.solver.model.elements[i].compliance));
            let mut pull = member.steel.as_ref().map_or_else(Curve::default, |[steel, _]| strain.mapped(steel));
            pull.add(1.0, &member.pulled);
            self.primary[i].add(-1.0, &pull);
            force.add(-1.0, &pull);
        }
        if let Some((change, _)) = member.concrete {
            let terms = self.dormant[i].iter_mut().zip(response.changes[change].terms);
            terms.for_each(|(dormant, (grown, share))| dormant.blend(1.0 - grown, share, &force));
        }
    }

    pub fn take(&mut self, step: &Step, response: &Response) -> Result<(), Unsolvable> {
        let (programme, model) = (self.programme, &response.solver.model);
        let mut loads = match step.event {
            Event::Entering => self.enter(&programme.stages[step.stage]),
            _ => vec![Vec::new(); programme.families],
        };
        let pulling = if step.event == Event::Stressing { PRESTRESS } else { CREEP };
        let [mut strains, mut forces] = [(); 2].map(|()| vec![Curve::default(); model.elements.len()]);
        for member in &response.members {
            let (i, own) = (member.element, self.strains(step, response, member));
            for (family, strain) in [CREEP, SHRINKAGE, pulling].into_iter().zip(own) {
                strains[i].add(1.0, &strain);
                loads[family].extend((!strain.0.is_empty()).then_some(Load::Element(i, ElementLoad::Strain(strain))));
            }
        }
        for (family, loads) in self.history.families.iter_mut().zip(&loads).filter(|(_, loads)| !loads.is_empty()) {
            let solution = response.solver.solve(loads)?;
            family.add(&solution);
            self.secondary.add(&solution);
            forces.iter_mut().zip(&solution.fields).for_each(|(sum, field)| sum.add(1.0, &field.forces));
        }
        for member in &response.members {
            self.absorb(response, member, std::mem::take(&mut forces[member.element]), &mut strains[member.element]);
        }
        self.strain_tendons(step, &strains);
        let states = self.probes.iter().flat_map(|probe| probe.read(model, [&self.secondary])).collect();
        self.history.steps.push((step.times[1], states));
        if step.is_reported {
            let (secondary, mut total) = (self.secondary.clone(), self.secondary.clone());
            total.fields.iter_mut().zip(&self.primary).for_each(|(field, primary)| field.forces.add(1.0, primary));
            self.history.stages.push(Snapshot {
                total,
                secondary,
                stresses: self.stresses.clone(),
                applied: self.applied,
            });
        }
        Ok(())
    }

    /// Gives each tendon its own gain, and that from the strain of the concrete beside it.
    fn strain_tendons(&mut self, step: &Step, strains: &[Curve]) {
        for &(t, share) in &step.pulls {
            for (pass, stress) in self.tendons[t].passes.iter().zip(&mut self.stresses[t]) {
                (0..3).for_each(|i| stress[i] += share * pass.stress[i]);
            }
        }
        let thrice = |(strain, element): (&Curve, &crate::analysis::Element)| {
            [0, 1, 2].map(|i| strain.at(element.length * f64::from(i) / 2.0, i == 2))
        };
        let strains = Vec::from_iter(strains.iter().zip(&self.programme.model.elements).map(thrice));
        let all = self.tendons.iter().zip(&mut self.stresses).zip(&*step.bond);
        for ((tendon, stresses), share) in all.filter(|(_, share)| **share > 0.0) {
            for (pass, stress) in tendon.passes.iter().zip(stresses) {
                (0..3).for_each(|i| stress[i] += share * tendon.modulus * pass.lever.dot(&strains[pass.element][i]));
            }
        }
    }
}
