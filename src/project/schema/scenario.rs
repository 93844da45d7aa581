//! The `scenarios`, `limits` and `comparisons` blocks.

use super::{Parameter, blocks};
use crate::project::{Either, Name, Placed, Several, Table, Unread};

/// New values by the name of a parameter, or by a key path such as `materials.steel.fy`.
pub type Settings = Table<Placed<Unread>>;

blocks! {
    #[derive(Default)]
    #[serde(default)]
    pub struct Scenario {
        /// What the report calls it.
        pub title: Option<String>,
        /// What differs from the project.
        pub set: Settings,
        /// For a parameter or key path, a list of values; or under any name, named sets of values. All pairings are run.
        pub sweep: Table<Either<Vec<Name>, Table<Settings>>>,
        /// The checks to show, by their id or its beginning. All when left out, and none for an empty list.
        pub checks: Option<Several<Name>>,
        /// Further results to show, as expressions.
        pub results: Table<Either<Name, Parameter>>,
        /// The result or parameter that the others are plotted against. The first list of the sweep when left out.
        pub against: Option<Name>,
        /// A plot of a girder's vertical displacement in every case.
        pub displacement: Option<Displacement>,
    }

    pub struct Displacement {
        /// The girder, as MODEL.GIRDER where it belongs to another model.
        pub member: Name,
        /// The stage that is shown.
        pub stage: Name,
        /// The stage from which it counts. From the birth of each part when left out.
        pub since: Option<Name>,
        /// Under the name of each shaded band, the cases that it spans. The first of them is drawn as a line.
        #[serde(default)]
        pub bands: Table<Vec<Name>>,
    }

    pub struct Limit {
        /// What the report calls it.
        pub title: Option<String>,
        /// The parameter or key path that is varied.
        pub vary: Name,
        /// Where the search starts.
        pub from: Name,
        /// Where it ends.
        pub to: Name,
        /// The checks to follow, by their id or its beginning. All that the varied input affects, when left out.
        #[serde(default)]
        pub checks: Several<Name>,
        /// What else differs from the project.
        #[serde(default)]
        pub set: Settings,
    }

    pub struct Comparison {
        /// What the report calls it.
        pub title: String,
        /// Its rows.
        pub rows: Vec<Row>,
    }

    pub struct Row {
        /// A short label.
        #[serde(default)]
        pub id: String,
        /// What is compared.
        pub what: String,
        /// The figure from elsewhere, with its unit.
        pub published: Name,
        /// An expression of results.
        pub computed: Name,
        /// The scenario that the results are taken from; a case of a sweep as `SCENARIO/CASE`.
        pub scenario: Option<Name>,
        /// Why they differ.
        #[serde(default)]
        pub note: String,
    }
}
