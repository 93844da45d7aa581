//! The rules in force: the annex, the rule set for combinations, and what the project replaces or confirms.

use crate::calc::{Definition, Symbol, Text, Unit};
use crate::codes::{RULE_SETS, Rules, Status};
use crate::diag::Diagnostic;
use crate::project::schema::combination as schema;
use crate::project::{Either, Name, Scope, Table, embedded};
use std::sync::LazyLock;

/// The rule set in force. Its factors are among the rules, with its name in lower case before theirs.
#[derive(Debug, Clone)]
pub struct RuleSet {
    pub prefix: String,
    pub block: schema::RuleSet,
}

/// A rule set's name without its case and spaces.
fn spelling(name: &str) -> String {
    name.to_lowercase().replace(' ', "")
}

/// The rule sets that are built in, by name.
pub fn built_in_sets() -> impl Iterator<Item = (&'static Name, &'static schema::RuleSet)> {
    static BUILT_IN: LazyLock<Vec<Table<schema::RuleSet>>> =
        LazyLock::new(|| RULE_SETS.iter().map(|text| embedded(text)).collect());
    BUILT_IN.iter().flat_map(Table::iter)
}

/// The error for a name that is none of the known rules.
fn unknown_rule<'a>(name: &Name, known: impl Iterator<Item = &'a str>) -> Diagnostic {
    // The nearest name would be a factor of the set in force, which is another rule.
    let standard = name.text.split('.').next().unwrap_or_default();
    for (set, block) in built_in_sets().filter(|(set, _)| spelling(&set.text) == standard) {
        let mut factors = block.factors.iter().map(|(factor, _)| format!("{standard}.{factor}"));
        if name.text == standard || factors.any(|factor| factor == name.text) {
            let hint = format!("it belongs to a rule set that is not in force, and needs `combinations: {set}`");
            return Diagnostic::at(name.place, format!("unknown rule `{name}`")).hint(hint).see_list("rules");
        }
    }
    Diagnostic::not_listed(name.place, "rule", &name.text, known, "rules")
}

fn rule_set(
    wanted: Option<&Name>,
    project_sets: &Table<schema::RuleSet>,
) -> Result<Option<RuleSet>, Option<Diagnostic>> {
    let wanted = wanted.cloned().unwrap_or(Name { text: "EN1990".into(), ..Name::default() });
    // A set of the project that has an error keeps its name, so that the reference to it stays quiet.
    let mut all = Vec::from_iter(project_sets.0.iter().map(|(name, block)| (name, block.as_ref())));
    for (name, block) in built_in_sets() {
        all.push((name, Some(block)));
    }
    let exact = all[..project_sets.0.len()].iter().find(|(name, _)| name.text == wanted.text);
    match exact.or_else(|| all.iter().find(|(name, _)| spelling(&name.text) == spelling(&wanted.text))) {
        Some((name, block)) => Ok(Some(RuleSet { prefix: spelling(&name.text), block: block.cloned().ok_or(None)? })),
        None if wanted.text == "none" => Ok(None),
        None => {
            let known = all.iter().map(|(name, _)| name.text.as_str()).chain(["none"]);
            Err(Some(Diagnostic::not_listed(wanted.place, "rule set", &wanted.text, known, "rule-sets")))
        }
    }
}

fn replace(
    rules: &mut Rules,
    name: &Name,
    given: &Either<Name, schema::Replacement>,
    scope: &Scope,
) -> Result<(), Option<Diagnostic>> {
    let (text, source) = match given {
        Either::Short(value) => (value, ""),
        Either::Full(replacement) => (&replacement.value, replacement.source.as_str()),
    };
    let Some(rule) = rules.get_mut(&name.text) else { return Err(Some(unknown_rule(name, rules.names()))) };
    let spelt = match text.text.as_str() {
        "true" if rule.is_choice => "1",
        "false" if rule.is_choice => "0",
        other => other,
    };
    let quantity = scope.evaluate(&scope.parse(spelt, text.place)?, text.place)?;
    let unit = &rule.definition.unit;
    let value = if quantity.bare { quantity.value * unit.scale } else { quantity.value };
    if rule.is_choice && value != 0.0 && value != 1.0 {
        let message = format!("`{name}` chooses between two readings, so it must be 0 or 1");
        return Err(Some(Diagnostic::at(text.place, message)));
    }
    if (!quantity.bare && quantity.dim != unit.dim) || (value < 0.0 && rule.value >= 0.0) {
        return Err(Some(Diagnostic::at(
            text.place,
            format!("`{name}` needs {} that is not negative", unit.dim.describe()),
        )));
    }
    rule.replaced = Some(rule.value);
    rule.value = value;
    rule.status = Status::Project;
    rule.definition.clause = source.to_owned();
    Ok(())
}

/// A value that the project sets for all traffic holds for the lane load too, unless it sets that one as well.
fn follow_replaced(rules: &mut Rules, set: &RuleSet, errors: &mut Vec<Diagnostic>) {
    for (name, factor) in set.block.factors.iter() {
        let Some(stand_in) = &factor.replaces else { continue };
        let Some(plain) = rules.get_mut(&format!("{}.{}", set.prefix, stand_in.factor)) else {
            let known = set.block.factors.iter().map(|(name, _)| name.text.as_str());
            errors.push(Diagnostic::unknown(stand_in.factor.place, "factor", &stand_in.factor.text, known));
            continue;
        };
        if plain.replaced.is_none() || stand_in.on != schema::Marked::LaneLoad {
            continue;
        }
        let value = plain.value;
        let source = plain.definition.clause.clone();
        if let Some(rule) = rules.get_mut(&format!("{}.{name}", set.prefix)).filter(|rule| rule.replaced.is_none()) {
            rule.value = value;
            rule.status = Status::Project;
            rule.definition.clause = source;
        }
    }
}

pub fn lower(
    block: &schema::Rules,
    project_sets: &Table<schema::RuleSet>,
    scope: &Scope,
    errors: &mut Vec<Diagnostic>,
) -> (Rules, Option<RuleSet>) {
    let mut rules = Rules::new(block.annex);
    let set = rule_set(block.combinations.as_ref(), project_sets).unwrap_or_else(|error| {
        errors.extend(error);
        None
    });
    let is_projects =
        set.as_ref().is_some_and(|set| project_sets.iter().any(|(name, _)| spelling(&name.text) == set.prefix));
    for (prefix, (name, factor)) in
        set.iter().flat_map(|set| set.block.factors.iter().map(|factor| (&set.prefix, factor)))
    {
        let recommended = block.annex.departure(factor.recommended);
        let value = recommended.unwrap_or(factor.value);
        // The source and the status of the project's own factors are its own words.
        let clause = if is_projects { factor.source.clone() } else { block.annex.cite(&factor.source) };
        let is_national = !is_projects && (recommended.is_some() || clause != factor.source);
        let (status, work) =
            block.annex.standing(is_national, (factor.status, &factor.confirmed_in), &factor.recommended_confirmed_in);
        if status.lacks_work(&work) {
            errors.push(Diagnostic::at(name.place, "`status: confirmed` needs the name of the work in `confirmed_in`"));
        }
        let text = Text {
            en: factor.description.clone().into(),
            nb: factor.description_nb.as_ref().unwrap_or(&factor.description).clone().into(),
        };
        let rule = rules.add(
            format!("{prefix}.{name}"),
            Definition { symbol: Symbol::new(&name.text), unit: Unit::NONE, expr: None, text, clause },
            value.value,
            status,
        );
        rule.confirmed_in = work;
        rule.is_choice = factor.readings.is_some();
    }
    errors.extend(block.set.iter().filter_map(|(name, given)| replace(&mut rules, name, given, scope).err().flatten()));
    if let Some(set) = &set {
        follow_replaced(&mut rules, set, errors);
    }
    for name in &block.confirmed {
        let is_meant = |known: &&str| *known == name.text || known.split('.').next() == Some(&name.text);
        let meant: Vec<_> = rules.names().filter(is_meant).map(str::to_owned).collect();
        if meant.is_empty() {
            let standards = rules.names().filter_map(|known| known.split('.').next());
            errors.push(unknown_rule(name, standards.chain(rules.names())));
        }
        for known in &meant {
            if let Some(rule) = rules.get_mut(known) {
                rule.confirmed = true;
            }
        }
    }
    (rules, set)
}
