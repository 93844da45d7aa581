//! Follows a design force to its combination, and that to its load cases and traffic.

use super::Branch;
use super::entries::Entry;
use super::trace::Tracer;
use crate::calc::{FIGURES, Number};
use crate::checks::Location;
use crate::model::loading::Source;
use crate::study::SolvedModel;
use crate::study::results::Component;
use crate::study::supplement::origins::components_read;

/// Begins the key under which a force is noted as shown.
pub const FORCE: &str = "force ";

fn plain(value: f64) -> String {
    Number::natural(value, FIGURES).plain()
}

impl<'a> Tracer<'a> {
    /// The input of a load case load by load, or that of a traffic entry or the stages.
    fn source(&mut self, source: &Source) -> Vec<Branch> {
        let Some(entry) = self.entry(source.name.place).filter(|entry| entry.key == source.owner) else {
            let keys = ["tendons", "cantilevers", "stages"].into_iter().skip(usize::from(source.of_stages().is_some()));
            let blocks: Vec<_> = keys.filter_map(|key| self.in_model(key)).collect();
            return blocks.iter().map(|block| self.written(block)).collect();
        };
        let prefix = format!("{}.loads.", entry.path);
        let is_load = |own: &Entry| own.path.strip_prefix(&prefix).is_some_and(|rest| !rest.contains('.'));
        let loads: Vec<_> = entry.all().into_iter().filter(is_load).collect();
        if loads.is_empty() {
            vec![self.written(&entry)]
        } else {
            loads.iter().map(|load| self.written(load)).collect()
        }
    }

    fn force(&mut self, solved: &'a SolvedModel, location: &Location, component: &Component) -> Branch {
        let (loads, index, unit) = (&location.loads, component.index, component.unit);
        let combination = &solved.loading.combinations[loads.combination];
        let state = |i: usize| location.share(&solved.combiner(), i, index);
        let acting: Vec<_> = (0..loads.factors.len()).filter(|&i| loads.factors[i] * state(i) != 0.0).collect();
        let term = |&i: &usize| {
            let value = format!("{} {unit}", plain(state(i)));
            format!("{} * {}", plain(loads.factors[i]), if state(i) < 0.0 { format!("({value})") } else { value })
        };
        let sum = Vec::from_iter(acting.iter().map(term)).join(" + ");
        let sum = if sum.is_empty() { sum } else { format!("{sum} = ") };
        let mut remarks =
            vec![format!("combination {}", combination.title(loads.variant).en), combination.clause.clone()];
        if let Some(peak) = location.span_peak(index) {
            remarks.push(format!("the largest of the span, at {} m", plain(peak.at)));
        }
        let branch = Branch {
            remarks,
            at: self.at(combination.name.place),
            ..Branch::new(format!("{} = {sum}{} {unit}", component.key, plain(location.state[index])))
        };
        self.once(format!("{FORCE}{index}"), branch, |tracer| {
            let source = |&i: &usize| {
                let source = &solved.loading.sources[i];
                let placement = loads.placements[i].as_ref().map(|extreme| {
                    Branch::new(format!("placed as {}", crate::report::standing(&extreme.placement).en))
                });
                let how = if source.staged.is_some() { "as built up through the stages" } else { "" };
                Branch {
                    text: format!("{} from {} = {} {unit}", component.key, source.name, plain(state(i))),
                    remarks: vec![
                        source.action.text().en.into_owned(),
                        format!("factor {}", plain(loads.factors[i])),
                        how.into(),
                    ],
                    at: tracer.at(source.name.place),
                    children: placement.into_iter().chain(tracer.source(source)).collect(),
                }
            };
            acting.iter().map(source).collect()
        })
    }

    /// One component of the governing loads, or else all that the check reads. Those that are zero are left out.
    pub fn design_forces(&mut self, only: Option<usize>) -> Vec<Branch> {
        let Some((solved, location)) = self.solved.zip(self.check.at.as_ref()) else { return Vec::new() };
        let mut branches = Vec::new();
        for component in components_read(location) {
            if only.is_none_or(|index| index == component.index) && location.state[component.index] != 0.0 {
                branches.push(self.force(solved, location, component));
            }
        }
        branches
    }
}
