//! The report speaks an engineer's words, in one language, with sensible figures.

use crate::support::{Folder, girder, path, pdf_text};
use serde_json::Value;
use std::collections::BTreeSet;

/// English words that the program's keys, names and sources hold, and that are no Norwegian words.
const ENGLISH: &str = "accidental across action along analysis and angle annex area assumed axle axles bars beam \
    bearing bending buckling chord bottom braking carriageway cast characteristic check checks combination concrete count cover crack \
    cracks creep crowd damage days deck deflection deformation depth distance distribution edge factor false figure flange \
    foot force frequent friction from girder girders handbook infrequent lane layer leads left length lever line links load \
    loads member middle model not number of parameters points prestress quasi reactions restraint right rigid rule section \
    sections service share shear shrinkage slab spacing span stages steel stiffness stress support table tendon the \
    thickness timber top traffic true ultimate utilisation value vehicle web weight wheel width wind with years";

/// What rightly stays as it is: commands, the input's file and the titles of foreign works.
const QUOTED: [&str; 4] = ["spenn diff --all", "project.yaml", "CEB-FIP Model Code", "Model Code"];

fn project(name: &str) -> String {
    std::fs::read_to_string(path(&format!("tests/data/norwegian/{name}.yaml"))).unwrap()
}

/// Each word that a test holds for, with the words around it.
fn findings(text: &str, is_wrong: impl Fn(&[&str], &str) -> bool) -> Vec<String> {
    let text = QUOTED.iter().fold(text.to_owned(), |text, quoted| text.replace(quoted, ""));
    let words = Vec::from_iter(text.split(' '));
    let wrong = (0..words.len()).filter(|&i| is_wrong(&words[..i], words[i]));
    wrong.map(|i| words[i.saturating_sub(3)..words.len().min(i + 3)].join(" ")).collect()
}

fn is_english(word: &str) -> bool {
    let mut parts = word.split(|c: char| !c.is_alphabetic());
    parts.any(|part| ENGLISH.split_whitespace().any(|english| english.eq_ignore_ascii_case(part)))
}

/// Clauses, equations and sections are numbered with points too, but no unit follows them and none starts with zero.
fn has_decimal_point(before: &[&str], word: &str) -> bool {
    let is_decimal =
        |word: &str| word.contains('.') && !word.ends_with('.') && word.replace('−', "-").parse::<f64>().is_ok();
    let unit = word.trim_end_matches([',', '.', ';', ')']);
    let is_unit = ["m", "mm", "kN", "kNm", "kN/m", "MPa", "%", "år"].contains(&unit);
    let is_fraction = word.trim_start_matches(['−', '-', '(']).starts_with("0.") && is_decimal(word);
    is_fraction || (is_unit && before.last().is_some_and(|number| is_decimal(number)))
}

#[track_caller]
fn assert_norwegian(text: &str) {
    let none = Vec::<String>::new();
    assert_eq!(findings(text, |_, word| is_english(word)), none, "English");
    assert_eq!(findings(text, has_decimal_point), none, "decimal points");
    assert_eq!(findings(text, |_, word| word.contains('_')), none, "raw names");
    let is_minus_zero =
        |word: &str| word.strip_prefix("−0").is_some_and(|rest| rest.chars().all(|c| matches!(c, '0' | ',')));
    assert_eq!(findings(text, |_, word| is_minus_zero(word)), none, "zeros with a sign");
}

#[track_caller]
fn assert_holds(text: &str, phrases: &[&str]) {
    for phrase in phrases {
        assert!(text.contains(phrase), "the report lacks `{phrase}`");
    }
}

#[test]
fn the_word_list_finds_what_it_is_meant_to() {
    assert!(is_english("(bottom)") && is_english("Handbook,") && !is_english("underkant"));
    assert!(
        has_decimal_point(&["2.5"], "%;") && has_decimal_point(&[], "0.05") && !has_decimal_point(&["R412"], "3.2")
    );
}

#[test]
fn a_classification_and_its_page_of_changes_are_in_plain_norwegian() {
    let yaml = project("beams");
    let folder = Folder::new(&yaml);
    let text = folder.report();
    assert_norwegian(&text);
    assert_holds(
        &text,
        &[
            "Dimensjonerende verdier i bjelken nordre bjelke (Nordre bjelke) ved",
            "bruddkombinasjon a, trafikk",
            "armering (underkant) 12,5 %",
            "tverrsnitt t bjelke: h 1,15 m",
            "trafikk veg: lastfordeling stiv",
            "belegning 92,5 mm",
            "12,345",
        ],
    );

    folder.write("old.pdf", folder.read("project.pdf"));
    folder.write(
        "project.yaml",
        yaml.replace("[bending]", "[bending, shear]")
            .replace("spacing: 200 mm", "spacing: 0.25 m")
            .replace("92.5 mm", "137.5 mm"),
    );
    let run = folder.run(&["build", "project.yaml", "--since", "old.pdf"]);
    assert_eq!(run.code, 0, "{}", run.err);
    let text = pdf_text(&folder.path().join("project.pdf"));
    assert_norwegian(&text);
    assert_holds(&text, &["belegning 92,5 mm 137,5 mm", "tverrsnitt t bjelke: bøyler, senteravstand 200 mm 0,25 m"]);
}

#[test]
fn a_footbridge_of_steel_and_timber_is_in_plain_norwegian() {
    let text = Folder::new(&project("footbridge")).report();
    assert_norwegian(&text);
    assert_holds(&text, &["50 år", "tjenestekjøretøy", "tilnærmet permanent", "lasttilfelle G, punkt felt 1: My"]);
}

#[test]
fn a_slab_is_in_plain_norwegian() {
    assert_norwegian(&Folder::new(&project("slab")).report());
}

#[test]
fn a_staged_bridge_is_in_plain_norwegian_and_only_prestress_is_secondary() {
    let text = Folder::new(&project("cantilever")).report();
    assert_norwegian(&text);
    let secondary = findings(&text, |_, word| word.to_lowercase().starts_with("sekundær"));
    assert!(!secondary.is_empty() && secondary.iter().all(|phrase| phrase.contains("forspenning")), "{secondary:?}");
}

/// Two wheels stand 2 m apart, at y = 2.5 and 0.5 m, on girders at y = ±1.8 m.
/// By statics the near girder takes (4.3 + 2.3) / (2 · 3.6) = 0.9167 of the axle, by either rule.
#[test]
fn the_share_of_a_girder_is_derived() {
    for (distribution, rule) in [("lever_rule", "by the lever rule"), ("rigid", "under a rigid cross-section")] {
        let text = Folder::new(&format!(
            "materials: {{steel: {{type: steel, grade: S355}}}}
sections: {{beam: {{material: steel, shape: profile, name: HE 500 A}}}}
girders: {{a: {{start: [0, 1.8, 0], spans: [10], section: beam}}, b: {{start: [0, -1.8, 0], spans: [10], section: beam}}}}
supports: {{a.0: &pin {{fix: [ux, uy, uz, rx]}}, a.1: &roller {{fix: [uy, uz, rx]}}, b.0: *pin, b.1: *roller}}
traffic:
  road: {{along: [a, b], offset: 1.5, vehicle: {{axles: [100], track: 2}}, distribution: {distribution}}}
"
        ))
        .report();
        assert_holds(&text, &[&format!("The share of the girder a, {rule}"), "= 1.194", "= 0.6389", "= 0.9167"]);
    }
}

#[test]
fn results_are_rounded_and_inputs_are_not() {
    let text = Folder::new(
        "parameters: {q: 12.3456 kN/m}
calculations: {sums: {type: sheet, values: {a: 1039 mm, z: 0 kN, V: {value: 297 kN/m * a, unit: kN}, Q: {value: -z + q * 2 m, unit: kN}}}}",
    )
    .report();
    assert_holds(&text, &["= 308.6 kN", "= 0 kN + 12.3456 kN/m", "= 24.69 kN"]);
    assert!(!text.contains("308.583") && !text.contains("−0 kN"));
}

#[test]
fn photographs_stand_side_by_side_with_their_captions() {
    let folder = Folder::new(
        "condition:
  - {part: Pier, finding: Cracked, photos: [{file: p.svg, caption: West face}, {file: p.svg, caption: East face}, p.svg]}
report: {text: {basis: '![Before](p.svg) ![After](p.svg)'}}",
    );
    folder.write(
        "p.svg",
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="40" height="30"><rect width="40" height="30"/></svg>"#,
    );
    folder.report();
    let output = std::process::Command::new("pdftotext")
        .args(["-layout", "project.pdf", "-"])
        .current_dir(folder.path())
        .output();
    let text = String::from_utf8(output.unwrap().stdout).unwrap();
    let lines = Vec::from_iter(text.lines().map(|line| Vec::from_iter(line.split_whitespace()).join(" ")));
    for row in ["Figure 1. Before Figure 2. After", "Figure 3. West face Figure 4. East face", "Figure 5. Pier"] {
        assert!(lines.iter().any(|line| line == row), "{row}: {text}");
    }
}

#[test]
fn a_chapter_without_a_number_leaves_the_others_theirs() {
    let report = |numbered: bool| {
        let chapter =
            format!("{{title: Foreword, after: contents, numbered: {numbered}, text: \"# Scope\\nOne span.\"}}");
        Folder::new(&format!("{}report: {{chapters: [{chapter}]}}", girder(&[10.0]))).report()
    };
    assert_holds(&report(true), &["1 Foreword 1.1 Scope One span.", "2 Basis"]);
    assert_holds(&report(false), &["Foreword Scope One span.", "1 Basis", "2 Structure"]);
}

/// The keys and the words to choose between, anywhere in a JSON Schema.
fn gather<'a>(schema: &'a Value, keys: &mut BTreeSet<&'a str>, choices: &mut BTreeSet<&'a str>) {
    keys.extend(schema["properties"].as_object().into_iter().flatten().map(|(key, _)| key.as_str()));
    choices.extend(schema["const"].as_str());
    choices.extend(schema["enum"].as_array().into_iter().flatten().filter_map(Value::as_str));
    for child in
        schema.as_object().into_iter().flat_map(|map| map.values()).chain(schema.as_array().into_iter().flatten())
    {
        gather(child, keys, choices);
    }
}

#[test]
fn every_word_of_the_schema_is_in_the_glossary() {
    /// The beginnings of symbols, which are no words although they are long enough.
    const SYMBOLS: [&str; 9] = ["alpha_", "beta", "cscd", "fct", "gamma_", "kdef", "kmod", "omega_", "sigma_"];
    let schema: Value = serde_json::from_str(&Folder::new("").run(&["schema"]).out).unwrap();
    let mut keys = BTreeSet::new();
    let mut choices = BTreeSet::new();
    gather(&schema, &mut keys, &mut choices);
    assert!(keys.contains("carriageway") && choices.contains("lever_rule"));
    for (mut words, file) in [(keys, "src/report/wording/keys.txt"), (choices, "src/report/wording/choices.txt")] {
        let glossary = std::fs::read_to_string(path(file)).unwrap();
        words.retain(|word| word.chars().take_while(char::is_ascii_lowercase).count() >= 4);
        words.retain(|word| !SYMBOLS.iter().any(|symbol| word.starts_with(symbol)));
        words.retain(|word| !glossary.contains(&format!("\n{word} | ")));
        assert!(words.is_empty(), "{file} lacks {words:?}");
    }
}
