//! Tells from a model that has not been solved whether a result will exist, and in which unit.
//! It vouches only for what it is sure of: for any other name, the model must be solved.

use super::lookup::step;
use super::names::{Group, ResultName};
use super::results::{self, COMPONENTS, Component, REACTIONS};
use super::solved::PlannedModel;
use crate::calc::closest;
use crate::model::Bridge;
use crate::project::after;

/// What is known of a result before it has a value.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Foreseen {
    /// It will be a number in this unit.
    Number(&'static str),
    /// Its check is planned, but the symbols of a check's sheet are known only once the check has been made.
    InSheet,
    Unknown,
}

/// The numbers that a check has beside those of its sheet.
const OF_A_CHECK: [(&str, &str); 3] = [("utilisation", ""), ("rating_factor", ""), ("at", "m")];

/// The rest of a path that begins with one of some names.
fn beyond<'n, 'p>(names: impl IntoIterator<Item = &'n str>, path: &'p str) -> Option<&'p str> {
    step(names.into_iter().map(|name| (name, ())), path).map(|(.., rest)| rest)
}

/// For a path such as `points.midspan.My.max`: the force or motion, and the rest of the path.
fn component<'p>(bridge: &Bridge, path: &'p str) -> Option<(&'static Component, &'p str)> {
    let structure = &bridge.structure;
    let (group, path) = path.split_once('.')?;
    let (components, path): (&'static [Component], _) = match group {
        "reactions" => (&REACTIONS, step(structure.supports.iter(), path)?.2),
        "displacements" => (&COMPONENTS[6..], step(structure.nodes.iter(), path)?.2),
        "members" => (&COMPONENTS[..9], step(structure.members.iter(), path)?.2),
        "points" => {
            let (_, point, path) = step(structure.points.iter(), path)?;
            (results::components(&point.probe), path)
        }
        "primary" | "secondary" => {
            let (_, point, path) = step(structure.points.iter(), path)?;
            structure.members.named(&point.on)?;
            (&COMPONENTS[..6], path)
        }
        _ => return None,
    };
    let (_, component, rest) = step(components.iter().map(|component| (component.key, component)), path)?;
    Some((component, rest))
}

/// The unit of a number under a load case or a stage.
fn in_case(bridge: &Bridge, path: &str, has_tendons: bool) -> Option<&'static str> {
    let (component, rest) = component(bridge, path)?;
    match (path.split_once('.')?.0, rest) {
        ("reactions" | "displacements" | "points", "") => Some(component.unit),
        ("primary" | "secondary", "") if has_tendons => Some(component.unit),
        ("members", "max" | "min" | "max.value" | "min.value") => Some(component.unit),
        ("members", "max.at" | "min.at") => Some("m"),
        _ => None,
    }
}

/// The unit of a number under a traffic entry or a combination.
fn in_envelope(bridge: &Bridge, path: &str) -> Option<&'static str> {
    let (component, rest) = component(bridge, path)?;
    match (path.split_once('.')?.0, rest) {
        ("points" | "reactions", "max" | "min" | "max.value" | "min.value") => Some(component.unit),
        _ => None,
    }
}

/// The unit of a force or a motion.
fn in_model(bridge: &Bridge, path: &str) -> Option<&'static str> {
    let Bridge { loading, construction, .. } = bridge;
    let (group, path) = path.split_once('.')?;
    match group {
        "load_cases" => in_case(bridge, beyond(loading.cases.iter().map(|case| &*case.name.text), path)?, false),
        "stages" => {
            construction.programme.as_ref()?;
            let path = beyond(construction.stages.iter().map(|stage| &*stage.name.text), path)?;
            in_case(bridge, path, !construction.tendons.is_empty())
        }
        "traffic" => in_envelope(bridge, beyond(loading.moving.iter().map(|moving| &*moving.name.text), path)?),
        "combinations" => in_envelope(bridge, beyond(results::envelopes(loading).iter().map(|(name, _)| *name), path)?),
        _ => None,
    }
}

/// What follows the id of a check.
fn in_check(key: &str) -> Foreseen {
    if let Some((_, unit)) = OF_A_CHECK.iter().find(|(known, _)| *known == key) {
        return Foreseen::Number(unit);
    }
    let is_misspelt = key.len() > 3 && closest(key, OF_A_CHECK.map(|(known, _)| known)).is_some();
    if key.is_empty() || is_misspelt { Foreseen::Unknown } else { Foreseen::InSheet }
}

fn in_classification(models: &[PlannedModel], path: &str) -> Option<&'static str> {
    let mut traffic = models.iter().flat_map(|planned| &planned.bridge.loading.moving);
    let exists = match after(path, "transports") {
        Some(path) => {
            traffic.any(|moving| moving.action.is_transport() && after(path, &moving.name.text) == Some("utilisation"))
        }
        None => path == "rating_factor" && traffic.next().is_some(),
    };
    exists.then_some("")
}

pub fn foresee(models: &[PlannedModel], name: ResultName) -> Foreseen {
    let unit = match name.group {
        Group::Checks => {
            let ids = models.iter().flat_map(PlannedModel::check_ids);
            return beyond(ids, name.rest).map_or(Foreseen::Unknown, in_check);
        }
        Group::Classification => in_classification(models, name.rest),
        Group::Effects | Group::Models => {
            models.iter().find_map(|planned| in_model(&planned.bridge, name.path_in(&planned.bridge.name)?))
        }
        Group::Sections => None,
    };
    unit.map_or(Foreseen::Unknown, Foreseen::Number)
}
