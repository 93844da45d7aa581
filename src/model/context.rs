//! What the models of a project share.

use super::catalogue::Catalogue;
use super::catalogue::vehicle::Vehicle;
use super::register::Register;
use super::rules::RuleSet;
use crate::project::{Scope, Table, schema};
use std::sync::Arc;

/// What all the models of a project share.
pub struct Context<'a> {
    pub scope: &'a Scope,
    pub catalogue: &'a Catalogue,
    /// As the project gave them, for girders whose dimensions vary.
    pub sections: &'a Table<schema::section::Section>,
    pub vehicles: &'a Register<Arc<Vehicle>>,
    pub rule_set: Option<&'a RuleSet>,
}
