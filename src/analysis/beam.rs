//! The shear-deformable beam. Its differential equations are integrated exactly, so one element serves a whole span.

use super::NEAR;
use super::field::{Coefficients, Curve, Field, value};
use super::model::{Element, ElementLoad, rigid};
use crate::analysis::field::product;
use nalgebra::{Matrix6, SMatrix, SVector, Vector6};
use smallvec::{SmallVec, smallvec};

pub type Matrix12 = SMatrix<f64, 12, 12>;
pub type Vector12 = SVector<f64, 12>;

/// Turns the local forces on the face whose normal is +x into N, Vy, Vz, T, My and Mz, and back.
pub const SIGNS: Vector6<f64> = Vector6::new(1.0, -1.0, -1.0, 1.0, -1.0, 1.0);

/// An element's matrices. End forces act on the element, and are in its own axes.
#[derive(Debug, Clone)]
pub struct Beam {
    /// From each node's motion to that of its end.
    to_ends: [Matrix6<f64>; 2],
    /// With both ends held.
    stiffness: Matrix12,
    /// From the end forces that the releases cannot carry to the motions that let them go.
    relief: Option<Box<Matrix12>>,
    /// From the forces at the start to those at the end.
    carry: Matrix6<f64>,
    /// From a gap at the end to the forces at the start that close it.
    closing: Matrix6<f64>,
    /// In the nodes' global freedoms.
    pub global: Matrix12,
}

fn stack(upper: Vector6<f64>, lower: Vector6<f64>) -> Vector12 {
    Vector12::from_fn(|i, _| if i < 6 { upper[i] } else { lower[i - 6] })
}

/// From the forces and motions at the start to those at `x`, without load.
fn transfer(element: &Element, x: f64) -> Matrix12 {
    // The exponential of the rate [[A, 0], [C, B]]. A and B have two entries each, and their squares vanish.
    let times_a = |matrix: Matrix6<f64>| {
        let mut product = Matrix6::zeros();
        product.set_column(1, &(matrix.column(5) * x));
        product.set_column(2, &(matrix.column(4) * x));
        product
    };
    let b_times = |matrix: Matrix6<f64>| {
        let mut product = Matrix6::zeros();
        product.set_row(1, &(matrix.row(5) * x));
        product.set_row(2, &(matrix.row(4) * -x));
        product
    };
    let c = element.compliance.map_with_location(|i, _, entry| SIGNS[i] * x * entry);
    let mut whole = Matrix12::identity();
    (whole[(4, 2)], whole[(5, 1)], whole[(7, 11)], whole[(8, 10)]) = (x, x, x, -x);
    whole.fixed_view_mut::<6, 6>(6, 0).copy_from(&(c + (b_times(c) + times_a(c)) / 2.0 + b_times(times_a(c)) / 6.0));
    whole
}

/// Integrates from the start, and gives the forces and motions at the end. `keep` gets the start of each piece, and
/// the coefficients of its forces and of its motions.
fn integrate(
    element: &Element,
    start: Vector12,
    loads: &[&ElementLoad],
    mut keep: impl FnMut(f64, &Coefficients, &Coefficients),
) -> Vector12 {
    let mut starts: SmallVec<[f64; 8]> = smallvec![0.0];
    for load in loads {
        match load {
            ElementLoad::Point(x, _) => starts.push(*x),
            ElementLoad::Line(ends, _) => starts.extend_from_slice(ends),
            ElementLoad::Strain(curve) => starts.extend(curve.starts()),
        }
    }
    starts.push(element.length);
    starts.sort_by(f64::total_cmp);
    starts.dedup_by(|b, a| *b - *a <= NEAR);
    starts.iter_mut().next_back().into_iter().for_each(|last| *last = element.length);
    let piece_of = |x: f64| starts.partition_point(|start| *start < x - NEAR).min(starts.len() - 1);
    // For each piece: the jump at its start, and the value and the slope of its spread load.
    let mut pieces: SmallVec<[[Vector6<f64>; 3]; 3]> = smallvec![[Vector6::zeros(); 3]; starts.len()];
    let signs = SIGNS.component_mul(&element.carried);
    for load in loads {
        match **load {
            ElementLoad::Point(x, load) => pieces[piece_of(x)][0] -= load.component_mul(&signs),
            ElementLoad::Line([from, to], [p, q]) => (piece_of(from)..piece_of(to)).for_each(|i| {
                let slope = (q - p) / (to - from);
                pieces[i][1] -= (p + slope * (starts[i] - from)).component_mul(&signs);
                pieces[i][2] -= slope.component_mul(&signs);
            }),
            ElementLoad::Strain(_) => {}
        }
    }
    let (mut forces, mut motion): (Vector6<f64>, Vector6<f64>) =
        (start.fixed_rows::<6>(0).into(), start.fixed_rows::<6>(6).into());
    for (ends, [jump, spread @ ..]) in starts.windows(2).zip(&pieces) {
        let (mut f, mut m) = (Coefficients::zeros(), Coefficients::zeros());
        f.set_column(0, &(forces + jump));
        for k in 0..3 {
            let rate =
                spread.get(k).copied().unwrap_or_default() + Vector6::new(0.0, 0.0, 0.0, 0.0, f[(2, k)], f[(1, k)]);
            f.set_column(k + 1, &(rate / (k + 1) as f64));
        }
        let mut strains = product(&element.compliance, &f);
        for load in loads {
            if let ElementLoad::Strain(curve) = load {
                strains += curve.from(ends[0]);
            }
        }
        m.set_column(0, &motion);
        for k in 0..5 {
            let rate =
                strains.column(k).component_mul(&signs) + Vector6::new(0.0, m[(5, k)], -m[(4, k)], 0.0, 0.0, 0.0);
            m.set_column(k + 1, &(rate / (k + 1) as f64));
        }
        (forces, motion) = (value(&f, ends[1] - ends[0]), value(&m, ends[1] - ends[0]));
        keep(ends[0], &f, &m);
    }
    stack(forces + pieces[starts.len() - 1][0], motion)
}

fn block(matrix: &Matrix12, row: usize, column: usize) -> Matrix6<f64> {
    matrix.fixed_view::<6, 6>(6 * row, 6 * column).into()
}

/// A symmetric matrix from its blocks for the start, between the end and the start, and for the end.
fn symmetric([start, between, end]: [Matrix6<f64>; 3]) -> Matrix12 {
    let mut matrix = Matrix12::zeros();
    matrix.fixed_view_mut::<6, 6>(0, 0).copy_from(&((start + start.transpose()) / 2.0));
    matrix.fixed_view_mut::<6, 6>(6, 0).copy_from(&between);
    matrix.fixed_view_mut::<6, 6>(0, 6).copy_from(&between.transpose());
    matrix.fixed_view_mut::<6, 6>(6, 6).copy_from(&((end + end.transpose()) / 2.0));
    matrix
}

impl Beam {
    /// Fails with the local freedom, from 0 to 11, in which the releases leave the element loose.
    pub fn new(element: &Element) -> Result<Self, usize> {
        let whole = transfer(element, element.length);
        let (carry, closing) = (block(&whole, 0, 0), block(&whole, 1, 0).lu().try_inverse().ok_or(0_usize)?);
        let signed = |matrix: Matrix6<f64>| product(&Matrix6::from_diagonal(&SIGNS), &matrix);
        let (start, end) = (signed(product(&closing, &block(&whole, 1, 1))), signed(product(&carry, &closing)));
        let stiffness = symmetric([start, -signed(closing).transpose(), end]);
        let to_ends = element.offsets.map(|offset| product(&element.rotation(), &rigid(offset)));
        let (mut condensed, mut relief) = (stiffness, None::<Box<Matrix12>>);
        for freedom in (0..12).filter(|i| element.releases[i / 6][i % 6]) {
            let pivot = condensed[(freedom, freedom)];
            if pivot > 1e-10 * stiffness[(freedom, freedom)] {
                let relief = relief.get_or_insert_default();
                let mut shape = -(**relief * stiffness.column(freedom));
                shape[freedom] += 1.0;
                **relief += shape * shape.transpose() / pivot;
                let column = condensed.column(freedom).into_owned();
                condensed -= column * column.transpose() / pivot;
            } else if freedom % 6 != 3 {
                // A bar may spin about itself, as long as nothing twists it.
                return Err(freedom);
            }
        }
        let scale = stiffness.diagonal().map(f64::sqrt);
        for (column, size) in condensed.data.0.iter_mut().zip(&scale) {
            let tidy = |(k, other): (&mut f64, &f64)| *k = if k.abs() < 1e-12 * other * size { 0.0 } else { *k };
            column.iter_mut().zip(scale.as_slice()).for_each(tidy);
        }
        let turned =
            |[i, j]: [usize; 2]| product(&to_ends[i].transpose(), &product(&block(&condensed, i, j), &to_ends[j]));
        Ok(Self { global: symmetric([[0, 0], [1, 0], [1, 1]].map(turned)), to_ends, stiffness, relief, carry, closing })
    }

    /// The forces on the nodes that some on the ends are balanced by.
    fn on_nodes(&self, ends: &Vector12) -> Vector12 {
        let [start, end] = [0, 1].map(|i| -self.to_ends[i].tr_mul(&ends.fixed_rows::<6>(6 * i)));
        stack(start, end)
    }

    /// The end forces under loads while both ends are held, releases or not.
    pub fn held(&self, element: &Element, loads: &[&ElementLoad]) -> Vector12 {
        if loads.is_empty() {
            return Vector12::zeros();
        }
        let end = integrate(element, Vector12::zeros(), loads, |_, _, _| {});
        let start = -self.closing * end.fixed_rows::<6>(6);
        stack(-start.component_mul(&SIGNS), (self.carry * start + end.fixed_rows::<6>(0)).component_mul(&SIGNS))
    }

    /// The loads on the nodes that do the same work. Nothing if they twist a bar that is free to spin.
    pub fn equivalent(&self, element: &Element, held: &Vector12) -> Option<Vector12> {
        let Some(relief) = &self.relief else { return Some(self.on_nodes(held)) };
        let left = held - self.stiffness * (**relief * held);
        let released = |i: usize| element.releases[i / 6][i % 6];
        let kept = left.map_with_location(
            |i, _, force| if released(i) || force.abs() < 1e-13 * held.amax() { 0.0 } else { force },
        );
        ((left - kept).amax() <= 1e-8 * held.amax()).then(|| self.on_nodes(&kept))
    }

    /// The forces and motions at the start, for one or more columns of nodal motions.
    fn start<const C: usize>(&self, nodes: &SMatrix<f64, 12, C>, held: &SMatrix<f64, 12, C>) -> SMatrix<f64, 12, C> {
        let mut ends = *nodes;
        for (i, to_end) in self.to_ends.iter().enumerate() {
            ends.fixed_rows_mut::<6>(6 * i).copy_from(&(to_end * nodes.fixed_rows::<6>(6 * i)));
        }
        if let Some(relief) = &self.relief {
            ends -= **relief * (self.stiffness * ends + held);
        }
        let forces = self.stiffness * ends + held;
        SMatrix::from_fn(|i, j| if i < 6 { -SIGNS[i] * forces[(i, j)] } else { ends[(i - 6, j)] })
    }

    pub fn field(&self, element: &Element, nodes: &Vector12, held: &Vector12, loads: &[&ElementLoad]) -> Field {
        let [mut forces, mut motion] = [(); 2].map(|()| Curve(Vec::with_capacity(1)));
        integrate(element, self.start(nodes, held), loads, |start, f, m| {
            forces.0.push((start, *f));
            motion.0.push((start, *m));
        });
        Field { forces, motion }
    }

    /// From the nodes' motions to the forces and local motions at `x`, without load.
    pub fn observation(&self, element: &Element, x: f64) -> Matrix12 {
        transfer(element, x) * self.start(&Matrix12::identity(), &Matrix12::zeros())
    }
}
