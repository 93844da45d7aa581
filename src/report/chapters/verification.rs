//! The verification of each model: equilibrium, weight, a closed form, and the mesh.

use super::{anchor, by_model, column, slabs};
use crate::calc::{Text, amount, text};
use crate::diag::Error;
use crate::effects::verify::{Balance, ClosedForm, Volume, Weighing, balances, closed_form, weighing};
use crate::exhibit::{Cell, Column, Exhibit, Table, Topic};
use crate::project::schema::report::Detail;
use crate::report::length;
use crate::study::Assessment;
use crate::study::SolvedModel;
use crate::study::results::REACTIONS;
use crate::study::supplement::convergence::Convergence;
use crate::study::supplement::groups::sections_of;
use crate::study::supplement::origins::Sources;
use crate::study::supplement::usage::Used;
use indexmap::IndexMap;

fn equilibrium(solved: &SolvedModel) -> Vec<Exhibit> {
    let all = balances(&solved.combiner());
    let (stages, cases): (Vec<_>, Vec<_>) = all.iter().partition(|balance| balance.is_stage);
    let shown: Vec<_> = REACTIONS
        .iter()
        .filter(|c| all.iter().any(|balance| balance.applied[c.index] != 0.0 || balance.reactions[c.index] != 0.0))
        .collect();
    let columns = [text!("Case", "Tilfelle"), text!("Sum of", "Sum av")]
        .map(Column::words)
        .into_iter()
        .chain(shown.iter().copied().map(column));
    let caption =
        text!("Loads and reactions, with moments about the origin", "Laster og opplagerkrefter, med momenter om origo");
    let mut table = Table::new(caption, columns.chain([Column::words(text!("Balance", "Likevekt"))]));
    for balance in cases.iter().chain(stages.last()) {
        let values =
            |sum: nalgebra::Vector6<f64>| shown.iter().map(move |component| Cell::Result(sum[component.index]));
        if balance.applied != nalgebra::Vector6::zeros() {
            table.row(
                [Cell::name(&balance.name), Cell::Text(text!("loads", "laster"))]
                    .into_iter()
                    .chain(values(balance.applied)),
            );
        }
        let name = if balance.applied == nalgebra::Vector6::zeros() { Cell::name(&balance.name) } else { Cell::Empty };
        table.row(
            [name, Cell::Text(text!("reactions", "opplager"))]
                .into_iter()
                .chain(values(balance.reactions))
                .chain([Cell::Verdict(Some(balance.holds()))]),
        );
    }
    let mut words = text!(
        "The loads are summed by statics, and the reactions come from the solution. They must cancel to {} of the largest force.",
        "Lastene er summert statisk, og opplagerkreftene kommer fra løsningen. De må oppheve hverandre til {} av den største kraften.",
        amount(Balance::TOLERANCE, "")
    );
    if !stages.is_empty() {
        let held = stages.iter().filter(|balance| balance.holds()).count();
        words = words.then(
            " ",
            &text!(
                "They do so after {} of the {} stages; the last is shown.",
                "Det gjør de etter {} av {} byggefaser; den siste er vist.",
                held,
                stages.len()
            ),
        );
    }
    if all.is_empty() { Vec::new() } else { vec![Exhibit::Paragraph(words), table.into()] }
}

/// Volume times unit weight, beside the reactions of a load case that holds the self-weight alone.
fn weight(solved: &SolvedModel, detail: Detail) -> Vec<Exhibit> {
    let Some(weighing) = weighing(&solved.combiner()) else { return Vec::new() };
    let columns = [
        Column::words(text!("Part", "Del")),
        Column::titled(text!("Volume", "Volum"), "m3"),
        Column::symbol("gamma", "kN/m3"),
        Column::titled(text!("Weight", "Tyngde"), "kN"),
    ];
    let mut table = Table::new(text!("The weight by hand", "Tyngden for hånd"), columns);
    let is_by_section = weighing.volumes.len() > length::most(detail, length::LONG_TABLE);
    let mut rows: IndexMap<(Text, u64), Volume> = IndexMap::new();
    for part in &weighing.volumes {
        let name = match solved.structure.members.named(part.name).filter(|_| is_by_section) {
            Some(member) => {
                let sections = Vec::from_iter(sections_of(member)).join(", ");
                text!("All members of the section {}", "Alle staver med tverrsnittet {}", sections)
            }
            None => Text::same(part.name),
        };
        rows.entry((name, part.unit_weight.to_bits())).or_insert(Volume { volume: 0.0, ..*part }).volume += part.volume;
    }
    for ((name, _), part) in rows {
        table.row([
            Cell::Text(name),
            Cell::Result(part.volume),
            Cell::Given(part.unit_weight),
            Cell::Result(part.weight()),
        ]);
    }
    table.row([Cell::Text(text!("Sum", "Sum")), Cell::Empty, Cell::Empty, Cell::Result(weighing.by_hand)]);
    let words = text!(
        "Under its own weight alone, the model's reactions sum to {}, against {} by hand.",
        "Under egenvekten alene er summen av modellens opplagerkrefter {}, mot {} for hånd.",
        amount(weighing.reactions, "kN"),
        amount(weighing.by_hand, "kN")
    );
    let tolerance = amount(100.0 * Weighing::TOLERANCE, "");
    let verdict = if weighing.holds() {
        Exhibit::Paragraph(words.then(" ", &text!("They agree within {} %.", "De stemmer innenfor {} %.", tolerance)))
    } else {
        Exhibit::Caution(
            words.then(" ", &text!("They differ by more than {} %.", "De avviker mer enn {} %.", tolerance)),
        )
    };
    vec![Table { total: true, ..table }.into(), verdict]
}

fn closed_forms(solved: &SolvedModel) -> Vec<Exhibit> {
    let Some(ClosedForm { member, span: [from, to], case, sheet, holds }) = closed_form(&solved.combiner()) else {
        return Vec::new();
    };
    let title = text!(
        "{} from {} to {}, under {}",
        "{} fra {} til {}, under {}",
        member.name.text,
        amount(from, ""),
        amount(to, "m"),
        solved.loading.cases[case].name.text
    );
    let tolerance = amount(100.0 * ClosedForm::TOLERANCE, "");
    let verdict = if holds {
        Exhibit::Paragraph(text!(
            "The model agrees with the closed forms within {} %.",
            "Modellen stemmer med formlene innenfor {} %.",
            tolerance
        ))
    } else {
        Exhibit::Caution(text!(
            "The model differs from the closed forms by more than {} %.",
            "Modellen avviker mer enn {} % fra formlene.",
            tolerance
        ))
    };
    let sources = Sources::new(Used::in_member(solved, member), None);
    vec![Exhibit::Sheet(title, sources.cited(&sheet)), verdict]
}

pub fn topics(assessment: &Assessment) -> Result<Vec<Topic>, Error> {
    let convergences = Convergence::of_all(assessment);
    Ok(by_model(assessment.study(), "verification", |solved| {
        let convergence = convergences.iter().find(|own| own.model.name == solved.name);
        let topics: [(Text, &str, Vec<Exhibit>); 4] = [
            (text!("Equilibrium", "Likevekt"), "equilibrium", equilibrium(solved)),
            (text!("Weight", "Tyngde"), "weight", weight(solved, assessment.project.report.detail)),
            (text!("A span by closed forms", "Et spenn etter formler"), "closed_form", closed_forms(solved)),
            (
                text!("Convergence of the mesh", "Konvergens av elementnettet"),
                "mesh",
                convergence.map(slabs::convergence).unwrap_or_default(),
            ),
        ];
        topics
            .into_iter()
            .map(|(title, name, exhibits)| Topic::new(title, exhibits).anchored(anchor(solved, name)))
            .collect()
    }))
}
