//! Calculation sheets: each formula is written once, and gives both the value and the printed line.

use super::expr::{Expr, Fault, Role, Symbol};
use super::number::{FIGURES, Number};
use super::origin::{LineId, Origin};
use super::unit::{Quantity, Unit};
use super::{Text, parse};

/// A symbol with its meaning: a given value, or a formula when it has an expression.
#[derive(Debug, Clone)]
pub struct Definition {
    pub symbol: Symbol,
    pub unit: Unit,
    pub expr: Option<Expr>,
    pub text: Text,
    /// The standard and clause, or where a given value comes from.
    pub clause: String,
}

impl Definition {
    /// Reads `name` or `name = expression`, as spelt in the program's own source.
    pub fn of(formula: &str, unit: &str, clause: &str, text: Text) -> Self {
        let (name, expr) = formula.split_once('=').map_or((formula, None), |(name, expr)| (name, Some(expr)));
        let expr = expr
            .map(|expr| parse(expr, &|name| name != "pi").unwrap_or_else(|fault| unreachable!("{formula}: {fault:?}")));
        Self { symbol: Symbol::built_in(name.trim()), unit: Unit::of(unit), expr, text, clause: clause.into() }
    }
}

/// A value that a formula was fed with.
#[derive(Debug, Clone)]
pub struct Argument {
    pub symbol: Symbol,
    pub value: f64,
    pub unit: Unit,
    /// The line that it was taken from.
    pub line: LineId,
}

/// One evaluated definition.
#[derive(Debug, Clone)]
pub struct Line {
    pub definition: Definition,
    /// In the internal units.
    pub value: f64,
    pub arguments: Vec<Argument>,
    pub id: LineId,
    pub origin: Origin,
}

/// How a value is printed that is not known to be typed.
#[derive(Clone, Copy)]
pub(super) enum Rounding {
    /// In full if a few more figures give it exactly, as it may be an input.
    KeepingExact,
    /// As a result, since the inputs have been marked.
    Always,
}

impl Rounding {
    fn number(self, shown: f64, unit: &Unit, figures: usize) -> Number {
        let natural = Number::natural(shown, figures);
        // A product of partial factors, such as 1.2015, is known by all its figures.
        let is_factor = unit.label.is_empty() && (1.0..2.0).contains(&shown) && natural.figures().len() <= FIGURES + 1;
        match self {
            Self::Always if !is_factor => Number::computed(shown, figures),
            Self::Always | Self::KeepingExact => natural,
        }
    }
}

impl Line {
    pub fn new(definition: Definition, value: f64, arguments: Vec<Argument>) -> Self {
        Self { definition, value, arguments, id: LineId::new(), origin: Origin::Own }
    }

    /// The value in the line's own unit.
    pub fn shown(&self) -> f64 {
        self.value / self.definition.unit.scale
    }

    /// The result as the report prints it, where all that is not marked as typed is rounded.
    pub fn result(&self) -> Number {
        self.result_with(Rounding::Always)
    }

    pub(super) fn result_with(&self, rounding: Rounding) -> Number {
        let Definition { symbol, expr, unit, .. } = &self.definition;
        let typed = self.arguments.first().filter(|argument| argument.symbol.role == Role::Typed);
        match (symbol.role, expr) {
            (Role::Utilisation, _) if expr.is_some() || self.value > 1.0 => Number::utilisation(self.shown(), 3),
            (Role::Typed, None) => Number::typed(self.shown()),
            (_, Some(Expr::Name(_))) if typed.is_some_and(|own| own.unit == *unit) => Number::typed(self.shown()),
            (_, Some(Expr::Name(_))) if typed.is_some() => Number::exact_or_rounded(self.shown(), 10),
            _ => rounding.number(self.shown(), unit, FIGURES),
        }
    }

    /// Whether the check passes, if this line works out its utilisation.
    pub fn passes(&self) -> Option<bool> {
        (self.definition.symbol.is_utilisation() && self.definition.expr.is_some()).then_some(self.value <= 1.0)
    }

    /// This line with those of its given value and its arguments marked as typed for which a test of the shown value holds.
    pub fn with_typed(&self, is_typed: impl Fn(f64) -> bool) -> Self {
        let mut line = self.clone();
        if line.definition.expr.is_none() && is_typed(line.shown()) {
            line.definition.symbol.role = Role::Typed;
        }
        for argument in line.arguments.iter_mut().filter(|argument| is_typed(argument.value / argument.unit.scale)) {
            argument.symbol.role = Role::Typed;
        }
        line
    }

    /// This line's value as a formula takes it under a name.
    pub fn as_argument(&self, name: &Symbol) -> Argument {
        let is_typed = self.definition.symbol.role == Role::Typed;
        let symbol = if is_typed { Symbol::typed(&name.name) } else { name.clone() };
        Argument { symbol, value: self.value, unit: self.definition.unit.clone(), line: self.id }
    }

    /// The arguments, inputs in full and the others with the fewest figures for which a calculator gives the printed result.
    pub(super) fn rounded_arguments(&self, rounding: Rounding) -> Vec<Number> {
        let round = |figures| {
            let number = |argument: &Argument| match argument.symbol.role {
                Role::Typed => Number::typed(argument.value / argument.unit.scale),
                _ => rounding.number(argument.value / argument.unit.scale, &argument.unit, figures),
            };
            self.arguments.iter().map(number).collect::<Vec<_>>()
        };
        let result = self.result_with(rounding);
        let reproduces = |numbers: &Vec<Number>| {
            let lookup = |symbol: &Symbol| {
                let (argument, number) = self.arguments.iter().zip(numbers).find(|(a, _)| a.symbol == *symbol)?;
                Some(Quantity::like(number.value() * argument.unit.scale, &argument.unit))
            };
            let again = self.definition.expr.as_ref().and_then(|expr| expr.evaluate(&lookup).ok());
            // A result that prints short because it is exact is still held to four figures.
            let digit = result.last_digit().min(Number::significant(self.shown(), FIGURES).last_digit());
            let digit = if self.definition.symbol.is_utilisation() { result.last_digit() } else { digit };
            again.is_some_and(|again| (again.value / self.definition.unit.scale - result.value()).abs() <= 0.6 * digit)
        };
        (FIGURES..12).map(round).find(reproduces).unwrap_or_else(|| round(12))
    }
}

/// A row of a traced sheet.
#[derive(Debug, Clone)]
#[expect(clippy::large_enum_variant, reason = "nearly every row is a line")]
pub enum Row {
    Line(Line),
    /// Starts a part of the sheet.
    Heading(Text),
    /// A conclusion, or the condition that chose the next formula.
    Note(Text),
}

/// Named values, and the formulas evaluated on them. Only a traced sheet keeps its rows.
#[derive(Debug, Clone)]
pub struct Sheet {
    values: Vec<(u64, Quantity)>,
    rows: Option<Vec<Row>>,
    fault: Option<Fault>,
}

impl Sheet {
    /// A sheet that will be printed.
    pub fn traced() -> Self {
        Self { rows: Some(Vec::new()), ..Self::silent() }
    }

    /// The same with its utilisation as a plain number, for a check that has no result elsewhere and so cannot pass.
    pub fn without_verdict(mut self) -> Self {
        for row in self.rows.iter_mut().flatten() {
            if let Row::Line(line) = row
                && line.passes() == Some(true)
            {
                line.definition.symbol.role = Role::Other;
            }
        }
        self
    }

    /// A sheet that only computes.
    pub fn silent() -> Self {
        Self { values: Vec::with_capacity(48), rows: None, fault: None }
    }

    /// Enters a value, in the internal units.
    pub fn given(&mut self, definition: &Definition, value: f64) -> f64 {
        if !value.is_finite() {
            self.fail(Fault::new(format!("{} has no finite value", definition.symbol.name)));
        }
        self.enter(definition, value)
    }

    /// Enters a value that has its source elsewhere, which is only worked out when the sheet is traced.
    pub fn given_from(&mut self, definition: &Definition, value: f64, origin: impl FnOnce() -> Origin) -> f64 {
        self.given(definition, value);
        if let Some(line) = self.lines_mut().next_back() {
            line.origin = origin();
        }
        value
    }

    /// Evaluates a formula. After a fault the value is NaN, and [`Sheet::fault`] tells why.
    pub fn calc(&mut self, definition: &Definition) -> f64 {
        let Some(expr) = &definition.expr else { return self.given(definition, f64::NAN) };
        match expr.evaluate(&|symbol| self.quantity(symbol)) {
            Ok(result) if result.dim == definition.unit.dim || (result.bare && result.value == 0.0) => {
                self.enter(definition, result.value)
            }
            Ok(result) => self.fail(Fault::new(format!(
                "{} comes out as {}, but should be {}",
                definition.symbol.name,
                result.dim.describe(),
                definition.unit.dim.describe()
            ))),
            Err(fault) => {
                self.fail(Fault { message: format!("{}: {}", definition.symbol.name, fault.message), ..fault })
            }
        }
    }

    /// Takes over a line that was evaluated elsewhere.
    pub fn adopt(&mut self, line: Line) {
        self.values.push((line.definition.symbol.hash, Quantity::like(line.value, &line.definition.unit)));
        self.record(|_| Row::Line(line));
    }

    pub fn heading(&mut self, text: Text) {
        self.record(|_| Row::Heading(text));
    }

    /// Adds a remark, which is only worded when the sheet is traced.
    pub fn note(&mut self, text: impl FnOnce() -> Text) {
        self.record(|_| Row::Note(text()));
    }

    pub fn is_traced(&self) -> bool {
        self.rows.is_some()
    }

    /// The first formula that could not be evaluated.
    pub fn fault(&self) -> Option<&Fault> {
        self.fault.as_ref()
    }

    pub fn quantity(&self, symbol: &Symbol) -> Option<Quantity> {
        self.values.iter().rev().find(|(hash, _)| *hash == symbol.hash).map(|(_, quantity)| *quantity)
    }

    pub fn rows(&self) -> &[Row] {
        self.rows.as_deref().unwrap_or_default()
    }

    pub fn lines(&self) -> impl DoubleEndedIterator<Item = &Line> {
        self.rows().iter().filter_map(|row| if let Row::Line(line) = row { Some(line) } else { None })
    }

    pub fn lines_mut(&mut self) -> impl DoubleEndedIterator<Item = &mut Line> {
        self.rows.iter_mut().flatten().filter_map(|row| if let Row::Line(line) = row { Some(line) } else { None })
    }

    /// The lines that give a utilisation, the last first.
    pub fn utilisations(&self) -> impl Iterator<Item = &Line> {
        self.lines().rev().filter(|line| line.definition.symbol.is_utilisation())
    }

    /// The latest traced line for a symbol.
    pub fn line(&self, name: &str) -> Option<&Line> {
        self.lines().rev().find(|line| line.definition.symbol.name == name)
    }

    /// The line that a definition would give on this sheet, without entering it.
    pub fn trace(&self, definition: Definition, value: f64) -> Line {
        let argument = |symbol: &Symbol| Some(self.line(&symbol.name)?.as_argument(symbol));
        let arguments = definition.expr.iter().flat_map(Expr::names).filter_map(argument).collect();
        Line::new(definition, value, arguments)
    }

    fn enter(&mut self, definition: &Definition, value: f64) -> f64 {
        self.record(|sheet| Row::Line(sheet.trace(definition.clone(), value)));
        self.values.push((definition.symbol.hash, Quantity::like(value, &definition.unit)));
        value
    }

    fn record(&mut self, row: impl FnOnce(&Self) -> Row) {
        if self.rows.is_some() {
            let row = row(self);
            self.rows.get_or_insert_default().push(row);
        }
    }

    fn fail(&mut self, fault: Fault) -> f64 {
        self.fault.get_or_insert(fault);
        f64::NAN
    }
}

/// A [`Definition`] that is parsed once: formula or symbol, unit, clause, English and Norwegian description.
macro_rules! define {
    ($formula:literal, $unit:literal, $clause:expr, $en:literal, $nb:literal) => {{
        static DEFINITION: std::sync::LazyLock<$crate::calc::Definition> = std::sync::LazyLock::new(|| {
            $crate::calc::Definition::of($formula, $unit, $clause, $crate::calc::Text::fixed($en, $nb))
        });
        &*DEFINITION
    }};
}

/// Evaluates a formula on a sheet: `calc!(sheet, "M = q * L^2 / 8", "kNm", clause, english, norwegian)`.
macro_rules! calc {
    ($sheet:expr, $formula:literal, $unit:literal, $clause:expr, $en:literal, $nb:literal) => {
        $sheet.calc($crate::calc::define!($formula, $unit, $clause, $en, $nb))
    };
}

/// Enters a value on a sheet: `given!(sheet, "L" = span, "m", english, norwegian)`.
macro_rules! given {
    ($sheet:expr, $symbol:literal = $value:expr, $unit:literal, $en:literal, $nb:literal) => {
        $sheet.given($crate::calc::define!($symbol, $unit, "", $en, $nb), $value)
    };
}
pub(crate) use {calc, define, given};

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_wrong_dimension_is_a_fault_and_no_number() {
        let mut sheet = Sheet::silent();
        given!(sheet, "L" = 10.0, "m", "span", "spenn");
        assert!(calc!(sheet, "M = L^2 / 8", "kNm", "", "moment", "moment").is_nan());
        assert!(sheet.fault().unwrap().message.contains("should be a moment"));
    }

    #[test]
    fn a_difference_of_near_values_prints_more_figures() {
        let mut sheet = Sheet::traced();
        given!(sheet, "a" = 1000.0 / 3.0 + 0.01, "m", "a", "a");
        given!(sheet, "b" = 1000.0 / 7.0 + 190.47, "m", "b", "b");
        calc!(sheet, "c = a - b", "m", "", "c", "c");
        let line = sheet.line("c").unwrap();
        let numbers = line.rounded_arguments(Rounding::Always);
        assert!((numbers[0].value() - numbers[1].value() - line.result().value()).abs() < 1e-5);
    }
}
