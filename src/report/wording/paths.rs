//! The key path of an input or the name of a result, in words.

use super::{Wording, glossary, in_both, spaced};
use crate::calc::{Notation, Text, text};

/// A longer description of a parameter is a remark, and no name for it.
const LONGEST_DESCRIPTION: usize = 70;

/// Whether a name in a formula is that of a result, as `load_cases.G.points.mid.My` is.
pub(super) fn is_result(name: &str) -> bool {
    match Vec::from_iter(name.split('.'))[..] {
        ["classification", _, ..] => true,
        [block, _, _, ..] => glossary::entry_of_block(block).is_some(),
        _ => false,
    }
}

fn is_number(key: &str) -> bool {
    key.starts_with(|c: char| c.is_ascii_digit())
}

impl Wording {
    /// A parameter by its description, and by its symbol if that does not tell it from the others.
    fn parameter(&self, name: &str) -> Option<Text> {
        let description = self.names.parameters.get(name)?;
        let is_unique = self.names.parameters.values().filter(|other| *other == description).count() == 1;
        let is_a_name = is_unique && (1..=LONGEST_DESCRIPTION).contains(&description.chars().count());
        Some(if is_a_name {
            Text::same(description.as_str())
        } else {
            in_both(|language| Notation::spelt(name, language))
        })
    }

    /// A rule, which is named by its standard and its symbol, as `en1993.gamma_M1` is.
    fn rule(name: &str) -> Option<Text> {
        let (standard, symbol) = name.split_once('.')?;
        let is_standard = standard.starts_with(char::is_alphabetic) && standard.ends_with(|c: char| c.is_ascii_digit());
        let symbol = in_both(|language| Notation::spelt(symbol, language));
        is_standard.then(|| text!("{} ({})", "{} ({})", symbol, standard.to_uppercase()))
    }

    /// One key, or whatever else stands in a key's place.
    pub(super) fn key(&self, key: &str) -> Text {
        let words = if self.names.symbols.contains(key) { None } else { glossary::key(key) };
        words
            .or_else(|| self.name(key))
            .or_else(|| Self::rule(key))
            .or_else(|| glossary::choice(key).filter(|_| !self.names.symbols.contains(key)))
            .unwrap_or_else(|| in_both(|language| Notation::spelt(key, language)))
    }

    /// The name that some keys begin with, and how many of them it takes. A name may hold points, as `deck.0` does.
    fn leading_name(&self, keys: &[&str]) -> (Text, usize) {
        let is_known = |count: &usize| self.names.parts.contains(&keys[..*count].join("."));
        let mut count = (1..=keys.len()).rfind(is_known).unwrap_or(1);
        // The last key tells what is meant of the part, so it is never an ending of the part's name.
        while count + 1 < keys.len() && (is_number(keys[count]) || glossary::ending(keys[count]).is_some()) {
            count += 1;
        }
        let name = keys[..count].join(".");
        let words = self.name(&name).or_else(|| glossary::choice(&name));
        (words.unwrap_or_else(|| Text::same(spaced(&name))), count)
    }

    /// As in "model bearing, check pad: thickness" for `models.bearing.checks.pad.thickness`.
    pub fn path(&self, path: &str) -> Text {
        if let Some(parameter) = self.parameter(path) {
            return parameter;
        }
        let keys = Vec::from_iter(path.split('.'));
        let mut rest = &keys[..];
        let mut owners = Vec::new();
        let mut properties = Vec::new();
        let mut is_among_blocks = true;
        while let [key, after @ ..] = rest {
            let is_block = std::mem::take(&mut is_among_blocks);
            rest = after;
            if let ("parameters", [name, after @ ..]) = (*key, after) {
                owners.push(self.parameter(name).unwrap_or_else(|| self.key(name)));
                rest = if after == ["value"] { &[] } else { after };
                continue;
            }
            if *key == "set" && !after.is_empty() {
                // What follows is a path of its own, or the name of a rule.
                let path = after.join(".");
                properties.push(Self::rule(&path).unwrap_or_else(|| self.path(&path)));
                break;
            }
            let kind = if is_block { glossary::entry_of_block(key) } else { None };
            match kind.or_else(|| glossary::item_of_key(key)).filter(|_| !after.is_empty()) {
                Some(kind) => {
                    let (name, count) = self.leading_name(after);
                    owners.append(&mut properties);
                    owners.push(kind.then(" ", &name));
                    rest = &after[count..];
                    is_among_blocks = matches!(*key, "models" | "scenarios");
                }
                None => match properties.last_mut().filter(|_| is_number(key)) {
                    Some(list) => *list = text!("{}, no. {}", "{}, nr. {}", *list, key),
                    None => properties.push(self.key(key)),
                },
            }
        }
        let both = [owners, properties].into_iter().filter(|words| !words.is_empty());
        Text::list(both.map(|words| Text::list(words, ", ")), ": ")
    }
}
