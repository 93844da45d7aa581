//! The `materials` block.

use super::{blocks, concrete, steel, timber};
use crate::project::kind::{Expansion, Fraction, Modulus, UnitWeight};

blocks! {
    pub enum Material {
        /// A linear material without a strength.
        Elastic(Elastic),
        /// Structural steel.
        Steel(steel::Material),
        /// Solid or glued timber.
        Timber(timber::Material),
        /// Concrete.
        Concrete(concrete::Material),
        /// Reinforcing steel.
        Reinforcement(concrete::Reinforcement),
        /// Prestressing steel.
        Prestressing(concrete::Prestressing),
    }

    pub struct Elastic {
        /// The modulus of elasticity.
        #[serde(rename = "E")]
        pub e: Modulus,
        /// The shear modulus, in place of `nu`.
        #[serde(rename = "G")]
        pub g: Option<Modulus>,
        /// Poisson's ratio.
        pub nu: Option<Fraction>,
        /// Needed for self-weight.
        pub unit_weight: Option<UnitWeight>,
        /// The coefficient of thermal expansion, needed for temperature loads.
        pub alpha: Option<Expansion>,
    }
}
