//! Which loads a check has taken account of, so that a class or a yes rests only on checks that hold them.

use super::Check;
use super::omissions::are_twins;
use super::rating::{of_transport, transports};
use super::search::Search;
use crate::analysis::NEAR;
use crate::effects::envelope::Selection;
use crate::model::loading::{Effect, Source};
use crate::project::schema::load::Action;

/// The part that some loads have in a check.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Role {
    /// The check's combinations hold them.
    Weighed,
    /// They load a part whose strength is checked, and those combinations do not hold them.
    LeftOut,
    /// Neither: they have no effect there, or the check is one of service under other loads.
    #[default]
    Aside,
}

#[derive(Debug, Clone, Default)]
pub struct Roles {
    /// That of the traffic whose use class is sought.
    pub classes: Role,
    /// That of the permanent loads. They are left out only if all of them are.
    pub permanent: Role,
    /// Whether it is a check of strength that vehicles load, be they moving or handed down as a load case.
    pub carries_vehicles: bool,
    transports: Vec<Role>,
    /// The transports that give it any force.
    pub loaded_by: Vec<String>,
    /// The stretches of its member that it covers.
    stretches: Vec<[f64; 2]>,
}

impl Roles {
    pub fn of(search: &Search, selection: &Selection) -> Self {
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
        let vehicles =
            those(&|source| source.normal && (source.action == Action::Traffic || source.action.is_transport()));
        let mut roles = Self {
            classes: role(search, selection, &those(&has_classes)),
            permanent: if holds_permanent { Role::Weighed } else { role(search, selection, &permanent) },
            carries_vehicles: search.is_of_strength()
                && vehicles.iter().any(|&source| search.weighs(selection, source) && search.is_loaded_by(source)),
            stretches: search.stretches.to_vec(),
            ..Self::default()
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

    pub fn transport(&self, index: usize) -> Role {
        self.transports.get(index).copied().unwrap_or_default()
    }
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

/// Whether some stretches, in the order of their starts, cover another.
fn cover(stretches: &[[f64; 2]], [from, to]: [f64; 2]) -> bool {
    let mut reached = None;
    for &[start, end] in stretches {
        let so_far = reached.unwrap_or(from);
        if start <= so_far + NEAR && end >= so_far - NEAR {
            reached = Some(end);
        }
    }
    reached.is_some_and(|reached| reached >= to - NEAR)
}

/// The checks of strength that leave some loads out, unless checks of the same thing hold them all along.
pub fn leaving_out(checks: &[Check], role: impl Fn(&Roles) -> Role) -> Vec<&Check> {
    let is_made_up_for = |check: &Check| {
        let twins = Vec::from_iter(
            checks.iter().filter(|other| role(&other.roles) == Role::Weighed && are_twins(check, other)),
        );
        let mut covered = Vec::from_iter(twins.iter().flat_map(|twin| twin.roles.stretches.iter().copied()));
        covered.sort_by(|a, b| a[0].total_cmp(&b[0]));
        !twins.is_empty() && check.roles.stretches.iter().all(|&stretch| cover(&covered, stretch))
    };
    checks.iter().filter(|check| role(&check.roles) == Role::LeftOut && !is_made_up_for(check)).collect()
}
