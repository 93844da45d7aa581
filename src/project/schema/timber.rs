//! The keys of timber and of its checks.

use super::blocks;
use super::steel::FreeLength;
use crate::codes::en1995_1_1_2004::Product;
use crate::project::Name;
use crate::project::kind::{Expansion, Factor, Modulus, Multiplier, Position, Size, Span, Strength, UnitWeight};

blocks! {
    pub struct Material {
        /// As in `C24` or `GL30c`. Any of its values can be replaced by a key.
        pub grade: Option<Name>,
        /// That of the grade, or else solid, when left out.
        pub product: Option<Product>,
        /// 1, 2 or 3; 3 when left out.
        pub service_class: Option<Multiplier>,
        /// The characteristic bending strength.
        pub fm_k: Option<Strength>,
        /// The characteristic tensile strength along the grain.
        pub ft0_k: Option<Strength>,
        /// The characteristic compressive strength along the grain.
        pub fc0_k: Option<Strength>,
        /// The characteristic compressive strength across the grain.
        pub fc90_k: Option<Strength>,
        /// The characteristic shear strength.
        pub fv_k: Option<Strength>,
        /// The mean modulus of elasticity along the grain.
        #[serde(rename = "E")]
        pub e: Option<Modulus>,
        /// Its 5 % fractile, for buckling.
        #[serde(rename = "E_05")]
        pub e_05: Option<Modulus>,
        /// The mean shear modulus.
        #[serde(rename = "G")]
        pub g: Option<Modulus>,
        /// From the grade's mean density when left out, with the annex's factor for wet timber in service class 3.
        pub unit_weight: Option<UnitWeight>,
        /// The coefficient of thermal expansion, needed for temperature loads.
        pub alpha: Option<Expansion>,
        /// The partial factor, in place of the annex's.
        #[serde(rename = "gamma_M")]
        pub gamma_m: Option<Multiplier>,
        /// The crack factor for shear, in place of the annex's.
        pub kcr: Option<Multiplier>,
        /// The creep factor, in place of that of the service class.
        pub kdef: Option<Factor>,
    }

    pub struct Check {
        /// One modification factor for every combination, in place of that of its briefest load.
        pub kmod: Option<Multiplier>,
        /// The length between the lateral restraints of the top edge, or `continuous`.
        pub restraint_top: Option<FreeLength>,
        /// The length between the lateral restraints of the bottom edge, or `continuous`.
        pub restraint_bottom: Option<FreeLength>,
        /// For lateral buckling, in place of the restraints' spacing plus twice the depth.
        pub effective_length: Option<Span>,
        /// For buckling about y, or `continuous`.
        pub buckling_length_y: Option<FreeLength>,
        /// For buckling about z, or `continuous`.
        pub buckling_length_z: Option<FreeLength>,
    }

    pub struct Bearing {
        /// The length of the contact along the grain.
        pub length: Size,
        /// The width of the contact; that of the member when left out.
        pub width: Option<Size>,
        /// How far the member runs past the contact on its shorter side; nothing when left out.
        pub overhang: Option<Position>,
        /// A timber from `materials`; that of the member when left out.
        pub material: Option<Name>,
        /// The factor for the kind of support, from 1 to 1.75; 1 when left out.
        pub kc90: Option<Multiplier>,
        /// One modification factor for every combination, in place of that of its briefest load.
        pub kmod: Option<Multiplier>,
        /// How many members share the reaction equally; 1 when left out.
        pub shared_by: Option<Multiplier>,
    }
}
