//! A model's solutions, and the places at which they are read. What is found at a place is kept for all who ask.

pub use super::frame::Extreme;
use super::frame::{Frame, Influences};
use super::problem::{Problem, Staging};
use crate::analysis::stages::History;
use crate::analysis::traffic::Surface;
use crate::analysis::{NEAR, Probe, Solution, State, Unsolvable};
use crate::calc::Digest;
use crate::model::structure::Member;
use rayon::prelude::*;
use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

/// The stations in each span at which checks and envelopes are first looked at.
const STATIONS: f64 = 20.0;

pub struct Effects {
    pub frame: Arc<Frame>,
    /// Each load case on the finished structure, and then each family of the stages.
    pub solutions: Vec<Solution>,
    pub history: Option<History>,
    sites: Mutex<BTreeMap<u128, Arc<Site>>>,
}

/// The effects at one place.
pub struct Site {
    pub probe: Probe,
    /// In each solution.
    pub states: Vec<State>,
    influences: OnceLock<Arc<Influences>>,
}

impl Effects {
    pub fn new(problem: &Problem) -> Result<Self, Unsolvable> {
        let frame = Frame::shared(problem.model, &problem.routes)?;
        let solved: Vec<_> = problem.cases.par_iter().map(|loads| frame.solver.solve(loads)).collect();
        let mut solutions = solved.into_iter().collect::<Result<Vec<_>, _>>()?;
        let history = problem.staging.as_ref().map(Staging::run).transpose()?;
        solutions.extend(history.iter().flat_map(|history| history.families.iter().cloned()));
        Ok(Self { frame, solutions, history, sites: Mutex::default() })
    }

    pub fn site(&self, probe: Probe) -> Arc<Site> {
        let key = Digest::of(&probe);
        let sites = || self.sites.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(site) = sites().get(&key) {
            return site.clone();
        }
        let site =
            Site { states: probe.read(&self.frame.solver.model, &self.solutions), influences: OnceLock::new(), probe };
        sites().entry(key).or_insert(Arc::new(site)).clone()
    }

    fn influences<'a>(&self, site: &'a Site) -> &'a Influences {
        site.influences.get_or_init(|| self.frame.influences(&site.probe))
    }

    pub fn surface<'a>(&self, site: &'a Site, entry: usize) -> &'a Surface {
        self.frame.surface(&site.probe, self.influences(site), entry)
    }

    /// Where a vehicle makes a weighted sum of the components largest.
    pub fn place(&self, site: &Site, entry: usize, vehicle: usize, weights: &State) -> Arc<Extreme> {
        self.frame.place(self.surface(site, entry), entry, vehicle, weights)
    }

    /// Where a vehicle makes one component largest, or least.
    pub fn extreme<'a>(
        &self,
        site: &'a Site,
        entry: usize,
        vehicle: usize,
        component: usize,
        upward: bool,
    ) -> &'a Arc<Extreme> {
        let weights = State::ith(component, if upward { 1.0 } else { -1.0 });
        self.influences(site)
            .extreme(entry, vehicle, component, upward)
            .get_or_init(|| self.place(site, entry, vehicle, &weights))
    }

    /// Distances in a stretch of a member, each with whether it is read just before: even steps,
    /// and both sides of every joint and of every place where a load starts or ends.
    pub fn stations(&self, member: &Member, [from, to]: [f64; 2]) -> Vec<(f64, bool)> {
        if to - from <= NEAR {
            return vec![(from, from > NEAR), (from, from > member.length() - NEAR)];
        }
        let mut stations = Vec::new();
        for (segment, [a, b]) in member.overlaps([from, to]) {
            let ([start, end], [span_start, span_end]) = (segment.ends, member.span(segment));
            let mut inner = Vec::new();
            if let Some(element) = segment.element() {
                let count = if segment.is_prismatic() {
                    (STATIONS * (end - start) / (span_end - span_start) - 1e-6).ceil()
                } else {
                    2.0
                };
                inner.extend((1..count as usize).map(|i| (start + (end - start) * i as f64 / count, false)));
                let jumps = self.solutions.iter().flat_map(|solution| solution.fields[element].forces.starts());
                let jumps = jumps.map(|x| start + (end - start) * x / self.frame.solver.model.elements[element].length);
                inner.extend(jumps.flat_map(|x| [(x, true), (x, false)]));
            }
            inner.retain(|(x, _)| *x > a + 1e-5 && *x < b - 1e-5);
            inner.iter_mut().for_each(|(x, _)| *x = (*x * 1e9).round() / 1e9);
            inner.sort_by(|p, q| p.0.total_cmp(&q.0).then(q.1.cmp(&p.1)));
            inner.dedup();
            stations.extend([(a, false)].into_iter().chain(inner).chain([(b, true)]));
        }
        stations
    }
}
