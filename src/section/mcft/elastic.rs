//! The elastic stresses in an uncracked web.

use super::{Steel, Strips, Zone};

/// The gross concrete section under its tendons, an axial force and a moment. Bars are left out.
#[derive(Debug, Clone, Copy)]
pub struct Uncracked {
    /// The tendons' force.
    pub prestress: f64,
    /// The moment that they put on the concrete, about its centroid and positive when sagging.
    pub primary: f64,
    /// The concrete's stress at its centroid.
    mean: f64,
    /// How fast the stress grows upward.
    gradient: f64,
    centroid: f64,
}

/// One level of an uncracked web.
#[derive(Debug, Clone, Copy)]
pub struct Level {
    pub z: f64,
    pub width: f64,
    /// The first moment of the area above it, about the centroid.
    pub first_moment: f64,
    pub sigma_x: f64,
    /// The shear stress from a unit shear force.
    unit_tau: f64,
}

impl Level {
    /// The principal tension under a shear force.
    pub fn sigma_1(&self, shear: f64) -> f64 {
        0.5 * self.sigma_x + libm::hypot(0.5 * self.sigma_x, self.unit_tau * shear)
    }
}

impl Uncracked {
    /// `bonded` tendons lose stress as the concrete shortens; `known` ones are given as their level and force.
    pub fn new(section: &Strips, e_c: f64, bonded: &[Steel], known: &[[f64; 2]], n: f64, my: f64) -> Self {
        let centroid = section.origin;
        let tendons = || bonded.iter().filter(|steel| steel.prestrain != 0.0);
        // The force and the moment of the tendons when the concrete has a mean stress and a gradient.
        let pull = |mean: f64, gradient: f64| {
            let strain = |steel: &Steel| steel.prestrain + (mean + gradient * (steel.z - centroid)) / e_c;
            let forces =
                tendons().map(|steel| [steel.z, steel.area * steel.e * strain(steel)]).chain(known.iter().copied());
            forces.fold((0.0, 0.0), |(sum, moment), [z, force]| (sum + force, moment + force * (z - centroid)))
        };
        let stiffness =
            |power| tendons().map(|steel| steel.area * steel.e / e_c * (steel.z - centroid).powi(power)).sum::<f64>();
        let (area, coupling, inertia) = (section.area() + stiffness(0), stiffness(1), section.inertia() + stiffness(2));
        let (force, moment) = pull(0.0, 0.0);
        let (force, moment, determinant) = (n - force, -my - moment, area * inertia - coupling * coupling);
        let mean = (force * inertia - moment * coupling) / determinant;
        let gradient = (moment * area - force * coupling) / determinant;
        let (prestress, primary) = pull(mean, gradient);
        Self { prestress, primary, mean, gradient, centroid }
    }

    pub fn sigma_x(&self, z: f64) -> f64 {
        self.mean + self.gradient * (z - self.centroid)
    }

    /// The level nearest the centroid that lies in the web.
    pub fn at_centroid(&self, section: &Strips, web: &Zone) -> Level {
        self.level(section, web, self.centroid.clamp(web.bottom, web.top))
    }

    /// The level of the web with the greatest principal tension under a shear force.
    pub fn governing(&self, section: &Strips, web: &Zone, shear: f64) -> Level {
        let even = (1..20).map(|i| web.bottom + web.depth() * f64::from(i) / 20.0);
        let corners = section.between(web.bottom, web.top).flat_map(|(levels, _)| levels);
        let worse = |a: Level, b: Level| if b.sigma_1(shear) > a.sigma_1(shear) { b } else { a };
        even.chain(corners).map(|z| self.level(section, web, z)).fold(self.at_centroid(section, web), worse)
    }

    /// The width is the lesser of those just above and below, less what the web has been given below its least width.
    fn level(&self, section: &Strips, web: &Zone, z: f64) -> Level {
        let least = |from, to| section.between(from, to).flat_map(|(_, widths)| widths).fold(f64::INFINITY, f64::min);
        let width = least(z - 1e-8, z + 1e-8) - (least(web.bottom, web.top) - web.width).max(0.0);
        let first_moment = -section.moments_below(z)[1];
        Level { z, width, first_moment, sigma_x: self.sigma_x(z), unit_tau: first_moment / (section.inertia() * width) }
    }
}
