//! Prints a formula in symbols and with its values put in, as plain text or as typst mathematics.

mod subscripts;

use super::Language;
use super::expr::{Expr, Function, Operator, Symbol};
use super::number::Number;
use super::sheet::{Argument, Line, Rounding};
use super::unit::Unit;
use subscripts::subscript;

/// How a formula is written out.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Notation {
    /// The syntax of the project file.
    Plain,
    /// Typst mathematics.
    Typst(Language),
}

/// The widest fraction, root or bracket, in characters, that is set in one piece.
/// Anything wider is set on the line, where typst can break it.
const WIDEST: usize = 72;

/// How tightly a printed piece holds together.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Negative,
    Sum,
    Product,
    Power,
    Atom,
}

struct Piece {
    text: String,
    binding: Binding,
    /// An estimate of the printed width, in characters.
    width: usize,
    /// Whether it begins with a minus sign.
    signed: bool,
    /// Whether it is a printed zero, or a product that starts with one. That takes no minus sign.
    is_zero: bool,
}

impl Piece {
    fn atom(text: String, width: usize) -> Self {
        Self { text, binding: Binding::Atom, width, signed: false, is_zero: false }
    }
}

impl Line {
    /// The formula in symbols.
    pub fn symbolic(&self, notation: Notation) -> Option<String> {
        self.symbolic_with(notation, &|name| notation.symbol(name))
    }

    /// The same, with each name as `symbol_for` writes it.
    pub fn symbolic_with(&self, notation: Notation, symbol_for: &dyn Fn(&str) -> String) -> Option<String> {
        // The name of a result is written out in words.
        let width = |name: &str| if name.matches('.').count() > 1 { name.len() } else { name.len().min(6) };
        let name = |symbol: &Symbol| Piece::atom(symbol_for(&symbol.name), width(&symbol.name));
        Some(Printer { notation, name: &name }.print(self.definition.expr.as_ref()?).text)
    }

    /// The formula with its values put in; nothing where that would repeat the formula or the result.
    pub fn substituted(&self, notation: Notation) -> Option<String> {
        self.substituted_with(notation, &|_, printed| printed)
    }

    /// The same, with each printed value passed through `wrap`.
    pub fn substituted_with(&self, notation: Notation, wrap: &dyn Fn(&Argument, String) -> String) -> Option<String> {
        let repeats = |expr: &Expr| match expr {
            Expr::Negate(inner) => {
                matches!(**inner, Expr::Name(_))
                    && self.value <= 0.0
                    && self.arguments[0].unit.scale == self.definition.unit.scale
            }
            _ => matches!(expr, Expr::Name(_)),
        };
        let expr = self.definition.expr.as_ref().filter(|expr| !self.arguments.is_empty() && !repeats(expr))?;
        let numbers = self.rounded_arguments(notation.rounding());
        let name = |symbol: &Symbol| match self.arguments.iter().position(|argument| argument.symbol == *symbol) {
            Some(i) => {
                let piece = notation.quantity(&numbers[i], &self.arguments[i].unit);
                Piece { text: wrap(&self.arguments[i], piece.text), ..piece }
            }
            None => Piece::atom(notation.symbol(&symbol.name), 6),
        };
        Some(Printer { notation, name: &name }.print(expr).text)
    }

    /// The result with its unit.
    pub fn printed_result(&self, notation: Notation) -> String {
        notation.quantity(&self.result_with(notation.rounding()), &self.definition.unit).text
    }
}

/// A typst string literal, in which no character is markup.
pub fn quote(text: &str) -> String {
    let mut quoted = String::with_capacity(text.len() + 2);
    quoted.push('"');
    for c in text.chars() {
        match c {
            '"' | '\\' => quoted.extend(['\\', c]),
            c if c.is_control() => quoted.push_str(&format!("\\u{{{:x}}}", u32::from(c))),
            c => quoted.push(c),
        }
    }
    quoted.push('"');
    quoted
}

fn greek(name: &str) -> Option<char> {
    const NAMES: &str = "alpha beta gamma delta eps zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi omega \
                         epsilon Gamma Delta Theta Lambda Sigma Phi Psi Omega";
    NAMES
        .split_whitespace()
        .zip("αβγδεζηθκλμνξπρστφχψωεΓΔΘΛΣΦΨΩ".chars())
        .find(|(known, _)| *known == name)
        .map(|(_, c)| c)
}

/// One part of a subscript: a Greek letter, or a word in a language.
fn index_in(part: &str, language: Language) -> String {
    greek(part).map_or_else(|| subscript(part, language).to_owned(), String::from)
}

impl Notation {
    /// The report, which is set in typst, marks the inputs on a line before it prints it.
    fn rounding(self) -> Rounding {
        match self {
            Self::Plain => Rounding::KeepingExact,
            Self::Typst(_) => Rounding::Always,
        }
    }

    /// A symbol in running text, which has no subscripts: `gamma_M1` is γM1, and `t_asphalt` is t asphalt.
    pub fn spelt(name: &str, language: Language) -> String {
        /// A longer subscript is a word, and stands apart.
        const LONGEST_ATTACHED: usize = 3;
        let Some((stem, indices)) = name.split_once('_') else {
            return greek(name).map_or(name.to_owned(), String::from);
        };
        let letters = stem.trim_end_matches(|c: char| c.is_ascii_digit());
        let letter = match greek(letters) {
            Some(letter) => format!("{letter}{}", &stem[letters.len()..]),
            None if letters.chars().count() == 1 => stem.to_owned(),
            None => return name.replace('_', " "),
        };
        let indices = Vec::from_iter(indices.split('_').map(|part| index_in(part, language)));
        let space = if indices[0].chars().count() > LONGEST_ATTACHED { " " } else { "" };
        format!("{letter}{space}{}", indices.join(","))
    }

    /// A name as a symbol: `M_c_Rd` has the subscript c,Rd, `gamma` is γ, and `lambda_bar` has a bar.
    pub fn symbol(self, name: &str) -> String {
        let Notation::Typst(language) = self else { return name.to_owned() };
        if let Some((sheet, own)) = name.rsplit_once('.').filter(|(_, own)| own.starts_with(char::is_alphabetic)) {
            return format!("upright({}) {}", quote(&format!("{sheet}.")), self.symbol(own));
        }
        let mut parts = name.split('_').filter(|part| !part.is_empty()).peekable();
        let prefix = parts.next_if(|part| *part == "Delta" && name.len() > 6).map_or("", |_| "Δ ");
        let first = parts.next().unwrap_or(name);
        let (stem, index) = first.split_at(first.trim_end_matches(|c: char| c.is_ascii_digit()).len());
        let letter = greek(stem).or(stem.chars().next().filter(|c| c.is_alphabetic() && stem.len() == c.len_utf8()));
        let Some(letter) = letter else { return format!("upright({})", quote(&name.replace('_', " "))) };
        let base = if parts.next_if_eq(&"bar").is_some() { format!("macron({letter})") } else { letter.to_string() };
        let indices = [index].into_iter().filter(|index| !index.is_empty()).chain(parts);
        let subscript: Vec<_> = indices.map(|part| index_in(part, language)).collect();
        if subscript.is_empty() {
            format!("{prefix}{base}")
        } else {
            format!("{prefix}{base}_{}", quote(&subscript.join(",")))
        }
    }

    fn quantity(self, number: &Number, unit: &Unit) -> Piece {
        let space = if matches!(unit.label.as_str(), "" | "°") { "" } else { " " };
        let (text, width) = match self {
            Notation::Plain => (format!("{}{space}{}", number.plain(), unit.label), 0),
            // One string, so that a decimal comma stays inside its number.
            Notation::Typst(language) => {
                let printed = format!("{}{space}{}", number.print(language), unit.label_in(language));
                (quote(&printed), printed.chars().count())
            }
        };
        let binding = match number.is_negative() {
            true => Binding::Negative,
            false if unit.label.is_empty() && !number.has_exponent() => Binding::Atom,
            false => Binding::Product,
        };
        Piece { text, binding, width, signed: number.is_negative(), is_zero: number.is_zero() }
    }
}

struct Printer<'a> {
    notation: Notation,
    name: &'a dyn Fn(&Symbol) -> Piece,
}

impl Printer<'_> {
    fn print(&self, expr: &Expr) -> Piece {
        match expr {
            Expr::Literal(value, unit) => self.notation.quantity(&Number::typed(*value), unit),
            Expr::Pi => Piece::atom("pi".into(), 1),
            Expr::Name(symbol) => (self.name)(symbol),
            Expr::Negate(inner) => {
                let inner = self.operand(inner, Binding::Product);
                if inner.is_zero {
                    return inner;
                }
                Piece {
                    text: format!("-{}", inner.text),
                    binding: Binding::Negative,
                    width: inner.width + 1,
                    signed: true,
                    is_zero: false,
                }
            }
            Expr::Binary(operator, left, right) => self.binary(*operator, left, right),
            Expr::Call(function, arguments) => self.call(*function, arguments),
        }
    }

    fn is_typst(&self) -> bool {
        self.notation != Notation::Plain
    }

    fn bracket(&self, piece: Piece) -> Piece {
        let (open, close) = if self.is_typst() && piece.width > WIDEST { ("\\( ", " \\)") } else { ("(", ")") };
        Piece::atom(format!("{open}{}{close}", piece.text), piece.width + 2)
    }

    /// An operand that follows an operator, in brackets if it binds less tightly than `least`.
    fn operand(&self, expr: &Expr, least: Binding) -> Piece {
        let piece = self.print(expr);
        if piece.binding < least || piece.signed { self.bracket(piece) } else { piece }
    }

    fn binary(&self, operator: Operator, left: &Expr, right: &Expr) -> Piece {
        let first = self.print(left);
        let (sign, binding, least) = match operator {
            Operator::Add => ("+", Binding::Sum, Binding::Sum),
            Operator::Subtract => (if self.is_typst() { "−" } else { "-" }, Binding::Sum, Binding::Product),
            Operator::Multiply => (if self.is_typst() { "dot" } else { "*" }, Binding::Product, Binding::Product),
            Operator::Divide => (if self.is_typst() { "\\/" } else { "/" }, Binding::Product, Binding::Power),
            Operator::Power => return self.power(first, right),
        };
        if operator == Operator::Divide && self.is_typst() {
            let below = self.print(right);
            let width = first.width.max(below.width);
            if width <= WIDEST {
                return Piece {
                    text: format!("frac({}, {})", first.text, below.text),
                    binding: Binding::Power,
                    width,
                    signed: false,
                    is_zero: first.is_zero,
                };
            }
        }
        let first =
            if first.binding == Binding::Sum && binding == Binding::Product { self.bracket(first) } else { first };
        let second = self.operand(right, least);
        let text = format!("{} {sign} {}", first.text, second.text);
        let is_zero = first.is_zero && binding == Binding::Product;
        Piece { text, binding, width: first.width + second.width + 2, signed: first.signed, is_zero }
    }

    fn power(&self, base: Piece, exponent: &Expr) -> Piece {
        let base = if base.binding < Binding::Atom { self.bracket(base) } else { base };
        let exponent = self.print(exponent);
        let text = match exponent.binding {
            Binding::Atom if !self.is_typst() => format!("{}^{}", base.text, exponent.text),
            _ => format!("{}^({})", base.text, exponent.text),
        };
        Piece { text, binding: Binding::Power, width: base.width + exponent.width, signed: false, is_zero: false }
    }

    fn call(&self, function: Function, arguments: &[Expr]) -> Piece {
        let pieces: Vec<_> = arguments.iter().map(|argument| self.print(argument)).collect();
        let width = pieces.iter().map(|piece| piece.width + 2).sum();
        let texts: Vec<_> = pieces.into_iter().map(|piece| piece.text).collect();
        let name = function.name();
        if !self.is_typst() {
            return Piece::atom(format!("{name}({})", texts.join(", ")), width);
        }
        // A semicolon parts the arguments, because a comma may be the decimal sign.
        let inner = Piece::atom(texts.join(" \\; "), width);
        match function {
            Function::Sqrt if width > WIDEST => self.power(self.bracket(inner), &Expr::Literal(0.5, Unit::NONE)),
            Function::Sqrt => Piece { binding: Binding::Power, ..Piece::atom(format!("sqrt({})", inner.text), width) },
            Function::Abs | Function::Ceil | Function::Floor if width <= WIDEST => {
                Piece::atom(format!("{name}({})", inner.text), width)
            }
            _ => Piece {
                binding: Binding::Power,
                ..Piece::atom(format!("op(\"{name}\") {}", self.bracket(inner).text), width + name.len())
            },
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::calc::{Definition, Sheet, Text, given};

    fn line(formula: &str, unit: &str) -> Line {
        let mut sheet = Sheet::traced();
        given!(sheet, "a" = 1.5, "m", "a", "a");
        given!(sheet, "b" = -2.0, "m", "b", "b");
        given!(sheet, "c" = 4.0, "m", "c", "c");
        given!(sheet, "z" = 0.0, "m", "z", "z");
        sheet.calc(&Definition::of(formula, unit, "", Text::default()));
        sheet.line("x").unwrap().clone()
    }

    #[test]
    fn brackets_keep_the_meaning() {
        let cases = [
            ("x = (a + c) / 2", "m", "(1.5 m + 4 m) / 2"),
            ("x = a - (b - c)", "m", "1.5 m - (-2 m - 4 m)"),
            ("x = b^2", "m2", "(-2 m)^2"),
            ("x = a / (b * c)", "1/m", "1.5 m / (-2 m * 4 m)"),
            ("x = a * b", "m2", "1.5 m * (-2 m)"),
            ("x = -z / a", "", "0 m / (1.5 m)"),
            ("x = -(z + a)", "m", "-(0 m + 1.5 m)"),
            ("x = -(a + c)", "m", "-(1.5 m + 4 m)"),
        ];
        for (formula, unit, printed) in cases {
            assert_eq!(line(formula, unit).substituted(Notation::Plain).unwrap(), printed);
        }
    }

    #[test]
    fn a_decimal_comma_stays_in_its_number() {
        let printed = line("x = sqrt(a / c)", "").substituted(Notation::Typst(Language::Nb));
        assert_eq!(printed.unwrap(), r#"sqrt(frac("1,5 m", "4 m"))"#);
    }

    #[test]
    fn names_become_symbols() {
        let typst = Notation::Typst(Language::En);
        assert_eq!(typst.symbol("lambda_bar_LT"), r#"macron(λ)_"LT""#);
        assert_eq!(typst.symbol("psi0_wind"), r#"ψ_"0,wind""#);
        assert_eq!(typst.symbol("deck_width"), r#"upright("deck width")"#);
        assert_eq!(typst.symbol("wind.q_p"), r#"upright("wind.") q_"p""#);
    }
}
