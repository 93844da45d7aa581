//! Places at which results are read, both from a solution and as the influence of a load anywhere.

use super::beam::{Matrix12, SIGNS, Vector12};
use super::model::{Element, Load, Model, rigid, torque_about};
use super::solver::{Solution, Solver, gather};
use nalgebra::{Matrix6, SMatrix, SVector, Vector3, Vector6};

/// Twelve results at one place.
///
/// On a member or a cut: N, Vy, Vz, T, My, Mz, then the global motions. At a support: the reactions, then the motions.
/// On a slab: mx, my, mxy, vx, vy, nx, ux, uy, uz, ny, nxy, so that the displacements keep their places.
pub type State = Vector12;

/// A point in a shell: the shell, and the natural coordinates.
pub type Spot = (usize, [f64; 2]);

#[derive(Debug, Clone)]
pub enum Probe {
    Section {
        element: usize,
        x: f64,
        before: bool,
    },
    Support(usize),
    /// The resultants are a weighted mix of those at several spots.
    Slab {
        spot: Spot,
        mix: Vec<(Spot, f64)>,
    },
    Cut(Cut),
}

/// A section across a slab, normal to X, along the edges of its shells.
#[derive(Debug, Clone)]
pub struct Cut {
    /// The shells on one side, each with those of its corners that lie on the cut.
    pub shells: Vec<(usize, [bool; 4])>,
    /// Whether those shells lie before the cut.
    pub before: bool,
    /// The point about which moments are taken, and the one for torsion.
    pub origins: [Vector3<f64>; 2],
    /// Where the motions are read.
    pub spot: Spot,
}

/// The state that each unit load on each node gives, leaving out what the loaded element itself adds.
pub struct Influence(Vec<SMatrix<f64, 12, 6>>);

/// From an element's forces and local motions to a state.
fn reported(element: &Element) -> Matrix12 {
    let mut matrix = Matrix12::identity();
    matrix.fixed_view_mut::<1, 6>(3, 0).copy_from(&torque_about(element.shear_centre).transpose());
    matrix.fixed_view_mut::<6, 6>(6, 6).copy_from(&element.rotation().transpose());
    matrix
}

/// From the eight resultants of a shell to a state.
fn resultants<const C: usize>(values: &SMatrix<f64, 8, C>) -> SMatrix<f64, 12, C> {
    SMatrix::from_fn(|i, j| match i {
        0..6 => values[(i, j)],
        9 | 10 => values[(i - 3, j)],
        _ => 0.0,
    })
}

fn rows(first: usize, block: &Matrix6<f64>) -> SMatrix<f64, 12, 6> {
    let mut matrix = SMatrix::<f64, 12, 6>::zeros();
    matrix.fixed_view_mut::<6, 6>(first, 0).copy_from(block);
    matrix
}

impl Cut {
    /// From the forces that a shell's nodes put on it to its part of the state.
    fn sum(&self, model: &Model, shell: usize, corners: [bool; 4]) -> SMatrix<f64, 12, 24> {
        let mut matrix = SMatrix::<f64, 12, 24>::zeros();
        for i in (0..4).filter(|&i| corners[i]) {
            let [mut moved, twisting] =
                self.origins.map(|origin| rigid(model.nodes[model.shells[shell].nodes[i]].at - origin).transpose());
            moved.set_row(3, &twisting.row(3));
            matrix
                .fixed_view_mut::<6, 6>(0, 6 * i)
                .copy_from(&(Matrix6::from_diagonal(&SIGNS) * moved * if self.before { 1.0 } else { -1.0 }));
        }
        matrix
    }
}

impl Probe {
    /// How the state of a slab or a cut depends on the motions of nodes.
    fn on_shells(&self, model: &Model) -> Vec<(usize, SMatrix<f64, 12, 6>)> {
        let mut terms = Vec::new();
        let mut add = |shell: usize, matrix: SMatrix<f64, 12, 24>| {
            terms.extend((0..4).map(|i| (model.shells[shell].nodes[i], matrix.fixed_columns::<6>(6 * i).into_owned())));
        };
        let (&(shell, natural), motions) = match self {
            Probe::Slab { spot, mix } => {
                mix.iter().for_each(|&((shell, at), weight)| {
                    add(shell, resultants(&model.shells[shell].quad.resultant_matrix(at)) * weight)
                });
                (spot, 3)
            }
            Probe::Cut(cut) => {
                cut.shells.iter().for_each(|&(shell, corners)| {
                    add(shell, cut.sum(model, shell, corners) * model.shells[shell].quad.stiffness())
                });
                (&cut.spot, 6)
            }
            _ => return terms,
        };
        let shape = model.shells[shell].quad.shape(natural);
        add(shell, SMatrix::from_fn(|i, j| if j % 6 < motions && i == 6 + j % 6 { shape[j / 6] } else { 0.0 }));
        terms
    }

    /// The state in each solution, with round-off cleared.
    pub fn read<'a>(&self, model: &Model, solutions: impl IntoIterator<Item = &'a Solution>) -> Vec<State> {
        let terms = self.on_shells(model);
        let read = |solution: &Solution| {
            let mut state: State = terms.iter().map(|(node, matrix)| matrix * solution.motion[*node]).sum();
            let both = |upper: Vector6<f64>, lower: Vector6<f64>| gather(&[upper, lower], &[0, 1]);
            match self {
                &Probe::Section { element, x, before } => {
                    let field = &solution.fields[element];
                    state = reported(&model.elements[element])
                        * both(field.forces.at(x, before), field.motion.at(x, before));
                }
                &Probe::Support(support) => {
                    state =
                        both(solution.reactions[support], solution.motion[model.supports[support].restraints[0].node])
                }
                Probe::Slab { mix, .. } => {
                    for &((shell, at), weight) in mix {
                        let heats = solution.shell_heat.get(&shell).into_iter().flatten();
                        heats.for_each(|heat| {
                            state += resultants(&model.shells[shell].quad.thermal_resultants(at, heat)) * weight
                        });
                    }
                }
                Probe::Cut(cut) => {
                    for &(shell, corners) in &cut.shells {
                        solution
                            .shell_loads
                            .get(&shell)
                            .iter()
                            .for_each(|loads| state -= cut.sum(model, shell, corners) * *loads);
                    }
                }
            }
            self.tidy(state, solution.scale)
        };
        solutions.into_iter().map(read).collect()
    }

    /// Clears what is mere round-off beside forces of the size `scale`.
    pub fn tidy(&self, state: State, scale: f64) -> State {
        let is_force = |i: usize| i < 6 || (i > 8 && matches!(self, Probe::Slab { .. }));
        let largest =
            |forces: bool| (0..12).filter(|&i| is_force(i) == forces).fold(0.0, |most, i| state[i].abs().max(most));
        let floors = [1e-17_f64.max(1e-11 * largest(false)), 1e-10 * scale.max(largest(true))];
        state.map_with_location(|i, _, value| if value.abs() <= floors[usize::from(is_force(i))] { 0.0 } else { value })
    }
}

impl Solver {
    /// One solution for each of the probe's components gives its value under a load on any node (Maxwell–Betti).
    pub(super) fn influence(&self, probe: &Probe) -> Influence {
        let model = &self.model;
        let (mut terms, mut direct) = (probe.on_shells(model), Vec::new());
        match *probe {
            Probe::Section { element, x, .. } => {
                let (beam, element) = (&self.beams[element], &model.elements[element]);
                let matrix =
                    beam.as_ref().map_or(Matrix12::zeros(), |beam| reported(element) * beam.observation(element, x));
                terms.extend([0, 1].map(|end| (element.nodes[end], matrix.fixed_columns::<6>(6 * end).into_owned())));
            }
            Probe::Support(index) if model.supports[index].active => {
                let support = &model.supports[index];
                terms.push((support.restraints[0].node, rows(6, &Matrix6::identity())));
                for restraint in &support.restraints {
                    let to_origin = rigid(model.nodes[restraint.node].at - support.origin).transpose();
                    terms.push((
                        restraint.node,
                        rows(0, &(to_origin * -Matrix6::from_diagonal(&restraint.springs.into()))),
                    ));
                    let body = &self.freedoms.bodies[self.freedoms.body_of[restraint.node]];
                    let own =
                        body.holds.iter().enumerate().filter(|(_, hold)| (hold.0, hold.1) == (index, restraint.node));
                    let shares: Matrix6<f64> = own
                        .map(|(k, hold)| to_origin.column(hold.2) * body.inverse.fixed_view::<6, 1>(0, k).transpose())
                        .sum();
                    for &node in &body.nodes {
                        let share = shares * self.freedoms.tie(model, node).transpose();
                        direct.push((node, rows(0, &-share)));
                        terms.extend(
                            self.grip
                                .get(&node)
                                .into_iter()
                                .flatten()
                                .map(|(other, block)| (*other, rows(0, &(share * block)))),
                        );
                    }
                }
            }
            _ => {}
        }
        let sets: Vec<Vec<_>> =
            (0..12).map(|i| terms.iter().map(|(node, matrix)| (*node, matrix.row(i).transpose())).collect()).collect();
        let motions = self.motions(&sets);
        let mut influence: Vec<_> =
            (0..model.nodes.len()).map(|node| SMatrix::<f64, 12, 6>::from_fn(|i, j| motions[i][node][j])).collect();
        direct.into_iter().for_each(|(node, matrix)| influence[node] += matrix);
        Influence(influence)
    }

    /// The nodal loads that do the work of a force on an element or a shell.
    pub(super) fn equivalent(&self, load: &Load) -> Vec<(usize, Vector6<f64>)> {
        fn split<const N: usize>(nodes: &[usize], loads: &SVector<f64, N>) -> Vec<(usize, Vector6<f64>)> {
            nodes.iter().enumerate().map(|(i, &node)| (node, loads.fixed_rows::<6>(6 * i).into())).collect()
        }
        match load {
            Load::Element(index, load) => {
                let element = &self.model.elements[*index];
                let loads =
                    self.beams[*index].as_ref().and_then(|beam| beam.equivalent(element, &beam.held(element, &[load])));
                loads.map_or_else(Vec::new, |loads| split(&element.nodes, &loads))
            }
            Load::Shell(shell, loads) => split(&self.model.shells[*shell].nodes, &**loads),
            Load::Node(..) | Load::Heat(..) | Load::Settlement(..) => Vec::new(),
        }
    }

    /// What a load adds to the state while every node is held. It is zero unless it stands on the probe's own element.
    pub(super) fn direct(&self, probe: &Probe, load: &Load) -> State {
        match (probe, load) {
            (&Probe::Section { element: index, x, before }, Load::Element(loaded, load)) if index == *loaded => {
                let element = &self.model.elements[index];
                let Some(beam) = &self.beams[index] else { return State::zeros() };
                let field = beam.field(element, &Vector12::zeros(), &beam.held(element, &[load]), &[load]);
                reported(element) * gather::<12>(&[field.forces.at(x, before), field.motion.at(x, before)], &[0, 1])
            }
            (Probe::Cut(cut), Load::Shell(loaded, loads)) => {
                let own = cut.shells.iter().filter(|(shell, _)| shell == loaded);
                own.map(|&(shell, corners)| -cut.sum(&self.model, shell, corners) * **loads).sum()
            }
            _ => State::zeros(),
        }
    }
}

impl Influence {
    pub fn of(&self, loads: &[(usize, Vector6<f64>)]) -> State {
        loads.iter().map(|(node, load)| self.0[*node] * load).sum()
    }
}
