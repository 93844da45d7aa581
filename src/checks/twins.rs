//! Checks of one criterion on one part, which make up for the loads that another leaves out.

use super::check::Check;
use super::roles::{Role, Roles};
use crate::analysis::NEAR;

/// Whether some stretches, in the order of their starts, cover another.
fn cover(stretches: &[[f64; 2]], [from, to]: [f64; 2]) -> bool {
    let mut reached = None;
    for &[start, end] in stretches {
        let so_far = reached.unwrap_or(from);
        if start <= so_far + NEAR && end >= so_far - NEAR {
            reached = Some(end);
        }
    }
    reached.is_some_and(|reached| reached >= to - NEAR)
}

/// The checks of strength that leave some loads out, unless checks of the same thing hold them all along.
pub fn leaving_out(checks: &[Check], role: impl Fn(&Roles) -> Role) -> Vec<&Check> {
    let is_made_up_for = |check: &Check| {
        let twins = Vec::from_iter(
            checks.iter().filter(|other| role(&other.roles) == Role::Weighed && check.is_twin_of(other)),
        );
        let mut covered = Vec::from_iter(twins.iter().flat_map(|twin| twin.roles.stretches.iter().copied()));
        covered.sort_by(|a, b| a[0].total_cmp(&b[0]));
        !twins.is_empty() && check.roles.stretches.iter().all(|&stretch| cover(&covered, stretch))
    };
    checks.iter().filter(|check| role(&check.roles) == Role::LeftOut && !is_made_up_for(check)).collect()
}
