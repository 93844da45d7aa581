//! The page of changes that `spenn build --since` adds. The new report carries the earlier input and results,
//! so that this page can be verified too.

use super::carried::{Carried, Report};
use super::conclusions::Turn;
use super::diff::{Changes, Shift, Standing};
use super::inputs::Edit;
use super::moves::{self, Move};
use super::wording::line;
use crate::calc::{Text, Unit, signed, text};
use crate::diag::Error;
use crate::exhibit::{Cell, Column, Exhibit, Table, Topic};
use crate::report::{Since, check_target};
use crate::study::Assessment;
use crate::study::Study;
use std::path::Path;

/// The most rows in each table. Every conclusion that changed is listed.
const MOST_INPUTS: usize = 60;
const MOST_CHECKS: usize = 25;
const MOST_RESULTS: usize = 15;

/// A name that may break after its points.
fn path(name: &str) -> Text {
    Text::same(line(name).replace('.', ".\u{200b}"))
}

fn words(words: Option<String>) -> Cell {
    Cell::name(words.unwrap_or_else(|| "–".into()))
}

/// A table of the first rows, under its heading.
fn topic(title: Text, columns: &[Text], rows: Vec<Vec<Cell>>, most: usize) -> Topic {
    let mut table = Table::new(Text::default(), columns.iter().cloned().map(Column::words));
    let more = (rows.len() > most).then(|| {
        text!("“spenn diff --all” lists the other {}.", "«spenn diff --all» viser de {} øvrige.", rows.len() - most)
    });
    let none = rows.is_empty().then(|| text!("None.", "Ingen."));
    rows.into_iter().take(most).for_each(|row| table.row(row));
    Topic::new(title, [table.into()].into_iter().chain(more.or(none).map(Exhibit::Paragraph)).collect())
}

fn edit(edit: &Edit) -> Vec<Cell> {
    [Cell::Text(path(&edit.path))].into_iter().chain(edit.words(110).map(words)).collect()
}

fn shift(study: &Study, shift: &Shift) -> Vec<Cell> {
    let side = |standing: &Option<Standing>| match standing {
        Some(Standing { utilisation, verdict }) => [
            utilisation.map_or(Cell::Empty, Cell::Utilisation),
            Cell::Verdict((verdict != "not_checked").then(|| verdict == "pass")),
        ],
        None => [Cell::Empty, words(None)],
    };
    let name = match study.checks().find(|check| check.id == shift.id) {
        Some(check) => Cell::Link(path(&shift.id), check_target(study, check)),
        None => Cell::Text(path(&shift.id)),
    };
    let change = shift.change.map_or(Cell::Empty, |change| Cell::Text(signed(change, 3)));
    [name].into_iter().chain(side(&shift.old)).chain(side(&shift.new)).chain([change]).collect()
}

fn result(one: &Move) -> Vec<Cell> {
    let unit = Unit::parse(one.unit).unwrap_or(Unit::NONE).label;
    let values = match one.numbers() {
        Some(numbers) => numbers.map(|number| Cell::Text(text!("{}\u{a0}{}", "{}\u{a0}{}", number, unit))),
        None => one.words().map(words),
    };
    let change = one.change.map(|change| signed(100.0 * change, 1).then("\u{a0}", &Text::same("%")));
    [Cell::Text(path(&one.path))].into_iter().chain(values).chain(change.map(Cell::Text)).collect()
}

fn conclusions(turns: &[Turn]) -> Table {
    let columns = [text!("Conclusion", "Konklusjon"), text!("Before", "Før"), text!("Now", "Nå")];
    let mut table = Table::new(Text::default(), columns.map(Column::words));
    // The earlier report's names are foreign text.
    let cell = |text: &Text| Cell::Text(Text { en: line(&text.en).into(), nb: line(&text.nb).into() });
    for turn in turns {
        let [old, new] = [&turn.old, &turn.new].map(|side| side.as_ref().map_or(words(None), cell));
        table.row([cell(&turn.what), old, new]);
    }
    table
}

fn topics(study: &Study, changes: &Changes) -> Vec<Topic> {
    let [before, now, change] = [text!("Before", "Før"), text!("Now", "Nå"), text!("Change", "Endring")];
    let checks =
        [text!("Check", "Kontroll"), before.clone(), Text::default(), now.clone(), Text::default(), change.clone()];
    let shifts = |all: &[Shift]| Vec::from_iter(all.iter().map(|one| shift(study, one)));
    let title = text!("Verdicts that flipped, and other conclusions", "Endrede konklusjoner");
    let mut verdicts = topic(title, &checks, shifts(&changes.verdicts), usize::MAX);
    if !changes.conclusions.is_empty() {
        verdicts.exhibits.retain(|_| !changes.verdicts.is_empty());
        verdicts.exhibits.insert(0, conclusions(&changes.conclusions).into());
    }
    vec![
        topic(
            text!("Inputs that changed", "Endrede inndata"),
            &[text!("Input", "Inndata"), before.clone(), now.clone()],
            changes.inputs.iter().map(edit).collect(),
            MOST_INPUTS,
        ),
        verdicts,
        topic(
            text!("Utilisations that moved", "Endrede utnyttelser"),
            &checks,
            shifts(&changes.utilisations),
            MOST_CHECKS,
        ),
        topic(
            text!("Results that moved most", "Resultater med størst endring"),
            &[text!("Result", "Resultat"), before, now, change],
            changes.results.iter().map(result).collect(),
            MOST_RESULTS,
        ),
    ]
}

/// Why the bars in the margin may miss a change. They come from the earlier input, assessed by this program.
fn caution(old: &Carried, again: Option<&Assessment>) -> Option<Text> {
    let version = line(&old.manifest.version);
    let Some(again) = again else {
        return Some(text!(
            "The input of the earlier report, from Spenn {}, cannot be assessed now, so no bars are drawn in the margin.",
            "Inndata i forrige rapport, fra Spenn {}, kan ikke beregnes nå, så ingen streker er tegnet i margen.",
            version
        ));
    };
    let count = moves::between(&old.results, &moves::results(again)).iter().filter(|one| one.old.is_some()).count();
    (count > 0).then(|| {
        text!(
            "Of the results in the earlier report, from Spenn {}, {} differ from what its input gives now. The tables here count those differences in; the bars in the margin show only what the edits to the input have changed.",
            "Av resultatene i forrige rapport, fra Spenn {}, avviker {} fra det dens inndata gir nå. Tabellene her tar med disse avvikene; strekene i margen viser bare det som følger av endrede inndata.",
            version,
            count
        )
    })
}

/// What has changed since the revision that a report carries.
pub fn of(old: &Carried, assessment: &Assessment) -> Result<Since, Error> {
    let (project, results) = (old.project()?, moves::results(assessment));
    let again = project.assess().ok();
    let mut changes =
        topics(assessment.study(), &Changes::new((project.input(), &old.results), (&assessment.project, &results)));
    changes[0].exhibits.splice(..0, caution(old, again.as_ref()).map(Exhibit::Caution));
    Ok(Since {
        revision: project.input().cover.revisions.last().map(|last| line(&last.revision)).unwrap_or_default(),
        changes,
        assessment: again,
        attachments: old.attachments.clone(),
    })
}

/// What has changed since an earlier report.
pub fn since(report: &Path, assessment: &Assessment) -> Result<Since, Error> {
    of(&Report::open(report)?.own, assessment)
}
