mod behaviour;
mod input;
mod peers;
mod published;

use crate::assess::calculation;
use crate::assess::catalogue::Catalogue;
use crate::assess::catalogue::testing::block;
use crate::assess::criterion::Calculated;
use crate::calc::Sheet;
use crate::project::Name;
use crate::project::schema::concrete::SectionCheck;

fn calculate(catalogue: &Catalogue, yaml: &str) -> Calculated {
    let calculated = calculation::run(&Name::default(), &block(yaml), catalogue, |_| unreachable!()).unwrap();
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
