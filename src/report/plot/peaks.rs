//! The points of a line that are worth a number.

/// A point in the units that the plot shows.
pub type Plotted = (f64, f64);

/// A peak below this share of the plot's largest value gets no number.
const LEAST_SHARE: f64 = 0.06;

/// Whether a point is at least as far from zero, on its own side, as a value.
fn beats(point: Plotted, value: f64) -> bool {
    value * point.1.signum() <= point.1.abs() * (1.0 + 1e-9)
}

/// The points that stand out from all within some reach of them. A level stretch counts once.
pub fn peaks(points: &[Plotted], largest: f64, reach: f64) -> Vec<Plotted> {
    let mut peaks: Vec<Plotted> = Vec::new();
    let mut level = None;
    for (i, &point) in points.iter().enumerate().filter(|(_, point)| point.1.abs() > LEAST_SHARE * largest) {
        let is_level_with = |value: f64| (point.1 - value).abs() <= 1e-6 * largest;
        // Stations may lie further apart than the reach, so the nearest other one on each side counts too.
        let is_apart = |other: &&Plotted| other.0 != point.0;
        let sides = [points[..i].iter().rev().find(is_apart), points[i..].iter().find(is_apart)];
        let near = points.iter().filter(|other| (other.0 - point.0).abs() <= reach);
        if !level.is_some_and(is_level_with)
            && sides.into_iter().flatten().chain(near).all(|other| beats(point, other.1))
        {
            peaks.push(point);
        }
        level = peaks.last().is_some_and(|peak| is_level_with(peak.1)).then_some(point.1);
    }
    peaks
}
