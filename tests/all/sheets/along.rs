//! The search, the rating and the verdicts of a sheet under `checks`.

use super::*;

/// A continuous girder with a corroded stretch, under a use class and a transport.
const ROAD_BRIDGE: &str = "
rules: {combinations: R412}
materials: {st: {type: steel, grade: S355}}
sections: {s: {material: st, shape: profile, name: HE 500 B}}
girders: {deck: {spans: [12, 9], section: s}}
supports: {deck.0: {fix: [ux, uy, uz, rx]}, deck.1: {fix: [uy, uz, rx]}, deck.2: {fix: [uy, uz, rx]}}
load_cases: {G: {loads: [{type: self_weight}, {type: line, member: deck, qz: -30}]}}
damage: {rust: {member: deck, from: 3, to: 6, bottom_flange: 6 mm}}
traffic: {road: {along: deck, vehicle: Bk10}}
transports: {crane: {along: deck, vehicle: {axles: [150, 150], spacings: [1.5]}}}
checks:
";

fn on_road_bridge(keys: &str) -> Value {
    results(&format!("{ROAD_BRIDGE}  rule: {{type: sheet, member: deck, {keys}}}"))
}

#[test]
fn the_rule_for_bending_gives_what_the_built_in_check_does() {
    let own = on_road_bridge("values: {M_Rd: W_el_y * f_y / gamma_M0}, criterion: abs(M_y_Ed) <= M_Rd");
    let keys = "type: steel, member: deck, restraint_top: continuous, resistance: elastic, criteria: bending";
    let built_in = results(&format!("{ROAD_BRIDGE}  beam: {{{keys}}}"));
    for (key, tolerance) in [("utilisation", 1e-5), ("rating_factor", 1e-4), ("at", 1e-2)] {
        let expected = number(&built_in, &format!("checks/beam.bending/{key}"));
        close(number(&own, &format!("checks/rule.sheet/{key}")), expected, tolerance);
    }
    assert_eq!(at(&own, "checks/rule.sheet/verdict"), "fail");
    assert_eq!(at(&own, "classification/class"), at(&built_in, "classification/class"));
    let crane = "classification/transports/crane/utilisation";
    close(number(&own, crane), number(&built_in, crane), 1e-5);
}

#[test]
fn a_peak_between_the_stations_is_found() {
    // With M = q x (L - x) / 2 against 100 kNm + 30 kN x, the ratio peaks where 30 x² + 200 x - 1000 = 0.
    let check = rule("values: {M_Rd: 100 kNm + 30 kN * x}, criterion: abs(M_y_Ed) <= M_Rd");
    let x = 10.0 / 3.0;
    close(number(&check, "at"), x, 2e-3);
    close(number(&check, "utilisation"), 8.0 * x * (10.0 - x) / (100.0 + 30.0 * x), 1e-5);
}

#[test]
fn the_rating_factor_is_that_of_the_closed_form() {
    // (250 - 10 * 10² / 8) / (6 * 10² / 8)
    let yaml = span("  rule: {type: sheet, member: g, criterion: abs(M_y_Ed) <= 250 kNm}");
    let check = at(&results(&yaml.replace("crowd", "traffic")), "checks/rule.sheet").clone();
    close(number(&check, "utilisation"), 200.0 / 250.0, 1e-9);
    close(number(&check, "rating_factor"), 125.0 / 75.0, 1e-4);
}

#[test]
fn a_rating_ends_where_the_rule_does() {
    let keys = "valid_if: abs(M_y_Ed) <= 215 kNm, criterion: abs(M_y_Ed) <= 250 kNm";
    let yaml = span(&format!("  rule: {{type: sheet, member: g, {keys}}}")).replace("crowd", "traffic");
    let factor = number(&results(&yaml), "checks/rule.sheet/rating_factor");
    // (215 - 125) / 75, to the precision of the search and never above it.
    assert!((1.198..=1.2).contains(&factor), "{factor}");
}

#[test]
fn a_class_under_which_the_rule_says_nothing_does_not_pass() {
    let class = |keys: &str| {
        let yaml = format!("{ROAD_BRIDGE}  rule: {{type: sheet, member: deck, {keys}}}");
        at(&results(&yaml.replace("vehicle: Bk10", "vehicle: Bk6")), "classification/class").clone()
    };
    let bounded = class("valid_if: abs(M_y_Ed) <= 1200 kNm, criterion: abs(M_y_Ed) <= 9000 kNm");
    assert_eq!(bounded, class("criterion: abs(M_y_Ed) <= 1200 kNm"));
    assert_ne!(bounded, class("criterion: abs(M_y_Ed) <= 9000 kNm"));
}

#[test]
fn both_signs_of_a_force_are_tried() {
    let wind = "W: {action: wind, loads: [{type: line, member: g, qz: 14}]}\n  Q:";
    let lifting = "lifting: {limit_state: ultimate, factors: {G: 1, W: 1}}\n  full:";
    let hogging = "values: {M: \"max(-M_y_Ed, 0)\"}, criterion: M <= 100 kNm";
    let yaml = span(&format!("  rule: {{type: sheet, member: g, {hogging}}}"));
    let yaml = yaml.replacen("Q:", wind, 1).replace("full:", lifting);
    close(number(&results(&yaml), "checks/rule.sheet/utilisation"), 4.0 * 100.0 / 8.0 / 100.0, 1e-9);
}

#[test]
fn a_combination_between_the_extremes_can_govern() {
    let between = "half: {limit_state: ultimate, factors: {G: 1, Q: 0.5}}\n  full:";
    let cases = "[{if: 150 kNm < M_y_Ed < 180 kNm, value: 100 kNm}, {value: 400 kNm}]";
    let keys = format!("at: 5, values: {{M_Rd: {{cases: {cases}}}}}, criterion: abs(M_y_Ed) <= M_Rd");
    let yaml = span(&format!("  rule: {{type: sheet, member: g, {keys}}}")).replace("full:", between);
    close(number(&results(&yaml), "checks/rule.sheet/utilisation"), 13.0 * 100.0 / 8.0 / 100.0, 1e-9);
}

#[test]
fn a_negative_side_is_no_pass() {
    is_not_checked(&rule("criterion: V_z_Ed <= 500 kN"), "abs()");
    assert_eq!(rule("criterion: V_z_Ed <= 50 kN")["verdict"], "fail");
    assert_eq!(rule("criterion: abs(V_z_Ed) <= -500 kN")["verdict"], "fail");
    assert_eq!(rule("criterion: abs(V_z_Ed) <= 100 kN - 10 kN / 1 m * x")["verdict"], "fail");
}

#[test]
fn no_demand_on_no_resistance_passes() {
    let check = rule("values: {M_Rd: 10 kN * x * (10 m - x) / 1 m}, criterion: abs(M_y_Ed) <= M_Rd");
    assert_eq!(check["verdict"], "pass");
    close(number(&check, "utilisation"), 0.8, 1e-6);
}

#[test]
fn a_station_without_a_value_is_not_checked() {
    is_not_checked(&rule("values: {k: sqrt(1 - x / 9 m)}, criterion: k * abs(M_y_Ed) <= 900 kNm"), "has no value");
    is_not_checked(&rule("criterion: abs(M_y_Ed) <= f_ck * 1 m3"), "has no f_ck");
    is_not_checked(&rule("valid_if: x <= 8 m, criterion: abs(M_y_Ed) <= 900 kNm"), "x ≤ 8 m does not hold");
    let table = "{by: x, rows: [[0, 900 kNm], [8 m, 800 kNm]]}";
    let keys = format!("values: {{M_Rd: {{table: {table}}}}}, criterion: abs(M_y_Ed) <= M_Rd");
    is_not_checked(&rule(&keys), "outside the table for M_Rd, which runs from 0 m to 8 m");
    assert_eq!(rule(&format!("to: 8, {keys}"))["verdict"], "pass");
    assert_eq!(rule("valid_if: x <= 8 m, criterion: abs(M_y_Ed) <= 150 kNm")["verdict"], "fail");
}

#[test]
fn the_limit_state_chooses_the_combinations() {
    let service = "service: {limit_state: characteristic, factors: {Q: 1}}\n  full:";
    let keys = "limit_state: characteristic, criterion: abs(w_Ed) <= L / 250";
    let yaml = span(&format!("  rule: {{type: sheet, member: g, {keys}}}")).replace("full:", service);
    // 5 q L⁴ / (384 EI)
    close(number(&results(&yaml), "checks/rule.sheet/utilisation"), 5.0 * 6.0 * 1e4 / (384.0 * 3e4) / 0.04, 1e-6);
}

#[test]
fn a_rule_at_a_support_gets_its_reactions() {
    let results = results(&span("  bolts: {type: sheet, support: [g.0, g.1], criterion: R_z_Ed - R_z_G <= 60 kN}"));
    expect(&results, 1e-9, &[("checks/bolts.g.0.sheet/utilisation", 0.5), ("checks/bolts.g.1.sheet/utilisation", 0.5)]);
}

#[test]
fn a_rule_without_forces_is_made_along_the_member() {
    let check = rule("criterion: x_end <= 4 m");
    close(number(&check, "utilisation"), 1.25, 1e-9);
}

#[test]
fn a_parameter_and_a_stations_value_of_one_name_are_told_apart() {
    let yaml = |criterion: &str| {
        format!(
            "parameters: {{L: 4 m}}\n{}",
            span(&format!("  rule: {{type: sheet, member: g, criterion: {criterion}}}"))
        )
    };
    close(number(&results(&yaml("parameters.L <= here.L")), "checks/rule.sheet/utilisation"), 0.4, 1e-9);
    let (_, error) = refusal(&yaml("L <= 20 m"));
    assert!(error.contains("both a parameter") && error.contains("here.L"), "{error}");
}

#[test]
fn one_rule_does_not_make_up_for_the_loads_that_another_leaves_out() {
    let partial = "  partial: {type: sheet, member: deck, only: G, criterion: abs(V_z_Ed) <= 900 kN}\n";
    let whole = "  whole: {type: sheet, member: deck, criterion: abs(M_y_Ed) <= 9000 kNm}\n";
    let run = Folder::new(&format!("{ROAD_BRIDGE}{partial}{whole}")).run(&["results", "project.yaml"]);
    assert!(run.err.contains("warning") && run.err.contains("partial"), "{}", run.err);
}

#[test]
fn a_scenario_reaches_the_parameters_of_a_rule() {
    let rule = span("  rule: {type: sheet, member: g, criterion: abs(M_y_Ed) <= M_Rd}");
    let scenario = "scenarios: {weak: {set: {M_Rd: 160 kNm}, results: {u: checks.rule.sheet.utilisation}}}";
    let results = results(&format!("parameters: {{M_Rd: 250 kNm}}\n{rule}{scenario}"));
    expect(&results, 1e-9, &[("checks/rule.sheet/utilisation", 0.8), ("scenarios/weak/values/u", 1.25)]);
}
