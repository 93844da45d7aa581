//! The `rules`, `rule_sets` and `combinations` blocks.

use super::blocks;
use crate::calc::{Text, text};
use crate::codes::{Annex, LimitState, Status};
use crate::project::kind::Ratio;
use crate::project::{Either, Name, Several, Table};

blocks! {
    #[derive(Default)]
    #[serde(default)]
    pub struct Rules {
        /// Where the values that a Eurocode leaves open come from.
        pub annex: Annex,
        /// The rule set that generates the combinations: EN1990, R412, one of `rule_sets`, or none. EN1990 when left out.
        pub combinations: Option<Name>,
        /// Values that replace the built-in ones, by name, as in `en1993.gamma_M1: 1.05`.
        pub set: Table<Either<Name, Replacement>>,
        /// The values, or whole standards, that the engineer has checked against their source.
        pub confirmed: Vec<Name>,
    }

    pub struct Replacement {
        /// The new value.
        pub value: Name,
        /// Why, or where it comes from.
        pub source: String,
    }

    pub struct RuleSet {
        /// The standard and edition.
        pub title: String,
        /// Named factors, which the combinations use in expressions.
        #[serde(default)]
        pub factors: Table<NamedFactor>,
        /// Its combinations by name.
        pub combinations: Table<Expression>,
    }

    pub struct NamedFactor {
        /// Its value.
        pub value: Ratio,
        /// Its value under `annex: recommended`, where that differs.
        pub recommended: Option<Ratio>,
        /// What it is, in words.
        #[serde(default)]
        pub description: String,
        /// The same in Norwegian.
        pub description_nb: Option<String>,
        /// The clause or table that it comes from.
        #[serde(default)]
        pub source: String,
        /// How far it can be trusted.
        #[serde(default)]
        pub status: Status,
        /// With `status: confirmed`, the public work that has the same value.
        #[serde(default)]
        pub confirmed_in: String,
        /// The public work that has the same value as `annex: recommended`.
        #[serde(default)]
        pub recommended_confirmed_in: String,
        /// The factor whose place it takes on some loads.
        pub replaces: Option<StandIn>,
        /// Makes it a choice of 0 or 1, with the sentence that the report prints for each.
        pub readings: Option<[String; 2]>,
        /// The same in Norwegian.
        pub readings_nb: Option<[String; 2]>,
    }

    pub struct StandIn {
        /// The factor that the combinations name.
        pub factor: Name,
        /// The loads that take this one in its place.
        #[serde(rename = "for")]
        pub on: Marked,
    }

    #[derive(Copy, PartialEq, Eq)]
    pub enum Marked {
        /// The lane load of a vehicle with `lane_load_apart`.
        LaneLoad,
        /// A load case with `with_traffic`.
        WindWithTraffic,
    }

    pub struct Expression {
        /// What the report calls it.
        pub title: Option<String>,
        /// The same in Norwegian.
        pub title_nb: Option<String>,
        /// The checks that it serves.
        pub limit_state: LimitState,
        /// The clause that it comes from.
        #[serde(default)]
        pub clause: String,
        /// For each permanent action, one factor or [adverse, favourable].
        pub permanent: Table<Several<Name>>,
        /// For each variable action, its factor when it leads. Each leads in turn; `traffic+crowd` lead together.
        #[serde(default)]
        pub leading: Table<Name>,
        /// For each variable action, its factor when it does not lead.
        #[serde(default)]
        pub accompanying: Table<Name>,
        /// The least factor on an accompanying action in the control of cracks. Where it raises one, those checks take a
        /// combination of their own, with `_cracks` after its name.
        pub least_for_cracks: Option<Name>,
        /// For a leading action, those that then stay away.
        #[serde(default)]
        pub without: Table<Several<Name>>,
        /// Whether it applies only when one of its leading actions acts.
        #[serde(default)]
        pub needs_leading: bool,
        /// A choice among the factors. The combination applies only while that is 1.
        pub when: Option<Name>,
        /// A choice among the factors. The combination applies only while that is 0.
        pub unless: Option<Name>,
        /// A choice among the factors. While it is 1, braking is one load with its traffic.
        pub braking_joins_traffic: Option<Name>,
        /// A choice among the factors. While it is 1, traffic stays when the wind that acts with traffic leads.
        pub wind_keeps_traffic: Option<Name>,
    }

    pub struct Combination {
        /// What the report calls it.
        pub title: Option<String>,
        /// The checks that it serves. Without it, only those that name it.
        pub limit_state: Option<LimitState>,
        /// For each load case, traffic or action type: one factor, or [adverse, favourable].
        pub factors: Table<Several<Ratio>>,
        /// The clause that it comes from.
        #[serde(default)]
        pub clause: String,
    }
}

impl Marked {
    pub fn text(self) -> Text {
        match self {
            Self::LaneLoad => text!("lane load", "jevnt fordelt trafikklast"),
            Self::WindWithTraffic => text!("wind with traffic", "vind med trafikk"),
        }
    }
}
