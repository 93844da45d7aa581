//! The engineer's own sheets as calculations.

use crate::calc::{Sheet, Text};
use crate::checks::criterion::{Calculated, Finding};
use crate::checks::sheet::{Halt, Keys, SheetReader, Verdict};
use crate::diag::Diagnostic;
use crate::model::register::{Failure, Lowered};
use crate::project::schema::sheet as schema;
use crate::project::{Name, Scope};

pub fn calculate(
    name: &Name,
    block: &schema::Sheet,
    scope: &mut Scope,
    errors: &mut Vec<Diagnostic>,
) -> Lowered<Calculated> {
    if let Some(claim) = block.covers.0.first().filter(|_| block.criterion.is_none()) {
        let error = Diagnostic::at(claim.place, "a sheet without a `criterion` verifies nothing");
        return Err(error.hint("give it a criterion, or use `waive` with a reason").into());
    }
    let symbols = Vec::from_iter(block.values.0.iter().map(|(symbol, _)| symbol.text.as_str()));
    let keys = Keys { values: &block.values, valid_if: &block.valid_if.0, criterion: block.criterion.as_ref() };
    let read = scope.with_own(&symbols, |scope| SheetReader::new(scope).read(&keys, errors));
    let read = read.ok_or_else(Failure::default)?;

    let mut sheet = Sheet::traced();
    let outcome = match read.run(&mut sheet, |_| {}) {
        Ok(verdict) => verdict.map(Verdict::outcome),
        // A check can say that it was not made. A sheet that only gives values has nowhere to say so.
        Err(Halt::OutOfRange { reason, .. }) if block.criterion.is_some() => {
            for symbol in symbols.iter().chain(&["u"]).filter(|symbol| sheet.line(symbol).is_none()) {
                let hint = format!("`{name}` stops before this line: {}", reason.en.replace('\u{a0}', " "));
                scope.explain(&format!("{name}.{symbol}"), hint);
            }
            Some(Err(reason))
        }
        Err(halt) => return Err(halt.diagnostic().into()),
    };
    let title = Text::same(block.title.clone().unwrap_or_else(|| name.text.replace('_', " ")));
    let mut calculated = Calculated { exhibits: read.tables(), ..Calculated::new(title.clone(), sheet) };
    if let Some(outcome) = outcome {
        calculated.findings.push(Finding { key: String::new(), title, clause: block.clause.clone(), outcome });
    }
    Ok(calculated)
}
