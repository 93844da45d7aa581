//! An engineer's words for the names, key paths and values of a project file, in both languages.
//!
//! The chapters, the checks and the warnings speak of a part by the name that the project gave it, as the results and
//! the terminal must. Only what a report prints passes through here.

mod figures;
mod glossary;
mod names;
mod paths;
mod values;

use crate::calc::{Language, Notation, Text, is_name_character, quote};
use crate::project::Node;
use names::Names;

/// Words the names and inputs of one project.
pub struct Wording {
    names: Names,
}

/// The stretches of a text that could be names, each with the signs that follow it.
fn words(text: &str) -> impl Iterator<Item = (&str, &str)> {
    text.split_inclusive(|c| !is_name_character(c)).map(|piece| {
        // A point at the end closes a sentence.
        piece.split_at(piece.trim_end_matches(|c| c == '.' || !is_name_character(c)).len())
    })
}

/// A phrase that is made for each language in turn.
fn in_both(phrase: impl Fn(Language) -> String) -> Text {
    Text { en: phrase(Language::En).into(), nb: phrase(Language::Nb).into() }
}

fn spaced(name: &str) -> String {
    name.replace('_', " ")
}

impl Wording {
    pub fn new(tree: &Node) -> Self {
        Self { names: Names::default() }.and(tree)
    }

    /// With the names of another revision as well.
    pub fn and(mut self, tree: &Node) -> Self {
        self.names.gather(tree);
        self
    }

    /// A name of the project's, or one that the program has made of it, as in `pier_1.foot`.
    fn name(&self, name: &str) -> Option<Text> {
        if let Some((owner, last)) = name.rsplit_once('.')
            && let Some(owner) = self.name(owner)
        {
            return Some(match glossary::ending(last) {
                Some(ending) => owner.then(" ", &ending),
                None => owner.then(".", &Text::same(spaced(last))),
            });
        }
        if self.names.parts.contains(name) { Some(Text::same(spaced(name))) } else { glossary::built_in(name) }
    }

    /// A key that a sentence mentions, as in `flange_bars` or `web.width`. One plain word may be meant as a word.
    fn mentioned_key(&self, word: &str) -> Option<Text> {
        if word.contains(['_', '.']) && !self.names.symbols.contains(word) { glossary::key(word) } else { None }
    }

    fn reworded(&self, text: &Text, language: Language, words_for: impl Fn(&str) -> Option<Text>) -> String {
        let text = text.get(language);
        if self.names.sentences.contains(text.trim()) {
            return text.to_owned();
        }
        let mut printed = String::with_capacity(text.len());
        for (word, signs) in words(text) {
            match words_for(word) {
                Some(words) => printed.push_str(words.get(language)),
                None => printed.push_str(word),
            }
            printed.push_str(signs);
        }
        printed
    }

    /// A heading, a caption, a cell or a sentence as the report prints it.
    pub fn printed(&self, text: &Text, language: Language) -> String {
        self.reworded(text, language, |word| self.name(word).or_else(|| self.mentioned_key(word)))
    }

    /// The same for a warning, which keeps the keys that it tells the engineer to write.
    pub fn warning(&self, text: &Text, language: Language) -> String {
        self.reworded(text, language, |word| self.name(word))
    }

    /// Where a value comes from: a clause, or the result or the sheet that it is taken from.
    pub fn source(&self, source: &str, language: Language) -> String {
        if source.chars().all(is_name_character) && (paths::is_result(source) || self.name(source).is_some()) {
            return self.path(source).get(language).to_owned();
        }
        Text::cited(source).get(language).to_owned()
    }

    /// A name in a formula as typst mathematics: a result or a key in words, and anything else as a symbol.
    pub fn symbol(&self, name: &str, language: Language) -> String {
        let notation = Notation::Typst(language);
        let upright = |words: &str| format!("upright({})", quote(words));
        if self.names.symbols.contains(name) {
            return notation.symbol(name);
        }
        if paths::is_result(name) {
            return upright(&format!("[{}]", self.path(name).get(language)));
        }
        if let Some((sheet, symbol)) = name.rsplit_once('.').filter(|(sheet, _)| self.names.parts.contains(*sheet)) {
            return format!("{} {}", upright(&format!("{}.", spaced(sheet))), notation.symbol(symbol));
        }
        notation.symbol(name)
    }

    /// The same for the key that the input gives as an expression.
    pub fn key_or_symbol(&self, name: &str, language: Language) -> String {
        match glossary::key(name).filter(|_| !self.names.symbols.contains(name)) {
            Some(words) => format!("upright({})", quote(words.get(language))),
            None => self.symbol(name, language),
        }
    }
}
