//! An own sheet as a criterion along a member or at a support.

use super::station::{self, Dependence, StationValue};
use super::{Halt, Keys, OwnSheet, SheetReader, Verdict, claims};
use crate::analysis::component::{MY, MZ, N, T, UZ, VY, VZ};
use crate::calc::{Definition, Line, Sheet, Text, text};
use crate::checks::criterion::{About, Criterion, Demand};
use crate::checks::key::Key;
use crate::codes::{LimitState, Outcome, Rules};
use crate::diag::Diagnostic;
use crate::exhibit::Exhibit;
use crate::model::register::{Failure, Lowered};
use crate::project::schema::sheet as schema;
use crate::project::{Name, Named, Scope};
use std::sync::{Arc, LazyLock};

/// The most lines of a sheet that runs at every station.
const MOST_LINES: usize = 200;
/// What stands before a station's value, and before a parameter, where the two have one name.
const HERE: &str = "here.";
const PARAMETERS: &str = "parameters.";
/// The components that a sheet can read, in the order in which the search takes all but the main one.
const COMPONENTS: [usize; 7] = [MY, VZ, N, T, MZ, VY, UZ];

/// A station's value that a sheet names.
struct Input {
    value: &'static StationValue,
    /// Under the name that the sheet uses.
    definition: Definition,
}

struct SheetCheck {
    about: About,
    sheet: OwnSheet,
    inputs: Vec<Input>,
    /// Those that the place has to offer.
    offered: &'static [&'static [StationValue]],
    is_on_member: bool,
    rules: Arc<Rules>,
}

/// The criterion of the entry `name`, on a member or else at a support.
pub fn criterion(
    name: &Name,
    keys: &schema::Check,
    is_on_member: bool,
    scope: &Scope,
    rules: &Arc<Rules>,
) -> Lowered<Box<dyn Criterion>> {
    if let Some((surplus, _)) = keys.values.0.get(MOST_LINES) {
        let error = Diagnostic::at(surplus.place, format!("a sheet under `checks` takes at most {MOST_LINES} lines"));
        return Err(error.hint("work out what is the same at all stations under `parameters`").into());
    }
    let offered = if is_on_member { station::ON_MEMBER } else { station::AT_SUPPORT };
    let (sheet, inputs, decisive) = read(name, keys, offered, scope)?;
    let limit_state = keys.limit_state.unwrap_or(LimitState::Ultimate);
    let forces = Vec::from_iter(decisive.iter().filter_map(|value| value.dependence.force()));
    for claim in &keys.covers.0 {
        claims::validate(claim, limit_state, is_on_member.then_some(&forces))?;
    }
    let read = Vec::from_iter(inputs.iter().filter_map(|input| input.value.dependence.component()));
    // A rule that reads no force is the same under all loads, and is tried under the extremes of any one.
    let main = forces.first().or(read.first()).copied().unwrap_or(if is_on_member { MY } else { VZ });
    let about = About {
        limit_state,
        covers: keys.covers.0.iter().map(|claim| claim.inner).collect(),
        by_duration: inputs.iter().any(|input| input.value.dependence == Dependence::Duration),
        is_own_rule: true,
        ..About::new(Key::Sheet, text!("Own rule", "Egen regel"), &keys.clause, component_list(main, &read))
    };
    Ok(Box::new(SheetCheck { about, sheet, inputs, offered, is_on_member, rules: rules.clone() }))
}

/// The sheet, the station's values that it names, and those of them that its criterion rests on.
fn read(
    name: &Name,
    keys: &schema::Check,
    offered: &'static [&'static [StationValue]],
    project: &Scope,
) -> Lowered<(OwnSheet, Vec<Input>, Vec<&'static StationValue>)> {
    let all = || offered.iter().copied().flatten();
    let find = |symbol: &str| all().find(|value| value.symbol == symbol.strip_prefix(HERE).unwrap_or(symbol));
    let mut scope = project.clone();
    for value in all() {
        if let Some(parameter) = project.get(value.symbol) {
            scope.define(format!("{PARAMETERS}{}", value.symbol), Some(parameter.clone()));
        }
        for symbol in [value.symbol.to_owned(), format!("{HERE}{}", value.symbol)] {
            let line = Line::new(value.definition(&symbol), f64::NAN, Vec::new());
            scope.define(symbol, Some(Named { line, place: name.place }));
        }
    }

    let symbols = Vec::from_iter(keys.values.0.iter().map(|(symbol, _)| symbol.text.as_str()));
    let keys = Keys { values: &keys.values, valid_if: &keys.valid_if.0, criterion: Some(&keys.criterion) };
    let mut errors = Vec::new();
    let (sheet, named, decisive) = scope.with_own(&symbols, |scope| {
        let mut reader = SheetReader::new(scope);
        (reader.read(&keys, &mut errors), reader.station_values, reader.rests_on)
    });
    // A name that was taken in the wrong sense may be the cause of the other errors.
    for symbol in named.iter().filter(|symbol| project.get(&symbol.text).is_some()) {
        if let Some(value) = find(&symbol.text) {
            let message = format!("`{symbol}` is both a parameter and the station's own ({})", value.english);
            let hint = format!("write `{HERE}{symbol}` for that of the station, or `{PARAMETERS}{symbol}`");
            return Err(Diagnostic::at(symbol.place, message).hint(hint).into());
        }
    }
    let sheet = sheet.ok_or_else(|| Failure(errors.into_iter().next().map(Box::new)))?;

    let mut inputs = Vec::new();
    for value in all() {
        for symbol in named.iter().filter(|symbol| find(&symbol.text).is_some_and(|found| found.symbol == value.symbol))
        {
            inputs.push(Input { value, definition: value.definition(&symbol.text) });
        }
    }
    Ok((sheet, inputs, decisive.iter().filter_map(|symbol| find(symbol)).collect()))
}

/// A main component followed by some others, as a list that lasts.
fn component_list(main: usize, others: &[usize]) -> &'static [usize] {
    /// By the main one, and by a bit for each of the others.
    static LISTS: LazyLock<Vec<Vec<Vec<usize>>>> = LazyLock::new(|| {
        let list = |main: usize, bits: usize| {
            let mut list = vec![main];
            for (bit, component) in COMPONENTS.into_iter().enumerate() {
                if bits >> bit & 1 == 1 && component != main {
                    list.push(component);
                }
            }
            list
        };
        (0..=UZ).map(|main| (0..1 << COMPONENTS.len()).map(|bits| list(main, bits)).collect()).collect()
    });
    let mut bits = 0;
    for (bit, component) in COMPONENTS.iter().enumerate() {
        if others.contains(component) {
            bits |= 1 << bit;
        }
    }
    &LISTS[main][bits]
}

impl SheetCheck {
    /// A value that the station lacks is left out, as the sheet may have a case that does without it.
    fn enter_station(&self, sheet: &mut Sheet, demand: &Demand) {
        for Input { value, definition } in &self.inputs {
            if let Some(found) = (value.find)(demand, &self.rules).filter(|found| found.is_finite()) {
                sheet.given(definition, found);
            }
        }
        if sheet.is_traced() {
            self.note_what_is_left_out(sheet, demand);
        }
    }

    fn note_what_is_left_out(&self, sheet: &mut Sheet, demand: &Demand) {
        let mut unread = Vec::new();
        for value in self.offered.iter().copied().flatten() {
            let is_force = value.dependence.force().is_some_and(|component| component != UZ);
            let is_read =
                self.inputs.iter().any(|input| input.value.dependence.component() == value.dependence.force());
            if is_force && !is_read && (value.find)(demand, &self.rules) != Some(0.0) {
                unread.push(value.symbol);
            }
        }
        if !unread.is_empty() {
            let unread = unread.join(", ");
            sheet.note(|| {
                text!(
                    "These forces act here too, and are no part of the rule: {}.",
                    "Disse kreftene virker også her, og inngår ikke i regelen: {}.",
                    unread
                )
            });
        }
        if self.is_on_member && station::is_prestressed(demand) {
            sheet.note(|| {
                text!(
                    "The design forces hold only the secondary part of the prestress.",
                    "De dimensjonerende kreftene omfatter bare tvangskreftene fra forspenningen."
                )
            });
        }
    }

    fn reason(&self, halt: Halt) -> Text {
        let (expression, fault) = match halt {
            Halt::OutOfRange { reason, .. } => return reason,
            Halt::NoValue { expression, fault, .. } => (expression, fault),
        };
        let is_lacking = |input: &&Input| Some(&input.definition.symbol.name) == fault.unknown.as_ref();
        match self.inputs.iter().find(is_lacking) {
            Some(Input { value, definition }) => {
                text!("the section has no {} ({})", "tverrsnittet har ingen {} ({})", value.symbol, definition.text)
            }
            None => text!("{} has no value", "{} har ingen verdi", expression),
        }
    }
}

impl Criterion for SheetCheck {
    fn about(&self) -> About {
        self.about.clone()
    }

    fn verify(&self, sheet: &mut Sheet, demand: &Demand) -> Outcome {
        let verdict = self.sheet.run(sheet, |sheet| self.enter_station(sheet, demand));
        match (verdict.map_err(|halt| self.reason(halt))?, &self.sheet.criterion) {
            (Some(Verdict::NothingAsked), Some(criterion)) => Ok(criterion.enter_nothing(sheet)),
            (Some(verdict), _) => verdict.outcome(),
            (None, _) => Err(text!("the sheet has no criterion", "arket har ikke noe kriterium")),
        }
    }

    fn exhibits(&self, _: &Demand) -> Vec<Exhibit> {
        self.sheet.tables()
    }
}
