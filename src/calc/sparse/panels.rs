//! The Cholesky factor of a large sparse matrix, as dense panels of columns.
//!
//! A library's dense kernels add up in an order that depends on the processor, and fuse a product with a sum where it
//! can. Here every sum has one order and nothing is fused. Wider vectors only work on more sums at once, so all
//! processors give the same bits.

use faer::sparse::SparseColMatRef;
use faer::sparse::linalg::cholesky::supernodal::SymbolicSupernodalCholesky;
use pulp::{Arch, Simd, WithSimd};
use std::ops::Range;

/// The most columns in a panel. Wider ones no longer fit the processor's nearest cache.
const WIDEST: usize = 48;
/// The rows and the columns of a tile, whose sums are held in registers together.
const TALL: usize = 8;
const WIDE: usize = 4;

/// Neighbouring columns of the factor that have the same rows. Its values lie row by row, its own square first.
struct Panel {
    columns: Range<usize>,
    /// Where the numbers of its rows lie in the layout's list.
    rows: Range<usize>,
    /// Where its values start.
    offset: usize,
}

/// Where the factor has entries.
pub struct Layout {
    /// For each unknown, its place in the order of elimination.
    places: Vec<usize>,
    panels: Vec<Panel>,
    /// For each column.
    panel_of: Vec<usize>,
    /// Rising within each panel.
    rows: Vec<usize>,
    /// The number of values.
    pub size: usize,
}

impl Panel {
    fn width(&self) -> usize {
        self.columns.len()
    }

    fn values(&self) -> Range<usize> {
        self.offset..self.offset + self.width() * self.rows.len()
    }
}

impl Layout {
    pub fn new(symbolic: &SymbolicSupernodalCholesky<usize>, places: Vec<usize>) -> Self {
        let mut layout = Self { places, panels: Vec::new(), panel_of: Vec::new(), rows: Vec::new(), size: 0 };
        for (i, &end) in symbolic.supernode_end().iter().enumerate() {
            let supernode = symbolic.supernode(i);
            let start = supernode.start();
            let listed = layout.rows.len();
            layout.rows.extend(start..end);
            layout.rows.extend(supernode.pattern());
            layout.rows[listed..].sort_unstable();
            for first in (start..end).step_by(WIDEST) {
                let columns = first..end.min(first + WIDEST);
                let panel = Panel { columns, rows: listed + first - start..layout.rows.len(), offset: layout.size };
                layout.size = panel.values().end;
                layout.panel_of.resize(panel.columns.end, layout.panels.len());
                layout.panels.push(panel);
            }
        }
        layout
    }

    /// The rows of a panel below its own square.
    fn below(&self, panel: &Panel) -> &[usize] {
        &self.rows[panel.rows.start + panel.width()..panel.rows.end]
    }

    /// Puts the factor of a matrix, given by one triangle, in `values`. False if it is not positive definite.
    pub fn factorise(&self, matrix: SparseColMatRef<usize, f64>, values: &mut [f64], arch: Arch) -> bool {
        values.fill(0.0);
        for (j, &one) in self.places.iter().enumerate() {
            for (i, entry) in matrix.row_idx_of_col(j).zip(matrix.val_of_col(j)) {
                let other = self.places[i];
                let column = one.min(other);
                let panel = &self.panels[self.panel_of[column]];
                let row = self.rows[panel.rows.clone()].partition_point(|&row| row < one.max(other));
                values[panel.offset + row * panel.width() + column - panel.columns.start] = *entry;
            }
        }
        arch.dispatch(Elimination { layout: self, values })
    }

    /// Turns columns of loads into motions. Several are taken through the factor together.
    pub fn solve(&self, values: &[f64], columns: &mut [f64], arch: Arch) {
        let n = self.places.len();
        for columns in columns.chunks_mut(12 * n) {
            match columns.len() / n {
                1 => arch.dispatch(Substitution::<1> { layout: self, values, columns }),
                2..=4 => arch.dispatch(Substitution::<4> { layout: self, values, columns }),
                5..=8 => arch.dispatch(Substitution::<8> { layout: self, values, columns }),
                _ => arch.dispatch(Substitution::<12> { layout: self, values, columns }),
            }
        }
    }

    /// Subtracts a finished panel's products with itself from the later panels.
    #[inline(always)]
    fn pass_on(&self, panel: &Panel, strips: &[[f64; TALL]], values: &mut [f64], starts: &mut Vec<usize>) {
        let rows = self.below(panel);
        let strip = |row: usize| &strips[row / TALL * panel.width()..][..panel.width()];
        let mut first = 0;
        while first < rows.len() {
            // The rows from `first` to `last` are columns of one later panel.
            let target = &self.panels[self.panel_of[rows[first]]];
            let last = rows.partition_point(|&row| row < target.columns.end);
            let target_rows = &self.rows[target.rows.clone()];
            let mut found = 0;
            starts.resize(rows.len(), 0);
            for i in first..rows.len() {
                while target_rows[found] < rows[i] {
                    found += 1;
                }
                starts[i] = target.offset + found * target.width();
            }
            for top in (first / TALL * TALL..rows.len()).step_by(TALL) {
                let bottom = rows.len().min(top + TALL);
                for left in (first / WIDE * WIDE..last.min(bottom)).step_by(WIDE) {
                    let sums = tile(strip(top), strip(left), left % TALL / WIDE);
                    for i in top.max(first)..bottom {
                        let row = &mut values[starts[i]..][..target.width()];
                        for j in left.max(first)..last.min(left + WIDE).min(i + 1) {
                            row[rows[j] - target.columns.start] -= sums[j - left][i - top];
                        }
                    }
                }
            }
            first = last;
        }
    }
}

/// Takes a multiple of some numbers from as many others.
#[inline(always)]
fn subtract<const N: usize>(from: &mut [f64; N], factor: f64, numbers: &[f64; N]) {
    for i in 0..N {
        from[i] -= factor * numbers[i];
    }
}

/// The products of the rows of one strip with those in one half of another.
#[inline(always)]
fn tile(strip: &[[f64; TALL]], other: &[[f64; TALL]], half: usize) -> [[f64; TALL]; WIDE] {
    let mut sums = [[0.0; TALL]; WIDE];
    for (numbers, factors) in strip.iter().zip(other) {
        for j in 0..WIDE {
            let factor = factors[half % 2 * WIDE + j];
            for i in 0..TALL {
                sums[j][i] += factor * numbers[i];
            }
        }
    }
    sums
}

/// Factorises a panel's own square in place. False if a pivot is not positive.
#[inline(always)]
fn factorise_square(square: &mut [f64], width: usize) -> bool {
    for j in 0..width {
        for i in j..width {
            let mut rest = square[i * width + j];
            for (a, b) in square[i * width..][..j].iter().zip(&square[j * width..][..j]) {
                rest -= a * b;
            }
            if i == j && (rest.is_nan() || rest <= 0.0) {
                return false;
            }
            square[i * width + j] = if i == j { rest.sqrt() } else { rest / square[j * width + j] };
        }
    }
    true
}

/// Solves with the lower triangle of a square, for `N` right-hand sides at once.
#[inline(always)]
fn forward<const N: usize>(square: &[f64], sides: &mut [[f64; N]]) {
    for (k, row) in square.chunks_exact(sides.len()).enumerate() {
        let mut rest = sides[k];
        for (factor, known) in row.iter().zip(&sides[..k]) {
            subtract(&mut rest, *factor, known);
        }
        for number in &mut rest {
            *number /= row[k];
        }
        sides[k] = rest;
    }
}

/// The same with its transpose.
#[inline(always)]
fn backward<const N: usize>(square: &[f64], sides: &mut [[f64; N]]) {
    for (k, row) in square.chunks_exact(sides.len()).enumerate().rev() {
        for number in &mut sides[k] {
            *number /= row[k];
        }
        let known = sides[k];
        for (factor, rest) in row.iter().zip(&mut sides[..k]) {
            subtract(rest, *factor, &known);
        }
    }
}

/// Turns a matrix into its factor. It and all that it calls are inlined, to be compiled for each width of vector.
struct Elimination<'a> {
    layout: &'a Layout,
    values: &'a mut [f64],
}

impl WithSimd for Elimination<'_> {
    type Output = bool;

    #[inline(always)]
    fn with_simd<S: Simd>(self, _: S) -> bool {
        // The rows below a panel's square, in strips of `TALL` rows, each column by column.
        let mut strips: Vec<[f64; TALL]> = Vec::new();
        let mut starts = Vec::new();
        for panel in &self.layout.panels {
            let width = panel.width();
            let (square, below) = self.values[panel.values()].split_at_mut(width * width);
            if !factorise_square(square, width) {
                return false;
            }
            strips.clear();
            strips.resize(below.len().div_ceil(TALL * width) * width, [0.0; TALL]);
            for (strip, rows) in strips.chunks_exact_mut(width).zip(below.chunks_mut(TALL * width)) {
                for (i, row) in rows.chunks_exact(width).enumerate() {
                    for (column, entry) in strip.iter_mut().zip(row) {
                        column[i] = *entry;
                    }
                }
                forward(square, strip);
                for (i, row) in rows.chunks_exact_mut(width).enumerate() {
                    for (column, entry) in strip.iter().zip(row) {
                        *entry = column[i];
                    }
                }
            }
            self.layout.pass_on(panel, &strips, self.values, &mut starts);
        }
        true
    }
}

/// Takes at most `N` columns of loads through the factor.
struct Substitution<'a, const N: usize> {
    layout: &'a Layout,
    values: &'a [f64],
    columns: &'a mut [f64],
}

impl<const N: usize> WithSimd for Substitution<'_, N> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, _: S) {
        let Self { layout, values, columns } = self;
        let n = layout.places.len();
        let mut sides = vec![[0.0; N]; n];
        for (j, column) in columns.chunks_exact(n).enumerate() {
            for (load, &place) in column.iter().zip(&layout.places) {
                sides[place][j] = *load;
            }
        }
        for panel in &layout.panels {
            let (square, below) = values[panel.values()].split_at(panel.width() * panel.width());
            let (own, later) = sides[panel.columns.start..].split_at_mut(panel.width());
            // The loads of an influence surface reach few panels.
            if own.as_flattened().iter().all(|load| *load == 0.0) {
                continue;
            }
            forward(square, own);
            for (row, factors) in layout.below(panel).iter().zip(below.chunks_exact(panel.width())) {
                let mut rest = later[row - panel.columns.end];
                for (factor, known) in factors.iter().zip(own.iter()) {
                    subtract(&mut rest, *factor, known);
                }
                later[row - panel.columns.end] = rest;
            }
        }
        for panel in layout.panels.iter().rev() {
            let (square, below) = values[panel.values()].split_at(panel.width() * panel.width());
            let (own, later) = sides[panel.columns.start..].split_at_mut(panel.width());
            for (row, factors) in layout.below(panel).iter().zip(below.chunks_exact(panel.width())) {
                let known = later[row - panel.columns.end];
                for (factor, rest) in factors.iter().zip(own.iter_mut()) {
                    subtract(rest, *factor, &known);
                }
            }
            backward(square, own);
        }
        for (j, column) in columns.chunks_exact_mut(n).enumerate() {
            for (motion, &place) in column.iter_mut().zip(&layout.places) {
                *motion = sides[place][j];
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use faer::Side;
    use faer::sparse::linalg::SupernodalThreshold;
    use faer::sparse::linalg::cholesky::{CholeskySymbolicParams, SymbolicCholeskyRaw, factorize_symbolic_cholesky};
    use faer::sparse::{SparseColMat, Triplet};

    /// The entries on and below the diagonal for random springs between `n` unknowns, each also held to the ground.
    fn springs(n: usize, random: &mut fastrand::Rng) -> Vec<Triplet<usize, usize, f64>> {
        let mut entries = Vec::from_iter((0..n).map(|i| Triplet::new(i, i, 0.1)));
        for _ in 0..4 * n {
            let row = random.usize(1..n);
            let column = random.usize(..row);
            let k = random.f64();
            entries.extend([Triplet::new(row, row, k), Triplet::new(column, column, k), Triplet::new(row, column, -k)]);
        }
        entries
    }

    #[test]
    fn the_motions_balance_the_loads_and_have_the_same_bits_without_wide_vectors() {
        let mut random = fastrand::Rng::with_seed(7);
        for (n, count) in [(2, 1), (9, 3), (60, 7), (400, 13)] {
            let entries = springs(n, &mut random);
            let matrix = SparseColMat::try_new_from_triplets(n, n, &entries).unwrap();
            let params = CholeskySymbolicParams {
                supernodal_flop_ratio_threshold: SupernodalThreshold::FORCE_SUPERNODAL,
                ..Default::default()
            };
            let symbolic = factorize_symbolic_cholesky(matrix.symbolic(), Side::Lower, Default::default(), params);
            let symbolic = symbolic.unwrap();
            let SymbolicCholeskyRaw::Supernodal(supernodal) = symbolic.raw() else { panic!("it was forced") };
            let layout = Layout::new(supernodal, symbolic.perm().unwrap().arrays().1.to_vec());
            let loads = Vec::from_iter((0..n * count).map(|_| random.f64() - 0.5));
            let [plain, wide] = [Arch::Scalar, Arch::new()].map(|arch| {
                let mut values = vec![0.0; layout.size];
                assert!(layout.factorise(matrix.as_ref(), &mut values, arch));
                let mut motions = loads.clone();
                layout.solve(&values, &mut motions, arch);
                motions
            });
            assert!(plain.iter().zip(&wide).all(|(a, b)| a.to_bits() == b.to_bits()));
            for (motions, loads) in wide.chunks(n).zip(loads.chunks(n)) {
                let mut unbalanced = loads.to_vec();
                for entry in &entries {
                    unbalanced[entry.row] -= entry.val * motions[entry.col];
                    if entry.row != entry.col {
                        unbalanced[entry.col] -= entry.val * motions[entry.row];
                    }
                }
                assert!(unbalanced.iter().all(|force| force.abs() < 1e-12), "{n} unknowns");
            }
        }
    }
}
