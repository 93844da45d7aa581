//! Generates combinations from a rule set: its factors, and the readings that it lets a project choose.

use super::{Combination, Effect, Source, Variant};
use crate::calc::{Definition, Line, Sheet, Symbol, Text, Unit, parse, text};
use crate::codes::{LimitState, Rules};
use crate::diag::Diagnostic;
use crate::model::register::Lowered;
use crate::model::rules::RuleSet;
use crate::project::schema::combination::{self as schema, Marked};
use crate::project::schema::load::Action;
use crate::project::{Name, Table};

/// The actions that lead together, and their factor. There are none in the variant without a leading action.
type Leader<'a> = (Vec<Action>, Option<&'a Name>);

/// One combination of a rule set while it is made for the sources of a model.
struct Generator<'a> {
    set: &'a RuleSet,
    name: &'a Name,
    block: &'a schema::Expression,
    sources: &'a [Source],
    rules: &'a Rules,
    workings: Vec<Line>,
    readings: Vec<Text>,
}

fn actions(key: &Name) -> Lowered<Vec<Action>> {
    let action = |word: &str| {
        Action::named(word.trim())
            .ok_or_else(|| Diagnostic::unknown(key.place, "action", word.trim(), Action::ALL.map(Action::key)).into())
    };
    key.text.split('+').map(action).collect()
}

/// The entry of a table whose key names an action.
fn entry<T>(table: &Table<T>, action: Action) -> Lowered<Option<&T>> {
    let mut found = None;
    for (key, value) in table.iter() {
        found = found.or(actions(key)?.contains(&action).then_some(value));
    }
    Ok(found)
}

/// The actions that stay away while some others lead.
fn absent(block: &schema::Expression, leading: &[Action]) -> Lowered<Vec<Action>> {
    let mut absent = Vec::new();
    for &action in leading {
        for key in entry(&block.without, action)?.iter().flat_map(|keys| &keys.0) {
            absent.extend(actions(key)?);
        }
    }
    Ok(absent)
}

impl RuleSet {
    fn named(&self, name: &str, at: &Name) -> Lowered<&schema::NamedFactor> {
        let factors = &self.block.factors;
        let found = factors.iter().find(|(known, _)| known.text == name).map(|(_, factor)| factor);
        let known = factors.iter().map(|(known, _)| known.text.as_str());
        Ok(found.ok_or_else(|| Diagnostic::unknown(at.place, "factor", name, known))?)
    }

    /// The factor that a marked load takes in the place of another, or else that other.
    fn stand_in<'a>(&'a self, name: &'a str, marked: Option<Marked>) -> &'a str {
        for (stand_in, factor) in self.block.factors.iter() {
            if factor.replaces.as_ref().is_some_and(|other| other.factor.text == name && Some(other.on) == marked) {
                return &stand_in.text;
            }
        }
        name
    }

    /// Evaluates a factor on a source, and notes its working if it has any.
    fn factor(
        &self,
        text: &Name,
        (action, marked): (Action, Option<Marked>),
        rules: &Rules,
        workings: &mut Vec<Line>,
    ) -> Lowered<f64> {
        let read = |spelt: &str| parse(spelt, &|_| true).map_err(|fault| Diagnostic::from_fault(text.place, fault));
        for symbol in read(&text.text)?.names() {
            self.named(&symbol.name, text)?;
        }
        let mut spelt = String::new();
        let is_sign = |c: char| !crate::calc::is_name_character(c);
        for piece in text.text.split_inclusive(is_sign) {
            let word = piece.trim_end_matches(is_sign);
            spelt += self.stand_in(word, marked);
            spelt += &piece[word.len()..];
        }
        let expr = read(&spelt)?;
        let mut sheet = Sheet::traced();
        for symbol in expr.names() {
            self.named(&symbol.name, text)?;
            rules.enter(&mut sheet, &format!("{}.{}", self.prefix, symbol.name));
        }
        let is_product = expr.names().len() > 1;
        let value = sheet.calc(&Definition {
            symbol: Symbol::new("gamma"),
            unit: Unit::NONE,
            expr: Some(expr),
            text: marked.map_or(action.text(), Marked::text),
            clause: String::new(),
        });
        if let Some(fault) = sheet.fault() {
            return Err(Diagnostic::from_fault(text.place, fault.clone()).into());
        }
        let new =
            |line: &&Line| is_product && workings.iter().all(|known| known.definition.expr != line.definition.expr);
        workings.extend(sheet.line("gamma").filter(new).cloned());
        Ok(value)
    }

    /// Nothing if the combination does not apply to these sources, or under the readings in force.
    pub(super) fn generate(
        &self,
        name: &Name,
        block: &schema::Expression,
        sources: &[Source],
        rules: &Rules,
    ) -> Lowered<Option<Combination>> {
        Generator { set: self, name, block, sources, rules, workings: Vec::new(), readings: Vec::new() }.finish()
    }

    /// A generated combination with its accompanying actions raised for the control of cracks, if that changes it.
    pub(super) fn for_cracks(
        &self,
        plain: &Combination,
        sources: &[Source],
        rules: &Rules,
    ) -> Lowered<Option<Combination>> {
        let block = self.block.combinations.iter().find(|(name, _)| name.text == plain.name.text);
        let Some((_, block)) = block else { return Ok(None) };
        let Some(least) = &block.least_for_cracks else { return Ok(None) };
        let mut variants = plain.variants.clone();
        let mut is_raised = false;
        for variant in &mut variants {
            let absent = absent(block, &variant.leading)?;
            for (i, source) in sources.iter().enumerate() {
                let is_apart = variant.leading.contains(&source.action) || absent.contains(&source.action);
                if is_apart || entry(&block.accompanying, source.action)?.is_none() {
                    continue;
                }
                let least = self.factor(least, (source.action, None), rules, &mut Vec::new())?;
                let lane_factors = variant.lane_factors.iter_mut().filter(|(source, _)| *source == i);
                for factor in lane_factors.map(|(_, factor)| factor).chain([&mut variant.factors[i][0]]) {
                    is_raised |= least > *factor;
                    *factor = factor.max(least);
                }
            }
        }
        Ok(is_raised.then(|| Combination {
            name: Name { text: format!("{}_cracks", plain.name), place: plain.name.place },
            words: text!("{} for crack widths", "{} for rissvidder", plain.words),
            limit_state: None,
            for_cracks_of: Some(plain.name.clone()),
            variants,
            ..plain.clone()
        }))
    }
}

impl<'a> Generator<'a> {
    /// Whether a choice is on, if there is one. Its reading is noted for the report.
    fn is_on(&mut self, choice: Option<&Name>) -> Lowered<Option<bool>> {
        let Some(choice) = choice else { return Ok(None) };
        let factor = self.set.named(&choice.text, choice)?;
        let is_on = self.rules.rule(&format!("{}.{choice}", self.set.prefix)).value != 0.0;
        if let Some(readings) = &factor.readings {
            let norwegian = factor.readings_nb.as_ref().unwrap_or(readings);
            let [en, nb] = [readings, norwegian].map(|both| both[usize::from(is_on)].clone().into());
            self.readings.push(Text { en, nb });
        }
        Ok(Some(is_on))
    }

    /// The action that each source counts as. Braking may be one load with the traffic that brakes.
    fn roles(&mut self) -> Lowered<Vec<Action>> {
        let sources = self.sources;
        let has_braking = sources.iter().any(|source| source.action == Action::Braking);
        let joins = self.is_on(self.block.braking_joins_traffic.as_ref().filter(|_| has_braking))? == Some(true);
        let role = |source: &Source| {
            if !joins || source.action != Action::Braking {
                return source.action;
            }
            let drives = |other: &&Source| other.owner == source.owner && matches!(other.effect, Effect::Traffic(..));
            sources.iter().find(drives).map_or(Action::Traffic, |traffic| traffic.action)
        };
        Ok(sources.iter().map(role).collect())
    }

    /// Whether one of some actions acts in the project as it is given.
    fn acts_normally(&self, actions: &[Action], roles: &[Action]) -> bool {
        self.sources.iter().zip(roles).any(|(source, role)| source.normal && actions.contains(role))
    }

    fn leaders(&self, roles: &[Action]) -> Lowered<Vec<Leader<'a>>> {
        let mut leaders = Vec::new();
        for (key, factor) in self.block.leading.iter() {
            let mut leading = actions(key)?;
            leading.retain(|action| roles.contains(action));
            if !leading.is_empty() {
                leaders.push((leading, Some(factor)));
            }
        }
        if !self.block.needs_leading && !leaders.iter().any(|(leading, _)| self.acts_normally(leading, roles)) {
            leaders.insert(0, (Vec::new(), None));
        }
        Ok(leaders)
    }

    fn value(&mut self, text: Option<&Name>, action: Action, marked: Option<Marked>) -> Lowered<f64> {
        text.map_or(Ok(0.0), |text| self.set.factor(text, (action, marked), self.rules, &mut self.workings))
    }

    fn variant(&mut self, (leading, lead): Leader<'a>, roles: &[Action]) -> Lowered<Variant> {
        let block = self.block;
        let mut absent = absent(block, &leading)?;
        // The full wind still excludes traffic, as the two are rivals.
        let may_keep_traffic = leading.contains(&Action::Wind)
            && self.sources.iter().any(|source| source.marked == Some(Marked::WindWithTraffic));
        if self.is_on(block.wind_keeps_traffic.as_ref().filter(|_| may_keep_traffic))? == Some(true) {
            absent.retain(|action| !action.is_traffic());
        }
        let mut factors = Vec::new();
        let mut lane_factors = Vec::new();
        for (i, (source, &action)) in self.sources.iter().zip(roles).enumerate() {
            let [adverse, favourable] = match entry(&block.permanent, action)?.map(|factors| &factors.0[..]) {
                _ if source.is_combined_by_project && block.limit_state == LimitState::Accidental => [None; 2],
                Some([both]) => [Some(both); 2],
                Some([adverse, favourable]) => [Some(adverse), Some(favourable)],
                Some(_) => {
                    let message = "a permanent action takes one factor, or [adverse, favourable]";
                    return Err(Diagnostic::at(self.name.place, message).into());
                }
                None if leading.contains(&action) => [lead, None],
                None => [entry(&block.accompanying, action)?.filter(|_| !absent.contains(&action)), None],
            };
            let mut marked = source.marked;
            if marked == Some(Marked::LaneLoad) {
                lane_factors.push((i, self.value(adverse, action, marked)?));
                marked = None;
            }
            factors.push([self.value(adverse, action, marked)?, self.value(favourable, action, marked)?]);
        }
        let needs_leading = block.needs_leading || (lead.is_some() && !self.acts_normally(&leading, roles));
        Ok(Variant { leading, needs_leading, factors, lane_factors })
    }

    /// What the report calls the combination.
    fn words(&self) -> Text {
        let Some(title) = &self.block.title else { return super::combination::untitled(self.name) };
        Text { en: title.clone().into(), nb: self.block.title_nb.as_ref().unwrap_or(title).clone().into() }
    }

    fn finish(mut self) -> Lowered<Option<Combination>> {
        let block = self.block;
        if block.limit_state == LimitState::Accidental && !self.sources.iter().any(Source::is_free_accident) {
            return Ok(None);
        }
        if self.is_on(block.when.as_ref())? == Some(false) || self.is_on(block.unless.as_ref())? == Some(true) {
            return Ok(None);
        }
        let roles = self.roles()?;
        let mut variants = Vec::new();
        for leader in self.leaders(&roles)? {
            variants.push(self.variant(leader, &roles)?);
        }
        if variants.is_empty() {
            return Ok(None);
        }
        Ok(Some(Combination {
            name: self.name.clone(),
            words: self.words(),
            limit_state: Some(block.limit_state),
            for_cracks_of: None,
            clause: block.clause.clone(),
            variants,
            workings: self.workings,
            readings: self.readings,
        }))
    }
}
