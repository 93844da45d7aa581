//! Concrete, reinforcing and prestressing steel, their place in a section, and their checks and calculations.

use super::blocks;
use super::section::Losses;
use crate::codes::en1992_1_1_2004::creep::Cement;
use crate::codes::en1992_1_1_2004::service::cracks::ExposureClass;
use crate::project::kind::{
    Angle, Area, Diameter, Expansion, Factor, Force, Fraction, Grade, Humidity, Margin, Modulus, Moment, Multiplier,
    Offset, Ratio, Size, Span, Strain, Strength, Time, UnitWeight,
};
use crate::project::{Either, Name, Placed, Several};

blocks! {
    #[derive(Copy, PartialEq)]
    pub enum Code {
        /// EN 1992-1-1 and EN 1992-2.
        #[serde(rename = "EN1992")]
        En1992,
        /// The former Norwegian standard.
        #[serde(rename = "NS3473")]
        Ns3473,
    }

    #[derive(Copy, PartialEq)]
    pub enum TimeModel {
        /// EN 1992-1-1, 3.1.4 and annex B.
        #[serde(rename = "EN1992")]
        En1992,
        /// CEB-FIP Model Code 1990.
        #[serde(rename = "MC90")]
        Mc90,
        /// Left out.
        None,
    }

    #[derive(Copy, PartialEq)]
    pub enum Law {
        /// A parabola, then a constant stress.
        ParabolaRectangle,
        /// A straight line, then a constant stress.
        Bilinear,
        /// A constant stress over most of the compression zone.
        Block,
    }

    pub struct Material {
        /// The standard that the grade is read under and the checks follow. EN1992 unless the grade says otherwise.
        pub code: Option<Code>,
        /// As in `B45` or `C45/55`; under NS3473 also `B450` or the cube grade `C40`.
        pub grade: Option<Name>,
        /// The characteristic cylinder strength.
        pub fck: Option<Grade>,
        /// The mean cylinder strength.
        pub fcm: Option<Grade>,
        /// The structural compressive strength of NS 3473.
        pub fcn: Option<Grade>,
        /// The design compressive strength.
        pub fcd: Option<Strength>,
        /// The mean tensile strength.
        pub fctm: Option<Strength>,
        /// The characteristic tensile strength.
        #[serde(alias = "ftk")]
        pub fctk: Option<Strength>,
        /// The structural tensile strength of NS 3473.
        pub ftn: Option<Strength>,
        /// The design tensile strength.
        #[serde(alias = "ftd")]
        pub fctd: Option<Strength>,
        /// The partial factor.
        pub gamma_c: Option<Multiplier>,
        /// The long-term factor on the compressive strength, under EN1992.
        pub alpha_cc: Option<Fraction>,
        /// The long-term factor on the tensile strength, under EN1992.
        pub alpha_ct: Option<Fraction>,
        /// The stress-strain law at failure: parabola_rectangle under EN1992 and block under NS3473 when left out.
        pub law: Option<Law>,
        /// The strain at which the strength is reached, and the limit in uniform compression.
        pub eps_c: Option<Strain>,
        /// The ultimate strain.
        pub eps_cu: Option<Strain>,
        /// The modulus of elasticity at 28 days.
        #[serde(rename = "E")]
        pub e: Option<Modulus>,
        /// Poisson's ratio.
        pub nu: Option<Fraction>,
        /// With the reinforcement.
        pub unit_weight: Option<UnitWeight>,
        /// The coefficient of thermal expansion.
        pub alpha: Option<Expansion>,
        /// The largest aggregate. Taken as 16 mm or more when left out.
        pub aggregate: Option<Diameter>,
        /// The cement class; N when left out.
        pub cement: Option<Cement>,
        /// The relative humidity, needed for creep and shrinkage.
        pub humidity: Option<Humidity>,
        /// The creep model of a staged analysis; EN1992 when left out.
        pub creep: Option<TimeModel>,
        /// The shrinkage model of a staged analysis; EN1992 when left out.
        pub shrinkage: Option<TimeModel>,
        /// Multiplies the creep of a staged analysis, to study its scatter; 1 when left out.
        pub creep_factor: Option<Factor>,
        /// Multiplies the shrinkage of a staged analysis; 1 when left out.
        pub shrinkage_factor: Option<Factor>,
        /// The age at which drying starts; 3 days when left out.
        pub drying_from: Option<Time>,
        /// Whether the modulus grows with age in a staged analysis; true when left out.
        pub ageing: Option<bool>,
    }

    pub struct Reinforcement {
        /// The standard that gives the partial factor: that of the grade, or else EN1992.
        pub code: Option<Code>,
        /// As in `B500NC`, `Ks40` or `Ks50`.
        pub grade: Option<Name>,
        /// The characteristic yield strength, for every diameter.
        #[serde(alias = "fsk")]
        pub fyk: Option<Strength>,
        /// The design yield strength, for every diameter.
        #[serde(alias = "fsd")]
        pub fyd: Option<Strength>,
        /// The modulus of elasticity.
        #[serde(rename = "Es", alias = "E")]
        pub es: Option<Modulus>,
        /// The partial factor.
        pub gamma_s: Option<Multiplier>,
        /// The largest strain at failure. There is none when it is left out.
        pub strain_limit: Option<Strain>,
        /// Needed only for a member made of this steel.
        pub unit_weight: Option<UnitWeight>,
        /// The coefficient of thermal expansion, needed only for a member made of this steel.
        pub alpha: Option<Expansion>,
    }

    #[derive(Copy, PartialEq)]
    pub enum Relaxation {
        /// Ordinary wire or strand.
        #[serde(rename = "1")]
        Class1 = 1,
        /// Low-relaxation wire or strand.
        #[serde(rename = "2")]
        Class2 = 2,
        /// Hot-rolled bars.
        #[serde(rename = "3")]
        Class3 = 3,
        /// Left out.
        None,
    }

    pub struct Prestressing {
        /// The standard that gives the partial factor; EN1992 when left out.
        pub code: Option<Code>,
        /// The characteristic tensile strength.
        pub fpk: Strength,
        /// The 0.1 % proof stress. With neither proof stress it is 0.9 `fpk`.
        pub fp01: Option<Strength>,
        /// The 0.2 % proof stress of older steels, in place of `fp01`.
        pub fp02: Option<Strength>,
        /// The design strength.
        pub fpd: Option<Strength>,
        /// The modulus of elasticity.
        #[serde(rename = "Ep", alias = "E")]
        pub ep: Option<Modulus>,
        /// The partial factor.
        pub gamma_s: Option<Multiplier>,
        /// The largest strain at failure, prestrain included. There is none when it is left out.
        pub strain_limit: Option<Strain>,
        /// The relaxation class; 2 when left out.
        pub relaxation: Option<Relaxation>,
        /// The relaxation after 1000 hours, as in `2.5 %`. That of the class when left out.
        pub rho_1000: Option<Fraction>,
        /// Needed only for a member made of this steel.
        pub unit_weight: Option<UnitWeight>,
        /// The coefficient of thermal expansion, needed only for a member made of this steel.
        pub alpha: Option<Expansion>,
    }

    #[derive(Copy, PartialEq)]
    pub enum Axis {
        /// The horizontal axis of the section.
        Y,
        /// The vertical axis of the section.
        Z,
    }

    /// Bars or bonded tendons, placed by `at`, by `from` and `to`, or by `face`.
    pub struct Layer {
        /// A reinforcement, or a prestressing steel for tendons.
        pub material: Name,
        /// What `damage` and the report call it. Several layers may share a name.
        pub name: Option<Name>,
        /// Of one bar.
        pub diameter: Option<Diameter>,
        /// Of one bar or tendon, in place of that of the diameter.
        pub area: Option<Area>,
        /// The centres, as a list of [y, z].
        pub at: Option<Vec<[Offset; 2]>>,
        /// The first centre of a straight row.
        pub from: Option<[Offset; 2]>,
        /// The last centre of a straight row.
        pub to: Option<[Offset; 2]>,
        /// One or several of top, bottom, left (−y), right, the same with `_inner`, and all (round the outline).
        pub face: Option<Several<Name>>,
        /// How many there are in a row or along a face, or are lumped at each place of `at`.
        pub count: Option<Multiplier>,
        /// Between centres, in place of `count`. Along a face the count is the width over the spacing, unrounded.
        pub spacing: Option<Size>,
        /// From the face to the surface of these bars.
        pub cover: Option<Margin>,
        /// From the face to the centres, in place of `cover`.
        pub depth: Option<Size>,
        /// The stretch along the face, in y or z. The layer then follows the face where it slopes.
        pub extent: Option<[Offset; 2]>,
        /// Adds copies with the sign of y, of z or of both turned.
        pub mirror: Option<Several<Axis>>,
        /// A tendon's strain where the concrete beside it has none.
        pub prestrain: Option<Strain>,
        /// The stress that goes with that strain, in place of `prestrain`.
        pub stress: Option<Strength>,
        /// The outer diameter of one tendon's duct, or 0 for a tendon that is cast in.
        pub duct: Option<Either<Margin, Duct>>,
    }

    pub struct Duct {
        /// The outer diameter.
        pub diameter: Margin,
        /// Metal when left out.
        pub kind: Option<DuctKind>,
    }

    #[derive(Copy, PartialEq)]
    pub enum DuctKind {
        /// Of metal, and grouted.
        Metal,
        /// Of plastic, and grouted.
        Plastic,
        /// Without grout, as far as the web is concerned. The tendon still resists as a bonded one.
        Ungrouted,
    }

    pub struct Links {
        /// A reinforcement.
        pub material: Name,
        /// Of one leg.
        pub diameter: Diameter,
        /// Along the member.
        pub spacing: Size,
        /// The legs that carry vertical shear; 2 when left out.
        pub legs: Option<Multiplier>,
        /// The legs that carry sideways shear; 2 when left out, or none beside a single leg.
        pub legs_y: Option<Factor>,
        /// The closed legs in each wall that carry torsion; 1 when left out, or none beside a single leg.
        pub legs_torsion: Option<Factor>,
        /// To the member's axis, from 45 to 90 degrees; 90 when left out.
        pub angle: Option<Angle>,
    }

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
