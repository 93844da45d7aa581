//! The beam element and the solver against the closed forms of beam theory, and what those tests share.

mod beam;
mod solver;

use super::{Element, ElementLoad, Load, Model, Node, Restraint, Stiffness, Support, axes};
use crate::diag::Place;
use nalgebra::{Vector3, Vector6};

/// The rigidity in bending about y, in kNm².
pub const EI: f64 = 30_000.0;

/// A section that is rigid in shear. No two of its rigidities are equal, so a mixed-up axis shows.
pub const SECTION: Stiffness = Stiffness {
    ea: 3e6,
    ga_y: f64::INFINITY,
    ga_z: f64::INFINITY,
    gj: 12_000.0,
    ei_y: EI,
    ei_z: 20_000.0,
    ei_yz: 0.0,
    shear_centre: [0.0; 2],
};

// The places of a node's freedoms, which are also those of the forces that work on them.
pub const UX: usize = 0;
pub const UY: usize = 1;
pub const UZ: usize = 2;
pub const RX: usize = 3;
pub const RY: usize = 4;

// The places of the forces on a section.
pub const VZ: usize = 2;
pub const MY: usize = 4;

pub const CLAMPED: [bool; 6] = [true; 6];
/// Holds every movement, and the twist.
pub const PINNED: [bool; 6] = [true, true, true, true, false, false];

pub fn element(nodes: [usize; 2], way: Vector3<f64>, section: &Stiffness) -> Element {
    Element {
        nodes,
        offsets: [Vector3::zeros(); 2],
        axes: axes(way, 0.0),
        length: way.norm(),
        compliance: section.compliance(),
        shear_centre: section.shear_centre,
        releases: [[false; 6]; 2],
        carried: Vector6::repeat(1.0),
        active: true,
    }
}

/// Elements from each point to the next, without supports. The nodes are called `n0`, `n1` and so on.
pub fn chain(points: &[[f64; 3]]) -> Model {
    let mut model = Model::default();
    for (i, &point) in points.iter().enumerate() {
        model.nodes.push(Node { name: format!("n{i}"), named: true, at: point.into(), place: Place::default() });
        if i > 0 {
            let way = model.nodes[i].at - model.nodes[i - 1].at;
            model.elements.push(element([i - 1, i], way, &SECTION));
        }
    }
    model
}

pub fn support(model: &mut Model, node: usize, fixed: [bool; 6], springs: [f64; 6]) {
    let restraints = vec![Restraint { node, fixed, springs }];
    model.supports.push(Support { restraints, origin: model.nodes[node].at, active: true });
}

/// Equal spans along X, with one element in each and a pin at every node.
pub fn continuous(spans: u32, span: f64) -> Model {
    let points = Vec::from_iter((0..=spans).map(|i| [span * f64::from(i), 0.0, 0.0]));
    let mut model = chain(&points);
    for node in 0..points.len() {
        support(&mut model, node, PINNED, [0.0; 6]);
    }
    model
}

/// A downward load per length on the whole of an element.
pub fn even_load(length: f64, load: f64) -> ElementLoad {
    ElementLoad::Line([0.0, length], [Vector6::ith(UZ, -load); 2])
}

/// A downward force on a node.
pub fn node_load(node: usize, force: f64) -> Load {
    Load::Node(node, Vector6::ith(UZ, -force))
}

/// The element is exact, so nothing but round-off may part a result from its closed form.
#[track_caller]
pub fn exact(value: f64, expected: f64) {
    assert!((value - expected).abs() <= 1e-9 * expected.abs() + 1e-12, "{value} is not {expected}");
}
