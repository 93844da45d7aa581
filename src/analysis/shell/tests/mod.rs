//! A small solver for one slab, with which the tests put the element, the mesh and the recovery together.

mod element;
mod meshes;
mod plates;

use super::*;
use crate::geometry::{Line, Point, edges};
use faer::linalg::solvers::Solve;
use faer::sparse::{SparseColMat, Triplet};
use faer::{Mat, Side};
use nalgebra::SVector;

const E: f64 = 30e6;
const MOST: usize = 100_000;

struct Slab {
    mesh: Mesh,
    quads: Vec<Quad>,
    /// The given value of each freedom that is held.
    held: Vec<Option<f64>>,
    loads: Vec<f64>,
}

struct Solved<'a> {
    slab: &'a Slab,
    movements: Vec<f64>,
}

fn rectangle(length: f64, width: f64) -> [Point; 4] {
    [[0.0, 0.0], [length, 0.0], [length, width], [0.0, width]]
}

#[track_caller]
fn assert_near(found: f64, expected: f64, share: f64) {
    assert!((found - expected).abs() <= share * expected.abs(), "{found}, expected {expected}");
}

impl Slab {
    /// `section` gives the thickness and the offset at a point.
    fn new(mesh: Mesh, e: f64, nu: f64, section: impl Fn(Point) -> [f64; 2]) -> Self {
        let quad = |corners: [Point; 4]| {
            let [thickness, offset] = [0, 1].map(|k| corners.map(|corner| section(corner)[k]));
            Quad { corners, thickness, offset, e, nu }
        };
        let quads = (0..mesh.quads.len()).map(|element| quad(mesh.corners(element))).collect();
        let freedoms = 6 * mesh.points.len();
        Self { mesh, quads, held: vec![None; freedoms], loads: vec![0.0; freedoms] }
    }

    fn freedoms(&self, element: usize) -> [usize; 24] {
        std::array::from_fn(|i| 6 * self.mesh.quads[element][i / 6] + i % 6)
    }

    fn hold(&mut self, line: Line, freedoms: &[usize]) {
        for (node, _) in self.mesh.nodes_on(line) {
            freedoms.iter().for_each(|freedom| self.held[6 * node + freedom] = Some(0.0));
        }
    }

    fn load(&mut self, load: impl Fn(&Quad) -> SVector<f64, 24>) {
        for element in 0..self.quads.len() {
            for (freedom, value) in self.freedoms(element).into_iter().zip(&load(&self.quads[element])) {
                self.loads[freedom] += value;
            }
        }
    }

    fn solve(&self) -> Solved<'_> {
        let n = self.loads.len();
        let mut loads = Mat::from_fn(n, 1, |i, _| self.held[i].unwrap_or(self.loads[i]));
        let mut entries: Vec<_> = (0..n).filter(|&i| self.held[i].is_some()).map(|i| Triplet::new(i, i, 1.0)).collect();
        for (element, quad) in self.quads.iter().enumerate() {
            let (stiffness, freedoms) = (quad.stiffness(), self.freedoms(element));
            for (a, &i) in freedoms.iter().enumerate().filter(|(_, i)| self.held[**i].is_none()) {
                for (b, &j) in freedoms.iter().enumerate() {
                    match self.held[j] {
                        Some(value) => loads[(i, 0)] -= stiffness[(a, b)] * value,
                        None if i <= j && stiffness[(a, b)] != 0.0 => {
                            entries.push(Triplet::new(i, j, stiffness[(a, b)]))
                        }
                        None => {}
                    }
                }
            }
        }
        let matrix = SparseColMat::<usize, f64>::try_new_from_triplets(n, n, &entries).unwrap();
        let movements = matrix.sp_cholesky(Side::Upper).unwrap().solve(&loads);
        Solved { slab: self, movements: (0..n).map(|i| movements[(i, 0)]).collect() }
    }
}

impl Solved<'_> {
    fn of(&self, element: usize) -> SVector<f64, 24> {
        self.slab.freedoms(element).map(|freedom| self.movements[freedom]).into()
    }

    fn movement(&self, point: Point, freedom: usize) -> f64 {
        let (element, natural) = self.slab.mesh.locate(point)[0];
        let shape = self.slab.quads[element].shape(natural);
        (0..4).map(|node| shape[node] * self.of(element)[6 * node + freedom]).sum()
    }

    fn resultants(&self, point: Point) -> SVector<f64, 8> {
        let mix = recovery(&self.slab.mesh, point).into_iter();
        mix.map(|(element, natural, weight)| {
            self.slab.quads[element].resultant_matrix(natural) * self.of(element) * weight
        })
        .sum()
    }

    /// The upward reaction along a line.
    fn reaction(&self, line: Line) -> f64 {
        let freedoms: Vec<_> = self.slab.mesh.nodes_on(line).iter().map(|(node, _)| 6 * node + 2).collect();
        let inner = |element: usize| -> f64 {
            let forces = self.slab.quads[element].stiffness() * self.of(element);
            self.slab.freedoms(element).iter().zip(&forces).filter(|(i, _)| freedoms.contains(i)).map(|(_, f)| f).sum()
        };
        self.slab.mesh.near(&line).into_iter().map(inner).sum::<f64>()
            - freedoms.iter().map(|&i| self.slab.loads[i]).sum::<f64>()
    }
}
