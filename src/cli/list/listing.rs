//! A table of built-in things: how it is searched, and how a terminal shows it.

use crate::calc::{FIGURES, Language, Number};
use crate::codes::Status;
use crate::diag::plain_spelling;

/// One table under its title.
#[derive(Clone)]
pub struct Listing {
    title: String,
    /// A word by which a search finds all its entries, such as `timber`.
    topic: &'static str,
    /// The headings of the columns after the name.
    headings: Vec<&'static str>,
    pub entries: Vec<Entry>,
}

/// One built-in thing.
#[derive(Clone, Default)]
pub struct Entry {
    /// The names that a project can call it by.
    pub names: Vec<String>,
    /// Another spelling of its name, which is sought but not shown.
    pub spelling: Option<String>,
    /// What stands in the columns after the name.
    pub cells: Vec<String>,
    /// The lines under its row.
    pub details: Vec<String>,
    /// The words, beside its names, by which a search finds it.
    pub keywords: String,
}

/// A value that is data in full, and one that is computed to a few figures.
pub fn number(value: f64) -> String {
    Number::natural(value, FIGURES).print(Language::En)
}

/// A status in the words of the report.
pub fn status(status: Status, confirmed_in: &str) -> String {
    status.word(confirmed_in).get(Language::En).to_owned()
}

impl Entry {
    fn spellings(&self) -> impl Iterator<Item = String> {
        self.names.iter().chain(&self.spelling).map(|name| plain_spelling(name))
    }

    /// Whether a word in its plain spelling is a part of a name or of a keyword.
    fn has(&self, word: &str) -> bool {
        let keywords = self.keywords.split_whitespace().map(plain_spelling);
        self.spellings().chain(keywords).any(|own| own.contains(word))
    }
}

impl Listing {
    pub fn new(title: impl Into<String>, topic: &'static str, headings: &[&'static str]) -> Self {
        Self { title: title.into(), topic, headings: headings.to_vec(), entries: Vec::new() }
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.entries.iter().flat_map(|entry| &entry.names).map(String::as_str)
    }

    /// The title and the table, with the columns lined up.
    pub fn print(&self) -> String {
        let mut rows = vec![Vec::from_iter(["Name"].iter().chain(&self.headings).map(|heading| heading.to_string()))];
        for entry in &self.entries {
            rows.push([vec![entry.names.join(", ")], entry.cells.clone()].concat());
        }
        let mut widths = vec![0; rows[0].len()];
        for row in &rows {
            for (width, cell) in widths.iter_mut().zip(row) {
                *width = cell.chars().count().max(*width);
            }
        }
        let line = |row: &[String]| {
            let cells = Vec::from_iter(row.iter().zip(&widths).map(|(cell, &width)| format!("{cell:width$}")));
            format!("{}\n", cells.join("  ").trim_end())
        };
        let mut text = format!("{}\n\n{}", self.title, line(&rows[0]));
        for (entry, row) in self.entries.iter().zip(&rows[1..]) {
            text += &line(row);
            for detail in &entry.details {
                text += &format!("    {detail}\n");
            }
        }
        text
    }
}

/// The listings with only the entries that pass a test, and without those that are then empty.
fn narrowed(listings: &[Listing], passes: impl Fn(&Listing, &Entry) -> bool) -> Vec<Listing> {
    let mut found = Vec::new();
    for listing in listings {
        let mut kept = listing.clone();
        kept.entries.retain(|entry| passes(listing, entry));
        if !kept.entries.is_empty() {
            found.push(kept);
        }
    }
    found
}

/// The entries whose name the words spell, or else those that have all the words.
pub fn search(listings: &[Listing], words: &[String]) -> Vec<Listing> {
    let words = Vec::from_iter(words.iter().flat_map(|words| words.split_whitespace()).map(plain_spelling));
    let name = words.concat();
    let named = narrowed(listings, |_, entry| entry.spellings().any(|spelling| spelling == name));
    if !named.is_empty() {
        return named;
    }
    narrowed(listings, |listing, entry| words.iter().all(|word| listing.topic == word || entry.has(word)))
}
