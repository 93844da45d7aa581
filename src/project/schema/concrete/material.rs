//! Concrete, reinforcing steel and prestressing steel.

use crate::codes::en1992_1_1_2004::creep::Cement;
use crate::project::Name;
use crate::project::kind::{
    Diameter, Expansion, Factor, Fraction, Grade, Humidity, Modulus, Multiplier, Strain, Strength, Time, UnitWeight,
};
use crate::project::schema::blocks;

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
}
