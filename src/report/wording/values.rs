//! The values of a project file in words, with their numbers as they were given.

use super::{Wording, glossary, in_both, paths, spaced, words};
use crate::calc::{Language, Notation, Text, Unit, text};
use crate::project::{Content, Node};

/// The keys that name combinations, which may be numbered as equations are.
const OF_COMBINATIONS: [&str; 2] = ["combinations", "loads"];

impl Wording {
    /// One word of an expression. `follows_number` tells a unit from a name.
    fn term(&self, word: &str, follows_number: bool, language: Language) -> String {
        if self.names.symbols.contains(word) && !follows_number {
            return Notation::spelt(word, language);
        }
        if let Some(unit) = Unit::parse(word).filter(|_| follows_number) {
            return unit.label_in(language);
        }
        if word.starts_with(|c: char| c.is_ascii_digit()) && !self.names.parts.contains(word) {
            return match language {
                Language::En => word.to_owned(),
                Language::Nb => word.replace('.', ","),
            };
        }
        if paths::is_result(word) {
            return format!("[{}]", self.path(word).get(language));
        }
        if let Some((sheet, symbol)) = word.rsplit_once('.').filter(|(sheet, _)| self.names.parts.contains(*sheet))
            && symbol.contains('_')
        {
            return format!("{}.{}", spaced(sheet), Notation::spelt(symbol, language));
        }
        self.name(word).map_or_else(|| spaced(word), |name| name.get(language).to_owned())
    }

    fn expression(&self, typed: &str, language: Language) -> String {
        let mut printed = String::new();
        let mut follows_number = false;
        for (word, signs) in words(typed) {
            let term = self.term(word, follows_number, language);
            if term == "°" {
                printed.truncate(printed.trim_end().len());
            }
            printed.push_str(&term);
            follows_number = word.starts_with(|c: char| c.is_ascii_digit()) && signs == " ";
            // A hyphen after a word may be a part of it, as it is in `cross-beam` and `1e-5`.
            let minus = if word.is_empty() { "−" } else { "-" };
            printed.push_str(&signs.replace('*', "·").replace('-', minus));
        }
        printed
    }

    /// One value as it was typed under a key.
    pub fn scalar(&self, key: &str, typed: &str) -> Text {
        let key = key.rsplit('.').find(|key| key.parse::<usize>().is_err()).unwrap_or(key);
        if glossary::holds_free_text(key) {
            return Text::same(typed);
        }
        let is_named = self.names.parts.contains(typed) || self.names.symbols.contains(typed);
        let is_chosen = !is_named || matches!(key, "type" | "shape" | "action" | "face" | "criteria" | "topic");
        if let Some(choice) = glossary::choice(typed).filter(|_| is_chosen) {
            return choice;
        }
        if OF_COMBINATIONS.contains(&key) {
            return Text::same(spaced(typed));
        }
        in_both(|language| self.expression(typed, language))
    }

    /// Any value under a key or a key path. Semicolons part its items, as a comma may be the decimal sign.
    pub fn value(&self, key: &str, node: &Node) -> Text {
        let item = |key: &str, node: &Node| match &node.content {
            Content::List(items) if items.len() > 1 => text!("({})", "({})", self.value(key, node)),
            Content::Map(_) => text!("({})", "({})", self.value(key, node)),
            Content::List(_) | Content::Scalar(_) | Content::Empty => self.value(key, node),
        };
        match &node.content {
            Content::Scalar(typed) => self.scalar(key, typed),
            Content::List(items) if !items.is_empty() => Text::list(items.iter().map(|node| item(key, node)), "; "),
            Content::Map(entries) if !entries.is_empty() => {
                let entries = entries.iter().map(|(key, node)| self.key(&key.text).then(" ", &item(&key.text, node)));
                Text::list(entries, "; ")
            }
            Content::Empty | Content::List(_) | Content::Map(_) => text!("none", "ingen"),
        }
    }

    /// An input with the value that a scenario gives it.
    pub fn setting(&self, path: &str, node: &Node) -> Text {
        let sign = if node.text().is_some() { " = " } else { ": " };
        self.path(path).then(sign, &self.value(path, node))
    }
}
