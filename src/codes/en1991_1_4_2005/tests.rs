//! Wind against the published assessments of Sluppen (NTNU, 2024) and Herøy (NTNU, 2016).

use super::{Method, Terrain, Wind, WithTraffic};
use crate::calc::Sheet;
use crate::codes::Annex;
use crate::codes::testing::{derived, has, printed};

fn wind_at_sluppen() -> Wind {
    Wind {
        v_b0: 26.0,
        speed_factors: [1.0; 4],
        terrain: Terrain::Farmland,
        height: 6.5,
        c_o: 1.0,
        k_i: 1.0,
        cscd: 1.0,
        width: 10.45,
        depth: 1.3935,
        parapet_depth: None,
        length: Some(80.86),
        method: Method::Simplified,
        truss: false,
        traffic: None,
        traffic_height: None,
    }
}

fn blown(wind: &Wind) -> Result<Sheet, &'static str> {
    derived(Annex::Norway, |sheet| wind.derive(sheet))
}

#[test]
fn the_wind_is_that_published_for_sluppen() {
    let sheet = blown(&wind_at_sluppen()).unwrap();
    let published = [("c_r", 0.9248), ("I_v", 0.2054), ("q_p", 0.88106), ("F_across", 245.18), ("F_z", 670.03)];
    has(&sheet, &published, 3e-4);
    assert_eq!(printed(&sheet, "v_m"), "c_r * c_o * v_b = 0.9248 * 1 * 26 m/s = 24.05 m/s [EN 1991-1-4, (4.3)]");
}

#[test]
fn the_wind_with_traffic_is_that_published_for_heroy() {
    let wind = Wind {
        v_b0: 30.0,
        terrain: Terrain::Coast,
        height: 30.0,
        method: Method::ForceCoefficient,
        traffic: Some(WithTraffic::Gust(35.0)),
        ..wind_at_sluppen()
    };
    has(&blown(&wind).unwrap(), &[("v_m", 40.8), ("q_p", 1.95), ("v_m_traffic", 25.56), ("v_b_traffic", 18.79)], 3e-3);
}

#[test]
fn wind_beyond_the_profile_or_the_table_is_refused() {
    assert!(blown(&Wind { height: 201.0, ..wind_at_sluppen() }).unwrap_err().contains("200 m"));
    assert!(blown(&Wind { terrain: Terrain::Coast, ..wind_at_sluppen() }).unwrap_err().contains("terrain II"));
}
