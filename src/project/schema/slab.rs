//! The design and the checks of slabs.

super::blocks! {
    pub struct Check {}

    pub struct SlabSteel {}

    pub struct BeamSteel {}
}
