//! A line whose formula is chosen by conditions.

use super::condition::Condition;
use super::reading::{Heading, SheetReader};
use super::term::{Halt, Term};
use crate::calc::{Line, Sheet, Text, text};
use crate::diag::{Diagnostic, Place};
use crate::model::register::Lowered;
use crate::project::Placed;
use crate::project::schema::sheet as schema;

/// The most cases of one line.
const MOST_CASES: usize = 20;

/// A formula and when it applies.
struct Branch {
    /// The last may have none, and then takes all that is left.
    condition: Option<Condition>,
    formula: Term,
}

/// The first branch whose condition holds gives the value.
pub struct Cases {
    /// Never empty.
    branches: Vec<Branch>,
    place: Place,
}

impl Cases {
    pub fn read(heading: &Heading, given: &Placed<Vec<schema::Branch>>, reader: &mut SheetReader) -> Lowered<Self> {
        if !(1..=MOST_CASES).contains(&given.len()) {
            let error = Diagnostic::at(given.place, format!("`cases` takes from 1 to {MOST_CASES} cases"));
            return Err(error.hint("use a `table` for many ranges of one value").into());
        }
        let mut branches: Vec<Branch> = Vec::new();
        for case in given.iter() {
            if branches.last().is_some_and(|before| before.condition.is_none()) {
                let error = Diagnostic::at(case.value.place, "this case is never reached");
                return Err(error.hint("only the last case may leave out `if`").into());
            }
            let condition = case.condition.as_ref().map(|condition| Condition::read(condition, reader)).transpose()?;
            let mut formula = reader.formula(heading, &case.value)?;
            if let Some(source) = &case.source {
                formula.line.definition.clause = source.clone();
            }
            branches.push(Branch { condition, formula });
        }
        let mut cases = Self { branches, place: given.place };
        cases.agree_on_dimension(heading)?;
        Ok(cases)
    }

    /// The line of the first case that is more than a bare zero.
    pub fn pattern(&self) -> &Line {
        let telling = self.branches.iter().find(|branch| !branch.formula.is_bare_zero());
        &telling.unwrap_or(&self.branches[0]).formula.line
    }

    fn agree_on_dimension(&mut self, heading: &Heading) -> Result<(), Diagnostic> {
        let unit = self.pattern().definition.unit.clone();
        for Branch { formula, .. } in &mut self.branches {
            if formula.is_bare_zero() {
                formula.line.definition.unit = unit.clone();
            } else if formula.unit().dim != unit.dim {
                let [here, before] = [formula.unit().dim, unit.dim].map(|dimension| dimension.describe());
                let message = format!("`{}` is {here} in this case, and {before} in an earlier one", heading.symbol);
                return Err(Diagnostic::at(formula.place, message));
            }
        }
        Ok(())
    }

    /// Writes the conditions that were tried, and the formula that they led to.
    pub fn enter(&self, sheet: &mut Sheet) -> Result<(), Halt> {
        let symbol = &self.pattern().definition.symbol.name;
        for (i, branch) in self.branches.iter().enumerate() {
            if let Some(condition) = &branch.condition
                && !condition.holds(sheet)?
            {
                continue;
            }
            if sheet.is_traced() {
                for statement in self.statements(sheet, i) {
                    sheet.note(|| text!("For {}: {}.", "For {}: {}.", symbol, statement));
                }
            }
            return branch.formula.enter(sheet);
        }
        let tried = Text::list(self.statements(sheet, self.branches.len()), "; ");
        let reason = text!("no case of {} applies: {}", "ingen av tilfellene for {} gjelder: {}", symbol, tried);
        Err(Halt::OutOfRange { place: self.place, reason })
    }

    /// Why the cases before the chosen one do not apply, and why that one does.
    fn statements(&self, sheet: &Sheet, chosen: usize) -> Vec<Text> {
        let mut statements = Vec::new();
        for (i, branch) in self.branches.iter().enumerate().take(chosen + 1) {
            if let Some(condition) = &branch.condition {
                statements.push(condition.statement(sheet, i == chosen));
            }
        }
        statements
    }
}
