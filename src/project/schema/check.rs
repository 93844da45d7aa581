//! The `checks` block.

use super::{bearing, blocks, concrete, mcft, sheet, slab, steel, timber};
use crate::project::kind::{Frequency, Movement, Multiplier, Position, Span};
use crate::project::{Both, Name, Several};

pub type Check = Both<Extent, Kind>;

blocks! {
    #[derive(Default)]
    #[serde(default)]
    pub struct Extent {
        /// What the report calls it.
        pub title: Option<String>,
        /// The members or girders that are checked.
        #[serde(alias = "members")]
        pub member: Several<Name>,
        /// The slabs that are checked.
        pub slab: Several<Name>,
        /// The supports that are checked.
        #[serde(alias = "supports")]
        pub support: Several<Name>,
        /// Where the check starts. The member's start when left out.
        pub from: Option<Position>,
        /// Where it ends. The member's end when left out.
        pub to: Option<Position>,
        /// Only at these distances along the member.
        pub at: Several<Position>,
        /// Stretches, each as [from, to], that are left out, such as the width of a pier.
        pub except: Vec<[Position; 2]>,
        /// Only these criteria, such as `bending` and `shear`. All when left out.
        pub criteria: Several<Name>,
        /// The combinations or limit states to use, in place of each criterion's own limit state.
        pub combinations: Several<Name>,
        /// Only these load cases, traffic or action types act.
        pub only: Several<Name>,
    }

    pub enum Kind {
        /// A steel member to EN 1993.
        Steel(Box<steel::Check>),
        /// A timber member to EN 1995.
        Timber(Box<timber::Check>),
        /// Compression across the grain at a support.
        TimberBearing(Box<timber::Bearing>),
        /// A concrete member to its material's code.
        Concrete(Box<concrete::Check>),
        /// Punching at a column or a support.
        Punching(Box<concrete::Punching>),
        /// A web by the modified compression field theory.
        Mcft(Box<mcft::Check>),
        /// The given reinforcement and the shear of a slab.
        Slab(Box<slab::Check>),
        /// An elastomeric pad to EN 1337-3.
        Pad(Box<bearing::Pad>),
        /// The concrete under a bearing.
        BearingPressure(Box<bearing::Pressure>),
        /// Vertical displacement.
        Deflection(Deflection),
        /// The first frequency of vertical vibration.
        Frequency {
            /// The least that passes. The footbridge limit when left out.
            least: Option<Frequency>,
            /// The load cases whose weight vibrates. The permanent ones when left out.
            #[serde(default)]
            mass: Several<Name>,
        },
        /// A rule of your own, along a member or at a support.
        Sheet(Box<sheet::Check>),
        /// Something that the report must list as not checked.
        NotChecked {
            /// Why it was not checked.
            reason: String,
            /// The topics that it waives. When left out, all that is open in the parts that it names.
            #[serde(default)]
            topic: Several<super::coverage::Topic>,
        },
    }

    pub struct Deflection {
        /// The span over the largest deflection allowed, as 350 for L/350.
        pub ratio: Option<Multiplier>,
        /// The largest deflection allowed, in place of `ratio`.
        pub limit: Option<Movement>,
        /// The length that `ratio` applies to. That of each span when left out.
        pub span: Option<Span>,
        /// Whether timber creeps by 1 + ψ2·kdef. True when left out.
        pub creep: Option<bool>,
        /// The clause that the limit comes from.
        #[serde(default)]
        pub clause: String,
    }
}

impl Kind {
    /// Whether it has a criterion that limits the cracks in concrete.
    pub fn controls_cracks(&self) -> bool {
        match self {
            Self::Concrete(check) => check.crack_width.is_some() || check.exposure.is_some(),
            Self::Slab(check) => check.crack_width.is_some() || check.exposure.is_some(),
            _ => false,
        }
    }
}
