//! The sparse stiffness matrix: assembled from blocks, factorised once, and searched for a mechanism.

use super::freedoms::Freedoms;
use crate::calc::sparse::{Cholesky, Symmetric};
use nalgebra::Matrix6;

/// With ones on the diagonal, an eigenvalue below this cannot be told from zero.
const SINGULAR: f64 = 2e-15;

/// For each body, its blocks with itself and with the later bodies.
pub struct Blocks(Vec<Vec<(usize, Matrix6<f64>)>>);

impl Blocks {
    pub fn new(bodies: usize) -> Self {
        Self((0..bodies).map(|body| vec![(body, Matrix6::zeros())]).collect())
    }

    /// Adds a block on or below the diagonal.
    pub fn add(&mut self, row: usize, column: usize, block: Matrix6<f64>) {
        match self.0[column].iter_mut().find(|(other, _)| *other == row) {
            Some((_, sum)) => *sum += block,
            None => self.0[column].push((row, block)),
        }
    }

    /// The entry for two unknowns, each given as its body and its number there.
    pub fn get(&self, one: (usize, usize), other: (usize, usize)) -> f64 {
        let (row, column) = (one.max(other), one.min(other));
        self.0[column.0].iter().find(|(body, _)| *body == row.0).map_or(0.0, |(_, block)| block[(row.1, column.1)])
    }

    pub fn stiffen(&mut self, (body, i): (usize, usize), stiffness: f64) {
        self.0[body][0].1[(i, i)] += stiffness;
    }
}

/// The factorised stiffness matrix.
pub struct Factor {
    cholesky: Cholesky,
    /// Brings the diagonal to one.
    scale: Vec<f64>,
    /// An estimate of the scaled matrix's least eigenvalue. Its smallness is the loss of digits.
    pub softest: f64,
}

pub enum Failure {
    /// The unknowns of a motion that takes no force.
    Mechanism(Vec<f64>),
    OutOfMemory,
}

impl Factor {
    pub fn new(mut blocks: Blocks, freedoms: &Freedoms) -> Result<Self, Failure> {
        let n = freedoms.count;
        let diagonal = freedoms
            .bodies
            .iter()
            .zip(&blocks.0)
            .flat_map(|(body, column)| (0..body.count).map(|i| column[0].1[(i, i)]));
        let scale: Vec<_> = diagonal.map(|k| if k > 0.0 { k.sqrt().recip() } else { 1.0 }).collect();
        let (mut starts, mut rows, mut entries) = (vec![0], Vec::new(), Vec::new());
        for (body, column) in freedoms.bodies.iter().zip(&mut blocks.0) {
            column.sort_by_key(|(row, _)| *row);
            for j in 0..body.count {
                for (other, block) in column.iter() {
                    let other = &freedoms.bodies[*other];
                    let kept = (0..other.count).map(|i| (other.first + i, block[(i, j)]));
                    // Exact zeros are left out, which parts a flat plate's bending from its stretching.
                    for (row, k) in kept.filter(|&(row, k)| row == body.first + j || (row > body.first + j && k != 0.0))
                    {
                        rows.push(row);
                        entries.push(k * scale[row] * scale[body.first + j]);
                    }
                }
                starts.push(rows.len());
            }
        }
        drop(blocks);
        let mut matrix = Symmetric::from_lower_columns(starts, rows, entries);
        let cholesky = Cholesky::for_pattern(&matrix).ok_or(Failure::OutOfMemory)?;
        let mut factor = Self { cholesky, scale, softest: 1.0 };
        // A singular matrix is factorised with a little added to its diagonal, to find out what can move.
        for shift in [0.0, 1e-13, 1e-10, 1e-6] {
            if shift > 0.0 {
                matrix.shift(shift);
            }
            if factor.cholesky.factorise(&matrix) {
                let mode = factor.soften();
                return if shift == 0.0 && factor.softest > SINGULAR {
                    Ok(factor)
                } else {
                    Err(Failure::Mechanism(mode))
                };
            }
        }
        Err(Failure::Mechanism(vec![1.0; n]))
    }

    /// Inverse iteration towards the softest motion.
    fn soften(&mut self) -> Vec<f64> {
        let mut mode: Vec<_> =
            (0..self.scale.len()).map(|i| (i as f64 * 0.618_033_988_749_895).fract() - 0.3).collect();
        for step in 0..if mode.is_empty() { 0 } else { 4 } {
            self.cholesky.solve(&mut mode, 1);
            let norm = mode.iter().map(|c| c * c).sum::<f64>().sqrt();
            mode.iter_mut().for_each(|c| *c /= norm);
            self.softest = norm.recip();
            if step > 0 && self.softest > 1e-11 {
                break;
            }
        }
        mode.iter().zip(&self.scale).map(|(c, scale)| c * scale).collect()
    }

    /// Turns `count` columns of loads into motions.
    pub fn solve(&self, columns: &mut [f64], count: usize) {
        let rescale =
            |columns: &mut [f64]| columns.iter_mut().zip(self.scale.iter().cycle()).for_each(|(c, scale)| *c *= scale);
        rescale(columns);
        self.cholesky.solve(columns, count);
        rescale(columns);
    }
}
