//! Stretches of a member, and the grade of utilisation along them.

use crate::exhibit::Grade;

/// The distances to its two ends, which are the same for a single place.
pub type Stretch = [f64; 2];

/// Stretches that lie closer than this, in m, touch.
const TOUCHING: f64 = 1e-4;

/// In order, and with those that touch or overlap made one.
pub fn joined(mut stretches: Vec<Stretch>) -> Vec<Stretch> {
    stretches.sort_by(|a, b| a[0].total_cmp(&b[0]));
    let mut all: Vec<Stretch> = Vec::new();
    for [from, to] in stretches {
        match all.last_mut() {
            Some(last) if from <= last[1] + TOUCHING => last[1] = last[1].max(to),
            _ => all.push([from, to]),
        }
    }
    all
}

/// What some joined stretches leave of a member. A single place takes nothing from it.
pub fn outside(stretches: &[Stretch], length: f64) -> Vec<Stretch> {
    let (mut left, mut reached) = (Vec::new(), 0.0);
    for &[from, to] in stretches.iter().filter(|[from, to]| to > from).chain([&[length; 2]]) {
        if from > reached + TOUCHING {
            left.push([reached, from]);
        }
        reached = to;
    }
    left
}

/// Where some curves of utilisation have a grade or a worse one. They run straight between their points.
pub fn reaching(curves: &[&Vec<[f64; 2]>], grade: Grade) -> Vec<Stretch> {
    let reaches = |utilisation: f64| Grade::of(utilisation) >= grade;
    let mut stretches = Vec::new();
    for curve in curves {
        stretches.extend(curve.iter().filter(|point| reaches(point[1])).map(|point| [point[0]; 2]));
        for pair in curve.windows(2) {
            let [low, high] = if pair[0][1] <= pair[1][1] { [pair[0], pair[1]] } else { [pair[1], pair[0]] };
            if reaches(high[1]) {
                let share = if reaches(low[1]) { 0.0 } else { (grade.floor() - low[1]) / (high[1] - low[1]) };
                let start = low[0] + share * (high[0] - low[0]);
                stretches.push([start.min(high[0]), start.max(high[0])]);
            }
        }
    }
    joined(stretches)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_failure_reaches_to_where_the_line_crosses_one_and_never_over_a_gap() {
        let curves = [vec![[0.0, 0.5], [2.0, 1.5]], vec![[6.0, 1.25], [8.0, 0.75]], vec![[9.0, 1.001]]];
        let curves = Vec::from_iter(&curves);
        assert_eq!(reaching(&curves, Grade::Failing), [[1.0, 2.0], [6.0, 7.0], [9.0, 9.0]]);
        assert_eq!(outside(&reaching(&curves, Grade::Low), 10.0), [[2.0, 6.0], [8.0, 10.0]]);
    }

    #[test]
    fn a_place_without_any_resistance_fails_as_far_as_the_next_station() {
        let curve = vec![[0.0, 0.2], [1.0, f64::INFINITY], [2.0, 0.2], [3.0, 1.0]];
        assert_eq!(reaching(&[&curve], Grade::Failing), [[0.0, 2.0]]);
    }
}
