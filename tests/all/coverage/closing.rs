//! Waivers, checks of the type `not_checked`, and own sheets.

use super::{STEEL, STRIP, WHOLE, entry, topics};
use crate::support::{refusal, results};
use serde_json::{Value, json};

const HALF: &str = "to: 6";

fn half_with(more_checks: &str, blocks: &str) -> Value {
    results(&format!("{STEEL}checks: {{beam: {{{WHOLE}, {HALF}}}, {more_checks}}}\n{blocks}"))
}

#[test]
fn a_waiver_closes_its_own_topic_and_stretch_alone() {
    let results = half_with("", "waive: [{member: deck, topic: shear, reason: as the other half}]");
    let shear = entry(&results, "deck", "shear");
    assert_eq!((&shear["status"], &shear["reason"]), (&json!("waived"), &json!("as the other half")));
    assert_eq!(topics(&results, "open"), ["bending", "stability", "web_bearing"]);
    let results = half_with("", "waive: [{member: deck, topic: shear, from: 10, reason: in the abutment}]");
    assert_eq!(entry(&results, "deck", "shear")["stretches"], json!([[6.0, 10.0]]));
}

#[test]
fn a_waiver_hides_no_failure() {
    let waiver = "waive: [{member: deck, topic: [bending, anchorage], reason: trust me}]";
    let results = results(&format!("{STRIP}{waiver}\nchecks: {{c: {{type: concrete, member: deck}}}}"));
    assert_eq!(
        (&results["verdict"], &entry(&results, "deck", "bending")["status"]),
        (&json!("fail"), &json!("checked"))
    );
}

#[test]
fn a_wrong_waiver_is_refused() {
    for (waiver, message) in [
        ("member: dekk, topic: shear, reason: r", "deck"),
        ("member: deck, topic: sheer, reason: r", "shear"),
        ("member: deck, topic: shear, reason: ' '", "needs its `reason`"),
        ("member: deck, topic: shear", "reason"),
        ("member: deck, reason: r", "needs its `topic`"),
        ("topic: shear, reason: r", "needs `member`"),
        ("member: deck, topic: shear, from: 13, reason: r", "lies outside"),
        ("support: deck.0, topic: bearing, to: 1, reason: r", "along a `member`"),
    ] {
        let (code, error) = refusal(&format!("{STEEL}waive: [{{{waiver}}}]"));
        assert!(code == 2 && error.contains(message), "{waiver}: {error}");
    }
}

#[test]
fn a_check_that_is_not_made_closes_what_it_names() {
    let results = half_with("rest: {type: not_checked, member: deck, from: 6, reason: by symmetry}", "");
    assert_eq!((&results["verdict"], &results["warnings"]), (&json!("pass"), &json!([])));
    assert_eq!(entry(&results, "deck", "bending")["reason"], "by symmetry");
    let wide = half_with("rest: {type: not_checked, member: deck, reason: the welds are hidden}", "");
    assert!(wide["warnings"][0].as_str().unwrap().contains("bending, shear"), "{}", wide["warnings"]);
}

#[test]
fn a_check_that_is_not_made_closes_no_other_topic_than_its_own() {
    for check in [
        "fatigue: {type: not_checked, member: deck, reason: r}",
        "x: {type: not_checked, member: deck, topic: fatigue, reason: r}",
    ] {
        assert_eq!(entry(&half_with(check, ""), "deck", "bending")["status"], "open", "{check}");
    }
}

#[test]
fn what_only_the_engineer_knows_of_stays_open_until_it_has_a_topic() {
    let verdict = |keys: &str| {
        let checks =
            format!("checks: {{beam: {{{WHOLE}}}, railing: {{type: not_checked, reason: no drawings, {keys}}}}}");
        results(&format!("{STEEL}{checks}"))["verdict"].clone()
    };
    assert_eq!([verdict(""), verdict("member: deck"), verdict("topic: other")], ["incomplete", "incomplete", "pass"]);
}

#[test]
fn an_own_sheet_covers_what_it_says_if_it_reaches_a_verdict() {
    let status = |criterion: &str| {
        let sheet = format!(
            "type: sheet, values: {{a: 1, b: 2}}, covers: {{member: deck, topic: shear, from: 6}}, {criterion}"
        );
        entry(&half_with("", &format!("calculations: {{web: {{{sheet}}}}}")), "deck", "shear")["status"].clone()
    };
    assert_eq!([status("criterion: a <= b"), status("criterion: a <= b, valid_if: b <= a")], ["checked", "open"]);
}
