//! Reads an own sheet, and keeps track of what each of its lines rests on.

use super::cases::Cases;
use super::condition::Condition;
use super::inequality::Inequality;
use super::table::Lookup;
use super::term::Term;
use super::{OwnSheet, Step};
use crate::calc::{Expr, Line, Origin, Symbol, Text};
use crate::diag::Diagnostic;
use crate::model::register::{Failure, Lowered};
use crate::project::schema::sheet as schema;
use crate::project::{Either, Name, Named, Scope, Table, check_symbol};
use std::collections::BTreeMap;

/// The most conditions under `valid_if`.
const MOST_CONDITIONS: usize = 50;

/// What a sheet has, be it a calculation or a check.
pub struct Keys<'a> {
    pub values: &'a Table<Either<Name, schema::Line>>,
    pub valid_if: &'a [Name],
    pub criterion: Option<&'a Name>,
}

/// What a line has beside its value.
pub struct Heading<'a> {
    pub symbol: &'a Name,
    unit: Option<&'a Name>,
    description: &'a str,
    source: &'a str,
}

/// One of the sheet's own symbols.
struct Defined {
    /// How many steps are done once it has its value.
    after: usize,
    /// The station's values that it rests on.
    rests_on: Vec<String>,
}

/// Reads one sheet in a scope, in which the station's values are NaN.
pub struct SheetReader<'a> {
    scope: &'a mut Scope,
    defined: BTreeMap<String, Defined>,
    imported: Vec<Line>,
    /// The station's values that the sheet names, each where it is first named.
    pub station_values: Vec<Name>,
    /// Those that the line being read rests on. Once the sheet is read they are the criterion's, the demand's first.
    pub rests_on: Vec<String>,
    /// How many steps must be done before what is being read can be worked out.
    needs_steps: usize,
    /// Whether the sheet has a range of validity, outside which its formulas need have no value.
    is_guarded: bool,
}

impl<'a> SheetReader<'a> {
    /// The sheet's own symbols are added to the scope.
    pub fn new(scope: &'a mut Scope) -> Self {
        let (station_values, rests_on) = (Vec::new(), Vec::new());
        Self {
            scope,
            defined: BTreeMap::new(),
            imported: Vec::new(),
            station_values,
            rests_on,
            needs_steps: 0,
            is_guarded: false,
        }
    }

    /// Nothing if anything is wrong, which is added to `errors` unless it has been reported elsewhere.
    pub fn read(&mut self, keys: &Keys, errors: &mut Vec<Diagnostic>) -> Option<OwnSheet> {
        self.is_guarded = !keys.valid_if.is_empty();
        let mut failures = Vec::new();
        let mut steps = Vec::new();
        for (symbol, given) in &keys.values.0 {
            self.rests_on.clear();
            let step = self.step(symbol, given.as_ref());
            self.define(symbol, step.as_ref().ok(), steps.len() + 1);
            match step {
                Ok(step) => steps.push(step),
                Err(failure) => failures.push(failure),
            }
        }
        if let Err(failure) = self.insert_validity(keys.valid_if, &mut steps) {
            failures.push(failure);
        }
        self.rests_on.clear();
        let mut criterion = None;
        if let Some(given) = keys.criterion {
            match Inequality::read(given, &self.free_symbol(), self) {
                Ok(read) => criterion = Some(read),
                Err(failure) => failures.push(failure),
            }
        }
        let is_whole = failures.is_empty();
        errors.extend(failures.into_iter().filter_map(Failure::cause));
        is_whole.then(|| OwnSheet { imported: std::mem::take(&mut self.imported), steps, criterion })
    }

    /// The symbol for the utilisation. The engineer's own `u` keeps its name and its value.
    fn free_symbol(&self) -> String {
        let mut symbol = String::from("u");
        while self.defined.contains_key(&symbol) {
            symbol.push_str("_check");
        }
        symbol
    }

    fn step(&mut self, symbol: &Name, given: Option<&Either<Name, schema::Line>>) -> Lowered<Step> {
        check_symbol(symbol)?;
        let line = match given.ok_or_else(Failure::default)? {
            Either::Full(line) => line,
            Either::Short(value) => {
                return self.plain(&Heading { symbol, unit: None, description: "", source: "" }, value);
            }
        };
        let heading =
            Heading { symbol, unit: line.unit.as_ref(), description: &line.description, source: &line.source };
        match (&line.value, &line.cases, &line.table) {
            (Some(value), None, None) => self.plain(&heading, value),
            (None, Some(cases), None) => Cases::read(&heading, cases, self).map(Step::Cases),
            (None, None, Some(table)) => Lookup::read(&heading, table, self).map(|read| Step::Table(Box::new(read))),
            _ => {
                let message = format!("`{symbol}` needs one of `value`, `cases` and `table`, and only one");
                Err(Diagnostic::at(symbol.place, message).into())
            }
        }
    }

    /// A line with one formula.
    fn plain(&mut self, heading: &Heading, value: &Name) -> Lowered<Step> {
        let term = self.formula(heading, value)?;
        let Some(mut line) = self.worked_out(&term, Some(heading))? else { return Ok(Step::Formula(term)) };
        // A result is quoted with its name as its source.
        let is_quoted = |expr: &mut Expr| matches!(expr, Expr::Name(source) if source.name.contains('.'));
        if let Some(Expr::Name(source)) = line.definition.expr.take_if(is_quoted) {
            line.definition.clause = source.name;
            line.origin = line.arguments.pop().map_or(Origin::Own, |quoted| Origin::Line(quoted.line));
        }
        Ok(Step::Fixed(line))
    }

    /// Makes a symbol known to the lines below it. One with an error is known to have none to report.
    fn define(&mut self, symbol: &Name, step: Option<&Step>, after: usize) {
        let unknown = |pattern: &Line| Line { value: f64::NAN, ..pattern.clone() };
        let line = match step {
            Some(Step::Fixed(line)) => Some(line.clone()),
            Some(Step::Formula(term)) => Some(unknown(&term.line)),
            Some(Step::Cases(cases)) => Some(unknown(cases.pattern())),
            Some(Step::Table(lookup)) => Some(unknown(lookup.pattern())),
            Some(Step::Validity(_)) | None => None,
        };
        self.scope.define(symbol.text.clone(), line.map(|line| Named { line, place: symbol.place }));
        self.defined.insert(symbol.text.clone(), Defined { after, rests_on: self.rests_on.clone() });
    }

    /// Puts each condition right after the last line that it names, so that it guards all that it can.
    fn insert_validity(&mut self, given: &[Name], steps: &mut Vec<Step>) -> Lowered<()> {
        if let Some(surplus) = given.get(MOST_CONDITIONS) {
            let message = format!("`valid_if` takes at most {MOST_CONDITIONS} conditions");
            return Err(Diagnostic::at(surplus.place, message).into());
        }
        let mut conditions = Vec::new();
        for condition in given {
            self.needs_steps = 0;
            let condition = Condition::read(condition, self)?;
            conditions.push((self.needs_steps.min(steps.len()), condition));
        }
        conditions.sort_by_key(|(after, _)| *after);
        for (after, condition) in conditions.into_iter().rev() {
            steps.insert(after, Step::Validity(condition));
        }
        Ok(())
    }

    /// Notes what the names in an expression stand for.
    fn note_names(&mut self, text: &Name) -> Lowered<()> {
        let expr = self.scope.parse(&text.text, text.place)?;
        let mut rests_on = Vec::new();
        for symbol in expr.names() {
            let name = &symbol.name;
            if let Some(defined) = self.defined.get(name) {
                self.needs_steps = self.needs_steps.max(defined.after);
                rests_on.extend(defined.rests_on.iter().cloned());
                continue;
            }
            let Some(Named { line, .. }) = self.scope.get(name) else { continue };
            if line.value.is_nan() {
                rests_on.push(name.clone());
                if self.station_values.iter().all(|known| known.text != *name) {
                    self.station_values.push(Name { text: name.clone(), place: text.place });
                }
            } else if self.imported.iter().all(|known| known.definition.symbol != *symbol) {
                let mut line = line.clone();
                line.definition.symbol = line.as_argument(&Symbol::new(name.as_str())).symbol;
                self.imported.push(line);
            }
        }
        for name in rests_on {
            if !self.rests_on.contains(&name) {
                self.rests_on.push(name);
            }
        }
        Ok(())
    }

    /// An expression as the formula of a line, or else as a part of one. It need not have a value.
    fn term(&mut self, text: &Name, heading: Option<&Heading>) -> Lowered<Term> {
        self.note_names(text)?;
        let line = self.line(text, heading, Scope::outline)?;
        Ok(Term { line, text: text.text.clone(), place: text.place })
    }

    fn line(&self, text: &Name, heading: Option<&Heading>, evaluate: Evaluate) -> Lowered<Line> {
        let (symbol, unit, description, source) = match heading {
            Some(heading) => (heading.symbol.text.as_str(), heading.unit, heading.description, heading.source),
            None => (text.text.as_str(), None, "", ""),
        };
        let line = evaluate(self.scope, symbol, text, unit, Text::same(description));
        let mut line = line.map_err(|error| Failure(error.map(Box::new)))?;
        line.definition.clause = source.into();
        Ok(line)
    }

    /// The line of a term that is the same in every run. It is an error if that has no finite value, unless the
    /// range of validity may stop the sheet before it.
    fn worked_out(&self, term: &Term, heading: Option<&Heading>) -> Lowered<Option<Line>> {
        if term.line.arguments.iter().any(|argument| argument.value.is_nan()) {
            return Ok(None);
        }
        match self.line(&Name { text: term.text.clone(), place: term.place }, heading, Scope::formula) {
            Err(_) if self.is_guarded => Ok(None),
            line => line.map(Some),
        }
    }

    /// The formula of a line, or of one of its cases.
    pub(super) fn formula(&mut self, heading: &Heading, text: &Name) -> Lowered<Term> {
        self.term(text, Some(heading))
    }

    /// A side of a comparison, or what a table is read by.
    pub(super) fn operand(&mut self, text: &Name) -> Lowered<Term> {
        self.term(text, None)
    }

    /// As an operand, but with NaN as its value unless it is the same in every run.
    pub(super) fn side_of_criterion(&mut self, text: &Name) -> Lowered<Term> {
        let mut term = self.operand(text)?;
        if self.worked_out(&term, None)?.is_none() {
            term.line.value = f64::NAN;
        }
        Ok(term)
    }

    /// An entry of a table. Its values have the heading of their line.
    pub(super) fn constant(&mut self, text: &Name, heading: Option<&Heading>) -> Lowered<Term> {
        let term = self.term(text, heading)?;
        if self.worked_out(&term, heading)?.is_none() {
            let error = Diagnostic::at(text.place, "an entry of a table must be a fixed value");
            return Err(error
                .hint("write a number, a parameter or a formula in those; `cases` can choose among formulas")
                .into());
        }
        Ok(term)
    }

    /// A term's expression, with any number in it as it was typed.
    pub(super) fn parse(&self, term: &Term) -> Lowered<Expr> {
        Ok(self.scope.parse(&term.text, term.place)?)
    }
}

/// How a scope makes a line of an expression, with its symbol, its unit and its description.
type Evaluate = fn(&Scope, &str, &Name, Option<&Name>, Text) -> Result<Line, Option<Diagnostic>>;
