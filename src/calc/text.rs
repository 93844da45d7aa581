//! Words in both of the report's languages.

mod citation;

use super::Language;
use serde::{Deserialize, Serialize};
use std::borrow::Cow;

/// A phrase in every language, so that results do not depend on which one is printed.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash, Deserialize)]
pub struct Text {
    pub en: Cow<'static, str>,
    pub nb: Cow<'static, str>,
}

impl Text {
    pub const fn fixed(en: &'static str, nb: &'static str) -> Self {
        Self { en: Cow::Borrowed(en), nb: Cow::Borrowed(nb) }
    }

    /// The user's own words, which are never translated.
    pub fn same(words: impl Into<String>) -> Self {
        let words = words.into();
        Self { en: words.clone().into(), nb: words.into() }
    }

    pub fn get(&self, language: Language) -> &str {
        match language {
            Language::En => &self.en,
            Language::Nb => &self.nb,
        }
    }

    /// Several phrases with a separator between them.
    pub fn list(phrases: impl IntoIterator<Item = Text>, separator: &str) -> Text {
        phrases.into_iter().reduce(|list, next| list.then(separator, &next)).unwrap_or_default()
    }

    /// This phrase followed by another.
    pub fn then(&self, separator: &str, next: &Text) -> Text {
        Text {
            en: format!("{}{separator}{}", self.en, next.en).into(),
            nb: format!("{}{separator}{}", self.nb, next.nb).into(),
        }
    }
}

impl Serialize for Text {
    /// The JSON results are in English whatever the report's language.
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.en)
    }
}

/// Something that can stand in a sentence of either language.
pub trait Worded {
    fn worded(&self, language: Language) -> String;
}

impl Worded for Text {
    fn worded(&self, language: Language) -> String {
        self.get(language).to_owned()
    }
}

impl Worded for super::Number {
    fn worded(&self, language: Language) -> String {
        self.print(language)
    }
}

impl<T: Worded + ?Sized> Worded for &T {
    fn worded(&self, language: Language) -> String {
        (**self).worded(language)
    }
}

macro_rules! worded_alike {
    ($($type:ty),*) => {$(
        impl Worded for $type {
            fn worded(&self, _: Language) -> String {
                self.to_string()
            }
        }
    )*};
}
worded_alike!(str, String, usize);

/// A value in the internal units as a sentence quotes it in the given unit: an input in full, and a result rounded.
pub fn amount(value: f64, unit: &str) -> Text {
    // With more, a product of short inputs would often pass for an input.
    const MOST_FIGURES: usize = 7;
    let unit = super::Unit::of(unit);
    let number = super::Number::exact_or_rounded(value / unit.scale, MOST_FIGURES);
    with_unit(&number, &unit)
}

impl Text {
    /// A result in the internal units, rounded, with the unit that it is shown in.
    pub fn rounded(value: f64, unit: &str) -> Text {
        let unit = super::Unit::of(unit);
        with_unit(&super::Number::computed(value / unit.scale, super::FIGURES), &unit)
    }
}

fn with_unit(number: &super::Number, unit: &super::Unit) -> Text {
    let space = if matches!(unit.label.as_str(), "" | "°") { "" } else { "\u{a0}" };
    let [en, nb] = [Language::En, Language::Nb]
        .map(|language| format!("{}{space}{}", number.print(language), unit.label_in(language)).into());
    Text { en, nb }
}

/// A change with its sign.
pub fn signed(value: f64, decimals: usize) -> Text {
    let number = super::Number::decimals(value, decimals);
    text!("{}{}", "{}{}", if value > 0.0 && !number.is_zero() { "+" } else { "" }, number)
}

/// A [`Text`] from an English and a Norwegian format string, which share their [`Worded`] arguments.
macro_rules! text {
    ($en:literal, $nb:literal $(,)?) => {
        $crate::calc::Text::fixed($en, $nb)
    };
    ($en:literal, $nb:literal $(, $argument:expr)+ $(,)?) => {
        $crate::calc::Text {
            en: format!($en $(, $crate::calc::Worded::worded(&$argument, $crate::calc::Language::En))+).into(),
            nb: format!($nb $(, $crate::calc::Worded::worded(&$argument, $crate::calc::Language::Nb))+).into(),
        }
    };
}
pub(crate) use text;
