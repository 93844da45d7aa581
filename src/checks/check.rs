//! The result of one criterion on one part.

use super::criterion::{Calculated, Finding};
use super::key::Key;
use super::roles::Roles;
use super::subject::Part;
use crate::analysis::State;
use crate::calc::{Sheet, Text};
use crate::diag::Place;
use crate::effects::envelope::{Combiner, Governing};
use crate::effects::solutions::Site;
use crate::exhibit::Exhibit;
use crate::project::schema::coverage::Topic;
use std::sync::Arc;

/// One line of the summary, with all that stands behind it.
#[derive(Clone, Default)]
pub struct Check {
    pub id: String,
    /// The entry of the project that it stems from, and the title that the project gave that.
    pub entry: String,
    pub heading: Option<String>,
    pub place: Place,
    /// The members, slabs or supports that it is on. There is one, unless it is of the whole model or a calculation.
    pub parts: Vec<Part>,
    /// What the report and the results call them.
    pub subject: String,
    /// The key of its criterion, if a search has made it.
    pub criterion: Option<&'static str>,
    /// What it ticks off in the coverage.
    pub topic: Topic,
    /// The further topics that an own sheet stands in for.
    pub covers: Vec<Topic>,
    pub title: Text,
    pub clause: String,
    /// The largest that was found.
    pub utilisation: Option<f64>,
    /// Why it could not be checked, everywhere or somewhere.
    pub reason: Option<Text>,
    /// The stretches of its member in which it could not.
    pub gaps: Vec<[f64; 2]>,
    pub sheet: Option<Sheet>,
    pub exhibits: Vec<Exhibit>,
    pub at: Option<Location>,
    /// How its governing loads were found.
    pub method: Option<Method>,
    /// The utilisation along each stretch of the member that has a result.
    pub curves: Vec<Vec<[f64; 2]>>,
    /// The places of the slab that are checked, each with its utilisation if it has one.
    pub over_slab: Vec<([f64; 2], Option<f64>)>,
    /// By how much the traffic may be multiplied. Nothing where it has no say.
    pub rating: Option<f64>,
    /// The place in the list of use classes of the highest that passes, or that list's length.
    pub class: Option<usize>,
    /// The same check under that class, unless the project drives it.
    pub under_class: Option<Box<Check>>,
    /// With that, the class above it and its utilisation.
    pub above_class: Option<(String, f64)>,
    /// Why a calculation that depends on traffic lacks its rating factor or its class.
    pub unrated: Option<Text>,
    /// The same check under each one-off transport.
    pub transports: Vec<Check>,
    /// Whether its combinations hold the permanent loads, the use classes and each transport.
    pub roles: Roles,
}

/// How a check found its governing loads.
#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Method {
    /// It reads one force, whose two extremes decide.
    Extremes,
    /// Every combination was tried at every station.
    Listed,
    /// The combinations were too many for that.
    Searched,
}

/// Where a check governs, and under which loads.
#[derive(Clone)]
pub struct Location {
    /// The distance along a member, [x, y] on a slab, or nothing at a support.
    pub at: Vec<f64>,
    pub site: Arc<Site>,
    pub loads: Governing,
    /// The components that the criterion reads.
    pub components: Vec<usize>,
    /// The effects that it is given. They are those of the loads here, but for the peaks of the span.
    pub state: State,
    pub span_peaks: Vec<SpanPeak>,
}

/// A force that a check of the whole span takes from another place, where it is larger under the same loads.
#[derive(Clone)]
pub struct SpanPeak {
    pub component: usize,
    /// The distance along the member.
    pub at: f64,
    pub site: Arc<Site>,
}

impl Location {
    pub fn span_peak(&self, component: usize) -> Option<&SpanPeak> {
        self.span_peaks.iter().find(|peak| peak.component == component)
    }

    /// What one source gives of a component, without its factor.
    pub fn share(&self, combiner: &Combiner, source: usize, component: usize) -> f64 {
        match self.span_peak(component) {
            Some(peak) => combiner.replay_source(&peak.site, &self.loads, source)[component],
            None => combiner.state(&self.site, source, self.loads.placements[source].as_ref())[component],
        }
    }
}

impl Check {
    /// One without a result.
    pub fn on(parts: Vec<Part>) -> Self {
        let subject = Vec::from_iter(parts.iter().map(Part::name)).join(", ");
        Self { parts, subject, ..Self::default() }
    }

    /// The name of the member that it is on, if it is on one member alone.
    pub fn member(&self) -> Option<&str> {
        if let [Part::Member(name)] = &self.parts[..] { Some(name) } else { None }
    }

    /// Whether two checks are of one criterion on one part, so that one can make up for the other.
    pub fn is_twin_of(&self, other: &Check) -> bool {
        // Two own sheets are different rules.
        let is_sheet = self.criterion == Some(Key::Sheet.describe().0);
        self.parts == other.parts && self.criterion == other.criterion && (!is_sheet || self.entry == other.entry)
    }

    /// Passed, failed or not checked. A failure anywhere is a failure, whatever could not be checked elsewhere.
    pub fn verdict(&self) -> Option<bool> {
        match self.utilisation {
            Some(utilisation) if utilisation > 1.0 => Some(false),
            utilisation => utilisation.filter(|_| self.reason.is_none()).map(|_| true),
        }
    }

    /// Whether one of some beginnings of ids names it.
    pub fn is_among(id: &str, beginnings: &[String]) -> bool {
        beginnings.iter().any(|beginning| crate::project::after(id, beginning).is_some())
    }

    /// The checks that a calculation has made by itself.
    pub fn of_findings(name: &str, place: Place, calculated: &Calculated) -> Vec<Check> {
        let check = |Finding { key, title, clause, outcome }: &Finding| Check {
            id: if key.is_empty() { name.to_owned() } else { format!("{name}.{key}") },
            entry: name.to_owned(),
            place,
            subject: name.to_owned(),
            title: title.clone(),
            clause: clause.clone(),
            utilisation: outcome.clone().ok(),
            reason: outcome.clone().err(),
            ..Check::default()
        };
        calculated.findings.iter().map(check).collect()
    }
}

/// What to do beyond finding each utilisation.
#[derive(Debug, Clone, Default, Hash)]
pub struct Depth {
    /// Only the checks whose ids begin so, and of the calculations on solved models only those named here.
    pub only: Option<Vec<String>>,
    /// Whether to find rating factors, use classes and the verdicts on transports.
    pub rated: bool,
    /// Whether to draw the governing cases.
    pub drawn: bool,
}
