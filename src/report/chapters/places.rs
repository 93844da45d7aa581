//! Tables of the results at supports and named points.

use super::{column, shown};
use crate::analysis::{Probe, State};
use crate::calc::{Text, text};
use crate::exhibit::{Cell, Column, Exhibit, Table};
use crate::model::loading::Staged;
use crate::project::schema::report::Detail;
use crate::report::length;
use crate::study::SolvedModel;
use crate::study::results::{Component, components};
use crate::study::supplement::places::{Cause, main_component, readings};

/// The most places that are listed, and the most loads that stand side by side.
const MOST_PLACES: usize = 60;
/// The most loads that fit side by side in a row, with the name of a combination after them.
const MOST_ACROSS: usize = 8;

/// A reading with its loads in words.
struct Row {
    loads: Text,
    /// The combination that governs, for an extreme of the ultimate ones.
    combination: Option<Text>,
    state: State,
}

fn rows(solved: &SolvedModel, probe: &Probe) -> Vec<Row> {
    let main = main_component(probe).key;
    let side =
        |is_greatest| if is_greatest { text!("max {}", "maks {}", main) } else { text!("min {}", "min {}", main) };
    let mut rows = Vec::new();
    for reading in readings(solved, probe) {
        let (loads, combination) = match reading.cause {
            Cause::Source(source) if source.staged == Some(Staged::LoadCase) => {
                (text!("{}, by stages", "{}, etter byggefaser", source.title()), None)
            }
            Cause::Source(source) => (source.title(), None),
            Cause::Traffic { moving, is_greatest } => {
                (text!("{}, {}", "{}, {}", moving.name.text, side(is_greatest)), None)
            }
            Cause::Design { combination, variant, is_greatest } => {
                (text!("design, {}", "dim., {}", side(is_greatest)), Some(combination.in_words(variant)))
            }
        };
        rows.push(Row { loads, combination, state: reading.state });
    }
    rows
}

/// One row for each place, where only one component is to be shown.
fn across(what: Text, places: &[(&str, Vec<Row>)], component: &Component) -> Table {
    let first = &places[0].1;
    let heads = first.iter().map(|reading| Column::titled(reading.loads.clone(), shown(component).1));
    let governs = first.iter().any(|reading| reading.combination.is_some());
    let last = governs.then(|| Column::words(text!("Governs the max", "Gir maks")));
    let columns = [Column::words(text!("Place", "Sted"))].into_iter().chain(heads).chain(last);
    let mut table = Table::new(text!("{}: {}", "{}: {}", what, component.key), columns);
    for (name, readings) in places {
        let values = readings.iter().map(|reading| Cell::Result(reading.state[component.index]));
        let combination = readings.iter().find_map(|reading| reading.combination.clone()).map(Cell::Text);
        table.row([Cell::name(name)].into_iter().chain(values).chain(combination));
    }
    table
}

pub fn places(solved: &SolvedModel, what: Text, places: &[(&str, Probe)], detail: Detail) -> Vec<Exhibit> {
    let (listed, others) = places.split_at(places.len().min(length::most(detail, MOST_PLACES)));
    let mut exhibits = table(solved, what, listed);
    if !others.is_empty() {
        let names = length::some_of(others.iter().map(|(name, _)| *name));
        exhibits.push(length::left_out(text!("the results at {}", "resultatene i {}", names)));
    }
    exhibits
}

fn table(solved: &SolvedModel, what: Text, places: &[(&str, Probe)]) -> Vec<Exhibit> {
    let Some(all) = places.first().map(|(_, probe)| components(probe)) else { return Vec::new() };
    let places: Vec<_> = places.iter().map(|(name, probe)| (*name, rows(solved, probe))).collect();
    let occurs = |component: &&Component| {
        places.iter().flat_map(|(_, readings)| readings).any(|reading| reading.state[component.index] != 0.0)
    };
    let shown: Vec<_> = all.iter().filter(|component| !matches!(component.key, "ux" | "uy")).filter(occurs).collect();
    match shown[..] {
        [] => return Vec::new(),
        [only] if places[0].1.len() <= MOST_ACROSS => return vec![across(what, &places, only).into()],
        _ => {}
    }
    let words = [text!("Place", "Sted"), text!("Loads", "Laster")].map(Column::words);
    let mut table = Table::new(what, words.into_iter().chain(shown.iter().copied().map(column)));
    for (name, readings) in &places {
        let acting = readings.iter().filter(|reading| shown.iter().any(|own| reading.state[own.index] != 0.0));
        for (i, Row { loads, combination, state }) in acting.enumerate() {
            let loads = combination.as_ref().map_or(loads.clone(), |combination| loads.then(": ", combination));
            let cells = [if i == 0 { Cell::name(name) } else { Cell::Empty }, Cell::Text(loads)];
            table.row(cells.into_iter().chain(shown.iter().map(|component| Cell::Result(state[component.index]))));
        }
    }
    vec![table.into()]
}
