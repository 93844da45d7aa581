//! The `load_cases` block.

mod action;

use super::blocks;
use crate::codes::Duration;
use crate::project::kind::{
    Angle, AreaLoad, Force, Gradient, LineLoad, LineMoment, Moment, Movement, Offset, Position, Ratio, Strain,
    Temperature,
};
use crate::project::{Name, Placed, Recover, Several};

blocks! {
    pub struct Case {
        /// Its type of action, which decides its factors. Permanent when left out.
        #[serde(default)]
        pub action: Action,
        /// What the report calls it.
        pub description: Option<String>,
        /// Its loads. Forces are global, so gravity is negative.
        #[serde(default)]
        pub loads: Vec<Recover<Placed<Load>>>,
        /// Whether it may also act the opposite way, as wind and braking do.
        #[serde(default)]
        pub reversible: bool,
        /// Whether it is the wind that acts with traffic, Fw*. The other wind then acts only without traffic.
        #[serde(default)]
        pub with_traffic: bool,
        /// How long it lasts, for timber. It follows from the action when left out.
        pub duration: Option<Duration>,
        /// Makes the eight temperature cases NAME.1 to NAME.8, of which one acts at a time.
        pub thermal: Option<Thermal>,
    }

    #[derive(Copy, Default, PartialEq, Eq)]
    pub enum Action {
        #[default]
        Permanent,
        /// The secondary effect of prestress.
        Prestress,
        Creep,
        Shrinkage,
        Settlement,
        /// Road traffic, or the service vehicle on a footbridge.
        Traffic,
        Crowd,
        /// Braking and side forces.
        Braking,
        /// A one-off transport.
        Transport,
        /// A special transport, which has ordinary traffic beside it.
        SpecialTransport,
        /// A mobile crane, which has ordinary traffic beside it.
        MobileCrane,
        Wind,
        Temperature,
        Snow,
        /// Friction in bearings.
        Friction,
        /// Any other variable action.
        Variable,
        /// It enters the accidental combination, unless one of the project's own combinations names it.
        Accidental,
    }

    pub struct Thermal {
        /// A `temperature` entry of `actions`.
        pub from: Name,
        /// The members, girders or slabs that take both the uniform part and the difference over the depth.
        pub deck: Several<Name>,
        /// Those that take the uniform part only.
        #[serde(default)]
        pub uniform: Several<Name>,
    }

    pub enum Load {
        /// The weight of the members and slabs.
        SelfWeight {
            /// Only of these members, girders or slabs.
            #[serde(default, alias = "members", alias = "slab")]
            member: Several<Name>,
            /// A factor on the weight.
            factor: Option<Ratio>,
        },
        /// A force and a moment.
        Point(Box<Point>),
        /// A load per metre of member.
        Line(Box<Line>),
        /// A load per area of a slab, or of a strip of a girder's deck.
        Area(Box<Area>),
        /// A change of temperature.
        Temperature(Box<Heat>),
        /// A strain without force, such as shrinkage.
        Strain {
            /// The members, girders or slabs.
            #[serde(alias = "members", alias = "slab")]
            member: Several<Name>,
            /// Where it starts.
            from: Option<Position>,
            /// Where it ends.
            to: Option<Position>,
            /// Lengthening is positive.
            strain: Strain,
        },
        /// A movement of the ground under a support.
        Settlement(Box<Settlement>),
    }

    #[derive(Default)]
    pub struct Point {
        /// The node that it acts on.
        pub node: Option<Name>,
        /// The members or girders that it acts on.
        #[serde(default, alias = "members")]
        pub member: Several<Name>,
        /// The slab that it acts on.
        pub slab: Option<Name>,
        /// The distance along the member, or [x, y] on the slab.
        #[serde(default)]
        pub at: Several<Position>,
        /// Its distance from the member's axis along the local y.
        pub ey: Option<Offset>,
        /// Its distance from the member's axis along the local z.
        pub ez: Option<Offset>,
        /// Along X.
        #[serde(rename = "Fx")]
        pub fx: Option<Force>,
        /// Along Y.
        #[serde(rename = "Fy")]
        pub fy: Option<Force>,
        /// Along Z.
        #[serde(rename = "Fz")]
        pub fz: Option<Force>,
        /// About X.
        #[serde(rename = "Mx")]
        pub mx: Option<Moment>,
        /// About Y.
        #[serde(rename = "My")]
        pub my: Option<Moment>,
        /// About Z.
        #[serde(rename = "Mz")]
        pub mz: Option<Moment>,
    }

    #[derive(Default)]
    #[serde(default)]
    pub struct Line {
        /// The members or girders that it acts on.
        #[serde(alias = "members")]
        pub member: Several<Name>,
        /// Where it starts. The member's start when left out.
        pub from: Option<Position>,
        /// Where it ends. The member's end when left out.
        pub to: Option<Position>,
        /// The slab that it acts on.
        pub slab: Option<Name>,
        /// Its ends on the slab, as [x, y].
        pub line: Option<[[Position; 2]; 2]>,
        /// Its distance from the member's axis along the local y.
        pub ey: Option<Offset>,
        /// Its distance from the member's axis along the local z.
        pub ez: Option<Offset>,
        /// Along X: one value, or those at its start and end.
        pub qx: Several<LineLoad>,
        /// Along Y.
        pub qy: Several<LineLoad>,
        /// Along Z.
        pub qz: Several<LineLoad>,
        /// A torque about X.
        pub mx: Several<LineMoment>,
    }

    pub struct Area {
        /// The slab that it acts on.
        pub slab: Option<Name>,
        /// The girder that it acts on.
        pub member: Option<Name>,
        /// Its extent along X on a slab, or along the girder. All of it when left out.
        pub x: Option<[Position; 2]>,
        /// Its extent along Y on a slab, or from the girder's axis. All of it when left out.
        pub y: Option<[Position; 2]>,
        /// The corners of a convex patch on a slab, in place of `x` and `y`.
        pub outline: Option<Placed<Vec<[Position; 2]>>>,
        /// Along X.
        pub qx: Option<AreaLoad>,
        /// Along Y.
        pub qy: Option<AreaLoad>,
        /// Along Z.
        pub qz: Option<AreaLoad>,
    }

    pub struct Heat {
        /// The members, girders or slabs.
        #[serde(alias = "members", alias = "slab")]
        pub member: Several<Name>,
        /// Where it starts.
        pub from: Option<Position>,
        /// Where it ends.
        pub to: Option<Position>,
        /// At the centroid.
        pub uniform: Option<Temperature>,
        /// Degrees per metre, positive when the top is warmer.
        pub gradient_z: Option<Gradient>,
        /// Degrees per metre, positive when the local +y side is warmer.
        pub gradient_y: Option<Gradient>,
        /// How much warmer the top is than the bottom, whatever the depth.
        pub difference_z: Option<Temperature>,
    }

    pub struct Settlement {
        /// The supported node, or the name of a support under a slab.
        #[serde(alias = "support")]
        pub node: Several<Name>,
        /// Along X.
        pub ux: Option<Movement>,
        /// Along Y.
        pub uy: Option<Movement>,
        /// Along Z.
        pub uz: Option<Movement>,
        /// About X.
        pub rx: Option<Angle>,
        /// About Y.
        pub ry: Option<Angle>,
        /// About Z.
        pub rz: Option<Angle>,
    }
}
