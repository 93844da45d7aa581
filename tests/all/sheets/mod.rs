//! The engineer's own sheets: as checks along a member, and with conditions and tables.

mod along;
mod choices;
mod covering;
mod refusals;
mod station;

use crate::support::*;
use serde_json::Value;

/// A simple span of 10 m whose design loads are 10 kN/m, and 6 kN/m that may be absent.
fn span(checks: &str) -> String {
    format!("{}{LOADS}checks:\n{checks}\n", girder(&[10.0]))
}

const LOADS: &str = "
rules: {combinations: none}
load_cases:
  G: {loads: [{type: line, member: g, qz: -10}]}
  Q: {action: crowd, loads: [{type: line, member: g, qz: -6}]}
combinations:
  light: {limit_state: ultimate, factors: {G: 1}}
  full: {limit_state: ultimate, factors: {G: 1, Q: 1}}
";

/// The check that a sheet with some keys makes on that span.
fn rule(keys: &str) -> Value {
    at(&results(&span(&format!("  rule: {{type: sheet, member: g, {keys}}}"))), "checks/rule.sheet").clone()
}

#[track_caller]
fn is_not_checked(check: &Value, words: &str) {
    assert_eq!(check["verdict"], "not_checked", "{check}");
    assert!(check["reason"].as_str().unwrap().replace('\u{a0}', " ").contains(words), "{}", check["reason"]);
}
