//! References to standards, which are written once and hold a few English words.

use super::Text;

/// The words of a reference, with their Norwegian.
const WORDS: [(&str, &str); 12] = [
    ("and", "og"),
    ("Annex", "tillegg"),
    ("annex", "tillegg"),
    ("as", "som"),
    ("chapter", "kapittel"),
    ("figure", "figur"),
    ("handbook", "håndbok"),
    ("stiffness", "stivhet"),
    ("Table", "tabell"),
    ("table", "tabell"),
    ("tables", "tabell"),
    ("with", "med"),
];

fn norwegian(word: &str) -> &str {
    WORDS.iter().find(|(english, _)| *english == word).map_or(word, |(_, norwegian)| norwegian)
}

impl Text {
    /// A standard and its clause in both languages. A source that names no number is the engineer's own sentence.
    pub fn cited(reference: &str) -> Text {
        if !reference.contains(|c: char| c.is_ascii_digit()) {
            return Text::same(reference);
        }
        let words = Vec::from_iter(reference.split(' ').map(norwegian));
        Text { en: reference.to_owned().into(), nb: words.join(" ").into() }
    }
}
