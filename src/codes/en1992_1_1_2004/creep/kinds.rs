//! The choices that a concrete's time-dependent behaviour rests on.

use schemars::JsonSchema;
use serde::Deserialize;

/// The class of cement: slow, normal or rapid hardening.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Deserialize, JsonSchema)]
pub enum Cement {
    S,
    #[default]
    N,
    R,
}

/// A model of ageing, creep and shrinkage.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Deserialize, JsonSchema)]
pub enum Model {
    /// EN 1992-1-1, annex B.
    #[default]
    #[serde(rename = "EN1992")]
    En1992,
    /// CEB-FIP Model Code 1990.
    #[serde(rename = "MC90")]
    Mc90,
}
