//! Partial factors and annex values as data, each with its origin, and a record of which ones were used.

use super::Status;
use crate::calc::{Definition, Origin, Sheet, Symbol, Text, Unit};
use indexmap::IndexMap;
use serde::Deserialize;
use serde::de::DeserializeOwned;
use std::sync::LazyLock;
use std::sync::atomic::{AtomicBool, Ordering};

/// Each standard's values. A value is named by its standard and its symbol, as in `en1993.gamma_M0`.
const FILES: [(&str, &str); 10] = [
    ("en1337", include_str!("en1337_3_2005/rules.yaml")),
    ("en1990", include_str!("en1990_2002/rules.yaml")),
    ("en1991", include_str!("en1991_1_4_2005/rules.yaml")),
    ("en1991", include_str!("en1991_1_5_2003/rules.yaml")),
    ("en1991", include_str!("en1991_1_1_2002/rules.yaml")),
    ("en1991", include_str!("en1991_2_2003/rules.yaml")),
    ("en1992", include_str!("en1992_1_1_2004/rules.yaml")),
    ("en1993", include_str!("en1993_1_1_2005/rules.yaml")),
    ("en1995", include_str!("en1995_1_1_2004/rules.yaml")),
    ("ns3473", include_str!("ns3473_2003/rules.yaml")),
];

/// Reads a data file that is part of the program.
pub fn data<T: DeserializeOwned>(text: &str) -> T {
    serde_yaml::from_str(text).unwrap_or_else(|error| unreachable!("built-in data: {error}"))
}

/// Where the values that a Eurocode leaves open are taken from.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize, schemars::JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Annex {
    /// The Norwegian national annexes.
    #[default]
    Norway,
    /// The Eurocodes' recommended values.
    Recommended,
}

impl Annex {
    /// The value that this annex has in the place of the Norwegian one, if they differ.
    pub fn departure<T>(self, recommended: Option<T>) -> Option<T> {
        match self {
            Self::Norway => None,
            Self::Recommended => recommended,
        }
    }

    /// A built-in source as it is cited. The Norwegian annex numbers its clauses as the Eurocode does, after `NA.`.
    pub fn cite(self, source: &str) -> String {
        match self {
            Self::Norway => source.to_owned(),
            Self::Recommended => source.replace("NA.", ""),
        }
    }

    /// The status of a built-in value under this annex, with the work that confirms it. What vouches for a value
    /// of the Norwegian annex says nothing of the recommended one, which has a work of its own or none.
    pub fn standing(self, is_national: bool, given: (Status, &str), recommended_in: &str) -> (Status, String) {
        let (status, work) = match self {
            Self::Recommended if !recommended_in.is_empty() => (Status::Confirmed, recommended_in),
            Self::Recommended if is_national => (Status::General, ""),
            Self::Recommended | Self::Norway => given,
        };
        (status, work.to_owned())
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Entry {
    value: f64,
    /// The recommended value, where it differs from the Norwegian one.
    recommended: Option<f64>,
    #[serde(default)]
    unit: String,
    /// The symbol in formulas, where it is not the key.
    symbol: Option<String>,
    en: String,
    nb: String,
    source: String,
    status: Status,
    /// The public work that has the same value, where the status is `confirmed`.
    #[serde(default)]
    confirmed_in: String,
    /// The same for the value under the recommended annex.
    #[serde(default)]
    recommended_confirmed_in: String,
    /// Whether it chooses between two readings, as 0 or 1.
    #[serde(default)]
    choice: bool,
}

#[derive(Debug)]
pub struct Rule {
    /// Its clause is the value's source.
    pub definition: Definition,
    pub value: f64,
    pub status: Status,
    /// The public work that has the same value. Empty unless the status says so.
    pub confirmed_in: String,
    /// Whether it chooses between two readings, as 0 or 1.
    pub is_choice: bool,
    /// The built-in value, if the project replaced it.
    pub replaced: Option<f64>,
    /// Whether the project's engineer has confirmed it.
    pub confirmed: bool,
    used: AtomicBool,
}

/// The values in force for one project.
#[derive(Debug, Default)]
pub struct Rules {
    pub annex: Annex,
    values: IndexMap<String, Rule>,
}

impl Rules {
    pub fn new(annex: Annex) -> Self {
        static ENTRIES: LazyLock<Vec<(&str, IndexMap<String, Entry>)>> =
            LazyLock::new(|| FILES.map(|(name, text)| (name, data(text))).into());
        let mut rules = Self { annex, values: IndexMap::new() };
        for (standard, entries) in ENTRIES.iter() {
            for (key, entry) in entries {
                let unit = Unit::of(&entry.unit);
                let recommended = annex.departure(entry.recommended);
                let value = recommended.unwrap_or(entry.value);
                let clause = annex.cite(&entry.source);
                let is_national = recommended.is_some() || clause != entry.source;
                let (status, work) =
                    annex.standing(is_national, (entry.status, &entry.confirmed_in), &entry.recommended_confirmed_in);
                let (value, text) =
                    (value * unit.scale, Text { en: entry.en.clone().into(), nb: entry.nb.clone().into() });
                let definition = Definition {
                    symbol: Symbol::new(entry.symbol.as_ref().unwrap_or(key)),
                    unit,
                    expr: None,
                    text,
                    clause,
                };
                let rule = rules.add(format!("{standard}.{key}"), definition, value, status);
                rule.confirmed_in = work;
                rule.is_choice = entry.choice;
            }
        }
        rules
    }

    /// Adds a value, or replaces the one of that name.
    pub fn add(&mut self, name: String, definition: Definition, value: f64, status: Status) -> &mut Rule {
        let rule = Rule {
            definition,
            value,
            status,
            confirmed_in: String::new(),
            is_choice: false,
            replaced: None,
            confirmed: false,
            used: AtomicBool::new(false),
        };
        let (index, _) = self.values.insert_full(name, rule);
        &mut self.values[index]
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.values.keys().map(String::as_str)
    }

    pub fn get_mut(&mut self, name: &str) -> Option<&mut Rule> {
        self.values.get_mut(name)
    }

    /// A value that the program's own source names. It is then listed in the report.
    pub fn rule(&self, name: &str) -> &Rule {
        let rule = self.values.get(name).unwrap_or_else(|| unreachable!("no rule `{name}`"));
        if !rule.used.load(Ordering::Relaxed) {
            rule.used.store(true, Ordering::Relaxed);
        }
        rule
    }

    /// Whether a choice between two readings is 1.
    pub fn chooses(&self, name: &str) -> bool {
        self.rule(name).value != 0.0
    }

    /// Enters a value on a sheet, with its source.
    pub fn enter(&self, sheet: &mut Sheet, name: &str) -> f64 {
        let rule = self.rule(name);
        sheet.given_from(&rule.definition, rule.value, || Origin::Rule(name.into()))
    }

    /// Enters the project's own value if it gave one, and else the rule's.
    pub fn enter_or(&self, sheet: &mut Sheet, name: &str, stated: Option<f64>) -> f64 {
        match stated.zip(self.values.get(name)) {
            Some((value, rule)) => sheet.given(&Definition { clause: String::new(), ..rule.definition.clone() }, value),
            None => self.enter(sheet, name),
        }
    }

    /// The values that have been used or replaced.
    pub fn used(&self) -> impl Iterator<Item = (&str, &Rule)> {
        self.values
            .iter()
            .filter(|(_, rule)| rule.used.load(Ordering::Relaxed) || rule.replaced.is_some())
            .map(|(name, rule)| (name.as_str(), rule))
    }
}
