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
    Slab(Name, Area),
    /// A support, by its number in the finite element model.
    Support(usize),
    /// The model as a whole.
    Whole,
}

/// The region of a slab that is checked.
#[derive(Clone)]
pub struct Area {
    /// Where the forces are read, as [X, Y].
    pub places: Vec<[f64; 2]>,
    /// The numbers of the slab's samples that lie in it.
    pub samples: Vec<usize>,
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
