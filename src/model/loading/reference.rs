//! What a name stands for where the project refers to loads.

use super::{Effect, Loading, Source};
use crate::diag::Diagnostic;
use crate::model::register::{Failure, Lowered};
use crate::project::Name;
use crate::project::schema::load::Action;

/// A name of loads, once it has been looked up.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Reference<'a> {
    /// One load case, or all that one entry of `load_cases` makes.
    LoadCase(&'a str),
    /// A traffic entry or a transport, with its braking.
    Traffic(&'a str),
    /// Every load of one type of action.
    Action(Action),
}

impl Reference<'_> {
    /// Whether it takes in a source.
    pub fn covers(self, source: &Source) -> bool {
        match self {
            Self::LoadCase(name) | Self::Traffic(name) => source.name.text == name || source.owner == name,
            Self::Action(action) => source.action == action,
        }
    }

    /// Whether it names this very source, and not a group that holds it.
    pub fn singles_out(self, source: &Source) -> bool {
        match self {
            Self::LoadCase(name) | Self::Traffic(name) => source.name.text == name,
            Self::Action(_) => false,
        }
    }
}

impl Loading {
    /// Looks a name up. That of a load goes before that of an action.
    pub fn reference<'a>(&self, name: &'a Name) -> Lowered<Reference<'a>> {
        let traffic = Reference::Traffic(&name.text);
        if self.sources.iter().any(|source| matches!(source.effect, Effect::Traffic(..)) && traffic.covers(source)) {
            return Ok(traffic);
        }
        let load_case = Reference::LoadCase(&name.text);
        if self.sources.iter().any(|source| load_case.covers(source)) {
            return Ok(load_case);
        }
        if self.broken.contains(&name.text) {
            return Err(Failure::default());
        }
        if let Some(action) = Action::named(&name.text) {
            return Ok(Reference::Action(action));
        }
        let known = self.sources.iter().map(|source| source.name.text.as_str()).chain(Action::ALL.map(Action::key));
        Err(Diagnostic::unknown(name.place, "load case", &name.text, known).into())
    }

    /// The sources that a reference takes in.
    pub fn covered(&self, reference: Reference) -> Vec<usize> {
        (0..self.sources.len()).filter(|&i| reference.covers(&self.sources[i])).collect()
    }

    /// The sources that a name stands for.
    pub fn named(&self, name: &Name) -> Lowered<Vec<usize>> {
        Ok(self.covered(self.reference(name)?))
    }

    /// The load case of a name, where nothing else will do.
    pub fn case(&self, name: &Name) -> Lowered<usize> {
        if let Some(case) = self.cases.iter().position(|case| case.name.text == name.text) {
            return Ok(case);
        }
        if self.broken.contains(&name.text) {
            return Err(Failure::default());
        }
        let known = self.cases.iter().map(|case| case.name.text.as_str());
        Err(Diagnostic::unknown(name.place, "load case", &name.text, known).into())
    }
}
