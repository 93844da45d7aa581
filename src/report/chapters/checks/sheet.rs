//! One check where it governs: its design values, its sheet and its figures.

use crate::calc::{Text, text};
use crate::checks::{Check, Location};
use crate::exhibit::{Cell, Column, Exhibit, Table, Topic};
use crate::model::loading::Effect;
use crate::report::anchor_of;
use crate::report::chapters::naming::{distance, place};
use crate::report::chapters::{anchor, cited, column, governing, influence, pictures};
use crate::study::SolvedModel;
use crate::study::results::Component;
use crate::study::supplement::origins::{Sources, components_read};
use crate::study::supplement::traffic::most_affected;
use crate::study::supplement::usage::Usage;

/// The anchor of the checks of one entry on one part.
pub fn part_anchor(checks: &[Check]) -> String {
    let id = &checks[0].id;
    format!("checks.{}", id.rsplit_once('.').map_or(id.as_str(), |(part, _)| part))
}

/// The utilisations of some checks along their member, if any of them varies.
pub fn utilisation_along(solved: &SolvedModel, checks: &[Check]) -> Option<Exhibit> {
    let member = solved.structure.members.named(checks.first()?.member()?)?;
    pictures::utilisation_along(member, checks).map(Exhibit::from)
}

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
        crate::report::chapters::naming::checked_parts(solved, check),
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

/// A check with its loads, its sheet and its figures. One that is drawn also gets its influence lines and its section.
pub fn sheet(usage: &Usage, solved: &SolvedModel, check: &Check, is_drawn: bool) -> Topic {
    let sources = Sources::new(usage.of_check(solved, check), check.at.as_ref());
    let mut exhibits = Vec::<Exhibit>::new();
    if let Some(location) = check.at.as_ref().filter(|_| check.utilisation.is_some()) {
        // The forces come last of the tables, as the sheet's design values link to the table before it.
        exhibits.extend(is_drawn.then(|| governing::cut(solved, check, location)).into_iter().flatten());
        exhibits.push(forces(solved, check, location).into());
        exhibits.extend(governing::span_peaks(location));
        let state = solved.loading.combinations[location.loads.combination].limit_state;
        if state == Some(crate::codes::LimitState::Accidental) {
            exhibits.push(Exhibit::Paragraph(crate::report::chapters::combinations::ordinary_materials()));
        }
        // The influence lines further down show where the traffic stands.
        if is_drawn {
            exhibits.extend(governing::staged(solved, location));
        } else {
            exhibits.extend(governing::positions(solved, location));
        }
    }
    if let Some(sheet) = check.sheet.as_ref().filter(|sheet| !sheet.rows().is_empty()) {
        let sheet = sources.cited(sheet);
        let sheet = if check.verdict().is_none() { sheet.without_verdict() } else { sheet };
        exhibits.push(Exhibit::Sheet(Text::default(), sheet));
    }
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
