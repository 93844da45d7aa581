//! Parts a text into its words, its quotes and its choices.

use super::condition::Condition;
use crate::diag::Place;
use crate::project::Name;

/// The deepest nesting of choices.
const DEEPEST: usize = 16;

/// What stands between double braces.
#[derive(Clone, Copy)]
pub struct Tag<'a> {
    /// With its braces.
    pub written: &'a str,
    pub inside: &'a str,
}

impl Tag<'_> {
    /// What a quote names, and the unit or the `plural` after its bar.
    pub fn expression_and_form(&self, place: Place) -> (Name, Option<Name>) {
        let name = |words: &str| Name { text: words.trim().into(), place };
        match self.inside.split_once('|') {
            Some((expression, form)) => (name(expression), Some(name(form))),
            None => (name(self.inside), None),
        }
    }
}

/// A part of a text.
pub enum Piece<'a> {
    Words(&'a str),
    /// A value or a verdict.
    Quote(Tag<'a>),
    /// A condition that the text relies on.
    Expect(Tag<'a>, Condition<'a>),
    /// The branches from an `if` to its `end`.
    Choice(Vec<Branch<'a>>),
}

/// The words that follow an `if`, an `else if` or an `else`.
pub struct Branch<'a> {
    pub tag: Tag<'a>,
    /// A plain `else` has none.
    pub condition: Option<Condition<'a>>,
    pub pieces: Vec<Piece<'a>>,
}

/// Why a text cannot be read.
#[derive(Debug)]
pub struct Fault<'a> {
    /// The words to find its line by.
    pub written: &'a str,
    pub message: String,
    pub hint: &'static str,
}

/// The pieces so far, with the choices that have not reached their `end`.
#[derive(Default)]
struct Parser<'a> {
    outermost: Vec<Piece<'a>>,
    /// The innermost last. Each has at least one branch.
    open: Vec<Vec<Branch<'a>>>,
}

/// What follows a keyword and a space.
fn after_keyword<'a>(text: &'a str, keyword: &str) -> Option<&'a str> {
    text.strip_prefix(keyword).filter(|rest| rest.starts_with(char::is_whitespace)).map(str::trim)
}

fn condition<'a>(tag: Tag<'a>, written: &'a str) -> Result<Condition<'a>, Fault<'a>> {
    Condition::parse(written).map_err(|part| Fault {
        written: tag.written,
        message: format!("`{part}` in `{}` is no condition", tag.written),
        hint: "write one such as `checks.beam passes`, `project fails`, `checks.beam is open`, \
               `classification.class is Bk10` or `checks.beam.bending.utilisation < 0.9`",
    })
}

impl<'a> Parser<'a> {
    fn push(&mut self, piece: Piece<'a>) {
        match self.open.last_mut().and_then(|branches| branches.last_mut()) {
            Some(branch) => branch.pieces.push(piece),
            None => self.outermost.push(piece),
        }
    }

    /// Whether a tag prints nothing of its own. Outside a choice, `else` and `end` may be the names of parameters.
    fn is_silent(&self, tag: Tag) -> bool {
        let starts_with = |keyword| after_keyword(tag.inside, keyword).is_some();
        let is_in_choice = !self.open.is_empty();
        ["if", "else", "expect"].into_iter().any(starts_with) || (is_in_choice && ["else", "end"].contains(&tag.inside))
    }

    fn silent_tag(&mut self, tag: Tag<'a>) -> Result<(), Fault<'a>> {
        let fault = |message: String, hint| Err(Fault { written: tag.written, message, hint });
        if let Some(written) = after_keyword(tag.inside, "expect") {
            self.push(Piece::Expect(tag, condition(tag, written)?));
        } else if let Some(written) = after_keyword(tag.inside, "if") {
            if self.open.len() == DEEPEST {
                let message = format!("this text passes the limit of {DEEPEST} levels of nesting");
                return fault(message, "close each `{{ if … }}` with `{{ end }}`");
            }
            self.open.push(vec![Branch { tag, condition: Some(condition(tag, written)?), pieces: Vec::new() }]);
        } else if tag.inside == "end" {
            let branches = self.open.pop().unwrap_or_default();
            self.push(Piece::Choice(branches));
        } else {
            let condition = match after_keyword(tag.inside, "else") {
                Some(rest) => Some(condition(tag, after_keyword(rest, "if").unwrap_or(rest))?),
                None => None,
            };
            let can_go_on = |branches: &&mut Vec<Branch>| branches.last().is_some_and(|last| last.condition.is_some());
            let Some(branches) = self.open.last_mut().filter(can_go_on) else {
                let message = format!("`{}` follows no `if` or `else if`", tag.written);
                return fault(message, "a plain `{{ else }}` is the last branch before `{{ end }}`");
            };
            branches.push(Branch { tag, condition, pieces: Vec::new() });
        }
        Ok(())
    }
}

/// The words before and after a tag, without its line if it stands alone there. An empty line would end a paragraph.
fn without_own_line<'a>(before: &'a str, after: &'a str, starts_line: bool) -> Option<(&'a str, &'a str)> {
    let before = before.trim_end_matches([' ', '\t']);
    let after = after.trim_start_matches([' ', '\t', '\r']).strip_prefix('\n')?;
    (before.ends_with('\n') || (before.is_empty() && starts_line)).then_some((before, after))
}

pub fn parse(text: &str) -> Result<Vec<Piece<'_>>, Fault<'_>> {
    let mut parser = Parser::default();
    let mut rest = text;
    let mut starts_line = true;
    while let Some(start) = rest.find("{{") {
        let (before, opened) = rest.split_at(start);
        let Some((inside, after)) = opened[2..].split_once("}}") else {
            let message = "a `{{` in this text is not closed by `}}`".into();
            return Err(Fault { written: opened, message, hint: "write a quote as `{{ name }}`" });
        };
        let tag = Tag { written: &opened[..opened.len() - after.len()], inside: inside.trim() };
        let is_silent = parser.is_silent(tag);
        let trimmed = without_own_line(before, after, starts_line).filter(|_| is_silent);
        starts_line = trimmed.is_some();
        let (before, after) = trimmed.unwrap_or((before, after));
        parser.push(Piece::Words(before));
        if is_silent {
            parser.silent_tag(tag)?;
        } else {
            parser.push(Piece::Quote(tag));
        }
        rest = after;
    }
    if let Some(Branch { tag, .. }) = parser.open.last().and_then(|branches| branches.first()) {
        let message = format!("`{}` is not closed", tag.written);
        return Err(Fault { written: tag.written, message, hint: "put `{{ end }}` after the words that depend on it" });
    }
    parser.push(Piece::Words(rest));
    Ok(parser.outermost)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn random_tags_are_read_or_refused_with_words_that_the_text_holds() {
        let parts = [
            "{{",
            "}}",
            "{{ if a passes }}",
            "{{ else }}",
            "{{ end }}",
            "{{ else if not b < ",
            "{{ expect ",
            " and ",
            " or ",
            " is ",
            "open",
            "=",
            "å",
            "\n",
            " ",
        ];
        let mut random = fastrand::Rng::with_seed(3);
        for _ in 0..20_000 {
            let text: String = (0..random.usize(1..12)).map(|_| parts[random.usize(..parts.len())]).collect();
            match parse(&text) {
                Ok(pieces) => assert!(matches!(pieces.last(), Some(Piece::Words(rest)) if text.ends_with(rest))),
                Err(fault) => assert!(fault.written.starts_with("{{") && text.contains(fault.written), "{text:?}"),
            }
        }
    }
}
