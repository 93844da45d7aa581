//! How the chapters keep short, and how they say what they leave out.

use crate::calc::{Text, text};
use crate::exhibit::{Cell, Exhibit, Table, Topic};
use crate::project::schema::report::Detail;
use indexmap::IndexMap;

/// The most names that a sentence lists.
const MOST_NAMES: usize = 12;
/// A table with more rows than this is worth shortening.
pub const LONG_TABLE: usize = 12;

/// How many of something a report shows. A full one shows all.
pub fn most(detail: Detail, usual: usize) -> usize {
    if detail == Detail::Full { usize::MAX } else { usual }
}

/// Some names, or the first of them and the number of the others.
pub fn some_of<'a>(names: impl IntoIterator<Item = &'a str>) -> Text {
    let names = Vec::from_iter(names);
    if names.len() <= MOST_NAMES {
        return Text::same(names.join(", "));
    }
    let (first, others) = names.split_at(MOST_NAMES - 2);
    text!("{} and {} more", "{} og {} til", first.join(", "), others.len())
}

/// Names something that only a full report prints.
pub fn left_out(what: Text) -> Exhibit {
    Exhibit::Paragraph(text!(
        "Left out, and printed with “detail: full”: {}.",
        "Utelatt, og tatt med ved «detail: full»: {}.",
        what
    ))
}

/// Says that some figures are not drawn, however full the report.
pub fn only_the_first(drawn: usize, all: usize) -> Option<Exhibit> {
    (drawn < all).then(|| {
        Exhibit::Paragraph(text!(
            "Only the first {} of {} such figures are drawn.",
            "Bare de {} første av {} slike figurer er tegnet.",
            drawn,
            all
        ))
    })
}

/// The first of some figures, and a word on the others.
pub fn first_figures(mut figures: Vec<Exhibit>, most: usize) -> Vec<Exhibit> {
    let note = only_the_first(most, figures.len());
    figures.truncate(most);
    figures.extend(note);
    figures
}

/// A long table in which the rows that differ only by the name in their first cell are one. Nothing is lost by it.
pub fn with_alike_rows_joined(table: Table) -> Table {
    if table.rows.len() <= LONG_TABLE {
        return table;
    }
    let mut alike: IndexMap<String, (Vec<Text>, &[Cell])> = IndexMap::new();
    for row in &table.rows {
        let [Cell::Text(name), rest @ ..] = &row[..] else { return table.clone() };
        // Lengths that differ by round-off are alike.
        alike.entry(format!("{rest:.6?}")).or_insert((Vec::new(), rest)).0.push(name.clone());
    }
    let mut joined = Table::new(table.caption.clone(), table.columns.clone());
    for (names, rest) in alike.into_values() {
        joined.row([Cell::Text(Text::list(names, ", "))].into_iter().chain(rest.iter().cloned()));
    }
    joined
}

/// A chapter of a brief report: its tables and sheets, and a word on the figures that it lacks.
pub fn without_figures(chapter: &str, topics: Vec<Topic>) -> Vec<Topic> {
    let is_figure = |exhibit: &Exhibit| matches!(exhibit, Exhibit::Plot(_) | Exhibit::Drawing(_));
    let mut kept = Vec::new();
    let mut figures = 0;
    let mut emptied = Vec::new();
    for mut topic in topics {
        let before = topic.exhibits.len();
        topic.exhibits.retain(|exhibit| !is_figure(exhibit));
        figures += before - topic.exhibits.len();
        if before > 0 && topic.exhibits.is_empty() {
            emptied.push(topic.anchor);
            emptied.extend(topic.stands_for);
        } else {
            kept.push(topic);
        }
    }
    if figures > 0 {
        let words = text!(
            "Left out of this brief report, and printed with “detail: standard”: the figures of this chapter ({}).",
            "Utelatt i denne korte rapporten, og tatt med ved «detail: standard»: figurene i dette kapitlet ({}).",
            figures
        );
        let topic = Topic::new(text!("Figures", "Figurer"), vec![Exhibit::Paragraph(words)]);
        kept.push(Topic { stands_for: emptied, ..topic.anchored(format!("{chapter}.figures")) });
    }
    kept
}
