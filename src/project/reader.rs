//! Reads blocks of the tree into their types, with the parameters that their expressions may use.

mod de;

use super::kind::Measure;
use super::parts::{Either, Recover, Table};
use super::schema::Parameter;
use super::tree::{Name, Node};
use crate::calc::{Definition, Dim, Expr, Fault, Line, Quantity, Symbol, Text, Unit, is_name_character, parse};
use crate::diag::{Diagnostic, Place};
use de::De;
use indexmap::IndexMap;
use serde::de::DeserializeOwned;
use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;

/// A value that expressions can use by name.
#[derive(Debug, Clone)]
pub struct Named {
    pub line: Line,
    pub place: Place,
}

/// The names that expressions can use.
#[derive(Debug, Clone, Default)]
pub struct Scope {
    /// One whose definition had an error is kept without a value.
    values: IndexMap<String, Option<Named>>,
    /// What to tell someone who uses a name that has no value.
    hints: BTreeMap<String, String>,
    /// The symbols of the sheet that is being evaluated, which are names even above their own lines.
    coming: Vec<String>,
}

impl Scope {
    pub fn get(&self, name: &str) -> Option<&Named> {
        self.values.get(name)?.as_ref()
    }

    pub fn iter(&self) -> impl Iterator<Item = (&str, &Named)> {
        self.values.iter().filter_map(|(name, named)| Some((name.as_str(), named.as_ref()?)))
    }

    pub fn define(&mut self, name: String, named: Option<Named>) {
        self.values.insert(name, named);
    }

    /// Lets `work` define some names, which afterwards mean what they did before.
    pub fn with_own<T>(&mut self, names: &[&str], work: impl FnOnce(&mut Self) -> T) -> T {
        let count = self.values.len();
        let hidden: Vec<_> =
            names.iter().filter_map(|name| Some((name.to_string(), self.values.get(*name)?.clone()))).collect();
        // A symbol that is used above its own line is an error, and must not pass for a unit. `kN / m` stays one.
        for name in names.iter().filter(|name| **name != "m") {
            if !self.values.contains_key(*name) {
                self.coming.push(name.to_string());
            }
        }
        let result = work(self);
        self.coming.clear();
        self.values.truncate(count);
        self.values.extend(hidden);
        result
    }

    /// Notes what to tell someone who uses a name that has no value.
    pub fn explain(&mut self, name: &str, hint: String) {
        self.hints.insert(name.to_owned(), hint);
    }

    pub fn parse(&self, text: &str, place: Place) -> Result<Expr, Diagnostic> {
        let is_name = |name: &str| self.values.contains_key(name) || self.coming.iter().any(|coming| coming == name);
        parse(text, &is_name).map_err(|fault| Diagnostic::from_fault(place, fault))
    }

    /// The value of an expression. There is no diagnostic where an earlier error is the cause.
    pub fn evaluate(&self, expr: &Expr, place: Place) -> Result<Quantity, Option<Diagnostic>> {
        self.evaluate_with(expr, place, &|_| None)
    }

    /// The same, with further names that come first.
    pub fn evaluate_with(
        &self,
        expr: &Expr,
        place: Place,
        own: &dyn Fn(&Symbol) -> Option<Quantity>,
    ) -> Result<Quantity, Option<Diagnostic>> {
        let named = |symbol: &Symbol| {
            self.get(&symbol.name).map(|named| Quantity::like(named.line.value, &named.line.definition.unit))
        };
        expr.evaluate(&|symbol| own(symbol).or_else(|| named(symbol))).map_err(|fault| self.diagnose(fault, place))
    }

    fn diagnose(&self, fault: Fault, place: Place) -> Option<Diagnostic> {
        match &fault.unknown {
            Some(name) if self.is_broken(name) => None,
            Some(name) if self.hints.contains_key(name) => {
                Some(Diagnostic::at(place, format!("unknown name `{name}`")).hint(&self.hints[name]))
            }
            Some(name) => Some(Diagnostic::unknown(place, "parameter", name, self.values.keys().map(String::as_str))),
            None => Some(Diagnostic::from_fault(place, fault)),
        }
    }

    /// Whether a name, or the sheet that it belongs to, has been reported already.
    pub fn is_broken(&self, name: &str) -> bool {
        [name, name.split('.').next().unwrap_or(name)].iter().any(|name| matches!(self.values.get(*name), Some(None)))
    }

    /// The printed line for an expression that has been evaluated.
    pub fn trace(&self, name: &str, expr: Expr, value: f64, unit: Unit, text: Text) -> Line {
        let argument = |symbol: &Symbol| Some(self.get(&symbol.name)?.line.as_argument(symbol));
        let arguments = expr.names().into_iter().filter_map(argument).collect();
        let is_typed = expr.literal_unit().is_some_and(|own| *own == unit || own.label.is_empty());
        let symbol = if is_typed { Symbol::typed(name) } else { Symbol::new(name) };
        let expr = Some(expr).filter(|expr| expr.literal_unit().is_none());
        Line::new(Definition { symbol, unit, expr, text, clause: String::new() }, value, arguments)
    }

    /// That of the first name in an expression which has a dimension.
    fn unit_of_arguments(&self, expr: &Expr, dim: Dim) -> Option<&Unit> {
        let own = |symbol: &Symbol| Some(&self.get(&symbol.name)?.line.definition.unit).filter(|unit| unit.dim == dim);
        expr.names().into_iter().find_map(own).filter(|unit| unit.label != "%" || matches!(expr, Expr::Name(_)))
    }

    /// Evaluates a named formula, shown in the unit asked for, the one it was given in, or a usual one.
    pub fn formula(
        &self,
        name: &str,
        text: &Name,
        unit: Option<&Name>,
        description: Text,
    ) -> Result<Line, Option<Diagnostic>> {
        let expr = self.parse(&text.text, text.place)?;
        let result = self.evaluate(&expr, text.place)?;
        self.shown(name, expr, result, unit, description)
    }

    /// As [`Scope::formula`], where names may stand for NaN and the formula need have no value.
    pub fn outline(
        &self,
        name: &str,
        text: &Name,
        unit: Option<&Name>,
        description: Text,
    ) -> Result<Line, Option<Diagnostic>> {
        let expr = self.parse(&text.text, text.place)?;
        let named = |symbol: &Symbol| {
            let line = &self.get(&symbol.name)?.line;
            let quantity = Quantity::like(line.value, &line.definition.unit);
            // What is not known must not pass for a bare zero, which fits any dimension.
            Some(Quantity { bare: quantity.bare && !line.value.is_nan(), ..quantity })
        };
        let result = expr.outline(&named).map_err(|fault| self.diagnose(fault, text.place))?;
        self.shown(name, expr, result, unit, description)
    }

    /// The line of an expression with its result.
    fn shown(
        &self,
        name: &str,
        expr: Expr,
        result: Quantity,
        unit: Option<&Name>,
        description: Text,
    ) -> Result<Line, Option<Diagnostic>> {
        let Some(asked) = unit else {
            let unit = expr.literal_unit().or_else(|| self.unit_of_arguments(&expr, result.dim));
            let unit = unit.cloned().unwrap_or_else(|| result.dim.usual_unit());
            return Ok(self.trace(name, expr, result.value, unit, description));
        };
        let unit = Unit::parse(&asked.text)
            .ok_or_else(|| Diagnostic::unknown(asked.place, "unit", &asked.text, Unit::spellings()))?;
        if result.bare && expr.literal_unit().is_some() {
            return Ok(self.trace(name, expr, result.value * unit.scale, unit, description));
        }
        if unit.dim != result.dim {
            return Err(Some(Diagnostic::at(
                asked.place,
                format!("`{name}` is {}, which cannot be shown in {asked}", result.dim.describe()),
            )));
        }
        Ok(self.trace(name, expr, result.value, unit, description))
    }
}

/// Reads blocks, and gathers their errors.
#[derive(Debug, Default)]
pub struct Reader {
    pub scope: Scope,
    errors: RefCell<Vec<Diagnostic>>,
    /// The values that were given as expressions, so that the report can show their working.
    workings: RefCell<BTreeMap<Place, Line>>,
    /// Whether the block being read has an error.
    spoilt: Cell<bool>,
}

impl Reader {
    /// Reads a node, or gives nothing after reporting why.
    pub fn read<T: DeserializeOwned>(&self, node: &Node, key: &str) -> Option<T> {
        serde::Deserialize::deserialize(De::new(self, node, key)).ok().and_then(|Recover(block)| block)
    }

    /// Reads the block under a key, which may be left out.
    pub fn block<T: DeserializeOwned + Default>(&self, root: &Node, key: &str) -> T {
        root.get(key).and_then(|node| self.read(node, key)).unwrap_or_default()
    }

    /// The named blocks under a key, for reading one by one.
    pub fn entries<'a>(&self, root: &'a Node, key: &str) -> &'a [(Name, Node)] {
        let _: Table<super::Unread> = self.block(root, key);
        root.get(key).map_or(&[], Node::entries)
    }

    pub fn has_errors(&self) -> bool {
        !self.errors.borrow().is_empty()
    }

    /// The scope, the errors and the workings.
    pub fn finish(self) -> (Scope, Vec<Diagnostic>, BTreeMap<Place, Line>) {
        (self.scope, self.errors.into_inner(), self.workings.into_inner())
    }

    pub fn report(&self, error: Diagnostic) {
        self.errors.borrow_mut().push(error);
    }

    /// Defines the parameters, each after those that it uses. One that uses a name which a later step
    /// defines is returned, to be defined by a later call; in the `last` call that is an error.
    pub fn define_parameters<'a>(&mut self, pending: Vec<Pending<'a>>, last: bool) -> Vec<Pending<'a>> {
        let mut waiting: IndexMap<&str, Pending> = pending.into_iter().map(|p| (p.name.text.as_str(), p)).collect();
        let mut postponed: IndexMap<&str, Pending> = IndexMap::new();
        waiting.reverse();
        // Depth first, on a stack of our own: a chain of parameters may be long.
        let mut chain: IndexMap<&str, Pending> = IndexMap::new();
        while let Some((name, parameter)) = chain.pop().or_else(|| waiting.pop()) {
            let known = |word: &str| {
                word == name
                    || [&waiting, &chain, &postponed].iter().any(|set| set.contains_key(word))
                    || self.scope.values.contains_key(word)
            };
            let expr = parse(&parameter.value.text, &known).ok();
            let uses: Vec<_> = expr.iter().flat_map(Expr::names).map(|symbol| symbol.name.as_str()).collect();
            if let Some(next) = uses.iter().find_map(|used| waiting.shift_remove_entry(*used)) {
                chain.extend([(name, parameter), next]);
            } else if uses.iter().any(|used| *used == name || chain.contains_key(*used)) {
                self.report(Diagnostic::at(parameter.value.place, format!("the parameter `{name}` depends on itself")));
                self.scope.define(name.to_owned(), None);
            } else if !last && uses.iter().any(|used| !self.scope.values.contains_key(*used)) {
                postponed.insert(name, parameter);
            } else {
                let line = self.scope.formula(name, parameter.value, parameter.unit, Text::same(parameter.description));
                let line = line.map_err(|error| error.map(|error| self.report(error))).ok().map(|mut line| {
                    line.definition.clause = parameter.source.to_owned();
                    Named { line, place: parameter.name.place }
                });
                self.scope.define(name.to_owned(), line);
            }
        }
        postponed.into_values().collect()
    }

    /// The parameters that can be defined; the others are reported.
    pub fn pending<'a>(&mut self, parameters: &'a Table<Either<Name, Parameter>>) -> Vec<Pending<'a>> {
        let mut pending = Vec::new();
        for (name, block) in &parameters.0 {
            if let Err(error) = check_symbol(name) {
                self.report(error);
            }
            match block {
                Some(Either::Short(value)) => {
                    pending.push(Pending { name, value, unit: None, description: "", source: "" })
                }
                Some(Either::Full(Parameter { value, unit, description, source })) => {
                    pending.push(Pending { name, value, unit: unit.as_ref(), description, source });
                }
                None => self.scope.define(name.text.clone(), None),
            }
        }
        pending
    }

    /// Reports an error that makes the block being read unusable.
    fn spoil(&self, error: Diagnostic) {
        self.spoilt.set(true);
        self.report(error);
    }

    fn begin_block(&self) -> bool {
        self.spoilt.replace(false)
    }

    /// Whether the block since [`Reader::begin_block`] is usable.
    fn end_block(&self, before: bool) -> bool {
        !self.spoilt.replace(before)
    }

    fn has_dimension(&self, text: &str, place: Place) -> bool {
        let quantity = self.scope.parse(text, place).ok().and_then(|expr| self.scope.evaluate(&expr, place).ok());
        quantity.is_some_and(|quantity| quantity.dim != Dim::NONE)
    }

    fn evaluate(&self, text: &str, measure: &Measure, key: &str, place: Place) -> Option<f64> {
        let attempt = || -> Result<f64, Option<Diagnostic>> {
            let expr = self.scope.parse(text, place)?;
            let quantity = self.scope.evaluate(&expr, place)?;
            let value = measure.accept(quantity, key, place)?;
            if expr.literal_unit().is_none() {
                let usual = Unit::parse(measure.unit).filter(|unit| !quantity.bare && unit.dim == quantity.dim);
                let unit = self.scope.unit_of_arguments(&expr, quantity.dim).cloned().or(usual);
                let line = self.scope.trace(
                    key,
                    expr,
                    quantity.value,
                    unit.unwrap_or(quantity.dim.usual_unit()),
                    Text::default(),
                );
                self.workings.borrow_mut().insert(place, line);
            }
            Ok(value)
        };
        let spoil = |error: Option<Diagnostic>| {
            self.spoilt.set(true);
            self.errors.borrow_mut().extend(error);
        };
        attempt().map_err(spoil).ok()
    }
}

/// A parameter that has not been evaluated yet.
pub struct Pending<'a> {
    name: &'a Name,
    value: &'a Name,
    unit: Option<&'a Name>,
    description: &'a str,
    source: &'a str,
}

/// Refuses a name that an expression could not refer to.
pub fn check_symbol(name: &Name) -> Result<(), Diagnostic> {
    let starts_well = name.text.starts_with(|c: char| c.is_alphabetic() || c == '_');
    if starts_well && name.text.chars().all(|c| is_name_character(c) && c != '.') {
        return Ok(());
    }
    Err(Diagnostic::at(name.place, format!("`{name}` cannot be used in an expression"))
        .hint("use letters, digits and `_`, with a letter first"))
}
