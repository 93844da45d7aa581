//! Finds the straight pieces that lie near a place, without trying all of them.

use nalgebra::Vector3;

/// The ends of a straight piece. A point has both at one place.
pub type Ends = [Vector3<f64>; 2];

/// With no more pieces than this, a box is not divided.
const FEW: usize = 8;

/// A box round some pieces, which is halved again and again.
pub struct Boxes {
    /// Its lowest and its highest corner.
    corners: Ends,
    halves: Vec<Boxes>,
    /// The numbers of its pieces, if it is not divided.
    pieces: Vec<usize>,
}

impl Boxes {
    pub fn new(all: &[Ends]) -> Self {
        Self::round(all, (0..all.len()).collect())
    }

    fn round(all: &[Ends], mut pieces: Vec<usize>) -> Self {
        let corners = bounds(pieces.iter().flat_map(|&piece| all[piece]));
        if pieces.len() <= FEW {
            return Self { corners, halves: Vec::new(), pieces };
        }
        let middle = |piece: usize| (all[piece][0] + all[piece][1]) / 2.0;
        let [low, high] = bounds(pieces.iter().map(|&piece| middle(piece)));
        let axis = (high - low).imax();
        pieces.sort_by(|&a, &b| middle(a)[axis].total_cmp(&middle(b)[axis]));
        let upper = pieces.split_off(pieces.len() / 2);
        Self { corners, halves: vec![Self::round(all, pieces), Self::round(all, upper)], pieces: Vec::new() }
    }

    /// The pieces that may come within `reach` of another, in rising order.
    pub fn near(&self, piece: Ends, reach: f64) -> Vec<usize> {
        let [low, high] = bounds(piece.into_iter());
        let mut found = Vec::new();
        let mut pending = vec![self];
        while let Some(next) = pending.pop() {
            if (0..3).all(|i| low[i] - reach <= next.corners[1][i] && next.corners[0][i] <= high[i] + reach) {
                found.extend(&next.pieces);
                pending.extend(&next.halves);
            }
        }
        found.sort_unstable();
        found
    }
}

fn bounds(points: impl Iterator<Item = Vector3<f64>>) -> Ends {
    let nothing = [Vector3::repeat(f64::INFINITY), Vector3::repeat(f64::NEG_INFINITY)];
    points.fold(nothing, |[low, high], point| [low.inf(&point), high.sup(&point)])
}

/// From a point to the nearest place on a piece.
pub fn distance([start, end]: Ends, point: Vector3<f64>) -> f64 {
    let chord = end - start;
    let share = (point - start).dot(&chord) / chord.norm_squared().max(f64::MIN_POSITIVE);
    (start + chord * share.clamp(0.0, 1.0) - point).norm()
}

/// The place on the first of two pieces at which the second passes within `reach`. Parallel pieces do not cross.
pub fn crossing(first: Ends, second: Ends, reach: f64) -> Option<Vector3<f64>> {
    let [chord, other] = [first[1] - first[0], second[1] - second[0]];
    let normal = chord.cross(&other);
    if normal.norm() <= 1e-3 * chord.norm() * other.norm() {
        return None;
    }
    let share = (second[0] - first[0]).cross(&other).dot(&normal) / normal.norm_squared();
    let place = first[0] + chord * share.clamp(0.0, 1.0);
    (distance(second, place) <= reach).then_some(place)
}
