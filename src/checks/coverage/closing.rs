//! What closes a gap that the checks leave: a waiver, a check of the type `not_checked`, or an own sheet.

use super::entry::{Entry, Piece, Status};
use super::extent::Extent;
use super::ledger::{Account, Gap, joined};
use crate::calc::{Text, text};
use crate::checks::plan::Plan;
use crate::checks::subject::Part;
use crate::diag::{Concern, Place, Warning};
use crate::model::Bridge;
use crate::project::schema::coverage::Topic;

/// The engineer's word on one or more parts.
#[derive(Debug, Clone)]
pub struct Closing {
    pub by: Closer,
    /// Each with the stretches that are meant, unless all of it is.
    pub parts: Vec<(Part, Option<Vec<[f64; 2]>>)>,
    /// Every topic if there are none.
    pub topics: Vec<Topic>,
}

#[derive(Debug, Clone)]
pub enum Closer {
    /// The own sheet of this name has verified it.
    Sheet(String),
    /// It is waived for this reason.
    Waiver(String),
    /// A check of the type `not_checked`.
    Declaration { entry: String, place: Place, reason: String, names_topics: bool },
}

/// The pieces of one topic that some closings take, with their words.
#[derive(Default)]
struct Taken {
    extent: Extent,
    reasons: Vec<Text>,
}

fn all_of(gaps: &[Gap]) -> Extent {
    let mut extent = Extent::default();
    for gap in gaps {
        extent.add(&gap.extent);
    }
    extent
}

impl Closing {
    pub(super) fn declared(plan: &Plan, bridge: &Bridge) -> Option<Self> {
        let declaration = plan.declaration()?;
        let blank = &plan.blank;
        // An entry called `fatigue` is about fatigue, and says nothing of bending.
        let by_name = blank.entry.strip_prefix(&bridge.prefix()).and_then(Topic::named);
        let names_topics = !declaration.topics.is_empty();
        Some(Self {
            by: Closer::Declaration {
                entry: blank.entry.clone(),
                place: blank.place,
                reason: declaration.reason.clone(),
                names_topics,
            },
            parts: declaration.parts.clone(),
            topics: if names_topics { declaration.topics.clone() } else { Vec::from_iter(by_name) },
        })
    }

    fn words(&self) -> Text {
        match &self.by {
            Closer::Sheet(name) => text!("by the sheet {}", "ved beregningen {}", name.as_str()),
            Closer::Waiver(reason) | Closer::Declaration { reason, .. } => Text::same(reason.as_str()),
        }
    }

    /// The piece of a part that it speaks of under a topic. A girder of shells answers to its name as either kind.
    fn extent(&self, part: &Part, topic: Topic, bridge: &Bridge) -> Extent {
        let is_support = |part: &Part| matches!(part, Part::Support(_));
        let mut extent = Extent::default();
        if !self.topics.is_empty() && !self.topics.contains(&topic) {
            return extent;
        }
        for (own, stretches) in &self.parts {
            if own.name() == part.name() && is_support(own) == is_support(part) {
                let whole = || Extent::whole(part, &bridge.structure);
                extent.add(&stretches.clone().map_or_else(whole, Extent::along));
            }
        }
        extent
    }

    /// The parts and topics in which it closes some gap.
    fn closed<'a>(&self, accounts: &'a [(Part, Account)], bridge: &Bridge) -> Vec<(&'a Part, Topic)> {
        let mut closed = Vec::new();
        for (part, account) in accounts {
            for (&topic, gaps) in account {
                if !gaps.is_empty() && !all_of(gaps).within(&self.extent(part, topic, bridge)).is_empty() {
                    closed.push((part, topic));
                }
            }
        }
        closed
    }

    /// A check of the type `not_checked` that closes no gap is about something that only the engineer knows of. That
    /// stays open, unless the check names its topic.
    pub(super) fn own_entries(&self, accounts: &[(Part, Account)], bridge: &Bridge) -> Vec<Entry> {
        let Closer::Declaration { entry, names_topics, .. } = &self.by else { return Vec::new() };
        if !self.closed(accounts, bridge).is_empty() {
            return Vec::new();
        }
        let status = if *names_topics { Status::Waived } else { Status::Open };
        let topics = if self.topics.is_empty() { &[Topic::Other][..] } else { &self.topics };
        let mut entries = Vec::new();
        for &topic in topics {
            let reason = Some(self.words());
            let parts =
                Vec::from_iter(accounts.iter().filter(|(part, _)| self.parts.iter().any(|(own, _)| own == part)));
            for (part, _) in &parts {
                entries.push(Entry { reason: reason.clone(), ..Entry::new(part, topic, status, bridge) });
            }
            if parts.is_empty() {
                let (model, on) = (bridge.name.clone(), entry.clone());
                entries.push(Entry {
                    model,
                    part: None,
                    on,
                    topic,
                    status,
                    piece: Piece::Whole,
                    reason,
                    sheets: Vec::new(),
                });
            }
        }
        entries
    }

    /// A warning if its reason may be about something else than all that it closes.
    pub(super) fn doubt(&self, accounts: &[(Part, Account)], bridge: &Bridge) -> Option<Warning> {
        let Closer::Declaration { entry, place, .. } = &self.by else { return None };
        let is_whole = |part: &Part| self.parts.iter().any(|(own, stretches)| own == part && stretches.is_none());
        let has_other_checks = |part: &Part| {
            let naming =
                bridge.block.checks.iter().filter(|(name, _)| name.place != *place).map(|(_, check)| &check.common);
            let mut names = naming.flat_map(|keys| keys.member.0.iter().chain(&keys.slab.0));
            names.any(|name| name.text == part.name())
        };
        let mut closed = self.closed(accounts, bridge);
        closed.retain(|(part, _)| self.topics.is_empty() && is_whole(part) && has_other_checks(part));
        let (part, _) = closed.first()?;
        let topics = Text::list(closed.iter().filter(|(own, _)| own == part).map(|(_, topic)| topic.words()), ", ");
        let text = text!(
            "The reason of {} is taken to waive all that is open in {}: {}. Give it a topic to say what it is about.",
            "Begrunnelsen i {} er regnet å gjelde alt som står åpent i {}: {}. Oppgi topic for å si hva den gjelder.",
            entry.as_str(),
            part.name(),
            topics
        );
        Some(Warning { concern: Concern::WideWaiver, place: *place, text })
    }
}

/// One part with the closings that may speak of it.
struct PartAndClosings<'a> {
    part: &'a Part,
    closings: Vec<&'a Closing>,
    bridge: &'a Bridge,
}

impl PartAndClosings<'_> {
    fn taken(&self, topic: Topic, from: &Extent, is_wanted: fn(&Closer) -> bool) -> Taken {
        let mut taken = Taken::default();
        for closing in self.closings.iter().filter(|closing| is_wanted(&closing.by)) {
            let own = from.within(&closing.extent(self.part, topic, self.bridge));
            if !own.is_empty() {
                taken.extent.add(&own);
                taken.reasons.push(closing.words());
            }
        }
        taken
    }

    fn sheets(&self, topic: Topic) -> Vec<String> {
        let mut sheets = Vec::new();
        for closing in &self.closings {
            if let Closer::Sheet(name) = &closing.by
                && !closing.extent(self.part, topic, self.bridge).is_empty()
            {
                sheets.push(name.clone());
            }
        }
        sheets
    }

    fn entry(&self, topic: Topic, status: Status) -> Entry {
        Entry::new(self.part, topic, status, self.bridge)
    }

    fn of_taken(&self, topic: Topic, status: Status, taken: Taken) -> Option<Entry> {
        let entry = self.entry(topic, status).narrowed(&taken.extent, joined(taken.reasons, "; "), self.bridge);
        (!taken.extent.is_empty()).then_some(entry)
    }

    /// A topic that the part needs. It counts as checked only if none of it is open or waived.
    fn needed(&self, topic: Topic, gaps: &[Gap]) -> Vec<Entry> {
        let unverified = all_of(gaps);
        let by_sheets = self.taken(topic, &unverified, |by| matches!(by, Closer::Sheet(_)));
        let left = unverified.without(&by_sheets.extent);
        let waived = self.taken(topic, &left, |by| !matches!(by, Closer::Sheet(_)));
        let extent = left.without(&waived.extent);
        let still_open = gaps.iter().filter(|gap| !gap.extent.within(&extent).is_empty());
        let reasons = still_open.map(|gap| gap.reason.clone()).collect();
        let mut entries = Vec::from_iter(self.of_taken(topic, Status::Open, Taken { extent, reasons }));
        entries.extend(self.of_taken(topic, Status::Waived, waived));
        if entries.is_empty() {
            let reason = (!by_sheets.reasons.is_empty()).then(|| joined(by_sheets.reasons, "; "));
            entries.push(Entry { reason, ..self.entry(topic, Status::Checked) });
        }
        entries
    }

    /// A topic that nothing asks of the part.
    fn optional(&self, topic: Topic) -> Option<Entry> {
        let whole = Extent::whole(self.part, &self.bridge.structure);
        let by_sheets = self.taken(topic, &whole, |by| matches!(by, Closer::Sheet(_)));
        let is_usual = Topic::out_of_scope_for(self.part).contains(&topic);
        let is_named = self.closings.iter().any(|closing| closing.topics.contains(&topic));
        if let Some(entry) = self.of_taken(topic, Status::Checked, by_sheets) {
            return Some(entry);
        }
        let waived = self.taken(topic, &whole, |by| matches!(by, Closer::Waiver(_)));
        match self.of_taken(topic, Status::Waived, waived) {
            Some(entry) if is_named && topic.is_optional() => Some(entry),
            _ => (is_usual && !is_named).then(|| self.entry(topic, Status::OutOfScope)),
        }
    }
}

/// The entries of one part, in the order of the topics.
pub(super) fn entries(part: &Part, account: &Account, closings: &[&Closing], bridge: &Bridge) -> Vec<Entry> {
    let names_it = |closing: &&Closing| closing.parts.iter().any(|(own, _)| own.name() == part.name());
    let own = PartAndClosings { part, closings: closings.iter().copied().filter(names_it).collect(), bridge };
    let mut entries = Vec::new();
    for topic in Topic::ALL {
        let of_topic = match account.get(&topic) {
            Some(gaps) => own.needed(topic, gaps),
            None => Vec::from_iter(own.optional(topic)),
        };
        entries.extend(of_topic.into_iter().map(|entry| Entry { sheets: own.sheets(topic), ..entry }));
    }
    entries
}
