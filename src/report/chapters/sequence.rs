//! The order of construction.

use super::pictures::silhouette;
use super::view::View;
use crate::calc::{DAY, Text, amount, text};
use crate::exhibit::{Anchor, Cell, Column, Drawing, Exhibit, Fill, Item, Pen, Table};
use crate::model::construction::{Origin, Stage};
use crate::study::SolvedModel;

pub fn exhibits(solved: &SolvedModel) -> Vec<Exhibit> {
    let (construction, model) = (&solved.construction, &solved.structure.model);
    let columns = [
        Column::words(text!("Stage", "Fase")),
        Column::titled(text!("Day", "Døgn"), ""),
        Column::words(text!("Events", "Hendelser")),
    ];
    let mut table = Table::new(text!("Stages", "Byggefaser"), columns);
    let is_listed = |stage: &&Stage| stage.origin != Origin::Casting || construction.stages.len() < 40;
    // Cantilevers that keep in step share a row.
    let stages: Vec<_> = construction.stages.iter().filter(is_listed).collect();
    for alike in stages.chunk_by(|a, b| a.origin != Origin::Project && a.day == b.day && a.events == b.events) {
        let names = Text::list(alike.iter().map(|stage| Text::same(stage.name.text.as_str())), ", ");
        table.row([Cell::Text(names), Cell::Given(alike[0].day / DAY), Cell::Text(alike[0].events.clone())]);
    }
    let Some(programme) = &construction.programme else {
        let words = text!(
            "The checks take all loads on the finished structure in one step.",
            "Kontrollene regner alle laster på den ferdige konstruksjonen i ett trinn."
        );
        return if table.rows.is_empty() { Vec::new() } else { vec![Exhibit::Paragraph(words), table.into()] };
    };
    let grown: Vec<_> = (0..programme.stages.len())
        .filter(|&i| i == 0 || programme.stages[i].elements != programme.stages[i - 1].elements)
        .collect();
    let shown: indexmap::IndexSet<_> = (0..5).map(|i| grown[(grown.len() - 1) * i / 4]).collect();
    let (view, [low, high]) = (View::main(model), model.bounds());
    let (mut drawing, drop) = (
        Drawing::new(text!("The structure in some of its stages", "Konstruksjonen i noen av byggefasene"), 330.0),
        high.z - low.z + 0.05 * (high - low).norm(),
    );
    for (row, &stage) in shown.iter().enumerate() {
        let lowered = |points: Vec<[f64; 2]>| points.into_iter().map(|[x, z]| [x, z - drop * row as f64]).collect();
        let members = solved.structure.members.iter().map(|(_, member)| member);
        for (member, (segment, element)) in members.flat_map(|member| member.beams().map(move |beam| (member, beam))) {
            let (axis, is_built) = (
                [0.0, model.elements[element].length].map(|x| view.point(model.point(element, x))).into(),
                programme.stages[stage].elements[element],
            );
            drawing.add(
                silhouette(model, member, segment, |at| view.point(at))
                    .filter(|_| is_built)
                    .map_or(Item::Line(lowered(axis), if is_built { Pen::Thick } else { Pen::Hair }), |body| {
                        Item::Area(vec![lowered(body)], Pen::Thin, Fill::Light)
                    }),
            );
        }
        let label = text!(
            "{}, day {}",
            "{}, døgn {}",
            construction.stages[stage].name.text,
            amount(construction.stages[stage].day / DAY, "")
        );
        drawing.add(Item::Label([view.point(low)[0], low.z - drop * row as f64], Anchor::Right, label));
    }
    Vec::from_iter((shown.len() > 1).then(|| drawing.into())).into_iter().chain([table.into()]).collect()
}
