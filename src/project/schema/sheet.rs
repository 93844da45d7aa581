//! The engineer's own sheets, as calculations and as checks.

use super::blocks;
use super::coverage::{Claim, Topic};
use crate::codes::LimitState;
use crate::project::{Either, Name, Placed, Several, Table};

blocks! {
    pub struct Sheet {
        /// What the report calls it.
        pub title: Option<String>,
        /// The standard and clause that it follows.
        #[serde(default)]
        pub clause: String,
        /// Its lines in order, by symbol: a value, a result by name, or a formula in the symbols above it.
        pub values: Table<Either<Name, Line>>,
        /// Conditions outside which the sheet says nothing, as in `f_ck <= 60 MPa`.
        #[serde(default)]
        pub valid_if: Several<Name>,
        /// What must hold, as in `M_Ed <= M_Rd`. With it, the sheet counts as a check.
        pub criterion: Option<Name>,
        /// What its criterion verifies of the members, slabs or supports.
        #[serde(default)]
        pub covers: Several<Placed<Claim>>,
    }

    pub struct Check {
        /// The standard and clause that it follows.
        #[serde(default)]
        pub clause: String,
        /// The limit state whose combinations it takes. The ultimate one when left out.
        pub limit_state: Option<LimitState>,
        /// The topics that it verifies, where it is checked.
        #[serde(default)]
        pub covers: Several<Placed<Topic>>,
        /// Its lines in order, by symbol. They can use the values of the station, such as `M_y_Ed`, `h` and `f_y`.
        #[serde(default)]
        pub values: Table<Either<Name, Line>>,
        /// Conditions outside which a station is not checked, as in `f_ck <= 60 MPa`.
        #[serde(default)]
        pub valid_if: Several<Name>,
        /// What must hold at every station, as in `abs(M_y_Ed) <= M_Rd`.
        pub criterion: Name,
    }

    /// A line of a sheet. It has one of `value`, `cases` and `table`.
    pub struct Line {
        /// A number with its unit, or an expression.
        pub value: Option<Name>,
        /// Formulas with conditions. The first whose condition holds gives the value.
        pub cases: Option<Placed<Vec<Branch>>>,
        /// A table in which the value is looked up.
        pub table: Option<Placed<Lookup>>,
        /// The unit in which it is shown.
        pub unit: Option<Name>,
        /// What it is, in words.
        #[serde(default)]
        pub description: String,
        /// The drawing, standard or clause that it comes from.
        #[serde(default)]
        pub source: String,
    }

    /// One of the cases of a line.
    pub struct Branch {
        /// When it applies, as in `d <= 200 mm`. The last case may leave it out, and then takes the rest.
        #[serde(rename = "if")]
        pub condition: Option<Name>,
        /// A number with its unit, or an expression.
        pub value: Name,
        /// The clause of this case, in place of that of the line.
        pub source: Option<String>,
    }

    /// A table, which is never read beyond its ends.
    pub struct Lookup {
        /// The expression that is looked up among the heads of the rows.
        pub by: Name,
        /// Each with its head and then its value, or a value for each column.
        pub rows: Vec<Placed<Vec<Name>>>,
        /// The expression that is looked up among the heads of the columns, if there are any.
        pub across: Option<Name>,
        /// The heads of the columns.
        #[serde(default)]
        pub columns: Vec<Name>,
        /// How it is read between two heads. Linearly when left out.
        pub between: Option<Between>,
    }

    #[derive(Copy)]
    pub enum Between {
        /// By linear interpolation.
        Linear,
        /// At the head below the value.
        NextLower,
        /// At the head above the value.
        NextHigher,
    }
}
