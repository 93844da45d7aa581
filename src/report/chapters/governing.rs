//! What a checker needs to know of the place where a check governs: its loads, its section and its tendons.

use super::influence;
use crate::analysis::Probe;
use crate::calc::{Text, amount, text};
use crate::checks::{Check, Location, Method};
use crate::exhibit::{Cell, Column, Exhibit, Table};
use crate::model::loading::Staged;
use crate::study::SolvedModel;
use crate::study::section_figure::section_exhibits;

/// The most tendons that are listed one by one.
const MOST_TENDONS: usize = 30;

/// Says which parts of its member a check covers, unless that is all of it.
pub fn extent(solved: &SolvedModel, check: &Check) -> Option<Exhibit> {
    let (member, stretches) = (solved.structure.members.named(check.member()?)?, solved.stretches(check));
    let stretch = |&[from, to]: &[f64; 2]| match from == to {
        true => text!("at {}", "ved {}", amount(from, "m")),
        false => text!("from {} to {}", "fra {} til {}", amount(from, "m"), amount(to, "m")),
    };
    let (covered, words) =
        (stretches.iter().map(|[from, to]| to - from), Text::list(stretches.iter().map(stretch), "; "));
    (!stretches.is_empty() && covered.sum::<f64>() < member.length() - 1e-6).then(|| {
        Exhibit::Paragraph(text!("This covers {} only {}.", "Dette dekker {} bare {}.", member.name.text, words))
    })
}

/// Says for which of a member's checks every combination was tried, and for which the loads were searched for.
pub fn methods<'a>(checks: impl IntoIterator<Item = &'a Check>) -> Option<Exhibit> {
    let found = Vec::from_iter(checks.into_iter().filter(|check| check.method.is_some()));
    let searched = Vec::from_iter(found.iter().filter(|check| check.method == Some(Method::Searched)));
    let titles: indexmap::IndexSet<Text> = searched.iter().map(|check| check.title.clone()).collect();
    let listed = text!(
        "The governing loads are the worst of all the combinations, at every station.",
        "De dimensjonerende lastene er de ugunstigste av alle kombinasjonene, i hvert snitt."
    );
    let too_many = text!(
        "The combinations are too many to try one by one, so the governing loads were found by a search, which is no proof that none are worse.",
        "Kombinasjonene er for mange til å prøves én for én, så de dimensjonerende lastene er funnet ved et søk, som ikke beviser at ingen er ugunstigere."
    );
    let words = match searched.len() {
        _ if found.is_empty() => return None,
        0 => listed,
        count if count == found.len() => too_many,
        _ => text!(
            "{} That concerns: {}. In the other checks, the loads are the worst of all the combinations.",
            "{} Det gjelder: {}. I de andre kontrollene er lastene de ugunstigste av alle kombinasjonene.",
            too_many,
            Text::list(titles.clone(), "; ")
        ),
    };
    Some(Exhibit::Paragraph(words))
}

/// Says why some forces in the table of design values are those of another place.
pub fn span_peaks(location: &Location) -> Option<Exhibit> {
    (!location.span_peaks.is_empty()).then(|| {
        Exhibit::Paragraph(text!(
            "Buckling concerns the whole span, so the compression and the moment about z are taken where these loads make them largest.",
            "Knekking gjelder hele spennet, så trykkraften og momentet om z er tatt der disse lastene gjør dem størst."
        ))
    })
}

/// Where each traffic entry stands.
pub fn positions(solved: &SolvedModel, location: &Location) -> Vec<Exhibit> {
    let loads = solved.loading.sources.iter().zip(&location.loads.factors).zip(&location.loads.placements);
    let placed = loads.filter(|((_, factor), _)| **factor != 0.0).filter_map(|((source, _), extreme)| {
        let placement = extreme.as_ref().map(|extreme| &extreme.placement).filter(|own| !own.parts.is_empty())?;
        Some(text!("Position of {}: {}.", "Plassering av {}: {}.", source.name.text, influence::standing(placement)))
    });
    placed.map(Exhibit::Paragraph).collect()
}

/// Says which of the acting loads come from the stages, as the load cases of the same names give other forces.
pub fn staged(solved: &SolvedModel, location: &Location) -> Option<Exhibit> {
    let acts = |i: usize| {
        let state = solved.combiner().state(&location.site, i, None);
        location.loads.factors[i] != 0.0 && location.components.iter().any(|&component| state[component] != 0.0)
    };
    let sources = solved.loading.sources.iter().enumerate();
    let acting = Vec::from_iter(sources.filter(|(i, source)| source.staged.is_some() && acts(*i)).map(|(_, own)| own));
    let built_up = text!(
        "The values of {} have built up through the stages, without the primary effect of any tendons. They differ from those of the same loads on the finished structure.",
        "Verdiene for {} er bygd opp gjennom byggefasene, uten primærvirkningen av eventuelle kabler. De avviker fra dem som de samme lastene gir på ferdig konstruksjon.",
        Text::list(acting.iter().map(|source| source.title()), ", ")
    );
    let left = acting.iter().any(|source| source.staged == Some(Staged::Temporary)).then(|| {
        text!(
            "Temporary loads, such as travellers, count with what they left behind when they came off.",
            "Midlertidige laster, som forskalingsvogner, regnes med det som sto igjen da de ble fjernet."
        )
    });
    (!acting.is_empty()).then(|| Exhibit::Paragraph(Text::list([built_up].into_iter().chain(left), " ")))
}

/// The section there if the chapter on the structure does not draw it, and the tendons that pass.
pub fn cut(solved: &SolvedModel, check: &Check, location: &Location) -> Vec<Exhibit> {
    let (Some(member), &[x]) = (check.member().and_then(|name| solved.structure.members.named(name)), &location.at[..])
    else {
        return Vec::new();
    };
    let segment = member.segment(x, matches!(location.site.probe, Probe::Section { before: true, .. }));
    let at = amount((x * 1e3).round() / 1e3, "m");
    let drawn = (!segment.is_prismatic()).then(|| section_exhibits(segment.section(x)));
    let mut drawing = drawn.into_iter().flatten().find(|exhibit| matches!(exhibit, Exhibit::Drawing(_)));
    if let Some(caption) = drawing.as_mut().and_then(Exhibit::caption_mut) {
        *caption = text!(
            "The section of {} at {}, dimensions in mm",
            "Tverrsnittet i {} ved {}, mål i mm",
            member.name.text,
            at
        );
    }
    let columns = [
        Column::words(text!("Tendon", "Kabel")),
        Column::symbol("z", "mm"),
        Column::symbol("A_p", "mm2"),
        Column::symbol("sigma_p", "MPa"),
        Column::symbol("P", "kN"),
    ];
    let caption =
        text!("The tendons in {} at {}, after all losses", "Kablene i {} ved {}, etter alle tap", member.name.text, at);
    let (mut table, tendons) = (Table::new(caption, columns), solved.combiner().tendons(segment, x));
    // Each row is a name with the area, its moment about z = 0, and the force.
    let mut rows: Vec<(Text, [f64; 3])> = Vec::new();
    for (i, tendon) in tendons.iter().enumerate() {
        let values = [tendon.area, tendon.area * tendon.at[1], tendon.area * tendon.stress];
        match rows.last_mut().filter(|_| i >= MOST_TENDONS) {
            Some((name, sums)) => {
                *name = text!("{} more", "{} til", tendons.len() + 1 - MOST_TENDONS);
                *sums = std::array::from_fn(|k| sums[k] + values[k]);
            }
            None => rows.push((Text::same(tendon.name.as_str()), values)),
        }
    }
    let all = std::array::from_fn(|k| rows.iter().map(|(_, values)| values[k]).sum::<f64>());
    rows.push((text!("All", "Alle"), all));
    for (name, [area, moment, force]) in rows.into_iter().filter(|(_, [area, ..])| *area > 0.0) {
        table.row([Cell::Text(name)].into_iter().chain([moment / area, area, force / area, force].map(Cell::Result)));
    }
    drawing.into_iter().chain((!table.rows.is_empty()).then(|| Table { total: true, ..table }.into())).collect()
}
