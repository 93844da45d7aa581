//! The vehicle that a name stands for, under the rules in force.

use super::Vehicle;
use crate::diag::Diagnostic;
use crate::model::Context;
use crate::model::catalogue::vehicle::ALIASES;
pub use crate::model::catalogue::vehicle::under_rules;
use crate::model::register::Lowered;
use crate::project::Name;
use std::sync::Arc;

/// A name without its case, spaces, hyphens and underscores.
fn spelling(name: &str) -> String {
    name.to_lowercase().replace([' ', '_', '-'], "")
}

/// The vehicle of exactly this name, or else the only one that is spelt nearly so.
pub fn find(name: &Name, context: &Context) -> Lowered<Arc<Vehicle>> {
    if context.vehicles.named(&name.text).is_some() || context.vehicles.is_broken(&name.text) {
        return context.vehicles.get(name).cloned();
    }
    let alike =
        |wanted: &str| Vec::from_iter(context.vehicles.iter().filter(|(known, _)| spelling(known) == spelling(wanted)));
    let mut found = alike(&name.text);
    for (alias, meant) in ALIASES {
        if found.is_empty() && spelling(alias) == spelling(&name.text) {
            found = alike(meant);
        }
    }
    if let [(one, _), (other, _), ..] = found[..] {
        let message = format!("`{name}` may be the vehicle `{one}` or `{other}`");
        return Err(Diagnostic::at(name.place, message).hint("spell it as one of them").into());
    }
    if let Some((_, vehicle)) = found.first() {
        return Ok(Arc::clone(vehicle));
    }
    // The nearest name would be a class with another weight, so it is not offered.
    if let Some((class, _)) = name.text.split_once('/').filter(|(class, _)| !alike(class).is_empty()) {
        let hint = format!("its loads need not be those of `{}`; give them under `vehicles`", class.trim());
        return Err(Diagnostic::at(name.place, format!("unknown vehicle `{name}`"))
            .hint(hint)
            .see_list("vehicles")
            .into());
    }
    let known = context.vehicles.iter().map(|(known, _)| known);
    Err(Diagnostic::not_listed(name.place, "vehicle", &name.text, known, "vehicles").into())
}
