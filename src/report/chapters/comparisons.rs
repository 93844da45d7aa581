//! The results beside published ones, and beside those with the assumptions varied.

use super::summary::name;
use crate::calc::{Number, Text, amount, signed, text};
use crate::exhibit::{Cell, Column, Exhibit, Table, Topic};
use crate::pipeline::Assessment;
use crate::project::after;
use crate::study::scenario::{Comparison, governing};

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

pub fn sensitivity(assessment: &Assessment) -> Option<Topic> {
    let (study, varied) = (assessment.study(), assessment.sensitivities());
    let columns = [
        Column::words(text!("Assumed input", "Antatt inndata")),
        Column::words(text!("Value", "Verdi")),
        Column::titled(text!("Times", "Ganger"), ""),
        Column::words(text!("Utilisation", "Utnyttelse")),
        Column::words(text!("Change", "Endring")),
    ];
    let mut exhibits = vec![Exhibit::Paragraph(text!(
        "Each assumed number was changed by a tenth, one at a time, and the project was run again. Those that move a governing check most are the ones most worth measuring. Each table lists up to six, and none that moves it by less than 0.0005.",
        "Hvert antatt tall er endret med en tidel, ett om gangen, og prosjektet er kjørt på nytt. De som flytter en dimensjonerende kontroll mest, er mest verdt å måle. Hver tabell viser inntil seks, og ingen som flytter den mindre enn 0,0005."
    ))];
    for (i, check) in governing(study).into_iter().enumerate().filter(|_| !varied.is_empty()) {
        let (given, title) = (check.utilisation?, text!("{}: {}", "{}: {}", name(study, check), check.title));
        let mut moves: Vec<_> = varied
            .iter()
            .filter_map(|one| Some((one, one.utilisations[i]?)))
            .filter(|(_, moved)| (moved - given).abs() >= 5e-4)
            .collect();
        moves.sort_by(|a, b| (b.1 - given).abs().total_cmp(&(a.1 - given).abs()));
        let mut table = Table::new(
            text!("{}, as given {}", "{}, som oppgitt {}", title, Number::utilisation(given, 3)),
            columns.clone(),
        );
        for (one, moved) in moves.into_iter().take(6) {
            table.row([
                Cell::name(one.path.trim_start_matches("parameters.")),
                Cell::name(&one.value),
                Cell::Text(amount(one.factor, "")),
                Cell::Utilisation(moved),
                Cell::Text(signed(moved - given, 3)),
            ]);
        }
        let dropping = varied.iter().filter(|one| one.utilisations[i].is_none());
        let dropping = Vec::from_iter(dropping.map(|one| one.path.trim_start_matches("parameters.")));
        if !table.rows.is_empty() {
            exhibits.push(table.into());
        } else if dropping.is_empty() {
            let words = text!("{} does not depend on any of them.", "{} avhenger ikke av noen av dem.", title);
            exhibits.push(Exhibit::Paragraph(words));
        }
        if !dropping.is_empty() {
            exhibits.push(Exhibit::Caution(text!(
                "{} cannot be checked when one of these is changed by a tenth: {}.",
                "{} kan ikke kontrolleres når én av disse endres med en tidel: {}.",
                title,
                dropping.join(", ")
            )));
        }
    }
    let is_varied = |path: &&str| varied.iter().any(|one| after(&one.path, path).is_some());
    let paths = assessment.project.source.assumptions.iter().map(|assumption| assumption.path.as_str());
    let left = Vec::from_iter(paths.filter(|path| !is_varied(path)).map(|path| path.trim_start_matches("parameters.")));
    exhibits.extend((exhibits.len() > 1 && !left.is_empty()).then(|| {
        Exhibit::Paragraph(text!(
            "These assumptions were not varied, and may matter as much: {}.",
            "Disse antakelsene er ikke variert, og kan bety like mye: {}.",
            left.join(", ")
        ))
    }));
    (exhibits.len() > 1).then(|| {
        Topic::new(text!("Sensitivity to the assumptions", "Følsomhet for antakelsene"), exhibits)
            .anchored("sensitivity".into())
    })
}
