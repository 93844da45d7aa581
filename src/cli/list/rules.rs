//! The built-in rules and rule sets as listings.

use super::listing::{Entry, Listing, number, status};
use crate::calc::Language;
use crate::codes::{Annex, LIMIT_STATES, Rule};
use crate::model::rules::{built_in_sets, lower};
use crate::project::schema::combination as schema;
use crate::project::{Name, Scope, Table};
use std::collections::BTreeMap;

fn entry(name: &str, rule: &Rule) -> Entry {
    let definition = &rule.definition;
    let status = status(rule.status, &rule.confirmed_in);
    let english = definition.text.get(Language::En);
    let meaning = if rule.is_choice { format!("{english} (a choice of 0 or 1)") } else { english.to_owned() };
    let keywords = format!("{meaning} {} {} {status}", definition.text.get(Language::Nb), definition.clause);
    let value = number(rule.value / definition.unit.scale);
    let cells = vec![value, definition.unit.label.clone(), definition.clause.clone(), status, meaning];
    Entry { names: vec![name.to_owned()], cells, keywords, ..Entry::default() }
}

/// Every rule as a project with that annex has it, with the factors of all the rule sets.
pub fn values(annex: Annex) -> Listing {
    let mut by_standard = BTreeMap::<String, Vec<Entry>>::new();
    for (set, _) in built_in_sets() {
        let block = schema::Rules { annex, combinations: Some(set.clone()), ..schema::Rules::default() };
        let (rules, _) = lower(&block, &Table(Vec::new()), &Scope::default(), &mut Vec::new());
        for name in rules.names() {
            let standard = name.split('.').next().unwrap_or(name);
            let entries = by_standard.entry(standard.to_owned()).or_default();
            if entries.iter().all(|entry| entry.names[0] != name) {
                entries.push(entry(name, rules.rule(name)));
            }
        }
    }
    let title = match annex {
        Annex::Norway => "Rules, under the Norwegian annexes",
        Annex::Recommended => "Rules, with the recommended values",
    };
    let mut listing = Listing::new(title, "rules", &["Value", "Unit", "Source", "Status", "Meaning"]);
    listing.entries = by_standard.into_values().flatten().collect();
    listing
}

/// A combination with its limit state and clause, and the choice that it depends on.
fn combination(set: &Name, name: &Name, block: &schema::Expression) -> String {
    let state = LIMIT_STATES.iter().find(|(_, state)| *state == block.limit_state).map_or("", |(key, _)| key);
    let mut line = format!("{:<17}{state:<17}{}", name.text, block.clause);
    for (choice, value) in [(&block.when, 1), (&block.unless, 0)] {
        if let Some(choice) = choice {
            line += &format!(", if {}.{choice} is {value}", set.text.to_lowercase());
        }
    }
    line.trim_end().to_owned()
}

/// The rule sets, each with its combinations.
pub fn sets() -> Listing {
    let title = "Rule sets, each with its combinations and their limit states";
    let mut listing = Listing::new(title, "rulesets", &["Source", "Its factors are shown by"]);
    for (name, set) in built_in_sets() {
        let details = Vec::from_iter(set.combinations.iter().map(|(own, block)| combination(name, own, block)));
        listing.entries.push(Entry {
            names: vec![name.text.clone()],
            cells: vec![set.title.clone(), format!("spenn list rules {}", name.text.to_lowercase())],
            keywords: format!("{} {}", set.title, details.join(" ")),
            details,
            ..Entry::default()
        });
    }
    listing
}
