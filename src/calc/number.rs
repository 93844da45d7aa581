//! How numbers are rounded and written.

use super::Language;
use super::unit::superscript;

/// The significant figures of a printed result.
pub const FIGURES: usize = 4;

/// A rounded number: its digits, and a power of ten for the very large and very small.
#[derive(Debug, Clone, PartialEq)]
pub struct Number {
    /// With a leading `-` and a decimal point where they apply.
    digits: String,
    exponent: i32,
}

impl Number {
    /// Rounds to significant figures, but keeps every digit before the decimal point.
    pub fn significant(value: f64, figures: usize) -> Self {
        if value == 0.0 || !value.is_finite() {
            return Self::decimals(value, 0);
        }
        // The order of magnitude after rounding: 9.9996 becomes 10.00.
        let scientific = format!("{value:.*e}", figures - 1);
        let order: i32 = scientific.rsplit('e').next().and_then(|e| e.parse().ok()).unwrap_or(0);
        let exponent = match order {
            -3..=5 => 0,
            // Section constants are tabulated in millions of mm⁴.
            6..=9 => 6,
            _ => order.div_euclid(3) * 3,
        };
        let decimals = (figures as i32 - 1 - (order - exponent)).max(0);
        Self { exponent, ..Self::decimals(value / libm::pow(10.0, exponent.into()), decimals as usize) }
    }

    pub fn decimals(value: f64, decimals: usize) -> Self {
        let digits = format!("{value:.decimals$}");
        let zero = digits.chars().all(|c| matches!(c, '-' | '0' | '.'));
        Self { digits: if zero { digits.replace('-', "") } else { digits }, exponent: 0 }
    }

    /// The number itself if it has at most six figures, as inputs have; otherwise rounded.
    pub fn natural(value: f64, figures: usize) -> Self {
        let exact = Self::significant(value, 6);
        if (exact.value() - value).abs() <= 1e-12 * value.abs() {
            exact.trimmed()
        } else {
            Self::significant(value, figures)
        }
    }

    /// A result, which is rounded also where more figures would give it exactly. A half goes away from zero.
    pub fn computed(value: f64, figures: usize) -> Self {
        let rounded = Self::significant(value * (1.0 + 1e-13), figures);
        if (rounded.value() - value).abs() <= 1e-12 * value.abs() { rounded.trimmed() } else { rounded }
    }

    /// A value that may be an input: in full if so many figures give it exactly, and otherwise rounded.
    pub fn exact_or_rounded(value: f64, most_figures: usize) -> Self {
        let long = Self::significant(value, most_figures);
        // The margin is the round-off of a change of units.
        if (long.value() - value).abs() <= 1e-15 * value.abs() { long.trimmed() } else { Self::natural(value, FIGURES) }
    }

    /// A number that is known to be typed, to every figure that survives a change of units.
    pub fn typed(value: f64) -> Self {
        Self::significant(value, 14).trimmed()
    }

    /// An input, to every figure that it was given with.
    pub fn given(value: f64) -> Self {
        Self::significant(value, 10).trimmed()
    }

    /// A utilisation, with as many decimals as it takes to show that it is above 1 when it is.
    pub fn utilisation(value: f64, decimals: usize) -> Self {
        let mut candidates = (decimals..15).map(|decimals| Self::decimals(value, decimals));
        candidates.find(|shown| value <= 1.0 || shown.value() > 1.0).unwrap_or_else(|| Self::decimals(value, 16))
    }

    fn trimmed(mut self) -> Self {
        if self.digits.contains('.') {
            self.digits = self.digits.trim_end_matches('0').trim_end_matches('.').to_owned();
        }
        self
    }

    /// What a reader gets who types the printed number into a calculator.
    pub fn value(&self) -> f64 {
        self.plain().parse().unwrap_or(f64::NAN)
    }

    /// The size of the last printed digit.
    pub fn last_digit(&self) -> f64 {
        let decimals = self.digits.split_once('.').map_or(0, |(_, decimals)| decimals.len());
        libm::pow(10.0, f64::from(self.exponent) - decimals as f64)
    }

    /// Its significant figures, without sign or point.
    pub fn figures(&self) -> String {
        self.digits.replace(['-', '.'], "").trim_matches('0').to_owned()
    }

    /// Whether all its printed digits are zeros.
    pub fn is_zero(&self) -> bool {
        self.value() == 0.0
    }

    pub fn is_negative(&self) -> bool {
        self.digits.starts_with('-')
    }

    pub fn has_exponent(&self) -> bool {
        self.exponent != 0
    }

    /// The number as a project file would give it.
    pub fn plain(&self) -> String {
        if self.exponent == 0 { self.digits.clone() } else { format!("{}e{}", self.digits, self.exponent) }
    }

    /// The number as the report prints it: a true minus, grouped thousands, the language's decimal sign.
    pub fn print(&self, language: Language) -> String {
        if !self.value().is_finite() {
            return if self.digits.contains("inf") { "∞" } else { "–" }.into();
        }
        let unsigned = self.digits.trim_start_matches('-');
        let (whole, decimals) = unsigned.split_once('.').unwrap_or((unsigned, ""));
        let mut printed = String::from(if self.is_negative() { "−" } else { "" });
        for (i, digit) in whole.chars().enumerate() {
            if i > 0 && whole.len() > 4 && (whole.len() - i) % 3 == 0 {
                printed.push('\u{202f}');
            }
            printed.push(digit);
        }
        if !decimals.is_empty() {
            printed.push(if language == Language::Nb { ',' } else { '.' });
            printed.push_str(decimals);
        }
        if self.exponent != 0 {
            printed.push_str(&format!("·10{}", superscript(self.exponent)));
        }
        printed
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn results_keep_four_figures() {
        let cases = [(1169.45, "1169"), (9.99996, "10.00"), (-0.012345, "−0.01235"), (123456.7, "123\u{202f}457")];
        for (value, printed) in cases.into_iter().chain([(1.752e9, "1752·10⁶"), (1.2e-5, "12.00·10⁻⁶"), (-0.0, "0")])
        {
            assert_eq!(Number::significant(value, FIGURES).print(Language::En), printed);
        }
        assert_eq!(Number::natural(1.35, FIGURES).print(Language::Nb), "1,35");
        assert_eq!(Number::natural(1.2015, FIGURES).plain(), "1.2015");
    }

    #[test]
    fn a_result_that_comes_out_exact_is_rounded_too() {
        for (value, printed) in [(308.583, "308.6"), (28.125, "28.13"), (-0.46683, "-0.4668"), (1.5, "1.5"), (0.0, "0")]
        {
            assert_eq!(Number::computed(value, FIGURES).plain(), printed);
        }
    }

    #[test]
    fn a_failing_utilisation_never_prints_as_one() {
        assert_eq!(Number::utilisation(1.004, 2).plain(), "1.004");
        assert_eq!(Number::utilisation(1.000_04, 2).plain(), "1.00004");
        assert_eq!(Number::utilisation(0.999, 2).plain(), "1.00");
    }
}
