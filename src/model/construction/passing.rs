//! A tendon as a section meets it.

use crate::model::catalogue::material::Material;
use crate::model::catalogue::section::Duct;
use std::sync::Arc;

/// A tendon, or a group of them, where it passes a section.
#[derive(Debug, Clone)]
pub struct PassingTendon {
    pub name: String,
    pub material: Arc<Material>,
    /// In the section's own coordinates.
    pub at: [f64; 2],
    /// Its rise along the member, measured from the line of centroids.
    pub slope: f64,
    /// The same of the top or the bottom, whichever is on its side of the centroid.
    pub face_slope: f64,
    /// How many tendons the group has, and the duct of each if the project gives it.
    pub count: f64,
    pub duct: Option<Duct>,
    /// What damage has left of it, and what it has taken.
    pub area: f64,
    pub lost: f64,
    /// After all losses.
    pub stress: f64,
}

impl PassingTendon {
    /// The part of its stress that acts across the line of centroids.
    pub fn lift(&self) -> f64 {
        self.stress * self.slope / libm::hypot(1.0, self.slope)
    }
}
