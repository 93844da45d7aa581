//! Puts loads on the shells of a slab, or of a girder that is modelled as one.

use super::Loader;
use crate::analysis::shell::Thermal;
use crate::analysis::{Load, Seat, Weight};
use crate::diag::{Diagnostic, Place};
use crate::geometry::turn;
use crate::model::register::{Failure, Lowered};
use crate::model::structure::{Member, Slab, plan};
use crate::project::Name;
use crate::project::kind::Position;
use crate::section::Polygon;
use nalgebra::{SVector, Vector3, Vector6};

pub fn outside(place: Place, slab: &Name) -> Failure {
    Diagnostic::at(place, format!("this load lies outside the slab `{slab}`, wholly or in part")).into()
}

/// The same load, seen from a point that lies `by` nearer along Y.
fn sideways(load: Vector6<f64>, by: f64) -> Vector6<f64> {
    load + Vector6::new(0.0, 0.0, 0.0, by * load.z, 0.0, -by * load.x)
}

impl<'a> Loader<'a> {
    /// Forces and moments on a shell's nodes. `arms` lead from each node to where its part of the weight stands.
    pub(super) fn on_shell(&mut self, shell: usize, loads: SVector<f64, 24>, arms: [Vector3<f64>; 4]) {
        for (i, node) in self.structure.model.shells[shell].nodes.into_iter().enumerate() {
            self.weights.push(Weight::Point { seat: Seat::Node(node), arm: arms[i], force: -loads[6 * i + 2] });
        }
        self.loads.push(Load::Shell(shell, Box::new(loads)));
    }

    /// A global force and moment that stand `beyond`, along Y, a point above or below a slab.
    pub(super) fn on_slab(&mut self, slab: &Slab, at: Vector3<f64>, beyond: f64, load: Vector6<f64>) -> Option<()> {
        let (shell, natural) = slab.spot([at.x, at.y])?;
        let mut load = sideways(load, beyond);
        let moment = Vector3::new(0.0, 0.0, at.z - slab.z).cross(&load.xyz());
        for i in 0..3 {
            load[3 + i] += moment[i];
        }
        let shape = self.structure.model.shells[shell].quad.shape(natural);
        let arm = Vector3::new(0.0, beyond, at.z - slab.z);
        self.on_shell(shell, SVector::from_fn(|i, _| shape[i / 6] * load[i % 6]), [arm; 4]);
        Some(())
    }

    /// A linear load along a line on a slab, gathered at the Gauss points of each shell that it crosses.
    pub(super) fn along_slab(
        &mut self,
        slab: &Slab,
        ends: [Vector3<f64>; 2],
        beyond: f64,
        [p, q]: [Vector6<f64>; 2],
    ) -> f64 {
        let pieces = slab.mesh.pieces(ends.map(|end| [end.x, end.y]));
        for (_, [from, to]) in &pieces {
            for share in [-0.5, 0.5].map(|side| from + (to - from) * (0.5 + side / 3.0_f64.sqrt())) {
                self.on_slab(
                    slab,
                    ends[0].lerp(&ends[1], share),
                    beyond,
                    p.lerp(&q, share) * ((ends[1] - ends[0]).norm() * (to - from) / 2.0),
                );
            }
        }
        pieces.iter().map(|(_, [from, to])| to - from).sum()
    }

    /// Where a place beside the axis of a girder of shells lies, moved onto the deck, with the arm that is left over.
    pub(super) fn on_deck(&self, member: &Member, x: f64, [y, z]: [f64; 2]) -> Option<(&'a Slab, Vector3<f64>, f64)> {
        let slab = self.structure.slabs.get(&member.name).ok()?;
        let crate::analysis::Probe::Cut(cut) = member.probe(self.structure, x, false) else { return None };
        let [low, high] = slab.bounds();
        let wanted = cut.origins[0].y + y;
        let level = slab.z + Slab::centroid(member.segment(x, false)) + z;
        let at = Vector3::new(member.start?.x + x, wanted.clamp(low[1], high[1]), level);
        Some((slab, at, wanted - at.y))
    }

    /// A load per area within an outline, or else within the global ranges that are given.
    pub(super) fn patch(
        &mut self,
        name: &Name,
        [x, y]: [Option<[f64; 2]>; 2],
        outline: Option<&[[Position; 2]]>,
        q: [f64; 3],
        place: Place,
    ) -> Lowered<()> {
        let slab = self.structure.slabs.get(name)?;
        let [low, high] = slab.bounds();
        let ranges = [x.unwrap_or([low[0], high[0]]), y.unwrap_or([low[1], high[1]])];
        let corners = outline
            .map_or([(0, 0), (1, 0), (1, 1), (0, 1)].map(|(i, j)| [ranges[0][i], ranges[1][j]]).to_vec(), |outline| {
                outline.iter().map(plan).collect()
            });
        let patch = Polygon::new(corners, Vec::new())
            .map_err(|cause| Diagnostic::at(place, format!("this patch is no area: {cause}")))?;
        let ring = &patch.rings()[0];
        if patch.edges().any(|[a, b]| ring.iter().any(|p| turn(a, b, *p) < -1e-9)) {
            return Err(Diagnostic::at(place, "a patch must be convex").hint("split it into several loads").into());
        }
        let whole = x.or(y).is_none() && outline.is_none();
        let shells = if whole {
            slab.shells().collect()
        } else {
            Vec::from_iter(slab.mesh.near(ring).into_iter().map(|element| slab.first_shell + element))
        };
        let model = &self.structure.model;
        let quad = |shell: usize| &model.shells[shell].quad;
        if !whole {
            let covered: f64 = shells
                .iter()
                .map(|&shell| quad(shell).area_load([0.0, 0.0, 1.0], Some(ring)).iter().skip(2).step_by(6).sum::<f64>())
                .sum();
            // A strip that is given one way only runs to the edges, whatever their shape.
            if covered < if x.is_some() == y.is_some() { 1.0 - 1e-3 } else { 1e-6 } * patch.moments().a {
                return Err(outside(place, name));
            }
        }
        for shell in shells {
            self.on_shell(shell, quad(shell).area_load(q, (!whole).then_some(ring)), [Vector3::zeros(); 4]);
        }
        Ok(())
    }

    /// Strains a slab. On a stretch of a girder the strain is that of the section's centroid, as it is in a beam.
    pub(super) fn warm(&mut self, slab: &Slab, girder: Option<(&Member, [f64; 2])>, thermal: Thermal) {
        for (element, shell) in slab.shells().enumerate() {
            let mut heat = thermal;
            if let Some((member, [from, to])) = girder {
                let x = slab.centre(element)[0] - member.start.unwrap_or_default().x;
                if !(from..to).contains(&x) {
                    continue;
                }
                heat.level = Some(Slab::centroid(member.segment(x, false)));
            }
            self.loads.push(Load::Heat(shell, heat));
        }
    }
}
