//! A structure as the flat faces and the edges of its members, slabs and bearings.

use super::bodies::{Cut, slab_faces, underside};
use super::projection::Place;
use super::visible::normal;
use crate::analysis::Model;
use crate::exhibit::Finish;
use crate::geometry::{Point, Polygon, along, edges};
use crate::model::catalogue::material::{Kind, Material};
use crate::model::structure::{Member, Slab, Structure};
use crate::section::{Profile, Shape};
use std::f64::consts::TAU;

/// Two faces meet in an edge if the cosine between their normals is below this, which is that of 20°.
const CREASE: f64 = 0.94;
/// The sides of a round column.
const ROUND: u32 = 20;
/// The steps in each direction at which a slab of varying thickness is measured.
const SLAB_STEPS: u32 = 16;
/// As shares of the structure's size: the side of a member without an outline, and that of a bearing.
const BAR: f64 = 0.004;
const BEARING: f64 = 0.012;
/// The largest side of a bearing, in m.
const LARGEST_BEARING: f64 = 1.0;

/// How closely the members follow their sections.
#[derive(Clone, Copy, PartialEq)]
pub enum Detail {
    Outlines,
    /// As the rectangles round their outlines.
    Boxes,
    /// As lines along their axes.
    Axes,
}

/// A flat, convex face that is turned towards the eye.
pub struct Face {
    pub corners: Vec<Place>,
    pub finish: Finish,
}

pub struct Scene {
    pub faces: Vec<Face>,
    pub edges: Vec<[Place; 2]>,
    /// The length of the diagonal through the structure.
    pub size: f64,
    /// Whether a member has no outline, and so is drawn as a thin bar.
    pub has_bars: bool,
    /// The unit vector towards the eye.
    eye: Place,
}

fn finish(material: &Material) -> Finish {
    match material.kind {
        Kind::Concrete(_) | Kind::Elastic => Finish::Concrete,
        Kind::Timber(_) => Finish::Timber,
        Kind::Steel(_) | Kind::Reinforcement(_) | Kind::Prestressing(_) => Finish::Steel,
    }
}

fn rectangle([low, high]: [Point; 2]) -> Polygon {
    Polygon::simple(vec![low, [high[0], low[1]], high, [low[0], high[1]]])
}

/// A polygon as anticlockwise trapezoids between the levels of its corners, and any further levels.
fn trapezoids(polygon: &Polygon, mut levels: Vec<f64>) -> Vec<[Point; 4]> {
    levels.extend(polygon.rings().iter().flatten().map(|corner| corner[1]));
    levels.sort_by(f64::total_cmp);
    levels.dedup_by(|b, a| *b - *a < 1e-7);
    let mut all = Vec::new();
    for pair in levels.windows(2) {
        let (low, high) = (pair[0], pair[1]);
        let hair = 1e-9_f64.max(1e-6 * (high - low));
        for (below, above) in polygon.cut(1, low + hair).into_iter().zip(polygon.cut(1, high - hair)) {
            all.push([[below[0], low], [below[1], low], [above[1], high], [above[0], high]]);
        }
    }
    all
}

/// A member as the stretches over which its section runs straight from one cut to another.
fn stretches<'a>(model: &Model, member: &'a Member) -> Vec<[Cut<'a>; 2]> {
    let mut all: Vec<[Cut; 2]> = Vec::new();
    for segment in &member.segments {
        let [start, end] = Cut::ends(model, member, segment);
        let runs_on = |[first, last]: &&mut [Cut; 2]| {
            let is_alike = [last, &start, &end].iter().all(|cut| cut.section.shape == first.section.shape);
            is_alike && (last.centroid - start.centroid).norm() < 1e-6 && (first.axes[0] - end.axes[0]).norm() < 1e-9
        };
        match all.last_mut().filter(runs_on) {
            Some(last) => last[1] = end,
            None => all.push([start, end]),
        }
    }
    all
}

impl Scene {
    pub fn new(structure: &Structure, eye: Place, detail: Detail) -> Self {
        let [low, high] = structure.model.bounds();
        let mut scene = Self { faces: Vec::new(), edges: Vec::new(), size: (high - low).norm(), has_bars: false, eye };
        for (_, slab) in structure.slabs.iter().filter(|(_, slab)| !slab.is_girder) {
            scene.slab(&structure.model, slab);
        }
        for (_, member) in structure.members.iter() {
            scene.member(&structure.model, member, detail);
        }
        if detail != Detail::Axes {
            scene.bearings(structure);
        }
        scene
    }

    /// The corners run anticlockwise as seen from outside. A twisted face becomes two triangles.
    fn face(&mut self, [a, b, c, d]: [Place; 4], finish: Finish) {
        let is_flat = normal(&[a, b, c, d]).dot(&(a - b + c - d)).abs() < 1e-9 * self.size;
        let parts = if is_flat { vec![vec![a, b, c, d]] } else { vec![vec![a, b, c], vec![a, c, d]] };
        for corners in parts {
            if normal(&corners).dot(&self.eye) > 0.0 {
                self.faces.push(Face { corners, finish });
            }
        }
    }

    /// The faces from one ring to another with as many corners. The rings run anticlockwise as seen from beyond the
    /// second, and those of holes clockwise.
    fn sides(&mut self, first: &[Place], second: &[Place], finish: Finish) {
        let count = first.len();
        let side = |i: usize| [first[i], first[(i + 1) % count], second[(i + 1) % count], second[i]];
        for i in 0..count {
            self.face(side(i), finish);
            let normals = [normal(&side((i + count - 1) % count)), normal(&side(i))];
            let [before, after] = normals.map(|normal| normal.dot(&self.eye) > 0.0);
            if before != after || (before && normals[0].dot(&normals[1]) < CREASE) {
                self.edges.push([first[i], second[i]]);
            }
        }
    }

    fn rim(&mut self, ring: &[Place]) {
        self.edges.extend((0..ring.len()).map(|i| [ring[i], ring[(i + 1) % ring.len()]]));
    }

    /// The face at an end of a stretch of a member.
    fn cap(&mut self, outline: &Polygon, cut: &Cut, is_start: bool) {
        for trapezoid in trapezoids(outline, Vec::new()) {
            let mut corners = trapezoid.map(|corner| cut.place(corner));
            if is_start {
                corners.reverse();
            }
            self.face(corners, finish(&cut.section.material));
        }
        for ring in outline.rings() {
            self.rim(&Vec::from_iter(ring.iter().map(|&corner| cut.place(corner))));
        }
    }

    /// A section's outline without the corners that are too fine to see.
    fn outline(&mut self, cut: &Cut, detail: Detail) -> Polygon {
        let outline = match cut.section.shape {
            ref shape if detail == Detail::Boxes => shape.bounds().map(rectangle),
            Shape::Profile(profile) => Some(Profile { r: 0.0, ..profile }.outline()),
            Shape::Circle { diameter } => {
                let turns = (0..ROUND).map(|i| libm::sincos(TAU * f64::from(i) / f64::from(ROUND)));
                Some(Polygon::simple(turns.map(|(sin, cos)| [cos, sin].map(|c| c * diameter / 2.0)).collect()))
            }
            ref shape => shape.polygon(),
        };
        self.has_bars |= outline.is_none();
        let centroid = [cut.section.moments.yc, cut.section.moments.zc];
        outline.unwrap_or_else(|| rectangle([-0.5, 0.5].map(|side| centroid.map(|c| c + side * BAR * self.size))))
    }

    fn member(&mut self, model: &Model, member: &Member, detail: Detail) {
        let stretches = stretches(model, member);
        if detail == Detail::Axes {
            self.edges.extend(stretches.iter().map(|cuts| cuts.map(|cut| cut.centroid)));
            return;
        }
        let is_continued = |before: &Cut, after: &Cut| {
            let [before, after] = [before, after].map(|cut| cut.corners().unwrap_or([cut.centroid; 4]));
            (0..4).all(|i| (before[i] - after[i]).norm() < 1e-4)
        };
        for (i, [start, end]) in stretches.iter().enumerate() {
            let first = self.outline(start, detail);
            let mut last = self.outline(end, detail);
            let corners = |outline: &Polygon| Vec::from_iter(outline.rings().iter().map(Vec::len));
            if corners(&first) != corners(&last) {
                last = first.clone();
            }
            for (from, to) in first.rings().iter().zip(last.rings()) {
                let from = Vec::from_iter(from.iter().map(|&corner| start.place(corner)));
                let to = Vec::from_iter(to.iter().map(|&corner| end.place(corner)));
                self.sides(&from, &to, finish(&start.section.material));
            }
            // Within a girder, an end shows only where the section changes at a stroke.
            let is_joined = |before: &Cut, after: &Cut| {
                is_continued(before, after) && (before.section.moments.a / after.section.moments.a - 1.0).abs() < 1e-3
            };
            if i == 0 || !is_joined(&stretches[i - 1][1], start) {
                self.cap(&first, start, true);
            }
            if stretches.get(i + 1).is_none_or(|next| !is_joined(end, &next[0])) {
                self.cap(&last, end, false);
            }
        }
    }

    fn slab(&mut self, model: &Model, slab: &Slab) {
        let quads = || model.shells[slab.shells()].iter().map(|shell| &shell.quad);
        let varies = |values: Vec<f64>| values.iter().any(|value| (value - values[0]).abs() > 1e-6);
        let tops = quads().flat_map(|quad| [0, 1, 2, 3].map(|i| quad.offset[i] + quad.thickness[i] / 2.0));
        let top_steps = if varies(tops.collect()) { SLAB_STEPS } else { 1 };
        let side_steps = if varies(quads().flat_map(|quad| quad.thickness).collect()) { SLAB_STEPS } else { 1 };
        let share = |step: u32, steps: u32| f64::from(step) / f64::from(steps);
        let on = |face: usize, at: Point| Place::new(at[0], at[1], slab_faces(model, slab, at)[face]);

        let mut rim = Vec::new();
        for edge in edges(&slab.outline) {
            rim.extend((0..side_steps).map(|step| along(edge, share(step, side_steps))));
        }
        let [bottom, top] = [0, 1].map(|face| Vec::from_iter(rim.iter().map(|&at| on(face, at))));
        self.sides(&bottom, &top, finish(&slab.material));
        self.rim(&bottom);
        self.rim(&top);

        // The eye is above the slab, so its underside is never seen.
        let levels = Vec::from_iter((1..top_steps).map(|step| along(slab.bounds(), share(step, top_steps))[1]));
        for [a, b, c, d] in trapezoids(&Polygon::simple(slab.outline.clone()), levels) {
            for step in 0..top_steps {
                let [from, to] = [step, step + 1].map(|step| share(step, top_steps));
                let corners = [along([a, b], from), along([a, b], to), along([d, c], to), along([d, c], from)];
                self.face(corners.map(|at| on(1, at)), finish(&slab.material));
            }
        }
    }

    /// A block with its top along a line, which may have no length.
    fn block(&mut self, [from, to]: [Place; 2], width: f64, depth: f64) {
        let run = Place::new(to.x - from.x, to.y - from.y, 0.0);
        let way = run.try_normalize(1e-9).unwrap_or(Place::x());
        let beyond = if run.norm() > width { Place::zeros() } else { way * width / 2.0 };
        let (from, to, left) = (from - beyond, to + beyond, Place::z().cross(&way) * width / 2.0);
        let top = [from - left, to - left, to + left, from + left];
        let bottom = top.map(|corner| corner - Place::z() * depth);
        self.sides(&bottom, &top, Finish::Bearing);
        self.face(top, Finish::Bearing);
        self.rim(&top);
        self.rim(&bottom);
    }

    /// A block under each support, and a strip under each straight part of a line of them.
    fn bearings(&mut self, structure: &Structure) {
        let side = (BEARING * self.size).min(LARGEST_BEARING);
        let supports = structure.supports.iter().map(|(_, &index)| &structure.model.supports[index]);
        for support in supports.filter(|support| support.active) {
            let mut corners: Vec<Place> = Vec::new();
            for restraint in &support.restraints {
                let at = underside(structure, restraint.node);
                if let [.., before, last] = corners[..]
                    && (last - before).cross(&(at - last)).norm() < 1e-9 * self.size * self.size
                {
                    corners.pop();
                }
                corners.push(at);
            }
            if let [only] = corners[..] {
                corners.push(only);
            }
            for ends in corners.windows(2) {
                self.block([ends[0], ends[1]], side, side);
            }
        }
    }
}
