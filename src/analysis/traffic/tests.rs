//! The worst placements against the closed forms of the influence lines of one and two spans.

use super::{Block, Deck, Lane, Placement, Rail, Surface, Track, Traffic, Train};
use crate::analysis::tests::{MY, VZ, continuous, exact};
use crate::analysis::{Probe, Solver, State};
use crate::calc::Text;

const L: f64 = 20.0;
/// The place of the torsion among the forces on a section.
const TORSION: usize = 3;

/// The influence on a section in the first of some equal spans, from a rail at each of the given places across.
fn surface(spans: u32, x: f64, rails: &[f64]) -> Surface {
    let solver = Solver::new(continuous(spans, L)).unwrap();
    let stretches = Vec::from_iter((0..spans).map(|i| (i as usize, [L * f64::from(i), L * f64::from(i + 1)])));
    let rail =
        |&y: &f64| Rail { y, tracks: vec![(Track::Beams { stretches: stretches.clone(), eccentricity: y }, 1.0)] };
    let deck = Deck::new(&solver, rails.iter().map(rail).collect(), [0.0, L * f64::from(spans)]).unwrap();
    deck.surface(&solver, &Probe::Section { element: 0, x, before: false })
}

/// A lane of 3 m, in which a train drives either way.
fn lane(train: Train) -> Lane {
    let mut trains = Vec::from_iter(train.reversed().map(|reversed| (Text::default(), reversed)));
    trains.push((Text::default(), train));
    Lane { width: 3.0, track: 2.0, wheel: 0.0, trains, area: 0.0 }
}

fn one_lane(train: Train) -> Traffic {
    Traffic { lanes: vec![lane(train)], ..Traffic::default() }
}

fn axles(axles: &[[f64; 2]]) -> Train {
    Train { axles: axles.to_vec(), ..Train::default() }
}

/// The greatest value of a force if `sign` is 1, and the least if it is −1, with the placement that gives it.
fn extreme(traffic: &Traffic, surface: &Surface, force: usize, sign: f64) -> (f64, Placement) {
    let placement = traffic.worst(surface, &State::ith(force, sign));
    (placement.effect(surface)[force], placement)
}

#[test]
fn the_heavier_axle_stands_on_the_section_and_the_other_on_its_longer_side() {
    let x = 8.0;
    let traffic = one_lane(axles(&[[0.0, 160.0], [1.3, 65.0]]));
    let (moment, _) = extreme(&traffic, &surface(1, x, &[0.0]), MY, 1.0);
    exact(moment, 160.0 * x * (L - x) / L + 65.0 * x * (L - x - 1.3) / L);
}

#[test]
fn an_axle_stands_on_the_worse_side_of_the_jump_in_shear() {
    let x = 5.0;
    let surface = surface(1, x, &[0.0]);
    let traffic = one_lane(axles(&[[0.0, 100.0]]));
    exact(extreme(&traffic, &surface, VZ, 1.0).0, 100.0 * (L - x) / L);
    exact(extreme(&traffic, &surface, VZ, -1.0).0, -100.0 * x / L);
}

#[test]
fn the_peak_between_two_supports_is_found_without_stepping() {
    // The line of the moment over the middle support is −x (L² − x²) / (4 L²), which is least at L / √3.
    let (moment, placement) = extreme(&one_lane(axles(&[[0.0, 100.0]])), &surface(2, L, &[0.0]), MY, -1.0);
    exact(moment, -100.0 * L / (6.0 * 3.0_f64.sqrt()));
    let from_middle = (placement.parts[0].stretch[0] - L).abs();
    assert!((L - from_middle - L / 3.0_f64.sqrt()).abs() < 1e-6, "{from_middle}");
}

#[test]
fn a_lane_load_lies_only_where_it_is_adverse() {
    let q = 6.0;
    let surface = surface(2, L / 2.0, &[0.0]);
    let traffic = one_lane(Train { udl: q, ..Train::default() });
    exact(extreme(&traffic, &surface, MY, 1.0).0, 3.0 * q * L * L / 32.0);
    exact(extreme(&traffic, &surface, MY, -1.0).0, -q * L * L / 32.0);
}

#[test]
fn a_block_with_a_free_axle_is_centred_and_keeps_the_lane_load_away() {
    let block = Block { weight: 500.0, length: 16.0, free_axle: 40.0 };
    let traffic = one_lane(Train { block: Some(block), udl: 6.0, gap: Some(0.0), ..Train::default() });
    let bare_end = (L - block.length) / 2.0;
    let by_hand = 500.0 * (L / 4.0 - block.length / 8.0) + 40.0 * L / 4.0 + 6.0 * bare_end * bare_end / 2.0;
    exact(extreme(&traffic, &surface(1, L / 2.0, &[0.0]), MY, 1.0).0, by_hand);
}

#[test]
fn a_spread_axle_rounds_off_the_peak() {
    let traffic = one_lane(Train { contact: 2.0, ..axles(&[[0.0, 100.0]]) });
    exact(extreme(&traffic, &surface(1, L / 2.0, &[0.0]), MY, 1.0).0, 100.0 * (L / 4.0 - 2.0 / 8.0));
}

#[test]
fn nothing_is_placed_where_no_load_is_adverse() {
    let (moment, placement) = extreme(&one_lane(axles(&[[0.0, 100.0]])), &surface(1, L / 2.0, &[0.0]), MY, -1.0);
    assert!(moment == 0.0 && placement.parts.is_empty());
}

#[test]
fn two_lanes_both_bend_the_span_and_go_to_the_kerbs_to_twist_it() {
    let surface = surface(1, L / 2.0, &[-3.5, 3.5]);
    let lanes = vec![lane(axles(&[[0.0, 100.0]])), lane(axles(&[[0.0, 60.0]]))];
    let traffic = Traffic { carriageway: Some([-3.5, 3.5]), lanes, ..Traffic::default() };
    exact(extreme(&traffic, &surface, MY, 1.0).0, 160.0 * L / 4.0);
    // Just before and just beyond the section, half of a torque passes it, with opposite signs. So a lane at each kerb counts.
    exact(extreme(&traffic, &surface, TORSION, 1.0).0, 160.0 * 2.0 / 2.0);
}
