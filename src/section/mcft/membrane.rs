//! The state of cracked concrete in its plane, and that of a web at a given ε₁ and θ.

use super::laws::{Concrete, Smeared, parabola};
use crate::calc::Seeker;

/// The mean spacing of the cracks that tension along x alone, and along y alone, would give.
/// Without bars in a direction it may be infinite.
#[derive(Debug, Clone, Copy)]
pub struct Spacing {
    pub x: f64,
    pub y: f64,
}

impl Spacing {
    pub(super) fn inclined(&self, sin: f64, cos: f64) -> f64 {
        1.0 / (sin / self.x + cos / self.y)
    }
}

/// Principal strains and concrete stresses, which share their directions.
#[derive(Debug, Clone, Copy, Default)]
pub struct Membrane {
    pub eps_1: f64,
    pub eps_2: f64,
    pub(super) sin: f64,
    pub(super) cos: f64,
    /// Positive in tension.
    pub f_1: f64,
    /// Positive in compression.
    pub f_2: f64,
    /// The mean width of the cracks, or zero before there are any.
    pub width: f64,
}

impl Membrane {
    pub fn theta(&self) -> f64 {
        libm::atan2(self.sin, self.cos)
    }

    pub fn is_cracked(&self) -> bool {
        self.width > 0.0
    }

    pub fn eps_x(&self) -> f64 {
        self.eps_1 * self.sin * self.sin + self.eps_2 * self.cos * self.cos
    }

    pub fn eps_y(&self) -> f64 {
        self.eps_1 * self.cos * self.cos + self.eps_2 * self.sin * self.sin
    }

    pub fn gamma(&self) -> f64 {
        2.0 * (self.eps_1 - self.eps_2) * self.sin * self.cos
    }

    pub fn tau(&self) -> f64 {
        (self.f_1 + self.f_2) * self.sin * self.cos
    }

    /// The concrete's stresses along x and y.
    pub fn normal(&self) -> [f64; 2] {
        let (sin2, cos2) = (self.sin * self.sin, self.cos * self.cos);
        [self.f_1 * sin2 - self.f_2 * cos2, self.f_1 * cos2 - self.f_2 * sin2]
    }
}

/// A web with links along y, and no load in that direction.
#[derive(Debug, Clone, Copy)]
pub(super) struct Web {
    pub concrete: Concrete,
    pub links: Smeared,
    pub spacing: Spacing,
    /// The compression along x that the chords can balance when their steel yields at a crack, as a stress in the web.
    pub anchorage: f64,
}

impl Web {
    /// The state that balances the links. Where the struts would crush, ε₂ runs on past the parabola's top, so that a
    /// search can cross such angles.
    pub fn step(&self, eps_1: f64, tan: f64) -> Membrane {
        let Self { concrete, links, .. } = self;
        let cos = 1.0 / (1.0 + tan * tan).sqrt();
        let mut state = Membrane { eps_1, sin: tan * cos, cos, ..Membrane::default() };
        let (tension, strength) = (concrete.tension(eps_1), concrete.softened(eps_1));
        // The most that the concrete and the links can pull together, given what can cross a crack.
        let mut limit = f64::INFINITY;
        if eps_1 > concrete.eps_cr() {
            state.width = eps_1 * self.spacing.inclined(state.sin, cos);
            let (across, along) = (links.ratio * links.f_y, self.anchorage * tan * tan);
            limit = (concrete.crack_shear(state.width) * tan + across.min(along)).min(0.5 * (across + along));
        }
        let sin2 = state.sin * state.sin;
        let unbalanced = |ratio: f64| {
            state.eps_2 = -ratio * concrete.eps_c0;
            let pull = links.ratio * links.stress(state.eps_y());
            state.f_1 = tension.min(limit - pull).max(0.0);
            state.f_2 = strength * if ratio <= 1.0 { parabola(ratio) } else { ratio };
            state.f_2 - (state.f_1 * cos * cos + pull) / sin2
        };
        let slope = 2.0 * strength + links.ratio * links.e * concrete.eps_c0;
        Seeker { at: 0.0, slope, reach: 1.0 }.seek(unbalanced, [0.0, f64::MAX], 1e-12 * concrete.f_c);
        state
    }
}
