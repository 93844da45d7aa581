//! Rating factors, use classes and one-off transports.

use super::Check;
use super::search::{Search, Stop};
use crate::assess::envelope::Selection;
use crate::assess::loading::{Effect, Loading};
use crate::calc::search;
use crate::project::schema::load::Action;

/// Above this, traffic is of no account for a check and no factor is given.
const HIGHEST: f64 = 100.0;

/// What may drive on a model, or on the whole bridge.
#[derive(Debug, Clone, Default)]
pub struct Classification {
    /// The use classes that were tried, the highest first.
    pub classes: Vec<String>,
    /// The highest that passes every check that could be made, and the check that sets it.
    pub class: Option<String>,
    pub class_governed_by: Option<String>,
    /// The least rating factor, and its check.
    pub rating: Option<(f64, String)>,
    pub transports: Vec<Transport>,
}

#[derive(Debug, Clone)]
pub struct Transport {
    pub name: String,
    /// The highest utilisation, and its check.
    pub utilisation: Option<(f64, String)>,
    /// Whether every check that can be made under the usual traffic can be made under this.
    is_whole: bool,
}

impl Transport {
    pub fn may_pass(&self) -> Option<bool> {
        self.utilisation.as_ref().map(|(utilisation, _)| *utilisation <= 1.0).filter(|passes| self.is_whole || !passes)
    }
}

fn classes(loading: &Loading) -> Vec<String> {
    let first = loading.moving.iter().find(|moving| !moving.classes.is_empty());
    first.iter().flat_map(|moving| moving.classes.iter().map(|&k| moving.vehicles[k].0.name.text.clone())).collect()
}

pub fn transports(loading: &Loading) -> impl Iterator<Item = &str> {
    loading.moving.iter().filter(|moving| moving.action == Action::Transport).map(|moving| moving.name.text.as_str())
}

/// The selection in which every entry that knows a use class drives that class, and brakes as that class does.
fn of_class(loading: &Loading, selection: &Selection, class: &str) -> Selection {
    let mut selection = selection.clone();
    for (entry, moving) in loading.moving.iter().enumerate() {
        let Some(&k) = moving.classes.iter().find(|&&k| moving.vehicles[k].0.name.text == class) else { continue };
        let braking = [k, 0].map(|k| moving.vehicles[k].0.braking(moving.braking_length));
        for (scale, source) in
            selection.scale.iter_mut().zip(&loading.sources).filter(|(_, source)| source.owner == moving.name.text)
        {
            *scale = match source.effect {
                Effect::Traffic(..) => f64::from(u8::from(source.effect == Effect::Traffic(entry, k))),
                Effect::Solution(_) => braking[0] / braking[1],
            };
        }
    }
    selection
}

fn factor(search: &Search, selection: &Selection, governing: &Stop, utilisation: f64) -> Option<f64> {
    let sources = &search.combiner.loading.sources;
    let scaled = |factor: f64| {
        let scale = selection
            .scale
            .iter()
            .zip(sources)
            .map(|(scale, source)| if source.action.is_traffic() { scale * factor } else { *scale });
        Selection { scale: scale.collect(), ..selection.clone() }
    };
    let excess = |stop: &Stop, factor: f64| search.at(stop, &scaled(factor)).utilisation().min(1e3) - 1.0;
    // The factor is found at the worst station, and then that station is looked for again, until it stays.
    let (mut stop, mut highest, least) = (governing.clone(), utilisation, if utilisation > 1.0 { 0.0 } else { 1.0 });
    let too_much = || [2.0, 4.0, 10.0, 30.0].into_iter().find(|&factor| excess(governing, factor) > 0.0);
    let mut factor = if utilisation > 1.0 { 1.0 } else { too_much().unwrap_or(HIGHEST) };
    for _ in 0..12 {
        if excess(&stop, factor) > 0.0 {
            let unloaded = excess(&stop, 0.0);
            if unloaded > 0.0 {
                return (excess(&stop, 1.0) > unloaded).then_some(0.0);
            }
            factor = search::root(|factor| excess(&stop, factor), least, factor, 1e-5);
        } else if highest > 1.0 {
            factor /= highest.min(1.1);
        }
        let all = search.everywhere(&scaled(factor));
        let (place, worst) = Search::governing(&all)?;
        (stop, highest) = (place.clone(), worst.utilisation());
        if highest <= 1.0 + 1e-4 {
            break;
        }
    }
    (factor < HIGHEST).then_some(factor)
}

/// `governing` is where the check is used most.
pub fn rate(check: &mut Check, governing: &Stop, search: &Search, selection: &Selection) {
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
        check.rating = factor(search, selection, governing, utilisation);
    }
    let classes = classes(loading);
    let passes = |class: &String| {
        let tried = of_class(loading, selection, class);
        if tried.scale == selection.scale {
            utilisation <= 1.0
        } else {
            search.at(governing, &tried).utilisation() <= 1.0
                && highest(&tried).is_some_and(|utilisation| utilisation <= 1.0)
        }
    };
    check.class = (!classes.is_empty()).then(|| classes.iter().position(passes).unwrap_or(classes.len()));
    let passed = check.class.and_then(|class| classes.get(class)).map(|class| of_class(loading, selection, class));
    let other = passed.filter(|passed| passed.scale != selection.scale);
    check.under_class = other.map(|other| Box::new(search.trial(check, &other)));
    let above =
        check.class.filter(|_| check.under_class.is_some()).and_then(|class| classes.get(class.checked_sub(1)?));
    check.above_class = above.and_then(|class| Some((class.clone(), highest(&of_class(loading, selection, class))?)));
    for name in transports(loading) {
        let mut alone = selection.clone();
        let has_traffic = loading
            .sources
            .iter()
            .zip(&selection.allowed)
            .any(|(source, &allowed)| allowed && source.action.is_traffic());
        for (i, source) in loading.sources.iter().enumerate().filter(|(_, source)| source.action.is_traffic()) {
            (alone.scale[i], alone.allowed[i]) = (f64::from(u8::from(source.owner == name)), has_traffic);
        }
        let trial = search.trial(check, &alone);
        check.transports.push(trial);
    }
}

/// Sums up the ratings of some models' checks.
pub fn classify<'a>(models: impl IntoIterator<Item = (&'a Loading, &'a [Check])>) -> Classification {
    let (mut all, mut lowest) = (Classification::default(), None::<(usize, f64)>);
    for (loading, checks) in models {
        let tried = classes(loading);
        for check in checks {
            if let Some(rating) =
                check.rating.filter(|&rating| all.rating.as_ref().is_none_or(|(least, _)| rating < *least))
            {
                all.rating = Some((rating, check.id.clone()));
            }
            // The lowest class governs, and within it the highest utilisation.
            let rank =
                check.class.zip(check.utilisation).map(|(class, utilisation)| (tried.len() - class, -utilisation));
            // Of two mirrored members, the first governs whatever the round-off.
            let is_lower = |&(class, less): &(usize, f64)| lowest.is_none_or(|lowest| (class, less + 1e-9) < lowest);
            if let Some(rank) = rank.filter(is_lower) {
                lowest = Some(rank);
                (all.class, all.class_governed_by, all.classes) =
                    (tried.get(tried.len() - rank.0).cloned(), Some(check.id.clone()), tried.clone());
            }
        }
        for (i, name) in transports(loading).enumerate() {
            let known =
                all.transports.iter().position(|transport| transport.name == name).map(|i| all.transports.remove(i));
            let mut trials = checks.iter().filter_map(|check| check.transports.get(i));
            let own = trials.clone().filter_map(|trial| Some((trial.utilisation?, trial.id.clone())));
            let is_whole =
                known.as_ref().is_none_or(|known| known.is_whole) && trials.all(|trial| trial.reason.is_none());
            let utilisation = own.chain(known.and_then(|known| known.utilisation)).max_by(|a, b| a.0.total_cmp(&b.0));
            all.transports.push(Transport { name: name.to_owned(), utilisation, is_whole });
        }
    }
    all
}
