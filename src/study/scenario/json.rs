//! Scenarios and limits in the JSON results.

use super::limit::Event;
use super::{Comparison, Limit, Outcome, Variations};
use crate::calc::{Definition, Line, Symbol};
use crate::study::results::{Amount, Checked, Rated, checks};
use indexmap::IndexMap;
use serde::Serialize;

#[derive(Serialize)]
pub struct Json<'a> {
    /// A case of a sweep is named `SCENARIO/VALUE, VALUE`.
    scenarios: IndexMap<String, RerunResults<'a>>,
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
struct RerunResults<'a> {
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
    outcome: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    drops_out: Option<CheckAt<'a>>,
    /// The checks that it follows, by their ids or the beginnings that the project lists.
    covers: &'a [String],
    /// A check that it leaves out, and that fails before its answer.
    #[serde(skip_serializing_if = "Option::is_none")]
    fails_first: Option<CheckAt<'a>>,
    leaves_out_transports: bool,
}

/// A check, and the value at which it drops out or fails.
#[derive(Serialize)]
struct CheckAt<'a> {
    check: &'a str,
    at: Amount,
}

impl<'a> Reached<'a> {
    fn new(limit: &'a Limit) -> Self {
        let amount = |value: f64| {
            let definition = Definition {
                symbol: Symbol::new("x"),
                unit: limit.unit.clone(),
                expr: None,
                text: Default::default(),
                clause: String::new(),
            };
            Amount::new(&Line::new(definition, value, Vec::new()))
        };
        let check_at = |event: &'a Event| CheckAt { check: &event.check, at: amount(event.at) };
        let reached = limit.outcome.reached();
        Self {
            vary: &limit.vary,
            amount: reached.map(|event| amount(event.at)),
            governed_by: reached.map(|event| event.check.as_str()),
            outcome: match limit.outcome {
                Outcome::Reached(_) => "reached",
                Outcome::ReachedFromAbove(_) => "reached_from_above",
                Outcome::ExceededFromStart(_) => "exceeded_from_start",
                Outcome::BeyondRange => "beyond_range",
                Outcome::DropsOut(_) => "check_drops_out",
            },
            drops_out: limit.outcome.dropped().map(check_at),
            covers: &limit.covered.ids,
            fails_first: limit.covered.fails_first.as_ref().map(check_at),
            leaves_out_transports: limit.leaves_out_transports,
        }
    }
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
                RerunResults { set, values, checks: checks(&case.study, shown), classification },
            );
        }
        for limit in &self.limits {
            json.limits.insert(&limit.name.text, Reached::new(limit));
        }
        json
    }
}
