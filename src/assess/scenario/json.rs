//! Scenarios and limits in the JSON results.

use super::{Comparison, Variations};
use crate::assess::results::{Amount, Checked, Rated, checks};
use crate::calc::{Definition, Line, Symbol};
use indexmap::IndexMap;
use serde::Serialize;

#[derive(Serialize)]
pub struct Json<'a> {
    /// A case of a sweep is named `SCENARIO/VALUE, VALUE`.
    scenarios: IndexMap<String, Case<'a>>,
    limits: IndexMap<&'a str, Reached<'a>>,
    /// A row without an id is known by its number.
    comparisons: IndexMap<&'a str, IndexMap<String, Compared>>,
}

#[derive(Serialize)]
struct Compared {
    published: Amount,
    computed: Amount,
}

#[derive(Serialize)]
struct Case<'a> {
    set: IndexMap<&'a str, String>,
    values: IndexMap<&'a str, Amount>,
    checks: Vec<Checked<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    classification: Option<Rated>,
}

/// Without a value if the utilisation does not reach 1 in the range.
#[derive(Serialize)]
struct Reached<'a> {
    vary: &'a str,
    #[serde(flatten)]
    amount: Option<Amount>,
    governed_by: Option<&'a str>,
}

impl Variations {
    pub fn json<'a>(&'a self, comparisons: &'a [Comparison]) -> Json<'a> {
        let mut json = Json { scenarios: IndexMap::new(), limits: IndexMap::new(), comparisons: IndexMap::new() };
        for comparison in comparisons {
            let rows = comparison.rows.iter().enumerate().map(|(i, (row, [published, computed]))| {
                (
                    if row.id.is_empty() { (i + 1).to_string() } else { row.id.clone() },
                    Compared { published: Amount::new(published), computed: Amount::new(computed) },
                )
            });
            json.comparisons.insert(&comparison.name.text, rows.collect());
        }
        for (scenario, case) in
            self.scenarios.iter().flat_map(|scenario| scenario.cases.iter().map(move |case| (scenario, case)))
        {
            let shown = |id: &str| case.study.checks().any(|check| check.id == id && scenario.shows(check));
            let set = case.settings.iter().map(|(key, value)| (key.text.as_str(), value.flow())).collect();
            let values =
                case.results.iter().map(|line| (line.definition.symbol.name.as_str(), Amount::new(line))).collect();
            let classification = scenario.is_rated.then(|| Rated::new(&case.study));
            json.scenarios.insert(
                scenario.name_of(case),
                Case { set, values, checks: checks(&case.study, shown), classification },
            );
        }
        for limit in &self.limits {
            let definition = Definition {
                symbol: Symbol::new("x"),
                unit: limit.unit.clone(),
                expr: None,
                text: Default::default(),
                clause: String::new(),
            };
            let amount = limit
                .reached
                .as_ref()
                .map(|(value, _)| Amount::new(&Line { definition, value: *value, arguments: Vec::new() }));
            json.limits.insert(
                &limit.name.text,
                Reached { vary: &limit.vary, amount, governed_by: limit.reached.as_ref().map(|(_, id)| id.as_str()) },
            );
        }
        json
    }
}
