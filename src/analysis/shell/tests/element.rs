use super::super::mesh::Cells;
use super::*;
use crate::geometry::{along, minus, overlap, ring_area};
use nalgebra::{DMatrix, Vector3};

const WARM: Thermal = Thermal { strain: 2.3e-4, level: None, curvature_gradient: 1e-4, curvature_difference: 5e-5 };

fn crooked() -> Quad {
    let thickness = [0.3, 0.5, 0.6, 0.35];
    let corners = [[0.1, -0.2], [1.4, 0.1], [1.1, 1.0], [-0.2, 0.7]];
    Quad { corners, thickness, offset: thickness.map(|t| -t / 2.0), e: E, nu: 0.2 }
}

/// The five elements of MacNeal and Harder's patch test (1985), ten times as large.
fn patch() -> Mesh {
    let points = [rectangle(2.4, 1.2), [[0.4, 0.2], [1.8, 0.3], [1.6, 0.8], [0.8, 0.8]]].concat();
    let quads = vec![[0, 1, 5, 4], [1, 2, 6, 5], [2, 3, 7, 6], [3, 0, 4, 7], [4, 5, 6, 7]];
    Mesh::new(Cells { points, quads }, 1e-3)
}

/// The force of nodal loads, and their moment about the origin.
fn totals(quad: &Quad, load: &SVector<f64, 24>) -> [Vector3<f64>; 2] {
    let force = |node: usize| load.fixed_rows::<3>(6 * node).into_owned();
    let moment = |node: usize| Vector3::new(quad.corners[node][0], quad.corners[node][1], 0.0).cross(&force(node));
    [(0..4).map(force).sum(), (0..4).map(moment).sum()]
}

#[test]
fn exactly_the_six_rigid_movements_are_free() {
    let quad = crooked();
    let stiffness = quad.stiffness();
    assert!((stiffness - stiffness.transpose()).amax() < 1e-14 * E);
    for mode in 0..6 {
        let unit = |first: usize| Vector3::from_fn(|i, _| f64::from(first + i == mode));
        let movement = SVector::<f64, 24>::from_fn(|i, _| {
            let [x, y] = quad.corners[i / 6];
            if i % 6 < 3 { (unit(0) + unit(3).cross(&Vector3::new(x, y, 0.0)))[i % 6] } else { unit(3)[i % 3] }
        });
        assert!((stiffness * movement).amax() < 1e-14 * E);
        assert!((quad.resultant_matrix([0.3, -0.8]) * movement).amax() < 1e-14 * E);
    }
    let values = DMatrix::from_column_slice(24, 24, stiffness.as_slice()).symmetric_eigenvalues();
    assert_eq!(values.iter().filter(|value| **value < 1e-5 * E).count(), 6);
}

#[test]
fn constant_strain_and_curvature_are_exact_on_a_distorted_patch() {
    let (t, nu) = (0.2, 0.25);
    for offset in [0.0, -0.1] {
        // The mid-surface has the strains (1, 2, 4) and the sagging curvatures (3, -1, 2 × 2), in thousandths.
        let exact = |[x, y]: Point| {
            let (w, by_x, by_y) = (1.5 * x * x - 0.5 * y * y + 2.0 * x * y, 3.0 * x + 2.0 * y, 2.0 * x - y);
            [x + y + offset * by_x, 3.0 * x + 2.0 * y + offset * by_y, w, by_y, -by_x, 1.0].map(|value| value * 1e-3)
        };
        let mut slab = Slab::new(patch(), E, nu, |_| [t, offset]);
        for freedom in 0..24 {
            slab.held[freedom] = Some(exact(slab.mesh.points[freedom / 6])[freedom % 6]);
        }
        let solved = slab.solve();
        assert!((24..48).all(|i| (solved.movements[i] - exact(slab.mesh.points[i / 6])[i % 6]).abs() < 1e-13));
        let membrane = 1e-3 * E * t / (1.0 - nu * nu);
        let [m, n] = [[3.0 - nu, 3.0 * nu - 1.0, 2.0 * (1.0 - nu)], [1.0 + 2.0 * nu, 2.0 + nu, 2.0 * (1.0 - nu)]];
        let expected = [&m.map(|m| m * membrane * t * t / 12.0)[..], &[0.0; 2], &n.map(|n| n * membrane)].concat();
        for (element, quad) in slab.quads.iter().enumerate() {
            let found = quad.resultant_matrix([0.7, -0.4]) * solved.of(element);
            assert!((found - SVector::from_column_slice(&expected)).amax() < 1e-6, "{found}");
        }
    }
}

#[test]
fn it_does_not_matter_which_corner_is_first() {
    let (quad, mut next) = (crooked(), crooked());
    next.corners.rotate_left(1);
    next.thickness.rotate_left(1);
    next.offset.rotate_left(1);
    let shift = nalgebra::SMatrix::<f64, 24, 24>::from_fn(|i, j| f64::from(j == (i + 6) % 24));
    assert!((next.stiffness() * shift - shift * quad.stiffness()).amax() < 1e-14 * E);
    assert!((next.thermal_load(&WARM) - shift * quad.thermal_load(&WARM)).amax() < 1e-9);
    let [here, there] = [&quad, &next].map(|quad| quad.locate([0.9, 0.2]).unwrap());
    assert!((next.resultant_matrix(there) * shift - quad.resultant_matrix(here)).amax() < 1e-12 * E);
    assert!((next.thermal_resultants(there, &WARM) - quad.thermal_resultants(here, &WARM)).amax() < 1e-9);
}

#[test]
fn free_thermal_movement_gives_no_force() {
    let tapered = |[x, _]: Point| [0.3 + 0.1 * x, -0.15 - 0.05 * x];
    let cases = [
        (Slab::new(patch(), E, 0.2, |_| [0.25, -0.125]), WARM, 3e-4),
        (
            Slab::new(mesh(&rectangle(2.4, 1.2), 0.6, &[], &[], MOST).unwrap(), E, 0.2, tapered),
            Thermal { curvature_difference: 0.0, ..WARM },
            1e-4,
        ),
    ];
    for (mut slab, thermal, curvature) in cases {
        slab.hold([[0.0; 2]; 2], &[0, 1, 2, 3, 4, 5]);
        slab.load(|quad| quad.thermal_load(&thermal));
        let solved = slab.solve();
        // A warmer top arches the slab, so its far corner falls.
        assert_near(solved.movement([2.4, 1.2], 2), -curvature * (2.4 * 2.4 + 1.2 * 1.2) / 2.0, 1e-8);
        for (element, quad) in slab.quads.iter().enumerate() {
            let forces =
                quad.resultant_matrix([0.5, 1.0]) * solved.of(element) + quad.thermal_resultants([0.5, 1.0], &thermal);
            assert!(forces.amax() < 1e-6, "{forces}");
        }
    }
}

#[test]
fn a_held_slab_has_the_closed_form_thermal_forces() {
    let quad = Quad { thickness: [0.5; 4], offset: [0.0; 4], ..crooked() };
    let forces = quad.thermal_resultants([0.2, 0.9], &WARM);
    assert_near(forces[0], E * 0.125 / 12.0 / 0.8 * 2e-4, 1e-12);
    assert_near(forces[6], -E * 0.5 / 0.8 * 2.3e-4, 1e-12);
}

#[test]
fn a_patch_keeps_its_force_and_moment_and_a_line_its_length() {
    let outline = [[0.0, 0.0], [5.0, 0.5], [6.0, 3.0], [2.5, 4.5], [-0.5, 3.0]];
    let edge = [[1.0, 1.0], [4.0, 2.5]];
    let slab = Slab::new(mesh(&outline, 0.5, &[], &[edge], MOST).unwrap(), E, 0.2, |_| [0.3, 0.0]);
    let q = [2.0, -3.0, -10.0];
    let check = |parts: Vec<[Vector3<f64>; 2]>, extent: f64, [x, y]: Point| {
        let [force, moment]: [Vector3<f64>; 2] = [0, 1].map(|k| parts.iter().map(|part| part[k]).sum());
        assert!((force - Vector3::from(q) * extent).amax() < 1e-9, "{force}");
        assert!((moment - Vector3::new(x, y, 0.0).cross(&force)).amax() < 1e-9, "{moment}");
    };
    let wheel = [[1.3, 1.1], [2.9, 1.4], [2.7, 2.6], [1.1, 2.3]];
    let under = slab.mesh.near(&wheel).into_iter().map(|element| &slab.quads[element]);
    check(under.map(|quad| totals(quad, &quad.area_load(q, Some(&wheel)))).collect(), ring_area(&wheel), [2.0, 1.85]);
    for line in [edge, [[0.3, 2.9], [4.7, 0.8]], [outline[0], outline[1]]] {
        let pieces = slab.mesh.pieces(line);
        assert_near(pieces.iter().map(|(_, [from, to])| to - from).sum(), 1.0, 1e-9);
        for (element, [from, to]) in pieces {
            assert!(slab.quads[element].locate(along(line, from.midpoint(to))).is_some());
        }
    }
    let quad = crooked();
    let aside = quad.corners.map(|corner| minus(corner, [5.0, 0.0]));
    assert!(overlap(&quad.corners, &aside).is_empty() && quad.area_load(q, Some(&aside)).amax() == 0.0);
}

#[test]
fn a_wedge_weighs_most_at_its_thick_end() {
    let quad = Quad { corners: rectangle(3.0, 2.0), thickness: [0.2, 0.8, 0.8, 0.2], ..crooked() };
    assert_near(quad.volume(), 3.0, 1e-14);
    let [force, moment] = totals(&quad, &quad.weight(25.0));
    assert_near(force.z, -75.0, 1e-14);
    assert_near(moment.y, 75.0 * 1.8, 1e-14);
}
