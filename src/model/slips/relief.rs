//! Keys that ease a load or a limit, and are set so far that a slip is the likelier cause.

use super::Slips;
use super::range::Range;
use crate::calc::{amount, text};
use crate::codes::Duration;
use crate::diag::Concern;
use crate::model::loading::Loading;
use crate::model::structure::Structure;
use crate::project::schema::check::Kind;
use crate::project::schema::load::Action;
use crate::project::schema::root;

/// The least usual share of a vehicle that one member carries.
const LEAST_SHARE: f64 = 0.02;
/// The length over which an axle or a track is spread.
const CONTACT: Range = Range::length(0.0, 10.0);
/// A transport whose heaviest axle is lighter than this, in kN, was probably given in tonnes.
const LIGHTEST_AXLE: f64 = 25.0;
/// The lowest usual limit on a frequency, in Hz.
const LEAST_FREQUENCY: f64 = 0.5;
/// How many times the length of the whole model a span may be. A cantilever counts as half a span.
const LONGEST_SPAN: f64 = 2.5;

pub fn of_traffic(slips: &mut Slips, block: &root::Model, loading: &Loading) {
    for (name, entry) in block.traffic.iter().chain(block.transports.iter()) {
        slips.judge(&name.text).value("contact", entry.contact, CONTACT);
        if let Some(share) = entry.share.filter(|share| share.value > 0.0 && share.value < LEAST_SHARE) {
            let text = text!(
                "The share of {} is only {}. Half the load is 0.5 or 50 %.",
                "Andelen av {} er bare {}. Halve lasten skrives 0.5 eller 50 %.",
                name.text,
                amount(share.value, "%")
            );
            slips.warn(Concern::UnusualValue, share.place, text);
        }
    }
    // An entry with a warning on its values has had its axles named already.
    let is_doubted = |warning: &crate::diag::Warning| warning.concern == Concern::UnusualValue;
    for moving in loading.moving.iter().filter(|moving| !moving.warnings.iter().any(is_doubted)) {
        let trains = moving.vehicles[0].1.lanes.iter().flat_map(|lane| &lane.trains);
        let axles = trains.filter(|(_, train)| train.block.is_none()).flat_map(|(_, train)| &train.axles);
        let heaviest = axles.map(|[_, load]| load / moving.share).fold(0.0, f64::max);
        if moving.action == Action::Transport && heaviest > 0.0 && heaviest < LIGHTEST_AXLE {
            let text = text!(
                "The heaviest axle of the transport {} weighs only {}. A bare number is in kN, and not in tonnes.",
                "Den tyngste akselen i transporten {} veier bare {}. Et tall uten enhet er i kN, og ikke i tonn.",
                moving.name.text,
                amount(heaviest, "kN")
            );
            slips.warn(Concern::UnusualValue, moving.name.place, text);
        }
    }
}

/// Timber is stronger under a brief load.
pub fn brief_permanent_loads(slips: &mut Slips, block: &root::Model) {
    for (name, case) in block.load_cases.iter().filter(|(_, case)| case.action == Action::Permanent) {
        if case.duration.is_some_and(|duration| duration > Duration::Long) {
            let text = text!(
                "The load case {} is permanent, but its duration is brief, which raises the strength of timber.",
                "Lasttilfellet {} er permanent, men har kort varighet, noe som øker fastheten for tre.",
                name.text
            );
            slips.warn(Concern::UnusualValue, name.place, text);
        }
    }
}

/// The diagonal of the box that holds all nodes.
fn model_length(structure: &Structure) -> f64 {
    let places = structure.model.nodes.iter().map(|node| node.at);
    let corners = places.clone().reduce(|a, b| a.inf(&b)).zip(places.reduce(|a, b| a.sup(&b)));
    corners.map_or(0.0, |(low, high)| (high - low).norm())
}

pub fn of_limits(slips: &mut Slips, block: &root::Model, structure: &Structure) {
    let length = model_length(structure);
    for (name, check) in block.checks.iter() {
        if let Kind::Deflection(check) = &check.kind
            && let Some(span) = check.span.filter(|span| span.value > LONGEST_SPAN * length)
        {
            let text = text!(
                "The check {} takes a span of {}, but the whole model is only {} long.",
                "Kontrollen {} regner med en spennvidde på {}, men hele modellen er bare {} lang.",
                name.text,
                amount(span.value, "m"),
                amount(length, "m")
            );
            slips.warn(Concern::UnusualValue, span.place, text);
        }
        if let Kind::Frequency { least: Some(least), .. } = &check.kind
            && least.value < LEAST_FREQUENCY
        {
            let text = text!(
                "The check {} asks for only {}, which is far below the usual limits.",
                "Kontrollen {} krever bare {}, som er langt under de vanlige grensene.",
                name.text,
                amount(least.value, "Hz")
            );
            slips.warn(Concern::UnusualValue, least.place, text);
        }
    }
}
