//! One expression of an own sheet, and why a run can stop.

use crate::calc::{Definition, Expr, Fault, Line, Number, Sheet, Text, Unit, text};
use crate::diag::{Diagnostic, Place};

/// Why a sheet has no result.
#[derive(Debug, Clone)]
pub enum Halt {
    /// A value lies outside a table, the cases of a line, or what the sheet is valid for.
    OutOfRange { place: Place, reason: Text },
    /// An expression, quoted as it was typed, cannot be worked out.
    NoValue { place: Place, expression: String, fault: Fault },
}

impl Halt {
    /// As an error in the input.
    pub fn diagnostic(self) -> Diagnostic {
        match self {
            Self::OutOfRange { place, reason } => Diagnostic::at(place, reason.en.replace('\u{a0}', " ")),
            Self::NoValue { place, fault, .. } => Diagnostic::from_fault(place, fault),
        }
    }
}

/// An expression whose dimension is known.
#[derive(Clone)]
pub struct Term {
    /// It has no expression if it is a plain number, and then holds its value.
    pub line: Line,
    /// As it was typed.
    pub text: String,
    pub place: Place,
}

impl Term {
    pub fn unit(&self) -> &Unit {
        &self.line.definition.unit
    }

    pub fn is_number(&self) -> bool {
        self.line.definition.expr.is_none()
    }

    /// A zero without a unit, which fits any dimension.
    pub fn is_bare_zero(&self) -> bool {
        self.is_number() && self.line.value == 0.0 && self.unit().label.is_empty()
    }

    /// As a part of a larger expression.
    pub fn expr(&self) -> Expr {
        self.line.definition.expr.clone().unwrap_or_else(|| literal(self.line.value, self.unit()))
    }

    /// Its value with the symbols that a sheet holds.
    pub fn value(&self, sheet: &Sheet) -> Result<f64, Halt> {
        let Definition { expr: Some(expr), unit, .. } = &self.line.definition else { return Ok(self.line.value) };
        let halt = |fault| Halt::NoValue { place: self.place, expression: self.text.clone(), fault };
        let result = expr.evaluate(&|symbol| sheet.quantity(symbol)).map_err(halt)?;
        if result.dim != unit.dim && !(result.bare && result.value == 0.0) {
            return Err(halt(Fault::new(format!("this is {}, not {}", result.dim.describe(), unit.dim.describe()))));
        }
        Ok(result.value)
    }

    /// Writes it as a line.
    pub fn enter(&self, sheet: &mut Sheet) -> Result<(), Halt> {
        let value = self.value(sheet)?;
        sheet.given(&self.line.definition, value);
        Ok(())
    }

    /// Refuses to hold it against a value of another dimension.
    pub fn comparable_with(&self, other: &Term) -> Result<(), Diagnostic> {
        let dimensions = [self, other].map(|term| term.unit().dim);
        if dimensions[0] == dimensions[1] || self.is_bare_zero() || other.is_bare_zero() {
            return Ok(());
        }
        let [first, second] = dimensions.map(|dimension| dimension.describe());
        let error = Diagnostic::at(other.place, format!("cannot compare {first} with {second}"));
        let lacks_unit = [self, other].iter().any(|term| term.is_number() && term.unit().label.is_empty());
        Err(if lacks_unit { error.hint("give the plain number its unit") } else { error })
    }
}

/// A value in the internal units as a number in an expression.
pub fn literal(value: f64, unit: &Unit) -> Expr {
    Expr::Literal(value / unit.scale, unit.clone())
}

/// Values this close, as a share of the larger, are equal. Round-off must not decide a case.
const ROUND_OFF: f64 = 1e-9;

pub fn are_equal(a: f64, b: f64) -> bool {
    (a - b).abs() <= ROUND_OFF * a.abs().max(b.abs())
}

/// A value with its unit, to as many figures as tell it from each of some others that it differs from.
pub fn worded(value: f64, unit: &Unit, others: &[f64]) -> Text {
    let round = |value: f64, figures| Number::natural(value / unit.scale, figures);
    let tells_apart = |&figures: &usize| {
        let looks_the_same = |other: f64| round(other, figures).value() == round(value, figures).value();
        others.iter().all(|&other| are_equal(value, other) || !looks_the_same(other))
    };
    let figures = (crate::calc::FIGURES..12).find(tells_apart).unwrap_or(12);
    with_unit(&round(value, figures), unit)
}

/// A number with its unit and all its figures.
pub fn typed_number(value: f64, unit: &Unit) -> Text {
    with_unit(&Number::typed(value / unit.scale), unit)
}

fn with_unit(number: &Number, unit: &Unit) -> Text {
    let space = if matches!(unit.label.as_str(), "" | "°") { "" } else { "\u{a0}" };
    text!("{}{}{}", "{}{}{}", number, space, unit.label)
}
