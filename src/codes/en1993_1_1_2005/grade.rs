//! Steel grades, and the yield strength by thickness.

use crate::calc::{Definition, MPA, Sheet, Text, amount, define, text};
use crate::codes::{Status, data};
use serde::Deserialize;
use std::sync::LazyLock;

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Grade {
    pub name: String,
    /// The greatest thickness in mm, and the yield strength in MPa up to it.
    pub steps: Vec<[f64; 2]>,
    pub source: String,
    pub status: Status,
    /// The public work that has the same values, where the status is `confirmed`.
    #[serde(default)]
    pub confirmed_in: String,
    default_from: Option<f64>,
}

static GRADES: LazyLock<Vec<Grade>> = LazyLock::new(|| data(include_str!("grades.yaml")));

impl Grade {
    pub fn names() -> impl Iterator<Item = &'static str> {
        GRADES.iter().map(|grade| grade.name.as_str())
    }

    /// A grade however it is spelt: `St 37`, `st37` or `St. 37`. A quality such as `J2` or `NL` may follow.
    pub fn named(name: &str) -> Option<&'static Grade> {
        const QUALITIES: [&str; 9] = ["", "JR", "J0", "J2", "K2", "N", "NL", "M", "ML"];
        let key = |name: &str| name.to_uppercase().replace(|c: char| !c.is_alphanumeric(), "");
        let name = key(name);
        GRADES.iter().find(|grade| name.strip_prefix(&key(&grade.name)).is_some_and(|rest| QUALITIES.contains(&rest)))
    }

    /// The grade that V413 gives unknown steel in a bridge of that year.
    pub fn of_year(year: f64) -> Option<&'static Grade> {
        GRADES.iter().rfind(|grade| grade.default_from.is_some_and(|first| year >= first))
    }

    /// Enters the yield strength of thin plates, and says what thicker ones have.
    pub fn describe(&self, sheet: &mut Sheet) {
        let steps = self
            .steps
            .iter()
            .map(|&[t, fy]| text!("{} up to {}", "{} opp til {}", amount(fy * MPA, "MPa"), amount(t / 1e3, "mm")));
        sheet.note(|| {
            text!(
                "Yield strength by thickness: {}.",
                "Flytegrense etter tykkelse: {}.",
                Text::list(steps.clone(), "; ")
            )
        });
        self.enter(sheet, self.steps[0][1] * MPA);
    }

    fn enter(&self, sheet: &mut Sheet, fy: f64) -> f64 {
        if !sheet.is_traced() {
            return sheet.given(yield_strength(), fy);
        }
        let text = text!("yield strength of {}", "flytegrense for {}", self.name);
        sheet.given(&Definition { text, clause: self.source.clone(), ..yield_strength().clone() }, fy)
    }
}

fn yield_strength() -> &'static Definition {
    define!("f_y", "MPa", "", "yield strength", "flytegrense")
}

/// Where a steel's yield strength comes from.
#[derive(Debug, Clone, Copy)]
pub enum Yield {
    Grade(&'static Grade),
    /// The same for every thickness.
    Given(f64),
}

impl Yield {
    /// The yield strength of a plate, if the grade has one for its thickness.
    pub fn of_plate(self, thickness: f64) -> Option<f64> {
        match self {
            Yield::Given(fy) => Some(fy),
            Yield::Grade(grade) => {
                grade.steps.iter().find(|[most, _]| thickness <= most / 1e3 + 1e-9).map(|[_, fy]| fy * MPA)
            }
        }
    }

    /// Enters `f_y` for a section whose thickest part is `thickness`.
    pub fn enter(self, sheet: &mut Sheet, thickness: f64) -> Result<f64, Text> {
        match self {
            Yield::Given(fy) => Ok(sheet.given(yield_strength(), fy)),
            Yield::Grade(grade) => match self.of_plate(thickness) {
                Some(fy) => Ok(grade.enter(sheet, fy)),
                None => Err(text!(
                    "{} has no tabulated yield strength at a thickness of {}; give fy",
                    "{} har ingen tabellverdi for flytegrensen ved tykkelsen {}; oppgi fy",
                    grade.name,
                    amount(thickness, "mm")
                )),
            },
        }
    }
}
