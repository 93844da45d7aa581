//! One element against Timoshenko's beam theory and the usual table of fixed-end forces.

use super::{EI, MY, RX, RY, SECTION, UX, UY, UZ, VZ, element, even_load, exact};
use crate::analysis::beam::{Beam, Vector12};
use crate::analysis::field::Field;
use crate::analysis::{Curve, Element, ElementLoad, Stiffness};
use nalgebra::{Vector3, Vector6};

const L: f64 = 6.0;
/// Added to the place of a freedom at the start, this gives its place at the end.
const END: usize = 6;

fn along_x(section: &Stiffness) -> Element {
    element([0, 1], Vector3::new(L, 0.0, 0.0), section)
}

/// The forces and motions along an element whose nodes do not move.
fn between_held_nodes(element: &Element, load: &ElementLoad) -> Field {
    let beam = Beam::new(element).unwrap();
    beam.field(element, &Vector12::zeros(), &beam.held(element, &[load]), &[load])
}

fn moment(field: &Field, x: f64) -> f64 {
    field.forces.at(x, false)[MY]
}

#[test]
fn the_stiffness_is_that_of_a_timoshenko_beam() {
    let ga = 50_000.0;
    let stiffness = Beam::new(&along_x(&Stiffness { ga_z: ga, ..SECTION })).unwrap().global;
    let phi = 12.0 * EI / (ga * L * L);
    let bending = EI / (1.0 + phi);
    exact(stiffness[(UX, UX)], SECTION.ea / L);
    exact(stiffness[(RX, RX)], SECTION.gj / L);
    exact(stiffness[(UY, UY)], 12.0 * SECTION.ei_z / L.powi(3));
    exact(stiffness[(UZ, UZ)], 12.0 * bending / L.powi(3));
    exact(stiffness[(UZ, RY)], -6.0 * bending / L.powi(2));
    exact(stiffness[(RY, RY)], (4.0 + phi) * bending / L);
    exact(stiffness[(RY, END + RY)], (2.0 - phi) * bending / L);
}

#[test]
fn a_rigid_motion_of_a_skew_element_with_offsets_takes_no_force() {
    let way = Vector3::new(3.0, -2.0, 1.5);
    let mut skew = element([0, 1], way, &Stiffness { ei_yz: 4000.0, shear_centre: [0.1, -0.2], ..SECTION });
    skew.offsets = [Vector3::new(0.0, 0.2, -0.4), Vector3::new(0.1, 0.0, 0.3)];
    let between_nodes = skew.offsets[0] + way - skew.offsets[1];
    let shift = Vector3::new(0.3, 0.1, -0.2);
    let turn = Vector3::new(0.02, -0.05, 0.03);
    let at_end = shift + turn.cross(&between_nodes);
    let motion = Vector12::from_iterator([shift, turn, at_end, turn].iter().flatten().copied());
    let stiffness = Beam::new(&skew).unwrap().global;
    assert!((stiffness * motion).amax() < 1e-12 * stiffness.amax());
}

#[test]
fn an_even_load_gives_the_fixed_end_forces_and_the_sag() {
    let q = 10.0;
    let ga = 50_000.0;
    let field = between_held_nodes(&along_x(&Stiffness { ga_z: ga, ..SECTION }), &even_load(L, q));
    exact(field.forces.at(0.0, false)[VZ], q * L / 2.0);
    exact(moment(&field, 0.0), -q * L * L / 12.0);
    exact(moment(&field, L / 2.0), q * L * L / 24.0);
    exact(field.motion.at(L / 2.0, false)[UZ], -q * L.powi(4) / (384.0 * EI) - q * L * L / (8.0 * ga));
}

#[test]
fn a_point_load_gives_the_fixed_end_moments_and_a_jump_in_the_shear() {
    let (force, a, b) = (100.0, 2.0, 4.0);
    let field = between_held_nodes(&along_x(&SECTION), &ElementLoad::Point(a, Vector6::ith(UZ, -force)));
    exact(moment(&field, 0.0), -force * a * b * b / (L * L));
    exact(moment(&field, L), -force * a * a * b / (L * L));
    exact(field.forces.at(a, true)[VZ] - field.forces.at(a, false)[VZ], force);
    exact(field.motion.at(a, false)[UZ], -force * (a * b / L).powi(3) / (3.0 * EI));
}

#[test]
fn a_triangular_load_gives_the_fixed_end_moments() {
    let peak = 12.0;
    let load = ElementLoad::Line([0.0, L], [Vector6::zeros(), Vector6::ith(UZ, -peak)]);
    let field = between_held_nodes(&along_x(&SECTION), &load);
    exact(moment(&field, 0.0), -peak * L * L / 30.0);
    exact(moment(&field, L), -peak * L * L / 20.0);
}

#[test]
fn a_restrained_curvature_gives_an_even_moment_and_no_sag() {
    let curvature = 2e-4;
    let field = between_held_nodes(&along_x(&SECTION), &ElementLoad::Strain(Curve::even(Vector6::ith(MY, curvature))));
    exact(moment(&field, 1.0), -EI * curvature);
    exact(field.motion.at(L / 2.0, false)[UZ], 0.0);
}

#[test]
fn a_hinge_makes_a_propped_cantilever() {
    let q = 10.0;
    let mut hinged = along_x(&SECTION);
    hinged.releases[1][MY] = true;
    let field = between_held_nodes(&hinged, &even_load(L, q));
    exact(moment(&field, 0.0), -q * L * L / 8.0);
    exact(moment(&field, 5.0 * L / 8.0), 9.0 * q * L * L / 128.0);
    exact(Beam::new(&hinged).unwrap().global[(RY, RY)], 3.0 * EI / L);
}

#[test]
fn releases_that_leave_the_element_loose_are_refused() {
    let mut loose = along_x(&SECTION);
    loose.releases[0][UX] = true;
    loose.releases[1][UX] = true;
    assert_eq!(Beam::new(&loose).err(), Some(END + UX));
}
