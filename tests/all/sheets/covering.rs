//! What a sheet under `checks` closes in the coverage.

use super::*;

const BENDING: &str = "covers: bending, criterion: abs(M_y_Ed) <= 900 kNm";

fn with_rule(keys: &str) -> String {
    span(&format!("  rule: {{type: sheet, member: g, {keys}}}"))
}

/// What is open of a topic, if anything is.
fn open(yaml: &str, topic: &str) -> Option<Value> {
    let results = results(yaml);
    let mut entries = results["coverage"].as_array().unwrap().iter();
    entries.find(|entry| entry["topic"] == topic && entry["status"] == "open").cloned()
}

#[test]
fn rules_for_all_the_forces_make_a_pass() {
    let shear = "  web: {type: sheet, member: g, covers: shear, criterion: abs(V_z_Ed) <= 900 kN}";
    assert_eq!(results(&with_rule(BENDING))["verdict"], "incomplete");
    assert_eq!(results(&format!("{}{shear}", with_rule(BENDING)))["verdict"], "pass");
}

#[test]
fn a_rule_closes_only_what_it_names_and_where_it_is_checked() {
    assert_eq!(open(&with_rule(BENDING), "bending"), None);
    assert!(open(&with_rule("criterion: abs(M_y_Ed) <= 900 kNm"), "bending").is_some());
    assert!(open(&with_rule(&format!("only: G, {BENDING}")), "bending").is_some());
    assert!(open(&with_rule(&format!("valid_if: x <= 6 m, {BENDING}")), "bending").is_some());
    let rest = open(&with_rule(&format!("to: 6, {BENDING}")), "bending").unwrap();
    assert_eq!(rest["stretches"], serde_json::json!([[6.0, 10.0]]));
}

#[test]
fn a_moment_that_no_rule_reads_stays_open() {
    let sideways = with_rule(BENDING).replace("qz: -6", "qz: -6, qy: 6");
    assert!(open(&sideways, "bending").is_some());
    let both = sideways.replace("abs(M_y_Ed)", "abs(M_y_Ed) + abs(M_z_Ed)");
    assert_eq!(open(&both, "bending"), None);
}
