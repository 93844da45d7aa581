//! The nodes that rigid links join.

use crate::analysis::Model;

/// For each node, the first of the nodes that move with it as one rigid body.
pub fn rigid_bodies(model: &Model) -> Vec<usize> {
    let mut first = Vec::from_iter(0..model.nodes.len());
    for link in &model.links {
        let [a, b] = link.map(|mut node| {
            while first[node] != node {
                node = first[node];
            }
            node
        });
        first[a.max(b)] = a.min(b);
    }
    for node in 0..first.len() {
        first[node] = first[first[node]];
    }
    first
}
