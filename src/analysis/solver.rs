//! Assembles and factorises a model once, and solves it for any loads.

use super::FREEDOMS;
use super::beam::{Beam, Vector12};
use super::field::Field;
use super::freedoms::Freedoms;
use super::matrix::{Blocks, Factor, Failure};
use super::model::{ElementLoad, Load, Model, Restraint, rigid};
use super::shell::Thermal;
use crate::diag::Diagnostic;
use nalgebra::{DMatrix, Matrix6, SMatrix, SVector, Vector6};
use rayon::prelude::*;
use smallvec::SmallVec;
use std::collections::BTreeMap;

/// Why there is no solution.
#[derive(Debug, Clone)]
pub struct Unsolvable(pub Box<Diagnostic>);

/// The response to one set of loads.
#[derive(Debug, Clone, Default)]
pub struct Solution {
    /// Of each node.
    pub motion: Vec<Vector6<f64>>,
    /// Of each support, about its origin.
    pub reactions: Vec<Vector6<f64>>,
    /// Of each element.
    pub fields: Vec<Field>,
    /// The loads on the nodes of each loaded shell, those from heat included.
    pub shell_loads: BTreeMap<usize, SVector<f64, 24>>,
    pub shell_heat: BTreeMap<usize, Vec<Thermal>>,
    /// The size of the forces that went into the solution, against which round-off is told.
    pub scale: f64,
}

pub struct Solver {
    pub model: Model,
    pub(super) beams: Vec<Option<Beam>>,
    pub(super) freedoms: Freedoms,
    factor: Factor,
    /// Unknowns that nothing resists, such as the rotation of a pin: body, number, and the spring that stills it.
    idle: Vec<(usize, usize, f64)>,
    /// For each node of a supported body, the forces on it from the motion of each neighbour.
    pub(super) grip: BTreeMap<usize, Vec<(usize, Matrix6<f64>)>>,
}

/// What becomes of a load on a freedom that nothing resists.
#[derive(PartialEq)]
enum IdleLoads {
    Refused,
    /// The spring that stills the freedom carries it.
    Held,
}

pub(super) fn gather<const N: usize>(motion: &[Vector6<f64>], nodes: &[usize]) -> SVector<f64, N> {
    SVector::from_fn(|i, _| motion[nodes[i / 6]][i % 6])
}

fn scatter<const N: usize>(forces: &mut [Vector6<f64>], nodes: &[usize], more: &SVector<f64, N>) {
    nodes.iter().enumerate().for_each(|(i, &node)| forces[node] += more.fixed_rows::<6>(6 * i));
}

struct Assembly<'a> {
    freedoms: &'a Freedoms,

    blocks: Blocks,
    grip: BTreeMap<usize, Vec<(usize, Matrix6<f64>)>>,
}

impl Assembly<'_> {
    fn add<const N: usize>(&mut self, nodes: &[usize], matrix: &SMatrix<f64, N, N>) {
        for (i, &one) in nodes.iter().enumerate() {
            for (j, &other) in nodes.iter().enumerate() {
                let [row, column] = [one, other].map(|node| self.freedoms.body_of[node]);
                let block = || matrix.fixed_view::<6, 6>(6 * i, 6 * j).into_owned();
                if !self.freedoms.bodies[row].holds.is_empty() {
                    self.grip.entry(one).or_default().push((other, block()));
                }
                if row >= column {
                    let [left, right] = [one, other].map(|node| self.freedoms.transforms[node].as_deref());
                    let block = right.map_or_else(block, |transform| block() * transform);
                    self.blocks.add(row, column, left.map_or(block, |transform| transform.tr_mul(&block)));
                }
            }
        }
    }
}

impl Model {
    fn describe(&self, node: usize) -> String {
        let node = &self.nodes[node];
        if node.named {
            format!("node `{}`", node.name)
        } else {
            format!("the node of `{}` at x = {:.3}, y = {:.3}", node.name, node.at.x, node.at.y)
        }
    }

    fn unsolvable(&self, node: usize, message: String, hint: impl Into<String>) -> Unsolvable {
        Unsolvable(Box::new(Diagnostic::at(self.nodes[node].place, message).hint(hint)))
    }

    /// Names the node and direction that move most.
    fn mechanism(&self, motion: &[Vector6<f64>]) -> Unsolvable {
        let [low, high] = self.bounds();
        let size = |&(node, i): &(usize, usize)| {
            motion[node][i].abs()
                * if i < 3 { 1.0 } else { 1e-3 * (high - low).norm() }
                * if self.nodes[node].named { 1.5 } else { 1.0 }
        };
        let all = (0..motion.len()).flat_map(|node| (0..6).map(move |i| (node, i)));
        let (node, i) = all
            .reduce(|best, next| if size(&next) > size(&best) * (1.0 + 1e-6) { next } else { best })
            .unwrap_or_default();
        let hint = format!(
            "hold `{0}` at a support, as in `fix: [{0}]`, or take out a release that lets it move",
            FREEDOMS[i]
        );
        self.unsolvable(
            node,
            format!("the structure is a mechanism: {} is free to move in `{}`", self.describe(node), FREEDOMS[i]),
            hint,
        )
    }
}

impl Solver {
    pub fn new(model: Model) -> Result<Self, Unsolvable> {
        let freedoms = Freedoms::new(&model);
        let too_large = || Unsolvable(Box::new(Diagnostic::new("the model does not fit in memory")));

        let mut assembly =
            Assembly { freedoms: &freedoms, blocks: Blocks::new(freedoms.bodies.len()), grip: BTreeMap::new() };
        let mut beams = Vec::with_capacity(model.elements.len());
        for element in &model.elements {
            let beam = element.active.then(|| Beam::new(element)).transpose().map_err(|freedom| {
                let (node, direction) = (element.nodes[freedom / 6], FREEDOMS[freedom % 6]);
                let message = format!(
                    "the structure is a mechanism: a member at {} is free to move in its own `{direction}`",
                    model.describe(node)
                );
                model.unsolvable(node, message, "take out one of its releases")
            })?;
            beam.iter().for_each(|beam| assembly.add(&element.nodes, &beam.global));
            beams.push(beam);
        }
        for shells in model.shells.chunks(512) {
            let matrices: Vec<_> = shells.par_iter().map(|shell| shell.quad.stiffness()).collect();
            shells.iter().zip(&matrices).for_each(|(shell, matrix)| assembly.add(&shell.nodes, matrix));
        }
        for restraint in model.supports.iter().filter(|support| support.active).flat_map(|support| &support.restraints)
        {
            assembly.add(&[restraint.node], &Matrix6::from_diagonal(&restraint.springs.into()));
        }
        let Assembly { mut blocks, grip, .. } = assembly;
        let idle = still_idle(&model, &freedoms, &mut blocks);
        match Factor::new(blocks, &freedoms) {
            Ok(factor) => Ok(Self { model, beams, freedoms, factor, idle, grip }),
            Err(Failure::Mechanism(mode)) => Err(model.mechanism(&expand(&freedoms, &mode))),
            Err(Failure::OutOfMemory) => Err(too_large()),
        }
    }

    pub fn unknowns(&self) -> usize {
        self.freedoms.count
    }

    /// Roughly how many figures of a result survive the round-off.
    pub fn figures(&self) -> f64 {
        libm::log10(self.factor.softest.min(1.0) / f64::EPSILON)
    }

    /// Nodes whose rigidly linked supports share their reactions in a way that statics does not settle.
    pub fn redundant(&self) -> &[usize] {
        &self.freedoms.redundant
    }

    /// The motions under several sets of nodal loads.
    pub(super) fn motions(&self, sets: &[Vec<(usize, Vector6<f64>)>]) -> Vec<Vec<Vector6<f64>>> {
        let n = self.freedoms.count;
        let mut columns = vec![0.0; n * sets.len()];
        for (set, loads) in sets.iter().enumerate() {
            for (node, load) in loads {
                let body = &self.freedoms.bodies[self.freedoms.body_of[*node]];
                let load = self.freedoms.transforms[*node].as_deref().map_or(*load, |transform| transform.tr_mul(load));
                (0..body.count).for_each(|i| columns[set * n + body.first + i] += load[i]);
            }
        }
        self.factor.solve(&mut columns, sets.len());
        (0..sets.len()).map(|set| expand(&self.freedoms, &columns[set * n..][..n])).collect()
    }

    /// The motions of a node that nothing resists.
    pub(super) fn idle_motions(&self, node: usize) -> impl Iterator<Item = Vector6<f64>> {
        let own = self.idle.iter().filter(move |(body, ..)| *body == self.freedoms.body_of[node]);
        own.map(move |&(body, i, _)| self.freedoms.tie(&self.model, node) * self.freedoms.bodies[body].basis.column(i))
    }

    pub fn solve(&self, loads: &[Load]) -> Result<Solution, Unsolvable> {
        self.respond(loads, IdleLoads::Refused)
    }

    /// For forces of inertia, which also twist a bar between pins. Its spin as a whole is no mode of the structure.
    pub(super) fn solve_with_spins_held(&self, loads: &[Load]) -> Result<Solution, Unsolvable> {
        self.respond(loads, IdleLoads::Held)
    }

    fn respond(&self, loads: &[Load], idle_loads: IdleLoads) -> Result<Solution, Unsolvable> {
        let model = &self.model;
        let mut solution = Solution::default();
        let [mut forces, mut ground] = [(); 2].map(|()| vec![Vector6::zeros(); model.nodes.len()]);
        let mut on_elements = vec![SmallVec::<[&ElementLoad; 2]>::new(); model.elements.len()];
        for load in loads {
            match load {
                Load::Node(node, load) => forces[*node] += load,
                Load::Element(element, load) => on_elements[*element].push(load),
                Load::Shell(shell, loads) => {
                    *solution.shell_loads.entry(*shell).or_insert_with(SVector::zeros) += **loads
                }
                Load::Heat(shell, heat) => {
                    *solution.shell_loads.entry(*shell).or_insert_with(SVector::zeros) +=
                        model.shells[*shell].quad.thermal_load(heat);
                    solution.shell_heat.entry(*shell).or_default().push(*heat);
                }
                Load::Settlement(node, motion) => ground[*node] += motion,
            }
        }
        solution.shell_loads.iter().for_each(|(shell, loads)| scatter(&mut forces, &model.shells[*shell].nodes, loads));
        let mut held = vec![Vector12::zeros(); model.elements.len()];
        for (i, element) in model.elements.iter().enumerate().filter(|(i, _)| !on_elements[*i].is_empty()) {
            let Some(beam) = &self.beams[i] else { continue };
            held[i] = beam.held(element, &on_elements[i]);
            solution.scale = solution.scale.max(held[i].amax());
            let equivalent = beam.equivalent(element, &held[i]).ok_or_else(|| {
                let message = format!(
                    "the structure is a mechanism: a twisted member at {} is free to spin in `rx`",
                    model.describe(element.nodes[0])
                );
                model.unsolvable(element.nodes[0], message, "release `T` at one end only")
            })?;
            scatter(&mut forces, &element.nodes, &equivalent);
        }
        for (_, restraint) in self.restraints() {
            forces[restraint.node] += ground[restraint.node].component_mul(&Vector6::from(restraint.springs));
        }
        let mut net = forces.clone();
        let mut motion = self.settle(&ground, &mut net)?;
        solution.scale = net.iter().fold(solution.scale, |scale, force| scale.max(force.amax()));
        let free = self.motions(&[net.into_iter().enumerate().collect()]).swap_remove(0);
        if idle_loads == IdleLoads::Refused {
            self.refuse_idle_loads(&free, solution.scale)?;
        }
        motion.iter_mut().zip(free).for_each(|(motion, free)| *motion += free);

        solution.reactions = self.reactions(&motion, &forces, &ground);
        let field = |(i, beam): (usize, &Option<Beam>)| {
            let element = &model.elements[i];
            beam.as_ref().map_or_else(Field::default, |beam| {
                beam.field(element, &gather(&motion, &element.nodes), &held[i], &on_elements[i])
            })
        };
        solution.fields = self.beams.iter().enumerate().map(field).collect();
        Ok(Solution { motion, ..solution })
    }

    /// The restraints of the supports that are in place, each with the number of its support.
    fn restraints(&self) -> impl Iterator<Item = (usize, &Restraint)> {
        let active = self.model.supports.iter().enumerate().filter(|(_, support)| support.active);
        active.flat_map(|(i, support)| support.restraints.iter().map(move |restraint| (i, restraint)))
    }

    /// The motions that the ground forces on held nodes. What they pull on the other nodes is taken from `net`.
    fn settle(&self, ground: &[Vector6<f64>], net: &mut [Vector6<f64>]) -> Result<Vec<Vector6<f64>>, Unsolvable> {
        let model = &self.model;
        let mut motion = vec![Vector6::zeros(); model.nodes.len()];
        for body in
            self.freedoms.bodies.iter().filter(|body| body.holds.iter().any(|&(_, node, i)| ground[node][i] != 0.0))
        {
            let settled = body.settled(model, ground).ok_or_else(|| {
                let message = format!(
                    "the supports at {} are rigidly joined, and cannot settle apart",
                    model.describe(body.holds[0].1)
                );
                model.unsolvable(body.holds[0].1, message, "settle them together, or use springs")
            })?;
            for &node in &body.nodes {
                motion[node] = self.freedoms.tie(model, node) * settled;
                self.grip
                    .get(&node)
                    .into_iter()
                    .flatten()
                    .for_each(|(other, block)| net[*other] -= block.tr_mul(&motion[node]));
            }
        }
        Ok(motion)
    }

    /// The reaction of each support, about its origin.
    fn reactions(
        &self,
        motion: &[Vector6<f64>],
        forces: &[Vector6<f64>],
        ground: &[Vector6<f64>],
    ) -> Vec<Vector6<f64>> {
        let model = &self.model;
        let mut reactions = vec![Vector6::zeros(); model.supports.len()];
        let mut react = |support: usize, node: usize, force: Vector6<f64>| {
            reactions[support] += rigid(model.nodes[node].at - model.supports[support].origin).tr_mul(&force);
        };
        for body in self.freedoms.bodies.iter().filter(|body| !body.holds.is_empty()) {
            let unbalanced = |&node: &usize| {
                let gripped: Vector6<f64> =
                    self.grip.get(&node).into_iter().flatten().map(|(other, block)| block * motion[*other]).sum();
                self.freedoms.tie(model, node).tr_mul(&(gripped - forces[node]))
            };
            let shares = body.inverse.tr_mul(&body.nodes.iter().map(unbalanced).sum::<Vector6<f64>>());
            body.holds
                .iter()
                .zip(shares.iter())
                .for_each(|(&(support, node, i), &share)| react(support, node, Vector6::ith(i, share)));
        }
        for (support, restraint) in self.restraints() {
            react(
                support,
                restraint.node,
                (ground[restraint.node] - motion[restraint.node]).component_mul(&Vector6::from(restraint.springs)),
            );
        }
        reactions
    }

    fn refuse_idle_loads(&self, motion: &[Vector6<f64>], scale: f64) -> Result<(), Unsolvable> {
        for &(body, i, spring) in &self.idle {
            let (node, direction) = (self.freedoms.bodies[body].nodes[0], self.freedoms.bodies[body].basis.column(i));
            if (spring * direction.dot(&motion[node])).abs() > 1e-7 * scale {
                let name = FREEDOMS[direction.iamax()];
                let message = format!(
                    "{} is loaded in `{name}`, but no member or support holds it that way",
                    self.model.describe(node)
                );
                return Err(self.model.unsolvable(
                    node,
                    message,
                    format!("put the load on a member, take out a release, or fix `{name}`"),
                ));
            }
        }
        Ok(())
    }
}

fn expand(freedoms: &Freedoms, unknowns: &[f64]) -> Vec<Vector6<f64>> {
    let motion = |node: usize| {
        let body = &freedoms.bodies[freedoms.body_of[node]];
        let own = Vector6::from_fn(|i, _| if i < body.count { unknowns[body.first + i] } else { 0.0 });
        freedoms.transforms[node].as_deref().map_or(own, |transform| transform * own)
    };
    (0..freedoms.body_of.len()).map(motion).collect()
}

/// Puts a spring on each harmless freedom: the spin of a node at which every member is hinged, and any motion
/// of a node without members. Such a spring carries nothing unless that very freedom is loaded.
fn still_idle(model: &Model, freedoms: &Freedoms, blocks: &mut Blocks) -> Vec<(usize, usize, f64)> {
    let [mut joined, mut clamped] = [(); 2].map(|()| vec![false; freedoms.bodies.len()]);
    let ends = model
        .elements
        .iter()
        .filter(|e| e.active)
        .flat_map(|e| [0, 1].map(|end| (e.nodes[end], !e.releases[end][3..].contains(&true))));
    for (node, is_clamped) in ends.chain(model.shells.iter().flat_map(|shell| shell.nodes.map(|node| (node, true)))) {
        joined[freedoms.body_of[node]] = true;
        clamped[freedoms.body_of[node]] |= is_clamped;
    }
    let (mut idle, mut doubtful) = (Vec::new(), Vec::new());
    for (b, body) in freedoms.bodies.iter().enumerate().filter(|(b, _)| !clamped[*b]) {
        let harmless = |&i: &usize| !joined[b] || body.basis.column(i).fixed_rows::<3>(0).amax() < 1e-9;
        for i in (0..body.count).filter(harmless) {
            if blocks.get((b, i), (b, i)) > 0.0 { doubtful.push((b, i)) } else { idle.push((b, i, 1.0)) }
        }
    }
    // Spins that are tied to each other by torsion alone show as vanishing pivots among these unknowns.
    let mut matrix = DMatrix::from_fn(doubtful.len(), doubtful.len(), |i, j| blocks.get(doubtful[i], doubtful[j]));
    for (k, &unknown) in doubtful.iter().enumerate() {
        let (pivot, diagonal) = (matrix[(k, k)], blocks.get(unknown, unknown));
        if pivot < 1e-9 * diagonal {
            idle.push((unknown.0, unknown.1, diagonal));
            continue;
        }
        let column: Vec<_> =
            (k + 1..doubtful.len()).map(|i| (i, matrix[(i, k)])).filter(|(_, entry)| *entry != 0.0).collect();
        column.iter().for_each(|&(j, b)| column.iter().for_each(|&(i, a)| matrix[(i, j)] -= a * b / pivot));
    }
    idle.iter().for_each(|&(body, i, spring)| blocks.stiffen((body, i), spring));
    idle
}

impl Solution {
    pub fn zero(model: &Model) -> Self {
        let [motion, reactions] = [model.nodes.len(), model.supports.len()].map(|count| vec![Vector6::zeros(); count]);
        Self { motion, reactions, fields: vec![Field::default(); model.elements.len()], ..Self::default() }
    }

    /// Adds another solution of the same model.
    pub fn add(&mut self, other: &Solution) {
        self.motion
            .iter_mut()
            .zip(&other.motion)
            .chain(self.reactions.iter_mut().zip(&other.reactions))
            .for_each(|(own, more)| *own += more);
        self.fields.iter_mut().zip(&other.fields).for_each(|(own, more)| own.add(more));
        other
            .shell_loads
            .iter()
            .for_each(|(shell, loads)| *self.shell_loads.entry(*shell).or_insert_with(SVector::zeros) += loads);
        other
            .shell_heat
            .iter()
            .for_each(|(shell, heats)| self.shell_heat.entry(*shell).or_default().extend_from_slice(heats));
        self.scale = self.scale.max(other.scale);
    }
}
