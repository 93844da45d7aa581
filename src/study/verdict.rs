//! What a run as a whole has shown, and what it leaves open.

use super::closings::InModel;
use super::run::Study;
use super::solved::SolvedModel;
use crate::calc::{Text, text};
use crate::checks::Check;
use crate::checks::coverage::{Closer, Closing, Entry, Outgrown, Status};
use crate::model::Bridge;

/// The verdict on a whole project.
#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Verdict {
    /// No check fails, and nothing is open.
    Pass,
    /// A check fails.
    Fail,
    /// No check fails, but something is open.
    Incomplete,
    /// There are no checks.
    None,
}

impl Verdict {
    /// As the terminal and the page of changes say it.
    pub fn words(self) -> Text {
        match self {
            Self::Pass => text!("every check passes", "alle kontroller er oppfylt"),
            Self::Fail => text!("a check fails", "en kontroll er ikke oppfylt"),
            Self::Incomplete => text!("not everything was checked", "ikke alt er kontrollert"),
            Self::None => text!("no checks", "ingen kontroller"),
        }
    }
}

impl Study {
    /// A sheet that reaches no verdict covers nothing.
    fn holds(&self, closing: &Closing) -> bool {
        let Closer::Sheet(name) = &closing.by else { return true };
        let own = Vec::from_iter(self.findings.iter().filter(|check| check.entry == *name));
        !own.is_empty() && own.iter().all(|check| check.verdict().is_some())
    }

    /// Whether the project asks for any check, made or not.
    fn has_checks(&self) -> bool {
        !self.findings.is_empty() || self.models.iter().any(|solved| solved.has_plans())
    }

    /// Each topic of each part, with how it stands. A project without checks claims nothing, and has no coverage.
    pub fn coverage(&self) -> &[Entry] {
        if let Some(coverage) = self.coverage.get() {
            return coverage;
        }
        // Not within the lock, as the work is parallel.
        let mut entries = Vec::new();
        for solved in self.models.iter().filter(|_| self.has_checks()) {
            let own = self.closings.iter().filter(|own| own.model == solved.name && self.holds(&own.closing));
            let closings = Vec::from_iter(own.map(|own| &own.closing));
            entries.extend(solved.accounts().entries(&solved.bridge, &closings));
        }
        entries.extend(self.findings.iter().filter_map(Entry::left_open_by));
        self.coverage.get_or_init(|| entries)
    }

    pub fn verdict(&self) -> Verdict {
        if self.checks().any(|check| check.verdict() == Some(false)) {
            Verdict::Fail
        } else if self.coverage().iter().any(|entry| entry.status == Status::Open) {
            Verdict::Incomplete
        } else if self.checks().any(|check| check.verdict() == Some(true)) {
            Verdict::Pass
        } else {
            Verdict::None
        }
    }

    /// The checks that fail with the traffic and without it, and so have no rating factor.
    pub fn failures_without_traffic(&self) -> impl Iterator<Item = &Check> {
        let has_traffic = |bridge: &Bridge| bridge.loading.sources.iter().any(|source| source.action.is_traffic());
        let rated = self.models.iter().filter(move |solved| has_traffic(solved)).flat_map(|solved| &solved.checks);
        rated.filter(|check| check.verdict() == Some(false) && check.rating.is_none() && check.method.is_some())
    }

    /// The checks that fail, and that the use class, the rating factor or the transports take no account of, as their
    /// forces do not come from that traffic.
    pub fn failures_outside_traffic(&self) -> Vec<&Check> {
        let rated = self.classification();
        let is_outside = |check: &Check| {
            let is_rated = check.rating.is_some() || self.failures_without_traffic().any(|own| own.id == check.id);
            (check.class.is_none() && (!is_rated || rated.class_governed_by.is_some()))
                || (check.transports.is_empty() && !rated.transports.is_empty())
        };
        let failing = self.checks().filter(|check| check.verdict() == Some(false) && check.topic.depends_on_traffic());
        failing.filter(|check| is_outside(check)).collect()
    }

    /// The checks that depend on traffic, and that could not be rated in full.
    pub fn unrated(&self) -> Vec<&Check> {
        let mut unrated =
            Vec::from_iter(self.findings.iter().filter(|check| check.unrated.is_some() || self.covers_blindly(check)));
        for solved in self.models.iter().filter(|solved| self.misses_other_traffic(solved)) {
            unrated.extend(solved.checks.iter().filter(|check| check.topic.depends_on_traffic()));
        }
        unrated.extend(self.outgrown().filter(|own| own.by_class).map(|own| &own.check));
        unrated
    }

    /// The criteria that ask nothing under the given traffic, and cannot be checked under all that the report allows.
    pub fn outgrown(&self) -> impl Iterator<Item = &Outgrown> {
        self.models.iter().filter(|solved| solved.has_plans()).flat_map(|solved| &solved.accounts().outgrown)
    }

    /// Whether a calculation that does not follow the traffic stands for the strength of a model that carries some.
    fn covers_blindly(&self, check: &Check) -> bool {
        let has_traffic = |model: &str| self.bridges().any(|own| own.name == model && !own.loading.moving.is_empty());
        let is_of_strength = |own: &InModel| {
            matches!(&own.closing.by, Closer::Sheet(name) if *name == check.entry)
                && own.closing.topics.iter().any(|topic| topic.is_of_forces())
                && has_traffic(&own.model)
        };
        check.rating.is_none() && check.class.is_none() && self.closings.iter().any(is_of_strength)
    }

    /// Whether a model is loaded by what the given traffic does in another, and so never meets some traffic that the
    /// report answers for: a multiple of it, a transport, or a class above it.
    fn misses_other_traffic(&self, solved: &SolvedModel) -> bool {
        if !solved.loading.moving.is_empty() || !self.borrowers.contains(&solved.name) {
            return false;
        }
        let rated = self.classification();
        let rank = |name: &String| rated.classes.iter().position(|class| class == name);
        let mut driven = self.bridges().flat_map(|bridge| &bridge.loading.moving).map(|moving| &moving.vehicles[0].0);
        let is_above_driven = |class: &String| driven.any(|vehicle| rank(class) < rank(&vehicle.name.text));
        !solved.loading.sources.iter().any(|source| source.action.is_traffic())
            || !rated.transports.is_empty()
            || rated.class.as_ref().is_some_and(is_above_driven)
    }

    /// Whether the use class, the rating factor and a transport's yes could be lowered by something that they leave out.
    pub fn is_provisional(&self) -> bool {
        self.coverage().iter().any(Entry::could_lower_traffic)
            || !self.failures_outside_traffic().is_empty()
            || !self.unrated().is_empty()
    }
}
