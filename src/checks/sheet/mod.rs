//! The engineer's own sheets: formulas, cases and tables, which are read once and can then be run at every station.
//!
//! A value that differs from run to run is NaN in the scope while the sheet is read. The lines that rest on it are
//! tested for their names and dimensions, and the others are worked out there and then.

mod cases;
mod check;
mod claims;
mod condition;
mod inequality;
mod reading;
mod station;
mod table;
mod term;

pub use check::criterion;
pub use inequality::Verdict;
pub use reading::{Keys, SheetReader};
pub use term::Halt;

use crate::calc::{Line, Row, Sheet};
use crate::exhibit::Exhibit;
use cases::Cases;
use condition::Condition;
use inequality::Inequality;
use table::Lookup;
use term::Term;

/// A sheet whose names and dimensions are in order.
pub struct OwnSheet {
    /// The parameters and results that it uses, under the names that it uses for them.
    imported: Vec<Line>,
    steps: Vec<Step>,
    criterion: Option<Inequality>,
}

/// What a sheet does for one of its lines, or between two.
enum Step {
    /// A line that is the same in every run.
    Fixed(Line),
    Formula(Term),
    Cases(Cases),
    Table(Box<Lookup>),
    /// A condition outside which the sheet says nothing.
    Validity(Condition),
}

impl OwnSheet {
    /// Writes its lines on a sheet, after those that `enter_station` gives it. The verdict is that of its criterion.
    pub fn run(&self, sheet: &mut Sheet, enter_station: impl FnOnce(&mut Sheet)) -> Result<Option<Verdict>, Halt> {
        // Its formulas must not see what the program has written on the sheet before them.
        let mut working = if sheet.is_traced() { Sheet::traced() } else { Sheet::silent() };
        for line in &self.imported {
            enter(&mut working, line);
        }
        enter_station(&mut working);
        let verdict = self.work_through(&mut working);
        for row in working.rows().iter().skip(self.imported.len()) {
            match row {
                Row::Line(line) => sheet.adopt(line.clone()),
                Row::Heading(text) => sheet.heading(text.clone()),
                Row::Note(text) => sheet.note(|| text.clone()),
            }
        }
        verdict
    }

    fn work_through(&self, sheet: &mut Sheet) -> Result<Option<Verdict>, Halt> {
        for step in &self.steps {
            match step {
                Step::Fixed(line) => enter(sheet, line),
                Step::Formula(term) => term.enter(sheet)?,
                Step::Cases(cases) => cases.enter(sheet)?,
                Step::Table(lookup) => lookup.enter(sheet)?,
                Step::Validity(condition) => condition.require(sheet)?,
            }
        }
        self.criterion.as_ref().map(|criterion| criterion.judge(sheet)).transpose()
    }

    /// Its look-up tables in full.
    pub fn tables(&self) -> Vec<Exhibit> {
        let mut tables = Vec::new();
        for step in &self.steps {
            if let Step::Table(lookup) = step {
                tables.push(lookup.exhibit().into());
            }
        }
        tables
    }
}

/// Takes over a line, without the cost of a copy where it is not printed.
fn enter(sheet: &mut Sheet, line: &Line) {
    if sheet.is_traced() {
        sheet.adopt(line.clone());
    } else {
        sheet.given(&line.definition, line.value);
    }
}
