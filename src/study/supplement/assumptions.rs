//! Which of the assumed inputs matter most to each governing check.

use crate::checks::Check;
use crate::project::after;
use crate::study::Assessment;
use crate::study::scenario::{Sensitivity, governing};

/// A smaller change of a utilisation does not show in its three decimals.
const LEAST_CHANGE: f64 = 5e-4;

/// What one assumed number does to a utilisation.
pub struct Shift {
    /// The number's key path, and its value as the project gives it.
    pub path: String,
    pub value: String,
    /// What the number was multiplied by, and the utilisation then.
    pub factor: f64,
    pub utilisation: f64,
}

/// How one governing check depends on the assumptions.
pub struct Dependence<'a> {
    pub check: &'a Check,
    /// Its utilisation in the project as given.
    pub given: f64,
    /// The assumptions that move it, the one that moves it most first.
    pub shifts: Vec<Shift>,
    /// The paths of those that leave it without a verdict.
    pub preventing: Vec<String>,
}

/// The outcome of varying each assumed number by a tenth.
pub struct Assumptions<'a> {
    /// Empty if nothing was varied.
    pub checks: Vec<Dependence<'a>>,
    /// The paths of the assumptions that were not varied.
    pub not_varied: Vec<&'a str>,
}

/// `rank` is the check's place among the governing ones.
fn dependence<'a>(check: &'a Check, rank: usize, varied: &[Sensitivity]) -> Option<Dependence<'a>> {
    let given = check.utilisation?;
    let mut shifts = Vec::new();
    let mut preventing = Vec::new();
    for one in varied {
        match one.utilisations[rank] {
            None => preventing.push(one.path.clone()),
            Some(utilisation) if (utilisation - given).abs() >= LEAST_CHANGE => {
                shifts.push(Shift {
                    path: one.path.clone(),
                    value: one.value.clone(),
                    factor: one.factor,
                    utilisation,
                });
            }
            Some(_) => {}
        }
    }
    let change = |shift: &Shift| (shift.utilisation - given).abs();
    shifts.sort_by(|a, b| change(b).total_cmp(&change(a)));
    Some(Dependence { check, given, shifts, preventing })
}

impl<'a> Assumptions<'a> {
    /// Runs the project again for each assumed number.
    pub fn vary(assessment: &'a Assessment) -> Self {
        let varied = assessment.sensitivities();
        let mut checks = Vec::new();
        if !varied.is_empty() {
            for (rank, check) in governing(assessment.study()).into_iter().enumerate() {
                checks.extend(dependence(check, rank, &varied));
            }
        }
        let paths = assessment.project.source.assumptions.iter().map(|assumption| assumption.path.as_str());
        let not_varied = paths.filter(|path| varied.iter().all(|one| after(&one.path, path).is_none())).collect();
        Self { checks, not_varied }
    }
}
