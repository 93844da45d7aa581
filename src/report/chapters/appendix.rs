//! The list of symbols, and the listing of each model.

use super::{anchor, by_model, length};
use crate::calc::{Sheet, Text, text};
use crate::exhibit::{Cell, Column, Exhibit, Table, Topic};
use crate::project::schema::report::Detail;
use crate::study::supplement::library::InUse;
use crate::study::{Assessment, SolvedModel};

/// The most symbols that are listed, and the most nodes in a standard report.
const MOST_SYMBOLS: usize = 60;
const MOST_NODES: usize = 100;

/// The symbols that several sheets use with one meaning. Every sheet explains its own, so only a full report lists them.
pub fn symbols(assessment: &Assessment) -> Vec<Topic> {
    if assessment.project.report.detail != Detail::Full {
        return Vec::new();
    }
    let sheets = InUse::new(assessment).sheets(assessment.study());
    let mut uses = std::collections::BTreeMap::<(String, &str), Vec<&Text>>::new();
    for definition in sheets
        .into_iter()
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
    shared.retain(|(_, texts)| counts.get(MOST_SYMBOLS).is_none_or(|least| texts.len() > *least));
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

fn nodes(solved: &SolvedModel) -> Table {
    let (structure, model) = (&solved.structure, &solved.structure.model);
    let mut nodes = Table::new(
        text!("Named nodes", "Navngitte knutepunkter"),
        [Column::words(text!("Node", "Knutepunkt"))]
            .into_iter()
            .chain(["X", "Y", "Z"].map(|axis| Column::symbol(axis, "m"))),
    );
    for (name, &node) in structure.nodes.iter() {
        nodes.row([Cell::name(name)].into_iter().chain(model.nodes[node].at.iter().map(|&c| Cell::Given(c))));
    }
    nodes
}

fn elements(solved: &SolvedModel) -> Table {
    let (structure, model) = (&solved.structure, &solved.structure.model);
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
    for (name, segment, index) in segments {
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
    elements
}

fn links(solved: &SolvedModel) -> Table {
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
    links
}

/// A standard report keeps the nodes of a frame, which no other table places. Girders are placed by their spans.
fn model(solved: &SolvedModel, detail: Detail) -> Vec<Topic> {
    let is_frame = solved.structure.members.iter().any(|(_, member)| member.start.is_none());
    let is_listed = |table: &Table| detail == Detail::Standard && is_frame && table.rows.len() <= MOST_NODES;
    let (nodes, links) = (nodes(solved), links(solved));
    let tables = [
        (is_listed(&nodes), nodes, text!("the named nodes", "de navngitte knutepunktene")),
        (false, elements(solved), text!("the beam elements", "bjelkeelementene")),
        (is_listed(&links), links, text!("the rigid links", "de stive forbindelsene")),
    ];
    let mut exhibits: Vec<Exhibit> = Vec::new();
    let mut left_out = Vec::new();
    for (is_listed, table, what) in tables.into_iter().filter(|(_, table, _)| !table.rows.is_empty()) {
        if is_listed || detail == Detail::Full {
            exhibits.push(table.into());
        } else {
            left_out.push(what);
        }
    }
    if !left_out.is_empty() {
        exhibits.push(length::left_out(Text::list(left_out, ", ")));
    }
    vec![Topic::new(text!("Model listing", "Modellutskrift"), exhibits).anchored(anchor(solved, "listing"))]
}

pub fn listing(assessment: &Assessment) -> Vec<Topic> {
    by_model(assessment.study(), "appendix", |solved| model(solved, assessment.project.report.detail))
}
