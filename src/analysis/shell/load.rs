//! Loads on an element as nodal forces, exact in force and in moment about any axis.

use super::quad::Quad;
use crate::geometry::quadrilateral::{natural, shape};
use crate::geometry::{Point, along, edges, mean, overlap, ring_area};
use nalgebra::SVector;

impl Quad {
    /// A load per area on the nodes' plane: over the whole element, or its part inside a convex, anticlockwise patch.
    pub fn area_load(&self, q: [f64; 3], patch: Option<&[Point]>) -> SVector<f64, 24> {
        let Some(patch) = patch else {
            return self.gauss_points().iter().map(|sample| spread(q, sample.shape, sample.area)).sum();
        };
        let part = overlap(&self.corners, patch);
        let (centre, mut load) = (mean(&part), SVector::zeros());
        for [a, b] in edges(&part) {
            // The three-point rule of a triangle, which is exact for the shape functions of a parallelogram.
            let triangle = [centre, a, b];
            for corner in triangle {
                load += self.force_at(q, along([mean(&triangle), corner], 0.5), ring_area(&triangle) / 3.0);
            }
        }
        load
    }

    pub fn weight(&self, unit_weight: f64) -> SVector<f64, 24> {
        let q = [0.0, 0.0, -unit_weight];
        self.gauss_points().iter().map(|sample| spread(q, sample.shape, sample.area * sample.thickness)).sum()
    }

    pub fn volume(&self) -> f64 {
        self.gauss_points().iter().map(|sample| sample.area * sample.thickness).sum()
    }

    fn force_at(&self, q: [f64; 3], point: Point, extent: f64) -> SVector<f64, 24> {
        spread(q, shape(natural(&self.corners, point)), extent)
    }
}

/// Shares a load over the given length, area or volume between the nodes.
fn spread(q: [f64; 3], shares: [f64; 4], extent: f64) -> SVector<f64, 24> {
    SVector::from_fn(|i, _| q.get(i % 6).map_or(0.0, |q| q * shares[i / 6] * extent))
}
