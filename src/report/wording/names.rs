//! The names that a project gives to its parts.

use super::glossary;
use crate::project::{Content, Node};
use std::collections::{BTreeMap, BTreeSet};

/// The blocks that only present the report, and name nothing that a chapter prints.
const PRESENTATION: [&str; 4] = ["project", "report", "condition", "acknowledge"];

#[derive(Default)]
pub struct Names {
    /// Those of members, sections, loads, stages and the like.
    pub parts: BTreeSet<String>,
    /// Those that stand in formulas: the parameters, and the values of sheets and scenarios.
    pub symbols: BTreeSet<String>,
    /// Each parameter with its description, which may be empty.
    pub parameters: BTreeMap<String, String>,
    /// The engineer's own sentences.
    pub sentences: BTreeSet<String>,
}

impl Names {
    pub fn gather(&mut self, tree: &Node) {
        for (name, parameter) in tree.get("parameters").map_or(&[][..], Node::entries) {
            let description = parameter.get("description").and_then(Node::text).unwrap_or_default();
            self.parameters.entry(name.text.clone()).or_insert_with(|| description.trim().to_owned());
            self.symbols.insert(name.text.clone());
        }
        self.blocks(tree);
        for (key, block) in tree.entries() {
            if !PRESENTATION.contains(&key.text.as_str()) {
                block.all().for_each(|node| self.inside(node));
            }
        }
    }

    /// The entries of the project's blocks, or of a model's.
    fn blocks(&mut self, model: &Node) {
        for (key, block) in model.entries().iter().filter(|(key, _)| glossary::entry_of_block(&key.text).is_some()) {
            for (name, entry) in block.entries() {
                self.parts.insert(name.text.clone());
                if key.text == "models" {
                    self.blocks(entry);
                }
            }
        }
    }

    /// What one map names, somewhere inside a block.
    fn inside(&mut self, map: &Node) {
        for (key, value) in map.entries() {
            let keys = value.entries().iter().map(|(key, _)| key.text.clone());
            match (key.text.as_str(), &value.content) {
                ("values" | "results", _) => self.symbols.extend(keys),
                ("nodes" | "lines", _) => self.parts.extend(keys),
                ("name", Content::Scalar(name)) => _ = self.parts.insert(name.clone()),
                (key, Content::Scalar(words)) if glossary::holds_free_text(key) && words.contains(' ') => {
                    self.sentences.insert(words.trim().to_owned());
                }
                _ => {}
            }
        }
    }
}
