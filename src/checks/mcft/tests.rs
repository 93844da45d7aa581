//! The criteria of a web, under given forces.

use super::testing::{balances, expect, project, value};
use super::web::Options;
use super::*;
use crate::calc::{MPA, Sheet};
use crate::checks::criterion::{Demand, Station};
use crate::codes::{Duration, Forces, Outcome};
use crate::model::catalogue::testing::block;
use crate::model::construction::PassingTendon;

/// Verifies one criterion, and makes sure that a silent sheet gives the same.
fn verify(criterion: usize, section: &str, tendons: &[PassingTendon], [n, my, vz]: [f64; 3]) -> (Outcome, Sheet) {
    let project = project();
    let section = project.sections.get(&block(section)).unwrap();
    let criteria = criteria(&block("test"), &Options::default(), &[section], &project).unwrap();
    let forces = Forces { n, my, vz, ..Forces::default() };
    let station = Some(Station { section, span: [0.0, 10.0], taper: 0.0, tendons, whereabouts: None });
    let demand = Demand {
        forces,
        movement: [0.0; 6],
        permanent: forces,
        duration: Duration::Short,
        station,
        surroundings: Default::default(),
    };
    let mut sheet = Sheet::traced();
    let (traced, silent) =
        (criteria[criterion].verify(&mut sheet, &demand), criteria[criterion].verify(&mut Sheet::silent(), &demand));
    assert!(traced == silent || (traced.clone().unwrap() / silent.unwrap() - 1.0).abs() < 1e-8);
    (traced, sheet)
}

/// With its links yielding, a web carries more than the truss at 45° and less than the plastic upper bound.
#[test]
fn the_design_resistance_lies_between_the_truss_bounds() {
    let (_, sheet) = verify(0, "box", &[], [830.0, -27_300.0, -5000.0]);
    balances(&sheet);
    let (area, pull) = (0.5 * 2.5725, 0.008_042 * 400.0 / 1.15 * MPA);
    let upper = area * f64::sqrt(pull * (17.0 * MPA - pull));
    let found = value(&sheet, "V_Rd");
    println!("{found} {upper}");
    assert!(found > area * pull && found < upper, "{found}");
    expect(&sheet, &[("u", 5000.0 / found, 1e-9)]);
}

#[test]
fn moment_and_tension_lower_the_resistance_to_nothing() {
    let resistance = |section, n, my| {
        let (_, sheet) = verify(0, section, &[], [n, my, 100.0]);
        balances(&sheet);
        value(&sheet, "V_Rd")
    };
    let falling = [(-500.0, 200.0), (0.0, 200.0), (0.0, 400.0), (0.0, 600.0), (100.0, 600.0)]
        .map(|(n, my)| resistance("caged", n, my));
    assert!(falling.is_sorted_by(|a, b| a > b), "{falling:?}");
    // Under a small moment the struts pull at the top chord too, so they need bars there.
    assert!(resistance("beam", 0.0, 200.0) < 0.9 * falling[1]);
    for section in ["beam", "bare"] {
        assert_eq!(verify(0, section, &[], [1500.0, 0.0, 100.0]).0, Ok(f64::INFINITY));
        // The bars yield at about 680 kNm.
        assert_eq!(verify(0, section, &[], [0.0, 700.0, 100.0]).0, Ok(f64::INFINITY));
    }
}

#[test]
fn a_section_that_bending_has_cracked_does_not_rely_on_an_uncracked_web() {
    assert!(verify(0, "bare", &[], [0.0, 200.0, 100.0]).0.unwrap_err().en.contains("minimum of links"));
    assert!(verify(0, "bare", &[], [-1000.0, 0.0, 100.0]).0.is_ok());
    assert!(value(&verify(0, "beam", &[], [0.0, 150.0, 100.0]).1, "w") > 0.0);
}

#[test]
fn a_passing_tendon_compresses_the_web() {
    let material = project().materials.get(&block("strand")).unwrap().clone();
    let tendons = [PassingTendon {
        name: "cable".into(),
        material,
        at: [0.0, 0.0],
        slope: 0.0,
        face_slope: 0.0,
        count: 1.0,
        duct: None,
        area: 0.001,
        lost: 0.0,
        stress: 1000.0 * MPA,
    }];
    // At the middle of a rectangle: σ = P / A and τ = 1.5 V / A.
    let (sigma, tau) = (-1000.0 / 0.32, 1.5 * 400.0 / 0.32);
    let expected = (0.5 * sigma + libm::hypot(0.5 * sigma, tau)) / (0.33 * 30_f64.sqrt() * MPA);
    expect(&verify(1, "beam", &tendons, [0.0, 0.0, 400.0]).1, &[("u", expected, 1e-9)]);
    // Beside bars that are near their yield, it gives the struts a tie.
    let low = [PassingTendon { at: [0.0, -0.3], ..tendons[0].clone() }];
    let shear = |tendons| verify(0, "beam", tendons, [0.0, 600.0, 400.0]).0.unwrap();
    assert!(shear(&low) < shear(&[]));
}
