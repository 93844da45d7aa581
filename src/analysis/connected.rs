//! The search for nodes that are connected to each other.

/// For each of `count` nodes, the first of all those that a chain of the pairs joins it to.
pub fn connected(count: usize, pairs: impl IntoIterator<Item = [usize; 2]>) -> Vec<usize> {
    // Each node points to an earlier one of its group, or to itself.
    let mut first = Vec::from_iter(0..count);
    for pair in pairs {
        let [a, b] = pair.map(|mut node| {
            while first[node] != node {
                first[node] = first[first[node]];
                node = first[node];
            }
            node
        });
        first[a.max(b)] = a.min(b);
    }
    for node in 0..count {
        first[node] = first[first[node]];
    }
    first
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Against passing the lower number across each pair until nothing changes.
    #[test]
    fn random_pairs_give_the_first_node_of_each_group() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..200 {
            let count = random.usize(1..30);
            let pairs = Vec::from_iter((0..random.usize(..30)).map(|_| [random.usize(..count), random.usize(..count)]));
            let mut expected = Vec::from_iter(0..count);
            while let Some(&[a, b]) = pairs.iter().find(|[a, b]| expected[*a] != expected[*b]) {
                let lower = expected[a].min(expected[b]);
                expected[a] = lower;
                expected[b] = lower;
            }
            assert_eq!(connected(count, pairs), expected);
        }
    }
}
