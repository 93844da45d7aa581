//! The engineer's own calculation sheets.

use super::{Parameter, blocks};
use crate::project::{Either, Name, Table};

blocks! {
    pub struct Sheet {
        /// What the report calls it.
        pub title: Option<String>,
        /// The standard and clause that it follows.
        #[serde(default)]
        pub clause: String,
        /// Its lines in order, by symbol: a value, a result by name, or a formula in the symbols above it.
        pub values: Table<Either<Name, Parameter>>,
        /// What must hold, as in `M_Ed <= M_Rd`. With it, the sheet counts as a check.
        pub criterion: Option<Name>,
    }
}
