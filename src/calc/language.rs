//! The languages of a report.

use serde::{Deserialize, Serialize};

/// A language that a report can be written in.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Deserialize, Serialize, schemars::JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Language {
    /// English, with a decimal point.
    #[default]
    En,
    /// Norwegian bokmål, with a decimal comma.
    Nb,
}
