//! The results as flat tables, in the units and signs of the JSON results.

use crate::analysis::component::UZ;
use crate::analysis::{Probe, Solution, State};
use crate::checks::Check;
use crate::effects::envelope::{Aim, Selection};
use crate::study::results::{COMPONENTS, Component, REACTIONS, SLAB_COMPONENTS, envelopes, verdict};
use crate::study::{SolvedModel, Study};
use rayon::prelude::*;

#[derive(Clone)]
pub enum Field {
    Empty,
    Text(String),
    Number(f64),
}

pub struct Table {
    pub name: &'static str,
    pub headings: Vec<String>,
    pub rows: Vec<Vec<Field>>,
}

/// The kinds of place that have results. Each has a table of load cases and one of envelopes.
#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Member,
    Support,
    Slab,
}

/// A place with the fields that name it.
type Spot = (Vec<Field>, Probe);

fn text(words: &str) -> Field {
    Field::Text(words.into())
}

/// Adding zero turns a negative zero into a plain one.
fn number(value: f64) -> Field {
    if value.is_finite() { Field::Number(value + 0.0) } else { Field::Empty }
}

impl Kind {
    fn names(self) -> [&'static str; 2] {
        match self {
            Kind::Member => ["forces", "envelopes"],
            Kind::Support => ["reactions", "reaction_envelopes"],
            Kind::Slab => ["slab_forces", "slab_envelopes"],
        }
    }

    fn components(self) -> &'static [Component] {
        match self {
            Kind::Member => &COMPONENTS[..=UZ],
            Kind::Support => &REACTIONS,
            Kind::Slab => &SLAB_COMPONENTS,
        }
    }

    fn headings(self, before: &[&str], between: &[&str], after: &[&str]) -> Vec<String> {
        let place: &[&str] = match self {
            Kind::Member => &["member", "point", "x [m]"],
            Kind::Support => &["support"],
            Kind::Slab => &["slab", "point", "X [m]", "Y [m]"],
        };
        let values = self.components().iter().map(|component| format!("{} [{}]", component.key, component.unit));
        let words = [before, place, between].concat().into_iter().map(String::from);
        words.chain(values).chain(after.iter().map(|heading| heading.to_string())).collect()
    }

    fn values(self, state: State) -> impl Iterator<Item = Field> {
        self.components().iter().map(move |component| number(state[component.index]))
    }

    /// The supports, or the named points.
    fn named(self, solved: &SolvedModel) -> Vec<Spot> {
        let structure = &solved.structure;
        if self == Kind::Support {
            return structure.supports.iter().map(|(name, &own)| (vec![text(name)], Probe::Support(own))).collect();
        }
        let points = structure
            .points
            .iter()
            .filter(|(_, point)| matches!(point.probe, Probe::Slab { .. }) == (self == Kind::Slab));
        let spots = points.map(|(name, point)| {
            let at = (0..if self == Kind::Slab { 2 } else { 1 })
                .map(|i| point.at.get(i).map_or(Field::Empty, |c| number(*c)));
            ([text(&point.on), text(name)].into_iter().chain(at).collect(), point.probe.clone())
        });
        spots.collect()
    }
}

fn station(member: &str, x: f64) -> Vec<Field> {
    vec![text(member), Field::Empty, number(x)]
}

/// Each load case and stage, along the members with every jump and peak.
fn cases(solved: &SolvedModel, kind: Kind) -> Vec<Vec<Field>> {
    let cases =
        solved.loading.cases.iter().zip(&solved.effects.solutions).map(|(case, own)| ("load_case", &case.name, own));
    let snapshots = solved.effects.history.iter().flat_map(|history| &history.stages);
    let stages =
        solved.construction.stages.iter().zip(snapshots).map(|(stage, own)| ("stage", &stage.name, &own.total));
    let (all, named): (Vec<(_, _, &Solution)>, _) = (cases.chain(stages).collect(), kind.named(solved));
    let rows = all.into_par_iter().flat_map_iter(|(what, name, solution)| {
        let mut states = Vec::new();
        for (member_name, member) in solved.structure.members.iter().filter(|_| kind == Kind::Member) {
            let mut diagram = solved.combiner().diagram(member, solution);
            diagram.dedup_by(|a, b| (a.0 - b.0).abs() < 1e-9 && (a.1 - b.1).norm() <= 1e-9 * b.1.norm());
            states.extend(diagram.into_iter().map(|(x, state)| (station(member_name, x), state)));
        }
        let read = |(place, probe): &Spot| (place.clone(), probe.read(&solved.structure.model, [solution])[0]);
        states.extend(named.iter().map(read));
        states.into_iter().map(move |(place, state)| {
            let start = [text(&solved.name), text(what), text(&name.text)];
            Vec::from_iter(start.into_iter().chain(place).chain(kind.values(state)))
        })
    });
    rows.collect()
}

/// Both extremes of each component that is ever other than zero, with what acts at the same time.
fn extremes(solved: &SolvedModel, kind: Kind) -> Vec<Vec<Field>> {
    let (loading, effects, selection) = (&solved.loading, &solved.effects, Selection::normal(&solved.loading));
    let mut spots = Vec::new();
    for (member_name, member) in solved.structure.members.iter().filter(|_| kind == Kind::Member) {
        let stations = effects.stations(member, [0.0, member.length()]).into_iter();
        spots.extend(stations.map(|(x, before)| (station(member_name, x), member.probe(&solved.structure, x, before))));
    }
    spots.extend(kind.named(solved));
    let mut rows = Vec::new();
    let traffic = loading.moving.iter().enumerate().map(|(i, moving)| (moving.name.text.as_str(), Some(i), Vec::new()));
    let combined = envelopes(loading).into_iter().map(|(name, combinations)| (name, None, combinations));
    for (name, entry, combinations) in traffic.chain(combined) {
        let start = [text(&solved.name), text(if entry.is_some() { "traffic" } else { "combination" }), text(name)];
        let at = |(place, probe): &Spot| {
            let (site, mut rows) = (effects.site(probe.clone()), Vec::new());
            for component in kind.components().iter().filter(|component| !["ux", "uy"].contains(&component.key)) {
                let bound = |upward| match entry {
                    Some(entry) => {
                        Some((effects.extreme(&site, entry, 0, component.index, upward).state, Field::Empty))
                    }
                    None => {
                        let aim = Aim::Component(component.index, upward);
                        let loads = solved.combiner().worst(&site, &combinations, &selection, &aim)?;
                        Some((loads.state, text(&loading.combinations[loads.combination].title(loads.variant).en)))
                    }
                };
                let both = [true, false].map(bound);
                if both.iter().flatten().all(|(state, _)| state[component.index] == 0.0) {
                    continue;
                }
                for (extreme, (state, governing)) in ["max", "min"].into_iter().zip(both.into_iter().flatten()) {
                    let words = start.iter().chain(place).cloned().chain([text(component.key), text(extreme)]);
                    rows.push(Vec::from_iter(words.chain(kind.values(state)).chain([governing])));
                }
            }
            rows
        };
        rows.par_extend(spots.par_iter().flat_map_iter(at));
    }
    rows
}

fn checks(study: &Study) -> Table {
    let headings = "id,title,on,clause,x [m],y [m],utilisation [-],verdict,rating factor [-],combination,reason";
    let row = |solved: Option<&SolvedModel>, check: &Check| {
        let maybe = |value: Option<f64>| value.map_or(Field::Empty, number);
        let at = |i: usize| maybe(check.at.as_ref().and_then(|location| location.at.get(i).copied()));
        let combination = solved.zip(check.at.as_ref()).map(|(solved, location)| {
            solved.loading.combinations[location.loads.combination].title(location.loads.variant)
        });
        vec![
            text(&check.id),
            text(&check.title.en),
            text(&check.subject),
            text(&check.clause),
            at(0),
            at(1),
            maybe(check.utilisation),
            text(verdict(check.verdict())),
            maybe(check.rating),
            text(&combination.unwrap_or_default().en),
            text(&check.reason.clone().unwrap_or_default().en),
        ]
    };
    let rows = study.owned_checks().map(|(solved, check)| row(solved, check)).collect();
    Table { name: "checks", headings: headings.split(',').map(String::from).collect(), rows }
}

/// Every table, also those without rows, so that none is left over from an earlier export.
pub fn all(study: &Study) -> Vec<Table> {
    let mut tables = vec![checks(study)];
    for kind in [Kind::Member, Kind::Support, Kind::Slab] {
        let rows = |of: fn(&SolvedModel, Kind) -> Vec<Vec<Field>>| {
            Vec::from_iter(study.models.iter().flat_map(|solved| of(solved, kind)))
        };
        let ([single, enveloped], start) = (kind.names(), ["model", "kind", "name"]);
        tables.push(Table { name: single, headings: kind.headings(&start, &[], &[]), rows: rows(cases) });
        let headings = kind.headings(&start, &["component", "extreme"], &["governed by"]);
        tables.push(Table { name: enveloped, headings, rows: rows(extremes) });
    }
    tables
}
