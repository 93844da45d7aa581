//! A mesh of six-node triangles over a polygon with holes, graded towards its corners.

use crate::geometry::{Point, distance, dot, minus, ring_area, turn};
use std::collections::BTreeMap;
use std::f64::consts::PI;

use spade::{AngleLimit, ConstrainedDelaunayTriangulation, Point2, RefinementParameters, Triangulation};

/// The most vertices a mesh may have. A wall takes about two per thickness of its length.
const MAX_VERTICES: usize = 100_000;

/// No triangle is larger than the section's area divided by this.
const AREA_DIVISIONS: f64 = 300.0;

/// Nor than the square of its width or depth divided by this, which puts four layers through a flat slab. Shear across
/// it warps it as a cubic, and one layer would be 20 % too stiff. The second number bounds the count of triangles.
const FLAT_DIVISIONS: [f64; 2] = [30.0, 40_000.0];

/// The largest circumradius over shortest side of a triangle: no angle under about 27°.
const SLENDERNESS: f64 = 1.1;

/// Detail smaller than this share of the section's extent is taken for rounding noise.
const TOLERANCE: f64 = 1e-9;

/// How often the triangles at a vertex are halved, by the interior angle in degrees that the
/// vertex exceeds. Stress near a corner of angle α goes as r^(180°/α - 1), so it is unbounded
/// at a re-entrant one, and the more steeply the sharper the notch.
const GRADING: [(f64, u8); 7] = [(300.0, 8), (250.0, 5), (215.0, 3), (195.0, 2), (183.0, 1), (165.0, 0), (0.0, 2)];

/// Straight-sided six-node triangles, in coordinates that put the section within `[1, 2]²`.
/// Floats are evenly spaced there, and clear of the tiny values that `spade` refuses.
#[derive(Debug)]
pub struct Mesh {
    /// The position of each node.
    pub nodes: Vec<Point>,
    /// Three vertices anticlockwise, then the middles of sides 0-1, 1-2 and 2-0.
    pub elements: Vec<[usize; 6]>,
    /// The length in metres of one mesh unit.
    pub scale: f64,
    /// The input position of the mesh point `[1, 1]`.
    origin: Point,
}

impl Mesh {
    /// Meshes an outline less its holes, each of either winding. `None` when the rings enclose
    /// nothing or cross, or when the walls are too thin for the vertex budget.
    pub fn new(outline: &[Point], holes: &[Vec<Point>]) -> Option<Self> {
        let along = |axis: usize| outline.iter().map(move |p| p[axis]);
        let origin = [0, 1].map(|axis| along(axis).fold(f64::INFINITY, f64::min));
        let scale = [0, 1].into_iter().flat_map(|axis| along(axis).map(move |x| x - origin[axis])).fold(0.0, f64::max);
        let place = |p: &Point| [0, 1].map(|axis| 1.0 + (p[axis] - origin[axis]) / scale);

        let mut rings = vec![tidy(outline.iter().map(place).collect(), false)?];
        for hole in holes {
            rings.push(tidy(hole.iter().map(place).collect(), true)?);
        }
        // `spade` asserts where it runs out of precision; that must not end the program.
        let mut coarse = std::panic::catch_unwind(|| triangulate(&rings)).ok()??;
        coarse.grade()?;

        let mut middles = Middles::new();
        let mut nodes = coarse.vertices;
        let mut elements = Vec::with_capacity(coarse.triangles.len());
        for triangle @ [a, b, c] in coarse.triangles {
            let [ab, bc, ca] = sides(triangle).map(|side| middle(side, &mut nodes, &mut middles));
            elements.push([a, b, c, ab, bc, ca]);
        }
        Some(Self { nodes, elements, scale, origin })
    }

    /// The input coordinates of a point of the mesh.
    pub fn to_input(&self, point: Point) -> Point {
        [0, 1].map(|axis| self.origin[axis] + (point[axis] - 1.0) * self.scale)
    }
}

/// The area of a triangle, positive when it runs anticlockwise.
pub fn area([a, b, c]: [Point; 3]) -> f64 {
    0.5 * turn(a, b, c)
}

/// The angle in radians through which the path `a`, `b`, `c` turns left at `b`.
fn angle_turned([a, b, c]: [Point; 3]) -> f64 {
    let ahead = dot(minus(b, a), minus(c, b));
    libm::atan2(2.0 * area([a, b, c]), ahead)
}

/// Puts a ring in one form however it was written: material on the left, the least point
/// first, and no repeated or collinear points.
fn tidy(mut ring: Vec<Point>, is_hole: bool) -> Option<Vec<Point>> {
    // This also turns away NaN, and with it an outline of no extent.
    if !ring.iter().flatten().all(|x| (1.0..=2.0).contains(x)) {
        return None;
    }
    if (ring_area(&ring) < 0.0) != is_hole {
        ring.reverse();
    }
    let least = (0..ring.len()).reduce(|i, k| if ring[k] < ring[i] { k } else { i })?;
    ring.rotate_left(least);
    ring.push(ring[0]);
    ring.dedup_by(|a, b| distance(*a, *b) < TOLERANCE);

    let is_straight = |path @ [a, _, c]: [Point; 3]| {
        2.0 * area(path).abs() < TOLERANCE * distance(a, c) && angle_turned(path).abs() < PI / 2.0
    };
    let mut kept = vec![ring[0]];
    for pair in ring[1..].windows(2) {
        if !is_straight([*kept.last()?, pair[0], pair[1]]) {
            kept.push(pair[0]);
        }
    }
    (kept.len() >= 3).then_some(kept)
}

/// Three-node triangles on their way to becoming a [`Mesh`].
struct Coarse {
    /// The position of each vertex, those of the rings first.
    vertices: Vec<Point>,
    /// The vertices of each triangle, anticlockwise.
    triangles: Vec<[usize; 3]>,
    /// How often to halve the triangles at each vertex of the rings.
    halvings: Vec<u8>,
}

/// A constrained Delaunay mesh of well-shaped triangles, which makes them no larger than the
/// wall they lie in is thick.
fn triangulate(rings: &[Vec<Point>]) -> Option<Coarse> {
    // A frame keeps the outline off the convex hull, where a side split with rounding error
    // would leave slivers.
    const FRAME: [Point; 4] = [[0.25, 0.25], [2.75, 0.25], [2.75, 2.75], [0.25, 2.75]];
    let mut cdt = ConstrainedDelaunayTriangulation::<Point2<f64>>::new();
    for point in FRAME {
        cdt.insert(point.into()).ok()?;
    }
    let mut halvings = Vec::new();
    for ring in rings {
        let n = ring.len();
        let mut handles = Vec::with_capacity(n);
        for (i, &point) in ring.iter().enumerate() {
            let angle = PI - angle_turned([ring[(i + n - 1) % n], point, ring[(i + 1) % n]]);
            let row = GRADING.iter().find(|row| angle.to_degrees() > row.0);
            halvings.push(row.map_or(0, |row| row.1));
            handles.push(cdt.insert(point.into()).ok()?);
            let is_new = cdt.num_vertices() == FRAME.len() + halvings.len();
            if !is_new || halvings.len() > MAX_VERTICES {
                return None;
            }
        }
        for (i, &from) in handles.iter().enumerate() {
            if cdt.try_add_constraint(from, handles[(i + 1) % n]).is_empty() {
                return None;
            }
        }
    }

    let enclosed: f64 = rings.iter().map(|ring| ring_area(ring)).sum();
    if enclosed < TOLERANCE {
        return None;
    }
    let extent = |axis: usize| rings[0].iter().map(|point| point[axis] - 1.0).fold(0.0, f64::max);
    let flat = (extent(0).min(extent(1)).powi(2) / FLAT_DIVISIONS[0]).max(enclosed / FLAT_DIVISIONS[1]);
    let refined = cdt.refine(
        RefinementParameters::new()
            .exclude_outer_faces(true)
            .with_angle_limit(AngleLimit::from_radius_to_shortest_edge_ratio(SLENDERNESS))
            .with_max_allowed_area(flat.min(enclosed / AREA_DIVISIONS))
            // No triangle in the tip of a sharp wedge is well shaped, so stop trying.
            .with_min_required_area(enclosed * TOLERANCE)
            .with_max_additional_vertices(MAX_VERTICES - halvings.len()),
    );
    if !refined.refinement_complete {
        return None;
    }

    // The excluded faces come in hash order, so they only set flags.
    let mut is_solid = vec![true; cdt.num_all_faces()];
    for face in refined.excluded_faces {
        is_solid[face.index()] = false;
    }
    let vertices = cdt.vertices().skip(FRAME.len());
    let vertices: Vec<Point> = vertices.map(|v| v.position().into()).collect();
    let mut triangles = Vec::new();
    let mut covered = 0.0;
    for face in cdt.inner_faces().filter(|face| is_solid[face.index()]) {
        let [a, b, c] = face.vertices().map(|v| v.index().checked_sub(FRAME.len()));
        triangles.push([a?, b?, c?]);
        covered += face.area();
    }
    ((covered / enclosed - 1.0).abs() < 1e-6).then_some(Coarse { vertices, triangles, halvings })
}

impl Coarse {
    /// Quarters the triangles at each corner, round after round, so that sizes fall
    /// geometrically from the local wall thickness. Their neighbours are split to match.
    fn grade(&mut self) -> Option<()> {
        for round in 0..*self.halvings.iter().max()? {
            let is_graded = |v: &usize| self.halvings.get(*v).is_some_and(|&n| n > round);
            let mut middles = Middles::new();
            for triangle in self.triangles.iter().filter(|t| t.iter().any(is_graded)) {
                for side in sides(*triangle) {
                    middle(side, &mut self.vertices, &mut middles);
                }
            }
            if self.vertices.len() > MAX_VERTICES {
                return None;
            }
            for triangle in std::mem::take(&mut self.triangles) {
                self.split(triangle, &middles);
            }
        }
        Some(())
    }

    /// Adds a triangle, cut up so that any middles on its sides become vertices.
    fn split(&mut self, triangle: [usize; 3], middles: &Middles) {
        let sides = sides(triangle);
        let cuts = sides.map(|side| middles.get(&side).copied());
        if let ([a, b, c], [Some(ab), Some(bc), Some(ca)]) = (triangle, cuts) {
            self.triangles.extend([[a, ab, ca], [b, bc, ab], [c, ca, bc], [ab, bc, ca]]);
            return;
        }
        // Cutting the longer side first keeps the pieces stout.
        let length = |i: usize| distance(self.vertices[sides[i][0]], self.vertices[sides[i][1]]);
        let longest = (0..3).filter_map(|i| Some((i, cuts[i]?))).max_by(|a, b| length(a.0).total_cmp(&length(b.0)));
        match longest {
            Some((i, cut)) => {
                let [a, b, c] = [0, 1, 2].map(|k| triangle[(i + k) % 3]);
                self.split([a, cut, c], middles);
                self.split([cut, b, c], middles);
            }
            None => self.triangles.push(triangle),
        }
    }
}

/// The point at the middle of each side that has one.
type Middles = BTreeMap<[usize; 2], usize>;

/// The sides of a triangle, lower vertex first so that neighbours name them alike.
fn sides([a, b, c]: [usize; 3]) -> [[usize; 2]; 3] {
    [[a, b], [b, c], [c, a]].map(|[from, to]| [from.min(to), from.max(to)])
}

/// The point at the middle of a side, added on first use.
fn middle(side: [usize; 2], points: &mut Vec<Point>, middles: &mut Middles) -> usize {
    *middles.entry(side).or_insert_with(|| {
        let [a, b] = side.map(|i| points[i]);
        points.push([0.5 * (a[0] + b[0]), 0.5 * (a[1] + b[1])]);
        points.len() - 1
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    const SQUARE: [Point; 4] = [[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0]];

    fn hole() -> Vec<Point> {
        vec![[1.0, 1.0], [3.0, 1.0], [3.0, 2.0], [1.0, 2.0]]
    }

    #[test]
    fn elements_cover_the_section_and_meet_side_to_side() {
        let mesh = Mesh::new(&SQUARE, &[hole()]).unwrap();
        let at = |node: usize| mesh.to_input(mesh.nodes[node]);
        let mut covered = 0.0;
        let mut uses = BTreeMap::new();
        for &[a, b, c, ..] in &mesh.elements {
            let area = area([a, b, c].map(at));
            assert!(area > 0.0);
            covered += area;
            for side in sides([a, b, c]) {
                *uses.entry(side).or_insert(0) += 1;
            }
        }
        // A hanging node would add to the length of the sides that have no neighbour.
        let free = uses.iter().filter(|(_, count)| **count == 1);
        let perimeter: f64 = free.map(|(&[a, b], _)| distance(at(a), at(b))).sum();
        assert!((covered - 14.0).abs() < 1e-10);
        assert!((perimeter - 22.0).abs() < 1e-10);
    }

    #[test]
    fn winding_start_and_redundant_points_leave_the_mesh_alone() {
        let mut other = SQUARE.to_vec();
        other.splice(1..1, [[0.0, 0.0], [1.0, 0.0], [2.5, 0.0], [2.5, 0.0]]);
        other.reverse();
        other.rotate_left(2);
        other.push(other[0]);
        let [a, b] = [&SQUARE[..], &other].map(|ring| Mesh::new(ring, &[hole()]).unwrap());
        assert_eq!((a.nodes, a.elements), (b.nodes, b.elements));
    }

    #[test]
    fn refuses_what_is_not_a_section() {
        let outlines: [&[Point]; 6] = [
            &[],
            &[[1.0, 1.0]; 3],
            &[[0.0, 0.0], [1.0, 1.0], [2.0, 2.0]],
            &[[0.0, 0.0], [1.0, 0.0], [f64::NAN, 1.0]],
            &[[0.0, 0.0], [1.0, 0.0], [f64::INFINITY, 1.0]],
            &[[0.0, 0.0], [3.0, 2.0], [3.0, 0.0], [0.0, 1.0]],
        ];
        for outline in outlines {
            assert!(Mesh::new(outline, &[]).is_none(), "{outline:?}");
        }
        assert!(Mesh::new(&SQUARE, &[vec![]]).is_none());
        assert!(Mesh::new(&SQUARE, &[hole(), hole()]).is_none());
    }

    #[test]
    fn gives_up_on_walls_too_thin_for_the_budget() {
        let hole = SQUARE.map(|p| p.map(|x| 1e-6 + x * (1.0 - 1e-6)));
        assert!(Mesh::new(&SQUARE, &[hole.to_vec()]).is_none());
    }
}
