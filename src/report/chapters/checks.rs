//! The chapter on the checks: the members in groups or one by one, the use class, the transports and the calculations.

mod group;
mod sheet;

use super::naming::{entry_name, place, rating, utilisation};
use super::{by_model, calculated, governing, worked};
use crate::calc::{Text, text};
use crate::checks::{Check, transports};
use crate::exhibit::{Cell, Column, Exhibit, Table, Topic};
use crate::project::schema::report::Detail;
use crate::report::anchor_of;
use crate::report::length;
use crate::study::supplement::groups::{Group, by_part};
use crate::study::supplement::origins::Sources;
use crate::study::supplement::usage::Usage;
use crate::study::{Assessment, SolvedModel, Study};
use indexmap::IndexMap;
use sheet::{part_anchor, sheet, utilisation_along};

/// The checks of one entry on one member, each with its sheet. The highest and the failing ones are drawn.
fn subject(
    study: &Study,
    usage: &Usage,
    solved: &SolvedModel,
    checks: &[Check],
    is_one_of_several: bool,
) -> Vec<Topic> {
    let first = &checks[0];
    let name = Text::same(entry_name(first));
    let title = if is_one_of_several
        || (first.heading.is_none() && !first.subject.is_empty() && name.en != first.subject.replace('_', " "))
    {
        text!("{}: {}", "{}: {}", name, first.subject)
    } else {
        name
    };
    let is_rated = checks.iter().any(|check| check.rating.is_some());
    let words = [
        text!("Check", "Kontroll"),
        text!("Clause", "Punkt"),
        text!("At", "Ved"),
        text!("Utilisation", "Utnyttelse"),
        text!("Verdict", "Resultat"),
    ];
    let mut table = Table::new(
        text!("Utilisations, {}", "Utnyttelser, {}", title),
        words.into_iter().chain(is_rated.then(|| text!("Rating factor", "Trafikkfaktor"))).map(Column::words),
    );
    for check in checks {
        let at = if check.utilisation.is_some() { place(check) } else { Text::default() };
        table.row([
            Cell::Link(check.title.clone(), anchor_of(check)),
            Cell::Clause(check.clause.clone()),
            Cell::Text(at),
            utilisation(check),
            Cell::Verdict(check.verdict()),
            rating(check.rating),
        ]);
    }
    let mut exhibits = vec![table.into()];
    exhibits.extend(utilisation_along(solved, checks));
    exhibits.extend(governing::extent(solved, first));
    exhibits.extend(governing::methods(checks));
    exhibits.extend(worked(study, first.place));
    let highest = checks.iter().filter_map(|check| check.utilisation).fold(0.0, f64::max);
    let sheets = checks
        .iter()
        .map(|check| sheet(usage, solved, check, check.utilisation == Some(highest) || check.verdict() == Some(false)));
    if let [only] = checks {
        let own = sheet(usage, solved, only, true);
        exhibits.extend(own.exhibits);
        return vec![Topic::new(title, exhibits).anchored(own.anchor)];
    }
    [Topic::new(title, exhibits).anchored(part_anchor(checks))].into_iter().chain(sheets).collect()
}

/// A check under other traffic than the project's own.
struct Trial<'a> {
    check: &'a Check,
    /// The same check under that traffic.
    tried: &'a Check,
}

impl Trial<'_> {
    fn topic(&self, study: &Study, usage: &Usage, solved: &SolvedModel, traffic: Text, detail: Detail) -> Topic {
        let title = text!("{}: {}, {}", "{}: {}, {}", traffic, super::name(study, self.check), self.check.title);
        Topic::new(title, sheet(usage, solved, self.tried, detail != Detail::Brief).exhibits)
    }
}

/// The sheet behind the summary's use class, unless the project drives that class.
fn use_class(study: &Study, usage: &Usage, solved: &SolvedModel, detail: Detail) -> Option<Topic> {
    let rated = study.classification();
    let check = solved.checks.iter().find(|check| rated.class_governed_by.as_ref() == Some(&check.id))?;
    let trial = Trial { check, tried: check.under_class.as_ref()? };
    let mut topic =
        trial.topic(study, usage, solved, text!("Use class {}", "Bruksklasse {}", rated.class.as_ref()?), detail);
    if let Some((name, utilisation)) = &check.above_class {
        let utilisation = crate::calc::Number::utilisation(*utilisation, 3);
        let words = text!(
            "The class above, {}, gives a utilisation of {}.",
            "Klassen over, {}, gir utnyttelsen {}.",
            name,
            utilisation
        );
        topic.exhibits.insert(0, Exhibit::Paragraph(words));
    }
    Some(topic.anchored("classification".into()))
}

/// The checks that cannot be made under a transport, by their reasons.
fn unmade_under(study: &Study, transport: &str, trials: &[Trial]) -> Topic {
    let mut by_reason: IndexMap<(Option<&Text>, &Text), Vec<Text>> = IndexMap::new();
    for Trial { check, tried } in trials {
        by_reason.entry((tried.reason.as_ref(), &check.title)).or_default().push(super::name(study, check));
    }
    let title = text!("Transport {}: not checked", "Transport {}: ikke kontrollert", transport);
    let columns = [text!("Check", "Kontroll"), text!("Part", "Del"), text!("Why", "Hvorfor")].map(Column::words);
    let mut table = Table::new(title.clone(), columns);
    for ((reason, check), parts) in by_reason {
        let reason = reason.cloned().unwrap_or_default();
        table.row([check.clone(), Text::list(parts, ", "), reason].map(Cell::Text));
    }
    let sheets = length::left_out(text!("the sheets of these checks", "beregningsarkene for disse kontrollene"));
    Topic::new(title, vec![table.into(), sheets])
}

/// For each transport, the sheet that governs and what could not be checked.
fn under_transports(study: &Study, usage: &Usage, solved: &SolvedModel, detail: Detail) -> Vec<Topic> {
    let rated = study.classification();
    let mut topics = Vec::new();
    for (index, name) in transports(&solved.loading).enumerate() {
        let own = rated.transports.iter().find(|transport| transport.name == name);
        let governing = own.and_then(|own| own.utilisation.as_ref()).map(|(_, id)| id);
        let anchor = format!("transports.{name}");
        let mut unmade = Vec::new();
        for check in &solved.checks {
            let Some(tried) = check.transports.get(index) else { continue };
            let trial = Trial { check, tried };
            if governing == Some(&check.id) || (tried.reason.is_some() && detail == Detail::Full) {
                let traffic = text!("Transport {}", "Transport {}", name);
                topics.push(trial.topic(study, usage, solved, traffic, detail).anchored(anchor.clone()));
            } else if tried.reason.is_some() {
                unmade.push(trial);
            }
        }
        if !unmade.is_empty() {
            topics.push(unmade_under(study, name, &unmade).anchored(anchor));
        }
    }
    topics
}

fn model(study: &Study, usage: &Usage, solved: &SolvedModel, detail: Detail) -> Vec<Topic> {
    let mut topics = Vec::new();
    if detail == Detail::Full {
        for checks in by_part(solved) {
            let first = &checks[0];
            let is_one_of_several =
                solved.checks.iter().any(|other| other.entry == first.entry && other.subject != first.subject);
            topics.extend(subject(study, usage, solved, checks, is_one_of_several));
        }
    } else {
        for group in Group::all(solved, usage) {
            topics.extend(group::topics(study, usage, solved, &group, detail));
        }
    }
    topics.extend(use_class(study, usage, solved, detail));
    topics.extend(under_transports(study, usage, solved, detail));
    topics
}

pub fn topics(assessment: &Assessment) -> Vec<Topic> {
    let study = assessment.study();
    let usage = Usage::new(study, &assessment.project.substance);
    let model = |solved: &SolvedModel| model(study, &usage, solved, assessment.project.report.detail);
    let calculations = study.calculations.iter().map(|(name, own)| {
        let mut topic =
            calculated(study, "calculations", &name.text, own, &Sources::new(usage.of_calculation(name.place), None));
        topic.exhibits.splice(..0, worked(study, name.place));
        let reasons = own.findings.iter().filter_map(|finding| Some((&finding.title, finding.outcome.as_ref().err()?)));
        topic.exhibits.extend(reasons.map(|(title, reason)| {
            Exhibit::Caution(text!("{} is not checked: {}.", "{} er ikke kontrollert: {}.", title, reason))
        }));
        topic.exhibits.extend(super::rated_calculations::ratings(study, name));
        topic
    });
    by_model(study, "checks", model)
        .into_iter()
        .chain(calculations)
        .chain(super::rated_calculations::trials(study))
        .collect()
}
