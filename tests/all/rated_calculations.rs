//! Calculations that depend on traffic, in the rating factor, the use class and the answers on transports.

use crate::support::*;
use serde_json::Value;

/// A strong beam of 14 m under a use class, with a transport of one axle of 400 kN, and some calculations.
fn beam(class: &str, calculations: &str) -> String {
    format!(
        "rules: {{combinations: R412}}
materials: {{steel: {{type: steel, grade: S355}}}}
sections: {{b: {{material: steel, shape: profile, name: HE 1000 B}}}}
girders: {{m: {{spans: [14], section: b}}}}
supports: {{m.0: {{fix: [ux, uy, uz, rx]}}, m.1: {{fix: [uy, uz, rx]}}}}
load_cases:
  G: {{loads: [{{type: line, member: m, qz: -10}}]}}
traffic: {{road: {{along: m, vehicle: {class}}}}}
transports: {{crane: {{along: m, vehicle: {{axles: [400]}}}}}}
points: {{end: {{member: m, at: 0}}, mid: {{member: m, at: 7}}}}
checks: {{beam: {{type: steel, member: m, restraint_top: continuous, criteria: [bending]}}}}
calculations:
{calculations}
"
    )
}

fn sheet(demand: &str, resistance: &str) -> String {
    format!("  c: {{type: sheet, values: {{E: {demand}, R: {resistance}}}, criterion: E <= R}}")
}

fn under_crane(results: &Value) -> &Value {
    at(results, "classification/transports/crane")
}

#[test]
fn a_sheet_that_names_the_traffic_sets_the_factor_the_class_and_the_answer() {
    let yaml = beam("Bk10", &sheet("70 kN + 1.4 * traffic.road.reactions.m.0.Fz.max", "420 kN"));
    let results = results(&yaml);
    let reaction = number(&results, "traffic/road/reactions/m.0/Fz/max");
    close(number(&results, "classification/rating_factor"), (420.0 - 70.0) / (1.4 * reaction), 1e-4);
    assert_eq!(at(&results, "classification/class_governed_by"), "c");
    assert_eq!(under_crane(&results)["may_pass"], false);
    close(number(under_crane(&results), "utilisation"), (70.0 + 1.4 * 400.0) / 420.0, 1e-6);
    let report = Folder::new(&yaml).report();
    assert!(report.contains("The traffic that c allows") && report.contains("own load factors"), "{report}");
}

/// The class must be the first under which the project, run anew with that vehicle, passes.
#[test]
fn the_class_is_that_which_a_run_of_each_class_gives() {
    let mut random = fastrand::Rng::with_seed(18);
    for demand in [
        "1.4 * traffic.road.points.mid.My.max",
        "combinations.ultimate.points.mid.My.max",
        "checks.beam.bending.M_y_Ed",
        "traffic.road.axle * 7 m",
    ] {
        let run = |class: &str, resistance: f64| results(&beam(class, &sheet(demand, &format!("{resistance} kNm"))));
        let demands =
            ["Bk10", "BkT8", "Bk8", "Bk6"].map(|class| (class, number(&run(class, 1.0), "checks/c/utilisation")));
        for _ in 0..3 {
            let resistance = 0.9 * demands[3].1 + (1.1 * demands[0].1 - 0.9 * demands[3].1) * random.f64();
            let expected = demands.iter().find(|(_, demand)| *demand <= resistance).map(|(class, _)| *class);
            assert_eq!(at(&run("Bk10", resistance), "classification/class").as_str(), expected, "{demand}");
        }
    }
}

#[test]
fn a_sheet_that_repeats_a_check_gets_the_rating_of_that_check() {
    for demand in ["combinations.ultimate.points.mid.My.max", "checks.beam.bending.M_y_Ed"] {
        let yaml = beam("Bk10", &sheet(demand, "checks.beam.bending.M_c_y_Rd / 2"));
        let halved = yaml.replace("criteria: [bending]", "criteria: [bending], at: 7");
        let results = results(&halved);
        let traffic = number(&results, "traffic/road/points/mid/My/max");
        let resistance = number(&results, "checks/beam.bending/values/M_c_y_Rd");
        // Combination a of R412, with 1.15 on the weight and 1.4 on the traffic.
        let factor = (resistance / 2.0 - 1.15 * 10.0 * 14.0 * 14.0 / 8.0) / (1.4 * traffic);
        close(number(&results, "checks/c/rating_factor"), factor, 1e-4);
        assert_eq!(under_crane(&results)["governed_by"], "c");
    }
}

#[test]
fn the_traffic_is_followed_through_other_calculations_and_their_checks() {
    let chain = "  wheel: {type: sheet, values: {F: traffic.road.axle / 2}}
  first: {type: sheet, values: {V: 20 kN + wheel.F}, criterion: V <= 1000 kN}
  c: {type: sheet, values: {E: checks.first.utilisation * 1000 kN}, criterion: E <= 80 kN}";
    let results = results(&beam("Bk10", chain));
    // The axles of R412 are 160 kN in Bk10 and 112 kN in BkT8.
    close(number(&results, "checks/c/rating_factor"), (80.0 - 20.0) / 80.0, 1e-4);
    assert_eq!(at(&results, "classification/class"), "BkT8");
    close(number(under_crane(&results), "utilisation"), 220.0 / 80.0, 1e-9);
}

#[test]
fn a_section_check_under_a_wheel_is_rated() {
    let check = "  c: {type: section_check, section: strip, forces: {My: -20 kNm - 0.5 m * traffic.road.axle}}";
    let strip = "sections: {strip: {material: c, shape: rectangle, b: 1 m, h: 300 mm, \
                 bars: [{material: r, diameter: 16 mm, face: top, cover: 50 mm, spacing: 100 mm}]}, ";
    let materials = "materials: {c: {type: concrete, grade: B35}, r: {type: reinforcement, grade: B500NC}, ";
    let results = results(&beam("Bk10", check).replace("sections: {", strip).replace("materials: {", materials));
    let resistance = 100.0 / number(&results, "checks/c.bending/utilisation");
    close(number(&results, "checks/c.bending/rating_factor"), (resistance - 20.0) / 80.0, 1e-3);
}

#[test]
fn what_cannot_be_known_is_not_guessed() {
    // A typed force does not follow the traffic, whatever the resistance is taken from.
    let typed = results(&beam("Bk10", &sheet("9000 kNm", "checks.beam.bending.M_c_y_Rd")));
    assert!(at(&typed, "checks/c").get("rating_factor").is_none());
    assert_eq!(at(&typed, "classification/class_governed_by"), "beam.bending");

    // Nor does a load case or a combination without the transport follow it.
    let lorry = "load_cases:\n  Q: {action: traffic, loads: [{type: point, member: m, at: 7, Fz: -100}]}";
    let own = "combinations: {own: {limit_state: ultimate, factors: {G: 1, road: 1.4}}}\npoints:";
    for demand in ["load_cases.Q.points.mid.My", "combinations.own.points.mid.My.max"] {
        let yaml = beam("Bk10", &sheet(demand, "3500 kNm")).replace("load_cases:", lorry).replace("points:", own);
        let results = results(&yaml);
        assert!(under_crane(&results)["may_pass"].is_null(), "{}", under_crane(&results));
        assert!(number(&results, "checks/c/rating_factor") > 1.0);
    }
}

#[test]
fn a_sheet_that_ends_before_it_fails_gets_no_factor_and_leaves_the_class_provisional() {
    let within = |most: &str| {
        let values = format!("{{F: traffic.road.axle, R: 5000 kN + sqrt(({most} - F) * 1 kN)}}");
        Folder::new(&beam("Bk10", &format!("  c: {{type: sheet, values: {values}, criterion: F <= R}}")))
    };
    let folder = within("500 kN");
    let results = results_of(&folder.path().join("project.yaml"));
    assert!(at(&results, "checks/c").get("rating_factor").is_none());
    assert_eq!(at(&results, "classification/provisional"), true);
    assert!(at(&results, "checks/c/unrated").is_string());
    assert!(folder.report().contains("could not be rated in full: c"));
    assert!(number(&results_of(&within("9000 kN").path().join("project.yaml")), "checks/c/rating_factor") > 30.0);
}

#[test]
fn a_sheet_about_a_transport_answers_for_that_transport_alone() {
    let results = results(&beam("Bk10", &sheet("traffic.crane.reactions.m.0.Fz.max", "300 kN")));
    close(number(under_crane(&results), "utilisation"), 400.0 / 300.0, 1e-6);
    assert_eq!(at(&results, "classification/class"), "Bk10");
}

#[test]
fn the_traffic_of_a_further_model_counts_too() {
    let further = "models:
  side:
    girders: {s: {spans: [5], section: b}}
    supports: {s.0: {fix: [ux, uy, uz, rx]}, s.1: {fix: [uy, uz, rx]}}
    traffic: {road: {along: s, vehicle: Bk10}}
";
    let results = results(&(beam("Bk10", &sheet("models.side.traffic.road.axle", "100 kN")) + further));
    close(number(&results, "classification/rating_factor"), 100.0 / 160.0, 1e-4);
    assert_eq!(at(&results, "classification/class"), "Bk6");
}
