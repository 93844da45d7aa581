//! Sources that exclude each other, and the choice among them.

use super::Source;
use crate::calc::search::greatest;
use crate::diag::Diagnostic;
use indexmap::IndexSet;

/// The most load cases and traffic entries that `exclusive` may tie together other than all against all.
const MOST_ENTANGLED: usize = 40;

/// Some sources, of which each is tied to every other by a chain of exclusions.
#[derive(Debug)]
pub struct Rivalry {
    sources: Vec<usize>,
    /// For each, a bit for every one that it excludes. Nothing if each excludes all the others.
    rivals: Option<Vec<u64>>,
}

fn bits(mut set: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let first = (set != 0).then(|| set.trailing_zeros() as usize)?;
        set &= set - 1;
        Some(first)
    })
}

/// Of some candidates, those without a rival among them that gain the most together. A tie goes to the first.
fn best(candidates: u64, rivals: &[u64], gain: &impl Fn(usize) -> f64) -> (f64, u64) {
    let Some(first) = bits(candidates).next() else { return (0.0, 0) };
    let rest = candidates & (candidates - 1);
    let (sum, friends) = best(rest & !rivals[first], rivals, gain);
    let with = (sum + gain(first), friends | 1 << first);
    let without = (rest & rivals[first] != 0).then(|| best(rest, rivals, gain));
    without.filter(|(other, _)| *other > with.0 * (1.0 + 1e-9)).unwrap_or(with)
}

impl Rivalry {
    pub fn all(sources: &[Source], errors: &mut Vec<Diagnostic>) -> Vec<Self> {
        let mut all = Vec::new();
        let mut is_taken = vec![false; sources.len()];
        for first in (0..sources.len()).filter(|&i| !sources[i].rivals.is_empty()) {
            if is_taken[first] {
                continue;
            }
            // The order in which the sources are reached decides a tie between them.
            let mut set = IndexSet::from([first]);
            let mut next = 0;
            while let Some(&source) = set.get_index(next) {
                set.extend(&sources[source].rivals);
                is_taken[source] = true;
                next += 1;
            }
            let is_entangled = set.iter().any(|&source| sources[source].rivals.len() + 1 < set.len());
            if is_entangled && set.len() > MOST_ENTANGLED {
                let message = format!(
                    "`exclusive` ties more than the limit of {MOST_ENTANGLED} load cases together in overlapping lists"
                );
                errors.push(Diagnostic::at(sources[first].name.place, message));
                continue;
            }
            let mask = |&source: &usize| {
                sources[source].rivals.iter().filter_map(|rival| set.get_index_of(rival)).map(|bit| 1 << bit).sum()
            };
            let rivals = is_entangled.then(|| set.iter().map(mask).collect());
            all.push(Self { sources: Vec::from_iter(set), rivals });
        }
        all
    }

    /// Takes off the sources that meet a rival, but for those of them that gain the most together.
    pub fn settle(&self, gains: &[f64], factors: &mut [f64]) {
        let gain = |k: usize| factors[self.sources[k]] * gains[self.sources[k]];
        let acting = (0..self.sources.len()).filter(|&k| factors[self.sources[k]] != 0.0);
        let Some(rivals) = &self.rivals else {
            if acting.clone().count() > 1 {
                let kept = greatest(acting.filter(|&k| gain(k) > 0.0), |&k| gain(k));
                for k in (0..self.sources.len()).filter(|&k| Some(k) != kept) {
                    factors[self.sources[k]] = 0.0;
                }
            }
            return;
        };
        let acting: u64 = acting.map(|k| 1 << k).sum();
        let contested: u64 = bits(acting).filter(|&k| acting & rivals[k] != 0).map(|k| 1 << k).sum();
        let (_, kept) = best(bits(contested).filter(|&k| gain(k) > 0.0).map(|k| 1 << k).sum(), rivals, &gain);
        for k in bits(contested & !kept) {
            factors[self.sources[k]] = 0.0;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::loading::Effect;
    use crate::project::schema::load::Action;

    /// Against trying every subset.
    #[test]
    fn random_exclusions_leave_the_set_that_gains_most() {
        let mut random = fastrand::Rng::with_seed(3);
        for _ in 0..500 {
            let count = random.usize(2..9);
            let density = random.f64() + 0.1;
            let source = Source::new(Default::default(), "", Action::Variable, None, Effect::Solution(0));
            let mut sources = vec![source; count];
            let mut pairs = Vec::new();
            for (a, b) in (0..count).flat_map(|a| (0..a).map(move |b| (a, b))).filter(|_| random.f64() < density) {
                sources[a].rivals.insert(b);
                sources[b].rivals.insert(a);
                pairs.push(1 << a | 1 << b);
            }
            let gains = Vec::from_iter((0..count).map(|_| random.f64()));
            let mut factors = vec![1.0; count];
            Rivalry::all(&sources, &mut Vec::new()).iter().for_each(|rivalry| rivalry.settle(&gains, &mut factors));
            let is_allowed = |set: &u64| pairs.iter().all(|pair| set & pair != *pair);
            let sum = |set: u64| bits(set).map(|k| gains[k]).sum::<f64>();
            let chosen = (0..count).filter(|&k| factors[k] != 0.0).map(|k| 1 << k).sum();
            assert!(is_allowed(&chosen));
            assert_eq!(sum(chosen), (0..1 << count).filter(is_allowed).map(sum).fold(0.0, f64::max));
        }
    }
}
