//! What a search for a limit covered, and what it found.

use super::naming::name;
use crate::calc::{Text, text};
use crate::checks::Check;
use crate::exhibit::{Axis, Exhibit, Plot, Style};
use crate::report::Wording;
use crate::study::Study;
use crate::study::scenario::{Limit, Outcome};

/// The most checks that a sentence names.
const MOST_NAMED: usize = 8;
/// A higher utilisation is drawn as this.
const HIGHEST_DRAWN: f64 = 10.0;

/// A check in the report's words, or by its id if the project as given does not have it.
fn check_name(study: &Study, wording: &Wording, id: &str) -> Text {
    let Some(check) = study.checks().find(|check| check.id == id) else { return wording.path(&format!("checks.{id}")) };
    let part = name(study, check);
    if part == check.title { part } else { text!("{}: {}", "{}: {}", part, check.title) }
}

fn check_names(study: &Study, wording: &Wording, ids: &[String]) -> Text {
    let named = Text::list(ids.iter().take(MOST_NAMED).map(|id| check_name(study, wording, id)), "; ");
    match ids.len().saturating_sub(MOST_NAMED) {
        0 => named,
        more => text!("{}; and {} more", "{}; og {} til", named, more.to_string()),
    }
}

/// What a search found, in words.
fn outcome(study: &Study, wording: &Wording, limit: &Limit) -> Exhibit {
    let check = |id: &str| check_name(study, wording, id);
    let at = |value: f64| text!("{} = {}", "{} = {}", wording.path(&limit.vary), limit.amount(value));
    let exceeded = text!(
        "The utilisation exceeds 1 from the start, at {}.",
        "Utnyttelsen er over 1 allerede fra starten, ved {}.",
        at(limit.range[0])
    );
    match &limit.outcome {
        Outcome::Reached(event) => Exhibit::Paragraph(text!(
            "The utilisation reaches 1 at {}. {} governs.",
            "Utnyttelsen når 1 ved {}. {} er dimensjonerende.",
            at(event.at),
            check(&event.check)
        )),
        Outcome::ReachedFromAbove(event) => Exhibit::Paragraph(text!(
            "{} It falls to 1 at {}, so the values before that fail. {} governs.",
            "{} Den faller til 1 ved {}, så verdiene før dette holder ikke. {} er dimensjonerende.",
            exceeded,
            at(event.at),
            check(&event.check)
        )),
        Outcome::ExceededFromStart(None) => Exhibit::Caution(text!(
            "{} It is above 1 at every value that was tried, so there is no limit.",
            "{} Den er over 1 for alle verdier som er prøvd, så det finnes ingen grense.",
            exceeded
        )),
        Outcome::ExceededFromStart(Some(event)) => Exhibit::Caution(text!(
            "{} There is no limit. Beyond {} the utilisation is lower only because a check drops out ({}).",
            "{} Det finnes ingen grense. Forbi {} er utnyttelsen lavere bare fordi en kontroll faller bort ({}).",
            exceeded,
            at(event.at),
            check(&event.check)
        )),
        Outcome::BeyondRange => Exhibit::Paragraph(text!(
            "The utilisation stays below 1 at every value that was tried, so any limit lies beyond the range, which ends at {}.",
            "Utnyttelsen er under 1 for alle verdier som er prøvd, så en eventuell grense ligger utenfor området, som slutter ved {}.",
            at(limit.range[1])
        )),
        Outcome::DropsOut(event) => Exhibit::Caution(text!(
            "No limit was found, as a check drops out at {} ({}). Where it cannot be made, it may fail.",
            "Ingen grense er funnet, fordi en kontroll faller bort ved {} ({}). Der den ikke kan utføres, kan kapasiteten være overskredet.",
            at(event.at),
            check(&event.check)
        )),
    }
}

/// Which checks the search followed.
fn extent(study: &Study, wording: &Wording, limit: &Limit) -> Exhibit {
    let covered = &limit.covered;
    let is_covered = |check: &Check| Check::is_among(&check.id, &covered.ids);
    if study.checks().all(is_covered) {
        return Exhibit::Paragraph(text!("The search covers every check.", "Søket omfatter alle kontroller."));
    }
    if !covered.is_listed {
        return Exhibit::Paragraph(text!(
            "The search covers every check that {} affects: {}.",
            "Søket omfatter alle kontroller som {} påvirker: {}.",
            wording.path(&limit.vary),
            check_names(study, wording, &covered.ids)
        ));
    }
    let mut ids = Vec::new();
    for beginning in &covered.ids {
        let named = study.checks().filter(|check| Check::is_among(&check.id, std::slice::from_ref(beginning)));
        let named = Vec::from_iter(named.map(|check| check.id.clone()));
        ids.extend(if named.is_empty() { vec![beginning.clone()] } else { named });
    }
    Exhibit::Caution(text!(
        "The search covers only the checks that the project lists for it: {}. Its answer does not hold for the others.",
        "Søket omfatter bare kontrollene som prosjektet oppgir for det: {}. Svaret gjelder ikke for de andre.",
        check_names(study, wording, &ids)
    ))
}

/// What limits the trust in the answer.
fn cautions(study: &Study, wording: &Wording, limit: &Limit) -> Vec<Text> {
    let mut cautions = Vec::new();
    if let Some(first) = &limit.covered.fails_first {
        cautions.push(limit.left_out(first, check_name(study, wording, &first.check)));
    }
    let failing = &limit.covered.failing;
    if !failing.is_empty() && limit.covered.is_listed {
        cautions.push(text!(
            "These checks are left out of the search, and fail where it ends: {}.",
            "Disse kontrollene er utelatt fra søket, og er ikke oppfylt der det ender: {}.",
            check_names(study, wording, failing)
        ));
    } else if !failing.is_empty() {
        cautions.push(text!(
            "These checks fail, and {} does not change them: {}.",
            "Disse kontrollene er ikke oppfylt, og {} endrer dem ikke: {}.",
            wording.path(&limit.vary),
            check_names(study, wording, failing)
        ));
    }
    if limit.is_doubtful && limit.outcome.dropped().is_none() {
        cautions.push(text!(
            "At some values a check could not be made, so the true limit may come sooner.",
            "For noen verdier kunne en kontroll ikke utføres, så den virkelige grensen kan komme tidligere."
        ));
    }
    if limit.leaves_out_transports {
        cautions.push(text!(
            "One-off transports take no part in this search, so their answers may change before its limit.",
            "Engangstransporter inngår ikke i dette søket, så svaret for dem kan endre seg før grensen nås."
        ));
    }
    cautions
}

fn plot(wording: &Wording, limit: &Limit, title: &Text) -> Plot {
    let varied = Axis { unit: limit.unit.clone(), ..Axis::new(wording.path(&limit.vary), "") };
    let mut plot = Plot::new(title.clone(), varied, Axis::new(text!("utilisation", "utnyttelse"), ""));
    let points = limit.tried.iter().map(|&[value, utilisation]| [value, utilisation.min(HIGHEST_DRAWN)]);
    plot.add(Text::default(), Style::Marked, points);
    if let Some(event) = limit.outcome.reached() {
        plot.labels.push(([event.at, 1.0], limit.amount(event.at)));
    }
    Plot { levels: vec![1.0], aspect: 0.3, ..plot }
}

pub fn exhibits(study: &Study, wording: &Wording, limit: &Limit, title: &Text) -> Vec<Exhibit> {
    let mut exhibits = vec![outcome(study, wording, limit), extent(study, wording, limit)];
    exhibits.extend(cautions(study, wording, limit).into_iter().map(Exhibit::Caution));
    if limit.tried.len() > 1 {
        exhibits.push(plot(wording, limit, title).into());
    }
    exhibits
}
