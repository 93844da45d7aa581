//! The spacing of a slab's bars and its effective depth, by hand. The sandwich, the shear and the cracks have tests of their own.

use super::{SpacingLimit, bar_spacing, depth};
use crate::calc::Sheet;
use crate::codes::testing::{has, printed};
use crate::codes::{Annex, Rules};

#[test]
fn the_spacing_is_limited_by_the_thickness_in_a_thin_slab_and_outright_in_a_thick_one() {
    let limits = [
        (SpacingLimit::Principal, 300.0, 400.0),
        (SpacingLimit::Secondary, 350.0, 450.0),
        (SpacingLimit::PrincipalAtPeak, 200.0, 250.0),
        (SpacingLimit::SecondaryAtPeak, 300.0, 400.0),
    ];
    for (limit, when_thin, when_thick) in limits {
        for (thickness, widest) in [(0.1, when_thin), (0.5, when_thick)] {
            let mut sheet = Sheet::traced();
            bar_spacing(&mut sheet, &Rules::new(Annex::Recommended), limit, 0.2, thickness);
            has(&sheet, &[("s_max", widest), ("u", 200.0 / widest)], 1e-12);
        }
    }
}

#[test]
fn the_limit_of_the_spacing_prints_with_its_numbers() {
    let mut sheet = Sheet::traced();
    bar_spacing(&mut sheet, &Rules::new(Annex::Recommended), SpacingLimit::Principal, 0.2, 0.1);
    let line = "min(k_s * h, s_0) = min(3 * 100 mm, 400 mm) = 300 mm [EN 1992-1-1, 9.3.1.1(3)]";
    assert_eq!(printed(&sheet, "s_max"), line);
}

#[test]
fn bars_beyond_the_middle_of_the_slab_are_refused() {
    assert_eq!(depth(&mut Sheet::traced(), 0.5, 0.125), Ok(0.375));
    assert!(depth(&mut Sheet::traced(), 0.5, 0.25).is_err());
}
