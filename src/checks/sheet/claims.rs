//! Refuses a sheet that says it covers what it cannot have verified.

use crate::analysis::component::{MY, MZ, N, T, VY, VZ};
use crate::codes::LimitState;
use crate::diag::Diagnostic;
use crate::project::Placed;
use crate::project::schema::coverage::Topic;

/// The forces of which a criterion must read one to verify a topic of a member, and their symbols.
fn forces(topic: Topic) -> Option<(&'static [usize], &'static str)> {
    match topic {
        Topic::Bending => Some((&[MY, MZ], "`M_y_Ed` or `M_z_Ed`")),
        Topic::Axial => Some((&[N], "`N_Ed`")),
        Topic::Shear => Some((&[VZ, VY], "`V_z_Ed` or `V_y_Ed`")),
        Topic::Torsion => Some((&[T], "`T_Ed`")),
        _ => None,
    }
}

/// Whether a topic is one of strength, which service loads do not verify.
fn is_of_strength(topic: Topic) -> bool {
    match topic {
        Topic::Bending
        | Topic::Axial
        | Topic::Shear
        | Topic::Torsion
        | Topic::Stability
        | Topic::WebBearing
        | Topic::Anchorage
        | Topic::CrossGrain
        | Topic::TimberBearing
        | Topic::Punching => true,
        Topic::Detailing
        | Topic::Bearing
        | Topic::Uplift
        | Topic::Service
        | Topic::Vibration
        | Topic::Construction
        | Topic::Accidents
        | Topic::Fatigue
        | Topic::Connections
        | Topic::Foundations
        | Topic::Other => false,
    }
}

/// `components` are the design forces that the criterion of a member rests on. A support has none.
pub fn validate(
    claim: &Placed<Topic>,
    limit_state: LimitState,
    components: Option<&[usize]>,
) -> Result<(), Diagnostic> {
    if is_of_strength(claim.inner) && limit_state != LimitState::Ultimate {
        return Err(Diagnostic::at(claim.place, "only a sheet in the ultimate limit state can cover this")
            .hint("a rule for service covers `service`"));
    }
    if let Some(((needed, symbols), components)) = forces(claim.inner).zip(components)
        && !needed.iter().any(|component| components.contains(component))
    {
        return Err(Diagnostic::at(claim.place, format!("to cover this, the criterion must depend on {symbols}"))
            .hint("a sheet with typed forces belongs under `calculations`, where it can say what it covers too"));
    }
    Ok(())
}
