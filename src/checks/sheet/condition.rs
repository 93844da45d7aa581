//! Comparisons joined by `and` and `or`.

use super::reading::SheetReader;
use super::term::{Halt, Term, are_equal, typed_number, worded};
use crate::calc::{Sheet, Text, text};
use crate::diag::{Diagnostic, Place};
use crate::model::register::Lowered;
use crate::project::Name;

/// The most comparisons in one condition.
const MOST_COMPARISONS: usize = 20;

/// How one side stands to the next.
#[derive(Clone, Copy)]
enum Relation {
    AtMost,
    AtLeast,
    Equal,
    Unequal,
    Below,
    Above,
}

impl Relation {
    /// Each spelling. One that begins another comes after it.
    const SIGNS: [(&str, Relation); 10] = [
        ("<=", Self::AtMost),
        (">=", Self::AtLeast),
        ("==", Self::Equal),
        ("!=", Self::Unequal),
        ("≤", Self::AtMost),
        ("≥", Self::AtLeast),
        ("≠", Self::Unequal),
        ("=", Self::Equal),
        ("<", Self::Below),
        (">", Self::Above),
    ];

    fn sign(self) -> char {
        match self {
            Self::AtMost => '≤',
            Self::AtLeast => '≥',
            Self::Equal => '=',
            Self::Unequal => '≠',
            Self::Below => '<',
            Self::Above => '>',
        }
    }

    fn holds(self, left: f64, right: f64) -> bool {
        let is_equal = are_equal(left, right);
        match self {
            Self::AtMost => is_equal || left < right,
            Self::AtLeast => is_equal || left > right,
            Self::Equal => is_equal,
            Self::Unequal => !is_equal,
            Self::Below => !is_equal && left < right,
            Self::Above => !is_equal && left > right,
        }
    }

    /// What stands before the first sign in a text, the sign, and the rest.
    fn split(text: &str) -> Option<(&str, Relation, &str)> {
        for (at, _) in text.char_indices() {
            for (sign, relation) in Self::SIGNS {
                if let Some(rest) = text[at..].strip_prefix(sign) {
                    return Some((&text[..at], relation, rest));
                }
            }
        }
        None
    }
}

/// Two or more sides in a row, as in `0.2 < k <= 1`.
struct Chain {
    sides: Vec<Term>,
    /// One between each side and the next.
    relations: Vec<Relation>,
}

impl Chain {
    fn read(text: &str, place: Place, reader: &mut SheetReader) -> Lowered<Self> {
        let mut texts = Vec::new();
        let mut relations = Vec::new();
        let mut rest = text;
        while let Some((side, relation, after)) = Relation::split(rest) {
            texts.push(side);
            relations.push(relation);
            rest = after;
        }
        texts.push(rest);
        if relations.is_empty() {
            let error = Diagnostic::at(place, format!("`{}` compares nothing", text.trim()));
            return Err(error.hint("write a condition as in `d <= 200 mm`, and join several by `and` or `or`").into());
        }
        let mut sides: Vec<Term> = Vec::new();
        for side in texts {
            let side = reader.operand(&Name { text: side.trim().into(), place })?;
            if let Some(before) = sides.last() {
                before.comparable_with(&side)?;
            }
            sides.push(side);
        }
        Ok(Self { sides, relations })
    }

    fn holds(&self, sheet: &Sheet) -> Result<bool, Halt> {
        let mut left = self.sides[0].value(sheet)?;
        for (relation, side) in self.relations.iter().zip(&self.sides[1..]) {
            let right = side.value(sheet)?;
            if !relation.holds(left, right) {
                return Ok(false);
            }
            left = right;
        }
        Ok(true)
    }

    fn written(&self) -> Text {
        let typed = |side: &Term| {
            if side.is_number() { typed_number(side.line.value, side.unit()) } else { Text::same(side.text.as_str()) }
        };
        let mut written = typed(&self.sides[0]);
        for (relation, side) in self.relations.iter().zip(&self.sides[1..]) {
            written = written.then(&format!(" {} ", relation.sign()), &typed(side));
        }
        written
    }

    /// Adds the value of each side that is more than a number, in the unit of the numbers that it is held against.
    fn list_values(&self, sheet: &Sheet, listed: &mut Vec<Text>) {
        let values = Vec::from_iter(self.sides.iter().filter_map(|side| side.value(sheet).ok()));
        for side in self.sides.iter().filter(|side| !side.is_number()) {
            let Ok(value) = side.value(sheet) else { continue };
            let is_alike = |other: &&Term| other.unit().dim == side.unit().dim && !other.is_bare_zero();
            let alike = self.sides.iter().filter(is_alike);
            let model = alike.clone().find(|other| other.is_number()).or(alike.clone().next()).unwrap_or(side);
            let statement = text!("{} = {}", "{} = {}", side.text, worded(value, model.unit(), &values));
            if !listed.contains(&statement) {
                listed.push(statement);
            }
        }
    }
}

/// It holds if all the chains of one alternative do.
pub struct Condition {
    alternatives: Vec<Vec<Chain>>,
    place: Place,
}

impl Condition {
    pub fn read(given: &Name, reader: &mut SheetReader) -> Lowered<Self> {
        let text = Vec::from_iter(given.text.split_whitespace()).join(" ");
        let signs = text.split(['<', '>', '=', '≤', '≥', '≠']).filter(|side| !side.is_empty()).count();
        if signs > MOST_COMPARISONS + 1 {
            let message = format!("a condition may have at most {MOST_COMPARISONS} comparisons");
            return Err(Diagnostic::at(given.place, message).hint("use a `table` for many ranges").into());
        }
        let mut alternatives = Vec::new();
        for alternative in text.split(" or ") {
            let mut chains = Vec::new();
            for chain in alternative.split(" and ") {
                if chain.matches('(').count() != chain.matches(')').count() {
                    let error = Diagnostic::at(given.place, format!("the brackets of `{chain}` do not match"));
                    return Err(error.hint("brackets cannot group comparisons; `and` binds before `or`").into());
                }
                chains.push(Chain::read(chain, given.place, reader)?);
            }
            alternatives.push(chains);
        }
        Ok(Self { alternatives, place: given.place })
    }

    /// Nothing is worked out once the answer is known, so one comparison can guard the next.
    pub fn holds(&self, sheet: &Sheet) -> Result<bool, Halt> {
        'alternatives: for chains in &self.alternatives {
            for chain in chains {
                if !chain.holds(sheet)? {
                    continue 'alternatives;
                }
            }
            return Ok(true);
        }
        Ok(false)
    }

    /// Says whether it holds, with the values that decide it.
    pub fn statement(&self, sheet: &Sheet, holds: bool) -> Text {
        let join = |parts: Vec<Text>, word: Text| {
            parts.into_iter().reduce(|list, next| list.then(" ", &word).then(" ", &next)).unwrap_or_default()
        };
        let mut alternatives = Vec::new();
        let mut values = Vec::new();
        for chains in &self.alternatives {
            alternatives.push(join(chains.iter().map(Chain::written).collect(), text!("and", "og")));
            for chain in chains {
                chain.list_values(sheet, &mut values);
            }
        }
        let written = join(alternatives, text!("or", "eller"));
        let statement = if holds {
            text!("{} holds", "{} er oppfylt", written)
        } else {
            text!("{} does not hold", "{} er ikke oppfylt", written)
        };
        if values.is_empty() {
            return statement;
        }
        let values = Text::list(values, "; ");
        text!("{}, as {}", "{}, da {}", statement, values)
    }

    /// Stops a sheet that is only valid where it holds.
    pub fn require(&self, sheet: &mut Sheet) -> Result<(), Halt> {
        if !self.holds(sheet)? {
            let statement = self.statement(sheet, false);
            let reason = text!("the sheet is not valid: {}", "arket gjelder ikke: {}", statement);
            return Err(Halt::OutOfRange { place: self.place, reason });
        }
        if sheet.is_traced() {
            let statement = self.statement(sheet, true);
            sheet.note(|| text!("Range of validity: {}.", "Gyldighetsområde: {}.", statement));
        }
        Ok(())
    }
}
