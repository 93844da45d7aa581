//! What the commands and the summary page say of the verdict.

use super::{STEEL, STRIP, WHOLE};
use crate::support::{Folder, results};

/// The report's words, whatever lines they are set on.
fn report(yaml: &str) -> String {
    Vec::from_iter(Folder::new(yaml).report().split_whitespace()).join(" ")
}

fn expect_all(report: &str, phrases: &[&str]) {
    for phrase in phrases {
        assert!(report.contains(phrase), "no `{phrase}` in {report:.2500}");
    }
}

#[test]
fn complete_accepts_only_a_pass_and_strict_only_refuses_a_failure() {
    let checked = |keys: &str| format!("{STEEL}checks: {{beam: {{{WHOLE}, {keys}}}}}");
    for (yaml, word, codes) in [
        (checked(""), "pass", [0, 0]),
        (checked("to: 6"), "not_checked", [1, 0]),
        (checked("").replace("-12", "-40"), "fail", [1, 1]),
        (STEEL.to_owned(), "not_checked", [1, 0]),
    ] {
        let folder = Folder::new(&yaml);
        assert_eq!(["--complete", "--strict"].map(|flag| folder.run(&["results", "project.yaml", flag]).code), codes);
        let run = folder.run(&["build", "project.yaml", "--json", "--complete"]);
        assert!(run.code == codes[0] && run.out.contains(&format!("\"verdict\": \"{word}\"")), "{}", run.out);
        assert!(!folder.read("project.pdf").is_empty());
    }
}

#[test]
fn the_summary_names_what_is_open_and_prints_each_reason() {
    let blocks = "checks: {c: {type: concrete, member: deck, to: 9}}
waive: [{member: deck, topic: anchorage, reason: 'all bars end in hooks #1 *as drawn*'}]";
    let report = report(&format!("{STRIP}{blocks}"));
    expect_all(&report, &["Use class: Bk10 (provisional)", "deck at 9–21 m: bending, shear", "hooks #1 *as drawn*"]);
    assert!(!report.contains("Every check passes") && !report.contains("Not checked: 0"));
}

#[test]
fn a_failure_under_the_given_traffic_is_told_from_the_class() {
    let report = report(&format!("{STRIP}checks: {{c: {{type: concrete, member: deck}}}}"));
    expect_all(&report, &["Use class: Bk8", " under Bk8, and 1.16 under Bk10", "Governing checks, under Bk10"]);
}

/// The typed shear is that of a wheel on an overhang, and gives 1.19.
#[test]
fn a_calculation_that_fails_under_typed_forces_makes_the_class_provisional() {
    let yaml = format!(
        "spenn: 1
project: {{title: Overhang}}
analysis: {{plane: xz}}
rules: {{combinations: R412}}
materials: {{steel: {{type: steel, fy: 355}}, c: {{type: concrete, grade: B450}}, Ks40: {{type: reinforcement, grade: Ks40}}}}
sections:
  s: {{material: steel, shape: profile, name: HE 900 B}}
  strip: {{material: c, shape: rectangle, b: 1 m, h: 300 mm, bars: [{{material: Ks40, diameter: 16 mm, face: top, cover: 50 mm, spacing: 100 mm}}]}}
girders: {{deck: {{spans: [12], section: s}}}}
supports: {{deck.0: {{fix: [ux, uy, uz, rx]}}, deck.1: {{fix: [uy, uz, rx]}}}}
load_cases: {{G: {{loads: [{{type: self_weight}}]}}}}
traffic: {{road: {{along: deck, vehicle: Bk10}}}}
transports: {{crane: {{along: deck, vehicle: {{axles: [100, 100], spacings: [1.5]}}}}}}
checks: {{beam: {{{WHOLE}}}}}
calculations: {{overhang: {{type: section_check, section: strip, forces: {{My: -74, Vz: 229}}}}}}"
    );
    let report = report(&yaml);
    expect_all(&report, &["Use class: Bk10 (provisional)", "crane: provisionally yes", "that traffic: overhang"]);
    assert!(!report.contains("even without traffic"));
    assert_eq!(results(&yaml.replace("Vz: 229", "Vz: 29"))["classification"]["provisional"], false);
}

#[test]
fn a_new_design_leads_with_its_verdict() {
    let report = report(&format!("{STEEL}checks: {{beam: {{{WHOLE}}}}}"));
    assert!(report.find("Every check passes").unwrap() < report.find("Rating factor").unwrap());
}

/// On a sharp edge at the beam's end, the web carries less than its shear resistance.
#[test]
fn a_rating_factor_names_the_web_that_it_would_outgrow() {
    let short = STEEL.replace("[12]", "[2]");
    let with = |check: &str| report(&format!("{short}checks: {{beam: {{{check}}}}}"));
    assert!(with("type: steel, member: deck, restraint_top: continuous").contains("reached: Web over a support"));
    assert!(!with(WHOLE).contains("The rating factor leaves out"));
}
