//! Rows L1 to L6 are those of the published assessment of a steel and timber footbridge (NTNU, 2024), with its errata corrected.

use super::*;
use crate::checks::testing::has;
use crate::codes::Annex;
use crate::model::catalogue::testing::block;

fn derived(keys: &str) -> Lowered<Calculated> {
    derive(&Name::default(), &block(&format!("{{{keys}}}")), &Rules::new(Annex::Norway))
}

fn sheet(keys: &str) -> Sheet {
    derived(keys).unwrap().sheet
}

fn error(keys: &str) -> String {
    derived(keys).unwrap_err().0.unwrap().message
}

const LOW_BRIDGE: &str = "type: wind, v_b0: 26, terrain: II, width: 10.45, depth: 1.3935, method: simplified";

#[test]
fn the_simplified_wind_is_that_of_sluppen() {
    let wind = sheet(&format!("{LOW_BRIDGE}, height: 6.5, length: 80.86, traffic_speed: 23"));
    has(&wind, &[("c_r", 0.9248), ("I_v", 0.2054), ("q_p", 0.88106), ("q_z", 0.793), ("w_z", 8.29)], 5e-4);
    has(
        &wind,
        &[("F_across", 245.18), ("F_along", 61.29), ("F_z", 670.03), ("q_z_traffic", 0.793 * 529.0 / 676.0)],
        1e-4,
    );
}

#[test]
fn the_wind_load_factor_meets_the_corners_of_its_table() {
    for (height, d_tot, factor) in [(20, 1, 3.6), (20, 30, 6.7), (50, 1, 4.5), (50, 30, 8.3)] {
        has(&sheet(&format!("{LOW_BRIDGE}, height: {height}, d_tot: {d_tot}")), &[("C", factor)], 1e-12);
    }
    assert!(error(&format!("{LOW_BRIDGE}, height: 60")).contains("up to 50 m"));
}

/// Rows R8, R9 and E12 of the published assessment of a cantilever bridge (NTNU, 2016), recomputed.
#[test]
fn wind_by_force_coefficient_and_with_traffic() {
    let keys = "type: wind, v_b0: 30, terrain: I, height: 30, width: 8.4, depth: 6.5, c_fx: 2.3, traffic_gust: 35";
    let expected = [
        ("v_m", 40.77),
        ("q_p", 1.948),
        ("w_across", 31.80),
        ("w_z", 14.72),
        ("v_m_traffic", 25.57),
        ("v_b_traffic", 18.81),
        ("w_z_traffic", 5.788),
    ];
    // The recomputation has the terrain factor by formula, which the national table rounds to 0.17.
    has(&sheet(&format!("{keys}, z_0: 0.01")), &expected, 5e-4);
    has(&sheet(keys), &expected, 5e-3);
    assert!(
        (sheet(keys).lines().find(|line| line.definition.symbol.name == "c_fx").unwrap().value - 2.19).abs() < 5e-3
    );
}

#[test]
fn snow_keeps_its_basic_value_below_the_limit_and_rises_in_whole_steps() {
    for (altitude, load) in [(12, 3.5), (150, 3.5), (151, 4.5), (350, 5.5), (900, 6.5)] {
        has(
            &sheet(&format!("type: snow, s_k0: 3.5, H_g: 150, Delta_s_k: 1, s_k_max: 6.5, altitude: {altitude}")),
            &[("s", load)],
            1e-12,
        );
    }
    assert!(error("type: snow, s_k0: 3.5, altitude: 400").contains("needs all of"));
}

#[test]
fn an_adopted_value_follows_the_derived_one_and_is_used() {
    let snow = sheet("type: snow, s_k0: 3.5, s_k: 2.5 kN/m2, mu: 0.8");
    let shown: Vec<_> =
        snow.lines().filter(|line| line.definition.symbol.name == "s_k").map(|line| line.value).collect();
    assert_eq!(shown, [3.5, 2.5]);
    has(&snow, &[("s", 2.0)], 1e-12);
    has(&sheet("type: snow, s_k: 2.5"), &[("s", 2.5)], 0.0);
    assert!(error(&format!("{LOW_BRIDGE}, height: 6.5, c_fx: 1.5")).contains("derives no `c_fx`"));
    assert!(error("type: snow, s_k: -2.5").contains("negative"));
}

/// As in the published study of a slab bridge (University of Stavanger, 2018).
#[test]
fn temperature_gives_eight_cases() {
    let slab = sheet("type: temperature, deck: concrete_slab, T_max: 36, T_min: -25, k_sur_heat: 0.7");
    has(&slab, &[("Delta_T_exp", 23.0), ("Delta_T_con", 27.0), ("Delta_T_heat", 10.5), ("Delta_T_cool", 8.0)], 1e-12);
    let expected = [
        [8.05, 10.5],
        [-9.45, 10.5],
        [8.05, -8.0],
        [-9.45, -8.0],
        [23.0, 7.875],
        [-27.0, 7.875],
        [23.0, -6.0],
        [-27.0, -6.0],
    ];
    let cases = en1991_1_5_2003::temperature_cases(|symbol| slab.line(symbol).map(|line| line.value)).unwrap();
    assert!(cases.iter().flatten().zip(expected.iter().flatten()).all(|(a, b)| (a - b).abs() < 1e-12), "{cases:?}");
    assert!(error("type: temperature, deck: steel, T_max: 30, T_min: 25").contains("T_0"));
}

#[test]
fn braking_is_that_of_sluppen_and_keeps_to_its_limit() {
    has(
        &sheet("type: footbridge_braking, length: 80.86, width: 8.85"),
        &[("Q_flk", 357.81), ("Q_vehicle", 72.0), ("Q_side", 18.0)],
        1e-4,
    );
    has(&sheet("type: road_braking, length: 100, alpha_q1: 1"), &[("Q_lk", 630.0), ("Q_side", 157.5)], 1e-12);
    has(&sheet("type: road_braking, length: 400"), &[("Q_lk", 900.0)], 0.0);
}

#[test]
fn a_wheel_spreads_as_at_sluppen() {
    for (angle, width, members) in [(30, 734.0, 3.0), (45, 610.0, 3.0), (15, 1074.0, 5.0)] {
        let keys = format!(
            "type: wheel_dispersal, contact: 0.2, surfacing: 0.12, deck: 85 mm, angle: {angle}, plank_width: 223 mm, spacing: 0.25"
        );
        has(&sheet(&keys), &[("b_1", 440.0), ("b_2", width), ("n_1", 2.0), ("n_2", members)], 1e-3);
    }
}

#[test]
fn layers_add_up() {
    let layers = "[{name: asphalt, thickness: 0.12, unit_weight: 25}, {name: rails, load: 0.1}, \
                  {name: beams, area: 98 mm * 198 mm, spacing: 0.25, unit_weight: 4.2, factor: 1.3}]";
    has(
        &sheet(&format!("type: layers, width: 2, layers: {layers}")),
        &[("g_3", 0.424), ("g", 3.524), ("g_line", 7.048)],
        1e-3,
    );
    assert!(error("type: layers, layers: [{name: a, thickness: 0.1, load: 2}]").contains("no single weight"));
}

#[test]
fn a_low_railing_fails() {
    let railing = derived("type: railing, post_spacing: 2, height: 1.15").unwrap();
    has(&railing.sheet, &[("F_post", 3.2)], 1e-12);
    assert_eq!(railing.findings[0].outcome, Ok(1.2 / 1.15));
}
