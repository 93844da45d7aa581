//! Finds a result by its name, which is its path in the JSON results.

use super::names::{Group, ResultName};
use super::results::{self, Checked, Instead, Position, Wanted};
use super::run::Study;
use super::solved::SolvedModel;
use crate::calc::{Definition, Line, LineId, Sheet, Symbol, Text, Unit, closest};
use crate::checks::Check;
use crate::diag::{Diagnostic, Place};
use crate::model::Bridge;
use crate::project::{Name, Named, Node, Scope, after};
use serde_json::Value;

/// The most keys that a hint lists.
const MOST_LISTED: usize = 30;

/// A result in the program's own units, with the unit that it is shown in.
#[derive(Debug, Clone)]
pub struct Found {
    pub value: f64,
    pub unit: Unit,
    /// Whether it grows with the loads, as a force does and a place does not.
    pub is_effect: bool,
    /// The line of a check's sheet that it stands on.
    pub line: Option<LineId>,
}

/// What to tell someone who wrote a name that no result has.
pub type Hint = String;

impl Found {
    /// As an expression uses it.
    pub fn named(self, name: &str, place: Place) -> Named {
        let symbol = Symbol::new(name);
        let definition =
            Definition { symbol, unit: self.unit, expr: None, text: Text::default(), clause: String::new() };
        let mut line = Line::new(definition, self.value, Vec::new());
        line.id = self.line.unwrap_or(line.id);
        Named { line, place }
    }
}

fn json(results: impl serde::Serialize) -> Value {
    serde_json::to_value(results).unwrap_or_default()
}

/// The entries of a map, or the checks of a list by their ids.
fn children(value: &Value) -> Result<Vec<(&str, &Value)>, Hint> {
    match value {
        Value::Object(entries) => Ok(entries.iter().map(|(key, child)| (key.as_str(), child)).collect()),
        Value::Array(checks) => {
            Ok(checks.iter().filter_map(|check| Some((check.get("id")?.as_str()?, check))).collect())
        }
        _ => Err("this result has no number there".into()),
    }
}

/// The entry that a path begins with, and the rest of the path. A key may hold a point, so the longest that fits counts.
pub fn step<'k, 'p, T>(
    entries: impl IntoIterator<Item = (&'k str, T)>,
    path: &'p str,
) -> Option<(&'k str, T, &'p str)> {
    let fitting = entries.into_iter().filter_map(|(key, entry)| Some((key, entry, after(path, key)?)));
    fitting.max_by_key(|(key, ..)| key.len())
}

fn how_to_go_on(path: &str, keys: &[&str]) -> Hint {
    match closest(path.split('.').next().unwrap_or(path), keys.iter().copied()) {
        Some(meant) => format!("did you mean `{meant}`?"),
        None if keys.is_empty() => {
            "there are no results there; a block can only use the results of those before it".into()
        }
        None => format!("the name can go on with {}", keys[..keys.len().min(MOST_LISTED)].join(", ")),
    }
}

/// Follows a path down from a value that stands at `position` in the results.
fn follow(mut value: &Value, mut position: Position, mut path: &str) -> Result<Found, Hint> {
    let mut stated_unit = None;
    loop {
        if let Some(number) = value.as_f64().filter(|_| path.is_empty()) {
            let unit = Unit::parse(stated_unit.unwrap_or(position.unit())).unwrap_or(Unit::NONE);
            return Ok(Found { value: number * unit.scale, unit, is_effect: position.is_effect(), line: None });
        }
        stated_unit = value.get("unit").and_then(Value::as_str);
        let children = children(value)?;
        // `value` and `values` may be left out.
        let implied = if path.is_empty() { "value" } else { "values" };
        let key;
        if let Some(next) = step(children.iter().copied(), path) {
            (key, value, path) = next;
        } else if let Some(next) = children.iter().find(|(key, _)| *key == implied) {
            (key, value) = *next;
        } else {
            return Err(how_to_go_on(path, &Vec::from_iter(children.iter().map(|(key, _)| *key))));
        }
        position = position.under(key);
    }
}

/// A force or a motion of one model.
pub fn in_model(solved: &SolvedModel, path: &str) -> Result<Found, Hint> {
    let on_the_way = json(results::Model::new(solved, Wanted::Path(path)));
    follow(&on_the_way, Position::top(), path).or_else(|_| {
        // The hint for a wrong name needs all the results.
        let all = solved.json(|| json(results::Model::new(solved, Wanted::All)));
        follow(all, Position::top(), path)
    })
}

/// The line that a path such as `deck.bending.M_Rd` names on a check's sheet.
fn line_of_check(study: &Study, path: &str) -> Option<LineId> {
    let (_, check, rest) = step(study.checks().map(|check| (check.id.as_str(), check)), path)?;
    let symbol = rest.strip_prefix("values.").unwrap_or(rest);
    let symbol = symbol.strip_suffix(".value").unwrap_or(symbol);
    Some(check.sheet.as_ref()?.line(symbol)?.id)
}

/// The same under other traffic.
pub fn in_model_under(solved: &SolvedModel, path: &str, instead: &Instead) -> Result<Found, Hint> {
    follow(&json(results::Model::under(solved, Wanted::Path(path), instead)), Position::top(), path)
}

/// A value of a check that a model has made under other traffic.
pub fn in_check(solved: &SolvedModel, check: &Check, name: ResultName) -> Result<Found, Hint> {
    let checked = [Checked::new(Some(solved), check, check.sheet.as_ref())];
    follow(&json(checked), Position::top().under("checks"), name.rest)
}

/// The same for the checks of a calculation.
pub fn in_findings(findings: &[Check], sheet: &Sheet, name: ResultName) -> Result<Found, Hint> {
    let checked = Vec::from_iter(findings.iter().map(|check| Checked::new(None, check, Some(sheet))));
    follow(&json(checked), Position::top().under("checks"), name.rest)
}

/// The heaviest axle of a traffic entry, if a name is `traffic.NAME.axle`. It is known before anything is solved.
pub fn axle(bridge: &Bridge, name: ResultName) -> Option<Found> {
    let entry = after(name.path_in(&bridge.name)?, "traffic")?.strip_suffix(".axle")?;
    let moving = bridge.loading.moving.iter().find(|moving| moving.name.text == entry)?;
    Some(Found { value: moving.heaviest_axle(0)?, unit: Unit::of("kN"), is_effect: true, line: None })
}

pub fn find(study: &Study, name: ResultName) -> Result<Found, Hint> {
    let under = |key| Position::top().under(key);
    match name.group {
        Group::Sections => follow(&json(results::sections(study)), under("sections"), name.rest),
        Group::Checks => {
            let on_the_way = json(results::checks(study, |id| after(name.rest, id).is_some()));
            let found = follow(&on_the_way, under("checks"), name.rest)
                .or_else(|_| follow(&json(results::checks(study, |_| true)), under("checks"), name.rest))?;
            Ok(Found { line: line_of_check(study, name.rest), ..found })
        }
        Group::Classification => follow(&json(results::Rated::new(study)), under("classification"), name.rest),
        Group::Effects | Group::Models => {
            for solved in &study.models {
                if let Some(path) = name.path_in(&solved.name) {
                    return in_model(solved, path);
                }
            }
            Err("no model of that name stands before this block".into())
        }
    }
}

/// Evaluates an expression of the values in a scope, and of the results that `find` gives.
pub fn formula(
    known: &Scope,
    find: impl Fn(ResultName) -> Result<Found, Hint>,
    symbol: &str,
    text: &Name,
    unit: Option<&Name>,
) -> Result<Line, Diagnostic> {
    let mut scope = Scope::default();
    for word in Node::scalar(text.place, &text.text).words() {
        if let Some(named) = known.get(word) {
            scope.define(word.to_owned(), Some(named.clone()));
        } else if let Some(name) = ResultName::parse(word) {
            match find(name) {
                Ok(found) => scope.define(word.to_owned(), Some(found.named(word, text.place))),
                Err(hint) => scope.explain(word, hint),
            }
        } else {
            let unknown = Diagnostic::unknown(text.place, "name", word, known.iter().map(|(name, _)| name));
            scope.explain(word, unknown.hints.concat());
        }
    }
    let line = scope.formula(symbol, text, unit, Text::default());
    line.map_err(|error| error.unwrap_or_else(|| Diagnostic::at(text.place, "this has no value")))
}

impl Study {
    /// Evaluates an expression of parameters and results.
    pub fn formula(&self, symbol: &str, text: &Name, unit: Option<&Name>) -> Result<Line, Diagnostic> {
        formula(&self.scope, |name| find(self, name), symbol, text, unit)
    }
}
