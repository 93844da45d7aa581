//! The load cases and combinations that steel is sized for.

use crate::analysis::{Probe, State};
use crate::calc::{Text, text};
use crate::checks::Tried;
use crate::codes::{LIMIT_STATES, LimitState};
use crate::diag::Diagnostic;
use crate::effects::envelope::{Aim, Selection};
use crate::model::loading::Effect;
use crate::model::register::Lowered;
use crate::project::{Name, Several};
use crate::study::SolvedModel;

pub struct Loads<'a> {
    pub solved: &'a SolvedModel,
    pub cases: Vec<usize>,
    pub combinations: Vec<usize>,
    selection: Selection,
    /// What each of `cases` is multiplied by: 1, unless it is traffic that is rated.
    scales: Vec<f64>,
    /// As the project named them.
    pub names: Text,
}

/// What gave some forces.
#[derive(Clone, Copy)]
pub enum Origin {
    Case(usize),
    /// With its variant.
    Combination(usize, usize),
}

impl<'a> Loads<'a> {
    /// The ultimate and the accidental combinations if no names are given.
    pub fn lower(owner: &Name, given: &Several<Name>, solved: &'a SolvedModel, tried: Option<Tried>) -> Lowered<Self> {
        let loading = &solved.loading;
        let mut ultimate = vec![Name { text: "ultimate".into(), place: owner.place }];
        if loading.combinations.iter().any(|own| own.limit_state == Some(LimitState::Accidental)) {
            ultimate.push(Name { text: "accidental".into(), place: owner.place });
        }
        let names = if given.0.is_empty() { &ultimate[..] } else { &given.0 };
        let (mut cases, mut combinations) = (Vec::new(), Vec::new());
        for name in names {
            let state = LIMIT_STATES.iter().find(|(key, _)| *key == name.text).map(|(_, state)| *state);
            let before = cases.len() + combinations.len();
            cases.extend((0..loading.cases.len()).filter(|&i| loading.cases[i].name.text == name.text));
            combinations.extend((0..loading.combinations.len()).filter(|&i| {
                let combination = &loading.combinations[i];
                combination.name.text == name.text || (state.is_some() && combination.limit_state == state)
            }));
            if cases.len() + combinations.len() > before {
                continue;
            } else if state.is_some() {
                return Err(Diagnostic::at(name.place, format!("the model has no combination for `{name}`"))
                    .hint("name a load case or a combination in `loads`")
                    .into());
            }
            let known = loading.cases.iter().map(|case| &case.name);
            let known = known.chain(loading.combinations.iter().map(|combination| &combination.name));
            let known = known.map(|name| name.text.as_str()).chain(LIMIT_STATES.map(|(key, _)| key));
            return Err(Diagnostic::unknown(name.place, "load case or combination", &name.text, known).into());
        }
        let words = |name: &Name| match name.text.as_str() {
            "ultimate" => text!("the ultimate limit state", "bruddgrensetilstanden"),
            "accidental" => text!("the accidental situation", "ulykkessituasjonen"),
            other => {
                let combination = loading.combinations.iter().find(|combination| combination.name.text == other);
                combination.map_or_else(|| Text::same(other), |combination| combination.words.clone())
            }
        };
        let names = Text::list(names.iter().map(words), ", ");
        let mut selection = Selection::normal(loading);
        let mut scales = vec![1.0; cases.len()];
        if let Some(tried) = tried {
            selection = tried.selection(loading, &selection);
            for (scale, &case) in scales.iter_mut().zip(&cases) {
                let source = loading.sources.iter().position(|source| source.effect == Effect::Solution(case));
                *scale = source.map_or(1.0, |source| selection.scale[source]);
            }
        }
        Ok(Self { solved, cases, combinations, selection, scales, names })
    }

    pub fn has_traffic(&self) -> bool {
        !self.combinations.is_empty() && !self.solved.loading.moving.is_empty()
    }

    /// The forces of each load case, and those of the combinations that make each weighted sum largest.
    pub fn states(&self, probe: Probe, aims: &[State]) -> Vec<(Origin, State)> {
        let (site, combiner) = (self.solved.effects.site(probe), self.solved.combiner());
        let mut states = Vec::new();
        for (&case, &scale) in self.cases.iter().zip(&self.scales) {
            states.push((Origin::Case(case), site.states[case] * scale));
        }
        for &aim in aims.iter().filter(|_| !self.combinations.is_empty()) {
            let worst = combiner.worst(&site, &self.combinations, &self.selection, &Aim::Exact(aim));
            let new = worst.filter(|loads| states.iter().all(|(_, known)| *known != loads.state));
            states.extend(new.map(|loads| (Origin::Combination(loads.combination, loads.variant), loads.state)));
        }
        states
    }

    pub fn describe(&self, origin: Origin) -> Text {
        let loading = &self.solved.loading;
        match origin {
            Origin::Case(case) => text!("{} without factors", "{} uten lastfaktorer", loading.cases[case].name.text),
            Origin::Combination(combination, variant) => loading.combinations[combination].in_words(variant),
        }
    }
}
