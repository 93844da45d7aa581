//! Linear stresses in service, with the concrete whole or cracked.

use super::law::{Fibre, Plane, Resultant};
use crate::geometry::{Rings, clip, dot, integrals, norm, range};
use crate::section::{Moments, Point};
use nalgebra::{Matrix3, Vector3};

/// A section in coordinates from the point that forces refer to. Steel displaces the concrete that carries stress.
#[derive(Debug, Clone)]
pub struct Service {
    pub rings: Rings,
    pub modulus: f64,
    pub steel: Vec<Fibre>,
}

/// The strain at the origin, and its slopes along y and z.
type Strain = Vector3<f64>;

fn terms([y, z]: Point) -> Vector3<f64> {
    Vector3::new(1.0, y, z)
}

fn plane(strain: &Strain) -> Plane {
    let curvature = norm([strain[1], strain[2]]);
    let toward = if curvature > 0.0 { [-strain[1] / curvature, -strain[2] / curvature] } else { [0.0, 1.0] };
    Plane { centre: strain[0], curvature, toward }
}

impl Service {
    /// The concrete that a plane compresses.
    pub fn compressed(&self, plane: &Plane) -> Rings {
        match plane.curvature {
            0.0 if plane.centre > 0.0 => Rings::new(),
            0.0 => self.rings.clone(),
            _ => clip(&self.rings, plane.toward, plane.centre / plane.curvature),
        }
    }

    /// The strains of the most compressed and of the most stretched concrete.
    pub fn extremes(&self, plane: &Plane) -> [f64; 2] {
        let [low, high] = range(&self.rings, plane.toward);
        [high, low].map(|level| plane.centre - plane.curvature * level)
    }

    /// Of the section that is cracked by a plane, or else whole.
    fn stiffness(&self, cracked: Option<&Plane>) -> Matrix3<f64> {
        let concrete = cracked.map_or_else(|| integrals(&self.rings), |plane| integrals(&self.compressed(plane)));
        self.steel.iter().fold(Matrix3::from(concrete) * self.modulus, |sum, bar| {
            let displaced = if cracked.is_none_or(|plane| plane.strain(bar.at) <= 0.0) { self.modulus } else { 0.0 };
            sum + terms(bar.at) * terms(bar.at).transpose() * (bar.area * (bar.modulus - displaced))
        })
    }

    /// The constants in units of concrete, of the section that is cracked by a plane or else whole.
    pub fn transformed(&self, cracked: Option<&Plane>) -> Moments {
        let k = self.stiffness(cracked) / self.modulus;
        let (a, yc, zc) = (k[(0, 0)], k[(0, 1)] / k[(0, 0)], k[(0, 2)] / k[(0, 0)]);
        Moments { a, yc, zc, iy: k[(2, 2)] - a * zc * zc, iz: k[(1, 1)] - a * yc * yc, iyz: k[(1, 2)] - a * yc * zc }
    }

    /// What the tendons pull with where the concrete has no strain.
    pub fn prestress(&self) -> Resultant {
        let mut sum = Resultant::default();
        self.steel.iter().for_each(|bar| sum.add(bar.area * bar.modulus * bar.prestrain, bar.at));
        sum
    }

    fn unbalanced(&self, load: Resultant) -> Vector3<f64> {
        let prestress = self.prestress();
        Vector3::new(load.n - prestress.n, prestress.m[0] - load.m[0], prestress.m[1] - load.m[1])
    }

    pub fn uncracked(&self, load: Resultant) -> Option<Plane> {
        Some(plane(&self.stiffness(None).cholesky()?.solve(&self.unbalanced(load))))
    }

    /// With no tension in the concrete. Nothing if that cannot balance the load.
    pub fn cracked(&self, load: Resultant) -> Option<Plane> {
        let (whole, force) = (self.stiffness(None), self.unbalanced(load));
        let flexibility = whole.cholesky()?;
        let mut strain = flexibility.solve(&force);
        let tolerance = 1e-18 * strain.dot(&force);
        let mut stiffness = self.stiffness(Some(&plane(&strain)));
        let energy = |strain: &Strain, stiffness: &Matrix3<f64>| strain.dot(&(stiffness * strain / 2.0 - force));
        // The energy is convex, so Newton's steps converge if they are cut until it falls.
        for _ in 0..100 {
            let residual = force - stiffness * strain;
            if residual.dot(&flexibility.solve(&residual)) <= tolerance {
                return Some(plane(&strain));
            }
            let (step, before) =
                ((stiffness + whole * 1e-10).cholesky()?.solve(&residual), energy(&strain, &stiffness));
            (strain, stiffness) = (0..60).find_map(|halvings| {
                let tried = strain + step * 0.5_f64.powi(halvings);
                let stiffness = self.stiffness(Some(&plane(&tried)));
                (energy(&tried, &stiffness) <= before + 1e-9 * before.abs()).then_some((tried, stiffness))
            })?;
        }
        None
    }

    /// What the concrete carries, net of the steel in it.
    pub fn concrete(&self, plane: &Plane, cracked: bool) -> Resultant {
        let strain = Strain::new(plane.centre, -plane.curvature * plane.toward[0], -plane.curvature * plane.toward[1]);
        let forces = self.stiffness(cracked.then_some(plane)) * strain;
        let mut sum = Resultant { n: forces[0], m: [-forces[1], -forces[2]] };
        self.steel.iter().for_each(|bar| sum.add(-bar.area * bar.modulus * plane.strain(bar.at), bar.at));
        sum
    }

    /// The depth of the compression zone, measured along a direction through the origin.
    pub fn depth(&self, plane: &Plane, toward: Point) -> f64 {
        let [low, high] = range(&self.rings, toward);
        match plane.curvature * dot(plane.toward, toward) {
            slope if slope > 0.0 => (high - plane.centre / slope).clamp(0.0, high - low),
            _ if plane.centre > 0.0 => 0.0,
            _ => high - low,
        }
    }
}
