//! The calculations that lead from the traffic to a verdict, made again under other traffic. No model is solved anew.

use super::inputs::{Input, Origin};
use crate::calc::{Text, text};
use crate::checks::criterion::Calculated;
use crate::checks::{Check, Tried};
use crate::project::schema::calculation::Calculation;
use crate::project::{Name, Node, Reader, Scope};
use crate::study::calculations::{self, Basis, sheet};
use crate::study::lookup;
use crate::study::names::References;
use crate::study::run::Study;

/// One calculation of a chain.
struct Link<'a> {
    name: &'a Name,
    block: &'a Node,
    /// What it gave under the project's own traffic.
    given: &'a Calculated,
    references: References<'a>,
}

/// A calculation, after those of the earlier ones that hand it something which depends on traffic.
pub struct Chain<'a> {
    study: &'a Study,
    /// The values of the project as it is given.
    scope: &'a Scope,
    links: Vec<Link<'a>>,
    pub inputs: Vec<Input<'a>>,
}

impl<'a> Link<'a> {
    fn uses(&self, earlier: &Link) -> bool {
        self.references.use_calculation(&earlier.name.text) || self.references.use_checks_of(&earlier.name.text)
    }

    /// What it takes from the models by itself.
    fn inputs(&self, study: &'a Study, scope: &Scope) -> Vec<Input<'a>> {
        let mut inputs = Vec::from_iter(self.references.results.iter().filter_map(|&name| Input::named(study, name)));
        let mut reader = Reader::default();
        reader.scope = scope.clone();
        if let Some(block) = reader.read::<Calculation>(self.block, &self.name.text)
            && let Some(loads) = calculations::sized_for(self.name, &block, study.basis())
        {
            for &case in &loads.cases {
                inputs.extend(Input::new(None, loads.solved, Origin::Case(case)));
            }
            inputs.extend(Input::new(None, loads.solved, Origin::Combinations(loads.combinations)));
        }
        inputs
    }
}

impl<'a> Chain<'a> {
    /// That of the last calculation of a study. It has no inputs if that does not depend on traffic.
    pub fn to_last(study: &'a Study, scope: &'a Scope) -> Self {
        let blocks = study.tree.get("calculations");
        let mut used: Vec<Link> = Vec::new();
        for (name, given) in study.calculations.iter().rev() {
            let Some(block) = blocks.and_then(|blocks| blocks.get(&name.text)) else { continue };
            let link = Link { name, block, given, references: References::of_block(block) };
            if used.is_empty() || used.iter().any(|later| later.uses(&link)) {
                used.push(link);
            }
        }
        let mut chain = Self { study, scope, links: Vec::new(), inputs: Vec::new() };
        for link in used.into_iter().rev() {
            let inputs = link.inputs(study, scope);
            if !inputs.is_empty() || chain.links.iter().any(|earlier| link.uses(earlier)) {
                chain.inputs.extend(inputs);
                chain.links.push(link);
            }
        }
        chain
    }

    /// Each of its calculations under other traffic, or why they cannot be made.
    /// With `substitutes`, a transport takes the place of the entry of ordinary vehicles that is named.
    pub fn under(&self, tried: Tried, substitutes: bool) -> Result<Vec<Calculated>, Text> {
        let mut reader = Reader::default();
        reader.scope = self.scope.clone();
        for input in &self.inputs {
            let Some(name) = input.name else { continue };
            let Some(found) = input.value(tried, substitutes) else {
                return Err(text!(
                    "{} cannot be found for other traffic",
                    "{} kan ikke finnes for annen trafikk",
                    name.whole
                ));
            };
            reader.scope.define(name.whole.to_owned(), Some(found.named(name.whole, Default::default())));
        }
        let mut all = Vec::new();
        for link in &self.links {
            let Some(calculated) = self.calculate(link, &mut reader, tried) else {
                return Err(text!(
                    "the calculation {} has no result for other traffic",
                    "beregningen {} har ikke noe resultat for annen trafikk",
                    link.name.text
                ));
            };
            self.hand_on(link, &calculated, &mut reader.scope);
            all.push(calculated);
        }
        Ok(all)
    }

    fn calculate(&self, link: &Link, reader: &mut Reader, tried: Tried) -> Option<Calculated> {
        let block = reader.read::<Calculation>(link.block, &link.name.text)?;
        let basis = Basis { traffic: Some(tried), ..self.study.basis() };
        let own_sheet = |block: &_| sheet::calculate(link.name, block, &mut reader.scope, &mut Vec::new());
        let calculated = calculations::run(link.name, &block, basis, own_sheet).ok()?;
        calculated.sheet.fault().is_none().then_some(calculated)
    }

    /// Gives the later calculations the new values of one. A value that is gone leaves no old one behind.
    fn hand_on(&self, link: &Link, calculated: &Calculated, scope: &mut Scope) {
        for line in link.given.sheet.lines() {
            scope.define(format!("{}.{}", link.name, line.definition.symbol.name), None);
        }
        calculations::publish(link.name, calculated, scope);
        let findings = Check::of_findings(&link.name.text, link.name.place, calculated);
        let named = self.links.iter().flat_map(|later| &later.references.results);
        for &name in named.filter(|name| name.is_of_check(&link.name.text) && !name.needs_rating()) {
            let found = lookup::in_findings(&findings, &calculated.sheet, name).ok();
            scope.define(name.whole.to_owned(), found.map(|found| found.named(name.whole, link.name.place)));
        }
    }
}
