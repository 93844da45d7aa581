//! `verify` and `extract`.

use super::{GIRDER, LOADS, REPORT, altered, attachment, girder, holds, rewrite};
use crate::support::{Folder, Run, pdf_text};
use lopdf::{Document, Object, dictionary};

fn verify(edit: impl FnOnce(&mut Document)) -> Run {
    altered(&REPORT, edit).run(&["verify", "a.pdf"])
}

#[track_caller]
fn is_caught(run: &Run, phrases: &[&str]) {
    assert_eq!(run.code, 1, "{}{}", run.out, run.err);
    holds(&run.out, phrases);
}

#[test]
fn a_report_verifies_far_from_its_project() {
    let folder = Folder::new("");
    folder.write("a.pdf", &*REPORT);
    let run = folder.run(&["verify", "a.pdf"]);
    assert_eq!(run.code, 0, "{}{}", run.out, run.err);
    holds(&run.out, &["byte for byte"]);
}

#[test]
fn a_report_that_is_saved_anew_and_signed_verifies() {
    let run = verify(|pdf| {
        pdf.decompress();
        pdf.renumber_objects_with(7);
        let field = dictionary! { "Subtype" => "Widget", "FT" => "Sig", "Rect" => vec![Object::Integer(0); 4] };
        let page = pdf.get_pages()[&1];
        pdf.get_dictionary_mut(page).unwrap().set("Annots", vec![field.into()]);
    });
    assert_eq!(run.code, 0, "{}{}", run.out, run.err);
    holds(&run.out, &["saved anew"]);
}

/// Swaps the last two digits of each 0.75 that a page prints in one piece.
fn misprint(pdf: &mut Document, number: u32) {
    let page = pdf.get_pages()[&number];
    let mut content = pdf.get_and_decode_page_content(page).unwrap();
    let (fonts, mut font) = (pdf.get_page_fonts(page).unwrap(), Vec::new());
    for operation in &mut content.operations {
        if operation.operator == "Tf" {
            font = operation.operands[0].as_name().unwrap().to_vec();
        }
        let pieces = match operation.operands.first_mut() {
            Some(Object::Array(pieces)) => &mut pieces[..],
            Some(one) => std::slice::from_mut(one),
            None => continue,
        };
        for glyphs in pieces.iter_mut().filter_map(|piece| piece.as_str_mut().ok()) {
            let text = Document::decode_text(&fonts[&font].get_font_encoding(pdf).unwrap(), glyphs);
            if text.is_ok_and(|text| text.ends_with("75")) {
                let end = glyphs.len();
                glyphs[end - 4..].rotate_left(2);
            }
        }
    }
    pdf.change_page_content(page, content.encode().unwrap()).unwrap();
}

#[test]
fn an_altered_printed_number_is_caught() {
    let folder = altered(&REPORT, |pdf| misprint(pdf, 2));
    holds(&pdf_text(&folder.path().join("a.pdf")), &["Bending 0.57"]);
    let run = folder.run(&["verify", "a.pdf"]);
    is_caught(&run, &["page 2: it reads", "0.57", "0.75"]);
    assert!(!run.out.contains("Results that differ") && !run.out.contains("page 1"), "{}", run.out);
}

#[test]
fn an_altered_attached_result_is_caught() {
    let run = verify(|pdf| {
        rewrite(pdf, "results.json", |json| {
            let mut results: serde_json::Value = serde_json::from_str(&json).unwrap();
            results["checks"][0]["utilisation"] = 0.7499.into();
            results.to_string()
        })
    });
    is_caught(&run, &["checks.girder.bending.utilisation: the report has 0.7499, the recomputation 0.75"]);
}

#[test]
fn an_altered_input_is_caught_even_if_no_result_moves() {
    let load = verify(|pdf| rewrite(pdf, "input/parts/loads.yaml", |yaml| yaml.replace("10 kN/m", "5 kN/m")));
    is_caught(&load, &["Results that differ", "Pages and attachments that differ"]);
    is_caught(&verify(|pdf| rewrite(pdf, "input/project.yaml", |yaml| yaml + "# a remark\n")), &["it reads"]);
    let broken = verify(|pdf| rewrite(pdf, "input/project.yaml", |yaml| yaml.replace("section: bar", "section: baz")));
    is_caught(&broken, &["gives no report"]);
    holds(&broken.err, &["unknown section `baz`", "project.yaml:15"]);
}

#[test]
fn a_patch_over_a_page_and_a_missing_page_are_caught() {
    let patched = verify(|pdf| {
        let patch = dictionary! { "Subtype" => "FreeText", "Rect" => [0, 0, 99, 99].map(Object::Integer).to_vec() };
        let page = pdf.get_pages()[&1];
        pdf.get_dictionary_mut(page).unwrap().set("Annots", vec![patch.into()]);
    });
    is_caught(&patched, &["page 1: an annotation (FreeText)"]);
    is_caught(&verify(|pdf| pdf.delete_pages(&[pdf.get_pages().len() as u32])), &["pages, and the recomputed one"]);
}

#[test]
fn of_another_version_only_the_results_are_compared() {
    let age =
        |pdf: &mut Document| rewrite(pdf, "manifest.json", |json| json.replace(env!("CARGO_PKG_VERSION"), "0.0.1"));
    let run = verify(age);
    assert_eq!(run.code, 0, "{}", run.out);
    holds(&run.out, &["pages were NOT compared"]);
    let run = verify(|pdf| {
        age(pdf);
        rewrite(pdf, "results.json", |json| json.replace("\"pass\"", "\"fail\""));
    });
    is_caught(&run, &["checks.girder.bending.verdict: the report has fail, the recomputation pass"]);
}

/// Version 0.1.0 made this one. It has other last figures, and names the other of two mirrored places.
#[test]
fn a_stored_report_of_an_earlier_version_verifies_but_not_with_another_utilisation() {
    let stored = std::fs::read(crate::support::path("tests/data/stored/0.1.0.pdf")).unwrap();
    let folder = Folder::new("");
    folder.write("a.pdf", &stored);
    let run = folder.run(&["verify", "a.pdf"]);
    assert_eq!(run.code, 0, "{}", run.out);
    let lower = |json: String| {
        let mut results: serde_json::Value = serde_json::from_str(&json).unwrap();
        let check = &mut results["checks"][0];
        (check["utilisation"], check["at"]) = ((0.999 * check["utilisation"].as_f64().unwrap()).into(), 1.0.into());
        results.to_string()
    };
    let lowered = altered(&stored, |pdf| rewrite(pdf, "results.json", lower)).run(&["verify", "a.pdf"]);
    is_caught(&lowered, &["bending.utilisation: the report has"]);
}

#[test]
fn a_file_that_is_no_report_gives_2() {
    let folder = altered(&REPORT, |pdf| drop(pdf.catalog_mut().unwrap().remove(b"Names")));
    folder.write("empty.pdf", "");
    folder.write("cut.pdf", &REPORT[..REPORT.len() / 3]);
    folder.write("json.pdf", altered(&REPORT, |pdf| rewrite(pdf, "results.json", |_| "[".repeat(9999))).read("a.pdf"));
    let circular = altered(&REPORT, |pdf| {
        let id = pdf.new_object_id();
        pdf.set_object(id, dictionary! { "Kids" => vec![id.into(), id.into()] });
        pdf.catalog_mut().unwrap().set("Names", dictionary! { "EmbeddedFiles" => id });
    });
    folder.write("circle.pdf", circular.read("a.pdf"));
    for file in ["a.pdf", "empty.pdf", "cut.pdf", "json.pdf", "circle.pdf", "project.yaml", "missing.pdf", "."] {
        for run in [folder.run(&["verify", file]), folder.run(&["extract", file, "out"])] {
            assert_eq!(run.code, 2, "{file}: {}", run.err);
            holds(&run.err, &["is no readable Spenn report"]);
        }
    }
    assert!(!folder.path().join("out").exists());
}

#[test]
fn a_damaged_report_never_makes_the_reader_panic() {
    let (folder, mut random) = (Folder::new(""), fastrand::Rng::with_seed(1));
    for i in 0..40 {
        let mut bytes = REPORT.clone();
        (0..1 + 10 * i).for_each(|_| bytes[random.usize(..REPORT.len())] = random.u8(..));
        folder.write("a.pdf", bytes);
        let run = folder.run(&["extract", "a.pdf", &format!("out{i}")]);
        assert!([0, 2].contains(&run.code), "{}", run.err);
    }
}

#[test]
fn the_input_of_a_report_reads_no_file_of_the_machine() {
    let folder =
        altered(&REPORT, |pdf| rewrite(pdf, "input/project.yaml", |yaml| yaml.replace("parts/loads", "local")));
    folder.write("local.yaml", LOADS);
    let run = folder.run(&["verify", "a.pdf"]);
    assert_eq!(run.code, 1);
    holds(&run.err, &["the report does not carry it"]);
}

#[test]
fn an_extracted_project_builds_the_same_report() {
    let folder = Folder::new("");
    folder.write("a.pdf", &*REPORT);
    assert_eq!(folder.run(&["extract", "a.pdf", "out"]).code, 0);
    assert_eq!(folder.read("out/project.yaml"), GIRDER.as_bytes());
    assert_eq!(folder.run(&["build", "out/project.yaml"]).code, 0);
    assert!(folder.read("out/project.pdf") == *REPORT);
}

#[test]
fn extract_replaces_no_file() {
    let folder = Folder::new("");
    folder.write("a.pdf", &*REPORT);
    folder.write("out/project.yaml", "mine");
    let run = folder.run(&["extract", "a.pdf", "out"]);
    assert_eq!((run.code, folder.read("out/project.yaml")), (2, b"mine".to_vec()));
    assert!(!folder.path().join("out/parts").exists());
}

#[test]
fn extract_stays_inside_its_folder() {
    let unsafe_names =
        ["a/../../x", "/x", "..\\x", "C:x", "nul.txt", "PROJECT.yaml", "project.yaml/x", "..", "a\u{1b}b"];
    for (name, code) in unsafe_names.map(|name| (name, 2)).into_iter().chain([("../x", 0), ("(parent)/x", 0)]) {
        let folder = altered(&REPORT, |pdf| {
            let id = attachment(pdf, "input/parts/loads.yaml").0;
            let units = format!("\u{feff}input/{name}");
            let bytes = Vec::from_iter(units.encode_utf16().flat_map(u16::to_be_bytes));
            pdf.get_dictionary_mut(id).unwrap().set("UF", Object::string_literal(bytes));
        });
        let run = folder.run(&["extract", "a.pdf", "out"]);
        assert_eq!(run.code, code, "{name}: {}", run.err);
        // The folder began with a project and the report.
        assert_eq!(folder.path().read_dir().unwrap().count(), if code == 0 { 3 } else { 2 }, "{name}");
    }
}

#[cfg(unix)]
#[test]
fn extract_follows_no_link_out_of_its_folder() {
    let folder = Folder::new("");
    folder.write("a.pdf", &*REPORT);
    ["out", "elsewhere"].iter().for_each(|name| std::fs::create_dir(folder.path().join(name)).unwrap());
    std::os::unix::fs::symlink("../elsewhere", folder.path().join("out/parts")).unwrap();
    assert_eq!(folder.run(&["extract", "a.pdf", "out"]).code, 2);
    assert_eq!(folder.path().join("elsewhere").read_dir().unwrap().count(), 0);
}

#[test]
fn a_project_with_a_picture_and_a_file_from_above_comes_back_whole() {
    let folder = girder(&[]);
    folder.write("brü/bro.yaml", GIRDER.replace("parts/", "../parts/") + "report: {logo: bilder/må l.svg}\n");
    folder.write("brü/bilder/må l.svg", r#"<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>"#);
    for arguments in [
        &["build", "brü/bro.yaml"][..],
        &["verify", "brü/bro.pdf"],
        &["extract", "brü/bro.pdf", "out"],
        &["build", "out/project/bro.yaml"],
    ] {
        let run = folder.run(arguments);
        assert_eq!(run.code, 0, "{arguments:?}: {}{}", run.out, run.err);
    }
    assert!(folder.read("out/project/bro.pdf") == folder.read("brü/bro.pdf"));
    folder.write("brü/bilder/må l.svg", r#"<svg xmlns="http://www.w3.org/2000/svg" width="8" height="9"/>"#);
    holds(&folder.run(&["diff", "brü/bro.pdf", "brü/bro.yaml"]).out, &["bilder/må l.svg: 62 B, SHA-256"]);
}
