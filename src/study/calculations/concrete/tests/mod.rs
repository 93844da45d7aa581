mod behaviour;
mod input;
mod peers;
mod published;

use crate::calc::Sheet;
use crate::checks::criterion::Calculated;
use crate::model::catalogue::Catalogue;
use crate::model::catalogue::testing::block;
use crate::project::Name;
use crate::project::schema::calculation::Calculation;
use crate::project::schema::concrete::SectionCheck;

fn calculate(catalogue: &Catalogue, yaml: &str) -> Calculated {
    let name = &Name::default();
    let calculated = match block::<Calculation>(yaml) {
        Calculation::BendingResistance(block) => super::bending_resistance(name, &block, catalogue),
        Calculation::InteractionDiagram(block) => super::interaction_diagram(name, &block, catalogue),
        Calculation::RequiredSteel(block) => super::steel_for(name, &block, catalogue),
        Calculation::SectionCheck(block) => super::section_check(name, &block, catalogue),
        Calculation::CrackedSection(block) => super::cracked_section(name, &block, catalogue),
        _ => panic!("no calculation on a concrete section: {yaml}"),
    }
    .unwrap();
    assert_eq!(calculated.sheet.fault(), None);
    calculated
}

/// One criterion alone. `keys` are the rest of a `section_check`.
fn checked(catalogue: &Catalogue, section: &str, criterion: &str, keys: &str) -> Calculated {
    let mut block: SectionCheck = block(&format!("{{section: {section}, {keys}}}"));
    block.check.criteria.0.push(Name { text: criterion.into(), ..Name::default() });
    let calculated = super::section_check(&Name::default(), &block, catalogue).unwrap();
    assert_eq!(calculated.sheet.fault(), None);
    calculated
}

fn check(catalogue: &Catalogue, section: &str, criterion: &str, keys: &str) -> Sheet {
    checked(catalogue, section, criterion, keys).sheet
}

fn utilisation(catalogue: &Catalogue, section: &str, criterion: &str, keys: &str) -> f64 {
    checked(catalogue, section, criterion, keys).findings.remove(0).outcome.unwrap()
}

/// A symbol's last value, in the unit that is printed.
fn shown(sheet: &Sheet, symbol: &str) -> f64 {
    sheet.line(symbol).unwrap_or_else(|| panic!("no {symbol}")).shown()
}

#[track_caller]
fn near(value: f64, expected: f64, share: f64) {
    assert!((value - expected).abs() <= share * expected.abs(), "{value} is not {expected}");
}

#[track_caller]
fn has(sheet: &Sheet, expected: &[(&str, f64)], share: f64) {
    for (symbol, expected) in expected {
        let value = shown(sheet, symbol);
        assert!((value - expected).abs() <= share * expected.abs(), "{symbol} is {value}, not {expected}");
    }
}
