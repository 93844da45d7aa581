//! The keys of the project file. The doc comments here are the descriptions in the JSON Schema.

pub mod action;
pub mod bearing;
pub mod calculation;
pub mod check;
pub mod combination;
pub mod concrete;
pub mod coverage;
pub mod creep;
pub mod load;
pub mod material;
pub mod mcft;
pub mod report;
pub mod root;
pub mod scenario;
pub mod section;
pub mod sheet;
pub mod slab;
pub mod stage;
pub mod steel;
pub mod structure;
pub mod timber;
pub mod traffic;
pub mod uplift;
pub mod web;

use super::Name;

/// Declares blocks of the project file. An enum's variant is chosen by the key `type`, or `shape` for a shape.
macro_rules! blocks {
    ($($item:item)*) => {$(
        #[derive(Debug, Clone, serde::Deserialize, schemars::JsonSchema)]
        #[serde(rename_all = "snake_case")]
        $item
    )*};
}
pub(crate) use blocks;

blocks! {
    /// A named value, with what the report says of it.
    pub struct Parameter {
        /// A number with its unit, or an expression.
        pub value: Name,
        /// The unit in which it is shown.
        pub unit: Option<Name>,
        /// What it is, in words.
        #[serde(default)]
        pub description: String,
        /// The drawing, standard or clause that it comes from.
        #[serde(default)]
        pub source: String,
    }
}
