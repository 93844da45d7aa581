//! Tables.

use crate::calc::{Text, Unit};

#[derive(Debug, Clone)]
pub struct Table {
    pub caption: Text,
    pub columns: Vec<Column>,
    pub rows: Vec<Vec<Cell>>,
    /// Whether the last row sums up the others.
    pub total: bool,
}

/// A column's head: words, a symbol or both, and the unit in which its numbers are shown.
#[derive(Debug, Clone)]
pub struct Column {
    pub title: Text,
    /// A name as formulas spell it, such as `M_y_Ed`.
    pub symbol: String,
    pub unit: Unit,
}

#[derive(Debug, Clone)]
pub enum Cell {
    Empty,
    Text(Text),
    /// A standard and its clause.
    Clause(String),
    /// A name as formulas spell it.
    Symbol(String),
    /// A computed value. A column's results share their decimals.
    Result(f64),
    /// A value that prints by itself, in full if it is an input.
    Given(f64),
    /// A value in a unit of its own.
    Amount(f64, Unit),
    /// Shown with a bar.
    Utilisation(f64),
    /// Passed, failed or not checked.
    Verdict(Option<bool>),
    /// Words that lead to an anchor.
    Link(Text, String),
}

impl Table {
    pub fn new(caption: Text, columns: impl IntoIterator<Item = Column>) -> Self {
        Self { caption, columns: columns.into_iter().collect(), rows: Vec::new(), total: false }
    }

    pub fn row(&mut self, cells: impl IntoIterator<Item = Cell>) {
        self.rows.push(cells.into_iter().collect());
    }
}

impl Column {
    pub fn words(title: Text) -> Self {
        Self::titled(title, "")
    }

    pub fn titled(title: Text, unit: &str) -> Self {
        Self { title, symbol: String::new(), unit: Unit::of(unit) }
    }

    pub fn symbol(symbol: &str, unit: &str) -> Self {
        Self { title: Text::default(), symbol: symbol.into(), unit: Unit::of(unit) }
    }
}

impl Cell {
    /// The user's own words.
    pub fn name(name: impl ToString) -> Self {
        Self::Text(Text::same(name.to_string()))
    }
}
