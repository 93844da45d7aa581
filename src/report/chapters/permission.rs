//! The summary's sentences on what may drive on the bridge, each with the traffic that its figure holds for.

use super::naming::name;
use crate::calc::{Number, Text, amount, text};
use crate::checks::coverage::{Entry, Status};
use crate::checks::{Check, Classification};
use crate::study::Study;
use indexmap::IndexSet;

/// The most checks that one sentence names.
const MOST_NAMED: usize = 3;

fn figure(check: &Check) -> Option<Number> {
    check.utilisation.map(|utilisation| Number::utilisation(utilisation, 2))
}

/// The vehicles that the project drives where it seeks a use class. The checks' utilisations are under those.
pub fn driven(study: &Study) -> Option<Text> {
    let mut names = Vec::new();
    for moving in study.bridges().flat_map(|bridge| &bridge.loading.moving).filter(|moving| !moving.classes.is_empty())
    {
        let name = Text::same(moving.vehicles[0].0.name.text.as_str());
        if !names.contains(&name) {
            names.push(name);
        }
    }
    (!names.is_empty()).then(|| Text::list(names, " + "))
}

/// How the check that sets the class stands under that class, and under the project's own traffic.
pub fn class_figures(study: &Study, rated: &Classification) -> Option<Text> {
    let check = study.checks().find(|check| Some(&check.id) == rated.class_governed_by.as_ref())?;
    let (given, driven) = (figure(check)?, driven(study)?);
    let Some(class) = &rated.class else {
        let lowest = rated.classes.last()?;
        return Some(text!(
            "It fails under every class down to {}, and has {} under {}.",
            "Den er ikke oppfylt for noen klasse ned til {}, og har {} for {}.",
            lowest.as_str(),
            given,
            driven
        ));
    };
    Some(match check.under_class.as_deref().and_then(figure) {
        Some(own) => text!(
            "Its utilisation is {} under {}, and {} under {}, which the project drives.",
            "Utnyttelsen er {} for {}, og {} for {}, som prosjektet regner med.",
            own,
            class.as_str(),
            given,
            driven
        ),
        None => text!("Its utilisation is {} under {}.", "Utnyttelsen er {} for {}.", given, class.as_str()),
    })
}

fn listed(study: &Study, checks: &[&Check]) -> Text {
    let mut names = Vec::new();
    for name in checks.iter().map(|check| name(study, check)) {
        if !names.contains(&name) {
            names.push(name);
        }
    }
    let more = names.len().saturating_sub(MOST_NAMED);
    let named = Text::list(names.into_iter().take(MOST_NAMED), ", ");
    if more == 0 { named } else { text!("{} and {} more", "{} og {} til", named, more) }
}

/// Why the class, the rating factor and a transport's yes are provisional.
pub fn reservation(study: &Study) -> Option<Text> {
    let mut sentences = Vec::new();
    if study.coverage().iter().any(Entry::could_lower_traffic) {
        sentences.push(text!(
            "It holds only for what was checked, and what is open could lower it.",
            "Det gjelder bare det som er kontrollert, og det som står åpent kan senke det."
        ));
    }
    let outside = study.failures_outside_traffic();
    if !outside.is_empty() {
        sentences.push(text!(
            "The class, the factor and the transports take no account of these checks, which fail under forces that do not follow that traffic: {}.",
            "Klassen, faktoren og transportene tar ikke hensyn til disse kontrollene, som ikke er oppfylt for krefter som ikke følger den trafikken: {}.",
            listed(study, &outside)
        ));
    }
    let unrated = study.unrated();
    if !unrated.is_empty() {
        sentences.push(text!(
            "These checks depend on the traffic, but could not be rated in full: {}.",
            "Disse kontrollene avhenger av trafikken, men kunne ikke klassifiseres fullt ut: {}.",
            listed(study, &unrated)
        ));
    }
    (!sentences.is_empty()).then(|| Text::list(sentences, " "))
}

/// What the answers rest on, also where they are not provisional: waivers, and traffic that does not drive all the way.
pub fn conditions(study: &Study) -> Option<Text> {
    let mut sentences = Vec::new();
    if study.coverage().iter().any(|entry| entry.status == Status::Waived && entry.topic.depends_on_traffic()) {
        sentences.push(text!("This rests on the waivers below.", "Dette bygger på det som er frafalt nedenfor."));
    }
    let outgrown = Vec::from_iter(study.outgrown().map(|own| &own.check));
    if !outgrown.is_empty() {
        let titles = Text::list(IndexSet::<Text>::from_iter(outgrown.iter().map(|check| check.title.clone())), ", ");
        sentences.push(text!(
            "The rating factor leaves out what needs no check under the given traffic, but would before that factor is reached: {} ({}).",
            "Trafikkfaktoren omfatter ikke det som ikke trenger kontroll for den gitte trafikken, men som gjør det før faktoren er nådd: {} ({}).",
            titles,
            listed(study, &outgrown)
        ));
    }
    for bridge in study.bridges() {
        for (name, keys) in bridge.block.traffic.iter().chain(bridge.block.transports.iter()) {
            let moving = bridge.loading.moving.iter().find(|moving| moving.name.text == name.text);
            if let Some(moving) = moving.filter(|moving| !moving.roadway.is_across && keys.from.or(keys.to).is_some()) {
                let [from, to] = moving.roadway.stretch.map(|x| amount(x, "m"));
                let name = name.text.as_str();
                sentences.push(text!(
                    "The traffic {} is tried only from {} to {}.",
                    "Trafikken {} er bare prøvd fra {} til {}.",
                    name,
                    from,
                    to
                ));
            }
        }
    }
    (!sentences.is_empty()).then(|| Text::list(sentences, " "))
}
