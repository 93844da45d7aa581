//! Finds the part of a section that acts as its web.

use super::{Steel, Strips};
use crate::calc::search::root;

/// A side that is at least this many times as wide as the web has a flange.
const FLANGE: f64 = 1.5;
/// The share of its strength at which a compression chord without a flange is sized.
const CHORD_STRESS: f64 = 0.75;

/// The rectangle that carries the shear. Its levels are in the section's own coordinates.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Zone {
    /// Of all the webs together.
    pub width: f64,
    pub bottom: f64,
    pub top: f64,
    /// The level whose state stands for the whole web.
    pub axis: f64,
}

impl Zone {
    /// The shear depth.
    pub fn depth(&self) -> f64 {
        self.top - self.bottom
    }

    pub fn area(&self) -> f64 {
        self.width * self.depth()
    }

    pub fn centre(&self) -> f64 {
        0.5 * (self.bottom + self.top)
    }

    /// The web between two levels: the least width there, and the middle of the stretch that has this width.
    pub fn between(section: &Strips, [bottom, top]: [f64; 2]) -> Self {
        let width = section.between(bottom, top).flat_map(|(_, widths)| widths).fold(f64::INFINITY, f64::min);
        let clear = section.between(bottom, top).filter(|(_, widths)| widths[0].max(widths[1]) <= 1.001 * width);
        let (length, moment) =
            clear.fold((0.0, 0.0), |(length, moment), ([a, b], _)| (length + b - a, moment + (b * b - a * a) / 2.0));
        let axis = if length >= 0.5 * (top - bottom) { moment / length } else { 0.5 * (bottom + top) };
        Self { width, bottom, top, axis }
    }

    /// The levels at which the web ends under an axial force and a sagging moment about the centroid.
    ///
    /// It ends at a flange, where that reaches its full width. A side without one ends at its steel if it is in tension,
    /// and otherwise leaves a chord that carries the compression, from a tenth to a half of the effective depth.
    pub fn ends(section: &Strips, steel: &[Steel], f_c: f64, n: f64, my: f64) -> [f64; 2] {
        let (faces, height) = (section.extent(), section.height());
        let middle = 0.5 * (faces[0] + faces[1]);
        let half = |side: usize| steel.iter().filter(move |steel| usize::from(steel.z > middle) == side);
        let force = |side| half(side).map(|steel| steel.area * steel.f_y).sum::<f64>();
        let pulled = usize::from(my < 0.0 || (my == 0.0 && force(1) > force(0)));
        let (pushed, inward) = (1 - pulled, if pulled == 0 { 1.0 } else { -1.0 });

        let tension = flange(section, pulled).unwrap_or_else(|| match force(pulled) {
            total if total > 0.0 => half(pulled).map(|steel| steel.area * steel.f_y * steel.z).sum::<f64>() / total,
            _ => faces[pulled] + 0.1 * inward * height,
        });
        let compression = flange(section, pushed).unwrap_or_else(|| {
            let tendons = steel.iter().filter(|steel| steel.is_tendon);
            let prestress: f64 = tendons.map(|tendon| tendon.area * tendon.stress(0.0) * (tendon.z - tension)).sum();
            let demand = inward * (my - n * (section.origin - tension) + prestress);
            let level = |share: f64| faces[pushed] + share * (tension - faces[pushed]);
            let spare = |share: f64| {
                let (outer, inner) = (section.moments_below(faces[pushed]), section.moments_below(level(share)));
                CHORD_STRESS * f_c * (outer[1] - inner[1] + (outer[0] - inner[0]) * (section.origin - tension)) - demand
            };
            level(match (spare(0.1) >= 0.0, spare(0.5) <= 0.0) {
                (true, _) => 0.1,
                (_, true) => 0.5,
                _ => root(spare, 0.1, 0.5, 1e-9),
            })
        });
        [tension.min(compression), tension.max(compression)]
    }
}

/// The inner face of the flange below (0) or above (1) the narrowest level in the middle half of the height.
fn flange(section: &Strips, side: usize) -> Option<f64> {
    let ([bottom, top], quarter) = (section.extent(), 0.25 * section.height());
    let corners = |from, to| {
        section.between(from, to).flat_map(|(levels, widths)| [(levels[0], widths[0]), (levels[1], widths[1])])
    };
    let (waist, narrowest) = corners(bottom + quarter, top - quarter).min_by(|a, b| a.1.total_cmp(&b.1))?;
    let (from, to) = if side == 0 { (bottom, waist) } else { (waist, top) };
    let widest = corners(from, to).map(|(_, width)| width).fold(0.0, f64::max);
    let full = corners(from, to).filter(|(_, width)| *width >= 0.999 * widest).map(|(level, _)| level);
    let face = full.min_by(|a, b| (a - waist).abs().total_cmp(&(b - waist).abs()))?;
    // A side that widens all the way to its face leaves nothing to be a chord.
    (widest >= FLANGE * narrowest && (face - [bottom, top][side]).abs() > 0.02 * section.height()).then_some(face)
}
