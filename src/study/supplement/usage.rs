//! Which sections and materials the blocks of a project use. A firm's library holds many that they do not.

use crate::checks::{Check, Part};
use crate::diag::Place;
use crate::model::catalogue::material::Material;
use crate::model::catalogue::section::Section;
use crate::model::structure::Member;
use crate::project::{Content, Node, after};
use crate::study::{SolvedModel, Study};
use std::collections::BTreeMap;

/// The keys whose values never name a section or a material, though they may be spelt like one.
const OTHER_NAMES: [&str; 6] = ["type", "member", "along", "name", "title", "description"];
/// The blocks that define sections and materials, or only describe the project.
const NO_USERS: [&str; 4] = ["materials", "sections", "project", "condition"];

/// Some of the project's sections and materials, each once, in the order in which they were met.
#[derive(Clone, Default)]
pub struct Used<'a> {
    pub sections: Vec<&'a Section>,
    pub materials: Vec<&'a Material>,
}

impl<'a> Used<'a> {
    /// What a member is made of.
    pub fn in_member(solved: &'a SolvedModel, member: &'a Member) -> Self {
        let mut used = Self::default();
        used.add_member(solved, member);
        used
    }

    pub fn has_material(&self, material: &Material) -> bool {
        self.materials.iter().any(|known| known.name == material.name)
    }

    pub fn has_section(&self, section: &Section) -> bool {
        self.sections.iter().any(|known| known.name == section.name)
    }

    fn add_material(&mut self, material: &'a Material) {
        if !self.has_material(material) {
            self.materials.push(material);
        }
    }

    fn add_section(&mut self, section: &'a Section) {
        if !self.has_section(section) {
            self.sections.push(section);
        }
        self.add_material(&section.material);
        for bar in &section.steel {
            self.add_material(&bar.material);
        }
        if let Some(links) = &section.links {
            self.add_material(&links.material);
        }
    }

    fn add_member(&mut self, solved: &'a SolvedModel, member: &'a Member) {
        for section in member.segments.iter().flat_map(|segment| &segment.sections) {
            self.add_section(section);
        }
        for tendon in solved.construction.tendons.iter().filter(|tendon| tendon.member.text == member.name.text) {
            self.add_material(&tendon.material);
        }
    }

    /// Adds what a member or a slab is made of.
    fn add_part(&mut self, solved: &'a SolvedModel, name: &str) {
        if let Some(member) = solved.structure.members.named(name) {
            self.add_member(solved, member);
        }
        if let Some(slab) = solved.structure.slabs.named(name) {
            self.add_material(&slab.material);
        }
    }

    /// Adds what rests on a support: the members that end at its nodes, and the slabs.
    fn add_carried(&mut self, solved: &'a SolvedModel, support: &str) {
        let structure = &solved.structure;
        let Some(&support) = structure.supports.named(support) else { return };
        let nodes = Vec::from_iter(structure.model.supports[support].restraints.iter().map(|restraint| restraint.node));
        for (segment, element) in structure.members.iter().flat_map(|(_, member)| member.beams()) {
            if structure.model.elements[element].nodes.iter().any(|node| nodes.contains(node)) {
                self.add_section(segment.built());
            }
        }
        for (_, slab) in structure.slabs.iter() {
            self.add_material(&slab.material);
        }
    }

    /// Adds the sections and materials that a block of the input names.
    fn add_named(&mut self, study: &'a Study, block: &Node) {
        match &block.content {
            Content::Scalar(name) => {
                if let Some(section) = study.catalogue.sections.named(name) {
                    self.add_section(section);
                }
                if let Some(material) = study.catalogue.materials.named(name) {
                    self.add_material(material);
                }
            }
            Content::List(items) => {
                for item in items {
                    self.add_named(study, item);
                }
            }
            Content::Map(entries) => {
                for (_, value) in entries.iter().filter(|(key, _)| !OTHER_NAMES.contains(&key.text.as_str())) {
                    self.add_named(study, value);
                }
            }
            Content::Empty => {}
        }
    }

    /// Adds the sections whose constants a block quotes, as in `sections.deck.Iy`.
    fn add_quoted(&mut self, study: &'a Study, block: &Node) {
        for path in block.words().filter_map(|word| word.strip_prefix("sections.")) {
            for (_, section) in study.catalogue.sections.iter().filter(|(name, _)| after(path, name).is_some()) {
                self.add_section(section);
            }
        }
    }
}

/// Finds what each check and calculation uses.
pub struct Usage<'a> {
    study: &'a Study,
    /// Each block of the input by the place of its key.
    blocks: BTreeMap<Place, &'a Node>,
}

impl<'a> Usage<'a> {
    /// `tree` is the input that the study was made from.
    pub fn new(study: &'a Study, tree: &'a Node) -> Self {
        let entries = tree.all().flat_map(Node::entries);
        Self { study, blocks: entries.map(|(key, block)| (key.place, block)).collect() }
    }

    /// The block whose key stands at a place.
    pub fn block(&self, place: Place) -> Option<&'a Node> {
        self.blocks.get(&place).copied()
    }

    /// What the models are built of, and what any other block names, a scenario's included.
    pub fn of_project(&self, tree: &Node) -> Used<'a> {
        let mut used = Used::default();
        for solved in &self.study.models {
            for (_, member) in solved.structure.members.iter() {
                used.add_member(solved, member);
            }
        }
        for (_, block) in tree.entries().iter().filter(|(key, _)| !NO_USERS.contains(&key.text.as_str())) {
            used.add_named(self.study, block);
        }
        used.add_quoted(self.study, tree);
        used
    }

    /// The materials of the section where the check governs come first.
    pub fn of_check(&self, solved: &'a SolvedModel, check: &Check) -> Used<'a> {
        let mut used = Used::default();
        if let Some(section) = governing_section(solved, check) {
            used.add_section(section);
        }
        for part in &check.parts {
            match part {
                Part::Member(name) | Part::Slab(name) => used.add_part(solved, name),
                Part::Support(name) => used.add_carried(solved, name),
            }
        }
        if let Some(block) = self.blocks.get(&check.place) {
            used.add_named(self.study, block);
        }
        used
    }

    /// That of the calculation whose key stands at a place.
    pub fn of_calculation(&self, place: Place) -> Used<'a> {
        let mut used = Used::default();
        let Some(block) = self.blocks.get(&place) else { return used };
        used.add_named(self.study, block);
        for name in block.all().filter_map(Node::text) {
            for solved in &self.study.models {
                let own = if solved.name.is_empty() { Some(name) } else { after(name, &solved.name) };
                if let Some(own) = own {
                    used.add_part(solved, own);
                }
            }
        }
        used
    }
}

/// The section of a member where a check governs, with its damage.
pub fn governing_section<'a>(solved: &'a SolvedModel, check: &Check) -> Option<&'a Section> {
    let member = solved.structure.members.named(check.member()?)?;
    let location = check.at.as_ref()?;
    let x = *location.at.first()?;
    let before = matches!(location.site.probe, crate::analysis::Probe::Section { before: true, .. });
    Some(member.segment(x, before).section(x))
}
