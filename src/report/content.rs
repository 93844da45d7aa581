//! Exhibits as the templates see them: in one language, rounded, drawn, and linked to where each value came from.

use super::typed::Typed;
use super::wording::Wording;
use super::{drawing, plot};
use crate::calc::{Argument, FIGURES, Language, Line, LineId, Notation, Number, Origin, Row, Sheet, Text};
use crate::exhibit::{Cell, Column, Exhibit, Table, Topic};
use crate::project::fingerprint;
use indexmap::IndexMap;
use rayon::prelude::*;
use serde::Serialize;
use std::collections::{BTreeMap, BTreeSet, HashMap};
use typst::foundations::Bytes;

/// The characters of a table that surely fit a line.
const LINE: usize = 100;
/// More columns than this may fill the line, and leave nothing to one that takes the spare width.
const MOST_BESIDE_STRETCHED: usize = 8;

pub struct Content {
    /// The topics of each chapter.
    pub chapters: IndexMap<&'static str, minijinja::Value>,
    /// The names of each chapter's topics.
    pub names: Vec<(&'static str, String)>,
    /// The names of the topics that are left out, each with that of the one that stands for it.
    pub stand_ins: IndexMap<String, String>,
    pub figures: BTreeMap<String, Bytes>,
    /// The fingerprints of its lines, rows and figures, by which a later revision knows what is new.
    printed: BTreeSet<u128>,
}

#[derive(Serialize)]
struct Section {
    title: String,
    level: usize,
    name: String,
    label: String,
    exhibits: Vec<Shown>,
}

#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
enum Shown {
    Heading { text: String },
    Paragraph { text: String },
    Caution { text: String },
    Sheet { title: String, rows: Vec<Step> },
    Table { caption: String, label: String, columns: Vec<Head>, rows: Vec<TableRow>, total: bool },
    Figure { caption: String, file: String, width: f64, legend: Vec<plot::Key>, changed: bool },
}

/// A row of a sheet. The fields that end in `math` are typst mathematics.
#[derive(Serialize, Default)]
struct Step {
    /// `given`, `formula`, `heading` or `note`.
    kind: &'static str,
    text: String,
    clause: String,
    label: String,
    symbol_math: String,
    formula_math: String,
    numbers_math: String,
    result_math: String,
    /// For a utilisation: whether it passes.
    passes: Option<bool>,
    changed: bool,
}

#[derive(Serialize)]
struct Head {
    title: String,
    symbol_math: String,
    unit: String,
    is_number: bool,
    /// Its share of the spare width, or zero if it needs none.
    stretch: usize,
}

#[derive(Serialize)]
struct TableRow {
    cells: Vec<Field>,
    changed: bool,
}

#[derive(Serialize, Default)]
struct Field {
    text: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    symbol_math: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    link: Option<String>,
    /// The length of a utilisation's bar, where 1 is the limit.
    #[serde(skip_serializing_if = "Option::is_none")]
    bar: Option<f64>,
    /// `pass`, `fail` or `not_checked`.
    #[serde(skip_serializing_if = "Option::is_none")]
    verdict: Option<&'static str>,
}

/// The typst label of an anchor.
pub fn label(anchor: &str) -> String {
    format!("at{:012x}", fingerprint(&anchor) >> 80)
}

struct Writer<'a> {
    language: Language,
    typed: &'a Typed,
    wording: &'a Wording,
    old: Option<&'a Content>,
    printed: BTreeSet<u128>,
    /// The label of each line that has been shown.
    lines: HashMap<LineId, String>,
    /// The topic being written, how many labels it has given, and its last table.
    topic: String,
    count: usize,
    last_table: Option<String>,
}

impl Writer<'_> {
    fn words(&self, text: &Text) -> String {
        self.wording.printed(text, self.language)
    }

    fn next_label(&mut self) -> String {
        self.count += 1;
        label(&format!("{} {}", self.topic, self.count))
    }

    fn is_new(&mut self, printed: impl std::hash::Hash) -> bool {
        let print = fingerprint(&(&self.topic, printed));
        self.printed.insert(print);
        self.old.is_some_and(|old| !old.printed.contains(&print))
    }

    /// The label of the place in the report where a line's value comes from.
    fn source(&self, line: &Line) -> Option<String> {
        match line.origin {
            Origin::Own => None,
            Origin::Line(id) => self.lines.get(&id).cloned(),
            Origin::Rule(_) => Some(label("rules")),
            Origin::Force(_) => self.last_table.clone(),
        }
    }

    fn line(&mut self, line: &Line) -> Step {
        let line = &line.with_typed(|shown| self.typed.has(shown));
        let (notation, name) = (Notation::Typst(self.language), &line.definition.symbol.name);
        let linked = |target: Option<&String>, text: String| {
            target.map_or(text.clone(), |label| format!("#link(label(\"{label}\"), {text})"))
        };
        let origin = |argument: &Argument, text| linked(self.lines.get(&argument.line), text);
        let is_given = line.definition.expr.is_none();
        let result = line.printed_result(notation);
        let symbol_for = |name: &str| self.wording.symbol(name, self.language);
        let formula = line.symbolic_with(notation, &symbol_for);
        let formula = formula.filter(|formula| *formula != result && *formula != symbol_for(name));
        // A line without a description may work out a key of the input.
        let symbol_math = if line.definition.text.en.is_empty() {
            self.wording.key_or_symbol(name, self.language)
        } else {
            symbol_for(name)
        };
        let step = Step {
            kind: if is_given { "given" } else { "formula" },
            text: self.words(&line.definition.text),
            clause: self.wording.source(&line.definition.clause, self.language),
            symbol_math,
            formula_math: formula.unwrap_or_default(),
            numbers_math: line.substituted_with(notation, &origin).unwrap_or_default(),
            result_math: linked(self.source(line).as_ref(), result.clone()),
            passes: line.passes(),
            ..Step::default()
        };
        let label = self.next_label();
        self.lines.insert(line.id, label.clone());
        Step { label, changed: self.is_new((name, result)), ..step }
    }

    fn sheet(&mut self, title: &Text, sheet: &Sheet) -> Shown {
        let title = self.words(title);
        let step = |row: &Row| match row {
            Row::Line(line) => self.line(line),
            Row::Heading(text) => Step { kind: "heading", text: self.words(text), ..Step::default() },
            Row::Note(text) => {
                Step { kind: "note", text: self.words(text), changed: self.is_new(text), ..Step::default() }
            }
        };
        Shown::Sheet { title, rows: sheet.rows().iter().map(step).collect() }
    }

    fn field(&self, cell: &Cell, column: &Column, largest: f64) -> Field {
        let (language, plain) = (self.language, |text: String| Field { text, ..Field::default() });
        match cell {
            Cell::Empty => Field::default(),
            Cell::Text(text) => plain(self.words(text)),
            Cell::Clause(text) => plain(self.wording.source(text, language)),
            Cell::Symbol(name) => {
                Field { symbol_math: Some(Notation::Typst(language).symbol(name)), ..Field::default() }
            }
            Cell::Result(value) if self.typed.has(value / column.unit.scale) => {
                plain(self.typed.number(value / column.unit.scale).print(language))
            }
            Cell::Result(value) if (1e-3..1e7).contains(&largest) => {
                let decimals = (FIGURES as f64 - 1.0 - libm::log10(largest).floor()).max(0.0);
                plain(self.typed.in_column(value / column.unit.scale, decimals as usize).print(language))
            }
            Cell::Result(value) => plain(Number::significant(value / column.unit.scale, FIGURES).print(language)),
            Cell::Given(value) => plain(self.typed.number(value / column.unit.scale).print(language)),
            Cell::Amount(value, unit) => plain(
                format!("{}\u{a0}{}", self.typed.result(value / unit.scale).print(language), unit.label_in(language))
                    .trim()
                    .into(),
            ),
            Cell::Utilisation(value) => {
                Field { bar: Some(value.clamp(0.0, 9.0)), ..plain(Number::utilisation(*value, 2).print(language)) }
            }
            Cell::Verdict(verdict) => {
                Field { verdict: Some(crate::study::results::verdict(*verdict)), ..Field::default() }
            }
            Cell::Link(text, anchor) => Field { link: Some(label(anchor)), ..plain(self.words(text)) },
        }
    }

    fn table(&mut self, table: &Table) -> Shown {
        let cells = |i: usize| table.rows.iter().filter_map(move |row| row.get(i));
        let largest = |i: usize| {
            cells(i)
                .filter_map(|cell| if let Cell::Result(value) = cell { Some(value.abs()) } else { None })
                .filter(|v| v.is_finite())
                .fold(0.0, f64::max)
        };
        let largest: Vec<_> =
            table.columns.iter().enumerate().map(|(i, column)| largest(i) / column.unit.scale).collect();
        let mut rows = Vec::new();
        for row in &table.rows {
            let cells: Vec<_> = table
                .columns
                .iter()
                .enumerate()
                .map(|(i, column)| self.field(row.get(i).unwrap_or(&Cell::Empty), column, largest[i]))
                .collect();
            let changed = self.is_new((
                &table.caption,
                Vec::from_iter(cells.iter().map(|cell| (&cell.text, &cell.symbol_math, cell.verdict))),
            ));
            rows.push(TableRow { cells, changed });
        }
        let length = |cell: &Field| cell.text.chars().count() + if cell.bar.is_some() { 9 } else { 0 };
        let longest = |i: usize| rows.iter().map(|row| length(&row.cells[i])).max().unwrap_or(0);
        let width = |(i, column): (usize, &Column)| 2 + longest(i).max(self.words(&column.title).len()).max(7);
        let is_wide = table.columns.iter().enumerate().map(width).sum::<usize>() > LINE;
        let has_spare_width = table.columns.len() <= MOST_BESIDE_STRETCHED;
        let head = |(i, column): (usize, &Column)| {
            let longest = longest(i);
            Head {
                title: self.words(&column.title),
                symbol_math: if column.symbol.is_empty() {
                    String::new()
                } else {
                    Notation::Typst(self.language).symbol(&column.symbol)
                },
                unit: column.unit.label_in(self.language),
                is_number: cells(i).any(|cell| {
                    matches!(cell, Cell::Result(_) | Cell::Given(_) | Cell::Amount(..) | Cell::Utilisation(_))
                }),
                stretch: if is_wide && has_spare_width && longest > 26 { longest.min(90) } else { 0 },
            }
        };
        let columns = table.columns.iter().enumerate().map(head).collect();
        let label = self.next_label();
        self.last_table = Some(label.clone());
        Shown::Table { caption: self.words(&table.caption), label, columns, rows, total: table.total }
    }
}

/// For each anchor that no topic has, the first topic that stands for it.
fn stand_ins(chapters: &[(&'static str, Vec<Topic>)]) -> IndexMap<String, String> {
    let topics = Vec::from_iter(chapters.iter().flat_map(|(_, topics)| topics));
    let present = BTreeSet::from_iter(topics.iter().map(|topic| &topic.anchor));
    let mut stand_ins = IndexMap::new();
    for topic in topics {
        for anchor in topic.stands_for.iter().filter(|anchor| !anchor.is_empty() && !present.contains(anchor)) {
            stand_ins.entry(anchor.clone()).or_insert_with(|| topic.anchor.clone());
        }
    }
    stand_ins
}

impl Content {
    pub fn new(
        chapters: &[(&'static str, Vec<Topic>)],
        language: Language,
        typed: &Typed,
        wording: &Wording,
        old: Option<&Content>,
    ) -> Self {
        let exhibits: Vec<_> =
            chapters.iter().flat_map(|(_, topics)| topics).flat_map(|topic| &topic.exhibits).collect();
        let draw = |exhibit: &&Exhibit| match exhibit {
            Exhibit::Plot(plot) => Some(
                plot::svg(&wording.plot(plot, language), language)
                    .map(|(svg, legend)| (svg, drawing::WIDTH, legend))
                    .map_err(|cause| cause.to_string()),
            ),
            Exhibit::Drawing(drawing) => Some(
                Ok(drawing::svg(&wording.drawing(drawing, language), language))
                    .map(|(svg, width)| (svg, width, Vec::new())),
            ),
            _ => None,
        };
        let mut pictures = exhibits.par_iter().filter_map(draw).collect::<Vec<_>>().into_iter();
        let mut writer = Writer {
            language,
            typed,
            wording,
            old,
            printed: BTreeSet::new(),
            lines: HashMap::new(),
            topic: String::new(),
            count: 0,
            last_table: None,
        };
        let mut content = Self {
            chapters: IndexMap::new(),
            names: Vec::new(),
            stand_ins: stand_ins(chapters),
            figures: BTreeMap::new(),
            printed: BTreeSet::new(),
        };
        let mut labels = BTreeSet::new();
        for (chapter, topics) in chapters {
            let mut sections = Vec::new();
            writer.old = old.filter(|_| *chapter != "changes");
            for topic in topics {
                writer.topic = if topic.anchor.is_empty() {
                    format!("{chapter} {}", topic.title.en)
                } else {
                    topic.anchor.clone()
                };
                while !labels.insert(writer.topic.clone()) {
                    writer.topic.push('\'');
                }
                (writer.count, writer.last_table) = (0, None);
                let show = |exhibit: &Exhibit| match exhibit {
                    Exhibit::Heading(text) => Shown::Heading { text: writer.words(text) },
                    Exhibit::Paragraph(text) => Shown::Paragraph { text: writer.words(text) },
                    Exhibit::Caution(text) => Shown::Caution { text: writer.words(text) },
                    Exhibit::Sheet(title, sheet) => writer.sheet(title, sheet),
                    Exhibit::Table(table) => writer.table(table),
                    Exhibit::Plot(crate::exhibit::Plot { caption, .. })
                    | Exhibit::Drawing(crate::exhibit::Drawing { caption, .. }) => match pictures.next() {
                        Some(Ok((svg, width, legend))) => {
                            // The name is that of its place, as typst never forgets a name and has room for 65 535.
                            let file = format!("figures/{}.svg", writer.next_label());
                            let changed = writer.is_new(&svg);
                            content.figures.insert(file.clone(), Bytes::from_string(svg));
                            Shown::Figure { caption: writer.words(caption), changed, file, width, legend }
                        }
                        failed => Shown::Caution {
                            text: format!(
                                "{}: {}",
                                writer.words(caption),
                                failed.and_then(Result::err).unwrap_or_default()
                            ),
                        },
                    },
                };
                let exhibits = topic
                    .exhibits
                    .iter()
                    .filter(|exhibit| !matches!(exhibit, Exhibit::Table(table) if table.rows.is_empty()))
                    .map(show)
                    .collect();
                content.names.extend((!topic.anchor.is_empty()).then(|| (*chapter, topic.anchor.clone())));
                for name in topic.stands_for.iter().filter(|name| content.stand_ins.get(*name) == Some(&topic.anchor)) {
                    content.names.push((*chapter, name.clone()));
                }
                sections.push(Section {
                    title: writer.words(&topic.title),
                    level: 2 + topic.depth,
                    name: topic.anchor.clone(),
                    label: label(&writer.topic),
                    exhibits,
                });
            }
            content.chapters.insert(chapter, minijinja::Value::from(minijinja::value::Serde(sections)));
        }
        Self { printed: writer.printed, ..content }
    }
}
