//! The kinds of warning. A project names one of them to acknowledge it.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// What a warning is about. Its name in a project file is released with it, and keeps its meaning.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Concern {
    /// A comma in a list may be a decimal sign.
    DecimalComma,
    /// A name can be read in two ways.
    AmbiguousName,
    /// A number in a table or in prose can be read in two ways.
    AmbiguousNumber,
    /// Prose relies on a condition that does not hold, or types a verdict that the results contradict.
    StaleText,
    /// A picture cannot be drawn as it is meant.
    Picture,
    /// The typesetter has a doubt about a template.
    Typesetting,

    /// A strength, modulus, weight, factor or size lies outside the usual range.
    UnusualValue,
    /// A weight acts upward.
    UpwardWeight,
    /// A checked member has less permanent load than it weighs.
    NoSelfWeight,
    /// A load is given twice.
    DoubledLoad,
    /// A load enters no combination, or no ultimate one.
    UnusedLoad,
    /// A load that is always there excludes another.
    PermanentExcludes,
    /// A vehicle does not belong to the rules in force, or a part of the traffic has no effect.
    Traffic,

    /// Parts touch, and nothing joins them.
    NotJoined,
    /// A member is so nearly plumb that a slight lean turns its section.
    OffPlumb,
    /// A spring pulls under the permanent loads.
    SpringPulls,
    /// Bars overlap, or lie too close.
    BarsDoNotFit,
    /// A tendon lies outside the concrete.
    TendonOutside,
    /// A loss of material has nothing to act on, or not the effect that it asks for.
    DamageWithoutEffect,
    /// A slab's mesh is coarse for its span.
    CoarseMesh,
    /// Statics cannot tell the shares of some supports apart.
    RedundantSupports,
    /// Round-off may spoil the results.
    RoundOff,

    /// A tendon is stressed beyond its limit.
    JackingStress,
    /// A tendon has no losses over time.
    NoLongTermLosses,
    /// A load case does not take part in the stages as its action suggests.
    StagedLoad,
    /// A deflection holds what happened before the member was built.
    StagedDeflection,

    /// A check of strength runs under no ultimate combination.
    ServiceLoadsOnly,
    /// A check asks for nothing that occurs.
    EmptyCheck,
    /// A check of the type `not_checked` waives all that is open in a part that has other checks.
    WideWaiver,
    /// A search for a limit does not answer what it was asked.
    Limit,
    /// An entry under `acknowledge` accepts no warning.
    IdleAcknowledgement,
}
