//! The verification of each model: equilibrium, weight, a closed form, and the mesh.

use super::{anchor, by_model, column, slabs};
use crate::calc::{Text, amount, text};
use crate::diag::Error;
use crate::effects::verify::{Balance, balances, closed_form};
use crate::exhibit::{Cell, Column, Exhibit, Table, Topic};
use crate::pipeline::Assessment;
use crate::study::SolvedModel;
use crate::study::results::REACTIONS;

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
fn weight(solved: &SolvedModel) -> Vec<Exhibit> {
    let (structure, model) = (&solved.structure, &solved.structure.model);
    let weighs = |case: &crate::model::loading::LoadCase| case.listing.iter().find_map(|listed| listed.weighs);
    let Some(factor) = solved.loading.cases.iter().find_map(weighs) else { return Vec::new() };
    let columns = [
        Column::words(text!("Part", "Del")),
        Column::titled(text!("Volume", "Volum"), "m3"),
        Column::symbol("gamma", "kN/m3"),
        Column::titled(text!("Weight", "Tyngde"), "kN"),
    ];
    let (mut table, mut volumes) = (
        Table::new(text!("The weight by hand", "Tyngden for hånd"), columns),
        indexmap::IndexMap::<(&str, u64), f64>::new(),
    );
    for (name, member) in structure.members.iter() {
        for (segment, element) in member.beams() {
            // Simpson's rule over the sections at the ends and the middle, where the model takes the middle one alone.
            let [a, b, c] = segment.sections.each_ref().map(|section| section.as_built().moments.a);
            *volumes
                .entry((name, segment.built().material.elastic.unit_weight.unwrap_or(0.0).to_bits()))
                .or_default() += (a + 4.0 * b + c) / 6.0 * model.elements[element].length;
        }
    }
    for (name, slab) in structure.slabs.iter() {
        volumes.insert(
            (name, slab.material.elastic.unit_weight.unwrap_or(0.0).to_bits()),
            model.shells[slab.shells()].iter().map(|shell| shell.quad.volume()).sum(),
        );
    }
    let mut sum = 0.0;
    for ((name, unit_weight), volume) in
        volumes.into_iter().map(|((name, bits), volume)| ((name, f64::from_bits(bits)), volume))
    {
        sum += volume * unit_weight;
        table.row([
            Cell::name(name),
            Cell::Result(volume),
            Cell::Given(unit_weight),
            Cell::Result(volume * unit_weight),
        ]);
    }
    table.row([Cell::Text(text!("Sum", "Sum")), Cell::Empty, Cell::Empty, Cell::Result(sum)]);
    let Some(reactions) = crate::effects::verify::weight(&solved.combiner()).filter(|_| sum > 0.0 && factor != 0.0)
    else {
        return Vec::new();
    };
    let agrees = (reactions / sum - 1.0).abs() < 0.005;
    let words = text!(
        "Under its own weight alone, the model's reactions sum to {}, against {} by hand.",
        "Under egenvekten alene er summen av modellens opplagerkrefter {}, mot {} for hånd.",
        amount(reactions, "kN"),
        amount(sum, "kN")
    );
    let verdict = if agrees {
        Exhibit::Paragraph(words.then(" ", &text!("They agree within 0.5 %.", "De stemmer innenfor 0,5 %.")))
    } else {
        Exhibit::Caution(words.then(" ", &text!("They differ by more than 0.5 %.", "De avviker mer enn 0,5 %.")))
    };
    vec![Table { total: true, ..table }.into(), verdict]
}

fn closed_forms(solved: &SolvedModel) -> Vec<Exhibit> {
    let combiner = solved.combiner();
    let found =
        solved.structure.members.iter().filter_map(|(name, member)| Some((name, closed_form(&combiner, member)?)));
    let Some((name, (case, [from, to], sheet))) =
        found.reduce(|best, next| if next.1.1[1] - next.1.1[0] > best.1.1[1] - best.1.1[0] { next } else { best })
    else {
        return Vec::new();
    };
    let value = |symbol: &str| sheet.line(symbol).map_or(0.0, |line| line.value);
    let agrees = [("M", "M_hand"), ("w", "w_hand")]
        .iter()
        .all(|(model, hand)| (value(model) - value(hand)).abs() <= 1e-3 * value(hand).abs() + 1e-12);
    let title = text!(
        "{} from {} to {}, under {}",
        "{} fra {} til {}, under {}",
        name,
        amount(from, ""),
        amount(to, "m"),
        solved.loading.cases[case].name.text
    );
    let verdict = match agrees {
        true => Exhibit::Paragraph(text!(
            "The model agrees with the closed forms within 0.1 %.",
            "Modellen stemmer med formlene innenfor 0,1 %."
        )),
        false => Exhibit::Caution(text!(
            "The model differs from the closed forms by more than 0.1 %.",
            "Modellen avviker mer enn 0,1 % fra formlene."
        )),
    };
    vec![Exhibit::Sheet(title, sheet), verdict]
}

pub fn topics(assessment: &Assessment) -> Result<Vec<Topic>, Error> {
    let meshes = assessment.meshes();
    Ok(by_model(assessment.study(), "verification", |solved| {
        let topics: [(Text, &str, Vec<Exhibit>); 4] = [
            (text!("Equilibrium", "Likevekt"), "equilibrium", equilibrium(solved)),
            (text!("Weight", "Tyngde"), "weight", weight(solved)),
            (text!("A span by closed forms", "Et spenn etter formler"), "closed_form", closed_forms(solved)),
            (
                text!("Convergence of the mesh", "Konvergens av elementnettet"),
                "mesh",
                slabs::convergence(solved, &meshes),
            ),
        ];
        topics
            .into_iter()
            .map(|(title, name, exhibits)| Topic::new(title, exhibits).anchored(anchor(solved, name)))
            .collect()
    }))
}
