//! How a check is named, found and rated wherever the report mentions it.

use crate::calc::{Text, amount, text};
use crate::checks::Check;
use crate::checks::Part;
use crate::exhibit::Cell;
use crate::report::anchor_of;
use crate::study::{SolvedModel, Study};

/// What a check is on, in the project's own words.
pub fn name(study: &Study, check: &Check) -> Text {
    let is_one_of_several = study.checks().any(|other| other.entry == check.entry && other.subject != check.subject);
    let own = check.heading.clone().unwrap_or_else(|| check.entry.replace('_', " ").replace('.', ": "));
    Text::same(if is_one_of_several { format!("{own}: {}", check.subject) } else { own })
}

/// A member, a slab or a support with the word for what it is.
fn part(solved: &SolvedModel, part: &Part) -> Text {
    match part {
        Part::Member(name) if solved.structure.members.named(name).is_some_and(|member| member.start.is_some()) => {
            text!("the girder {}", "bjelken {}", name)
        }
        Part::Member(name) => text!("the member {}", "staven {}", name),
        Part::Slab(name) => text!("the slab {}", "platen {}", name),
        Part::Support(name) => text!("the support {}", "opplegget {}", name),
    }
}

/// What a check is on, for the middle of a sentence: "the girder north (North beam)".
pub fn checked_parts(solved: &SolvedModel, check: &Check) -> Text {
    let parts = match &check.parts[..] {
        [only] => part(solved, only),
        _ => Text::same(check.subject.as_str()),
    };
    match &check.heading {
        Some(heading) if *heading != check.subject => text!("{} ({})", "{} ({})", parts, heading),
        _ => parts,
    }
}

/// The title of a check's entry, or else its key.
pub fn entry_name(check: &Check) -> String {
    check.heading.clone().unwrap_or_else(|| check.entry.rsplit('.').next().unwrap_or_default().replace('_', " "))
}

/// Where a check's sheet stands, or the table that a shorter report has in its place.
pub fn target(study: &Study, check: &Check) -> String {
    let mut all = [("actions", &study.actions), ("calculations", &study.calculations)].into_iter();
    let own = all.find_map(|(group, all)| {
        all.iter().find(|(name, _)| name.place == check.place).map(|(name, _)| format!("{group}.{name}"))
    });
    own.unwrap_or_else(|| if check.sheet.is_some() { anchor_of(check) } else { "not_checked".into() })
}

/// A distance along a member, to the millimetre.
pub fn distance(x: f64) -> Text {
    amount((x * 1e3).round() / 1e3, "m")
}

/// Where a check governs. It is empty at a support.
pub fn place(check: &Check) -> Text {
    match check.at.as_ref().map(|location| &location.at[..]) {
        Some(&[x]) => distance(x),
        Some(&[x, y]) => {
            text!("({}; {})", "({}; {})", amount((x * 1e2).round() / 1e2, ""), amount((y * 1e2).round() / 1e2, ""))
        }
        _ => Text::default(),
    }
}

pub fn utilisation(check: &Check) -> Cell {
    check.utilisation.map_or(Cell::Empty, Cell::Utilisation)
}

/// A rating factor is rounded down, so that one just below 1 never prints as 1.
pub fn rating(factor: Option<f64>) -> Cell {
    factor.map_or(Cell::Empty, |factor| {
        Cell::Text(text!("{}", "{}", crate::calc::Number::decimals((factor * 100.0 + 1e-3).floor() / 100.0, 2)))
    })
}
