//! How long a report is, and that it says what it leaves out.

use crate::support::{Folder, path, pdf_text};
use std::fmt::Write;
use std::process::Command;

/// Two Pratt trusses of eight panels, with cross-beams and one stringer: 77 checked members under six entries.
fn truss() -> String {
    let (mut nodes, mut members) = (String::new(), String::new());
    let mut groups: std::collections::BTreeMap<&str, Vec<String>> = Default::default();
    let mut add = |group, name: String, from: String, to: String| {
        writeln!(members, "  {name}: {{from: {from}, to: {to}, section: {group}}}").unwrap();
        groups.entry(group).or_default().push(name);
    };
    for (side, y) in [("N", 3), ("S", -3)] {
        let low = |i: usize| format!("{side}L{i}");
        let high = |i: usize| if i.is_multiple_of(8) { low(i) } else { format!("{side}U{i}") };
        for i in 0..=8 {
            writeln!(nodes, "  {}: [{}, {y}, 0]", low(i), 5 * i).unwrap();
            add("cross", format!("{side}c{i}"), low(i), format!("road.{i}"));
        }
        for i in 1..8 {
            writeln!(nodes, "  {}: [{}, {y}, 4]", high(i), 5 * i).unwrap();
            add("post", format!("{side}v{i}"), low(i), high(i));
        }
        for i in 1..=8 {
            add("upper", format!("{side}t{i}"), high(i - 1), high(i));
            add("lower", format!("{side}b{i}"), low(i - 1), low(i));
        }
        for i in 2..8 {
            let (from, to) = if i <= 4 { (high(i - 1), low(i)) } else { (low(i - 1), high(i)) };
            add("diagonal", format!("{side}d{i}"), from, to);
        }
    }
    let mut sections = String::from("  road: {material: steel, shape: profile, name: HE 400 B}\n");
    let mut checks = String::from("  road: {type: steel, member: road, restraint_top: continuous}\n");
    for (group, names) in groups {
        writeln!(sections, "  {group}: {{material: steel, shape: profile, name: HE 300 B}}").unwrap();
        let lengths = "buckling_length_y: 6 m, buckling_length_z: 6 m, restraint_top: 6 m, restraint_bottom: 6 m";
        writeln!(checks, "  {group}: {{type: steel, member: [{}], {lengths}}}", names.join(", ")).unwrap();
    }
    format!(
        "materials: {{steel: {{type: steel, grade: S235}}}}
sections:\n{sections}nodes:\n{nodes}members:\n{members}checks:\n{checks}
girders: {{road: {{spans: [5, 5, 5, 5, 5, 5, 5, 5], section: road}}}}
supports: {{NL0: {{fix: [ux, uy, uz]}}, SL0: {{fix: [ux, uz]}}, NL8: {{fix: [uy, uz]}}, SL8: {{fix: [uz]}}}}
load_cases: {{G: {{loads: [{{type: self_weight}}]}}}}
traffic: {{lorry: {{along: road, vehicle: {{axles: [100]}}}}}}
"
    )
}

/// Simple beams of 10 m under one entry, whose bending resistance is 450 kNm. With 1.5 × q L² / 8, a load of 12 kN/m
/// uses 0.50 of it.
fn beams(loads: &[f64], report: &str) -> String {
    let (mut girders, mut supports, mut lines, mut names) = (String::new(), String::new(), String::new(), Vec::new());
    for (i, load) in loads.iter().enumerate() {
        writeln!(girders, "  b{i}: {{start: [0, {i}, 0], spans: [10], section: bar}}").unwrap();
        writeln!(supports, "  b{i}.0: {{fix: [ux, uy, uz, rx]}}\n  b{i}.1: {{fix: [uy, uz, rx]}}").unwrap();
        writeln!(lines, "      - {{type: line, member: b{i}, qz: -{load}}}").unwrap();
        names.push(format!("b{i}"));
    }
    format!(
        "rules: {{combinations: none, set: {{en1993.gamma_M0: 1}}}}
materials: {{steel: {{type: steel, fy: 300 MPa}}}}
sections: {{bar: {{material: steel, shape: rectangle, b: 100 mm, h: 300 mm}}}}
girders:\n{girders}supports:\n{supports}load_cases:\n  G:\n    loads:\n{lines}
combinations: {{uls: {{factors: {{G: 1.5}}}}}}
checks:
  beams: {{type: steel, member: [{}], combinations: uls, criteria: [bending, shear]}}
report: {{{report}}}
",
        names.join(", ")
    )
}

fn built(yaml: &str) -> Folder {
    let folder = Folder::new(yaml);
    let run = folder.run(&["build", "project.yaml"]);
    assert_eq!(run.code, 0, "{}", run.err);
    folder
}

fn text_of(folder: &Folder) -> String {
    pdf_text(&folder.path().join("project.pdf"))
}

/// For each page, the share of the room between its margins down to its last word, by poppler's `pdftotext`.
fn fills(folder: &Folder) -> Vec<f64> {
    const TOP: f64 = 25.0 / 25.4 * 72.0;
    const BOTTOM: f64 = 275.0 / 25.4 * 72.0;
    let output = Command::new("pdftotext").args(["-bbox", "project.pdf", "-"]).current_dir(folder.path()).output();
    let words = String::from_utf8(output.unwrap().stdout).unwrap();
    let fill = |page: &str| {
        let tops = page.split("yMin=\"").skip(1).map(|rest| rest.split('"').next().unwrap().parse::<f64>().unwrap());
        (tops.filter(|top| *top < BOTTOM).fold(TOP, f64::max) - TOP) / (BOTTOM - TOP)
    };
    words.split("<page ").skip(1).map(fill).collect()
}

/// The cover and the last page may be as empty as they happen to be.
fn has_no_nearly_empty_page(folder: &Folder) {
    let fills = fills(folder);
    for (i, fill) in fills.iter().enumerate().take(fills.len() - 1).skip(1) {
        assert!(*fill > 0.25, "page {} is filled to {fill:.2}", i + 1);
    }
}

fn tutorial(language: &str, detail: &str) -> Folder {
    let yaml = std::fs::read_to_string(path("projects/tutorial/project.yaml")).unwrap();
    let yaml = yaml.replace("\nproject:\n", &format!("\nproject:\n  language: {language}\n"));
    built(&yaml.replace("\nreport:\n", &format!("\nreport:\n  detail: {detail}\n")))
}

#[test]
fn the_tutorial_takes_at_most_24_pages_in_either_language() {
    for language in ["en", "nb"] {
        let folder = tutorial(language, "standard");
        assert!(fills(&folder).len() <= 24, "{language}: {} pages", fills(&folder).len());
        has_no_nearly_empty_page(&folder);
    }
}

#[test]
fn each_level_of_detail_is_longer_and_keeps_what_fails_or_is_open() {
    let mut shorter = 0;
    for detail in ["brief", "standard", "full"] {
        let folder = tutorial("en", detail);
        let (pages, text) = (fills(&folder).len(), text_of(&folder));
        assert!(pages > shorter, "{detail}");
        shorter = pages;
        has_no_nearly_empty_page(&folder);
        let checks = &text[text.rfind("Each check is made").unwrap()..text.rfind("Verification of the model").unwrap()];
        assert!(checks.contains("Tension in the chords from shear") && checks.contains("FAILS"), "{detail}");
        assert!(checks.contains("Anchorage and laps") && checks.contains("Not checked: "), "{detail}");
        assert_eq!(text.contains("Left out"), detail != "full");
        assert!(!text.contains("M-N curve"), "the beams have no axial force");
    }
}

#[test]
fn a_truss_names_every_member_in_at_most_70_pages() {
    let folder = built(&truss());
    assert!(fills(&folder).len() <= 70, "{} pages", fills(&folder).len());
    has_no_nearly_empty_page(&folder);
    let text = text_of(&folder);
    let checks = &text[text.rfind("Each check is made").unwrap()..];
    let results = crate::support::results_of(&folder.path().join("project.yaml"));
    for check in results["checks"].as_array().unwrap() {
        assert!(checks.contains(check["on"].as_str().unwrap()), "{}", check["id"]);
    }
    assert!(text.contains("Left out, and printed with “detail: full”: the diagrams of"));
}

#[test]
fn members_under_one_entry_share_a_table_and_the_governing_sheet() {
    let loads = [12.0, 30.0, 28.8, 6.0];
    let text = text_of(&built(&beams(&loads, "")));
    for row in ["b0 0.50", "b1 1.25", "b2 1.20", "b3 0.25"] {
        assert!(text.contains(row), "no `{row}` in {text}");
    }
    assert_eq!(text.matches("Sum of factor").count(), 2);
    assert!(text.contains("562.5 kNm") && text.contains("the sheets that do not govern (6)"), "{text}");
    assert_eq!(text_of(&built(&beams(&loads, "detail: brief"))).matches("Sum of factor").count(), 1);
    assert_eq!(text_of(&built(&beams(&loads, "detail: full"))).matches("Sum of factor").count(), 8);
}

#[test]
fn entries_share_a_sheet_only_if_their_settings_and_sections_agree() {
    let sheets = |second: &str, section: &str| {
        let entries = format!("member: b0, combinations: uls, criteria: bending}}\n  other: {{type: steel, {second}}}");
        let yaml = beams(&[12.0, 6.0], "")
            .replace("member: [b0, b1], combinations: uls, criteria: [bending, shear]}", &entries)
            .replace("{bar: {", "{deep: {material: steel, shape: rectangle, b: 100 mm, h: 400 mm}, bar: {")
            .replace("1, 0], spans: [10], section: bar", &format!("1, 0], spans: [10], section: {section}"));
        text_of(&built(&yaml)).matches("Sum of factor").count()
    };
    assert_eq!(sheets("title: Other, member: b1, combinations: uls, criteria: bending", "bar"), 1);
    assert_eq!(sheets("member: b1, combinations: uls, criteria: bending", "deep"), 2);
    assert_eq!(sheets("member: b1, combinations: uls, criteria: bending, except: [[4, 6]]", "bar"), 2);
}

fn links(folder: &Folder, page_with: &str) -> usize {
    let pdf = lopdf::Document::load_mem(&folder.read("project.pdf")).unwrap();
    let output = Command::new("pdftotext").args(["project.pdf", "-"]).current_dir(folder.path()).output().unwrap();
    let pages = String::from_utf8(output.stdout).unwrap();
    let mut count = 0;
    for (text, (_, page)) in pages.split('\u{c}').zip(pdf.get_pages()) {
        if text.contains(page_with) {
            count += pdf.get_page_annotations(page).unwrap().len();
        }
    }
    count
}

/// The stored templates start the conclusion on a page of its own, which has a link for each of the four checks.
#[test]
fn the_links_and_the_prose_of_a_sheet_that_is_left_out_go_to_its_table() {
    let prose = "text: {checks.beams.b1.bending: Seen from below., members.b1: Much like its neighbour.}";
    for release in ["0.1.1", "0.2.0"] {
        let folder = Folder::new(&beams(&[12.0, 6.0], &format!("templates: own, {prose}")));
        for template in path(&format!("tests/data/stored/{release}/templates")).read_dir().unwrap() {
            let template = template.unwrap();
            folder.write(&format!("own/{}", template.file_name().display()), std::fs::read(template.path()).unwrap());
        }
        let text = folder.report();
        assert!(text.contains("Seen from below.") && text.contains("Much like its neighbour."), "{text}");
        assert_eq!(links(&folder, "All checks\nPart"), 4, "{release}");
    }
}

#[test]
fn a_utilisation_of_zero_gets_no_sheet() {
    let held = "criteria: [bending, lateral_buckling], restraint_top: continuous";
    let yaml = beams(&[12.0], "")
        .replace("criteria: [bending, shear]", held)
        .replace("shape: rectangle, b: 100 mm, h: 300 mm", "shape: profile, name: HE 400 B");
    let text = text_of(&built(&yaml));
    assert!(text.contains("the utilisation is zero") && text.matches("Sum of factor").count() == 1, "{text}");
}

#[test]
fn what_a_library_holds_is_printed_only_if_it_is_used() {
    let library = |more: &str| {
        let yaml = beams(&[12.0], "")
            .replace("materials: {", "materials: {glulam: {type: timber, grade: GL30c}, ")
            .replace("{bar: {", "{spare: {material: glulam, shape: rectangle, b: 1 m, h: 1 m}, bar: {");
        text_of(&built(&format!("{yaml}{more}")))
    };
    let timber = ["GL30c", "EN 1995-1-1", "partial factor for glulam", "Section spare"];
    let text = library("");
    assert!(timber.iter().all(|words| !text.contains(words)), "{text}");
    assert!(
        text.contains("materials that nothing uses are left out (1)") && text.contains("sections that nothing uses")
    );
    let text = library("calculations: {area: {type: sheet, values: {A: sections.spare.A}}}\n");
    assert!(timber.iter().all(|words| text.contains(words)), "{text}");
}

#[test]
fn an_m_n_curve_is_drawn_only_with_an_axial_force() {
    let beam = |axial: f64| {
        let yaml = format!(
            "materials: {{c: {{type: concrete, grade: C35/45}}, s: {{type: reinforcement, grade: B500NC}}}}
sections:
  s: {{material: c, shape: rectangle, b: 300 mm, h: 600 mm, bars: [{{material: s, face: bottom, count: 4, diameter: 20 mm, cover: 40 mm}}]}}
girders: {{g: {{spans: [6], section: s}}}}
supports: {{g.0: {{fix: [ux, uy, uz, rx]}}, g.1: {{fix: [uy, uz, rx]}}}}
load_cases: {{G: {{loads: [{{type: self_weight}}, {{type: point, member: g, at: 6, Fx: {axial}, Fz: -1}}]}}}}
checks: {{g: {{type: concrete, member: g}}}}
"
        );
        text_of(&built(&yaml)).contains("M-N curve")
    };
    assert!(beam(100.0) && !beam(0.0));
}

#[test]
fn an_unknown_level_of_detail_is_refused() {
    let (code, message) = crate::support::refusal(&beams(&[12.0], "detail: breif"));
    assert!(code == 2 && message.contains("`brief`"), "{message}");
}
