//! Tables of concrete and bar grades.

use crate::calc::{Text, text};
use crate::codes::{Status, data};
use serde::Deserialize;
use std::sync::LazyLock;

pub static GRADES: LazyLock<Grades> = LazyLock::new(|| data(include_str!("grades.yaml")));

/// One standard's grades. Strengths are in MPa.
#[derive(Debug, Deserialize)]
pub struct Grades {
    pub concrete: Vec<Grade<ConcreteGrade>>,
    pub bars: Vec<Grade<BarGrade>>,
    #[serde(default)]
    pub concrete_by_year: Vec<Period>,
    #[serde(default)]
    pub bars_by_year: Vec<Period>,
}

#[derive(Debug, Deserialize)]
pub struct Grade<T> {
    pub names: Vec<String>,
    #[serde(flatten)]
    pub values: T,
    #[serde(flatten)]
    pub origin: Origin,
}

#[derive(Debug, Deserialize)]
pub struct Origin {
    pub source: String,
    pub status: Status,
    /// The public work that has the same values, where the status is `confirmed`.
    #[serde(default)]
    pub confirmed_in: String,
}

/// The optional strengths are those of NS 3473.
#[derive(Debug, Clone, Copy, Deserialize)]
pub struct ConcreteGrade {
    pub fck: f64,
    pub fcn: Option<f64>,
    pub ftk: Option<f64>,
    pub ftn: Option<f64>,
}

#[derive(Debug, Clone, Copy, Deserialize)]
pub struct BarGrade {
    pub fyk: f64,
    /// A diameter in mm, and the strength of thicker bars.
    pub thick: Option<[f64; 2]>,
    /// Whether the bars have no ribs.
    #[serde(default)]
    pub plain: bool,
}

/// The grade to assume from a year on.
#[derive(Debug, Deserialize)]
pub struct Period {
    pub from: f64,
    pub grade: String,
    #[serde(flatten)]
    pub origin: Origin,
}

impl<T> Grade<T> {
    /// Finds a grade whatever its case, spaces and points. A decimal point counts, as `B30.0` is not B300.
    pub fn named<'a>(table: &'a [Self], name: &str) -> Option<&'a Self> {
        let is_decimal = |run: &[u8]| run[0].is_ascii_digit() && run[1] == b'.' && run[2].is_ascii_digit();
        if name.as_bytes().windows(3).any(is_decimal) {
            return None;
        }
        let name = name.replace([' ', '.'], "");
        table.iter().find(|grade| grade.names.iter().any(|known| known.eq_ignore_ascii_case(&name)))
    }
}

impl Origin {
    /// The source, and how far it has been checked.
    pub fn describe(&self) -> Text {
        match self.status {
            Status::Confirmed => {
                text!("{}, in agreement with {}", "{}, i samsvar med {}", Text::cited(&self.source), self.confirmed_in)
            }
            Status::Published => text!(
                "{}, as quoted in a published assessment",
                "{}, slik den er gjengitt i en publisert vurdering",
                Text::cited(&self.source)
            ),
            _ => text!(
                "{}, from general knowledge and unchecked",
                "{}, fra allmenn fagkunnskap og ikke kontrollert",
                Text::cited(&self.source)
            ),
        }
    }
}
