//! The built-in names that an unknown one may stand for.

use super::{Diagnostic, Place};

/// The most names that one message offers.
const MOST_OFFERED: usize = 6;
/// Where no name is near, so many known ones are few enough to give in full.
const MOST_IN_FULL: usize = 12;
/// A shorter word is the start of too many names to tell what was meant.
const LEAST_STEM: usize = 3;

impl Diagnostic {
    /// An unknown name of a kind that the command `spenn list LIST` shows, with the known names that are near it.
    pub fn not_listed<'a>(
        place: Place,
        what: &str,
        name: &str,
        known: impl IntoIterator<Item = &'a str>,
        list: &str,
    ) -> Self {
        let known = Vec::from_iter(known);
        let mut error = Self::at(place, format!("unknown {what} `{name}`"));
        if let Some(question) = offer_near(name, &known) {
            error = error.hint(question);
        } else if known.len() <= MOST_IN_FULL {
            error = error.hint(format!("expected one of {}", known.join(", ")));
        }
        error.see_list(list)
    }

    /// Points to the command `spenn list LIST`.
    pub fn see_list(self, list: &str) -> Self {
        self.hint(format!("`spenn list {list}` shows those that are built in"))
    }
}

/// A question that offers the names which are near an unknown one, if there are any.
pub fn offer_near(name: &str, known: &[&str]) -> Option<String> {
    let quoted = Vec::from_iter(near(name, known).iter().map(|name| format!("`{name}`")));
    match quoted.split_last()? {
        (only, []) => Some(format!("did you mean {only}?")),
        (last, others) => Some(format!("did you mean {} or {last}?", others.join(", "))),
    }
}

/// A name in small letters, without its spaces and signs.
pub fn plain_spelling(name: &str) -> String {
    name.to_lowercase().replace(|c: char| !c.is_alphanumeric(), "")
}

/// The names that the surest way of comparing finds.
fn near<'a>(name: &str, known: &[&'a str]) -> Vec<&'a str> {
    let mut found = spelt_alike(name, known);
    if found.is_empty() {
        found = of_the_family(name, known);
    }
    if found.is_empty() {
        found = starting_alike(name, known);
        found.extend(misspelt(name, known));
    }
    let distinct = indexmap::IndexSet::<_>::from_iter(found);
    distinct.into_iter().take(MOST_OFFERED).collect()
}

/// The plain spelling of a name without the standard that a rule has before its point.
fn symbol(name: &str) -> String {
    plain_spelling(name.rsplit('.').next().unwrap_or(name))
}

/// The spellings by which two names are compared. A rule may have been given the wrong standard, or none.
fn spellings(name: &str, known: &str) -> (String, String) {
    if known.contains('.') { (symbol(name), symbol(known)) } else { (plain_spelling(name), plain_spelling(known)) }
}

/// The names that differ only in their capitals and signs, or else in their standard.
fn spelt_alike<'a>(name: &str, known: &[&'a str]) -> Vec<&'a str> {
    let mut whole = Vec::new();
    let mut by_symbol = Vec::new();
    for &candidate in known {
        let (typed, spelt) = spellings(name, candidate);
        if plain_spelling(name) == plain_spelling(candidate) {
            whole.push(candidate);
        } else if typed == spelt {
            by_symbol.push(candidate);
        }
    }
    if whole.is_empty() { by_symbol } else { whole }
}

/// A name that is made of a series and a size, as `HE 300 B` is of `heb` and 300.
struct Designation {
    /// All its letters, in small ones.
    series: String,
    /// Its first number.
    size: u64,
}

impl Designation {
    fn read(name: &str) -> Option<Self> {
        let digits = name.split(|c: char| !c.is_ascii_digit()).find(|digits| !digits.is_empty())?;
        let series = name.to_lowercase().replace(|c: char| !c.is_alphabetic(), "");
        Some(Self { series, size: digits.parse().ok()? })
    }
}

/// The same size in the same series, or else the sizes next below and above, and that size in series of like name.
fn of_the_family<'a>(name: &str, known: &[&'a str]) -> Vec<&'a str> {
    let Some(typed) = Designation::read(name) else { return Vec::new() };
    let mut series = Vec::new();
    let mut in_other_series = Vec::new();
    for &candidate in known.iter().filter(|candidate| !candidate.contains('.')) {
        let Some(other) = Designation::read(candidate) else { continue };
        let starts_alike = other.series.starts_with(&typed.series) || typed.series.starts_with(&other.series);
        if other.series == typed.series {
            series.push((other.size, candidate));
        } else if other.size == typed.size
            && (starts_alike || strsim::damerau_levenshtein(&other.series, &typed.series) <= 1)
        {
            in_other_series.push(candidate);
        }
    }
    let below = series.iter().filter(|(size, _)| *size <= typed.size).max();
    let above = series.iter().filter(|(size, _)| *size >= typed.size).min();
    let mut found = Vec::from_iter(below.into_iter().chain(above).map(|(_, name)| *name));
    if series.iter().all(|(size, _)| *size != typed.size) {
        found.extend(in_other_series);
    }
    found
}

/// The names that the typed one is the start of, or that are the start of it.
fn starting_alike<'a>(name: &str, known: &[&'a str]) -> Vec<&'a str> {
    let mut found = Vec::new();
    for &candidate in known {
        let (typed, spelt) = spellings(name, candidate);
        if typed.len().min(spelt.len()) >= LEAST_STEM && (spelt.starts_with(&typed) || typed.starts_with(&spelt)) {
            found.push(candidate);
        }
    }
    found
}

/// The names that the fewest slips of the keyboard lead to, where at most a third of the letters slipped.
fn misspelt<'a>(name: &str, known: &[&'a str]) -> Vec<&'a str> {
    let mut found = Vec::new();
    for &candidate in known {
        let (typed, spelt) = spellings(name, candidate);
        let allowed = (typed.len() / 3).min(3);
        if typed.len().abs_diff(spelt.len()) <= allowed {
            let slips = strsim::damerau_levenshtein(&typed, &spelt);
            if slips <= allowed {
                found.push((slips, candidate));
            }
        }
    }
    let fewest = found.iter().map(|(slips, _)| *slips).min();
    found.into_iter().filter(|(slips, _)| Some(*slips) == fewest).map(|(_, name)| name).collect()
}
