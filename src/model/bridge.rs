//! One model of a project, resolved: what stands, what acts on it and how it was built.

use super::Context;
use super::construction::Construction;
use super::loading::Loading;
use super::register::Register;
use super::slips;
use super::structure::{self, Structure};
use crate::codes::Rules;
use crate::diag::{Diagnostic, Warning};
use crate::project::Name;
use crate::project::schema::root;
use std::sync::Arc;

/// A model whose names are resolved and whose values are typed. Nothing in it has been solved.
pub struct Bridge {
    /// Its key under `models`. Empty for the project's own model.
    pub name: String,
    /// The input that it was made from.
    pub block: root::Model,
    /// The members, slabs and supports, with their finite elements.
    pub structure: Structure,
    /// The load cases, the traffic and the combinations.
    pub loading: Loading,
    /// The stages and the tendons.
    pub construction: Construction,
    /// The factors and choices of method that hold for it.
    pub rules: Arc<Rules>,
    /// What the engineer should know about it.
    pub warnings: Vec<Warning>,
}

impl Bridge {
    /// Resolves a model's blocks. What is wrong is left out, and added to `errors`.
    pub fn lower(name: &str, mut block: root::Model, context: &Context, errors: &mut Vec<Diagnostic>) -> Self {
        structure::expand(&mut block, context, errors);
        let mut structure = Structure::lower(&block, context, errors);
        let mut warnings = Vec::new();
        for (_, slab) in structure.slabs.iter() {
            warnings.extend(slab.warnings.iter().cloned());
        }
        warnings.extend(structure::unsoftened(&block));
        let (construction, mut loading) = Construction::lower(&block, &mut structure, context, errors, &mut warnings);
        loading.combine(&block, context, errors, &mut warnings);
        let rules = context.catalogue.rules.clone();
        Self { name: name.into(), block, structure, loading, construction, rules, warnings }
    }

    /// Warns of likely slips. It comes after all else that reads the model, as an error would look like further slips.
    pub fn look_for_slips(&mut self, errors: &mut Vec<Diagnostic>) {
        let Self { block, structure, loading, construction, rules, .. } = self;
        let found = slips::of_model(block, structure, loading, construction, rules, errors);
        self.warnings.extend(found);
    }

    /// What stands before the names of its parts and checks: `shell.` in a further model, nothing in the project's own.
    pub fn prefix(&self) -> String {
        if self.name.is_empty() { String::new() } else { format!("{}.", self.name) }
    }

    /// The part that a name such as `shell.deck` stands for, after the number of its bridge among some.
    /// `parts` picks the kind of part, which an error calls `what`.
    pub fn find_part<'a, T>(
        bridges: impl IntoIterator<Item = &'a Bridge>,
        name: &Name,
        what: &str,
        parts: fn(&Structure) -> &Register<T>,
    ) -> Result<(usize, &'a T), Diagnostic> {
        let mut known = Vec::new();
        for (index, bridge) in bridges.into_iter().enumerate() {
            for (key, part) in parts(&bridge.structure).iter() {
                let full_name = format!("{}{key}", bridge.prefix());
                if full_name == name.text {
                    return Ok((index, part));
                }
                known.push(full_name);
            }
        }
        Err(Diagnostic::unknown(name.place, what, &name.text, known.iter().map(String::as_str)))
    }
}
