//! Sparse symmetric matrices and their Cholesky factors.

mod panels;

use faer::dyn_stack::{MemBuffer, MemStack};
use faer::sparse::linalg::SupernodalThreshold;
use faer::sparse::linalg::cholesky::{
    CholeskySymbolicParams, LltRef, SymbolicCholesky, SymbolicCholeskyRaw, factorize_symbolic_cholesky,
};
use faer::sparse::{SparseColMat, SparseColMatRef, SymbolicSparseColMat, SymbolicSparseColMatRef, Triplet};
use faer::{Conj, MatMut, Par, Side};
use panels::Layout;
use pulp::Arch;
use std::cell::RefCell;
use std::sync::Arc;

/// A symmetric matrix, held as the columns of one triangle.
pub struct Symmetric {
    triangle: SparseColMat<usize, f64>,
    /// Which triangle that is.
    side: Side,
}

impl Symmetric {
    /// From the entries on and below the diagonal, column by column. `starts` ends with the number of entries.
    pub fn from_lower_columns(starts: Vec<usize>, rows: Vec<usize>, entries: Vec<f64>) -> Self {
        let size = starts.len() - 1;
        let pattern = SymbolicSparseColMat::new_checked(size, size, starts, None, rows);
        Self { triangle: SparseColMat::new(pattern, entries), side: Side::Lower }
    }

    /// From the row, the column and the value of entries on and above the diagonal. Those at one place add up.
    pub fn from_upper_entries(size: usize, entries: Vec<(usize, usize, f64)>) -> Option<Self> {
        let triplets = Vec::from_iter(entries.into_iter().map(|(row, column, value)| Triplet::new(row, column, value)));
        let triangle = SparseColMat::try_new_from_triplets(size, size, &triplets).ok()?;
        Some(Self { triangle, side: Side::Upper })
    }

    /// Adds to each entry of the diagonal.
    pub fn shift(&mut self, by: f64) {
        for i in 0..self.triangle.nrows() {
            self.triangle[(i, i)] += by;
        }
    }
}

/// The factor of a symmetric, positive definite matrix.
pub struct Cholesky {
    order: Arc<Order>,
    values: Vec<f64>,
}

impl Cholesky {
    /// Makes room for the factor of any matrix with this one's pattern. Nothing if there is not memory enough.
    pub fn for_pattern(matrix: &Symmetric) -> Option<Self> {
        let pattern = matrix.triangle.symbolic();
        let order = match matrix.side {
            Side::Lower => ordered(pattern)?,
            Side::Upper => Arc::new(Order::in_columns(pattern)?),
        };
        Some(Self { values: vec![0.0; order.size()], order })
    }

    /// False if the matrix is not positive definite.
    pub fn factorise(&mut self, matrix: &Symmetric) -> bool {
        self.order.factorise(matrix.triangle.as_ref(), matrix.side, &mut self.values)
    }

    /// Turns `count` right-hand sides, one after the other, into their solutions.
    pub fn solve(&self, columns: &mut [f64], count: usize) {
        if columns.is_empty() {
            return;
        }
        match &*self.order {
            Order::Columns(symbolic) => {
                let mut memory = MemBuffer::new(symbolic.solve_in_place_scratch::<f64>(count, Par::Seq));
                let columns = MatMut::from_column_major_slice_mut(columns, symbolic.nrows(), count);
                let stack = MemStack::new(&mut memory);
                LltRef::new(symbolic, &self.values).solve_in_place_with_conj(Conj::No, columns, Par::Seq, stack);
            }
            Order::Panels(layout) => layout.solve(&self.values, columns, Arch::new()),
        }
    }
}

/// The order of elimination, and the entries that it fills. Either kind gives the same bits on every processor.
enum Order {
    /// Column by column, where few entries are filled, as in most frames.
    Columns(Box<SymbolicCholesky<usize>>),
    Panels(Layout),
}

impl Order {
    /// For an upper triangle, which the panels cannot read.
    fn in_columns(pattern: SymbolicSparseColMatRef<usize>) -> Option<Self> {
        let parameters = CholeskySymbolicParams {
            supernodal_flop_ratio_threshold: SupernodalThreshold::FORCE_SIMPLICIAL,
            ..Default::default()
        };
        let symbolic = factorize_symbolic_cholesky(pattern, Side::Upper, Default::default(), parameters).ok()?;
        Some(Self::Columns(Box::new(symbolic)))
    }

    /// For a lower triangle: whichever kind is quicker.
    fn new(pattern: SymbolicSparseColMatRef<usize>) -> Option<Self> {
        let symbolic =
            factorize_symbolic_cholesky(pattern, Side::Lower, Default::default(), Default::default()).ok()?;
        let SymbolicCholeskyRaw::Supernodal(supernodal) = symbolic.raw() else {
            return Some(Self::Columns(Box::new(symbolic)));
        };
        let places = match symbolic.perm() {
            Some(permutation) => permutation.arrays().1.to_vec(),
            None => (0..symbolic.nrows()).collect(),
        };
        Some(Self::Panels(Layout::new(supernodal, places)))
    }

    /// The number of values in the factor.
    fn size(&self) -> usize {
        match self {
            Self::Columns(symbolic) => symbolic.len_val(),
            Self::Panels(layout) => layout.size,
        }
    }

    /// False if the matrix is not positive definite.
    fn factorise(&self, matrix: SparseColMatRef<usize, f64>, side: Side, values: &mut [f64]) -> bool {
        match self {
            Self::Columns(symbolic) => {
                let mut memory =
                    MemBuffer::new(symbolic.factorize_numeric_llt_scratch::<f64>(Par::Seq, Default::default()));
                let stack = MemStack::new(&mut memory);
                symbolic
                    .factorize_numeric_llt(
                        values,
                        matrix,
                        side,
                        Default::default(),
                        Par::Seq,
                        stack,
                        Default::default(),
                    )
                    .is_ok()
            }
            Self::Panels(layout) => layout.factorise(matrix, values, Arch::new()),
        }
    }
}

/// The order of elimination for a pattern. The time steps of a stage share theirs, so a thread keeps its last small one.
fn ordered(pattern: SymbolicSparseColMatRef<usize>) -> Option<Arc<Order>> {
    /// The most entries of a pattern that is kept.
    const MOST_KEPT: usize = 200_000;
    type Kept = ([Vec<usize>; 2], Arc<Order>);
    thread_local!(static LAST: RefCell<Option<Kept>> = const { RefCell::new(None) });
    let key = [pattern.col_ptr(), pattern.row_idx()];
    let known = LAST.with_borrow(|last| last.as_ref().filter(|(kept, _)| *kept == key).map(|(_, order)| order.clone()));
    if known.is_some() {
        return known;
    }
    let order = Arc::new(Order::new(pattern)?);
    LAST.set((key[1].len() <= MOST_KEPT).then(|| (key.map(Vec::from), order.clone())));
    Some(order)
}
