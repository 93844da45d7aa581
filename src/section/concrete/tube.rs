//! The closed thin-walled tube that stands for a section in torsion.

use crate::geometry::{area, clip, distance_to, dot, edges, inset, is_convex, length, strip, turns};
use crate::section::{Point, Polygon};

#[derive(Debug, Clone, Copy)]
pub struct Tube {
    /// The width of the core that the tube is made of.
    pub width: f64,
    /// Within the core's outline, holes included.
    pub area: f64,
    pub perimeter: f64,
    /// The thinnest real wall of a hollow core.
    pub wall: Option<f64>,
    pub thickness: f64,
    /// Within the centre line of the walls.
    pub enclosed: f64,
    pub centre_line: f64,
}

impl Tube {
    /// The strongest tube in any convex vertical strip of a section. Flanges and other webs are left out.
    /// Its walls are the area over the perimeter thick, but at least `least` and at most the real walls.
    pub fn of(polygon: &Polygon, least: f64) -> Option<Self> {
        let (outline, holes) = polygon.rings().split_at(1);
        let [left, right] = polygon.bounds().map(|corner| corner[0]);
        let mut cuts: Vec<_> = turns(&outline[0])
            .filter(|(_, turn)| *turn < -1e-12)
            .map(|(point, _)| point[0])
            .chain([left, right])
            .collect();
        cuts.sort_by(f64::total_cmp);
        cuts.dedup_by(|a, b| (*a - *b).abs() < 1e-9);
        let strips = cuts.iter().enumerate().flat_map(|(i, from)| cuts[i + 1..].iter().take(16).map(|to| [*from, *to]));
        let tubes = strips.filter_map(|sides| Self::within(strip(outline, sides).pop()?, holes, sides, least));
        tubes.max_by(|a, b| (a.enclosed * a.thickness).total_cmp(&(b.enclosed * b.thickness)))
    }

    fn within(mut core: Vec<Point>, holes: &[Vec<Point>], [from, to]: [f64; 2], least: f64) -> Option<Self> {
        // A cut along a side of the outline leaves corners that repeat or lie in line.
        core.dedup_by(|a, b| length([*a, *b]) < 1e-9);
        let core: Vec<_> = turns(&core).filter(|(_, turn)| turn.abs() > 1e-12).map(|(point, _)| point).collect();
        if core.len() < 3 || !is_convex(&core) {
            return None;
        }
        let mut wall: Option<f64> = None;
        for hole in holes.iter().filter(|hole| hole.iter().any(|p| p[0] > from) && hole.iter().any(|p| p[0] < to)) {
            if hole.iter().any(|p| p[0] <= from || p[0] >= to) {
                return None;
            }
            wall = edges(&core)
                .flat_map(|edge| hole.iter().map(move |point| distance_to(edge, *point)))
                .chain(wall)
                .reduce(f64::min);
        }
        let measure = |ring: Vec<Point>| (edges(&ring).map(length).sum::<f64>(), area(&[ring]));
        let (perimeter, area) = measure(core.clone());
        let thickness = (area / perimeter).max(least).min(wall.unwrap_or(f64::INFINITY));
        let (centre_line, enclosed) =
            measure(inset(&core, |_| thickness / 2.0).or_else(|| shrunk(&core, thickness / 2.0))?);
        Some(Self { width: to - from, area, perimeter, wall, thickness, enclosed, centre_line })
    }
}

/// A convex ring moved inward, where short edges such as chamfers vanish.
fn shrunk(ring: &[Point], depth: f64) -> Option<Vec<Point>> {
    let cut = |rings: Vec<Vec<Point>>, [a, b]: [Point; 2]| {
        let inward = [a[1] - b[1], b[0] - a[0]].map(|c| c / length([a, b]));
        clip(&rings, inward, dot(inward, a) + depth)
    };
    edges(ring).fold(vec![ring.to_vec()], cut).pop()
}
