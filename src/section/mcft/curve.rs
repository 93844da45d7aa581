//! The response of a layered section as its shear grows: the peak, the whole curve, and the state at a target.

use super::layered::Start;
use super::{Layered, State, Stop};
use crate::calc::search;

/// The greatest principal tensile strain that is tried.
const LAST_STRAIN: f64 = 0.05;

/// The states from no shear to the last one, in the order of ε₁.
#[derive(Debug, Clone)]
pub struct Curve {
    pub states: Vec<State>,
    /// The state just before the web cracks, unless bending has cracked it already or it crushes first.
    pub cracking: Option<State>,
    pub peak: State,
    /// What ends it.
    pub end: Stop,
}

/// Solves states one after another, and keeps every result.
struct Walk<'a> {
    section: &'a Layered,
    starts: [Start; 2],
    tried: Vec<(f64, Result<State, Stop>)>,
}

impl<'a> Walk<'a> {
    fn new(section: &'a Layered) -> Self {
        Self { section, starts: [section.start(); 2], tried: Vec::new() }
    }

    fn at(&mut self, eps_1: f64) -> Result<State, Stop> {
        let result = self.section.solve(eps_1, &mut self.starts);
        self.tried.push((eps_1, result));
        result
    }

    /// Takes long steps until the section fails, and then closes in on each peak that may be the highest.
    fn survey(&mut self) {
        let eps_cr = self.section.web.concrete.eps_cr();
        let cracked = std::iter::successors(Some(eps_cr * (1.0 + 1e-9)), |strain| Some(1.5 * strain));
        for eps_1 in
            [0.1 * eps_cr, 0.5 * eps_cr, eps_cr].into_iter().chain(cracked.take_while(|strain| *strain < LAST_STRAIN))
        {
            if is_failure(&self.at(eps_1)) {
                break;
            }
        }
        let scores: Vec<_> = self.tried.iter().map(|(eps_1, result)| (*eps_1, score(*eps_1, result))).collect();
        let best = scores.iter().map(|(_, score)| *score).fold(f64::MIN, f64::max);
        for (i, &(eps_1, here)) in scores.iter().enumerate() {
            let before = i.checked_sub(1).map_or((0.0, f64::MIN), |i| scores[i]);
            let after = scores.get(i + 1).copied().unwrap_or((eps_1, f64::MIN));
            if here >= before.1.max(after.1) && here >= best - 0.2 * best.abs() && eps_1 != eps_cr {
                search::peak(|eps_1| score(eps_1, &self.at(eps_1)), before.0, after.0, 1e-3 * eps_1);
            }
        }
    }

    /// Drops what lies beyond the first failure.
    fn curve(&mut self) -> Result<Curve, Stop> {
        self.tried.sort_by(|a, b| a.0.total_cmp(&b.0));
        let failure = self.tried.iter().position(|(_, result)| is_failure(result));
        self.tried.truncate(failure.map_or(usize::MAX, |i| i + 1));
        let end = failure.and_then(|i| self.tried[i].1.err()).unwrap_or(Stop::Exhausted);
        let states: Vec<_> = self.tried.iter().filter_map(|(_, result)| result.ok()).collect();
        let peak = states.iter().copied().max_by(|a, b| a.shear.total_cmp(&b.shear));
        let cracking = states.iter().copied().find(|state| state.web.eps_1 == self.section.web.concrete.eps_cr());
        match peak {
            _ if end == Stop::NoConvergence => Err(end),
            Some(peak) => Ok(Curve { states, cracking, peak, end }),
            None => Err(Stop::Bending),
        }
    }

    /// Closes in on every place where states begin or end.
    fn find_edges(&mut self) {
        let pairs: Vec<_> = self.tried.windows(2).map(|pair| (pair[0], pair[1])).collect();
        for ((low, first), (high, second)) in pairs {
            let (mut low, mut high) = (low, high);
            while first.is_ok() != second.is_ok() && high - low > 2e-3 * high {
                let middle = 0.5 * (low + high);
                *(if self.at(middle).is_ok() == first.is_ok() { &mut low } else { &mut high }) = middle;
            }
        }
    }
}

fn is_failure(result: &Result<State, Stop>) -> bool {
    result.is_err_and(|stop| stop != Stop::BelowStart)
}

/// The shear, continued so that it leads a search toward the strains that have a state.
fn score(eps_1: f64, result: &Result<State, Stop>) -> f64 {
    match result {
        Ok(state) => state.shear,
        Err(Stop::BelowStart) => eps_1 - 1.0,
        Err(_) => -2.0 - eps_1,
    }
}

impl Layered {
    /// A curve with just enough states to find its peak. That is never an uncracked web beside layers that have
    /// cracked in bending, as those cracks run on into the web.
    pub fn resistance(&self) -> Result<Curve, Stop> {
        let mut walk = Walk::new(self);
        walk.survey();
        let curve = walk.curve()?;
        let sound = curve.states.iter().copied().filter(|state| state.web.is_cracked() || !state.is_bent_open);
        Ok(Curve { peak: sound.max_by(|a, b| a.shear.total_cmp(&b.shear)).unwrap_or(curve.peak), ..curve })
    }

    /// A curve with about this many states besides those that find its peak and its ends.
    pub fn curve(&self, points: u32) -> Result<Curve, Stop> {
        let mut walk = Walk::new(self);
        walk.survey();
        walk.curve()?;
        walk.find_edges();
        let states = walk.curve()?.states;
        let (eps_cr, last) = (self.web.concrete.eps_cr(), states[states.len() - 1].web.eps_1);
        let first_cracked = states.iter().find(|state| state.web.is_cracked()).map_or(last, |state| state.web.eps_1);
        // The shear rises as the root of the strain at the start of each branch.
        for (from, to, count) in [(0.0, eps_cr.min(last), points / 8), (first_cracked, last, points - points / 8)] {
            for i in (1..count).filter(|_| to > from) {
                walk.at(from + (to - from) * (f64::from(i) / f64::from(count)).powi(2)).ok();
            }
        }
        walk.curve()
    }

    /// The state at a principal tensile strain.
    pub fn at_strain(&self, eps_1: f64) -> Result<State, Stop> {
        Walk::new(self).at(eps_1)
    }

    /// The first state along a curve of this section in which a measure, such as V, γ or w, has a value above zero.
    pub fn reaching(&self, curve: &Curve, measure: impl Fn(&State) -> f64, target: f64) -> Result<State, Stop> {
        let beyond = curve.states.iter().position(|state| measure(state) >= target).ok_or(curve.end)?;
        let high = curve.states[beyond].web.eps_1;
        let low = beyond.checked_sub(1).map_or(0.0, |i| curve.states[i].web.eps_1);
        let mut walk = Walk::new(self);
        let miss = |state: &State| measure(state) / target - 1.0;
        search::root(
            |root| walk.at(root * root).map_or(-1.0, |state| miss(&state)),
            low.sqrt(),
            high.sqrt(),
            1e-9 * high.sqrt(),
        );
        let states = walk.tried.iter().filter_map(|(_, result)| result.ok()).chain([curve.states[beyond]]);
        let nearest = states.min_by(|a, b| miss(a).abs().total_cmp(&miss(b).abs()));
        nearest.filter(|state| miss(state).abs() < 1e-4).ok_or(Stop::Leap)
    }
}
