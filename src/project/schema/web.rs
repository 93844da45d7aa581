//! The calculation `web`: the webs of a whole girder, stage by stage.

use super::mcft::{CrackSpacing, Laws, Web};
use crate::project::kind::{Force, Margin, Position, Span};
use crate::project::{ListOr, Name, Placed, Several};

/// One force, or a list of [x, force] with straight lines between.
pub type AddedShear = ListOr<Force, Vec<(Position, Force)>>;

super::blocks! {
    pub struct Study {
        /// The girder or member, as MODEL.MEMBER where it belongs to another model. Its model needs stages.
        #[serde(alias = "girder")]
        pub member: Name,
        /// Where the study starts. The member's start when left out.
        pub from: Option<Position>,
        /// Where it ends. The member's end when left out.
        pub to: Option<Position>,
        /// Stretches, each as [from, to], that are left out, such as the width of a pier.
        #[serde(default)]
        pub except: Vec<[Position; 2]>,
        /// The stages whose stresses are wanted. The last one when left out.
        #[serde(default)]
        pub stages: Several<Name>,
        /// An entry of `traffic`, placed for the greatest shear on the finished structure, without a factor.
        pub traffic: Option<Name>,
        /// A shear force that is added to the size of the finished structure's: one value, or a list of [x, value].
        pub added_shear: Option<Placed<AddedShear>>,
        /// The longest segment with a V-γ curve of its own. A twelfth of the span when left out, and never more than an element.
        pub segment_length: Option<Span>,
        /// The concrete's laws, where they differ from the usual ones.
        #[serde(default)]
        pub laws: Laws,
        /// The web, where it is not to be found from the outline.
        #[serde(default)]
        pub web: Web,
        /// What sets the spacing of the cracks, where it is not to be found from the steel.
        #[serde(default)]
        pub crack_spacing: CrackSpacing,
        /// The cracks that an inspection found, which give the added sag.
        pub observed: Option<Inspection>,
    }

    pub struct Inspection {
        /// The stage of the inspection. The last of the study's stages when left out.
        pub stage: Option<Name>,
        /// The stage from which the plotted deflection counts. From the birth of each part when left out.
        pub since: Option<Name>,
        /// The cracked stretches. A later one overrules an earlier one.
        pub cracks: Placed<Vec<Placed<Cracks>>>,
    }

    pub struct Cracks {
        /// Where the stretch starts. The member's start when left out.
        pub from: Option<Position>,
        /// Where it ends. The member's end when left out.
        pub to: Option<Position>,
        /// The mean width of the cracks, or its range. The middle of it calibrates the shear strain.
        pub crack_width: Several<Margin>,
    }
}
