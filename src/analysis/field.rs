//! Forces, strains and motions along an element, as piecewise polynomials.

use super::NEAR;
use crate::calc::Poly;
use nalgebra::{Matrix6, SMatrix, Vector6};

/// Six values in a row each, with the coefficients of 1, t, …, t⁵ in the columns; t counts from the piece's start.
pub type Coefficients = SMatrix<f64, 6, 6>;

/// Six values along an element, as the start and the coefficients of each piece. No pieces at all means zero.
#[derive(Debug, Clone, Default)]
pub struct Curve(pub Vec<(f64, Coefficients)>);

/// What one element carries, and how its axis moves in its own axes.
#[derive(Debug, Clone, Default)]
pub struct Field {
    pub forces: Curve,
    pub motion: Curve,
}

/// The same as `left * right`, but quicker, as most entries of an element's matrices and curves are zero.
pub fn product(left: &Matrix6<f64>, right: &Matrix6<f64>) -> Matrix6<f64> {
    let mut columns = [[0.0; 6]; 6];
    for (sum, factors) in columns.iter_mut().zip(&right.data.0) {
        for (column, factor) in left.data.0.iter().zip(factors).filter(|(_, factor)| **factor != 0.0) {
            sum.iter_mut().zip(column).for_each(|(sum, entry)| *sum += entry * factor);
        }
    }
    columns.into()
}

pub fn value(coefficients: &Coefficients, t: f64) -> Vector6<f64> {
    (0..6).rev().fold(Vector6::zeros(), |sum, k| sum * t + coefficients.column(k))
}

fn shifted(mut coefficients: Coefficients, by: f64) -> Coefficients {
    for i in 0..if by == 0.0 { 0 } else { 5 } {
        for j in (i..5).rev() {
            let higher = coefficients.column(j + 1) * by;
            coefficients.set_column(j, &(coefficients.column(j) + higher));
        }
    }
    coefficients
}

impl Curve {
    /// Constant along a stretch, and zero outside it.
    pub fn constant([from, to]: [f64; 2], values: Vector6<f64>) -> Self {
        let mut coefficients = Coefficients::zeros();
        coefficients.set_column(0, &values);
        Self(vec![(0.0, Coefficients::zeros()), (from, coefficients), (to, Coefficients::zeros())])
    }

    /// Constant along a whole element.
    pub fn even(values: Vector6<f64>) -> Self {
        Self(vec![(0.0, Coefficients::from_fn(|i, k| if k == 0 { values[i] } else { 0.0 }))])
    }

    /// Where it has a joint, and where one of its values has a peak between two joints.
    pub fn landmarks(&self, length: f64) -> Vec<f64> {
        let ends = self.starts().skip(1).chain([length]);
        let peaks = self.0.iter().zip(ends).flat_map(|((start, coefficients), end)| {
            let slopes = coefficients.row_iter().map(|row| Poly::<6>(row.transpose().into()).derivative());
            slopes.flat_map(|slope| slope.roots(1e-4, end - start - 1e-4)).map(|t| start + t).collect::<Vec<_>>()
        });
        self.starts().chain(peaks).collect()
    }

    /// The cubic through a function's values along a whole element.
    pub fn fitted(length: f64, function: impl Fn(f64) -> Vector6<f64>) -> Self {
        let terms = Poly::through(Poly::SAMPLES.map(|share| function(share * length)), length);
        Self(vec![(0.0, Coefficients::from_fn(|i, k| terms.get(k).map_or(0.0, |term| term[i])))])
    }

    fn piece(&self, x: f64, before: bool) -> Option<&(f64, Coefficients)> {
        let beyond = self.0.partition_point(|(start, _)| *start <= if before { x - NEAR } else { x + NEAR });
        self.0.get(beyond.saturating_sub(1))
    }

    /// At a jump, the value just beyond `x`, or the one just before it.
    pub fn at(&self, x: f64, before: bool) -> Vector6<f64> {
        self.piece(x, before).map_or(Vector6::zeros(), |(start, coefficients)| value(coefficients, x - start))
    }

    /// The coefficients of the piece that goes on from `x`, counted from there.
    pub fn from(&self, x: f64) -> Coefficients {
        self.piece(x, false).map_or(Coefficients::zeros(), |(start, coefficients)| shifted(*coefficients, x - start))
    }

    pub fn starts(&self) -> impl Iterator<Item = f64> + '_ {
        self.0.iter().map(|(start, _)| *start)
    }

    /// Adds a multiple of another curve.
    pub fn add(&mut self, factor: f64, other: &Curve) {
        if !other.0.is_empty() {
            self.blend(1.0, factor, other);
        }
    }

    /// Keeps a share of itself, and adds a multiple of another curve.
    pub fn blend(&mut self, kept: f64, factor: f64, other: &Curve) {
        if self.0.is_empty() {
            self.0.extend(other.0.iter().map(|(start, more)| (*start, more * factor)));
        } else if self.starts().eq(other.starts()) {
            for ((_, own), (_, more)) in self.0.iter_mut().zip(&other.0) {
                own.as_mut_slice()
                    .iter_mut()
                    .zip(more.as_slice())
                    .for_each(|(own, more)| *own = kept * *own + factor * more);
            }
        } else {
            let mut starts: Vec<_> = self.starts().chain(other.starts()).collect();
            starts.sort_by(f64::total_cmp);
            starts.dedup_by(|b, a| *b - *a <= NEAR);
            self.0 = starts.into_iter().map(|x| (x, Curve::from(self, x) * kept + other.from(x) * factor)).collect();
        }
    }

    pub fn scale(&mut self, factor: f64) {
        self.0.iter_mut().for_each(|(_, coefficients)| *coefficients *= factor);
    }

    /// Multiplies the six values by a matrix.
    pub fn map(&mut self, matrix: &Matrix6<f64>) {
        self.0.iter_mut().for_each(|(_, coefficients)| *coefficients = product(matrix, coefficients));
    }

    pub fn mapped(&self, matrix: &Matrix6<f64>) -> Curve {
        Curve(self.0.iter().map(|(start, coefficients)| (*start, product(matrix, coefficients))).collect())
    }
}

impl Field {
    pub fn add(&mut self, other: &Field) {
        self.forces.add(1.0, &other.forces);
        self.motion.add(1.0, &other.motion);
    }
}
