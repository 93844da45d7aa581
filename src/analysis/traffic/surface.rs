//! The deck as rails along the way of the traffic, and the influence of a unit load on each of them.
//! Between the rails, and beyond the outer ones, the influence is linear across the deck.

use super::line::Line;
use super::sweep::Part;
use crate::analysis::model::{ElementLoad, Load};
use crate::analysis::probe::{Probe, State};
use crate::analysis::solver::{Solver, Unsolvable};
use crate::analysis::{Model, NEAR};
use crate::calc::Poly;
use nalgebra::{SMatrix, SVector, Vector6};

/// What takes a share of a rail's load.
#[derive(Debug, Clone)]
pub enum Track {
    /// Elements, each with the stretch of the way that it carries, loaded at a distance along their local y.
    Beams { stretches: Vec<(usize, [f64; 2])>, eccentricity: f64 },
    /// Shells, each with its stretch of a line along X, on which the way starts at `origin`.
    Shells { stretches: Vec<(usize, [f64; 2])>, origin: [f64; 2] },
}

#[derive(Debug, Clone)]
pub struct Rail {
    /// Its place across the deck.
    pub y: f64,
    pub tracks: Vec<(Track, f64)>,
}

/// A unit load at one place, and the nodal loads that stand for it.
struct Sample {
    loads: Vec<Load>,
    nodal: Vec<(usize, Vector6<f64>)>,
}

pub struct Deck {
    /// In the order of their `y`.
    rails: Vec<Rail>,
    /// For each rail, where the way passes from one element to the next.
    breaks: Vec<Vec<f64>>,
    /// For each rail and piece.
    samples: Vec<Vec<[Sample; 4]>>,
}

/// The influence on one probe: for each rail and piece, twelve cubics in the distance from the piece's start.
pub struct Surface {
    rails: Vec<f64>,
    breaks: Vec<Vec<f64>>,
    cubics: Vec<Vec<SMatrix<f64, 12, 4>>>,
    /// The largest ordinate of each component.
    pub(super) sizes: State,
}

/// The influence on a weighted sum of the components.
pub(super) struct Weighted {
    /// For each rail and piece.
    pub rails: Vec<Vec<Poly<4>>>,
    /// A bound on its ordinates.
    pub size: f64,
}

impl Track {
    fn stretches(&self) -> &[(usize, [f64; 2])] {
        let (Track::Beams { stretches, .. } | Track::Shells { stretches, .. }) = self;
        stretches
    }

    /// A downward force at a distance along the way.
    fn load(&self, model: &Model, x: f64, force: f64) -> Option<Load> {
        let stretches = self.stretches();
        let &(index, [from, to]) =
            stretches.get(stretches.partition_point(|(_, ends)| ends[1] < x)).filter(|(_, ends)| ends[0] <= x)?;
        Some(match self {
            Track::Beams { eccentricity, .. } => {
                let element = &model.elements[index];
                let load = element.local(Vector6::ith(2, -force), [*eccentricity, 0.0]);
                Load::Element(index, ElementLoad::Point((x - from) / (to - from) * element.length, load))
            }
            Track::Shells { origin, .. } => {
                let quad = &model.shells[index].quad;
                let shape = quad.shape(quad.locate([origin[0] + x, origin[1]])?);
                Load::Shell(
                    index,
                    Box::new(SVector::from_fn(|i, _| if i % 6 == 2 { -force * shape[i / 6] } else { 0.0 })),
                )
            }
        })
    }
}

/// Rails on beams share their breaks. One on shells has only its own, as an irregular mesh gives every rail others.
fn breaks(rails: &[Rail], limits: [f64; 2]) -> Vec<Vec<f64>> {
    let ends = |rail: &Rail| {
        let ends = rail.tracks.iter().flat_map(|(track, _)| track.stretches()).flat_map(|(_, ends)| *ends);
        Vec::from_iter(ends.chain(limits).map(|x| x.clamp(limits[0], limits[1])))
    };
    let mut all = Vec::from_iter(rails.iter().flat_map(ends));
    all.sort_by(f64::total_cmp);
    all.dedup_by(|b, a| *b - *a < 100.0 * NEAR);
    let own = |rail: &Rail| match rail.tracks[..] {
        [(Track::Shells { .. }, _)] => {
            in_order(ends(rail).into_iter().map(|x| all[all.partition_point(|&known| known <= x) - 1]))
        }
        _ => all.clone(),
    };
    rails.iter().map(own).collect()
}

fn in_order(places: impl Iterator<Item = f64>) -> Vec<f64> {
    let mut places = Vec::from_iter(places);
    places.sort_by(f64::total_cmp);
    places.dedup();
    places
}

impl Deck {
    /// Fails if the structure cannot carry a load on one of the rails.
    pub fn new(solver: &Solver, rails: Vec<Rail>, limits: [f64; 2]) -> Result<Self, Unsolvable> {
        let breaks = breaks(&rails, limits);
        let samples: Vec<Vec<_>> = rails
            .iter()
            .zip(&breaks)
            .map(|(rail, breaks)| breaks.windows(2).map(|ends| sample(solver, rail, ends[0], ends[1])).collect())
            .collect();
        for rail in samples.iter().take(2) {
            solver.solve(&rail.iter().flat_map(|samples| samples[0].loads.clone()).collect::<Vec<_>>())?;
        }
        Ok(Self { rails, breaks, samples })
    }

    pub fn surface(&self, solver: &Solver, probe: &Probe) -> Surface {
        let influence = solver.influence(probe);
        // A section on the way parts its piece in two.
        let own = if let Probe::Section { element, x, .. } = *probe {
            let beams = self
                .rails
                .iter()
                .flat_map(|rail| &rail.tracks)
                .filter(|(track, _)| matches!(track, Track::Beams { .. }));
            let stretch = beams.flat_map(|(track, _)| track.stretches()).find(|(index, _)| *index == element);
            stretch.map(|(_, [from, to])| from + (to - from) * x / solver.model.elements[element].length)
        } else {
            None
        };
        let own = own.filter(|&x| {
            let breaks = &self.breaks[0];
            x > breaks[0] && x < breaks[breaks.len() - 1] && breaks.iter().all(|other| (other - x).abs() > 20.0 * NEAR)
        });
        let fit = |samples: &[Sample; 4], length: f64| {
            let values = samples
                .each_ref()
                .map(|s| s.loads.iter().fold(influence.of(&s.nodal), |sum, load| sum + solver.direct(probe, load)));
            let size = values.iter().fold(State::zeros(), |most, value| {
                most.zip_map(value, |most, value| if value.abs() > most { value.abs() } else { most })
            });
            (SMatrix::<f64, 12, 4>::from_columns(&Poly::through(values, length)), size)
        };
        let mut sizes = State::zeros();
        let mut cubics = Vec::new();
        for ((rail, breaks), samples) in self.rails.iter().zip(&self.breaks).zip(&self.samples) {
            let mut pieces = Vec::with_capacity(breaks.len());
            for (ends, samples) in breaks.windows(2).zip(samples) {
                match own.filter(|&x| x > ends[0] && x < ends[1]) {
                    Some(x) => pieces.extend(
                        [[ends[0], x], [x, ends[1]]].map(|[from, to]| fit(&sample(solver, rail, from, to), to - from)),
                    ),
                    None => pieces.push(fit(samples, ends[1] - ends[0])),
                }
            }
            sizes = pieces.iter().fold(sizes, |most, (_, size)| most.sup(size));
            cubics.push(pieces.into_iter().map(|(cubic, _)| cubic).collect::<Vec<_>>());
        }
        let sizes = probe.tidy(sizes, 1.0);
        for i in (0..12).filter(|&i| sizes[i] == 0.0) {
            cubics.iter_mut().flatten().for_each(|cubic| cubic.row_mut(i).fill(0.0));
        }
        let breaks = self.breaks.iter().map(|breaks| in_order(breaks.iter().copied().chain(own))).collect();
        Surface { rails: self.rails.iter().map(|rail| rail.y).collect(), breaks, cubics, sizes }
    }
}

fn sample(solver: &Solver, rail: &Rail, from: f64, to: f64) -> [Sample; 4] {
    Poly::SAMPLES.map(|share| {
        let x = from + share * (to - from);
        let loads: Vec<_> =
            rail.tracks.iter().filter_map(|(track, part)| track.load(&solver.model, x, *part)).collect();
        Sample { nodal: loads.iter().flat_map(|load| solver.equivalent(load)).collect(), loads }
    })
}

impl Surface {
    pub(super) fn rails(&self) -> &[f64] {
        &self.rails
    }

    /// Each rail's share of a load that is spread evenly over some strips, which may be mere lines.
    pub(super) fn shares(&self, strips: &[[f64; 2]]) -> Vec<f64> {
        let (rails, mut shares) = (&self.rails, vec![0.0; self.rails.len()]);
        if rails.len() == 1 {
            return vec![1.0];
        }
        for &[from, to] in strips {
            let inner = rails.iter().copied().filter(|&y| y > from && y < to);
            let cuts: Vec<_> = [from].into_iter().chain(inner).chain([to]).collect();
            for ends in cuts.windows(2) {
                let (y, part) =
                    ((ends[0] + ends[1]) / 2.0, if to > from { (ends[1] - ends[0]) / (to - from) } else { 1.0 });
                let right = rails.partition_point(|&rail| rail < y).clamp(1, rails.len() - 1);
                let along = (y - rails[right - 1]) / (rails[right] - rails[right - 1]);
                shares[right - 1] += (1.0 - along) * part / strips.len() as f64;
                shares[right] += along * part / strips.len() as f64;
            }
        }
        shares
    }

    pub(super) fn weighted(&self, weights: &State) -> Weighted {
        let size = weights.abs().dot(&self.sizes);
        let weights = Vec::from_iter(weights.iter().copied().enumerate().filter(|(_, weight)| *weight != 0.0));
        let sum = |cubic: &SMatrix<f64, 12, 4>| {
            weights
                .iter()
                .fold(Poly::ZERO, |sum, &(i, weight)| sum.plus(weight, &Poly(std::array::from_fn(|k| cubic[(i, k)]))))
        };
        Weighted { rails: self.cubics.iter().map(|rail| rail.iter().map(sum).collect()).collect(), size }
    }

    pub(super) fn line(&self, weighted: &Weighted, strips: &[[f64; 2]]) -> Line {
        let shares = self.shares(strips);
        let loaded = || (0..shares.len()).filter(|&rail| shares[rail] != 0.0);
        let first = &self.breaks[loaded().next().unwrap_or(0)];
        let differ = loaded().skip(1).any(|rail| self.breaks[rail] != *first);
        let merged = differ.then(|| in_order(loaded().flat_map(|rail| self.breaks[rail].iter().copied())));
        let breaks = merged.as_ref().unwrap_or(first);
        let mut cubics = vec![Poly::ZERO; breaks.len() - 1];
        for rail in loaded() {
            let (own, mut piece) = (&self.breaks[rail], 0);
            for (sum, &start) in cubics.iter_mut().zip(breaks) {
                piece += usize::from(own[piece + 1] == start);
                let cubic = &weighted.rails[rail][piece];
                *sum = sum
                    .plus(shares[rail], &if own[piece] == start { *cubic } else { cubic.shifted(start - own[piece]) });
            }
        }
        Line::new(breaks, &cubics, weighted.size)
    }

    /// Whether the place across the deck makes no difference.
    pub(super) fn is_flat(&self, Weighted { rails, size }: &Weighted) -> bool {
        let alike = |(a, b): (&Poly<4>, &Poly<4>)| a.0.iter().zip(b.0).all(|(a, b)| (a - b).abs() <= 1e-10 * size);
        (1..rails.len()).all(|i| self.breaks[i] == self.breaks[0] && rails[i].iter().zip(&rails[0]).all(alike))
    }

    /// The influence line under some strips as points for a plot, with both values at each jump.
    pub fn trace(&self, weights: &State, strips: &[[f64; 2]]) -> Vec<[f64; 2]> {
        self.line(&self.weighted(weights), strips).points()
    }

    /// The state under one load.
    pub fn effect(&self, part: &Part) -> State {
        let loaded = self.shares(&part.strips).into_iter().enumerate().filter(|(_, share)| *share != 0.0);
        loaded.map(|(rail, share)| self.on_rail(rail, part) * share).sum::<State>() * part.load
    }

    /// The same for a unit load, all on one rail.
    fn on_rail(&self, rail: usize, part: &Part) -> State {
        let (breaks, cubics, [from, to]) = (&self.breaks[rail], &self.cubics[rail], part.stretch);
        if from == to {
            let Some(piece) = super::line::piece(breaks, from, part.side) else { return State::zeros() };
            let t = from - breaks[piece];
            return cubics[piece] * SVector::from([1.0, t, t * t, t * t * t]);
        }
        let first = breaks.partition_point(|&x| x <= from).saturating_sub(1);
        let area = |piece: usize| {
            let [a, b] = [from, to].map(|x| x.clamp(breaks[piece], breaks[piece + 1]) - breaks[piece]);
            cubics[piece] * SVector::from([1, 2, 3, 4].map(|k| (b.powi(k) - a.powi(k)) / f64::from(k)))
        };
        (first..cubics.len()).take_while(|&piece| breaks[piece] < to).map(area).sum()
    }
}
