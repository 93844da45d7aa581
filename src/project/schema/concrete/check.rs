//! The checks of concrete members, and of punching.

use crate::codes::en1992_1_1_2004::service::cracks::ExposureClass;
use crate::project::kind::{Diameter, Factor, Fraction, Margin, Multiplier, Ratio, Size, Span, Strength};
use crate::project::schema::blocks;
use crate::project::{Either, Name, Placed, Several};

blocks! {
    #[derive(Default)]
    pub struct Check {
        /// The criteria to report, such as `[bending, shear]`. All that apply when left out.
        #[serde(default)]
        pub criteria: Several<Name>,
        /// Whether bending is also reported about each axis alone.
        #[serde(default)]
        pub each_axis: bool,
        /// The distances between points of zero moment, or `false` for the whole width. From the span when left out.
        pub effective_width: Option<Either<bool, ZeroMoments>>,
        /// The slope of the struts in torsion, and in shear under EN1992. The best allowed one when left out.
        pub cot_theta: Option<Multiplier>,
        /// The web width for vertical shear, such as one reduced for ducts.
        pub bw: Option<Size>,
        /// The effective depth for vertical shear.
        pub d: Option<Size>,
        /// The lever arm for vertical shear; 0.9 `d` when left out.
        pub z: Option<Size>,
        /// Whether a sloping chord takes its share of the vertical shear. Only where that is adverse, when left out.
        pub sloping_chord: Option<bool>,
        /// Takes the shear near a direct support at d from its face: `true`, or where that face lies.
        pub shear_at_d: Option<Either<bool, ShearAtD>>,
        /// The transverse bars that tie the flanges to the webs.
        pub flange_bars: Option<FlangeBars>,
        /// Whether the member needs the least links of a beam. Its proportions decide when left out.
        pub acts_as: Option<Role>,
        /// Whether minimum steel and detailing are checked: true under EN1992 and false under NS3473 when left out.
        pub minimum_steel: Option<bool>,
        /// Makes the member a column, with imperfections and second-order moments.
        pub slenderness: Option<Placed<Slenderness>>,
        /// The length between the restraints against tipping and twist; the span when left out.
        pub restraint_spacing: Option<Span>,
        /// The exposure class, which chooses the criteria of service, their limits and their combinations.
        pub exposure: Option<Either<ExposureClass, Exposure>>,
        /// Checks the stresses in service. On when left out, if `exposure` is given.
        pub stress: Option<Either<bool, Stress>>,
        /// Checks that the concrete round the tendons stays in compression.
        pub decompression: Option<Either<bool, Decompression>>,
        /// Checks the crack width against this limit.
        pub crack_width: Option<Either<Diameter, CrackWidth>>,
        /// Checks the principal tension in the webs: `true`, or the stress at which they crack.
        pub web_cracking: Option<Either<bool, WebCracking>>,
    }

    #[derive(Default)]
    pub struct ShearAtD {
        /// From the centre of a support to its face; 0 when left out.
        pub face: Option<Size>,
    }

    pub struct FlangeBars {
        /// A reinforcement.
        pub material: Name,
        /// Of one bar.
        pub diameter: Diameter,
        /// Along the member.
        pub spacing: Size,
        /// How many such layers each flange has; 1 when left out.
        pub layers: Option<Multiplier>,
    }

    #[derive(Copy, PartialEq)]
    pub enum Role {
        /// It needs the least links.
        Beam,
        /// Loads spread sideways in it, so it may go without links.
        Slab,
    }

    pub struct ZeroMoments {
        /// Where the moment is sagging; 0.7 of the span when left out.
        pub sagging: Option<Span>,
        /// Where the moment is hogging; 0.3 of the span when left out.
        pub hogging: Option<Span>,
    }

    pub struct Slenderness {
        /// The final creep coefficient.
        pub phi: Factor,
        /// Buckling with bending about y, or `prevented`. The slenderness is not checked when it is left out.
        pub y: Option<Either<NoBuckling, Placed<Buckling>>>,
        /// The same about z.
        pub z: Option<Either<NoBuckling, Placed<Buckling>>>,
        /// The clear height; the member's length when left out.
        pub length: Option<Span>,
        /// Whether the column leans; true when left out.
        pub imperfection: Option<bool>,
    }

    pub enum NoBuckling {
        /// The member is held sideways all along its length.
        Prevented,
    }

    pub struct Exposure {
        /// From X0 to XS3.
        pub class: ExposureClass,
        /// The nominal cover over the least for durability, which widens the limit under the Norwegian annex; 1 when left out.
        pub kc: Option<Multiplier>,
    }

    pub struct Buckling {
        /// The effective length.
        pub l0: Option<Span>,
        /// The relative flexibility of one end's restraint. With `k2`, in place of `l0`.
        pub k1: Option<Factor>,
        /// That of the other end.
        pub k2: Option<Factor>,
        /// Whether the ends can move sideways to each other; true when left out.
        pub sway: Option<bool>,
        /// The smaller end moment over the larger, for a braced column; 1 when left out.
        pub r_m: Option<Ratio>,
        /// The effective creep ratio, in place of the one from the permanent load's share.
        pub phi_ef: Option<Factor>,
    }

    #[derive(Default)]
    pub struct Stress {
        /// The creep coefficient that lowers the concrete's modulus; 0 when left out.
        pub phi: Option<Factor>,
    }

    #[derive(Default)]
    pub struct Decompression {
        /// How far from a tendon's centre the concrete must be in compression.
        pub margin: Option<Margin>,
        /// Whether all of the section must be.
        #[serde(default)]
        pub whole_section: bool,
    }

    #[derive(Default)]
    pub struct CrackWidth {
        /// The largest characteristic width. That of `exposure` when left out.
        pub limit: Option<Diameter>,
        /// The creep coefficient that lowers the concrete's modulus; 0 when left out.
        pub phi: Option<Factor>,
        /// The cover in the crack spacing, in place of that of the most stressed bar.
        pub cover: Option<Margin>,
        /// The spacing of the outer bars, in place of the one that the section gives.
        pub spacing: Option<Size>,
    }

    #[derive(Default)]
    pub struct WebCracking {
        /// The principal tension that cracks the web; the characteristic tensile strength when left out.
        pub fcr: Option<Strength>,
    }

    #[derive(Copy, PartialEq)]
    pub enum ColumnPosition {
        /// With slab all round the control perimeter.
        Interior,
        /// Flush with a free edge that runs along `b`.
        Edge,
        /// Flush with two free edges.
        Corner,
    }

    pub struct Punching {
        /// The slab's concrete.
        pub material: Name,
        /// The slab's mean effective depth.
        pub d: Size,
        /// The ratio of tension steel along X, as in `0.6 %`.
        pub rho_x: Fraction,
        /// The ratio of tension steel along Y.
        pub rho_y: Fraction,
        /// Of a round column.
        pub diameter: Option<Size>,
        /// The side along Y of a rectangular column or bearing.
        pub b: Option<Size>,
        /// Its side along X.
        pub h: Option<Size>,
        /// Interior when left out.
        pub position: Option<ColumnPosition>,
        /// The factor for moment transfer, in place of the standard's.
        pub beta: Option<Multiplier>,
        /// The mean compression in the slab's plane.
        pub sigma_cp: Option<Strength>,
        /// Vertical shear reinforcement in perimeters round the column.
        pub links: Option<PunchingLinks>,
    }

    pub struct PunchingLinks {
        /// A reinforcement.
        pub material: Name,
        /// Of one leg.
        pub diameter: Diameter,
        /// In each perimeter.
        pub legs: Multiplier,
        /// Between perimeters.
        pub spacing: Size,
        /// From the column's face to the outermost perimeter.
        pub reach: Size,
    }
}

impl Check {
    /// The limit of the crack width, if it is stated.
    pub fn crack_limit(&self) -> Option<Diameter> {
        match self.crack_width.as_ref()? {
            Either::Short(limit) => Some(*limit),
            Either::Full(keys) => keys.limit,
        }
    }
}

impl Slenderness {
    /// The planes in which the member can buckle.
    pub fn planes(&self) -> impl Iterator<Item = &Placed<Buckling>> {
        self.y.iter().chain(&self.z).filter_map(|plane| match plane {
            Either::Short(NoBuckling::Prevented) => None,
            Either::Full(buckling) => Some(buckling),
        })
    }
}
