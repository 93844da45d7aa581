//! The list of symbols, and the listing of each model.

use super::{anchor, by_model};
use crate::calc::{Sheet, Text, text};
use crate::exhibit::{Cell, Column, Table, Topic};
use crate::study::{SolvedModel, Study};

/// The most nodes or elements that are listed. The report carries its whole input in any case.
const MOST_ROWS: usize = 400;

pub fn sheets(study: &Study) -> impl Iterator<Item = &Sheet> {
    let calculated = study.actions.iter().chain(&study.calculations).map(|(_, calculated)| &calculated.sheet);
    study
        .checks()
        .filter_map(|check| check.sheet.as_ref())
        .chain(calculated)
        .chain(study.catalogue.materials.iter().map(|(_, material)| &material.sheet))
}

/// The symbols that several sheets use with one meaning. Every sheet explains its own as well.
pub fn symbols(study: &Study) -> Vec<Topic> {
    let mut uses = std::collections::BTreeMap::<(String, &str), Vec<&Text>>::new();
    for definition in sheets(study)
        .flat_map(Sheet::lines)
        .map(|line| &line.definition)
        .filter(|definition| !definition.text.en.is_empty())
    {
        uses.entry((definition.symbol.name.to_lowercase(), &definition.symbol.name))
            .or_default()
            .push(&definition.text);
    }
    let mut shared: Vec<_> =
        uses.into_iter().filter(|(_, texts)| texts.len() > 1 && texts.iter().all(|text| *text == texts[0])).collect();
    let mut counts: Vec<_> = shared.iter().map(|(_, texts)| texts.len()).collect();
    counts.sort_by(|a, b| b.cmp(a));
    shared.retain(|(_, texts)| counts.get(60).is_none_or(|least| texts.len() > *least));
    let columns = [text!("Symbol", "Symbol"), text!("Meaning", "Betydning")].map(Column::words);
    let mut table = Table::new(Text::default(), [columns.clone(), columns].concat());
    let (left, right) = shared.split_at(shared.len().div_ceil(2));
    for (i, own) in left.iter().enumerate() {
        table.row(
            [own]
                .into_iter()
                .chain(right.get(i))
                .flat_map(|((_, symbol), texts)| [Cell::Symbol(symbol.to_string()), Cell::Text(texts[0].clone())]),
        );
    }
    Vec::from_iter((!shared.is_empty()).then(|| Topic::new(text!("Symbols", "Symboler"), vec![table.into()])))
}

fn model(solved: &SolvedModel) -> Vec<Topic> {
    let (structure, model) = (&solved.structure, &solved.structure.model);
    let mut nodes = Table::new(
        text!("Named nodes", "Navngitte knutepunkter"),
        [Column::words(text!("Node", "Knutepunkt"))]
            .into_iter()
            .chain(["X", "Y", "Z"].map(|axis| Column::symbol(axis, "m"))),
    );
    for (name, &node) in structure.nodes.iter().take(MOST_ROWS) {
        nodes.row([Cell::name(name)].into_iter().chain(model.nodes[node].at.iter().map(|&c| Cell::Given(c))));
    }
    let words = [
        Column::words(text!("Member", "Stav")),
        Column::titled(text!("From", "Fra"), "m"),
        Column::titled(text!("To", "Til"), "m"),
        Column::words(text!("Section", "Tverrsnitt")),
    ];
    let more = [
        Column::symbol("h", "m"),
        Column::symbol("A", "m2"),
        Column::symbol("I_y", "m4"),
        Column::symbol("Z", "m"),
        Column::words(text!("Released", "Frigjort")),
    ];
    let mut elements = Table::new(
        text!("Beam elements, with the level of their middle", "Bjelkeelementer, med nivået til midtpunktet"),
        words.into_iter().chain(more),
    );
    let segments = structure.members.iter().flat_map(|(name, member)| {
        member.segments.iter().filter_map(move |segment| Some((name, segment, segment.element()?)))
    });
    for (name, segment, index) in segments.take(MOST_ROWS) {
        let (section, element) = (segment.built(), &model.elements[index]);
        let released = |end: usize| {
            Vec::from_iter(
                ["N", "Vy", "Vz", "T", "My", "Mz"]
                    .into_iter()
                    .zip(element.releases[end])
                    .filter(|(_, is)| *is)
                    .map(|(name, _)| name),
            )
            .join(", ")
        };
        let releases = if element.releases == [[false; 6]; 2] {
            String::new()
        } else {
            format!("{} | {}", released(0), released(1))
        };
        let values = [section.moments.a, section.moments.iy]
            .map(|value| Cell::Given(crate::calc::Number::significant(value, 4).value()));
        let depth = section.shape.polygon().map(|polygon| polygon.bounds()).map(|[low, high]| high[1] - low[1]);
        let cells =
            [Cell::name(name), Cell::Result(segment.ends[0]), Cell::Result(segment.ends[1]), Cell::name(&section.name)];
        elements.row(
            cells
                .into_iter()
                .chain([depth.map_or(Cell::Empty, Cell::Result)])
                .chain(values)
                .chain([Cell::Result(model.point(index, element.length / 2.0).z), Cell::name(releases)]),
        );
    }
    let mut links = Table::new(
        text!("Rigid links", "Stive forbindelser"),
        [text!("From", "Fra"), text!("To", "Til")].map(Column::words),
    );
    solved.block.links.iter().for_each(|(_, link)| {
        links.row([
            Cell::name(&link.from),
            Cell::name(Vec::from_iter(link.to.0.iter().map(|to| to.text.as_str())).join(", ")),
        ])
    });
    let tables = [nodes, elements, links].into_iter().filter(|table| !table.rows.is_empty()).map(Into::into);
    vec![Topic::new(text!("Model listing", "Modellutskrift"), tables.collect()).anchored(anchor(solved, "listing"))]
}

pub fn listing(study: &Study) -> Vec<Topic> {
    by_model(study, "appendix", model)
}
