//! Temperature against the published study of Soma Øst (University of Stavanger, 2018).

use super::{Deck, Temperature, temperature_cases};
use crate::codes::Annex;
use crate::codes::testing::{derived, printed};

#[test]
fn the_eight_cases_of_temperature_are_those_published_for_soma() {
    let slab = Temperature { deck: Deck::ConcreteSlab, air: [-25.0, 36.0], t_0: None, k_sur: [0.7, 1.0] };
    let sheet = derived(Annex::Norway, |sheet| slab.derive(sheet)).unwrap();
    let cases = temperature_cases(|symbol| Some(sheet.line(symbol)?.value)).unwrap();
    let published = [
        [8.05, 10.5],
        [-9.45, 10.5],
        [8.05, -8.0],
        [-9.45, -8.0],
        [23.0, 7.875],
        [-27.0, 7.875],
        [23.0, -6.0],
        [-27.0, -6.0],
    ];
    assert_eq!(cases.len(), published.len());
    for (found, expected) in cases.iter().flatten().zip(published.iter().flatten()) {
        assert!((found - expected).abs() < 1e-9, "{cases:?}");
    }
    let line = "k_sur_heat * Delta_T_M_heat = 0.7 * 15 K = 10.5 K [EN 1991-1-5, 6.1.4.1]";
    assert_eq!(printed(&sheet, "Delta_T_heat"), line);
    let swapped = Temperature { air: [36.0, -25.0], ..slab };
    assert!(derived(Annex::Norway, |sheet| swapped.derive(sheet)).is_err());
}
