//! The conditions that prose chooses its words by, or relies on.

use super::verdict::{self, Standing};
use super::{Quotable, Request};
use crate::calc::is_name_character;
use crate::diag::{Diagnostic, Place};
use crate::project::Name;
use std::cmp::Ordering::{self, Equal, Greater, Less};

/// The signs of comparison, each with the orders for which it holds. A sign stands before those that it contains.
const SIGNS: [(&str, &[Ordering]); 9] = [
    ("<=", &[Less, Equal]),
    (">=", &[Greater, Equal]),
    ("!=", &[Less, Greater]),
    ("==", &[Equal]),
    ("≤", &[Less, Equal]),
    ("≥", &[Greater, Equal]),
    ("<", &[Less]),
    (">", &[Greater]),
    ("=", &[Equal]),
];

/// Whether a condition holds.
pub enum Answer {
    Yes,
    No,
    /// It cannot be told, as these subjects are not checked, provisional or without a value.
    Open(Vec<String>),
}

/// Tests joined by `and` and `or`, of which `and` binds the closer.
pub struct Condition<'a> {
    pub written: &'a str,
    /// It holds if all the tests of any one of these do.
    alternatives: Vec<Vec<Test>>,
}

struct Test {
    is_negated: bool,
    question: Question,
}

/// What a test asks. A subject is as it was written, with its scenario and with single spaces.
enum Question {
    Passes(String),
    Fails(String),
    IsOpen(String),
    /// The subject, and the name of a use class or `none`.
    IsClass(String, String),
    Compares {
        sides: [String; 2],
        orders: &'static [Ordering],
    },
}

impl From<bool> for Answer {
    fn from(holds: bool) -> Self {
        if holds { Self::Yes } else { Self::No }
    }
}

impl Answer {
    fn negated(self) -> Self {
        match self {
            Self::Yes => Self::No,
            Self::No => Self::Yes,
            open => open,
        }
    }

    fn and(self, other: Self) -> Self {
        match (self, other) {
            (Self::No, _) | (_, Self::No) => Self::No,
            (Self::Open(first), Self::Open(second)) => Self::Open([first, second].concat()),
            (Self::Yes, answer) | (answer, Self::Yes) => answer,
        }
    }

    fn or(self, other: Self) -> Self {
        self.negated().and(other.negated()).negated()
    }
}

/// One spelling for each subject, so that two tests on it can be matched.
fn subject(written: &str) -> String {
    let (scenario, name) = written.split_once(':').unwrap_or(("", written));
    let name = name.trim();
    let name = if name == "verdict" { "project" } else { name.strip_suffix(".verdict").unwrap_or(name) };
    if scenario.is_empty() { name.into() } else { format!("{}: {name}", scenario.trim()) }
}

impl Test {
    fn parse(words: &[&str]) -> Option<Self> {
        let (is_negated, words) = match words {
            ["not", rest @ ..] => (true, rest),
            _ => (false, words),
        };
        let is_subject = |about: &[&str]| about.last().is_some_and(|last| !last.ends_with('=') && *last != "is");
        let question = match words {
            [about @ .., "passes" | "pass"] if is_subject(about) => Question::Passes(subject(&about.join(" "))),
            [about @ .., "fails" | "fail"] if is_subject(about) => Question::Fails(subject(&about.join(" "))),
            [about @ .., "is" | "are", "open" | "provisional"] if is_subject(about) => {
                Question::IsOpen(subject(&about.join(" ")))
            }
            _ => Self::comparison(&words.join(" "))?,
        };
        Some(Self { is_negated, question })
    }

    fn comparison(written: &str) -> Option<Question> {
        if let Some((about, class)) = written.split_once(" is ").filter(|(about, _)| about.ends_with(verdict::CLASS)) {
            return Some(Question::IsClass(subject(about), class.into()));
        }
        let (sign, orders) = SIGNS.into_iter().find(|(sign, _)| written.contains(sign))?;
        let (left, right) = written.split_once(sign)?;
        let sides = [left, right].map(|side| side.trim().to_owned());
        let is_whole = |side: &String| !side.is_empty() && SIGNS.iter().all(|(sign, _)| !side.contains(sign));
        sides.iter().all(is_whole).then_some(Question::Compares { sides, orders })
    }

    fn answer(&self, results: &dyn Quotable, place: Place) -> Result<Answer, Diagnostic> {
        let name = |text: &String| Name { text: text.clone(), place };
        let answer = match &self.question {
            Question::Passes(about) => (results.standing(&name(about))? == Standing::Passes).into(),
            Question::Fails(about) => match results.standing(&name(about))? {
                Standing::Passes => Answer::No,
                Standing::Fails => Answer::Yes,
                Standing::PartlyChecked | Standing::NotChecked => Answer::Open(vec![about.clone()]),
            },
            Question::IsOpen(about) => verdict::is_open(results, &name(about))?.into(),
            Question::IsClass(about, wanted) => {
                let class = results.use_class(&name(about))?;
                // What is open can only lower a class, so a higher one is ruled out and this one is not yet shown.
                match (class.is(&name(wanted))?, class.is_open()) {
                    (true, true) => Answer::Open(vec![about.clone()]),
                    (is_wanted, _) => is_wanted.into(),
                }
            }
            Question::Compares { sides, orders } => compare(results, sides.each_ref().map(name), orders)?,
        };
        Ok(if self.is_negated { answer.negated() } else { answer })
    }
}

/// The subjects that keep an expression from having a settled value.
fn open_in(results: &dyn Quotable, expression: &Name) -> Vec<String> {
    if results.words_for(expression).is_some() {
        return vec![expression.text.clone()];
    }
    let (scenario, formula) = match expression.text.split_once(':') {
        Some((scenario, formula)) => (format!("{}: ", scenario.trim()), formula),
        None => (String::new(), expression.text.as_str()),
    };
    let mut open = Vec::new();
    for word in formula.split(|c| !is_name_character(c)) {
        let name = Name { text: format!("{scenario}{word}"), place: expression.place };
        if let Some(check) = results.check_of(&name).filter(|check| check.verdict.is_none()) {
            open.push(format!("{scenario}checks.{}", check.id));
        }
    }
    open
}

fn compare(results: &dyn Quotable, sides: [Name; 2], orders: &[Ordering]) -> Result<Answer, Diagnostic> {
    let open = Vec::from_iter(sides.iter().flat_map(|side| open_in(results, side)));
    if !open.is_empty() {
        return Ok(Answer::Open(open));
    }
    let left = results.value_of(&sides[0], None)?;
    let right = results.value_of(&sides[1], None)?;
    let kinds = [left.definition.unit.dim, right.definition.unit.dim];
    if kinds[0] != kinds[1] && sides.iter().all(|side| side.text != "0") {
        let message = format!("{} cannot be compared with {}", kinds[0].describe(), kinds[1].describe());
        return Err(Diagnostic::at(sides[0].place, message).hint("give each number its unit"));
    }
    // Two values that differ by round-off alone, as 0.3 m and 300 mm may, are equal.
    let is_equal = (left.value - right.value).abs() <= 1e-12 * left.value.abs();
    Ok(orders.contains(&if is_equal { Equal } else { left.value.total_cmp(&right.value) }).into())
}

impl<'a> Condition<'a> {
    /// The error is the part that is no test.
    pub fn parse(written: &'a str) -> Result<Self, String> {
        let words = Vec::from_iter(written.split_whitespace());
        let mut alternatives = Vec::new();
        for alternative in words.split(|word| *word == "or") {
            let mut tests = Vec::new();
            for test in alternative.split(|word| *word == "and") {
                tests.push(Test::parse(test).ok_or_else(|| test.join(" "))?);
            }
            alternatives.push(tests);
        }
        Ok(Self { written, alternatives })
    }

    /// Every test is made, so that a wrong name is found whatever the others give.
    pub fn answer(&self, results: &dyn Quotable, place: Place) -> Result<Answer, Diagnostic> {
        let mut any = Answer::No;
        for tests in &self.alternatives {
            let mut all = Answer::Yes;
            for test in tests {
                all = all.and(test.answer(results, place)?);
            }
            any = any.or(all);
        }
        Ok(any)
    }

    /// What its tests ask of the results.
    pub fn requests(&self, place: Place) -> Vec<Request> {
        let name = |text: &String| Name { text: text.clone(), place };
        let mut requests = Vec::new();
        for test in self.alternatives.iter().flatten() {
            let request = match &test.question {
                Question::IsOpen(about) if about.ends_with(verdict::CLASS) => Request::UseClass(name(about), None),
                Question::IsOpen(about) if about.starts_with("limits.") => Request::Value(name(about), None),
                Question::Passes(about) | Question::Fails(about) | Question::IsOpen(about) => {
                    Request::Verdict(name(about))
                }
                Question::IsClass(about, class) => Request::UseClass(name(about), Some(name(class))),
                Question::Compares { sides: [left, right], .. } => {
                    requests.push(Request::Value(name(left), None));
                    Request::Value(name(right), None)
                }
            };
            requests.push(request);
        }
        requests
    }

    /// The subjects for which it tells a pass from something open. Words that follow such a test are written with that in mind.
    pub fn settled_subjects(&self) -> Vec<String> {
        let mut subjects = Vec::new();
        for test in self.alternatives.iter().flatten() {
            if let Question::Passes(about) | Question::IsOpen(about) = &test.question {
                subjects.push(about.clone());
            }
        }
        subjects
    }
}
