//! What prose asks of the results between double braces: values, verdicts, and conditions on them.

mod condition;
mod passage;
mod typed;
mod value;
mod verdict;

use super::markdown::Doubt;
use crate::calc::{Language, Line, Text, text};
use crate::diag::{Concern, Diagnostic, Place};
use crate::project::{Index, Name};
use condition::{Answer, Condition};
use passage::{Branch, Piece, Tag};
use typed::TypedVerdicts;
pub use verdict::{QuotedCheck, Standing, UseClass};

/// The results that prose can quote. Each name may have a scenario before it, as in `repaired: checks.beam`.
pub trait Quotable {
    /// The language of the report.
    fn language(&self) -> Language;

    /// The words that stand in place of a number, as for a search that found none.
    fn words_for(&self, expression: &Name) -> Option<Text>;

    /// The value of an expression.
    fn value_of(&self, expression: &Name, unit: Option<&Name>) -> Result<Line, Diagnostic>;

    /// Whether a name is that of a parameter, of a value on a sheet or of a search.
    fn has_value(&self, name: &Name) -> bool;

    /// What has been shown of `project`, or of the checks that `checks.` and the beginning of their ids name.
    fn standing(&self, subject: &Name) -> Result<Standing, Diagnostic>;

    /// The use class of the run that a name is about.
    fn use_class(&self, name: &Name) -> Result<UseClass, Diagnostic>;

    /// The check whose utilisation an expression is, if it is no more than that.
    fn check_of(&self, utilisation: &Name) -> Option<QuotedCheck>;

    /// Whether an expression is a rating factor that something open could lower.
    fn is_provisional(&self, expression: &Name) -> bool;
}

/// One thing that a text asks of the results.
pub enum Request {
    /// An expression, and the unit to print it in.
    Value(Name, Option<Name>),
    /// The verdict on a subject.
    Verdict(Name),
    /// The use class, and the name that it is compared with.
    UseClass(Name, Option<Name>),
}

/// A text with its quotes replaced and its words chosen.
#[derive(Default)]
pub struct Written {
    pub text: String,
    /// Each of them stops a build.
    pub errors: Vec<Diagnostic>,
    /// Where the words may have gone stale.
    pub doubts: Vec<Doubt>,
}

/// Writes one text out.
struct Writer<'a> {
    /// Without them, each value is 0 and the first words of each choice are taken.
    results: Option<&'a dyn Quotable>,
    index: &'a Index,
    place: Place,
    written: Written,
    typed: TypedVerdicts,
}

/// A text as the report prints it.
pub fn written(text: &Name, index: &Index, results: Option<&dyn Quotable>) -> Written {
    let typed = TypedVerdicts::default();
    let mut writer = Writer { results, index, place: text.place, written: Written::default(), typed };
    match passage::parse(&text.text) {
        Ok(pieces) => writer.pieces(&pieces),
        Err(fault) => writer.refuse(fault.written, Diagnostic::at(text.place, fault.message).hint(fault.hint)),
    }
    writer.written.doubts.extend(writer.typed.contradictions());
    writer.written
}

/// All that a text asks of the results, in every branch. A text that cannot be read asks nothing.
pub fn requests(text: &Name) -> Vec<Request> {
    let mut requests = Vec::new();
    let pieces = passage::parse(&text.text).unwrap_or_default();
    let mut pending = Vec::from_iter(&pieces);
    while let Some(piece) = pending.pop() {
        match piece {
            Piece::Words(_) => {}
            Piece::Quote(tag) => {
                let (expression, form) = tag.expression_and_form(text.place);
                requests.push(verdict::request(expression, form));
            }
            Piece::Expect(_, condition) => requests.extend(condition.requests(text.place)),
            Piece::Choice(branches) => {
                for branch in branches {
                    requests.extend(branch.condition.iter().flat_map(|condition| condition.requests(text.place)));
                    pending.extend(&branch.pieces);
                }
            }
        }
    }
    requests
}

impl Writer<'_> {
    fn pieces(&mut self, pieces: &[Piece]) {
        for piece in pieces {
            match piece {
                Piece::Words(words) => self.words(words),
                Piece::Quote(tag) => self.quote(tag),
                Piece::Expect(tag, condition) => self.expect(tag, condition),
                Piece::Choice(branches) => self.choose(branches),
            }
        }
    }

    /// The spaces on both sides of a tag that prints nothing count as one.
    fn words(&mut self, words: &str) {
        let follows_space = self.written.text.ends_with(' ') && !self.written.text.ends_with("  ");
        let words = if follows_space { words.trim_start_matches(' ') } else { words };
        self.written.text.push_str(words);
        self.typed.add_words(words);
    }

    fn quote(&mut self, tag: &Tag) {
        let Some(results) = self.results else { return self.written.text.push('0') };
        let (expression, form) = tag.expression_and_form(self.place);
        let printed = match verdict::quoted(results, &expression, form.as_ref()) {
            Ok(Some(words)) => Ok(words.get(results.language()).to_owned()),
            Ok(None) => value::quoted(results, &expression, form.as_ref()),
            Err(error) => Err(error),
        };
        match printed {
            Ok(printed) => self.written.text.push_str(&printed),
            Err(error) => {
                self.written.text.push('0');
                self.refuse_tag(tag, error);
            }
        }
        self.typed.add_quote(tag.written, results.check_of(&expression));
    }

    fn expect(&mut self, tag: &Tag, condition: &Condition) {
        let stated = condition.written.split_whitespace().collect::<Vec<_>>().join(" ");
        let words = match self.answer(tag, condition) {
            Answer::Yes => return,
            Answer::No => text!(
                "The text relies on “{}”, which does not hold. Its words may be out of date.",
                "Teksten forutsetter «{}», som ikke stemmer. Ordlyden kan være utdatert.",
                stated
            ),
            Answer::Open(subjects) => text!(
                "The text relies on “{}”, which cannot be told while {} is open.",
                "Teksten forutsetter «{}», som ikke kan avgjøres så lenge {} er uavklart.",
                stated,
                subjects.join(", ")
            ),
        };
        self.doubt(tag, words);
    }

    /// Writes the first branch whose condition holds. What is not checked does not fail, but it must not reach words that
    /// were meant for a pass: a branch is withheld if an earlier one was skipped over something that no condition has settled.
    fn choose(&mut self, branches: &[Branch]) {
        let mut open = Vec::new();
        let mut settled = Vec::new();
        for branch in branches {
            if let Some(condition) = &branch.condition {
                settled.extend(condition.settled_subjects());
                match self.answer(&branch.tag, condition) {
                    Answer::Yes => {}
                    Answer::No => continue,
                    Answer::Open(subjects) => {
                        open.extend(subjects);
                        continue;
                    }
                }
            }
            match open.iter().find(|subject| !settled.contains(subject)) {
                Some(subject) => self.withhold(&branches[0].tag, subject),
                None => self.pieces(&branch.pieces),
            }
            return;
        }
    }

    fn withhold(&mut self, tag: &Tag, subject: &str) {
        let language = self.results.map(|results| results.language()).unwrap_or_default();
        self.written.text.push_str(text!("(undecided)", "(uavklart)").get(language));
        let words = text!(
            "The text has no words for the case that {} is open, so it reads “undecided” there. Add a branch with “{} is open”.",
            "Teksten har ingen ordlyd for tilfellet at {} er uavklart, så den viser «uavklart» der. Legg til en gren med «{} is open».",
            subject,
            subject
        );
        self.doubt(tag, words);
    }

    fn answer(&mut self, tag: &Tag, condition: &Condition) -> Answer {
        let Some(results) = self.results else { return Answer::Yes };
        condition.answer(results, self.place).unwrap_or_else(|error| {
            self.refuse_tag(tag, error);
            Answer::Yes
        })
    }

    fn doubt(&mut self, tag: &Tag, text: Text) {
        self.written.doubts.push(Doubt { concern: Concern::StaleText, words: tag.written.into(), text });
    }

    fn refuse_tag(&mut self, tag: &Tag, error: Diagnostic) {
        self.refuse(tag.written, error.hint(format!("this arose in `{}`", tag.written)));
    }

    /// Notes an error on the line that holds some words.
    fn refuse(&mut self, words: &str, error: Diagnostic) {
        let location = self.index.locate_words(self.place, words).map(Box::new);
        self.written.errors.push(Diagnostic { location, ..error });
    }
}
