//! The criterion of an own sheet.

use super::reading::SheetReader;
use super::term::{Halt, Term};
use crate::calc::{Definition, Expr, Operator, Sheet, Symbol, Unit, text};
use crate::codes::Outcome;
use crate::diag::Diagnostic;
use crate::model::register::Lowered;
use crate::project::Name;

/// Each sign, and whether the demand stands to its left.
const SIGNS: [(&str, bool); 6] = [("<=", true), ("≤", true), (">=", false), ("≥", false), ("<", true), (">", false)];

/// A demand that must not exceed a limit.
pub struct Inequality {
    demand: Term,
    limit: Term,
    /// The one over the other.
    utilisation: Definition,
    /// As it was typed.
    text: String,
    /// Whether the two sides may not be equal.
    is_strict: bool,
}

/// What a criterion says.
#[derive(Debug, Clone, Copy)]
pub enum Verdict {
    /// The demand over the limit. It is infinite where a limit that is not above zero is exceeded.
    Utilisation(f64),
    /// Both sides are zero.
    NothingAsked,
    /// It holds only by the sign of a side, which is no measure of strength.
    Negative,
}

impl Verdict {
    /// A side that is not above zero gives no pass.
    pub fn outcome(self) -> Outcome {
        match self {
            Self::Utilisation(utilisation) => Ok(utilisation),
            Self::NothingAsked | Self::Negative => Err(text!(
                "a side of the criterion is negative; compare sizes with abs()",
                "en side av kriteriet er negativ; sammenlign tallverdier med abs()"
            )),
        }
    }
}

impl Inequality {
    /// `symbol` is that of the utilisation.
    pub fn read(given: &Name, symbol: &str, reader: &mut SheetReader) -> Lowered<Self> {
        let split = |&(sign, is_left): &(&'static str, bool)| Some((sign, is_left, given.text.split_once(sign)?));
        let Some((sign, is_left, (left, right))) = SIGNS.iter().find_map(split) else {
            let error = Diagnostic::at(given.place, "a criterion needs `<=` or `>=`");
            return Err(error.hint("write it as in `M_Ed <= M_Rd`").into());
        };
        let sides = if is_left { [left, right] } else { [right, left] };
        let [demand, limit] = sides.map(|side| Name { text: side.trim().into(), place: given.place });
        let demand = reader.side_of_criterion(&demand)?;
        let limit = reader.side_of_criterion(&limit)?;
        // Zero is the same in every unit.
        if demand.line.value != 0.0 && limit.line.value != 0.0 {
            demand.comparable_with(&limit)?;
        }
        let ratio = Expr::Binary(Operator::Divide, Box::new(reader.parse(&demand)?), Box::new(reader.parse(&limit)?));
        let utilisation = Definition {
            symbol: Symbol::utilisation(symbol),
            unit: Unit::NONE,
            expr: Some(ratio),
            text: text!("utilisation", "utnyttelse"),
            clause: String::new(),
        };
        Ok(Self { demand, limit, utilisation, text: given.text.clone(), is_strict: matches!(sign, "<" | ">") })
    }

    /// Writes the utilisation, if there is one.
    pub fn judge(&self, sheet: &mut Sheet) -> Result<Verdict, Halt> {
        let demand = self.demand.value(sheet)?;
        let limit = self.limit.value(sheet)?;
        if limit <= 0.0 && demand > limit {
            sheet.note(|| text!("The criterion {} does not hold.", "Kriteriet {} er ikke oppfylt.", self.text));
            return Ok(Verdict::Utilisation(f64::INFINITY));
        }
        if demand == 0.0 && limit == 0.0 && !self.is_strict {
            return Ok(Verdict::NothingAsked);
        }
        if limit <= 0.0 || demand < 0.0 {
            return Ok(Verdict::Negative);
        }
        // A demand of minus zero is none.
        Ok(Verdict::Utilisation(sheet.given(&self.utilisation, demand.abs() / limit)))
    }

    /// Writes a utilisation of zero.
    pub fn enter_nothing(&self, sheet: &mut Sheet) -> f64 {
        sheet.note(|| text!("Both sides of {} are zero.", "Begge sider av {} er null.", self.text));
        sheet.given(&Definition { expr: None, ..self.utilisation.clone() }, 0.0)
    }
}
