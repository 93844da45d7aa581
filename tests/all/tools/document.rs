//! What the report itself gives a checker, and `explain`.

use super::{GIRDER, REPORT, attachment, girder, holds};
use crate::support::{Folder, at, number, pdf_text};
use lopdf::{Document, Object};
use std::process::Command;

#[test]
fn the_report_is_pdf_a_3b_with_its_input_and_results() {
    let pdf = Document::load_mem(&REPORT).unwrap();
    let contents =
        |object: &Object| String::from_utf8(object.as_stream().unwrap().get_plain_content().unwrap()).unwrap();
    let catalog = pdf.catalog().unwrap();
    holds(&contents(catalog.get_deref(b"Metadata", &pdf).unwrap()), &["<pdfaid:part>3<", "<pdfaid:conformance>B<"]);
    assert!(catalog.has(b"OutputIntents") && catalog.get(b"AF").unwrap().as_array().unwrap().len() == 4);
    let attached = |name| contents(pdf.get_object(attachment(&pdf, name).1).unwrap());
    assert_eq!(attached("input/project.yaml"), GIRDER);
    let json = |text: &str| serde_json::from_str::<serde_json::Value>(text).unwrap();
    assert_eq!(json(&attached("results.json")), json(&girder(&[]).run(&["results", "project.yaml"]).out));
}

#[test]
fn a_character_without_a_glyph_is_reported_with_its_line() {
    let folder =
        girder(&[("checks:\n", "report:\n  text:\n    basis: |\n      Fine.\n      The 橋 is old.\nchecks:\n")]);
    let run = folder.run(&["build", "project.yaml"]);
    assert_eq!(run.code, 2);
    holds(&run.err, &["U+6A4B", "project.yaml:27:11"]);
}

/// The words of each link, with the text that starts at its target, as poppler reads them.
fn links(folder: &Folder) -> Vec<(String, String)> {
    let pdf = Document::load_mem(&folder.read("a.pdf")).unwrap();
    let numbers = |array: &Object| Vec::from_iter(array.as_array().unwrap().iter().filter_map(|n| n.as_float().ok()));
    let text = |page: u32, [left, top, width, height]: [f32; 4]| {
        let area = [page as f32, page as f32, left, 842.0 - top, width, height].map(|n| n.round().to_string());
        let flags =
            ["-f", "-l", "-x", "-y", "-W", "-H"].into_iter().zip(&area).flat_map(|(flag, n)| [flag, n.as_str()]);
        let out =
            Command::new("pdftotext").args(flags).args(["-layout", "a.pdf", "-"]).current_dir(folder.path()).output();
        Vec::from_iter(String::from_utf8_lossy(&out.unwrap().stdout).split_whitespace()).join(" ")
    };
    let (pages, mut all) = (pdf.get_pages(), Vec::new());
    let sheet = pages.iter().filter(|(n, _)| {
        let words = text(**n, [0.0, 842.0, 595.0, 842.0]);
        words.contains("Sum of factor") || words.contains("Bending resistance")
    });
    for (&number, &page) in sheet {
        for link in pdf.get_page_annotations(page).unwrap() {
            let target = match link.get_deref(b"Dest", &pdf).unwrap() {
                Object::String(name, _) => {
                    let tree = ["Names", "Dests"]
                        .iter()
                        .fold(pdf.catalog().unwrap(), |node, key| pdf.get_dict_in_dict(node, key.as_bytes()).unwrap());
                    let mut pairs = tree.get(b"Names").unwrap().as_array().unwrap().chunks(2);
                    pdf.dereference(&pairs.find(|pair| pair[0].as_str().unwrap() == name).unwrap()[1]).unwrap().1
                }
                target => target,
            };
            let id = target.as_array().unwrap()[0].as_reference().unwrap();
            let (rect, there) =
                (numbers(link.get(b"Rect").unwrap()), *pages.iter().find(|(_, own)| **own == id).unwrap().0);
            let (top, height) = (rect[1].max(rect[3]) + 2.0, (rect[3] - rect[1]).abs() + 5.0);
            let words = text(number, [rect[0] - 1.0, top, rect[2] - rect[0] + 2.0, height]);
            all.push((words, text(there, [0.0, numbers(target)[1], 595.0, 55.0])));
        }
    }
    all
}

#[test]
fn links_lead_from_a_substituted_value_down_to_the_load_cases() {
    let folder = Folder::new("");
    folder.write("a.pdf", &*REPORT);
    let links = links(&folder);
    for (words, target) in [
        ("450 kNm", "= 450 kNm"),
        ("337.5 kNm", "moment about y"),
        ("337.5 kNm", "Design values in the girder deck"),
        ("Sum of factor", "Combinations"),
        ("G", "Load case G"),
        ("Q", "Traffic Q"),
        ("300 MPa", "yield strength"),
    ] {
        assert!(links.iter().any(|link| link.0.contains(words) && link.1.contains(target)), "{words}: {links:#?}");
    }
}

/// A tenth more of g gives (1.2 × 11 + 15) / 36 = 0.783, and a tenth more of fy gives 0.75 / 1.1 = 0.682.
#[test]
fn the_sensitivity_table_ranks_the_assumptions() {
    let folder = Folder::new("");
    folder.write("a.pdf", &*REPORT);
    let text = pdf_text(&folder.path().join("a.pdf"));
    let place = |row: &str| text.find(row).unwrap_or_else(|| panic!("no `{row}` in {text}"));
    assert!(place("material steel: yield strength 300 MPa 1.1 0.68 −0.068") < place("g 10 1.1 0.78 +0.033"));
}

#[test]
fn explain_goes_from_the_utilisation_to_the_lines_of_the_input() {
    let folder = girder(&[]);
    let run = folder.run(&["explain", "project.yaml", "girder.bending"]);
    assert_eq!(run.code, 0, "{}", run.err);
    let depth = |phrases: &[&str]| {
        let line = run.out.lines().find(|line| phrases.iter().all(|phrase| line.contains(phrase)));
        line.unwrap_or_else(|| panic!("no {phrases:?} in\n{}", run.out))
            .chars()
            .take_while(|c| !c.is_alphabetic())
            .count()
    };
    let chain = [
        depth(&["girder.bending: utilisation 0.750, pass", "deck at 5.000 m", "[project.yaml:24]"]),
        depth(&["M_y_Ed = 337.5 kNm"]),
        depth(&["My = 1.2 * 125 kNm + 1.5 * 125 kNm = 337.5 kNm", "combination uls", "[project.yaml:22]"]),
        depth(&["My from G = 125 kNm", "loads.yaml:2]"]),
        depth(&["load_cases.G.loads.1", "loads.yaml:4]"]),
        depth(&["g = 10 kN/m", "ASSUMED: not weighed", "[project.yaml:9]"]),
    ];
    assert!(chain.is_sorted_by(|a, b| a < b), "{}", run.out);
    depth(&["materials.steel.fy: 300 MPa", "[project.yaml:11]"]);
    depth(&["sections.bar.h: 300 mm", "[project.yaml:13]"]);
    depth(&["placed as 10 kN/m from 0 m to 10 m"]);

    folder.write("a.pdf", &*REPORT);
    assert_eq!(folder.run(&["explain", "a.pdf"]).out, run.out);
    let wrong = folder.run(&["explain", "project.yaml", "girder.bendng"]);
    assert_eq!(wrong.code, 2);
    holds(&wrong.err, &["did you mean `girder.bending`?"]);
}

#[test]
fn explain_follows_an_own_sheet_to_the_results_that_it_reads() {
    let sheet = "calculations:
  seat:
    type: sheet
    values:
      R: load_cases.G.reactions.deck.0.Fz
      R_max: 8 kN/m * L
    criterion: R <= R_max
checks:\n";
    let folder = girder(&[("checks:\n", sheet)]);
    let results = serde_json::from_str(&folder.run(&["results", "project.yaml"]).out).unwrap();
    assert!(
        at(&results, "checks/seat/verdict") == "pass"
            && (number(&results, "checks/seat/utilisation") - 0.625).abs() < 1e-9
    );
    let out = folder.run(&["explain", "project.yaml", "seat"]).out;
    holds(
        &out,
        &["u = R / R_max = 50 kN / (80 kN) = 0.625", "[project.yaml:28]", "L = 10 m  [project.yaml:8]", "g = 10 kN/m"],
    );
}
