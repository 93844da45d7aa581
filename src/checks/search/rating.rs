//! A check's rating factor, its use class, and the same check under each transport.

use super::{Search, Spot};
use crate::calc::search;
use crate::checks::check::Check;
use crate::checks::traffic::{Tried, classes, of_class, of_transport, transports};
use crate::effects::envelope::Selection;

/// Above this, traffic is of no account for a check and no factor is given.
const HIGHEST: f64 = 100.0;

/// How closely the end of an own rule's range is found, as a share of the factor.
const RANGE_PRECISION: f64 = 1e-3;

/// The same loads with a factor on the traffic.
fn with_traffic_times(search: &Search, selection: &Selection, factor: f64) -> Selection {
    Tried::Factor(factor).selection(search.combiner.loading, selection)
}

/// Whether some loads take an own rule out of its range, when those of the project do not.
fn leaves_range(search: &Search, check: &Check, selection: &Selection) -> bool {
    let is_watched = search.about.is_own_rule && check.reason.is_none();
    is_watched && search.everywhere(selection).iter().any(|(_, worst)| worst.reason.is_some())
}

/// Other loads do not pass where they cannot be checked, unless the project's own could not either.
fn passes_everywhere(search: &Search, check: &Check, selection: &Selection) -> bool {
    let all = search.everywhere(selection);
    let drops_out = check.reason.is_none() && all.iter().any(|(_, worst)| worst.reason.is_some());
    !drops_out && Search::governing(&all).is_some_and(|(_, worst)| worst.utilisation() <= 1.0)
}

/// The greatest factor on the traffic up to which a check says anything.
fn end_of_range(search: &Search, check: &Check, selection: &Selection) -> f64 {
    let is_beyond = |factor: f64| leaves_range(search, check, &with_traffic_times(search, selection, factor));
    let mut within = 1.0;
    let mut beyond = HIGHEST;
    if !is_beyond(beyond) {
        return HIGHEST;
    }
    while beyond > within * (1.0 + RANGE_PRECISION) {
        let middle = (within * beyond).sqrt();
        if is_beyond(middle) { beyond = middle } else { within = middle }
    }
    within
}

/// The factor on the traffic at which the utilisation is 1, or `most` if that comes first.
fn factor(search: &Search, selection: &Selection, governing: &Spot, utilisation: f64, most: f64) -> Option<f64> {
    let scaled = |factor: f64| with_traffic_times(search, selection, factor);
    let excess = |spot: &Spot, factor: f64| search.at(spot, &scaled(factor)).utilisation().min(1e3) - 1.0;
    // The factor is found at the worst station, and then that station is looked for again, until it stays.
    let (mut spot, mut highest, least) = (governing.clone(), utilisation, if utilisation > 1.0 { 0.0 } else { 1.0 });
    let too_much =
        || [2.0, 4.0, 10.0, 30.0].into_iter().find(|&factor| factor < most && excess(governing, factor) > 0.0);
    let mut factor = if utilisation > 1.0 { 1.0 } else { too_much().unwrap_or(most) };
    for _ in 0..12 {
        if excess(&spot, factor) > 0.0 {
            let unloaded = excess(&spot, 0.0);
            if unloaded > 0.0 {
                return (excess(&spot, 1.0) > unloaded).then_some(0.0);
            }
            factor = search::root(|factor| excess(&spot, factor), least, factor, 1e-5);
        } else if highest > 1.0 {
            factor /= highest.min(1.1);
        }
        let all = search.everywhere(&scaled(factor));
        let (place, worst) = Search::governing(&all)?;
        (spot, highest) = (place.clone(), worst.utilisation());
        if highest <= 1.0 + 1e-4 {
            break;
        }
    }
    (factor < HIGHEST).then_some(factor)
}

/// `governing` is where the check is used most.
pub fn rate(check: &mut Check, governing: &Spot, search: &Search, selection: &Selection) {
    let loading = search.combiner.loading;
    let Some(utilisation) = check.utilisation else { return };
    let highest =
        |selection: &Selection| Search::governing(&search.everywhere(selection)).map(|(_, worst)| worst.utilisation());
    if loading
        .sources
        .iter()
        .zip(&selection.allowed)
        .any(|(source, &allowed)| allowed && source.normal && source.action.is_traffic())
    {
        let most = if utilisation > 1.0 { HIGHEST } else { end_of_range(search, check, selection) };
        check.rating = factor(search, selection, governing, utilisation, most);
    }
    let classes = classes(loading);
    let passes = |class: &String| {
        let tried = of_class(loading, selection, class);
        if tried.scale == selection.scale {
            utilisation <= 1.0
        } else {
            search.at(governing, &tried).utilisation() <= 1.0 && passes_everywhere(search, check, &tried)
        }
    };
    let class = (!classes.is_empty()).then(|| classes.iter().position(passes).unwrap_or(classes.len()));
    check.class = class;
    let passed = check.class.and_then(|class| classes.get(class)).map(|class| of_class(loading, selection, class));
    let other = passed.filter(|passed| passed.scale != selection.scale);
    check.under_class = other.map(|other| Box::new(search.trial(check, &other)));
    let above =
        check.class.filter(|_| check.under_class.is_some()).and_then(|class| classes.get(class.checked_sub(1)?));
    let above = above.filter(|class| !leaves_range(search, check, &of_class(loading, selection, class)));
    check.above_class = above.and_then(|class| Some((class.clone(), highest(&of_class(loading, selection, class))?)));
}

/// Makes the check under each transport, also where no combination applies without one.
pub fn try_transports(check: &mut Check, search: &Search, selection: &Selection) {
    let loading = search.combiner.loading;
    for name in transports(loading) {
        let trial = search.trial(check, &of_transport(loading, selection, name));
        check.transports.push(trial);
    }
}
