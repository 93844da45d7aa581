//! Lowered blocks by name, and why a block could not be lowered.

use crate::diag::Diagnostic;
use crate::project::{Name, Table};
use indexmap::IndexMap;

/// Why a block could not be lowered. It is empty where an error that is reported elsewhere is the cause.
#[derive(Debug, Clone, Default)]
pub struct Failure(pub Option<Box<Diagnostic>>);

pub type Lowered<T> = Result<T, Failure>;

impl Failure {
    pub fn cause(self) -> Option<Diagnostic> {
        self.0.map(|cause| *cause)
    }
}

/// What was lowered, or else nothing, with the cause added to the errors.
pub fn reported<T>(lowered: Lowered<T>, errors: &mut Vec<Diagnostic>) -> Option<T> {
    match lowered {
        Ok(value) => Some(value),
        Err(failure) => {
            errors.extend(failure.cause());
            None
        }
    }
}

impl From<Diagnostic> for Failure {
    fn from(diagnostic: Diagnostic) -> Self {
        Self(Some(Box::new(diagnostic)))
    }
}

/// Lowered blocks by name. One with an error keeps its name, so that references to it stay quiet.
#[derive(Debug, Clone)]
pub struct Register<T> {
    what: &'static str,
    entries: IndexMap<String, Option<T>>,
}

impl<T> Register<T> {
    pub fn new(what: &'static str) -> Self {
        Self { what, entries: IndexMap::new() }
    }

    /// Lowers every block of a table, and gathers the errors.
    pub fn lower<B>(
        what: &'static str,
        table: &Table<B>,
        errors: &mut Vec<Diagnostic>,
        mut lower: impl FnMut(&Name, &B) -> Lowered<T>,
    ) -> Self {
        let mut register = Self::new(what);
        for (name, block) in &table.0 {
            register.add(
                name,
                block.as_ref().ok_or_else(Failure::default).and_then(|block| lower(name, block)),
                errors,
            );
        }
        register
    }

    pub fn add(&mut self, name: &Name, lowered: Lowered<T>, errors: &mut Vec<Diagnostic>) {
        let lowered = reported(lowered, errors);
        if self.entries.insert(name.text.clone(), lowered).is_some() {
            errors.push(
                Diagnostic::at(name.place, format!("there is another {} called `{name}`", self.what))
                    .hint("rename one of them"),
            );
        }
    }

    pub fn get(&self, name: &Name) -> Lowered<&T> {
        match self.entries.get(&name.text) {
            Some(entry) => entry.as_ref().ok_or_else(Failure::default),
            None => {
                Err(Diagnostic::unknown(name.place, self.what, &name.text, self.entries.keys().map(String::as_str))
                    .into())
            }
        }
    }

    /// An entry whose name is known to be right.
    pub fn named(&self, name: &str) -> Option<&T> {
        self.entries.get(name)?.as_ref()
    }

    pub fn is_broken(&self, name: &str) -> bool {
        matches!(self.entries.get(name), Some(None))
    }

    pub fn iter(&self) -> impl Iterator<Item = (&str, &T)> {
        self.entries.iter().filter_map(|(name, entry)| Some((name.as_str(), entry.as_ref()?)))
    }
}
