//! Braking and wheels against the published assessment of Sluppen (NTNU, 2024), and sums by hand.

use super::{Dispersal, FootbridgeBraking, RoadBraking};
use crate::codes::Annex;
use crate::codes::testing::{derived, has, printed};

#[test]
fn braking_and_the_spread_of_a_wheel_are_those_published_for_sluppen() {
    let sheet = derived(Annex::Norway, |sheet| {
        FootbridgeBraking { length: 80.86, width: 8.85, crowd: None, vehicle: None }.derive(sheet);
        let angle = 30.0_f64.to_radians();
        Dispersal { contact: 0.2, surfacing: 0.12, deck: 0.085, angle, plank_width: Some(0.148), spacing: Some(0.25) }
            .derive(sheet);
        Ok(())
    })
    .unwrap();
    let published = [("Q_crowd", 357.81), ("Q_vehicle", 72.0), ("Q_side", 18.0), ("b_1", 440.0), ("b_2", 734.0)];
    has(&sheet, &published, 1e-3);
    has(&sheet, &[("n_1", 3.0), ("n_2", 3.0)], 0.0);
    assert_eq!(printed(&sheet, "b_1"), "b_0 + 2 * t_1 = 200 mm + 2 * 120 mm = 440 mm [EN 1991-2, 4.3.6]");
}

#[test]
fn the_braking_of_load_model_1_stops_growing_at_900_kn() {
    // By hand: 0.6 × 2 × 300 kN, and 0.1 × 9 kN/m² × 3 m for each metre.
    for (length, force) in [(50.0, 360.0 + 2.7 * 50.0), (400.0, 900.0)] {
        let sheet = derived(Annex::Recommended, |sheet| {
            RoadBraking { length, lane_width: 3.0 }.derive(sheet);
            Ok(())
        });
        has(&sheet.unwrap(), &[("Q_lk", force)], 1e-12);
    }
}
