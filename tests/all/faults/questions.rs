//! An answer is given only to the question that was asked.

mod across;
mod limit_checks;
mod limits;
mod names;
mod plane;
mod spans;

use serde_json::Value;

/// The warnings of some results, as one text with plain spaces.
fn warnings(results: &Value) -> String {
    let all = results["warnings"].as_array().unwrap().iter().map(|warning| warning.to_string());
    Vec::from_iter(all).join("\n").replace('\u{a0}', " ")
}

/// Requires that a project gives a warning with some words in it, or none with them.
#[track_caller]
fn warns(yaml: &str, words: &str, is_expected: bool) {
    let all = warnings(&crate::support::results(yaml));
    assert_eq!(all.contains(words), is_expected, "`{words}` among: {all}\nfrom {yaml}");
}
