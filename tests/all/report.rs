//! The report as a checker reads it.

mod length;
mod wording;

use crate::support::{Folder, girder, path, pdf_text};
use std::process::Command;

const STARTER: &str = include_str!("../../src/cli/starters/steel-girder.yaml");

/// The right edge of every word, in points, by poppler's `pdftotext`.
fn right_edges(file: &std::path::Path) -> Vec<(f64, String)> {
    let output = Command::new("pdftotext").arg("-bbox").arg(file).arg("-").output().unwrap();
    let word = |line: &str| Some((line.split_once("xMax=\"")?.1.split('"').next()?.parse().ok()?, line.to_owned()));
    String::from_utf8_lossy(&output.stdout).lines().filter_map(word).collect()
}

/// The text of a report, which must keep inside the right margin of 20 mm.
fn built(project: &std::path::Path) -> String {
    let folder = Folder::new("");
    let run = folder.run(&["build", project.to_str().unwrap(), "-o", "report.pdf"]);
    assert_eq!(run.code, 0, "{}", run.err);
    let pdf = folder.path().join("report.pdf");
    let outside: Vec<_> = right_edges(&pdf).into_iter().filter(|(edge, _)| *edge > 190.0 / 25.4 * 72.0 + 3.0).collect();
    assert!(outside.is_empty(), "{outside:#?}");
    let text = pdf_text(&pdf);
    assert!(!text.contains("NaN"));
    text
}

#[test]
fn the_same_input_gives_the_same_bytes_in_any_folder_and_on_any_number_of_threads() {
    let [first, second] = ["1", "3"].map(|threads| {
        let folder = Folder::new(STARTER);
        let mut command = crate::support::command(folder.path());
        assert!(
            command
                .env("RAYON_NUM_THREADS", threads)
                .args(["build", "project.yaml"])
                .output()
                .unwrap()
                .status
                .success()
        );
        folder.read("project.pdf")
    });
    assert!(first == second);
}

#[test]
fn a_report_has_its_chapters_in_both_languages() {
    let english = Folder::new(STARTER).report();
    for words in
        ["Summary", "Contents", "Basis", "Structure", "Actions", "Analysis", "Checks", "Verification", "Conclusion"]
    {
        assert!(english.contains(words), "{words}");
    }
    assert!(english.contains("Document B-001") && english.contains("Page 2 of"));
    let norwegian = Folder::new(&STARTER.replace("language: en", "language: nb")).report();
    assert!(norwegian.contains("Sammendrag") && !norwegian.contains("Summary"));
    // Numbers get a decimal comma, and clauses keep their points.
    assert!(norwegian.contains("1,35") && norwegian.contains("6.2.5"));
}

#[test]
fn markup_in_a_users_text_stays_text() {
    let words = r#"#panic("x") $a$ <b> @c [d] \e {{ f }} // g"#;
    let yaml = format!(
        "spenn: 1\nproject: {{title: '{words}'}}\n{}load_cases: {{G: {{description: '{words}', loads: [{{type: self_weight}}]}}}}",
        girder(&[10.0])
    );
    assert!(Folder::new(&yaml).report().matches(words).count() > 2);
}

#[test]
fn a_load_that_no_combination_uses_is_a_warning_in_the_report_too() {
    let folder = Folder::new(&format!(
        "{}rules: {{combinations: R412}}\nload_cases: {{crash: {{action: accidental, loads: [{{type: point, member: g, at: 5, Fz: -1}}]}}}}",
        girder(&[10.0])
    ));
    let warning = "No combination uses the load case crash";
    assert!(folder.run(&["check", "project.yaml"]).err.contains(warning));
    assert!(folder.report().contains(warning));
}

#[test]
fn a_hinge_and_a_sliding_bearing_are_listed() {
    let yaml = girder(&[10.0, 10.0])
        .replace("section: s}", "section: s, hinges: [12.5]}")
        .replace(", g.1: {fix: [uy, uz, rx]}", "")
        .replace("materials:", "piers: {P: {at: g.1, joint: sliding, section: s, height: 5}}\nmaterials:");
    let report = Folder::new(&yaml).report();
    assert!(report.contains("P 5.00 Vz, T, My") && report.contains("g 12.50 My"), "{report}");
}

#[test]
fn a_long_formula_breaks_inside_the_margins() {
    let terms = ["sqrt(a^2 + (a + 2 * a) * a / 3)"; 9].join(" + ");
    let folder = Folder::new(&format!(
        "calculations: {{long: {{type: sheet, title: Long, values: {{a: 1234.5 mm, b: '({terms}) / (1 + ({terms}) / a)'}}}}}}"
    ));
    assert!(built(&folder.path().join("project.yaml")).contains("1234.5 mm"));
}

#[test]
fn the_sluppen_report_finds_the_wheel_on_the_overhang_and_lists_what_was_not_checked() {
    let text = built(&path("projects/sluppen/project.yaml"));
    for words in
        ["no assessment of the real bridge", "footway overhang", "Fasteners and flange restraints", "As published"]
    {
        assert!(text.contains(words), "{words}");
    }
}

#[test]
fn the_road_report_leads_with_the_class_and_shows_the_influence_line() {
    let text = built(&path("projects/road/project.yaml"));
    let class = text.find("Use class: Bk").unwrap();
    assert!(class < text.find("Contents").unwrap());
    assert!(text.contains("Transport transformer:") && text.contains("The influence line of My"));
}

#[test]
fn the_other_worked_reports_keep_inside_the_margins_and_say_what_they_are() {
    for name in ["heroy", "soma", "salasund"] {
        let text = built(&path(&format!("projects/{name}/project.yaml")));
        assert!(text.contains("no assessment of the real bridge"), "{name}");
    }
}
