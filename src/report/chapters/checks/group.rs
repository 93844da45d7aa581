//! A group of checks: the governing one of each kind, the utilisations of every part, and what was not checked.

use super::sheet::{part_anchor, sheet};
use crate::calc::{Number, Row, Text, text};
use crate::checks::{Check, Part};
use crate::exhibit::{Cell, Column, Exhibit, Table, Topic};
use crate::project::schema::report::Detail;
use crate::report::anchor_of;
use crate::report::chapters::naming::{entry_name, place, rating, utilisation};
use crate::report::chapters::{governing, worked};
use crate::report::length;
use crate::study::supplement::groups::{Group, Kind, governs_its_kind};
use crate::study::supplement::usage::Usage;
use crate::study::{SolvedModel, Study};
use indexmap::{IndexMap, IndexSet};

/// A utilisation below this prints as zero on its sheet.
const ZERO: f64 = 5e-4;
/// In a model with more governing sheets than this, a standard report leaves out those of slight checks.
const MOST_SHEETS: usize = 12;
/// A check is slight if its utilisation is below this, and it governs neither its group nor its kind in the model.
const SLIGHT: f64 = 0.5;
/// The most kinds of check that stand side by side.
const MOST_ACROSS: usize = 6;

/// A group as one report shows it.
struct Shown<'a> {
    group: &'a Group<'a>,
    kinds: Vec<Kind<'a>>,
    /// The checks whose sheets are printed.
    sheets: Vec<&'a Check>,
    title: Text,
}

fn is_zero(check: &Check) -> bool {
    check.utilisation.is_some_and(|utilisation| utilisation.abs() < ZERO)
}

fn is_worth_a_sheet(check: &Check) -> bool {
    check.utilisation.is_some() && !is_zero(check)
}

/// The highest check of each kind in a group, but for the slight ones in a model that has many.
fn governing_sheets<'a>(solved: &SolvedModel, usage: &Usage, group: &Group<'a>) -> Vec<&'a Check> {
    let mut sheets = Vec::from_iter(group.kinds().iter().map(|kind| kind.governing));
    let kinds = Vec::from_iter(Group::all(solved, usage).iter().flat_map(Group::kinds));
    if kinds.iter().filter(|kind| is_worth_a_sheet(kind.governing)).count() > MOST_SHEETS {
        sheets.retain(|check| {
            check.utilisation >= Some(SLIGHT) || check.id == group.governing().id || governs_its_kind(solved, check)
        });
    }
    sheets
}

/// A check's utilisation, marked if it is not the whole story.
fn mark(check: &Check) -> Cell {
    match (check.utilisation, check.verdict()) {
        (None, _) => Cell::Verdict(None),
        (Some(utilisation), None) => Cell::Text(text!("{} in part", "{} delvis", Number::utilisation(utilisation, 2))),
        (Some(utilisation), Some(_)) => Cell::Utilisation(utilisation),
    }
}

/// The entries' names, and the part's if it is alone and the entry does not tell it.
fn title(group: &Group) -> Text {
    let first = &group.parts[0][0];
    let names: IndexSet<String> = group.checks().map(entry_name).collect();
    let title = length::some_of(names.iter().map(String::as_str));
    let tells_part = first.heading.is_some() || first.subject.is_empty() || title.en == first.subject.replace('_', " ");
    if group.parts.len() > 1 || tells_part { title } else { text!("{}: {}", "{}: {}", title, first.subject) }
}

impl<'a> Shown<'a> {
    fn new(solved: &SolvedModel, usage: &Usage, group: &'a Group<'a>, detail: Detail) -> Self {
        let mut sheets = match detail {
            Detail::Brief => vec![group.governing()],
            Detail::Standard | Detail::Full => governing_sheets(solved, usage, group),
        };
        sheets.retain(|check| is_worth_a_sheet(check));
        Self { group, kinds: group.kinds(), sheets, title: title(group) }
    }

    fn has_sheet(&self, check: &Check) -> bool {
        self.sheets.iter().any(|shown| shown.id == check.id)
    }

    fn is_shared(&self) -> bool {
        self.group.parts.len() > 1
    }

    /// The head of a column that names the group's parts.
    fn part_head(&self) -> Text {
        match self.group.parts[0][0].parts.first() {
            Some(Part::Member(_)) => text!("Member", "Stav"),
            Some(Part::Support(_)) => text!("Support", "Opplegg"),
            Some(Part::Slab(_)) | None => text!("Part", "Del"),
        }
    }

    /// A row for each kind of check. Its verdict and its rating factor hold for the whole group.
    fn governing_table(&self) -> Table {
        let mut heads = vec![text!("Check", "Kontroll"), text!("Clause", "Punkt")];
        if self.is_shared() {
            heads.push(self.part_head());
        }
        heads.extend([text!("At", "Ved"), text!("Utilisation", "Utnyttelse"), text!("Verdict", "Resultat")]);
        if self.kinds.iter().any(|kind| kind.rating().is_some()) {
            heads.push(text!("Rating factor", "Trafikkfaktor"));
        }
        let caption = if self.is_shared() {
            text!("The highest utilisations, {}", "De høyeste utnyttelsene, {}", self.title)
        } else {
            text!("Utilisations, {}", "Utnyttelser, {}", self.title)
        };
        let mut table = Table::new(caption, heads.into_iter().map(Column::words));
        for kind in &self.kinds {
            let check = kind.governing;
            let is_made = check.utilisation.is_some();
            let mut row = vec![Cell::Link(check.title.clone(), anchor_of(check)), Cell::Clause(check.clause.clone())];
            if self.is_shared() {
                row.push(if is_made { Cell::name(&check.subject) } else { Cell::Empty });
            }
            row.push(if is_made { Cell::Text(place(check)) } else { Cell::Empty });
            row.extend([utilisation(check), Cell::Verdict(kind.verdict()), rating(kind.rating())]);
            table.row(row);
        }
        table
    }

    /// A row for each part, and a column for each kind of check that could be made on any.
    fn part_tables(&self) -> Vec<Exhibit> {
        let kinds = Vec::from_iter(self.kinds.iter().filter(|kind| kind.governing.utilisation.is_some()));
        if !self.is_shared() || kinds.is_empty() {
            return Vec::new();
        }
        let width = kinds.len().div_ceil(kinds.len().div_ceil(MOST_ACROSS));
        let mut tables = Vec::new();
        for kinds in kinds.chunks(width) {
            let mut heads = vec![self.part_head()];
            heads.extend(kinds.iter().map(|kind| kind.governing.title.clone()));
            let caption = text!("All utilisations, {}", "Alle utnyttelser, {}", self.title);
            let mut table = Table::new(caption, heads.into_iter().map(Column::words));
            for checks in &self.group.parts {
                let mut row = vec![Cell::name(&checks[0].subject)];
                for kind in kinds {
                    let own = checks.iter().find(|check| kind.checks.iter().any(|other| other.id == check.id));
                    row.push(own.map_or(Cell::Empty, mark));
                }
                table.row(row);
            }
            tables.push(table.into());
        }
        tables
    }

    /// Each reason why a check could not be made, with the checks and the parts that it holds for.
    fn not_checked(&self) -> Vec<Exhibit> {
        let mut by_check: IndexMap<(&Text, &Text), Vec<&str>> = IndexMap::new();
        // A part that stands alone has its reasons on its sheets.
        for check in self.group.checks().filter(|check| self.is_shared() || !self.has_sheet(check)) {
            if let Some(reason) = &check.reason {
                by_check.entry((&check.title, reason)).or_default().push(&check.subject);
            }
        }
        let mut by_reason: IndexMap<(&Text, Vec<&str>), Vec<Text>> = IndexMap::new();
        for ((title, reason), parts) in by_check {
            by_reason.entry((reason, parts)).or_default().push(title.clone());
        }
        let mut cautions = Vec::new();
        for ((reason, parts), titles) in by_reason {
            let mut what = Text::list(titles, "; ");
            if parts.len() < self.group.parts.len() {
                what = text!("{} ({})", "{} ({})", what, parts.join(", "));
            }
            cautions.push(Exhibit::Caution(text!("{}. Not checked: {}.", "{}. Ikke kontrollert: {}.", what, reason)));
        }
        cautions
    }

    /// Says which sheets are left out. One whose utilisation is zero keeps its remarks, which tell why it is.
    fn left_out(&self, detail: Detail) -> Vec<Exhibit> {
        let mut exhibits = Vec::new();
        for check in self.kinds.iter().map(|kind| kind.governing).filter(|check| is_zero(check)) {
            let mut words = vec![text!("{}: the utilisation is zero.", "{}: utnyttelsen er null.", check.title)];
            for row in check.sheet.iter().flat_map(|sheet| sheet.rows()) {
                if let Row::Note(note) = row {
                    words.push(note.clone());
                }
            }
            exhibits.push(Exhibit::Paragraph(Text::list(words, " ")));
        }
        let has_lines = |check: &Check| check.sheet.as_ref().is_some_and(|sheet| sheet.lines().next().is_some());
        let count = self.group.checks().filter(|check| has_lines(check) && !self.has_sheet(check)).count();
        if count > 0 {
            let what = match detail {
                Detail::Brief => text!(
                    "the sheets of all but the highest check",
                    "beregningsark for alle kontroller unntatt den høyeste"
                ),
                _ if self.group.checks().any(|check| is_worth_a_sheet(check) && !self.has_sheet(check)) => {
                    text!("the sheets that do not govern", "beregningsark som ikke er dimensjonerende")
                }
                _ => text!(
                    "the sheets of checks that give zero or could not be made",
                    "beregningsark for kontroller som gir null eller ikke kunne utføres"
                ),
            };
            exhibits.push(length::left_out(text!(
                "{} ({}). The attached results hold their values",
                "{} ({}). Verdiene står i de vedlagte resultatene",
                what,
                count
            )));
        }
        exhibits
    }

    /// The anchors that a full report has for this group, and that have no topic here.
    fn absent_anchors(&self) -> Vec<String> {
        let mut anchors = Vec::from_iter(self.group.parts.iter().skip(1).map(|checks| part_anchor(checks)));
        anchors.extend(self.group.checks().filter(|check| !self.has_sheet(check)).map(anchor_of));
        anchors
    }
}

/// The group's tables, and then its governing sheets. Only the highest of those gets its influence lines.
pub fn topics(study: &Study, usage: &Usage, solved: &SolvedModel, group: &Group, detail: Detail) -> Vec<Topic> {
    let shown = Shown::new(solved, usage, group, detail);
    let mut exhibits = vec![shown.governing_table().into()];
    exhibits.extend(shown.part_tables());
    exhibits.extend(shown.not_checked());
    exhibits.extend(super::sheet::utilisation_along(solved, group.governing_part()));
    for checks in &group.parts {
        exhibits.extend(governing::extent(solved, &checks[0]));
    }
    exhibits.extend(governing::methods(group.checks()));
    exhibits.extend(shown.left_out(detail));
    if detail == Detail::Brief && !solved.loading.moving.is_empty() {
        exhibits.push(length::left_out(text!("the influence lines", "influenslinjene")));
    }
    exhibits.extend(worked(study, group.parts[0][0].place));

    let mut sheets = Vec::new();
    for check in &shown.sheets {
        let is_drawn = detail != Detail::Brief && check.id == group.governing().id;
        let mut topic = sheet(usage, solved, check, is_drawn);
        if shown.is_shared() {
            topic.title = text!("{}: {}", "{}: {}", topic.title, check.subject);
        }
        sheets.push(topic);
    }
    let mut head = Topic { stands_for: shown.absent_anchors(), ..Topic::new(shown.title, exhibits) };
    // A single check needs no heading below the group's.
    if let ([[only]], [own]) = (&group.parts[..], &mut sheets[..]) {
        head.exhibits.append(&mut own.exhibits);
        return vec![head.anchored(anchor_of(only))];
    }
    let mut topics = vec![head.anchored(part_anchor(group.parts[0]))];
    topics.extend(sheets);
    topics
}
