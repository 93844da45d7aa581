//! One influence line, with the integrals that spread loads need. Beyond its ends it is zero.

use crate::calc::Poly;

/// Places that lie closer than this, in metres, are passed at the same time.
pub const HAIR: f64 = 1e-9;

/// Which of a line's functions a load is multiplied by.
#[derive(Debug, Clone, Copy)]
pub enum Reading {
    Ordinate,
    /// The area from the start.
    Area,
    /// The positive area from the start.
    AdverseArea,
}

/// Its pieces are cut where it changes sign.
pub struct Line {
    pub breaks: Vec<f64>,
    /// Each piece's polynomial for each reading, and then the constants beyond the end.
    pieces: Vec<[Poly<5>; 3]>,
    /// The highest ordinate, or zero.
    pub highest: f64,
    /// Where that is.
    pub peak: f64,
    /// An ordinate below this is round-off.
    pub noise: f64,
    /// Each stretch with a bound on its ordinates.
    bounds: Vec<([f64; 2], f64)>,
}

/// The piece that a place lies in. `side` is −1 just before it and 1 just beyond it;
/// 0 is the place itself, which belongs to the piece before it unless it is the start.
pub fn piece(breaks: &[f64], x: f64, side: i8) -> Option<usize> {
    let nudge = if side > 0 || (side == 0 && x < breaks[0] + HAIR) { HAIR } else { -HAIR };
    breaks.partition_point(|&start| start <= x + nudge).checked_sub(1).filter(|&piece| piece + 1 < breaks.len())
}

impl Line {
    /// `size` is that of the largest ordinate, of either sign, anywhere on the deck.
    pub fn new(breaks: &[f64], cubics: &[Poly<4>], size: f64) -> Self {
        let room = breaks.len() + 8;
        let mut line = Self {
            breaks: Vec::with_capacity(room),
            pieces: Vec::with_capacity(room),
            highest: 0.0,
            peak: 0.0,
            noise: 1e-11 * size,
            bounds: Vec::with_capacity(breaks.len()),
        };
        // Only the pieces that reach the highest of their starts can hold the peak.
        let floor = cubics.iter().fold(0.0, |most, cubic| if cubic.0[0] > most { cubic.0[0] } else { most });
        let mut areas = [0.0; 2];
        for (ends, cubic) in breaks.windows(2).zip(cubics) {
            let length = ends[1] - ends[0];
            let [low, high] = cubic.hull(length);
            line.bounds.push(([ends[0], ends[1]], high));
            if high >= floor && high > line.highest {
                for t in cubic.derivative().roots(0.0, length).into_iter().chain([0.0, length]) {
                    if cubic.at(t) > line.highest {
                        (line.highest, line.peak) = (cubic.at(t), ends[0] + t);
                    }
                }
            }
            let mut add = |from: f64, cubic: &Poly<4>, length: f64| {
                let ordinate: Poly<5> = cubic.widened();
                let area = ordinate.integral(0.0);
                let (gain, is_adverse) = (area.at(length), cubic.at(length / 2.0) > 0.0);
                let mut piece = [ordinate, area, if is_adverse { area } else { Poly::ZERO }];
                (piece[1].0[0], piece[2].0[0]) = (areas[0], areas[1]);
                areas = [areas[0] + gain, areas[1] + if is_adverse { gain } else { 0.0 }];
                line.breaks.push(ends[0] + from);
                line.pieces.push(piece);
            };
            if low < -line.noise && high > line.noise {
                let (margin, mut from) = (1e-6 * length, 0.0);
                for to in cubic.roots(margin, length - margin).into_iter().chain([length]) {
                    add(from, &cubic.shifted(from), to - from);
                    from = to;
                }
            } else {
                add(0.0, cubic, length);
            }
        }
        line.breaks.extend(breaks.last());
        line.pieces.push([0.0, areas[0], areas[1]].map(|constant| Poly::linear(constant, 0.0)));
        line
    }

    /// A reading as a polynomial in the distance beyond `x`, within the piece that has `passed` breaks before it.
    #[inline]
    pub fn from(&self, passed: usize, x: f64, reading: Reading) -> Poly<5> {
        passed
            .checked_sub(1)
            .map_or(Poly::ZERO, |piece| self.pieces[piece][reading as usize].shifted(x - self.breaks[piece]))
    }

    pub fn at(&self, x: f64, side: i8, reading: Reading) -> f64 {
        let beyond = usize::from(x > self.breaks[0] + HAIR) * self.breaks.len();
        self.from(piece(&self.breaks, x, side).map_or(beyond, |piece| piece + 1), x, reading).0[0]
    }

    /// A stretch outside which every ordinate is below a level.
    pub fn reaching(&self, level: f64) -> Option<[f64; 2]> {
        let stretches = self.bounds.iter().filter(|(_, high)| *high >= level).map(|(ends, _)| *ends);
        stretches.reduce(|first, last| [first[0], last[1]])
    }

    pub fn adverse_area(&self) -> f64 {
        self.pieces[self.pieces.len() - 1][Reading::AdverseArea as usize].0[0]
    }

    /// The stretches on which the line is positive, within `limits`.
    pub fn adverse(&self, limits: [f64; 2]) -> Vec<[f64; 2]> {
        let mut stretches: Vec<[f64; 2]> = Vec::new();
        for (ends, piece) in self.breaks.windows(2).zip(&self.pieces) {
            let [from, to] = [ends[0].max(limits[0]), ends[1].min(limits[1])];
            if from < to && piece[0].at((ends[1] - ends[0]) / 2.0) > self.noise {
                match stretches.last_mut() {
                    Some(last) if last[1] == from => last[1] = to,
                    _ => stretches.push([from, to]),
                }
            }
        }
        stretches
    }

    pub fn points(&self) -> Vec<[f64; 2]> {
        let total = self.breaks[self.breaks.len() - 1] - self.breaks[0];
        let pieces = self.breaks.windows(2).zip(&self.pieces);
        let points = pieces.flat_map(|(ends, piece)| {
            let steps = (200.0 * (ends[1] - ends[0]) / total).ceil().max(1.0);
            (0..=steps as usize)
                .map(move |i| (ends[1] - ends[0]) * i as f64 / steps)
                .map(move |t| [ends[0] + t, piece[0].at(t)])
        });
        points.collect()
    }
}
