//! What each type of entry under `checks` is made on, and what it verifies there.

mod members;
mod others;
mod scope;
mod sheet;
mod supports;

pub use scope::Scope;

use super::criterion::Criterion;
use super::subject::{Part, Subject};
use crate::effects::envelope::Selection;
use crate::model::Bridge;
use crate::model::catalogue::Catalogue;
use crate::model::catalogue::section::Section;
use crate::model::register::Lowered;
use crate::project::schema::check::{Extent, Kind};
use crate::project::schema::coverage::Topic;
use crate::project::{self, Name};

/// The keys of one type of check.
pub trait Block {
    /// The parts that it can be made on.
    fn scope(&self) -> Scope<'_>;

    /// All that it verifies on one part. Each criterion says which topics it covers. A block may change how much of
    /// each load acts.
    fn work(&self, on: &Setting, selection: &mut Selection) -> Lowered<Work>;
}

/// One entry on one part of a model.
pub struct Setting<'a> {
    /// The entry's key.
    pub name: &'a Name,
    /// The keys that all types of check share.
    pub extent: &'a Extent,
    pub subject: &'a Subject,
    /// Those along the stretches of a member that are checked.
    pub sections: Vec<&'a Section>,
    pub bridge: &'a Bridge,
    pub catalogue: &'a Catalogue,
    /// The parameters and the results that its expressions can name.
    pub names: &'a project::Scope,
}

/// How a block reaches its verdicts.
pub enum Work {
    /// The worst place and loads are searched for each.
    Criteria(Vec<Box<dyn Criterion>>),
    /// The first vertical frequency with the mass of some load cases is held against a limit.
    Frequency { least: Option<f64>, cases: Vec<usize> },
    /// The engineer says that something is not checked.
    Declaration(Declaration),
}

/// What a check of the type `not_checked` says.
pub struct Declaration {
    /// The parts of the model that it names, each with the stretches that are meant unless all of it is.
    pub parts: Vec<(Part, Option<Vec<[f64; 2]>>)>,
    pub topics: Vec<Topic>,
    pub reason: String,
}

/// The block that an entry's `type` stands for.
pub fn of(kind: &Kind) -> Box<dyn Block + '_> {
    match kind {
        Kind::Steel(keys) => Box::new(members::Steel(keys)),
        Kind::Timber(keys) => Box::new(members::Timber(keys)),
        Kind::Concrete(keys) => Box::new(members::Concrete(keys)),
        Kind::Mcft(keys) => Box::new(members::Mcft(keys)),
        Kind::Deflection(keys) => Box::new(members::Deflection(keys)),
        Kind::TimberBearing(keys) => Box::new(supports::TimberBearing(keys)),
        Kind::Pad(keys) => Box::new(supports::Pad(keys)),
        Kind::BearingPressure(keys) => Box::new(supports::Pressure(keys)),
        Kind::Punching(keys) => Box::new(supports::Punching(keys)),
        Kind::Slab(keys) => Box::new(others::Slab(keys)),
        Kind::Frequency { least, mass } => Box::new(others::Frequency { least: *least, mass }),
        Kind::Sheet(keys) => Box::new(sheet::OwnRule(keys)),
        Kind::NotChecked { reason, topic } => Box::new(others::NotChecked { reason, topics: &topic.0 }),
    }
}
