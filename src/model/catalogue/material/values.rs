//! What every material asks of the values that it is given.

use crate::calc::{Text, text};
use crate::codes::Status;
use crate::diag::Diagnostic;
use crate::project::Value;

/// Says how far the values of a grade can be trusted.
pub fn origin(grade: &str, status: Status, confirmed_in: &str) -> Text {
    match status {
        Status::Confirmed => text!(
            "The values of {} agree with those in {}, and have not been checked against the standard itself.",
            "Verdiene for {} samsvarer med dem i {}, og er ikke kontrollert mot standarden selv.",
            grade,
            confirmed_in
        ),
        Status::Published => text!(
            "The values of {} are quoted from a published assessment.",
            "Verdiene for {} er hentet fra en publisert vurdering.",
            grade
        ),
        _ => text!(
            "The values of {} are from general knowledge, and have not been checked against their source.",
            "Verdiene for {} er fra allmenn fagkunnskap, og er ikke kontrollert mot kilden.",
            grade
        ),
    }
}

/// A value that must lie in a range, if it is given.
pub fn within<K>(value: &Option<Value<K>>, key: &str, least: f64, most: f64) -> Result<Option<f64>, Diagnostic> {
    match value {
        Some(given) if given.value < least || given.value > most => {
            Err(Diagnostic::at(given.place, format!("`{key}` must be from {least} to {most}")))
        }
        _ => Ok(value.as_ref().map(|given| given.value)),
    }
}
