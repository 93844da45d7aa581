//! Reads numbers, units and expressions as people type them.

mod hiding;

use super::closest;
use super::expr::{Expr, Fault, Function, Operator, Symbol};
use super::unit::{Unit, raised_digit};
use hiding::Reading;

/// The most operators and brackets in one expression, which also bounds the depth of its tree.
const MOST_OPERATIONS: usize = 200;

/// Parses an expression. `is_name` tells a parameter from a unit of the same spelling in `5 kN / m`.
pub fn parse(text: &str, is_name: &dyn Fn(&str) -> bool) -> Result<Expr, Fault> {
    read(text, is_name).map(|(expr, _)| expr)
}

impl Expr {
    /// The words of an expression that may be a unit or a name, with how each is read. None if it is no expression.
    pub fn doubtful_words(text: &str, is_name: &dyn Fn(&str) -> bool) -> Vec<Reading> {
        read(text, is_name).map(|(_, doubts)| doubts).unwrap_or_default()
    }
}

fn read(text: &str, is_name: &dyn Fn(&str) -> bool) -> Result<(Expr, Vec<Reading>), Fault> {
    let clean: String = text
        .replace("**", "^")
        .chars()
        .map(|c| match c {
            '−' | '–' | '‐' | '‑' => '-',
            '×' | '·' | '⋅' => '*',
            'º' | '˚' => '°',
            c if c.is_whitespace() => ' ',
            c => c,
        })
        .collect();
    let mut parser = Parser { rest: clean.trim(), is_name, operations: 0, calls: 0, doubts: Vec::new() };
    let expr = parser.sum()?;
    match parser.rest.trim_start() {
        "" => Ok((expr, parser.doubts)),
        rest => Err(Fault::new(format!("cannot read `{rest}` in `{}`", clean.trim()))
            .hint("write a number with its unit, as in `650 mm`, or an expression, as in `2 * L`")),
    }
}

struct Parser<'a> {
    rest: &'a str,
    is_name: &'a dyn Fn(&str) -> bool,
    operations: usize,
    /// How many argument lists are open. Inside one, a comma is no decimal sign.
    calls: usize,
    /// The words so far that may be a unit or a name.
    doubts: Vec<Reading>,
}

impl<'a> Parser<'a> {
    fn eat(&mut self, token: &str) -> bool {
        self.rest = self.rest.trim_start();
        self.rest.strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn take(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let (taken, rest) = self.rest.split_at(self.rest.find(|c| !wanted(c)).unwrap_or(self.rest.len()));
        self.rest = rest;
        taken
    }

    fn chain(
        &mut self,
        operators: [(&str, Operator); 2],
        operand: fn(&mut Self) -> Result<Expr, Fault>,
    ) -> Result<Expr, Fault> {
        let mut left = operand(self)?;
        while let Some((_, operator)) = operators.iter().find(|(token, _)| self.eat(token)) {
            left = Expr::Binary(*operator, Box::new(left), Box::new(operand(self)?));
        }
        Ok(left)
    }

    fn sum(&mut self) -> Result<Expr, Fault> {
        self.chain([("+", Operator::Add), ("-", Operator::Subtract)], Self::product)
    }

    fn product(&mut self) -> Result<Expr, Fault> {
        self.chain([("*", Operator::Multiply), ("/", Operator::Divide)], Self::signed)
    }

    fn signed(&mut self) -> Result<Expr, Fault> {
        self.operations += 1;
        if self.operations > MOST_OPERATIONS {
            return Err(Fault::new(format!("an expression may have at most {MOST_OPERATIONS} terms"))
                .hint("name its parts under `parameters`"));
        }
        if self.eat("-") {
            return Ok(Expr::Negate(Box::new(self.signed()?)));
        }
        if self.eat("+") {
            return self.signed();
        }
        let base = self.atom()?;
        let exponent = if let Some(digit) = self.rest.chars().next().and_then(raised_digit) {
            self.rest = &self.rest[self.rest.chars().next().map_or(0, char::len_utf8)..];
            Expr::Literal(digit.into(), Unit::NONE)
        } else if self.eat("^") {
            self.signed()?
        } else {
            return Ok(base);
        };
        Ok(Expr::Binary(Operator::Power, Box::new(base), Box::new(exponent)))
    }

    fn atom(&mut self) -> Result<Expr, Fault> {
        if self.eat("(") {
            let inner = self.sum()?;
            return self.close().map(|()| inner);
        }
        match self.rest.chars().next() {
            Some(c) if c.is_ascii_digit() || c == '.' => self.literal(),
            Some(c) if c.is_alphabetic() || c == '_' => self.name(),
            Some(c) => Err(Fault::new(format!("expected a number or a name, found `{c}`"))),
            None => Err(Fault::new("a number or a name is missing at the end")),
        }
    }

    fn literal(&mut self) -> Result<Expr, Fault> {
        let number = self.number()?;
        let after_number = self.rest;
        let unit = self.unit()?;
        let written = after_number[..after_number.len() - self.rest.len()].trim();
        if hiding::could_be_product(number, written) && (self.is_name)(written) {
            self.doubt(Reading::AsUnit(written.into()));
        }
        if !unit.label.is_empty() && self.rest.trim_start().starts_with('^') {
            return Err(Fault::new("this power may belong to the unit or to the whole value")
                .hint("write `5 m2` for the unit, or `(5 m)^2` for the value"));
        }
        Ok(Expr::Literal(number, unit))
    }

    fn doubt(&mut self, reading: Reading) {
        if !self.doubts.contains(&reading) {
            self.doubts.push(reading);
        }
    }

    fn close(&mut self) -> Result<(), Fault> {
        if self.eat(")") { Ok(()) } else { Err(Fault::new("a closing bracket is missing")) }
    }

    fn name(&mut self) -> Result<Expr, Fault> {
        let name = self.take(is_name_character);
        if !self.eat("(") {
            return Ok(if matches!(name, "pi" | "π") && !(self.is_name)(name) {
                Expr::Pi
            } else {
                Expr::Name(Symbol::new(name))
            });
        }
        if name == "if" {
            return Err(Fault::new("unknown function `if`")
                .hint("a line of a sheet can choose among formulas with `cases`, each with its `if`"));
        }
        let Some(&(_, function)) = Function::ALL.iter().find(|(known, _)| *known == name) else {
            let known = Function::ALL.map(|(name, _)| name).join(", ");
            return Err(Fault::new(format!("unknown function `{name}`")).hint(format!("the functions are {known}")));
        };
        self.calls += 1;
        let mut arguments = vec![self.sum()?];
        while self.eat(",") || self.eat(";") {
            arguments.push(self.sum()?);
        }
        self.calls -= 1;
        self.close()?;
        if matches!(function, Function::Min | Function::Max) == (arguments.len() == 1) {
            let count = if arguments.len() == 1 { "two or more arguments" } else { "one argument" };
            return Err(Fault::new(format!("`{name}` takes {count}"))
                .hint("inside a function's brackets, write decimals with a point"));
        }
        Ok(Expr::Call(function, arguments))
    }

    fn number(&mut self) -> Result<f64, Fault> {
        let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
        let mut number = self.take(|c| c.is_ascii_digit()).to_owned();
        let could_be_thousands = (1..=3).contains(&number.len()) && !number.starts_with('0');
        let mut grouped = false;
        while could_be_thousands && self.rest.strip_prefix(' ').is_some_and(|after| digits(after) == 3) {
            number.push_str(&self.rest[1..4]);
            self.rest = &self.rest[4..];
            grouped = true;
        }
        let comma = self.rest.strip_prefix(',').filter(|after| digits(after) > 0);
        if let Some(after) = comma {
            let decimals = &after[..digits(after)];
            if self.calls > 0 {
                return Err(Fault::new(format!("`{number},{decimals}` may be one number or two arguments"))
                    .hint(format!("write `{number}.{decimals}` for one, or `{number}, {decimals}` for two")));
            }
            if could_be_thousands && !grouped && decimals.len() == 3 {
                return Err(Fault::new(format!("the comma in `{number},{decimals}` may mark decimals or thousands"))
                    .hint(format!("write `{number}.{decimals}` or `{number}{decimals}`")));
            }
        }
        if let Some(after) = comma.or(self.rest.strip_prefix('.')) {
            self.rest = after;
            number = format!("{number}.{}", self.take(|c| c.is_ascii_digit()));
        }
        if let Some(after) = self.rest.strip_prefix(['e', 'E']) {
            let unsigned = after.strip_prefix(['+', '-']).unwrap_or(after);
            if digits(unsigned) > 0 {
                let (exponent, rest) = self.rest.split_at(self.rest.len() - unsigned.len() + digits(unsigned));
                number.push_str(exponent);
                self.rest = rest;
            }
        }
        number
            .parse()
            .ok()
            .filter(|value: &f64| value.is_finite())
            .ok_or_else(|| Fault::new("expected a finite number"))
    }

    /// The unit after a number, if there is one.
    fn unit(&mut self) -> Result<Unit, Fault> {
        let mut unit = Unit::NONE;
        let ahead = self.rest.trim_start();
        if let Some((first, rest)) = Unit::factor(ahead) {
            (unit, self.rest) = (first, rest);
        } else if ahead.starts_with("1/") {
            self.rest = &ahead[1..];
        } else if ahead.starts_with(char::is_alphabetic) {
            return Err(self.unknown_unit(ahead));
        }
        loop {
            let spaced = self.rest.trim_start();
            let operator = spaced.chars().next().filter(|c| matches!(c, '/' | '*'));
            let ahead = spaced[operator.map_or(0, char::len_utf8)..].trim_start();
            let Some((next, rest)) = Unit::factor(ahead) else { return Ok(unit) };
            let word = &ahead[..ahead.find(|c| !is_name_character(c)).unwrap_or(ahead.len())];
            let divides = operator == Some('/');
            if (self.is_name)(word) {
                // `5 kN/m` is a unit whatever the parameters are called; `5 kN / m`, `2/m` and `5 kN/d` ask them first.
                let is_glued = self.rest.len() - ahead.len() == 1 && !unit.label.is_empty();
                if !is_glued {
                    return Ok(unit);
                }
                if !hiding::is_customary(&unit, divides, word, &next) {
                    self.doubt(Reading::AsName(word.into()));
                    return Ok(unit);
                }
            }
            if unit.label.is_empty() && (!divides || ahead.starts_with(['h', 'd', 't', 's', 'N'])) {
                return Ok(unit);
            }
            (unit, self.rest) = (unit.joined(divides, &next), rest);
        }
    }

    fn unknown_unit(&self, ahead: &str) -> Fault {
        let word = &ahead[..ahead.find(|c| !is_name_character(c)).unwrap_or(ahead.len())];
        let fault = Fault::new(format!("unknown unit `{word}`"));
        if (self.is_name)(word) {
            return fault.hint(format!("to multiply by the parameter, write `* {word}`"));
        }
        match closest(word, Unit::spellings()) {
            Some(unit) => fault.hint(format!("did you mean `{unit}`?")),
            None => fault.hint("units are written like mm, m, kN, kNm, kN/m2, MPa, deg, K and days"),
        }
    }
}

/// Whether a character can be part of a name. The point joins the parts of a result's name.
pub fn is_name_character(c: char) -> bool {
    (c.is_alphanumeric() && raised_digit(c).is_none()) || matches!(c, '_' | '.')
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::calc::Quantity;

    fn value(text: &str) -> Result<f64, Fault> {
        let names = [("L", Quantity::like(16.0, &Unit::of("m"))), ("t", Quantity::like(0.5, &Unit::of("m")))];
        let find = |name: &str| names.iter().find(|(known, _)| *known == name).map(|(_, value)| *value);
        Ok(parse(text, &|name| find(name).is_some())?.evaluate(&|symbol| find(&symbol.name))?.value)
    }

    #[test]
    fn values_as_people_type_them() {
        let cases = [
            ("650 mm", 0.65),
            ("0.6875 * L", 11.0),
            ("12,5 m", 12.5),
            ("30\u{a0}000 kN", 30_000.0),
            ("−5 kN/m²", -5.0),
            ("10 kN/L", 0.625),
            ("10 kN / t", 20.0),
            ("2/t", 4.0),
            ("1.2e-5 /K", 1.2e-5),
            ("1.2e-5 1/K", 1.2e-5),
            ("-2^2", -4.0),
            ("2^-1", 0.5),
            ("L²/8", 32.0),
            ("8 - (3 - 1)", 6.0),
            ("max(1 m, L, 2 m)", 16.0),
            ("sin(30 deg)", 0.5),
            ("5 kN m", 5.0),
            ("0.1 m**2", 0.1),
            ("cos(60º)", 0.5),
            ("sqrt(35 MPa / 1 MPa) - sqrt(0.035 GPa / 1 MPa)", 0.0),
        ];
        for (text, expected) in cases {
            assert!((value(text).unwrap() - expected).abs() < 1e-12, "{text}");
        }
    }

    #[test]
    fn faults_name_their_cause() {
        let cases = [
            ("1,500 kN", "decimals or thousands"),
            ("max(1,5)", "one number or two"),
            ("L + 5 kN", "cannot add a length and a force"),
            ("5 kn", "unknown unit"),
            ("2 L", "unknown unit"),
            ("sqrt(35 MPa)", "cannot raise"),
            ("1 / 0", "no finite value"),
            ("sin(30)", "needs an angle"),
            ("(1 + 2", "bracket"),
            ("0.1 m ^ 2", "the unit or to the whole value"),
            ("1e999", "finite"),
        ];
        for (text, cause) in cases {
            assert!(value(text).unwrap_err().message.contains(cause), "{text}");
        }
        assert!(value(&"(".repeat(100_000)).unwrap_err().message.contains("at most"));
    }

    #[test]
    fn random_text_gives_a_finite_value_or_a_fault() {
        let pieces = [
            "1", "0", "2.5", ",", ".", " ", "e", "-", "+", "*", "/", "^", "(", ")", "m", "kN", "²", "⁻", "L", "min",
            "°", "å", "000",
        ];
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..200_000 {
            let text: String = (0..random.usize(1..9)).map(|_| pieces[random.usize(..pieces.len())]).collect();
            assert!(value(&text).map_or(true, f64::is_finite), "{text}");
            assert!(Unit::parse(&text).is_none_or(|unit| unit.scale > 0.0), "{text}");
        }
    }
}
