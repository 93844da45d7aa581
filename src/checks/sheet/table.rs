//! A line that is read from a table, by one value or by two. Nothing is read beyond the table's ends.

use super::reading::{Heading, SheetReader};
use super::term::{Halt, Term, are_equal, literal, worded};
use crate::calc::{Definition, Expr, Line, Operator, Sheet, Symbol, Text, Unit, text};
use crate::diag::Diagnostic;
use crate::exhibit::{Cell, Column, Table};
use crate::model::register::Lowered;
use crate::project::schema::sheet::{self as schema, Between};
use crate::project::{Name, Placed};

/// The most rows of a table, and the most columns that a page has room for.
const MOST_ROWS: usize = 200;
const MOST_COLUMNS: usize = 10;
/// A value this close to a row, as a share of the step to the nearest other row, lies on it. A zero has round-off too.
const ON_ROW: f64 = 1e-9;

/// The heads of the rows or of the columns, and the value that is looked up among them.
struct Scale {
    argument: Term,
    /// Two or more, each above the one before it, or else each below it.
    heads: Vec<f64>,
    unit: Unit,
}

/// Where a value lies on a scale.
#[derive(Clone, Copy)]
enum Position {
    On(usize),
    /// Between a head and the next, at a share of the way.
    After(usize, f64),
}

impl Scale {
    fn read(argument: &Name, heads: &[&Name], reader: &mut SheetReader) -> Lowered<Self> {
        let argument = reader.operand(argument)?;
        let mut unit = None;
        let mut values: Vec<f64> = Vec::new();
        for given in heads {
            let head = reader.constant(given, None)?;
            argument.comparable_with(&head)?;
            if unit.is_none() && !head.is_bare_zero() {
                unit = Some(head.unit().clone());
            }
            let value = head.line.value;
            let turns = matches!(values[..], [.., a, b] if (b > a) != (value > b));
            if turns || values.last().is_some_and(|&before| are_equal(before, value)) {
                let error = Diagnostic::at(given.place, "the heads of a table must rise all the way, or fall");
                return Err(error.hint("for a jump between two ranges, use `cases`").into());
            }
            values.push(value);
        }
        let unit = unit.unwrap_or_else(|| argument.unit().clone());
        Ok(Self { argument, heads: values, unit })
    }

    /// Nothing outside the scale.
    fn find(&self, value: f64, between: Between) -> Option<Position> {
        for (i, pair) in self.heads.windows(2).enumerate() {
            let share = (value - pair[0]) / (pair[1] - pair[0]);
            let (lower, higher) = if pair[0] < pair[1] { (i, i + 1) } else { (i + 1, i) };
            if share.abs() <= ON_ROW {
                return Some(Position::On(i));
            } else if (share - 1.0).abs() <= ON_ROW {
                return Some(Position::On(i + 1));
            } else if (0.0..1.0).contains(&share) {
                return Some(match between {
                    Between::Linear => Position::After(i, share),
                    Between::NextLower => Position::On(lower),
                    Between::NextHigher => Position::On(higher),
                });
            }
        }
        None
    }

    fn head(&self, i: usize) -> Text {
        worded(self.heads[i], &self.unit, &self.heads)
    }

    /// The argument with its value, or only that value if it was typed as a number.
    fn stated(&self, value: f64) -> Text {
        let value = worded(value, &self.unit, &self.heads);
        if self.argument.is_number() { value } else { text!("{} = {}", "{} = {}", self.argument.text, value) }
    }

    fn describe(&self, value: f64, position: Position) -> Text {
        let stated = self.stated(value);
        match position {
            Position::On(i) if matches!(self.find(value, Between::Linear), Some(Position::On(_))) => {
                text!("{} is listed", "{} står i tabellen", self.stated(self.heads[i]))
            }
            Position::On(i) => text!("{} is taken as {}", "{} regnes som {}", stated, self.head(i)),
            Position::After(i, _) => {
                text!("{} lies between {} and {}", "{} ligger mellom {} og {}", stated, self.head(i), self.head(i + 1))
            }
        }
    }

    /// The share of the way from a head to the next, as a formula.
    fn share(&self, i: usize) -> Expr {
        let [from, to] = [i, i + 1].map(|i| literal(self.heads[i], &self.unit));
        let passed = binary(Operator::Subtract, self.argument.expr(), from.clone());
        binary(Operator::Divide, passed, binary(Operator::Subtract, to, from))
    }

    /// The formula for a value at a position, from the formulas for the values at the heads.
    fn formula(&self, position: Position, at_head: impl Fn(usize) -> Expr) -> Expr {
        let i = match position {
            Position::On(i) => return at_head(i),
            Position::After(i, _) => i,
        };
        let (first, second) = (at_head(i), at_head(i + 1));
        if matches!(first, Expr::Literal(..)) {
            let rise = binary(Operator::Subtract, second, first.clone());
            return binary(Operator::Add, first, binary(Operator::Multiply, self.share(i), rise));
        }
        // As a weighted sum, each of two long formulas is written once.
        let rest = binary(Operator::Subtract, literal(1.0, &Unit::NONE), self.share(i));
        binary(
            Operator::Add,
            binary(Operator::Multiply, rest, first),
            binary(Operator::Multiply, self.share(i), second),
        )
    }
}

impl Position {
    /// The value here, from those at the heads.
    fn value(self, at_head: impl Fn(usize) -> f64) -> f64 {
        match self {
            Self::On(i) => at_head(i),
            Self::After(i, share) => at_head(i) + share * (at_head(i + 1) - at_head(i)),
        }
    }
}

fn binary(operator: Operator, left: Expr, right: Expr) -> Expr {
    Expr::Binary(operator, Box::new(left), Box::new(right))
}

/// A table with the line that it gives.
pub struct Lookup {
    /// That of one of its values, which has the symbol, the unit and the words.
    pattern: Line,
    rows: Scale,
    columns: Option<Scale>,
    /// By row and column.
    values: Vec<Vec<f64>>,
    between: Between,
}

/// Refuses a table whose rows and columns do not fit together.
fn validate(given: &Placed<schema::Lookup>) -> Result<(), Diagnostic> {
    if !(2..=MOST_ROWS).contains(&given.rows.len()) {
        return Err(Diagnostic::at(given.place, format!("a table takes from 2 to {MOST_ROWS} rows")));
    }
    let count = given.columns.len();
    if given.across.is_some() != (count > 0) {
        return Err(Diagnostic::at(given.place, "`across` and `columns` go together")
            .hint("`across` is the value that is looked up among the heads in `columns`"));
    }
    if count == 1 || count > MOST_COLUMNS {
        return Err(Diagnostic::at(given.place, format!("a table takes from 2 to {MOST_COLUMNS} `columns`")));
    }
    let width = 1 + count.max(1);
    if let Some(row) = given.rows.iter().find(|row| row.len() != width) {
        return Err(Diagnostic::at(row.place, format!("this row has {} entries, and needs {width}", row.len()))
            .hint("a row has its head and then its values; write decimals with a point"));
    }
    Ok(())
}

impl Lookup {
    pub fn read(heading: &Heading, given: &Placed<schema::Lookup>, reader: &mut SheetReader) -> Lowered<Self> {
        validate(given)?;
        let heads = Vec::from_iter(given.rows.iter().map(|row| &row[0]));
        let rows = Scale::read(&given.by, &heads, reader)?;
        let heads = Vec::from_iter(&given.columns);
        let columns = given.across.as_ref().map(|across| Scale::read(across, &heads, reader)).transpose()?;

        let mut pattern = reader.constant(&given.rows[0][1], Some(heading))?;
        let mut values = Vec::new();
        for row in &given.rows {
            let mut of_row = Vec::new();
            for cell in &row[1..] {
                let cell = reader.constant(cell, Some(heading))?;
                pattern.comparable_with(&cell)?;
                of_row.push(cell.line.value);
                if pattern.is_bare_zero() {
                    pattern = cell;
                }
            }
            values.push(of_row);
        }
        let mut pattern = pattern.line;
        pattern.definition.symbol = Symbol::new(heading.symbol.text.as_str());
        pattern.definition.expr = None;
        Ok(Self { pattern, rows, columns, values, between: given.between.unwrap_or(Between::Linear) })
    }

    pub fn pattern(&self) -> &Line {
        &self.pattern
    }

    fn locate(&self, scale: &Scale, sheet: &Sheet) -> Result<(f64, Position), Halt> {
        let value = scale.argument.value(sheet)?;
        if let Some(position) = scale.find(value, self.between) {
            return Ok((value, position));
        }
        let reason = text!(
            "{} lies outside the table for {}, which runs from {} to {}",
            "{} ligger utenfor tabellen for {}, som går fra {} til {}",
            scale.stated(value),
            self.pattern.definition.symbol.name,
            scale.head(0),
            scale.head(scale.heads.len() - 1)
        );
        Err(Halt::OutOfRange { place: scale.argument.place, reason })
    }

    /// Writes where the table is read, and the interpolation as a formula.
    pub fn enter(&self, sheet: &mut Sheet) -> Result<(), Halt> {
        let (argument, row) = self.locate(&self.rows, sheet)?;
        let across = self.columns.as_ref().map(|columns| self.locate(columns, sheet)).transpose()?;
        let column = across.map_or(Position::On(0), |(_, position)| position);
        let value = column.value(|j| row.value(|i| self.values[i][j]));
        let definition = &self.pattern.definition;
        if !sheet.is_traced() {
            sheet.given(definition, value);
            return Ok(());
        }
        let in_column = |j: usize| self.rows.formula(row, |i| literal(self.values[i][j], &definition.unit));
        let mut place = self.rows.describe(argument, row);
        let mut formula = in_column(0);
        if let Some((columns, (argument, _))) = self.columns.as_ref().zip(across) {
            place = place.then("; ", &columns.describe(argument, column));
            formula = columns.formula(column, in_column);
        }
        sheet.note(|| {
            text!("In the table for {}: {}.", "Oppslag i tabellen for {}: {}.", definition.symbol.name, place)
        });
        let expr = Some(formula).filter(|formula| formula.literal_unit().is_none());
        sheet.given(&Definition { expr, ..definition.clone() }, value);
        Ok(())
    }

    /// The whole table, as the report shows it.
    pub fn exhibit(&self) -> Table {
        let Definition { symbol, unit, clause, .. } = &self.pattern.definition;
        let column =
            |title: Text, symbol: &str, unit: &Unit| Column { title, symbol: symbol.into(), unit: unit.clone() };
        let argument = &self.rows.argument;
        let mut columns = vec![match &argument.line.definition.expr {
            Some(Expr::Name(name)) => column(Text::default(), &name.name, &self.rows.unit),
            _ => column(Text::same(argument.text.as_str()), "", &self.rows.unit),
        }];
        match &self.columns {
            Some(scale) => columns.extend(scale.heads.iter().map(|&head| column(scale.stated(head), "", unit))),
            None => columns.push(column(Text::default(), &symbol.name, unit)),
        }
        let method = match self.between {
            Between::Linear => text!("interpolated linearly", "med lineær interpolasjon"),
            Between::NextLower => text!("read at the next lower entry", "avlest ved nærmeste lavere verdi"),
            Between::NextHigher => text!("read at the next higher entry", "avlest ved nærmeste høyere verdi"),
        };
        let source = if clause.is_empty() { String::new() } else { format!(" ({clause})") };
        let caption = text!("Values of {}{}, {}", "Verdier av {}{}, {}", symbol.name, source, method);
        let mut table = Table::new(caption, columns);
        for (head, values) in self.rows.heads.iter().zip(&self.values) {
            table.row([head].into_iter().chain(values).map(|&value| Cell::Given(value)));
        }
        table
    }
}
