//! Holds results to the values that Spenn gave for them, beside the wide tolerances against a publication.

use crate::support::path;
use serde_json::Value;

/// How far a result may move, as a share of its baseline. The baselines have six figures.
pub const DRIFT: f64 = 1e-4;

/// Compares the results with a file of `tests/data/baselines`, and reports all that have moved.
#[track_caller]
pub fn holds(results: &Value, file: &str) {
    let text = std::fs::read_to_string(path("tests/data/baselines").join(file)).unwrap();
    let lines = Vec::from_iter(text.lines().filter(|line| !line.starts_with('#')));
    let mut moved = Vec::new();
    for line in &lines {
        let (pointer, baseline) = line.rsplit_once(' ').unwrap();
        let baseline: f64 = baseline.parse().unwrap();
        let value = results.pointer(pointer).and_then(Value::as_f64);
        if !value.is_some_and(|value| (value - baseline).abs() <= DRIFT * baseline.abs()) {
            moved.push(format!("{pointer} is {value:?}, and its baseline {baseline}"));
        }
    }
    assert!(!lines.is_empty() && moved.is_empty(), "{}", moved.join("\n"));
}
