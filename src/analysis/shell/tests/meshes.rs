use super::*;
use crate::geometry::quadrilateral::position;
use crate::geometry::{along, bend, distance, distance_to, ring_area};
use std::collections::BTreeSet;

const ELL: [Point; 6] = [[0.0, 0.0], [6.0, 0.0], [6.0, 2.0], [2.0, 2.0], [2.0, 5.0], [0.0, 5.0]];
const HOUSE: [Point; 5] = [[-3.0, 0.0], [3.0, 0.0], [3.0, 2.0], [0.0, 4.3], [-3.0, 2.0]];

/// Meshes, and checks everything that a mesh promises.
#[track_caller]
fn valid(outline: &[Point], size: f64, points: &[Point], lines: &[Line]) -> Mesh {
    let input = format!("{outline:?}, {size}, {points:?}, {lines:?}");
    let mesh = mesh(outline, size, points, lines, MOST).unwrap_or_else(|fault| panic!("{fault}: {input}"));
    let (mut covered, mut sides) = (0.0, BTreeSet::new());
    for (element, quad) in mesh.quads.iter().enumerate() {
        let corners = mesh.corners(element);
        covered += ring_area(&corners);
        for i in 0..4 {
            assert!(bend(corners[i], corners[(i + 1) % 4], corners[(i + 2) % 4]) > 1e-4, "{corners:?} in {input}");
            assert!(distance(corners[i], corners[(i + 1) % 4]) <= size * (1.0 + 1e-6), "{input}");
            assert!(sides.insert([quad[i], quad[(i + 1) % 4]]), "{input}");
        }
    }
    assert_near(covered, ring_area(outline).abs(), 1e-7);
    assert_eq!(mesh.quads.as_flattened().iter().collect::<BTreeSet<_>>().len(), mesh.points.len(), "{input}");
    for &[a, b] in sides.iter().filter(|[a, b]| !sides.contains(&[*b, *a])) {
        let middle = along([mesh.points[a], mesh.points[b]], 0.5);
        assert!(edges(outline).any(|side| distance_to(side, middle) < 1e-6), "a loose edge in {input}");
    }
    assert!(points.iter().chain(lines.as_flattened()).all(|point| mesh.node_at(*point).is_some()), "{input}");
    for &line in lines {
        let nodes = mesh.nodes_on(line);
        assert_near(nodes.iter().map(|(_, length)| length).sum(), distance(line[0], line[1]), 1e-9);
        let is_edge =
            |pair: &[(usize, f64)]| sides.contains(&[pair[0].0, pair[1].0]) || sides.contains(&[pair[1].0, pair[0].0]);
        assert!(nodes.windows(2).all(is_edge), "{line:?} in {input}");
    }
    mesh
}

#[test]
fn regular_outlines_get_grids() {
    assert_eq!(valid(&rectangle(9.9, 9.9), 0.1, &[], &[]).points.len(), 10_000);
    assert_eq!(valid(&ELL, 0.5, &[], &[]).quads.len(), 72);
    assert_eq!(valid(&ELL.map(|[x, y]| [x + 0.75 * y, y]), 0.5, &[], &[]).quads.len(), 12 * 5 + 4 * 8);
    assert_eq!(valid(&[[0.0, 0.0], [8.0, 0.0], [5.0, 4.0], [3.0, 4.0]], 1.0, &[], &[]).quads.len(), 8 * 5);
    assert_eq!(valid(&rectangle(8.0, 4.0).map(|[x, y]| [x + 3e5, y + 6.5e6]), 0.25, &[], &[]).quads.len(), 32 * 16);
}

#[test]
fn a_grid_allows_for_rounded_coordinates() {
    let outline = [[0.0, 0.0], [16.0, 0.0], [19.4641, 6.0], [3.4641, 6.0]];
    let lines = [[[0.0, 0.0], [3.464, 6.0]], [[10.0, 0.0], [13.46, 6.0]], [[16.577, 1.0], [18.887, 5.0]]];
    let mesh = valid(&outline, 0.5, &[], &lines);
    assert_eq!(mesh.points.len(), mesh.nodes_on(lines[0]).len() * mesh.nodes_on([outline[0], outline[1]]).len());
    assert!(!mesh.locate([16.5778, 1.0]).is_empty());
}

#[test]
fn grid_lines_that_nearly_coincide_leave_no_sliver() {
    let points = [[3.0, 1.0], [3.02, 3.0]];
    let mesh = valid(&rectangle(8.0, 4.0), 0.5, &points, &[]);
    assert!(points.iter().all(|point| mesh.points.contains(point)));
    assert!((0..mesh.quads.len()).all(|element| edges(&mesh.corners(element)).all(|[a, b]| distance(a, b) > 0.3)));
    // A bearing just inside the edge cannot share its line.
    valid(&rectangle(8.0, 4.0), 0.5, &[[0.03, 2.0]], &[]);
}

#[test]
fn the_order_of_the_input_does_not_matter() {
    for outline in [&ELL[..], &HOUSE, &[[0.0, 0.0], [8.0, 0.0], [10.3, 4.0], [2.3, 4.0]]] {
        let (points, line) = ([[1.5, 1.0], [1.9, 1.7]], [[1.0, 0.5], [2.5, 0.5]]);
        let first = valid(outline, 0.4, &points, &[line]);
        let mut turned = outline.to_vec();
        for _ in 0..outline.len() {
            turned.rotate_left(1);
            for listed in [turned.clone(), turned.iter().rev().copied().collect()] {
                let other = mesh(&listed, 0.4, &[points[1], points[0]], &[[line[1], line[0]]], MOST).unwrap();
                assert!(other.points == first.points && other.quads == first.quads);
            }
        }
    }
}

#[test]
fn symmetric_input_gives_a_symmetric_mesh() {
    let square = [[-3.0, 0.0], [3.0, 0.0], [3.0, 4.0], [-3.0, 4.0]];
    let cross = [[[-2.0, 0.5], [2.0, 2.0]], [[2.0, 0.5], [-2.0, 2.0]]];
    for (outline, lines) in [(&square[..], &[][..]), (&square, &cross), (&HOUSE, &[]), (&HOUSE, &cross)] {
        for size in [0.25, 0.37, 0.5, 1.0] {
            let mesh = valid(outline, size, &[[-1.1, 1.0], [1.1, 1.0]], lines);
            for element in 0..mesh.quads.len() {
                let [x, y] = position(&mesh.corners(element), [0.0; 2]);
                assert!(mesh.locate([-x, y])[0].1.iter().all(|at| at.abs() < 1e-6), "{outline:?} {size} at {x}, {y}");
            }
        }
    }
}

#[test]
fn random_outlines_mesh_validly() {
    let mut random = fastrand::Rng::with_seed(8);
    for _ in 0..300 {
        let corners = random.usize(4..12);
        let corner = |k: usize| {
            let angle = std::f64::consts::TAU * (k as f64 + 0.6 * random.f64()) / corners as f64;
            let radius = 1.5 + 4.0 * random.f64();
            [radius * libm::cos(angle), radius * libm::sin(angle)]
        };
        let outline: Vec<_> = (0..corners).map(corner).collect();
        // Every ray from the origin to the outline lies inside it.
        let mut inside = || along([[0.0; 2], outline[random.usize(..corners)]], 0.1 + 0.8 * random.f64());
        let points = [inside(), inside()];
        let lines = [[[0.0; 2], inside()], [outline[0], outline[1]], [[-0.3, 0.1], [0.3, 0.15]]];
        let mesh = valid(&outline, 0.3 + 1.5 * random.f64(), &points, &lines[..random.usize(..=3)]);
        for point in points.into_iter().chain(outline) {
            let mix = recovery(&mesh, point);
            assert_near(mix.iter().map(|(.., weight)| weight).sum(), 1.0, 1e-9);
            let gain: f64 = mix.iter().map(|(.., weight)| weight.abs()).sum();
            assert!(gain <= 10.0, "{gain}");
        }
    }
}

#[test]
fn what_cannot_be_meshed_is_refused() {
    let fault = |outline: &[Point], size, points: &[Point], lines: &[Line]| {
        mesh(outline, size, points, lines, MOST).unwrap_err()
    };
    let bow = [[0.0, 0.0], [2.0, 2.0], [2.0, 0.0], [0.0, 2.0]];
    assert_eq!(fault(&bow, 0.5, &[], &[]).to_string(), "the outline crosses or touches itself at [1.000, 1.000]");
    for outline in [&[][..], &[[0.0, 0.0], [1.0, 1.0], [3.0, 3.0]], &[[0.0, 0.0], [1.0, 0.0], [f64::NAN, 1.0]]] {
        assert_eq!(fault(outline, 0.5, &[], &[]), MeshFault::Degenerate);
    }
    assert!([0.0, -1.0, f64::NAN].iter().all(|size| fault(&ELL, *size, &[], &[]) == MeshFault::Size));
    assert_eq!(fault(&ELL, 0.5, &[[1.0, 1.0], [3.0, 3.0]], &[]), MeshFault::PointOutside(1));
    assert_eq!(fault(&ELL, 0.5, &[[f64::NAN, 1.0]], &[]), MeshFault::PointOutside(0));
    for line in [[[5.0, 1.0], [1.0, 4.0]], [[6.0, 2.0], [2.0, 5.0]]] {
        assert_eq!(fault(&ELL, 0.5, &[], &[line]), MeshFault::LineOutside(0));
    }
    for size in [0.01, 1e-9, 1e-300] {
        assert!(
            [&ELL[..], &HOUSE]
                .iter()
                .all(|outline| matches!(fault(outline, size, &[], &[]), MeshFault::TooManyElements { .. }))
        );
    }
    assert!(mesh(&ELL, 0.5, &[], &[], 72).is_ok() && mesh(&ELL, 0.5, &[[0.2, 0.2]], &[], 72).is_err());
}
