//! What each load of a case gives by itself.

use super::{Load, Probe, Solver, State};

impl Solver {
    /// For each set of loads, the state that each of its forces gives at a place. Strains and settlements give nothing.
    pub fn shares(&self, probe: &Probe, sets: &[&[Load]]) -> Vec<Vec<State>> {
        let influence = self.influence(probe);
        let share = |load: &Load| match load {
            Load::Node(node, forces) => influence.of(&[(*node, *forces)]),
            Load::Element(_, super::ElementLoad::Strain(_)) => State::zeros(),
            Load::Element(..) | Load::Shell(..) | Load::Heat(..) | Load::Settlement(..) => {
                influence.of(&self.equivalent(load)) + self.direct(probe, load)
            }
        };
        sets.iter().map(|loads| loads.iter().map(share).collect()).collect()
    }
}
