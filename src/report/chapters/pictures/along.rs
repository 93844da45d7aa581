//! The utilisations of a member's checks along it. No line crosses a stretch that has no result.

use super::utilisation::stretches::{joined, outside};
use crate::calc::{Text, text};
use crate::checks::Check;
use crate::exhibit::{Axis, Gaps, Plot, Style};
use crate::model::structure::Member;
use crate::report::chapters::along;

/// A higher utilisation is drawn as this, so that the limit of 1 can still be seen.
const HIGHEST_DRAWN: f64 = 10.0;
/// Breaks a line.
const NO_VALUE: [f64; 2] = [f64::NAN; 2];

fn varies(check: &Check) -> bool {
    let varies = |curve: &Vec<[f64; 2]>| curve.iter().any(|point| (point[1] - check.curves[0][0][1]).abs() > 1e-9);
    check.curves.iter().filter(|curve| curve.len() > 1).any(varies)
}

fn without_result(member: &Member, check: &Check) -> Vec<[f64; 2]> {
    let covered = check.curves.iter().filter_map(|curve| Some([curve.first()?[0], curve.last()?[0]]));
    outside(&joined(covered.collect()), member.length())
}

/// The stretches in which one of some checks has no result. The checks are named unless all lack the same.
fn gaps(member: &Member, checks: &[&Check]) -> Option<Gaps> {
    let each = Vec::from_iter(checks.iter().map(|check| without_result(member, check)));
    let stretches = joined(each.concat());
    let lacking = checks.iter().zip(&each).filter(|(_, own)| !own.is_empty()).map(|(check, _)| check.title.clone());
    let label = match each.iter().all(|own| *own == stretches) {
        true => text!("Not checked", "Ikke kontrollert"),
        false => text!("Not checked: {}", "Ikke kontrollert: {}", Text::list(lacking.clone(), "; ")),
    };
    (!stretches.is_empty()).then_some(Gaps { stretches, label })
}

/// Nothing unless one of the checks varies along the member.
pub fn utilisation_along(member: &Member, checks: &[Check]) -> Option<Plot> {
    if !checks.iter().any(varies) {
        return None;
    }
    // A constant line tells little, unless it is the one that fails.
    let is_drawn = |check: &&Check| varies(check) || (check.verdict() == Some(false) && !check.curves.is_empty());
    let drawn = Vec::from_iter(checks.iter().filter(is_drawn));
    let caption = text!("Utilisation along {}", "Utnyttelse langs {}", member.name.text);
    let mut plot = along(member, caption, Axis::new(text!("utilisation", "utnyttelse"), ""));
    for check in &drawn {
        let mut points = Vec::new();
        for curve in &check.curves {
            points.extend(curve.iter().map(|&[x, utilisation]| [x, utilisation.min(HIGHEST_DRAWN)]));
            points.push(NO_VALUE);
        }
        plot.add(check.title.clone(), Style::Line, points);
    }
    // An empty area makes the axis start from zero.
    plot.add(Text::default(), Style::Area, []);
    Some(Plot { levels: vec![1.0], peaks: false, gaps: gaps(member, &drawn), ..plot })
}
