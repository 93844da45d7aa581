//! What a check is made on.

use crate::project::Name;

/// A named piece of a model.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Part {
    /// A member or a girder.
    Member(String),
    Slab(String),
    Support(String),
}

impl Part {
    pub fn name(&self) -> &str {
        match self {
            Self::Member(name) | Self::Slab(name) | Self::Support(name) => name,
        }
    }
}

/// The places at which a check looks.
#[derive(Clone)]
pub enum Subject {
    /// The stretches of a member that are checked. One may be a single place.
    Member(Name, Vec<[f64; 2]>),
    /// Places on a slab.
    Slab(Name, Vec<[f64; 2]>),
    /// A support, by its number in the finite element model.
    Support(usize),
    /// The model as a whole.
    Whole,
}

impl Subject {
    /// None unless it is a member.
    pub fn stretches(&self) -> &[[f64; 2]] {
        match self {
            Self::Member(_, stretches) => stretches,
            Self::Slab(..) | Self::Support(_) | Self::Whole => &[],
        }
    }
}
