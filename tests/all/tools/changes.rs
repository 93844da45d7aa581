//! `diff` and `build --since`.

use super::{REPORT, altered, girder, holds, revision_b, rewrite};
use crate::support::{close, pdf_text};
use lopdf::Document;
use serde_json::Value;

#[test]
fn diff_lists_inputs_verdicts_and_results() {
    let run = revision_b().run(&["diff", "a.pdf", "project.yaml", "--all"]);
    assert_eq!(run.code, 0, "{}", run.err);
    holds(
        &run.out,
        &[
            "parameters.g.value: 10 → 20 [project.yaml:9]",
            "project.revisions.2: (none) → {revision: B}",
            "Verdicts that flipped:\n  girder.bending: 0.750 pass → 1.083 fail (+0.333)",
            "load_cases.G.points.mid.My: 125 kNm → 250 kNm (+100.0 %)",
            "checks.girder.bending.M_y_Ed: 337.5 kNm → 487.5 kNm (+44.4 %)",
        ],
    );
    assert!(!run.out.contains("traffic.Q"), "{}", run.out);
}

#[test]
fn diff_as_json_has_the_largest_first() {
    let folder = revision_b();
    let json: Value = serde_json::from_str(&folder.run(&["diff", "project.yaml", "a.pdf", "--json"]).out).unwrap();
    assert_eq!([&json["verdicts"][0]["old"]["verdict"], &json["verdicts"][0]["new"]["verdict"]], ["fail", "pass"]);
    close(json["verdicts"][0]["change"].as_f64().unwrap(), -1.0 / 3.0, 1e-6);
    let sizes = json["results"].as_array().unwrap().iter().filter_map(|one| one["change"].as_f64()).map(f64::abs);
    let sizes: Vec<_> = sizes.collect();
    assert!(sizes.len() > 10 && sizes.is_sorted_by(|a, b| a + 1e-5 >= *b), "{sizes:?}");
    // The rating factor doubles, from (450 − 300) / 187.5 to (450 − 150) / 187.5, and the effects of G are halved.
    assert_eq!(json["results"][0]["path"], "checks.girder.bending.rating_factor");
    close(sizes[0], 1.0, 1e-4);
    close(sizes[2], 0.5, 1e-9);
}

#[test]
fn diff_sees_past_comments_and_finds_one_added_load_and_one_lifted_assumption() {
    let same = girder(&[("parameters:\n", "# A remark.\nparameters:\n")]);
    same.write("a.pdf", &*REPORT);
    assert_eq!(same.run(&["diff", "a.pdf", "project.yaml"]).out, "No input or result differs.\n");
    let folder =
        girder(&[("    loads:\n", "    loads:\n      - {type: self_weight}\n"), (", assumed: not tested", "")]);
    folder.write("a.pdf", &*REPORT);
    let out = folder.run(&["diff", "a.pdf", "project.yaml"]).out;
    holds(&out, &["load_cases.G.loads.1: (none) → {type: self_weight}", "steel.assumed: not tested → (none)"]);
    holds(&out, &["Utilisations that moved:\n  girder.bending: 0.750 pass → 0.8"]);
    assert!(!out.contains("loads.2") && !out.contains("flipped"), "{out}");
}

/// The number of change bars on each page. Nothing else is drawn with a line of their width.
fn bars(report: &[u8]) -> Vec<usize> {
    let pdf = Document::load_mem(report).unwrap();
    let on = |page| {
        let operations = pdf.get_and_decode_page_content(page).unwrap().operations;
        operations.iter().filter(|own| own.operator == "w" && own.operands[0].as_float().ok() == Some(1.6)).count()
    };
    pdf.page_iter().map(on).collect()
}

#[test]
fn since_adds_a_page_and_bars_and_still_verifies() {
    let folder = revision_b();
    let run = folder.run(&["build", "project.yaml", "--since", "a.pdf"]);
    assert_eq!(run.code, 0, "{}", run.err);
    let text = pdf_text(&folder.path().join("project.pdf")).replace('\u{200b}', "");
    holds(&text, &["Changes since revision A", "g 10 20", "girder: Bending 0.75 OK 1.08 FAILS +0.333"]);
    let report = folder.read("project.pdf");
    assert!(bars(&report).iter().sum::<usize>() > 5 && bars(&report)[0] == 0, "{:?}", bars(&report));

    std::fs::remove_file(folder.path().join("a.pdf")).unwrap();
    holds(&folder.run(&["verify", "project.pdf"]).out, &["byte for byte"]);
    let forged =
        altered(&report, |pdf| rewrite(pdf, "since/results.json", |json| json.replace("\"pass\"", "\"fail\"")));
    assert_eq!(forged.run(&["verify", "a.pdf"]).code, 1);

    // The next revision carries only the one before it, and has no bar if nothing has changed.
    assert_eq!(folder.run(&["build", "project.yaml", "--since", "project.pdf", "-o", "c.pdf"]).code, 0);
    holds(&pdf_text(&folder.path().join("c.pdf")), &["Changes since revision B", "Inputs that changed None."]);
    assert_eq!(bars(&folder.read("c.pdf")).iter().sum::<usize>(), 0);
    assert_eq!(folder.run(&["extract", "c.pdf", "out"]).code, 0);
    assert_eq!(folder.path().join("out").read_dir().unwrap().count(), 2);
}

#[test]
fn since_needs_a_report() {
    let folder = girder(&[]);
    assert_eq!(folder.run(&["build", "project.yaml", "--since", "project.yaml"]).code, 2);
    assert!(!folder.path().join("project.pdf").exists());
}
