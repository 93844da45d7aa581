//! The checks: for each member a table and a diagram of its utilisations, and then each governing sheet.

use super::naming::{distance, place, rating, utilisation};
use super::{along, anchor, by_model, calculated, cited, column, governing, influence, worked};
use crate::calc::{Text, text};
use crate::checks::{Check, Location, transports};
use crate::exhibit::{Axis, Cell, Column, Exhibit, Plot, Style, Table, Topic};
use crate::model::loading::Effect;
use crate::report::anchor_of;
use crate::study::Assessment;
use crate::study::results::Component;
use crate::study::supplement::origins::{Sources, components_read};
use crate::study::supplement::traffic::most_affected;
use crate::study::supplement::usage::Usage;
use crate::study::{SolvedModel, Study};

/// The design forces as the sum of each source times its factor.
fn forces(solved: &SolvedModel, check: &Check, location: &Location) -> Table {
    let (loads, combiner) = (&location.loads, solved.combiner());
    let mut shown = components_read(location);
    let first = shown.first().copied();
    shown.retain(|component| location.state[component.index] != 0.0);
    shown.extend(first.filter(|_| shown.is_empty()));
    let at =
        Some(place(check)).filter(|at| !at.en.is_empty()).map_or(Text::default(), |at| text!(" at {}", " ved {}", at));
    let caption = text!(
        "Design values in {}{}: {}",
        "Dimensjonerende verdier i {}{}: {}",
        super::naming::checked_parts(solved, check),
        at,
        solved.loading.combinations[loads.combination].in_words(loads.variant)
    );
    let columns = [Column::words(text!("Load", "Last")), Column::titled(text!("Factor", "Faktor"), "")];
    let head = |&component: &&Component| match location.span_peak(component.index) {
        Some(peak) => Column { title: text!("At {}:", "Ved {}:", distance(peak.at)), ..column(component) },
        None => column(component),
    };
    let mut table = Table::new(caption, columns.into_iter().chain(shown.iter().map(head)));
    for (i, source) in solved.loading.sources.iter().enumerate().filter(|(i, _)| loads.factors[*i] != 0.0) {
        let shares = Vec::from_iter(shown.iter().map(|component| location.share(&combiner, i, component.index)));
        let target = match source.effect {
            Effect::Traffic(..) => format!("traffic.{}", source.owner),
            _ if source.of_stages().is_some() => "stages".into(),
            _ => format!("load_cases.{}", source.owner),
        };
        if shares.iter().any(|share| *share != 0.0) {
            let cells = [Cell::Link(source.title(), anchor(solved, &target)), Cell::Given(loads.factors[i])];
            table.row(cells.into_iter().chain(shares.into_iter().map(Cell::Result)));
        }
    }
    let sum = [
        Cell::Link(text!("Sum of factor × value", "Sum av faktor × verdi"), anchor(solved, "combinations")),
        Cell::Empty,
    ];
    table.row(sum.into_iter().chain(shown.iter().map(|component| Cell::Result(location.state[component.index]))));
    Table { total: true, ..table }
}

fn sheet(usage: &Usage, solved: &SolvedModel, check: &Check, is_governing: bool) -> Topic {
    let sources = Sources::new(usage.of_check(solved, check), check.at.as_ref());
    let (mut exhibits, is_drawn) = (Vec::<Exhibit>::new(), is_governing || check.verdict() == Some(false));
    if let Some(location) = check.at.as_ref().filter(|_| check.utilisation.is_some()) {
        // The forces come last of the tables, as the sheet's design values link to the table before it.
        exhibits.extend(is_drawn.then(|| governing::cut(solved, check, location)).into_iter().flatten());
        exhibits.push(forces(solved, check, location).into());
        exhibits.extend(governing::span_peaks(location));
        let state = solved.loading.combinations[location.loads.combination].limit_state;
        if state == Some(crate::codes::LimitState::Accidental) {
            exhibits.push(Exhibit::Paragraph(super::combinations::ordinary_materials()));
        }
        // The governing and the failing checks get their influence lines further down.
        if is_drawn {
            exhibits.extend(governing::staged(solved, location));
        } else {
            exhibits.extend(governing::positions(solved, location));
        }
    }
    exhibits.extend(
        check
            .sheet
            .iter()
            .filter(|sheet| !sheet.rows().is_empty())
            .map(|sheet| Exhibit::Sheet(Text::default(), sources.cited(sheet))),
    );
    exhibits.extend(
        check.reason.iter().map(|reason| Exhibit::Caution(text!("Not checked: {}.", "Ikke kontrollert: {}.", reason))),
    );
    exhibits.extend((check.utilisation == Some(f64::INFINITY)).then(|| {
        Exhibit::Caution(text!("Fails: there is no resistance.", "Ikke oppfylt: det finnes ingen kapasitet."))
    }));
    exhibits.extend(cited(&check.exhibits, &sources));
    for location in check.at.iter().filter(|_| is_drawn) {
        for (i, source) in solved.loading.sources.iter().enumerate().filter(|(i, _)| location.loads.factors[*i] != 0.0)
        {
            let (Effect::Traffic(entry, _), Some(extreme)) = (source.effect, &location.loads.placements[i]) else {
                continue;
            };
            let component = most_affected(location, &extreme.state);
            exhibits.extend(component.into_iter().flat_map(|component| {
                influence::exhibits(solved, &location.site, entry, &extreme.placement, component)
            }));
        }
    }
    Topic { depth: 1, ..Topic::new(check.title.clone(), exhibits).anchored(anchor_of(check)) }
}

/// The checks of one entry on one member.
fn subject(
    study: &Study,
    usage: &Usage,
    solved: &SolvedModel,
    checks: &[Check],
    is_one_of_several: bool,
) -> Vec<Topic> {
    let first = &checks[0];
    let name = Text::same(
        first.heading.clone().unwrap_or_else(|| first.entry.rsplit('.').next().unwrap_or_default().replace('_', " ")),
    );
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
    if let Some(member) = first.member().and_then(|name| solved.structure.members.named(name)) {
        let mut plot = along(
            member,
            text!("Utilisation along {}", "Utnyttelse langs {}", member.name.text),
            Axis::new(text!("utilisation", "utnyttelse"), ""),
        );
        let varies =
            |check: &&Check| check.curves.iter().flatten().any(|[_, u]| (u - check.curves[0][0][1]).abs() > 1e-9);
        // A constant line tells little, unless it is the one that fails.
        let any_varies = checks.iter().any(|check| varies(&check));
        let is_drawn = |check: &&Check| varies(check) || (any_varies && check.verdict() == Some(false));
        for check in checks.iter().filter(is_drawn) {
            let labels = [check.title.clone()].into_iter().chain(std::iter::repeat(Text::default()));
            for (label, curve) in labels.zip(&check.curves) {
                plot.add(label, Style::Line, curve.iter().map(|&[x, u]| [x, u.min(10.0)]));
            }
        }
        plot.add(Text::default(), Style::Area, []);
        exhibits.extend((plot.series.len() > 1).then(|| Plot { levels: vec![1.0], peaks: false, ..plot }.into()));
    }
    exhibits.extend(governing::extent(solved, first));
    exhibits.extend(governing::methods(checks));
    exhibits.extend(worked(study, first.place));
    let highest = checks.iter().filter_map(|check| check.utilisation).fold(0.0, f64::max);
    let sheets = checks.iter().map(|check| sheet(usage, solved, check, check.utilisation == Some(highest)));
    if let [only] = checks {
        let own = sheet(usage, solved, only, true);
        exhibits.extend(own.exhibits);
        return vec![Topic::new(title, exhibits).anchored(own.anchor)];
    }
    let id = first.id.rsplit_once('.').map_or(&*first.id, |(id, _)| id);
    [Topic::new(title, exhibits).anchored(format!("checks.{id}"))].into_iter().chain(sheets).collect()
}

/// The sheets behind the summary's use class and its verdicts on transports.
fn trials(study: &Study, usage: &Usage, solved: &SolvedModel) -> Vec<Topic> {
    let (rated, mut topics) = (study.classification(), Vec::new());
    let mut add = |check: &Check, trial: &Check, title: Text, name: String, lead: Option<Text>| {
        let title = text!("{}: {}, {}", "{}: {}, {}", title, super::name(study, check), check.title);
        let exhibits = lead.map(Exhibit::Paragraph).into_iter().chain(sheet(usage, solved, trial, true).exhibits);
        topics.push(Topic::new(title, exhibits.collect()).anchored(name));
    };
    for check in &solved.checks {
        let class = rated.class.as_ref().filter(|_| rated.class_governed_by.as_ref() == Some(&check.id));
        if let Some((class, trial)) = class.zip(check.under_class.as_ref()) {
            let above = check.above_class.as_ref().map(|(name, utilisation)| {
                let utilisation = crate::calc::Number::utilisation(*utilisation, 3);
                text!(
                    "The class above, {}, gives a utilisation of {}.",
                    "Klassen over, {}, gir utnyttelsen {}.",
                    name,
                    utilisation
                )
            });
            add(check, trial, text!("Use class {}", "Bruksklasse {}", class), "classification".into(), above);
        }
        for (name, trial) in transports(&solved.loading).zip(&check.transports) {
            let own = rated.transports.iter().find(|transport| transport.name == name);
            let governs = own.and_then(|own| own.utilisation.as_ref()).is_some_and(|(_, id)| *id == check.id);
            if governs || trial.reason.is_some() {
                add(check, trial, text!("Transport {}", "Transport {}", name), format!("transports.{name}"), None);
            }
        }
    }
    topics
}

pub fn topics(assessment: &Assessment) -> Vec<Topic> {
    let study = assessment.study();
    let usage = Usage::new(study, &assessment.project.substance);
    let model = |solved: &SolvedModel| {
        let groups = solved
            .checks
            .chunk_by(|a, b| a.entry == b.entry && a.subject == b.subject)
            .filter(|checks| checks.iter().any(|check| check.sheet.is_some()));
        let is_one_of_several = |check: &Check| {
            solved.checks.iter().any(|other| other.entry == check.entry && other.subject != check.subject)
        };
        groups
            .flat_map(|checks| subject(study, &usage, solved, checks, is_one_of_several(&checks[0])))
            .chain(trials(study, &usage, solved))
            .collect()
    };
    let calculations = study.calculations.iter().map(|(name, own)| {
        let mut topic =
            calculated("calculations", &name.text, own, &Sources::new(usage.of_calculation(name.place), None));
        topic.exhibits.splice(..0, worked(study, name.place));
        let reasons = own.findings.iter().filter_map(|finding| Some((&finding.title, finding.outcome.as_ref().err()?)));
        topic.exhibits.extend(reasons.map(|(title, reason)| {
            Exhibit::Caution(text!("{} is not checked: {}.", "{} er ikke kontrollert: {}.", title, reason))
        }));
        topic
    });
    by_model(study, "checks", model).into_iter().chain(calculations).collect()
}
