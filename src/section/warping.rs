//! Torsion constant, shear areas and shear centre of a polygon, by finite elements.
//!
//! With Poisson's ratio zero and y, z measured from the centroid, torsion and shear are Neumann
//! problems for the Laplacian on the section, so they share one matrix:
//!
//! - A unit twist gives the stress ∇ω + (-z, y), where ω is the warping function.
//! - A unit shear force gives the stress ∇ψ, where -∇²ψ is the rate at which the bending stress
//!   grows along the beam.

use super::mesh::{Mesh, area};
use crate::calc::sparse::{Cholesky, Symmetric};
use crate::geometry::dot;
use nalgebra::DMatrix;

/// The properties of a section that depend on how it warps.
#[derive(Debug, Clone, Copy)]
pub struct Warping {
    /// The St Venant torsion constant, m⁴.
    pub j: f64,
    /// The area that, evenly stressed, stores the energy of a shear force along y, m².
    pub ay: f64,
    /// The same for a shear force along z, m².
    pub az: f64,
    /// The point `[y, z]` through which shear causes no twist, in the input coordinates, m.
    pub shear_centre: [f64; 2],
}

/// Analyses a simple polygon with holes strictly inside it, given as `[y, z]` in metres with
/// either winding. `None` when the outline cannot be meshed or solved.
pub fn analyse(outline: &[[f64; 2]], holes: &[Vec<[f64; 2]>]) -> Option<Warping> {
    let mesh = Mesh::new(outline, holes)?;
    let centroid = centroid(&mesh);
    let (stiffness, loads) = assemble(&mesh, centroid)?;
    let fields = solve(&stiffness, &loads)?;
    let work = |load: usize, field: usize| -> f64 {
        (0..mesh.nodes.len()).map(|i| loads[(i, load)] * fields[(i, field)]).sum()
    };

    // The twist load's work on a shear field is minus that field's torque about the centroid.
    let centre = [centroid[0] - work(TWIST, SHEAR_Z), centroid[1] + work(TWIST, SHEAR_Y)];
    let square = mesh.scale * mesh.scale;
    let j = torsion_constant(&mesh, centroid, &fields) * square * square;
    let [ay, az] = [SHEAR_Y, SHEAR_Z].map(|case| square / work(case, case));
    let shear_centre = mesh.to_input(centre);
    let is_sound = [j, ay, az].iter().all(|x| x.is_normal() && *x > 0.0) && shear_centre.iter().all(|x| x.is_finite());
    is_sound.then_some(Warping { j, ay, az, shear_centre })
}

/// The column of the loads and fields for a unit twist.
const TWIST: usize = 0;
/// The column for a unit shear force along y.
const SHEAR_Y: usize = 1;
/// The column for a unit shear force along z.
const SHEAR_Z: usize = 2;

/// Area coordinates and weights of a rule that is exact for cubics, the highest degree here.
const QUADRATURE: [([f64; 3], f64); 4] = [
    ([1.0 / 3.0; 3], -27.0 / 48.0),
    ([0.6, 0.2, 0.2], 25.0 / 48.0),
    ([0.2, 0.6, 0.2], 25.0 / 48.0),
    ([0.2, 0.2, 0.6], 25.0 / 48.0),
];

/// One integration point of an element.
struct Sample {
    /// The area it stands for.
    weight: f64,
    /// Its position `[y, z]`.
    at: [f64; 2],
    /// The value of each node's shape function.
    shape: [f64; 6],
    /// The gradient of each node's shape function.
    slope: [[f64; 2]; 6],
}

/// The integration points of an element, with positions measured from `origin`.
fn samples(mesh: &Mesh, element: &[usize; 6], origin: [f64; 2]) -> [Sample; 4] {
    let p = [0, 1, 2].map(|i| [0, 1].map(|axis| mesh.nodes[element[i]][axis] - origin[axis]));
    let area = area(p);
    // The gradients of the area coordinates.
    let dl = [(1, 2), (2, 0), (0, 1)].map(|(b, c)| [p[b][1] - p[c][1], p[c][0] - p[b][0]].map(|x| x / (2.0 * area)));
    QUADRATURE.map(|(l, weight)| {
        let mut shape = [0.0; 6];
        let mut slope = [[0.0; 2]; 6];
        for (i, k) in [(0, 1), (1, 2), (2, 0)] {
            shape[i] = l[i] * (2.0 * l[i] - 1.0);
            slope[i] = dl[i].map(|d| (4.0 * l[i] - 1.0) * d);
            shape[i + 3] = 4.0 * l[i] * l[k];
            slope[i + 3] = [0, 1].map(|axis| 4.0 * (l[i] * dl[k][axis] + l[k] * dl[i][axis]));
        }
        let at = [0, 1].map(|axis| (0..3).map(|i| l[i] * p[i][axis]).sum());
        Sample { weight: weight * area, at, shape, slope }
    })
}

/// Integrates functions of the position `[y, z]` from `origin` over the section.
fn integrate<const N: usize>(mesh: &Mesh, origin: [f64; 2], integrand: impl Fn([f64; 2]) -> [f64; N]) -> [f64; N] {
    let mut sums = [0.0; N];
    for sample in mesh.elements.iter().flat_map(|e| samples(mesh, e, origin)) {
        for (sum, value) in sums.iter_mut().zip(integrand(sample.at)) {
            *sum += sample.weight * value;
        }
    }
    sums
}

/// The centroid in mesh coordinates.
fn centroid(mesh: &Mesh) -> [f64; 2] {
    let [area, y, z] = integrate(mesh, [0.0; 2], |[y, z]| [1.0, y, z]);
    [y / area, z / area]
}

/// The upper triangle of the Laplacian's matrix, and a column of loads for each case.
fn assemble(mesh: &Mesh, centroid: [f64; 2]) -> Option<(Symmetric, DMatrix<f64>)> {
    let [yy, zz, yz] = integrate(mesh, centroid, |[y, z]| [y * y, z * z, y * z]);
    let determinant = yy * zz - yz * yz;
    let n = mesh.nodes.len();
    let mut loads = DMatrix::zeros(n, 3);
    let mut entries = Vec::with_capacity(21 * mesh.elements.len() + 1);
    // The fields are only known up to a constant. A spring fixes it, and carries nothing
    // because each load sums to zero.
    entries.push((0, 0, 1.0));
    for element in &mesh.elements {
        let samples = samples(mesh, element, centroid);
        for (i, &node) in element.iter().enumerate() {
            for s in &samples {
                let [y, z] = s.at;
                let share = s.weight * s.shape[i] / determinant;
                loads[(node, TWIST)] += s.weight * (z * s.slope[i][0] - y * s.slope[i][1]);
                loads[(node, SHEAR_Y)] += share * (zz * y - yz * z);
                loads[(node, SHEAR_Z)] += share * (yy * z - yz * y);
            }
            for (k, &other) in element.iter().enumerate().skip(i) {
                let value = samples.iter().map(|s| s.weight * dot(s.slope[i], s.slope[k])).sum();
                entries.push((node.min(other), node.max(other), value));
            }
        }
    }
    Some((Symmetric::from_upper_entries(n, entries)?, loads))
}

/// The nodal values of ω and of ψ for each shear force.
fn solve(stiffness: &Symmetric, loads: &DMatrix<f64>) -> Option<DMatrix<f64>> {
    let mut factor = Cholesky::for_pattern(stiffness)?;
    if !factor.factorise(stiffness) {
        return None;
    }
    let mut fields = loads.clone();
    factor.solve(fields.as_mut_slice(), loads.ncols());
    Some(fields)
}

/// J as the integral of the squared stress. The usual form, the polar moment less the work of
/// warping, is a small difference of large numbers for a thin open section.
fn torsion_constant(mesh: &Mesh, centroid: [f64; 2], fields: &DMatrix<f64>) -> f64 {
    let mut j = 0.0;
    for element in &mesh.elements {
        for sample in samples(mesh, element, centroid) {
            let mut stress = [-sample.at[1], sample.at[0]];
            for (&node, slope) in element.iter().zip(sample.slope) {
                stress = [0, 1].map(|axis| stress[axis] + slope[axis] * fields[(node, TWIST)]);
            }
            j += sample.weight * dot(stress, stress);
        }
    }
    j
}

#[cfg(test)]
mod tests {
    use std::f64::consts::{PI, TAU};

    use super::*;

    /// Pairs up y, z, y, z and so on.
    fn ring(flat: &[f64]) -> Vec<[f64; 2]> {
        flat.as_chunks().0.to_vec()
    }

    fn rectangle([y0, y1]: [f64; 2], [z0, z1]: [f64; 2]) -> Vec<[f64; 2]> {
        vec![[y0, z0], [y1, z0], [y1, z1], [y0, z1]]
    }

    /// A polygon of `n` points at even angles about the origin.
    fn star(n: u32, mut radius: impl FnMut() -> f64) -> Vec<[f64; 2]> {
        let point = |angle, r: f64| [r * libm::cos(angle), r * libm::sin(angle)];
        let angles = (0..n).map(|i| TAU * f64::from(i) / f64::from(n));
        angles.map(|angle| point(angle, radius())).collect()
    }

    /// Compares with J, Ay, Az to 0.1 %, and the shear centre to 0.1 % of √(Ay + Az).
    #[track_caller]
    fn check(outline: &[[f64; 2]], holes: &[Vec<[f64; 2]>], expected: [f64; 5]) {
        let w = analyse(outline, holes).unwrap();
        let found = [w.j, w.ay, w.az, w.shear_centre[0], w.shear_centre[1]];
        let size = (w.ay + w.az).sqrt();
        for (i, unit) in [w.j, w.ay, w.az, size, size].into_iter().enumerate() {
            let error = (found[i] - expected[i]).abs() / unit;
            assert!(error < 1e-3, "found {found:?}, expected {expected:?}");
        }
    }

    #[test]
    fn rectangles_match_the_series() {
        for b in [1.0, 2.0, 10.0, 50.0, 1000.0] {
            let term = |n: f64| libm::tanh(n * PI * b / 2.0) / libm::pow(n * PI, 5.0);
            let sum: f64 = (1..99).step_by(2).map(f64::from).map(term).sum();
            let (j, shear) = (b / 3.0 - 64.0 * sum, 5.0 / 6.0 * b);
            let outline = rectangle([0.0, b], [0.0, 1.0]);
            check(&outline, &[], [j, shear, shear, b / 2.0, 0.5]);
        }
    }

    #[test]
    fn equilateral_triangle_matches_the_closed_form() {
        let w = analyse(&star(3, || 1.0), &[]).unwrap();
        // J = √3 a⁴ / 80 with the side a = √3.
        assert!((w.j / (3.0_f64.sqrt() * 9.0 / 80.0) - 1.0).abs() < 1e-4);
        assert!((w.ay / w.az - 1.0).abs() < 1e-4);
        assert!(w.shear_centre.iter().all(|x| x.abs() < 1e-5));
    }

    #[test]
    fn circle_and_tubes_match_the_closed_form() {
        for m in [0.0, 0.5, 0.98] {
            let holes = Vec::from_iter((m > 0.0).then(|| star(360, || m)));
            let (area, s) = (PI * (1.0 - m * m), 1.0 + m * m);
            let shear = area * 6.0 * s * s / (7.0 * s * s + 20.0 * m * m);
            let expected = [area * s / 2.0, shear, shear, 0.0, 0.0];
            check(&star(360, || 1.0), &holes, expected);
        }
    }

    /// The numbers are from sectionproperties 3.10.2 with Poisson's ratio zero, on 4400 to 5000
    /// elements graded to the corners. Under half as many change them by 0.003 % at most.
    #[test]
    fn bridge_sections_match_sectionproperties() {
        let symmetric = |half: &[f64]| {
            let left = ring(half).into_iter().rev().map(|[y, z]| [-y, z]);
            Vec::from_iter(ring(half).into_iter().chain(left))
        };
        let tee = symmetric(&[0.25, 0.0, 0.25, 1.3, 1.2, 1.3, 1.2, 1.5]);
        check(&tee, &[], [0.055566, 0.507079, 0.508334, 0.0, 1.311387]);

        let winged = symmetric(&[2.5, 0.0, 3.0, 2.1, 6.0, 2.3, 6.0, 2.5]);
        let cell = [symmetric(&[2.1, 0.25, 2.55, 2.2])];
        check(&winged, &cell, [11.69536, 4.37423, 1.35557, 0.0, 1.2914]);

        let cells = [[0.4, 3.0], [3.3, 7.6]].map(|y| rectangle(y, [0.2, 1.75]));
        let expected = [9.815694, 3.318014, 1.16562, 3.913447, 1.125875];
        check(&rectangle([0.0, 8.0], [0.0, 2.0]), &cells, expected);

        let mut channel = ring(&[0.0, 0.0, 0.1, 0.0, 0.1, 0.015, 0.01, 0.015]);
        channel.extend(ring(&[0.01, 0.285, 0.1, 0.285, 0.1, 0.3, 0.0, 0.3]));
        let expected = [2.994121e-7, 1.366305e-3, 2.657516e-3, -0.030193, 0.15];
        check(&channel, &[], expected);

        let ell = ring(&[0.0, 0.0, 1.0, 0.0, 1.0, 0.2, 0.3, 0.2, 0.3, 1.6, 0.0, 1.6]);
        check(&ell, &[], [0.0148514, 0.194048, 0.406305, 0.13309, 0.20852]);
    }

    #[test]
    fn results_repeat_and_follow_translation_scaling_and_mirroring() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..20 {
            let outline = star(rng.u32(5..16), || 1.0 + 2.0 * rng.f64());
            let hole = star(rng.u32(3..8), || 0.2 + 0.5 * rng.f64());
            let holes = Vec::from_iter(rng.bool().then_some(hole));
            let [w, again] = [(); 2].map(|()| analyse(&outline, &holes).unwrap());
            assert_eq!(format!("{w:?}"), format!("{again:?}"));

            let k = libm::pow(10.0, 6.0 * rng.f64() - 3.0);
            let moves = [(); 2].map(|()| (if rng.bool() { k } else { -k }, 1e3 * rng.f64()));
            let map = |p: &[f64; 2]| [0, 1].map(|i| moves[i].0 * p[i] + moves[i].1);
            let moved = |ring: &Vec<[f64; 2]>| Vec::from_iter(ring.iter().map(map));
            let ([y, z], k2) = (map(&w.shear_centre), k * k);
            let expected = [w.j * k2 * k2, w.ay * k2, w.az * k2, y, z];
            let holes = Vec::from_iter(holes.iter().map(moved));
            check(&moved(&outline), &holes, expected);
        }
    }
}
