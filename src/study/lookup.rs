//! Finds a result by its name, which is its path in the JSON results.

use super::reading::Study;
use super::results::{self, COMPONENTS, SLAB_COMPONENTS, Wanted};
use crate::calc::{Definition, Line, Symbol, Text, Unit, closest};
use crate::diag::Place;
use crate::project::{Named, after};
use serde_json::Value;

const ROOTS: [&str; 9] =
    ["load_cases", "stages", "traffic", "combinations", "tendons", "models", "sections", "checks", "classification"];

/// Whether a word is meant as the name of a result.
pub fn is_result(word: &str) -> bool {
    word.split_once('.').is_some_and(|(root, rest)| ROOTS.contains(&root) && !rest.is_empty())
}

/// The unit of the numbers under a key.
pub fn unit_of(key: &str) -> Option<&'static str> {
    let forces = COMPONENTS
        .iter()
        .chain(&SLAB_COMPONENTS)
        .chain(&results::REACTIONS)
        .map(|component| (component.key, component.unit));
    let others = [
        ("A", "m2"),
        ("Ay", "m2"),
        ("Az", "m2"),
        ("Iy", "m4"),
        ("Iz", "m4"),
        ("J", "m4"),
        ("yc", "m"),
        ("zc", "m"),
        ("at", "m"),
        ("y", "m"),
        ("position", "m"),
        ("stress", "MPa"),
    ];
    let plain = ["factors", "utilisation", "rating_factor"].map(|key| (key, ""));
    forces.chain(others).chain(plain).find(|(known, _)| *known == key).map(|(_, unit)| unit)
}

fn follow(mut value: &Value, mut path: &str) -> Result<(f64, Unit), String> {
    let mut unit = "";
    loop {
        unit = value.get("unit").and_then(Value::as_str).unwrap_or(unit);
        if let Some(number) = value.as_f64().filter(|_| path.is_empty()) {
            let unit = Unit::parse(unit).unwrap_or(Unit::NONE);
            return Ok((number * unit.scale, unit));
        }
        let children: Vec<(&str, &Value)> = match value {
            Value::Object(entries) => entries.iter().map(|(key, child)| (key.as_str(), child)).collect(),
            Value::Array(checks) => {
                checks.iter().filter_map(|check| Some((check.get("id")?.as_str()?, check))).collect()
            }
            _ => return Err("this result has no number there".into()),
        };
        // `value` and `values` may be left out. A key may itself hold a point, so the longest that fits is followed.
        let named = children
            .iter()
            .filter_map(|&(key, child)| Some((key, child, after(path, key)?)))
            .max_by_key(|(key, ..)| key.len());
        let implied = || {
            children
                .iter()
                .find(|(key, _)| *key == if path.is_empty() { "value" } else { "values" })
                .map(|&(key, child)| (key, child, path))
        };
        let Some((key, child, rest)) = named.or_else(implied) else {
            let keys: Vec<_> = children.iter().map(|(key, _)| *key).collect();
            return Err(match closest(path.split('.').next().unwrap_or(path), keys.iter().copied()) {
                Some(meant) => format!("did you mean `{meant}`?"),
                None if keys.is_empty() => {
                    "there are no results there; a block can only use the results of those before it".into()
                }
                None => format!("the name can go on with {}", keys[..keys.len().min(30)].join(", ")),
            });
        };
        (value, path, unit) = (child, rest, unit_of(key).unwrap_or(unit));
    }
}

/// The error is a hint on what to write.
pub fn find(study: &Study, name: &str, place: Place) -> Result<Named, String> {
    fn json(results: impl serde::Serialize) -> Value {
        serde_json::to_value(results).unwrap_or_default()
    }
    let (root, rest) = name.split_once('.').filter(|_| is_result(name)).ok_or_else(String::new)?;
    let (value, unit) = match root {
        "sections" => follow(&json(results::sections(study)), rest)?,
        "checks" => follow(&json(results::checks(study, |id| after(rest, id).is_some())), rest)
            .or_else(|_| follow(&json(results::checks(study, |_| true)), rest))?,
        "classification" => follow(&json(results::Rated::new(study)), rest)?,
        _ => {
            let path = |solved: &super::SolvedModel| {
                if root == "models" {
                    after(rest, &solved.name).filter(|_| !solved.name.is_empty())
                } else {
                    solved.name.is_empty().then_some(name)
                }
            };
            let (solved, path) = study
                .models
                .iter()
                .find_map(|solved| Some((solved, path(solved)?)))
                .ok_or("no model of that name stands before this block")?;
            // The hint for a wrong name needs all the results.
            follow(&json(results::Model::new(solved, Wanted::Path(path))), path)
                .or_else(|_| follow(solved.json(), path))?
        }
    };
    let definition =
        Definition { symbol: Symbol::new(name), unit, expr: None, text: Text::default(), clause: String::new() };
    Ok(Named { line: Line { definition, value, arguments: Vec::new() }, place })
}
