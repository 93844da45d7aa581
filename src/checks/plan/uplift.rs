//! Whether supports lift off: under the combinations of strength, and in static equilibrium.

use super::states::{of_state, of_strength};
use super::{Check, Depth, Subject};
use crate::analysis::component::{FZ, MX, freedom};
use crate::analysis::{Probe, Support};
use crate::calc::{Sheet, Text, amount, given, text};
use crate::checks::criterion::{About, Criterion, Demand};
use crate::checks::key::Key;
use crate::checks::search::Search;
use crate::checks::subject::Part;
use crate::codes::en1990_2002::{self, Counterweight};
use crate::codes::{LimitState, Outcome};
use crate::effects::envelope::{Combiner, Selection};
use crate::effects::situation::Situation;
use crate::model::loading::Loading;
use crate::project::schema::load::Action;
use crate::project::schema::uplift as schema;
use crate::project::{Name, OptionalValue};
use rayon::prelude::*;

/// A part of a case that gives less than this share of what the rest gives is round-off.
const NEGLIGIBLE: f64 = 1e-9;

/// The combinations that a support must stay down in.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Set {
    Strength,
    Equilibrium,
}

impl Set {
    /// The key of its criterion.
    pub fn key(self) -> Key {
        match self {
            Self::Strength => Key::Uplift,
            Self::Equilibrium => Key::Equilibrium,
        }
    }

    fn combinations(self, loading: &Loading) -> Vec<usize> {
        match self {
            Self::Strength => of_strength(loading),
            Self::Equilibrium => of_state(loading, LimitState::Equilibrium),
        }
    }
}

/// The criterion at one support.
#[derive(Clone)]
pub struct Lifting {
    pub set: Set,
    /// What the project says of the bearing. Without it, a support that pulls is not checked.
    pub bearing: Option<schema::Check>,
    pub combinations: Vec<usize>,
    pub selection: Selection,
    /// It is found once the model is solved.
    pub counterweight: Option<Counterweight>,
}

/// A support that no check of the project looks after in every respect.
pub struct Unwatched {
    pub name: Name,
    pub support: usize,
    /// Whether a check of its bearing tells of uplift under the combinations of strength.
    pub has_uplift_check: bool,
}

/// Whether a support may be a bearing: it holds the structure up, and does not clamp it.
pub fn may_lift(support: &Support, is_plane: bool) -> bool {
    let holds = |freedom: usize| support.restraints.iter().any(|own| own.fixed[freedom] || own.springs[freedom] > 0.0);
    let [uz, rx, ry] = [freedom::UZ, freedom::RX, freedom::RY].map(holds);
    support.active && uz && !(ry && (rx || is_plane))
}

impl Lifting {
    /// The criteria of a bearing. That of equilibrium needs a rule set with such a combination.
    pub fn asked(bearing: &schema::Check, loading: &Loading) -> Vec<Self> {
        let mut all = Vec::new();
        for set in [Set::Strength, Set::Equilibrium] {
            let combinations = set.combinations(loading);
            if set == Set::Strength || !combinations.is_empty() {
                let selection = Selection::normal(loading);
                all.push(Self { set, bearing: Some(bearing.clone()), combinations, selection, counterweight: None });
            }
        }
        all
    }

    /// The parts of the permanent cases that work against the rest of them, on the structure as it finally stands.
    fn find_counterweight(&self, combiner: &Combiner, support: usize) -> Option<Counterweight> {
        let loading = combiner.loading;
        let mut factor_gap: f64 = 0.0;
        let mut cases = Vec::new();
        for (i, case) in loading.cases.iter().enumerate() {
            if case.action != Action::Permanent || !self.selection.acts(i) {
                continue;
            }
            let variants = self.combinations.iter().flat_map(|&own| &loading.combinations[own].variants);
            let gap = variants.map(|variant| variant.factors[i][0] - variant.factors[i][1]).fold(0.0, f64::max);
            if gap > 0.0 {
                factor_gap = factor_gap.max(gap);
                cases.push(case.loads.as_slice());
            }
        }
        let mut reaction = 0.0;
        for shares in combiner.effects.frame.solver.shares(&Probe::Support(support), &cases) {
            let pressing: f64 = shares.iter().map(|share| share[FZ].max(0.0)).sum();
            let lifting: f64 = shares.iter().map(|share| (-share[FZ]).max(0.0)).sum();
            if pressing.min(lifting) > NEGLIGIBLE * pressing.max(lifting) {
                reaction += pressing.min(lifting);
            }
        }
        (reaction > 0.0).then_some(Counterweight { reaction, factor_gap })
    }

    pub fn check(&self, blank: Check, support: usize, situation: &Situation, depth: &Depth) -> Option<Check> {
        let mut own = self.clone();
        if self.set == Set::Equilibrium && !self.combinations.is_empty() {
            own.counterweight = self.find_counterweight(&situation.combiner, support);
        }
        let about = own.about();
        let blank =
            Check { criterion: Some(about.key), topic: about.topic, title: about.title, clause: about.clause, ..blank };
        Search::new(situation, &own, &self.combinations, &Subject::Support(support)).check(
            blank,
            &self.selection,
            depth,
        )
    }
}

impl Criterion for Lifting {
    fn about(&self) -> About {
        let is_twin = self.bearing.as_ref().is_some_and(|bearing| bearing.spacing.is_some());
        let components: &[usize] = if is_twin { &[FZ, MX] } else { &[FZ] };
        let about = match self.set {
            Set::Strength => About::new(self.set.key(), text!("Uplift", "Oppløft"), "", components),
            Set::Equilibrium => {
                let title = text!("Static equilibrium", "Statisk likevekt");
                let about = About::new(self.set.key(), title, en1990_2002::EQUILIBRIUM, components);
                About { limit_state: LimitState::Equilibrium, ..about }
            }
        };
        About { only_where_needed: self.bearing.is_none(), ..about }
    }

    fn verify(&self, sheet: &mut Sheet, demand: &Demand) -> Outcome {
        let mut least = en1990_2002::least_reaction(sheet, demand.reaction()[FZ], self.counterweight);
        let Some(bearing) = &self.bearing else {
            if least < 0.0 {
                return Err(text!(
                    "the support lifts off with {} unless it is held down, and it has no hold_down under the key uplift",
                    "opplegget løfter seg med {} om det ikke er forankret, og det mangler forankring mot oppløft",
                    amount(-least, "kN")
                ));
            }
            return Ok(given!(sheet, "u" = 0.0, "", "the support never pulls", "opplegget får aldri strekk"));
        };
        let mut permanent = demand.permanent.vz;
        if let Some(spacing) = bearing.spacing.get() {
            least = en1990_2002::of_twin_bearings(sheet, demand.reaction()[MX], spacing);
            permanent /= 2.0;
        }
        en1990_2002::uplift(sheet, least, permanent, bearing.hold_down.or_else_use(0.0))
    }
}

/// The check of one support that the project does not ask for. Nothing if it stays down.
fn unasked(blank: &Check, unwatched: &Unwatched, situation: &Situation, depth: &Depth) -> Option<Check> {
    let loading = situation.combiner.loading;
    let under = |set: Set| {
        let combinations = set.combinations(loading);
        let selection = Selection::normal(loading);
        let lifting = Lifting { set, bearing: None, combinations, selection, counterweight: None };
        let name = &unwatched.name;
        let blank = Check {
            entry: blank.id.clone(),
            parts: vec![Part::Support(name.text.clone())],
            subject: name.text.clone(),
            heading: Some(name.text.clone()),
            place: name.place,
            ..blank.clone()
        };
        lifting.check(blank, unwatched.support, situation, depth)
    };
    let is_open = |check: &Check| check.reason.is_some();
    let in_strength = under(Set::Strength);
    if in_strength.as_ref().is_some_and(is_open) {
        return in_strength.filter(|_| !unwatched.has_uplift_check);
    }
    let in_equilibrium = under(Set::Equilibrium);
    in_equilibrium.or(in_strength.filter(|_| !unwatched.has_uplift_check))
}

/// One check for all the supports that lift off unasked, also under a transport. It shows one, and names the others.
pub fn of_unwatched(blank: &Check, supports: &[Unwatched], situation: &Situation, depth: &Depth) -> Option<Check> {
    let mut found: Vec<Check> = supports.par_iter().filter_map(|own| unasked(blank, own, situation, depth)).collect();
    if found.is_empty() {
        return None;
    }
    let mut shown = found.remove(found.iter().position(|check| check.reason.is_some()).unwrap_or(0));
    let open = found.iter().filter(|check| check.reason.is_some());
    let others = Vec::from_iter(open.map(|check| Text::same(check.subject.as_str())));
    if let Some(reason) = shown.reason.as_mut().filter(|_| !others.is_empty()) {
        let others = Text::list(others, ", ");
        *reason = text!("{}; these lift off too: {}", "{}; også disse løfter seg: {}", reason.clone(), others);
    }
    for other in found {
        if other.reason.is_some() {
            shown.parts.extend(other.parts);
        }
        for (kept, trial) in shown.transports.iter_mut().zip(other.transports) {
            if kept.reason.is_none() && trial.reason.is_some() {
                *kept = trial;
            }
        }
    }
    Some(shown)
}
