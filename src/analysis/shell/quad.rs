//! The four-node thick shell.
//!
//! Vertical fibres stay straight, so at the height z above the nodes the movement in plan is `u + z β`, with
//! `β = (ry, -rx)`. The mid-surface at the height e(x, y) then has the strain `∇u + e ∇β`, which couples membrane and
//! bending action and lets plane sections stay plane across a deck whose depth varies.
//!
//! - Transverse shear is interpolated from its values along the four sides (MITC4), so thin plates do not lock.
//! - The membrane has four incompatible modes, which are condensed out. Their strains have no mean, so the patch test
//!   is passed. They relieve in-plane bending, and the stray strain that a sloping mid-surface would cause.
//! - A penalty ties the drilling rotation to the rotation of the mid-surface, incompatible modes included.
//!
//! Everything is integrated at 2 × 2 Gauss points.

use crate::geometry::quadrilateral::{self, CORNERS, tangents};
use crate::geometry::{Point, cross, minus};
use nalgebra::{Matrix4, SMatrix, SVector};
use std::array::from_fn;

const SHEAR_FACTOR: f64 = 5.0 / 6.0;
/// The drilling penalty as a share of the shear modulus. A larger one stiffens distorted elements.
const DRILLING: f64 = 0.1;
/// The abscissa of the two-point Gauss rule, 1/√3.
const GAUSS: f64 = 0.577_350_269_189_625_8;

/// The nodes' freedoms, followed by the incompatible modes.
const ALL: usize = 28;
type Row = [f64; ALL];

/// A vector in plan that one shape function spreads over the element.
#[derive(Clone, Copy)]
struct Field {
    /// The freedoms of its X and Y components.
    x: usize,
    y: usize,
    /// The Y component for a unit value of its freedom.
    sign: f64,
}

/// What strains the mid-surface: each node's movement, each node's β, and the two incompatible shapes.
const FIELDS: [Field; 10] = {
    let mut fields = [Field { x: 24, y: 25, sign: 1.0 }; 10];
    fields[9] = Field { x: 26, y: 27, sign: 1.0 };
    let mut node = 0;
    while node < 4 {
        fields[node] = Field { x: 6 * node, y: 6 * node + 1, sign: 1.0 };
        fields[4 + node] = Field { x: 6 * node + 4, y: 6 * node + 3, sign: -1.0 };
        node += 1;
    }
    fields
};
/// What curves it.
const ROTATIONS: [Field; 4] = [FIELDS[4], FIELDS[5], FIELDS[6], FIELDS[7]];

/// The nodes at the ends of the sides along ξ, then of those along η.
const SIDES: [[usize; 2]; 4] = [[0, 1], [3, 2], [0, 3], [1, 2]];

/// A convex, horizontal element of an isotropic material.
#[derive(Debug, Clone)]
pub struct Quad {
    /// Global X and Y, anticlockwise.
    pub corners: [Point; 4],
    pub thickness: [f64; 4],
    /// The height of the mid-surface above the nodes: minus half the thickness when the slab hangs below them.
    pub offset: [f64; 4],
    /// Young's modulus.
    pub e: f64,
    /// Poisson's ratio.
    pub nu: f64,
}

/// The free thermal strain, alike in all directions in plan.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Thermal {
    /// At the local mid-surface, or at `level`.
    pub strain: f64,
    /// The height above the nodes from which the gradient counts, where that is one plane for a whole deck.
    pub level: Option<f64>,
    /// α times the gradient per metre, positive when the top is warmer.
    pub curvature_gradient: f64,
    /// α times the difference between top and bottom, which acts over the local thickness.
    pub curvature_difference: f64,
}

/// The element at one point.
pub(super) struct Sample {
    pub shape: [f64; 4],
    /// The area for a unit square of natural coordinates, which is also the weight of a Gauss point.
    pub area: f64,
    pub thickness: f64,
    offset: f64,
    /// The gradient by which each of [`FIELDS`] strains the mid-surface. The first four also give the curvature.
    gradients: [Point; 10],
    /// The shear strains that follow from a unit strain along each of [`SIDES`].
    shears: [Point; 4],
}

/// The stiffness before the incompatible modes are condensed out.
struct Full([Row; ALL]);

impl Quad {
    pub fn stiffness(&self) -> SMatrix<f64, 24, 24> {
        let full = self.full(&self.gauss_points());
        let modes = full.modes();
        let mut stiffness = SMatrix::zeros();
        for (j, column) in stiffness.data.0.iter_mut().enumerate() {
            let ([a, b, c, d], k) = (modes.data.0[j], &full.0);
            for (i, entry) in column.iter_mut().enumerate() {
                *entry = k[j][i] + a * k[24][i] + b * k[25][i] + c * k[26][i] + d * k[27][i];
            }
        }
        stiffness
    }

    /// The nodal loads that have the same effect as a change of temperature.
    pub fn thermal_load(&self, thermal: &Thermal) -> SVector<f64, 24> {
        let samples = self.gauss_points();
        let load = self.full_thermal_load(&samples, thermal);
        load.fixed_rows::<24>(0) + self.full(&samples).modes().tr_mul(&load.fixed_rows::<4>(24))
    }

    /// The resultants at a point for a unit value of each freedom. They are most accurate at the centre.
    pub fn resultant_matrix(&self, natural: Point) -> SMatrix<f64, 8, 24> {
        let matrix = self.full_resultants(&self.sample(natural));
        let nodal = matrix.fixed_columns::<24>(0).into_owned();
        // The incompatible modes strain nothing at the centre.
        if natural == [0.0; 2] {
            return nodal;
        }
        nodal + matrix.fixed_columns::<4>(24) * self.full(&self.gauss_points()).modes()
    }

    /// The resultants that a change of temperature gives while the nodes are held.
    pub fn thermal_resultants(&self, natural: Point, thermal: &Thermal) -> SVector<f64, 8> {
        let (samples, sample) = (self.gauss_points(), self.sample(natural));
        let modes = self.full(&samples).flexibility() * self.full_thermal_load(&samples, thermal).fixed_rows::<4>(24);
        let [force, moment] = self.restraint(&sample, thermal);
        self.full_resultants(&sample).fixed_columns::<4>(24) * modes
            + SVector::from([moment, moment, 0.0, 0.0, 0.0, -force, -force, 0.0])
    }

    /// The natural coordinates of a point in the element or on its edge.
    pub fn locate(&self, point: Point) -> Option<Point> {
        quadrilateral::locate(&self.corners, point)
    }

    /// Each node's share of a value at a point.
    pub fn shape(&self, natural: Point) -> [f64; 4] {
        quadrilateral::shape(natural)
    }

    pub(super) fn gauss_points(&self) -> [Sample; 4] {
        from_fn(|i| self.sample(CORNERS[i].map(|sign| sign * GAUSS)))
    }

    fn sample(&self, natural: Point) -> Sample {
        let [xi, eta] = natural;
        let shape = quadrilateral::shape(natural);
        let here = tangents(&self.corners, natural);
        let area = cross(here[0], here[1]);
        let inverse = 1.0 / area;
        let gradient = |[a, b]: [Point; 2], by_xi: f64, by_eta: f64| {
            [(b[1] * by_xi - a[1] * by_eta) * inverse, (a[0] * by_eta - b[0] * by_xi) * inverse]
        };
        let offset = dot(&shape, &self.offset);
        let mut gradients = [[0.0; 2]; 10];
        for (node, [a, b]) in CORNERS.into_iter().enumerate() {
            gradients[node] = gradient(here, a * (1.0 + b * eta) / 4.0, b * (1.0 + a * xi) / 4.0);
            gradients[4 + node] = gradients[node].map(|slope| offset * slope);
        }
        // The centre's tangents make these integrate to zero over any quadrilateral.
        let centre = tangents(&self.corners, [0.0; 2]);
        gradients[8] = gradient(centre, xi, 0.0);
        gradients[9] = gradient(centre, 0.0, eta);
        let shears = [
            gradient(here, (1.0 - eta) / 2.0, 0.0),
            gradient(here, (1.0 + eta) / 2.0, 0.0),
            gradient(here, 0.0, (1.0 - xi) / 2.0),
            gradient(here, 0.0, (1.0 + xi) / 2.0),
        ];
        Sample { shape, area, thickness: dot(&shape, &self.thickness), offset, gradients, shears }
    }

    /// The plane-stress modulus and the shear modulus.
    fn moduli(&self) -> [f64; 2] {
        [self.e / (1.0 - self.nu * self.nu), self.e / (2.0 * (1.0 + self.nu))]
    }

    /// For each of [`SIDES`], the freedoms and factors that give `∇w + β` along its natural coordinate.
    fn side_shears(&self) -> [[(usize, f64); 6]; 4] {
        SIDES.map(|[from, to]| {
            let [x, y] = minus(self.corners[to], self.corners[from]).map(|length| length / 4.0);
            let (a, b) = (6 * from, 6 * to);
            [(a + 2, -0.5), (a + 3, -y), (a + 4, x), (b + 2, 0.5), (b + 3, -y), (b + 4, x)]
        })
    }

    fn full(&self, samples: &[Sample; 4]) -> Full {
        let mut full = Full([[0.0; ALL]; ALL]);
        let [direct, shear] = self.moduli();
        let volumes: [f64; 4] = from_fn(|p| samples[p].area * samples[p].thickness);
        let inertias = from_fn(|p| volumes[p] * samples[p].thickness * samples[p].thickness / 12.0);
        let weigh = |values: [f64; 4]| from_fn(|p| values[p] * volumes[p]);
        let gradients: [Slopes; 10] = from_fn(|a| from_fn(|axis| from_fn(|p| samples[p].gradients[a][axis])));

        // The penalty is γ (rz - ω)², with ω = (dv/dx - du/dy) / 2. Its square in ω goes with the membrane.
        let penalty = DRILLING * shear;
        full.add_plane(&FIELDS, &gradients, volumes, [direct, self.nu * direct, shear, penalty / 4.0]);
        full.add_plane(&ROTATIONS, &gradients, inertias, [direct, self.nu * direct, shear, 0.0]);
        for node in 0..4 {
            let weights = weigh(from_fn(|p| penalty * samples[p].shape[node]));
            for (field, [by_x, by_y]) in FIELDS.iter().zip(&gradients) {
                full.add_pair(6 * node + 5, field.x, dot(&weights, by_y) / 2.0);
                full.add_pair(6 * node + 5, field.y, -field.sign * dot(&weights, by_x) / 2.0);
            }
            for other in 0..4 {
                full.0[6 * node + 5][6 * other + 5] += dot(&weights, &from_fn(|p| samples[p].shape[other]));
            }
        }

        let sides = self.side_shears();
        for (a, one) in sides.iter().enumerate() {
            for (b, other) in sides.iter().enumerate() {
                let products = from_fn(|p| crate::geometry::dot(samples[p].shears[a], samples[p].shears[b]));
                let stiffness = SHEAR_FACTOR * shear * dot(&volumes, &products);
                for &(i, left) in one {
                    for &(j, right) in other {
                        full.0[i][j] += stiffness * left * right;
                    }
                }
            }
        }
        full
    }

    /// The compressive force and the sagging moment that hold back the thermal strain.
    fn restraint(&self, sample: &Sample, thermal: &Thermal) -> [f64; 2] {
        let (t, modulus) = (sample.thickness, self.e / (1.0 - self.nu));
        let difference = thermal.curvature_gradient * t + thermal.curvature_difference;
        let rise = thermal.level.map_or(0.0, |level| sample.offset - level);
        [modulus * t * (thermal.strain + thermal.curvature_gradient * rise), modulus * t * t / 12.0 * difference]
    }

    fn full_thermal_load(&self, samples: &[Sample; 4], thermal: &Thermal) -> SVector<f64, ALL> {
        let mut load = SVector::zeros();
        for sample in samples {
            let [force, moment] = self.restraint(sample, thermal);
            for (fields, restraint) in [(&FIELDS[..], force), (&ROTATIONS[..], moment)] {
                for (field, [by_x, by_y]) in fields.iter().zip(sample.gradients) {
                    load[field.x] += sample.area * restraint * by_x;
                    load[field.y] += sample.area * restraint * by_y * field.sign;
                }
            }
        }
        load
    }

    fn full_resultants(&self, sample: &Sample) -> SMatrix<f64, 8, ALL> {
        let mut matrix = SMatrix::zeros();
        let ([direct, shear], t) = (self.moduli(), sample.thickness);
        for (row, fields, depth) in [(0, &ROTATIONS[..], -t * t * t / 12.0), (5, &FIELDS[..], t)] {
            for (field, [by_x, by_y]) in fields.iter().zip(sample.gradients) {
                let stresses_x = [direct * by_x, self.nu * direct * by_x, shear * by_y];
                let stresses_y = [self.nu * direct * by_y, direct * by_y, shear * by_x];
                for k in 0..3 {
                    matrix[(row + k, field.x)] = depth * stresses_x[k];
                    matrix[(row + k, field.y)] = depth * stresses_y[k] * field.sign;
                }
            }
        }
        for (side, strains) in self.side_shears().into_iter().zip(sample.shears) {
            for (freedom, factor) in side {
                for axis in 0..2 {
                    matrix[(3 + axis, freedom)] -= SHEAR_FACTOR * shear * t * strains[axis] * factor;
                }
            }
        }
        matrix
    }
}

/// A field's derivatives by X and by Y at the four Gauss points.
type Slopes = [[f64; 4]; 2];

impl Full {
    /// Adds a plane-stress stiffness, given the moduli for direct strain, cross strain, shear and rotation.
    fn add_plane(&mut self, fields: &[Field], gradients: &[Slopes], weights: [f64; 4], moduli: [f64; 4]) {
        let [direct, coupled, shear, spin] = moduli;
        for (a, slopes) in fields.iter().zip(gradients) {
            let [ax, ay]: Slopes = from_fn(|axis| from_fn(|p| slopes[axis][p] * weights[p]));
            for (b, [bx, by]) in fields.iter().zip(gradients) {
                let [xx, xy, yx, yy] = [dot(&ax, bx), dot(&ax, by), dot(&ay, bx), dot(&ay, by)];
                self.0[a.x][b.x] += direct * xx + (shear + spin) * yy;
                self.0[a.x][b.y] += (coupled * xy + (shear - spin) * yx) * b.sign;
                self.0[a.y][b.x] += (coupled * yx + (shear - spin) * xy) * a.sign;
                self.0[a.y][b.y] += (direct * yy + (shear + spin) * xx) * a.sign * b.sign;
            }
        }
    }

    fn add_pair(&mut self, i: usize, j: usize, value: f64) {
        self.0[i][j] += value;
        self.0[j][i] += value;
    }

    /// The inverse stiffness of the incompatible modes. An element without stiffness has no such modes.
    fn flexibility(&self) -> Matrix4<f64> {
        Matrix4::from_fn(|i, j| self.0[24 + i][24 + j]).try_inverse().unwrap_or_else(Matrix4::zeros)
    }

    /// The incompatible modes for a unit value of each nodal freedom.
    fn modes(&self) -> SMatrix<f64, 4, 24> {
        let flexibility = self.flexibility().data.0;
        let column = |j: usize| from_fn(|mode| -dot(&flexibility[mode], &from_fn(|i| self.0[j][24 + i])));
        SMatrix::from(from_fn::<[f64; 4], 24, _>(column))
    }
}

fn dot(a: &[f64; 4], b: &[f64; 4]) -> f64 {
    (a[0] * b[0] + a[2] * b[2]) + (a[1] * b[1] + a[3] * b[3])
}
