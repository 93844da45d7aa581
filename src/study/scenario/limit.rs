//! The search for the value of an input at which a utilisation reaches 1.

mod crossing;
mod search;

pub use crossing::{Event, Outcome};

use super::{Base, Setting};
use crate::calc::{Number, Text, Unit, text};
use crate::diag::{Concern, Error, Warning};
use crate::project::Name;
use crate::project::schema::scenario as schema;
use search::Search;

/// A search that has been made.
pub struct Limit {
    pub name: Name,
    pub title: Option<String>,
    pub vary: String,
    pub settings: Vec<Setting>,
    pub unit: Unit,
    /// The values at which the search starts and ends.
    pub range: [f64; 2],
    /// Each value that was tried, in order, with the highest utilisation there.
    /// Those at which the check that drops out is not made are left out.
    pub tried: Vec<[f64; 2]>,
    pub outcome: Outcome,
    pub covered: Covered,
    /// Whether a check could not be made at some value before the outcome was settled.
    pub is_doubtful: bool,
    /// Whether the project has transports. A search tries none of them.
    pub leaves_out_transports: bool,
}

/// The checks that a search follows, and what it saw of the others.
pub struct Covered {
    /// Their ids, or the beginnings that the project lists.
    pub ids: Vec<String>,
    /// Whether the project lists them. If not, they are those that the varied input affects.
    pub is_listed: bool,
    /// A check that is left out, and that fails at a value which the search's answer allows.
    pub fails_first: Option<Event>,
    /// The other checks that are left out, and that fail at the answer.
    pub failing: Vec<String>,
}

impl Outcome {
    /// What ends the search, if anything does.
    fn event(&mut self) -> Option<&mut Event> {
        match self {
            Self::Reached(event) | Self::ReachedFromAbove(event) | Self::DropsOut(event) => Some(event),
            Self::ExceededFromStart(event) => event.as_mut(),
            Self::BeyondRange => None,
        }
    }

    /// The value at which the utilisation is 1, and the check that then governs.
    pub fn reached(&self) -> Option<&Event> {
        match self {
            Self::Reached(event) | Self::ReachedFromAbove(event) => Some(event),
            Self::ExceededFromStart(_) | Self::BeyondRange | Self::DropsOut(_) => None,
        }
    }

    /// The check that cannot be made, and where that begins or ends.
    pub fn dropped(&self) -> Option<&Event> {
        match self {
            Self::DropsOut(event) => Some(event),
            Self::ExceededFromStart(event) => event.as_ref(),
            Self::Reached(_) | Self::ReachedFromAbove(_) | Self::BeyondRange => None,
        }
    }
}

impl Limit {
    pub(super) fn search(name: &Name, block: &schema::Limit, base: Base) -> Result<Self, Error> {
        Search::new(name, block, base)?.run()
    }

    /// A value of what is varied, with its unit.
    pub fn amount(&self, value: f64) -> Text {
        let number = Number::natural(value / self.unit.scale, 3);
        if self.unit.label.is_empty() {
            text!("{}", "{}", number)
        } else {
            text!("{} {}", "{} {}", number, self.unit.label)
        }
    }

    /// Whether every value gave the same utilisation.
    fn is_idle(&self) -> bool {
        self.tried.len() > 1 && self.tried.windows(2).all(|pair| pair[0][1] == pair[1][1])
    }

    /// What stands in prose in place of a value, if none was found.
    pub fn in_words(&self) -> Option<Text> {
        let [from, to] = self.range.map(|value| self.amount(value));
        Some(match &self.outcome {
            Outcome::Reached(_) | Outcome::ReachedFromAbove(_) => return None,
            Outcome::ExceededFromStart(_) => text!(
                "no value (the utilisation exceeds 1 from the start, at {})",
                "ingen verdi (utnyttelsen er over 1 allerede fra starten, ved {})",
                from
            ),
            Outcome::BeyondRange if self.is_idle() => text!(
                "an unknown value ({} does not move the utilisation that is searched)",
                "en ukjent verdi ({} endrer ikke utnyttelsen som søket gjelder)",
                self.vary
            ),
            Outcome::BeyondRange if self.is_doubtful => text!(
                "an unknown value (nothing fails from {} to {}, but not everything could be checked)",
                "en ukjent verdi (ingenting svikter fra {} til {}, men ikke alt kunne kontrolleres)",
                from,
                to
            ),
            Outcome::BeyondRange if self.range[1] > self.range[0] => {
                text!("more than {} (the end of the search)", "mer enn {} (der søket slutter)", to)
            }
            Outcome::BeyondRange => {
                text!("less than {} (the end of the search)", "mindre enn {} (der søket slutter)", to)
            }
            Outcome::DropsOut(event) => text!(
                "an unknown value (the check {} drops out at {})",
                "en ukjent verdi (kontrollen {} faller bort ved {})",
                event.check,
                self.amount(event.at)
            ),
        })
    }

    /// Says that a check which the search leaves out, and which is called `check`, makes its answer untrue.
    pub fn left_out(&self, event: &Event, check: Text) -> Text {
        let (name, value) = (&self.name.text, self.amount(event.at));
        if let Outcome::ReachedFromAbove(_) = self.outcome {
            return text!(
                "The search {} leaves out the check {}, which still fails at {}.",
                "Søket {} utelater kontrollen {}, som fortsatt ikke er oppfylt ved {}.",
                name,
                check,
                value
            );
        }
        text!(
            "The search {} leaves out the check {}, which fails first, from {}.",
            "Søket {} utelater kontrollen {}, som svikter først, fra {}.",
            name,
            check,
            value
        )
    }

    /// A warning if the search does not answer what it was asked, or if a check that it leaves out fails before its answer.
    pub fn warning(&self) -> Option<Warning> {
        let text = match &self.covered.fails_first {
            Some(first) => self.left_out(first, Text::same(first.check.as_str())),
            None if self.outcome == Outcome::BeyondRange && !self.is_idle() => return None,
            None => text!("The search {} gives {}.", "Søket {} gir {}.", self.name.text, self.in_words()?),
        };
        Some(Warning { concern: Concern::Limit, place: self.name.place, text })
    }
}
