//! Load cases, and the eight that a range of temperatures makes.

use super::load::{Listed, Loader};
use crate::analysis::{Load, Weight};
use crate::calc::{Text, amount, text};
use crate::codes::Duration;
use crate::diag::{Diagnostic, Place};
use crate::model::Context;
use crate::model::register::{Failure, Lowered};
use crate::model::structure::Structure;
use crate::project::schema::load::{self as schema, Action};
use crate::project::{Name, Placed, Value};

#[derive(Debug, Clone)]
pub struct LoadCase {
    pub name: Name,
    /// The entry of the project that it stems from.
    pub owner: String,
    /// Of the cases that share this key, one acts at a time.
    pub alternative: Option<String>,
    pub action: Action,
    pub description: Text,
    pub reversible: bool,
    /// Whether it is the wind that acts with traffic.
    pub with_traffic: bool,
    /// Whether it is the prestress of the tendons, and no load case of the project.
    pub is_of_tendons: bool,
    pub duration: Option<Duration>,
    pub loads: Vec<Load>,
    /// Its downward loads where they stand, for a vibration.
    pub weights: Vec<Weight>,
    /// Its loads as the report lists them.
    pub listing: Vec<Listed>,
    /// Where its values stand in the input, so that the working of an expression can be shown.
    pub places: Vec<Place>,
}

impl LoadCase {
    pub fn new(name: Name, action: Action, description: Text, loader: Loader) -> Self {
        let Loader { loads, weights, listing, places, .. } = loader;
        Self {
            owner: name.text.clone(),
            name,
            alternative: None,
            action,
            description,
            reversible: false,
            with_traffic: false,
            is_of_tendons: false,
            duration: None,
            loads,
            weights,
            listing,
            places,
        }
    }
}

pub fn lower(
    name: &Name,
    block: &schema::Case,
    structure: &Structure,
    context: &Context,
    errors: &mut Vec<Diagnostic>,
) -> Lowered<Vec<LoadCase>> {
    if block.with_traffic && (block.action != Action::Wind || block.thermal.is_some()) {
        let message = "`with_traffic` marks the wind that acts with traffic";
        return Err(Diagnostic::at(name.place, message).hint("give this load case `action: wind`").into());
    }
    let mut loader = Loader::new(structure);
    let failures: Vec<_> = block
        .loads
        .iter()
        .filter_map(|load| load.0.as_ref().map_or(Some(Failure::default()), |load| loader.add(load).err()))
        .collect();
    if !failures.is_empty() {
        errors.extend(failures.into_iter().filter_map(Failure::cause));
        return Err(Failure::default());
    }
    let case = |name: Name, description: Text, loader| LoadCase {
        reversible: block.reversible,
        with_traffic: block.with_traffic,
        duration: block.duration,
        ..LoadCase::new(name, block.action, description, loader)
    };
    let Some(thermal) = &block.thermal else {
        return Ok(vec![case(name.clone(), Text::same(block.description.clone().unwrap_or_default()), loader)]);
    };
    let value = |symbol: &str| context.scope.get(&format!("{}.{symbol}", thermal.from)).map(|named| named.line.value);
    let Some(pairs) = crate::codes::en1991_1_5_2003::temperature_cases(value) else {
        let error = Diagnostic::at(
            thermal.from.place,
            format!("`{}` is no entry of `actions` with `type: temperature`", thermal.from),
        );
        return Err(if context.scope.is_broken(&thermal.from.text) { Failure::default() } else { error.into() });
    };
    let mut cases = Vec::new();
    for (i, [uniform, difference]) in pairs.into_iter().enumerate() {
        let mut loader = loader.clone();
        for (member, difference) in [(&thermal.deck, Some(difference)), (&thermal.uniform, None)]
            .into_iter()
            .filter(|(members, _)| !members.0.is_empty())
        {
            let given = |value: f64| Value::new(value, thermal.from.place);
            let heat = schema::Heat {
                member: member.clone(),
                from: None,
                to: None,
                uniform: Some(given(uniform)),
                gradient_z: None,
                gradient_y: None,
                difference_z: difference.map(given),
            };
            loader.add(&Placed { place: thermal.from.place, inner: schema::Load::Temperature(Box::new(heat)) })?;
        }
        let description = text!(
            "uniform {}, top warmer by {}",
            "jevn {}, overside varmere med {}",
            amount(uniform, "K"),
            amount(difference, "K")
        );
        let numbered = case(Name { text: format!("{name}.{}", i + 1), place: name.place }, description, loader);
        cases.push(LoadCase {
            action: Action::Temperature,
            owner: name.text.clone(),
            alternative: Some(name.text.clone()),
            ..numbered
        });
    }
    Ok(cases)
}
