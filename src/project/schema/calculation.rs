//! The `calculations` block.

use super::{blocks, concrete, creep, mcft, sheet, slab, web};

blocks! {
    pub enum Calculation {
        /// The sagging and hogging resistance of a concrete section under an axial force.
        BendingResistance(concrete::BendingResistance),
        /// The M-N curve of a concrete section.
        InteractionDiagram(concrete::InteractionDiagram),
        /// The top and bottom steel that given forces need.
        RequiredSteel(concrete::RequiredSteel),
        /// The criteria of a concrete check under given forces.
        SectionCheck(Box<concrete::SectionCheck>),
        /// The transformed and cracked constants of a concrete section, and its stresses in service.
        CrackedSection(concrete::CrackedSection),
        /// The creep coefficient and the shrinkage strain of a concrete.
        CreepShrinkage(creep::Calculation),
        /// A membrane panel by the modified compression field theory.
        McftPanel(mcft::Panel),
        /// A layered section under M, N and V by the modified compression field theory.
        McftSection(Box<mcft::Section>),
        /// The webs of a whole girder over time, and the sag from their cracks.
        Web(Box<web::Study>),
        /// The steel that a slab needs, by the sandwich model.
        SlabSteel(Box<slab::SlabSteel>),
        /// The top and bottom steel that a member needs along its length.
        BeamSteel(Box<slab::BeamSteel>),
        /// The engineer's own formulas.
        Sheet(sheet::Sheet),
    }
}

impl Calculation {
    /// Whether the models must be solved before it.
    pub fn needs_models(&self) -> bool {
        matches!(self, Self::Web(_) | Self::SlabSteel(_) | Self::BeamSteel(_))
    }
}
