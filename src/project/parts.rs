//! The building blocks of the schema. Each asks the reader for what plain serde cannot give, by a reserved name.

use super::measure::Kind;
use super::tree::Name;
use crate::diag::Place;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::de::{Deserialize, Deserializer, Error, MapAccess, SeqAccess, Visitor};
use std::borrow::Cow;
use std::marker::PhantomData;

/// Gives the node's place, then the node.
pub(super) const PLACED: &str = "$placed";
/// Gives the node, then whether it was read without error.
pub(super) const RECOVER: &str = "$recover";
/// Gives whether the node is a scalar, a list or a map, then the node.
pub(super) const FORM: &str = "$form";
/// Gives the same map twice; the second reading sees the keys that the first did not know.
pub(super) const BOTH: &str = "$both";

/// Gives the node's place, its value, and whether that is a length.
pub(super) const LOSS: &str = "$loss";

/// Asks the reader for a reserved sequence, and makes a value of its elements.
macro_rules! reserved {
    (impl[$($parameter:ident: $bound:path),*] $type:ty, $name:expr, |$sequence:ident| $body:expr) => {
        impl<'de, $($parameter: $bound),*> Deserialize<'de> for $type {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                struct Elements<T>(PhantomData<T>);
                impl<'de, $($parameter: $bound),*> Visitor<'de> for Elements<$type> {
                    type Value = $type;
                    fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
                        f.write_str($name)
                    }
                    fn visit_seq<S: SeqAccess<'de>>(self, mut $sequence: S) -> Result<$type, S::Error> {
                        Ok($body)
                    }
                }
                deserializer.deserialize_newtype_struct($name, Elements::<$type>(PhantomData))
            }
        }
    };
}

/// Describes a type in the JSON Schema, in place.
macro_rules! described {
    (impl[$($parameter:ident: $bound:path),*] $type:ty, |$generator:pat_param| $schema:expr) => {
        impl<$($parameter: $bound),*> JsonSchema for $type {
            fn inline_schema() -> bool {
                true
            }
            fn schema_name() -> Cow<'static, str> {
                std::any::type_name::<Self>().into()
            }
            fn json_schema($generator: &mut SchemaGenerator) -> Schema {
                $schema
            }
        }
    };
}

fn next<'de, T: Deserialize<'de>, S: SeqAccess<'de>>(sequence: &mut S) -> Result<T, S::Error> {
    sequence.next_element()?.ok_or_else(|| S::Error::custom("a value is missing"))
}

/// A number with a unit, an expression or a bare number, evaluated to the internal units.
#[derive(Debug, Clone, Copy)]
pub struct Value<K> {
    pub value: f64,
    pub place: Place,
    kind: PhantomData<K>,
}

reserved!(impl[K: Kind] Value<K>, K::MEASURE.name, |s| Value { place: Place(next(&mut s)?), value: next(&mut s)?, kind: PhantomData });
described!(impl[K: Kind] Value<K>, |_| json_schema!({ "type": ["number", "string", "object"], "x-unit": K::MEASURE.unit }));

impl<K> Value<K> {
    /// A value that the program works out in the user's stead.
    pub fn new(value: f64, place: Place) -> Self {
        Self { value, place, kind: PhantomData }
    }
}

/// Reads a value that may be left out.
pub trait OptionalValue {
    fn get(&self) -> Option<f64>;

    fn or_else_use(&self, default: f64) -> f64 {
        self.get().unwrap_or(default)
    }
}

impl<K> OptionalValue for Option<Value<K>> {
    fn get(&self) -> Option<f64> {
        self.as_ref().map(|given| given.value)
    }
}

/// A loss of thickness: a length, or a share of what was there.
#[derive(Debug, Clone, Copy)]
pub struct Loss {
    pub place: Place,
    value: f64,
    is_length: bool,
}

impl Loss {
    pub fn text(&self) -> crate::calc::Text {
        crate::calc::amount(self.value, if self.is_length { "mm" } else { "%" })
    }

    /// What is left of a thickness.
    pub fn leaves(&self, thickness: f64) -> f64 {
        thickness - if self.is_length { self.value } else { self.value * thickness }
    }
}

reserved!(impl[] Loss, LOSS, |s| Loss { place: Place(next(&mut s)?), value: next(&mut s)?, is_length: next::<char, _>(&mut s)? == 'm' });
described!(impl[] Loss, |_| json_schema!({ "type": ["number", "string", "object"], "x-unit": "% or mm" }));

reserved!(impl[] Name, PLACED, |s| Name { place: Place(next(&mut s)?), text: next(&mut s)? });
described!(impl[] Name, |_| json_schema!({ "type": ["string", "number"] }));

/// A block with its place.
#[derive(Debug, Clone, Copy)]
pub struct Placed<T> {
    pub place: Place,
    pub inner: T,
}

reserved!(impl[T: Deserialize<'de>] Placed<T>, PLACED, |s| Placed { place: Place(next(&mut s)?), inner: next(&mut s)? });
described!(impl[T: JsonSchema] Placed<T>, |generator| generator.subschema_for::<T>());

impl<T> std::ops::Deref for Placed<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.inner
    }
}

/// A block that is dropped when it has an error, so that the rest of the file can still be checked.
#[derive(Debug, Clone)]
pub struct Recover<T>(pub Option<T>);

reserved!(impl[T: Deserialize<'de>] Recover<T>, RECOVER, |s| {
    let read = s.next_element().ok().flatten();
    let clean: bool = next(&mut s)?;
    Recover(read.filter(|_| clean))
});
described!(impl[T: JsonSchema] Recover<T>, |generator| generator.subschema_for::<T>());

impl<T: Default> Default for Recover<T> {
    fn default() -> Self {
        Self(Some(T::default()))
    }
}

/// A short form, or a map that says more.
#[derive(Debug, Clone)]
pub enum Either<S, F> {
    Short(S),
    Full(F),
}

reserved!(impl[A: Deserialize<'de>, F: Deserialize<'de>] Either<A, F>, FORM, |s| match next(&mut s)? {
    '{' => Either::Full(next(&mut s)?),
    _ => Either::Short(next(&mut s)?),
});
described!(impl[A: JsonSchema, F: JsonSchema] Either<A, F>, |generator| {
    json_schema!({ "anyOf": [generator.subschema_for::<A>(), generator.subschema_for::<F>()] })
});

/// One value, or a list of another kind.
#[derive(Debug, Clone)]
pub enum ListOr<S, L> {
    One(S),
    List(L),
}

reserved!(impl[A: Deserialize<'de>, L: Deserialize<'de>] ListOr<A, L>, FORM, |s| match next(&mut s)? {
    '[' => ListOr::List(next(&mut s)?),
    _ => ListOr::One(next(&mut s)?),
});
described!(impl[A: JsonSchema, L: JsonSchema] ListOr<A, L>, |generator| {
    json_schema!({ "anyOf": [generator.subschema_for::<A>(), generator.subschema_for::<L>()] })
});

/// One value, or a list of them.
#[derive(Debug, Clone)]
pub struct Several<T>(pub Vec<T>);

reserved!(impl[T: Deserialize<'de>] Several<T>, FORM, |s| match next(&mut s)? {
    '[' => Several(next(&mut s)?),
    _ => Several(vec![next(&mut s)?]),
});
described!(impl[T: JsonSchema] Several<T>, |generator| {
    json_schema!({ "anyOf": [generator.subschema_for::<T>(), generator.subschema_for::<Vec<T>>()] })
});

impl<T> Default for Several<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

/// One map that holds both the keys of every kind of a block and those of its own kind.
#[derive(Debug, Clone)]
pub struct Both<C, K> {
    pub common: C,
    pub kind: K,
}

reserved!(impl[C: Deserialize<'de>, K: Deserialize<'de>] Both<C, K>, BOTH, |s| {
    // The second half is read even if the first failed, so that its errors are reported too.
    let (common, kind) = (next(&mut s), next(&mut s));
    Both { common: common?, kind: kind? }
});
described!(impl[C: JsonSchema, K: JsonSchema] Both<C, K>, |generator| {
    json_schema!({ "x-both": [C::json_schema(generator), K::json_schema(generator)] })
});

/// Named blocks in the order of the file. A block with an error keeps its name, so that references to it stay quiet.
#[derive(Debug, Clone)]
pub struct Table<T>(pub Vec<(Name, Option<T>)>);

impl<T> Table<T> {
    /// The blocks that were read without error.
    pub fn iter(&self) -> impl Iterator<Item = (&Name, &T)> {
        self.0.iter().filter_map(|(name, block)| Some((name, block.as_ref()?)))
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl<T> Default for Table<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Table<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Entries<T>(PhantomData<T>);
        impl<'de, T: Deserialize<'de>> Visitor<'de> for Entries<T> {
            type Value = Table<T>;

            fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
                f.write_str("named blocks")
            }

            fn visit_map<M: MapAccess<'de>>(self, mut map: M) -> Result<Table<T>, M::Error> {
                let mut entries = Vec::new();
                while let Some((name, Recover(block))) = map.next_entry()? {
                    entries.push((name, block));
                }
                Ok(Table(entries))
            }
        }
        deserializer.deserialize_map(Entries(PhantomData))
    }
}

described!(impl[T: JsonSchema] Table<T>, |generator| {
    json_schema!({ "type": ["object", "null"], "additionalProperties": generator.subschema_for::<T>() })
});

/// Any YAML, which another step reads from the tree.
#[derive(Debug, Clone, Copy, Default)]
pub struct Unread;

impl<'de> Deserialize<'de> for Unread {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_ignored_any(serde::de::IgnoredAny).map(|_| Unread)
    }
}

described!(impl[] Unread, |_| json_schema!({}));
