//! `spenn watch`. Each test waits for what the program says, and never for a time.

mod browser;
mod preview;
pub mod session;
mod templates;

use crate::support::{Folder, girder, pdf_text};
use session::Session;
use std::fs;

/// With EI = 30 000 kNm², 5qL⁴/384EI is 4.34 mm for each kN/m. Against L/250 that is a utilisation of 0.1085, and
/// against L/500 twice as much. Its strength is waived, so that it can pass.
fn bridge(load: f64, prose: &str) -> String {
    format!(
        "spenn: 1\nproject: {{title: Test}}\n{}\
         load_cases: {{Q: {{loads: [{{type: line, member: g, qz: -{load}}}]}}}}\n\
         checks:\n  loose: {{type: deflection, member: g, ratio: 250}}\n  tight: {{type: deflection, member: g, ratio: 500}}\n\
         waive: [{{member: g, topic: bending, reason: a test}}, {{member: g, topic: shear, reason: a test}}]\n\
         report:\n  text: {{basis: \"{prose}\"}}\n",
        girder(&[10.0])
    )
}

/// A picture that holds a word.
fn picture(word: &str) -> String {
    format!(r#"<svg xmlns="http://www.w3.org/2000/svg" width="200" height="50"><text y="30">{word}</text></svg>"#)
}

fn text(folder: &Folder) -> String {
    pdf_text(&folder.path().join("project.pdf"))
}

fn cold(folder: &Folder) -> Vec<u8> {
    let run = folder.run(&["build", "project.yaml", "-o", "cold.pdf"]);
    assert_eq!(run.code, 0, "{}", run.err);
    folder.read("cold.pdf")
}

#[test]
fn each_build_tells_what_moved_and_has_the_bytes_of_a_cold_one() {
    let folder = Folder::new(&bridge(2.0, "First words."));
    let session = Session::start(&folder, &[]);
    let said = session.built();
    assert!(said.contains(" s; every check passes, and the rest is waived; highest utilisation 0.43"), "{said}");

    session.save("project.yaml", &bridge(2.0, "Other words."));
    let said = session.built();
    assert!(said.contains("with no new analysis") && !said.contains('→'), "{said}");
    assert!(text(&folder).contains("Other words."));
    assert!(folder.read("project.pdf") == cold(&folder));

    session.save("project.yaml", &bridge(2.0, "Other words.").replace("title: Test", "title: Renamed\n\n  "));
    assert!(session.built().contains("with no new analysis"));
    assert!(text(&folder).contains("Renamed"));

    session.save("project.yaml", &bridge(6.0, "Other words.").replace("loose", "slack"));
    let said = session.built();
    for expected in ["0.43 → 1.30  FAILS", "0.22 → gone", "new → 0.65", " s; a check FAILS"] {
        assert!(said.contains(expected), "no `{expected}` in {said}");
    }
    assert!(folder.read("project.pdf") == cold(&folder));
}

#[test]
fn an_error_keeps_the_last_report_and_the_watch_goes_on() {
    let folder = Folder::new(&bridge(2.0, "Good."));
    let session = Session::start(&folder, &[]);
    session.built();
    let good = folder.read("project.pdf");
    let faults = [
        (bridge(2.0, "Bad.").replace("section: s", "section: t"), "unknown section `t`"),
        (bridge(2.0, "Bad.").replace("ux, ", ""), "ux"),
        (bridge(2.0, "{{ nothing }}"), "nothing"),
    ];
    for (yaml, cause) in faults {
        session.save("project.yaml", &yaml);
        let said = session.failed();
        assert!(said.contains(cause) && said.contains("project.yaml:"), "{said}");
        assert!(folder.read("project.pdf") == good);
    }
    fs::remove_file(folder.path().join("project.yaml")).unwrap();
    assert!(session.failed().contains("there is no such file"));
    session.save("project.yaml", &bridge(4.0, "Mended."));
    assert!(session.built().contains("0.43 → 0.87"));
    assert!(text(&folder).contains("Mended."));
}

#[test]
fn every_file_that_was_read_or_missed_is_followed() {
    let own = "  templates: own\ninclude: [parts/deep/condition.yaml]\n";
    let folder = Folder::new(&(bridge(2.0, "Words.") + own));
    folder.write("own/cover.typ", "Firstcover");
    folder.write("photos/pier.svg", picture("Firstphoto"));
    let session = Session::start(&folder, &[]);
    assert!(session.failed().contains("condition.yaml"));

    let condition = |finding| format!("condition: [{{finding: {finding}, photos: photos/pier.svg}}]");
    let edits = [
        ("parts/deep/condition.yaml", condition("Firstfinding"), "Firstfinding"),
        ("parts/deep/condition.yaml", condition("Secondfinding"), "Secondfinding"),
        ("photos/pier.svg", picture("Secondphoto"), "Secondphoto"),
        ("own/cover.typ", "Secondcover".into(), "Secondcover"),
        ("own/references.typ", "Newtemplate".into(), "Newtemplate"),
    ];
    for (file, contents, word) in edits {
        session.save(file, &contents);
        session.built();
        assert!(text(&folder).contains(word), "{file} was not followed");
    }
    assert!(folder.read("project.pdf") == cold(&folder));
}

#[test]
fn the_newest_input_wins_however_it_is_saved() {
    let folder = Folder::new(&bridge(1.0, "Start."));
    let session = Session::start(&folder, &["--timings"]);
    let (file, aside) = (folder.path().join("project.yaml"), folder.path().join("project.yaml~"));
    // The first edits arrive as the first build goes on.
    session.until("analyse");
    for i in 0..30 {
        let yaml = bridge(1.0 + f64::from(i) / 100.0, "Burst.");
        match i % 3 {
            0 => folder.write("project.yaml", yaml),
            1 => session.save("project.yaml", &yaml),
            _ => {
                fs::rename(&file, &aside).unwrap();
                folder.write("project.yaml", yaml);
            }
        }
    }
    session.until("analyse");
    folder.write("project.yaml", bridge(4.0, "Last."));
    session.until("highest utilisation 0.87");
    assert!(folder.read("project.pdf") == cold(&folder));
}

#[test]
fn only_a_change_of_the_input_starts_a_build() {
    let folder = Folder::new(&bridge(2.0, "Words."));
    let session = Session::start(&folder, &[]);
    session.built();
    session.save("project.yaml", &bridge(2.0, "Words."));
    folder.write("notes.txt", "not a part of the project");
    cold(&folder);
    session.save("project.yaml", &bridge(4.0, "Words."));
    let said = session.built();
    assert!(said.contains("0.43 → 0.87"), "a build came between: {said}");
}

#[test]
fn a_report_that_cannot_be_written_is_tried_again() {
    let folder = Folder::new(&bridge(2.0, "Before."));
    let session = Session::start(&folder, &["-o", "out/report.pdf"]);
    session.built();
    // A folder in its place stops the writing on every system, as a viewer's lock does on Windows.
    let report = folder.path().join("out/report.pdf");
    fs::remove_file(&report).unwrap();
    fs::create_dir(&report).unwrap();
    session.save("project.yaml", &bridge(2.0, "After."));
    assert!(session.until("if a viewer has locked the file").contains("cannot write"));
    fs::remove_dir(&report).unwrap();
    session.until("is now written");
    assert!(folder.read("out/report.pdf") == cold(&folder));
}

#[test]
fn a_watch_that_cannot_begin_is_refused() {
    let folder = Folder::new(&bridge(2.0, "Words."));
    let taken = std::net::TcpListener::bind("127.0.0.1:0").unwrap();
    let port = taken.local_addr().unwrap().port().to_string();
    let cases: [(&[&str], _); 3] = [
        (&["watch", "porject.yaml"], "there is no such file"),
        (&["watch", "project.yaml", "-o", "project.yaml"], "no place for the report"),
        (&["watch", "project.yaml", "--port", &port], "cannot serve the preview"),
    ];
    for (arguments, cause) in cases {
        let run = folder.run(arguments);
        assert!(run.code == 2 && run.err.contains(cause), "{}", run.err);
    }
}
