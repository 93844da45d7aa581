//! Files as people save them give the results of clean ones.

use crate::support::*;
use serde_json::Value;
use std::sync::LazyLock;

const FRAME: &str = include_str!("../data/small/frame.yaml");
static CLEAN: LazyLock<Value> = LazyLock::new(|| results(FRAME));

/// Each way of saving a text, by its name.
fn encodings(text: &str) -> Vec<(&'static str, Vec<u8>)> {
    let (marked, windows) = (format!("\u{feff}{text}"), text.replace('\n', "\r\n"));
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| Vec::from_iter(text.encode_utf16().flat_map(bytes));
    let mut all = vec![
        ("a byte-order mark", marked.clone().into_bytes()),
        ("UTF-16 from Notepad", utf16(&format!("\u{feff}{windows}"), u16::to_le_bytes)),
        ("UTF-16, big end first", utf16(&marked, u16::to_be_bytes)),
        ("UTF-16 without a mark", utf16(text, u16::to_le_bytes)),
        ("CRLF", windows.clone().into_bytes()),
        ("CR", text.replace('\n', "\r").into_bytes()),
        ("non-breaking spaces", text.replace(' ', "\u{a0}").into_bytes()),
        ("a stray byte", [text.as_bytes(), b"# m\xe5lt"].concat()),
        ("no last line end", text.trim_end().into()),
        ("document marks", format!("---\n{text}...\n").into_bytes()),
    ];
    let (legacy, _, is_lossy) = encoding_rs::WINDOWS_1252.encode(&windows);
    all.extend((!is_lossy).then(|| ("Windows-1252", legacy.into_owned())));
    all
}

#[test]
fn every_encoding_and_line_end_gives_the_same_results() {
    let folder = Folder::new(FRAME);
    assert!(number(&CLEAN, "checks/nedbøyning.deflection/utilisation") > 0.0);
    for (name, bytes) in encodings(FRAME) {
        folder.write("project.yaml", bytes);
        assert!(results_of(&folder.path().join("project.yaml")) == *CLEAN, "{name}");
    }
}

/// Equal input is remembered, so only the first run of each project is an analysis.
#[test]
fn the_worked_projects_can_be_saved_in_every_way() {
    for project in ["road", "tutorial"] {
        let file = path(&format!("projects/{project}/project.yaml"));
        let (clean, folder) = (results_of(&file), Folder::new(""));
        for (name, bytes) in encodings(&std::fs::read_to_string(file).unwrap()).into_iter().step_by(3) {
            folder.write("project.yaml", bytes);
            assert!(results_of(&folder.path().join("project.yaml")) == clean, "{project}, {name}");
        }
    }
}

#[track_caller]
fn same_with(clean: &str, expected: &Value, edits: &[(&str, &str)]) {
    let mut text = clean.to_owned();
    for (from, to) in edits {
        assert!(text.contains(from), "{from}");
        text = text.replace(from, to);
    }
    let edited = results(&text);
    let ([got, wanted], checks) = ([&edited, expected].map(leaves), |all: &Value| {
        Vec::from_iter(all["checks"].as_array().unwrap().iter().filter_map(|check| check["utilisation"].as_f64()))
    });
    assert_eq!(got.len(), wanted.len());
    for ((path, got), (_, wanted)) in got.iter().zip(&wanted) {
        assert!((got - wanted).abs() <= 1e-9 * (1.0 + wanted.abs()), "{path}: {got} against {wanted}");
    }
    assert_eq!(checks(&edited).len(), checks(expected).len());
    checks(&edited).iter().zip(checks(expected)).for_each(|(got, wanted)| close(*got, wanted, 1e-9));
}

#[test]
fn numbers_and_units_may_be_typed_as_engineers_write_them() {
    let typographic = [("-2.5 kN/m2", "−2.5\u{202f}kN/m²"), (" * ", " × "), ("-20 kN", "–20kN"), ("kN/m3", "kN/m³")];
    same_with(FRAME, &CLEAN, &typographic);
    same_with(FRAME, &CLEAN, &[("30000 N/mm2", "30 GPa"), ("30000 kN/m", "30 000 kN/m"), ("kN/m3", "kN/m**3")]);
    same_with(FRAME, &CLEAN, &[("12.5 m", "12,5 m"), ("10.5 m", "'10,5 m'"), ("uniform: 20", "uniform: 20 ºC")]);
}

#[test]
fn a_comma_inside_braces_stays_in_its_value() {
    let edits = [("1.2 m, h: 0.4 m", "1,2 m, h: 0,4"), ("2.5 kN/m2 * 1.5", "2,5 kN/m2 * 1,5"), ("1.0e-5", "1,0E-05")];
    same_with(FRAME, &CLEAN, &edits);
    same_with(FRAME, &CLEAN, &[("[L, 10.5 m]", "[max(1 m, L, min(2 m, L)), 10.5 m]"), ("6.5 m", "min(6.5 m, L)")]);
}

#[test]
fn grades_may_have_any_letter_case_and_spacing() {
    same_with(FRAME, &CLEAN, &[("S355", "s355"), ("HE 500 A", "hea500"), ("type: steel", "type: Steel")]);
    let concrete = include_str!("../data/small/concrete.yaml");
    let edits = [("B45", "c45/55"), ("B300", "b 300"), ("B500NC", "b500nc"), ("Ks40", "KS 40"), ("EN1992", "en1992")];
    same_with(concrete, &results(concrete), &edits);
}

#[test]
fn anchors_and_merge_keys_repeat_a_block() {
    let edits = [
        ("dekke.0: {fix: [ux, uy, uz, rx]}", "dekke.0: &lager {fix: [ux, uy, uz, rx]}"),
        ("dekke.2: {fix", "dekke.2: {<<: *lager, fix"),
        ("- {type: line, member: dekke,", "- {<<: [&linje {type: line}, &on {member: dekke}],"),
        ("- {type: point, member: dekke,", "- {<<: [*on, *linje], type: point,"),
    ];
    same_with(FRAME, &CLEAN, &edits);
}

#[test]
fn paths_may_hold_any_letter_and_either_slash() {
    let (head, rest) = FRAME.split_at(FRAME.find("materials:").unwrap());
    let (materials, rest) = rest.split_at(rest.find("sections:").unwrap());
    let folder = Folder::new("");
    folder.write("Blåbær øst/bru nr. 1.yaml", format!("{head}include: [vedlegg\\resten.yml, stål.yaml]"));
    folder.write("Blåbær øst/vedlegg/resten.yml", format!("include: ../stål.yaml\n{rest}"));
    folder.write("Blåbær øst/stål.yaml", encoding_rs::WINDOWS_1252.encode(materials).0);
    assert!(results_of(&folder.path().join("Blåbær øst/bru nr. 1.yaml")) == *CLEAN);
    let run = folder.run(&["build", "Blåbær øst/bru nr. 1.yaml"]);
    assert_eq!(run.code, 0, "{}", run.err);
    let text = pdf_text(&folder.path().join("Blåbær øst/bru nr. 1.pdf"));
    assert!(text.contains("Spennet på 12.5 m går over Måsøysundet."), "{text:.3000}");
}

#[test]
fn what_is_ambiguous_is_refused_with_its_cause() {
    let cases = [
        ("  L: 12.5 m", "\tL: 12.5 m", "indented with a tab", ":4:"),
        ("[L, 10.5 m]", "[10,5, 12]", "`10,5` may be a decimal comma", ":15:"),
        ("[L, 10.5 m]", "[12,5 m]", "may be a decimal comma", ":15:"),
        ("-20 kN", "-1,500 kN", "may mark decimals or thousands", ":29:"),
        ("12.5 m", "max(1,5) * 1 m", "one number or two arguments", ":4:"),
        ("description: søyle", "description: søyle, støpt", "put text that holds a comma in quotes", ":5:"),
        ("L: 12.5 m", "L: &mål 12.5 m", "name of an anchor", ":4:"),
        ("nu: 0.2", "nu:0.2", "put a space after the colon", ":8:"),
        ("12.5 m", "12.5 m\n  L: 13 m", "duplicate key `L`", ":5:"),
    ];
    for (from, to, cause, line) in cases {
        let (code, message) = refusal(&FRAME.replace(from, to));
        assert!(code == 2 && message.contains(cause) && message.contains(line), "{to}: {message}");
    }
}

#[test]
fn whole_numbers_with_bare_commas_are_never_read_in_silence() {
    let results = results(&girder(&[1.0, 1.0]).replace("[1.0, 1.0]", "[10,5]"));
    assert!(at(&results, "warnings")[0].as_str().unwrap().contains("is read as [10, 5]"));
}
