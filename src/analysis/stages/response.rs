//! How the structure responds within one step, which no force has a part in.

use super::ageing::{Change, Series};
use super::steps::Step;
use super::{Programme, Tendon};
use crate::analysis::field::Curve;
use crate::analysis::field::product;
use crate::analysis::solver::{Solver, Unsolvable};
use nalgebra::Matrix6;
use std::collections::BTreeMap;

pub struct Response {
    /// Of the structure as it stands, with each element's compliance over the step.
    pub solver: Solver,
    /// For each element that has been built.
    pub members: Vec<Member>,
    /// Elements of one law and age, as in the arms of a cantilever, change alike.
    pub changes: Vec<Change>,
}

pub struct Member {
    pub element: usize,
    /// The stiffness of its bonded tendons, and what they leave of a strain that the concrete would take freely.
    pub steel: Option<[Matrix6<f64>; 2]>,
    /// What its tendons gain.
    pub pulled: Curve,
    /// If it is of concrete: its place among the changes, and the compliance that creeps.
    pub concrete: Option<(usize, Matrix6<f64>)>,
}

impl Response {
    pub fn new(programme: &Programme, tendons: &[Tendon], series: &Series, step: &Step) -> Result<Self, Unsolvable> {
        let mut model = programme.stages[step.stage].model(&programme.model);
        let count = model.elements.len();
        let (mut steel, mut pulled) = (vec![None::<Matrix6<f64>>; count], vec![Curve::default(); count]);
        for (tendon, share) in tendons.iter().zip(&*step.bond).filter(|(_, share)| **share > 0.0) {
            for pass in &tendon.passes {
                let stiffness = share * tendon.modulus * tendon.area;
                let lever = pass.lever.component_mul(&model.elements[pass.element].carried);
                *steel[pass.element].get_or_insert_default() += lever * (lever * stiffness).transpose();
            }
        }
        for &(t, share) in &step.pulls {
            tendons[t].passes.iter().for_each(|pass| pulled[pass.element].add(share, &pass.pull));
        }
        for (pull, element) in pulled.iter_mut().zip(&model.elements) {
            if element.carried.min() == 0.0 {
                pull.map(&Matrix6::from_diagonal(&element.carried));
            }
        }
        let (mut members, mut changes, mut known) = (Vec::with_capacity(count), Vec::new(), BTreeMap::new());
        for (i, element) in model.elements.iter_mut().enumerate().filter(|(_, element)| element.active) {
            let concrete = programme.concrete[i].as_ref().map(|(cast, law)| {
                let (elastic, mut creeping) = (element.compliance, element.compliance);
                for k in [1, 2].into_iter().filter(|_| !programme.shear_creep) {
                    creeping[(k, k)] = elastic[(k, 3)].powi(2) / elastic[(3, 3)];
                }
                let key = (std::sync::Arc::as_ptr(law).cast::<()>(), cast.to_bits());
                let place = *known.entry(key).or_insert_with(|| {
                    changes.push(Change::new(&**law, series, step.times.map(|time| time - cast)));
                    changes.len() - 1
                });
                element.compliance = elastic / changes[place].modulus + creeping * changes[place].prompt;
                (place, creeping)
            });
            let steel = steel[i].map(|steel| {
                let restraint = Matrix6::identity() + product(&element.compliance, &steel);
                let left = restraint.lu().try_inverse().unwrap_or_else(Matrix6::identity);
                element.compliance = product(&left, &element.compliance);
                [steel, left]
            });
            members.push(Member { element: i, steel, pulled: std::mem::take(&mut pulled[i]), concrete });
        }
        Ok(Self { solver: Solver::new(model)?, members, changes })
    }
}
