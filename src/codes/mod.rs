//! The standards, a folder for each: their values as data, and their formulas as sheets.
//! A check gathers the values, chooses the formulas, and only itself writes the ratio or the greatest of several
//! that is its utilisation. Knows nothing of the solver or of the project file.

mod derivation;
pub mod en1337_3_2005;
pub mod en1990_2002;
pub mod en1991_1_1_2002;
pub mod en1991_1_3_2003;
pub mod en1991_1_4_2005;
pub mod en1991_1_5_2003;
pub mod en1991_2_2003;
pub mod en1992_1_1_2004;
pub mod en1992_2_2005;
pub mod en1993_1_1_2005;
pub mod en1995_1_1_2004;
pub mod mcft_1986;
pub mod mechanics;
pub mod ns3473_2003;
mod r412_2014;
mod rules;
mod status;
#[cfg(test)]
pub mod testing;
#[cfg(test)]
mod tests;
mod writing;

pub use derivation::Derivation;
pub use rules::{Annex, Rule, Rules, data};
pub use status::Status;

use crate::calc::Text;
use serde::Deserialize;

/// The built-in combination rules and vehicles, in the form in which a project gives its own.
pub const RULE_SETS: [&str; 2] = [include_str!("en1990_2002/combinations.yaml"), r412_2014::COMBINATIONS];
pub const VEHICLES: [&str; 2] = [include_str!("en1991_2_2003/vehicles.yaml"), r412_2014::VEHICLES];

/// A utilisation, or the reason why none can be given. A reason is never a pass.
pub type Outcome = Result<f64, Text>;

/// The forces on a cross-section, about its gross centroid. Tension and sagging are positive.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Forces {
    pub n: f64,
    pub vy: f64,
    pub vz: f64,
    pub t: f64,
    pub my: f64,
    pub mz: f64,
}

/// How long an action lasts, the longest first (EN 1995-1-1, 2.3.1.2).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Deserialize, schemars::JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Duration {
    #[default]
    Permanent,
    Long,
    Medium,
    Short,
    Instantaneous,
}

/// The kind of combination that a criterion is checked under, unless the project names others.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, schemars::JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum LimitState {
    Ultimate,
    Characteristic,
    Infrequent,
    Frequent,
    QuasiPermanent,
    /// Static equilibrium, in which supports must not lift off.
    Equilibrium,
    /// With an accidental load. The checks of strength take it beside the ultimate state.
    Accidental,
}

/// The keys of the limit states, from the least onerous in service.
pub const LIMIT_STATES: [(&str, LimitState); 7] = [
    ("quasi_permanent", LimitState::QuasiPermanent),
    ("frequent", LimitState::Frequent),
    ("infrequent", LimitState::Infrequent),
    ("characteristic", LimitState::Characteristic),
    ("ultimate", LimitState::Ultimate),
    ("equilibrium", LimitState::Equilibrium),
    ("accidental", LimitState::Accidental),
];

impl LimitState {
    /// Whether it concerns use, and not safety.
    pub fn is_service(self) -> bool {
        match self {
            Self::Characteristic | Self::Infrequent | Self::Frequent | Self::QuasiPermanent => true,
            Self::Ultimate | Self::Equilibrium | Self::Accidental => false,
        }
    }
}
