//! Slabs: their loads in plan, contour plots, and the convergence of the mesh.

use super::shown;
use super::view::View;
use crate::analysis::Load;
use crate::calc::{Number, Text, Unit, amount, text};
use crate::exhibit::{Cell, Column, Contours, Drawing, Exhibit, Fill, Item, Pen, Table};
use crate::model::loading::LoadCase;
use crate::model::structure::Slab;
use crate::project::schema::report::Detail;
use crate::report::length;
use crate::study::SolvedModel;
use crate::study::results::SLAB_COMPONENTS;
use crate::study::supplement::convergence::Convergence;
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

pub fn contours(solved: &SolvedModel, slab: &Slab, detail: Detail) -> Vec<Exhibit> {
    let all = Vec::from_iter(solved.loading.cases.iter().enumerate().filter(|(_, case)| case.alternative.is_none()));
    let (cases, others) = all.split_at(all.len().min(length::most(detail, MOST_CASES)));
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
            let contours = Contours {
                outline: &slab.outline,
                nodes: &slab.mesh.points,
                elements: &slab.mesh.quads,
                values: &values,
            };
            let caption = text!("{} from {}", "{} fra {}", component.key, case.name.text);
            exhibits.push(contours.drawing(caption, Unit::of(shown(component).1)).into());
        }
    }
    if !others.is_empty() {
        let names = length::some_of(others.iter().map(|(_, case)| case.name.text.as_str()));
        exhibits.push(length::left_out(text!("the plots of {}", "figurene for {}", names)));
    }
    exhibits
}

/// The named points of the first load cases, on the model's own mesh and on others.
pub fn convergence(convergence: &Convergence) -> Vec<Exhibit> {
    let mut heads = vec![text!("Case", "Tilfelle"), text!("Place", "Sted"), text!("Value", "Verdi")];
    for mesh in &convergence.meshes {
        heads.push(text!("{}, {} shells", "{}, {} skall", amount(mesh.size, "m"), mesh.shells));
    }
    heads.push(text!("Last change", "Siste endring"));
    let mut table = Table::new(
        text!("Results on meshes of different sizes", "Resultater med ulike elementstørrelser"),
        heads.into_iter().map(Column::words),
    );
    for result in &convergence.results {
        let place = result.point.map_or(text!("largest", "størst"), Text::same);
        let (symbol, unit) = shown(result.component);
        let mut cells = vec![Cell::name(&result.case.name), Cell::Text(place), Cell::Symbol(symbol)];
        cells.extend(result.values.iter().map(|&value| Cell::Amount(value, Unit::of(unit))));
        cells.push(Cell::Text(text!("{} %", "{} %", Number::decimals(100.0 * result.last_change(), 1))));
        table.row(cells);
    }
    let words = text!(
        "The model was solved again on other meshes. The table compares at most two load cases and eight named points. Forces at a point support or under a point load do not converge, and must be read some way from it.",
        "Modellen er løst på nytt med andre elementnett. Tabellen sammenligner høyst to lasttilfeller og åtte navngitte punkter. Krefter ved et punktopplegg eller under en punktlast konvergerer ikke, og må leses av et stykke unna."
    );
    vec![Exhibit::Paragraph(words), table.into()]
}
