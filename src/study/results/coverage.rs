//! The coverage in the results.

use crate::checks::coverage::{Entry, Piece, Status};
use crate::project::schema::coverage::Topic;
use serde::Serialize;

#[derive(Serialize)]
pub struct Covered<'a> {
    on: &'a str,
    topic: Topic,
    status: Status,
    /// Empty where there is nothing to explain.
    reason: &'a str,
    /// Where only a piece of a member is meant.
    #[serde(skip_serializing_if = "Option::is_none")]
    stretches: Option<&'a [[f64; 2]]>,
    /// Where only a piece of a slab is meant: the ranges of X and Y that it lies within.
    #[serde(skip_serializing_if = "Option::is_none")]
    within: Option<[[f64; 2]; 2]>,
}

impl<'a> Covered<'a> {
    pub fn new(entry: &'a Entry) -> Self {
        Self {
            on: &entry.on,
            topic: entry.topic,
            status: entry.status,
            reason: entry.reason.as_ref().map_or("", |reason| &reason.en),
            stretches: if let Piece::Stretches(stretches) = &entry.piece { Some(stretches) } else { None },
            within: entry.piece.ranges(),
        }
    }
}
