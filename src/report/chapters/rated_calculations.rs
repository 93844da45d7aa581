//! What the calculations that depend on traffic allow, and their sheets under a lower class or a transport.

use super::naming::{name, rating, utilisation};
use crate::calc::{Number, Text, text};
use crate::checks::Check;
use crate::exhibit::{Cell, Column, Exhibit, Table, Topic};
use crate::project::Name;
use crate::study::Study;

fn is_rated(check: &Check) -> bool {
    check.rating.is_some() || check.class.is_some() || check.transports.iter().any(|trial| trial.utilisation.is_some())
}

/// The rating of one calculation's checks, and why any of them has none.
pub fn ratings(study: &Study, calculation: &Name) -> Vec<Exhibit> {
    let checks = Vec::from_iter(study.findings.iter().filter(|check| check.place == calculation.place));
    let mut exhibits = Vec::new();
    if checks.iter().any(|check| is_rated(check)) {
        exhibits.push(table(study, calculation, &checks).into());
    }
    for check in checks {
        if let Some(reason) = &check.unrated {
            exhibits.push(Exhibit::Caution(text!(
                "{} depends on the traffic, but cannot be rated in full: {}.",
                "{} avhenger av trafikken, men kan ikke klassifiseres fullt ut: {}.",
                check.title,
                reason
            )));
        }
    }
    exhibits
}

fn table(study: &Study, calculation: &Name, checks: &[&Check]) -> Table {
    let rated = study.classification();
    let has_classes = checks.iter().any(|check| check.class.is_some());
    let mut columns =
        vec![text!("Check", "Kontroll"), text!("Utilisation", "Utnyttelse"), text!("Rating factor", "Trafikkfaktor")];
    if has_classes {
        columns.push(text!("Highest class", "Høyeste klasse"));
    }
    for transport in &rated.transports {
        columns.push(text!("Under {}", "Med {}", transport.name));
    }
    let caption = text!("The traffic that {} allows", "Trafikken som {} tillater", calculation.text.replace('_', " "));
    let mut table = Table::new(caption, columns.into_iter().map(Column::words));
    let classes = crate::checks::all_classes(study.bridges().map(|bridge| &bridge.loading));
    for check in checks.iter().filter(|check| is_rated(check)) {
        let mut row = vec![Cell::Text(check.title.clone()), utilisation(check), rating(check.rating)];
        if has_classes {
            row.push(match check.class.map(|rank| classes.get(rank)) {
                Some(Some(class)) => Cell::name(class),
                Some(None) => Cell::Text(text!("none", "ingen")),
                None => Cell::Empty,
            });
        }
        row.extend(check.transports.iter().map(utilisation));
        table.row(row);
    }
    table
}

/// A check under other traffic: the calculations that lead to it, and its own sheet.
fn trial_topic(study: &Study, check: &Check, trial: &Check, traffic: Text, lead: Option<Text>) -> Topic {
    let mut exhibits = Vec::from_iter(lead.map(Exhibit::Paragraph));
    exhibits.extend(trial.exhibits.iter().cloned());
    if let Some(sheet) = &trial.sheet {
        exhibits.push(Exhibit::Sheet(check.title.clone(), sheet.clone()));
    }
    if let Some(reason) = &trial.reason {
        exhibits.push(Exhibit::Caution(text!("Not checked: {}.", "Ikke kontrollert: {}.", reason)));
    }
    Topic::new(text!("{}: {}", "{}: {}", traffic, name(study, check)), exhibits)
}

/// The sheets behind the summary's use class and its verdicts on transports, where a calculation governs them.
pub fn trials(study: &Study) -> Vec<Topic> {
    let rated = study.classification();
    let mut topics = Vec::new();
    for check in &study.findings {
        if rated.class_governed_by.as_ref() == Some(&check.id)
            && let (Some(class), Some(trial)) = (&rated.class, &check.under_class)
        {
            let above = check.above_class.as_ref().map(|(name, utilisation)| {
                text!(
                    "The class above, {}, gives a utilisation of {}.",
                    "Klassen over, {}, gir utnyttelsen {}.",
                    name,
                    Number::utilisation(*utilisation, 3)
                )
            });
            let traffic = text!("Use class {}", "Bruksklasse {}", class);
            topics.push(trial_topic(study, check, trial, traffic, above).anchored("classification".into()));
        }
        for (transport, trial) in rated.transports.iter().zip(&check.transports) {
            if transport.utilisation.as_ref().is_some_and(|(_, id)| *id == check.id) {
                let traffic = text!("Transport {}", "Transport {}", transport.name);
                let anchor = format!("transports.{}", transport.name);
                topics.push(trial_topic(study, check, trial, traffic, None).anchored(anchor));
            }
        }
    }
    topics
}
