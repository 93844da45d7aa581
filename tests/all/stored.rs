//! What users stored with earlier releases still opens: their reports, their input and their templates.

use crate::support::{Folder, path};

/// The releases whose reports and templates are kept.
const RELEASES: [&str; 2] = ["0.1.1", "0.2.0"];

fn with_report(release: &str, name: &str) -> Folder {
    let folder = Folder::new("");
    folder.write("old.pdf", std::fs::read(path(&format!("tests/data/stored/{release}/{name}.pdf"))).unwrap());
    folder
}

#[test]
fn the_input_of_a_stored_report_builds_and_its_changes_are_listed() {
    for (release, name) in RELEASES.into_iter().flat_map(|release| [(release, "girder"), (release, "tutorial")]) {
        let folder = with_report(release, name);
        assert_eq!(folder.run(&["extract", "old.pdf", "out"]).code, 0);
        let run = folder.run(&["build", &format!("out/{name}.yaml"), "--since", "old.pdf"]);
        assert_eq!(run.code, 0, "{}", run.err);
    }
}

/// No correction touches this girder's results.
#[test]
fn a_stored_report_verifies() {
    for release in RELEASES {
        let run = with_report(release, "girder").run(&["verify", "old.pdf"]);
        assert_eq!(run.code, 0, "{release}: {}", run.out);
    }
}

#[test]
fn the_stored_templates_set_a_report_with_its_verdict_and_warnings() {
    for release in RELEASES {
        sets_a_report(release);
    }
}

fn sets_a_report(release: &str) {
    let tutorial = std::fs::read_to_string(path("projects/tutorial/project.yaml")).unwrap();
    let lifted = "load_cases:\n  water: {loads: [{type: line, member: north, qz: 0.1}]}\n";
    let yaml = tutorial.replace("\nreport:\n", "\nreport:\n  templates: own\n").replace("load_cases:\n", lifted);
    let folder =
        Folder::new(&format!("{yaml}acknowledge: [{{warning: upward_weight, at: load_cases, reason: flood}}]\n"));
    for template in
        std::fs::read_dir(path(&format!("tests/data/stored/{release}/templates"))).unwrap().map(Result::unwrap)
    {
        folder.write(&format!("own/{}", template.file_name().display()), std::fs::read(template.path()).unwrap());
    }
    let report = folder.report();
    for words in ["Not every check passes", "Rating factor", "Acknowledged: flood"] {
        assert!(report.contains(words), "no `{words}`");
    }
}
