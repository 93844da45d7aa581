//! The stress-strain laws.

/// The strain at which links break, and other steel unless its material says otherwise.
pub const RUPTURE: f64 = 0.02;

/// Strengths and strains are magnitudes.
#[derive(Debug, Clone, Copy)]
pub struct Concrete {
    pub f_c: f64,
    /// The strain at the top of the parabola.
    pub eps_c0: f64,
    /// The strain at which a chord crushes.
    pub eps_cu: f64,
    pub f_cr: f64,
    /// The modulus in tension.
    pub e_c: f64,
    /// The k in f₁ = f_cr / (1 + √(k ε₁)).
    pub stiffening: f64,
    /// The v₀ in v_ci = v₀ / (0.31 + 24 w / (a + 16 mm)).
    pub interlock: f64,
    pub aggregate: f64,
}

impl Concrete {
    pub fn eps_cr(&self) -> f64 {
        self.f_cr / self.e_c
    }

    /// The average tension, before the check at the cracks.
    pub(super) fn tension(&self, strain: f64) -> f64 {
        if strain <= self.eps_cr() { self.e_c * strain } else { self.f_cr / (1.0 + (self.stiffening * strain).sqrt()) }
    }

    /// The compressive strength, softened by the strain across it.
    pub(super) fn softened(&self, eps_1: f64) -> f64 {
        self.f_c / (0.8 + 0.34 * eps_1 / self.eps_c0).max(1.0)
    }

    /// The shear stress that a crack of this width can pass on.
    pub(super) fn crack_shear(&self, width: f64) -> f64 {
        self.interlock / (0.31 + 24.0 * width / (self.aggregate + 0.016))
    }
}

/// The share of the strength at a share of the peak's strain.
pub(super) fn parabola(ratio: f64) -> f64 {
    ratio * (2.0 - ratio)
}

/// Bars that are spread evenly through a web or a panel. The default is none.
#[derive(Debug, Clone, Copy, Default)]
pub struct Smeared {
    pub ratio: f64,
    pub f_y: f64,
    pub e: f64,
}

impl Smeared {
    pub fn stress(&self, strain: f64) -> f64 {
        (self.e * strain).clamp(-self.f_y, self.f_y)
    }

    /// What is left before yield, as a stress on the concrete's area.
    pub(super) fn reserve(&self, strain: f64) -> f64 {
        self.ratio * (self.f_y - self.stress(strain))
    }
}

/// The bars or bonded tendons at one level of a section.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Steel {
    pub z: f64,
    pub area: f64,
    pub e: f64,
    pub f_y: f64,
    /// How much more it is strained than the concrete beside it.
    pub prestrain: f64,
    /// The strain at which it breaks.
    pub rupture: f64,
    pub is_tendon: bool,
}

impl Steel {
    /// The stress at a strain of the concrete. A tendon follows a rounded curve and takes no compression.
    pub fn stress(&self, concrete: f64) -> f64 {
        let strain = concrete + self.prestrain;
        if !self.is_tendon {
            return (self.e * strain).clamp(-self.f_y, self.f_y);
        }
        let strain = strain.max(0.0);
        let rounding = libm::exp(0.1 * libm::log(1.0 + (118.0 * strain).powi(10)));
        (self.e * strain * (0.025 + 0.975 / rounding)).min(self.f_y)
    }
}
