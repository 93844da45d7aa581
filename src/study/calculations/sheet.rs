//! The engineer's own calculation sheets.

use crate::calc::{Expr, Origin, Sheet, Symbol, Text, text};
use crate::checks::criterion::{Calculated, Finding};
use crate::codes::Outcome;
use crate::diag::Diagnostic;
use crate::model::register::{Failure, Lowered};
use crate::project::schema::sheet as schema;
use crate::project::{Either, Name, Named, Scope, check_symbol};

/// The utilisation, as the demand over the limit.
fn criterion(sheet: &mut Sheet, given: &Name, scope: &Scope) -> Result<Outcome, Option<Diagnostic>> {
    let signs = [("<=", true), ("≤", true), (">=", false), ("≥", false), ("<", true), (">", false)];
    let sides = signs.iter().find_map(|(sign, rises)| {
        given.text.split_once(sign).map(|(left, right)| if *rises { [left, right] } else { [right, left] })
    });
    let sides = sides.ok_or_else(|| {
        Diagnostic::at(given.place, "a criterion needs `<=` or `>=`").hint("write it as in `M_Ed <= M_Rd`")
    })?;
    let [demand, limit] = sides.map(|side| scope.evaluate(&scope.parse(side, given.place)?, given.place));
    let (demand, limit) = (demand?, limit?);
    if demand.dim != limit.dim && limit.value != 0.0 && demand.value != 0.0 {
        return Err(Some(Diagnostic::at(
            given.place,
            format!("cannot compare {} with {}", demand.dim.describe(), limit.dim.describe()),
        )));
    }
    if limit.value <= 0.0 && demand.value > limit.value {
        sheet.note(|| text!("The criterion {} does not hold.", "Kriteriet {} er ikke oppfylt.", given.text));
        return Ok(Ok(f64::INFINITY));
    } else if limit.value <= 0.0 || demand.value < 0.0 {
        return Ok(Err(text!(
            "a side of the criterion is negative; compare sizes with abs()",
            "en side av kriteriet er negativ; sammenlign tallverdier med abs()"
        )));
    }
    let ratio = Name { text: format!("({}) / ({})", sides[0], sides[1]), place: given.place };
    // The engineer's own `u` keeps its name and its value.
    let mut name = String::from("u");
    while sheet.line(&name).is_some() {
        name.push_str("_check");
    }
    let mut line = scope.formula(&name, &ratio, None, text!("utilisation", "utnyttelse"))?;
    line.definition.symbol = Symbol::utilisation(&name);
    sheet.adopt(line.clone());
    Ok(Ok(line.value))
}

pub fn calculate(
    name: &Name,
    block: &schema::Sheet,
    scope: &mut Scope,
    errors: &mut Vec<Diagnostic>,
) -> Lowered<Calculated> {
    let symbols = Vec::from_iter(block.values.0.iter().map(|(symbol, _)| symbol.text.as_str()));
    scope.with_own(&symbols, |scope| evaluate(name, block, scope, errors))
}

fn evaluate(
    name: &Name,
    block: &schema::Sheet,
    scope: &mut Scope,
    errors: &mut Vec<Diagnostic>,
) -> Lowered<Calculated> {
    let (mut sheet, mut is_whole) = (Sheet::traced(), true);
    for (symbol, given) in &block.values.0 {
        let line = check_symbol(symbol).map_err(Some).and_then(|()| match given.as_ref().ok_or(None)? {
            Either::Short(value) => scope.formula(&symbol.text, value, None, Text::default()),
            Either::Full(full) => scope
                .formula(&symbol.text, &full.value, full.unit.as_ref(), Text::same(full.description.as_str()))
                .map(|mut line| {
                    line.definition.clause = full.source.clone();
                    line
                }),
        });
        let line = line.map_err(|error| errors.extend(error)).ok().map(|mut line| {
            // A result is quoted with its name as its source.
            if let Some(Expr::Name(source)) =
                line.definition.expr.take_if(|expr| matches!(expr, Expr::Name(source) if source.name.contains('.')))
            {
                line.definition.clause = source.name;
                line.origin = line.arguments.pop().map_or(Origin::Own, |quoted| Origin::Line(quoted.line));
            }
            line
        });
        is_whole &= line.is_some();
        line.iter().for_each(|line| sheet.adopt(line.clone()));
        scope.define(symbol.text.clone(), line.map(|line| Named { line, place: symbol.place }));
    }
    let title = Text::same(block.title.clone().unwrap_or_else(|| name.text.replace('_', " ")));
    let outcome = block
        .criterion
        .as_ref()
        .map(|given| criterion(&mut sheet, given, scope))
        .transpose()
        .map_err(|error| Failure(error.map(Box::new)))?;
    let findings = outcome
        .map(|outcome| Finding { key: String::new(), title: title.clone(), clause: block.clause.clone(), outcome })
        .into_iter()
        .collect();
    is_whole.then(|| Calculated { findings, ..Calculated::new(title, sheet) }).ok_or_else(Failure::default)
}
