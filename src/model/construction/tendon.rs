//! A tendon's path through the elements, and its stress after friction and draw-in.

use super::losses::{Friction, Relaxation};
use super::stressing;
use crate::analysis::Curve;
use crate::analysis::stages::{self, Pass};
use crate::calc::{Sheet, given, search, text};
use crate::diag::{Diagnostic, Warning};
use crate::model::Context;
use crate::model::catalogue::material::{Kind, Material};
use crate::model::catalogue::section::{Duct, narrow_duct};
use crate::model::register::Lowered;
use crate::model::structure::{Member, Segment, Structure, interpolate};
use crate::project::schema::stage::{Live, Path, Strands, Waypoint};
use crate::project::{Name, OptionalValue};
use nalgebra::Vector6;
use std::sync::Arc;

/// The steps in each element at which the stress is tabulated.
const STEPS: usize = 8;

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

/// The value and the slope of the parabola through three evenly spaced values.
fn parabola([a, b, c]: [f64; 3], share: f64) -> [f64; 2] {
    let (linear, square) = (4.0 * b - 3.0 * a - c, 2.0 * (a + c) - 4.0 * b);
    [a + share * (linear + share * square), linear + 2.0 * share * square]
}

/// The heights of the centroid, the top and the bottom. Along a girder they are global, so that its slopes count.
fn faces(member: &Member, segment: &Segment, x: f64, structure: &Structure) -> [f64; 3] {
    let share = segment.share(x);
    let axis = segment
        .element()
        .filter(|_| member.start.is_some())
        .map_or(0.0, |e| structure.model.point(e, share * structure.model.elements[e].length).z);
    let [start, end] = [&segment.sections[0], &segment.sections[2]].map(|section| {
        let section = section.as_built();
        section.shape.bounds().map_or([f64::NAN; 2], |bounds| bounds.map(|corner| corner[1] - section.moments.zc))
    });
    [axis, axis + start[1] + share * (end[1] - start[1]), axis + start[0] + share * (end[0] - start[0])]
}

/// The face that a point is given from, and its height above that.
fn datum(point: &Waypoint) -> (usize, f64) {
    point
        .top
        .map(|depth| (1, -depth.value))
        .or(point.bottom.map(|height| (2, height.value)))
        .unwrap_or((0, point.z.or_else_use(0.0)))
}

/// The stress after draw-in: the friction line is mirrored about the level at which the area lost equals `slip`.
fn drawn_in(line: &[[f64; 2]], slip: f64) -> Vec<f64> {
    let above = |level: f64, pair: &[[f64; 2]]| {
        let ([high, low], length) = ([pair[0][1] - level, pair[1][1] - level], (pair[1][0] - pair[0][0]).abs());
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

impl Tendon {
    pub fn lower(name: &Name, block: &Strands, path: &Path, structure: &Structure, context: &Context) -> Lowered<Self> {
        let (member, material) =
            (structure.members.get(&path.member)?, context.catalogue.materials.get(&block.material)?.clone());
        let Kind::Prestressing(steel) = material.kind.clone() else {
            return Err(
                Diagnostic::at(block.material.place, format!("`{}` is no prestressing steel", block.material)).into()
            );
        };
        let (count, points) = (path.count.or_else_use(1.0), &path.path.inner);
        let refuse = |place, message: &str| Err(Diagnostic::at(place, message).into());
        if block.jacking.value > steel.fpk {
            return refuse(block.jacking.place, "this stress would break the tendon");
        } else if let (Some(_), Some(k)) = (block.wobble, block.unintended_angle) {
            return refuse(k.place, "`wobble` and `unintended_angle` are two ways to say one thing");
        } else if count < 1.0 || count.fract() != 0.0 {
            return refuse(name.place, "`count` must be a whole number, from 1");
        } else if points.len() < 2
            || points.windows(2).any(|pair| pair[1].at.value < pair[0].at.value + 1e-3)
            || member.is_shells()
        {
            return refuse(path.path.place, "a path needs two or more points at growing distances along a beam");
        } else if let Some(point) =
            points.iter().find(|point| [point.top, point.bottom, point.z].iter().flatten().count() > 1)
        {
            return refuse(point.place, "give one of `top`, `bottom` and `z`");
        }
        // For each pass: its element, its stretch, and its heights above the centroid; and its global heights.
        let (mut elements, mut course, mut levels) = (Vec::new(), Vec::new(), Vec::new());
        for pair in points.windows(2) {
            let (ends, [from, to]) =
                ([member.distance(&pair[0].at)?, member.distance(&pair[1].at)?], [datum(&pair[0]), datum(&pair[1])]);
            let heights = [(0, from), (1, to)].map(|(end, (face, above))| {
                faces(member, member.segment(ends[end], end == 1), ends[end], structure)[face] + above
            });
            for (segment, _) in
                member.overlaps(ends).filter(|(segment, [a, b])| b - a > 0.5 * (segment.ends[1] - segment.ends[0]))
            {
                let at = [0.0, 0.5, 1.0]
                    .map(|share| segment.ends[0] + share * (segment.ends[1] - segment.ends[0]))
                    .map(|x| {
                        let (share, faces) =
                            ((x - ends[0]) / (ends[1] - ends[0]), faces(member, segment, x, structure));
                        let straight = if from.0 == to.0 {
                            faces[from.0] + from.1 + share * (to.1 - from.1)
                        } else {
                            heights[0] + share * (heights[1] - heights[0])
                        };
                        (straight - 4.0 * pair[1].sag.or_else_use(0.0) * share * (1.0 - share), faces)
                    });
                if at.iter().any(|(level, faces)| level.is_nan() || *level > faces[1] || *level < faces[2]) {
                    return refuse(
                        pair[1].place,
                        "the tendon leaves its section before this point, or the section has no outline to measure from",
                    );
                }
                elements.extend(segment.element());
                course.push((segment.ends, at.map(|(level, faces)| level - faces[0])));
                levels.push(at.map(|(level, _)| level));
            }
        }
        // The distance and the summed change of angle at each step.
        let (mut turns, mut last) = (Vec::<[f64; 2]>::new(), None::<f64>);
        for (&([from, to], _), &levels) in course.iter().zip(&levels) {
            for share in (0..=STEPS).map(|i| i as f64 / STEPS as f64) {
                let angle = libm::atan(parabola(levels, share)[1] / (to - from));
                turns.push([
                    from + share * (to - from),
                    turns.last().map_or(0.0, |turn| turn[1])
                        + last
                            .replace(angle)
                            .map(|last| (angle - last).abs())
                            .filter(|turn| *turn > 1e-12)
                            .unwrap_or(0.0),
                ]);
            }
        }
        let (start, end) = (turns[0], turns[turns.len() - 1]);
        let friction = Friction::of(block);
        let [ahead, mut behind] = friction.along(&turns);
        let live = block.live.unwrap_or(Live::Start);
        let mix = |a: f64, b: f64| match live {
            Live::Start => a,
            Live::End => b,
            Live::Both => a.max(b),
            Live::Alternate => a.midpoint(b),
        };
        let jacked = ahead.iter().zip(&behind).map(|(a, b)| [a[0], mix(a[1], b[1])]).collect();
        behind.reverse();
        let slip = steel.ep * block.draw_in.or_else_use(0.0);
        let from_start = drawn_in(&ahead, slip);
        let from_end = drawn_in(&behind, slip);
        let anchored: Vec<_> = from_start.iter().zip(from_end.iter().rev()).map(|(a, b)| mix(*a, *b)).collect();
        if anchored.iter().any(|stress| *stress <= 0.0) {
            return refuse(name.place, "draw-in takes all the stress out of this tendon");
        }
        let (area, y) =
            (count * block.area.value, path.y.get().map_or(0.0, |y| y - member.segments[0].built().moments.yc));
        let (mut passes, mut levers) = (Vec::new(), Vec::new());
        for ((&element, &(_, heights)), stresses) in elements.iter().zip(&course).zip(anchored.chunks(STEPS + 1)) {
            let (length, upright) = (
                structure.model.elements[element].length,
                if member.start.is_some() { structure.model.elements[element].axes[(2, 2)] } else { 1.0 },
            );
            let lever = |x: f64| {
                let [z, rise] = parabola(heights, x / length).map(|value| value * upright);
                Vector6::new(1.0, 0.0, -rise / length, y * rise / length, -z, -y) / libm::hypot(1.0, rise / length)
            };
            let table: Vec<_> =
                stresses.iter().enumerate().map(|(i, &stress)| [length * i as f64 / STEPS as f64, stress]).collect();
            let pull = Curve::fitted(length, |x| lever(x) * (area * interpolate(&table, x)));
            passes.push(Pass {
                element,
                pull,
                lever: lever(length / 2.0),
                stress: [0, STEPS / 2, STEPS].map(|i| stresses[i]),
            });
            levers.push(Curve::fitted(length, lever));
        }
        let mut sheet = Sheet::traced();
        friction.stress(&mut sheet, end[0] - start[0], end[1]);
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
        // Of a group that is stressed from alternate ends, each tendon has the stress from one jack.
        let of_one = if live == Live::Alternate { [from_start, from_end].concat() } else { anchored.clone() };
        let peak = of_one.into_iter().fold(0.0, f64::max);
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
            course,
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
