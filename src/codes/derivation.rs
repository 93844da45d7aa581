//! The sheet on which an action of EN 1991 is derived, and on which the engineer can replace any value.

use super::Rules;
use crate::calc::{Definition, Sheet, Text, text};

/// A traced sheet, with the values that the engineer has adopted in place of derived ones.
pub struct Derivation<'a> {
    pub(super) sheet: Sheet,
    pub(super) rules: &'a Rules,
    /// By symbol. Each is taken out when it is used.
    adopted: Vec<(&'static str, f64)>,
}

impl<'a> Derivation<'a> {
    pub fn new(rules: &'a Rules, adopted: Vec<(&'static str, f64)>) -> Self {
        Self { sheet: Sheet::traced(), rules, adopted }
    }

    /// The sheet, and the first adopted symbol that it never came to.
    pub fn finish(self) -> (Sheet, Option<&'static str>) {
        (self.sheet, self.adopted.first().map(|(symbol, _)| *symbol))
    }

    pub(super) fn take(&mut self, symbol: &str) -> Option<f64> {
        self.adopted.iter().position(|(adopted, _)| *adopted == symbol).map(|i| self.adopted.remove(i).1)
    }

    pub(super) fn adopts(&self, symbol: &str) -> bool {
        self.adopted.iter().any(|(adopted, _)| *adopted == symbol)
    }

    pub(super) fn given(&mut self, symbol: &str, value: f64, unit: &str, text: Text) -> f64 {
        self.sheet.given(&Definition::of(symbol, unit, "", text), value)
    }

    /// Evaluates a formula. An adopted value follows the derived one, and is what later formulas see.
    pub(super) fn derive(&mut self, formula: &str, unit: &str, clause: &str, text: Text) -> f64 {
        let definition = Definition::of(formula, unit, clause, text);
        let derived = self.sheet.calc(&definition);
        self.adopt(&definition).unwrap_or(derived)
    }

    /// Enters a rule's value, which an adopted one follows as it does a derived one.
    pub(super) fn rule(&mut self, name: &str) -> f64 {
        let name = format!("en1991.{name}");
        let value = self.rules.enter(&mut self.sheet, &name);
        self.adopt(&self.rules.rule(&name).definition).unwrap_or(value)
    }

    /// Enters the project's own input, or else the rule's value.
    pub(super) fn rule_or(&mut self, name: &str, stated: Option<f64>) -> f64 {
        self.rules.enter_or(&mut self.sheet, &format!("en1991.{name}"), stated)
    }

    fn adopt(&mut self, derived: &Definition) -> Option<f64> {
        let value = self.take(&derived.symbol.name)?;
        let text = text!("adopted in place of the value above", "brukt i stedet for verdien over");
        Some(self.sheet.given(&Definition { expr: None, text, clause: String::new(), ..derived.clone() }, value))
    }
}
