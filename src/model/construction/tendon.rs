//! A tendon's path through the elements, and its stress after friction and draw-in.

mod course;

use super::losses::{Friction, Relaxation};
use super::stressing;
use crate::analysis::stages::{self, Pass};
use crate::analysis::{Curve, Element};
use crate::calc::{Sheet, given, interpolate, search, text};
use crate::diag::{Diagnostic, Warning};
use crate::model::Context;
use crate::model::catalogue::material::{Kind, Material};
use crate::model::catalogue::section::{Duct, narrow_duct};
use crate::model::register::Lowered;
use crate::model::structure::{Member, Structure};
use crate::project::schema::stage::{Live, Path, Strands};
use crate::project::{Name, OptionalValue};
use course::{Piece, STEPS, parabola};
use nalgebra::Vector6;
use std::sync::Arc;

#[derive(Clone)]
pub struct Tendon {
    pub name: Name,
    pub member: Name,
    pub material: Arc<Material>,
    pub analysed: stages::Tendon,
    pub final_stress: Option<f64>,
    /// That of each tendon, if the project gives it.
    pub duct: Option<Duct>,
    /// From the centroid.
    pub y: f64,
    /// For each pass: its stretch of the member, and its height above the centroid at the start, middle and end.
    pub course: Vec<([f64; 2], [f64; 3])>,
    /// Its stress along the member before the wedges draw in.
    pub jacked: Vec<[f64; 2]>,
    pub sheet: Sheet,
    /// Its greatest stress after draw-in.
    pub(super) peak: f64,
    pub(super) doubts: Vec<Warning>,
    /// For each pass, the section forces of a unit tension.
    levers: Vec<Curve>,
}

/// The stress after draw-in: the friction line is mirrored about the level at which the area lost equals `slip`.
fn drawn_in(line: &[[f64; 2]], slip: f64) -> Vec<f64> {
    let above = |level: f64, pair: &[[f64; 2]]| {
        let [high, low] = [pair[0][1] - level, pair[1][1] - level];
        let length = (pair[1][0] - pair[0][0]).abs();
        if high <= 0.0 {
            0.0
        } else if low >= 0.0 {
            (high + low) * length
        } else {
            high * high / (high - low) * length
        }
    };
    let excess = |level: f64| line.windows(2).map(|pair| above(level, pair)).sum::<f64>() - slip;
    let level = if slip == 0.0 {
        line[0][1]
    } else if excess(0.0) > 0.0 {
        search::root(excess, 0.0, line[0][1], 1e-9 * line[0][1])
    } else {
        0.0
    };
    line.iter().map(|[_, stress]| stress.min(2.0 * level - stress)).collect()
}

/// The stress at each step of a tendon.
struct Stresses {
    /// With the distance along the member, before the wedges draw in.
    jacked: Vec<[f64; 2]>,
    /// After draw-in.
    anchored: Vec<f64>,
    /// The greatest in any one tendon after draw-in.
    peak: f64,
}

impl Stresses {
    /// `slip` is the draw-in times the modulus.
    fn new(friction: &Friction, turns: &[[f64; 2]], live: Live, slip: f64) -> Self {
        let mix = |from_start: f64, from_end: f64| match live {
            Live::Start => from_start,
            Live::End => from_end,
            Live::Both => from_start.max(from_end),
            Live::Alternate => from_start.midpoint(from_end),
        };
        let [ahead, mut behind] = friction.along(turns);
        let jacked = ahead.iter().zip(&behind).map(|(a, b)| [a[0], mix(a[1], b[1])]).collect();
        behind.reverse();
        let from_start = drawn_in(&ahead, slip);
        let from_end = drawn_in(&behind, slip);
        let anchored: Vec<_> = from_start.iter().zip(from_end.iter().rev()).map(|(a, b)| mix(*a, *b)).collect();
        // Of a group that is stressed from alternate ends, each tendon has the stress from one jack.
        let of_one = if live == Live::Alternate { [from_start, from_end].concat() } else { anchored.clone() };
        Self { jacked, anchored, peak: of_one.into_iter().fold(0.0, f64::max) }
    }
}

/// Refuses keys that contradict each other, and a path that cannot be followed.
fn validate(name: &Name, block: &Strands, path: &Path, member: &Member, strength: f64) -> Lowered<()> {
    let refuse = |place, message: &str| Err(Diagnostic::at(place, message).into());
    if block.jacking.value > strength {
        return refuse(block.jacking.place, "this stress would break the tendon");
    }
    if let (Some(_), Some(angle)) = (block.wobble, block.unintended_angle) {
        return refuse(angle.place, "`wobble` and `unintended_angle` are two ways to say one thing");
    }
    let count = path.count.or_else_use(1.0);
    if count < 1.0 || count.fract() != 0.0 {
        return refuse(name.place, "`count` must be a whole number, from 1");
    }
    let points = &path.path.inner;
    let turns_back = points.windows(2).any(|pair| pair[1].at.value < pair[0].at.value + 1e-3);
    if points.len() < 2 || turns_back || member.is_shells() {
        return refuse(path.path.place, "a path needs two or more points at growing distances along a beam");
    }
    if let Some(point) = points.iter().find(|point| [point.top, point.bottom, point.z].iter().flatten().count() > 1) {
        return refuse(point.place, "give one of `top`, `bottom` and `z`");
    }
    Ok(())
}

/// The section forces that a unit tension gives at a distance along an element, `y` beside its centroid.
fn lever(piece: &Piece, element: &Element, member: &Member, y: f64, x: f64) -> Vector6<f64> {
    let length = element.length;
    // A girder's heights are plumb, and its elements may slope.
    let upright = if member.start.is_some() { element.axes[(2, 2)] } else { 1.0 };
    let [z, rise] = parabola(piece.heights, x / length).map(|value| value * upright);
    Vector6::new(1.0, 0.0, -rise / length, y * rise / length, -z, -y) / libm::hypot(1.0, rise / length)
}

impl Tendon {
    pub fn lower(name: &Name, block: &Strands, path: &Path, structure: &Structure, context: &Context) -> Lowered<Self> {
        let member = structure.members.get(&path.member)?;
        let material = context.catalogue.materials.get(&block.material)?.clone();
        let Kind::Prestressing(steel) = material.kind.clone() else {
            let message = format!("`{}` is no prestressing steel", block.material);
            return Err(Diagnostic::at(block.material.place, message).into());
        };
        validate(name, block, path, member, steel.fpk)?;

        // Its course, and its stress along that.
        let mut pieces = Vec::new();
        for pair in path.path.windows(2) {
            pieces.extend(course::between(&pair[0], &pair[1], member, structure)?);
        }
        let turns = course::turns(&pieces);
        let friction = Friction::of(block);
        let slip = steel.ep * block.draw_in.or_else_use(0.0);
        let Stresses { jacked, anchored, peak } =
            Stresses::new(&friction, &turns, block.live.unwrap_or(Live::Start), slip);
        if anchored.iter().any(|stress| *stress <= 0.0) {
            return Err(Diagnostic::at(name.place, "draw-in takes all the stress out of this tendon").into());
        }

        // Its pull on each element.
        let count = path.count.or_else_use(1.0);
        let area = count * block.area.value;
        let y = path.y.get().map_or(0.0, |y| y - member.segments[0].built().moments.yc);
        let mut passes = Vec::new();
        let mut levers = Vec::new();
        for (piece, stresses) in pieces.iter().zip(anchored.chunks(STEPS + 1)) {
            let element = &structure.model.elements[piece.element];
            let length = element.length;
            let lever = |x: f64| lever(piece, element, member, y, x);
            let table: Vec<_> =
                stresses.iter().enumerate().map(|(i, &stress)| [length * i as f64 / STEPS as f64, stress]).collect();
            passes.push(Pass {
                element: piece.element,
                pull: Curve::fitted(length, |x| lever(x) * (area * interpolate(&table, x))),
                lever: lever(length / 2.0),
                stress: [0, STEPS / 2, STEPS].map(|i| stresses[i]),
            });
            levers.push(Curve::fitted(length, lever));
        }

        // The working that the report prints.
        let mut sheet = Sheet::traced();
        let [end, angle] = turns[turns.len() - 1];
        friction.stress(&mut sheet, end - turns[0][0], angle);
        sheet.note(|| {
            text!("That is the stress at the far end from a jack.", "Dette er spenningen i enden lengst fra en jekk.")
        });
        given!(sheet, "Delta_s" = block.draw_in.or_else_use(0.0), "mm", "draw-in", "låsetap");
        given!(
            sheet,
            "sigma_p_0" = anchored[0],
            "MPa",
            "stress at the start after draw-in",
            "spenning ved starten etter låsetap"
        );
        let mut doubts = Vec::from_iter(stressing::doubt(&mut sheet, block, &steel, peak, &context.catalogue.rules));
        doubts.extend(stressing::gain(block, peak));
        doubts.extend(narrow_duct(&block.duct, block.area.value));
        let relaxation = Arc::new(Relaxation::of(&steel));
        let analysed = stages::Tendon { count, area, modulus: steel.ep, passes, relaxation };
        Ok(Self {
            name: name.clone(),
            member: path.member.clone(),
            material,
            analysed,
            final_stress: block.final_stress.get(),
            duct: Duct::of(&block.duct),
            y,
            course: pieces.iter().map(|piece| (piece.stretch, piece.heights)).collect(),
            jacked,
            sheet,
            peak,
            doubts,
            levers,
        })
    }

    /// Its height above the centroid, part of the way through a pass.
    pub fn height(&self, pass: usize, share: f64) -> f64 {
        parabola(self.course[pass].1, share)[0]
    }

    /// Its rise against the line of centroids there.
    pub fn slope(&self, pass: usize, share: f64) -> f64 {
        let ([from, to], heights) = self.course[pass];
        parabola(heights, share)[1] / (to - from)
    }

    /// For each element, its pull in an analysis in one step.
    pub(super) fn final_pulls(&self) -> impl Iterator<Item = (usize, Curve)> {
        self.analysed.passes.iter().zip(&self.levers).map(|(pass, lever)| {
            let mut uniform = lever.clone();
            uniform.scale(self.analysed.area * self.final_stress.unwrap_or(0.0));
            (pass.element, if self.final_stress.is_some() { uniform } else { pass.pull.clone() })
        })
    }
}
