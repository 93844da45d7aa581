//! A section under M, N and V: a web in uniform shear, and plane sections for the concrete beside it and the steel.
//!
//! The web's concrete is taken out of the layers, and its axial force acts at its centre. The layers are integrated
//! exactly. They carry tension until the first of them cracks, and none after that.

use super::laws::{RUPTURE, parabola};
use super::membrane::Web;
use super::{Concrete, Membrane, Smeared, Spacing, Steel, Strips, Zone};
use crate::calc::Seeker;

/// The bounds on ln tan θ.
const ANGLES: [f64; 2] = [-12.0, 12.0];

/// Why there is no state.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Stop {
    /// The moment and the axial force alone strain the web more than this.
    BelowStart,
    /// The section cannot carry the moment and the axial force.
    Bending,
    WebCrushes,
    ChordCrushes,
    SteelBreaks,
    /// The strains pass those for which the laws are used.
    Exhausted,
    /// The response leaps over the wanted value as the concrete cracks.
    Leap,
    NoConvergence,
}

/// A state in equilibrium.
#[derive(Debug, Clone, Copy, Default)]
pub struct State {
    pub web: Membrane,
    /// The size of the shear force.
    pub shear: f64,
    /// Positive when sagging.
    pub curvature: f64,
    /// Whether the layers have cracked in bending.
    pub is_bent_open: bool,
}

/// A section under its axial force and moment.
#[derive(Debug, Clone)]
pub struct Layered {
    pub zone: Zone,
    pub steel: Vec<Steel>,
    /// The concrete beside the web.
    pub layers: Strips,
    pub(super) web: Web,
    n: f64,
    /// About the reference axis.
    moment: f64,
    /// The squash load, as the scale of the tolerances.
    scale: f64,
}

/// Where the last solution was found: ln tan θ, and the curvature.
#[derive(Debug, Clone, Copy)]
pub(super) struct Start([Seeker; 2]);

impl Layered {
    /// `forces` are N and the sagging moment about the centroid, without the tendons' own action.
    pub fn new(
        section: &Strips,
        zone: Zone,
        steel: Vec<Steel>,
        (concrete, links, spacing): (Concrete, Smeared, Spacing),
        [n, my]: [f64; 2],
    ) -> Result<Self, Stop> {
        let web = Web { concrete, links, spacing, anchorage: 0.0 };
        let (moment, scale) = (my - n * (section.origin - zone.axis), concrete.f_c * section.area());
        let mut layered = Self { zone, steel, layers: section.without(&zone), web, n, moment, scale };
        layered.web.anchorage = layered.plastic_reserve()? / zone.area();
        Ok(layered)
    }

    pub fn concrete(&self) -> &Concrete {
        &self.web.concrete
    }

    pub fn links(&self) -> &Smeared {
        &self.web.links
    }

    /// The greatest tension at the web's centre that the layers and the steel can carry on top of M and N.
    pub fn reserve(&self) -> f64 {
        self.web.anchorage * self.zone.area()
    }

    /// The strain of the concrete at a level.
    pub fn strain(&self, state: &State, z: f64) -> f64 {
        state.web.eps_x() - state.curvature * (z - self.zone.axis)
    }

    /// The stress in the layers at a level.
    pub fn stress(&self, state: &State, z: f64) -> f64 {
        let (concrete, strain) = (&self.web.concrete, self.strain(state, z));
        match strain {
            ..0.0 => -concrete.f_c * parabola((-strain / concrete.eps_c0).min(1.0)),
            _ if state.is_bent_open => 0.0,
            _ => concrete.e_c * strain,
        }
    }

    /// The area of the layers between two levels, their force, and their sagging moment about the reference axis.
    pub fn layer(&self, state: &State, levels: [f64; 2]) -> [f64; 3] {
        let [force, moment] = self.integrate(state.web.eps_x(), state.curvature, state.is_bent_open, levels);
        [self.layers.moments_below(levels[1])[0] - self.layers.moments_below(levels[0])[0], force, moment]
    }

    fn integrate(&self, strain: f64, curvature: f64, is_open: bool, [from, to]: [f64; 2]) -> [f64; 2] {
        let Concrete { f_c, eps_c0, e_c, .. } = self.web.concrete;
        // A curvature of exactly zero would leave the levels of the kinks undefined.
        let curvature = if curvature == 0.0 { 1e-30 } else { curvature };
        let level = |of: f64| (self.zone.axis + (strain - of) / curvature).clamp(from, to);
        let [crushed, peak, neutral, pulled] =
            [f64::MIN, -eps_c0, 0.0, f64::MAX].map(|of| self.layers.moments_below(level(of)));
        // The stress in each stretch is a polynomial in the height above the axis.
        let (r, slope, e_c) = (-strain / eps_c0, curvature / eps_c0, if is_open { 0.0 } else { e_c });
        let stretches = [
            (crushed, peak, [-f_c, 0.0, 0.0]),
            (peak, neutral, [-f_c * parabola(r), -2.0 * f_c * slope * (1.0 - r), f_c * slope * slope]),
            (neutral, pulled, [e_c * strain, -e_c * curvature, 0.0]),
        ];
        let mut sums = [0.0; 2];
        for (upper, lower, terms) in stretches {
            for (k, term) in terms.into_iter().enumerate() {
                sums[0] += term * (upper[k] - lower[k]);
                sums[1] -= term * (upper[k + 1] - lower[k + 1]);
            }
        }
        sums.map(|sum| sum * curvature.signum())
    }

    /// The steel's force and its sagging moment about the reference axis, given the strain there.
    pub fn steel_resultants(&self, strain: f64, curvature: f64) -> [f64; 2] {
        self.steel.iter().fold([0.0; 2], |[n, moment], steel| {
            let height = steel.z - self.zone.axis;
            let force = steel.area * steel.stress(strain - curvature * height);
            [n + force, moment - force * height]
        })
    }

    /// Those of the layers and the steel together.
    fn resultants(&self, strain: f64, curvature: f64, is_open: bool) -> [f64; 2] {
        let concrete = self.integrate(strain, curvature, is_open, self.layers.extent());
        let steel = self.steel_resultants(strain, curvature);
        [concrete[0] + steel[0], concrete[1] + steel[1]]
    }

    /// A very large curvature makes every law plastic. The neutral axis then moves inward until the moment is met.
    fn plastic_reserve(&self) -> Result<f64, Stop> {
        let ([bottom, top], height) = (self.layers.extent(), self.layers.height());
        let arm = self.zone.centre() - self.zone.axis;
        let excess = |[n, moment]: [f64; 2]| [n - self.n, moment - self.moment + (n - self.n) * arm];
        let (sense, face) = if excess(self.resultants(1.0, 0.0, true))[1] <= 0.0 { (1.0, top) } else { (-1.0, bottom) };
        let (curvature, mut reserve) = (2.0 * sense / height, 0.0);
        let unbalanced = |depth: f64| {
            let [n, moment] =
                excess(self.resultants(curvature * (face - sense * depth - self.zone.axis), curvature, true));
            reserve = n;
            sense * moment
        };
        let (limits, tolerance) = ([-0.05 * height, (face - self.zone.centre()).abs()], 1e-8 * self.scale);
        let left =
            Seeker { at: 0.0, slope: self.scale, reach: 0.1 * height }.seek(unbalanced, limits, tolerance * height);
        if left.abs() > 100.0 * tolerance * height || reserve < -100.0 * tolerance {
            Err(Stop::Bending)
        } else {
            Ok(reserve.max(0.0))
        }
    }

    pub(super) fn start(&self) -> Start {
        let (height, Concrete { eps_c0, .. }) = (self.layers.height(), self.web.concrete);
        let curvature =
            Seeker { at: 0.0, slope: self.scale * height * height / (6.0 * eps_c0), reach: eps_c0 / height };
        Start([Seeker { at: -0.5, slope: self.scale, reach: 0.5 }, curvature])
    }

    /// The state at a principal tensile strain. There is a start for layers that are whole, and one for cracked ones.
    pub(super) fn solve(&self, eps_1: f64, starts: &mut [Start; 2]) -> Result<State, Stop> {
        let extremes = |state: &State| self.layers.extent().map(|z| self.strain(state, z));
        let concrete = &self.web.concrete;
        let (mut state, mut balance) = self.balance(eps_1, false, &mut starts[0]);
        if extremes(&state).into_iter().any(|strain| strain > concrete.eps_cr()) {
            (state, balance) = self.balance(eps_1, true, &mut starts[1]);
        }
        let is_broken = |steel: &Steel| self.strain(&state, steel.z) + steel.prestrain > steel.rupture;
        if balance == Err(Stop::BelowStart) {
            Err(Stop::BelowStart)
        } else if state.web.eps_2 < -concrete.eps_c0 {
            Err(Stop::WebCrushes)
        } else if extremes(&state).into_iter().any(|strain| strain < -concrete.eps_cu) {
            Err(Stop::ChordCrushes)
        } else if self.steel.iter().any(is_broken) || (self.web.links.ratio > 0.0 && state.web.eps_y() > RUPTURE) {
            Err(Stop::SteelBreaks)
        } else {
            balance.map(|()| state)
        }
    }

    /// Adjusts the curvature to the moment, inside a search for the angle that gives the axial force.
    fn balance(&self, eps_1: f64, is_bent_open: bool, start: &mut Start) -> (State, Result<(), Stop>) {
        let Start([angle, curvature]) = start;
        let (height, arm) = (self.layers.height(), self.zone.centre() - self.zone.axis);
        let (tolerance, curvatures) = (1e-9 * self.scale, [-1.0 / height, 1.0 / height]);
        let (mut web, mut moment_left) = (Membrane::default(), 0.0);
        let unbalanced = |log_tan: f64| {
            web = self.web.step(eps_1, libm::exp(log_tan));
            let (strain, force, mut n) = (web.eps_x(), web.normal()[0] * self.zone.area(), 0.0);
            let moment = |curvature: f64| {
                let found = self.resultants(strain, curvature, is_bent_open);
                n = found[0];
                found[1] - force * arm - self.moment
            };
            moment_left = curvature.seek(moment, curvatures, 0.01 * tolerance * height);
            n + force - self.n
        };
        let force_left = angle.seek(unbalanced, ANGLES, tolerance);
        let state = State { web, shear: web.tau() * self.zone.area(), curvature: curvature.at, is_bent_open };
        let outcome = if force_left.abs() <= 100.0 * tolerance && moment_left.abs() <= 100.0 * tolerance * height {
            Ok(())
        } else if angle.at == ANGLES[1] {
            Err(Stop::BelowStart)
        } else if angle.at == ANGLES[0] || curvatures.contains(&curvature.at) {
            Err(Stop::Bending)
        } else {
            Err(Stop::NoConvergence)
        };
        if outcome.is_err() {
            *start = self.start();
        }
        (state, outcome)
    }
}
