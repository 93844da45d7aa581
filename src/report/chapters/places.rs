//! Tables of the results at supports and named points.

use super::{column, shown};
use crate::analysis::{Probe, State};
use crate::calc::{Text, text};
use crate::codes::LimitState;
use crate::effects::envelope::{Aim, Selection};
use crate::exhibit::{Cell, Column, Exhibit, Table};
use crate::model::loading::Staged;
use crate::study::SolvedModel;
use crate::study::results::{COMPONENTS, Component, REACTIONS, components};

/// The most places that are listed, and the most loads that stand side by side.
const MOST_PLACES: usize = 60;
const MOST_ACROSS: usize = 10;

/// The combinations whose envelope is shown for a limit state; all of them if none has one.
pub fn combinations(solved: &SolvedModel, state: LimitState) -> Vec<usize> {
    let all = &solved.loading.combinations;
    (0..all.len())
        .filter(|&i| {
            all[i].limit_state == Some(state)
                || (state == LimitState::Ultimate && all.iter().all(|c| c.limit_state.is_none()))
        })
        .collect()
}

/// What some loads give at a place.
struct Reading {
    loads: Text,
    /// The combination that governs, for an extreme of the ultimate ones.
    combination: Option<Text>,
    state: State,
}

/// Each load case as the combinations take it, and both extremes of the place's main component from each traffic entry and in the ultimate combinations.
fn readings(solved: &SolvedModel, probe: &Probe) -> Vec<Reading> {
    let site = solved.effects.site(probe.clone());
    let main = match probe {
        Probe::Support(_) => &REACTIONS[2],
        Probe::Slab { .. } => &components(probe)[0],
        _ => &COMPONENTS[4],
    };
    let sides = [(true, text!("max {}", "maks {}", main.key)), (false, text!("min {}", "min {}", main.key))];
    let plain = |loads, state| Reading { loads, combination: None, state };
    let mut readings = Vec::new();
    for (i, source) in solved.loading.sources.iter().enumerate() {
        let is_listed = solved.loading.cases.get(i).map_or(source.staged.is_some(), |case| case.alternative.is_none());
        let title = match source.staged {
            Some(Staged::LoadCase) => text!("{}, by stages", "{}, etter byggefaser", source.title()),
            _ => source.title(),
        };
        readings.extend(is_listed.then(|| plain(title, solved.combiner().state(&site, i, None))));
    }
    for (entry, moving) in solved.loading.moving.iter().enumerate() {
        readings.extend(sides.iter().map(|(upward, side)| {
            let state = solved.effects.extreme(&site, entry, 0, main.index, *upward).state;
            plain(text!("{}, {}", "{}, {}", moving.name.text, side), state)
        }));
    }
    let (set, selection) = (combinations(solved, LimitState::Ultimate), Selection::normal(&solved.loading));
    readings.extend(sides.into_iter().filter_map(|(upward, side)| {
        let loads = solved.combiner().worst(&site, &set, &selection, &Aim::Component(main.index, upward))?;
        let combination = Some(solved.loading.combinations[loads.combination].title(loads.variant));
        Some(Reading { loads: text!("design, {}", "dim., {}", side), combination, state: loads.state })
    }));
    readings
}

/// One row for each place, where only one component is to be shown.
fn across(what: Text, places: &[(&str, Vec<Reading>)], component: &Component) -> Table {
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

pub fn places(solved: &SolvedModel, what: Text, places: &[(&str, Probe)]) -> Vec<Exhibit> {
    let Some(all) = places.first().map(|(_, probe)| components(probe)) else { return Vec::new() };
    let places: Vec<_> =
        places.iter().take(MOST_PLACES).map(|(name, probe)| (*name, readings(solved, probe))).collect();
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
        for (i, Reading { loads, combination, state }) in acting.enumerate() {
            let loads = combination.as_ref().map_or(loads.clone(), |combination| loads.then(": ", combination));
            let cells = [if i == 0 { Cell::name(name) } else { Cell::Empty }, Cell::Text(loads)];
            table.row(cells.into_iter().chain(shown.iter().map(|component| Cell::Result(state[component.index]))));
        }
    }
    vec![table.into()]
}
