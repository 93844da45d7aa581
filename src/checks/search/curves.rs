//! The utilisation all over a member or a slab, for its diagrams.

use super::places::Found;
use crate::geometry::Point;

/// The utilisation at one place, if it is known. Where some loads could not be checked, only a failure is.
fn known((_, worst): &Found) -> Option<f64> {
    let (utilisation, _) = worst.found.as_ref()?;
    (worst.reason.is_none() || *utilisation > 1.0).then_some(*utilisation)
}

/// The distances along a member with their utilisations. A curve ends with its stretch, and at each station that has
/// no result. That of a single place has one point.
pub fn along_member(all: &[Found], stretches: &[[f64; 2]]) -> Vec<Vec<[f64; 2]>> {
    let mut stations = Vec::new();
    for found in all {
        if let [x] = found.0.at[..] {
            stations.push((x, known(found)));
        }
    }
    stations.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut curves = Vec::new();
    for &[from, to] in stretches {
        let within = Vec::from_iter(stations.iter().filter(|(x, _)| (from - 1e-9..=to + 1e-9).contains(x)));
        for run in within.split(|(_, utilisation)| utilisation.is_none()) {
            let curve = Vec::from_iter(run.iter().filter_map(|&&(x, utilisation)| Some([x, utilisation?])));
            match (curve.first(), curve.last()) {
                (Some(first), Some(last)) if first[0] == last[0] => {
                    curves.push(vec![[first[0], curve.iter().map(|point| point[1]).fold(0.0, f64::max)]]);
                }
                (Some(_), _) => curves.push(curve),
                (None, _) => {}
            }
        }
    }
    curves
}

/// The places on a slab, each with its utilisation if that is known.
pub fn over_slab(all: &[Found]) -> Vec<(Point, Option<f64>)> {
    let mut places = Vec::new();
    for found in all {
        if let [x, y] = found.0.at[..] {
            places.push(([x, y], known(found)));
        }
    }
    places
}
