//! The loads that act when a use class or a transport takes the place of the given traffic.

use crate::effects::envelope::Selection;
use crate::model::loading::{Effect, Loading};
use crate::project::schema::load::Action;

/// Other traffic than the project gives.
#[derive(Debug, Clone, Copy)]
pub enum Tried<'a> {
    /// The ordinary traffic times a factor.
    Factor(f64),
    /// A use class, by its name.
    Class(&'a str),
    /// A transport in the place of the ordinary traffic, by its name.
    Transport(&'a str),
}

impl Tried<'_> {
    /// The loads that then act, of those that do in a selection.
    pub fn selection(self, loading: &Loading, given: &Selection) -> Selection {
        match self {
            Self::Factor(factor) => {
                let mut selection = given.clone();
                for (scale, source) in selection.scale.iter_mut().zip(&loading.sources) {
                    if source.action.is_traffic() {
                        *scale *= factor;
                    }
                }
                selection
            }
            Self::Class(class) => of_class(loading, given, class),
            Self::Transport(name) => of_transport(loading, given, name),
        }
    }
}

/// The use classes of the first of some models that tries any.
pub fn all_classes<'a>(loadings: impl IntoIterator<Item = &'a Loading>) -> Vec<String> {
    loadings.into_iter().map(classes).find(|classes| !classes.is_empty()).unwrap_or_default()
}

/// The transports of some models, each name once.
pub fn all_transports<'a>(loadings: impl IntoIterator<Item = &'a Loading>) -> Vec<&'a str> {
    Vec::from_iter(indexmap::IndexSet::<&str>::from_iter(loadings.into_iter().flat_map(transports)))
}

/// Whether a use class is the traffic that the project gives.
pub fn drives(loading: &Loading, class: &str) -> bool {
    let given = Selection::normal(loading);
    of_class(loading, &given, class).scale == given.scale
}

/// The use classes that a model tries, the highest first.
pub fn classes(loading: &Loading) -> Vec<String> {
    let first = loading.moving.iter().find(|moving| !moving.classes.is_empty());
    first.iter().flat_map(|moving| moving.classes.iter().map(|&k| moving.vehicles[k].0.name.text.clone())).collect()
}

pub fn transports(loading: &Loading) -> impl Iterator<Item = &str> {
    loading.moving.iter().filter(|moving| moving.action.is_transport()).map(|moving| moving.name.text.as_str())
}

/// The selection in which every entry that knows a use class drives that class, and brakes as that class does.
pub fn of_class(loading: &Loading, selection: &Selection, class: &str) -> Selection {
    let mut selection = selection.clone();
    for (entry, moving) in loading.moving.iter().enumerate() {
        let Some(&k) = moving.classes.iter().find(|&&k| moving.vehicles[k].0.name.text == class) else { continue };
        let braking = [k, 0].map(|k| moving.vehicles[k].0.braking(moving.braking_length));
        for (i, source) in loading.sources.iter().enumerate().filter(|(_, source)| source.owner == moving.name.text) {
            let driven = loading.sources[loading.whole(i)].effect;
            selection.scale[i] = match source.effect {
                Effect::Traffic(..) => f64::from(u8::from(driven == Effect::Traffic(entry, k))),
                Effect::Solution(_) => braking[0] / braking[1],
            };
        }
    }
    selection
}

/// The selection in which a transport takes the place of all other traffic. What drives beside it is a part of it,
/// and the footways stay open unless it is a one-off transport.
pub fn of_transport(loading: &Loading, selection: &Selection, name: &str) -> Selection {
    let traffic = || loading.sources.iter().enumerate().filter(|(_, source)| source.action.is_traffic());
    let has_traffic = traffic().any(|(i, _)| selection.allowed[i]);
    let mut alone = selection.clone();
    let keeps_crowd = traffic().any(|(_, source)| source.owner == name && source.action.has_traffic_beside());
    for (i, source) in traffic().filter(|(_, source)| !keeps_crowd || source.action != Action::Crowd) {
        alone.scale[i] = f64::from(u8::from(source.owner == name));
        alone.allowed[i] = has_traffic;
    }
    alone
}
