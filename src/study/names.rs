//! The names by which an expression refers to results and to the values of other calculations.

use crate::calc::is_name_character;
use crate::project::Node;

/// The part of the results that a name begins in.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Group {
    /// The constants of the catalogue's sections.
    Sections,
    /// The forces and motions of the project's own model.
    Effects,
    /// Those of a further model.
    Models,
    Checks,
    Classification,
}

/// The first key of each group of results.
const GROUPS: [(&str, Group); 9] = [
    ("load_cases", Group::Effects),
    ("stages", Group::Effects),
    ("traffic", Group::Effects),
    ("combinations", Group::Effects),
    ("tendons", Group::Effects),
    ("models", Group::Models),
    ("sections", Group::Sections),
    ("checks", Group::Checks),
    ("classification", Group::Classification),
];

/// The name of a result, which is its path in the JSON results.
#[derive(Debug, Clone, Copy)]
pub struct ResultName<'a> {
    pub group: Group,
    /// As it was written.
    pub whole: &'a str,
    /// What follows its first key.
    pub rest: &'a str,
}

impl<'a> ResultName<'a> {
    pub fn parse(whole: &'a str) -> Option<Self> {
        let (first, rest) = whole.split_once('.')?;
        let (_, group) = GROUPS.iter().find(|(key, _)| *key == first)?;
        (!rest.is_empty()).then_some(Self { group: *group, whole, rest })
    }

    /// Whether the models must be solved before it has a value.
    pub fn needs_solution(&self) -> bool {
        self.group != Group::Sections
    }

    /// Whether the checks must have been made.
    pub fn needs_checks(&self) -> bool {
        matches!(self.group, Group::Checks | Group::Classification)
    }

    /// Whether the checks must also have been rated.
    pub fn needs_rating(&self) -> bool {
        match self.group {
            Group::Classification => true,
            Group::Checks => self.rest.ends_with(".rating_factor"),
            Group::Sections | Group::Effects | Group::Models => false,
        }
    }

    /// Whether it is a value of a check of the entry or calculation of that name.
    pub fn is_of_check(&self, entry: &str) -> bool {
        self.group == Group::Checks && crate::project::after(self.rest, entry).is_some()
    }

    /// Its path among the forces and motions of the model of that name, if it lies there. The project's own has no name.
    pub fn path_in(&self, model: &str) -> Option<&'a str> {
        match self.group {
            Group::Effects if model.is_empty() => Some(self.whole),
            Group::Models if !model.is_empty() => crate::project::after(self.rest, model),
            _ => None,
        }
    }
}

/// What some expressions refer to, beyond the parameters.
#[derive(Debug, Default)]
pub struct References<'a> {
    pub results: Vec<ResultName<'a>>,
    /// The values of calculations and derived actions, as `NAME.symbol`.
    pub values: Vec<&'a str>,
}

impl<'a> References<'a> {
    /// Those of every expression in a block.
    pub fn of_block(block: &'a Node) -> Self {
        Self::among(block.words())
    }

    pub fn of_expressions(expressions: impl IntoIterator<Item = &'a str>) -> Self {
        Self::among(expressions.into_iter().flat_map(|text| text.split(|c| !is_name_character(c))))
    }

    fn among(names: impl Iterator<Item = &'a str>) -> Self {
        let mut references = Self::default();
        for name in names {
            if let Some(result) = ResultName::parse(name) {
                references.results.push(result);
            } else if name.contains('.') {
                references.values.push(name);
            }
        }
        references
    }

    /// Whether they take a value from a calculation.
    pub fn use_calculation(&self, calculation: &str) -> bool {
        self.values.iter().any(|value| crate::project::after(value, calculation).is_some())
    }

    /// Whether they take a value from one of a calculation's checks.
    pub fn use_checks_of(&self, calculation: &str) -> bool {
        self.results.iter().any(|name| name.is_of_check(calculation))
    }

    pub fn need_checks(&self) -> bool {
        self.results.iter().any(ResultName::needs_checks)
    }

    pub fn need_rating(&self) -> bool {
        self.results.iter().any(ResultName::needs_rating)
    }
}
