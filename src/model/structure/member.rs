//! A member or girder as the row of elements that it was cut into.

use super::Structure;
use super::spans::Spans;
use crate::analysis::{NEAR, Probe};
use crate::calc::Number;
use crate::diag::{Diagnostic, Place};
use crate::model::catalogue::section::Section;
use crate::model::register::Lowered;
use crate::project::Name;
use crate::project::kind::Position;
use crate::project::schema::structure::Axis;
use nalgebra::Vector3;
use std::sync::{Arc, OnceLock};

/// Distances along a girder are measured along X, and those along a member along its axis.
#[derive(Debug, Clone)]
pub struct Member {
    pub name: Name,
    /// The distances to the ends of its spans, from zero.
    pub spans: Vec<f64>,
    pub segments: Vec<Segment>,
    /// Where a girder starts.
    pub start: Option<Vector3<f64>>,
    /// Its spans between the places that really hold it up, once a check has asked for them.
    pub(super) supported: OnceLock<Spans>,
}

#[derive(Debug, Clone)]
pub struct Segment {
    pub ends: [f64; 2],
    pub carrier: Carrier,
    /// At its start, middle and end, with their damage.
    pub sections: [Arc<Section>; 3],
}

#[derive(Debug, Clone, Copy)]
pub enum Carrier {
    Beam(usize),
    /// A row of shells in the slab of the girder's name, with the heights in the section of its nodes' plane and
    /// of the point that cuts take their moments about.
    Shells {
        plane: Axis,
        about: Axis,
    },
}

/// The height of an axis in a section's own coordinates.
pub fn height(section: &Section, axis: Axis) -> f64 {
    match (axis, section.shape.bounds()) {
        (Axis::Top, Some([_, [_, top]])) => top,
        (Axis::Origin, _) => 0.0,
        _ => section.moments.zc,
    }
}

impl Segment {
    /// The section that gives its weight.
    pub fn built(&self) -> &Arc<Section> {
        self.sections[1].intact.as_ref().unwrap_or(&self.sections[1])
    }

    pub fn is_prismatic(&self) -> bool {
        self.sections[0].shape == self.sections[2].shape
    }

    /// How fast its depth as built grows along the member.
    pub fn taper(&self) -> f64 {
        let [start, end] = [&self.sections[0], &self.sections[2]]
            .map(|section| section.as_built().shape.bounds().map_or(0.0, |[low, high]| high[1] - low[1]));
        (end - start) / (self.ends[1] - self.ends[0])
    }

    /// How fast its top or its bottom as built rises from the line of centroids.
    pub fn face_slope(&self, top: bool) -> f64 {
        let [start, end] = [&self.sections[0], &self.sections[2]].map(|section| {
            let built = section.as_built();
            built.shape.bounds().map_or(0.0, |bounds| bounds[usize::from(top)][1] - built.moments.zc)
        });
        (end - start) / (self.ends[1] - self.ends[0])
    }

    /// The nearest of its three sections.
    pub fn section(&self, x: f64) -> &Arc<Section> {
        &self.sections[(2.0 * self.share(x)).round() as usize]
    }

    pub fn share(&self, x: f64) -> f64 {
        ((x - self.ends[0]) / (self.ends[1] - self.ends[0])).clamp(0.0, 1.0)
    }

    pub fn element(&self) -> Option<usize> {
        if let Carrier::Beam(element) = self.carrier { Some(element) } else { None }
    }
}

impl Member {
    pub fn length(&self) -> f64 {
        self.spans[self.spans.len() - 1]
    }

    /// The segments that are beams, each with its element.
    pub fn beams(&self) -> impl Iterator<Item = (&Segment, usize)> {
        self.segments.iter().filter_map(|segment| Some((segment, segment.element()?)))
    }

    pub fn is_shells(&self) -> bool {
        self.segments[0].element().is_none()
    }

    /// Refuses a girder of shells whose moments are not those about the centroid, which checks need.
    pub fn about_centroid(&self, place: Place) -> Lowered<()> {
        match self.segments[0].carrier {
            Carrier::Shells { about, .. } if about != Axis::Centroid => {
                let error =
                    Diagnostic::at(place, format!("this needs the moments in `{}` about its centroid", self.name));
                Err(error.hint("take `about` out of its entry in `shells`").into())
            }
            _ => Ok(()),
        }
    }

    /// A distance that the project gave, if it lies on the member.
    pub fn distance(&self, at: &Position) -> Lowered<f64> {
        within(at, self.length(), &self.name)
    }

    /// A stretch that the project gave; all of the member where it gave none.
    pub fn stretch(&self, from: Option<&Position>, to: Option<&Position>) -> Lowered<[f64; 2]> {
        stretch(from, to, self.length(), &self.name)
    }

    /// At a joint, the segment beyond it or the one before it.
    pub fn segment(&self, x: f64, before: bool) -> &Segment {
        let passed =
            self.segments.partition_point(|segment| segment.ends[1] <= if before { x - NEAR } else { x + NEAR });
        &self.segments[passed.min(self.segments.len() - 1)]
    }

    /// The ends of the span that a segment lies in.
    pub fn span(&self, segment: &Segment) -> [f64; 2] {
        let next = self.spans.partition_point(|&end| end < segment.ends[1] - NEAR).clamp(1, self.spans.len() - 1);
        [self.spans[next - 1], self.spans[next]]
    }

    /// The segments that reach into a stretch, each with its part of the stretch.
    pub fn overlaps(&self, [from, to]: [f64; 2]) -> impl Iterator<Item = (&Segment, [f64; 2])> {
        let parts =
            self.segments.iter().map(move |segment| (segment, [segment.ends[0].max(from), segment.ends[1].min(to)]));
        parts.filter(|(_, [a, b])| b - a > NEAR)
    }

    /// Shells are cut at the nearest row of nodes.
    pub fn probe(&self, structure: &Structure, x: f64, before: bool) -> Probe {
        let before = x > NEAR && (before || x > self.length() - NEAR);
        let segment = self.segment(x, before);
        match segment.carrier {
            Carrier::Beam(element) => {
                Probe::Section { element, x: segment.share(x) * structure.model.elements[element].length, before }
            }
            Carrier::Shells { plane, about } => {
                let section = segment.built();
                let end = segment.share(x).round() as usize;
                let start =
                    self.start.unwrap_or_default() + Vector3::new(segment.ends[end], 0.0, -height(section, plane));
                let [y, z] = section
                    .constants()
                    .map_or([section.moments.yc, section.moments.zc], |constants| constants.shear_centre);
                let origins = [
                    start + Vector3::new(0.0, section.moments.yc, height(section, about)),
                    start + Vector3::new(0.0, y, z),
                ];
                let cut =
                    structure.slabs.get(&self.name).ok().and_then(|slab| slab.cut(&structure.model, origins, end == 1));
                cut.unwrap_or_else(|| unreachable!("a girder of shells has a row of nodes at each end of a segment"))
            }
        }
    }
}

pub fn within(at: &Position, length: f64, name: &Name) -> Lowered<f64> {
    // A length that was rounded to a tenth of a millimetre still counts as the end.
    if at.value < -1e-4 || at.value > length + 1e-4 {
        let [at_text, length] = [at.value, length].map(|value| Number::natural(value, 6).plain());
        return Err(
            Diagnostic::at(at.place, format!("{at_text} m lies outside `{name}`, which is {length} m long")).into()
        );
    }
    Ok(at.value.clamp(0.0, length))
}

pub fn stretch(from: Option<&Position>, to: Option<&Position>, length: f64, name: &Name) -> Lowered<[f64; 2]> {
    let ends =
        [from.map_or(Ok(0.0), |at| within(at, length, name))?, to.map_or(Ok(length), |at| within(at, length, name))?];
    match to.or(from) {
        Some(given) if ends[1] - ends[0] < 1e-5 => {
            Err(Diagnostic::at(given.place, "a stretch must end beyond its start").into())
        }
        _ => Ok(ends),
    }
}
