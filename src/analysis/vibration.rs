//! The lowest frequency of vertical vibration, by the Lanczos method on the structure's flexibility.

use super::model::{ElementLoad, Load};
use super::solver::{Solution, Solver, Unsolvable};
use nalgebra::{DMatrix, DVector, Vector3, Vector6};

const GRAVITY: f64 = 9.81;

/// Where a mass sits: on a node, or along an element.
#[derive(Clone, Copy)]
enum Seat {
    Node(usize),
    Element(usize, f64),
}

/// Downward loads as masses. A line load is gathered at Gauss points, a few dozen to a member.
fn masses(solver: &Solver, weights: &[Load]) -> Vec<(Seat, f64)> {
    let model = &solver.model;
    let parts = (200 / model.elements.len().max(1)).clamp(2, 12);
    let mut masses = Vec::new();
    for load in weights {
        let down = |element: usize, load: Vector6<f64>| -model.elements[element].rotation().tr_mul(&load).z;
        match *load {
            Load::Node(node, load) => masses.push((Seat::Node(node), -load.z)),
            Load::Shell(shell, ref loads) => {
                masses.extend((0..4).map(|i| (Seat::Node(model.shells[shell].nodes[i]), -loads[6 * i + 2])))
            }
            Load::Element(element, ElementLoad::Point(x, load)) => {
                masses.push((Seat::Element(element, x), down(element, load)))
            }
            Load::Element(element, ElementLoad::Line([a, b], [p, q])) => masses.extend((0..2 * parts).map(|i| {
                let share =
                    ((i / 2) as f64 + 0.5 + (if i % 2 == 0 { -0.5 } else { 0.5 }) / 3.0_f64.sqrt()) / parts as f64;
                (
                    Seat::Element(element, a + (b - a) * share),
                    down(element, p + (q - p) * share) * (b - a) / (2 * parts) as f64,
                )
            })),
            _ => {}
        }
    }
    masses.into_iter().filter(|(_, weight)| *weight > 0.0).map(|(seat, weight)| (seat, weight / GRAVITY)).collect()
}

/// The frequency in hertz and the shape of the first mode, with `weights` as the mass. Nothing if no mass can move.
pub fn first_mode(solver: &Solver, weights: &[Load]) -> Result<Option<(f64, Solution)>, Unsolvable> {
    let (model, masses) = (&solver.model, masses(solver, weights));
    let deflect = |vector: &DVector<f64>| {
        let load = |(&(seat, mass), &value): (&(Seat, f64), &f64)| match (seat, Vector6::ith(2, mass.sqrt() * value)) {
            (Seat::Node(node), force) => Load::Node(node, force),
            (Seat::Element(element, x), force) => {
                Load::Element(element, ElementLoad::Point(x, model.elements[element].local(force, [0.0; 2])))
            }
        };
        solver.solve(&masses.iter().zip(vector.iter()).map(load).collect::<Vec<_>>())
    };
    let read = |solution: &Solution| {
        let rise = |seat: Seat| match seat {
            Seat::Node(node) => solution.motion[node].z,
            Seat::Element(element, x) => {
                (model.elements[element].axes * Vector3::z()).dot(&solution.fields[element].motion.at(x, false).xyz())
            }
        };
        DVector::from_iterator(masses.len(), masses.iter().map(|&(seat, mass)| mass.sqrt() * rise(seat)))
    };
    // The start is neither symmetric nor antisymmetric, so that it holds some of every mode.
    let mut next =
        DVector::from_fn(masses.len(), |i, _| (i as f64 * 0.618_033_988_749_895).fract() - 0.3).try_normalize(0.0);
    let (mut basis, mut images) = (Vec::<DVector<f64>>::new(), Vec::new());
    let mut best: Option<(f64, DVector<f64>)> = None;
    while let Some(vector) = next.take().filter(|_| basis.len() < 60) {
        let image = read(&deflect(&vector)?);
        basis.push(vector);
        next = basis
            .iter()
            .chain(&basis)
            .fold(image.clone(), |rest, known| &rest - known * known.dot(&rest))
            .try_normalize(1e-10 * image.norm());
        images.push(image);
        let eigen =
            DMatrix::from_fn(basis.len(), basis.len(), |i, j| basis[i.max(j)].dot(&images[i.min(j)])).symmetric_eigen();
        let (index, value) = eigen.eigenvalues.argmax();
        let settled = best.as_ref().is_some_and(|(last, _)| value - last <= 1e-12 * value);
        best = Some((
            value,
            basis
                .iter()
                .zip(eigen.eigenvectors.column(index).iter())
                .fold(DVector::zeros(masses.len()), |sum, (v, c)| sum + v * *c),
        ));
        if settled {
            break;
        }
    }
    let Some((value, shape)) = best.filter(|(value, _)| *value > 1e-18) else { return Ok(None) };
    Ok(Some((1.0 / (std::f64::consts::TAU * value.sqrt()), deflect(&shape)?)))
}
