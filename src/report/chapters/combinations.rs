//! What the table of factors cannot say: the loads that keep apart, and the readings of the rules that were used.

use crate::calc::{Text, text};
use crate::codes::LimitState;
use crate::model::loading::{Loading, Source};
use crate::project::schema::load::Action;

/// Said wherever an accidental combination is used.
pub fn ordinary_materials() -> Text {
    text!(
        "In an accidental combination the materials keep their ordinary partial factors, which is on the safe side.",
        "I en ulykkeskombinasjon beholder materialene sine vanlige materialfaktorer, noe som er til sikker side."
    )
}

pub fn remarks(loading: &Loading) -> Vec<Text> {
    let has = |test: fn(&Source) -> bool| loading.sources.iter().any(test);
    let has_state = |state| loading.combinations.iter().any(|combination| combination.limit_state == Some(state));
    let mut words = Vec::new();
    for reading in loading.combinations.iter().flat_map(|combination| &combination.readings) {
        if !words.contains(reading) {
            words.push(reading.clone());
        }
    }
    if has(|source| source.action == Action::Transport) {
        words.push(text!(
            "A transport is checked alone, in place of all other traffic.",
            "En transport kontrolleres alene, i stedet for all annen trafikk."
        ));
    }
    if has(|source| source.action.has_traffic_beside()) {
        words.push(text!(
            "Ordinary traffic beside a special transport or a mobile crane takes the same factor as that.",
            "Vanlig trafikk ved siden av en spesialtransport eller mobilkran får samme lastfaktor som denne."
        ));
    }
    if has(|source| source.weighted.is_some()) {
        words.push(text!(
            "Where a lane load has another factor than its axles, it is multiplied by the ratio of the two before the traffic is placed, and the whole then takes the factor of the axles.",
            "Der jevnt fordelt trafikklast har en annen faktor enn akslene, multipliseres den med forholdet mellom de to før trafikken plasseres, og det hele får deretter akslenes faktor."
        ));
    }
    if has(Source::is_wind_with_traffic) {
        let marked = loading.sources.iter().filter(|source| source.is_wind_with_traffic());
        words.push(text!(
            "The wind that acts with traffic is {}. All other wind acts only without it and without traffic.",
            "Vinden som virker sammen med trafikk, er {}. All annen vind virker bare uten denne og uten trafikk.",
            Text::list(marked.clone().map(Source::title), ", ")
        ));
    }
    if has_state(LimitState::Equilibrium) {
        words.push(text!(
            "The combination for static equilibrium serves to find supports that lift off.",
            "Kombinasjonen for statisk likevekt brukes til å finne opplegg som løfter seg."
        ));
    }
    if has_state(LimitState::Accidental) {
        if has(Source::is_free_accident) {
            words.push(text!("One accidental load acts at a time.", "Én ulykkeslast virker om gangen."));
        }
        words.push(ordinary_materials());
    }
    words
}
