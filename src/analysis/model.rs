//! The finite element model and its loads.

use super::component::freedom;
use super::connected::connected;
use super::field::Curve;
use super::shell::{Quad, Thermal};
use crate::diag::Place;
use nalgebra::{Matrix3, Matrix6, SVector, Vector3, Vector6};

#[derive(Debug, Clone, Default)]
pub struct Model {
    pub nodes: Vec<Node>,
    pub elements: Vec<Element>,
    pub shells: Vec<Shell>,
    /// Pairs of nodes that move as one rigid body.
    pub links: Vec<[usize; 2]>,
    pub supports: Vec<Support>,
}

#[derive(Debug, Clone)]
pub struct Node {
    /// Its own name, or that of the member or slab in which the program made it.
    pub name: String,
    pub named: bool,
    pub at: Vector3<f64>,
    pub place: Place,
}

/// A straight, prismatic beam. Its forces are N, Vy, Vz, T, My and Mz, in that order.
#[derive(Debug, Clone)]
pub struct Element {
    pub nodes: [usize; 2],
    /// From each node to the end of the element's axis.
    pub offsets: [Vector3<f64>; 2],
    /// The local axes, one to a row.
    pub axes: Matrix3<f64>,
    pub length: f64,
    /// The strains that go with unit forces. The strain of a fibre is `e[0] − z·e[4] − y·e[5]`.
    pub compliance: Matrix6<f64>,
    /// From the axis. Torsion is reported about it.
    pub shear_centre: [f64; 2],
    pub releases: [[bool; 6]; 2],
    /// One for each force that it carries, and zero for each that the plane of a plane model takes all along it.
    pub carried: Vector6<f64>,
    /// Whether it has been built.
    pub active: bool,
}

/// The rigidities of a cross-section. An infinite one allows no strain.
#[derive(Debug, Clone, Copy)]
pub struct Stiffness {
    pub ea: f64,
    pub ga_y: f64,
    pub ga_z: f64,
    pub gj: f64,
    pub ei_y: f64,
    pub ei_z: f64,
    pub ei_yz: f64,
    pub shear_centre: [f64; 2],
}

#[derive(Debug, Clone)]
pub struct Shell {
    pub nodes: [usize; 4],
    pub quad: Quad,
}

/// One restrained node, or all those along a line.
#[derive(Debug, Clone)]
pub struct Support {
    pub restraints: Vec<Restraint>,
    /// The point about which its moments are summed.
    pub origin: Vector3<f64>,
    pub active: bool,
}

#[derive(Debug, Clone, Copy)]
pub struct Restraint {
    pub node: usize,
    pub fixed: [bool; 6],
    pub springs: [f64; 6],
}

#[derive(Debug, Clone)]
pub enum Load {
    /// Global forces and moments.
    Node(usize, Vector6<f64>),
    Element(usize, ElementLoad),
    /// Global forces and moments on a shell's four nodes.
    Shell(usize, Box<SVector<f64, 24>>),
    Heat(usize, Thermal),
    /// Moves the ground under a restrained node.
    Settlement(usize, Vector6<f64>),
}

/// Forces and moments are in the element's own axes.
#[derive(Debug, Clone)]
pub enum ElementLoad {
    Point(f64, Vector6<f64>),
    /// Per length, and linear between two places.
    Line([f64; 2], [Vector6<f64>; 2]),
    /// Strains that arise without force.
    Strain(Curve),
}

/// A member that leans by less than this share of its length has the axes of a plumb one. It is a little over the
/// usual imperfection of 1/200.
pub const PLUMB: f64 = 0.006;

/// The local axes of a member that runs in a direction and is rolled about itself.
pub fn axes(direction: Vector3<f64>, roll: f64) -> Matrix3<f64> {
    let x = direction.normalize();
    let across = if libm::hypot(x.x, x.y) < PLUMB { Vector3::y() - x * x.y } else { Vector3::z().cross(&x) };
    let y = across.normalize();
    let z = x.cross(&y);
    let tidy = |value: f64| if value.abs() < 1e-15 { 0.0 } else { value };
    let (sin, cos) = (tidy(libm::sin(roll)), tidy(libm::cos(roll)));
    Matrix3::from_rows(&[x.transpose(), (y * cos + z * sin).transpose(), (z * cos - y * sin).transpose()])
}

/// The motion of a point that is rigidly tied to a node. Its transpose carries forces back to the node.
pub fn rigid(arm: Vector3<f64>) -> Matrix6<f64> {
    let mut matrix = Matrix6::identity();
    matrix.fixed_view_mut::<3, 3>(0, 3).copy_from(&-arm.cross_matrix());
    matrix
}

impl Load {
    pub fn times(&self, factor: f64) -> Load {
        let mut load = self.clone();
        match &mut load {
            Load::Node(_, values) | Load::Settlement(_, values) | Load::Element(_, ElementLoad::Point(_, values)) => {
                *values *= factor
            }
            Load::Element(_, ElementLoad::Line(_, ends)) => ends.iter_mut().for_each(|values| *values *= factor),
            Load::Element(_, ElementLoad::Strain(curve)) => curve.scale(factor),
            Load::Shell(_, values) => **values *= factor,
            Load::Heat(_, Thermal { strain, curvature_gradient, curvature_difference, .. }) => {
                [strain, curvature_gradient, curvature_difference].into_iter().for_each(|value| *value *= factor);
            }
        }
        load
    }
}

impl Stiffness {
    pub fn compliance(&self) -> Matrix6<f64> {
        let determinant = self.ei_y * self.ei_z - self.ei_yz * self.ei_yz;
        let diagonal =
            [1.0 / self.ea, 1.0 / self.ga_y, 1.0 / self.ga_z, 0.0, self.ei_z / determinant, self.ei_y / determinant];
        let mut compliance = Matrix6::from_diagonal(&diagonal.into());
        (compliance[(4, 5)], compliance[(5, 4)]) = (-self.ei_yz / determinant, -self.ei_yz / determinant);
        let torque = torque_about(self.shear_centre);
        compliance + torque * torque.transpose() / self.gj
    }
}

/// The weights by which the six forces give the torsion about a point of the section.
pub fn torque_about([y, z]: [f64; 2]) -> Vector6<f64> {
    Vector6::new(0.0, -z, y, 1.0, 0.0, 0.0)
}

impl Element {
    /// Turns global forces or motions into local ones.
    pub fn rotation(&self) -> Matrix6<f64> {
        let mut rotation = Matrix6::zeros();
        rotation.fixed_view_mut::<3, 3>(0, 0).copy_from(&self.axes);
        rotation.fixed_view_mut::<3, 3>(3, 3).copy_from(&self.axes);
        rotation
    }

    /// A global force and moment that act at `[y, z]` from the axis, as a local load on the axis.
    pub fn local(&self, load: Vector6<f64>, [y, z]: [f64; 2]) -> Vector6<f64> {
        rigid(Vector3::new(0.0, y, z)).tr_mul(&(self.rotation() * load))
    }
}

impl Restraint {
    /// Whether it holds its node up, rigidly or by a spring.
    pub fn holds_up(&self) -> bool {
        self.fixed[freedom::UZ] || self.springs[freedom::UZ] > 0.0
    }
}

impl Model {
    /// For each node, the first of the nodes that links join it to as one rigid body.
    pub fn rigid_bodies(&self) -> Vec<usize> {
        connected(self.nodes.len(), self.links.iter().copied())
    }

    /// The point on an element's axis.
    pub fn point(&self, element: usize, x: f64) -> Vector3<f64> {
        let element = &self.elements[element];
        self.nodes[element.nodes[0]].at + element.offsets[0] + element.axes.row(0).transpose() * x
    }

    /// A load's forces, and its moments about a point, by statics alone.
    pub fn resultant(&self, load: &Load, about: Vector3<f64>) -> Vector6<f64> {
        let moved = |at: Vector3<f64>, load: Vector6<f64>| rigid(at - about).tr_mul(&load);
        let on = |element: usize, x: f64, load: Vector6<f64>| {
            moved(self.point(element, x), self.elements[element].rotation().tr_mul(&load))
        };
        match *load {
            Load::Node(node, load) => moved(self.nodes[node].at, load),
            Load::Element(element, ElementLoad::Point(x, load)) => on(element, x, load),
            // Simpson's rule is exact for a linear load times its lever arm.
            Load::Element(element, ElementLoad::Line([a, b], [p, q])) => {
                (on(element, a, p) + on(element, (a + b) / 2.0, p + q) * 2.0 + on(element, b, q)) * (b - a) / 6.0
            }
            Load::Shell(shell, ref loads) => (0..4)
                .map(|i| moved(self.nodes[self.shells[shell].nodes[i]].at, loads.fixed_rows::<6>(6 * i).into()))
                .sum(),
            Load::Element(_, ElementLoad::Strain(_)) | Load::Heat(..) | Load::Settlement(..) => Vector6::zeros(),
        }
    }

    /// The lowest and the highest corner of the box that holds every node.
    pub fn bounds(&self) -> [Vector3<f64>; 2] {
        let first = self.nodes.first().map_or(Vector3::zeros(), |node| node.at);
        self.nodes.iter().fold([first; 2], |[low, high], node| [low.inf(&node.at), high.sup(&node.at)])
    }
}
