//! One line of the coverage.

use super::extent::Extent;
use crate::calc::Text;
use crate::checks::check::Check;
use crate::checks::subject::Part;
use crate::model::Bridge;
use crate::project::schema::coverage::Topic;

/// How a topic stands.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, serde::Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Status {
    /// It must be verified, and is not.
    Open,
    /// It is not verified here, and the engineer has said why.
    Waived,
    /// A check or an own sheet has verified it, whether that passes or fails.
    Checked,
    /// The report leaves it alone, and it has no effect on the verdict.
    OutOfScope,
}

/// How much of a part an entry is about.
#[derive(Debug, Clone, PartialEq)]
pub enum Piece {
    Whole,
    /// Distances along a member.
    Stretches(Vec<[f64; 2]>),
    /// The nodes and the centres of the shells in a piece of a slab, as [X, Y].
    Points(Vec<[f64; 2]>),
}

/// One topic of one part.
#[derive(Debug, Clone)]
pub struct Entry {
    /// The name of its model, which is empty for the project's own.
    pub model: String,
    /// Nothing if it stems from a calculation, or from a check of no part of the model.
    pub part: Option<Part>,
    /// The name of the part or of that check, with `MODEL.` before it in a further model.
    pub on: String,
    pub topic: Topic,
    pub status: Status,
    pub piece: Piece,
    /// Why it is open or waived, or which own sheet verifies it.
    pub reason: Option<Text>,
    /// The calculations that say they cover it.
    pub sheets: Vec<String>,
}

impl Piece {
    /// The ranges of X and of Y that a piece of a slab lies within.
    pub fn ranges(&self) -> Option<[[f64; 2]; 2]> {
        let Self::Points(points) = self else { return None };
        let along = |axis: usize| points.iter().map(move |point| point[axis]);
        Some(
            [0, 1]
                .map(|axis| [along(axis).fold(f64::INFINITY, f64::min), along(axis).fold(f64::NEG_INFINITY, f64::max)]),
        )
    }

    fn of(extent: &Extent, part: &Part, bridge: &Bridge) -> Self {
        if Extent::whole(part, &bridge.structure).without(extent).is_empty() {
            return Self::Whole;
        }
        match part {
            Part::Member(_) => Self::Stretches(extent.stretches().to_vec()),
            Part::Slab(name) => {
                let samples = bridge.structure.slabs.named(name).map(|slab| slab.samples()).unwrap_or_default();
                Self::Points(extent.samples().map(|sample| samples[sample]).collect())
            }
            Part::Support(_) => Self::Whole,
        }
    }
}

impl Entry {
    /// For all of a part, and without a reason.
    pub(super) fn new(part: &Part, topic: Topic, status: Status, bridge: &Bridge) -> Self {
        Self {
            model: bridge.name.clone(),
            part: Some(part.clone()),
            on: format!("{}{}", bridge.prefix(), part.name()),
            topic,
            status,
            piece: Piece::Whole,
            reason: None,
            sheets: Vec::new(),
        }
    }

    pub(super) fn narrowed(self, extent: &Extent, reason: Text, bridge: &Bridge) -> Self {
        let piece = self.part.as_ref().map_or(Piece::Whole, |part| Piece::of(extent, part, bridge));
        Self { piece, reason: Some(reason), ..self }
    }

    /// That of a check on no part of a model, if it could not be made.
    pub fn left_open_by(check: &Check) -> Option<Self> {
        Some(Self {
            model: String::new(),
            part: None,
            on: check.entry.clone(),
            topic: check.topic,
            status: Status::Open,
            piece: Piece::Whole,
            reason: Some(check.reason.clone()?),
            sheets: Vec::new(),
        })
    }

    /// Whether closing it could show that less traffic may pass.
    pub fn could_lower_traffic(&self) -> bool {
        self.status == Status::Open && self.topic.depends_on_traffic()
    }
}
