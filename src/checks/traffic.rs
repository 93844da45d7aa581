//! The loads that act when a use class or a transport takes the place of the given traffic.

use crate::effects::envelope::Selection;
use crate::model::loading::{Effect, Loading};
use crate::project::schema::load::Action;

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
