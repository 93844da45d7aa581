//! The steps that a checker with only the PDF and a calculator needs.

use super::{girder, holds};
use crate::support::{Folder, at, results_of};

const TRANSPORT: &str = "transports:\n  load: {along: deck, vehicle: {axles: [40]}}\nchecks:\n";

/// The bar weighs 77.01 kN/m³ × 0.03 m² = 2.3103 kN/m.
#[test]
fn the_report_works_out_self_weight_and_expressions_and_says_where_traffic_stands() {
    let folder = girder(&[
        ("    loads:\n", "    loads:\n      - {type: self_weight}\n"),
        ("action: crowd,", "action: crowd, share: 2 m / L,"),
        ("criteria: bending", "criteria: [bending, shear], except: [[1, 2]]"),
    ]);
    let phrases =
        ["self-weight of bar", "0.03 m² = 2.310 kN/m", "From the input", "Position of Q: 2 kN/m from 0 m to 10 m."];
    let text = folder.report();
    holds(&text, &phrases);
    holds(&text, &["This covers deck only from 0 m to 1 m; from 2 m to 10 m."]);
}

/// R412 gives 1.1 on both: M = 1.1 × (125 + 40 × 10 / 4) = 247.5 kNm for the transport.
#[test]
fn the_use_class_and_a_transport_have_their_own_sheets() {
    let folder = girder(&[
        ("combinations: none", "combinations: R412"),
        ("combinations:\n  uls: {factors: {G: 1.2, Q: 1.5}}\n", ""),
        (" combinations: uls,", ""),
        ("action: crowd, vehicle: {udl: 10 kN/m}", "vehicle: Bk10"),
        ("b: 100 mm", "b: 170 mm"),
        ("checks:\n", TRANSPORT),
    ]);
    let results = results_of(&folder.path().join("project.yaml"));
    let class = at(&results, "classification/class").as_str().unwrap();
    assert_ne!(class, "Bk10");
    holds(
        &folder.report(),
        &[
            &format!("Use class {class}: girder, Bending"),
            "Transport load: girder, Bending",
            "247.5 kNm",
            "The class above",
        ],
    );
}

/// The bottom flange is in class 4 only under the hogging moment that the transport on the overhang gives.
#[test]
fn a_transport_under_which_a_check_cannot_be_made_gets_no_yes() {
    let folder = Folder::new(
        "
rules: {combinations: R412}
materials: {steel: {type: steel, fy: 355}}
sections: {s: {material: steel, shape: welded_i, h: 600 mm, b: 300 mm, tw: 14 mm, tf: 30 mm, b_bottom: 400 mm, tf_bottom: 10 mm}}
girders: {deck: {spans: [10, 2], section: s}}
supports: {deck.0: {fix: [ux, uy, uz, rx]}, deck.1: {fix: [uy, uz, rx]}}
load_cases: {G: {loads: [{type: line, member: deck, to: 10, qz: -1}]}}
traffic: {road: {along: deck, to: 10, vehicle: {axles: [10]}}}
transports: {load: {along: deck, vehicle: {axles: [20]}}}
checks: {girder: {type: steel, member: deck, criteria: bending}}
",
    );
    let results = results_of(&folder.path().join("project.yaml"));
    assert_eq!(at(&results, "checks/girder.bending/verdict"), "pass");
    assert!(at(&results, "classification/transports/load/may_pass").is_null(), "{}", results["classification"]);
}

#[test]
fn a_staged_check_shows_its_tendons_and_says_that_its_loads_are_staged() {
    let folder = Folder::new("");
    assert_eq!(folder.run(&["new", "own", "--starter", "cantilever"]).code, 0);
    folder.write("project.yaml", folder.read("own/project.yaml"));
    holds(&folder.report(), &["The tendons in deck at", "have built up through the stages"]);
    let tree = folder.run(&["explain", "project.yaml", "girder.bending"]).out;
    holds(&tree, &["My from prestress", "as built up through the stages", "tendons: {"]);
}

#[test]
fn explain_follows_a_slabs_moment_to_its_load_cases() {
    let folder = Folder::new("");
    assert_eq!(folder.run(&["new", "own", "--starter", "slab"]).code, 0);
    holds(&folder.run(&["explain", "own/project.yaml", "bending"]).out, &["mx from G = ", "load_cases.G.loads.2"]);
}
