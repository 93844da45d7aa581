//! Ticks off what one part needs against the checks that are made on it.

mod claims;

use super::extent::Extent;
use super::forces::{DesignForces, Force};
use super::loads::uncombined;
use super::needs::{self, Need};
use crate::calc::{Text, text};
use crate::checks::check::Check;
use crate::checks::criterion::component::MZ;
use crate::checks::criterion::{About, Criterion};
use crate::checks::plan::{Plan, of_strength};
use crate::checks::search::Search;
use crate::checks::subject::{Part, Subject};
use crate::codes::LimitState;
use crate::effects::envelope::Selection;
use crate::model::Bridge;
use crate::model::structure::Member;
use crate::project::schema::coverage::Topic;
use std::collections::BTreeMap;

/// A piece of a part in which a topic is not verified.
#[derive(Debug, Clone)]
pub struct Gap {
    pub extent: Extent,
    pub reason: Text,
}

/// The topics that a part must have verified or has checks of, each with its gaps.
pub type Account = BTreeMap<Topic, Vec<Gap>>;

/// A plan on the part, with what became of it.
pub struct Attempt<'a> {
    pub plan: &'a Plan,
    pub outcome: Outcome<'a>,
}

#[derive(Clone, Copy)]
pub enum Outcome<'a> {
    Made(&'a Check),
    /// The criterion asks nothing under the loads of its entry.
    Needless,
    /// The entry's `criteria` leave it out.
    Omitted,
}

/// A criterion on the part, and how much it has shown.
struct Proof<'a> {
    attempt: &'a Attempt<'a>,
    about: About,
    criterion: &'a dyn Criterion,
    combinations: &'a [usize],
    planned: Extent,
    /// Where it gave a utilisation, or had nothing to ask.
    shown: Extent,
    /// Whether its entry's `only` keeps out a load that gives one of its forces.
    lacks_loads: bool,
}

pub struct Ledger<'a> {
    part: &'a Part,
    bridge: &'a Bridge,
    forces: &'a DesignForces<'a>,
    /// The combinations that every check of strength must hold.
    ultimate: &'a [usize],
    proofs: Vec<Proof<'a>>,
    account: Account,
}

impl<'a> Ledger<'a> {
    pub fn new(part: &'a Part, bridge: &'a Bridge, forces: &'a DesignForces<'a>, ultimate: &'a [usize]) -> Self {
        Self { part, bridge, forces, ultimate, proofs: Vec::new(), account: Account::new() }
    }

    /// `has_needs` is false for the one of a girder and its shells that stands for nothing of its own.
    pub fn settle(mut self, attempts: &'a [Attempt<'a>], has_needs: bool) -> Account {
        for attempt in attempts {
            self.enter(attempt);
        }
        let gaps = Vec::from_iter(self.proofs.iter().filter_map(|proof| Some((proof, self.gap_of(proof)?))));
        let mut found = Vec::new();
        for (proof, gap) in &gaps {
            // The criteria of a topic that are left out share one reason.
            let is_omitted = |proof: &Proof| matches!(proof.attempt.outcome, Outcome::Omitted);
            let mut gap = gap.clone();
            if is_omitted(proof) {
                let fellows =
                    gaps.iter().filter(|(other, _)| is_omitted(other) && other.about.topic == proof.about.topic);
                let titles = joined(fellows.map(|(_, gap)| gap.reason.clone()), ", ");
                gap.reason = text!("the check's criteria leave out {}", "kontrollens kriterier utelater {}", titles);
            }
            found.push((proof.about.topic, gap));
        }
        found.extend(self.proofs.iter().filter_map(|proof| Some((proof.about.topic, self.uncombined_loads(proof)?))));
        for (topic, gap) in found {
            self.account.entry(topic).or_default().push(gap);
        }
        if has_needs {
            for need in needs::of(self.part, self.bridge) {
                self.tick_off(&need);
            }
            self.open_construction();
        }
        self.account
    }

    fn member(&self) -> Option<&'a Member> {
        if let Part::Member(name) = self.part { self.bridge.structure.members.named(name) } else { None }
    }

    fn enter(&mut self, attempt: &'a Attempt<'a>) {
        let plan = attempt.plan;
        let planned = Extent::of(&plan.subject, self.part, &self.bridge.structure);
        if let Outcome::Made(Check { utilisation: Some(utilisation), topic, .. }) = attempt.outcome
            && *utilisation > 0.0
            && plan.blank.covers.is_empty()
        {
            self.account.entry(*topic).or_default();
        }
        let Some((criterion, combinations, selection)) = plan.search() else {
            if let Outcome::Made(check) = attempt.outcome {
                let gap = check.reason.clone().map(|reason| Gap { extent: planned, reason });
                self.account.entry(check.topic).or_default().extend(gap);
            }
            return;
        };
        let shown = match attempt.outcome {
            Outcome::Omitted => Extent::default(),
            Outcome::Made(check) if check.reason.is_some() && check.gaps.is_empty() => Extent::default(),
            Outcome::Made(check) => planned.without(&Extent::along(check.gaps.iter().copied())),
            Outcome::Needless => planned.clone(),
        };
        let about = criterion.about();
        let lacks_loads = about.limit_state == LimitState::Ultimate && self.lacks_loads(criterion, plan, selection);
        self.proofs.push(Proof { attempt, about, criterion, combinations, planned, shown, lacks_loads });
    }

    fn lacks_loads(&self, criterion: &dyn Criterion, plan: &Plan, selection: &Selection) -> bool {
        if selection.allowed.iter().all(|&allowed| allowed) {
            return false;
        }
        let normal = Selection::normal(&self.bridge.loading);
        let search = Search::new(self.forces.situation, criterion, self.ultimate, &plan.subject);
        let counts = |source| self.ultimate.is_empty() || search.weighs(&normal, source);
        let mut left_out =
            (0..normal.allowed.len()).filter(|&source| !selection.allowed[source] && normal.acts(source));
        left_out.any(|source| counts(source) && search.is_loaded_by(source))
    }

    /// Where some proofs together hold all the loads that their criterion needs.
    fn shown_by(&self, proofs: &[&Proof]) -> Extent {
        let under = |is_held: &dyn Fn(&Proof) -> bool| {
            let mut shown = Extent::default();
            for proof in proofs {
                if proof.about.limit_state != LimitState::Ultimate || (!proof.lacks_loads && is_held(proof)) {
                    shown.add(&proof.shown);
                }
            }
            shown
        };
        let mut shown = under(&|proof| !proof.attempt.plan.is_strength_in_service(&self.bridge.loading));
        for combination in self.ultimate {
            shown = shown.within(&under(&|proof| proof.combinations.contains(combination)));
        }
        shown
    }

    /// What a criterion leaves unverified of the piece that its entry names.
    fn gap_of(&self, proof: &Proof) -> Option<Gap> {
        let own = &proof.about;
        // Two own sheets verify different things, whatever they are called.
        let is_twin = |other: &&Proof| match own.topic {
            Topic::Other => std::ptr::eq(*other, proof),
            topic => other.about.topic == topic && other.about.key == own.key,
        };
        let twins = Vec::from_iter(self.proofs.iter().filter(is_twin));
        let shown = if own.topic == Topic::Other { proof.shown.clone() } else { self.shown_by(&twins) };
        let extent = proof.planned.without(&shown).without(&self.claimed(own.topic));
        if extent.is_empty() {
            return None;
        }
        let reason = match proof.attempt.outcome {
            Outcome::Made(Check { reason: Some(reason), .. }) => reason.clone(),
            _ if !self.would_ask(proof, &extent) => return None,
            Outcome::Omitted => lower_case(&own.title),
            _ if proof.lacks_loads => {
                text!("the check leaves out some of the loads", "kontrollen utelater noen av lastene")
            }
            _ => self.missing_combinations(proof),
        };
        Some(Gap { extent, reason })
    }

    /// The gap of a check of strength whose part carries loads that no combination of strength holds.
    fn uncombined_loads(&self, proof: &Proof) -> Option<Gap> {
        if proof.about.limit_state != LimitState::Ultimate || !matches!(proof.attempt.outcome, Outcome::Made(_)) {
            return None;
        }
        let loading = &self.bridge.loading;
        let twins = self.proofs.iter().filter(|other| other.about.key == proof.about.key);
        let mut combinations = of_strength(loading);
        combinations.extend(twins.flat_map(|twin| twin.combinations));
        let mut sources = uncombined(loading, &combinations);
        if sources.is_empty() || combinations.is_empty() {
            return None;
        }
        let search = Search::new(self.forces.situation, proof.criterion, &combinations, &proof.attempt.plan.subject);
        sources.retain(|&source| search.is_loaded_by(source));
        let names = joined(sources.iter().map(|&source| loading.sources[source].title()), ", ");
        let reason =
            text!("no ultimate combination holds {}", "ingen kombinasjon i bruddgrensetilstanden har med {}", names);
        (!sources.is_empty()).then(|| Gap { extent: proof.planned.clone(), reason })
    }

    fn missing_combinations(&self, proof: &Proof) -> Text {
        let missing = self.ultimate.iter().filter(|combination| !proof.combinations.contains(combination));
        let names = Vec::from_iter(missing.map(|&own| self.bridge.loading.combinations[own].words.clone()));
        if names.is_empty() {
            return text!("the check holds only service loads", "kontrollen omfatter bare brukslaster");
        }
        let names = Text::list(names, ", ");
        text!("the check leaves out the combinations {}", "kontrollen utelater kombinasjonene {}", names)
    }

    /// Whether a criterion would ask anything of a piece under all the loads.
    fn would_ask(&self, proof: &Proof, extent: &Extent) -> bool {
        let about = &proof.about;
        let mut subject = proof.attempt.plan.subject.clone();
        if let (Some(member), Subject::Member(_, stretches)) = (self.member(), &mut subject) {
            let components = if about.only_with.is_empty() { about.components } else { about.only_with };
            let are_forces = components.iter().all(|&component| component <= MZ);
            let forces = Vec::from_iter(components.iter().copied().map(Force::Either));
            if are_forces && !self.forces.matter(member, extent, &forces) {
                return false;
            }
            *stretches = extent.stretches().to_vec();
        }
        let combinations = if about.limit_state == LimitState::Ultimate { self.ultimate } else { proof.combinations };
        if combinations.is_empty() {
            return !about.only_where_needed;
        }
        let normal = Selection::normal(&self.bridge.loading);
        Search::new(self.forces.situation, proof.criterion, combinations, &subject).asks_anything(&normal)
    }

    /// Where a criterion of the topic is planned, the gaps are that criterion's own.
    fn tick_off(&mut self, need: &Need) {
        let mut reached = self.claimed(need.topic);
        for proof in self.proofs.iter().filter(|proof| proof.about.topic == need.topic) {
            reached.add(&proof.planned);
        }
        let arises = |extent: &Extent| match self.member() {
            Some(member) if !need.forces.is_empty() => self.forces.matter(member, extent, need.forces),
            _ => !extent.is_empty(),
        };
        let left = need.extent.without(&reached);
        let open = if left.stretches().is_empty() {
            Some(left).filter(|left| !left.is_empty())
        } else {
            let stretches = left.stretches().iter().copied().filter(|&stretch| arises(&Extent::along([stretch])));
            Some(Extent::along(stretches)).filter(|open| !open.is_empty())
        };
        if let Some(extent) = open {
            let reason = match self.part {
                Part::Slab(_) if !reached.is_empty() => {
                    text!("the checks leave out some areas there", "kontrollene utelater noen områder der")
                }
                _ => text!("no check covers it", "ingen kontroll dekker det"),
            };
            self.account.entry(need.topic).or_default().push(Gap { extent, reason });
        } else if !self.account.contains_key(&need.topic) && arises(&need.extent.within(&reached)) {
            self.account.insert(need.topic, Vec::new());
        }
    }

    fn open_construction(&mut self) {
        let extent = Extent::whole(self.part, &self.bridge.structure).without(&self.claimed(Topic::Construction));
        if changes_on_the_way(self.bridge) && !matches!(self.part, Part::Support(_)) && !extent.is_empty() {
            let reason =
                text!("only the finished structure is checked", "bare den ferdige konstruksjonen er kontrollert");
            self.account.insert(Topic::Construction, vec![Gap { extent, reason }]);
        }
    }
}

/// Whether the structure has had other spans, supports or loads than those that are checked.
fn changes_on_the_way(bridge: &Bridge) -> bool {
    let mut stages = bridge.block.stages.iter().filter_map(|stage| stage.0.as_ref()).enumerate();
    bridge.construction.grows()
        || stages.any(|(index, stage)| {
            let is_held_later = index > 0 && !(stage.supports.0.is_empty() && stage.lock.0.is_empty());
            is_held_later || !stage.remove.0.is_empty() || !stage.remove_supports.0.is_empty()
        })
}

fn lower_case(title: &Text) -> Text {
    Text { en: title.en.to_lowercase().into(), nb: title.nb.to_lowercase().into() }
}

/// Each different text once.
pub fn joined(texts: impl IntoIterator<Item = Text>, between: &str) -> Text {
    Text::list(indexmap::IndexSet::<Text>::from_iter(texts), between)
}
