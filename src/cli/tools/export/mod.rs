//! `spenn export`: tables as CSV files and as one workbook. No text in either is ever taken for a formula.

mod tables;

use crate::cli::output::{self, Clock};
use crate::diag::{Diagnostic, Error};
use rust_xlsxwriter::{DocProperties, ExcelDateTime, Format, Workbook, XlsxError};
use std::path::PathBuf;
use tables::{Field, Table};

#[derive(clap::Args)]
pub struct Arguments {
    /// The project file, or a report
    file: PathBuf,
    /// The folder for the tables; NAME-tables beside the file by default
    #[arg(short, long, value_name = "DIR")]
    output: Option<PathBuf>,
    /// Write the CSV files with decimal commas, and semicolons between the fields
    #[arg(long)]
    decimal_comma: bool,
}

fn csv(table: &Table, decimal_comma: bool) -> Result<Vec<u8>, csv::Error> {
    // The byte-order mark makes a spreadsheet read the file as UTF-8.
    let mut bytes = "\u{feff}".as_bytes().to_vec();
    let mut writer =
        csv::WriterBuilder::new().delimiter(if decimal_comma { b';' } else { b',' }).from_writer(&mut bytes);
    let written = |field: &Field| match field {
        Field::Empty => String::new(),
        Field::Number(value) if decimal_comma => format!("{value:?}").replace('.', ","),
        Field::Number(value) => format!("{value:?}"),
        Field::Text(text) if text.starts_with(['\t', '\r']) || text.trim_start().starts_with(['=', '+', '-', '@']) => {
            format!("'{text}")
        }
        Field::Text(text) => text.clone(),
    };
    writer.write_record(&table.headings)?;
    table.rows.iter().try_for_each(|row| writer.write_record(row.iter().map(written)))?;
    writer.flush()?;
    drop(writer);
    Ok(bytes)
}

fn workbook(tables: &[Table]) -> Result<Vec<u8>, XlsxError> {
    let (mut workbook, bold) = (Workbook::new(), Format::new().set_bold());
    // The time of the export would change the bytes.
    workbook.set_properties(&DocProperties::new().set_creation_datetime(&ExcelDateTime::from_ymd(2000, 1, 1)?));
    for table in tables {
        let sheet = workbook.add_worksheet().set_name(table.name)?;
        for (column, heading) in (0..).zip(&table.headings) {
            sheet.write_string_with_format(0, column, heading, &bold)?;
        }
        for (row, fields) in (1..).zip(&table.rows) {
            for (column, field) in (0..).zip(fields) {
                match field {
                    Field::Empty => sheet.write_string(row, column, ""),
                    Field::Number(value) => sheet.write_number(row, column, *value),
                    Field::Text(text) => sheet.write_string(row, column, text),
                }?;
            }
        }
        sheet.set_freeze_panes(1, 0)?.autofilter(0, 0, table.rows.len() as u32, table.headings.len() as u16 - 1)?;
        sheet.autofit();
    }
    workbook.save_to_buffer()
}

pub fn run(arguments: &Arguments, clock: &mut Clock) -> Result<(), Error> {
    let assessment = super::assess(&arguments.file, clock)?;
    output::warn(&assessment.diagnostics());
    let tables = clock.time("tabulate", || tables::all(assessment.study()));
    let beside = || {
        let stem = arguments.file.file_stem().unwrap_or_default().to_string_lossy();
        arguments.file.with_file_name(format!("{stem}-tables"))
    };
    let dir = arguments.output.clone().unwrap_or_else(beside);
    let failed = |cause: String| Diagnostic::new(format!("cannot make the tables: {cause}"));
    let mut files = Vec::new();
    for table in &tables {
        let bytes = csv(table, arguments.decimal_comma).map_err(|cause| failed(cause.to_string()))?;
        files.push((dir.join(format!("{}.csv", table.name)), bytes));
    }
    let bytes = clock.time("workbook", || workbook(&tables)).map_err(|cause| failed(cause.to_string()))?;
    files.push((dir.join("results.xlsx"), bytes));
    files.iter().try_for_each(|(path, _)| crate::cli::steps::spare_input(path, &assessment.project.files))?;
    for (path, bytes) in files {
        output::replace(&path, &bytes).map_err(|cause| output::cannot_write(&path, &cause))?;
        output::say(&format!("wrote {}", path.display()));
    }
    Ok(())
}
