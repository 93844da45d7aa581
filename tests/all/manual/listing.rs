//! The command `list`, and the names that are offered for an unknown one.

use crate::support::*;

/// What `spenn list` prints for some words, with single spaces.
#[track_caller]
fn listed(words: &str) -> Vec<String> {
    let arguments = Vec::from_iter(["list"].into_iter().chain(words.split_whitespace()));
    let run = Folder::new("").run(&arguments);
    assert_eq!(run.code, 0, "{words}: {}", run.err);
    run.out.lines().map(|line| Vec::from_iter(line.split_whitespace()).join(" ")).collect()
}

#[track_caller]
fn shows(words: &str, starts: &[&str]) {
    let lines = listed(words);
    for start in starts {
        assert!(lines.iter().any(|line| line.starts_with(start)), "no `{start}` in\n{}", lines.join("\n"));
    }
}

/// The names in the first column of the tables that a search prints.
fn names(words: &str) -> Vec<String> {
    let arguments = Vec::from_iter(["list"].into_iter().chain(words.split_whitespace()));
    let out = Folder::new("").run(&arguments).out;
    let rows = out.split("\n\n").filter(|table| table.starts_with("Name ")).flat_map(|table| table.lines().skip(1));
    let cells = rows.filter(|row| !row.starts_with(' ')).filter_map(|row| row.split("  ").next());
    cells.flat_map(|cell| cell.split(", ")).map(String::from).collect()
}

#[test]
fn a_rule_has_its_value_unit_source_and_status_under_each_annex() {
    shows("rules gamma_M0", &["en1993.gamma_M0 1.1 EN 1993-2, NA.6.1"]);
    shows("rules gamma_M0 --annex recommended", &["en1993.gamma_M0 1 EN 1993-2, 6.1"]);
    shows("rules density air", &["en1991.rho 1.25 kg/m³ EN 1991-1-4, 4.5 quoted density of air"]);
    shows("rules gamma_G_sup", &["en1990.gamma_G_sup 1.35", "r412.gamma_G_sup 1.15", "No value has been checked"]);
    shows("rule-sets", &["EN1990", "6.10a ultimate", "R412", "cracks frequent"]);
    shows("", &["spenn list rules", "spenn list vehicles"]);
}

/// The constants of HE 650 A are those that the published assessment of Sluppen bridge (NTNU, 2024) tabulates.
#[test]
fn profiles_grades_and_vehicles_have_their_values() {
    let out = Folder::new("").run(&["list", "profiles", "HEA650"]).out.replace('\u{202f}', "");
    let row = out.lines().find_map(|line| line.strip_prefix("HE 650 A")).unwrap();
    let values = Vec::from_iter(row.split_whitespace().map(|cell| cell.parse::<f64>().unwrap()));
    assert_eq!(values[..5], [640.0, 300.0, 13.5, 26.0, 27.0]);
    for (value, published) in values[5..].iter().zip([242.0, 175_200.0, 11_720.0, 450.0]) {
        // The table has as few as three figures.
        close(*value, published, 0.005);
    }
    shows("grades S355", &["S355 355 up to 40 mm, 335 up to 80 mm EN 1993-1-1, table 3.1 unchecked"]);
    shows("grades B45", &["B45, C45/55 45 EN 1992-1-1", "B45, C45/55 45 34.3"]);
    shows("grades ks40", &["Ks40, Ks40S 400, and 380 above 20 mm"]);
    shows("grades C24", &["C24 solid 24 14.5 21 2.5 4"]);
    shows("vehicles Bk10", &["Bk10, Bk10/50 R412", "bogie: 65 + 160 kN, 1.3 m apart", "vehicle: 300 kN over 7 m"]);
    shows("vehicles LM1", &["lane 1: 3 m wide, with the vehicle times 1 and 5.4 kN/m²"]);
    shows("vehicles LM1 --annex recommended", &["lane 1: 3 m wide, with the vehicle times 1 and 9 kN/m²"]);
}

#[test]
fn a_search_keeps_the_entries_that_have_all_its_words() {
    assert_eq!(names("profiles HE 300 B"), ["HE 300 B"]);
    assert_eq!(names("heb 300"), ["HE 300 B"]);
    assert_eq!(names("profile 300"), ["HE 300 A", "HE 300 B", "IPE 300"]);
    assert_eq!(names("grades timber GL30"), ["GL30h", "GL30c"]);
    assert_eq!(names("vehicles r412"), ["Bk10", "Bk10/50", "BkT8", "Bk8", "Bk6"]);
    assert_eq!(names("rules luftens"), ["en1991.rho"]);
    for (words, offered) in [(["profiles", "HEB305"], "`HE 300 B` or `HE 320 B`"), (["vehicels", ""], "`vehicles`")] {
        let run = Folder::new("").run(&["list", words[0], words[1]]);
        assert!(run.code == 2 && run.out.is_empty() && run.err.contains(offered), "{}", run.err);
    }
}

#[test]
fn a_project_accepts_every_name_that_is_listed() {
    let mut yaml = String::from("materials:\n");
    let materials = [
        ("steel", "steel"),
        ("timber", "timber"),
        ("reinforcement", "reinforcement"),
        ("concrete NS3473", "concrete, code: NS3473"),
        ("concrete EN1992", "concrete"),
    ];
    for (i, (words, kind)) in materials.iter().enumerate() {
        let grades = names(&format!("grades {words}"));
        assert!(grades.len() >= 8, "{words}: {grades:?}");
        for (k, grade) in grades.iter().enumerate() {
            yaml += &format!("  m{i}_{k}: {{type: {kind}, grade: {grade}}}\n");
        }
    }
    yaml += "sections:\n";
    for (k, profile) in names("profiles").iter().enumerate() {
        yaml += &format!("  s{k}: {{material: m0_0, shape: profile, name: {profile}}}\n");
    }
    let rules = names("rules");
    assert!(rules.len() > 200, "{rules:?}");
    for (set, other) in [("EN1990", "r412."), ("R412", "en1990.")] {
        let own = Vec::from_iter(rules.iter().filter(|name| !name.starts_with(other)).cloned()).join(", ");
        let folder = Folder::new(&format!("{yaml}rules: {{combinations: {set}, confirmed: [{own}]}}"));
        let run = folder.run(&["check", "project.yaml"]);
        assert_eq!(run.code, 0, "{}", run.err);
    }
}

#[test]
fn an_unknown_name_is_offered_the_near_ones_and_the_list() {
    let profile =
        "materials: {s: {type: steel, grade: S355}}\nsections: {b: {material: s, shape: profile, name: NAME}}";
    let rule = "rules: {set: {NAME: 1}}";
    let vehicle = format!("{}traffic: {{t: {{along: g, vehicle: NAME}}}}", girder(&[20.0]));
    let grade = |kind: &str| format!("materials: {{m: {{type: {kind}, grade: NAME}}}}");
    let cases = [
        (profile, "HEB 305", "`HE 300 B` or `HE 320 B`", "profiles"),
        (profile, "HEM 300", "`HE 300 A` or `HE 300 B`", "profiles"),
        (profile, "IPE 700", "`IPE 600`", "profiles"),
        (rule, "gamma_M0", "`en1993.gamma_M0`", "rules"),
        (rule, "en1992.gamma_M1", "`en1993.gamma_M1`", "rules"),
        (rule, "EN1992.gamma_c", "`en1992.gamma_c`", "rules"),
        (rule, "gama_M0", "`en1993.gamma_M0`", "rules"),
        (rule, "gamma_s", "`en1992.gamma_s` or `ns3473.gamma_s`", "rules"),
        ("rules: {confirmed: [NAME]}", "EN 1993", "`en1993`", "rules"),
        ("rules: {combinations: NAME}", "V412", "`R412`", "rule-sets"),
        (&grade("steel"), "S335", "`S275` or `S355`", "grades steel"),
        (&grade("steel"), "S355J2+N", "`S355`", "grades steel"),
        (&grade("concrete"), "B46", "`B45` or `B50`", "grades concrete"),
        (&grade("concrete"), "B320", "`B300` or `B350`", "grades concrete"),
        (&grade("concrete"), "C35/40", "`C35/45`", "grades concrete"),
        (&grade("reinforcement"), "Ks45", "`Ks40` or `Ks50`", "grades reinforcement"),
        (&grade("timber"), "GL30", "`GL30h` or `GL30c`", "grades timber"),
        (&vehicle, "Bk9", "`Bk8` or `Bk10`", "vehicles"),
        (&vehicle, "service", "`service_vehicle`", "vehicles"),
    ];
    let mut misses = Vec::new();
    for (yaml, name, offered, list) in cases {
        let (code, message) = refusal(&yaml.replace("NAME", name));
        let hints = [format!("did you mean {offered}?"), format!("`spenn list {list}`")];
        if code != 2 || !hints.iter().all(|hint| message.contains(hint)) {
            misses.push(message);
        }
    }
    assert!(misses.is_empty(), "{}", misses.join("\n"));
}

#[test]
fn a_factor_of_another_rule_set_is_told_which() {
    let (_, message) = refusal("rules: {set: {r412.gamma_G_sup: 1.2}}");
    assert!(message.contains("needs `combinations: R412`") && !message.contains("did you mean"), "{message}");
}
