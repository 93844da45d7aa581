//! Finds a typed verdict beside a quoted utilisation that contradicts it, as in "it passes at 2.74".
//!
//! It does not understand the text, so it speaks only where the case is plain: the word and the utilisation share a
//! clause that has no other quote, no denial and no supposition.

use super::QuotedCheck;
use crate::calc::text;
use crate::diag::Concern;
use crate::presentation::markdown::Doubt;

/// Words that claim a pass, in English and in Norwegian.
const PASSING: &str = "passes pass passed adequate sufficient satisfied satisfactory ok \
                       holder oppfylt tilstrekkelig tilfredsstillende tilfredsstilt godkjent";
/// Words that claim a failure.
const FAILING: &str =
    "fails fail failed inadequate insufficient overloaded svikter overskredet utilstrekkelig overbelastet";
/// Words after which a clause may mean something else than its verdict.
const HEDGES: &str = "not no never nor neither cannot without if unless until when once before would could may might must \
                      should than only ikke ingen aldri verken uten hvis dersom når før ville kunne kan må bør skal å enn bare";
/// Words that start another clause.
const JOINTS: &str = "and but or while whereas although though except og men eller mens selv unntatt";
/// Words with which a clause goes on after a comma.
const GOING_ON: &str = "at with which so ved med som noe så";

/// A word or a quote of the text.
enum Token {
    /// In lower case, without its signs.
    Word(String),
    Comma,
    /// The end of a sentence, of a line or of a cell.
    Stop,
    Quote(Option<Utilisation>),
}

/// A quoted utilisation.
struct Utilisation {
    /// The quote, to find its line by.
    written: String,
    check: QuotedCheck,
}

/// The words and the quotes of one text, in their order.
#[derive(Default)]
pub struct TypedVerdicts(Vec<Token>);

fn is_among(word: &str, list: &str) -> bool {
    list.split_whitespace().any(|known| known == word)
}

impl TypedVerdicts {
    pub fn add_words(&mut self, words: &str) {
        for (i, line) in words.split('\n').enumerate() {
            // A sentence may run over several lines, but not into the next paragraph or item.
            if i > 0 && line.trim_start().chars().next().is_none_or(|first| "-*+#|".contains(first)) {
                self.0.push(Token::Stop);
            }
            for written in line.split_whitespace() {
                let word = written.trim_matches(|c: char| !c.is_alphanumeric()).to_lowercase();
                let bare = written.trim_end_matches(['*', '_', ')']);
                if !word.is_empty() {
                    self.0.push(Token::Word(if word.ends_with("n't") { "not".into() } else { word }));
                }
                if bare.ends_with(['.', ';', '!', '?', '|']) {
                    self.0.push(Token::Stop);
                } else if bare.ends_with(',') {
                    self.0.push(Token::Comma);
                }
            }
        }
    }

    /// `check` is that whose utilisation is quoted, if one is.
    pub fn add_quote(&mut self, written: &str, check: Option<QuotedCheck>) {
        let utilisation = check.map(|check| Utilisation { written: written.into(), check });
        self.0.push(Token::Quote(utilisation));
    }

    pub fn contradictions(&self) -> Vec<Doubt> {
        let mut doubts = Vec::new();
        let mut start = 0;
        for end in 0..=self.0.len() {
            let ends_clause = match (self.0.get(end), self.0.get(end + 1)) {
                (None | Some(Token::Stop), _) => true,
                (Some(Token::Comma), Some(Token::Word(next))) => !is_among(next, GOING_ON),
                (Some(Token::Comma), _) => true,
                (Some(Token::Word(word)), _) => is_among(word, JOINTS),
                (Some(Token::Quote(_)), _) => false,
            };
            if ends_clause {
                doubts.extend(contradiction(&self.0[start..end]));
                start = end + 1;
            }
        }
        doubts
    }
}

fn contradiction(clause: &[Token]) -> Option<Doubt> {
    let mut words = Vec::new();
    let mut quotes = Vec::new();
    for token in clause {
        match token {
            Token::Word(word) => words.push(word.as_str()),
            Token::Quote(quote) => quotes.push(quote),
            Token::Comma | Token::Stop => {}
        }
    }
    let [Some(utilisation)] = quotes[..] else { return None };
    let said = |list: &str| words.iter().copied().find(|word| is_among(word, list));
    let (word, claim) = match (said(PASSING), said(FAILING), said(HEDGES)) {
        (Some(word), None, None) => (word, true),
        (None, Some(word), None) => (word, false),
        _ => return None,
    };
    let truth = match utilisation.check.verdict {
        Some(verdict) if verdict == claim => return None,
        Some(true) => text!("passes", "er oppfylt"),
        Some(false) => text!("fails", "ikke er oppfylt"),
        None => text!("is not fully checked", "ikke er fullstendig kontrollert"),
    };
    let text = text!(
        "The text says “{}” beside the utilisation of {}, which {}. Quote its verdict in place of the word.",
        "Teksten sier «{}» ved utnyttelsen av {}, som {}. Hent inn kontrollens resultat i stedet for ordet.",
        word,
        utilisation.check.id,
        truth
    );
    Some(Doubt { concern: Concern::StaleText, words: utilisation.written.clone(), text })
}
