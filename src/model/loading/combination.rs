//! A model's combinations: those of the rule set, and the project's own.

use super::Loading;
use crate::calc::{Line, Text, text};
use crate::codes::LimitState;
use crate::diag::Diagnostic;
use crate::model::Context;
use crate::model::register::{Failure, Lowered, reported};
use crate::project::Name;
use crate::project::schema::load::Action;
use crate::project::schema::{combination as schema, root};

#[derive(Debug, Clone)]
pub struct Combination {
    pub name: Name,
    /// What the report calls it.
    pub words: Text,
    pub limit_state: Option<LimitState>,
    /// The combination that it stands in for in the control of cracks. It then has no limit state of its own.
    pub for_cracks_of: Option<Name>,
    pub clause: String,
    /// One for each action that may lead.
    pub variants: Vec<Variant>,
    /// The factors that are products of others, worked out.
    pub workings: Vec<Line>,
    /// The readings of the rules that it was made under, each as a sentence.
    pub readings: Vec<Text>,
}

#[derive(Debug, Clone)]
pub struct Variant {
    pub leading: Vec<Action>,
    /// Whether it applies only while one of its leading actions acts.
    pub needs_leading: bool,
    /// For each source, the factor where it is adverse and that where it is favourable.
    pub factors: Vec<[f64; 2]>,
    /// The sources whose lane load has a factor of its own, each with that factor.
    pub(super) lane_factors: Vec<(usize, f64)>,
}

impl Combination {
    /// What the report calls it, with what leads.
    pub fn in_words(&self, variant: usize) -> Text {
        match self.variants[variant].leading.first() {
            Some(action) => text!("{}, {} leads", "{}, {} dominerer", self.words, action.text()),
            None => self.words.clone(),
        }
    }

    /// Its name with what leads, as the results give it.
    pub fn title(&self, variant: usize) -> Text {
        let leading = &self.variants[variant].leading;
        let name = Text::same(self.name.text.replace('_', " "));
        if leading.is_empty() { name } else { text!("{}, {} leads", "{}, {} dominerer", name, leading[0].text()) }
    }
}

/// What the report calls a combination that has no title.
pub(super) fn untitled(name: &Name) -> Text {
    text!("combination {}", "kombinasjon {}", name.text.replace('_', " "))
}

/// A combination that the project gives with its factors.
fn from_factors(name: &Name, block: &schema::Combination, loading: &Loading) -> Lowered<Combination> {
    let mut factors = vec![None; loading.sources.len()];
    for (key, given) in &block.factors.0 {
        let pair = match given.as_ref().ok_or_else(Failure::default)?.0[..] {
            [both] => [both.value; 2],
            [adverse, favourable] => [adverse.value, favourable.value],
            _ => {
                return Err(
                    Diagnostic::at(key.place, format!("`{key}` takes one factor, or [adverse, favourable]")).into()
                );
            }
        };
        // A source's own name overrules that of its entry or its action type.
        let reference = loading.reference(key)?;
        for source in loading.covered(reference) {
            if reference.singles_out(&loading.sources[source]) || factors[source].is_none() {
                factors[source] = Some(pair);
            }
        }
    }
    let variant = Variant {
        leading: Vec::new(),
        needs_leading: false,
        factors: factors.into_iter().map(Option::unwrap_or_default).collect(),
        lane_factors: Vec::new(),
    };
    Ok(Combination {
        name: name.clone(),
        words: block.title.as_ref().map_or_else(|| untitled(name), Text::same),
        limit_state: block.limit_state,
        for_cracks_of: None,
        clause: block.clause.clone(),
        variants: vec![variant],
        workings: Vec::new(),
        readings: Vec::new(),
    })
}

/// A combination of the project's own takes the place of a generated one of the same name.
pub fn lower(
    block: &root::Model,
    loading: &Loading,
    context: &Context,
    errors: &mut Vec<Diagnostic>,
) -> Vec<Combination> {
    let mut lowered = Vec::new();
    if let Some(set) = context.rule_set.filter(|_| !loading.sources.is_empty()) {
        let kept = set
            .block
            .combinations
            .iter()
            .filter(|(name, _)| block.combinations.0.iter().all(|(given, _)| given.text != name.text));
        lowered.extend(kept.filter_map(|(name, expression)| {
            set.generate(name, expression, &loading.sources, &context.catalogue.rules).transpose()
        }));
        if block.checks.iter().any(|(_, check)| check.kind.controls_cracks()) {
            let is_free = |twin: &Combination| block.combinations.iter().all(|(given, _)| given.text != twin.name.text);
            let mut twins = Vec::new();
            for plain in lowered.iter().flatten() {
                let twin = set.for_cracks(plain, &loading.sources, &context.catalogue.rules);
                twins.extend(twin.map(|twin| twin.filter(is_free)).transpose());
            }
            lowered.append(&mut twins);
        }
    }
    lowered.extend(block.combinations.iter().map(|(name, combination)| from_factors(name, combination, loading)));
    lowered.into_iter().filter_map(|combination| reported(combination, errors)).collect()
}
