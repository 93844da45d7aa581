//! The summary page and the conclusion.

use super::coverage::{self, Matrix, Omission};
use super::naming::{name, rating, target, utilisation};
use super::permission;
use crate::calc::{Language, Number, Text, text};
use crate::checks::Check;
use crate::checks::coverage::Status;
use crate::exhibit::{Cell, Column, Exhibit, Table, Topic};
use crate::model::loading::{Loading, Moving};
use crate::project::schema::report::Detail;
use crate::report::Wording;
use crate::report::content::label;
use crate::study::Assessment;
use crate::study::Study;
use crate::study::Verdict;
use crate::study::results::verdict;
use serde::Serialize;

/// What fits the one page.
const MOST_GOVERNING: usize = 10;
const MOST_UNCHECKED: usize = 14;
const LONGEST_REASON: usize = 240;

#[derive(Serialize)]
pub struct Summary {
    verdict: Verdict,
    passed: usize,
    failed: usize,
    /// How many topics of the parts are open, and how many are waived.
    not_checked: usize,
    waived: usize,
    coverage: Matrix,
    /// The highest check and the failures of each member, or of each entry if there are many members. The highest comes first.
    governing: Vec<Entry>,
    /// What is open, and then what is waived.
    unchecked: Vec<Gap>,
    /// How many more the conclusion lists.
    more_unchecked: usize,
    /// Whether use classes were tried, the highest that passes, and the check that sets it.
    is_classified: bool,
    class: Option<String>,
    class_check: Option<Entry>,
    /// The utilisations of that check, each with its traffic.
    class_figures: Option<String>,
    /// The vehicle that the checks are made under, where a use class is sought.
    driven: Option<String>,
    /// Why the class, the rating factor and a transport's yes are provisional, if they are.
    provisional: Option<String>,
    /// What they rest on in any case.
    conditions: Option<String>,
    rating_check: Option<Entry>,
    /// How many checks fail whatever the traffic is, and so have no rating factor.
    failed_unrated: usize,
    transports: Vec<Passage>,
    warnings: Vec<String>,
    has_models: bool,
    /// Whether a check takes its permanent forces from the last of some stages.
    is_staged: bool,
    /// Whether a model with checks is held in its plane.
    is_plane: bool,
}

#[derive(Serialize)]
struct Entry {
    name: String,
    title: String,
    link: String,
    utilisation: String,
    bar: f64,
    verdict: &'static str,
    rating: String,
}

#[derive(Serialize)]
struct Gap {
    what: String,
    why: String,
    is_waived: bool,
}

#[derive(Serialize)]
struct Passage {
    name: String,
    may_pass: Option<bool>,
    /// Why it gets no answer.
    reason: Option<String>,
    /// Whether it was kept to one line, where other traffic has a carriageway.
    keeps_to_line: bool,
    check: Option<Entry>,
}

/// The open warnings, and then the acknowledged ones. They are one list, so that no template can drop the latter.
fn warnings(assessment: &Assessment) -> Vec<Text> {
    let (shown, rest) = crate::diag::abridged(assessment.warnings());
    let mut all = Vec::from_iter(shown.into_iter().map(|warning| warning.text.clone()).chain(rest));
    for accepted in assessment.accepted() {
        let reason = accepted.entry.reason.text.trim();
        all.push(text!("{} Acknowledged: {}", "{} Kvittert ut: {}", accepted.warning.text, reason));
    }
    all
}

/// The conclusion has all of a long reason.
fn shortened(reason: String) -> String {
    if reason.chars().count() <= LONGEST_REASON {
        return reason;
    }
    reason.chars().take(LONGEST_REASON).chain(" …".chars()).collect()
}

fn keeps_to_line(loading: &Loading, transport: &str) -> bool {
    let has_carriageway = |moving: &Moving| moving.vehicles[0].1.carriageway.is_some();
    let is_on_line =
        |moving: &Moving| moving.name.text == transport && !has_carriageway(moving) && !moving.roadway.is_across;
    loading.moving.iter().any(is_on_line) && loading.moving.iter().any(has_carriageway)
}

impl Summary {
    pub fn new(assessment: &Assessment) -> Self {
        let (study, language): (_, Language) = (assessment.study(), assessment.project.cover.language);
        let wording = Wording::new(&assessment.project.source.tree);
        let words = |text: &Text| wording.printed(text, language);
        let entry = |check: &Check, utilisation: Option<f64>| Entry {
            name: words(&name(study, check)),
            title: if name(study, check) == check.title { String::new() } else { words(&check.title) },
            link: label(&target(study, check)),
            utilisation: utilisation
                .map(|utilisation| Number::utilisation(utilisation, 2).print(language))
                .unwrap_or_default(),
            bar: utilisation.unwrap_or(0.0).clamp(0.0, 9.0),
            verdict: verdict(check.verdict()),
            rating: if let Cell::Text(rating) = rating(check.rating) { words(&rating) } else { String::new() },
        };
        let by_id = |id: &str| study.checks().find(|check| check.id == id);
        let mut checks: Vec<_> = study.checks().filter(|check| check.utilisation.is_some()).collect();
        checks.sort_by(|a, b| b.utilisation.unwrap_or(0.0).total_cmp(&a.utilisation.unwrap_or(0.0)));
        let mut seen = std::collections::BTreeSet::new();
        // A failure is shown even where its part has a worse one.
        let fails = |check: &Check| check.verdict() == Some(false);
        checks.retain(|check| seen.insert((&check.entry, Some(&check.subject), None)) | fails(check));
        if checks.len() > MOST_GOVERNING {
            checks.retain(|check| seen.insert((&check.entry, None, check.criterion.filter(|_| fails(check)))));
        }
        let count = |wanted: bool| study.checks().filter(|check| check.verdict() == Some(wanted)).count();
        let entries = |status: Status| study.coverage().iter().filter(|entry| entry.status == status).count();
        let omissions = coverage::omissions(study);
        let rated = study.classification();
        let passage = |transport: &crate::checks::Transport| Passage {
            name: words(&Text::same(transport.name.as_str())),
            may_pass: transport.may_pass(),
            keeps_to_line: study.models.iter().any(|solved| keeps_to_line(&solved.loading, &transport.name)),
            reason: transport.doubt.as_ref().filter(|_| transport.may_pass().is_none()).map(words),
            check: transport.utilisation.as_ref().and_then(|(utilisation, id)| {
                let link = label(&format!("transports.{}", transport.name));
                Some(Entry { link, ..entry(by_id(id)?, Some(*utilisation)) })
            }),
        };
        let gap = |omission: &Omission| Gap {
            what: words(&omission.in_brief()),
            why: shortened(words(&omission.reason)),
            is_waived: omission.status == Status::Waived,
        };
        Self {
            verdict: study.verdict(),
            passed: count(true),
            failed: count(false),
            not_checked: entries(Status::Open),
            waived: entries(Status::Waived),
            coverage: Matrix::new(study, &wording, language),
            governing: checks.iter().take(MOST_GOVERNING).map(|check| entry(check, check.utilisation)).collect(),
            unchecked: omissions.iter().take(MOST_UNCHECKED).map(gap).collect(),
            more_unchecked: omissions.len().saturating_sub(MOST_UNCHECKED),
            class_figures: permission::class_figures(study, &rated).as_ref().map(words),
            driven: permission::driven(study).as_ref().map(words),
            conditions: permission::conditions(study).as_ref().map(words),
            provisional: permission::reservation(study).as_ref().map(words),
            is_classified: rated.class_governed_by.is_some(),
            class_check: rated
                .class_governed_by
                .as_deref()
                .and_then(by_id)
                .map(|check| entry(check, check.utilisation)),
            rating_check: rated
                .rating
                .as_ref()
                .and_then(|(_, id)| by_id(id))
                .map(|check| entry(check, check.utilisation)),
            failed_unrated: study.failures_without_traffic().count(),
            transports: rated.transports.iter().map(passage).collect(),
            class: rated.class,
            warnings: warnings(assessment).iter().map(|warning| wording.warning(warning, language)).collect(),
            is_plane: study.models.iter().any(|solved| solved.structure.is_plane && !solved.checks.is_empty()),
            has_models: !study.models.is_empty(),
            is_staged: study.models.iter().any(|solved| solved.effects.history.is_some() && !solved.checks.is_empty()),
        }
    }
}

pub fn conclusion(study: &Study, detail: Detail) -> Vec<Topic> {
    let (classes, is_rated) = (study.classification().classes, study.checks().any(|check| check.rating.is_some()));
    let words = [
        text!("Part", "Del"),
        text!("Check", "Kontroll"),
        text!("Utilisation", "Utnyttelse"),
        text!("Verdict", "Resultat"),
    ];
    let more = is_rated
        .then(|| text!("Rating factor", "Trafikkfaktor"))
        .into_iter()
        .chain((is_rated && !classes.is_empty()).then(|| text!("Highest class", "Høyeste klasse")));
    let mut all = Table::new(text!("All checks", "Alle kontroller"), words.into_iter().chain(more).map(Column::words));
    let mut last = Text::default();
    let listed = super::all_checks::listed(study, detail);
    // A long table may go on on another page, so each of its rows names its part.
    let is_long = listed.checks.len() > crate::report::length::LONG_TABLE;
    for check in listed.checks {
        let part = name(study, check);
        let class = check
            .class
            .map_or(Cell::Empty, |class| classes.get(class).map_or(Cell::Text(text!("none", "ingen")), Cell::name));
        let is_repeated = std::mem::replace(&mut last, part.clone()) == part;
        let shown = if is_repeated && !is_long { Cell::Empty } else { Cell::Text(part) };
        all.row([
            shown,
            Cell::Link(check.title.clone(), target(study, check)),
            utilisation(check),
            Cell::Verdict(check.verdict()),
            rating(check.rating),
            class,
        ]);
    }
    let mut exhibits: Vec<Exhibit> = Vec::from_iter(is_rated.then(|| {
        Exhibit::Paragraph(text!(
            "The rating factor is the number by which all traffic may be multiplied until the utilisation is 1. It is rounded down, and left out where it is above 100.",
            "Trafikkfaktoren er tallet som all trafikk kan multipliseres med før utnyttelsen blir 1. Den er rundet ned, og utelatt der den er over 100."
        ))
    }));
    exhibits.extend((!all.rows.is_empty()).then(|| all.into()));
    exhibits.extend(listed.remark);
    let unchecked = coverage::exhibits(study);
    let topics = [
        Topic::new(text!("Results", "Resultater"), exhibits).anchored("results".into()),
        Topic::new(text!("Not checked", "Ikke kontrollert"), unchecked).anchored("not_checked".into()),
    ];
    topics.into_iter().filter(|topic| !topic.exhibits.is_empty()).collect()
}
