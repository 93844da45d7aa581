//! The differences between two sets of results. Either may stem from another version, so they are read as plain JSON.

use super::wording::short;
use crate::calc::{FIGURES, Number};
use crate::study::Assessment;
use crate::study::results::Position;
use indexmap::IndexMap;
use serde::Serialize;
use serde_json::Value;

/// Numbers this close are the same: relative to their size, and in the results' units.
const ROUND_OFF: [f64; 2] = [1e-9, 1e-10];
/// The same between versions, whose searches stop at other last figures.
const PRECISION: [f64; 2] = [1e-4, 1e-6];
/// What a check concludes, wherever it governs.
const CONCLUSIONS: [&str; 3] = ["utilisation", "verdict", "rating_factor"];
/// The keys that tell where and with what an extreme occurs.
const CIRCUMSTANCES: [&str; 5] = ["with", "at", "factors", "traffic", "combination"];

/// A result that differs, or that only one side has.
#[derive(Serialize)]
pub struct Move<'a> {
    /// Its name, as expressions spell it.
    pub path: String,
    pub old: Option<&'a Value>,
    pub new: Option<&'a Value>,
    pub unit: &'a str,
    /// The difference as a share of the old value, if there is such a share.
    pub change: Option<f64>,
    /// Whether it is only a circumstance of another result.
    #[serde(skip)]
    pub is_detail: bool,
}

pub fn results(assessment: &Assessment) -> Value {
    serde_json::from_slice(&assessment.json_bytes()).unwrap_or_default()
}

fn are_within([share, amount]: [f64; 2], a: f64, b: f64) -> bool {
    (a - b).abs() <= share * a.abs().max(b.abs()) + amount
}

pub fn are_close(a: f64, b: f64) -> bool {
    are_within(ROUND_OFF, a, b)
}

/// The entries of a map or a list. A check is known by its id, an entry of the coverage by its part and topic, and any
/// other item by its number.
fn children(value: &Value) -> Option<IndexMap<String, &Value>> {
    match value {
        Value::Object(entries) => Some(entries.iter().map(|(key, child)| (key.clone(), child)).collect()),
        Value::Array(items) => {
            let mut all = IndexMap::new();
            for (i, item) in items.iter().enumerate() {
                let covered =
                    item["on"].as_str().zip(item["topic"].as_str()).map(|(on, topic)| format!("{on}.{topic}"));
                let id = item["id"].as_str().map(str::to_owned).or(covered).filter(|id| !all.contains_key(id));
                all.insert(id.unwrap_or_else(|| (i + 1).to_string()), item);
            }
            Some(all)
        }
        _ => None,
    }
}

fn compare<'a>(mut here: Move<'a>, position: Position, moves: &mut Vec<Move<'a>>) {
    let Some((old, new)) = here.old.zip(here.new) else { return moves.push(here) };
    if let Some((before, after)) = old.as_f64().zip(new.as_f64()) {
        here.change = (!are_close(before, 0.0)).then(|| (after - before) / before);
        return moves.extend((!are_close(before, after)).then_some(here));
    }
    let Some((before, after)) = children(old).zip(children(new)) else {
        return moves.extend((old != new).then_some(here));
    };
    let is_extreme = new.get("value").is_some() || new.get("verdict").is_some();
    for key in after.keys().chain(before.keys().filter(|key| !after.contains_key(*key))) {
        let path = match key.as_str() {
            "value" | "values" if !here.path.is_empty() && after.get(key).is_some_and(|own| !own.is_null()) => {
                here.path.clone()
            }
            _ if here.path.is_empty() => key.clone(),
            _ => format!("{}.{key}", here.path),
        };
        let position = position.under(key);
        let below = Move {
            path,
            old: before.get(key).copied(),
            new: after.get(key).copied(),
            unit: new["unit"].as_str().unwrap_or(position.unit()),
            change: None,
            is_detail: here.is_detail || (is_extreme && CIRCUMSTANCES.contains(&key.as_str())),
        };
        compare(below, position, moves);
    }
}

/// All differences: changed words and numbers that were zero, then the largest shares, and last what came or went.
pub fn between<'a>(old: &'a Value, new: &'a Value) -> Vec<Move<'a>> {
    let mut moves = Vec::new();
    let root = Move { path: String::new(), old: Some(old), new: Some(new), unit: "", change: None, is_detail: false };
    compare(root, Position::top(), &mut moves);
    // Results that move by the same share keep their order, whatever the round-off.
    let size = |one: &Move| match one.change {
        Some(change) => Number::significant(change.abs(), 6).value(),
        None if one.old.is_some() && one.new.is_some() => f64::INFINITY,
        None => 0.0,
    };
    moves.sort_by_cached_key(|one| std::cmp::Reverse(size(one).to_bits()));
    moves
}

/// The differences that count between two versions. One may give more results than the other, and where several
/// places or loads are equally bad it may name another of them.
pub fn across_versions(mut moves: Vec<Move>) -> Vec<Move> {
    moves.retain(|one| match one.old.map(Value::as_f64).zip(one.new.map(Value::as_f64)) {
        Some((Some(old), Some(new))) => !are_within(PRECISION, old, new),
        _ => one.old.is_some(),
    });
    let places = moves.iter().filter(|one| one.is_detail).filter_map(|one| one.path.strip_suffix(".at"));
    let moved = std::collections::BTreeSet::from_iter(places.map(str::to_owned));
    moves.retain(|one| {
        let (owner, key) = one.path.rsplit_once('.').unwrap_or_default();
        !one.is_detail && !key.ends_with("governed_by") && (!moved.contains(owner) || CONCLUSIONS.contains(&key))
    });
    moves
}

impl Move<'_> {
    /// The old and the new number, with enough figures to tell them apart.
    pub fn numbers(&self) -> Option<[Number; 2]> {
        let both = [self.old?.as_f64()?, self.new?.as_f64()?];
        (FIGURES..13).map(|figures| both.map(|value| Number::natural(value, figures))).find(|[old, new]| old != new)
    }

    /// The old and the new value in words, where they are there.
    pub fn words(&self) -> [Option<String>; 2] {
        if let Some(numbers) = self.numbers() {
            return numbers.map(|number| Some(format!("{} {}", number.plain(), self.unit).trim_end().into()));
        }
        [self.old, self.new].map(|value| match value.filter(|value| !value.is_null())? {
            Value::String(text) => Some(short(text, 60)),
            amount if amount["value"].is_number() => {
                let unit = amount["unit"].as_str().unwrap_or(self.unit);
                Some(short(&format!("{} {unit}", Number::natural(amount["value"].as_f64()?, FIGURES).plain()), 60))
            }
            Value::Object(_) | Value::Array(_) => Some("{…}".into()),
            plain => Some(plain.as_f64().map_or(plain.to_string(), |value| Number::natural(value, FIGURES).plain())),
        })
    }
}
