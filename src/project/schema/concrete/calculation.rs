//! The calculations on a concrete section.

use super::bars::Axis;
use super::check::Check;
use crate::project::kind::{Diameter, Factor, Force, Moment, Multiplier, Size, Span};
use crate::project::schema::blocks;
use crate::project::schema::section::Losses;
use crate::project::{Name, Placed};

blocks! {
    pub struct BendingResistance {
        /// A name from `sections`.
        pub section: Name,
        /// The axial force at the gross concrete centroid, positive in tension; 0 when left out.
        #[serde(rename = "N")]
        pub n: Option<Force>,
        /// What the section has lost.
        pub damage: Option<Losses>,
    }

    pub struct InteractionDiagram {
        /// A name from `sections`.
        pub section: Name,
        /// The axis of bending; y when left out.
        pub axis: Option<Axis>,
        /// How many points the closed curve has; 100 when left out.
        pub points: Option<Multiplier>,
        /// What the section has lost.
        pub damage: Option<Losses>,
    }

    /// Section forces about the gross centroid. One that is left out is zero.
    #[derive(Default)]
    pub struct SectionForces {
        /// Positive in tension.
        #[serde(rename = "N")]
        pub n: Option<Force>,
        /// The sideways shear force.
        #[serde(rename = "Vy")]
        pub vy: Option<Force>,
        /// The vertical shear force.
        #[serde(rename = "Vz")]
        pub vz: Option<Force>,
        /// The torque.
        #[serde(rename = "T")]
        pub t: Option<Moment>,
        /// Positive when sagging.
        #[serde(rename = "My")]
        pub my: Option<Moment>,
        /// Positive with tension on the -y side.
        #[serde(rename = "Mz")]
        pub mz: Option<Moment>,
    }

    pub struct RequiredSteel {
        /// A name from `sections`. Its own bars are not counted.
        pub section: Name,
        /// A reinforcement.
        pub material: Name,
        /// The design forces N, My and T.
        pub forces: Placed<SectionForces>,
        /// From the top to the centre of the top steel.
        pub top: Size,
        /// From the bottom to the centre of the bottom steel.
        pub bottom: Size,
        /// The bar size, for a grade whose strength depends on it. The lowest strength when left out.
        pub diameter: Option<Diameter>,
        /// The slope of the torsion struts; 1 when left out.
        pub cot_theta: Option<Multiplier>,
        /// Whether the face in tension gets at least the minimum steel; true when left out.
        pub minimum_steel: Option<bool>,
    }

    pub struct SectionCheck {
        /// A name from `sections`.
        pub section: Name,
        /// The design forces of the ultimate limit state.
        pub forces: Option<SectionForces>,
        /// The forces of the service limit state.
        pub service: Option<SectionForces>,
        /// The permanent load's forces, for creep in a column. All of the load when left out.
        pub permanent: Option<SectionForces>,
        /// The span or the column's height, where a criterion needs it.
        pub span: Option<Span>,
        /// The size of the largest design moment nearby with the sign of My, which limits the tension that shear adds.
        pub largest_moment: Option<Moment>,
        /// The keys of a check of the type `concrete`.
        #[serde(default)]
        pub check: Check,
        /// What the section has lost.
        pub damage: Option<Losses>,
    }

    pub struct CrackedSection {
        /// A name from `sections`.
        pub section: Name,
        /// The service forces N, My and Mz, if stresses are wanted.
        pub forces: Option<SectionForces>,
        /// The creep coefficient that lowers the concrete's modulus; 0 when left out.
        pub phi: Option<Factor>,
        /// What the section has lost.
        pub damage: Option<Losses>,
    }
}
