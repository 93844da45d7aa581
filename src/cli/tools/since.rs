//! The page of changes that `spenn build --since` adds. The new report carries the earlier input and results,
//! so that this page can be verified too.

use super::carried::{Carried, Report};
use super::conclusions::Turn;
use super::diff::{Changes, Shift, Standing};
use super::inputs::{Edit, Edited};
use super::moves::{self, Move};
use super::wording::{excerpts, line, short};
use crate::calc::{FIGURES, Language, Line, Number, Text, Unit, signed, text};
use crate::diag::Error;
use crate::exhibit::{Cell, Column, Exhibit, Table, Topic};
use crate::project::after;
use crate::report::{Since, Wording, check_name, check_target};
use crate::study::Assessment;
use crate::study::Study;
use std::path::Path;

/// The most rows in each table. Every conclusion that changed is listed.
const MOST_INPUTS: usize = 60;
const MOST_CHECKS: usize = 25;
const MOST_RESULTS: usize = 15;
/// The most characters that are shown of an input.
const LONGEST_VALUE: usize = 110;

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

/// Foreign text on one line, as the earlier report's names are.
fn tidy(text: &Text) -> Text {
    Text { en: line(&text.en).into(), nb: line(&text.nb).into() }
}

/// Puts the changes in an engineer's words.
struct Page<'a> {
    study: &'a Study,
    /// With the names of both revisions.
    wording: Wording,
}

impl Page<'_> {
    fn edit(&self, edit: &Edit) -> Vec<Cell> {
        let what = match edit.edited {
            Edited::File => Text::same(edit.path.as_str()),
            Edited::Value(_) | Edited::Reason => self.wording.path(&edit.path),
        };
        let Edited::Value(nodes) = &edit.edited else {
            return [Cell::Text(tidy(&what))].into_iter().chain(edit.words(LONGEST_VALUE).map(words)).collect();
        };
        let sides = match nodes.each_ref().map(|node| Some(self.wording.value(&edit.path, node.as_ref()?))) {
            [Some(old), Some(new)] => {
                let [old_en, new_en] = excerpts([&old.en, &new.en], LONGEST_VALUE);
                let [old_nb, new_nb] = excerpts([&old.nb, &new.nb], LONGEST_VALUE);
                [(old_en, old_nb), (new_en, new_nb)].map(Some)
            }
            sides => {
                sides.map(|side| side.map(|text| (short(&text.en, LONGEST_VALUE), short(&text.nb, LONGEST_VALUE))))
            }
        };
        let cells =
            sides.map(|side| side.map_or(words(None), |(en, nb)| Cell::Text(Text { en: en.into(), nb: nb.into() })));
        [Cell::Text(tidy(&what))].into_iter().chain(cells).collect()
    }

    /// A check as the report names it. One that is gone is known by its id alone.
    fn check(&self, id: &str) -> Text {
        match self.study.checks().find(|check| check.id == id) {
            Some(check) => check_name(self.study, check).then(": ", &check.title),
            None => tidy(&self.wording.path(&format!("checks.{id}"))),
        }
    }

    fn shift(&self, shift: &Shift) -> Vec<Cell> {
        let side = |standing: &Option<Standing>| match standing {
            Some(Standing { utilisation, verdict }) => [
                utilisation.map_or(Cell::Empty, Cell::Utilisation),
                Cell::Verdict((verdict != "not_checked").then(|| verdict == "pass")),
            ],
            None => [Cell::Empty, words(None)],
        };
        let name = match self.study.checks().find(|check| check.id == shift.id) {
            Some(check) => Cell::Link(self.check(&shift.id), check_target(self.study, check)),
            None => Cell::Text(self.check(&shift.id)),
        };
        let change = shift.change.map_or(Cell::Empty, |change| Cell::Text(signed(change, 3)));
        [name].into_iter().chain(side(&shift.old)).chain(side(&shift.new)).chain([change]).collect()
    }

    /// A result by its name, and the line of a sheet that shows it, if there is one.
    fn quantity(&self, path: &str) -> (Text, Option<&Line>) {
        if let Some(name) = after(path, "parameters") {
            return (tidy(&self.wording.path(path)), self.study.scope.get(name).map(|named| &named.line));
        }
        // A check may be that of a scenario.
        let of_check = path.split_once("checks.").and_then(|(scenario, rest)| {
            self.study.checks().find_map(|check| Some((scenario.trim_end_matches('.'), check, after(rest, &check.id)?)))
        });
        let Some((scenario, check, key)) = of_check else { return (tidy(&self.wording.path(path)), None) };
        let line = check.sheet.as_ref().and_then(|sheet| sheet.line(key));
        let meaning = line.map(|line| line.definition.text.clone()).filter(|meaning| !meaning.en.is_empty());
        let words = self.check(&check.id).then(", ", &meaning.unwrap_or_else(|| self.wording.path(key)));
        (tidy(&if scenario.is_empty() { words } else { self.wording.path(scenario).then(". ", &words) }), line)
    }

    /// Only numbers count. The words that changed in the results are those of the conclusions and the warnings.
    fn result(&self, one: &Move) -> Option<Vec<Cell>> {
        let numbers = one.numbers()?;
        let (words, line) = self.quantity(&one.path);
        let of_results = Unit::parse(one.unit).unwrap_or(Unit::NONE);
        let unit =
            line.map(|line| &line.definition.unit).filter(|unit| unit.dim == of_results.dim).unwrap_or(&of_results);
        let label = Text { en: unit.label_in(Language::En).into(), nb: unit.label_in(Language::Nb).into() };
        let mut cells = vec![Cell::Text(words)];
        for number in numbers {
            let figures = number.figures().len().max(FIGURES);
            let number = Number::computed(number.value() * of_results.scale / unit.scale, figures);
            cells.push(Cell::Text(text!("{}\u{a0}{}", "{}\u{a0}{}", number, label)));
        }
        cells.extend(one.change.map(|change| Cell::Text(signed(100.0 * change, 1).then("\u{a0}", &Text::same("%")))));
        Some(cells)
    }

    fn conclusions(&self, turns: &[Turn]) -> Table {
        let columns = [text!("Conclusion", "Konklusjon"), text!("Before", "Før"), text!("Now", "Nå")];
        let mut table = Table::new(Text::default(), columns.map(Column::words));
        for turn in turns {
            let mut what = turn.what.clone();
            if let Some(id) = &turn.check {
                let [en, nb] =
                    [&what.en, &what.nb].map(|words| words.strip_suffix(id).unwrap_or(words).to_owned().into());
                what = Text { en, nb }.then("", &self.check(id));
            }
            let [old, new] =
                [&turn.old, &turn.new].map(|side| side.as_ref().map_or(words(None), |side| Cell::Text(tidy(side))));
            table.row([Cell::Text(tidy(&what)), old, new]);
        }
        table
    }
}

fn topics(page: &Page, changes: &Changes) -> Vec<Topic> {
    let [before, now, change] = [text!("Before", "Før"), text!("Now", "Nå"), text!("Change", "Endring")];
    let checks =
        [text!("Check", "Kontroll"), before.clone(), Text::default(), now.clone(), Text::default(), change.clone()];
    let shifts = |all: &[Shift]| Vec::from_iter(all.iter().map(|one| page.shift(one)));
    let title = text!("Verdicts that flipped, and other conclusions", "Endrede konklusjoner");
    let mut verdicts = topic(title, &checks, shifts(&changes.verdicts), usize::MAX);
    if !changes.conclusions.is_empty() {
        verdicts.exhibits.retain(|_| !changes.verdicts.is_empty());
        verdicts.exhibits.insert(0, page.conclusions(&changes.conclusions).into());
    }
    vec![
        topic(
            text!("Inputs that changed", "Endrede inndata"),
            &[text!("Input", "Inndata"), before.clone(), now.clone()],
            changes.inputs.iter().map(|edit| page.edit(edit)).collect(),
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
            changes.results.iter().filter_map(|one| page.result(one)).collect(),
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
    let wording = Wording::new(&assessment.project.source.tree).and(&project.input().source.tree);
    let page = Page { study: assessment.study(), wording };
    let mut changes = topics(&page, &Changes::new((project.input(), &old.results), (&assessment.project, &results)));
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
