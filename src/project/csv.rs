//! Two columns of lengths from a CSV file, as spreadsheets save it.

use super::kind::{Kind, Measure, Movement, Position};
use super::{Files, Name, Value};
use crate::calc::{Quantity, Unit, parse};
use crate::diag::{Diagnostic, Location};

fn measure<K: Kind>(_: Option<Value<K>>) -> Measure {
    K::MEASURE
}

/// The unit of length in a heading such as `level [mm]`, `x (m)` or `z_mm`.
fn unit(heading: &str) -> Option<Unit> {
    heading.split(|c: char| !c.is_alphanumeric()).filter_map(Unit::parse).rfind(|unit| unit.dim == Unit::of("m").dim)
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
            [_] if rows.is_empty() => {}
            [None, None, ..] if rows.is_empty() => {
                units = [0, 1].map(|k| unit(cells[k]).or(units[k].clone()));
            }
            // As in `Year;2019`, but not a first row with a slip in its distance.
            [None, ..] if rows.is_empty() && !cells[0].starts_with(|c: char| c.is_ascii_digit()) => {}
            _ => return Err(at(Diagnostic::new("this row needs a distance and a displacement"))),
        }
    }
    if rows.is_empty() {
        Err(here(Diagnostic::new(format!("`{file}` holds no row with two numbers"))))
    } else {
        Ok(rows)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(bytes: &[u8]) -> Result<Vec<[f64; 2]>, Diagnostic> {
        let files = Files::in_memory(String::new(), [("nivå.csv".to_owned(), bytes.into())].into());
        columns(&files, &Name { text: "nivå.csv".into(), ..Name::default() })
    }

    #[test]
    fn files_as_spreadsheets_save_them() {
        let texts = [
            "x,level\n0,0\n1012.5,-0.0625\n",
            "\u{feff}x [m];level [mm]\r\n0;0\r\n1012,5;-62,5\r\n",
            "sep=;\nLevels (mm), north side;\nYear;2019\n;\nx;z_mm\n\n0;0\n;\n1\u{a0}012,5;−62,5\n;\n",
            "x\tlevel (cm)\tnote\n0\t0\tpier\n1012,5\t-6,25\tmiddle\n",
            ",x,level\n,0,0\n,\"1012,5\",\"-62,5 mm\"",
        ];
        let utf16 = Vec::from_iter(texts[1].encode_utf16().flat_map(u16::to_le_bytes));
        for bytes in texts.map(str::as_bytes).into_iter().chain([&utf16[..], b"x;h\xf8yde (mm)\r0;0\r1012,5;-62,5"]) {
            assert_eq!(read(bytes), Ok(vec![[0.0, 0.0], [1012.5, -0.0625]]), "{}", String::from_utf8_lossy(bytes));
        }
    }

    #[test]
    fn a_doubtful_row_is_refused_with_its_line() {
        let cases = [
            ("x,z\n10,5,-0,06", "more than two numbers"),
            ("x;z\n1O;0\n20;0", "needs a distance"),
            ("0;0\n10;n/a", "needs a distance"),
            ("x;z\n10;-62", "did you mean -62 mm"),
        ];
        for (text, cause) in cases {
            let error = read(text.as_bytes()).unwrap_err();
            assert!(error.message.contains(cause), "{text}: {error:?}");
            assert_eq!(error.location.unwrap().line, 2);
        }
    }
}
