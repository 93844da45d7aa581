//! A tendon's course through the elements of its member.

use crate::diag::Diagnostic;
use crate::model::register::Lowered;
use crate::model::structure::{Member, Segment, Structure};
use crate::project::schema::stage::Waypoint;
use crate::project::{OptionalValue, Placed};

/// The steps in each element at which the stress is tabulated.
pub const STEPS: usize = 8;

/// The part of a tendon that lies in one element. Its values are those at the start, the middle and the end.
pub struct Piece {
    pub element: usize,
    /// Its stretch of the member.
    pub stretch: [f64; 2],
    /// Above the centroid.
    pub heights: [f64; 3],
    /// Above a fixed level, so that a girder's slopes count.
    levels: [f64; 3],
}

/// What the height of a point is given from.
#[derive(Clone, Copy, PartialEq)]
enum Datum {
    Centroid,
    Top,
    Bottom,
}

/// The levels of a section at one place. Along a girder they are global.
struct Faces {
    centroid: f64,
    top: f64,
    bottom: f64,
}

impl Faces {
    fn new(member: &Member, segment: &Segment, x: f64, structure: &Structure) -> Self {
        let share = segment.share(x);
        let axis = segment
            .element()
            .filter(|_| member.start.is_some())
            .map_or(0.0, |e| structure.model.point(e, share * structure.model.elements[e].length).z);
        let [start, end] = [&segment.sections[0], &segment.sections[2]].map(|section| {
            let section = section.as_built();
            section.shape.bounds().map_or([f64::NAN; 2], |bounds| bounds.map(|corner| corner[1] - section.moments.zc))
        });
        Self {
            centroid: axis,
            top: axis + start[1] + share * (end[1] - start[1]),
            bottom: axis + start[0] + share * (end[0] - start[0]),
        }
    }

    fn level(&self, datum: Datum) -> f64 {
        match datum {
            Datum::Centroid => self.centroid,
            Datum::Top => self.top,
            Datum::Bottom => self.bottom,
        }
    }
}

/// The value and the slope of the parabola through three evenly spaced values.
pub fn parabola([a, b, c]: [f64; 3], share: f64) -> [f64; 2] {
    let linear = 4.0 * b - 3.0 * a - c;
    let square = 2.0 * (a + c) - 4.0 * b;
    [a + share * (linear + share * square), linear + 2.0 * share * square]
}

/// What a point is given from, and its height above that.
fn datum(point: &Waypoint) -> (Datum, f64) {
    if let Some(depth) = point.top {
        (Datum::Top, -depth.value)
    } else if let Some(height) = point.bottom {
        (Datum::Bottom, height.value)
    } else {
        (Datum::Centroid, point.z.or_else_use(0.0))
    }
}

/// The pieces from one point of a path to the next.
pub fn between(
    start: &Waypoint,
    end: &Placed<Waypoint>,
    member: &Member,
    structure: &Structure,
) -> Lowered<Vec<Piece>> {
    let ends = [member.distance(&start.at)?, member.distance(&end.at)?];
    let (start_datum, start_height) = datum(start);
    let (end_datum, end_height) = datum(end);
    let faces_at = |x: f64, before: bool| Faces::new(member, member.segment(x, before), x, structure);
    let start_level = faces_at(ends[0], false).level(start_datum) + start_height;
    let end_level = faces_at(ends[1], true).level(end_datum) + end_height;
    let mut pieces = Vec::new();
    for (segment, [a, b]) in member.overlaps(ends) {
        let [from, to] = segment.ends;
        let Some(element) = segment.element().filter(|_| b - a > 0.5 * (to - from)) else { continue };
        let mut piece = Piece { element, stretch: segment.ends, heights: [0.0; 3], levels: [0.0; 3] };
        for (k, x) in [0.0, 0.5, 1.0].map(|share| from + share * (to - from)).into_iter().enumerate() {
            let share = (x - ends[0]) / (ends[1] - ends[0]);
            let faces = Faces::new(member, segment, x, structure);
            // Between two points that are given from one face, the chord follows that face.
            let chord = if start_datum == end_datum {
                faces.level(start_datum) + start_height + share * (end_height - start_height)
            } else {
                start_level + share * (end_level - start_level)
            };
            let level = chord - 4.0 * end.sag.or_else_use(0.0) * share * (1.0 - share);
            if level.is_nan() || level > faces.top || level < faces.bottom {
                let message =
                    "the tendon leaves its section before this point, or the section has no outline to measure from";
                return Err(Diagnostic::at(end.place, message).into());
            }
            piece.heights[k] = level - faces.centroid;
            piece.levels[k] = level;
        }
        pieces.push(piece);
    }
    Ok(pieces)
}

/// The distance along the member and the summed change of angle, at each step of each piece.
pub fn turns(pieces: &[Piece]) -> Vec<[f64; 2]> {
    let mut turns = Vec::new();
    let mut sum = 0.0;
    let mut last_angle: Option<f64> = None;
    for &Piece { stretch: [from, to], levels, .. } in pieces {
        for share in (0..=STEPS).map(|i| i as f64 / STEPS as f64) {
            let angle = libm::atan(parabola(levels, share)[1] / (to - from));
            let change = last_angle.map_or(0.0, |last| (angle - last).abs());
            // Less is round-off along a straight tendon.
            if change > 1e-12 {
                sum += change;
            }
            last_angle = Some(angle);
            turns.push([from + share * (to - from), sum]);
        }
    }
    turns
}
