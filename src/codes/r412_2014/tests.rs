//! The data against what the published assessment of Herøy (NTNU, 2016) quotes from the handbook.

use super::{COMBINATIONS, VEHICLES};
use crate::codes::data;
use serde_yaml::Value;

#[test]
fn the_load_factors_are_the_quoted_ones() {
    let factors = &data::<Value>(COMBINATIONS)["R412"]["factors"];
    let quoted = [
        ("gamma_G_sup", 1.15),
        ("gamma_G_transport", 1.1),
        ("gamma1_traffic", 1.4),
        ("gamma1_special", 1.2),
        ("gamma1_crane", 1.15),
        ("gamma1_transport", 1.1),
        ("gamma1_temp", 1.0),
        ("gamma1_other", 1.6),
        ("gamma2_traffic", 1.2),
        ("gamma2_special", 1.1),
        ("gamma2_crane", 1.05),
        ("gamma2_temp", 0.8),
        ("gamma2_other", 1.3),
        ("gamma_n", 0.8),
        ("psi1", 0.5),
        ("psi_n", 0.7),
    ];
    for (name, value) in quoted {
        assert_eq!(factors[name]["value"].as_f64(), Some(value), "{name}");
    }
}

#[test]
fn the_loads_of_bk10_and_the_braking_of_each_class_are_the_quoted_ones() {
    let classes = data::<Value>(VEHICLES);
    let types = classes["Bk10"]["types"].as_sequence().unwrap();
    let named = |name: &str| types.iter().find(|load| load["name"] == name).unwrap();
    assert_eq!(named("axle")["axles"], data::<Value>("[160]"));
    assert_eq!(named("vehicle")["block"], data::<Value>("{weight: 300, length: 7, free_axle: 40}"));
    assert_eq!(named("road train")["block"], data::<Value>("{weight: 500, length: 16, free_axle: 40}"));
    assert_eq!(named("road train")["udl"], 6);
    for (class, short, long) in [("Bk10", 150, 300), ("BkT8", 120, 240), ("Bk8", 100, 190), ("Bk6", 90, 170)] {
        assert_eq!(classes[class]["braking"], data::<Value>(&format!("[[10, {short}], [40, {long}]]")), "{class}");
    }
}
