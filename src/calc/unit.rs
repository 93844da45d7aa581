//! Dimensions and units. Inside the program every value is in m, kN, s, K and radians, so stresses are in kN/m².

use std::f64::consts::PI;

/// One megapascal in the internal units.
pub const MPA: f64 = 1e3;
/// One day in the internal units.
pub const DAY: f64 = 86_400.0;

/// The exponents of length, force, time, temperature and angle.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Dim([i8; 5]);

impl Dim {
    pub const NONE: Dim = Dim([0; 5]);
    pub const ANGLE: Dim = Dim([0, 0, 0, 0, 1]);
    const LENGTH: Dim = Dim([1, 0, 0, 0, 0]);
    const FORCE: Dim = Dim([0, 1, 0, 0, 0]);
    const MOMENT: Dim = Dim([1, 1, 0, 0, 0]);
    const STRESS: Dim = Dim([-2, 1, 0, 0, 0]);
    const MASS: Dim = Dim([-1, 1, 2, 0, 0]);
    const TIME: Dim = Dim([0, 0, 1, 0, 0]);
    const FREQUENCY: Dim = Dim([0, 0, -1, 0, 0]);
    const TEMPERATURE: Dim = Dim([0, 0, 0, 1, 0]);

    /// The dimension of a product (`sign` 1) or a quotient (`sign` -1).
    #[inline]
    pub fn times(self, other: Dim, sign: i8) -> Dim {
        if other == Dim::NONE {
            return self;
        }
        Dim(std::array::from_fn(|i| self.0[i].saturating_add(other.0[i].saturating_mul(sign))))
    }

    /// The dimension of a power, if its exponents are whole.
    pub fn power(self, exponent: f64) -> Option<Dim> {
        if self == Dim::NONE {
            return Some(self);
        }
        let raised = self.0.map(|e| f64::from(e) * exponent);
        raised
            .iter()
            .all(|e| (e - e.round()).abs() < 1e-9 && e.abs() < 60.0)
            .then(|| Dim(raised.map(|e| e.round() as i8)))
    }

    /// The unit in which a value of this dimension is shown when nobody chose one.
    pub fn usual_unit(self) -> Unit {
        if let Some(unit) =
            ["", "kNm", "Hz", "t", "t/m", "kg/m3", "deg"].iter().map(|u| Unit::of(u)).find(|u| u.dim == self)
        {
            return unit;
        }
        let factors = |sign: i8| {
            let named = [(1, "kN"), (0, "m"), (2, "s"), (3, "K"), (4, "rad")];
            let powers = named.iter().map(|&(i, name)| (name, self.0[i].saturating_mul(sign))).filter(|(_, e)| *e > 0);
            powers.map(|(name, e)| format!("{name}{}", superscript(e.into()))).collect::<Vec<_>>()
        };
        let above = factors(1).join("·");
        let mut label = if above.is_empty() { "1".to_owned() } else { above };
        for below in factors(-1) {
            label = format!("{label}/{below}");
        }
        Unit { label, scale: 1.0, dim: self }
    }

    /// The dimension in words, for messages.
    pub fn describe(self) -> String {
        match self {
            Dim::NONE => "a plain number".into(),
            Dim::LENGTH => "a length".into(),
            Dim::FORCE => "a force".into(),
            Dim::MOMENT => "a moment".into(),
            Dim::STRESS => "a stress or an area load".into(),
            Dim::MASS => "a mass".into(),
            Dim::TIME => "a time".into(),
            Dim::TEMPERATURE => "a temperature".into(),
            Dim::ANGLE => "an angle".into(),
            _ => format!("a value in {}", self.usual_unit().label),
        }
    }
}

/// A unit: how it is printed, its size in the internal units, and its dimension.
#[derive(Debug, Clone, PartialEq)]
pub struct Unit {
    pub label: String,
    pub scale: f64,
    pub dim: Dim,
}

/// Each unit's spellings, the printed one first.
const UNITS: &[(&[&str], f64, Dim)] = &[
    (&["mm"], 1e-3, Dim::LENGTH),
    (&["cm"], 1e-2, Dim::LENGTH),
    (&["dm"], 1e-1, Dim::LENGTH),
    (&["m"], 1.0, Dim::LENGTH),
    (&["km"], 1e3, Dim::LENGTH),
    (&["N"], 1e-3, Dim::FORCE),
    (&["kN"], 1.0, Dim::FORCE),
    (&["MN"], 1e3, Dim::FORCE),
    (&["Nmm"], 1e-6, Dim::MOMENT),
    (&["Nm"], 1e-3, Dim::MOMENT),
    (&["kNm"], 1.0, Dim::MOMENT),
    (&["MNm"], 1e3, Dim::MOMENT),
    (&["Pa"], 1e-3, Dim::STRESS),
    (&["kPa"], 1.0, Dim::STRESS),
    (&["MPa"], MPA, Dim::STRESS),
    (&["GPa"], 1e6, Dim::STRESS),
    (&["kg"], 1e-3, Dim::MASS),
    (&["t"], 1.0, Dim::MASS),
    (&["s"], 1.0, Dim::TIME),
    (&["h", "hour", "hours"], 3600.0, Dim::TIME),
    (&["d", "day", "days", "døgn", "dager"], DAY, Dim::TIME),
    (&["weeks", "week", "uker"], 7.0 * DAY, Dim::TIME),
    (&["years", "year", "år"], 365.0 * DAY, Dim::TIME),
    (&["Hz"], 1.0, Dim::FREQUENCY),
    (&["K"], 1.0, Dim::TEMPERATURE),
    (&["°C", "C", "degC", "℃"], 1.0, Dim::TEMPERATURE),
    (&["°", "deg", "degree", "degrees"], PI / 180.0, Dim::ANGLE),
    (&["rad"], 1.0, Dim::ANGLE),
    (&["mrad"], 1e-3, Dim::ANGLE),
    (&["%"], 1e-2, Dim::NONE),
    (&["‰", "permille"], 1e-3, Dim::NONE),
];

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// An exponent in raised digits; nothing for 1.
pub fn superscript(exponent: i32) -> String {
    let raise = |c: char| c.to_digit(10).map_or('⁻', |digit| SUPERSCRIPTS[digit as usize]);
    if exponent == 1 { String::new() } else { exponent.to_string().chars().map(raise).collect() }
}

/// The value of a raised digit.
pub fn raised_digit(c: char) -> Option<u32> {
    SUPERSCRIPTS.iter().position(|&s| s == c).map(|digit| digit as u32)
}

impl Unit {
    pub const NONE: Unit = Unit { label: String::new(), scale: 1.0, dim: Dim::NONE };

    /// Its label as a report prints it. Only the long units of time are words.
    pub fn label_in(&self, language: super::Language) -> String {
        match language {
            super::Language::En => self.label.clone(),
            super::Language::Nb => self.label.replace("years", "år").replace("weeks", "uker"),
        }
    }

    /// Every spelling of a simple unit, for suggestions.
    pub fn spellings() -> impl Iterator<Item = &'static str> {
        UNITS.iter().flat_map(|(names, ..)| names.iter().copied())
    }

    /// Reads a unit such as `kN/m2`, `N/mm²`, `m^4` or `1/K`. The empty text is a plain number.
    pub fn parse(text: &str) -> Option<Unit> {
        let text = text.trim();
        if text.is_empty() || text == "-" {
            return Some(Unit::NONE);
        }
        let (mut unit, mut rest) = match text.strip_prefix("1/") {
            Some(_) => (Unit::NONE, &text[1..]),
            None => Unit::factor(text)?,
        };
        while let Some(operator) = rest.chars().next() {
            let (next, after) = Unit::factor(rest[operator.len_utf8()..].trim_start())?;
            unit = unit.joined(operator == '/', &next);
            rest = after;
            if !matches!(operator, '/' | '*' | '·' | ' ') {
                return None;
            }
        }
        Some(unit)
    }

    /// A unit that is spelt in the program's own source.
    pub fn of(text: &str) -> Unit {
        Unit::parse(text).unwrap_or_else(|| unreachable!("`{text}` is not a unit"))
    }

    /// Reads one unit with its exponent from the start of the text, and returns what follows it.
    pub(super) fn factor(text: &str) -> Option<(Unit, &str)> {
        let is_letter = |c: char| c.is_alphabetic() || matches!(c, '°' | '%' | '‰' | '℃' | '_');
        let (word, mut rest) = text.split_at(text.find(|c| !is_letter(c)).unwrap_or(text.len()));
        let (names, scale, dim) = UNITS.iter().find(|(names, ..)| names.contains(&word))?;
        let mut exponent = 1;
        let raised = rest.strip_prefix('^').unwrap_or(rest);
        let negative = if raised.len() < rest.len() { raised.strip_prefix('-') } else { raised.strip_prefix('⁻') };
        let mut digits = negative.unwrap_or(raised).chars();
        if let Some(digit) = digits.next().and_then(|c| c.to_digit(10).or(raised_digit(c))) {
            exponent = digit as i32 * if negative.is_some() { -1 } else { 1 };
            rest = digits.as_str();
        }
        if rest.starts_with(|c: char| c.is_alphanumeric() || c == '_' || c == '.') {
            return None;
        }
        let label = format!("{}{}", names[0], superscript(exponent));
        // In `kNm2` the exponent belongs to the metre alone, as engineers write a bending stiffness.
        if *dim == Dim::MOMENT && exponent > 1 {
            let length = if word.ends_with("mm") { 1e-3_f64 } else { 1.0 };
            return Some((
                Unit { label, scale: scale * length.powi(exponent - 1), dim: Dim([exponent as i8, 1, 0, 0, 0]) },
                rest,
            ));
        }
        Some((Unit { label, scale: scale.powi(exponent), dim: dim.power(exponent.into())? }, rest))
    }

    /// The unit of a quotient, in its simplest spelling.
    pub fn per(&self, other: &Unit) -> Unit {
        let usual = self.dim.times(other.dim, -1).usual_unit();
        match usual.label.strip_prefix('m').filter(|_| self.label == "mm") {
            Some("/kN") => Unit::of("mm/kN"),
            Some(_) => Unit::of("mm*m/kN"),
            None => usual,
        }
    }

    /// This unit divided or multiplied by another.
    pub(super) fn joined(&self, divide: bool, other: &Unit) -> Unit {
        let left = if self.label.is_empty() { "1" } else { &self.label };
        Unit {
            label: format!("{left}{}{}", if divide { '/' } else { '·' }, other.label),
            scale: if divide { self.scale / other.scale } else { self.scale * other.scale },
            dim: self.dim.times(other.dim, if divide { -1 } else { 1 }),
        }
    }
}

/// A value in the internal units, with its dimension.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Quantity {
    pub value: f64,
    pub dim: Dim,
    /// Whether no unit had a part in it, so that it takes the unit of the key it is given for.
    pub bare: bool,
}

impl Quantity {
    pub fn plain(value: f64) -> Self {
        Self { value, dim: Dim::NONE, bare: true }
    }

    /// A value that is already in the internal units, and has the dimension of `unit`.
    pub fn like(value: f64, unit: &Unit) -> Self {
        Self { value, dim: unit.dim, bare: unit.label.is_empty() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spellings_of_one_unit_agree() {
        for text in ["N/mm2", "N/mm²", "N/mm^2", "MN/m2", "N·mm^-2", "N mm⁻²"] {
            let unit = Unit::of(text);
            assert_eq!(unit.dim, Dim::STRESS, "{text}");
            assert!((unit.scale / MPA - 1.0).abs() < 1e-12, "{text}");
        }
        assert_eq!(Unit::of("kNm2").dim, Unit::of("kN*m2").dim);
        assert_eq!(Unit::of("1/K").label, "1/K");
        assert!(["kn", "m22", "kN/", "kN+m"].iter().all(|text| Unit::parse(text).is_none()));
    }

    #[test]
    fn usual_units_read_back() {
        for text in ["kN/m3", "m4", "1/K", "m/s", "kNm/rad", "kg/m", "kN*m2"] {
            let usual = Unit::of(text).dim.usual_unit();
            assert_eq!(Unit::of(&usual.label), usual);
        }
    }
}
