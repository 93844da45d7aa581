//! The widths of a polygon at its levels.

use super::polygon::Polygon;

/// The values that one coordinate has at the corners, in rising order.
fn levels(polygon: &Polygon, axis: usize) -> Vec<f64> {
    let mut levels: Vec<_> = polygon.rings().iter().flatten().map(|point| point[axis]).collect();
    levels.sort_by(f64::total_cmp);
    levels.dedup_by(|a, b| (*a - *b).abs() < 1e-9);
    levels
}

/// The longest stretch of one coordinate that has no corner. Along z that is the height of the webs.
/// With `thin`, only stretches count where a line across is not solid from side to side.
pub fn longest_stretch(polygon: &Polygon, axis: usize, thin: bool) -> Option<[f64; 2]> {
    let [low, high] = polygon.bounds().map(|corner| corner[1 - axis]);
    let levels = levels(polygon, axis);
    let counts = |[a, b]: &[f64; 2]| !thin || width(polygon, axis, (a + b) / 2.0) < high - low - 1e-9;
    levels
        .windows(2)
        .map(|pair| [pair[0], pair[1]])
        .filter(counts)
        .max_by(|a, b| (a[1] - a[0]).total_cmp(&(b[1] - b[0])))
}

/// The material on the line where one coordinate has a value.
pub fn width(polygon: &Polygon, axis: usize, level: f64) -> f64 {
    polygon.cut(axis, level).iter().map(|[a, b]| b - a).sum()
}

/// The least width between two levels.
pub fn narrowest(polygon: &Polygon, axis: usize, [a, b]: [f64; 2]) -> f64 {
    let (low, high) = (a.min(b), a.max(b));
    let corners = levels(polygon, axis).into_iter().flat_map(|level| [level - 1e-9, level + 1e-9]);
    let tried = corners.filter(|level| (low..high).contains(level)).chain([low + 1e-9, high - 1e-9]);
    tried.map(|level| width(polygon, axis, level)).fold(f64::INFINITY, f64::min)
}
