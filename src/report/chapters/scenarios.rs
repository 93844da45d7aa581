//! Scenarios and limit searches.

use super::comparisons::{comparison, sensitivity};
use super::naming::{name, target, utilisation};
use crate::calc::{Line, Number, Text, text};
use crate::checks::Check;
use crate::diag::Error;
use crate::exhibit::{Axis, Cell, Column, Exhibit, Plot, Style, Table, Topic};
use crate::report::Wording;
use crate::study::Assessment;
use crate::study::Study;
use crate::study::scenario::{Limit, Rerun, Scenario, Setting};
use crate::study::supplement::assumptions::Assumptions;

/// The most columns of values in one table.
const WIDEST: usize = 6;

fn settings(wording: &Wording, settings: &[Setting]) -> Text {
    Text::list(settings.iter().map(|(key, value)| wording.setting(&key.text, value)), "; ")
}

/// What a rerun changes: a sentence if that is short, and else a table.
fn changes(wording: &Wording, title: &Text, all: &[Setting]) -> Option<Exhibit> {
    let words = settings(wording, all);
    if words.en.len() <= 100 {
        return (!all.is_empty()).then(|| Exhibit::Paragraph(text!("Changed: {}.", "Endret: {}.", words)));
    }
    let columns = [text!("Input", "Inndata"), text!("Changed to", "Endret til")].map(Column::words);
    let mut table = Table::new(text!("{}: what is changed", "{}: det som er endret", title), columns);
    for (key, value) in all {
        table.row([Cell::Text(wording.path(&key.text)), Cell::Text(wording.value(&key.text, value))]);
    }
    Some(table.into())
}

/// A case by its value or its name on each axis, or on all but one.
fn label(wording: &Wording, scenario: &Scenario, case: &Rerun, except: Option<usize>) -> Text {
    if case.labels.is_empty() {
        return text!("Scenario", "Scenario");
    }
    let labels = scenario.axes.iter().zip(&case.labels).enumerate().filter(|(axis, _)| Some(*axis) != except);
    Text::list(labels.map(|(_, (key, label))| wording.scalar(key, label)), "; ")
}

fn find<'a>(study: &'a Study, id: &str) -> Option<&'a Check> {
    study.checks().find(|check| check.id == id)
}

fn heading(wording: &Wording, line: &Line) -> Text {
    if line.definition.text.en.is_empty() {
        wording.path(&line.definition.symbol.name)
    } else {
        line.definition.text.clone()
    }
}

/// The checks and results in rows, and the project as given and each case in columns.
fn tables(study: &Study, wording: &Wording, scenario: &Scenario, title: &Text, checks: &[&Check]) -> Vec<Exhibit> {
    let mut columns: Vec<(Text, &Study, Option<&[Line]>)> = scenario
        .cases
        .iter()
        .map(|case| (label(wording, scenario, case, None), &case.study, Some(&case.results[..])))
        .collect();
    if scenario.axes.is_empty() {
        columns.insert(0, (text!("As given", "Som oppgitt"), study, scenario.given.as_deref()));
    }
    let widest = if columns.iter().any(|column| column.0.en.len() > 12) { WIDEST - 2 } else { WIDEST };
    // The cases that differ only on the last axis stay in one table.
    let run = scenario.cases.chunk_by(|a, b| a.labels.iter().rev().skip(1).eq(b.labels.iter().rev().skip(1))).next();
    let width = match run.map(<[Rerun]>::len).filter(|run| scenario.axes.len() > 1 && *run <= widest) {
        Some(run) => widest / run * run,
        None => columns.len().div_ceil(columns.len().div_ceil(widest)),
    };
    let table = |columns: &[(Text, &Study, Option<&[Line]>)]| {
        let heads = [Text::list(scenario.axes.iter().map(|axis| wording.path(axis)), "; ")]
            .into_iter()
            .chain(columns.iter().map(|column| column.0.clone()));
        let mut table = Table::new(title.clone(), heads.map(Column::words));
        for check in checks {
            let cell = |(_, other, _): &(Text, &Study, _)| match find(other, &check.id) {
                Some(check) if check.verdict().is_none() => Cell::Verdict(None),
                found => found.map_or(Cell::Empty, utilisation),
            };
            table.row(
                [Cell::Link(text!("{}: {}", "{}: {}", name(study, check), check.title), target(study, check))]
                    .into_iter()
                    .chain(columns.iter().map(cell)),
            );
        }
        if scenario.is_rated && study.classification().class_governed_by.is_some() {
            let class = |(_, other, _): &(Text, &Study, _)| {
                other.classification().class.map_or(Cell::Text(text!("none", "ingen")), Cell::name)
            };
            table.row([Cell::Text(text!("Use class", "Bruksklasse"))].into_iter().chain(columns.iter().map(class)));
        }
        for (i, first) in scenario.cases[0].results.iter().enumerate() {
            let unit = &first.definition.unit;
            let head = if unit.label.is_empty() {
                heading(wording, first)
            } else {
                text!("{} [{}]", "{} [{}]", heading(wording, first), unit.label)
            };
            let shown = |lines: &[Line]| {
                Cell::Given(
                    Number::significant(lines[i].value / unit.scale, if unit.label == "%" { 3 } else { 4 }).value(),
                )
            };
            table.row(
                [Cell::Text(head)].into_iter().chain(columns.iter().map(|column| column.2.map_or(Cell::Empty, shown))),
            );
        }
        table.into()
    };
    columns.chunks(width).map(table).collect()
}

/// One line for each pairing of the other axes, against the plotted one.
fn plots(study: &Study, wording: &Wording, scenario: &Scenario, title: &Text, checks: &[&Check]) -> Vec<Exhibit> {
    let Some((axis, first)) =
        scenario.plotted.zip(scenario.cases[0].abscissa.as_ref()).filter(|_| scenario.cases.len() > 2)
    else {
        return Vec::new();
    };
    let others = |case: &Rerun| label(wording, scenario, case, Some(axis));
    let groups: indexmap::IndexSet<_> = scenario.cases.iter().map(others).collect();
    type Series<'a> = (Text, Box<dyn Fn(&Rerun) -> Option<f64> + 'a>);
    let plot = |y: Axis, series: &[Series], levels: Vec<f64>| {
        let mut plot = Plot::new(
            if let [(name, _)] = series { text!("{}: {}", "{}: {}", title, name) } else { title.clone() },
            Axis { unit: first.definition.unit.clone(), ..Axis::new(heading(wording, first), "") },
            y,
        );
        for ((name, value), group) in series.iter().flat_map(|one| groups.iter().map(move |group| (one, group))) {
            // A case without a result breaks the line.
            let points = scenario
                .cases
                .iter()
                .filter(|case| others(case) == *group)
                .filter_map(|case| Some([case.abscissa.as_ref()?.value, value(case).unwrap_or(f64::NAN)]));
            plot.add(if group.en.is_empty() { name.clone() } else { group.clone() }, Style::Marked, points);
        }
        Plot { levels, aspect: 0.36, ..plot }.into()
    };
    let each = if groups.len() > 1 { 1 } else { 6 };
    let most_lines = each.max(3);
    let series = |check: &&Check| -> Series {
        let id = check.id.clone();
        (
            text!("{}: {}", "{}: {}", name(study, check), check.title),
            Box::new(move |case| find(&case.study, &id).filter(|check| check.verdict().is_some())?.utilisation),
        )
    };
    let is_made = |check: &&&Check| {
        scenario.cases.iter().any(|case| find(&case.study, &check.id).is_some_and(|own| own.verdict().is_some()))
    };
    let utilisations: Vec<_> = checks.iter().filter(is_made).map(series).collect();
    let mut is_cut = utilisations.len() > most_lines;
    let mut plots: Vec<Exhibit> = utilisations[..utilisations.len().min(most_lines)]
        .chunks(each)
        .map(|series| plot(Axis::new(text!("utilisation", "utnyttelse"), ""), series, vec![1.0]))
        .collect();
    let results: Vec<_> = scenario.cases[0]
        .results
        .iter()
        .enumerate()
        .filter(|(_, line)| line.definition.symbol != first.definition.symbol)
        .collect();
    let units: indexmap::IndexSet<_> = results.iter().map(|(_, line)| &line.definition.unit.label).collect();
    for unit in units {
        let own = results.iter().filter(|(_, line)| line.definition.unit.label == *unit);
        let series: Vec<Series> = own
            .map(|&(i, line)| -> Series { (heading(wording, line), Box::new(move |case| Some(case.results[i].value))) })
            .collect();
        is_cut |= series.len() > 2 * each;
        plots.extend(
            series
                .chunks(each)
                .take(2)
                .map(|series| plot(Axis::new(text!("value", "verdi"), unit), series, Vec::new())),
        );
    }
    if is_cut {
        plots.push(Exhibit::Paragraph(text!(
            "Only the first rows of the table are plotted.",
            "Bare de første radene i tabellen er tegnet."
        )));
    }
    plots
}

/// A check's first plot, such as its M-N curve, from every case in one figure.
fn overlaid(wording: &Wording, scenario: &Scenario, check: &Check) -> Option<Exhibit> {
    let first_plot = |case: &'_ Rerun| {
        find(&case.study, &check.id)?
            .exhibits
            .iter()
            .find_map(|exhibit| if let Exhibit::Plot(plot) = exhibit { Some(plot.clone()) } else { None })
    };
    let plots = scenario
        .cases
        .iter()
        .map(first_plot)
        .collect::<Option<Vec<_>>>()
        .filter(|plots| (2..=8).contains(&plots.len()))?;
    let curves: Vec<_> = plots.iter().map(|plot| plot.series.first().map(|series| &series.points)).collect();
    if curves.iter().all(|curve| *curve == curves[0]) {
        return None;
    }
    let mut all = Plot {
        caption: text!(
            "{}: {}, in each case",
            "{}: {}, i hvert tilfelle",
            name(&scenario.cases[0].study, check),
            plots[0].caption
        ),
        series: Vec::new(),
        labels: Vec::new(),
        ..plots[0].clone()
    };
    for (case, plot) in scenario
        .cases
        .iter()
        .zip(&plots)
        .filter(|_| plots.iter().all(|plot| plot.x.title == all.x.title && plot.y.title == all.y.title))
        .collect::<Vec<_>>()
    {
        all.add(label(wording, scenario, case, None), Style::Line, plot.series.first()?.points.iter().copied());
        plot.series
            .iter()
            .filter(|series| series.style == Style::Points)
            .for_each(|series| all.add(Text::default(), Style::Points, series.points.iter().copied()));
    }
    all.series.iter().any(|series| series.style == Style::Points).then(|| all.into())
}

fn scenario(assessment: &Assessment, wording: &Wording, scenario: &Scenario) -> Result<Topic, Error> {
    let study = assessment.study();
    let title = Text::same(scenario.title.clone().unwrap_or_else(|| scenario.name.text.replace('_', " ")));
    let all = study
        .checks()
        .chain(scenario.cases.iter().flat_map(|case| case.study.checks()))
        .filter(|check| scenario.shows(check));
    let mut checks: Vec<_> =
        all.map(|check| (&check.id, check)).collect::<indexmap::IndexMap<_, _>>().into_values().collect();
    // Without a list of checks, those that no case moves are left out.
    let result = |study: &Study, id: &str| find(study, id).map(|check| (check.utilisation, check.verdict()));
    let moves = |id: &str| scenario.cases.iter().any(|case| result(&case.study, id) != result(study, id));
    checks.retain(|check| scenario.checks.is_some() || moves(&check.id));
    let mut exhibits = Vec::from_iter(changes(wording, &title, &scenario.settings));
    for (axis, key) in scenario.axes.iter().enumerate() {
        let own = |case: &Rerun| (case.labels[axis].clone(), settings(wording, &case.steps[axis]));
        let steps: indexmap::IndexMap<_, _> = scenario
            .cases
            .iter()
            .filter(|case| case.steps[axis].iter().all(|(name, _)| name.text != *key))
            .map(own)
            .collect();
        let mut table = Table::new(
            text!("The cases of {}", "Tilfellene av {}", wording.path(key)),
            [wording.path(key), text!("Changed", "Endret")].map(Column::words),
        );
        steps.into_iter().for_each(|(label, changed)| {
            table.row([
                Cell::Text(wording.scalar(key, &label)),
                Cell::Text(if changed.en.is_empty() { text!("nothing", "ingenting") } else { changed }),
            ])
        });
        exhibits.push(table.into());
    }
    if checks.is_empty() && scenario.cases[0].results.is_empty() && scenario.displacement.is_none() {
        exhibits.push(Exhibit::Paragraph(text!("No utilisation changes.", "Ingen utnyttelse endres.")));
    }
    exhibits.extend(
        tables(study, wording, scenario, &title, &checks)
            .into_iter()
            .chain(plots(study, wording, scenario, &title, &checks)),
    );
    let sags = scenario.displacement.as_ref().map(|block| super::sag::of_cases(assessment, scenario, block));
    exhibits.extend(sags.transpose()?.map(Exhibit::from));
    let reason = |check: &&Check| {
        let reason = scenario.cases.iter().find_map(|case| find(&case.study, &check.id)?.reason.as_ref())?;
        Some(text!(
            "{}: {} is not checked in every case: {}.",
            "{}: {} er ikke kontrollert i alle tilfeller: {}.",
            name(study, check),
            check.title,
            reason
        ))
    };
    exhibits.extend(checks.iter().filter_map(reason).map(Exhibit::Caution));
    exhibits.extend(crate::report::length::first_figures(
        checks.iter().filter_map(|check| overlaid(wording, scenario, check)).collect(),
        4,
    ));
    let own = |warning: &&crate::diag::Warning| study.warnings().all(|known| known.text != warning.text);
    let warnings: indexmap::IndexSet<_> = scenario
        .cases
        .iter()
        .flat_map(|case| case.study.warnings())
        .filter(own)
        .map(|warning| warning.text.clone())
        .collect();
    exhibits.extend(warnings.into_iter().map(Exhibit::Caution));
    Ok(Topic::new(title, exhibits).anchored(format!("scenarios.{}", scenario.name)))
}

fn limit(study: &Study, wording: &Wording, limit: &Limit) -> Topic {
    let title = Text::same(limit.title.clone().unwrap_or_else(|| limit.name.text.replace('_', " ")));
    let mut exhibits = Vec::from_iter(changes(wording, &title, &limit.settings));
    exhibits.extend(super::limits::exhibits(study, wording, limit, &title));
    Topic::new(title, exhibits).anchored(format!("limits.{}", limit.name))
}

pub fn topics(assessment: &Assessment) -> Result<Vec<Topic>, Error> {
    let wording = &Wording::new(&assessment.project.source.tree);
    let variations = &assessment.outcome.variations;
    let mut topics =
        variations.scenarios.iter().map(|own| scenario(assessment, wording, own)).collect::<Result<Vec<_>, _>>()?;
    topics.extend(variations.limits.iter().map(|own| limit(assessment.study(), wording, own)));
    topics.extend(sensitivity(assessment.study(), wording, &Assumptions::vary(assessment)));
    topics.extend(assessment.comparisons.iter().map(comparison));
    Ok(topics)
}
