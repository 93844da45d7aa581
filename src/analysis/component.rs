//! The places of the values in a [`State`](super::State), and in any list of six forces or of a node's six freedoms.

/// The axial force in a member.
pub const N: usize = 0;
/// The shear force along a member's y.
pub const VY: usize = 1;
/// The shear force along a member's z.
pub const VZ: usize = 2;
/// The torque in a member.
pub const T: usize = 3;
/// The moment about y in a member, or about Y at a support.
pub const MY: usize = 4;
/// The moment about z in a member, or about Z at a support.
pub const MZ: usize = 5;

/// The vertical force of a load or a reaction.
pub const FZ: usize = 2;
/// The moment about X of a load or a reaction.
pub const MX: usize = 3;

/// The movement along X. In a state the six movements follow the six forces.
pub const UX: usize = 6;
/// The vertical movement.
pub const UZ: usize = 8;

/// The places of a slab's forces per metre. Its movements have the places that they have on a member.
pub mod slab {
    /// The moment that stretches it along X.
    pub const MX: usize = 0;
    /// The moment that stretches it along Y.
    pub const MY: usize = 1;
    /// The twisting moment.
    pub const MXY: usize = 2;
    /// The shear force on a cut normal to X.
    pub const VX: usize = 3;
    /// The shear force on a cut normal to Y.
    pub const VY: usize = 4;
    /// The axial force along X.
    pub const NX: usize = 5;
    /// The axial force along Y.
    pub const NY: usize = 9;
    /// The shear force in its plane.
    pub const NXY: usize = 10;
}

/// The places of a node's own six movements, and of what a support holds.
pub mod freedom {
    /// Along X.
    pub const UX: usize = 0;
    /// Along Y.
    pub const UY: usize = 1;
    /// Along Z.
    pub const UZ: usize = 2;
    /// About X.
    pub const RX: usize = 3;
    /// About Y.
    pub const RY: usize = 4;
}
