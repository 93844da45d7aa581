//! Warnings that the engineer has looked at and accepted, each with the reason.

use super::Input;
use crate::calc::text;
use crate::diag::{Concern, Diagnostic, Place, Warning};
use crate::project::schema::report::Acknowledgement;
use crate::project::{Content, Node};

/// The most entries under `acknowledge`.
const MOST_ENTRIES: usize = 500;

/// A warning that has been accepted.
pub struct Accepted<'a> {
    pub warning: &'a Warning,
    pub entry: &'a Acknowledgement,
}

pub(super) fn validate(entries: &[Acknowledgement], errors: &mut Vec<Diagnostic>) {
    if let Some(first_too_many) = entries.get(MOST_ENTRIES) {
        let message = format!("`acknowledge` passes the limit of {MOST_ENTRIES} entries");
        errors.push(Diagnostic::at(first_too_many.at.place, message));
    }
    for entry in entries {
        if entry.reason.text.trim().is_empty() {
            errors.push(Diagnostic::at(entry.reason.place, "a warning is acknowledged with its reason, in words"));
        }
        if entry.warning == Concern::IdleAcknowledgement {
            errors.push(
                Diagnostic::at(entry.at.place, "this kind of warning cannot be acknowledged")
                    .hint("remove or correct the entry that it is about"),
            );
        }
    }
}

/// The keys, and the numbers in lists from 1, that lead to a place.
fn steps_to(node: &Node, place: Place) -> Option<Vec<String>> {
    if node.place == place {
        return Some(Vec::new());
    }
    let before = |step: String, below: Vec<String>| [step].into_iter().chain(below).collect();
    if let Content::List(items) = &node.content {
        let mut numbered = items.iter().zip(1..);
        return numbered.find_map(|(item, number): (_, usize)| {
            steps_to(item, place).map(|below| before(number.to_string(), below))
        });
    }
    node.entries().iter().find_map(|(key, child)| {
        let below = if key.place == place { Vec::new() } else { steps_to(child, place)? };
        Some(before(key.text.clone(), below))
    })
}

impl Input {
    /// The steps to the key that a warning is about. One that is about no key belongs to `project`.
    fn steps(&self, warning: &Warning) -> Vec<String> {
        let steps = steps_to(&self.source.tree, warning.place).filter(|steps| !steps.is_empty());
        steps.unwrap_or_else(|| vec!["project".into()])
    }

    /// Whether an entry names a warning's kind, and its key or one above it.
    fn covers(&self, entry: &Acknowledgement, warning: &Warning) -> bool {
        if entry.warning != warning.concern {
            return false;
        }
        // A name may itself hold a point, so whole steps are compared: `supports.deck` is not above `supports.deck.1`.
        let steps = self.steps(warning);
        (1..=steps.len()).any(|count| steps[..count].join(".") == entry.at.text)
    }

    pub fn acknowledgement(&self, warning: &Warning) -> Option<&Acknowledgement> {
        self.acknowledged.iter().find(|entry| self.covers(entry, warning))
    }

    /// A warning for each entry that accepts none of a project's warnings, as its reason may be out of date.
    pub fn idle_acknowledgements(&self, warnings: &[&Warning]) -> Vec<Warning> {
        let is_idle = |entry: &&Acknowledgement| !warnings.iter().any(|warning| self.covers(entry, warning));
        let warning = |entry: &Acknowledgement| Warning {
            concern: Concern::IdleAcknowledgement,
            place: entry.at.place,
            text: text!(
                "A warning at {} is acknowledged, but none of that kind arises there. Remove or correct the entry.",
                "En advarsel ved {} er kvittert ut, men ingen av den typen oppstår der. Fjern eller rett oppføringen.",
                entry.at.text
            ),
        };
        self.acknowledged.iter().filter(is_idle).map(warning).collect()
    }

    /// How to acknowledge a warning.
    pub fn how_to_acknowledge(&self, warning: &Warning) -> Option<String> {
        if warning.concern == Concern::IdleAcknowledgement {
            return None;
        }
        let kind = serde_json::to_value(warning.concern).ok()?;
        let path = self.steps(warning).join(".");
        let is_plain = path.chars().all(|c| c.is_alphanumeric() || "._-".contains(c));
        let path = if is_plain { path } else { serde_json::Value::from(path).to_string() };
        Some(format!("if it is meant, add to `acknowledge`: {{warning: {}, at: {path}, reason: WHY}}", kind.as_str()?))
    }
}
