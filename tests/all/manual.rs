//! What a new user meets: the manual's examples, the starters, the schema and the help.

mod listing;

use crate::support::*;
use pulldown_cmark::{Event, Parser, Tag};
use serde_json::Value;
use std::path::PathBuf;

/// The README and every page under docs/, with their text.
fn pages() -> Vec<(PathBuf, String)> {
    let (mut pending, mut pages) = (vec![path("README.md"), path("docs")], Vec::new());
    while let Some(next) = pending.pop() {
        if next.is_dir() {
            pending.extend(next.read_dir().unwrap().map(|entry| entry.unwrap().path()));
        } else if next.extension().is_some_and(|ending| ending == "md") {
            let text = std::fs::read_to_string(&next).unwrap().replace("\r\n", "\n");
            pages.push((next, text));
        }
    }
    pages
}

fn yaml_blocks(page: &str) -> impl Iterator<Item = &str> {
    page.split("```yaml\n").skip(1).map(|rest| rest.split("```").next().unwrap())
}

#[test]
fn every_whole_example_runs() {
    let mut faults = Vec::new();
    for (file, text) in pages() {
        for example in yaml_blocks(&text).filter(|block| block.starts_with("spenn: 1")) {
            // Prose is read only when a report is built.
            let verb = if example.contains("\nreport:") { "build" } else { "results" };
            let run = Folder::new(example).run(&[verb, "project.yaml"]);
            faults.extend((run.code != 0).then(|| format!("{}:\n{}", file.display(), run.err)));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

/// Whether a page has the heading that a link's `#anchor` is made from.
fn has_heading(page: &str, anchor: &str) -> bool {
    page.lines().filter(|line| line.starts_with('#')).any(|line| {
        let words = line.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
        words.chars().filter(|&c| c.is_alphanumeric() || c == '-' || c == '_').eq(anchor.chars())
    })
}

#[test]
fn every_relative_link_resolves() {
    let mut broken = Vec::new();
    for (file, text) in pages() {
        for event in Parser::new(&text) {
            let Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) = event else { continue };
            let (name, anchor) = dest_url.split_once('#').unwrap_or((&dest_url, ""));
            let target = if name.is_empty() { file.clone() } else { file.parent().unwrap().join(name) };
            let leads_there = || anchor.is_empty() || has_heading(&std::fs::read_to_string(&target).unwrap(), anchor);
            let resolves = name.contains("://") || (target.exists() && leads_there());
            broken.extend((!resolves).then(|| format!("{}: {dest_url}", file.display())));
        }
    }
    assert!(broken.is_empty(), "{}", broken.join("\n"));
}

/// The tutorial's blocks add up to its project, and what has been typed so far is valid after each.
#[test]
fn the_tutorial_builds_its_project_step_by_step() {
    let [page, project] = ["docs/tutorial.md", "projects/tutorial/project.yaml"]
        .map(|file| std::fs::read_to_string(path(file)).unwrap().replace("\r\n", "\n"));
    let mut typed = String::new();
    for block in yaml_blocks(&page) {
        typed += block;
        let run = Folder::new(&typed).run(&["check", "project.yaml"]);
        assert!(run.code == 0 && !run.err.contains("warning"), "{block}\n{}", run.err);
    }
    assert!(typed.lines().filter(|line| !line.is_empty()).eq(project.lines().skip(1).filter(|line| !line.is_empty())));
    let report = Folder::new(&typed).report();
    assert!(report.contains("Use class: BkT8") && report.contains("has a utilisation of 1.07"), "{report:.3000}");
}

#[test]
fn the_tutorials_figures_agree_with_a_calculation_by_hand() {
    let results = results_of(&path("projects/tutorial/project.yaml"));
    // The equation of three moments, which leaves out shear deformation.
    let g = 25.0 * (3.6 * 0.2 + 0.45 * 0.9) + 25.0 * 0.1 * 3.1 + 3.0;
    let pier = -g * (12.0_f64.powi(3) + 16.0_f64.powi(3)) / (4.0 * (2.0 * 12.0 + 3.0 * 16.0));
    close(number(&results, "load_cases/G/points/pier/My"), pier, 0.01);
    // The yielding bars against a stress block in the effective flange, without the top bars.
    let force = 0.75 * 8.0 * std::f64::consts::PI * 0.016 * 0.016 * 380e3 / 1.25;
    let resistance = force * (1.0065 - force / (12e3 * 2.69) / 2.0);
    close(number(&results, "checks/north.bending/values/M_Rd"), resistance, 0.002);
    let quoted = [
        ("load_cases/G/points/pier/My", -780.0),
        ("checks/north.bending/values/M_Ed", 1540.0),
        ("checks/south.bending/utilisation", 0.81),
        ("checks/south.shear/utilisation", 0.84),
        ("classification/rating_factor", 0.90),
        ("scenarios/repaired/values/RF", 1.30),
        ("limits/rust", 0.199),
    ];
    expect(&results, 0.006, &quoted);
}

#[test]
fn every_starter_builds_and_passes_without_warnings() {
    for starter in ["steel-girder", "concrete-beam", "slab", "cantilever"] {
        let folder = Folder::new("");
        assert_eq!(folder.run(&["new", "bru", "--starter", starter]).code, 0);
        let run = folder.run(&["build", "bru/project.yaml", "--strict"]);
        assert!(run.code == 0 && !run.err.contains("warning"), "{starter}: {}", run.err);
        assert!(pdf_text(&folder.path().join("bru/project.pdf")).contains("Summary"));
    }
}

#[test]
fn a_new_project_has_its_schema_and_replaces_nothing() {
    let folder = Folder::new("");
    assert_eq!(folder.run(&["new", "bru"]).code, 0);
    assert!(folder.read("bru/project.yaml").starts_with(b"# yaml-language-server: $schema=spenn.schema.json\n"));
    assert_eq!(folder.read("bru/spenn.schema.json"), folder.run(&["schema"]).out.trim_end().as_bytes());
    let (before, again) = (folder.read("project.yaml"), folder.run(&["new", "."]));
    assert!(again.code == 2 && again.err.contains("is there already"), "{}", again.err);
    assert_eq!(folder.read("project.yaml"), before);
}

#[test]
fn the_schema_describes_every_key_with_its_unit() {
    let schema: Value = serde_json::from_str(&Folder::new("").run(&["schema"]).out).unwrap();
    // What stands under `then` only repeats which keys a whole project needs.
    let blocks = serde_json::json!({"properties": schema["properties"]});
    let (mut pending, mut bare) = (vec![&blocks], std::collections::BTreeSet::new());
    while let Some(value) = pending.pop() {
        let keys = value["properties"].as_object().into_iter().flatten();
        bare.extend(
            keys.filter(|(key, about)| *key != "<<" && about["description"].as_str().is_none_or(str::is_empty))
                .map(|(key, _)| key),
        );
        pending.extend(
            value.as_array().into_iter().flatten().chain(value.as_object().into_iter().flat_map(|map| map.values())),
        );
    }
    assert!(bare.is_empty(), "{bare:?} have no description");
    for block in schema["properties"].as_object().unwrap().keys() {
        let is_named = include_str!("../../docs/reference.md").contains(&format!("`{block}`"));
        assert!(is_named || block == "title" || block == "<<", "`{block}` is not in the reference");
    }
    let member = at(&schema, "properties/members/additionalProperties");
    assert_eq!(at(member, "properties/roll/description"), "Turns its local y and z about x. Unit: deg.");
    let needed = at(&schema, "then/properties/members/additionalProperties/required");
    assert_eq!(*needed, serde_json::json!(["from", "to", "section"]));
    assert_eq!(member["additionalProperties"], false);
}

/// An included file has no `spenn` or `project`, and may give only some of the keys of a block.
#[test]
fn the_schema_asks_only_a_whole_project_for_the_keys_that_are_needed() {
    let folder = Folder::new("include: [rest.yaml]\nmaterials: {steel: {type: steel}}");
    folder.write("rest.yaml", "materials: {steel: {grade: S355}}");
    assert_eq!(folder.run(&["check", "project.yaml"]).code, 0);
    let schema: Value = serde_json::from_str(&folder.run(&["schema"]).out).unwrap();
    assert_eq!(schema["if"], serde_json::json!({"required": ["spenn", "project"], "not": {"required": ["include"]}}));
    let mut pending = vec![&schema];
    while let Some(block) = pending.pop() {
        assert!(block.get("properties").is_none() || block.get("required").is_none(), "{block:.300}");
        pending.extend(block["properties"].as_object().into_iter().flat_map(|keys| keys.values()));
        pending.extend(block["anyOf"].as_array().into_iter().flatten());
        pending.extend(block.get("additionalProperties"));
    }
    // The items of a list are never merged.
    assert!(at(&schema, "properties/stages/items/required").as_array().unwrap().contains(&"name".into()));
}

#[test]
fn no_page_sends_a_user_to_the_source() {
    for (file, text) in pages() {
        assert!(!text.contains("src/") || file.ends_with("architecture.md"), "{}", file.display());
    }
}

#[test]
fn the_command_line_explains_itself() {
    let folder = Folder::new("");
    assert_eq!(folder.run(&["--version"]).out.trim(), concat!("spenn ", env!("CARGO_PKG_VERSION")));
    let (help, manual) = (folder.run(&["--help"]).out, include_str!("../../docs/reference/commands.md"));
    assert!(help.contains("spenn new mybridge") && help.contains("Exit status"), "{help}");
    let commands = help.lines().skip_while(|line| *line != "Commands:").skip(1);
    let commands =
        Vec::from_iter(commands.map_while(|line| line.split_whitespace().next()).filter(|name| *name != "help"));
    assert!(commands.len() >= 8, "{help}");
    commands.iter().for_each(|name| assert!(manual.contains(&format!("`spenn {name}")), "{name} is not in the manual"));
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        let script = folder.run(&["completions", shell]).out;
        assert!(commands.iter().all(|name| script.contains(name)) && script.contains("starter"), "{shell}");
    }
    let slip = folder.run(&["biuld"]);
    assert!(slip.code == 2 && slip.err.contains("build"), "{}", slip.err);
}

#[test]
fn no_color_overrules_a_wish_for_colour() {
    let folder = Folder::new("nonsense: 1");
    let is_coloured = |no_color: &str| {
        let mut program = command(folder.path());
        program.env("CLICOLOR_FORCE", "1").env("NO_COLOR", no_color).args(["check", "project.yaml"]);
        Run::from(program.output().unwrap()).err.contains('\u{1b}')
    };
    assert_eq!(["", "1"].map(is_coloured), [true, false]);
}
