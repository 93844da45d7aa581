//! What the report and the checker's tools may not lose or misstate.

use super::text::{levelled, warnings, with_prose};
use crate::support::*;
use serde_json::Value;

fn svg(content: &str) -> String {
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="300" height="100"><rect width="9" height="9"/>{content}</svg>"#
    )
}

const FOREIGN: &str = r#"<foreignObject width="280" height="40"><div xmlns="http://www.w3.org/1999/xhtml">CRACK 2 mm</div></foreignObject>"#;

/// Requires that every command tells of a cause once, at a line, and gives the exit status of the build.
#[track_caller]
fn told_by_all(folder: &Folder, cause: &str, line: &str) -> i32 {
    let [check, results, build] = ["check", "results", "build"].map(|command| folder.run(&[command, "project.yaml"]));
    for run in [&check, &results, &build] {
        assert!(run.err.contains(cause) && run.err.matches(line).count() == 1, "{cause} at {line}: {}", run.err);
    }
    assert_eq!([check.code, results.code], [0, 0]);
    assert!(warnings(&serde_json::from_str(&results.out).unwrap()).contains(cause), "{}", results.out);
    build.code
}

#[test]
fn a_picture_that_loses_content_is_named_by_every_command_and_in_the_summary() {
    let cases = [
        (FOREIGN, "CRACK 2 mm"),
        ("<flowRoot><flowPara>Pier 3</flowPara></flowRoot>", "Pier 3"),
        (r#"<use xlink:href="other.svg#pier"/>"#, "other.svg#pier"),
        (r#"<image width="9" height="9" href="data:image/bmp;base64,Qk0="/>"#, "image/bmp"),
    ];
    for (content, cause) in cases {
        let folder = with_prose(&["First.", "![Sketch](sketch.svg)"]);
        folder.write("sketch.svg", svg(content));
        assert_eq!(told_by_all(&folder, cause, "project.yaml:8:"), 0);
        let report = pdf_text(&folder.path().join("project.pdf"));
        assert!(report.contains("project.yaml, line 8: The picture sketch.svg"), "{report}");
    }
}

#[test]
fn a_picture_that_loses_nothing_gets_no_warning() {
    let folder = with_prose(&["![One](fallback.svg)", "![Two](misnamed.png)"]);
    folder.write("fallback.svg", svg(&format!(r#"<switch>{FOREIGN}<text y="20">CRACK 2 mm</text></switch>"#)));
    folder.write("misnamed.png", svg(""));
    let run = folder.run(&["build", "project.yaml"]);
    assert!(run.code == 0 && !run.err.contains("warning"), "{}", run.err);
    assert!(pdf_text(&folder.path().join("project.pdf")).contains("CRACK 2 mm"));
}

#[test]
fn a_picture_that_cannot_be_used_is_named_with_its_line_wherever_it_stands() {
    let linked = svg(r#"<image width="9" height="9" href="photo.png"/>"#);
    let files: [(&[u8], &str); 5] = [
        (b"", "the file is empty"),
        (b"GIF89a", "a GIF file"),
        (b"\x89PNG\r\n\x1a\n", "it is damaged"),
        (b"<svg", "no valid SVG"),
        (linked.as_bytes(), "links to `photo.png`"),
    ];
    let places = [
        "report:\n  logo: p.png",
        "condition:\n  - {finding: Rust, photos: p.png}",
        "report:\n  chapters: [{title: Own, text: '![Rust](p.png)'}]",
    ];
    for place in places {
        let folder = Folder::new(place);
        assert_eq!(told_by_all(&folder, "p.png: there is no such file", "project.yaml:4:"), 2);
        for (bytes, cause) in files {
            folder.write("p.png", bytes);
            assert_eq!(told_by_all(&folder, cause, "project.yaml:4:"), 2);
        }
    }
}

#[test]
fn a_character_that_a_picture_lacks_a_font_for_is_named() {
    let folder = with_prose(&["![Sketch](sketch.svg)"]);
    folder.write("sketch.svg", svg(r#"<text y="20">Pier &#x6865;</text>"#));
    told_by_all(&folder, "U+6865", "project.yaml:6:");
}

#[test]
fn a_picture_that_markdown_does_not_see_is_warned_of() {
    for prose in ["![Pier](my pier.jpg)", "<img src=\"pier.jpg\">"] {
        assert_eq!(told_by_all(&with_prose(&["First.", prose]), "shows no picture", "project.yaml:8:"), 0);
    }
}

#[test]
fn what_a_build_refuses_the_other_commands_warn_of() {
    for (prose, cause) in [("{{ nothing }}", "`nothing`"), ("{{ 2", "is not closed"), ("桥", "no font has")] {
        assert_eq!(told_by_all(&with_prose(&["First.", prose]), cause, "project.yaml:8:"), 2);
    }
    let misspelt = Folder::new("report: {text: {bassis: Words.}}");
    assert_eq!(told_by_all(&misspelt, "did you mean `basis`", "project.yaml:3:"), 2);
    assert_eq!(told_by_all(&levelled("0;0\n2;none\n"), "needs a distance", "levels.csv:2:"), 2);
    assert_eq!(told_by_all(&levelled("21;0\n"), "lies outside `g`", "project.yaml:10:"), 2);
}

#[test]
fn a_warning_that_only_a_scenario_gives_is_listed() {
    let results = results(&format!(
        "{}load_cases: {{G: {{loads: [{{type: line, member: g, qz: -5}}]}}}}
scenarios: {{slip: {{set: {{load_cases.G.loads.1.qz: 5}}}}}}",
        girder(&[10.0])
    ));
    assert!(warnings(&results).contains("In the scenario slip: "), "{}", results["warnings"]);
}

#[test]
fn the_typesetter_s_warnings_are_shown_with_the_template_s_line() {
    let folder = Folder::new("report: {templates: own}");
    folder.write("own/cover.typ", "Cover\n#text(font: \"No Such Font\")[Words]\n");
    let run = folder.run(&["build", "project.yaml"]);
    assert_eq!(run.code, 0, "{}", run.err);
    assert!(run.err.contains("unknown font family") && run.err.contains("cover.typ:2"), "{}", run.err);
}

#[test]
fn the_built_in_templates_give_the_typesetter_no_doubt() {
    let starter = include_str!("../../../src/cli/starters/steel-girder.yaml");
    for language in ["language: en", "language: nb"] {
        let run = Folder::new(&starter.replace("language: en", language)).run(&["build", "project.yaml"]);
        assert!(run.code == 0 && !run.err.contains("warning"), "{}", run.err);
    }
}

/// A slab that fails under Bk10 whatever its loss, so that no verdict flips when its class falls.
const RUSTING: &str = "spenn: 1
project: {title: Revisjon, language: nb, revisions: [{revision: A}]}
rules: {combinations: R412}
parameters: {loss: 5 %}
materials: {c: {type: concrete, grade: B250}, s: {type: reinforcement, grade: St.37}}
sections:
  s: {material: c, shape: rectangle, b: 1, h: 0.5, bars: [{material: s, face: bottom, diameter: 25 mm, spacing: 110 mm, cover: 25 mm}]}
girders: {deck: {spans: [9], section: s}}
supports: {deck.0: {fix: [ux, uy, uz, rx]}, deck.1: {fix: [uy, uz, rx]}}
damage: {rust: {member: deck, bars: loss}}
load_cases: {G: {loads: [{type: self_weight}]}}
traffic: {road: {along: deck, vehicle: Bk10, share: 0.27}}
checks: {deck: {type: concrete, member: deck, criteria: bending}}
";

#[test]
fn a_use_class_that_falls_is_a_changed_conclusion() {
    let folder = Folder::new(RUSTING);
    assert_eq!(folder.run(&["build", "project.yaml", "-o", "a.pdf"]).code, 0);
    folder.write("project.yaml", RUSTING.replace("5 %", "25 %"));
    let out = folder.run(&["diff", "a.pdf", "project.yaml"]).out;
    assert!(out.contains("Conclusions that changed:\n  Use class: BkT8 → Bk6\n"), "{out}");
    assert_eq!(folder.run(&["build", "project.yaml", "--since", "a.pdf"]).code, 0);
    let report = pdf_text(&folder.path().join("project.pdf"));
    assert!(report.contains("Endrede konklusjoner Konklusjon Før Nå Bruksklasse BkT8 Bk6"), "{report}");
    assert!(!report.contains("Samlet resultat"), "{report}");
}

#[test]
fn diff_names_every_kind_of_conclusion() {
    let more = "transports: {crane: {along: deck, share: 0.27, vehicle: {axles: [200]}}}
scenarios: {worse: {set: {traffic.road.share: 0.2}}}
limits: {share: {vary: traffic.road.share, from: 0.01, to: 1, checks: deck}}
";
    let sound = format!("{RUSTING}{more}").replace("spacing: 110 mm", "spacing: 80 mm");
    let folder = Folder::new(&sound);
    folder.write("rusty.yaml", sound.replace("5 %", "50 %"));
    let json: Value = serde_json::from_str(&folder.run(&["diff", "project.yaml", "rusty.yaml", "--json"]).out).unwrap();
    let named = Vec::from_iter(json["conclusions"].as_array().unwrap().iter().filter_map(|one| one["what"].as_str()));
    for what in ["Overall verdict", "Use class", "Rating factor", "Transport crane", "Limit share", "Scenario worse"] {
        assert!(named.contains(&what), "{what}: {}", json["conclusions"]);
    }
    assert_eq!(folder.run(&["diff", "project.yaml", "project.yaml"]).out, "No input or result differs.\n");
}
