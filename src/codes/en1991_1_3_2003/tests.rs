//! Snow by hand, with the values for Trondheim that the published assessment of Sluppen (NTNU, 2024) quotes.

use super::Snow;
use crate::codes::Annex;
use crate::codes::testing::{derived, has, printed};

#[test]
fn snow_grows_by_whole_steps_above_the_height_limit_only() {
    let at = |altitude: f64| Snow {
        s_k0: Some(3.5),
        altitude: Some([altitude, 150.0, 1.0]),
        s_k_max: Some(6.5),
        mu: 0.8,
        c_e: 1.0,
        c_t: 1.0,
    };
    for (altitude, on_ground) in [(12.0, 3.5), (150.0, 3.5), (151.0, 4.5), (360.0, 6.5), (900.0, 6.5)] {
        let sheet = derived(Annex::Norway, |sheet| at(altitude).derive(sheet)).unwrap();
        has(&sheet, &[("s_k", on_ground), ("s", 0.8 * on_ground)], 1e-12);
    }
    let sheet = derived(Annex::Norway, |sheet| at(12.0).derive(sheet)).unwrap();
    assert_eq!(printed(&sheet, "s"), "mu * C_e * C_t * s_k = 0.8 * 1 * 1 * 3.5 kN/m² = 2.8 kN/m² [EN 1991-1-3, (5.1)]");
    assert!(derived(Annex::Norway, |sheet| Snow { s_k0: None, ..at(12.0) }.derive(sheet)).is_err());
}
