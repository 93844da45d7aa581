//! The panel and the notices: the checks, what an edit did to them, and what has gone wrong.

use super::driver::{Engine, SCREEN};
use super::{HAS_TEXT, all, one, previewed, words};
use crate::support::{Folder, results};
use crate::watch::bridge;
use serde_json::json;
use std::fs;

/// A steel girder with several checks. It lacks its own weight, which gives a warning on line 5.
const STEEL: &str = "spenn: 1
project: {title: <i>Steel</i>}
materials: {m: {type: steel, grade: S355}}
sections: {s: {material: m, shape: welded_i, h: 600 mm, b: 300 mm, tw: 16 mm, tf: 25 mm}}
girders: {g: {spans: [10], section: s}}
supports: {g.0: {fix: [ux, uy, uz, rx]}, g.1: {fix: [uy, uz, rx]}}
load_cases:
  G: {loads: [{type: line, member: g, qz: -1}]}
  Q: {action: traffic, loads: [{type: line, member: g, qz: -20}]}
checks:
  beam: {type: steel, title: <u>Beam</u>, member: g}
  bolts: {type: not_checked, title: Bolts, reason: no drawings}
";

/// The expression for the rows of a list, each as its name, its figure and the note under that.
fn rows(list: &str) -> String {
    format!("{}.map(row => [0, 1, 3].map(i => row.children[i].textContent))", all(&format!("{list} button")))
}

pub fn checks_are_grouped_and_the_last_edit_comes_first(engine: Engine) {
    let folder = Folder::new(&bridge(2.0, "First."));
    let (session, browser) = previewed(engine, &folder);
    browser.expect(&rows("#checks"), json!([["tight", "0.43", ""], ["loose", "0.22", ""]]));
    assert_eq!(browser.value(&words("#standing b")), "Passes");
    assert_eq!(browser.value(&words("#changes")), "");

    let edited = |prose| bridge(6.0, prose).replace("loose", "slack");
    session.save("project.yaml", &edited("First."));
    let changes = json!([["tight", "FAILS 1.30", "was 0.43"], ["slack", "0.65", "new"], ["loose", "gone", "was 0.22"]]);
    browser.expect(&rows("#changes"), changes.clone());
    assert!(browser.text(&words("#standing")).starts_with("FAILS · 3 changed"));
    assert!(browser.bounds(&one("#changes")).bottom <= browser.bounds(&one("#checks")).top);
    browser.reload();
    browser.expect(&rows("#changes"), changes);

    let choose = |control: &str, value: &str, event: &str| {
        browser.value(&format!("({0}.value = {value:?}, {0}.dispatchEvent(new Event({event:?})))", one(control)));
    };
    choose("#kind", "fail", "change");
    assert_eq!(browser.value(&rows("#checks")), json!([["tight", "FAILS 1.30", "was 0.43"]]));
    assert_eq!(browser.value(&words("#checks h2")), "1 of 2 checks");
    choose("#kind", "all", "change");
    choose("#search", "SLA", "input");
    assert_eq!(browser.value(&rows("#checks")), json!([["slack", "0.65", "new"]]));
    choose("#search", "", "input");

    // What an earlier edit moved is not told of again.
    session.save("project.yaml", &edited("Second."));
    browser.expect(&words("#changes"), "The last edit moved no check");
    assert_eq!(browser.value(&rows("#checks")), json!([["tight", "FAILS 1.30", ""], ["slack", "0.65", ""]]));

    // The checks of one member make a group, which stays folded through an edit.
    session.save("project.yaml", STEEL);
    browser.expect(&words("h1"), "<i>Steel</i>");
    assert_eq!(browser.value(&words("#checks .group summary span")), "<u>Beam</u>");
    assert_eq!(browser.value(&words("#checks .group button span")), "Bending");
    assert_eq!(browser.value(&words("#standing b")), "Incomplete");
    let head = one("#checks .group summary");
    browser.value(&format!("{head}.scrollIntoView({{block: 'center'}})"));
    browser.click(&head);
    session.save("project.yaml", &STEEL.replace("<i>Steel</i>", "Renamed"));
    browser.expect(&words("h1"), "Renamed");
    assert_eq!(browser.value(&format!("{}.open", one("#checks .group"))), false);

    browser.click(&one("#warnings-tab"));
    let warning = browser.text(&format!("{}.innerText", one("#warnings")));
    for expected in ["project.yaml, line 5", "weighs about", "girders: {g: {spans"] {
        assert!(warning.contains(expected), "no `{expected}` in {warning}");
    }
}

pub fn nothing_passes_while_a_topic_is_open(engine: Engine) {
    // The only check passes, and it says nothing of the girder's strength.
    let (girder, _) = STEEL.split_once("checks:").unwrap();
    let sag = format!("{girder}checks: {{sag: {{type: deflection, member: g, ratio: 250}}}}\n");
    let folder = Folder::new(&sag);
    let (session, browser) = previewed(engine, &folder);
    assert_eq!(browser.value(&format!("{}.map(row => row.className)", all("#checks button"))), json!(["row pass"]));
    assert_eq!(browser.value(&words("#standing b")), "Incomplete");
    assert!(!browser.text(&words("#verdict")).contains("passes"));
    assert!(browser.text(&words("#open")).contains("g: bending"));

    let results = results(&sag);
    let mut waivers = Vec::new();
    for entry in results["coverage"].as_array().unwrap().iter().filter(|entry| entry["status"] == "open") {
        waivers.push(json!({"member": entry["on"], "topic": entry["topic"], "reason": "verified elsewhere"}));
    }
    assert_eq!(browser.value(&format!("{}.length", all("#open .row"))), waivers.len());
    session.save("project.yaml", &format!("{sag}waive: {}\n", json!(waivers)));
    session.built();
    browser.expect(&words("#standing b"), "Passes");
    assert_eq!(browser.value(&words("#open")), "");
}

pub fn faults_are_told_in_plain_words(engine: Engine) {
    let folder = Folder::new(&bridge(2.0, "First."));
    let (session, browser) = previewed(engine, &folder);
    browser.resize(SCREEN[0] / 2);
    let status = words("#status");
    browser.expect(&status, "Up to date");

    // The error lies over the last good pages, and even a long line without a space wraps within the window.
    let name = format!("<b>{}", "s".repeat(150));
    session.save("project.yaml", &bridge(2.0, "First.").replace("section: s", &format!("section: {name}")));
    browser.expect(&status, "Out of date");
    browser.until("document.elementFromPoint(300, 70).closest('#error') !== null");
    assert_eq!(browser.value(&words("#error mark")), name);
    assert_eq!(browser.value(&words("#error b")), "project.yaml, line 6");
    assert_eq!(browser.value(&format!("{0}.scrollWidth <= {0}.clientWidth", one("#notices"))), true);
    assert_eq!(browser.value(HAS_TEXT), true);

    // A folder in its place stops the writing on every system, as a viewer's lock does on Windows.
    let report = folder.path().join("project.pdf");
    fs::remove_file(&report).unwrap();
    fs::create_dir(&report).unwrap();
    session.save("project.yaml", &bridge(4.0, "First."));
    browser.expect(&status, "PDF not written");
    let notices = format!("{}.innerText", one("#notices"));
    let said = browser.text(&notices);
    assert!(said.starts_with("The PDF could not be written") && said.contains("project.pdf"), "{said}");
    // The error in between was no report, so this is against the one before it.
    assert_eq!(browser.value(&format!("{}[0]", rows("#changes"))), json!(["tight", "0.87", "was 0.43"]));
    fs::remove_dir(&report).unwrap();
    browser.expect(&status, "Up to date");
    assert_eq!(browser.value(&format!("{}.offsetHeight", one("#notices"))), 0);

    drop(session);
    browser.expect(&status, "The watch has stopped");
    assert!(browser.text(&notices).starts_with("The watch has stopped, so your edits are not built."));
}
