//! Pieces of a member, a slab or a support, and what is left of one beside another.

use crate::checks::subject::{Part, Subject};
use crate::model::structure::Structure;
use std::collections::BTreeSet;

/// Stretches that are closer than this, in m, meet.
const MEETING: f64 = 1e-4;

/// Some or all of one part.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Extent {
    /// Of a member: stretches that lie apart, in order. One may be a single place.
    stretches: Vec<[f64; 2]>,
    /// Of a slab: the numbers of its samples. A support has one sample.
    samples: BTreeSet<usize>,
}

impl Extent {
    pub fn along(stretches: impl IntoIterator<Item = [f64; 2]>) -> Self {
        let mut sorted = Vec::from_iter(stretches);
        sorted.sort_by(|a, b| a[0].total_cmp(&b[0]));
        let mut stretches: Vec<[f64; 2]> = Vec::new();
        for [from, to] in sorted {
            match stretches.last_mut() {
                Some([_, end]) if from <= *end + MEETING => *end = end.max(to),
                _ => stretches.push([from, to]),
            }
        }
        Self { stretches, samples: BTreeSet::new() }
    }

    fn of_samples(samples: impl IntoIterator<Item = usize>) -> Self {
        Self { stretches: Vec::new(), samples: samples.into_iter().collect() }
    }

    /// All of something that has no pieces.
    pub fn undivided() -> Self {
        Self::of_samples([0])
    }

    pub fn whole(part: &Part, structure: &Structure) -> Self {
        let known = match part {
            Part::Member(name) => structure.members.named(name).map(|member| Self::along([[0.0, member.length()]])),
            Part::Slab(name) => structure.slabs.named(name).map(|slab| Self::of_samples(0..slab.samples().len())),
            Part::Support(_) => None,
        };
        known.unwrap_or_else(Self::undivided)
    }

    /// What a check of a part looks at.
    pub fn of(subject: &Subject, part: &Part, structure: &Structure) -> Self {
        match subject {
            Subject::Member(_, stretches) => Self::along(stretches.iter().copied()),
            Subject::Slab(_, area) => Self::of_samples(area.samples.iter().copied()),
            Subject::Support(_) | Subject::Whole => Self::whole(part, structure),
        }
    }

    pub fn stretches(&self) -> &[[f64; 2]] {
        &self.stretches
    }

    pub fn samples(&self) -> impl Iterator<Item = usize> {
        self.samples.iter().copied()
    }

    pub fn is_empty(&self) -> bool {
        self.stretches.is_empty() && self.samples.is_empty()
    }

    pub fn add(&mut self, other: &Self) {
        self.stretches = Self::along(self.stretches.iter().chain(&other.stretches).copied()).stretches;
        self.samples.extend(&other.samples);
    }

    /// A single place takes nothing from a stretch.
    pub fn without(&self, other: &Self) -> Self {
        let mut stretches = Vec::new();
        for &[from, to] in &self.stretches {
            if to - from <= MEETING {
                let is_taken =
                    other.stretches.iter().any(|[start, end]| start - MEETING <= from && to <= end + MEETING);
                if !is_taken {
                    stretches.push([from, to]);
                }
                continue;
            }
            let mut reached = from;
            for &[start, end] in other.stretches.iter().filter(|[start, end]| end - start > MEETING) {
                if start.min(to) - reached > MEETING {
                    stretches.push([reached, start.min(to)]);
                }
                reached = reached.max(end);
            }
            if to - reached > MEETING {
                stretches.push([reached, to]);
            }
        }
        Self { stretches, samples: self.samples.difference(&other.samples).copied().collect() }
    }

    pub fn within(&self, other: &Self) -> Self {
        self.without(&self.without(other))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn random(rng: &mut fastrand::Rng) -> Extent {
        Extent::along((0..rng.usize(0..5)).map(|_| {
            let from = f64::from(rng.u8(0..20));
            [from, from + f64::from(rng.u8(0..6))]
        }))
    }

    /// Against the membership of the middle of each metre.
    #[test]
    fn differences_and_intersections_hold_the_right_places() {
        let mut rng = fastrand::Rng::with_seed(3);
        let holds = |extent: &Extent, x: f64| extent.stretches.iter().any(|[from, to]| (*from..=*to).contains(&x));
        for _ in 0..500 {
            let (one, other) = (random(&mut rng), random(&mut rng));
            for x in (0..26).map(|metre| f64::from(metre) + 0.5) {
                assert_eq!(holds(&one.without(&other), x), holds(&one, x) && !holds(&other, x));
                assert_eq!(holds(&one.within(&other), x), holds(&one, x) && holds(&other, x));
            }
        }
    }

    #[test]
    fn a_place_covers_only_itself() {
        let (span, place) = (Extent::along([[0.0, 10.0]]), Extent::along([[4.0, 4.0]]));
        assert_eq!(span.without(&place), span);
        assert!(place.without(&span).is_empty());
        assert!(place.without(&place).is_empty());
    }
}
