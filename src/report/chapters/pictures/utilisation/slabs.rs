//! The grade of utilisation over a slab, on a grid that is the same whatever its mesh.

use crate::checks::Check;
use crate::checks::coverage::Piece;
use crate::exhibit::Grade;
use crate::geometry::{Point, Rings, clip, distance, strip};
use crate::model::structure::Slab;

/// About how many squares the grid has.
const SQUARES: f64 = 2500.0;
/// The most squares in one row or column.
const LONGEST_ROW: f64 = 200.0;
/// How many of a check's places are asked for their nearest neighbour.
const SAMPLES: usize = 100;
/// A place speaks for all that lies within this share of the distance between the places.
const REACH: f64 = 0.75;

struct Grid {
    low: Point,
    side: f64,
    counts: [usize; 2],
}

impl Grid {
    fn new(slab: &Slab) -> Self {
        let [low, high] = slab.bounds();
        let size = [0, 1].map(|i| high[i] - low[i]);
        let side = (size[0] * size[1] / SQUARES).sqrt().max(size[0].max(size[1]) / LONGEST_ROW);
        Self { low, side, counts: size.map(|size| ((size / side).ceil() as usize).max(1)) }
    }

    /// The column and the row that a point lies in, or the nearest.
    fn square(&self, at: Point) -> [usize; 2] {
        [0, 1].map(|i| (((at[i] - self.low[i]) / self.side).max(0.0) as usize).min(self.counts[i] - 1))
    }

    fn edge(&self, axis: usize, index: usize) -> f64 {
        self.low[axis] + self.side * index as f64
    }

    /// For each square, row by row, the grade at the nearest of one check's places.
    fn grades(&self, places: &[(Point, Option<f64>)], reach: f64) -> Vec<Option<Grade>> {
        let mut nearest = vec![(reach, None); self.counts[0] * self.counts[1]];
        for &(at, utilisation) in places {
            let [first, last] = [-reach, reach].map(|by| self.square(at.map(|c| c + by)));
            for row in first[1]..=last[1] {
                for column in first[0]..=last[0] {
                    let gap = distance(at, [self.edge(0, column), self.edge(1, row)].map(|c| c + self.side / 2.0));
                    let known = &mut nearest[row * self.counts[0] + column];
                    if gap < known.0 {
                        *known = (gap, utilisation.map(Grade::of));
                    }
                }
            }
        }
        let mut grades = Vec::from_iter(nearest.into_iter().map(|(_, grade)| grade));
        // A peak shows even if another place lies nearer to the middle of its square.
        for &(at, utilisation) in places {
            let [column, row] = self.square(at);
            let grade = &mut grades[row * self.counts[0] + column];
            *grade = utilisation.map(Grade::of).max(*grade);
        }
        grades
    }

    /// The part of a slab that some of the squares cover, with those of a row joined.
    fn area(&self, slab: &Slab, is_chosen: &[bool]) -> Rings {
        let mut rings = Rings::new();
        for (row, squares) in is_chosen.chunks(self.counts[0]).enumerate() {
            let above = clip(std::slice::from_ref(&slab.outline), [0.0, 1.0], self.edge(1, row));
            let band = clip(&above, [0.0, -1.0], -self.edge(1, row + 1));
            let mut column = 0;
            for run in squares.chunk_by(|a, b| a == b) {
                if run[0] {
                    rings.extend(strip(&band, [column, column + run.len()].map(|index| self.edge(0, index))));
                }
                column += run.len();
            }
        }
        rings
    }
}

/// How far apart a check's places lie where they are fewest.
fn spacing(slab: &Slab, places: &[(Point, Option<f64>)]) -> f64 {
    let mut widest = slab.size;
    for (at, _) in places.iter().step_by(places.len().div_ceil(SAMPLES).max(1)) {
        let gaps = places.iter().map(|(other, _)| distance(*at, *other)).filter(|gap| *gap > 0.0);
        widest = widest.max(gaps.reduce(f64::min).unwrap_or(0.0));
    }
    widest
}

/// The parts of a slab in plan that have each grade as the worst of some checks.
pub fn areas(slab: &Slab, checks: &[&Check]) -> Vec<(Grade, Rings)> {
    let grid = Grid::new(slab);
    let mut worst = vec![None; grid.counts[0] * grid.counts[1]];
    for places in checks.iter().map(|check| &check.over_slab) {
        let grades = grid.grades(places, (REACH * spacing(slab, places)).max(grid.side));
        for (known, grade) in worst.iter_mut().zip(grades) {
            *known = grade.max(*known);
        }
    }
    let area = |grade: Grade| (grade, grid.area(slab, &Vec::from_iter(worst.iter().map(|own| *own == Some(grade)))));
    Grade::ALL.into_iter().map(area).filter(|(_, rings)| !rings.is_empty()).collect()
}

/// The part of a slab in plan that some open pieces cover.
pub fn open_area(slab: &Slab, pieces: &[&Piece]) -> Rings {
    let mut places = Vec::new();
    for piece in pieces {
        match piece {
            Piece::Points(points) => places.extend(points.iter().map(|&at| (at, Some(0.0)))),
            Piece::Whole | Piece::Stretches(_) => return vec![slab.outline.clone()],
        }
    }
    // The points are the nodes and the centres of shells, so none lies further than half a shell from the next.
    let grid = Grid::new(slab);
    let near = grid.grades(&places, (slab.size / 2.0).max(grid.side));
    grid.area(slab, &Vec::from_iter(near.iter().map(Option::is_some)))
}
