//! Resultants at any point, as a fixed mix of the elements' own values.
//!
//! An element's resultants are of second order at its centre, and only of first order elsewhere. So a quadratic is
//! fitted by weighted least squares to the centres round the point, which also carries the values out to an edge.
//! A centre weighs by its element's area, and less for each ring of elements between it and the point.
//! The patch never reaches across a crease of the mesh, since shear jumps at a support and moments at a step.

use super::mesh::Mesh;
use crate::geometry::quadrilateral::{position, tangents};
use crate::geometry::{Point, along, components, crossing, dot, mean, minus, ring_area};

/// The exponents of the polynomial's terms, in the order in which they are taken up.
const TERMS: [[i32; 2]; 6] = [[0, 0], [1, 0], [0, 1], [1, 1], [2, 0], [0, 2]];
/// A term is left out if less than this share of it is new, as happens across a strip one or two elements wide.
const NEW: f64 = 0.2;
/// The most rings of elements round the point, and the number of centres that is enough.
const ON_GRID: (i32, usize) = (2, 9);
/// The same for an irregular mesh, where the shear scatters from one element to the next.
const OFF_GRID: (i32, usize) = (4, 40);
/// The most that a fit may magnify the scatter of the centres' values.
const MOST_GAIN: f64 = 8.0;

/// The elements, natural coordinates and weights whose sum gives the value at a point; empty off the slab.
/// On a crease it is the value just beyond it in X, or in Y if the crease runs along X.
pub fn recovery(mesh: &Mesh, point: Point) -> Vec<(usize, Point, f64)> {
    let centre = |element: usize| mean(&mesh.corners(element));
    let holding = mesh.locate(point);
    let Some(host) = beyond(mesh, &holding) else { return Vec::new() };
    let origin = centre(host);
    let is_visible = |element: &usize| {
        let sight = [origin, centre(*element)];
        // Lengthening a crease a little closes the joint between two of them.
        mesh.creases.iter().all(|&crease| crossing(sight, [-1e-9, 1.0 + 1e-9].map(|at| along(crease, at))).is_none())
    };
    let axes = tangents(&mesh.corners(host), [0.0; 2]);
    let local = |place: Point| components(axes, minus(place, origin));

    let mut patch: Vec<_> = holding.iter().map(|(element, _)| *element).filter(is_visible).collect();
    let extent = |element: usize| ring_area(&mesh.corners(element));
    let mut weights: Vec<_> = patch.iter().map(|&element| extent(element)).collect();
    let (mut places, mut shares) = (Vec::new(), Vec::new());
    let (rings, enough) = if mesh.is_grid { ON_GRID } else { OFF_GRID };
    for ring in 1..=rings {
        let nodes: Vec<_> = patch.iter().flat_map(|&element| mesh.quads[element]).collect();
        let joins =
            |element: &usize| !patch.contains(element) && mesh.quads[*element].iter().any(|node| nodes.contains(node));
        let near = mesh.near(&nodes.iter().map(|&node| mesh.points[node]).collect::<Vec<_>>());
        let added: Vec<_> = near.into_iter().filter(joins).filter(is_visible).collect();
        weights.extend(added.iter().map(|&element| extent(element) / f64::from(1 + ring)));
        patch.extend(added);
        places = patch.iter().map(|&element| local(centre(element))).collect();
        let terms;
        (shares, terms) = fit(&TERMS, &places, &weights, local(point));
        if terms == TERMS.len() && patch.len() >= enough && gain(&shares) <= MOST_GAIN {
            break;
        }
    }
    // Where the centres leave a quadratic unsteady, as in a sharp corner, a plane will do, or else their mean.
    for terms in [3, 1] {
        if gain(&shares) > MOST_GAIN {
            shares = fit(&TERMS[..terms], &places, &weights, local(point)).0;
        }
    }

    let mut mix: Vec<_> = patch.iter().zip(&shares).map(|(&element, &share)| (element, [0.0; 2], share)).collect();
    // Across a single row of elements the centres tell no slope, so the element's own is used.
    let reached = [0, 1].map(|k| places.iter().zip(&shares).map(|(place, share)| place[k] * share).sum());
    let rest = minus(local(point), reached);
    if dot(rest, rest) > 1e-12 {
        mix.extend([(host, rest.map(|at| at.clamp(-1.0, 1.0)), 1.0), (host, [0.0; 2], -1.0)]);
    }
    mix
}

/// Of the elements that hold a point, the one that a short step along X and a far shorter one along Y leads into.
/// At the slab's far edges it is the one that the step misses by least.
fn beyond(mesh: &Mesh, holding: &[(usize, Point)]) -> Option<usize> {
    let miss = |&(element, natural): &(usize, Point)| {
        let corners = mesh.corners(element);
        let step = components(tangents(&corners, natural), [1.0, 1e-3]);
        let outward = |k: usize| if natural[k].abs() > 1.0 - 1e-6 { (step[k] * natural[k]).max(0.0) } else { 0.0 };
        let inward = minus(mean(&corners), position(&corners, natural));
        (outward(0) > 0.0 || outward(1) > 0.0, -dot(inward, [1.0, 1e-3]) / dot(inward, inward).sqrt().max(1e-12))
    };
    let best = holding.iter().min_by(|a, b| miss(a).partial_cmp(&miss(b)).unwrap_or(std::cmp::Ordering::Equal));
    best.map(|(element, _)| *element)
}

fn gain(shares: &[f64]) -> f64 {
    shares.iter().map(|share| share.abs()).sum()
}

/// Each place's share in the fitted value at `target`, and the number of terms that the places could tell apart.
fn fit(terms: &[[i32; 2]], places: &[Point], weights: &[f64], target: Point) -> (Vec<f64>, usize) {
    let inner = |a: &[f64], b: &[f64]| -> f64 { weights.iter().zip(a).zip(b).map(|((w, a), b)| w * a * b).sum() };
    let middle = mean(places);
    // Orthonormal polynomials, as their values at the places and, last, at the target.
    let mut basis: Vec<Vec<f64>> = Vec::new();
    let mut dropped = [false; 2];
    for powers in terms {
        if (0..2).any(|k| dropped[k] && powers[k] > 0) {
            continue;
        }
        let offsets = places.iter().chain([&target]).map(|place| minus(*place, middle));
        let mut term: Vec<_> = offsets.map(|[s, t]| s.powi(powers[0]) * t.powi(powers[1])).collect();
        // A floor of one half element keeps rounding noise and slight crookedness from passing as a term.
        let whole = inner(&term, &term).max(weights.iter().sum::<f64>()).sqrt();
        for known in &basis {
            let share = inner(&term, known);
            term.iter_mut().zip(known).for_each(|(value, known)| *value -= share * known);
        }
        let new = inner(&term, &term).sqrt();
        if new > NEW * whole {
            basis.push(term.iter().map(|value| value / new).collect());
        } else if powers[0] + powers[1] == 1 {
            dropped[usize::from(powers[1] == 1)] = true;
        }
    }
    let share = |i: usize| weights[i] * basis.iter().map(|term| term[i] * term[places.len()]).sum::<f64>();
    ((0..places.len()).map(share).collect(), basis.len())
}
