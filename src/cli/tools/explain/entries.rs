//! The input as a list of entries, in which the origin of a value can be looked for.

use crate::calc::{DAY, Line, MPA};
use crate::diag::Place;
use crate::project::{Content, Node, Scope};

/// A key or list item of the input.
#[derive(Clone)]
pub struct Entry<'a> {
    pub path: String,
    /// Its own key, or that of the list or the `{value: …}` that it stands in.
    pub key: &'a str,
    /// Where its key stands.
    pub place: Place,
    pub node: &'a Node,
}

/// How well an input fits a value on a sheet.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    /// It has the same value, which may be by chance.
    Value,
    /// It has the same value, and its key spells the symbol.
    Name,
}

impl<'a> Entry<'a> {
    pub fn root(tree: &'a Node) -> Self {
        Self { path: String::new(), key: "", place: tree.place, node: tree }
    }

    /// This entry and all below it. The limit on nesting in a project bounds the recursion.
    pub fn all(&self) -> Vec<Self> {
        let path = |key: &str| if self.path.is_empty() { key.to_owned() } else { format!("{}.{key}", self.path) };
        let mut all = vec![self.clone()];
        if let Content::List(items) = &self.node.content {
            for (i, node) in items.iter().enumerate() {
                all.extend(Self { path: path(&(i + 1).to_string()), key: self.key, place: node.place, node }.all());
            }
        }
        for (name, node) in self.node.entries() {
            let key = if name.text == "value" { self.key } else { name.text.as_str() };
            all.extend(Self { path: path(&name.text), key, place: name.place, node }.all());
        }
        all
    }

    pub fn fit(&self, line: &Line, scope: &Scope) -> Option<Fit> {
        let quantity = scope.evaluate(&scope.parse(self.node.text()?, self.place).ok()?, self.place).ok()?;
        let spelling = |name: &str| name.replace('_', "").to_lowercase();
        let (unit, is_named) = (&line.definition.unit, spelling(self.key) == spelling(&line.definition.symbol.name));
        let equals = |scale: f64| (quantity.value * scale - line.value).abs() <= 1e-12 * line.value.abs();
        let is_equal = match quantity.bare {
            true if is_named => [1.0, MPA, DAY, unit.scale].into_iter().any(equals),
            true => equals(if unit.label == "MPa" { MPA } else { 1.0 }),
            false => quantity.dim == unit.dim && equals(1.0),
        };
        let is_common = line.value == 0.0 || (quantity.bare && line.value == 1.0);
        (is_equal && (is_named || !is_common)).then_some(if is_named { Fit::Name } else { Fit::Value })
    }
}
