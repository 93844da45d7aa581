//! No input causes a panic, a hang or a NaN, and no failure spoils the last report.

use crate::support::*;
use serde_json::Value;
use std::process::Command;

/// 1.5 GB of memory and 60 s of processor time.
const CAPS: &str = "ulimit -v 1500000; ulimit -t 60";

/// Runs the program after some commands of the shell, on the systems that have one.
fn run_after(setup: &str, folder: &Folder, arguments: &[&str]) -> Run {
    let mut program = command(folder.path());
    if cfg!(unix) {
        program = Command::new("sh");
        program.args(["-c", &format!("ulimit -c 0; {setup}; exec \"$0\" \"$@\""), env!("CARGO_BIN_EXE_spenn")]);
    }
    program.current_dir(folder.path()).env("RAYON_NUM_THREADS", "2").args(arguments).output().unwrap().into()
}

#[track_caller]
fn refused(folder: &Folder, verb: &str, words: &str) {
    let run = run_after(CAPS, folder, &[verb, "project.yaml"]);
    assert!(run.code == 2 && run.err.contains(words), "{words}: exit {}, {:.1000}", run.code, run.err);
    assert!(run.err.len() < 10_000, "{words}: a message of {} bytes", run.err.len());
}

fn list(count: usize, item: impl Fn(usize) -> String) -> String {
    Vec::from_iter((0..count).map(item)).join(", ")
}

#[test]
fn a_file_past_a_limit_is_refused() {
    let bomb: String = (1..12).map(|i| format!("a{i}: &a{i} [{}]\n", list(10, |_| format!("*a{}", i - 1)))).collect();
    let cases = [
        (format!("# {}", "x".repeat(9 << 20)), "limit of 8 MB"),
        (format!("a0: &a0 x\n{bomb}"), "with its aliases expanded"),
        (format!("a: &a {}\nb: [{}]", "x".repeat(1 << 20), list(9, |_| "*a".into())), "with its aliases expanded"),
        ("a: &a [*a]".into(), "inside its own anchor"),
        (format!("a: {}{}", "[".repeat(100), "]".repeat(100)), "limit of 40 levels"),
        (format!("a:\n{}x", "- ".repeat(100_000)), "limit of 40 levels"),
        (format!("parameters: {{{}}}", list(20_001, |i| format!("p{i}: 1"))), "limit of 20000 entries"),
        (format!("parameters: {{a: {}1}}", "(".repeat(100_000)), "at most 200 terms"),
    ];
    cases.iter().for_each(|(text, words)| refused(&Folder::new(text), "check", words));
}

#[test]
fn includes_end() {
    let folder = Folder::new("include: 0.yaml");
    (0..=200).for_each(|i| folder.write(&format!("{i}.yaml"), format!("include: {}.yaml", i + 1)));
    refused(&folder, "check", "limit of 200 included files");
    folder.write("1.yaml", "include: ./project.yaml");
    refused(&folder, "check", "cycle: project.yaml → 0.yaml → 1.yaml → project.yaml");
    folder.write("1.yaml", "include: folder");
    folder.write("folder/file", "");
    refused(&folder, "check", "it is not a file");
    (0..2).for_each(|i| {
        folder.write(&format!("{i}.yaml"), format!("include: {}.yaml\na: {}", i + 1, "x".repeat(5 << 20)))
    });
    refused(&folder, "check", "the project passes the limit");
}

#[test]
fn a_long_chain_of_parameters_is_read() {
    let folder = Folder::new(&format!("parameters: {{{}, p5000: 0}}", list(5000, |i| format!("p{i}: p{} + 1", i + 1))));
    let run = run_after(CAPS, &folder, &["results", "project.yaml"]);
    assert_eq!(number(&serde_json::from_str(&run.out).expect(&run.err), "parameters/p0"), 5000.0);
}

#[test]
fn a_model_past_a_limit_is_refused() {
    let (stages, slab) = (include_str!("../data/small/stages.yaml"), include_str!("../data/small/slab.yaml"));
    let sweep = |count| format!("{{sweep: {{a: [{0}], b: [{0}]}}}}", list(count, |i| i.to_string()));
    let square = |i| {
        format!("s{i}: {{outline: [[0, 0], [30, 0], [30, 30], [0, 30]], z: {i}, thickness: 1, material: m, mesh: 0.1}}")
    };
    let days = list(2001, |i| format!("{{name: s{i}, day: {i}}}"));
    let cases = [
        (stages.replace("element_length: 5", "element_length: 1 mm"), "limit of 5000 elements"),
        (stages.replace("time_steps: 2", "time_steps: 1e6"), "limit of 200"),
        (format!("{}stages: [{days}]", girder(&[10.0])), "limit of 2000 stages"),
        (girder(&[10.0]) + "traffic: {t: {along: g, carriageway: [-300, 3], vehicle: Bk10}}", "limit of 60 m"),
        (slab.replace("mesh: 1.0", "mesh: 1 mm"), "the limit is 100000"),
        (format!("{PLAIN}slabs: {{{}}}", list(500, square)), "limit of 1500000 unknowns"),
        (format!("parameters: {{a: 1, b: 1}}\nscenarios: {{s: {}}}", sweep(1000)), "limit of 1000 cases"),
        (
            format!("parameters: {{a: 1, b: 1}}\nscenarios: {{{}}}", list(3, |i| format!("s{i}: {}", sweep(30)))),
            "limit of 2000 cases",
        ),
        (
            format!("limits: {{{}}}", list(101, |i| format!("l{i}: {{vary: a, from: 0, to: 1, checks: c}}"))),
            "limit of 100 searches",
        ),
    ];
    cases.iter().for_each(|(text, words)| refused(&Folder::new(text), "check", words));
}

#[test]
fn a_template_or_a_text_past_a_limit_is_refused() {
    let folder = Folder::new("report: {templates: own}");
    folder.write("own/cover.typ", "{% for i in range(9999) %}{% for j in range(9999) %}{% endfor %}{% endfor %}");
    refused(&folder, "build", "steps");
    folder.write("own/cover.typ", "{% for i in range(9999) %}{{ ('x' * 99999)|safe }}{% endfor %}");
    refused(&folder, "build", "MB of text");
    refused(&Folder::new(&format!("report: {{text: {{basis: '{}'}}}}", "> ".repeat(5000))), "build", "16 levels");
}

/// A cap on the size of files stops the build in the middle of its write: by a signal, or as a full disk does.
#[cfg(unix)]
#[test]
fn a_killed_build_or_a_failing_write_leaves_the_old_report() {
    let folder = Folder::new("");
    folder.write("project.pdf", "the old report");
    let failed = run_after("trap '' XFSZ; ulimit -f 4", &folder, &["build", "project.yaml"]);
    assert!(failed.code == 2 && failed.err.contains("cannot write project.pdf"), "{}", failed.err);
    assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 2, "a temporary file is left");
    assert_eq!(run_after("ulimit -f 4", &folder, &["build", "project.yaml"]).code, -1);
    assert_eq!(folder.read("project.pdf"), b"the old report");
    assert!(folder.report().contains("Test"));
}

/// The project with one or two slips: a strange number, another of its words, or a line less.
fn mutant(clean: &str, random: &mut fastrand::Rng) -> String {
    const NUMBERS: [&str; 12] = ["0", "1", "-1", "0.5", "2", "50", "999", "1e-3", "1e-9", "1e6", "1e-300", "1e300"];
    let is_separator = |c: char| " \n,:[]{}".contains(c);
    let mut text = clean.to_owned();
    for _ in 0..random.usize(1..=2) {
        let words: Vec<_> = text.split(is_separator).filter(|word| !word.is_empty()).skip(2).collect();
        let numbers: Vec<_> = words.iter().copied().filter(|word| word.parse::<f64>().is_ok()).collect();
        let lines: Vec<_> = text.lines().skip(2).collect();
        let scaled;
        let (old, new) = match random.u8(..10) {
            0 => (random.choice(lines), Some("")),
            1 => (random.choice(words.clone()), random.choice(words)),
            2 => (random.choice(words), random.choice(["", "[]", "{}", "~", ".nan", "å", "'", "*x"])),
            3..8 => {
                let old = random.choice(numbers).unwrap();
                let factor = random.choice([0.0, 1e-3, 0.1, 0.5, 0.9, 1.1, 2.0, 10.0]).unwrap();
                scaled = (old.parse::<f64>().unwrap() * factor).to_string();
                (Some(old), Some(scaled.as_str()))
            }
            _ => (random.choice(numbers), random.choice(NUMBERS)),
        };
        let (old, new) = old.zip(new).unwrap();
        let start = old.as_ptr().addr() - text.as_ptr().addr();
        text = [&text[..start], new, &text[start + old.len()..]].concat();
    }
    text
}

/// JSON has no NaN, and shows one as null. These are the keys under which a null stands without meaning "none".
fn nans<'a>(value: &'a Value, key: &'a str, found: &mut Vec<&'a str>) {
    const OPTIONAL: &str =
        "position Ay Az class class_governed_by rating_factor rating_governed_by governed_by may_pass";
    match value {
        Value::Null if !OPTIONAL.split(' ').any(|optional| optional == key) => found.push(key),
        Value::Array(items) => items.iter().for_each(|item| nans(item, key, found)),
        Value::Object(entries) => {
            let is_explained = value["verdict"] == "fail" || value["reason"].is_string();
            let entries = entries.iter().filter(|(key, _)| *key != "utilisation" || !is_explained);
            entries.for_each(|(key, inner)| nans(inner, key, found));
        }
        _ => {}
    }
}

/// `SPENN_MUTANTS=1000` searches further than the usual run does.
fn mutants_give_results_or_a_refusal(clean: &str) {
    let count = std::env::var("SPENN_MUTANTS").map_or(60, |count| count.parse().unwrap());
    let (folder, mut faults, mut solved) = (Folder::new(clean), Vec::new(), 0);
    for seed in 0..count {
        let text = mutant(clean, &mut fastrand::Rng::with_seed(seed));
        folder.write("project.yaml", &text);
        let (run, mut found) = (run_after(CAPS, &folder, &["results", "project.yaml"]), Vec::new());
        let results = serde_json::from_str(&run.out).unwrap_or(Value::Bool(false));
        nans(&results, "", &mut found);
        solved += u64::from(run.code == 0);
        // Reports are slow, so only some are built.
        let report = if run.code == 0 && solved % 20 == 1 { folder.report() } else { String::new() };
        let is_sound = run.code == 0 || ([2, 3].contains(&run.code) && run.err.contains("project.yaml:"));
        if !is_sound || !found.is_empty() || [&run.err, &report].iter().any(|text| text.contains("NaN")) {
            let changed = Vec::from_iter(text.lines().filter(|line| !clean.lines().any(|known| known == *line)));
            found.dedup();
            faults.push(format!("seed {seed}, {changed:?}: exit {}, null in {found:.5?}, {:.400}", run.code, run.err));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    assert!(solved >= count / 5, "only {solved} mutants reached the analysis");
}

#[test]
fn mutants_of_a_frame() {
    mutants_give_results_or_a_refusal(include_str!("../data/small/frame.yaml"));
}

#[test]
fn mutants_of_concrete_sections() {
    mutants_give_results_or_a_refusal(include_str!("../data/small/concrete.yaml"));
}

#[test]
fn mutants_of_stages() {
    mutants_give_results_or_a_refusal(include_str!("../data/small/stages.yaml"));
}

#[test]
fn mutants_of_a_slab() {
    mutants_give_results_or_a_refusal(include_str!("../data/small/slab.yaml"));
}
