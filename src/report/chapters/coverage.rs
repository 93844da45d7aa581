//! What was verified of each part and what was not: the summary's table, and the list of what is open or waived.

use crate::calc::{Language, Text, amount, text};
use crate::checks::coverage::{Entry, Piece, Status};
use crate::exhibit::{Cell, Column, Exhibit, Table};
use crate::project::schema::coverage::Topic;
use crate::report::Wording;
use crate::study::Study;
use indexmap::IndexMap;
use serde::Serialize;
use std::collections::{BTreeMap, BTreeSet};

/// The most parts that the summary names in one line.
const MOST_NAMED: usize = 6;

/// Some topics of some parts that are open or waived for one reason.
pub struct Omission<'a> {
    pub status: Status,
    parts: Vec<&'a str>,
    /// Where on them, unless all of each is meant.
    piece: Option<Text>,
    /// None for a check of no part, whose name says what it is about.
    topics: Vec<Topic>,
    pub reason: Text,
}

/// Parts against topics. Parts that stand alike share a row.
#[derive(Serialize)]
pub struct Matrix {
    topics: Vec<String>,
    rows: Vec<Row>,
}

#[derive(Serialize)]
struct Row {
    parts: String,
    /// For each topic.
    marks: Vec<BTreeSet<Mark>>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(rename_all = "snake_case")]
enum Mark {
    Pass,
    Fail,
    Open,
    Waived,
}

fn metres(length: f64) -> Text {
    amount((length * 100.0).round() / 100.0 + 0.0, "")
}

fn range([from, to]: [f64; 2]) -> Text {
    if metres(from) == metres(to) { metres(from) } else { text!("{}–{}", "{}–{}", metres(from), metres(to)) }
}

fn piece(piece: &Piece) -> Option<Text> {
    if let Piece::Stretches(stretches) = piece {
        let all = Text::list(stretches.iter().copied().map(range), "; ");
        return Some(text!("at {}\u{a0}m", "ved {}\u{a0}m", all));
    }
    let [x, y] = piece.ranges()?.map(range);
    Some(text!(
        "within X\u{a0}=\u{a0}{}\u{a0}m and Y\u{a0}=\u{a0}{}\u{a0}m",
        "innenfor X\u{a0}=\u{a0}{}\u{a0}m og Y\u{a0}=\u{a0}{}\u{a0}m",
        x,
        y
    ))
}

fn names(parts: &[&str], most: usize) -> Text {
    if parts.len() <= most {
        return Text::same(parts.join(", "));
    }
    let named = most - 1;
    text!("{} and {} more", "{} og {} til", parts[..named].join(", "), parts.len() - named)
}

impl Omission<'_> {
    /// With at most so many of its parts named.
    fn what(&self, most: usize) -> Text {
        let mut what = names(&self.parts, most);
        if let Some(piece) = &self.piece {
            what = what.then(" ", piece);
        }
        if !self.topics.is_empty() {
            what = what.then(": ", &Text::list(self.topics.iter().map(|topic| topic.words()), ", "));
        }
        what
    }

    pub fn in_brief(&self) -> Text {
        self.what(MOST_NAMED)
    }
}

/// The project's own title of a check that is on no part.
fn title<'a>(study: &'a Study, entry: &'a Entry) -> &'a str {
    let own = study.checks().find(|check| entry.part.is_none() && check.entry == entry.on);
    own.map_or(&entry.on, |check| check.heading.as_deref().unwrap_or(&check.entry))
}

/// What is open, and then what is waived.
pub fn omissions(study: &Study) -> Vec<Omission<'_>> {
    let mut by_part: IndexMap<_, Vec<Topic>> = IndexMap::new();
    for entry in study.coverage().iter().filter(|entry| matches!(entry.status, Status::Open | Status::Waived)) {
        let key = (title(study, entry), entry.status, piece(&entry.piece), entry.reason.clone().unwrap_or_default());
        let topics = by_part.entry(key).or_default();
        if entry.part.is_some() || entry.topic != Topic::Other {
            topics.push(entry.topic);
        }
    }
    let mut alike: IndexMap<_, Vec<&str>> = IndexMap::new();
    for ((part, status, piece, reason), topics) in by_part {
        alike.entry((status, piece, reason, topics)).or_default().push(part);
    }
    let omission = |((status, piece, reason, topics), parts)| Omission { status, parts, piece, topics, reason };
    let mut all = Vec::from_iter(alike.into_iter().map(omission));
    all.sort_by_key(|omission| omission.status);
    all
}

impl Matrix {
    pub fn new(study: &Study, wording: &Wording, language: Language) -> Self {
        let mut failing = BTreeSet::new();
        for solved in &study.models {
            for check in solved.checks.iter().filter(|check| check.verdict() == Some(false)) {
                for part in &check.parts {
                    failing.extend(check.covers.iter().chain([&check.topic]).map(|&topic| (&solved.name, part, topic)));
                }
            }
        }
        let mut by_part: IndexMap<&str, BTreeMap<Topic, BTreeSet<Mark>>> = IndexMap::new();
        for entry in study.coverage() {
            let Some(part) = &entry.part else { continue };
            let fails_in_sheet = study
                .findings
                .iter()
                .any(|check| check.verdict() == Some(false) && entry.sheets.contains(&check.entry));
            let fails = fails_in_sheet || failing.contains(&(&entry.model, part, entry.topic));
            let mark = match entry.status {
                Status::Open => Mark::Open,
                Status::Waived => Mark::Waived,
                Status::Checked if fails => Mark::Fail,
                Status::Checked => Mark::Pass,
                Status::OutOfScope => continue,
            };
            let marks = by_part.entry(&entry.on).or_default().entry(entry.topic).or_default();
            marks.insert(mark);
            if fails {
                marks.insert(Mark::Fail);
            }
        }
        let topics = BTreeSet::from_iter(by_part.values().flat_map(|marks| marks.keys().copied()));
        let mut alike: IndexMap<_, Vec<&str>> = IndexMap::new();
        for (part, mut marks) in by_part {
            let row = Vec::from_iter(topics.iter().map(|topic| marks.remove(topic).unwrap_or_default()));
            alike.entry(row).or_default().push(part);
        }
        let row = |(marks, parts): (_, Vec<&str>)| Row {
            parts: wording.printed(&names(&parts, MOST_NAMED), language),
            marks,
        };
        Self {
            topics: topics.iter().map(|topic| topic.words().get(language).into()).collect(),
            rows: alike.into_iter().map(row).collect(),
        }
    }
}

/// The conclusion's list, in which every part is named.
pub fn exhibits(study: &Study) -> Vec<Exhibit> {
    let columns = [text!("What", "Hva"), text!("Status", "Status"), text!("Why", "Hvorfor")].map(Column::words);
    let mut table = Table::new(text!("What was not checked", "Det som ikke er kontrollert"), columns);
    for omission in omissions(study) {
        let status = if omission.status == Status::Open { text!("open", "åpent") } else { text!("waived", "frafalt") };
        table.row([Cell::Text(omission.what(usize::MAX)), Cell::Text(status), Cell::Text(omission.reason)]);
    }
    let mut exhibits = Vec::new();
    if !table.rows.is_empty() {
        exhibits.push(table.into());
    }
    if study.coverage().iter().any(|entry| entry.part.is_some()) {
        exhibits.push(Exhibit::Paragraph(crate::checks::significance::rule()));
    }
    exhibits
}
