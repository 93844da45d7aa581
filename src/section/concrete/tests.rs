use super::*;
use crate::geometry::{self, area, cross, dot, norm, range};
use crate::section::{Point, Polygon};
use fastrand::Rng;
use std::f64::consts::TAU;

const PARABOLA: Law = Law { strength: 20e3, peak: 2e-3, ultimate: 3.5e-3, curve: Curve::Power(2.0) };

fn rectangle(b: f64, h: f64) -> Vec<Point> {
    [[-b, -h], [b, -h], [b, h], [-b, h]].map(|point| point.map(|c| c / 2.0)).into()
}

fn bar(at: Point, area: f64) -> Fibre {
    Fibre { at, area, modulus: 200e6, strength: 435e3, prestrain: 0.0, limit: f64::INFINITY, tendon: false }
}

fn direction(angle: f64) -> Point {
    [libm::cos(angle), libm::sin(angle)]
}

/// A star-shaped outline of any proportions, with bars inside it.
fn random_section(random: &mut Rng) -> Reinforced {
    let (corners, stretch) = (random.usize(4..9), 0.3 + 4.0 * random.f64());
    let corner = |i| {
        let ([y, z], radius) = (direction(TAU * i as f64 / corners as f64), 0.3 + 0.5 * random.f64());
        [stretch * radius * y, radius * z]
    };
    let ring: Vec<_> = (0..corners).map(corner).collect();
    let steel = ring.iter().map(|point| bar(point.map(|c| 0.8 * c), 2e-4 + 3e-3 * random.f64())).collect();
    let curve = [Curve::Power(2.0), Curve::Power(1.0), Curve::Power(1.45), Curve::Block(0.8)][random.usize(..4)];
    Reinforced { rings: vec![ring], law: Law { curve, ..PARABOLA }, steel }
}

#[test]
fn a_rectangle_has_the_textbook_stress_block() {
    // The parabola-rectangle fills 17/21 of the compression zone, and acts 99/238 of it from the face.
    let section =
        Reinforced { rings: vec![rectangle(0.3, 0.6)], law: PARABOLA, steel: vec![bar([0.0, -0.25], 1.5e-3)] };
    let [_, sagging] = section.between(0.0, [0.0, 1.0], &section.axial_limits()).unwrap();
    let (force, x) = (1.5e-3 * 435e3, 1.5e-3 * 435e3 / (17.0 / 21.0 * 0.3 * 20e3));
    assert!((sagging.total.m[1] / (force * (0.55 - 99.0 / 238.0 * x)) - 1.0).abs() < 1e-8);
}

#[test]
fn the_integral_agrees_with_thin_slices() {
    let mut random = Rng::with_seed(1);
    for _ in 0..60 {
        let (section, toward) = (random_section(&mut random), direction(TAU * random.f64()));
        let failure = section.path(toward).at(1.05 + 1.95 * random.f64());
        let ([low, high], mut sum) = (range(&section.rings, toward), Resultant::default());
        let beyond = |i: i32| {
            geometry::integrals(&geometry::clip(&section.rings, toward, low + (high - low) * f64::from(i) / 4000.0))[0]
        };
        for (from, to) in (0..4000).map(|i| (beyond(i), beyond(i + 1))) {
            let at = [1, 2].map(|c| (from[c] - to[c]) / (from[0] - to[0]));
            sum.add((from[0] - to[0]) * section.law.stress(failure.plane.strain(at), failure.extreme), at);
        }
        let tolerance = if let Curve::Block(_) = section.law.curve { 4e-4 } else { 2e-6 } * area(&section.rings) * 20e3;
        assert!(
            (sum.n - failure.concrete.n).abs() < tolerance
                && norm(geometry::minus(sum.m, failure.concrete.m)) < 3.0 * tolerance
        );
    }
}

#[test]
fn every_failure_lies_on_the_surface_that_the_search_finds() {
    let mut random = Rng::with_seed(2);
    for _ in 0..1500 {
        let section = random_section(&mut random);
        let (limits, load) =
            (section.axial_limits(), section.path(direction(TAU * random.f64())).at(1.03 + 0.9 * random.f64()).total);
        let scaled = |share: f64| Resultant { n: share * load.n, m: load.m.map(|c| share * c) };
        assert!(
            section.carries(scaled(0.97), &limits) && !section.carries(scaled(1.03), &limits),
            "{section:?} {load:?}"
        );
        let way = load.m.map(|c| c / norm(load.m));
        if let Some(ends) = section.between(load.n, way, &limits) {
            assert!(ends.iter().all(|end| cross(way, end.total.m).abs() < 1e-4 * norm(load.m)));
            assert!(
                ends.iter().any(|end| (dot(way, end.total.m) / norm(load.m) - 1.0).abs() < 1e-4),
                "{section:?} {load:?}"
            );
        }
    }
}

#[test]
fn a_cracked_section_balances_any_load() {
    let mut random = Rng::with_seed(3);
    for _ in 0..1500 {
        let Reinforced { rings, steel, .. } = random_section(&mut random);
        let service = Service { rings, modulus: 30e6, steel };
        let mut force = || 2000.0 * (random.f64() - 0.5);
        let load = Resultant { n: 2.0 * force(), m: [force(), force()] };
        let plane = service.cracked(load).unwrap();
        let mut sum = service.concrete(&plane, true);
        service.steel.iter().for_each(|bar| sum.add(bar.area * bar.modulus * plane.strain(bar.at), bar.at));
        assert!((sum.n - load.n).abs() < 1e-4 && norm(geometry::minus(sum.m, load.m)) < 1e-4);
    }
}

#[test]
fn plain_concrete_carries_a_thrust_on_a_triangle_of_stress_and_no_tension() {
    let service = Service { rings: vec![rectangle(1.0, 0.6)], modulus: 30e6, steel: Vec::new() };
    let plane = service.cracked(Resultant { n: -100.0, m: [0.0, 20.0] }).unwrap();
    assert!((service.depth(&plane, [0.0, 1.0]) - 3.0 * 0.1).abs() < 1e-7);
    assert!(service.cracked(Resultant { n: 10.0, m: [0.0; 2] }).is_none());
    assert!(service.cracked(Resultant { n: -100.0, m: [0.0, 31.0] }).is_none());
}

#[test]
fn the_tube_of_a_box_leaves_out_its_overhangs() {
    let overhang = Overhang { deck: 8.4, root: 0.4, tip: 0.2 };
    let girder = BoxGirder {
        h: 3.0,
        widths: [5.4; 2],
        webs: 3,
        web: 0.3,
        slabs: [0.27, 0.2],
        haunches: [[0.0; 2]; 2],
        overhang,
    };
    let tube = Tube::of(&girder.polygon().unwrap(), 0.1).unwrap();
    assert!((tube.thickness - 0.2).abs() < 1e-9 && (tube.enclosed - 5.2 * 2.8).abs() < 1e-9);
    let chamfered = Polygon::simple(vec![[0.0, 0.0], [1.0, 0.0], [1.0, 0.98], [0.98, 1.0], [0.0, 1.0]]);
    assert!((Tube::of(&chamfered, 0.0).unwrap().enclosed - 0.75 * 0.75).abs() < 2e-3);
}

#[test]
fn what_a_few_failures_show_to_be_carried_is_carried() {
    let (mut random, mut counts) = (Rng::with_seed(5), [0; 2]);
    for _ in 0..2000 {
        let tendon = Fibre { prestrain: 5e-3, strength: 1400e3, tendon: true, ..bar([0.0, 0.45], 8e-3 * random.f64()) };
        let steel = vec![tendon, bar([0.0, -0.45], 4e-3 * random.f64())];
        let section = Reinforced { rings: vec![rectangle(0.2 + random.f64(), 1.0)], law: PARABOLA, steel };
        let limits = section.axial_limits();
        let n = limits[0].total.n + random.f64() * (limits[1].total.n - limits[0].total.n);
        let is_plain = section.plainly_carries(n, &limits);
        assert!(!is_plain || section.carries(Resultant { n, m: [0.0; 2] }, &limits), "{section:?} {n}");
        counts[usize::from(is_plain)] += 1;
    }
    assert!(counts.iter().all(|count| *count > 200), "{counts:?}");
}
