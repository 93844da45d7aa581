//! A serde deserializer over the tree, which reports an error at its place and then goes on.

use super::Reader;
use crate::calc::closest;
use crate::diag::Diagnostic;
use crate::project::kind::MEASURES;
use crate::project::parts::{BOTH, FORM, LOSS, PLACED, RECOVER};
use crate::project::tree::{Content, Name, Node};
use serde::de::value::{BoolDeserializer, CharDeserializer, F64Deserializer, StrDeserializer, U64Deserializer};
use serde::de::{self, DeserializeSeed, Deserializer, Visitor};
use std::cell::RefCell;

/// Ends the reading of a block. Its cause, if serde gave one, has not been reported yet.
#[derive(Debug)]
pub struct Stop(Option<String>);

impl std::fmt::Display for Stop {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str(self.0.as_deref().unwrap_or_default())
    }
}

impl std::error::Error for Stop {}

impl de::Error for Stop {
    fn custom<T: std::fmt::Display>(message: T) -> Self {
        Stop(Some(message.to_string()))
    }

    fn missing_field(field: &'static str) -> Self {
        Stop(Some(format!("the key `{field}` is missing")))
    }
}

/// Which of a map's keys a reading answers for.
#[derive(Clone, Copy)]
enum Share<'a> {
    /// All but those that the tag and an earlier reading took.
    Rest(Option<&'a RefCell<Vec<&'static str>>>, Option<&'static str>),
    /// Only its own, which it notes for the next reading.
    Own(&'a RefCell<Vec<&'static str>>),
}

#[derive(Clone, Copy)]
pub struct De<'a> {
    reader: &'a Reader,
    node: &'a Node,
    /// The key that the node stands under, for messages.
    key: &'a str,
    share: Share<'a>,
}

impl<'a> De<'a> {
    pub fn new(reader: &'a Reader, node: &'a Node, key: &'a str) -> Self {
        Self { reader, node, key, share: Share::Rest(None, None) }
    }

    fn fail<T>(self, error: Diagnostic) -> Result<T, Stop> {
        self.reader.spoil(error);
        Err(Stop(None))
    }

    fn expected<T>(self, what: &str) -> Result<T, Stop> {
        let found = match &self.node.content {
            Content::Empty => "nothing".into(),
            Content::Scalar(text) => format!("`{}`", text.chars().take(40).collect::<String>()),
            Content::List(items) => format!("a list of {}", items.len()),
            Content::Map(_) => "a block of keys".into(),
        };
        self.fail(Diagnostic::at(self.node.place, format!("`{}` needs {what}, found {found}", self.key)))
    }

    /// Reports at this node what a visitor complained of.
    fn reported<T>(self, result: Result<T, Stop>) -> Result<T, Stop> {
        match result {
            Err(Stop(Some(cause))) => self.fail(Diagnostic::at(self.node.place, format!("{cause} in `{}`", self.key))),
            other => other,
        }
    }

    fn entries(self) -> Result<&'a [(Name, Node)], Stop> {
        match &self.node.content {
            Content::Map(_) | Content::Empty => Ok(self.node.entries()),
            _ => self.expected("a block of keys"),
        }
    }

    fn number(self, kind: &str) -> Result<f64, Stop> {
        let Some(measure) = MEASURES.iter().find(|measure| measure.name == kind) else { return self.expected(kind) };
        let Some(text) = self.node.text() else { return self.expected("a number") };
        // The block is spoilt, but its other keys are still read for their errors.
        Ok(self.reader.evaluate(text, measure, self.key, self.node.place).unwrap_or(f64::NAN))
    }

    fn unknown_key(self, name: &Name, value: &Node, known: Vec<&'static str>) -> Diagnostic {
        if value.content != Content::Empty || closest(&name.text, known.iter().copied()).is_some() {
            return Diagnostic::unknown(name.place, "key", &name.text, known);
        }
        let error = Diagnostic::at(name.place, format!("`{name}` is read as a key without a value"));
        error.hint(if name.text.contains(':') {
            "put a space after the colon"
        } else {
            "inside braces, a comma ends the value before it; put text that holds a comma in quotes"
        })
    }

    fn variant(self, word: &Node, what: &str, variants: &'static [&'static str]) -> Result<&'static str, Stop> {
        let Some(text) = word.text() else { return De { node: word, key: what, ..self }.expected("a name") };
        let same = |variant: &&&str| variant.eq_ignore_ascii_case(text);
        match variants.iter().find(|variant| **variant == text).or(variants.iter().find(same)) {
            Some(variant) => Ok(variant),
            None => {
                self.fail(Diagnostic::unknown(word.place, &format!("`{what}` value"), text, variants.iter().copied()))
            }
        }
    }
}

impl<'de> Deserializer<'de> for De<'_> {
    type Error = Stop;

    serde::forward_to_deserialize_any! {
        i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf unit unit_struct tuple_struct identifier
    }

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Stop> {
        match self.node.text() {
            Some(text) => self.reported(visitor.visit_str(text)),
            None => self.expected("a name or text"),
        }
    }

    fn deserialize_ignored_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Stop> {
        visitor.visit_unit()
    }

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Stop> {
        match self.node.text().map(str::to_lowercase).as_deref() {
            Some("true" | "yes" | "on") => visitor.visit_bool(true),
            Some("false" | "no" | "off") => visitor.visit_bool(false),
            _ => self.expected("true or false"),
        }
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Stop> {
        // A key without its value is a slip, and must not pass for a key that was left out.
        visitor.visit_some(self)
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Stop> {
        let items = match &self.node.content {
            Content::List(items) => items.as_slice(),
            Content::Empty => &[],
            _ => return self.expected("a list"),
        };
        // A member that is listed twice would take its load twice.
        if matches!(self.key, "member" | "members" | "slab" | "node" | "along") {
            let mut seen = std::collections::BTreeSet::new();
            if let Some(again) = items.iter().find(|item| item.text().is_some_and(|name| !seen.insert(name))) {
                return self.fail(Diagnostic::at(again.place, format!("`{}` is listed twice", again.flow())));
            }
        }
        self.reported(
            visitor.visit_seq(Items(items.iter().map(|node| Item::Node(De::new(self.reader, node, self.key))))),
        )
    }

    fn deserialize_tuple<V: Visitor<'de>>(self, length: usize, visitor: V) -> Result<V::Value, Stop> {
        match &self.node.content {
            Content::List(items) if items.len() == length => self.deserialize_seq(visitor),
            _ => self.expected(&format!("a list of {length} values")),
        }
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Stop> {
        let entries = self.entries()?.iter().map(|(name, node)| (name.text.as_str(), name, node));
        self.reported(visitor.visit_map(Entries { reader: self.reader, entries, value: None }))
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &str,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Stop> {
        let entries = self.entries()?;
        let mut taken: Vec<&'static str> = Vec::new();
        match self.share {
            Share::Own(notes) => notes.borrow_mut().extend(fields),
            Share::Rest(notes, tag) => taken.extend(notes.iter().flat_map(|notes| notes.borrow().clone()).chain(tag)),
        }
        let mut own: Vec<(&str, &Name, &Node)> = Vec::new();
        for (name, node) in entries {
            if fields.contains(&name.text.as_str()) {
                own.push((&name.text, name, node));
            } else if !taken.contains(&name.text.as_str()) && matches!(self.share, Share::Rest(..)) {
                let known: Vec<_> = fields.iter().chain(&taken).copied().collect();
                self.reader.report(self.unknown_key(name, node, known));
                // Reading a misspelt key as it was meant saves a second error about the missing one.
                let free = |meant: &&str| self.node.get(meant).is_none() && own.iter().all(|(key, ..)| key != meant);
                own.extend(closest(&name.text, fields.iter().copied()).filter(free).map(|meant| (meant, name, node)));
            }
        }
        self.reported(visitor.visit_map(Entries { reader: self.reader, entries: own.into_iter(), value: None }))
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        name: &str,
        variants: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Stop> {
        if !matches!(self.node.content, Content::Map(_)) {
            return self.reported(visitor.visit_enum(Variant(self.variant(self.node, self.key, variants)?, self)));
        }
        let tag = tag_of(name);
        let Some(word) = self.node.get(tag) else {
            if let Some((key, _)) = self.node.entries().iter().find(|(key, _)| closest(&key.text, [tag]).is_some()) {
                return self.fail(Diagnostic::unknown(key.place, "key", &key.text, [tag]));
            }
            let error = Diagnostic::at(self.node.place, format!("the key `{tag}` is missing in `{}`", self.key));
            return self.fail(error.hint(format!("expected one of {}", variants.join(", "))));
        };
        let notes = if let Share::Rest(notes, _) = self.share { notes } else { None };
        let body = De { share: Share::Rest(notes, Some(tag)), ..self };
        self.reported(visitor.visit_enum(Variant(self.variant(word, tag, variants)?, body)))
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(self, name: &'static str, visitor: V) -> Result<V::Value, Stop> {
        if name == LOSS {
            let is_length = self.node.text().is_some_and(|text| self.reader.has_dimension(text, self.node.place));
            let (kind, form) = if is_length { ("Margin", 'm') } else { ("Fraction", ' ') };
            let items = [Item::Place(self.node.place.0), Item::Number(self.number(kind)?), Item::Form(form)];
            return self.reported(visitor.visit_seq(Items(items.into_iter())));
        }
        let notes = RefCell::default();
        let items = match name {
            PLACED => [Item::Place(self.node.place.0), Item::Node(self)],
            RECOVER => [Item::Node(self), Item::Clean(self.reader, self.reader.begin_block())],
            BOTH => [Share::Own(&notes), Share::Rest(Some(&notes), None)].map(|share| Item::Node(De { share, ..self })),
            FORM => match self.node.content {
                Content::Map(_) => [Item::Form('{'), Item::Node(self)],
                Content::List(_) => [Item::Form('['), Item::Node(self)],
                _ => [Item::Form(' '), Item::Node(self)],
            },
            kind => [Item::Place(self.node.place.0), Item::Number(self.number(kind)?)],
        };
        self.reported(visitor.visit_seq(Items(items.into_iter())))
    }
}

/// The key that tells the kinds of a block apart, by the name of its enum.
pub fn tag_of(name: &str) -> &'static str {
    if name.ends_with("Shape") { "shape" } else { "type" }
}

/// An element of a list, or of one of the reserved sequences.
enum Item<'a> {
    Node(De<'a>),
    Place(u64),
    Number(f64),
    Form(char),
    /// Ends a recoverable block, and holds the state from before it.
    Clean(&'a Reader, bool),
}

struct Items<I>(I);

impl<'de, 'a, I: Iterator<Item = Item<'a>>> de::SeqAccess<'de> for Items<I> {
    type Error = Stop;

    fn next_element_seed<T: DeserializeSeed<'de>>(&mut self, seed: T) -> Result<Option<T::Value>, Stop> {
        let read = |item| match item {
            Item::Node(de) => seed.deserialize(de),
            Item::Place(place) => seed.deserialize(U64Deserializer::new(place)),
            Item::Number(number) => seed.deserialize(F64Deserializer::new(number)),
            Item::Form(form) => seed.deserialize(CharDeserializer::new(form)),
            Item::Clean(reader, before) => seed.deserialize(BoolDeserializer::new(reader.end_block(before))),
        };
        self.0.next().map(read).transpose()
    }
}

struct Entries<'a, I> {
    reader: &'a Reader,
    entries: I,
    value: Option<(&'a str, &'a Node)>,
}

impl<'de, 'a, I: Iterator<Item = (&'a str, &'a Name, &'a Node)>> de::MapAccess<'de> for Entries<'a, I> {
    type Error = Stop;

    fn next_key_seed<K: DeserializeSeed<'de>>(&mut self, seed: K) -> Result<Option<K::Value>, Stop> {
        let Some((key, name, node)) = self.entries.next() else { return Ok(None) };
        self.value = Some((key, node));
        seed.deserialize(De::new(self.reader, &Node::scalar(name.place, key), "key")).map(Some)
    }

    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value, Stop> {
        let (key, node) = self.value.take().ok_or(Stop(None))?;
        seed.deserialize(De::new(self.reader, node, key))
    }
}

struct Variant<'a>(&'static str, De<'a>);

impl<'de> de::EnumAccess<'de> for Variant<'_> {
    type Error = Stop;
    type Variant = Self;

    fn variant_seed<V: DeserializeSeed<'de>>(self, seed: V) -> Result<(V::Value, Self), Stop> {
        Ok((seed.deserialize(StrDeserializer::new(self.0))?, self))
    }
}

impl<'de> de::VariantAccess<'de> for Variant<'_> {
    type Error = Stop;

    fn unit_variant(self) -> Result<(), Stop> {
        if self.1.node.text().is_some() { Ok(()) } else { self.1.expected("a name") }
    }

    fn newtype_variant_seed<T: DeserializeSeed<'de>>(self, seed: T) -> Result<T::Value, Stop> {
        seed.deserialize(self.1)
    }

    fn tuple_variant<V: Visitor<'de>>(self, length: usize, visitor: V) -> Result<V::Value, Stop> {
        self.1.deserialize_tuple(length, visitor)
    }

    fn struct_variant<V: Visitor<'de>>(self, fields: &'static [&'static str], visitor: V) -> Result<V::Value, Stop> {
        self.1.deserialize_struct("", fields, visitor)
    }
}
