//! The checks of a model in groups that can share a table and one governing sheet of each kind.

use super::usage::Usage;
use crate::checks::{Check, Part};
use crate::model::structure::Member;
use crate::study::SolvedModel;
use indexmap::{IndexMap, IndexSet};

/// The keys of a check's entry that say what it is on and what it is called, and not how it is made.
const NAMING_KEYS: [&str; 3] = ["member", "support", "title"];

/// The members or supports of one entry, and those of other entries that are alike.
pub struct Group<'a> {
    /// The checks of each member or support. None of the lists is empty.
    pub parts: Vec<&'a [Check]>,
}

/// One criterion on all the parts of a group that have it.
pub struct Kind<'a> {
    pub checks: Vec<&'a Check>,
    /// The one with the highest utilisation, or the first if none has any.
    pub governing: &'a Check,
}

/// What two entries must have in common to be alike.
#[derive(PartialEq, Eq, Hash)]
enum Likeness<'a> {
    /// The same settings on members of the same sections, or on supports, which have none.
    Shared { settings: String, sections: Vec<&'a str> },
    /// The entry of that name, which is like no other.
    Alone(&'a str),
}

/// The first of the checks with the highest utilisation.
pub fn highest<'a>(checks: impl IntoIterator<Item = &'a Check>) -> Option<&'a Check> {
    checks.into_iter().reduce(|best, next| if next.utilisation > best.utilisation { next } else { best })
}

/// Whether a check is the highest in its model of those that are made by its criterion and its clause.
pub fn governs_its_kind(solved: &SolvedModel, check: &Check) -> bool {
    let is_of_its_kind = |other: &&Check| {
        other.criterion == check.criterion && other.title == check.title && other.clause == check.clause
    };
    highest(solved.checks.iter().filter(is_of_its_kind)).is_some_and(|governing| governing.id == check.id)
}

/// The names of the sections that a member is built of, each once.
pub fn sections_of(member: &Member) -> IndexSet<&str> {
    member.segments.iter().map(|segment| segment.built().name.text.as_str()).collect()
}

/// The checks of each entry on each part, in the project's order. Those that the project only lists have no sheet.
pub fn by_part(solved: &SolvedModel) -> Vec<&[Check]> {
    let parts = solved.checks.chunk_by(|a, b| a.entry == b.entry && a.parts == b.parts);
    parts.filter(|checks| checks.iter().any(|check| check.sheet.is_some())).collect()
}

fn likeness<'a>(solved: &'a SolvedModel, usage: &Usage, parts: &[&'a [Check]]) -> Likeness<'a> {
    let first = &parts[0][0];
    let Some(block) = usage.block(first.place) else { return Likeness::Alone(&first.entry) };
    let mut sections = IndexSet::new();
    for checks in parts {
        match &checks[0].parts[..] {
            [Part::Member(name)] => {
                sections.extend(solved.structure.members.named(name).into_iter().flat_map(sections_of))
            }
            [Part::Support(_)] => {}
            _ => return Likeness::Alone(&first.entry),
        }
    }
    let mut settings = Vec::new();
    for (key, value) in block.entries().iter().filter(|(key, _)| !NAMING_KEYS.contains(&key.text.as_str())) {
        settings.push(format!("{key}: {}", value.flow()));
    }
    settings.sort();
    sections.sort();
    Likeness::Shared { settings: settings.join(", "), sections: sections.into_iter().collect() }
}

impl<'a> Group<'a> {
    /// The groups of a model, in the order of their first entries.
    pub fn all(solved: &'a SolvedModel, usage: &Usage) -> Vec<Self> {
        let mut groups: IndexMap<Likeness, Vec<&[Check]>> = IndexMap::new();
        for entry in by_part(solved).chunk_by(|a, b| a[0].entry == b[0].entry) {
            groups.entry(likeness(solved, usage, entry)).or_default().extend(entry);
        }
        groups.into_values().map(|parts| Self { parts }).collect()
    }

    pub fn checks(&self) -> impl Iterator<Item = &'a Check> {
        self.parts.iter().flat_map(|checks| checks.iter())
    }

    /// The check that governs the whole group.
    pub fn governing(&self) -> &'a Check {
        highest(self.checks()).unwrap_or(&self.parts[0][0])
    }

    /// The checks of the part on which it lies.
    pub fn governing_part(&self) -> &'a [Check] {
        let id = &self.governing().id;
        let holds_it = |checks: &&[Check]| checks.iter().any(|check| check.id == *id);
        self.parts.iter().copied().find(holds_it).unwrap_or(self.parts[0])
    }

    pub fn kinds(&self) -> Vec<Kind<'a>> {
        Kind::all(self.checks())
    }
}

impl<'a> Kind<'a> {
    /// Sorts some checks by their kind.
    pub fn all(checks: impl IntoIterator<Item = &'a Check>) -> Vec<Self> {
        let mut kinds: IndexMap<_, Vec<&Check>> = IndexMap::new();
        for check in checks {
            kinds.entry((check.criterion, &check.title)).or_default().push(check);
        }
        let kind = |checks: Vec<&'a Check>| Some(Self { governing: highest(checks.iter().copied())?, checks });
        kinds.into_values().filter_map(kind).collect()
    }

    /// It fails if any of its checks does, and passes only if all do.
    pub fn verdict(&self) -> Option<bool> {
        let has = |verdict| self.checks.iter().any(|check| check.verdict() == verdict);
        if has(Some(false)) { Some(false) } else { (!has(None)).then_some(true) }
    }

    /// The lowest rating factor.
    pub fn rating(&self) -> Option<f64> {
        self.checks.iter().filter_map(|check| check.rating).reduce(f64::min)
    }
}
