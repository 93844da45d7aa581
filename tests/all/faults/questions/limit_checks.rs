//! Which checks a search for a limit covers, and what it says of those that it does not.

use crate::support::*;

/// Sheets whose utilisations are 2·x, 4·x and 1.5, so that they reach 1 at x = 0.5, at x = 0.25, and always.
fn sheets(limit: &str) -> String {
    format!(
        "parameters: {{x: 0.1}}
calculations:
  late: {{type: sheet, values: {{a: 2 * x}}, criterion: a <= 1}}
  early: {{type: sheet, values: {{a: 4 * x}}, criterion: a <= 1}}
  always: {{type: sheet, values: {{a: 1.5}}, criterion: a <= 1}}
limits: {{l: {{vary: x, {limit}}}}}
"
    )
}

#[test]
fn a_search_covers_every_check_that_the_input_moves() {
    let yaml = sheets("from: 0, to: 1");
    let results = results(&yaml);
    close(number(&results, "limits/l"), 0.25, 1e-4);
    assert_eq!(at(&results, "limits/l/covers"), &serde_json::json!(["early", "late"]));
    let report = Folder::new(&yaml).report();
    assert!(report.contains("These checks fail, and x does not change them: always"), "{report}");
}

#[test]
fn a_check_that_is_left_out_and_fails_first_is_a_warning() {
    for to in [1.0, 0.4] {
        let yaml = sheets(&format!("from: 0, to: {to}, checks: late"));
        let results = results(&yaml);
        assert_eq!(at(&results, "limits/l/fails_first/check"), "early");
        close(number(&results, "limits/l/fails_first/at"), 0.25, 1e-3);
        super::warns(&yaml, "leaves out the check early, which fails first, from 0.25", true);
    }
    let yaml = sheets("from: 0, to: 1, checks: early");
    super::warns(&yaml, "leaves out", false);
    assert!(Folder::new(&yaml).report().contains("The search covers only the checks that the project lists"));
}

#[test]
fn a_check_that_moves_only_between_the_probes_is_found_at_the_answer() {
    let bump = "  bump: {type: sheet, values: {a: '0.1 + max(0, 2 - 20 * abs(x - 0.25))'}, criterion: a <= 1}\nlimits:";
    let results = results(&sheets("from: 0, to: 1").replace("limits:", bump));
    assert_eq!(at(&results, "limits/l/governed_by"), "bump");
    close(number(&results, "limits/l"), 0.25 - 1.1 / 20.0, 1e-3);
}

#[test]
fn lateral_buckling_ends_the_loss_of_a_flange_before_bending_does() {
    let yaml = "parameters: {loss: 1 %}
materials: {steel: {type: steel, fy: 275}}
sections: {s: {material: steel, shape: profile, name: HE 650 A}}
girders: {b: {spans: [17.65], section: s}}
supports: {b.0: {fix: [ux, uy, uz, rx]}, b.1: {fix: [uy, uz, rx]}}
damage: {rust: {member: b, flange: loss}}
load_cases: {G: {loads: [{type: line, member: b, qz: -34.37}]}}
combinations: {u: {limit_state: ultimate, factors: {G: 1}}}
rules: {combinations: none}
checks: {b: {type: steel, member: b, restraint_top: 17.65 m / 6}}
limits:
  bending: {vary: loss, from: 0.1 %, to: 40 %, checks: b.bending}
  all: {vary: loss, from: 0.1 %, to: 40 %}";
    let searched = results(yaml);
    let loss = number(&searched, "limits/all");
    assert_eq!(at(&searched, "limits/all/governed_by"), "b.lateral_buckling");
    close(number(&searched, "limits/bending/fails_first/at"), loss, 1e-2);
    let at_limit = results(&yaml.replace("loss: 1 %", &format!("loss: {loss}")));
    close(number(&at_limit, "checks/b.lateral_buckling/utilisation"), 1.0, 1e-3);
}

#[test]
fn the_tutorial_builds_whether_its_search_finds_a_limit_or_not() {
    let tutorial = std::fs::read_to_string(path("projects/tutorial/project.yaml")).unwrap();
    for (count, outcome) in [(1, "exceeded_from_start"), (7, "beyond_range")] {
        let yaml = tutorial.replacen("face: bottom, count: 4", &format!("face: bottom, count: {count}"), 1);
        let folder = Folder::new(&yaml);
        assert_eq!(at(&results_of(&folder.path().join("project.yaml")), "limits/rust/outcome"), outcome);
        assert_eq!(folder.run(&["build", "project.yaml"]).code, 0);
    }
}

#[test]
fn a_check_that_yields_nothing_in_a_rerun_is_never_taken_to_pass() {
    let yaml = "parameters: {P: 50 kN, q: 1 kN/m}
materials: {st: {type: steel, grade: S355}}
sections: {s: {material: st, shape: profile, name: HEA400}}
girders: {g: {spans: [12], section: s}}
supports: {g.0: {fix: [ux, uy, uz, rx]}, g.1: {fix: [uy, uz, rx]}}
load_cases: {G: {loads: [{type: line, member: g, qz: -q}, {type: point, node: g.1, Fx: -P}]}}
checks: {strut: {type: steel, member: g, restraint_top: continuous, criteria: [buckling]}}
scenarios: {free: {set: {P: 0 kN}, checks: strut}}
limits: {load: {set: {P: 0 kN}, vary: q, from: 1 kN/m, to: 100 kN/m, checks: strut}}";
    assert_eq!(at(&results(yaml), "limits/load/outcome"), "check_drops_out");
    super::warns(yaml, "In the scenario free, the check strut verifies nothing", true);
    // The other way round, the force occurs only in the scenario.
    let loaded = results(&yaml.replace("P: 50 kN", "P: 0 kN").replace("set: {P: 0 kN}", "set: {P: 50 kN}"));
    assert!(!loaded["scenarios"]["free"]["checks"].as_array().unwrap().is_empty());
}
