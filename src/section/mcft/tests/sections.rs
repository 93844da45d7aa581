//! The row names are those for segment 142 in the published study of a cracked cantilever bridge (University of Oslo, 2013).

use super::near;
use crate::calc::MPA;
use crate::section::Polygon;
use crate::section::mcft::membrane::Web;
use crate::section::mcft::{Concrete, Layered, Smeared, Spacing, State, Steel, Stop, Strips, Uncracked, Zone};
use std::f64::consts::PI;

const H: f64 = 2.984;
const SLAB: f64 = 0.2815;
const FORCES: [f64; 2] = [830.0, -27_300.0];
const LINKS: Smeared = Smeared { ratio: 0.008_042, f_y: 400.0 * MPA, e: 200e3 * MPA };
const SPACING: Spacing = Spacing { x: 0.4199, y: 0.4049 };

fn concrete(f_c: f64) -> Concrete {
    Concrete {
        f_c: f_c * MPA,
        eps_c0: 0.002,
        eps_cu: 0.0035,
        f_cr: 1.8 * (f_c / 30.0).sqrt() * MPA,
        e_c: 9500.0 * libm::pow(f_c, 0.3) * MPA,
        stiffening: 500.0,
        interlock: 0.179 * f_c.sqrt() * MPA,
        aggregate: 0.019,
    }
}

/// From half an outline, as offsets from the centre line and depths below the top.
fn mirrored(half: &[[f64; 2]]) -> Vec<[f64; 2]> {
    half.iter().map(|[y, depth]| [*y, -depth]).chain(half.iter().rev().map(|[y, depth]| [-y, -depth])).collect()
}

fn bar(z: f64, area: f64) -> Steel {
    Steel { z, area, e: 200e3 * MPA, f_y: 400.0 * MPA, prestrain: 0.0, rupture: 0.02, is_tendon: false }
}

fn tendon(z: f64, area: f64) -> Steel {
    Steel { z, area, e: 195e3 * MPA, f_y: 1550.0 * MPA, prestrain: 0.006, rupture: 0.02, is_tendon: true }
}

fn segment() -> (Strips, Vec<Steel>) {
    let outline = mirrored(&[[3.9, 0.0], [3.9, 0.13], [2.7, 0.48], [2.7, H]]);
    let void = mirrored(&[[1.95, 0.28], [2.45, 0.48], [2.45, H - SLAB - 0.15], [2.3, H - SLAB]]);
    let clear = H - SLAB - 0.63;
    let bars = [
        (0.088, 54.0, 0.012),
        (0.232, 26.0, 0.012),
        (0.27, 28.0, 0.012),
        (0.48 + 0.25 * clear, 26.0, 0.012),
        (0.48 + 0.75 * clear, 28.0, 0.012),
        (H - SLAB + 0.048, 25.0, 0.012),
        (H - SLAB / 2.0, 4.0, 0.025),
        (H - 0.048, 25.0, 0.012),
    ];
    let bars =
        bars.map(|(depth, count, diameter): (f64, f64, f64)| bar(-depth, count * PI * diameter * diameter / 4.0));
    (
        Strips::new(&Polygon::new(outline, vec![void]).unwrap()),
        bars.into_iter().chain([tendon(-0.28, 0.021_312)]).collect(),
    )
}

fn layered(
    section: &Strips,
    steel: &[Steel],
    laws: (Concrete, Smeared, Spacing),
    [n, my]: [f64; 2],
) -> Result<Layered, Stop> {
    let zone = Zone::between(section, Zone::ends(section, steel, laws.0.f_c, n, my));
    Layered::new(section, zone, steel.to_vec(), laws, [n, my])
}

fn studied() -> Layered {
    let (section, steel) = segment();
    layered(&section, &steel, (concrete(30.0), LINKS, SPACING), FORCES).unwrap()
}

#[test]
fn the_web_of_a_box_has_the_published_width_and_depth() {
    let zone = studied().zone;
    near(zone.width, 0.5, 1e-9);
    near(zone.depth(), 2.5725, 1e-9);
    near(zone.axis, -1.51625, 1e-9);
}

#[test]
fn the_web_gives_the_published_states_for_a_given_strain_and_angle() {
    // ε₁ and θ, then ε₂, γ, f₂, f_v, w and V, in ‰, degrees, MPa, mm and MN.
    let rows = [
        (0.01, 8.75, [-0.414, 0.128, 11.14, 0.04, 0.0, 2.205]),
        (0.068, 21.2, [-0.447, 0.347, 11.92, 0.12, 0.0, 5.946]),
        (0.1, 19.8, [-0.445, 0.348, 11.87, 7.48, 0.032, 5.471]),
        (0.5, 20.9, [-0.492, 0.661, 12.95, 74.7, 0.158, 6.067]),
        (1.0, 22.6, [-0.561, 1.108, 14.47, 153.9, 0.313, 7.083]),
        (1.5, 24.2, [-0.659, 1.615, 15.66, 227.4, 0.465, 7.996]),
        (3.0, 26.7, [-1.076, 3.272, 18.01, 400.0, 0.916, 9.572]),
    ];
    let (web, area): (Web, f64) = (studied().web, 0.5 * 2.5725);
    for (eps_1, theta, expected) in rows {
        let state = web.step(eps_1 / 1e3, libm::tan(f64::to_radians(theta)));
        let f_v = LINKS.stress(state.eps_y()) / MPA;
        let found =
            [1e3 * state.eps_2, 1e3 * state.gamma(), state.f_2 / MPA, f_v, 1e3 * state.width, state.tau() * area / 1e3];
        let last_digits = [0.001, 0.001, 0.01, 0.01, 0.001, 0.001];
        for ((found, expected), digit) in found.into_iter().zip(expected).zip(last_digits) {
            assert!(
                (found - expected).abs() <= f64::max(digit, 1e-3 * expected.abs()),
                "{eps_1}: {found} against {expected}"
            );
        }
    }
}

#[test]
fn the_curve_of_shear_against_strain_is_that_of_the_layered_solution() {
    let section = studied();
    let curve = section.curve(100).unwrap();
    let agrees = |state: State, shear: f64, theta: f64| {
        println!(
            "{:.1} {:.2} {:.4} {:.4} {:.3}",
            state.shear,
            state.web.theta().to_degrees(),
            state.web.gamma() * 1e3,
            state.web.eps_x() * 1e3,
            state.web.f_2
        );
        near(state.shear, shear, 0.015);
        assert!((state.web.theta().to_degrees() - theta).abs() < 0.3, "{state:?}");
    };
    let service = section.reaching(&curve, |state| state.shear, 2280.0).unwrap();
    agrees(service, 2280.0, 19.09);
    near(service.web.eps_x(), -0.157e-3, 0.015);
    near(service.web.f_2, 5.12 * MPA, 0.015);
    near(service.web.gamma(), 0.125e-3, 0.015);
    agrees(curve.cracking.unwrap(), 4335.0, 28.18);
    near(curve.cracking.unwrap().web.gamma(), 0.242e-3, 0.015);
    for (eps_1, shear, theta) in
        [(0.1, 3944.0, 26.51), (0.5, 4660.0, 25.93), (1.0, 5838.0, 26.17), (1.5, 6956.0, 26.74)]
    {
        agrees(section.at_strain(eps_1 / 1e3).unwrap(), shear, theta);
    }
    println!("{:?} {:?}", curve.peak, curve.end);
    near(curve.peak.shear, 9140.0, 0.015);
    near(section.reaching(&curve, |state| state.web.width, 0.4e-3).unwrap().web.gamma(), 1.406e-3, 0.015);
    assert_eq!(section.reaching(&curve, |state| state.shear, 1e4).unwrap_err(), curve.end);
    assert_eq!(section.reaching(&curve, |state| state.web.width, 1e-6).unwrap_err(), Stop::Leap);
    let clock = std::time::Instant::now();
    for _ in 0..100 {
        section.curve(100).unwrap();
    }
    println!("curve {:?} {}", clock.elapsed() / 100, curve.states.len());
    let clock = std::time::Instant::now();
    for _ in 0..100 {
        section.resistance().unwrap();
    }
    println!("peak {:?}", clock.elapsed() / 100);
}

#[test]
fn the_elastic_stresses_and_the_cracking_shear_are_as_by_hand() {
    let (section, steel) = segment();
    let uncracked = Uncracked::new(&section, concrete(30.0).e_c, &steel, &[], FORCES[0], FORCES[1]);
    let level = uncracked.at_centroid(&section, &studied().zone);
    near(level.first_moment, 2.897, 1e-3);
    near(level.sigma_x, -4.63 * MPA, 0.01);
    near(level.sigma_1(2280.0), 0.61 * MPA, 0.01);
    near(level.sigma_1(4330.0), 1.8 * MPA, 0.01);
}

/// The forces of a state by a sum over thin slices of the polygon itself, which shares nothing with the solver's sums.
fn sliced(polygon: &Polygon, section: &Layered, state: &State) -> [f64; 2] {
    let ([[_, bottom], [_, top]], zone, centroid) = (polygon.bounds(), section.zone, polygon.moments().zc);
    let mut levels: Vec<_> =
        polygon.rings().iter().flatten().map(|point| point[1]).chain([zone.bottom, zone.top]).collect();
    levels.extend((0..2000).map(|i| bottom + (top - bottom) * f64::from(i) / 2000.0));
    levels.sort_by(f64::total_cmp);
    let slices = levels.windows(2).map(|pair| {
        let z = 0.5 * (pair[0] + pair[1]);
        let web = if z > zone.bottom && z < zone.top { zone.width } else { 0.0 };
        let width = polygon.cut(1, z).iter().map(|[a, b]| b - a).sum::<f64>() - web;
        (z, section.stress(state, z) * width * (pair[1] - pair[0]))
    });
    let steel = section.steel.iter().map(|steel| (steel.z, steel.area * steel.stress(section.strain(state, steel.z))));
    let web = (zone.centre(), state.web.f_1 * zone.area() - state.shear / libm::tan(state.web.theta()));
    slices.chain(steel).chain([web]).fold([0.0; 2], |[n, my], (z, force)| [n + force, my - force * (z - centroid)])
}

#[test]
fn random_sections_are_in_equilibrium_or_say_why_not() {
    let mut random = fastrand::Rng::with_seed(142);
    let (count, mut solved) = (2000, 0);
    for case in 0..count {
        let mut between = |low: f64, high: f64| low + (high - low) * random.f64();
        let (h, web) = (between(0.4, 4.0), between(0.08, 0.4));
        let [top, bottom] = [(); 2].map(|()| web * between(-2.0, 8.0).max(1.0));
        let [upper, lower] = [between(0.05, 0.2) * h, between(0.8, 0.95) * h];
        let half =
            [[top, 0.0], [top, upper], [web, upper + 0.03 * h], [web, lower], [bottom, lower + 0.02 * h], [bottom, h]];
        let polygon = Polygon::new(mirrored(&half), Vec::new()).unwrap();
        let (strips, f_c) = (Strips::new(&polygon), between(15.0, 70.0));
        let area = strips.area();
        let steel = [
            bar(-0.96 * h, between(0.001, 0.02) * area),
            bar(-0.04 * h, between(-0.003, 0.01) * area),
            tendon(-between(0.1, 0.9) * h, between(-0.005, 0.005) * area),
        ];
        let steel: Vec<_> = steel.into_iter().filter(|steel| steel.area > 0.0).collect();
        let links = Smeared { ratio: between(-0.004, 0.02).max(0.0), ..LINKS };
        let spacing =
            Spacing { x: between(0.1, 1.0), y: if links.ratio > 0.0 { between(0.1, 0.6) } else { f64::INFINITY } };
        let (squash, tie) = (f_c * MPA * area, steel[0].area * steel[0].f_y);
        let forces = [between(-0.3, 0.3).min(0.0) * squash + between(0.0, 0.3) * tie, between(-0.3, 1.0) * tie * h];
        let section = layered(&strips, &steel, (concrete(f_c), links, spacing), forces);
        match section.and_then(|section| Ok((section.curve(60)?, section))) {
            Ok((curve, section)) => {
                solved += 1;
                let (coarse, fine) = (section.resistance().unwrap().peak.shear, curve.peak.shear);
                assert!(coarse <= 1.001 * fine, "{case}: {coarse} against {fine}");
                let [n, my] = sliced(&polygon, &section, &curve.peak);
                assert!((n - forces[0]).abs() < 1e-4 * squash && (my - forces[1]).abs() < 1e-4 * squash * h, "{case}");
            }
            Err(stop) => assert_eq!(stop, Stop::Bending, "{case}"),
        }
    }
    assert!(solved > count * 3 / 4, "{solved}");
}
