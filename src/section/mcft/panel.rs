//! A membrane panel under proportional loading.
//!
//! The strain that does work with the load is raised step by step, so that the path can pass cracking, yield and the
//! peak whatever the signs of the stresses. Each step is solved by iterating on the secant stiffness.

use super::laws::parabola;
use super::{Concrete, Membrane, Smeared, Spacing};
use crate::calc::search;
use nalgebra::{Matrix3, Vector3};

/// The path ends at this principal tensile strain,
const LAST_TENSION: f64 = 0.04;
/// or at this multiple of the strain at the parabola's top.
const LAST_COMPRESSION: f64 = 1.5;

#[derive(Debug, Clone, Copy)]
pub struct Panel {
    pub concrete: Concrete,
    pub x: Smeared,
    pub y: Smeared,
    pub spacing: Spacing,
}

/// The proportions of the applied stresses. The sign of the shear only mirrors the panel.
#[derive(Debug, Clone, Copy)]
pub struct Loading {
    pub sigma_x: f64,
    pub sigma_y: f64,
    pub tau: f64,
}

#[derive(Debug, Clone, Copy)]
pub struct PanelState {
    pub concrete: Membrane,
    /// The stress that the proportions are multiplied by.
    pub load: f64,
    /// ε_x, ε_y and γ.
    strain: Vector3<f64>,
}

#[derive(Debug, Clone)]
pub struct PanelPath {
    pub states: Vec<PanelState>,
    /// The state just before the first crack, unless the panel crushes first.
    pub cracking: Option<PanelState>,
    pub peak: PanelState,
}

impl Panel {
    /// Nothing if the iteration does not converge, or if there is no load.
    pub fn path(&self, loading: Loading) -> Option<PanelPath> {
        let given = Vector3::new(loading.sigma_x, loading.sigma_y, loading.tau.abs());
        let (direction, size) = (given.try_normalize(0.0)?, given.norm());
        let solve = |from: &PanelState, work: f64| {
            let state = self.settle(&direction, from.strain * (work / from.strain.dot(&direction)))?;
            Some(PanelState { load: state.load / size, ..state })
        };
        let work = |state: &PanelState| state.strain.dot(&direction);

        let first = 0.05 * self.concrete.eps_cr().min(self.concrete.eps_c0);
        let mut last = solve(&PanelState { concrete: Membrane::default(), load: 0.0, strain: direction }, first)?;
        let (mut states, mut cracking) = (vec![last], None);
        while last.concrete.eps_1 < LAST_TENSION {
            let mut target = 1.02 * work(&last);
            let next = solve(&last, target)?;
            if next.concrete.is_cracked() && cracking.is_none() {
                for _ in 0..30 {
                    let middle = 0.5 * (work(&last) + target);
                    match solve(&last, middle).filter(|state| !state.concrete.is_cracked()) {
                        Some(whole) => last = whole,
                        None => target = middle,
                    }
                }
                cracking = Some(last);
                states.push(last);
            }
            if next.concrete.eps_2 < -LAST_COMPRESSION * self.concrete.eps_c0 {
                break;
            }
            states.push(next);
            last = next;
        }

        // On a plateau the first state is the peak.
        let higher = |best: usize, i: usize| if states[i].load > states[best].load * (1.0 + 1e-6) { i } else { best };
        let best = (0..states.len()).fold(0, higher);
        let (before, after) = (states[best.saturating_sub(1)], states[(best + 1).min(states.len() - 1)]);
        let mut peak = states[best];
        let load = |target: f64| {
            let state = solve(&before, target);
            peak = state.filter(|state| state.load > peak.load * (1.0 + 1e-6)).unwrap_or(peak);
            state.map_or(0.0, |state| state.load)
        };
        search::peak(load, work(&before), work(&after), 1e-6 * work(&after));
        states.insert(states.partition_point(|state| work(state) < work(&peak)), peak);
        Some(PanelPath { states, cracking, peak })
    }

    /// The state whose stresses lie along a unit direction, with the same strain along it as the guess.
    fn settle(&self, direction: &Vector3<f64>, mut strain: Vector3<f64>) -> Option<PanelState> {
        let work = strain.dot(direction);
        for step in 0..20_000 {
            let concrete = self.concrete_at(&strain);
            let ([along_x, along_y], steel) = (concrete.normal(), [(self.x, strain.x), (self.y, strain.y)]);
            let [bars_x, bars_y] = steel.map(|(bars, strain)| bars.ratio * bars.stress(strain));
            let stress = Vector3::new(along_x + bars_x, along_y + bars_y, concrete.tau());
            let load = stress.dot(direction);
            let unbalanced = load * direction - stress;
            if unbalanced.norm() <= 1e-7 * self.concrete.f_cr {
                return Some(PanelState { concrete, load, strain });
            }
            let factors = self.secant(&concrete, &strain).cholesky()?;
            let (correction, along) = (factors.solve(&unbalanced), factors.solve(direction));
            let change = correction - along * (correction.dot(direction) / along.dot(direction));
            // Shorter steps calm an iteration that swings between the limits at the cracks.
            let share = if step < 200 { 0.7 } else { 0.2 };
            strain += change * (0.2 * strain.norm().max(work) / change.norm()).min(share);
            // Without shear the cracks lie along the bars. Round-off must not turn them when both directions crack.
            if direction.z == 0.0 {
                strain.z = 0.0;
            }
        }
        None
    }

    fn concrete_at(&self, strain: &Vector3<f64>) -> Membrane {
        let (mean, radius) = (0.5 * (strain.x + strain.y), 0.5 * libm::hypot(strain.y - strain.x, strain.z));
        let (sin, cos) = libm::sincos(0.5 * libm::atan2(strain.z, strain.y - strain.x));
        let (eps_1, eps_2, concrete) = (mean + radius, mean - radius, &self.concrete);
        let (spare_x, spare_y) = (self.x.reserve(strain.x), self.y.reserve(strain.y));
        // The stress and the crack width in one principal direction.
        let principal = |strain: f64, sin: f64, cos: f64| {
            if strain < 0.0 {
                return (-concrete.softened(eps_1) * parabola((-strain / concrete.eps_c0).min(LAST_COMPRESSION)), 0.0);
            }
            if strain <= concrete.eps_cr() {
                return (concrete.tension(strain), 0.0);
            }
            let width = strain * self.spacing.inclined(sin, cos);
            let slip = concrete.crack_shear(width);
            let limit = (spare_x * sin * sin + spare_y * cos * cos)
                .min(spare_y + slip * sin / cos)
                .min(spare_x + slip * cos / sin);
            (concrete.tension(strain).min(limit), width)
        };
        let ((f_1, width), (second, _)) = (principal(eps_1, sin.abs(), cos), principal(eps_2, cos, sin.abs()));
        Membrane { eps_1, eps_2, sin, cos, f_1, f_2: -second, width }
    }

    /// A little stiffness is left in every direction, which changes the steps but not the solution.
    fn secant(&self, state: &Membrane, strain: &Vector3<f64>) -> Matrix3<f64> {
        let Membrane { eps_1, eps_2, sin, cos, f_1, f_2, .. } = *state;
        let initial = self.concrete.e_c;
        let modulus = |stress: f64, strain: f64| {
            if strain.abs() < 1e-14 { initial } else { (stress / strain).max(1e-6 * initial) }
        };
        let (sin2, cos2, both) = (sin * sin, cos * cos, sin * cos);
        let modes = [
            (modulus(f_1, eps_1), Vector3::new(sin2, cos2, both)),
            (modulus(-f_2, eps_2), Vector3::new(cos2, sin2, -both)),
            (modulus((f_1 + f_2).abs(), 2.0 * (eps_1 - eps_2)), Vector3::new(2.0 * both, -2.0 * both, cos2 - sin2)),
            (self.x.ratio * self.x.e.min(self.x.f_y / strain.x.abs()), Vector3::x()),
            (self.y.ratio * self.y.e.min(self.y.f_y / strain.y.abs()), Vector3::y()),
        ];
        modes.into_iter().map(|(modulus, mode)| modulus * mode * mode.transpose()).sum()
    }
}
