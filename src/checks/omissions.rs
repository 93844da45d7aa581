//! Warnings about checks that do not answer what they seem to: under the wrong loads, or with nothing to check.

use super::check::Check;
use super::deflection;
use super::plan::{Plan, Plans};
use super::traffic::transports;
use super::twins::leaving_out;
use crate::calc::text;
use crate::diag::{Concern, Warning};
use crate::model::Bridge;
use crate::model::loading::Loading;

/// The warnings that can be given before a model is solved.
pub fn in_plans(plans: &Plans, bridge: &Bridge) -> Vec<Warning> {
    let mut warnings = deflection::doubts(&bridge.block, &bridge.loading, &bridge.construction);
    warnings.extend(under_service_loads(&plans.asked, &bridge.loading));
    warnings
}

/// The warnings about all the checks of a model.
pub fn in_results(plans: &Plans, checks: &[Check], loading: &Loading) -> Vec<Warning> {
    let mut warnings = empty_entries(&plans.asked, checks);
    warnings.extend(weight_left_out(checks));
    warnings.extend(traffic_left_out(checks, loading));
    warnings
}

/// A warning for each entry whose checks of strength run under service loads alone.
fn under_service_loads(plans: &[Plan], loading: &Loading) -> Vec<Warning> {
    let mut warnings = Vec::new();
    for entry in plans.chunk_by(|a, b| a.blank.entry == b.blank.entry) {
        let is_made_up_for = |plan: &Plan| {
            plans.iter().any(|other| plan.blank.is_twin_of(&other.blank) && !other.is_strength_in_service(loading))
        };
        if let Some(plan) = entry.iter().find(|plan| plan.is_strength_in_service(loading) && !is_made_up_for(plan)) {
            let text = text!(
                "The check {} holds a resistance against service loads, as none of its combinations is ultimate.",
                "Kontrollen {} sammenligner en kapasitet med brukslaster, siden ingen av kombinasjonene gjelder bruddgrensetilstanden.",
                plan.blank.entry
            );
            warnings.push(Warning { concern: Concern::ServiceLoadsOnly, place: plan.blank.place, text });
        }
    }
    warnings
}

/// A warning for each entry that has given no check at all.
fn empty_entries(plans: &[Plan], checks: &[Check]) -> Vec<Warning> {
    let mut warnings = Vec::new();
    for entry in plans.chunk_by(|a, b| a.blank.entry == b.blank.entry) {
        let blank = &entry[0].blank;
        if checks.iter().all(|check| check.entry != blank.entry) {
            let text = text!(
                "The check {} verifies nothing, as the forces that it is about do not occur under its loads.",
                "Kontrollen {} påviser ingenting, siden kreftene som den gjelder ikke opptrer under lastene i den.",
                blank.entry
            );
            warnings.push(Warning { concern: Concern::EmptyCheck, place: blank.place, text });
        }
    }
    warnings
}

/// A warning where a use class or a transport gets no answer, because a check of strength leaves its weight out.
fn traffic_left_out(checks: &[Check], loading: &Loading) -> Vec<Warning> {
    let mut warnings = Vec::new();
    if let Some(check) = leaving_out(checks, |roles| roles.classes).first() {
        let text = text!(
            "No use class is given, as the check {} runs under no combination that holds the traffic.",
            "Ingen bruksklasse oppgis, siden kontrollen {} ikke omfatter noen kombinasjon med trafikken.",
            check.entry
        );
        warnings.push(Warning { concern: Concern::UnusedLoad, place: check.place, text });
    }
    for (i, name) in transports(loading).enumerate() {
        if let Some(check) = leaving_out(checks, |roles| roles.transport(i)).first() {
            let text = text!(
                "The transport {} cannot be allowed, as the check {} runs under no combination that holds its weight.",
                "Transporten {} kan ikke tillates, siden kontrollen {} ikke omfatter noen kombinasjon med tyngden av den.",
                name,
                check.entry
            );
            warnings.push(Warning { concern: Concern::UnusedLoad, place: check.place, text });
        }
    }
    warnings
}

/// A warning for each entry that checks strength without any of the permanent loads that the part carries.
fn weight_left_out(checks: &[Check]) -> Vec<Warning> {
    let mut lacking = leaving_out(checks, |roles| roles.permanent);
    lacking.dedup_by_key(|check| check.place);
    let warning = |check: &Check| Warning {
        concern: Concern::UnusedLoad,
        place: check.place,
        text: text!(
            "The check {} holds a resistance against no permanent load, although its part carries some.",
            "Kontrollen {} sammenligner en kapasitet med laster uten noen permanent last, enda delen bærer slik last.",
            check.entry
        ),
    };
    lacking.into_iter().map(warning).collect()
}

/// A warning for each entry of a model whose part carries vehicles, and is never loaded by one of the project's transports.
pub fn untouched_by(transport: &str, checks: &[Check]) -> Vec<Warning> {
    let is_loaded = |check: &Check| check.roles.loaded_by.iter().any(|name| name == transport);
    let is_untouched = |check: &&Check| !checks.iter().any(|other| other.parts == check.parts && is_loaded(other));
    let mut untouched = Vec::from_iter(checks.iter().filter(|check| check.roles.carries_vehicles).filter(is_untouched));
    untouched.dedup_by_key(|check| check.place);
    let warning = |check: &Check| Warning {
        concern: Concern::UnusedLoad,
        place: check.place,
        text: text!(
            "The answer for the transport {} leaves out {}, which carries other vehicles. If it crosses that too, give it there under the same name.",
            "Svaret for transporten {} omfatter ikke {}, som bærer andre kjøretøy. Går den også der, må den oppgis der med samme navn.",
            transport,
            check.subject
        ),
    };
    untouched.into_iter().map(warning).collect()
}
