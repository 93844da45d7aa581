//! The build-up and the railing against the published assessment of Sluppen (NTNU, 2024).

use super::{Layer, Railing, Weight, layers};
use crate::calc::Text;
use crate::codes::Annex;
use crate::codes::testing::{derived, has, printed};

#[test]
fn the_layers_of_the_carriageway_weigh_as_published() {
    let timber = 5.46;
    let build_up = [
        Weight::Even { thickness: 0.12, unit_weight: 25.0 },
        Weight::Even { thickness: 0.0855, unit_weight: timber },
        Weight::Spaced { area: 0.098 * 0.198, spacing: 0.25, unit_weight: timber },
    ];
    let build_up = build_up.map(|weight| Layer { name: Text::default(), weight, factor: None });
    let sheet = derived(Annex::Norway, |sheet| {
        layers(sheet, &build_up, Some(2.3));
        Ok(())
    });
    has(&sheet.unwrap(), &[("g_1", 3.0), ("g_2", 0.467), ("g_3", 0.424), ("g_line", 2.3 * 3.891)], 1e-3);
}

#[test]
fn the_railing_takes_the_published_load_and_is_too_low() {
    for (cyclists, least_height) in [(false, 1.2), (true, 1.4)] {
        let sheet = derived(Annex::Norway, |sheet| {
            Railing { line_load: None, post_spacing: 2.0, height: 1.15, cyclists }.derive(sheet);
            Ok(())
        })
        .unwrap();
        has(&sheet, &[("F_post", 3.2), ("u", least_height / 1.15)], 1e-12);
        assert_eq!(printed(&sheet, "M_post"), "F_post * h = 3.2 kN * 1.15 m = 3.68 kNm []");
    }
}
