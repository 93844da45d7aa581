//! The calculations and the check that use the modified compression field theory.

use crate::codes::en1992_1_1_2004::creep::Model;
use crate::project::kind::{
    Angle, Diameter, Factor, Force, Fraction, Grade, Margin, Modulus, Moment, Multiplier, Offset, Ratio, Size, Strain,
    Strength, Time,
};
use crate::project::{Either, Name, Placed, Several};

super::blocks! {
    pub struct Panel {
        /// The cylinder strength.
        pub fc: Grade,
        /// The strain at that strength; 0.002 when left out.
        pub eps_c0: Option<Strain>,
        /// The greatest size of the aggregate.
        pub aggregate: Margin,
        /// The spacing of the cracks under tension along x or y: one value for both, or [x, y].
        pub crack_spacing: Placed<Several<Size>>,
        /// The bars along x, if there are any.
        pub x: Option<Bars>,
        /// The bars along y, if there are any.
        pub y: Option<Bars>,
        /// The proportions of the stresses, which grow together.
        pub loading: Placed<Loading>,
        /// The cracking stress; 0.33 √fc when left out.
        pub fcr: Option<Strength>,
        /// The modulus in tension; 2 fc / eps_c0 when left out.
        #[serde(rename = "Ec")]
        pub ec: Option<Modulus>,
        /// The k in f1 = fcr / (1 + √(k ε1)); 200 when left out.
        pub tension_stiffening: Option<Multiplier>,
        /// The factor on √fc in the shear that a crack can pass on; 0.18 when left out.
        pub interlock: Option<Multiplier>,
    }

    pub struct Bars {
        /// The bars' area over the concrete's.
        pub rho: Fraction,
        /// The yield strength, needed unless `rho` is zero.
        pub fy: Option<Strength>,
        /// The modulus; 200 000 MPa when left out.
        #[serde(rename = "Es")]
        pub es: Option<Modulus>,
    }

    pub struct Loading {
        /// The shear stress.
        pub tau: Option<Ratio>,
        /// The normal stress along x, positive in tension.
        pub sigma_x: Option<Ratio>,
        /// The normal stress along y, positive in tension.
        pub sigma_y: Option<Ratio>,
    }

    pub struct Section {
        /// A concrete section from `sections`, with its bars, tendons and links.
        pub section: Name,
        /// The axial force, positive in tension, without that of the section's own tendons.
        #[serde(rename = "N")]
        pub n: Option<Force>,
        /// The moment about the gross centroid, positive when sagging, without that of the section's own tendons.
        #[serde(rename = "My")]
        pub my: Option<Moment>,
        /// The shear force on the web, after what inclined tendons and chords take.
        #[serde(rename = "V", alias = "Vz")]
        pub v: Option<Force>,
        /// The concrete's laws, where they differ from the usual ones.
        #[serde(default)]
        pub laws: Laws,
        /// The web, where it is not to be found from the outline.
        #[serde(default)]
        pub web: Web,
        /// What sets the spacing of the cracks, where it is not to be found from the steel.
        #[serde(default)]
        pub crack_spacing: CrackSpacing,
        /// Lets the shear strain under `V` creep. This is a hypothesis, and the report says so.
        pub creep: Option<Placed<History>>,
        /// The cracks that an inspection found.
        pub observed: Option<Observed>,
    }

    #[derive(Default)]
    pub struct Check {
        /// The concrete's laws, where they differ from the usual ones. The values are characteristic.
        #[serde(default)]
        pub laws: Laws,
        /// The web, where it is not to be found from the outline.
        #[serde(default)]
        pub web: Web,
        /// What sets the spacing of the cracks, where it is not to be found from the steel.
        #[serde(default)]
        pub crack_spacing: CrackSpacing,
    }

    #[derive(Default)]
    pub struct Laws {
        /// The cylinder strength; the material's characteristic one when left out. Not for a check.
        pub fc: Option<Grade>,
        /// The strain at that strength; 0.002 when left out.
        pub eps_c0: Option<Strain>,
        /// The cracking stress; 0.33 √fc when left out.
        pub fcr: Option<Strength>,
        /// The modulus in tension and of the uncracked section; 2 fc / eps_c0 when left out.
        #[serde(rename = "Ec")]
        pub ec: Option<Modulus>,
        /// The greatest size of the aggregate; else the material's, or 16 mm, or 0 in a concrete above 60 MPa.
        pub aggregate: Option<Margin>,
        /// The k in f1 = fcr / (1 + √(k ε1)); 500 when left out.
        pub tension_stiffening: Option<Multiplier>,
        /// The factor on √fc in the shear that a crack can pass on; 0.18 when left out.
        pub interlock: Option<Multiplier>,
    }

    #[derive(Default)]
    pub struct Web {
        /// The width of all the webs together, less any ducts.
        pub width: Option<Size>,
        /// The z at which the web ends below.
        pub bottom: Option<Offset>,
        /// The z at which the web ends above.
        pub top: Option<Offset>,
        /// The z of the reference axis, whose state stands for the whole web.
        pub axis: Option<Offset>,
    }

    #[derive(Default)]
    pub struct CrackSpacing {
        /// Under tension along the member: the spacing itself, or what sets it.
        pub longitudinal: Option<Either<Size, CrackControl>>,
        /// Under tension along the links: the spacing itself, or what sets it.
        pub transverse: Option<Either<Size, CrackControl>>,
    }

    #[derive(Default)]
    pub struct CrackControl {
        /// The greatest distance from the web's concrete to a bar.
        pub distance: Option<Size>,
        /// The spacing of the bars.
        pub spacing: Option<Size>,
        /// The diameter of the bars.
        pub diameter: Option<Diameter>,
        /// The factor for bond: 0.4 for ribbed bars, 0.8 for plain bars and tendons.
        pub bond: Option<Factor>,
    }

    pub struct History {
        /// The age at loading that the creep coefficient is taken for.
        pub loaded_at: Time,
        /// How long the load stays on.
        pub duration: Time,
        /// The creep model; the material's when left out.
        pub model: Option<Model>,
        /// The forces over time, where they vary. They are interpolated, and held beyond the first and the last day.
        #[serde(default)]
        pub forces: Vec<ForcesOnDay>,
    }

    pub struct ForcesOnDay {
        /// The time under load.
        pub day: Time,
        /// The axial force; the calculation's own when left out.
        #[serde(rename = "N")]
        pub n: Option<Force>,
        /// The moment; the calculation's own when left out.
        #[serde(rename = "My")]
        pub my: Option<Moment>,
    }

    pub struct Observed {
        /// The mean width of the cracks, or its range. The middle of it calibrates the shear stiffness.
        #[serde(default)]
        pub crack_width: Several<Margin>,
        /// The cracks' angle to the member's axis, or its range.
        #[serde(default)]
        pub crack_angle: Several<Angle>,
        /// The time under load at the inspection.
        pub day: Option<Time>,
    }
}
