//! Plane models, in which every movement out of the XZ plane is held all along every member.

use super::Structure;
use crate::analysis::{Element, Restraint, Support, axes};
use crate::calc::{Text, text};
use crate::diag::{Concern, Diagnostic, Place, Warning};
use crate::project::Value;
use crate::project::schema::load::Load;
use crate::project::schema::root;
use nalgebra::{Matrix6, Vector6};

/// For each of a node's freedoms, whether it leaves the plane: `uy`, `rx` and `rz` do.
const OUT_OF_PLANE: [bool; 6] = [false, true, false, true, false, true];
/// An axis whose share in some direction is below this has none there.
const SQUARE: f64 = 1e-6;

/// The element's forces that lie across the plane, as places among N, Vy, Vz, T, My and Mz.
/// Nothing unless its y or its z axis is square to the plane.
fn forces_across(element: &Element) -> Option<[usize; 3]> {
    let [x, y, z] = [0, 1, 2].map(|axis| element.axes[(axis, 1)].abs() > SQUARE);
    match (x, y, z) {
        (false, true, false) => Some([3, 1, 5]),
        (false, false, true) => Some([3, 2, 4]),
        _ => None,
    }
}

/// Leaves an element the stiffness in the plane that it has while it cannot strain across it.
fn restrain(element: &mut Element, across: [usize; 3]) {
    let whole = element.compliance;
    let mut compliance = whole;
    element.carried = Vector6::repeat(1.0);
    for force in across {
        let column = compliance.column(force).into_owned();
        if column[force] > 1e-12 * whole[(force, force)] {
            compliance -= column * column.transpose() / column[force];
        }
        element.carried[force] = 0.0;
        element.releases[0][force] = false;
        element.releases[1][force] = false;
    }
    let carried = Matrix6::from_diagonal(&element.carried);
    element.compliance = carried * compliance * carried;
    // These are never strained, but the element's matrices need them.
    for force in across {
        element.compliance[(force, force)] = whole[(force, force)];
    }
    element.shear_centre = [0.0; 2];
}

impl Structure {
    /// Makes the model plane. It must consist of beams that lie in planes of constant Y.
    pub(super) fn hold_in_plane(&mut self, block: &root::Model, errors: &mut Vec<Diagnostic>) {
        self.is_plane = true;
        let slabs = block.slabs.0.iter().map(|(name, _)| name);
        for name in slabs.chain(block.shells.0.iter().map(|(name, _)| name)) {
            let message = format!("`{name}` is made of shells, which a plane model cannot have");
            errors
                .push(Diagnostic::at(name.place, message).hint("model a strip of it as a girder, or take out `plane`"));
        }
        self.restrain_members(errors);
        self.restrain_nodes();
    }

    fn restrain_members(&mut self, errors: &mut Vec<Diagnostic>) {
        for (_, member) in self.members.iter() {
            for (_, index) in member.beams() {
                let element = &mut self.model.elements[index];
                // The centroid of a girder may wander sideways with its section.
                if member.start.is_some() && element.axes[(0, 1)] != 0.0 {
                    let mut chord = element.axes.row(0).transpose() * element.length;
                    chord.y = 0.0;
                    element.offsets[1].y = element.offsets[0].y;
                    element.axes = axes(chord, 0.0);
                    element.length = chord.norm();
                }
                let Some(across) = forces_across(element) else {
                    let error = if element.axes[(0, 1)].abs() > SQUARE {
                        Diagnostic::at(
                            member.name.place,
                            format!("`{}` leaves the plane of this plane model", member.name),
                        )
                        .hint("give both its ends the same Y, or take out `plane`")
                    } else {
                        Diagnostic::at(
                            member.name.place,
                            format!("the section of `{}` is askew to the plane", member.name),
                        )
                        .hint("make `roll` a multiple of 90°, or take out `plane`")
                    };
                    errors.push(error);
                    break;
                };
                restrain(element, across);
            }
        }
    }

    /// Adds a support without a name that holds every node in the plane, and leaves the others nothing to take across it.
    fn restrain_nodes(&mut self) {
        for restraint in self.model.supports.iter_mut().flat_map(|support| &mut support.restraints) {
            for freedom in (0..6).filter(|&freedom| OUT_OF_PLANE[freedom]) {
                restraint.fixed[freedom] = false;
                restraint.springs[freedom] = 0.0;
            }
        }
        let bodies = self.model.rigid_bodies();
        let leaders = (0..bodies.len()).filter(|&node| bodies[node] == node);
        let restraints = Vec::from_iter(leaders.map(|node| Restraint { node, fixed: OUT_OF_PLANE, springs: [0.0; 6] }));
        if let Some(first) = self.model.nodes.first() {
            self.model.supports.push(Support { restraints, origin: first.at, active: true });
        }
    }
}

/// The key and the place of the first value in a load that acts across the plane.
fn sideways(load: &Load) -> Option<(&'static str, Place)> {
    fn given<K>(key: &'static str, values: &[Value<K>]) -> Option<(&'static str, Place)> {
        values.iter().find(|value| value.value != 0.0).map(|value| (key, value.place))
    }
    match load {
        Load::Point(load) => {
            given("Fy", load.fy.as_slice()).or(given("Mx", load.mx.as_slice())).or(given("Mz", load.mz.as_slice()))
        }
        Load::Line(load) => given("qy", &load.qy.0).or(given("mx", &load.mx.0)),
        Load::Area(load) => given("qy", load.qy.as_slice()),
        Load::Temperature(load) => given("gradient_y", load.gradient_y.as_slice()),
        // A settlement across the plane is refused, as no support holds that way.
        Load::SelfWeight { .. } | Load::Strain { .. } | Load::Settlement(_) => None,
    }
}

/// A warning that a load acts across the plane. `owner` is its load case or traffic entry.
pub fn left_out(owner: &str, what: Text, place: Place) -> Warning {
    let text = text!(
        "In {}, {} acts across the plane of a plane model, so no member or support carries it and no check includes it.",
        "I {} virker {} på tvers av planet i en plan modell, så ingen staver eller opplegg bærer lasten, og den inngår ikke i noen kontroll.",
        owner,
        what
    );
    Warning { concern: Concern::UnusedLoad, place, text }
}

/// A warning for each load case of a plane model with a load across the plane.
pub fn sideways_loads(block: &root::Model) -> Vec<Warning> {
    let mut warnings = Vec::new();
    if block.analysis.0.as_ref().is_none_or(|analysis| analysis.plane.is_none()) {
        return warnings;
    }
    for (name, case) in block.load_cases.iter() {
        let mut loads = case.loads.iter().filter_map(|load| load.0.as_ref());
        if let Some((key, place)) = loads.find_map(|load| sideways(load)) {
            warnings.push(left_out(&name.text, Text::same(key), place));
        }
    }
    warnings
}
