//! The constants that an analysis needs of a section.

use crate::geometry::Moments;

/// Gross constants. A shear area that is left out means no shear strain in that direction.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Constants {
    pub moments: Moments,
    pub j: f64,
    pub ay: Option<f64>,
    pub az: Option<f64>,
    pub shear_centre: [f64; 2],
}
