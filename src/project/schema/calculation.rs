//! The `calculations` block.

use super::{blocks, creep, mcft, sheet};

blocks! {
    pub enum Calculation {
        /// The creep coefficient and the shrinkage strain of a concrete.
        CreepShrinkage(creep::Calculation),
        /// A membrane panel by the modified compression field theory.
        McftPanel(mcft::Panel),
        /// A layered section under M, N and V by the modified compression field theory.
        McftSection(mcft::Section),
        /// The engineer's own formulas.
        Sheet(sheet::Sheet),
    }
}
