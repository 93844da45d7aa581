//! `export`, and the table of a batch.

use super::{GIRDER, girder, holds};
use crate::support::{Folder, close};
use std::collections::BTreeMap;
use std::io::Read;

type Row = BTreeMap<String, String>;

fn rows(folder: &Folder, name: &str) -> Vec<Row> {
    let bytes = folder.read(&format!("project-tables/{name}.csv"));
    csv::Reader::from_reader(&bytes[..]).deserialize().map(Result::unwrap).collect()
}

#[track_caller]
fn value(rows: &[Row], with: &[(&str, &str)], column: &str) -> f64 {
    let row = rows.iter().find(|row| with.iter().all(|(key, text)| row[*key] == *text));
    row.unwrap_or_else(|| panic!("no row with {with:?}"))[column].parse().unwrap()
}

#[test]
fn export_gives_the_closed_forms_with_units_in_the_headings() {
    let folder = girder(&[]);
    let run = folder.run(&["export", "project.yaml"]);
    assert_eq!(run.code, 0, "{}", run.err);
    let forces = rows(&folder, "forces");
    assert!(forces.len() > 20);
    for row in &forces {
        let [x, moment, shear] = ["x [m]", "My [kNm]", "Vz [kN]"].map(|key| row[key].parse::<f64>().unwrap());
        assert!((moment - 5.0 * x * (10.0 - x)).abs() < 1e-6 && (shear - 10.0 * (5.0 - x)).abs() < 1e-6, "{row:?}");
    }
    let envelopes = rows(&folder, "envelopes");
    let extreme = |name, component| [("name", name), ("point", "mid"), ("component", component), ("extreme", "max")];
    close(value(&envelopes, &extreme("uls", "My"), "My [kNm]"), 337.5, 1e-9);
    // With half the span loaded, V = qL/8 at midspan, and M = qL²/16 with it.
    close(value(&envelopes, &extreme("Q", "Vz"), "Vz [kN]"), 12.5, 1e-9);
    close(value(&envelopes, &extreme("Q", "Vz"), "My [kNm]"), 62.5, 1e-9);
    close(value(&rows(&folder, "reactions"), &[("support", "deck.1")], "Fz [kN]"), 50.0, 1e-9);
    close(value(&rows(&folder, "reaction_envelopes"), &[("name", "uls"), ("extreme", "max")], "Fz [kN]"), 135.0, 1e-9);
    close(
        value(&rows(&folder, "checks"), &[("id", "girder.bending"), ("verdict", "pass")], "utilisation [-]"),
        0.75,
        1e-6,
    );

    assert_eq!(folder.run(&["export", "project.yaml", "-o", "nb", "--decimal-comma"]).code, 0);
    holds(&String::from_utf8(folder.read("nb/forces.csv")).unwrap(), &["x [m];N [kN]", ";deck;;2,5;"]);
    assert!(folder.read("nb/results.xlsx") == folder.read("project-tables/results.xlsx"));
}

#[test]
fn text_that_looks_like_a_formula_stays_text() {
    let folder = girder(&[("checks:\n", "checks:\n  '@piles': {type: not_checked, title: '=1+1', reason: '-2+3'}\n")]);
    assert_eq!(folder.run(&["export", "project.yaml"]).code, 0);
    let row = &rows(&folder, "checks")[0];
    assert_eq!([&row["id"], &row["title"], &row["reason"]], ["'@piles", "'=1+1", "'-2+3"]);
    let mut workbook = zip::ZipArchive::new(std::io::Cursor::new(folder.read("project-tables/results.xlsx"))).unwrap();
    let mut part = |name: &str| {
        let mut text = String::new();
        workbook.by_name(&format!("xl/{name}.xml")).unwrap().read_to_string(&mut text).unwrap();
        text
    };
    holds(&part("sharedStrings"), &["<t>=1+1</t>", "<t>My [kNm]</t>"]);
    holds(&part("workbook"), &["name=\"checks\"", "name=\"forces\"", "name=\"envelopes\""]);
    assert!(!part("worksheets/sheet1").contains("<f>"));
    holds(&part("worksheets/sheet2"), &["<v>2.5</v>"]);
}

#[test]
fn a_batch_goes_on_past_a_broken_project_and_ends_with_a_table() {
    let folder = girder(&[]);
    folder.write("broken.yaml", GIRDER.replace("section: bar", "section: baz"));
    folder.write("weak.yaml", GIRDER.replace("fy: 300", "fy: 200").replace("Bjørn", "Weak"));
    let run = folder.run(&["build", "broken.yaml", "weak.yaml", "project.yaml"]);
    assert_eq!(run.code, 2);
    holds(&run.err, &["broken.yaml:15", "1 of 3 projects could not be built"]);
    let table = Vec::from_iter(run.out.lines().map(|line| Vec::from_iter(line.split_whitespace()).join(" ")));
    assert_eq!(table[..2], ["file bridge class utilisation verdict", "broken.yaml - - error"]);
    assert!(table[2].starts_with("weak.yaml Weak bridge - 1.1") && table[2].ends_with(" fail"), "{table:?}");
    // Its check is of bending alone.
    assert_eq!(table[3], "project.yaml Bjørn bridge - 0.75 not checked");
    assert!(folder.read("project.pdf") == *super::REPORT && !folder.path().join("broken.pdf").exists());
}

#[test]
fn a_batch_gives_the_class_as_json() {
    let folder = girder(&[]);
    let road = GIRDER.replace("include: parts/loads.yaml", "traffic: {road: {along: deck, vehicle: Bk10}}");
    let road = road.replace("combinations: none", "combinations: R412").replace(" combinations: uls,", "");
    let road = road.replace("combinations:\n  uls: {factors: {G: 1.2, Q: 1.5}}\n", "");
    let road = road.replace("criteria: bending", "restraint_top: continuous") + "analysis: {plane: xz}\n";
    folder.write("strong.yaml", road.replace("h: 300 mm", "h: 900 mm"));
    folder.write("weak.yaml", road.replace("h: 300 mm", "h: 100 mm"));
    let run = folder.run(&["build", "strong.yaml", "weak.yaml", "--json", "--strict"]);
    assert_eq!(run.code, 1, "{}", run.err);
    let json: serde_json::Value = serde_json::from_str(&run.out).unwrap();
    assert!(json[0]["class"].as_str().unwrap().starts_with("Bk10") && json[0]["verdict"] == "pass", "{json}");
    assert_eq!([&json[1]["class"], &json[1]["verdict"], &json[1]["report"]], ["none", "fail", "weak.pdf"]);
    assert_eq!(json[1]["governed_by"], "girder.bending");
}
