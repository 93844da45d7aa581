//! The nodes that rigid links join.

/// For each node, the first of the nodes that move with it as one rigid body.
pub fn rigid_bodies(model: &crate::analysis::Model) -> Vec<usize> {
    model.rigid_bodies()
}
