//! A polygon with holes, and its exact moments of area.

use super::point::{Point, bounds, turn};
use super::ring::{edges, ring_area};

/// The most corners in one section.
const MOST_CORNERS: usize = 2000;

/// A simple polygon. Its outline runs anticlockwise and its holes clockwise, so sums over all edges give net values.
#[derive(Debug, Clone, PartialEq)]
pub struct Polygon {
    rings: Vec<Vec<Point>>,
}

/// The area, the centroid, and the second moments about the centroid.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Moments {
    pub a: f64,
    pub yc: f64,
    pub zc: f64,
    /// ∫z² dA.
    pub iy: f64,
    /// ∫y² dA.
    pub iz: f64,
    /// ∫yz dA.
    pub iyz: f64,
}

fn meet([a, b]: [Point; 2], [c, d]: [Point; 2]) -> bool {
    let overlap = |i: usize| a[i].min(b[i]) <= c[i].max(d[i]) && c[i].min(d[i]) <= a[i].max(b[i]);
    overlap(0) && overlap(1) && turn(a, b, c) * turn(a, b, d) <= 0.0 && turn(c, d, a) * turn(c, d, b) <= 0.0
}

fn encloses(ring: &[Point], [y, z]: Point) -> bool {
    let crosses =
        |[a, b]: &[Point; 2]| (a[1] > z) != (b[1] > z) && y < a[0] + (z - a[1]) * (b[0] - a[0]) / (b[1] - a[1]);
    edges(ring).filter(crosses).count() % 2 == 1
}

impl Polygon {
    /// Takes the corners either way round. The error says in a few words what is wrong with them.
    pub fn new(outline: Vec<Point>, holes: Vec<Vec<Point>>) -> Result<Self, &'static str> {
        let mut rings: Vec<_> = [outline].into_iter().chain(holes).collect();
        if rings.iter().map(Vec::len).sum::<usize>() > MOST_CORNERS {
            return Err("it passes the limit of 2000 corners");
        }
        for ring in &mut rings {
            ring.dedup_by(|a, b| libm::hypot(a[0] - b[0], a[1] - b[1]) < 1e-9);
            if ring.len() > 1 && ring.first() == ring.last() {
                ring.pop();
            }
            if ring.len() < 3 {
                return Err("an outline needs at least three corners");
            }
        }
        let all: Vec<_> = rings
            .iter()
            .enumerate()
            .flat_map(|(r, ring)| edges(ring).enumerate().map(move |(i, edge)| (r, i, edge)))
            .collect();
        for (n, &(r, i, one)) in all.iter().enumerate() {
            for &(s, j, other) in &all[n + 1..] {
                let neighbours = r == s && (j == i + 1 || j + 1 - i == rings[r].len());
                if !neighbours && meet(one, other) {
                    return Err(if r == s {
                        "an outline crosses itself"
                    } else {
                        "a hole touches the outline or another hole"
                    });
                }
            }
        }
        for r in 0..rings.len() {
            let area = ring_area(&rings[r]);
            if 2.0 * area.abs() < 1e-12 {
                return Err("an outline encloses no area");
            }
            if (0..rings.len()).any(|s| s != r && encloses(&rings[s], rings[r][0]) != (s == 0)) {
                return Err("a hole lies outside the outline or inside another hole");
            }
            if (area > 0.0) != (r == 0) {
                rings[r].reverse();
            }
        }
        Ok(Self { rings })
    }

    /// From corners that are known to be simple and anticlockwise.
    pub fn simple(outline: Vec<Point>) -> Self {
        Self { rings: vec![outline] }
    }

    /// The outline, then the holes.
    pub fn rings(&self) -> &[Vec<Point>] {
        &self.rings
    }

    pub fn edges(&self) -> impl Iterator<Item = [Point; 2]> + '_ {
        self.rings.iter().flat_map(|ring| edges(ring))
    }

    pub fn contains(&self, point: Point) -> bool {
        self.rings.iter().enumerate().all(|(r, ring)| encloses(ring, point) == (r == 0))
    }

    /// The lowest and the highest corner of the enclosing rectangle.
    pub fn bounds(&self) -> [Point; 2] {
        bounds(&self.rings[0])
    }

    /// The length of the outline, and that of the holes together.
    pub fn perimeters(&self) -> [f64; 2] {
        let length = |ring: &Vec<Point>| edges(ring).map(|[a, b]| libm::hypot(b[0] - a[0], b[1] - a[1])).sum::<f64>();
        [length(&self.rings[0]), self.rings[1..].iter().map(length).sum()]
    }

    /// The stretches of material on the line where coordinate `axis` (0 for y, 1 for z) has the value `level`.
    pub fn cut(&self, axis: usize, level: f64) -> Vec<[f64; 2]> {
        let crossing = |[a, b]: [Point; 2]| {
            ((a[axis] > level) != (b[axis] > level))
                .then(|| a[1 - axis] + (level - a[axis]) * (b[1 - axis] - a[1 - axis]) / (b[axis] - a[axis]))
        };
        let mut crossings: Vec<_> = self.edges().filter_map(crossing).collect();
        crossings.sort_by(f64::total_cmp);
        crossings.chunks_exact(2).map(|pair| [pair[0], pair[1]]).collect()
    }

    pub fn moments(&self) -> Moments {
        // Sums about a corner lose no digits when the origin is far away.
        let origin = self.rings[0][0];
        let mut sums = [0.0; 6];
        for edge in self.edges() {
            let [[y0, z0], [y1, z1]] = edge.map(|p| [p[0] - origin[0], p[1] - origin[1]]);
            let terms = [
                1.0 / 2.0,
                (y0 + y1) / 6.0,
                (z0 + z1) / 6.0,
                (z0 * z0 + z0 * z1 + z1 * z1) / 12.0,
                (y0 * y0 + y0 * y1 + y1 * y1) / 12.0,
                (y0 * z1 + 2.0 * (y0 * z0 + y1 * z1) + y1 * z0) / 24.0,
            ];
            sums.iter_mut().zip(terms).for_each(|(sum, term)| *sum += term * (y0 * z1 - y1 * z0));
        }
        let [a, sy, sz, zz, yy, yz] = sums;
        let (y, z) = (sy / a, sz / a);
        let (iy, iz, iyz) = (zz - a * z * z, yy - a * y * y, yz - a * y * z);
        let tidy = |value: f64, scale: f64| if value.abs() < 1e-12 * scale { 0.0 } else { value };
        Moments {
            a,
            yc: tidy(origin[0] + y, a.sqrt()),
            zc: tidy(origin[1] + z, a.sqrt()),
            iy,
            iz,
            iyz: tidy(iyz, iy + iz),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn square(half: f64) -> Vec<Point> {
        vec![[-half, -half], [-half, half], [half, half], [half, -half]]
    }

    #[test]
    fn a_hollow_square_has_the_closed_form_constants() {
        let tube = Polygon::new(square(1.0), vec![square(0.5)]).unwrap();
        let moments = tube.moments();
        assert!((moments.a - 3.0).abs() < 1e-12 && (moments.iy - 15.0 / 12.0).abs() < 1e-12);
        assert_eq!(tube.cut(1, 0.0), [[-1.0, -0.5], [0.5, 1.0]]);
        assert!(tube.contains([0.7, 0.0]) && !tube.contains([0.0, 0.0]));
    }

    #[test]
    fn what_is_no_section_is_refused() {
        assert!(
            Polygon::new(vec![[0.0, 0.0], [1.0, 1.0], [1.0, 0.0], [0.0, 2.0]], vec![]).unwrap_err().contains("crosses")
        );
        assert!(Polygon::new(square(0.5), vec![square(1.0)]).unwrap_err().contains("outside"));
        assert!(Polygon::new(square(1.0), vec![square(1.0)]).unwrap_err().contains("touches"));
    }
}
