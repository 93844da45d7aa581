//! Rating factors, use classes and transports.

use super::Check;
use super::roles::{Role, leaving_out};
use super::search::{Search, Spot};
use crate::calc::{Text, search, text};
use crate::effects::envelope::Selection;
use crate::model::loading::{Effect, Loading};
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
    /// Why a utilisation that passes is no yes.
    pub doubt: Option<Text>,
}

impl Transport {
    pub fn may_pass(&self) -> Option<bool> {
        let passes = self.utilisation.as_ref()?.0 <= 1.0;
        (self.doubt.is_none() || !passes).then_some(passes)
    }
}

fn classes(loading: &Loading) -> Vec<String> {
    let first = loading.moving.iter().find(|moving| !moving.classes.is_empty());
    first.iter().flat_map(|moving| moving.classes.iter().map(|&k| moving.vehicles[k].0.name.text.clone())).collect()
}

pub fn transports(loading: &Loading) -> impl Iterator<Item = &str> {
    loading.moving.iter().filter(|moving| moving.action.is_transport()).map(|moving| moving.name.text.as_str())
}

/// The selection in which every entry that knows a use class drives that class, and brakes as that class does.
fn of_class(loading: &Loading, selection: &Selection, class: &str) -> Selection {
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

fn factor(search: &Search, selection: &Selection, governing: &Spot, utilisation: f64) -> Option<f64> {
    let sources = &search.combiner.loading.sources;
    let scaled = |factor: f64| {
        let scale = selection
            .scale
            .iter()
            .zip(sources)
            .map(|(scale, source)| if source.action.is_traffic() { scale * factor } else { *scale });
        Selection { scale: scale.collect(), ..selection.clone() }
    };
    let excess = |stop: &Spot, factor: f64| search.at(stop, &scaled(factor)).utilisation().min(1e3) - 1.0;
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
}

/// Makes the check under each transport, also where no combination applies without one.
pub fn try_transports(check: &mut Check, search: &Search, selection: &Selection) {
    let loading = search.combiner.loading;
    for name in transports(loading) {
        let trial = search.trial(check, &of_transport(loading, selection, name));
        check.transports.push(trial);
    }
}

impl Transport {
    /// Adds what the checks of one model say of the transport that is number `index` there.
    fn add(&mut self, checks: &[Check], index: usize) {
        for trial in checks.iter().filter_map(|check| check.transports.get(index)) {
            let is_highest = |own: &f64| self.utilisation.as_ref().is_none_or(|(most, _)| own >= most);
            if let Some(utilisation) = trial.utilisation.filter(is_highest) {
                self.utilisation = Some((utilisation, trial.id.clone()));
            }
            if let Some(reason) = &trial.reason {
                self.doubt.get_or_insert_with(|| {
                    text!("{} cannot be checked under it: {}", "{} kan ikke kontrolleres for den: {}", trial.id, reason)
                });
            }
        }
        if let Some(check) = leaving_out(checks, |roles| roles.transport(index)).first() {
            self.doubt = Some(text!(
                "no combination of the check {} holds its weight",
                "ingen kombinasjon i kontrollen {} har med tyngden av den",
                check.entry
            ));
        }
    }
}

/// Each transport over all the models that have one of its name.
fn passages(models: &[(&Loading, &[Check])]) -> Vec<Transport> {
    let mut all = indexmap::IndexMap::<&str, (Transport, bool)>::new();
    for &(loading, checks) in models {
        for (index, name) in transports(loading).enumerate() {
            let blank = || (Transport { name: name.to_owned(), utilisation: None, doubt: None }, false);
            let (transport, is_weighed) = all.entry(name).or_insert_with(blank);
            transport.add(checks, index);
            *is_weighed |= checks.iter().any(|check| check.roles.transport(index) == Role::Weighed);
        }
    }
    let mut passages = Vec::new();
    for (mut transport, is_weighed) in all.into_values() {
        if !is_weighed {
            transport.doubt.get_or_insert(text!("no check holds its weight", "ingen kontroll har med tyngden av den"));
            // A utilisation without its weight says nothing of it, unless the bridge fails even so.
            transport.utilisation.take_if(|(utilisation, _)| *utilisation <= 1.0);
        }
        passages.push(transport);
    }
    passages
}

/// Whether the checks that give a use class have all been made under its traffic.
fn is_class_founded(models: &[(&Loading, &[Check])]) -> bool {
    let is_weighed = |check: &Check| check.roles.classes == Role::Weighed;
    models.iter().any(|(_, checks)| checks.iter().any(is_weighed))
        && models.iter().all(|(_, checks)| leaving_out(checks, |roles| roles.classes).is_empty())
}

/// Sums up the ratings of some models' checks.
pub fn classify<'a>(models: impl IntoIterator<Item = (&'a Loading, &'a [Check])>) -> Classification {
    let models = Vec::from_iter(models);
    let mut all = Classification { transports: passages(&models), ..Classification::default() };
    let mut lowest = None::<(usize, f64)>;
    for &(loading, checks) in &models {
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
    }
    if all.class.is_some() && !is_class_founded(&models) {
        return Classification { rating: all.rating, transports: all.transports, ..Classification::default() };
    }
    all
}
