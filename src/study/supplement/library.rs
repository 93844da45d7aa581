//! What a project uses of all the sections, materials and rules that its input defines.

use super::usage::{Usage, Used};
use crate::calc::{Origin, Sheet};
use crate::codes::Rule;
use crate::model::catalogue::material::Material;
use crate::model::catalogue::section::Section;
use crate::study::{Assessment, Study};
use std::collections::BTreeSet;

/// The sections, materials and rules that bear on a project's results, in the order of its input.
pub struct InUse<'a> {
    pub sections: Vec<(&'a str, &'a Section)>,
    pub materials: Vec<(&'a str, &'a Material)>,
    pub rules: Vec<(&'a str, &'a Rule)>,
    /// How many more the input defines.
    pub spare_sections: usize,
    pub spare_materials: usize,
}

fn rules_on<'a>(sheets: impl IntoIterator<Item = &'a Sheet>) -> BTreeSet<&'a str> {
    let mut rules = BTreeSet::new();
    for line in sheets.into_iter().flat_map(Sheet::lines) {
        if let Origin::Rule(name) = &line.origin {
            rules.insert(&**name);
        }
    }
    rules
}

/// The sheets of the checks, the actions and the calculations.
pub fn worked_sheets(study: &Study) -> impl Iterator<Item = &Sheet> {
    let calculated = study.actions.iter().chain(&study.calculations).map(|(_, calculated)| &calculated.sheet);
    study.checks().filter_map(|check| check.sheet.as_ref()).chain(calculated)
}

/// The rules that were read, but for those that only spare materials have read and the project has not set.
fn rules_in_use<'a>(study: &'a Study, used: &[&'a Material], spare: &[&'a Material]) -> Vec<(&'a str, &'a Rule)> {
    let of_spare = rules_on(spare.iter().map(|material| &material.sheet));
    let needed = rules_on(used.iter().map(|material| &material.sheet).chain(worked_sheets(study)));
    let is_in_use =
        |(name, rule): &(&str, &Rule)| !of_spare.contains(name) || needed.contains(name) || rule.replaced.is_some();
    study.catalogue.rules.used().filter(is_in_use).collect()
}

impl<'a> InUse<'a> {
    /// A project that uses none of its materials is there to show them, so then all count.
    pub fn new(assessment: &'a Assessment) -> Self {
        let study = assessment.study();
        let tree = &assessment.project.source.tree;
        let used: Used = Usage::new(study, tree).of_project(tree);
        let takes_all = used.materials.is_empty();

        let all_sections = study.catalogue.sections.iter().map(|(name, section)| (name, &**section));
        let (sections, spare_sections): (Vec<_>, Vec<_>) =
            all_sections.partition(|(_, section)| takes_all || used.has_section(section));
        let all_materials = study.catalogue.materials.iter().map(|(name, material)| (name, &**material));
        let (materials, spare): (Vec<_>, Vec<_>) =
            all_materials.partition(|(_, material)| takes_all || used.has_material(material));
        let bare = |named: &[(&str, &'a Material)]| Vec::from_iter(named.iter().map(|(_, material)| *material));
        let rules = rules_in_use(study, &bare(&materials), &bare(&spare));
        Self { sections, materials, rules, spare_sections: spare_sections.len(), spare_materials: spare.len() }
    }

    /// The worked sheets, and those of these materials.
    pub fn sheets(&self, study: &'a Study) -> Vec<&'a Sheet> {
        worked_sheets(study).chain(self.materials.iter().map(|(_, material)| &material.sheet)).collect()
    }
}
