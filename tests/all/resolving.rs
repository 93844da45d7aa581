//! `spenn check` tests names and units against the model, without solving it.

use crate::support::*;

/// A girder that is free to roll, so that any attempt to solve it ends with the exit status 3.
fn mechanism(blocks: &str) -> Folder {
    let loads = "load_cases: {G: {loads: [{type: self_weight}]}}
traffic: {road: {along: g, vehicle: Bk10}}
points: {mid: {member: g, at: 5}}
checks: {sag: {type: deflection, member: g, limit: 50 mm}}
scenarios: {light: {set: {traffic.road.vehicle: Bk6}}}
";
    Folder::new(&(girder(&[10.0]).replace(", rx", "") + loads + blocks))
}

#[test]
fn sheets_and_prose_that_name_results_are_checked_without_solving() {
    let folder = mechanism(
        "calculations:
  forces: {type: sheet, values: {M: load_cases.G.points.mid.My + traffic.road.points.mid.My.max, A: sections.s.A}}
  stress: {type: sheet, values: {sigma: forces.M / (forces.A * 0.1 m)}, criterion: sigma <= 200 MPa}
report: {text: {basis: '{{ light: load_cases.G.reactions.g.0.Fz | MN }} and {{ stress.sigma }}'}}",
    );
    let check = folder.run(&["check", "project.yaml"]);
    assert_eq!((check.code, check.err.as_str()), (0, "project.yaml: the input is valid\n"));
    assert_eq!(folder.run(&["results", "project.yaml"]).code, 3);
}

#[test]
fn a_wrong_name_or_dimension_in_a_sheet_is_still_an_error_of_check() {
    let loads = "load_cases: {G: {loads: [{type: self_weight}]}}\npoints: {mid: {member: g, at: 5}}\n";
    for (value, words) in [
        ("load_cases.G.points.mdi.My", "did you mean `mid`?"),
        ("load_cases.G.points.mid.My + load_cases.G.points.mid.Vz", "cannot add"),
    ] {
        let sheet = format!("calculations: {{c: {{type: sheet, values: {{x: {value}}}}}}}");
        let run = Folder::new(&(girder(&[10.0]) + loads + &sheet)).run(&["check", "project.yaml"]);
        assert!(run.code == 2 && run.err.contains(words), "{}", run.err);
    }
}

#[test]
fn a_result_takes_its_unit_from_its_place_and_not_from_the_engineers_names() {
    // A factor is a plain number, though its load case has the name of a torque.
    let blocks = "load_cases: {T: {loads: [{type: self_weight}]}}
combinations: {c: {factors: {T: 1.35}}}
points: {mid: {member: g, at: 5}}
calculations: {c: {type: sheet, values: {gamma: combinations.c.points.mid.My.max.factors.T}}}";
    let results = results(&(girder(&[10.0]) + blocks));
    assert_eq!(at(&results, "calculations/c/values/gamma/unit"), "");
    close(number(&results, "calculations/c/values/gamma/value"), 1.35, 1e-12);
}
