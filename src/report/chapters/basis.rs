//! The design basis: standards, rules, assumptions, parameters and materials.

use crate::calc::{Sheet, Text, amount, text};
use crate::codes::{Annex, Rule, ns3473_2003};
use crate::exhibit::{Cell, Column, Exhibit, Table, Topic};
use crate::report::Wording;
use crate::study::Assessment;
use crate::study::Study;
use crate::study::supplement::library::InUse;

/// How a clause begins, with the standard's edition and subject.
const STANDARDS: [(&str, &str, Text); 16] = [
    (
        "EN 1990",
        "NS-EN 1990:2002+A1:2005",
        Text::fixed(
            "Basis of design, with annex A2 for bridges",
            "Grunnlag for prosjektering, med tillegg A2 for bruer",
        ),
    ),
    ("EN 1991-1-3", "NS-EN 1991-1-3:2003", Text::fixed("Snow", "Snølaster")),
    ("EN 1991-1-4", "NS-EN 1991-1-4:2005", Text::fixed("Wind", "Vindlaster")),
    ("EN 1991-1-5", "NS-EN 1991-1-5:2003", Text::fixed("Temperature", "Termiske påvirkninger")),
    ("EN 1991-2", "NS-EN 1991-2:2003", Text::fixed("Traffic on bridges", "Trafikklast på bruer")),
    ("EN 1992-1-1", "NS-EN 1992-1-1:2004", Text::fixed("Concrete structures", "Betongkonstruksjoner")),
    ("EN 1992-2", "NS-EN 1992-2:2005", Text::fixed("Concrete bridges", "Betongbruer")),
    ("EN 1993-1-1", "NS-EN 1993-1-1:2005", Text::fixed("Steel structures", "Stålkonstruksjoner")),
    ("EN 1993-1-5", "NS-EN 1993-1-5:2006", Text::fixed("Plated steel members", "Plater påkjent i plateplanet")),
    ("EN 1993-2", "NS-EN 1993-2:2006", Text::fixed("Steel bridges", "Stålbruer")),
    ("EN 1995-1-1", "NS-EN 1995-1-1:2004", Text::fixed("Timber structures", "Trekonstruksjoner")),
    ("EN 1337-3", "NS-EN 1337-3:2005", Text::fixed("Elastomeric bearings", "Elastomere lagre")),
    (
        "NS 3473",
        "NS 3473",
        Text::fixed(
            "Concrete structures (withdrawn; used for existing bridges)",
            "Betongkonstruksjoner (tilbaketrukket; brukes for eksisterende bruer)",
        ),
    ),
    (
        "R412",
        "Statens vegvesen R412",
        Text::fixed("Classification of bridges (succeeded by V412)", "Bruklassifisering (avløst av V412)"),
    ),
    ("V413", "Statens vegvesen V413", Text::fixed("Materials of existing bridges", "Materialer i eksisterende bruer")),
    ("MC90", "CEB-FIP Model Code 1990", Text::fixed("Creep and shrinkage", "Kryp og svinn")),
];

fn standing(rule: &Rule) -> Text {
    let own = match rule.replaced {
        Some(value) => text!("overridden; was {}", "overstyrt; var {}", amount(value, &rule.definition.unit.label)),
        None => rule.status.word(&rule.confirmed_in),
    };
    if !rule.confirmed {
        own
    } else if rule.replaced.is_some() {
        text!("{}; confirmed", "{}; bekreftet", own)
    } else {
        text!("confirmed", "bekreftet")
    }
}

fn standards<'a>(study: &'a Study, in_use: &InUse<'a>) -> Vec<Exhibit> {
    let sheets = in_use.sheets(study).into_iter().flat_map(Sheet::lines).map(|line| line.definition.clause.as_str());
    let vehicles = study
        .models
        .iter()
        .flat_map(|solved| &solved.loading.moving)
        .map(|moving| moving.vehicles[0].0.block.source.as_str());
    let combinations = study
        .models
        .iter()
        .flat_map(|solved| &solved.loading.combinations)
        .map(|combination| combination.clause.as_str());
    let clauses: std::collections::BTreeSet<_> =
        sheets.chain(vehicles).chain(combinations).chain(study.checks().map(|check| check.clause.as_str())).collect();
    let columns = [text!("Cited as", "Vises til som"), text!("Edition", "Utgave"), text!("Subject", "Emne")];
    let mut table = Table::new(text!("Standards", "Standarder"), columns.map(Column::words));
    for (key, edition, subject) in
        STANDARDS.iter().filter(|(key, ..)| clauses.iter().any(|clause| clause.contains(key)))
    {
        let edition = match *key {
            "NS 3473" => Cell::Text(ns3473_2003::Edition::of(&study.catalogue.rules).title()),
            _ => Cell::name(edition),
        };
        table.row([Cell::name(key), edition, Cell::Text(subject.clone())]);
    }
    let annex = match study.catalogue.rules.annex {
        Annex::Norway => text!(
            "The Eurocodes are used with their Norwegian national annexes.",
            "Eurokodene brukes med de norske nasjonale tilleggene."
        ),
        Annex::Recommended => text!(
            "The Eurocodes are used with their recommended values.",
            "Eurokodene brukes med de anbefalte verdiene."
        ),
    };
    let own =
        study.rule_set.iter().filter(|_| study.models.iter().any(|solved| !solved.loading.combinations.is_empty()));
    let words = Text::list(
        [annex].into_iter().chain(own.map(|set| {
            text!("The combinations follow {}.", "Lastkombinasjonene følger {}.", Text::cited(&set.block.title))
        })),
        " ",
    );
    if table.rows.is_empty() { Vec::new() } else { vec![Exhibit::Paragraph(words), table.into()] }
}

fn rules(in_use: &InUse) -> Vec<Exhibit> {
    let columns = [
        Column::words(text!("Symbol", "Symbol")),
        Column::words(text!("Value", "Verdi")),
        Column::words(text!("Meaning", "Betydning")),
        Column::words(text!("Source", "Kilde")),
        Column::words(text!("Standing", "Status")),
    ];
    let mut table = Table::new(
        text!("The factors and annex values that were used", "Faktorer og nasjonale verdier som er brukt"),
        columns,
    );
    for (_, rule) in &in_use.rules {
        let definition = &rule.definition;
        // A choice stands in no formula, so it has no symbol.
        let symbol = if rule.is_choice {
            Cell::Text(text!("choice", "valg"))
        } else {
            Cell::Symbol(definition.symbol.name.clone())
        };
        let value = Cell::Amount(rule.value, definition.unit.clone());
        table.row([
            symbol,
            value,
            Cell::Text(definition.text.clone()),
            Cell::Clause(definition.clause.clone()),
            Cell::Text(standing(rule)),
        ]);
    }
    let legend = text!(
        "The program's values and formulas have not been checked against the standards themselves. A quoted value is taken from a published assessment that cites the standard; an unchecked one is from general knowledge. One that agrees with a named work is the same in that public work, which is not the standard. A confirmed one has been checked by this project's engineer.",
        "Programmets verdier og formler er ikke kontrollert mot standardene selv. En sitert verdi er hentet fra en publisert vurdering som viser til standarden; en ukontrollert bygger på allmenn fagkunnskap. En verdi som samsvarer med et navngitt arbeid, er den samme i det offentlig tilgjengelige arbeidet, som ikke er standarden. En bekreftet verdi er kontrollert av prosjektets ingeniør."
    );
    if table.rows.is_empty() { Vec::new() } else { vec![Exhibit::Paragraph(legend), table.into()] }
}

fn assumptions(assessment: &Assessment) -> Vec<Exhibit> {
    /// The most characters of an assumed block that are printed.
    const LONGEST_VALUE: usize = 160;
    let wording = Wording::new(&assessment.project.source.tree);
    let columns = [text!("Input", "Inndata"), text!("Assumed", "Antatt"), text!("Reason", "Begrunnelse")];
    let mut table =
        Table::new(text!("Register of assumptions", "Oversikt over antakelser"), columns.map(Column::words));
    for assumption in &assessment.project.source.assumptions {
        let value = wording.value(&assumption.path, &assumption.value);
        let value = if value.en.len() <= LONGEST_VALUE { value } else { text!("as in the input", "som i inndata") };
        table.row([Cell::Text(wording.path(&assumption.path)), Cell::Text(value), Cell::name(&assumption.reason)]);
    }
    if table.rows.is_empty() { Vec::new() } else { vec![table.into()] }
}

fn materials(in_use: &InUse) -> Vec<Exhibit> {
    let mut exhibits = Vec::new();
    for (name, material) in &in_use.materials {
        exhibits.push(Exhibit::Sheet(text!("Material {}", "Materiale {}", name), material.sheet.clone()));
    }
    if in_use.spare_materials > 0 {
        exhibits.push(Exhibit::Paragraph(text!(
            "The input's materials that nothing uses are left out ({}).",
            "Materialer i inndataene som ikke er i bruk, er utelatt ({}).",
            in_use.spare_materials
        )));
    }
    exhibits
}

pub fn topics(assessment: &Assessment) -> Vec<Topic> {
    let (study, mut parameters) = (assessment.study(), Sheet::traced());
    study
        .scope
        .iter()
        .filter(|(name, _)| study.parameters.iter().any(|own| own == name))
        .for_each(|(_, named)| parameters.adopt(named.line.clone()));
    let in_use = InUse::new(assessment);
    let topics = [
        (text!("Standards", "Regelverk"), "standards", standards(study, &in_use)),
        (text!("Factors and their origin", "Faktorer og deres opphav"), "rules", rules(&in_use)),
        (text!("Assumptions", "Antakelser"), "assumptions", assumptions(assessment)),
        (
            text!("Parameters", "Parametere"),
            "parameters",
            Vec::from_iter((!study.parameters.is_empty()).then(|| Exhibit::Sheet(Text::default(), parameters))),
        ),
        (text!("Materials", "Materialer"), "materials", materials(&in_use)),
    ];
    topics
        .into_iter()
        .filter(|(.., exhibits)| !exhibits.is_empty())
        .map(|(title, name, exhibits)| Topic::new(title, exhibits).anchored(name.into()))
        .collect()
}
