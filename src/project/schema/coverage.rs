//! What must be verified of a part, and the blocks that say it is verified elsewhere or need not be.

use super::blocks;
use crate::project::kind::Position;
use crate::project::{Name, Several};

/// Something that may have to be verified of a member, a slab or a support.
#[derive(
    Debug,
    Clone,
    Copy,
    Default,
    PartialEq,
    Eq,
    Hash,
    PartialOrd,
    Ord,
    serde::Serialize,
    serde::Deserialize,
    schemars::JsonSchema,
)]
#[serde(rename_all = "snake_case")]
pub enum Topic {
    /// The resistance to bending, with the axial force that comes with it.
    Bending,
    /// The resistance to an axial force.
    Axial,
    /// The resistance to shear, and the buckling of a web in shear.
    Shear,
    /// The resistance to torsion.
    Torsion,
    /// Buckling of the member or of its compressed plates.
    Stability,
    /// A steel web over a bearing or under a concentrated load.
    WebBearing,
    /// The anchorage and the laps of bars.
    Anchorage,
    /// Tension across the grain of curved, tapered or notched timber.
    CrossGrain,
    /// The pressure across the grain of timber on a support.
    TimberBearing,
    /// Punching of a slab.
    Punching,
    /// The least and the most steel, and its spacing.
    Detailing,
    /// A bearing, and the pressure on what it touches.
    Bearing,
    /// Whether a support stays down.
    Uplift,
    /// Deflections, cracks and stresses in service.
    Service,
    /// Natural frequencies.
    Vibration,
    /// The stages before the structure is finished.
    Construction,
    /// Accidental loads.
    Accidents,
    /// Fatigue.
    Fatigue,
    /// Bolts, rivets, welds and other joints.
    Connections,
    /// The foundations and the ground.
    Foundations,
    /// Anything else.
    #[default]
    Other,
}

blocks! {
    /// Something that is open, and that the engineer says need not be checked here.
    pub struct Waiver {
        /// The members or girders, with `MODEL.` before those of a further model.
        #[serde(default, alias = "members")]
        pub member: Several<Name>,
        /// The slabs.
        #[serde(default)]
        pub slab: Several<Name>,
        /// The supports.
        #[serde(default, alias = "supports")]
        pub support: Several<Name>,
        /// Further models, for all their parts.
        #[serde(default)]
        pub model: Several<Name>,
        /// What is waived. It may be left out only for a whole model.
        #[serde(default)]
        pub topic: Several<Topic>,
        /// Where it starts along a member. The member's start when left out.
        pub from: Option<Position>,
        /// Where it ends. The member's end when left out.
        pub to: Option<Position>,
        /// Why it need not be checked. The report prints it.
        pub reason: Name,
    }

    /// What an own sheet verifies.
    pub struct Claim {
        /// The members or girders, with `MODEL.` before those of a further model.
        #[serde(default, alias = "members")]
        pub member: Several<Name>,
        /// The slabs.
        #[serde(default)]
        pub slab: Several<Name>,
        /// The supports.
        #[serde(default, alias = "supports")]
        pub support: Several<Name>,
        /// What it verifies of them.
        pub topic: Several<Topic>,
        /// Where it starts along a member. The member's start when left out.
        pub from: Option<Position>,
        /// Where it ends. The member's end when left out.
        pub to: Option<Position>,
    }
}
