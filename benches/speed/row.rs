//! A measured figure beside its target.

use std::fmt;

pub enum Target {
    AtMost(f64),
    AtLeast(f64),
    /// The figure is only stated.
    None,
}

pub struct Row {
    pub what: String,
    pub value: f64,
    pub target: Target,
    /// The measurements that the figure was made from.
    pub detail: String,
}

impl Row {
    pub fn new(what: impl Into<String>, value: f64, target: Target, detail: impl Into<String>) -> Self {
        Self { what: what.into(), value, target, detail: detail.into() }
    }
}

impl fmt::Display for Row {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (target, met) = match self.target {
            Target::AtMost(most) => (format!("≤ {most}"), self.value <= most),
            Target::AtLeast(least) => (format!("≥ {least}"), self.value >= least),
            Target::None => (String::new(), true),
        };
        let decimals = if self.value < 10.0 { 2 } else { 0 };
        let missed = if met { "" } else { " MISSED" };
        write!(f, "| {} | {:.decimals$} | {target}{missed} | {} |", self.what, self.value, self.detail)
    }
}
