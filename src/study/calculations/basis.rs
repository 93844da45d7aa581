//! All that a calculation may build on.

use crate::checks::Tried;
use crate::diag::Diagnostic;
use crate::model::Bridge;
use crate::model::catalogue::Catalogue;
use crate::model::structure::{Member, Slab};
use crate::project::Name;
use crate::study::SolvedModel;

/// The catalogue, and the models that have been solved.
#[derive(Clone, Copy)]
pub struct Basis<'a> {
    pub catalogue: &'a Catalogue,
    pub models: &'a [SolvedModel],
    /// The traffic that takes the place of the project's, when a calculation is rated.
    pub traffic: Option<Tried<'a>>,
}

impl<'a> Basis<'a> {
    /// The model and the member that a name such as `shell.deck` stands for.
    pub fn member(self, name: &Name) -> Result<(&'a SolvedModel, &'a Member), Diagnostic> {
        let bridges = self.models.iter().map(|solved| &solved.bridge);
        let (index, member) = Bridge::find_part(bridges, name, "member", |structure| &structure.members)?;
        Ok((&self.models[index], member))
    }

    /// The same for a slab.
    pub fn slab(self, name: &Name) -> Result<(&'a SolvedModel, &'a Slab), Diagnostic> {
        let bridges = self.models.iter().map(|solved| &solved.bridge);
        let (index, slab) = Bridge::find_part(bridges, name, "slab", |structure| &structure.slabs)?;
        Ok((&self.models[index], slab))
    }
}
