//! Herøy bridge against its published assessment (NTNU, 2016). The published figures stand in the project's
//! comparisons. Where the publication erred, the corrected value is given here: `tools/peers/heroy.py` gives the piers'
//! resistances, and the others are the publication's sums with the slip put right. Its sections are tested in `src/checks/concrete`.

use crate::support::{PLAIN, at, close, expect, girder, number, path, results, results_of};
use serde_json::Value;
use std::sync::LazyLock;

static RESULTS: LazyLock<Value> = LazyLock::new(|| results_of(&path("projects/heroy/project.yaml")));

/// Each row of a comparison is within the tolerance of the longest beginning of its id that has one.
fn compare(table: &str, tolerances: &[(&str, f64)], apart: &[&str]) {
    let mut misses = Vec::new();
    let rows = at(&RESULTS, &format!("comparisons/{table}")).as_object().unwrap();
    for (id, row) in rows.iter().filter(|(id, _)| !apart.contains(&id.as_str())) {
        let own = tolerances.iter().filter(|(start, _)| id.starts_with(start)).max_by_key(|(start, _)| start.len());
        let ratio = number(row, "computed") / number(row, "published");
        misses.extend(((ratio - 1.0).abs() > own.expect(id).1).then(|| format!("{id}: {ratio}")));
    }
    assert!(rows.len() > 15 && misses.is_empty(), "{misses:?}");
}

#[test]
fn the_results_with_wide_tolerances_keep_their_baseline() {
    crate::baseline::holds(&RESULTS, "heroy.txt");
}

#[test]
fn the_characteristic_moments_are_the_published_ones() {
    let imposed = ["M4", "M7", "M8"].map(|id| (id, 0.25));
    let in_piers = ["M4a", "M4b", "M7a", "M7b", "M8a", "M8b"].map(|id| (id, 0.12));
    let others = [("M", 0.07), ("M3", 0.15), ("M11", 0.15), ("M12", 0.15)];
    compare("moments", &[&imposed[..], &in_piers, &others].concat(), &["M3e"]);
    // A small difference of large moments.
    close(number(&RESULTS, "comparisons/moments/M3e/computed") - 7200.0, 0.0, 4000.0);
}

#[test]
fn the_last_phase_the_envelopes_and_the_softer_piers_are_the_published_ones() {
    let tolerances = [
        ("", 0.1),
        ("M14", 0.04),
        ("M15", 0.07),
        ("M16b", 0.25),
        ("M17", 0.15),
        ("M18", 0.15),
        ("M19", 0.05),
        ("M20", 0.12),
    ];
    // The publication doubts its own creep moments.
    compare("model", &tolerances, &["M13a", "M13c", "M13e"]);
}

#[test]
fn the_hand_calculations_are_the_published_ones() {
    compare("by_hand", &[("R", 0.003), ("R6", 0.001), ("R8", 0.005), ("R24", 0.002), ("R28", 2e-5)], &["R7a"]);
    expect(&RESULTS, 0.02, &[("comparisons/by_hand/R7a/computed", 70.9)]);
}

#[test]
fn the_errata_have_their_corrected_values() {
    let corrected = [
        ("comparisons/errata/E3/computed", -40_683.0),
        ("comparisons/errata/E6/computed", 218.8),
        ("comparisons/errata/E7/computed", 74.0),
        ("comparisons/errata/E10/computed", 232.4),
        ("comparisons/errata/E12/computed", 5.788),
        ("comparisons/errata/E13/computed", 2.648e-4),
        ("calculations/strip/values/V_Ed", 229.5),
    ];
    expect(&RESULTS, 0.01, &corrected);
    // E1 and E2 scale rows M2 and M12, and have their tolerances.
    expect(&RESULTS, 0.07, &[("comparisons/errata/E1/computed", -69_200.0)]);
    expect(&RESULTS, 0.15, &[("comparisons/errata/E2/computed", 223_700.0)]);
    // The piers' resistances under the published axial force, and under the concurrent one.
    let paired = [151_610.0, 149_710.0, 146_320.0, 138_300.0, 127_920.0, 117_570.0];
    let concurrent = [145_590.0, 143_510.0, 140_070.0, 131_720.0, 123_120.0, 112_350.0];
    for (i, case) in "ABCDEF".chars().enumerate() {
        let values = &RESULTS["scenarios"][format!("published_rust/{case}")]["values"];
        expect(values, 1e-3, &[("M_paired", paired[i]), ("M_concurrent", concurrent[i])]);
    }
    // The resistance is nearly linear in the loss between A and C.
    let loss = 0.2 * (concurrent[0] - 141_200.0) / (concurrent[0] - concurrent[2]);
    expect(&RESULTS, 0.01, &[("limits/published_pair", loss)]);
}

#[test]
fn the_piers_fail_across_the_bridge_and_hold_along_it() {
    let verdicts = [
        ("piers.P3.bending_z", "fail"),
        ("piers.P4.bending_z", "fail"),
        ("piers.P4.bending", "fail"),
        ("piers.P3.bending_y", "pass"),
        ("piers.P4.bending_y", "pass"),
        ("piers.P4.slenderness", "pass"),
        ("girder.bending", "pass"),
        ("webs.shear", "pass"),
        ("overhang.shear", "pass"),
        ("side_spans", "not_checked"),
    ];
    for (id, verdict) in verdicts {
        assert_eq!(at(&RESULTS, &format!("checks/{id}/verdict")), verdict, "{id}");
    }
    // The weight helps the pier, so it has its favourable factor.
    expect(at(&RESULTS, "checks/piers.P4.bending_z/factors"), 0.0, &[("G", 1.0)]);
    assert!(RESULTS["classification"]["class"].is_null());
    let used = |case: char| {
        number(&RESULTS["scenarios"][format!("corrosion/{case}")], "checks/piers.P3.bending_y/utilisation")
    };
    let used: Vec<_> = "ABCDEF".chars().map(used).collect();
    assert!(used.is_sorted_by(|a, b| a < b) && used[5] < 1.0, "{used:?}");
    // Bending along the bridge holds without the outer bars, so it is the slenderness that ends the search.
    assert_eq!(RESULTS["limits"]["rust"]["governed_by"], "piers.P4.slenderness");
}

#[test]
fn the_model_agrees_with_statics_in_every_stage() {
    expect(
        &RESULTS["calculations"],
        0.01,
        &[("arch/values/ratio", 1.0), ("arm/values/ratio_M", 1.0), ("arm/values/ratio_R", 1.0)],
    );
    expect(&RESULTS, 1e-9, &[("calculations/combination/values/ratio", 1.0)]);
    assert_eq!(RESULTS["warnings"], serde_json::json!([]));
    let sum = |case: &Value, force: &str| {
        case["reactions"].as_object().unwrap().values().map(|reaction| number(reaction, force)).sum::<f64>()
    };
    let stages = RESULTS["stages"].as_object().unwrap();
    assert!(stages.len() > 40);
    stages.values().for_each(|stage| close(sum(stage, "Fx"), 0.0, 0.01));
    let weight = sum(&RESULTS["load_cases"]["G"], "Fz");
    close(sum(&stages["closure"], "Fz"), weight + 4.0 * 500.0, 1e-7);
    close(sum(&stages["year_100"], "Fz"), weight + sum(&RESULTS["load_cases"]["SDL"], "Fz"), 1e-7);
    // Creep moves the moment over the pier towards that of one step, but not all the way.
    let moment = |name: &str| number(&stages[name], "secondary/axis_3/My");
    let one_step = ["G", "SDL", "prestress"].map(|case| number(&RESULTS["load_cases"][case], "points/axis_3/My"));
    assert!(moment("completion") < moment("year_100") && moment("year_100") < one_step.iter().sum());
}

const PUBLISHED: &str = "r412.gamma_D_sup: 1.15, r412.gamma_P_sup: 1.1, r412.gamma_P_inf: 0.9";

/// The least and the greatest value of a set of R412, for the characteristic effects of self-weight, surfacing,
/// prestress, creep, shrinkage, traffic, temperature and wind. Each is a force on a support.
fn combined(set: &str, factors: &str, effects: [f64; 8]) -> [f64; 2] {
    let actions = ["permanent", "permanent", "prestress", "creep", "shrinkage", "traffic", "temperature", "wind"];
    let cases = actions.iter().zip(effects).enumerate().map(|(i, (action, effect))| {
        format!("  c{i}: {{action: {action}, loads: [{{type: point, node: n, Fz: {}}}]}}\n", -effect)
    });
    let results = results(&format!(
        "rules: {{combinations: R412, set: {{{factors}}}}}\nnodes: {{n: [0, 0, 0]}}
supports: {{n: {{fix: [ux, uy, uz, rx, ry, rz]}}}}\nload_cases:\n{}",
        String::from_iter(cases)
    ));
    ["min", "max"].map(|end| number(&results, &format!("combinations/{set}/reactions/n/Fz/{end}")))
}

/// From the published characteristic effects. A lesser combination is reached by taking the greater away.
#[test]
fn the_published_effects_combine_as_published_and_as_corrected() {
    let pier_3 = [-123e3, -15e3, 148e3, -5500.0, 54e3, 11_150.0, 52_300.0, 13e3];
    let pier_4 = [127e3, 15_700.0, -152e3, 5200.0, -58e3, -9806.0, -55_200.0, -13_200.0];
    let axis_3 = |traffic, wind| [-425e3, -46_200.0, -85_100.0, -2200.0, -20_100.0, traffic, -23_900.0, wind];
    let midspan = |wind| [45e3, 6050.0, 7200.0, -3100.0, 6400.0, 11_600.0, 12e3, wind];
    let axial = |traffic, wind| [-34_200.0, -2500.0, -2700.0, -30.0, -420.0, traffic, -500.0, wind];
    let face = [-382e3, -42_400.0, -80_200.0, -2100.0, -18_700.0, -52_400.0, -22_450.0, -35_800.0];
    let mut in_service = pier_3;
    in_service[5] = 0.0;
    let rows = [
        ("a", PUBLISHED, pier_3, 133_700.0),
        ("a", PUBLISHED, pier_4, -141_200.0),
        ("a", PUBLISHED, axis_3(-56_400.0, -39e3), -740_095.0),
        ("a", PUBLISHED, axis_3(0.0, 0.0), -685_035.0),
        ("a", PUBLISHED, axis_3(0.0, -39e3), -723_535.0),
        ("b", PUBLISHED, axis_3(-56_400.0, -15_500.0), -677_800.0),
        ("b", "r412.gamma2_traffic: 0, r412.gamma2_other: 0", axis_3(-56_400.0, -15_500.0), -655_240.0),
        ("b", "r412.gamma2_traffic: 0", axis_3(-56_400.0, -15_500.0), -662_990.0),
        ("a", PUBLISHED, midspan(5100.0), 87_128.0),
        ("b", PUBLISHED, midspan(2000.0), 86_670.0),
        ("a", PUBLISHED, face, -673_560.0),
        ("a", PUBLISHED, axial(-2600.0, -2150.0), -49_333.0),
        ("a", PUBLISHED, axial(0.0, 0.0), -46_193.0),
        ("a", PUBLISHED, [14_600.0, 1300.0, 1600.0, 0.0, 450.0, 1700.0, 500.0, 1100.0], 22_943.0),
        ("a", PUBLISHED, [11_200.0, 1100.0, 1600.0, 0.0, 500.0, 1500.0, 500.0, 900.0], 18_580.0),
        ("cracks", "", in_service, 89_200.0),
        ("a", "", pier_4, -117_300.0),
        ("a", "", pier_3, 110_800.0),
        ("a", "", axis_3(-56_400.0, -39e3), -728_240.0),
        ("a", "", midspan(5100.0), 85_448.0),
    ];
    for (set, factors, effects, expected) in rows {
        let value = combined(set, factors, effects)[usize::from(expected > 0.0)];
        assert!((value - expected).abs() <= 1.0, "{set} of {effects:?} is {value}, not {expected}");
    }
}

/// A free beam shows each case's uniform part by its length and its difference by its turn.
#[test]
fn the_cases_of_temperature_give_the_published_moments() {
    let section = "materials: {m: {type: elastic, E: 30000, nu: 0.2, unit_weight: 25, alpha: 1e-5}}
sections: {s: {material: m, shape: rectangle, b: 1, h: 1}}\n";
    let results = results(
        &(girder(&[10.0]).replace(PLAIN, section)
            + "actions: {air: {type: temperature, deck: concrete_box, T_max: 34, T_min: -20}}
load_cases: {T: {thermal: {from: air, deck: g}}}"),
    );
    for (case, expected) in [("T.1", 26_216.0), ("T.5", 56_167.0), ("T.8", -55_164.0)] {
        let end = &results["load_cases"][case]["displacements"]["g.1"];
        let (uniform, difference) = (number(end, "ux") / 1e-4, number(end, "ry") / 0.5e-4);
        let moment = uniform * if uniform > 0.0 { 49_497.0 / 21.0 } else { 51_830.0 / 22.0 } + difference * 889.2;
        close(moment - expected, 0.0, 2.0);
    }
}
