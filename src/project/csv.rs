//! Two columns of lengths from a CSV file, as spreadsheets save it.

use super::kind::{Kind, Measure, Movement, Position};
use super::{Files, Name, Value};
use crate::calc::{Quantity, Unit, parse};
use crate::diag::{Diagnostic, Location};

fn measure<K: Kind>(_: Option<Value<K>>) -> Measure {
    K::MEASURE
}

/// The unit in a heading such as `level [mm]` or `x (m)`.
fn unit(heading: &str) -> Option<Unit> {
    Unit::parse(heading.split(['[', '(']).nth(1)?.split([']', ')']).next()?).filter(|unit| !unit.label.is_empty())
}

/// A distance and a displacement in each row. Rows above the first with two numbers are titles and headings.
pub fn columns(files: &Files, file: &Name) -> Result<Vec<[f64; 2]>, Diagnostic> {
    let here = |error: Diagnostic| Diagnostic { place: Some(file.place), ..error };
    let name = Files::resolve("", &file.text).map_err(here)?;
    let text = files.text(&name).map_err(here)?;
    let last = text.lines().rev().find(|line| line.contains(|c: char| c.is_ascii_digit())).unwrap_or_default();
    let delimiter = [b';', b'\t'].into_iter().find(|delimiter| last.as_bytes().contains(delimiter)).unwrap_or(b',');
    let (mut rows, mut units) = (Vec::new(), [None, None]);
    for (i, line) in text.lines().enumerate() {
        let at = |error: Diagnostic| {
            error.located(Location::new(&files.path(&name).to_string_lossy(), &text, i + 1, 0, usize::MAX))
        };
        let record = csv::ReaderBuilder::new()
            .has_headers(false)
            .delimiter(delimiter)
            .trim(csv::Trim::All)
            .from_reader(line.as_bytes())
            .into_records()
            .next();
        let record = record.transpose().map_err(|error| at(Diagnostic::new(error.to_string())))?.unwrap_or_default();
        let cells: Vec<_> = record.iter().skip_while(|cell| cell.is_empty()).collect();
        let cells = &cells[..cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)];
        // Where commas do not part the cells, one in a number is its decimal sign.
        let number = |cell: &&str| {
            parse(&cell.replace(',', "."), &|_| false)
                .ok()
                .filter(|expr| expr.literal_unit().is_some())?
                .evaluate(&|_| None)
                .ok()
        };
        match cells.iter().map(number).collect::<Vec<_>>()[..] {
            [] => {}
            [Some(x), Some(level), ref rest @ ..] if rest.iter().all(Option::is_none) => {
                let accept = |value: Quantity, unit: &Option<Unit>, measure: Measure, key| {
                    let value = unit
                        .as_ref()
                        .filter(|_| value.bare)
                        .map_or(value, |unit| Quantity::like(value.value * unit.scale, unit));
                    measure.accept(value, key, file.place).map_err(at)
                };
                rows.push([
                    accept(x, &units[0], measure(None::<Position>), "distance")?,
                    accept(level, &units[1], measure(None::<Movement>), "displacement")?,
                ]);
            }
            [Some(_), Some(_), ..] => {
                return Err(at(Diagnostic::new("this row has more than two numbers")
                    .hint("with decimal commas, part the columns by semicolons")));
            }
            [None, ..] | [_] if rows.is_empty() => {
                units = [0, 1].map(|k| cells.get(k).and_then(|heading| unit(heading)).or(units[k].clone()))
            }
            _ => return Err(at(Diagnostic::new("this row needs a distance and a displacement"))),
        }
    }
    if rows.is_empty() {
        Err(here(Diagnostic::new(format!("`{file}` holds no row with two numbers"))))
    } else {
        Ok(rows)
    }
}
