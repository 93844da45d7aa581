//! Implausible values under `rules.set`, and implausible factors in a project's own rule sets and combinations.

use super::range::{Range, is_within};
use super::{Slips, combinations, loads, materials};
use crate::calc::{Quantity, Symbol, Unit, amount, parse, text};
use crate::codes::{LimitState, Rules};
use crate::diag::{Concern, Place};
use crate::model::loading::Loading;
use crate::project::schema::combination::{self as schema, Expression, RuleSet};
use crate::project::schema::load::Action;
use crate::project::schema::root;
use crate::project::{Either, Name, Scope, Table};

/// The largest usual factor on a load.
const MOST: f64 = 3.0;
/// A factor on a permanent load where it is adverse.
const PERMANENT: Range = Range::plain(0.8, MOST);
/// A factor on a variable load that leads at the ultimate limit state.
const LEADING: Range = Range::plain(0.5, MOST);
/// Any other factor on a variable load at that state. A tenth of a partial factor lies below it, and ψ2 = 0.2 above.
const ACCOMPANYING: Range = Range::plain(0.18, MOST);
/// Any other factor. It may hold creep, or undo a sharing of the load.
const ANY: Range = Range::plain(0.0, 5.0);
/// How many times larger or smaller than the built-in one a value may be, if no closer range is known.
/// The annexes differ by as much among themselves.
const SPREAD: f64 = 5.0;

/// The range of a built-in value that is known more closely than by its own size.
fn range_of(rule: &str) -> Option<Range> {
    let (standard, key) = rule.split_once('.')?;
    let range = match (standard, key) {
        ("en1992", "E_s" | "E_p") | ("en1993", "E") => materials::STEEL_MODULUS,
        ("en1993", "G") => materials::STEEL_SHEAR_MODULUS,
        ("en1993", "unit_weight") => materials::STEEL_WEIGHT,
        ("en1993", "alpha_T") => materials::STEEL_EXPANSION,
        ("en1992", "unit_weight") => materials::CONCRETE_WEIGHT,
        ("en1992", "alpha_T") => materials::CONCRETE_EXPANSION,
        ("en1992" | "en1337", "alpha_cc" | "alpha_ct") => materials::LONG_TERM_FACTOR,
        ("en1992", "gamma_P") => Range::plain(0.7, 1.3),
        ("en1337" | "en1992" | "en1993" | "en1995" | "ns3473", _) if key.starts_with("gamma_") => {
            materials::MATERIAL_FACTOR.possible(0.5, 5.0)
        }
        ("en1995", _) if key.starts_with("k_mod") || key.starts_with("k_cr") => Range::plain(0.2, 1.1),
        ("en1990", "xi") => Range::plain(0.7, 1.0),
        ("r412", "gamma_n" | "gamma2_temp") => LEADING,
        ("en1990" | "r412", _) if key.starts_with("gamma") => Range::plain(0.8, MOST),
        ("en1990" | "r412", _) if key.starts_with("psi") => Range::plain(0.1, 1.0),
        _ => return None,
    };
    Some(range)
}

/// Zero switches a value off, and is no slip of a unit or a digit. A material or a weight cannot be switched off.
fn may_be_zero(rule: &str) -> bool {
    let key = rule.split_once('.').map_or(rule, |(_, key)| key);
    let is_on_deformation = ["_temp", "_SH", "_set", "_D", "_D_sup"].iter().any(|ending| key.ends_with(ending));
    let is_needed = key.starts_with("gamma") || ["xi", "E", "G", "E_s", "E_p"].contains(&key);
    is_on_deformation || !is_needed
}

impl Slips {
    /// Looks at the `rules` and `rule_sets` blocks.
    pub fn rules(&mut self, block: &schema::Rules, rule_sets: &Table<RuleSet>, rules: &Rules) {
        for (name, given) in block.set.iter() {
            let place = match given {
                Either::Short(value) => value.place,
                Either::Full(replacement) => replacement.value.place,
            };
            let Some((_, rule)) = rules.used().find(|(known, _)| *known == name.text) else { continue };
            let Some(built_in) = rule.replaced else { continue };
            if rule.value == 0.0 && may_be_zero(&name.text) {
                continue;
            }
            match range_of(&name.text) {
                Some(range) => self.judge("rules.set").number(&name.text, rule.value, place, range),
                None => self.far_from_built_in(name, place, [rule.value, built_in], &rule.definition.unit),
            }
        }
        for (name, set) in rule_sets.iter() {
            for (_, expression) in set.combinations.iter() {
                self.expression(name, set, expression);
            }
        }
    }

    fn far_from_built_in(&mut self, name: &Name, place: Place, [value, built_in]: [f64; 2], unit: &Unit) {
        // A temperature has no natural zero, so its ratio to another says nothing.
        let is_usual = if unit.dim == Unit::of("K").dim {
            (value - built_in).abs() <= 30.0
        } else {
            built_in == 0.0 || is_within(value / built_in, [1.0 / SPREAD, SPREAD])
        };
        if !is_usual {
            let text = text!(
                "In rules.set, {} is {}, which is far from the built-in {}. Check its unit and its decimal point.",
                "I rules.set er {} lik {}, som er langt fra den innebygde verdien {}. Kontroller enhet og desimaltegn.",
                name.text,
                amount(value, &unit.label),
                amount(built_in, &unit.label)
            );
            self.warn(Concern::UnusualValue, place, text);
        }
    }

    /// The factors of one combination of a rule set.
    fn expression(&mut self, name: &Name, set: &RuleSet, expression: &Expression) {
        let is_ultimate = expression.limit_state == LimitState::Ultimate;
        for (actions, factors) in expression.permanent.iter() {
            let has_weight = actions.text.split('+').any(|key| Action::named(key.trim()) == Some(Action::Permanent));
            for (i, factor) in factors.0.iter().enumerate() {
                self.term(name, set, factor, if has_weight && i == 0 { PERMANENT } else { ANY });
            }
            if let [adverse, favourable] = &factors.0[..]
                && let Some(pair) = evaluate(set, adverse, false).zip(evaluate(set, favourable, false))
            {
                self.swapped(&name.text, &actions.text, pair.into(), adverse.place);
            }
        }
        for (_, factor) in expression.leading.iter() {
            self.term(name, set, factor, if is_ultimate { LEADING } else { ANY });
        }
        for (_, factor) in expression.accompanying.iter() {
            self.term(name, set, factor, if is_ultimate { ACCOMPANYING } else { ANY });
        }
    }

    /// One factor of a rule set, under either annex. Where it is a named factor, the warning stands at that.
    fn term(&mut self, name: &Name, set: &RuleSet, term: &Name, range: Range) {
        let named = set.factors.iter().find(|(key, _)| key.text == term.text.trim());
        let place = named.map_or(term.place, |(_, factor)| factor.value.place);
        let is_number = term.text.parse::<f64>().is_ok();
        let key = if is_number { "γ" } else { &term.text };
        for recommended in [false, true] {
            if let Some(value) = evaluate(set, term, recommended).filter(|value| *value != 0.0) {
                self.judge(&name.text).number(key, value, place, range);
            }
        }
    }

    fn swapped(&mut self, owner: &str, key: &str, [adverse, favourable]: [f64; 2], place: Place) {
        if adverse >= 0.0 && adverse < favourable {
            let text = text!(
                "In {}, the factor on {} is smaller where the load is adverse than where it is favourable. The order is [adverse, favourable].",
                "I {} er faktoren på {} mindre der lasten er ugunstig enn der den er gunstig. Rekkefølgen er [ugunstig, gunstig].",
                owner,
                key
            );
            self.warn(Concern::UnusualValue, place, text);
        }
    }
}

/// The value of an expression of a rule set's factors. Its errors are reported where the combinations are made.
fn evaluate(set: &RuleSet, term: &Name, recommended: bool) -> Option<f64> {
    let named = |symbol: &Symbol| {
        let (_, factor) = set.factors.iter().find(|(name, _)| name.text == symbol.name)?;
        let given = factor.recommended.filter(|_| recommended).unwrap_or(factor.value);
        Some(Quantity::plain(given.value))
    };
    let expr = parse(&term.text, &|_| true).ok()?;
    let quantity = Scope::default().evaluate_with(&expr, term.place, &named).ok()?;
    Some(quantity.value)
}

/// The factors of a model's own combinations. One that serves no check may be any sum or difference of loads.
pub fn of_combinations(slips: &mut Slips, block: &root::Model, loading: &Loading) {
    for (name, combination) in block.combinations.iter() {
        if combination.limit_state.is_none() && !combinations::is_named_by_a_check(name, block) {
            continue;
        }
        for (key, factors) in combination.factors.iter() {
            let sources = loading.named(key).unwrap_or_default();
            let actions = Vec::from_iter(sources.iter().map(|&source| loading.sources[source].action));
            let adverse = if actions.contains(&Action::Permanent) {
                PERMANENT
            } else if combination.limit_state == Some(LimitState::Ultimate) {
                ACCOMPANYING
            } else {
                ANY
            };
            for (i, factor) in factors.0.iter().enumerate() {
                if factor.value < 0.0 && actions.iter().any(|&action| loads::is_weight(action)) {
                    let text = text!(
                        "The combination {} has a negative factor on {}, so that weight acts upward.",
                        "Kombinasjonen {} har negativ faktor på {}, så den tyngden virker oppover.",
                        name.text,
                        key.text
                    );
                    slips.warn(Concern::UpwardWeight, factor.place, text);
                } else if factor.value != 0.0 {
                    let range = if i == 0 { adverse } else { ANY };
                    slips.judge(&name.text).number(&format!("γ({key})"), factor.value.abs(), factor.place, range);
                }
            }
            if let [adverse, favourable] = factors.0[..] {
                slips.swapped(&name.text, &key.text, [adverse.value, favourable.value], adverse.place);
            }
        }
    }
}
