//! Slabs: their loads in plan, contour plots, and the convergence of the mesh.

use super::view::View;
use super::{column, shown};
use crate::analysis::{Load, Probe};
use crate::calc::{Number, Text, Unit, amount, text};
use crate::exhibit::{Cell, Column, Drawing, Exhibit, Fill, Item, Pen, Table};
use crate::model::loading::LoadCase;
use crate::model::structure::Slab;
use crate::study::SolvedModel;
use crate::study::results::{SLAB_COMPONENTS, components};
use crate::study::scenario::Remeshed;
use rayon::prelude::*;

/// The most load cases that get contour plots.
const MOST_CASES: usize = 6;

/// The shells that a load case covers, if it covers only some.
pub fn loaded(solved: &SolvedModel, case: &LoadCase) -> Option<Exhibit> {
    let shells = &solved.structure.model.shells;
    let loaded: std::collections::BTreeSet<_> = case
        .loads
        .iter()
        .filter_map(
            |load| if let Load::Shell(shell, loads) = load { (loads.amax() > 0.0).then_some(*shell) } else { None },
        )
        .collect();
    let mut drawing = Drawing::new(
        text!("Plan of the shells that {} loads", "Plan over skallene som {} belaster", case.name.text),
        100.0,
    );
    loaded.iter().for_each(|&shell| {
        drawing.add(Item::Area(vec![shells[shell].quad.corners.into()], Pen::None, Fill::Level(0.45)))
    });
    View::PLAN.skeleton(solved, &mut drawing, Pen::Thin);
    (1..shells.len()).contains(&loaded.len()).then(|| drawing.into())
}

pub fn contours(solved: &SolvedModel, slab: &Slab) -> Vec<Exhibit> {
    let cases: Vec<_> = solved
        .loading
        .cases
        .iter()
        .enumerate()
        .filter(|(_, case)| case.alternative.is_none())
        .take(MOST_CASES)
        .collect();
    let read = |&point: &[f64; 2]| {
        slab.probe(point)
            .map(|probe| probe.read(&solved.structure.model, cases.iter().map(|(i, _)| &solved.effects.solutions[*i])))
    };
    let Some(states) = slab.mesh.points.par_iter().map(read).collect::<Option<Vec<_>>>() else { return Vec::new() };
    let mut exhibits = Vec::from_iter(slab.warnings.iter().map(|warning| Exhibit::Caution(warning.text.clone())));
    for (k, (_, case)) in cases.iter().enumerate() {
        let size = |index: usize| states.iter().map(|state| state[k][index].abs()).fold(0.0, f64::max);
        let second = if size(2) > 0.5 * size(1) { 2 } else { 1 };
        for component in [&SLAB_COMPONENTS[0], &SLAB_COMPONENTS[second], &SLAB_COMPONENTS[10]]
            .into_iter()
            .take(if k == 0 { 3 } else { 2 })
            .filter(|component| size(component.index) > 0.0)
        {
            let values: Vec<_> = states.iter().map(|state| state[k][component.index]).collect();
            exhibits.push(
                slab.contour(
                    text!("{} from {}", "{} fra {}", component.key, case.name.text),
                    &values,
                    Unit::of(shown(component).1),
                )
                .into(),
            );
        }
    }
    exhibits
}

/// The named points of the first load cases, on the model's own mesh and on another.
pub fn convergence(solved: &SolvedModel, meshes: &[Remeshed]) -> Vec<Exhibit> {
    let others: Vec<_> = meshes
        .iter()
        .filter_map(|mesh| Some((mesh.factor, mesh.study.models.iter().find(|other| other.name == solved.name)?)))
        .collect();
    let Some((_, slab)) = solved.structure.slabs.iter().next().filter(|_| !others.is_empty()) else {
        return Vec::new();
    };
    let mut all: Vec<_> = others.into_iter().chain([(1.0, solved)]).collect();
    all.sort_by(|a, b| b.0.total_cmp(&a.0));
    let heads = all.iter().map(|(factor, other)| {
        text!("{}, {} shells", "{}, {} skall", amount(factor * slab.size, "m"), other.structure.model.shells.len())
    });
    let words = [text!("Case", "Tilfelle"), text!("Place", "Sted"), text!("Value", "Verdi")]
        .into_iter()
        .chain(heads)
        .chain([text!("Last change", "Siste endring")]);
    let mut table = Table::new(
        text!("Results on meshes of different sizes", "Resultater med ulike elementstørrelser"),
        words.map(Column::words),
    );
    for (index, case) in solved.loading.cases.iter().enumerate().filter(|(_, case)| case.alternative.is_none()).take(2)
    {
        let mut row =
            |place: Text, component: &crate::study::results::Component, value: &dyn Fn(&SolvedModel) -> Option<f64>| {
                let Some(values) = all
                    .iter()
                    .map(|(_, other)| value(other))
                    .collect::<Option<Vec<_>>>()
                    .filter(|values| values[values.len() - 1] != 0.0)
                else {
                    return;
                };
                let change = text!(
                    "{} %",
                    "{} %",
                    Number::decimals(100.0 * (values[values.len() - 1] / values[values.len() - 2] - 1.0), 1)
                );
                let cells = [Cell::name(&case.name), Cell::Text(place), Cell::Symbol(shown(component).0)];
                table.row(
                    cells
                        .into_iter()
                        .chain(values.iter().map(|&value| Cell::Amount(value, column(component).unit)))
                        .chain([Cell::Text(change)]),
                );
            };
        let sag = |other: &SolvedModel| {
            other
                .structure
                .model
                .shells
                .iter()
                .flat_map(|shell| shell.nodes)
                .map(|node| other.effects.solutions[index].motion[node].z)
                .max_by(|a, b| a.abs().total_cmp(&b.abs()))
        };
        row(text!("largest", "størst"), &SLAB_COMPONENTS[10], &sag);
        for (name, point) in
            solved.structure.points.iter().filter(|(_, point)| !matches!(point.probe, Probe::Section { .. })).take(8)
        {
            let component = &components(&point.probe)[if matches!(point.probe, Probe::Cut(_)) { 4 } else { 0 }];
            row(Text::same(name), component, &|other| {
                Some(
                    other.effects.site(other.structure.points.named(name)?.probe.clone()).states[index]
                        [component.index],
                )
            });
        }
    }
    let words = text!(
        "The model was solved again on other meshes. Forces at a point support or under a point load do not converge, and must be read some way from it.",
        "Modellen er løst på nytt med andre elementnett. Krefter ved et punktopplegg eller under en punktlast konvergerer ikke, og må leses av et stykke unna."
    );
    vec![Exhibit::Paragraph(words), table.into()]
}
