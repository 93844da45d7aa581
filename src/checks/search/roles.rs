//! Finds which loads a search takes account of.

use super::Search;
use crate::checks::roles::{Role, Roles};
use crate::checks::traffic::{of_transport, transports};
use crate::effects::envelope::Selection;
use crate::model::loading::{Effect, Source};
use crate::project::schema::load::Action;

pub fn of(search: &Search, selection: &Selection) -> Roles {
    let loading = search.combiner.loading;
    let those = |wanted: &dyn Fn(&Source) -> bool| {
        Vec::from_iter((0..loading.sources.len()).filter(|&i| wanted(&loading.sources[i])))
    };
    let has_classes = |source: &Source| match source.effect {
        Effect::Traffic(entry, _) => source.normal && !loading.moving[entry].classes.is_empty(),
        Effect::Solution(_) => false,
    };
    let permanent = those(&|source| source.action == Action::Permanent);
    let holds_permanent = permanent.iter().any(|&source| search.weighs(selection, source));
    let vehicles = those(&|source| source.normal && (source.action == Action::Traffic || source.action.is_transport()));
    let mut roles = Roles {
        classes: role(search, selection, &those(&has_classes)),
        permanent: if holds_permanent { Role::Weighed } else { role(search, selection, &permanent) },
        carries_vehicles: search.is_of_strength()
            && vehicles.iter().any(|&source| search.weighs(selection, source) && search.is_loaded_by(source)),
        stretches: search.stretches.to_vec(),
        ..Roles::default()
    };
    for name in transports(loading) {
        let own = those(&|source| source.owner == name && matches!(source.effect, Effect::Traffic(..)));
        roles.transports.push(role(search, &of_transport(loading, selection, name), &own));
        if own.iter().any(|&source| search.is_loaded_by(source)) {
            roles.loaded_by.push(name.to_owned());
        }
    }
    roles
}

fn role(search: &Search, selection: &Selection, sources: &[usize]) -> Role {
    let is_left_out = |&source: &usize| !search.weighs(selection, source) && search.is_loaded_by(source);
    if search.is_of_strength() && sources.iter().any(is_left_out) {
        Role::LeftOut
    } else if sources.iter().any(|&source| search.weighs(selection, source)) {
        Role::Weighed
    } else {
        Role::Aside
    }
}
