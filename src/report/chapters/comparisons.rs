//! The results beside published ones, and beside those with the assumptions varied.

use super::naming::name;
use crate::calc::{Number, Text, amount, signed, text};
use crate::exhibit::{Cell, Column, Exhibit, Table, Topic};
use crate::report::Wording;
use crate::study::Study;
use crate::study::scenario::Comparison;
use crate::study::supplement::assumptions::{Assumptions, Dependence};

pub fn comparison(comparison: &Comparison) -> Topic {
    let words = [
        text!("Id", "Id"),
        text!("Quantity", "Størrelse"),
        text!("Published", "Publisert"),
        text!("Computed", "Beregnet"),
    ]
    .map(Column::words);
    let has_notes = comparison.rows.iter().any(|(row, _)| !row.note.is_empty());
    let more = [Column::titled(text!("Ratio", "Forhold"), "")]
        .into_iter()
        .chain(has_notes.then(|| Column::words(text!("Remark", "Merknad"))));
    let mut table = Table::new(Text::same(comparison.title.as_str()), words.into_iter().chain(more));
    for (row, [published, computed]) in &comparison.rows {
        let (unit, ratio) =
            (&published.definition.unit, Some(computed.value / published.value).filter(|ratio| ratio.is_finite()));
        let ratio = ratio.map_or(Cell::Empty, |ratio| Cell::Text(text!("{}", "{}", Number::decimals(ratio, 3))));
        table.row([
            Cell::name(&row.id),
            Cell::name(&row.what),
            Cell::Amount(published.value, unit.clone()),
            Cell::Amount(computed.value, unit.clone()),
            ratio,
            Cell::name(&row.note),
        ]);
    }
    Topic::new(Text::same(comparison.title.as_str()), vec![table.into()])
        .anchored(format!("comparisons.{}", comparison.name))
}

/// The most assumptions that are listed for one check.
const MOST_SHIFTS: usize = 6;

/// Some inputs, by their key paths.
fn inputs(wording: &Wording, paths: &[impl AsRef<str>]) -> Text {
    Text::list(paths.iter().map(|path| wording.path(path.as_ref())), "; ")
}

fn dependence(
    study: &Study,
    wording: &Wording,
    Dependence { check, given, shifts, preventing }: &Dependence,
) -> Vec<Exhibit> {
    let title = text!("{}: {}", "{}: {}", name(study, check), check.title);
    let columns = [
        Column::words(text!("Assumed input", "Antatt inndata")),
        Column::words(text!("Value", "Verdi")),
        Column::titled(text!("Times", "Ganger"), ""),
        Column::words(text!("Utilisation", "Utnyttelse")),
        Column::words(text!("Change", "Endring")),
    ];
    let caption = text!("{}, as given {}", "{}, som oppgitt {}", title, Number::utilisation(*given, 3));
    let mut table = Table::new(caption, columns);
    for shift in shifts.iter().take(MOST_SHIFTS) {
        table.row([
            Cell::Text(wording.path(&shift.path)),
            Cell::Text(wording.scalar(&shift.path, &shift.value)),
            Cell::Text(amount(shift.factor, "")),
            Cell::Utilisation(shift.utilisation),
            Cell::Text(signed(shift.utilisation - given, 3)),
        ]);
    }
    let mut exhibits = Vec::new();
    if !shifts.is_empty() {
        exhibits.push(table.into());
    } else if preventing.is_empty() {
        let words = text!("{} does not depend on any of them.", "{} avhenger ikke av noen av dem.", title);
        exhibits.push(Exhibit::Paragraph(words));
    }
    if !preventing.is_empty() {
        exhibits.push(Exhibit::Caution(text!(
            "{} cannot be checked when one of these is changed by a tenth: {}.",
            "{} kan ikke kontrolleres når én av disse endres med en tidel: {}.",
            title,
            inputs(wording, preventing)
        )));
    }
    exhibits
}

pub fn sensitivity(study: &Study, wording: &Wording, assumptions: &Assumptions) -> Option<Topic> {
    if assumptions.checks.is_empty() {
        return None;
    }
    let mut exhibits = vec![Exhibit::Paragraph(text!(
        "Each assumed number was changed by a tenth, one at a time, and the project was run again. Those that move a governing check most are the ones most worth measuring. Each table lists up to six, and none that moves it by less than 0.0005.",
        "Hvert antatt tall er endret med en tidel, ett om gangen, og prosjektet er kjørt på nytt. De som flytter en dimensjonerende kontroll mest, er mest verdt å måle. Hver tabell viser inntil seks, og ingen som flytter den mindre enn 0,0005."
    ))];
    for one in &assumptions.checks {
        exhibits.extend(dependence(study, wording, one));
    }
    if !assumptions.not_varied.is_empty() {
        exhibits.push(Exhibit::Paragraph(text!(
            "These assumptions were not varied, and may matter as much: {}.",
            "Disse antakelsene er ikke variert, og kan bety like mye: {}.",
            inputs(wording, &assumptions.not_varied)
        )));
    }
    let title = text!("Sensitivity to the assumptions", "Følsomhet for antakelsene");
    Some(Topic::new(title, exhibits).anchored("sensitivity".into()))
}
